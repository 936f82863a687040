format: 1
part: Base with a sloping arm
stock: {accuracy: 0.3}
surfaces:
  raw: {type: plane, normal: z, from: [0,0,42], to: [200,60,42]}
  A: {type: plane, normal: -z, from: [0,0,0], to: [200,60,0]}
  W: {type: plane, normal: x, corners: [[200,0,0],[200,60,30],[200,60,40],[200,0,10]]}
requirements:
  G: {type: angle, of: W, from: A, limits: [89.8, 90.2]}
setups:
  - {id: 10, locate: [raw], cuts: [{surface: A, accuracy: 0.01},{surface: W, accuracy: 0.01}]}
