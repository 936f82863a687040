cards:
  - {setup: 10, specs: [{type: size, of: pin, limits: [19.95,20]},{type: straightness, of: pin, zone: diameter, tolerance: 0.3, modifier: M}]}
