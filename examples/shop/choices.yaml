# Which datums and which symbols this shop wants on its cards.
source: Example shop, inspection practice
rules:
  - id: no-small-primary
    title: No face under 400 mm² is a primary datum
    when:
      - project: {units: mm}
      - candidate: {id: $candidate, primary: $face}
      - surface: {name: $face, type: plane, area: $area}
      - test: $area < 400
    then:
      - rejected: {candidate: $candidate, why: $face has only $area mm² to rest on}
    because: A part rocks on a small face, so no two inspectors read it alike.
    examples:
      - given: [project: {units: mm}, candidate: {id: c, primary: pad}, surface: {name: pad, type: plane, area: 300}]
        expect: [rejected: {candidate: c}]
      - given: [project: {units: mm}, candidate: {id: c, primary: base}, surface: {name: base, type: plane, area: 900}]
        never: [rejected: {}]

  - id: drawing-datums-first
    title: The drawing's primary datum is preferred, at a cost of up to 10 %
    when:
      - datum: {surface: $surface, rank: 1}
      - candidate: {id: $candidate, primary: $surface}
      - standing: {candidate: $candidate, extra-cost: $extra}
      - test: $extra <= 0.10
    then:
      - favoured: {candidate: $candidate, why: $surface is a primary datum of the drawing}
    because: The inspector already has a fixture for it.
    examples:
      - given: [datum: {surface: A, rank: 1}, candidate: {primary: A}, standing: {extra-cost: 0.08}]
        expect: [favoured: {}]
      - given: [datum: {surface: A, rank: 1}, candidate: {primary: A}, standing: {extra-cost: 0.2}]
        never: [favoured: {}]

  - id: runout-on-lathes
    title: On a lathe, a run-out takes the place of a coaxiality
    when:
      - setup: {id: $setup, kind: lathe}
      - draft: {id: $draft, setup: $setup, of: $surface, members: 1, nature: position, drawn: none}
      - template: {draft: $draft, name: $template, characteristic: coaxiality}
    then:
      - spec: {draft: $draft, setup: $setup, type: runout, of: $surface, template: $template}
    because: The operator can read it with a dial gauge, with the part still in the machine.
    examples:
      - given:
          - setup: {kind: lathe}
          - draft: {members: 1, nature: position, drawn: none}
          - template: {characteristic: coaxiality}
        expect: [spec: {type: runout}]

  # Made with `tolcard rules copy template-1-6`, and then edited.
  - id: profile-in-a-full-frame
    replaces: template-1-6
    title: In a full datum frame, a face is located by a profile
    when:
      - pairing: {draft: $draft, datum-class: complex, class: planar, relation: $relation}
    then:
      - template: {draft: $draft, name: 1-6/$relation, characteristic: profile, boxed: [lengths, angles, rest]}
    because: Our measuring programs keep position for holes and slots.
    examples:
      - given: [pairing: {datum-class: complex, class: planar, relation: parallel}]
        expect: [template: {characteristic: profile}]

  # With `style: limits`, it does the reverse.
  - id: frames-for-the-cmm
    title: Where a CMM does the checking, frames take the place of limits
    when:
      - setup-attribute: {setup: $setup, name: inspection, value: CMM}
    then:
      - card-style: {setup: $setup, style: frames}
    because: The programmer can copy a frame as it stands.
    examples:
      - given: [setup-attribute: {setup: 20, name: inspection, value: CMM}]
        expect: [card-style: {setup: 20, style: frames}]
