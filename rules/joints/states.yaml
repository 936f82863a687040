# Whether a joint floats, slides or is fixed.
source: Stratégies de mise en œuvre des polytopes en analyse de tolérances (thesis, I2M Bordeaux), contact constraints
rules:
  - id: stated-joint-state
    title: A joint is in the state that the file gives
    when:
      - joint-fit: {joint: $joint, written: $state}
      - test: $state != 'none'
    then:
      - joint-state: {joint: $joint, state: $state}
    because: Only the designer knows whether a screw, a spring or a load holds a joint closed.
    examples:
      - given: [joint-fit: {written: fixed}]
        expect: [joint-state: {state: fixed}]

  - id: seated-joint
    title: Faces that touch are held closed
    source: tolcard's own convention
    when:
      - joint-fit: {joint: $joint, written: none}
      - joint-kind: {joint: $joint, sides: one}
      - mating: {joint: $joint, lie: touching}
    then:
      - joint-state: {joint: $joint, state: sliding}
    because: A seat that is drawn closed is meant to bear.
    examples:
      - given: [joint-fit: {written: none}, joint-kind: {sides: one}, mating: {lie: touching}]
        expect: [joint-state: {state: sliding}]

  - id: clearance-joint
    title: A fit with clearance floats
    when:
      - joint-fit: {joint: $joint, written: none, least: $least}
      - joint-kind: {joint: $joint, sides: two}
      - test: $least >= 0
    then:
      - joint-state: {joint: $joint, state: floating}
    because: The parts may lie anywhere within the clearance.
    examples:
      - given: [joint-fit: {written: none, least: 0.01}, joint-kind: {sides: two}]
        expect: [joint-state: {state: floating}]

  - id: pressed-joint
    title: A fit that may interfere is fixed
    source: tolcard's own convention
    when:
      - joint-fit: {joint: $joint, written: none, least: $least}
      - joint-kind: {joint: $joint, sides: two}
      - test: $least < 0
    then:
      - joint-state: {joint: $joint, state: fixed}
    because: The parts are pressed together. Any clearance that a transition fit may have still counts.
    examples:
      - given: [joint-fit: {written: none, least: -0.01}, joint-kind: {sides: two}]
        expect: [joint-state: {state: fixed}]

  - id: transition-joint
    title: A fit that may be loose or tight is questioned
    source: tolcard's own convention
    when:
      - joint-fit: {joint: $joint, written: none, least: $least, most: $most}
      - joint-kind: {joint: $joint, sides: two}
      - test: $least < 0
      - test: $most > 0
    then:
      - doubtful-joint:
          joint: $joint
          jams: "no"
          why: "the clearance runs from $least to $most, so some parts slip together and others need a press"
          fix: "change the limits, or write 'state: fixed' if that is meant"
    because: It is often a slip fit whose limits overlap by mistake.
    examples:
      - given: [joint-fit: {written: none, least: -0.01, most: 0.02}, joint-kind: {sides: two}]
        expect: [doubtful-joint: {jams: "no"}]
      - given: [joint-fit: {written: fixed, least: -0.01, most: 0.02}, joint-kind: {sides: two}]
        never: [doubtful-joint: {}]

  - id: unlike-threads
    title: Threads of different pitch or hand jam
    source: tolcard's own convention
    when:
      - threads: {joint: $joint, alike: "no"}
    then:
      - doubtful-joint: {joint: $joint, jams: "yes", why: the threads differ in pitch or in hand, fix: make them alike}
    because: A screw enters only a nut of its own pitch and hand.
    examples:
      - given: [threads: {alike: "no"}]
        expect: [doubtful-joint: {jams: "yes"}]
      - given: [threads: {alike: "yes"}]
        never: [doubtful-joint: {}]

  - id: jamming-joint
    title: More interference than any press fit takes is a jam
    source: ISO 286-1 for the deviation of zc; taking grade 8 as the coarsest press fit is an estimate
    when:
      - joint-fit: {joint: $joint, written: none, least: $least}
      - joint-kind: {joint: $joint, sides: two}
      - heaviest-fit: {joint: $joint, interference: $limit}
      - test: $least + $limit < -0.000001
    then:
      - doubtful-joint:
          joint: $joint
          jams: "yes"
          why: "the clearance may be $least, and the heaviest press fit of this size, H8/zc8, interferes by only $limit"
          fix: "change the limits, or write 'state: fixed' if that is meant"
    because: No standard fit is that tight, so a press may not put the parts together.
    examples:
      - given: [joint-fit: {written: none, least: -0.11}, joint-kind: {sides: two}, heaviest-fit: {interference: 0.074}]
        expect: [doubtful-joint: {jams: "yes"}]
