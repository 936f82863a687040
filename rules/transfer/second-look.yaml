# A transfer takes one spec at a time, and gives each surface's loads to one spec. Where that wastes much, all the
# candidates are weighed together.
source: tolcard, docs/values.md
rules:
  - id: second-look
    title: A transfer that wastes 10 % or more gets a second look at its losers
    when:
      # no shop's preference decided it
      - transfer-loss: {goal: $goal, loss: $times_what_the_process_needs, by-cost: "yes", requirements: $requirements}
      - test: $times_what_the_process_needs >= 1.1
      - test: $requirements <= 60
    then:
      - second-look: {goal: $goal, at: losers}
    because: >-
      A candidate that lost alone may win beside another, or by taking only a share of the load. A shop's own
      choice is left as it is, and in a project of more than 60 requirements the search would take too long.
    examples:
      - given: [transfer-loss: {loss: 1.4, by-cost: "yes", requirements: 6}]
        expect: [second-look: {at: losers}]
      - given: [transfer-loss: {loss: 1.05, by-cost: "yes", requirements: 6}]
        never: [second-look: {}]
      - given: [transfer-loss: {loss: 1.4, by-cost: "no", requirements: 6}]
        never: [second-look: {}]
      - given: [transfer-loss: {loss: 1.4, by-cost: "yes", requirements: 200}]
        never: [second-look: {}]

  - id: second-look-by-direction
    title: A second look also tries a round zone one direction at a time
    when:
      - second-look: {goal: $goal, at: losers}
    then:
      - second-look: {goal: $goal, at: directions}
    because: A setup often holds a hole far better one way than the other, and a round zone must allow for the worse.
    examples:
      - given: [second-look: {at: losers}]
        expect: [second-look: {at: directions}]

  - id: second-look-at-tilts
    title: A second look also tries the orientation alone of each position
    when:
      - second-look: {goal: $goal, at: losers}
    then:
      - second-look: {goal: $goal, at: tilts}
    because: The datums that place a surface best need not be those that hold its angle best.
    examples:
      - given: [second-look: {at: losers}]
        expect: [second-look: {at: tilts}]

  - id: second-look-at-spare-datums
    title: Where 20 % or more is wasted, any face or cylinder cut in the same setup is tried as a datum
    when:
      - second-look: {goal: $goal, at: losers}
      # surfaces cut together may be datums
      - transfer-loss: {goal: $goal, loss: $times_what_the_process_needs, self-referencing: "yes"}
      - test: $times_what_the_process_needs >= 1.2
      - surface: {name: $surface, type: [plane, cylinder], raw: "no", described: "yes", finished: "yes"}
    then:
      - spare-datum: {goal: $goal, surface: $surface, among: 3}
    because: >-
      A large surface cut at the same time can pass a tilt on with less leverage than a small one.
      An earlier state may be cut away before it can be measured from.
    examples:
      - given:
          - second-look: {at: losers}
          - transfer-loss: {loss: 1.5, self-referencing: "yes"}
          - surface: {name: pad, type: plane, raw: "no", described: "yes", finished: "yes"}
          - surface: {name: screw, type: thread, raw: "no", described: "yes", finished: "yes"}
          - surface: {name: rough, type: plane, raw: "no", described: "yes", finished: "no"}
        expect: [spare-datum: {surface: pad, among: 3}]
        never: [spare-datum: {surface: screw}, spare-datum: {surface: rough}]

  - id: keep-needed-share
    title: A spec that the others cannot do without keeps its share
    when:
      - load-share: {id: $share, needed: "yes"}  # without this spec, the requirement is not held at all
    then:
      - load-share-kept: {share: $share}
    because: No other spec carries its loads.
    examples:
      - given: [load-share: {id: s1, needed: "yes"}]
        expect: [load-share-kept: {share: s1}]

  - id: keep-useful-share
    title: A spec that narrows the stack by 3 % or more keeps its share
    when:
      - load-share: {id: $share, needed: "no", gain: $share_saved}  # the other specs would do, with more tolerance
      - test: $share_saved >= 0.03
    then:
      - load-share-kept: {share: $share}
    because: It takes some of the loads more cheaply than the other specs can, by enough to be worth measuring.
    examples:
      - given: [load-share: {id: s1, needed: "no", gain: 0.08}, load-share: {id: s2, needed: "no", gain: 0.01}]
        expect: [load-share-kept: {share: s1}]
        never: [load-share-kept: {share: s2}]

  - id: adopt-second-look
    title: The specs of a second look replace the first if they are proved to save 3 % or more
    when:
      - second-look-saving: {goal: $goal, saving: $share_saved}
      - test: $share_saved >= 0.03
    then:
      - second-look-adopted: {goal: $goal}
    because: With the form and orientation specs that their datums need, they still waste less.
    examples:
      - given: [second-look-saving: {saving: 0.12}]
        expect: [second-look-adopted: {}]
      - given: [second-look-saving: {saving: 0.01}]
        never: [second-look-adopted: {}]
