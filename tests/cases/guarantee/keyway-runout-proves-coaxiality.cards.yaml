cards:
  - setup: 10
    specs:
      - {type: runout, of: seat, tolerance: 0.078, datums: [journal]}
