format: 1
part: Shaft with a flat
stock: {accuracy: 0.3}
surfaces:
  bar: {type: cylinder, from: [0,0,0], to: [120,0,0], diameter: 50}
  a: {type: cylinder, from: [0,0,0], to: [80,0,0], diameter: 40}
  a0: {before: a, allowance: 1}
  e: {type: plane, normal: -x, at: [0,0,0], diameter: 40}
  key: {type: plane, normal: z, from: [10,-10,15], to: [70,10,15]}
  c: {type: cylinder, from: [80,0,0], to: [160,0,0], diameter: 30}
requirements:
  P: {type: position, of: key, datums: [a], tolerance: 0.2}
  S: {type: size, of: a, limits: [39.98, 40]}
setups:
  - {id: 10, locate: [bar], cuts: [{surface: a0, accuracy: 0.02},{surface: c, accuracy: 0.01},{surface: e, accuracy: 0.01}]}
  - {id: 20, fixture: v-block, locate: [a0,e], cuts: [{surface: key, accuracy: 0.01}]}
  - {id: 30, locate: [{surface: c, repeatability: 0.01}], cuts: [{surface: a, accuracy: 0.01}]}
