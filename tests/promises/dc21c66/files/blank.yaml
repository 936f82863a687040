# A part with nothing in common with the others.
format: 1
part: Blank
surfaces:
  face: {type: plane, normal: z, at: [0, 0, 0], diameter: 10}
  disc: {type: plane, normal: -z, at: [0, 0, -5], diameter: 10}
requirements:
  even: {type: flatness, of: disc, tolerance: 0.1}
setups:
  - {id: only, locate: [face], cuts: [disc]}
