format: 1
part: P
surfaces:
  bar: {type: cylinder, from: [0,0,0], to: [60,0,0], diameter: 84}
  spigot: {type: cylinder, from: [0,0,0], to: [20,0,0], diameter: 60}
  shoulder: {type: plane, normal: -x, at: [20,0,0], diameter: 80}
  back: {type: plane, normal: x, at: [60,0,0], diameter: 80}
requirements:
  P: {type: parallelism, of: back, tolerance: 0.1, datums: [shoulder]}
setups:
  - {id: 10, locate: [bar], cuts: [{surface: shoulder, accuracy: 0.01},{surface: spigot, accuracy: 0.01}]}
  - {id: 20, locate: [shoulder], cuts: [{surface: back, accuracy: 0.01}]}
