format: 1
part: Stepped block
standard: asme
stock: {accuracy: 0.5}
surfaces:
  raw: {type: plane, normal: z, from: [0,0,22], to: [100,60,22]}
  A: {type: plane, normal: -z, from: [0,0,0], to: [100,60,0]}
  top: {type: plane, normal: z, from: [0,0,20], to: [100,30,20]}
  step: {type: plane, normal: z, from: [0,30,10], to: [100,60,10]}
requirements:
  P: {type: parallelism, of: step, datums: [top], tolerance: 0.2}
setups:
  - {id: 10, locate: [raw], cuts: [{surface: A, accuracy: 0.05}]}
  - {id: 20, locate: [{surface: A, repeatability: 0.01}], cuts: [{surface: top, accuracy: 0.02}]}
  - {id: 30, locate: [{surface: A, repeatability: 0.01}], cuts: [{surface: step, accuracy: 0.02}]}
