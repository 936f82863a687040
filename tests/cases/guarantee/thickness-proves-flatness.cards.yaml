cards:
  - {setup: 20, specs: [{type: distance, of: top, from: bottom, limits: 5 ±0.05}]}
