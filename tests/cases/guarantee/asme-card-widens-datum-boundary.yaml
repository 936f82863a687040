format: 1
part: Flange
standard: asme
stock: {accuracy: 0.5}
surfaces:
  raw: {type: plane, normal: z, at: [0,0,22], diameter: 100}
  bar: {type: cylinder, from: [0,0,0], to: [0,0,22], diameter: 100}
  A: {type: plane, normal: -z, at: [0,0,0], diameter: 100}
  B: {type: cylinder, from: [0,0,0], to: [0,0,20], diameter: 30, internal: true}
  h: {type: cylinder, from: [40,0,0], to: [40,0,20], diameter: 8, internal: true, pattern: {count: 4, around: [0,0,0]}}
  rim: {type: cylinder, from: [0,0,0], to: [0,0,20], diameter: 96}
  cb: {type: cylinder, from: [0,0,15], to: [0,0,20], diameter: 40, internal: true}
requirements:
  H: {type: position, of: h, datums: [A,BⓂ], tolerance: 0.2, modifier: M}
  S: {type: size, of: B, limits: [30, 30.05]}
  SH: {type: size, of: h, limits: [8, 8.1]}
  R: {type: runout, of: cb, datums: [A,B], tolerance: 1}
setups:
  - {id: 10, locate: [raw, bar], cuts: [{surface: A, accuracy: 0.01},{surface: B, accuracy: 0.01},{surface: rim, accuracy: 0.01}]}
  - {id: 20, locate: [{surface: A, repeatability: 0.01},{surface: B, repeatability: 0.01}], cuts: [{surface: h, accuracy: 0.01}]}
  - {id: 30, locate: [{surface: A, repeatability: 0.01},{surface: rim, repeatability: 0.01}], cuts: [{surface: cb, accuracy: 0.01}]}
