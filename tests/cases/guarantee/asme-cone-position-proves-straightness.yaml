datum_fit: contact
format: 1
requirements:
  R:
    datums: []
    of: it
    tolerance: 0.2
    type: straightness
    zone: diameter
setups:
- cuts:
  - {accuracy: 1e-05, surface: deck}
  - {accuracy: 1e-05, surface: wall}
  - {accuracy: 1e-05, surface: front}
  id: 10
  locate:
  - {repeatability: 0, surface: base}
  - {repeatability: 0, surface: side}
  - {repeatability: 0, surface: end}
- cuts:
  - {accuracy: 1e-05, surface: it}
  id: 20
  locate:
  - {repeatability: 0, surface: base}
  - {repeatability: 0, surface: side}
  - {repeatability: 0, surface: end}
standard: asme
stock: {accuracy: 1e-05}
surfaces:
  base:
    from: [0, 0, 0]
    normal: -z
    to: [100, 60, 0]
    type: plane
  deck:
    corners:
    - [0, 0, 20]
    - [100, 0, 20]
    - [100, 60, 20]
    - [0, 60, 20]
    normal: [0, 0, 1]
    type: plane
  end:
    from: [0, 0, 0]
    normal: -x
    to: [0, 60, 20]
    type: plane
  front:
    from: [0, 60, 0]
    normal: y
    to: [100, 60, 20]
    type: plane
  it:
    diameters: [40, 20]
    from: [50, 30, 20]
    to: [50, 30, 50]
    type: cone
  side:
    from: [0, 0, 0]
    normal: -y
    to: [100, 0, 20]
    type: plane
  wall:
    from: [100, 0, 0]
    normal: x
    to: [100, 60, 20]
    type: plane
