format: 1
assembly: a
parts:
  a:
    surfaces:
      f: {type: plane, normal: z, from: [-20,-20,0], to: [120,20,0]}
      p: {type: cylinder, from: [0,0,0], to: [0,0,10], diameter: 10, pattern: {count: [2,1], step: [[100,0,0],[0,10,0]]}}
      s: {type: cylinder, from: [50,0,0], to: [50,0,-10], diameter: 10, internal: true}
    requirements:
      s: {type: size, of: p, limits: [9.8,9.9]}
      ss: {type: size, of: s, limits: [10,10.1]}
      q: {type: position, of: p, tolerance: 0.02, datums: [f]}
  b:
    surfaces:
      f: {type: plane, normal: -z, from: [-20,-20,0], to: [120,20,0]}
      p: {type: cylinder, from: [0,0,0], to: [0,0,10], diameter: 10, internal: true, pattern: {count: [2,1], step: [[100,0,0],[0,10,0]]}}
    requirements:
      s: {type: size, of: p, limits: [10.01,10.2]}
      q: {type: position, of: p, tolerance: 0.05, datums: [f]}
  c:
    surfaces:
      s: {type: cylinder, from: [50,0,0], to: [50,0,-10], diameter: 10}
    requirements:
      ss: {type: size, of: s, limits: [9.9,9.95]}
joints:
  j: [a.f, b.f]
  k: [a.p, b.p]
  m: [a.s, c.s]
