# Where a requirement has room, it is spent on fewer and plainer checks. Each change is proved before it is made.
source: tolcard, docs/cards.md
rules:
  - id: try-without-an-implied-spec
    title: A spec that another on its card implies is tried without
    when:
      - spare-spec: {id: $spec, implied: "yes"}
    then:
      - simpler: {spec: $spec, by: the-other-spec}
    because: The other spec holds the same surface from the same datums, so one check can do for both.
    examples:
      - given: [spare-spec: {implied: "yes"}]
        expect: [simpler: {by: the-other-spec}]

  - id: try-one-runout
    title: One total run-out is tried for a coaxiality, and for its cylindricity with it
    when:
      - spare-spec: {id: $spec, runs-true: "yes"}
    then:
      - simpler: {spec: $spec, by: total-runout}
    because: A dial gauge reads it with the part turning on its datum, and no hand gauge finds an axis.
    examples:
      - given: [spare-spec: {runs-true: "yes"}]
        expect: [simpler: {by: total-runout}]
  - id: simplify-without-a-cmm
    title: Without a CMM, a run-out is taken if every spec keeps 1.33 times what its process holds
    when:
      - simpler-margin: {spec: $spec, by: total-runout, margin: $margin}
      - not: {gauge: {name: CMM}}
      - test: $margin >= 1.33
    then:
      - simplified: {spec: $spec, by: total-runout}
    because: The shop could not measure a coaxiality.
    examples:
      - given: [simpler-margin: {by: total-runout, margin: 1.5}]
        expect: [simplified: {}]
  - id: simplify-where-there-is-room
    title: The simpler card is taken if every spec keeps twice what its process holds
    when:
      - simpler-margin: {spec: $spec, by: $by, margin: $margin, more-stock: $more_stock}
      - test: $margin >= 2
      - test: $more_stock <= 0.15  # mm
    then:
      - simplified: {spec: $spec, by: $by}
    because: Tolerance that is not needed is worth less than the time that a check takes on every batch.
    examples:
      - given: [simpler-margin: {by: total-runout, margin: 3, more-stock: 0.02}]
        expect: [simplified: {}]
      - given: [simpler-margin: {by: total-runout, margin: 1.5}, gauge: {name: CMM}]
        never: [simplified: {}]

  - id: stock-by-the-drawings-length
    title: Stock on a face is held by the drawing's own length, taken before the last cut as well as after
    when:
      - awkward-chain: {goal: $goal, setup: $setup, stock: "yes"}
      - not: {card-style: {setup: $setup, style: frames}}
    then:
      - measured-instead: {goal: $goal, way: by-the-drawings-length, rank: 1}
    because: The operator measures that length anyway, so the finished face needs no second dimension.
    examples:
      - given: [awkward-chain: {stock: "yes"}]
        expect: [measured-instead: {way: by-the-drawings-length}]

  - id: stock-from-another-face
    title: Stock that cannot be measured from the locators is held by lengths from another face
    when:
      - awkward-chain: {goal: $goal, stock: "yes", fault: [starts-in-a-cone, datum-cut-away]}
    then:
      - measured-instead: {goal: $goal, way: from-a-face, rank: 2}
    because: No gauge can touch the middle of a cone, or a surface that has been cut away.
    examples:
      - given: [awkward-chain: {stock: "yes", fault: starts-in-a-cone}]
        expect: [measured-instead: {way: from-a-face}]

  - id: measure-what-comes-off
    title: Where the only datum is cut away, what comes off is measured
    when:
      - awkward-chain: {goal: $goal, fault: datum-cut-away}
    then:
      - measured-instead: {goal: $goal, way: what-comes-off, rank: 3}
    because: A probe or a dial reads the surface before the cut and after it, with the part still clamped.
    examples:
      - given: [awkward-chain: {fault: datum-cut-away}]
        expect: [measured-instead: {way: what-comes-off}]

  - id: measure-an-awkward-chain-as-drawn
    title: A requirement whose chain cannot be measured is checked as it is drawn
    when:
      - awkward-chain: {goal: $goal, setup: $setup, stock: "no"}
      - not: {card-style: {setup: $setup, style: frames}}
    then:
      - measured-instead: {goal: $goal, way: as-drawn, rank: 4}
    because: No gauge can touch the middle of a cone, or a surface that has been cut away.
    examples:
      - given: [awkward-chain: {stock: "no"}]
        expect: [measured-instead: {way: as-drawn}]

  - id: adopt-a-measurable-chain
    title: Specs that can be measured replace those that cannot, if their setups can hold them
    when:
      - other-chain: {id: $chain, fault: [starts-in-a-cone, datum-cut-away], margin: $margin}
      - test: $margin >= 1
    then:
      - other-chain-adopted: {chain: $chain}
    because: A line that nobody can measure guarantees nothing.
    examples:
      - given: [other-chain: {fault: datum-cut-away, margin: 1.1}]
        expect: [other-chain-adopted: {}]

  - id: adopt-one-dimension
    title: The drawing's length replaces a second dimension, if every spec keeps twice what its process holds
    when:
      - other-chain: {id: $chain, margin: $margin}
      - test: $margin >= 2
    then:
      - other-chain-adopted: {chain: $chain}
    because: Tolerance that is not needed is worth less than the time that a check takes on every batch.
    examples:
      - given: [other-chain: {fault: second-dimension, margin: 3}]
        expect: [other-chain-adopted: {}]
      - given: [other-chain: {fault: second-dimension, margin: 1.5, widening: 1.2}]
        never: [other-chain-adopted: {}]

  - id: adopt-a-chain-that-costs-nothing
    title: Plainer specs that need no more tolerance replace the first
    when:
      - other-chain: {id: $chain, widening: $widening}
      - test: $widening <= 1
    then:
      - other-chain-adopted: {chain: $chain}
    because: Nothing is lost by them.
    examples:
      - given: [other-chain: {fault: second-dimension, margin: 0.8, widening: 1}]
        expect: [other-chain-adopted: {}]
