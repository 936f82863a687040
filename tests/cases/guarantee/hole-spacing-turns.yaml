format: 1
part: P
surfaces:
  raw: {type: plane, normal: z, at: [0,0,20], diameter: 100}
  A: {type: plane, normal: -z, at: [0,0,0], diameter: 100}
  B: {type: cylinder, from: [0,0,0], to: [0,0,20], diameter: 100}
  h: {type: cylinder, from: [35,0,0], to: [35,0,20], diameter: 8, internal: true}
  g: {type: cylinder, from: [-35,0,0], to: [-35,0,20], diameter: 8, internal: true}
requirements:
  P: {type: position, of: [h, g], tolerance: 0.2, datums: [A]}
setups:
  - {id: 10, locate: [raw], cuts: [{surface: A, accuracy: 0.01},{surface: B, accuracy: 0.01}]}
  - {id: 20, locate: [A,B], cuts: [{surface: h, accuracy: 0.02}]}
  - {id: 30, locate: [A,B], cuts: [{surface: g, accuracy: 0.02}]}
