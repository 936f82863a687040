cards:
- setup: 20
  specs:
  - datums: [deck, wall, front]
    of: it
    tolerance: 0.2
    type: position
    zone: diameter
