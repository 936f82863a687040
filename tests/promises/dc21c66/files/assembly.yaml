# A cover on three pins, which carries a bush.
format: 1
assembly: Cover
units: in
shop: shop
parts:
  base:
    surfaces:
      foot:  {type: plane, normal: -z, from: [-1, -1, -1], to: [5, 4, -1]}
      top:   {type: plane, normal: z, from: [-1, -1, 0], to: [5, 4, 0]}
      pin_1: {type: cylinder, from: [0, 0, 0], to: [0, 0, 0.5], diameter: 0.4}
      pin_2: {type: cylinder, from: [4, 0, 0], to: [4, 0, 0.5], diameter: 0.4}
      pin_3: {type: cylinder, from: [2, 3, 0], to: [2, 3, 0.5], diameter: 0.4}
    zones: {foot: 0.002, top: 0.0002, pin_1: 0.0004, pin_2: 0.0004, pin_3: 0.0004}
    requirements: {pin: {type: size, of: pin_1, limits: [0.399, 0.4]}}
    keep: [top]
  cover:
    surfaces:
      face:   {type: plane, normal: -z, from: [-1, -1, 0], to: [5, 4, 0]}
      seat:   {type: plane, normal: z, from: [-1, -1, 0.5], to: [5, 4, 0.5]}
      hole_1: {type: cylinder, from: [0, 0, 0], to: [0, 0, 0.5], diameter: 0.4, internal: true}
      hole_2: {type: cylinder, from: [4, 0, 0], to: [4, 0, 0.5], diameter: 0.4, internal: true}
      hole_3: {type: cylinder, from: [2, 3, 0], to: [2, 3, 0.5], diameter: 0.4, internal: true}
      boss:   {type: cylinder, from: [2, 1, 0.5], to: [2, 1, 1.5], diameter: 1}
    requirements:
      thick:  {type: position, of: seat, tolerance: 0.004, datums: [face]}
      first:  {type: perpendicularity, of: hole_1, tolerance: 0.0004, datums: [face]}
      second: {type: position, of: hole_2, tolerance: 0.001, datums: [face, hole_1]}
      third:  {type: position, of: hole_3, tolerance: 0.001, datums: [face, hole_1, hole_2]}
      boss:   {type: perpendicularity, of: boss, tolerance: 0.0002, datums: [seat]}
  bush: {file: loose.yaml, place: {at: [2, 1, 0.5], x: z, y: y}, keep: all}
joints:
  seat:   [base.top, cover.face]
  first:  {between: [cover.hole_1, base.pin_1], clearance: [0.003, 0.004], note: any text}
  second: {between: [cover.hole_2, base.pin_2], clearance: 0.005, state: floating}
  third:  {between: [cover.hole_3, base.pin_3], clearance: 0.005}
  rest:   {between: [cover.seat, bush.nose], as: planar, state: sliding}
  boss:   {between: [bush.bore, cover.boss], fit: H11/c11}
requirements:
  height: {type: distance, of: bush.back, from: base.foot, at: [2, 1, 2.5], along: z, limits: [3.45, 3.55], note: text}
  level:  {type: parallelism, of: cover.seat, datums: [base.foot], tolerance: 0.02}
  centre: {type: position, of: base.pin_3, zone: x, datums: [base.top, base.pin_1, base.pin_2], tolerance: 0.01}
  thick:  {type: distance, of: cover.seat, from: cover.face, tolerance: 0.01}
