# An assembly: a bearing, a spacer and a gear on a shaft. The spacer is in spacer.yaml.
format: 1
assembly: Gear stack

parts:
  shaft:
    surfaces:
      shoulder: {type: plane, normal: x, at: [0, 0, 0], diameter: 40}
      journal:  {type: cylinder, from: [0, 0, 0], to: [60, 0, 0], diameter: 25}
    requirements:
      square: {type: perpendicularity, of: journal, tolerance: 0.02, datums: [shoulder]}
    keep: all
  bearing:
    surfaces:
      left:  {type: plane, normal: -x, at: [0, 0, 0], diameter: 40}
      right: {type: plane, normal: x, at: [15, 0, 0], diameter: 40}
    requirements:
      width: {type: distance, of: right, from: left, limits: [14.94, 15]}
    keep: all                      # It is bought in.
  spacer: {file: spacer.yaml, place: {at: [15, 0, 0]}}
  gear:
    surfaces:
      hub:  {type: plane, normal: -x, at: [35, 0, 0], diameter: 40}
      face: {type: plane, normal: x, at: [55, 0, 0], diameter: 40}
    requirements:
      width: {type: distance, of: face, from: hub, limits: [19.95, 20.05]}

joints:
  bearing: [shaft.shoulder, bearing.left]
  spacer:  [bearing.right, spacer.left]
  bore:    {between: [spacer.bore, shaft.journal], clearance: [0.15, 0.25]}
  gear:    [spacer.right, gear.hub]

requirements:
  mesh: {type: distance, of: gear.face, from: shaft.shoulder, limits: [54.85, 55.09]}
