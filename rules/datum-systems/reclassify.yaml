# A datum system is built up one datum at a time, and the 44 cases give its class at each step.
source: Jaballi (2009), section 4.5
rules:
  - id: motions-of-the-classes
    title: Each class is left in place by so many motions
    when:
      - project: {}
    then:
      - invariance: {class: none, motions: 6, turns: 3}
      - invariance: {class: spherical, motions: 3, turns: 3}
      - invariance: {class: planar, motions: 3, turns: 1}
      - invariance: {class: cylindrical, motions: 2, turns: 1}
      - invariance: {class: helical, motions: 1, turns: 1}
      - invariance: {class: revolution, motions: 1, turns: 1}
      - invariance: {class: prismatic, motions: 1, turns: 0}
      - invariance: {class: complex, motions: 0, turns: 0}
    because: A datum cannot stop the motions that leave it where it is.
    examples:
      - given: [project: {}]
        expect: [invariance: {class: cylindrical, motions: 2, turns: 1}]

  - id: feature-by-its-class
    title: A datum, and a zone that follows its surface, have the class of that surface
    when:
      - feature: {id: $feature, surface: $surface, zone: none}
      - class: {surface: $surface, class: $class}
      - test: $class != 'helical'
    then:
      - acts-as: {feature: $feature, class: $class}
    because: The same motions leave them in place.
    examples:
      - given: [feature: {surface: top, zone: none}, class: {surface: top, class: planar}]
        expect: [acts-as: {class: planar}]

  - id: thread-by-its-axis
    title: A thread counts as its pitch cylinder
    when:
      - feature: {id: $feature, surface: $surface, zone: none}
      - class: {surface: $surface, class: helical}
    then:
      - acts-as: {feature: $feature, class: cylindrical}
    because: A datum or a tolerance on a thread means the axis of its pitch cylinder.
    source: ISO 1101
    examples:
      - given: [feature: {surface: M8, zone: none}, class: {surface: M8, class: helical}]
        expect: [acts-as: {class: cylindrical}]

  - id: zone-between-planes
    title: A zone between two planes is planar
    when:
      - feature: {id: $feature, zone: planes}
    then:
      - acts-as: {feature: $feature, class: planar}
    because: The datums must fix which way it faces, even if it holds only an axis or a centre.
    examples:
      - given: [feature: {zone: planes}]
        expect: [acts-as: {class: planar}]

  - id: zone-in-a-cylinder
    title: A cylindrical zone is cylindrical
    when:
      - feature: {id: $feature, zone: diameter}
    then:
      - acts-as: {feature: $feature, class: cylindrical}
    because: It can turn about its axis and slide along it, and stay where it is.
    examples:
      - given: [feature: {zone: diameter}]
        expect: [acts-as: {class: cylindrical}]

  - id: zone-in-a-sphere
    title: A spherical zone is spherical
    when:
      - feature: {id: $feature, zone: sphere}
    then:
      - acts-as: {feature: $feature, class: spherical}
    because: It can turn any way about its centre, and stay where it is.
    examples:
      - given: [feature: {zone: sphere}]
        expect: [acts-as: {class: spherical}]

  - id: valid-system
    title: A datum may join a system only if the class then has fewer motions
    when:
      - datum-step: {system: $system, before: $before, after: $after}
      - invariance: {class: $before, motions: $free_before}
      - invariance: {class: $after, motions: $free_after}
      - test: $free_after < $free_before
    then:
      - valid-system: {system: $system, removes: $free_before - $free_after}
    because: A datum that stops nothing more would only fight the earlier ones.
    examples:
      - given: [project: {}, datum-step: {before: planar, after: revolution}]
        expect: [valid-system: {removes: 2}]
      - given: [project: {}, datum-step: {before: planar, after: planar}]
        never: [valid-system: {}]

  - id: too-few-targets
    title: Too few targets do not stand for their whole face
    when:
      - datum-step: {system: $system, points: $points}
      - valid-system: {system: $system, removes: $removes}
      - test: $points < $removes
    then:
      - partial-datum: {system: $system}
    because: Each point stops one motion at most, so a later datum may still be needed for the others.
    source: ISO 5459
    examples:
      - given: [project: {}, datum-step: {before: planar, after: prismatic, points: 1}]
        expect: [partial-datum: {}]
      - given: [project: {}, datum-step: {before: planar, after: prismatic, points: 2}]
        never: [partial-datum: {}]

  - id: parameters-added
    title: A datum adds the motions that it stops, less those that would not have moved the zone
    when:
      - reclassified: {draft: $draft, rank: $rank, surface: $surface, nature: position, steadies: $steadies,
                       before: $before, after: $after, zone-before: $zone_before, zone-after: $zone_after}
      - invariance: {class: $before, motions: $free_before}
      - invariance: {class: $after, motions: $free_after}
      - invariance: {class: $zone_before, motions: $harmless_before}
      - invariance: {class: $zone_after, motions: $harmless_after}
    then:
      - draft-datum: {draft: $draft, rank: $rank, surface: $surface, steadies: $steadies,
                      adds: ($free_before - $harmless_before) - ($free_after - $harmless_after)}
    because: A motion that leaves both the datums and the zone in place is harmless, and the 44 cases count those too.
    examples:
      - given:
          - project: {}
          - reclassified: {nature: position, steadies: "no", before: planar, after: revolution,
                           zone-before: revolution, zone-after: revolution}
        expect: [draft-datum: {adds: 2}]
      - given:
          - project: {}
          - reclassified: {nature: position, steadies: "no", before: planar, after: revolution,
                           zone-before: planar, zone-after: revolution}
        expect: [draft-datum: {adds: 0}]

  - id: angles-added
    title: For an orientation, only the turns count
    when:
      - reclassified: {draft: $draft, rank: $rank, surface: $surface, nature: orientation, steadies: $steadies,
                       before: $before, after: $after, zone-before: $zone_before, zone-after: $zone_after}
      - invariance: {class: $before, turns: $free_before}
      - invariance: {class: $after, turns: $free_after}
      - invariance: {class: $zone_before, turns: $harmless_before}
      - invariance: {class: $zone_after, turns: $harmless_after}
    then:
      - draft-datum: {draft: $draft, rank: $rank, surface: $surface, steadies: $steadies,
                      adds: ($free_before - $harmless_before) - ($free_after - $harmless_after)}
    because: Its zone is free to slide anyway.
    examples:
      - given:
          - project: {}
          - reclassified: {nature: orientation, steadies: "no", before: planar, after: revolution,
                           zone-before: revolution, zone-after: revolution}
        expect: [draft-datum: {adds: 0}]
