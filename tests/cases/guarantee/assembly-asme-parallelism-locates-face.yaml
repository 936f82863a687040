format: 1
assembly: a
parts:
  a:
    surfaces:
      f: {type: plane, normal: z, from: [0,0,0], to: [100,50,0]}
  b:
    standard: asme
    surfaces:
      f: {type: plane, normal: -z, from: [0,0,0], to: [100,50,0]}
      t: {type: plane, normal: z, from: [0,0,10], to: [40,50,10]}
      u: {type: plane, normal: z, from: [60,0,20], to: [100,50,20]}
    requirements:
      t: {type: profile, of: t, tolerance: 0.02, datums: [f]}
      u: {type: parallelism, of: [t,u], tolerance: 0.02, datums: [f]}
joints:
  j: [a.f, b.f]
requirements:
  U: {type: position, of: b.u, tolerance: 0.1, datums: [a.f]}
