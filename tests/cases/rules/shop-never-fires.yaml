# Right: it fires, or check says that datum and candidate are never in one working memory.
source: Our shop
rules:
  - id: prefer-drawing-datums
    title: Prefer the drawing's datums, at a cost of up to 10 %
    when:
      - datum: {surface: $s}
      - candidate: {id: $c, datums: $datums}
      - test: $s in $datums
      - standing: {candidate: $c, excess: $steps}
      - test: $steps <= 50
    then:
      - favoured: {candidate: $c, why: $s is a datum of the drawing}
    because: The inspector already has a fixture for them.
    examples:
      - given: [datum: {surface: A}, candidate: {id: c, datums: [A]}, standing: {candidate: c, excess: 40}]
        expect: [favoured: {candidate: c}]
      - given: [datum: {surface: A}, candidate: {id: c, datums: [A]}, standing: {candidate: c, excess: 60}]
        never: [favoured: {candidate: c}]
