# Templates whose datum system is complex (families 1-x). Helical counts as cylindrical.
source: Jaballi (2009), annex 4
rules:
  - id: template-1-1
    title: A complex surface from a full frame
    when:
      - pairing: {draft: $draft, datum-class: complex, class: complex, relation: $relation}
    then:
      - template: {draft: $draft, name: 1-1/$relation, characteristic: position, boxed: [lengths, angles, rest]}
    because: Every length and angle is fixed by the frame.
    examples:
      - given: [pairing: {datum-class: complex, class: complex, relation: parallel}]
        expect: [template: {name: 1-1/parallel, characteristic: position}]

  - id: template-1-2
    title: A prism from a full frame
    when:
      - pairing: {draft: $draft, datum-class: complex, class: prismatic, relation: $relation}
    then:
      - template: {draft: $draft, name: 1-2/$relation, characteristic: position, boxed: [lengths, angles, rest]}
    because: The frame fixes two lengths across the prism, and its angles.
    examples:
      - given: [pairing: {datum-class: complex, class: prismatic, relation: parallel}]
        expect: [template: {name: 1-2/parallel, characteristic: position}]

  - id: template-1-3
    title: A surface of revolution from a full frame
    when:
      - pairing: {draft: $draft, datum-class: complex, class: revolution, relation: $relation}
    then:
      - template: {draft: $draft, name: 1-3/$relation, characteristic: position, boxed: [lengths, angles, rest]}
    because: The frame fixes a point of the axis, and its angles.
    examples:
      - given: [pairing: {datum-class: complex, class: revolution, relation: parallel}]
        expect: [template: {name: 1-3/parallel, characteristic: position}]

  - id: template-1-5
    title: An axis from a full frame
    when:
      - pairing: {draft: $draft, datum-class: complex, class: [cylindrical, helical], relation: $relation}
    then:
      - template: {draft: $draft, name: 1-5/$relation, characteristic: position, boxed: [lengths, angles, rest]}
    because: The frame fixes two lengths across the axis, and its angles.
    examples:
      - given: [pairing: {datum-class: complex, class: cylindrical, relation: parallel}]
        expect: [template: {name: 1-5/parallel, characteristic: position}]

  - id: template-1-6
    title: A plane from a full frame
    when:
      - pairing: {draft: $draft, datum-class: complex, class: planar, relation: $relation}
    then:
      - template: {draft: $draft, name: 1-6/$relation, characteristic: position, boxed: [lengths, angles, rest]}
    because: The frame fixes one length along the normal, and the angles.
    examples:
      - given: [pairing: {datum-class: complex, class: planar, relation: parallel}]
        expect: [template: {name: 1-6/parallel, characteristic: position}]

  - id: template-1-7
    title: A centre from a full frame
    when:
      - pairing: {draft: $draft, datum-class: complex, class: spherical, relation: $relation}
    then:
      - template: {draft: $draft, name: 1-7/$relation, characteristic: position, boxed: [lengths, rest]}
    because: The frame fixes all three coordinates of the centre.
    examples:
      - given: [pairing: {datum-class: complex, class: spherical, relation: apart}]
        expect: [template: {name: 1-7/apart, characteristic: position}]
