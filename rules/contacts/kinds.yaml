# The kind of a contact, from how two faces meet.
source: R. Iacob, doctoral thesis on component mobility (Grenoble INP, 2010), contact identification
rules:
  - id: planar-contact
    title: Facing planes that overlap make a planar contact
    when:
      - faces-meet: {contact: $contact, first: plane, over: area}
    then:
      - contact-kind: {contact: $contact, kind: planar, code: APP}
    because: They lie in one plane, with their material on opposite sides.
    examples:
      - given: [faces-meet: {first: plane, over: area}]
        expect: [contact-kind: {kind: planar}]

  - id: cylindrical-contact
    title: A shaft in a bore of its own size makes a cylindrical contact
    when:
      - faces-meet: {contact: $contact, first: cylinder, over: area, oversize: 0}
    then:
      - contact-kind: {contact: $contact, kind: cylindrical, code: PVG}
    because: They share an axis and a diameter over some length.
    examples:
      - given: [faces-meet: {first: cylinder, over: area, oversize: 0}]
        expect: [contact-kind: {kind: cylindrical}]

  - id: conical-contact
    title: A cone in its seat makes a conical contact
    when:
      - faces-meet: {contact: $contact, first: cone, over: area}
    then:
      - contact-kind: {contact: $contact, kind: cone, code: PGU}
    because: They share an apex, an axis and an angle.
    examples:
      - given: [faces-meet: {first: cone, over: area}]
        expect: [contact-kind: {kind: cone}]

  - id: spherical-contact
    title: A ball in a socket of its own size makes a spherical contact
    when:
      - faces-meet: {contact: $contact, first: sphere, over: area}
    then:
      - contact-kind: {contact: $contact, kind: ball, code: RTL}
    because: They share a centre and a diameter.
    examples:
      - given: [faces-meet: {first: sphere, over: area}]
        expect: [contact-kind: {kind: ball}]

  - id: ball-in-tube-contact
    title: A ball in a bore of its own size touches it on a ring
    when:
      - faces-meet: {contact: $contact, first: cylinder, second: sphere, over: ring}
    then:
      - contact-kind: {contact: $contact, kind: ring, code: LNA}
    because: Its centre is on the axis, between the ends of the bore.
    examples:
      - given: [faces-meet: {first: cylinder, second: sphere, over: ring}]
        expect: [contact-kind: {kind: ring}]

  - id: ball-in-cone-contact
    title: A ball in a conical seat touches it on a ring
    source: tolcard's own convention
    when:
      - faces-meet: {contact: $contact, first: cone, second: sphere, over: ring}
    then:
      - contact-kind: {contact: $contact, kind: ring, code: RTL}
    because: The seat holds its centre as a socket would, while it stays seated.
    examples:
      - given: [faces-meet: {first: cone, second: sphere, over: ring}]
        expect: [contact-kind: {kind: ring}]

  - id: toroidal-contact
    title: A torus in a groove of its own shape makes a toroidal contact
    source: tolcard's own convention
    when:
      - faces-meet: {contact: $contact, first: torus, over: area}
    then:
      - contact-kind: {contact: $contact, kind: toroidal, code: ""}
    because: They share a centre, an axis and both radii.
    examples:
      - given: [faces-meet: {first: torus, over: area}]
        expect: [contact-kind: {kind: toroidal, code: ""}]

  - id: ball-in-race-contact
    title: A ball in a race of its own radius touches it on an arc
    source: tolcard's own convention
    when:
      - faces-meet: {contact: $contact, first: torus, second: sphere, over: ring}
    then:
      - contact-kind: {contact: $contact, kind: ring, code: LNA}
    because: Its centre is on the centre line of the groove, as it would be in a tube.
    examples:
      - given: [faces-meet: {first: torus, second: sphere, over: ring}]
        expect: [contact-kind: {kind: ring, code: LNA}]

  - id: ball-on-rim-contact
    title: A ball seated on a rim or a torus touches it on a ring
    source: tolcard's own convention
    when:
      - faces-meet: {contact: $contact, first: sphere, over: ring}
    then:
      - contact-kind: {contact: $contact, kind: ring, code: RTL}
    because: Every normal passes through its centre, as in a socket.
    examples:
      - given: [faces-meet: {first: sphere, over: ring}]
        expect: [contact-kind: {kind: ring, code: RTL}]

  - id: ring-on-plane-contact
    title: A torus or a rim that lies flat on a plane touches it on a ring
    source: tolcard's own convention
    when:
      - faces-meet: {contact: $contact, first: plane, over: ring}
    then:
      - contact-kind: {contact: $contact, kind: ring, code: APP}
    because: The ring bears on the plane as a flat face would.
    examples:
      - given: [faces-meet: {first: plane, over: ring}]
        expect: [contact-kind: {kind: ring, code: APP}]

  - id: round-ring-contact
    title: A torus, a rim or a rod that meets a round face on a circle makes a ring contact
    source: tolcard's own convention
    when:
      - faces-meet: {contact: $contact, first: [cylinder, cone, torus], second: [cylinder, torus, edge], over: ring}
    then:
      - contact-kind: {contact: $contact, kind: ring, code: ""}
    because: There is no gap along a circle, or an arc, that lies on both.
    examples:
      - given: [faces-meet: {first: cone, second: edge, over: ring}]
        expect: [contact-kind: {kind: ring, code: ""}]

  - id: curve-contact
    title: An edge that lies on a face along any other curve makes a curve contact
    source: tolcard's own convention
    when:
      - faces-meet: {contact: $contact, over: curve}
    then:
      - contact-kind: {contact: $contact, kind: curve, code: ""}
    because: There is no gap along the edge, which is neither straight nor circular.
    examples:
      - given: [faces-meet: {over: curve}]
        expect: [contact-kind: {kind: curve, code: ""}]

  - id: line-contact
    title: Faces that touch along a straight line make a line contact
    when:
      - faces-meet: {contact: $contact, over: line}
    then:
      - contact-kind: {contact: $contact, kind: line, code: LNR}
    because: There is no gap along a generator or an edge that lies on both.
    examples:
      - given: [faces-meet: {over: line}]
        expect: [contact-kind: {kind: line}]

  - id: point-contact
    title: Faces that touch at one place make a point contact
    when:
      - faces-meet: {contact: $contact, over: point}
    then:
      - contact-kind: {contact: $contact, kind: point, code: PNC}
    because: There is no gap at one point, which lies on both.
    examples:
      - given: [faces-meet: {over: point}]
        expect: [contact-kind: {kind: point}]

  - id: press-fit-contact
    title: A shaft slightly larger than its bore is pressed in
    source: tolcard's own convention
    when:
      - faces-meet: {contact: $contact, first: cylinder, over: area, diameter: $diameter, oversize: $oversize}
      - test: $oversize > 0
      - test: $oversize <= 0.01 * $diameter
    then:
      - contact-kind: {contact: $contact, kind: press-fit, code: PVG}
    because: Interference fits stay under a hundredth of the diameter. With no friction, it moves as any shaft does.
    examples:
      - given: [faces-meet: {first: cylinder, over: area, diameter: 20, oversize: 0.04}]
        expect: [contact-kind: {kind: press-fit}]

  - id: likely-thread
    title: A shaft larger than its bore by a thread's depth is likely a thread
    source: the thesis for the idea; the limits are tolcard's own, from metric pitches
    when:
      - faces-meet: {contact: $contact, first: cylinder, over: area, diameter: $diameter, oversize: $oversize, wrap: $wrap}
      - test: $oversize > 0.01 * $diameter
      - test: $oversize >= 0.25
      - test: $oversize <= 0.3 * $diameter
      - test: $oversize <= 7.5
      - test: $wrap > 180
    then:
      - contact-kind: {contact: $contact, kind: thread, code: PGH}
    because: A bolt is drawn at its major diameter and its hole near the minor one, which is about a pitch less.
    examples:
      - given: [faces-meet: {first: cylinder, over: area, diameter: 10, oversize: 1.5, wrap: 360}]
        expect: [contact-kind: {kind: thread}]

  - id: oversize-clash
    title: Any other shaft that is larger than its bore clashes with it
    source: tolcard's own convention
    when:
      - faces-meet: {contact: $contact, first: cylinder, over: area, oversize: $oversize}
      - test: $oversize > 0
      - not: {contact-kind: {contact: $contact, kind: [thread, press-fit]}}
    then:
      - contact-kind: {contact: $contact, kind: clash, code: CTI}
    because: The overlap suits neither a fit nor a thread.
    examples:
      - given: [faces-meet: {first: cylinder, over: area, diameter: 10, oversize: 3.5, wrap: 360}]
        expect: [contact-kind: {kind: clash}]

  - id: partial-contact
    title: A round contact of half a turn or less is partial
    when:
      - faces-meet: {contact: $contact, wrap: $wrap}
      - test: $wrap > 0
      - test: $wrap <= 180
    then:
      - contact-extent: {contact: $contact, extent: partial}
    because: The part can leave by the open side.
    examples:
      - given: [faces-meet: {wrap: 180}]
        expect: [contact-extent: {extent: partial}]

  - id: whole-contact
    title: Any other contact is whole
    when:
      - faces-meet: {contact: $contact}
      - not: {contact-extent: {contact: $contact, extent: partial}}
    then:
      - contact-extent: {contact: $contact, extent: whole}
    because: Past half a turn, a round contact holds as a full one does.
    examples:
      - given: [faces-meet: {wrap: 240}]
        expect: [contact-extent: {extent: whole}]
