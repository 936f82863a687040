format: 1
part: Pin
standard: asme
surfaces:
  bar:  {type: cylinder, from: [0, 0, 0], to: [20, 0, 0], diameter: 45}
  end:  {type: plane, normal: -x, at: [0, 0, 0], diameter: 45}
  A:    {type: cylinder, from: [20, 0, 0], to: [60, 0, 0], diameter: 30}
  seat: {type: cylinder, from: [60, 0, 0], to: [90, 0, 0], diameter: 20}
requirements:
  R: {type: concentricity, of: seat, tolerance: 0.05, datums: [A]}
setups:
  - {id: 10, locate: [bar, end], cuts: [{surface: A, accuracy: 0.005}, {surface: seat, accuracy: 0.005}]}
