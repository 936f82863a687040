format: 1
part: Plate with two holes
standard: asme
stock: {accuracy: 0.3}
surfaces:
  raw: {type: plane, normal: z, from: [0,0,22], to: [200,60,22]}
  A: {type: plane, normal: -z, from: [0,0,0], to: [200,60,0]}
  top: {type: plane, normal: z, from: [0,0,20], to: [200,60,20]}
  b: {type: cylinder, from: [20,30,0], to: [20,30,20], diameter: 10, internal: true}
  c: {type: cylinder, from: [120,30,0], to: [120,30,20], diameter: 10, internal: true}
requirements:
  P: {type: position, of: [b,c], datums: [A], tolerance: 0.2}
setups:
  - {id: 10, locate: [raw], cuts: [{surface: A, accuracy: 0.005}]}
  - {id: 20, locate: [A], cuts: [{surface: top, accuracy: 0.005}]}
  - {id: 30, locate: [top], cuts: [{surface: b, accuracy: 0.01},{surface: c, accuracy: 0.01}]}
