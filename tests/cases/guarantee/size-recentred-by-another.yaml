format: 1
part: P
surfaces:
  A: {type: cylinder, from: [0,0,0], to: [40,0,0], diameter: 30}
  c: {type: cylinder, from: [40,0,0], to: [60,0,0], diameter: 20}
requirements:
  S: {type: size, of: c, limits: [20,20.4]}
  R: {type: profile, of: c, tolerance: 0.1, datums: [A]}
setups:
  - {id: 10, locate: [{surface: A, repeatability: 0.002}], cuts: [{surface: c, accuracy: 0.005}]}
