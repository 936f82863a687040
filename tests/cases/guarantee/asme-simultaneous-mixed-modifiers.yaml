format: 1
part: Disc with a hole and a slot
standard: asme
stock: {accuracy: 0.5}
surfaces:
  raw: {type: plane, normal: z, at: [0,0,22], diameter: 100}
  bar: {type: cylinder, from: [0,0,0], to: [0,0,22], diameter: 100}
  A: {type: plane, normal: -z, at: [0,0,0], diameter: 100}
  B: {type: cylinder, from: [0,0,0], to: [0,0,20], diameter: 30, internal: true}
  h: {type: cylinder, from: [40,0,0], to: [40,0,20], diameter: 8, internal: true}
  k: {type: slot, normal: y, from: [-50,0,0], to: [-35,0,20], width: 10}
requirements:
  H: {type: position, of: h, datums: [A,B], tolerance: 0.3, modifier: M}
  K: {type: position, of: k, datums: [A,B], tolerance: 0.3, modifier: L}
  S: {type: size, of: h, limits: [8, 8.2]}
  W: {type: size, of: k, limits: [10, 10.4]}
setups:
  - {id: 10, locate: [raw, bar], cuts: [{surface: A, accuracy: 0.01},{surface: B, accuracy: 0.01},{surface: h, accuracy: 0.01}]}
  - {id: 20, locate: [{surface: A, repeatability: 0.01},{surface: B, repeatability: 0.01},{surface: h, repeatability: 0.01}], cuts: [{surface: k, accuracy: 0.01}]}
