# Right: 70 ±0.15 on the card of setup 20, as limits. It runs from the face on the stop, and verify accepts that one spec alone.
format: 1
part: Headed pin
stock: {process: bar}
surfaces:
  bar:  {type: cylinder, from: [0, 0, 0], to: [72, 0, 0], diameter: 42}
  sawn: {type: plane, normal: x, at: [72, 0, 0], diameter: 42}
  back: {type: plane, normal: -x, at: [0, 0, 0], diameter: 40}
  head: {type: cylinder, from: [0, 0, 0], to: [25, 0, 0], diameter: 40}
  tip:  {type: plane, normal: x, at: [70, 0, 0], diameter: 20}
requirements:
  length: {type: distance, of: tip, from: back, limits: 70 ±0.15}
setups:
  - {id: 10, fixture: three-jaw-chuck, locate: [bar, sawn], cuts: [back, head]}
  - {id: 20, fixture: soft-jaws, locate: [head, back], cuts: [tip]}
