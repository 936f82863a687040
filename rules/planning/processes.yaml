# The draft plan: which surfaces stay raw, and the process and machine for the others.
source: tolcard, docs/planning.md; the limits are estimates
rules:
  - id: raw-as-before
    title: What the former plan left raw stays raw, unless the drawing names it
    when:
      - piece: {surface: $surface, was: raw, named: "no", in-model: ["no", none]}
    then:
      - left-raw: {surface: $surface}
    because: The planner has said what the blank is.
    examples:
      - given: [piece: {was: raw, named: "no", in-model: none}]
        expect: [left-raw: {}]

  - id: raw-outside-the-model
    title: A surface outside the CAD model is the blank's
    when:
      - piece: {surface: $surface, in-model: "no", named: "no"}
    then:
      - left-raw: {surface: $surface}
    because: The model is the finished part.
    examples:
      - given: [piece: {in-model: "no", named: "no"}]
        expect: [left-raw: {}]

  - id: raw-if-unnamed
    title: An outermost surface that the drawing does not name stays raw
    when:
      - piece: {surface: $surface, state: only, named: "no", outermost: "yes", in-model: none, was: none}
    then:
      - left-raw: {surface: $surface}
    because: A typed project lists such a surface to hold the part by.
    examples:
      - given: [piece: {state: only, named: "no", outermost: "yes", in-model: none, was: none}]
        expect: [left-raw: {}]

  - id: raw-first-state
    title: The first state of an outermost surface is the blank's
    when:
      - piece: {surface: $surface, state: first, outermost: "yes", was: none}
    then:
      - left-raw: {surface: $surface}
    because: Nothing else stands there before the first cut.
    examples:
      - given: [piece: {state: first, outermost: "yes", was: none}]
        expect: [left-raw: {}]

  - id: grind-a-fine-shaft
    title: A turned diameter of IT6 or finer is ground
    when:
      - finish: {surface: $surface, type: cylinder, internal: "no", turns: "yes", grade: [1, 2, 3, 4, 5, 6]}
    then:
      - planned-process: {surface: $surface, process: grinding}
    because: A lathe holds IT7 in routine work.
    examples:
      - given: [finish: {type: cylinder, internal: "no", turns: "yes", grade: 6}]
        expect: [planned-process: {process: grinding}]

  - id: grindable
    title: A turned diameter or a face can be ground
    when:
      - finish: {surface: $surface, type: $type, internal: "no", turns: $turns}
      - grinder-takes: {type: $type, turns: $turns}
    then:
      - can-be-ground: {surface: $surface}
    because: A wheel reaches it.
    examples:
      - given: [finish: {type: plane, internal: "no", turns: "no"}, drawing-to-plan: {}]
        expect: [can-be-ground: {}]

  - id: what-grinders-take
    title: Grinders take faces, and diameters on the part's axis
    when:
      - drawing-to-plan: {}
    then:
      - grinder-takes: {type: plane, turns: "no"}
      - grinder-takes: {type: plane, turns: "yes"}
      - grinder-takes: {type: cylinder, turns: "yes"}
    because: Anything else needs a jig grinder.
    examples:
      - given: [drawing-to-plan: {}]
        expect: [grinder-takes: {type: plane}]

  - id: grind-for-form
    title: A surface with a form of 0.005 mm or less is ground
    when:
      - finish: {surface: $surface, form: $form}
      - can-be-ground: {surface: $surface}
      - test: $form <= 0.005
    then:
      - planned-process: {surface: $surface, process: grinding}
    because: A cutting tool leaves about that much.
    examples:
      - given: [finish: {form: 0.004}, can-be-ground: {}]
        expect: [planned-process: {process: grinding}]

  - id: grind-for-roughness
    title: A surface of Ra 0.4 or finer is ground
    when:
      - finish: {surface: $surface, roughness: $ra}
      - can-be-ground: {surface: $surface}
      - test: $ra > 0
      - test: $ra <= 0.4
    then:
      - planned-process: {surface: $surface, process: grinding}
    because: Turning and milling seldom do better than Ra 0.8.
    examples:
      - given: [finish: {roughness: 0.4}, can-be-ground: {}]
        expect: [planned-process: {process: grinding}]

  - id: grind-with-the-rest
    title: A turned surface with an earlier state is ground with the others
    when:
      - finish: {surface: $other, turns: "yes"}
      - planned-process: {surface: $other, process: grinding}
      - finish: {surface: $surface, turns: "yes", cuts: $cuts}
      - can-be-ground: {surface: $surface}
      - test: $cuts > 1
    then:
      - planned-process: {surface: $surface, process: grinding}
    because: The file leaves stock on it, and one clamping keeps it true to them.
    examples:
      - given: [finish: {turns: "yes", cuts: 2}, can-be-ground: {}, finish: {surface: a, turns: "yes"}, planned-process: {surface: a, process: grinding}]
        expect: [planned-process: {surface: "-"}]

  - id: fine-bore-for-roughness
    title: A bore of Ra 0.4 or finer is fine bored
    when:
      - finish: {surface: $surface, type: cylinder, internal: "yes", roughness: $ra}
      - test: $ra > 0
      - test: $ra <= 0.4
    then:
      - planned-process: {surface: $surface, process: fine-boring}
    because: A reamer or a plain boring bar leaves about Ra 0.8.
    examples:
      - given: [finish: {type: cylinder, internal: "yes", roughness: 0.4}]
        expect: [planned-process: {process: fine-boring}]

  - id: turn-before-grinding
    title: A surface is semi-finish turned before it is ground
    when:
      - finish: {surface: $surface, turns: "yes"}
      - planned-process: {surface: $surface, process: grinding}
    then:
      - before-grinding: {surface: $surface, process: semi-finish-turning}
    because: A roughing cut would leave the wheel too much to take off.
    examples:
      - given: [finish: {turns: "yes"}, planned-process: {process: grinding}]
        expect: [before-grinding: {}]

  - id: mill-before-grinding
    title: A face is semi-finish milled before it is ground
    when:
      - finish: {surface: $surface, turns: "no"}
      - planned-process: {surface: $surface, process: grinding}
    then:
      - before-grinding: {surface: $surface, process: semi-finish-milling}
    because: A roughing cut would leave the wheel too much to take off.
    examples:
      - given: [finish: {turns: "no"}, planned-process: {process: grinding}]
        expect: [before-grinding: {}]

  - id: turn-on-the-blanks-machine
    title: The turning is done first
    when:
      - stage: {setup: $setup, name: turning}
      - blank: {machine: $machine}
    then:
      - machine-for: {setup: $setup, machine: $machine}
    because: The diameters then centre the part for whatever follows.
    examples:
      - given: [stage: {name: turning}, blank: {shape: bar, machine: Lathe}]
        expect: [machine-for: {machine: Lathe}]

  - id: centre-on-its-machine
    title: Both ends are faced and centred in one clamping
    when:
      - stage: {setup: $setup, name: centring}
      - centred-first: {machine: $machine}
    then:
      - machine-for: {setup: $setup, machine: $machine}
    because: The two centre holes then lie on one line.
    examples:
      - given: [stage: {name: centring}, centred-first: {}]
        expect: [machine-for: {}]

  - id: mill-a-block
    title: A block is milled
    when:
      - stage: {setup: $setup, name: milling}
      - blank: {shape: block, machine: $machine}
    then:
      - machine-for: {setup: $setup, machine: $machine}
    because: One machine then makes its faces and its holes.
    examples:
      - given: [stage: {name: milling}, blank: {shape: block, machine: Mill}]
        expect: [machine-for: {machine: Mill}]

  - id: mill-after-turning
    title: A turned part is milled afterwards
    when:
      - stage: {setup: $setup, name: milling}
      - blank: {shape: bar}
    then:
      - machine-for: {setup: $setup, machine: Machining centre}
    because: A flat or a cross hole would break the turning tool's cut.
    examples:
      - given: [stage: {name: milling}, blank: {shape: bar}]
        expect: [machine-for: {machine: Machining centre}]

  - id: grind-round-last
    title: Turned surfaces are ground last, on a cylindrical grinder
    when:
      - stage: {setup: $setup, name: grinding, spindle: "yes"}
    then:
      - machine-for: {setup: $setup, machine: Cylindrical grinder}
    because: No later clamping can then mark them.
    examples:
      - given: [stage: {name: grinding, spindle: "yes"}]
        expect: [machine-for: {}]

  - id: grind-flat-last
    title: Faces are ground last, on a surface grinder
    when:
      - stage: {setup: $setup, name: grinding, spindle: "no"}
    then:
      - machine-for: {setup: $setup, machine: Surface grinder}
    because: No later clamping can then mark them.
    examples:
      - given: [stage: {name: grinding, spindle: "no"}]
        expect: [machine-for: {}]
