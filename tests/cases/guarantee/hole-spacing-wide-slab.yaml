format: 1
part: P
surfaces:
  A: {type: plane, normal: -z, from: [0,0,0], to: [100,60,0]}
  B: {type: plane, normal: -y, from: [0,0,0], to: [100,0,20]}
  C: {type: plane, normal: -x, from: [0,0,0], to: [0,60,20]}
  h: {type: cylinder, from: [50,15,0], to: [50,15,5], diameter: 4, internal: true}
  g: {type: cylinder, from: [50,25,0], to: [50,25,5], diameter: 4, internal: true}
requirements:
  P: {type: position, of: [h,g], tolerance: 0.05, datums: [A]}
datum_fit: least-squares
stock: {accuracy: 0.005}
setups:
  - {id: 20, locate: [{surface: A, repeatability: 0.005},{surface: B, repeatability: 0.005},{surface: C, repeatability: 0.5}], cuts: [{surface: h, accuracy: 0.01}]}
  - {id: 30, locate: [{surface: A, repeatability: 0.005},{surface: B, repeatability: 0.005},{surface: C, repeatability: 0.5}], cuts: [{surface: g, accuracy: 0.01}]}
