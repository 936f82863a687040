format: 1
part: Stepped bar
datum_fit: least-squares
stock: {process: bar}
surfaces:
  bar:      {type: cylinder, from: [30, 0, 0], to: [82, 0, 0], diameter: 42}
  sawn:     {type: plane, normal: x, at: [82, 0, 0], diameter: 42}
  left:     {type: plane, normal: -x, at: [0, 0, 0], diameter: 36}
  neck:     {type: cylinder, from: [0, 0, 0], to: [30, 0, 0], diameter: 36}
  shoulder: {type: plane, normal: -x, at: [30, 0, 0], diameter: 40}
  right:    {type: plane, normal: x, at: [80, 0, 0], diameter: 40}
requirements:
  span: {type: distance, of: right, from: shoulder, limits: 50 ±0.4}
setups:
  - {id: 10, fixture: three-jaw-chuck, locate: [bar, sawn], cuts: [left, neck, shoulder]}
  - {id: 20, fixture: collet, locate: [neck, left], cuts: [right]}
