# The draft plan: what each setup locates on, one locator at a time.
source: tolcard; six-point location, on the drawing's datums where they can be touched
rules:
  - id: rest-on-datum
    title: A setup locates on the drawing's datums, in their order
    when:
      - rest-option: {step: $step, place: $place, surface: $surface, origin: datum, rank: $rank, faces: [table, sideways]}
      - test: $rank <= $place
      - not: {poor-seat: {step: $step, surface: $surface}}
    then:
      - rest-cost: {step: $step, surface: $surface, cost: 0, smaller: $rank}
    because: The cuts then need no transfer. A datum that faces the tool cannot also rest on the fixture.
    examples:
      - given: [rest-option: {place: 1, surface: A, origin: datum, rank: 1, faces: table}]
        expect: [rest-on: {surface: A}]
      - given: [rest-option: {place: 1, surface: A, origin: datum, rank: 1, faces: tool}]
        never: [rest-on: {surface: A}]
      - given: [rest-option: {place: 1, surface: B, origin: datum, rank: 2, faces: sideways}]
        never: [rest-on: {surface: B}]

  - id: rest-on-machined
    title: Failing a datum, it locates on a large face that is already cut
    when:
      - rest-option: {step: $step, surface: $surface, origin: machined, faces: [table, sideways], smaller: $smaller}
      - test: $smaller <= 20
    then:
      - rest-cost: {step: $step, surface: $surface, cost: 1, smaller: $smaller}
    because: A cut face seats better than a raw one, and its own place is known.
    examples:
      - given:
          - rest-option: {surface: top, origin: machined, faces: table, smaller: 2}
          - rest-option: {surface: raw, origin: blank, faces: table, smaller: 1}
        expect: [rest-on: {surface: top}]
        never: [rest-on: {surface: raw}]

  - id: rest-on-blank
    title: Failing that, it locates on what is left of the blank
    when:
      - rest-option: {step: $step, surface: $surface, origin: blank, faces: [table, sideways], smaller: $smaller}
    then:
      - rest-cost: {step: $step, surface: $surface, cost: 2, smaller: $smaller}
    because: The first setup has nothing else.
    examples:
      - given: [rest-option: {surface: raw, origin: blank, faces: table}]
        expect: [rest-on: {surface: raw}]

  - id: rest-on-what-stays
    title: A face of the blank that the setup does not cut away comes first
    when:
      - rest-option: {step: $step, surface: $surface, smaller: $smaller, origin: blank, faces: [table, sideways], recut: "no"}
    then:
      - rest-cost: {step: $step, surface: $surface, cost: 1.8, smaller: $smaller}
    because: No cutter can pass between a face and its stop.
    examples:
      - given: [rest-option: {origin: blank, faces: sideways, recut: "no"}]
        expect: [rest-cost: {cost: 1.8}]

  - id: rest-on-listed-blank
    title: Of those, the faces that the file lists come first
    when:
      - rest-option: {step: $step, surface: $surface, smaller: $smaller, origin: blank, faces: [table, sideways], recut: "no",
                      listed: "yes"}
    then:
      - rest-cost: {step: $step, surface: $surface, cost: 1.7, smaller: $smaller}
    because: The planner has put them there to hold the part by.
    examples:
      - given: [rest-option: {origin: blank, faces: sideways, recut: "no", listed: "yes"}]
        expect: [rest-cost: {cost: 1.7}]

  - id: seat-opposite-tool
    title: The blank is seated on the side away from the tool, unless that side is small
    when:
      - rest-option: {step: $step, place: 1, surface: $surface, origin: blank, faces: table, smaller: $smaller}
      - test: $smaller <= 4
    then:
      - rest-cost: {step: $step, surface: $surface, cost: 1.5, smaller: $smaller}
    because: The cut then presses the part onto its seat.
    examples:
      - given:
          - rest-option: {place: 1, surface: under, origin: blank, faces: table, smaller: 2}
          - rest-option: {place: 1, surface: side, origin: blank, faces: sideways, smaller: 1}
        expect: [rest-on: {surface: under}]

  - id: rest-on-small-face
    title: A small cut face is the last resort
    when:
      - rest-option: {step: $step, surface: $surface, origin: machined, faces: [table, sideways], smaller: $smaller}
      - test: $smaller > 20
    then:
      - rest-cost: {step: $step, surface: $surface, cost: 3, smaller: $smaller}
    because: It makes a poor seat, but a motion left free would make a worse one.
    examples:
      - given: [rest-option: {surface: lug, origin: machined, faces: sideways, smaller: 50}]
        expect: [rest-cost: {surface: lug, cost: 3}]

  - id: too-small-to-seat
    title: A datum that is under a twentieth of the part's largest side is no seat
    when:
      - rest-option: {step: $step, surface: $surface, smaller: $smaller, place: 1}
      - test: $smaller > 20
    then:
      - poor-seat: {step: $step, surface: $surface}
    because: The part would tip on it under the cut.
    examples:
      - given: [rest-option: {place: 1, smaller: 30}]
        expect: [poor-seat: {}]

  - id: between-centres
    title: A part with two centre holes is held between them
    when:
      - rest-option: {step: $step, surface: $surface, smaller: $smaller, place: 1, shape: centres}
    then:
      - rest-cost: {step: $step, surface: $surface, cost: -4, smaller: $smaller}
    because: Every setup then turns about the same axis.
    examples:
      - given: [rest-option: {place: 1, shape: centres}]
        expect: [rest-on: {}]

  - id: grip-a-long-diameter
    title: A turned part is gripped by a cut diameter that is at least half as long as it is wide
    when:
      - rest-option: {step: $step, surface: $surface, smaller: $smaller, place: 1, shape: shaft, on-axis: "yes",
                      origin: [datum, machined], recut: "no", slender: $slender, girth: $girth, upright: "no"}
      - test: $slender >= 0.5
      - test: $girth >= 0.3  # A thin stub would not carry the part.
    then:
      - rest-cost: {step: $step, surface: $surface, cost: -3, smaller: $smaller}
    because: Such a length both centres it and keeps it square.
    examples:
      - given: [rest-option: {place: 1, shape: shaft, on-axis: "yes", origin: machined, recut: "no", slender: 1,
                               girth: 1, upright: "no"}]
        expect: [rest-cost: {cost: -3}]

  - id: seat-a-short-part
    title: Failing that, a short part is seated on a cut face, and centred
    when:
      - rest-option: {step: $step, surface: $surface, smaller: $smaller, place: 1, shape: face, on-axis: "yes",
                      origin: [datum, machined], faces: table, tall: $tall}
      - test: $tall <= 1.5
      - not: {poor-seat: {step: $step, surface: $surface}}
    then:
      - rest-cost: {step: $step, surface: $surface, cost: -2, smaller: $smaller}
    because: A short diameter would let it wobble.
    examples:
      - given: [rest-option: {place: 1, shape: face, on-axis: "yes", origin: machined, faces: table}]
        expect: [rest-cost: {cost: -2}]

  - id: run-on-its-own-diameter
    title: Failing that, it runs on any cut diameter, even one that is to be ground
    when:
      - rest-option: {step: $step, surface: $surface, smaller: $smaller, place: 1, shape: shaft, on-axis: "yes",
                      origin: [datum, machined]}
    then:
      - rest-cost: {step: $step, surface: $surface, cost: -1.5, smaller: $smaller}
    because: A raw bar would leave the stock uneven.
    examples:
      - given: [rest-option: {place: 1, shape: shaft, on-axis: "yes", origin: machined, recut: "yes"}]
        expect: [rest-cost: {cost: -1.5}]

  - id: grip-the-bar
    title: Failing that, it is gripped by its bar, or by any diameter
    when:
      - rest-option: {step: $step, surface: $surface, smaller: $smaller, place: 1, shape: [shaft, bore], on-axis: "yes"}
    then:
      - rest-cost: {step: $step, surface: $surface, cost: -1, smaller: $smaller}
    because: A turned part must always be centred.
    examples:
      - given: [rest-option: {place: 1, shape: shaft, on-axis: "yes", origin: blank}]
        expect: [rest-cost: {cost: -1}]

  - id: centre-on-a-diameter
    title: A turned part on its face is centred by a cut diameter
    when:
      - rest-option: {step: $step, surface: $surface, smaller: $smaller, place: 2, shape: shaft, on-axis: "yes",
                      origin: [datum, machined], recut: "no", faces: sideways}
    then:
      - rest-cost: {step: $step, surface: $surface, cost: -3, smaller: $smaller}
    because: Jaws on the outside hold it best.
    examples:
      - given: [rest-option: {place: 2, shape: shaft, on-axis: "yes", origin: machined, recut: "no", faces: sideways}]
        expect: [rest-cost: {cost: -3}]

  - id: centre-anyhow
    title: Failing that, it is centred by its bore, or by any diameter
    when:
      - rest-option: {step: $step, surface: $surface, smaller: $smaller, place: 2, shape: [shaft, bore], on-axis: "yes"}
    then:
      - rest-cost: {step: $step, surface: $surface, cost: -1, smaller: $smaller}
    because: A turned part must always be centred.
    examples:
      - given: [rest-option: {place: 2, shape: bore, on-axis: "yes"}]
        expect: [rest-cost: {cost: -1}]

  - id: choose-rest
    title: The best locator is taken
    when:
      - rest-cost: {step: $step, surface: $surface, cost: $cost, smaller: $smaller}
    choose: {least: [$cost, $smaller], per: $step}
    then:
      - rest-on: {step: $step, surface: $surface}
    because: Among equals, the largest gives the longest base.
    examples:
      - given: [rest-cost: {surface: wide, smaller: 1}, rest-cost: {surface: narrow, smaller: 4}]
        expect: [rest-on: {surface: wide}]
        never: [rest-on: {surface: narrow}]

  - id: held-between-centres
    title: Centre holes take centres
    when:
      - seating: {setup: $setup, layout: centres5}
    then:
      - held-in: {setup: $setup, fixture: between-centres}
    because: They repeat better than any jaws.
    examples:
      - given: [seating: {layout: centres5}]
        expect: [held-in: {}]

  - id: held-in-hard-jaws
    title: A bar is held in a three-jaw chuck
    when:
      - seating: {setup: $setup, layout: [shaft4, shaft4 face1, face3 shaft2], raw: "yes", spindle: "yes"}
    then:
      - held-in: {setup: $setup, fixture: three-jaw-chuck}
    because: Hard jaws bite into a raw skin.
    examples:
      - given: [seating: {layout: shaft4, raw: "yes", spindle: "yes"}]
        expect: [held-in: {}]

  - id: held-in-soft-jaws
    title: A cut diameter is held in soft jaws
    when:
      - seating: {setup: $setup, layout: [shaft4, shaft4 face1, face3 shaft2, face3 bore2], raw: "no", spindle: "yes"}
    then:
      - held-in: {setup: $setup, fixture: soft-jaws}
    because: Bored in place, they run true and do not mark it.
    examples:
      - given: [seating: {layout: shaft4, raw: "no", spindle: "yes"}]
        expect: [held-in: {}]

  - id: held-in-a-v
    title: A shaft is milled in a V-block
    when:
      - seating: {setup: $setup, layout: [shaft4, shaft4 face1], spindle: "no"}
    then:
      - held-in: {setup: $setup, fixture: v-block}
    because: It centres the shaft, and leaves its top free.
    examples:
      - given: [seating: {layout: shaft4, spindle: "no"}]
        expect: [held-in: {}]

  - id: held-in-a-table-chuck
    title: A disc is milled in a chuck on the table
    when:
      - seating: {setup: $setup, layout: face3 shaft2, spindle: "no"}
    then:
      - held-in: {setup: $setup, fixture: soft-jaws}
    because: It centres the disc, and leaves its face free.
    examples:
      - given: [seating: {layout: face3 shaft2, spindle: "no"}]
        expect: [held-in: {}]

  - id: held-on-pins
    title: A face and a hole take a plate with pins
    when:
      - seating: {setup: $setup, layout: face3 bore2, spindle: "no"}
    then:
      - held-in: {setup: $setup, fixture: plane-and-pins}
    because: The part's outside is then left free.
    examples:
      - given: [seating: {layout: face3 bore2, spindle: "no"}]
        expect: [held-in: {}]

  - id: held-in-a-vice
    title: A raw block is held in a vice
    when:
      - seating: {setup: $setup, layout: face3 face2, raw: "yes"}
    then:
      - held-in: {setup: $setup, fixture: vice}
    because: It needs no fixture of its own.
    examples:
      - given: [seating: {layout: face3 face2, raw: "yes"}]
        expect: [held-in: {}]

  - id: held-on-stops
    title: Cut faces are clamped against stops
    when:
      - seating: {setup: $setup, layout: face3 face2, raw: "no"}
    then:
      - held-in: {setup: $setup, fixture: 3-2-1}
    because: Stops repeat better than a vice's jaw, which lifts.
    examples:
      - given: [seating: {layout: face3 face2, raw: "no"}]
        expect: [held-in: {}]

  - id: zero-on-a-datum
    title: A setup is zeroed on a datum that it does not rest on, if a probe can reach it
    when:
      - zero-option: {setup: $setup, surface: $surface, faces: [tool, sideways]}
    then:
      - zero-on: {setup: $setup, surface: $surface}
    because: The errors between that datum and the locators then drop out.
    examples:
      - given: [zero-option: {faces: tool}]
        expect: [zero-on: {}]
