# Templates whose datum system is prismatic (families 2-x). Helical counts as cylindrical.
source: Jaballi (2009), annex 4
rules:
  - id: template-2-1
    title: A complex surface from a prismatic system
    when:
      - pairing: {draft: $draft, datum-class: prismatic, class: complex, relation: $relation}
    then:
      - template: {draft: $draft, name: 2-1/$relation, characteristic: position, boxed: [lengths, angles, rest]}
    because: Everything is fixed but the sliding along the datum direction.
    source: tolcard; a case that the thesis leaves out
    examples:
      - given: [pairing: {datum-class: prismatic, class: complex, relation: parallel}]
        expect: [template: {name: 2-1/parallel, characteristic: position}]

  - id: template-2-2-parallel
    title: A prism from a prismatic system (parallel)
    when:
      - pairing: {draft: $draft, datum-class: prismatic, class: prismatic, relation: parallel}
    then:
      - template: {draft: $draft, name: 2-2/parallel, characteristic: position, boxed: [lengths, angles, rest]}
    because: Both slide the same way, so two lengths and the angle about that direction remain.
    examples:
      - given: [pairing: {datum-class: prismatic, class: prismatic, relation: parallel}]
        expect: [template: {name: 2-2/parallel, characteristic: position}]

  - id: template-2-2-crossed
    title: A prism from a prismatic system (perpendicular or oblique)
    when:
      - pairing: {draft: $draft, datum-class: prismatic, class: prismatic, relation: [perpendicular, oblique]}
      - pairing: {draft: $draft, relation: $relation}
    then:
      - template: {draft: $draft, name: 2-2/$relation, characteristic: position, boxed: [lengths, angles, rest]}
    because: Each slides its own way, so one length and the angles remain.
    source: tolcard; a case that the thesis leaves out
    examples:
      - given: [pairing: {datum-class: prismatic, class: prismatic, relation: oblique}]
        expect: [template: {name: 2-2/oblique, characteristic: position}]

  - id: template-2-3
    title: A surface of revolution from a prismatic system
    when:
      - pairing: {draft: $draft, datum-class: prismatic, class: revolution, relation: $relation}
    then:
      - template: {draft: $draft, name: 2-3/$relation, characteristic: position, boxed: [lengths, angles, rest]}
    because: Two lengths across the datum direction place a point of the axis.
    source: tolcard; a case that the thesis leaves out
    examples:
      - given: [pairing: {datum-class: prismatic, class: revolution, relation: parallel}]
        expect: [template: {name: 2-3/parallel, characteristic: position}]

  - id: template-2-5-parallel
    title: An axis from a prismatic system (parallel)
    when:
      - pairing: {draft: $draft, datum-class: prismatic, class: [cylindrical, helical], relation: parallel}
    then:
      - template: {draft: $draft, name: 2-5/parallel, characteristic: position, boxed: [lengths, rest]}
    because: Two lengths across the datum direction place the axis.
    examples:
      - given: [pairing: {datum-class: prismatic, class: cylindrical, relation: parallel}]
        expect: [template: {name: 2-5/parallel, characteristic: position}]

  - id: template-2-5-perpendicular
    title: An axis from a prismatic system (perpendicular)
    when:
      - pairing: {draft: $draft, datum-class: prismatic, class: [cylindrical, helical], relation: perpendicular}
    then:
      - template: {draft: $draft, name: 2-5/perpendicular, characteristic: position, boxed: [lengths, angles, rest]}
    because: The zone slides along the datum direction, so one length remains.
    examples:
      - given: [pairing: {datum-class: prismatic, class: cylindrical, relation: perpendicular}]
        expect: [template: {name: 2-5/perpendicular, characteristic: position}]

  - id: template-2-5-oblique
    title: An axis from a prismatic system (oblique)
    when:
      - pairing: {draft: $draft, datum-class: prismatic, class: [cylindrical, helical], relation: oblique}
    then:
      - template: {draft: $draft, name: 2-5/oblique, characteristic: position, boxed: [lengths, angles, rest]}
    because: The zone slides along the datum direction, so one length and the angles remain.
    source: tolcard; a case that the thesis leaves out
    examples:
      - given: [pairing: {datum-class: prismatic, class: cylindrical, relation: oblique}]
        expect: [template: {name: 2-5/oblique, characteristic: position}]

  - id: template-2-6-parallel
    title: A plane from a prismatic system (parallel)
    when:
      - pairing: {draft: $draft, datum-class: prismatic, class: planar, relation: parallel}
    then:
      - template: {draft: $draft, name: 2-6/parallel, characteristic: position, boxed: [lengths, angles, rest]}
    because: Sliding along the datum direction does not move the plane, so its distance counts.
    examples:
      - given: [pairing: {datum-class: prismatic, class: planar, relation: parallel}]
        expect: [template: {name: 2-6/parallel, characteristic: position}]

  - id: template-2-6-perpendicular
    title: A plane from a prismatic system (perpendicular)
    when:
      - pairing: {draft: $draft, datum-class: prismatic, class: planar, relation: perpendicular}
    then:
      - template: {draft: $draft, name: 2-6/perpendicular, characteristic: perpendicularity, boxed: [rest]}
    because: Sliding along the datum direction takes up any distance, and leaves the angles.
    source: tolcard; a case that the thesis leaves out
    examples:
      - given: [pairing: {datum-class: prismatic, class: planar, relation: perpendicular}]
        expect: [template: {name: 2-6/perpendicular, characteristic: perpendicularity}]

  - id: template-2-6-oblique
    title: A plane from a prismatic system (oblique)
    when:
      - pairing: {draft: $draft, datum-class: prismatic, class: planar, relation: oblique}
    then:
      - template: {draft: $draft, name: 2-6/oblique, characteristic: angularity, boxed: [angles, rest]}
    because: Sliding along the datum direction takes up any distance, and leaves the angles.
    source: tolcard; a case that the thesis leaves out
    examples:
      - given: [pairing: {datum-class: prismatic, class: planar, relation: oblique}]
        expect: [template: {name: 2-6/oblique, characteristic: angularity}]

  - id: template-2-7
    title: A centre from a prismatic system
    when:
      - pairing: {draft: $draft, datum-class: prismatic, class: spherical, relation: $relation}
    then:
      - template: {draft: $draft, name: 2-7/$relation, characteristic: position, boxed: [lengths, rest]}
    because: Two lengths across the datum direction place the centre.
    examples:
      - given: [pairing: {datum-class: prismatic, class: spherical, relation: apart}]
        expect: [template: {name: 2-7/apart, characteristic: position}]
