# Likely slips in a project file, which the analysis cannot tell from what was meant.
source: tolcard
rules:
  - id: hole-typed-as-shaft
    title: A shaft that is drilled, reamed, bored or tapped is probably a hole
    when:
      - cut:
          surface: $surface
          process: [drilling, reaming, tapping, honing, rough-boring, semi-finish-boring, finish-boring, fine-boring]
      - surface: {name: $surface, type: [cylinder, thread, cone], internal: "no"}
    then:
      - warning: {text: "$surface is taken as a shaft, but its process makes holes; add 'internal: true' if it is one"}
    because: Fits, stock allowances and the side that a datum touches all depend on where the material is.
    examples:
      - given: [cut: {surface: bore, process: reaming}, surface: {name: bore, type: cylinder, internal: "no"}]
        expect: [warning: {}]
      - given: [cut: {surface: bore, process: reaming}, surface: {name: bore, type: cylinder, internal: "yes"}]
        never: [warning: {}]
      - given: [cut: {surface: seat, process: grinding}, surface: {name: seat, type: cylinder, internal: "no"}]
        never: [warning: {}]
