format: 1
part: Keyed shaft
surfaces:
  journal: {type: cylinder, from: [0, 0, 0], to: [60, 0, 0], diameter: 40}
  seat:    {type: cylinder, from: [60, 0, 0], to: [120, 0, 0], diameter: 32}
  keyway:  {type: slot, normal: y, from: [70, 0, 11], to: [110, 0, 16], width: 10}
requirements:
  true_seat: {type: coaxiality, of: seat, tolerance: ⌀0.1, datums: [journal]}
setups:
  - {id: 10, locate: [{surface: journal, repeatability: 0.005}], cuts: [{surface: seat, accuracy: 0.01}, {surface: keyway, accuracy: 0.02}]}
