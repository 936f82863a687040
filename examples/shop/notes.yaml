# What this shop tells its planners and its operators.
source: Example shop, planning practice
rules:
  - id: bore-before-hardening
    title: A bore that is finished before heat treatment is warned of
    when:
      - surface: {name: $bore, type: cylinder, internal: "yes", finished: "yes", setup: $cut_in}
      - setup: {id: $cut_in, order: $earlier}
      - setup: {id: $furnace, order: $later, distortion: $distortion}
      - test: $earlier < $later
      - test: $distortion > 0
    then:
      - warning: {text: "$bore is finished in setup $cut_in, and setup $furnace may then distort it"}
    because: Hardening changes a bore's size and roundness.
    examples:
      - given:
          - surface: {name: bore, type: cylinder, internal: "yes", finished: "yes", setup: 10}
          - setup: {id: 10, order: 1}
          - setup: {id: 20, order: 2, distortion: 0.05}
        expect: [warning: {text: "bore is finished in setup 10, and setup 20 may then distort it"}]

  - id: plug-gauge-for-h7
    title: Every H7 bore is checked with a plug gauge
    when:
      - size: {surface: $bore, fit: H7}
      - surface: {name: $bore, type: cylinder}
    then:
      - note: {surface: $bore, text: plug gauge}
    because: We keep a go and a no-go plug for each H7 size.
    examples:
      - given: [size: {surface: bore, fit: H7}, surface: {name: bore, type: cylinder}]
        expect: [note: {surface: bore, text: plug gauge}]
