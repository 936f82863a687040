cards:
  - {setup: 20, specs: [{type: position, of: [h, g], each: true, datums: [A, B], tolerance: 0.2}]}
