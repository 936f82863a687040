# Templates whose datum system is planar (families 6-x). Helical counts as cylindrical.
source: Jaballi (2009), annex 4
rules:
  - id: template-6-1
    title: A complex surface from a plane
    when:
      - pairing: {draft: $draft, datum-class: planar, class: complex, relation: $relation}
    then:
      - template: {draft: $draft, name: 6-1/$relation, characteristic: position, boxed: [lengths, angles, rest]}
    because: A plane fixes one height and two angles.
    source: tolcard; a case that the thesis leaves out
    examples:
      - given: [pairing: {datum-class: planar, class: complex, relation: parallel}]
        expect: [template: {name: 6-1/parallel, characteristic: position}]

  - id: template-6-2-parallel
    title: A prism from a plane (parallel)
    when:
      - pairing: {draft: $draft, datum-class: planar, class: prismatic, relation: parallel}
    then:
      - template: {draft: $draft, name: 6-2/parallel, characteristic: position, boxed: [lengths, angles, rest]}
    because: A prism along the plane has a height above it.
    source: tolcard; a case that the thesis leaves out
    examples:
      - given: [pairing: {datum-class: planar, class: prismatic, relation: parallel}]
        expect: [template: {name: 6-2/parallel, characteristic: position}]

  - id: template-6-2-perpendicular
    title: A prism from a plane (perpendicular)
    when:
      - pairing: {draft: $draft, datum-class: planar, class: prismatic, relation: perpendicular}
    then:
      - template: {draft: $draft, name: 6-2/perpendicular, characteristic: perpendicularity, boxed: [rest]}
    because: Sliding on the plane takes up any distance, and leaves the right angle.
    source: tolcard; a case that the thesis leaves out
    examples:
      - given: [pairing: {datum-class: planar, class: prismatic, relation: perpendicular}]
        expect: [template: {name: 6-2/perpendicular, characteristic: perpendicularity}]

  - id: template-6-2-oblique
    title: A prism from a plane (oblique)
    when:
      - pairing: {draft: $draft, datum-class: planar, class: prismatic, relation: oblique}
    then:
      - template: {draft: $draft, name: 6-2/oblique, characteristic: angularity, boxed: [angles, rest]}
    because: Sliding on the plane takes up any distance, and leaves the angles.
    source: tolcard; a case that the thesis leaves out
    examples:
      - given: [pairing: {datum-class: planar, class: prismatic, relation: oblique}]
        expect: [template: {name: 6-2/oblique, characteristic: angularity}]

  - id: template-6-3
    title: A surface of revolution from a plane
    when:
      - pairing: {draft: $draft, datum-class: planar, class: revolution, relation: $relation}
    then:
      - template: {draft: $draft, name: 6-3/$relation, characteristic: position, boxed: [lengths, angles, rest]}
    because: A point of the axis has a height above the plane, and the axis an angle to it.
    source: tolcard; a case that the thesis leaves out
    examples:
      - given: [pairing: {datum-class: planar, class: revolution, relation: parallel}]
        expect: [template: {name: 6-3/parallel, characteristic: position}]

  - id: template-6-5-perpendicular
    title: An axis from a plane (perpendicular)
    when:
      - pairing: {draft: $draft, datum-class: planar, class: [cylindrical, helical], relation: perpendicular}
    then:
      - template: {draft: $draft, name: 6-5/perpendicular, characteristic: perpendicularity, boxed: [rest]}
    because: Sliding on the plane takes up any distance, and leaves the right angle.
    examples:
      - given: [pairing: {datum-class: planar, class: cylindrical, relation: perpendicular}]
        expect: [template: {name: 6-5/perpendicular, characteristic: perpendicularity}]

  - id: template-6-5-parallel
    title: An axis from a plane (parallel)
    when:
      - pairing: {draft: $draft, datum-class: planar, class: [cylindrical, helical], relation: parallel}
    then:
      - template: {draft: $draft, name: 6-5/parallel, characteristic: position, boxed: [lengths, rest]}
    because: An axis along the plane has a height above it.
    examples:
      - given: [pairing: {datum-class: planar, class: cylindrical, relation: parallel}]
        expect: [template: {name: 6-5/parallel, characteristic: position}]

  - id: template-6-5-oblique
    title: An axis from a plane (oblique)
    when:
      - pairing: {draft: $draft, datum-class: planar, class: [cylindrical, helical], relation: oblique}
    then:
      - template: {draft: $draft, name: 6-5/oblique, characteristic: angularity, boxed: [angles, rest]}
    because: Sliding on the plane takes up any distance, and leaves the angle.
    examples:
      - given: [pairing: {datum-class: planar, class: cylindrical, relation: oblique}]
        expect: [template: {name: 6-5/oblique, characteristic: angularity}]

  - id: template-6-6-parallel
    title: A plane from a plane (parallel)
    when:
      - pairing: {draft: $draft, datum-class: planar, class: planar, relation: parallel}
    then:
      - template: {draft: $draft, name: 6-6/parallel, characteristic: position, boxed: [lengths, rest]}
    because: One length separates two parallel planes.
    examples:
      - given: [pairing: {datum-class: planar, class: planar, relation: parallel}]
        expect: [template: {name: 6-6/parallel, characteristic: position}]

  - id: template-6-6-perpendicular
    title: A plane from a plane (perpendicular)
    when:
      - pairing: {draft: $draft, datum-class: planar, class: planar, relation: perpendicular}
    then:
      - template: {draft: $draft, name: 6-6/perpendicular, characteristic: perpendicularity, boxed: [rest]}
    because: Planes that meet have no distance, only their right angle.
    examples:
      - given: [pairing: {datum-class: planar, class: planar, relation: perpendicular}]
        expect: [template: {name: 6-6/perpendicular, characteristic: perpendicularity}]

  - id: template-6-6-oblique
    title: A plane from a plane (oblique)
    when:
      - pairing: {draft: $draft, datum-class: planar, class: planar, relation: oblique}
    then:
      - template: {draft: $draft, name: 6-6/oblique, characteristic: angularity, boxed: [angles, rest]}
    because: Planes that meet have no distance, only their angle.
    examples:
      - given: [pairing: {datum-class: planar, class: planar, relation: oblique}]
        expect: [template: {name: 6-6/oblique, characteristic: angularity}]

  - id: template-6-7
    title: A centre from a plane
    when:
      - pairing: {draft: $draft, datum-class: planar, class: spherical, relation: $relation}
    then:
      - template: {draft: $draft, name: 6-7/$relation, characteristic: position, boxed: [lengths, rest]}
    because: The centre has a height above the plane.
    examples:
      - given: [pairing: {datum-class: planar, class: spherical, relation: apart}]
        expect: [template: {name: 6-7/apart, characteristic: position}]
