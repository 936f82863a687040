rules:
  - id: face-from-face
    replaces: template-6-6-parallel
    title: A plane from a plane (parallel)
    when:
      - pairing: {draft: $draft, datum-class: planar, class: planar, relation: parallel}
    then:
      - template: {draft: $draft, name: 6-6/parallel, characteristic: coaxiality, boxed: []}
    because: A slip, copied from the rule for two cylinders.
