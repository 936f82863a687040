# The draft plan: what is cut in one clamping.
source: tolcard, docs/planning.md; the limits are estimates
rules:
  - id: one-feature-one-clamping
    title: A groove, a slot or a stepped hole is cut in one clamping
    when:
      - tie: {surface: $surface, with: $other, by: [groove, hole, slot]}
    then:
      - kept-together: {surface: $surface, with: $other, rank: 0}
    because: One tool makes it, or several on one spot.
    examples:
      - given: [tie: {by: groove}]
        expect: [kept-together: {rank: 0}]

  - id: tight-ties-first
    title: Surfaces are cut with their datums, those of the tightest tolerance first
    when:
      - tie: {surface: $surface, with: $other, by: tolerance, tolerance: $tolerance}
    then:
      - kept-together: {surface: $surface, with: $other, rank: 1 + $tolerance}
    because: No fixture then comes between them.
    examples:
      - given: [tie: {by: tolerance, tolerance: 0.5}]
        expect: [kept-together: {rank: 1.5}]

  - id: pattern-in-one-clamping
    title: A pattern is cut in one clamping
    when:
      - tie: {surface: $surface, with: $other, by: pattern}
    then:
      - kept-together: {surface: $surface, with: $other, rank: 0.5}
    because: Its members take the same tool, and keep their spacing.
    examples:
      - given: [tie: {by: pattern}]
        expect: [kept-together: {rank: 0.5}]

  - id: cut-on-its-own-datums
    title: A surface with a datum at Ⓛ is cut with its datums, or located on them
    when:
      - tie: {surface: $surface, with: $other, by: datum-at-least}
    then:
      - kept-together: {surface: $surface, with: $other, rank: -1}
    because: Such a tolerance cannot be transferred.
    examples:
      - given: [tie: {by: datum-at-least}]
        expect: [kept-together: {rank: -1}]

  - id: part-off
    title: A plain back end is made by parting off
    when:
      - back-end: {faces: [0, 1], bores: 0, depth: $depth, zone: $zone, diameter: $diameter, overhang: $overhang}
      - test: $depth <= 2
      - test: $zone >= 0.2
      - test: $diameter <= 65
      - test: $overhang >= 10
    then:
      - parted-off: {diameter: $diameter}
    because: The bar goes through the spindle, and the parting tool saves a second chucking.
    examples:
      - given: [back-end: {faces: 1, zone: 1, diameter: 20, overhang: 20}]
        expect: [parted-off: {}]

  - id: fewest-clampings
    title: The part is clamped as few times as the machine's axes allow
    when:
      - plan-style: {one-visit: "yes", axes: $axes}
    then:
      - fewest-clampings: {axes: $axes}
    because: Each clamping costs time, and adds its error to every tolerance that spans it.
    examples:
      - given: [plan-style: {one-visit: "yes", axes: 3}]
        expect: [fewest-clampings: {}]

  - id: one-visit-to-each-side
    title: A clamping that makes a datum cuts all else that it reaches
    when:
      - fewest-clampings: {}
      - datum-side: {side: $side}
      - cut-from: {surface: $surface, side: $side}
    then:
      - planned-cut: {surface: $surface, phase: datums, side: $side, order: 10}
    because: The part need not come back that way up.
    examples:
      - given: [fewest-clampings: {}, datum-side: {}, cut-from: {}]
        expect: [planned-cut: {phase: datums}]

  - id: centre-first
    title: A part with two centre holes is faced and centred, and then turned in one setup
    when:
      - centre-holes: {}
    then:
      - centred-first: {machine: Facing and centring machine}
    because: All its diameters then share the axis that it is ground on.
    examples:
      - given: [centre-holes: {}]
        expect: [centred-first: {}]
