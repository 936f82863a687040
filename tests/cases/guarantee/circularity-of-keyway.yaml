format: 1
part: shaft
surfaces:
  bar: {type: cylinder, from: [0, 0, 0], to: [80, 0, 0], diameter: 30}
  keyway: {type: slot, normal: y, from: [10, 0, 11], to: [50, 0, 15], width: 8}
requirements:
  R1: {type: circularity, of: keyway, tolerance: 0.02}
setups:
  - {id: 10, locate: [bar], cuts: [keyway]}
