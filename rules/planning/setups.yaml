# The draft plan: the blank, the main datums, and which setup cuts each surface.
source: tolcard; the usual order of work, datum surfaces first and then one setup for each side
rules:
  - id: blank-is-bar
    title: A part that is mostly turned is cut from a bar
    when:
      - part-shape: {turned: $turned}
      - test: $turned >= 0.8
    then:
      - blank: {shape: bar, machine: Turning centre}
    because: A lathe makes its outline, and leaves little to mill.
    examples:
      - given: [part-shape: {turned: 0.9}]
        expect: [blank: {shape: bar}]
        never: [blank: {shape: block}]

  - id: round-part-is-bar
    title: A round part is cut from a bar, even with flats, keyways or teeth
    when:
      - part-shape: {round: $round}
      - test: $round >= 0.95
    then:
      - blank: {shape: bar, machine: Turning centre}
    because: A lathe makes its outline, and leaves little to mill.
    examples:
      - given: [part-shape: {round: 0.97}]
        expect: [blank: {shape: bar}]

  - id: blank-is-block
    title: Any other part is cut from a block
    when:
      - part-shape: {}
      - not: {blank: {shape: bar}}
    then:
      - blank: {shape: block, machine: Machining centre}
    because: The model does not say how the part is cast or forged, and a block always has faces to rest on.
    examples:
      - given: [part-shape: {turned: 0.3}]
        expect: [blank: {shape: block}]

  - id: main-frame
    title: The plan is built on the datum system that holds the part best
    when:
      - drawing-frame: {id: $frame, plain: "yes", leaves: $leaves, others: $others, turn: $turn}
    choose: {least: [$leaves, $others, $turn]}
    then:
      - main-frame: {frame: $frame}
    because: What is cut while the part rests on its own datums needs no transfer, so among equals the most used wins.
    examples:
      - given:
          - drawing-frame: {id: A, plain: "yes", leaves: 3, others: 1}
          - drawing-frame: {id: A|B|C, plain: "yes", leaves: 0, others: 4}
          - drawing-frame: {id: D|B|C, plain: "yes", leaves: 0, others: 6}
        expect: [main-frame: {frame: A|B|C}]
        never: [main-frame: {frame: A}, main-frame: {frame: D|B|C}]

  - id: cut-face-on
    title: A face is best cut from in front, and a round surface along its axis
    when:
      - approach: {surface: $surface, side: $side, way: [face-on, along-axis], principal: "yes", clear: $clear, rank: $rank}
      - test: $clear >= 0.9
    then:
      - approach-cost: {surface: $surface, side: $side, cost: 0, rank: $rank}
    because: The end of the tool then sweeps it, or the spindle's own turning makes it.
    examples:
      - given: [approach: {surface: top, side: z, way: face-on, principal: "yes", clear: 1}]
        expect: [cut-from: {surface: top, side: z, cost: 0}]

  - id: drill-along-axis
    title: A slanting hole gets a setup of its own
    when:
      - approach: {surface: $surface, side: $side, way: along-axis, principal: "no", is-hole: "yes", clear: $clear, rank: $rank}
      - test: $clear >= 0.9
    then:
      - approach-cost: {surface: $surface, side: $side, cost: 0, rank: $rank}
    because: A drill or a boring bar can only enter along the axis.
    examples:
      - given: [approach: {side: slant, way: along-axis, principal: "no", is-hole: "yes", clear: 1}]
        expect: [cut-from: {side: slant, cost: 0}]

  - id: cut-with-flank
    title: A wall can be cut with the side of the tool
    when:
      - approach: {surface: $surface, side: $side, way: flank, principal: "yes", clear: $clear, rank: $rank, depth: $depth,
                   share: $share}
      - test: $clear >= 0.9
      - test: min($depth / 55, $share / 0.25) <= 1  # 55 mm deep, or a quarter of a large part
    then:
      - approach-cost: {surface: $surface, side: $side, cost: 0, rank: $rank}
    because: Cutting it with the floor beside it saves turning the part.
    examples:
      - given:
          - approach: {side: z, way: flank, principal: "yes", clear: 1, rank: 0}
          - approach: {side: x, way: face-on, principal: "yes", clear: 1, rank: 3}
        expect: [cut-from: {side: z}]
        never: [cut-from: {side: x}]

  - id: cut-slanting
    title: A slope or a blend can be cut from any side that sees it
    when:
      - approach: {surface: $surface, side: $side, way: slanting, is-hole: "no", principal: "yes", clear: $clear, rank: $rank}
      - test: $clear >= 0.9
    then:
      - approach-cost: {surface: $surface, side: $side, cost: 1, rank: $rank}
    because: A ball or form cutter is slower than tilting the part, but needs no further setup.
    examples:
      - given: [approach: {side: z, way: slanting, is-hole: "no", principal: "yes", clear: 1}]
        expect: [cut-from: {side: z, cost: 1}]

  - id: cut-a-deep-wall
    title: A deep wall is cut from beside only if no side faces it
    when:
      - approach: {surface: $surface, side: $side, way: flank, principal: "yes", clear: $clear, rank: $rank}
      - test: $clear >= 0.9
    then:
      - approach-cost: {surface: $surface, side: $side, cost: 1.5, rank: $rank}
    because: A long cutter bends.
    examples:
      - given: [approach: {way: flank, principal: "yes", clear: 1, depth: 90, share: 1}]
        expect: [approach-cost: {cost: 1.5}]

  - id: cut-a-groove
    title: A groove is turned from either end
    when:
      - approach: {surface: $surface, side: $side, turned: recessed, rank: $rank}
    then:
      - approach-cost: {surface: $surface, side: $side, cost: 1, rank: $rank}
    because: A grooving tool goes in from the side.
    examples:
      - given: [approach: {turned: recessed}]
        expect: [approach-cost: {cost: 1}]

  - id: cut-hidden
    title: A hidden surface goes with the busiest side that could face it
    when:
      - approach: {surface: $surface, side: $side, way: [face-on, along-axis, flank], rank: $rank}
    then:
      - approach-cost: {surface: $surface, side: $side, cost: 2, rank: $rank}
    because: A grooving or back-facing tool may still get there, and the draft must cut it somewhere.
    examples:
      - given: [approach: {surface: groove, way: along-axis, clear: 0}]
        expect: [cut-from: {surface: groove, cost: 2}]

  - id: cut-anyhow
    title: Failing that, it goes with the busiest side
    when:
      - approach: {surface: $surface, side: $side, way: slanting, principal: "yes", rank: $rank}
    then:
      - approach-cost: {surface: $surface, side: $side, cost: 3, rank: $rank}
    because: Left out, it would count as a surface of the blank.
    examples:
      - given: [approach: {surface: ball, way: slanting, principal: "yes", clear: 0.5}]
        expect: [cut-from: {surface: ball, cost: 3}]

  - id: choose-side
    title: Each surface is cut from its easiest side
    when:
      - approach-cost: {surface: $surface, side: $side, cost: $cost, rank: $rank}
    choose: {least: [$cost, $rank], per: $surface}
    then:
      - cut-from: {surface: $surface, side: $side, cost: $cost, rank: $rank}
    because: Among equals, the side that most surfaces face keeps the setups few.
    examples:
      - given: [approach-cost: {side: x, cost: 1, rank: 0}, approach-cost: {side: z, cost: 0, rank: 2}]
        expect: [cut-from: {side: z}]
        never: [cut-from: {side: x}]

  - id: side-will-do
    title: A side will do if it is no harder than a ball cutter's work, or than the easiest
    when:
      - cut-from: {surface: $surface, cost: $least}
      - approach-cost: {surface: $surface, side: $side, cost: $cost}
      - test: $cost <= max($least, 1)
    then:
      - possible-side: {surface: $surface, side: $side, cost: $cost}
    because: A slower cut costs less than another clamping.
    examples:
      - given: [approach-cost: {side: a, cost: 0}, approach-cost: {side: b, cost: 1}]
        expect: [possible-side: {side: b}]

  - id: flag-hidden
    title: A surface that no side sees whole is pointed out
    when:
      - cut-from: {surface: $surface, cost: $cost}
      - test: $cost >= 2
    then:
      - out-of-reach: {surface: $surface}
    because: Only the planner knows whether it takes a special tool, a second cut or a core.
    examples:
      - given: [approach-cost: {surface: groove, cost: 2}]
        expect: [out-of-reach: {surface: groove}]

  - id: datums-first
    title: The main datums are cut first, in their order of precedence
    when:
      - main-frame: {frame: $frame}
      - frame-surface: {frame: $frame, surface: $surface, rank: $rank}
      - cut-from: {surface: $surface, side: $side}
    then:
      - planned-cut: {surface: $surface, phase: datums, side: $side, order: $rank}
      - datum-side: {side: $side}
    because: Every later setup can then rest on them.
    examples:
      - given: [main-frame: {frame: A}, frame-surface: {frame: A, surface: base, rank: 1}, cut-from: {surface: base}]
        expect: [planned-cut: {surface: base, phase: datums, order: 1}]
        never: [planned-cut: {surface: base, phase: features}]

  - id: split-datums
    title: Datums cut from two sides take two setups
    when:
      - datum-side: {side: $side}
      - datum-side: {side: $other}
      - test: $side != $other
    then:
      - split-datums: {side: $side}
    because: The part has to be turned between them.
    examples:
      - given: [datum-side: {side: x}, datum-side: {side: z}]
        expect: [split-datums: {side: x}, split-datums: {side: z}]

  - id: cut-with-datums
    title: If one setup makes all the main datums, it cuts the rest of that side too
    when:
      - datum-side: {side: $side}
      - not: {split-datums: {side: $side}}
      - cut-from: {surface: $surface, side: $side}
    then:
      - planned-cut: {surface: $surface, phase: datums, side: $side, order: 10}
    because: No fixture then comes between those surfaces and their datums.
    examples:
      - given: [datum-side: {side: z}, cut-from: {surface: pad, side: z}]
        expect: [planned-cut: {surface: pad, phase: datums}]
      - given: [datum-side: {side: z}, datum-side: {side: x}, cut-from: {surface: pad, side: z}]
        expect: [planned-cut: {surface: pad, phase: features}]

  - id: features-by-side
    title: The other surfaces are cut side by side, the busiest first
    when:
      - cut-from: {surface: $surface, side: $side, rank: $rank}
      - not: {planned-cut: {surface: $surface, phase: datums}}
    then:
      - planned-cut: {surface: $surface, phase: features, side: $side, order: $rank}
    because: Surfaces cut in one setup keep the fixture's error out of their relation.
    examples:
      - given: [cut-from: {surface: pad, side: z, rank: 2}]
        expect: [planned-cut: {surface: pad, phase: features, side: z, order: 2}]
