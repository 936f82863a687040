format: 1
part: Flange with seven holes
stock: {accuracy: 0.5}
surfaces:
  raw: {type: plane, normal: z, at: [0,0,22], diameter: 900}
  bar: {type: cylinder, from: [0,0,0], to: [0,0,22], diameter: 900}
  A: {type: plane, normal: -z, at: [0,0,0], diameter: 900}
  B: {type: cylinder, from: [0,0,0], to: [0,0,20], diameter: 300, internal: true}
  h: {type: cylinder, from: [400,0,0], to: [400,0,20], diameter: 8, internal: true, pattern: {count: 7, around: [0,0,0]}}
requirements:
  H: {type: position, of: h, datums: [A,B], tolerance: 0.05}
setups:
  - {id: 10, locate: [raw, bar], cuts: [{surface: A, accuracy: 0.005},{surface: B, accuracy: 0.005},{surface: h, accuracy: 0.005}]}
