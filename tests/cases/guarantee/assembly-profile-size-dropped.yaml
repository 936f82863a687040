format: 1
assembly: a
parts:
  p:
    surfaces:
      A: {type: plane, normal: z, at: [0,0,0], diameter: 60}
      c: {type: cylinder, from: [0,0,0], to: [0,0,20], diameter: 20}
    requirements:
      r: {type: profile, of: c, tolerance: 0.4, datums: [A]}
  q:
    surfaces:
      c: {type: cylinder, internal: true, from: [0,0,0], to: [0,0,20], diameter: 20}
    requirements:
      s: {type: size, of: c, limits: 20 H7}
joints: {a: {between: [p.c,q.c], clearance: [0.02,0.06]}}
