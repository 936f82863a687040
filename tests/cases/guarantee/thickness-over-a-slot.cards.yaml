cards:
  - setup: 10
    specs:
      - {type: flatness, of: A, tolerance: 0.01}
  - setup: 20
    specs:
      - {type: distance, of: top, from: A, limits: 30 ±0.03}
