# A planner's cards for tight.yaml. They are far too wide for `length`, so that there is a witness.
units: in
cards:
  - setup: 10
    specs:
      - {type: position, of: step, tolerance: 0.01, datums: [nose], dimensions: [0.5], serves: length}
      - {id: bore, type: size, of: bore, limits: [1, 1.002]}
      - {type: flatness, of: nose, tolerance: 0.001}
  - setup: 20
    specs:
      - {type: distance, of: back, from: step, limits: 1.5 ±0.01}
