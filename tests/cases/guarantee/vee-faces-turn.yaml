format: 1
part: P
surfaces:
  A: {type: plane, normal: -z, from: [-50,0,0], to: [50,60,0]}
  f: {type: plane, normal: [-1,0,1], corners: [[-30,0,10],[-30,60,10],[-10,60,30],[-10,0,30]]}
  g: {type: plane, normal: [1,0,1], corners: [[30,0,10],[30,60,10],[10,60,30],[10,0,30]]}
requirements:
  P: {type: perpendicularity, of: g, tolerance: 0.1, datums: [f]}
setups:
  - {id: 20, locate: [{surface: A, repeatability: 0.005}], cuts: [{surface: f, accuracy: 0.01}]}
  - {id: 30, locate: [{surface: A, repeatability: 0.005}], cuts: [{surface: g, accuracy: 0.01}]}
