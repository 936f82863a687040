format: 1
part: p
standard: asme
stock: {accuracy: 0.1}
surfaces:
  r1: {type: plane, normal: z, at: [0,0,20], diameter: 100}
  r2: {type: cylinder, from: [0,0,0], to: [0,0,20], diameter: 100}
  A: {type: plane, normal: -z, at: [0,0,0], diameter: 100}
  B: {type: cylinder, from: [0,0,0], to: [0,0,8], diameter: 20, internal: true}
  B2: {type: cylinder, from: [0,0,12], to: [0,0,20], diameter: 20, internal: true}
  BB: {group: [B,B2]}
  T: {on: A, targets: [[40,0,0],[-20,30,0],[-20,-30,0]]}
  h: {type: cylinder, from: [30,0,0], to: [30,0,20], diameter: 8, internal: true}
  k: {type: cylinder, from: [0,30,0], to: [0,30,20], diameter: 8, internal: true}
  f: {type: plane, normal: -x, from: [-45,-10,0], to: [-45,10,20]}
requirements:
  p: {type: position, of: h, tolerance: 1, datums: [T,B]}
  q: {type: profile, of: f, tolerance: 1, datums: [T,B]}
setups:
  - {id: 10, locate: [r1,r2], cuts: [{surface: A, accuracy: 0.01},{surface: B, accuracy: 0.01},{surface: B2, accuracy: 0.01}]}
  - {id: 20, locate: [A,{surface: B, repeatability: 0.01}], cuts: [{surface: h, accuracy: 0.02}]}
  - {id: 30, locate: [A,{surface: B, repeatability: 0.01}], cuts: [{surface: k, accuracy: 0.02},{surface: f, accuracy: 0.02}]}
