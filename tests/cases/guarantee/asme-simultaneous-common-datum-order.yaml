format: 1
part: Shaft with two keyways
standard: asme
stock: {accuracy: 0.5}
surfaces:
  bar: {type: cylinder, from: [0,0,0], to: [200,0,0], diameter: 50}
  a: {type: cylinder, from: [0,0,0], to: [30,0,0], diameter: 40}
  b: {type: cylinder, from: [170,0,0], to: [200,0,0], diameter: 40}
  k1: {type: slot, normal: y, from: [40,0,14], to: [70,0,20], width: 10}
  k2: {type: slot, normal: y, from: [120,0,14], to: [150,0,20], width: 10}
requirements:
  K1: {type: position, of: k1, datums: [[a,b]], tolerance: 0.2}
  K2: {type: position, of: k2, datums: [[b,a]], tolerance: 0.2}
setups:
  - {id: 10, locate: [bar], cuts: [{surface: a, accuracy: 0.01},{surface: b, accuracy: 0.01}]}
  - {id: 20, locate: [{surface: [a,b], repeatability: 0.01}], cuts: [{surface: k1, accuracy: 0.01}]}
  - {id: 30, locate: [{surface: [a,b], repeatability: 0.01}], cuts: [{surface: k2, accuracy: 0.01}]}
