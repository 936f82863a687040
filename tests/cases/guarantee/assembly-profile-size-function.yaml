format: 1
assembly: a
parts:
  p:
    surfaces:
      c: {type: cylinder, from: [0,0,0], to: [0,0,20], diameter: 20}
    requirements:
      s: {type: profile, of: c, tolerance: 0.4}
  q:
    surfaces:
      c: {type: cylinder, internal: true, from: [0,0,0], to: [0,0,20], diameter: 20}
joints: {a: {between: [p.c,q.c], fit: H7/g6}}
requirements:
  R: {type: coaxiality, of: p.c, datums: [q.c], tolerance: 0.1}
