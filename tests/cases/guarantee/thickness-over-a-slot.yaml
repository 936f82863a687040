format: 1
part: p

stock: {accuracy: 0.5}
surfaces:
  r1: {type: plane, normal: z, from: [0,0,32], to: [100,60,32]}
  r2: {type: plane, normal: y, from: [0,62,0], to: [100,62,30]}
  r3: {type: plane, normal: x, from: [102,0,0], to: [102,60,30]}
  A: {type: plane, normal: -z, from: [0,0,0], to: [100,60,0]}
  B: {type: plane, normal: -y, from: [0,0,0], to: [100,0,30]}
  C: {type: plane, normal: -x, from: [0,0,0], to: [0,60,30]}
  top: {type: plane, normal: z, from: [0,0,30], to: [100,60,30]}
  G: {type: slot, normal: x, from: [50,0,0], to: [50,60,10], width: 40}

requirements:
  R: {type: parallelism, of: top, tolerance: 0.1, datums: [A]}
setups:
  - {id: 10, locate: [r1, r2, r3], cuts: [{surface: A, accuracy: 0.004}, {surface: B, accuracy: 0.004}, {surface: C, accuracy: 0.004}]}
  - {id: 20, locate: [{surface: A, repeatability: 0.002}, {surface: B, repeatability: 0.002}, {surface: C, repeatability: 0.002}], cuts: [{surface: top, accuracy: 0.004}, {surface: G, accuracy: 0.004}]}
