# What the rules on contacts between solids speak of. Lengths are in millimetres.
facts:
  faces-meet:
    means: >-
      Two solids really meet. The `first` side is a plane, or else hollow, or else the simpler; an edge or a corner
      comes `second`. `wrap` is the degrees that the overlap goes round, or 0 if it is not round. `oversize` is how
      much a shaft's `diameter` exceeds that of its bore.
    given: true
    fields:
      contact: text
      first: [plane, cylinder, cone, sphere, torus, edge]
      second: [plane, cylinder, cone, sphere, torus, edge, corner]
      over: [area, ring, curve, line, point]
      wrap: number
      diameter: number
      oversize: number
  contact-kind:
    means: A contact's kind, and its code in the thesis. A `clash` is reported as an interference, and holds nothing.
    fields:
      contact: text
      kind: [planar, cylindrical, cone, ball, toroidal, ring, curve, line, point, thread, press-fit, clash]
      code: text
  contact-extent:
    means: Whether a contact is open at one side.
    fields: {contact: text, extent: [whole, partial]}
  thread-lead:
    means: The metric pitch that best explains how far a likely thread's diameters overlap.
    given: true
    fields: {contact: text, lead: number}
  pair-freedom:
    means: >-
      How many independent two-way translations, rotations and helical motions all the contacts between two parts
      leave, and how many more go one way only.
    given: true
    fields: {joint: text, parts: list, slides: number, turns: number, screws: number, one-way: number}
  pair-joint:
    means: The joint that all the contacts between two parts make, and its code in the thesis.
    fields: {joint: text, kind: text, code: text}
