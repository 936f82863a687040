# Templates whose datum system is spherical (families 7-x). Helical counts as cylindrical.
source: Jaballi (2009), annex 4
rules:
  - id: template-7-1
    title: A complex surface from a point
    when:
      - pairing: {draft: $draft, datum-class: spherical, class: complex, relation: $relation}
    then:
      - template: {draft: $draft, name: 7-1/$relation, characteristic: position, boxed: [radius, rest]}
    because: The zone turns any way about the datum point, so only distances from it remain.
    source: tolcard; a case that the thesis leaves out
    examples:
      - given: [pairing: {datum-class: spherical, class: complex, relation: apart}]
        expect: [template: {name: 7-1/apart, characteristic: position}]

  - id: template-7-2
    title: A prism from a point
    when:
      - pairing: {draft: $draft, datum-class: spherical, class: prismatic, relation: $relation}
    then:
      - template: {draft: $draft, name: 7-2/$relation, characteristic: position, boxed: [radius, rest]}
    because: The zone turns any way about the datum point, so only distances from it remain.
    source: tolcard; a case that the thesis leaves out
    examples:
      - given: [pairing: {datum-class: spherical, class: prismatic, relation: apart}]
        expect: [template: {name: 7-2/apart, characteristic: position}]

  - id: template-7-3
    title: A surface of revolution from a point
    when:
      - pairing: {draft: $draft, datum-class: spherical, class: revolution, relation: $relation}
    then:
      - template: {draft: $draft, name: 7-3/$relation, characteristic: position, boxed: [radius, rest]}
    because: The zone turns any way about the datum point, so only distances from it remain.
    source: tolcard; a case that the thesis leaves out
    examples:
      - given: [pairing: {datum-class: spherical, class: revolution, relation: off-axis}]
        expect: [template: {name: 7-3/off-axis, characteristic: position}]

  - id: template-7-5
    title: An axis from a point
    when:
      - pairing: {draft: $draft, datum-class: spherical, class: [cylindrical, helical], relation: $relation}
    then:
      - template: {draft: $draft, name: 7-5/$relation, characteristic: position, boxed: [radius, rest]}
    because: The zone turns any way about the datum point, so only distances from it remain.
    source: tolcard; a case that the thesis leaves out
    examples:
      - given: [pairing: {datum-class: spherical, class: cylindrical, relation: off-axis}]
        expect: [template: {name: 7-5/off-axis, characteristic: position}]

  - id: template-7-6
    title: A plane from a point
    when:
      - pairing: {draft: $draft, datum-class: spherical, class: planar, relation: $relation}
    then:
      - template: {draft: $draft, name: 7-6/$relation, characteristic: position, boxed: [radius, rest]}
    because: The zone turns any way about the datum point, so only distances from it remain.
    source: tolcard; a case that the thesis leaves out
    examples:
      - given: [pairing: {datum-class: spherical, class: planar, relation: apart}]
        expect: [template: {name: 7-6/apart, characteristic: position}]

  - id: template-7-7-concentric
    title: A centre from a point (concentric)
    when:
      - pairing: {draft: $draft, datum-class: spherical, class: spherical, relation: concentric}
    then:
      - template: {draft: $draft, name: 7-7/concentric, characteristic: concentricity, boxed: [rest]}
    because: They share the centre, so there is nothing to dimension.
    examples:
      - given: [pairing: {datum-class: spherical, class: spherical, relation: concentric}]
        expect: [template: {name: 7-7/concentric, characteristic: concentricity}]

  - id: template-7-7-apart
    title: A centre from a point (apart)
    when:
      - pairing: {draft: $draft, datum-class: spherical, class: spherical, relation: apart}
    then:
      - template: {draft: $draft, name: 7-7/apart, characteristic: position, boxed: [radius, rest]}
    because: The distance between the centres is all that is fixed.
    examples:
      - given: [pairing: {datum-class: spherical, class: spherical, relation: apart}]
        expect: [template: {name: 7-7/apart, characteristic: position}]
