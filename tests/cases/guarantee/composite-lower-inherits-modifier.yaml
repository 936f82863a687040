format: 1
part: p
stock: {accuracy: 0.5}
standard: asme
surfaces:
  r1: {type: plane, normal: z, from: [0,0,32], to: [100,60,32]}
  r2: {type: plane, normal: y, from: [0,62,0], to: [100,62,30]}
  r3: {type: plane, normal: x, from: [102,0,0], to: [102,60,30]}
  A: {type: plane, normal: -z, from: [0,0,0], to: [100,60,0]}
  B: {type: plane, normal: -y, from: [0,0,0], to: [100,0,30]}
  C: {type: plane, normal: -x, from: [0,0,0], to: [0,60,30]}
  h: {type: cylinder, from: [20,20,0], to: [20,20,30], diameter: 10, internal: true}
  g: {type: cylinder, from: [50,20,0], to: [50,20,30], diameter: 10, internal: true}
requirements:
  R: {type: position, of: [h, g], tolerance: ⌀0.3 Ⓜ, datums: [A, B, C], composite: {tolerance: 0.05, datums: [A]}}
  S: {type: size, of: [h, g], limits: [10, 10.2]}
setups:
  - {id: 10, locate: [r1, r2, r3], cuts: [{surface: A, accuracy: 0.004}, {surface: B, accuracy: 0.004}, {surface: C, accuracy: 0.004}]}
  - {id: 20, locate: [{surface: A, repeatability: 0.002}, {surface: B, repeatability: 0.002}, {surface: C, repeatability: 0.002}], cuts: [{surface: h, accuracy: 0.01, min_stock: 0.1}, {surface: g, accuracy: 0.01, min_stock: 0.1}]}
