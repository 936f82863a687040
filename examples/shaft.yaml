# A stepped shaft, turned and then ground between centres.
format: 1
part: Pump shaft
drawing: PS-180
material: C45
general_tolerances: m
stock: {process: bar}

surfaces:
  bar:          {type: cylinder, from: [0, 0, 0], to: [180, 0, 0], diameter: 45}
  left:         {type: plane, normal: -x, at: [0, 0, 0], diameter: 25}
  right:        {type: plane, normal: x, at: [180, 0, 0], diameter: 20}
  left_raw:     {before: left}
  right_raw:    {before: right}
  centre_l:     {type: cone, from: [0, 0, 0], to: [3, 0, 0], diameters: [6.7, 3.15], internal: true}
  centre_r:     {type: cone, from: [177, 0, 0], to: [180, 0, 0], diameters: [3.15, 6.7], internal: true}
  journal_a:    {type: cylinder, from: [0, 0, 0], to: [30, 0, 0], diameter: 25}
  shoulder_a:   {type: plane, normal: -x, at: [30, 0, 0], diameter: 40}
  body:         {type: cylinder, from: [30, 0, 0], to: [60, 0, 0], diameter: 40}
  collar:       {type: plane, normal: x, at: [60, 0, 0], diameter: 40}
  seat:         {type: cylinder, from: [60, 0, 0], to: [120, 0, 0], diameter: 32}
  shoulder_b:   {type: plane, normal: x, at: [120, 0, 0], diameter: 32}
  journal_b:    {type: cylinder, from: [120, 0, 0], to: [155, 0, 0], diameter: 25}
  screw:        {type: thread, from: [155, 0, 0], to: [180, 0, 0], diameter: 20, pitch: 1.5}
  keyway:       {type: slot, normal: y, from: [70, 0, 11], to: [110, 0, 16], width: 10}
  journal_a_turned: {before: journal_a}
  journal_b_turned: {before: journal_b}
  seat_turned:      {before: seat}
  collar_turned:    {before: collar}

requirements:
  fit_a:        {type: size, of: journal_a, limits: 25 k6}
  fit_b:        {type: size, of: journal_b, limits: 25 k6}
  fit_seat:     {type: size, of: seat, limits: 32 h7, modifier: E}
  body_size:    {type: size, of: body}
  key_width:    {type: size, of: keyway, limits: 10 N9}
  round_a:      {type: cylindricity, of: journal_a, tolerance: 0.005}
  round_b:      {type: cylindricity, of: journal_b, tolerance: 0.005}
  seat_runout:  {type: runout, of: seat, tolerance: 0.08, datums: [[journal_a, journal_b]]}
  collar_runout: {type: total-runout, of: collar, tolerance: 0.04, datums: [[journal_a, journal_b]]}
  body_true:    {type: coaxiality, of: body, tolerance: ⌀0.2, datums: [[journal_a, journal_b]]}
  screw_true:   {type: position, of: screw, tolerance: ⌀0.4, datums: [[journal_a, journal_b]]}
  key_centred:  {type: symmetry, of: keyway, tolerance: 0.2, datums: [seat]}
  overall:      {type: distance, of: right, from: left}
  bearing_span: {type: distance, of: shoulder_b, from: shoulder_a, limits: 90 +0.2/0}
  collar_place: {type: distance, of: collar, from: shoulder_a, limits: 30 ±0.15}
  journal_length: {type: distance, of: left, from: shoulder_a}

setups:
  - id: 10
    machine: Facing and centring machine
    fixture: v-block
    locate: [bar, left_raw]
    cuts:
      - {surface: left, process: finish-milling}
      - {surface: right, process: finish-milling}
      - {surface: centre_l, accuracy: 0.02, form_accuracy: 0.003}
      - {surface: centre_r, accuracy: 0.02, form_accuracy: 0.003}
  - id: 20
    machine: Lathe
    fixture: between-centres
    locate: [[centre_l, centre_r]]
    cuts:
      - {surface: journal_a_turned, process: semi-finish-turning}
      - {surface: shoulder_a, process: finish-turning}
      - {surface: body, process: finish-turning}
      - {surface: collar_turned, process: semi-finish-turning}
      - {surface: seat_turned, process: semi-finish-turning}
      - {surface: shoulder_b, process: finish-turning}
      - {surface: journal_b_turned, process: semi-finish-turning}
      - {surface: screw, process: threading}
  - id: 30
    machine: Cylindrical grinder
    fixture: between-centres
    locate: [[centre_l, centre_r]]
    cuts:
      - {surface: journal_a, process: grinding}
      - {surface: journal_b, process: grinding}
      - {surface: seat, process: grinding}
      - {surface: collar, process: grinding}
  - id: 40
    machine: Keyway mill
    fixture: v-block
    locate: [seat, collar]
    cuts:
      - {surface: keyway, process: finish-milling}
