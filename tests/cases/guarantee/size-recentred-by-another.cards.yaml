cards:
  - setup: 10
    specs:
    - {type: size, of: c, tolerance: 0.02}
    - {type: size, of: c, limits: [19.7,20.3], modifier: E}
    - {type: coaxiality, of: c, tolerance: 0.02, datums: [A]}
    - {type: cylindricity, of: c, tolerance: 0.01}
