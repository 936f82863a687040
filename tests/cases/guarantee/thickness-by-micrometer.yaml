format: 1
part: Wear plate
stock: {process: plate}
surfaces:
  raw:  {type: plane, normal: z, from: [0, 0, 14], to: [150, 80, 14]}
  base: {type: plane, normal: -z, from: [0, 0, 0], to: [150, 80, 0]}
  top:  {type: plane, normal: z, from: [0, 0, 12], to: [150, 80, 12]}
requirements:
  thick: {type: distance, of: top, from: base, limits: 12 ±0.03}
setups:
  - {id: 10, locate: [raw], cuts: [{surface: base, process: rough-milling, form_accuracy: 0.08}]}
  - {id: 20, locate: [base], cuts: [{surface: top, process: grinding}]}
