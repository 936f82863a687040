# Templates whose datum system is cylindrical (families 5-x). Helical counts as cylindrical.
source: Jaballi (2009), annex 4
rules:
  - id: template-5-1
    title: A complex surface from an axis
    when:
      - pairing: {draft: $draft, datum-class: [cylindrical, helical], class: complex, relation: $relation}
    then:
      - template: {draft: $draft, name: 5-1/$relation, characteristic: position, boxed: [radius, angles, rest]}
    because: Everything is fixed but the turning about and the sliding along the datum axis.
    source: tolcard; a case that the thesis leaves out
    examples:
      - given: [pairing: {datum-class: cylindrical, class: complex, relation: parallel}]
        expect: [template: {name: 5-1/parallel, characteristic: position}]

  - id: template-5-2
    title: A prism from an axis
    when:
      - pairing: {draft: $draft, datum-class: [cylindrical, helical], class: prismatic, relation: $relation}
    then:
      - template: {draft: $draft, name: 5-2/$relation, characteristic: position, boxed: [radius, angles, rest]}
    because: The prism is placed by its distance from the axis and its angle to it.
    source: tolcard; a case that the thesis leaves out
    examples:
      - given: [pairing: {datum-class: cylindrical, class: prismatic, relation: parallel}]
        expect: [template: {name: 5-2/parallel, characteristic: position}]

  - id: template-5-3-coaxial
    title: A surface of revolution from an axis (coaxial)
    when:
      - pairing: {draft: $draft, datum-class: [cylindrical, helical], class: revolution, relation: coaxial}
    then:
      - template: {draft: $draft, name: 5-3/coaxial, characteristic: coaxiality, boxed: [rest]}
    because: They share the axis, along which the zone slides.
    source: tolcard; a case that the thesis leaves out
    examples:
      - given: [pairing: {datum-class: cylindrical, class: revolution, relation: coaxial}]
        expect: [template: {name: 5-3/coaxial, characteristic: coaxiality}]

  - id: template-5-3-other-axis
    title: A surface of revolution from an axis (parallel or perpendicular or oblique)
    when:
      - pairing: {draft: $draft, datum-class: [cylindrical, helical], class: revolution, relation: [parallel, perpendicular, oblique]}
      - pairing: {draft: $draft, relation: $relation}
    then:
      - template: {draft: $draft, name: 5-3/$relation, characteristic: position, boxed: [radius, angles, rest]}
    because: The second axis is placed by its distance from the first and its angle to it.
    source: tolcard; a case that the thesis leaves out
    examples:
      - given: [pairing: {datum-class: cylindrical, class: revolution, relation: oblique}]
        expect: [template: {name: 5-3/oblique, characteristic: position}]

  - id: template-5-5-coaxial
    title: An axis from an axis (coaxial)
    when:
      - pairing: {draft: $draft, datum-class: [cylindrical, helical], class: [cylindrical, helical], relation: coaxial}
    then:
      - template: {draft: $draft, name: 5-5/coaxial, characteristic: coaxiality, boxed: [rest]}
    because: They share the axis, so there is nothing to dimension.
    examples:
      - given: [pairing: {datum-class: cylindrical, class: cylindrical, relation: coaxial}]
        expect: [template: {name: 5-5/coaxial, characteristic: coaxiality}]

  - id: template-5-5-parallel
    title: An axis from an axis (parallel)
    when:
      - pairing: {draft: $draft, datum-class: [cylindrical, helical], class: [cylindrical, helical], relation: parallel}
    then:
      - template: {draft: $draft, name: 5-5/parallel, characteristic: position, boxed: [radius, rest]}
    because: The distance between the axes is all that is fixed.
    examples:
      - given: [pairing: {datum-class: cylindrical, class: cylindrical, relation: parallel}]
        expect: [template: {name: 5-5/parallel, characteristic: position}]

  - id: template-5-5-crossed
    title: An axis from an axis (perpendicular or oblique)
    when:
      - pairing: {draft: $draft, datum-class: [cylindrical, helical], class: [cylindrical, helical], relation: [perpendicular, oblique]}
      - pairing: {draft: $draft, relation: $relation}
    then:
      - template: {draft: $draft, name: 5-5/$relation, characteristic: position, boxed: [radius, angles, rest]}
    because: The shortest distance between the axes, and their angle, are all that is fixed.
    source: tolcard; a case that the thesis leaves out
    examples:
      - given: [pairing: {datum-class: cylindrical, class: cylindrical, relation: oblique}]
        expect: [template: {name: 5-5/oblique, characteristic: position}]

  - id: template-5-6-perpendicular
    title: A plane from an axis (perpendicular)
    when:
      - pairing: {draft: $draft, datum-class: [cylindrical, helical], class: planar, relation: perpendicular}
    then:
      - template: {draft: $draft, name: 5-6/perpendicular, characteristic: perpendicularity, boxed: [rest]}
    because: Sliding along the axis takes up any distance, and leaves the right angle.
    source: tolcard; a case that the thesis leaves out
    examples:
      - given: [pairing: {datum-class: cylindrical, class: planar, relation: perpendicular}]
        expect: [template: {name: 5-6/perpendicular, characteristic: perpendicularity}]

  - id: template-5-6-parallel
    title: A plane from an axis (parallel)
    when:
      - pairing: {draft: $draft, datum-class: [cylindrical, helical], class: planar, relation: parallel}
    then:
      - template: {draft: $draft, name: 5-6/parallel, characteristic: position, boxed: [radius, rest]}
    because: A flat is placed by its distance from the axis.
    source: tolcard; a case that the thesis leaves out
    examples:
      - given: [pairing: {datum-class: cylindrical, class: planar, relation: parallel}]
        expect: [template: {name: 5-6/parallel, characteristic: position}]

  - id: template-5-6-oblique
    title: A plane from an axis (oblique)
    when:
      - pairing: {draft: $draft, datum-class: [cylindrical, helical], class: planar, relation: oblique}
    then:
      - template: {draft: $draft, name: 5-6/oblique, characteristic: angularity, boxed: [angles, rest]}
    because: Sliding along the axis takes up any distance, and leaves the angle.
    source: tolcard; a case that the thesis leaves out
    examples:
      - given: [pairing: {datum-class: cylindrical, class: planar, relation: oblique}]
        expect: [template: {name: 5-6/oblique, characteristic: angularity}]

  - id: template-5-7-on-axis
    title: A centre from an axis (on-axis)
    when:
      - pairing: {draft: $draft, datum-class: [cylindrical, helical], class: spherical, relation: on-axis}
    then:
      - template: {draft: $draft, name: 5-7/on-axis, characteristic: concentricity, boxed: [rest]}
    because: The centre lies on the axis, along which the zone slides.
    examples:
      - given: [pairing: {datum-class: cylindrical, class: spherical, relation: on-axis}]
        expect: [template: {name: 5-7/on-axis, characteristic: concentricity}]

  - id: template-5-7-off-axis
    title: A centre from an axis (off-axis)
    when:
      - pairing: {draft: $draft, datum-class: [cylindrical, helical], class: spherical, relation: off-axis}
    then:
      - template: {draft: $draft, name: 5-7/off-axis, characteristic: position, boxed: [radius, rest]}
    because: The distance from the axis is all that is fixed.
    examples:
      - given: [pairing: {datum-class: cylindrical, class: spherical, relation: off-axis}]
        expect: [template: {name: 5-7/off-axis, characteristic: position}]
