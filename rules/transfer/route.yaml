source: Jaballi (2009), section 4.5
rules:
  - id: copy-intrinsic
    title: Form and size are copied to the setup that finishes the surface
    when:
      - goal: {id: $goal, framed: "no", setup: $setup}  # it has no datum, and is on one surface
    then:
      - route: {goal: $goal, method: copy, setup: $setup}
    because: They belong to one surface, and only its last cut decides them.
    source: Jaballi (2009), section 4.4.2
    examples:
      - given: [goal: {type: flatness, framed: "no", setup: 20}]
        expect: [route: {method: copy, setup: 20}]

  - id: copy-direct
    title: A requirement that one setup decides is copied
    when:
      - reach: {goal: $goal, setup: $setup, alone: "yes"}  # no other setup's errors are in it
    then:
      - route: {goal: $goal, method: copy, setup: $setup}
    because: The setup cuts the surface, and cuts or locates on the datums in their order, so nothing is lost.
    examples:
      - given: [reach: {setup: 20, alone: "yes"}]
        expect: [route: {method: copy, setup: 20}]

  - id: transfer
    title: A requirement that spans setups is transferred
    when:
      - reach: {goal: $goal, setup: $setup, alone: "no"}  # an earlier setup's errors are in it too
    then:
      - route: {goal: $goal, method: transfer, setup: $setup}
    because: No one operator could hold it, so it is shared among specs that each setup can hold.
    examples:
      - given: [reach: {alone: "no"}]
        expect: [route: {method: transfer}]

  - id: steady-the-chain
    title: A chain that holds only for small motions is given more datums
    source: tolcard, docs/method.md
    when:
      - unsteady-chain: {goal: $goal}  # its specs leave a motion free that could grow large
    then:
      - steadied: {goal: $goal}
    because: >-
      A motion that no spec limits may be large. Two holes that slide past each other keep their distance at first,
      and then lose it.
    examples:
      - given: [unsteady-chain: {goal: spacing}]
        expect: [steadied: {goal: spacing}]

  - id: steady-by-orientation
    title: An orientation steadies a chain before a position does
    source: tolcard
    when:
      - steadied: {goal: $goal}
    then:
      - steadied-by: {goal: $goal, nature: orientation}
    because: It asks less of a card, since it needs no dimension.
    examples:
      - given: [steadied: {goal: spacing}]
        expect: [steadied-by: {nature: orientation}]
