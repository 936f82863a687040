format: 1
part: P
standard: asme
surfaces:
  bar: {type: cylinder, from: [-40,0,0], to: [0,0,0], diameter: 25}
  pin: {type: cylinder, from: [0,0,0], to: [100,0,0], diameter: 20}
requirements:
  S: {type: size, of: pin, limits: [19.95,20]}
setups:
  - {id: 10, locate: [bar], cuts: [{surface: pin, accuracy: 0.01}]}
