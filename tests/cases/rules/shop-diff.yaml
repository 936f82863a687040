# Right: it is not listed, since only its number changed.
source: Our shop
rules:
  - id: our-coaxial
    replaces: template-3-5-coaxial
    title: A coaxial axis is held by a position
    when:
      - pairing: {draft: $d, datum-class: revolution, class: [cylindrical, helical], relation: coaxial}
    then:
      - template: {draft: $d, name: 3-5/coaxial, characteristic: position, boxed: []}
    because: Our CMM programs use position throughout.
    examples:
      - given: [pairing: {datum-class: revolution, class: cylindrical, relation: coaxial}]
        expect: [template: {characteristic: position}]
