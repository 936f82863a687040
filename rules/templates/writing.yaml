# From a template to the spec on the card.
source: Jaballi (2009), annexes 2 and 4
rules:
  - id: template-group
    title: A group with no datum is placed within itself
    when:
      - pairing: {draft: $draft, datum-class: none}
    then:
      - template: {draft: $draft, name: group, characteristic: position, boxed: [lengths, angles, rest]}
    because: The members share one zone, so only their dimensions from each other count.
    source: Jaballi (2009), section 4.5.6
    examples:
      - given: [pairing: {datum-class: none, class: prismatic}]
        expect: [template: {name: group, characteristic: position}]

  - id: name-parallelism
    title: The orientation of a parallel surface is a parallelism
    when:
      - attitude: {subject: $subject, relation: parallel}
    then:
      - orientation-type: {subject: $subject, type: parallelism}
    because: The surface is nominally parallel to its datum.
    examples:
      - given: [attitude: {relation: parallel}]
        expect: [orientation-type: {type: parallelism}]

  - id: name-perpendicularity
    title: The orientation of a square surface is a perpendicularity
    when:
      - attitude: {subject: $subject, relation: perpendicular}
    then:
      - orientation-type: {subject: $subject, type: perpendicularity}
    because: The surface is nominally square to its datum.
    examples:
      - given: [attitude: {relation: perpendicular}]
        expect: [orientation-type: {type: perpendicularity}]

  - id: name-angularity
    title: The orientation of a slanted surface is an angularity
    when:
      - attitude: {subject: $subject, relation: oblique}
    then:
      - orientation-type: {subject: $subject, type: angularity}
    because: The surface is nominally neither parallel nor square to a datum.
    examples:
      - given: [attitude: {relation: oblique}]
        expect: [orientation-type: {type: angularity}]

  - id: name-group-position
    title: A group that no datum orients is held by a position
    when:
      - attitude: {subject: $subject, relation: none}
    then:
      - orientation-type: {subject: $subject, type: position}
    because: With no direction to refer to, only the members' places from each other are left to hold.
    examples:
      - given: [attitude: {relation: none}]
        expect: [orientation-type: {type: position}]

  - id: write-position
    title: A position takes its template's characteristic
    when:
      - draft: {id: $draft, setup: $setup, of: $surface, nature: position, drawn: none}
      - datum-system: {draft: $draft}
      - template: {draft: $draft, name: $template, characteristic: $type}
      - not: {held-by-profile: {draft: $draft}}
      - not: {asme-word: {draft: $draft}}
    then:
      - spec: {draft: $draft, setup: $setup, type: $type, of: $surface, template: $template}
    because: The classes of the datums and of the surface decide what the zone can limit.
    examples:
      - given:
          - draft: {of: bore, nature: position, drawn: none}
          - datum-system: {kind: simple}
          - template: {name: 5-5/coaxial, characteristic: coaxiality}
        expect: [spec: {of: bore, type: coaxiality}]

  - id: write-orientation
    title: With moments only, a position becomes an orientation
    when:
      - draft: {id: $draft, setup: $setup, of: $surface, nature: orientation, drawn: none}
      - datum-system: {draft: $draft}
      - template: {draft: $draft, name: $template}
      - orientation-type: {subject: $draft, type: $type}
      - not: {held-by-profile: {draft: $draft}}
      - not: {asme-word: {draft: $draft}}
    then:
      - spec: {draft: $draft, setup: $setup, type: $type, of: $surface, template: $template}
    because: Only the tilt matters, so the zone is left free to shift.
    examples:
      - given:
          - draft: {of: top, nature: orientation, drawn: none}
          - datum-system: {kind: simple}
          - template: {name: 6-6/parallel, characteristic: position}
          - orientation-type: {type: parallelism}
        expect: [spec: {of: top, type: parallelism}]
        never: [spec: {type: position}]

  - id: profile-of-shape
    title: A shaped surface is held by a profile
    when:
      - draft: {id: $draft, by-flanks: "yes", drawn: none}
    then:
      - held-by-profile: {draft: $draft}
    because: Its zone follows its flanks, and holds their form together with their place.
    source: ISO 1660
    examples:
      - given: [draft: {by-flanks: "yes", drawn: none}]
        expect: [held-by-profile: {}]

  - id: profile-of-asme-face
    title: Under ASME, a face is located by a profile
    when:
      - draft: {id: $draft, surface-type: plane, nature: position, drawn: none}
      - project: {standard: asme}
    then:
      - held-by-profile: {draft: $draft}
    because: ASME keeps position for features of size.
    source: ASME Y14.5
    examples:
      - given: [draft: {surface-type: plane, nature: position, drawn: none}, project: {standard: asme}]
        expect: [held-by-profile: {}]

  - id: write-profile
    title: A profile takes its template's dimensions
    when:
      - held-by-profile: {draft: $draft}
      - draft: {id: $draft, setup: $setup, of: $surface}
      - datum-system: {draft: $draft}
      - template: {draft: $draft, name: $template}
    then:
      - spec: {draft: $draft, setup: $setup, type: profile, of: $surface, template: $template}
    because: The zone is placed as a position's would be.
    source: ISO 1660
    examples:
      - given:
          - draft: {of: taper, nature: position, drawn: none, by-flanks: "yes"}
          - datum-system: {kind: simple}
          - template: {name: 3-3/coaxial, characteristic: position}
        expect: [spec: {of: taper, type: profile}]
        never: [spec: {type: position}]

  - id: asme-position-for-coaxiality
    title: Under ASME, a coaxial surface is held by a position
    when:
      - project: {standard: asme}
      - draft: {id: $draft, nature: position, drawn: none}
      - template: {draft: $draft, characteristic: [coaxiality, concentricity, symmetry]}
      - not: {held-by-profile: {draft: $draft}}
    then:
      - asme-word: {draft: $draft, type: position}
    because: Y14.5-2018 has no concentricity or symmetry, and in earlier editions they hold median points, not an axis.
    source: ASME Y14.5
    examples:
      - given: [project: {standard: asme}, draft: {nature: position, drawn: none}, template: {characteristic: coaxiality}]
        expect: [asme-word: {type: position}]

  - id: asme-position-for-copy
    title: Under ASME, a concentricity or symmetry is not copied as it stands
    when:
      - project: {standard: asme}
      - draft: {id: $draft, drawn: [coaxiality, concentricity, symmetry]}
    then:
      - asme-word: {draft: $draft, type: position}
    because: Y14.5-2018 has neither. A position holds the median points too, once the surface's form is limited.
    source: ASME Y14.5
    examples:
      - given: [project: {standard: asme}, draft: {drawn: concentricity}]
        expect: [asme-word: {type: position}]

  - id: asme-profile-for-link
    title: Under ASME, a face is never held by a position
    when:
      - project: {standard: asme}
      - draft: {id: $draft, faces-only: "yes", drawn: position}
    then:
      - asme-word: {draft: $draft, type: profile}
    because: ASME keeps position for features of size.
    source: ASME Y14.5
    examples:
      - given: [project: {standard: asme}, draft: {faces-only: "yes", drawn: position}]
        expect: [asme-word: {type: profile}]

  - id: asme-group-of-faces
    title: Under ASME, faces that share a zone are held by a profile
    when:
      - project: {standard: asme}
      - draft: {id: $draft, faces-only: "yes", members: $members, drawn: [none, parallelism, perpendicularity, angularity, flatness]}
      - test: $members > 1
      - not: {held-by-profile: {draft: $draft}}
    then:
      - asme-word: {draft: $draft, type: profile}
    because: An ASME orientation or flatness holds each face on its own, and never one from another.
    source: ASME Y14.5
    examples:
      - given: [project: {standard: asme}, draft: {faces-only: "yes", nature: orientation, members: 2, drawn: none}]
        expect: [asme-word: {type: profile}]

  - id: asme-group-of-features
    title: Under ASME, features that share a zone are held by a position
    when:
      - project: {standard: asme}
      - draft: {id: $draft, faces-only: "no", members: $members, drawn: [none, parallelism, perpendicularity, angularity, flatness, straightness]}
      - test: $members > 1
      - not: {held-by-profile: {draft: $draft}}
    then:
      - asme-word: {draft: $draft, type: position}
    because: An ASME orientation holds each feature on its own, and never one from another.
    source: ASME Y14.5
    examples:
      - given: [project: {standard: asme}, draft: {faces-only: "no", nature: orientation, members: 2, drawn: none}]
        expect: [asme-word: {type: position}]

  - id: write-asme-word
    title: An ASME characteristic takes its template's dimensions
    when:
      - asme-word: {draft: $draft, type: $type}
      - draft: {id: $draft, setup: $setup, of: $surface}
      - template: {draft: $draft, name: $template}
    then:
      - spec: {draft: $draft, setup: $setup, type: $type, of: $surface, template: $template}
    because: The zone is the same, in the words of ASME Y14.5-2018.
    source: ASME Y14.5
    examples:
      - given:
          - project: {standard: asme}
          - draft: {of: seat, nature: position, drawn: concentricity}
          - template: {name: 5-5/coaxial, characteristic: coaxiality}
        expect: [spec: {of: seat, type: position}]
        never: [spec: {type: concentricity}]

  - id: write-copy
    title: A copy keeps its characteristic and datums
    when:
      - draft: {id: $draft, setup: $setup, of: $surface, nature: [position, orientation], drawn: $type}
      - template: {draft: $draft, name: $template}
      - test: $type != 'none'
      - not: {asme-word: {draft: $draft}}
    then:
      - spec: {draft: $draft, setup: $setup, type: $type, of: $surface, template: $template}
    because: The operator then checks just what the inspector will.
    examples:
      - given:
          - draft: {of: bore, nature: position, drawn: position}
          - template: {name: 5-5/coaxial, characteristic: coaxiality}
        expect: [spec: {of: bore, type: position}]

  - id: write-intrinsic
    title: A form or size spec needs no template
    when:
      - draft: {id: $draft, setup: $setup, of: $surface, nature: intrinsic, drawn: $type}
    then:
      - spec: {draft: $draft, setup: $setup, type: $type, of: $surface, template: intrinsic}
    because: It has no datum, and so no exact dimension.
    source: Jaballi (2009), section 4.4.2
    examples:
      - given: [draft: {of: top, nature: intrinsic, drawn: flatness}]
        expect: [spec: {of: top, type: flatness, template: intrinsic}]

  - id: warn-of-an-unusable-spec
    title: A characteristic that was asked for in vain is warned of
    when:
      - unusable-spec: {type: $type, of: $surface}
    then:
      - warning: {text: "a rule asks for a $type of $surface, which would hold nothing there, so it was not followed"}
    because: The rule's author should know that it does not cover this case.
    source: tolcard
    examples:
      - given: [unusable-spec: {type: runout, of: a+b}]
        expect: [warning: {}]
