cards:
  - setup: 10
    specs:
      - type: position
        of: h
        datums: [A, B]
        tolerance: 0.05
        dimensions:
          - {kind: angle, value: 51.43, of: h_2}
          - {kind: angle, value: 102.86, of: h_3}
          - {kind: angle, value: 154.29, of: h_4}
          - {kind: angle, value: 205.71, of: h_5}
          - {kind: angle, value: 257.14, of: h_6}
          - {kind: angle, value: 308.57, of: h_7}
