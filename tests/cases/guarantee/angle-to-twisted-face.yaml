format: 1
part: P
surfaces:
  raw: {type: plane, normal: z, from: [0,0,40], to: [50,100,40]}
  base: {type: plane, normal: -z, from: [0,0,0], to: [50,100,0]}
  wall: {type: plane, normal: -x, from: [0,0,0], to: [0,100,40]}
requirements:
  G: {type: angle, of: wall, from: base, limits: [89.95, 90.05]}
setups:
  - {id: 10, locate: [raw], cuts: [{surface: base, accuracy: 0.2, form_accuracy: 0.15}]}
  - {id: 20, locate: [{surface: base, repeatability: 0.002}], cuts: [{surface: wall, accuracy: 0.005}]}
