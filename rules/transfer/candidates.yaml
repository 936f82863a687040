source: Jaballi (2009), section 4.5, with the choice made by measured cost
rules:
  - id: locators-as-datums
    title: The setup's locators may be datums
    when:
      - current-setup: {step: $step, setup: $setup}  # this setup's card is being written
      - locates: {setup: $setup, surface: $surface}  # the part sits on this surface
    then:
      - datum-source: {step: $step, surface: $surface, origin: locator}
    because: The machine cuts from where they put the part.
    examples:
      - given: [current-setup: {setup: 20}, locates: {setup: 20, surface: base}]
        expect: [datum-source: {surface: base, origin: locator}]

  - id: zeros-as-datums
    title: The surfaces that a setup is zeroed on may be datums
    when:
      - current-setup: {step: $step, setup: $setup}  # this setup's card is being written
      - touch-off: {setup: $setup, surface: $surface}  # the tools are zeroed on this surface
    then:
      - datum-source: {step: $step, surface: $surface, origin: locator}
    because: The machine cuts from where the tool or the probe found them.
    examples:
      - given: [current-setup: {setup: 20}, touch-off: {setup: 20, surface: end}]
        expect: [datum-source: {surface: end, origin: locator}]

  - id: cut-together-as-datums
    title: Surfaces of the chain that are cut in the same setup may be datums
    when:
      - current-setup: {step: $step, setup: $setup}  # this setup's card is being written
      - basket: {step: $step, surface: $surface, setup: $setup}  # that setup makes it, and it is still to be held
    then:
      - datum-source: {step: $step, surface: $surface, origin: cut-together}
    because: Relating them to each other keeps the fixture's error out of the chain.
    examples:
      - given: [basket: {surface: pad, setup: 10}]
        expect: [datum-source: {surface: pad, origin: cut-together}]

  - id: reject-swinging-zone
    title: A zone that its datums let swing is rejected
    when:
      - candidate: {id: $candidate, swings: "yes"}  # its datums leave the zone free to turn
    then:
      - rejected: {candidate: $candidate, why: its datums do not fix the direction of its zone}
    because: The inspector could turn the zone until any surface fitted in it.
    source: tolcard
    examples:
      - given: [candidate: {id: c1, swings: "yes"}]
        expect: [rejected: {candidate: c1}]

  - id: pair-needs-long-lever
    title: An orientation is added to a position only against a long lever
    when:
      - candidate: {id: $candidate, paired: "yes", lever: $lever}  # it is a position with an orientation beside it
      - test: $lever < 1.5
    then:
      - rejected: {candidate: $candidate, why: a lever of $lever does not call for a second spec}
    because: Every further spec is one more thing to measure.
    source: tolcard
    examples:
      - given: [candidate: {paired: "yes", lever: 1.2, angle-ratio: 0.3, saving: 0.1}]
        expect: [rejected: {}]
      - given: [candidate: {paired: "yes", lever: 4, angle-ratio: 0.3, saving: 0.1}]
        never: [rejected: {}]

  - id: pair-needs-better-angles
    title: An orientation is added to a position only if the process holds it clearly tighter
    when:
      # the orientation's value over the position's
      - candidate: {id: $candidate, paired: "yes", angle-ratio: $orientation_over_position}
      - test: $orientation_over_position > 0.8
    then:
      - rejected: {candidate: $candidate, why: the setup holds the angle hardly better than the position}
    because: An orientation nearly as wide as the position says nothing new.
    source: tolcard
    examples:
      - given: [candidate: {paired: "yes", lever: 4, angle-ratio: 0.9, saving: 0.1}]
        expect: [rejected: {}]

  - id: pair-needs-saving
    title: An orientation is added to a position only if it saves 3 % or more
    when:
      # the share of tolerance that the orientation saves
      - candidate: {id: $candidate, paired: "yes", saving: $share_saved}
      - test: $share_saved < 0.03
    then:
      - rejected: {candidate: $candidate, why: a second spec would save next to nothing}
    because: Every further spec is one more thing to measure.
    source: tolcard
    examples:
      - given: [candidate: {paired: "yes", lever: 4, angle-ratio: 0.3, saving: 0.01}]
        expect: [rejected: {}]

  - id: reject-forbidden-datum
    title: A candidate with a forbidden datum is rejected
    when:
      - forbidden-datum: {setup: $setup, surface: $surface, why: $why}
      - candidate: {id: $candidate, setup: $setup, datums: $datums}
      - test: $surface in $datums
    then:
      - rejected: {candidate: $candidate, why: $why}
    because: The shop knows which surfaces it cannot measure from.
    source: tolcard
    examples:
      - given: [forbidden-datum: {surface: pad, why: too small}, candidate: {datums: [base, pad]}]
        expect: [rejected: {why: too small}]

  - id: favour-preferred-datum
    title: A candidate with a preferred datum is favoured
    when:
      - preferred-datum: {setup: $setup, surface: $surface, why: $why}
      - candidate: {id: $candidate, setup: $setup, datums: $datums}
      - test: $surface in $datums
    then:
      - favoured: {candidate: $candidate, why: $why}
    because: The shop may have a gauge or a habit that is worth some tolerance.
    source: tolcard
    examples:
      - given: [preferred-datum: {surface: base, why: gauge}, candidate: {datums: [base]}]
        expect: [favoured: {why: gauge}]

  - id: eligible-candidate
    title: A candidate that is not rejected is eligible
    when:
      - standing: {candidate: $candidate, step: $step}  # it has been costed beside its rivals
      - not: {rejected: {candidate: $candidate}}
      - not: {last-resort: {candidate: $candidate}}
    then:
      - eligible: {candidate: $candidate, step: $step, precedence: 1}
    because: It carries the loads, and its setup alone decides it.
    examples:
      - given: [standing: {candidate: c1}, standing: {candidate: c2}, rejected: {candidate: c2}]
        expect: [eligible: {candidate: c1}]
        never: [eligible: {candidate: c2}]

  - id: avoid-what-is-cut-away
    title: A datum that the setup itself cuts away is a last resort
    when:
      - cut-away: {setup: $setup, surface: $surface}
      - candidate: {id: $candidate, setup: $setup, datums: $datums}
      - test: $surface in $datums
    then:
      - last-resort: {candidate: $candidate}
    because: It is gone by the time that the part can be measured.
    source: tolcard, docs/cards.md
    examples:
      - given: [cut-away: {surface: raw}, candidate: {id: c1, datums: [raw]}]
        expect: [last-resort: {candidate: c1}]

  - id: last-resort-comes-last
    title: A last resort is eligible after all the others
    when:
      - standing: {candidate: $candidate, step: $step}  # it has been costed beside its rivals
      - last-resort: {candidate: $candidate}
      - not: {rejected: {candidate: $candidate}}
    then:
      - eligible: {candidate: $candidate, step: $step, precedence: 2}
    because: A spec that only the machine can hold is better than none.
    source: tolcard, docs/cards.md
    examples:
      - given: [standing: {candidate: c1}, standing: {candidate: c2, excess: 9}, last-resort: {candidate: c1}]
        expect: [chosen: {candidate: c2}]

  - id: favoured-candidate-first
    title: A favoured candidate comes first
    when:
      - standing: {candidate: $candidate, step: $step}  # it has been costed beside its rivals
      - favoured: {candidate: $candidate}
      - not: {rejected: {candidate: $candidate}}
    then:
      - eligible: {candidate: $candidate, step: $step, precedence: 0}
    because: A preference outranks cost, but not a rejection.
    source: tolcard
    examples:
      - given: [standing: {candidate: c1}, standing: {candidate: c2, excess: 9}, favoured: {candidate: c2}]
        expect: [chosen: {candidate: c2}]

  - id: choose-cheapest
    title: The cheapest eligible candidate is chosen
    when:
      - eligible: {candidate: $candidate, step: $step, precedence: $precedence}  # favoured ones come first
      - standing: {candidate: $candidate, excess: $extra_cost, left: $surfaces_left, turn: $place_in_fixture}
    choose: {least: [$precedence, $extra_cost, $surfaces_left, $place_in_fixture], per: $step}
    then:
      - chosen: {step: $step, candidate: $candidate}
    because: >-
      It wastes least of the drawing's tolerance. Among equals, the one that leaves fewest surfaces in the
      basket wins, and then the toleranced surface on the fixture's own datums.
    examples:
      - given: [standing: {candidate: c1, excess: 5}, standing: {candidate: c2, excess: 0, turn: 1}]
        expect: [chosen: {candidate: c2}]
        never: [chosen: {candidate: c1}]

  - id: keep-losers
    title: The other candidates lose
    when:
      - chosen: {step: $step, candidate: $winner}
      - candidate: {id: $winner, cost: $winning_cost}
      - candidate: {id: $candidate, step: $step, cost: $cost}
      - test: $candidate != $winner
    then:
      - loser: {step: $step, candidate: $candidate, cost: $cost, winning-cost: $winning_cost}
    because: An auditor will ask what else was considered.
    source: tolcard
    examples:
      - given: [chosen: {candidate: c1}, candidate: {id: c1, cost: 0.17}, candidate: {id: c2, cost: 0.19}]
        expect: [loser: {candidate: c2, cost: 0.19, winning-cost: 0.17}]
