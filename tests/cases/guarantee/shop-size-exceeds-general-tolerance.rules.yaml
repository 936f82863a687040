source: x
rules:
  - {id: x, title: x, because: x, when: [project: {units: mm}], then: [extra-spec: {type: runout, of: seat, datums: [journal], tolerance: 0.05, why: seal}, extra-spec: {type: size, of: seat, datums: [], tolerance: 0.5, why: x}]}
