source: Gaunet's optimisation, as used in Jaballi (2009), section 4.5 and annex 3
rules:
  - id: drop-tertiary
    title: A tertiary datum that adds nothing is dropped
    when:
      - draft-datum: {draft: $draft, rank: 3, surface: $surface, adds: 0}
    then:
      - dropped: {draft: $draft, rank: 3, surface: $surface}
    because: The zone limits none of the motions that it removes, so it would only complicate the check.
    examples:
      - given: [draft-datum: {rank: 3, adds: 0}]
        expect: [dropped: {rank: 3}]
      - given: [draft-datum: {rank: 3, adds: 1}]
        never: [dropped: {}]

  - id: drop-last-secondary
    title: A secondary datum that adds nothing is dropped
    when:
      - draft-datum: {draft: $draft, rank: 2, surface: $surface, adds: 0}
      - not: {draft-datum: {draft: $draft, rank: 3}}
    then:
      - dropped: {draft: $draft, rank: 2, surface: $surface}
    because: The zone limits none of the motions that it removes, so it would only complicate the check.
    examples:
      - given: [draft-datum: {rank: 2, adds: 0}]
        expect: [dropped: {rank: 2}]
      - given: [draft-datum: {rank: 2, adds: 0}, draft-datum: {rank: 3, adds: 1}]
        never: [dropped: {}]

  - id: drop-secondary-too
    title: Once the tertiary is dropped, a secondary that adds nothing goes too
    when:
      - draft-datum: {draft: $draft, rank: 2, surface: $surface, adds: 0}
      - dropped: {draft: $draft, rank: 3}
    then:
      - dropped: {draft: $draft, rank: 2, surface: $surface}
    because: No later datum rests on it, and the zone limits none of the motions that it removes.
    examples:
      - given: [draft-datum: {rank: 2, adds: 0}, draft-datum: {rank: 3, adds: 0}]
        expect: [dropped: {rank: 2}, dropped: {rank: 3}]

  - id: keep-datum
    title: Any other datum stays
    when:
      - draft-datum: {draft: $draft, rank: $rank, surface: $surface}
      - not: {dropped: {draft: $draft, rank: $rank}}
    then:
      - kept: {draft: $draft, rank: $rank, surface: $surface}
    because: The zone, or a later datum, depends on it.
    examples:
      - given: [draft-datum: {rank: 1, surface: base, adds: 3}]
        expect: [kept: {surface: base}]

  - id: complete-system
    title: A system that keeps all its datums is complete
    when:
      - draft: {id: $draft, drawn: none, datums: $count}
      - not: {dropped: {draft: $draft}}
      - test: $count != 1
    then:
      - datum-system: {draft: $draft, kind: complete}
    because: The zone needs every one of them.
    examples:
      - given: [draft: {drawn: none, datums: 3}]
        expect: [datum-system: {kind: complete}]

  - id: partial-system
    title: A system that loses a datum and keeps two is partial
    when:
      - dropped: {draft: $draft}
      - kept: {draft: $draft, rank: [2, 3]}
    then:
      - datum-system: {draft: $draft, kind: partial}
    because: The zone needs more than the primary, but not all three.
    examples:
      - given: [dropped: {rank: 3}, kept: {rank: 2}]
        expect: [datum-system: {kind: partial}]

  - id: simple-system
    title: A system of the primary alone is simple
    when:
      - draft-datum: {draft: $draft, rank: 1}
      - not: {kept: {draft: $draft, rank: [2, 3]}}
    then:
      - datum-system: {draft: $draft, kind: simple}
    because: One datum gives the zone all that it needs.
    examples:
      - given: [draft-datum: {rank: 1, adds: 2}, draft-datum: {rank: 2, adds: 0}]
        expect: [datum-system: {kind: simple}]
