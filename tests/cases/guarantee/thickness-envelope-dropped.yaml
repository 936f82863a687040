format: 1
part: P
standard: iso
surfaces:
  raw:  {type: plane, normal: z, from: [0, 0, 14], to: [150, 80, 14]}
  base: {type: plane, normal: -z, from: [0, 0, 0], to: [150, 80, 0]}
  top:  {type: plane, normal: z, from: [0, 0, 12], to: [150, 80, 12]}
requirements:
  T: {type: distance, of: top, from: base, limits: 12 ±0.05, modifier: E}
setups:
  - {id: 10, locate: [raw], cuts: [{surface: base, accuracy: 0.01}]}
  - {id: 20, locate: [base], cuts: [{surface: top, accuracy: 0.01}]}
