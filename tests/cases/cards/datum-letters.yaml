# Right: datum_X keeps the letter X, and other surfaces take letters that the drawing does not use,
# because the inspector has both sheets on the table.
format: 1
part: block
surfaces:
  raw_top:  {type: plane, normal: z, from: [-2, -2, 22], to: [102, 62, 22]}
  raw_side: {type: plane, normal: y, from: [-2, 62, -2], to: [102, 62, 22]}
  raw_end:  {type: plane, normal: x, from: [102, -2, -2], to: [102, 62, 22]}
  datum_A: {type: plane, normal: -z, from: [0, 0, 0], to: [100, 60, 0]}
  datum_B: {type: plane, normal: -y, from: [0, 0, 0], to: [100, 0, 20]}
  datum_C: {type: plane, normal: -x, from: [0, 0, 0], to: [0, 60, 20]}
  ledge:   {type: plane, normal: -z, from: [60, 0, 5], to: [100, 60, 5]}
  recess:  {type: plane, normal: -z, from: [70, 20, 8], to: [90, 40, 8]}
  hole:    {type: cylinder, from: [30, 30, 0], to: [30, 30, 20], diameter: 10, internal: true}
requirements:
  R1: {type: position, of: ledge, tolerance: 0.3, datums: [datum_A]}
  R2: {type: position, of: recess, tolerance: 0.3, datums: [ledge]}
  R3: {type: position, of: hole, tolerance: ⌀0.4, datums: [datum_A, datum_B, datum_C]}
setups:
  - {id: 10, locate: [raw_top, raw_side, raw_end], cuts: [datum_A, ledge, recess, datum_B, datum_C]}
  - {id: 20, locate: [datum_A, datum_B, datum_C], cuts: [hole]}
