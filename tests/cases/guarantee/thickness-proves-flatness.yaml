format: 1
part: Thin plate
stock: {accuracy: 0.5}
surfaces:
  raw: {type: plane, normal: z, from: [0,0,7], to: [200,60,7]}
  bottom: {type: plane, normal: -z, from: [0,0,0], to: [200,60,0]}
  top: {type: plane, normal: z, from: [0,0,5], to: [200,60,5]}
requirements:
  F: {type: flatness, of: top, tolerance: 0.1}
  P: {type: parallelism, of: top, datums: [bottom], tolerance: 0.1}
setups:
  - {id: 10, locate: [raw], cuts: [{surface: bottom, accuracy: 0.05}]}
  - {id: 20, locate: [{surface: bottom, repeatability: 0.01}], cuts: [{surface: top, accuracy: 0.03}]}
