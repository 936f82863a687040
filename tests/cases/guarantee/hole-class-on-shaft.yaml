format: 1
part: Pin
standard: iso
surfaces:
  bar:  {type: cylinder, from: [0, 0, 0], to: [20, 0, 0], diameter: 45}
  end:  {type: plane, normal: -x, at: [0, 0, 0], diameter: 45}
  A:    {type: cylinder, from: [20, 0, 0], to: [60, 0, 0], diameter: 30}
  seat: {type: cylinder, from: [60, 0, 0], to: [90, 0, 0], diameter: 20}
requirements:
  R: {type: size, of: seat, limits: 20 H8}
setups:
  - {id: 10, locate: [bar, end], cuts: [A, seat]}
