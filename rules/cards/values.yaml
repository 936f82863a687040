# What each spec's value should be, if its requirements allow it.
source: tolcard, docs/cards.md
rules:
  - id: leave-a-margin
    title: A spec gets at least 1.33 times what its process holds
    when:
      - planned-spec: {id: $spec}
    then:
      - margin: {spec: $spec, times: 1.33}
    because: A process that only just holds its spec makes scrap as soon as it drifts.
    source: the usual least capability index, Cp 1.33
    examples:
      - given: [planned-spec: {}]
        expect: [margin: {times: 1.33}]

  - id: no-tight-spec-for-stock
    title: Stock removal alone puts no tight spec on a finished surface
    when:
      - project: {units: $units}
      - millimetre: {units: $units, length: $mm}
      - planned-spec: {id: $spec, serves: stock, finished: "yes"}
    then:
      - margin: {spec: $spec, times: 3, at-least: 0.02 * $mm}
    because: A little more stock costs less than a check that can scrap a good part.
    examples:
      - given: [project: {units: mm}, planned-spec: {serves: stock, finished: "yes"}]
        expect: [margin: {times: 3, at-least: 0.02}]

  - id: no-narrower-length-for-stock
    title: Stock removal alone holds a finished face no closer than the drawing does
    when:
      - planned-spec: {id: $spec, serves: stock, finished: "yes", drawn-width: $width}
      - test: $width > 0
    then:
      - margin: {spec: $spec, times: 3, at-least: $width}
    because: A little more stock costs less than a finished face that is held closer than the drawing asks.
    examples:
      - given: [planned-spec: {serves: stock, finished: "yes", drawn-width: 0.2}]
        expect: [margin: {at-least: 0.2}]

  - id: length-of-a-millimetre
    title: A millimetre is 0.03937 inches
    when:
      - project: {}
    then:
      - millimetre: {units: mm, length: 1}
      - millimetre: {units: in, length: 0.03937}
    because: A rule with a length in it can then serve both units.
    examples:
      - given: [project: {}]
        expect: [millimetre: {units: in, length: 0.03937}]

  - id: keep-the-drawings-limits
    title: A size or a dimension from the drawing keeps its limits, if the other specs can be held at all
    when:
      - planned-spec: {id: $spec, drawn: "yes", plus-minus: "yes"}
    then:
      - kept-as-drawn: {spec: $spec, others: 1}
    because: The gauges are made for those limits, and the operator knows them from the drawing.
    examples:
      - given: [planned-spec: {drawn: "yes", plus-minus: "yes"}]
        expect: [kept-as-drawn: {others: 1}]

  - id: keep-the-drawings-value
    title: A frame from the drawing keeps its value, if the other specs keep twice what their process holds
    when:
      - planned-spec: {id: $spec, drawn: "yes", plus-minus: "no"}
    then:
      - kept-as-drawn: {spec: $spec, others: 2}
    because: The operator then checks just what the inspector will.
    examples:
      - given: [planned-spec: {drawn: "yes", plus-minus: "no"}]
        expect: [kept-as-drawn: {others: 2}]

  - id: note-the-form
    title: Form that the process holds twice over goes into the general note
    when:
      - planned-spec: {id: $spec, type: [flatness, straightness, circularity, cylindricity, profile], primary: none,
                       members: 1, zone: [none, diameter], called-out: "no", added: "no"}
      - not: {always-measured: {spec: $spec}}
    then:
      - for-the-note: {spec: $spec, times: 2, line: form}
    because: A machine in good order gives it, so it needs confirming only on the first part.
    examples:
      - given: [planned-spec: {type: flatness, primary: none, members: 1, zone: none, called-out: "no", added: "no"}]
        expect: [for-the-note: {line: form}]
      - given: [planned-spec: {type: flatness, primary: none, members: 1, zone: none, called-out: "yes", added: "no"}]
        never: [for-the-note: {}]

  - id: note-the-squareness
    title: Squareness that the process holds twice over goes into the general note
    when:
      - planned-spec: {id: $spec, type: [perpendicularity, parallelism], members: 1, zone: [none, diameter],
                       called-out: "no", added: "no", cut-away: "no"}
      - not: {always-measured: {spec: $spec}}
    then:
      - for-the-note: {spec: $spec, times: 2, line: squareness}
    because: A machine in good order gives it, so it needs confirming only on the first part.
    examples:
      - given: [planned-spec: {type: parallelism, members: 1, zone: none, called-out: "no", added: "no", cut-away: "no"}]
        expect: [for-the-note: {line: squareness}]

  - id: one-value-for-like-specs
    title: Like specs on like surfaces get one value, if none loses more than half of its own
    when:
      - planned-spec: {id: $spec, like: $first, drawn: "no", added: "no"}
    then:
      - shares-a-value: {spec: $spec, with: $first, least-share: 0.5}
    because: They can then stand on one line, and be checked in one go.
    examples:
      - given: [planned-spec: {id: b, like: a, drawn: "no", added: "no"}]
        expect: [shares-a-value: {spec: b, with: a}]
