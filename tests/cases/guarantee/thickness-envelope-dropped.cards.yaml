cards:
  - {setup: 20, specs: [{type: distance, of: top, from: base, limits: 12 ±0.05}]}
