# Right: a copied requirement reads as it is drawn, with its note; a small H13 hole is assumed to be drilled.
format: 1
part: bush
surfaces:
  bar: {type: cylinder, from: [-35, 0, 0], to: [-5, 0, 0], diameter: 85}
  bore: {type: cylinder, from: [0, 0, 0], to: [50, 0, 0], diameter: 30, internal: true}
  groove_left: {type: plane, normal: x, at: [44, 0, 0], diameter: 45}
  groove_right: {type: plane, normal: -x, at: [45.85, 0, 0], diameter: 45}
  hole: {type: cylinder, from: [0, 0, 32], to: [12, 0, 32], diameter: 9, internal: true}
requirements:
  R1: {type: size, of: bore, limits: H7, note: plug gauge}
  R2: {type: distance, of: groove_right, from: groove_left, limits: H13}
  R3: {type: size, of: hole, limits: H13}
setups:
  - {id: 10, fixture: three-jaw-chuck, locate: [bar], cuts: [bore, groove_left, groove_right, hole]}
