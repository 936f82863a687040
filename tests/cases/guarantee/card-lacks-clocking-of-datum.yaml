format: 1
part: p
stock: {accuracy: 0.5}
surfaces:
  r1: {type: plane, normal: z, from: [0,0,20], to: [100,80,20]}
  r2: {type: plane, normal: y, from: [0,80,0], to: [100,80,20]}
  r3: {type: plane, normal: x, from: [100,0,0], to: [100,80,20]}
  A: {type: plane, normal: -z, from: [0,0,0], to: [100,80,0]}
  h1: {type: cylinder, from: [10,10,0], to: [10,10,20], diameter: 10, internal: true}
  h2: {type: cylinder, from: [90,70,0], to: [90,70,20], diameter: 10, internal: true}
  h3: {type: cylinder, from: [60,20,0], to: [60,20,20], diameter: 10, internal: true}
requirements:
  p: {type: position, of: h3, tolerance: 0.2, datums: [A,h1,h2]}
setups:
  - {id: 10, locate: [r1,r2,r3], cuts: [{surface: A, accuracy: 0.01},{surface: h1, accuracy: 0.01},{surface: h2, accuracy: 0.01},{surface: h3, accuracy: 0.01}]}
