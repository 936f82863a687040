# In inches, to ASME. The process is far too coarse for `length`, so that there is advice.
format: 1
part: Bush
units: in
standard: asme
datum_fit: least-squares
stock: {accuracy: 0.02}
surfaces:
  bar:     {type: cylinder, from: [1, 0, 0], to: [3, 0, 0], diameter: 2}
  bar_end: {type: plane, normal: x, at: [3, 0, 0], diameter: 2}
  nose:    {type: plane, normal: -x, at: [0, 0, 0], diameter: 2}
  step:    {type: plane, normal: -x, at: [0.5, 0, 0], diameter: 2}
  bore:    {type: cylinder, from: [0, 0, 0], to: [2, 0, 0], diameter: 1, internal: true}
  back:    {type: plane, normal: x, at: [2, 0, 0], diameter: 2}
requirements:
  length: {type: position, of: back, tolerance: 0.003, datums: [nose]}
  square: {type: perpendicularity, of: bore, tolerance: 0.01, datums: [nose]}
setups:
  - {id: 10, machine: Lathe, locate: [bar, bar_end], cuts: [nose, step, bore]}
  - {id: 20, machine: Lathe, locate: [step], cuts: [{surface: back, process: rough-turning}]}
