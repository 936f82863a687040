# As many of a project's keys as one part can hold.
format: 1
part: Plate
units: mm
standard: iso
datum_fit: contact
general_tolerances: m
shop: shop
stock: {process: sawing, min_stock: 0.1}
outline: [[[0, 0, 0], [100, 0, 0], [100, 60, 0], [0, 60, 0], [0, 0, 0]]]

surfaces:
  blank:  {type: plane, normal: z, from: [0, 0, 23], to: [100, 60, 23]}
  front:  {type: plane, normal: -y, corners: [[0, 0, 0], [100, 0, 0], [100, 0, 20], [0, 0, 20]]}
  left:   {type: plane, normal: [-1, 0, 0], from: [0, 0, 0], to: [0, 60, 20]}
  base:   {type: plane, normal: -z, from: [0, 0, 0], to: [100, 60, 0]}
  sawn:   {before: base, allowance: 2}
  top:    {type: plane, normal: z, from: [0, 0, 20], to: [100, 60, 20], attributes: {seal: gasket}}
  rough:  {before: top}
  pads:   {on: blank, targets: [[10, 10, 23], [90, 10, 23], [50, 50, 23]]}
  bore:   {type: cylinder, from: [50, 30, 0], to: [50, 30, 20], diameter: 20, internal: true}
  spot:   {type: plane, normal: z, at: [50, 30, 18], diameter: 26}
  bolts:  {type: cylinder, from: [70, 30, 0], to: [70, 30, 20], diameter: 6, internal: true,
           pattern: {count: 2, around: [50, 30, 0], step: 180, axis: z}}
  vents:  {type: cylinder, from: [10, 50, 0], to: [10, 50, 20], diameter: 2, internal: true,
           pattern: {count: [2, 1], step: [[10, 0, 0], [0, 5, 0]]}}
  tapped: {type: thread, from: [90, 10, 5], to: [90, 10, 20], diameter: 6, pitch: 1, hand: left, internal: true}
  keyway: {type: slot, normal: x, from: [85, 40, 15], to: [85, 60, 20], width: 6}
  ball:   {type: sphere, at: [10, 10, 30], diameter: 8}
  taper:  {type: cone, from: [20, 10, 20], to: [20, 10, 30], diameters: [8, 6]}
  knob:   {type: revolution, from: [30, 10, 20], to: [30, 10, 30], profile: [[0, 4], [5, 8], [10, 6]]}
  groove: {type: torus, at: [50, 30, 10], normal: z, diameter: 20, tube: 2, internal: true}
  rib:    {type: prism, section: [[0, 55, 20], [0, 57, 24], [0, 59, 20]], along: [30, 0, 0]}
  dent:   {type: free-form, points: [[60, 5, 20, 0, 0, 1], [65, 5, 19, 0.6, 0, 0.8], [60, 9, 19, 0, 0.6, 0.8]]}
  sides:  {group: [front, left]}

requirements:
  height:   {type: distance, of: top, from: base, limits: 20 +0.3/-0.1, note: any text}
  flat:     {type: planéité, of: base, tolerance: "0,05"}
  bore:     {type: size, of: bore, limits: H8, modifier: E}
  square:   {type: ⟂, of: bore, tolerance: ⌀0.1, datums: [base]}
  bolt:     {type: size, of: bolts, limits: [6, 6.2]}
  bolts:    {type: position, of: bolts, zone: diameter, tolerance: 0.5, modifier: M,
             datums: [base, {surface: bore, modifier: M}], composite: {tolerance: 0.3, datums: [base]}}
  upright:  {type: perpendicularity, of: bolts, tolerance: 0.2, each: true, datums: [base]}
  tapped:   {type: position, of: tapped, tolerance: 1, projected: 10, datums: [base, front, left]}
  spot:     {type: profile, of: spot, tolerance: 0.2, floats: true, datums: [base]}
  keyway:   {type: size, of: keyway}
  corner:   {type: angle, of: front, from: base, tolerance: 4}
  finish:   {type: line-profile, of: dent, tolerance: 0.1, unsupported: it is polished by hand}

setups:
  - id: 10
    machine: Mill
    attributes: {shift: night}
    locate: [pads, {surface: front, as: line, fixture: hydraulic-vice}, {surface: left, targets: [[0, 30, 10]]}]
    cuts:
      - {surface: base, accuracy: 0.02, orientation_accuracy: 0.01, form_accuracy: 0.005, min_stock: 0.2}
      - {surface: bore, accuracy: 0.02, size_accuracy: 0.01}
  - id: 20
    fixture: plane-and-pins
    locate:
      - {surface: base, as: plane, repeatability: 0.01}
      - {surface: bore, as: short-centring, pin: g6}
      - front
    cuts: [rough, {surface: bolts, process: reaming}, {surface: tapped, process: tapping}, spot, keyway]
  - id: 30
    locate: base
    cuts: [{surface: top, process: lapping}]

fixed:
  - {of: top, type: position, datums: [base], tolerance: 0.1}
