cards:
  - {setup: 10, specs: [{type: distance, of: shoulder, from: left, limits: 30 ±0.1}]}
  - {setup: 20, specs: [{type: distance, of: right, from: left, limits: 80 ±0.1}]}
