format: 1
part: P
surfaces:
  raw: {type: plane, normal: z, from: [0,0,20], to: [100,60,20]}
  A: {type: plane, normal: -z, from: [0,0,0], to: [100,60,0]}
  B: {type: plane, normal: -y, from: [0,0,0], to: [100,0,20]}
  C: {type: plane, normal: -x, from: [0,0,0], to: [0,60,20]}
  h: {type: cylinder, from: [50,15,0], to: [50,15,20], diameter: 8, internal: true}
  g: {type: cylinder, from: [50,45,0], to: [50,45,20], diameter: 8, internal: true}
requirements:
  P: {type: position, of: [h, g], tolerance: 0.2, datums: [A]}
setups:
  - {id: 10, locate: [raw], cuts: [{surface: A, accuracy: 0.01},{surface: B, accuracy: 0.01},{surface: C, accuracy: 0.01}]}
  - {id: 20, locate: [A,B,C], cuts: [{surface: h, accuracy: 0.01}]}
  - {id: 30, locate: [A,B,C], cuts: [{surface: g, accuracy: 0.01}]}
