# What the rules on the joints of an assembly speak of.
facts:
  mating:
    means: >-
      Two surfaces that a joint names, a plane before a cylinder before a sphere. They are `touching`, `apart` by a
      gap, `crossing` into each other, `askew`, `offset` from a common axis or centre, `beside` each other with no
      overlap, `alike` in the side that their material is on, `unequal` in shape, or of `unrelated` types. `miss` is
      the gap, depth or offset, or the degrees askew. `slenderness` is the shared length over the diameter.
      `written` is the file's `as`.
    given: true
    fields:
      joint: text
      first: text
      second: text
      lie: [touching, apart, crossing, askew, offset, beside, alike, unequal, unrelated]
      miss: number
      slenderness: number
      written: [none, planar, cylindrical, ball, cone, slider, line, point, short-centring]
  joint-fit:
    means: >-
      A joint's least and most clearance, `given` in the file or taken from the `sizes`. With `none`, both are the
      difference of the nominal sizes. `written` is the file's `state`.
    given: true
    fields:
      joint: text
      source: [given, sizes, none]
      least: number
      most: number
      written: [none, floating, sliding, fixed]
  heaviest-fit:
    means: >-
      The most interference of H8/zc8 at a joint's size; zc is the heaviest shaft of ISO 286. A joint with no size,
      or one over 500 mm, has none.
    given: true
    fields: {joint: text, interference: number}
  threads:
    means: Whether two threads in a joint have one pitch and one hand.
    given: true
    fields: {joint: text, alike: ["yes", "no"]}
  joint-kind:
    means: A joint's kind, whether it holds from one side or from two, and how many motions it leaves free.
    fields:
      joint: text
      kind: [planar, cylindrical, ball, cone, slider, line, point, short-centring]
      sides: [one, two]
      freedoms: number
  joint-state:
    means: A joint may separate or rattle (`floating`), is held closed (`sliding`), or is locked (`fixed`).
    fields: {joint: text, state: [floating, sliding, fixed]}
  doubtful-joint:
    means: A joint that may not be meant as it is written, such as an unintended press fit. If it `jams`, assembly is not guaranteed.
    fields: {joint: text, jams: ["yes", "no"], why: text, fix: text}
  faulty-joint:
    means: A joint that cannot be as the file says. The file is refused.
    fields: {joint: text, why: text, fix: text}
