cards:
  - {setup: 20, specs: [{type: position, of: h, zone: y, tolerance: 0.04, datums: [A,B,C]},{type: position, of: h, zone: x, tolerance: 1, datums: [A,B,C]},{type: perpendicularity, of: h, tolerance: 0.015, datums: [A]}]}
  - {setup: 30, specs: [{type: position, of: g, zone: y, tolerance: 0.04, datums: [A,B,C]},{type: position, of: g, zone: x, tolerance: 1, datums: [A,B,C]},{type: perpendicularity, of: g, tolerance: 0.015, datums: [A]}]}
