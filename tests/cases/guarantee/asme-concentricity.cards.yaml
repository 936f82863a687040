cards:
  - setup: 10
    specs:
      - {type: position, of: seat, tolerance: 0.05, datums: [A]}
