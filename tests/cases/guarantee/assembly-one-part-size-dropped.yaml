format: 1
assembly: a
parts:
  a:
    surfaces:
      c: {type: cylinder, from: [0,0,0], to: [100,0,0], diameter: 20, internal: true}
    requirements:
      s: {type: size, of: c, limits: [20,20.4]}
  b:
    surfaces:
      c: {type: cylinder, from: [0,0,0], to: [100,0,0], diameter: 20}
joints:
  j: {between: [a.c, b.c], clearance: [0.01,0.03]}
requirements:
  F: {type: coaxiality, of: b.c, datums: [a.c], tolerance: 0.05}
