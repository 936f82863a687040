cards:
  - {setup: 10, specs: [{type: flatness, of: shoulder, tolerance: 0.01}]}
  - {setup: 20, specs: [{type: distance, of: back, from: shoulder, limits: 40 ±0.03}]}
