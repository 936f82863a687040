source: Jaballi (2009), section 4.5, with the loads that each surface carries
rules:
  - id: fill-basket
    title: A surface whose errors reach the requirement is still to be held
    when:
      # its errors still reach the requirement
      - load: {step: $step, surface: $surface, setup: $setup, steps-back: $setups_from_the_last}
    then:
      - basket: {step: $step, surface: $surface, setup: $setup, steps-back: $setups_from_the_last}
    because: Its displacement changes the result, so some spec must hold it. It leaves when its loads cancel.
    examples:
      - given: [load: {surface: top, setup: 20}]
        expect: [basket: {surface: top, setup: 20}]

  - id: latest-setup-first
    title: Work back from the last setup that makes a surface still to be held
    when:
      # a setup makes a surface that is still to be held
      - basket: {step: $step, setup: $setup, steps-back: $setups_from_the_last}
    choose: {least: $setups_from_the_last, per: $step}
    then:
      - current-setup: {step: $step, setup: $setup}
    because: Its specs pass loads only to surfaces that exist by then, so the transfer comes to an end.
    examples:
      - given: [basket: {surface: base, setup: 10, steps-back: 1}, basket: {surface: top, setup: 20, steps-back: 0}]
        expect: [current-setup: {setup: 20}]
        never: [current-setup: {setup: 10}]

  - id: any-surface-next
    title: Any such surface of that setup may be toleranced next
    when:
      - current-setup: {step: $step, setup: $setup}  # this setup's card is being written
      - basket: {step: $step, surface: $surface, setup: $setup}  # that setup makes it, and it is still to be held
    then:
      - next-surface: {step: $step, surface: $surface}
    because: Of two surfaces cut together, the one to tolerance is the one that costs less, and that is measured.
    examples:
      - given:
          - basket: {surface: base, setup: 10, steps-back: 1}
          - basket: {surface: top, setup: 20}
          - basket: {surface: pad, setup: 20}
        expect: [next-surface: {surface: top}, next-surface: {surface: pad}]
        never: [next-surface: {surface: base}]

  - id: free-motion-stops-transfer
    title: What depends on a motion that the fixture leaves free cannot be transferred
    when:
      # the requirement depends on a motion that nothing stops
      - free-motion: {step: $step, setup: $setup, motion: $motion}
    then:
      - untransferable: {step: $step, why: setup $setup leaves the $motion free}
    because: The part may sit anywhere along that motion, and no spec of the setup can make up for it.
    examples:
      - given: [free-motion: {setup: 20, motion: rotation about x}]
        expect: [untransferable: {why: setup 20 leaves the rotation about x free}]

  - id: force-needs-position
    title: A surface whose place matters needs a position
    when:
      - next-surface: {step: $step, surface: $surface}  # it is this surface's turn for a spec
      - load: {step: $step, surface: $surface, force: "yes"}  # where it lies matters
    then:
      - needs: {step: $step, surface: $surface, nature: position}
    because: Where the surface lies matters, and not only how it leans.
    examples:
      - given: [next-surface: {}, load: {force: "yes"}]
        expect: [needs: {nature: position}]

  - id: moment-needs-orientation
    title: A surface whose lean alone matters needs an orientation
    when:
      - next-surface: {step: $step, surface: $surface}  # it is this surface's turn for a spec
      - load: {step: $step, surface: $surface, force: "no"}  # only how it leans matters
    then:
      - needs: {step: $step, surface: $surface, nature: orientation}
    because: Only how the surface leans matters, and that is easier to hold than where it lies.
    examples:
      - given: [next-surface: {}, load: {force: "no"}]
        expect: [needs: {nature: orientation}]
