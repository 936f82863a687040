cards:
  - setup: 10
    specs: [{type: position, of: shoulder, tolerance: 0.11, datums: [spigot, nose]}]
  - setup: 20
    specs: [{type: coaxiality, of: back, tolerance: 0.055, datums: [shoulder]}]
  - setup: 30
    specs: [{type: position, of: hole, tolerance: 0.13, datums: [back], zone: x}]
