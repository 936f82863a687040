format: 1
part: p
stock: {accuracy: 0.5}
general_tolerances: f
surfaces:
  r1: {type: plane, normal: z, from: [0,0,32], to: [100,60,32]}
  r2: {type: plane, normal: y, from: [0,62,0], to: [100,62,30]}
  r3: {type: plane, normal: x, from: [102,0,0], to: [102,60,30]}
  A: {type: plane, normal: -z, from: [0,0,0], to: [100,60,0]}
  B: {type: plane, normal: -y, from: [0,0,0], to: [100,0,30]}
  C: {type: plane, normal: -x, from: [0,0,0], to: [0,60,30]}
  h: {type: cylinder, from: [20,20,0], to: [20,20,30], diameter: 10, internal: true}
  h0: {before: h, allowance: 1.5}
requirements:
  R: {type: position, of: h, tolerance: 0.05, datums: [A, B, C]}
setups:
  - {id: 10, locate: [r1, r2, r3], cuts: [{surface: A, accuracy: 0.004}, {surface: B, accuracy: 0.004}, {surface: C, accuracy: 0.004}]}
  - {id: 20, locate: [{surface: A, repeatability: 0.002}, {surface: B, repeatability: 0.002}, {surface: C, repeatability: 0.002}], cuts: [{surface: h0, accuracy: 0.01, min_stock: 0.1}]}
  - {id: 30, locate: [{surface: A, repeatability: 0.002}, {surface: B, repeatability: 0.002}, {surface: C, repeatability: 0.002}], cuts: [{surface: h, accuracy: 0.01, min_stock: 0.1}]}
