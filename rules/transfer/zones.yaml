source: Jaballi (2009), section 4.4.1 and table A2.2
rules:
  - id: zone-of-face
    title: A face lies between two planes
    when:
      - next-surface: {step: $step, surface: $surface}  # it is this surface's turn for a spec
      - load: {step: $step, surface: $surface, form: face}  # it is flat
    then:
      - zone-shape: {step: $step, surface: $surface, shape: none}
    because: It can only deviate along its normal, so the zone needs no further description.
    examples:
      - given: [next-surface: {}, load: {form: face}]
        expect: [zone-shape: {shape: none}]

  - id: zone-of-shape
    title: A shaped surface lies between two copies of itself
    when:
      - next-surface: {step: $step, surface: $surface}  # it is this surface's turn for a spec
      - load: {step: $step, surface: $surface, form: shape}  # it is a cone, a prism or a free form
    then:
      - zone-shape: {step: $step, surface: $surface, shape: none}
    because: Each of its points can only deviate along its own normal.
    source: ISO 1660
    examples:
      - given: [next-surface: {}, load: {form: shape}]
        expect: [zone-shape: {shape: none}]

  - id: zone-one-direction
    title: An axis or centre that matters in one direction lies between two planes
    when:
      - next-surface: {step: $step, surface: $surface}  # it is this surface's turn for a spec
      - load: {step: $step, surface: $surface, form: [axis, point], directions: 1}  # only one direction matters
      - not: {stays-round: {step: $step, surface: $surface}}
    then:
      - zone-shape: {step: $step, surface: $surface, shape: planes}
    because: The other directions do not matter, so they are left free.
    examples:
      - given: [next-surface: {}, load: {form: axis, directions: 1}]
        expect: [zone-shape: {shape: planes}]

  - id: zone-two-directions
    title: An axis or centre that matters in several directions lies in a cylinder
    when:
      - next-surface: {step: $step, surface: $surface}  # it is this surface's turn for a spec
      # so many directions matter
      - load: {step: $step, surface: $surface, form: [axis, point], directions: $directions}
      - test: $directions >= 2
    then:
      - zone-shape: {step: $step, surface: $surface, shape: diameter}
    because: A cylinder limits every direction across it alike.
    examples:
      - given: [next-surface: {}, load: {form: axis, directions: 2}]
        expect: [zone-shape: {shape: diameter}]

  - id: zone-of-centre
    title: A centre may lie in a sphere
    when:
      - next-surface: {step: $step, surface: $surface}  # it is this surface's turn for a spec
      - load: {step: $step, surface: $surface, form: point}  # it is a ball
    then:
      - zone-shape: {step: $step, surface: $surface, shape: sphere}
    because: A sphere serves whichever way the centre is loaded, and needs no datum to give it a direction.
    examples:
      - given: [next-surface: {}, load: {form: point, directions: 3}]
        expect: [zone-shape: {shape: sphere}]

  - id: real-axis-stays-round
    title: A real axis that counts all the way round keeps a cylindrical zone
    when:
      # the requirement is on this axis
      - load: {step: $step, goal: $goal, surface: $surface, form: axis, role: toleranced}
      - goal: {id: $goal, zone: diameter}  # and holds it all the way round
      - project: {datum-fit: contact}
    then:
      - stays-round: {step: $step, surface: $surface}
      - zone-shape: {step: $step, surface: $surface, shape: diameter}
    because: Between two planes it could bow sideways, and here every direction counts.
    source: tolcard, docs/contact.md
    examples:
      - given:
          - next-surface: {}
          - load: {form: axis, role: toleranced, directions: 1}
          - goal: {zone: diameter}
          - project: {datum-fit: contact}
        expect: [zone-shape: {shape: diameter}]
        never: [zone-shape: {shape: planes}]

  - id: round-zone-cannot-swing
    title: Where two planes could swing, try a cylinder
    when:
      - candidate: {step: $step, of: $surface, zone: planes, swings: "yes"}  # two planes were tried, and could turn
    then:
      - zone-shape: {step: $step, surface: $surface, shape: diameter}
    because: A cylinder is the same however it is turned about its axis.
    source: tolcard
    examples:
      - given: [candidate: {zone: planes, swings: "yes"}]
        expect: [zone-shape: {shape: diameter}]
