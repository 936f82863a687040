format: 1
part: Plate on a pin
stock: {accuracy: 0.3}
surfaces:
  raw: {type: plane, normal: z, from: [0,0,22], to: [200,60,22]}
  A: {type: plane, normal: -z, from: [0,0,0], to: [200,60,0]}
  b: {type: cylinder, from: [20,30,0], to: [20,30,20], diameter: 10, internal: true}
  h: {type: cylinder, from: [70,30,0], to: [70,30,20], diameter: 10, internal: true}
requirements:
  S: {type: size, of: b, limits: [10, 10.1]}
  P: {type: position, of: h, datums: [A,b], tolerance: 0.06}
setups:
  - {id: 10, locate: [raw], cuts: [{surface: A, accuracy: 0.005},{surface: b, accuracy: 0.01}]}
  - {id: 30, locate: [A,{surface: b, pin: [10.08,10.09]}], cuts: [{surface: h, accuracy: 0.01}]}
