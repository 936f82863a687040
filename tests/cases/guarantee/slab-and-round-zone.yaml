format: 1
part: x
standard: asme
datum_fit: contact
units: mm
surfaces:
  raw:
    type: plane
    normal: z
    from: [0, 0, 32]
    to: [100, 60, 32]
  A:
    type: plane
    normal: -z
    from: [0, 0, 0]
    to: [100, 60, 0]
  B:
    type: plane
    normal: -y
    from: [0, 0, 0]
    to: [100, 0, 30]
  C:
    type: plane
    normal: -x
    from: [0, 0, 0]
    to: [0, 60, 30]
  T:
    type: plane
    normal: z
    from: [0, 0, 30]
    to: [80, 60, 30]
  E:
    type: plane
    normal: y
    from: [0, 60, 0]
    to: [100, 60, 30]
  h:
    type: cylinder
    from: [50, 15, 0]
    to: [50, 15, 30]
    diameter: 10
    internal: true
requirements:
  R1:
    type: position
    of: h
    tolerance: 0.03
    datums: [T, E, C]
    modifier: L
setups:
- id: 10
  locate: [raw]
  cuts:
  - {surface: A, accuracy: 0.005}
  - {surface: B, accuracy: 0.02}
  - {surface: C, accuracy: 0.005}
- id: 20
  locate: [A, B, C]
  cuts:
  - {surface: h, accuracy: 0.005}
  - {surface: T, accuracy: 0.005}
  - {surface: E, accuracy: 0.005}
