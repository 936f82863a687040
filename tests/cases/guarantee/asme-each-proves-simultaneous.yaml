format: 1
part: Disc with two holes
standard: asme
stock: {accuracy: 0.5}
surfaces:
  raw: {type: plane, normal: z, at: [0,0,22], diameter: 100}
  bar: {type: cylinder, from: [0,0,0], to: [0,0,22], diameter: 100}
  A: {type: plane, normal: -z, at: [0,0,0], diameter: 100}
  B: {type: cylinder, from: [0,0,0], to: [0,0,20], diameter: 30, internal: true}
  h: {type: cylinder, from: [40,0,0], to: [40,0,20], diameter: 8, internal: true}
  g: {type: cylinder, from: [0,40,0], to: [0,40,20], diameter: 8, internal: true}
requirements:
  H: {type: position, of: h, datums: [A,B], tolerance: 0.2}
  G: {type: position, of: g, datums: [A,B], tolerance: 0.2}
setups:
  - {id: 10, locate: [raw, bar], cuts: [{surface: A, accuracy: 0.01},{surface: B, accuracy: 0.01}]}
  - {id: 20, locate: [{surface: A, repeatability: 0.01},{surface: B, repeatability: 0.01}], cuts: [{surface: h, accuracy: 0.01},{surface: g, accuracy: 0.01}]}
