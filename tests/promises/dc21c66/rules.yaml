ids: [try-locating-on-datums, try-cutting-together, try-a-stop, try-a-finer-process, try-a-finer-fixture,
    try-changes-together, ask-the-designer, complex-with-complex, complex-with-prismatic, complex-with-revolution,
    complex-with-helical, complex-with-cylindrical, complex-with-planar, complex-with-spherical, coaxial-cylinders,
    parallel-cylinders, crossed-cylinders, cylinder-with-square-plane, cylinder-along-plane, cylinder-with-oblique-plane,
  cylinder-with-sphere-on-axis, cylinder-with-sphere-off-axis, matching-helices, differing-helices,
    helix-with-coaxial-cylinder, helix-with-other-cylinder, helix-with-plane, helix-with-sphere, parallel-planes,
    meeting-planes, plane-with-sphere, parallel-prisms, crossed-prisms, prism-with-revolution, prism-with-helix,
    prism-with-parallel-cylinder, prism-with-crossed-cylinder, prism-along-plane, prism-through-plane, prism-with-sphere,
  coaxial-revolutions, separate-revolutions, revolution-with-helix, revolution-with-coaxial-cylinder,
    revolution-with-other-cylinder, revolution-with-square-plane, revolution-with-other-plane,
    revolution-with-sphere-on-axis, revolution-with-sphere-off-axis, concentric-spheres, separate-spheres,
    break-at-shared-datums, break-at-shared-locators, break-at-free-motion, break-at-split-group, break-at-slack-link,
    chain-for-each-motion, chain-for-a-lever, close-within-setup, close-on-existing-spec, follow-later-end,
    close-on-locator, pass-through-locator, link-case-19, link-case-20, link-case-21, link-case-22, link-case-23,
    link-case-24, link-case-25, link-case-26, link-case-27, link-case-28, link-case-7, link-case-8, link-case-11,
    link-case-12, link-case-13, link-case-14, link-case-15, link-case-16, link-case-17, link-case-18, link-case-1,
    link-case-2, link-case-3, link-case-4, link-case-5, link-case-6, link-of-translation, merge-into-position,
    merge-into-orientation, planar-surface, cylindrical-surface, spherical-surface, helical-surface, revolution-surface,
    prismatic-surface, complex-surface, planar-contact, cylindrical-contact, conical-contact, spherical-contact,
    ball-in-tube-contact, ball-in-cone-contact, toroidal-contact, ball-in-race-contact, ball-on-rim-contact,
    ring-on-plane-contact, round-ring-contact, curve-contact, line-contact, point-contact, press-fit-contact,
    likely-thread, oversize-clash, partial-contact, whole-contact, fixed-pair, revolute-pair, one-way-cylindrical-pair,
    prismatic-pair, seated-pair, open-prismatic-pair, cylindrical-pair, partial-cylindrical-pair, helical-pair,
    ball-pair, partial-ball-pair, pinned-ball-pair, ball-in-tube-pair, planar-pair, line-pair, point-pair, unnamed-pair,
    drop-tertiary, drop-last-secondary, drop-secondary-too, keep-datum, complete-system, partial-system, simple-system,
    joint-askew, joint-offset, joint-crossing, joint-beside, joint-alike, joint-unequal, joint-unrelated, joint-misnamed,
  joint-open, floating-press-fit, unknown-clearance, one-sided-clearance, planar-joint, narrow-faces-joint,
    small-faces-joint, slot-joint, line-joint, point-joint, cylindrical-joint, short-centring-joint,
    stated-cylindrical-joint, stated-short-centring-joint, ball-in-bore-joint, ball-joint, cone-joint, slider-joint,
    stated-joint-state, seated-joint, clearance-joint, pressed-joint, seat-on-plane, guide-on-line, stop-on-point,
    long-centring, short-centring, seat-on-ball, idle-locator, too-many-stops, locator-words, misnamed-locator,
    plane-cannot-centre, rest-on-datum, rest-on-machined, rest-on-blank, seat-opposite-tool, rest-on-small-face,
    choose-rest, blank-is-bar, blank-is-block, main-frame, cut-face-on, drill-along-axis, cut-with-flank, cut-slanting,
    cut-hidden, cut-anyhow, choose-side, flag-hidden, datums-first, split-datums, cut-with-datums, features-by-side,
    inverted-face, inverted-axis, datum-flatness, datum-cylindricity, later-datum-orientation, own-cylindricity,
    roundness, shape-form, shape-attitude, located-datum, stock-cylindricity, stock-size, keep-needed-quality,
    keep-useful-quality, idle-datum, own-datum, empty-zone, unsuited-zone, form-with-datum, flatness-of-round,
    roundness-of-flat, lines-of-sphere, not-coaxial, not-parallel, not-perpendicular, runout-needs-spindle,
    rocking-targets, modifier-needs-size, cylindricity-of-shape, analysable, unread-detail,
    distance-needs-parallel-faces, mixed-common-datum, undescribed-surface, angle-needs-two-legs, size-of-a-shape,
    hole-typed-as-shaft, template-1-1, template-1-2, template-1-3, template-1-5, template-1-6, template-1-7,
    template-5-1, template-5-2, template-5-3-coaxial, template-5-3-other-axis, template-5-5-coaxial,
    template-5-5-parallel, template-5-5-crossed, template-5-6-perpendicular, template-5-6-parallel, template-5-6-oblique,
  template-5-7-on-axis, template-5-7-off-axis, template-6-1, template-6-2-parallel, template-6-2-perpendicular,
    template-6-2-oblique, template-6-3, template-6-5-perpendicular, template-6-5-parallel, template-6-5-oblique,
    template-6-6-parallel, template-6-6-perpendicular, template-6-6-oblique, template-6-7, template-2-1,
    template-2-2-parallel, template-2-2-crossed, template-2-3, template-2-5-parallel, template-2-5-perpendicular,
    template-2-5-oblique, template-2-6-parallel, template-2-6-perpendicular, template-2-6-oblique, template-2-7,
    template-3-1, template-3-2, template-3-3-coaxial, template-3-3-other-axis, template-3-5-coaxial,
    template-3-5-parallel, template-3-5-crossed, template-3-6-perpendicular, template-3-6-parallel, template-3-6-oblique,
  template-3-7-on-axis-round, template-3-7-on-axis-placed, template-3-7-off-axis, template-7-1, template-7-2,
    template-7-3, template-7-5, template-7-6, template-7-7-concentric, template-7-7-apart, template-group,
    name-parallelism, name-perpendicularity, name-angularity, name-group-position, write-position, write-orientation,
    profile-of-shape, profile-of-asme-face, write-profile, write-copy, write-intrinsic, fill-basket, latest-setup-first,
    any-surface-next, free-motion-stops-transfer, force-needs-position, moment-needs-orientation, locators-as-datums,
    cut-together-as-datums, reject-swinging-zone, pair-needs-long-lever, pair-needs-better-angles, pair-needs-saving,
    reject-forbidden-datum, favour-preferred-datum, eligible-candidate, favoured-candidate-first, choose-cheapest,
    keep-losers, copy-intrinsic, copy-direct, transfer, second-look, second-look-by-direction, second-look-at-tilts,
    second-look-at-spare-datums, keep-needed-share, keep-useful-share, adopt-second-look, zone-of-face, zone-of-shape,
    zone-one-direction, zone-two-directions, zone-of-centre, real-axis-stays-round, round-zone-cannot-swing]
given:
  limited-motion:
    chain: text
    goal: text
    motion: text
    kind: [translation, rotation]
    of: text
    origin: [zone, lever]
    takers: number
    datum: text
    implied: [yes, no]
  chain-end:
    step: text
    chain: text
    side: [toleranced, datum]
    surface: text
    setup: text
    setups: number
    steps-back: number
    takers: number
    locator: text
    has-spec: [yes, no]
  linked-pair:
    id: text
    of: text
    to: text
    element: [point, line, plane, other]
    datum-element: [point, line, plane, other]
    relation: [coincident, apart, parallel, perpendicular, oblique]
  slack-link: {chain: text, of: text, to: text}
  faces-meet:
    contact: text
    first: [plane, cylinder, cone, sphere, torus, edge]
    second: [plane, cylinder, cone, sphere, torus, edge, corner]
    over: [area, ring, curve, line, point]
    wrap: number
    diameter: number
    oversize: number
  thread-lead: {contact: text, lead: number}
  pair-freedom: {joint: text, parts: list, slides: number, turns: number, screws: number, one-way: number}
  mating:
    joint: text
    first: text
    second: text
    lie: [touching, apart, crossing, askew, offset, beside, alike, unequal, unrelated]
    miss: number
    slenderness: number
    written: [none, planar, cylindrical, ball, cone, slider, line, point, short-centring]
  joint-fit:
    joint: text
    source: [given, sizes, none]
    least: number
    most: number
    written: [none, floating, sliding, fixed]
  part-shape: {turned: number}
  drawing-frame:
    id: text
    leaves: number
    others: number
    plain: [yes, no]
    turn: number
  frame-surface: {frame: text, rank: number, surface: text}
  approach:
    surface: text
    side: text
    way: [face-on, along-axis, flank, slanting]
    clear: number
    principal: [yes, no]
    is-hole: [yes, no]
    rank: number
  rest-option:
    step: text
    place: number
    surface: text
    origin: [datum, machined, blank]
    rank: number
    removes: number
    smaller: number
    faces: [tool, table, sideways]
  project:
    datum-fit: [contact, least-squares]
    standard: [iso, asme]
    units: [mm, in]
    method: [rational, chains]
  surface:
    name: text
    type: [plane, cylinder, sphere, thread, cone, revolution, torus, prism, slot, free-form, targets]
    setup: text
    raw: [yes, no]
    internal: [yes, no]
    described: [yes, no]
    finished: [yes, no]
    diameter: number
    length: number
    size: number
  surface-attribute: {surface: text, name: text, value: text, number: number}
  setup: {id: text, order: number, machine: text}
  setup-attribute: {setup: text, name: text, value: text, number: number}
  cut: {setup: text, surface: text, process: text, accuracy: number}
  locator:
    setup: text
    rank: number
    surface: text
    type: [plane, cylinder, sphere, thread, cone, revolution, torus, prism, slot, free-form, targets]
    removes: number
    written: [none, plane, line, point, long-centring, short-centring]
    stops: number
    motions: text
  pair:
    id: text
    first: [complex, prismatic, revolution, helical, cylindrical, planar, spherical]
    second: [complex, prismatic, revolution, helical, cylindrical, planar, spherical]
    relation: [coaxial, parallel, perpendicular, oblique, on-axis, off-axis, concentric, apart]
    same-helix: [yes, no]
  requirement:
    id: text
    type: [position, coaxiality, concentricity, symmetry, parallelism, perpendicularity, angularity, profile,
        line-profile, runout, total-runout, flatness, straightness, circularity, cylindricity, size, distance, angle]
    written-as: text
    of: text
    members: number
    surface-type: [plane, cylinder, sphere, thread, cone, revolution, torus, prism, slot, free-form, targets]
    datums: number
    zone: [none, planes, diameter, sphere]
    modifier: [none, M, L, E]
    projected: [yes, no]
  unread: {requirement: text, why: text}
  involves:
    requirement: text
    surface: text
    as: [toleranced, datum, locator]
  datum: {requirement: text, rank: number, surface: text, removes: number}
  mixed-group:
    requirement: text
    group: text
    as: [datum, locator]
  zone-geometry:
    requirement: text
    parameters: number
    suits: [yes, no]
    rocks: [yes, no]
    spindle: [yes, no]
    own-datum: [yes, no]
    coaxial: [yes, no]
    parallel: [yes, no]
    perpendicular: [yes, no]
  goal:
    id: text
    type: [position, coaxiality, concentricity, symmetry, parallelism, perpendicularity, angularity, profile,
        line-profile, runout, total-runout, flatness, straightness, circularity, cylindricity, size, distance, angle]
    of: text
    zone: [none, planes, diameter, sphere]
    setup: text
    framed: [yes, no]
  reach:
    goal: text
    setup: text
    alone: [yes, no]
  load:
    step: text
    goal: text
    surface: text
    form: [face, axis, point, shape]
    role: [toleranced, datum]
    setup: text
    steps-back: number
    force: [yes, no]
    directions: number
  free-motion: {step: text, setup: text, motion: text}
  candidate:
    id: text
    step: text
    setup: text
    of: text
    nature: [position, orientation]
    zone: [none, planes, diameter, sphere]
    datums: list
    cost: number
    achievable: number
    lever: number
    swings: [yes, no]
    paired: [yes, no]
    angle-ratio: number
    saving: number
  standing: {candidate: text, step: text, excess: number, left: number, turn: number}
  transfer-loss:
    goal: text
    loss: number
    by-cost: [yes, no]
    requirements: number
    self-referencing: [yes, no]
  load-share:
    id: text
    of: text
    needed: [yes, no]
    gain: number
  second-look-saving: {goal: text, saving: number, more-specs: number}
  draft:
    id: text
    setup: text
    of: text
    nature: [position, orientation, intrinsic]
    drawn: text
    datums: number
    by-flanks: [yes, no]
    surface-type: [plane, cylinder, sphere, thread, cone, revolution, torus, prism, slot, free-form, targets]
  draft-datum:
    draft: text
    rank: number
    surface: text
    adds: number
    steadies: [yes, no]
  pairing:
    draft: text
    datum-class: [none, complex, prismatic, revolution, helical, cylindrical, planar, spherical]
    class: [complex, prismatic, revolution, helical, cylindrical, planar, spherical]
    relation: [coaxial, parallel, perpendicular, oblique, on-axis, off-axis, concentric, apart]
    zone: [none, planes, diameter, sphere]
  attitude:
    subject: text
    relation: [parallel, perpendicular, oblique, none]
  surface-error:
    id: text
    goal: text
    surface: text
    form: [face, axis, point, shape]
    error: [form, roundness, median-line, size, orientation, location]
    role: [toleranced, datum, stock]
    implied: [yes, no]
    one-setup: [yes, no]
    after: list
  quality-gain:
    error: text
    needed: [yes, no]
    gain: number
  trouble:
    requirement: text
    verdict: [too-tight, not-transferable]
  contributor: {requirement: text, surface: text, setup: text, share: number}
concluded:
  motion-chain:
    chain: text
    motion: text
    kind: [translation, rotation]
    of: text
    datum: text
  followed-end:
    step: text
    side: [toleranced, datum]
  link:
    step: text
    chain: text
    side: [toleranced, datum]
    of: text
    to: text
    setup: text
    closes: [yes, no]
  translation-linked: {pair: text}
  link-case:
    pair: text
    case: text
    nature: [position, orientation]
    type: [position, coaxiality, concentricity, parallelism, perpendicularity, angularity]
    zone: [none, planes, diameter, sphere]
  link-spec:
    pair: text
    of: text
    to: text
    case: text
    type: [position, coaxiality, concentricity, parallelism, perpendicularity, angularity]
    zone: [none, planes, diameter, sphere]
  chain-break: {chain: text, why: text}
  contact-kind:
    contact: text
    kind: [planar, cylindrical, cone, ball, toroidal, ring, curve, line, point, thread, press-fit, clash]
    code: text
  contact-extent:
    contact: text
    extent: [whole, partial]
  pair-joint: {joint: text, kind: text, code: text}
  joint-kind:
    joint: text
    kind: [planar, cylindrical, ball, cone, slider, line, point, short-centring]
    sides: [one, two]
    freedoms: number
  joint-state:
    joint: text
    state: [floating, sliding, fixed]
  faulty-joint: {joint: text, why: text, fix: text}
  blank:
    shape: [block, bar]
    machine: text
  main-frame: {frame: text}
  approach-cost: {surface: text, side: text, cost: number, rank: number}
  cut-from: {surface: text, side: text, cost: number, rank: number}
  out-of-reach: {surface: text}
  datum-side: {side: text}
  split-datums: {side: text}
  planned-cut:
    surface: text
    phase: [datums, features]
    side: text
    order: number
  rest-cost: {step: text, surface: text, cost: number, smaller: number}
  rest-on: {step: text, surface: text}
  class:
    surface: text
    class: [complex, prismatic, revolution, helical, cylindrical, planar, spherical]
    elements: [point-line-and-plane, line-and-plane, point-and-line, helix, line, plane, point]
  association:
    pair: text
    class: [complex, prismatic, revolution, helical, cylindrical, planar, spherical]
    elements: [point-line-and-plane, line-and-plane, point-and-line, helix, line, plane, point]
    construction: [as-the-first, line-of-intersection, line-through-centres, normal-through-centre]
  locates:
    setup: text
    rank: number
    surface: text
    as: [plane, line, point, long-centring, short-centring, ball]
  role: {name: text, removes: number}
  faulty-locator: {setup: text, rank: number, why: text, fix: text}
  not-analysed: {requirement: text, why: text}
  analysable: {requirement: text}
  route:
    goal: text
    method: [copy, transfer]
    setup: text
  basket: {step: text, surface: text, setup: text, steps-back: number}
  current-setup: {step: text, setup: text}
  next-surface: {step: text, surface: text}
  needs:
    step: text
    surface: text
    nature: [position, orientation]
  stays-round: {step: text, surface: text}
  zone-shape:
    step: text
    surface: text
    shape: [none, planes, diameter, sphere]
  datum-source:
    step: text
    surface: text
    origin: [locator, cut-together]
  untransferable: {step: text, why: text}
  forbidden-datum: {setup: text, surface: text, why: text}
  preferred-datum: {setup: text, surface: text, why: text}
  rejected: {candidate: text, why: text}
  favoured: {candidate: text, why: text}
  eligible: {candidate: text, step: text, precedence: number}
  chosen: {step: text, candidate: text}
  loser: {step: text, candidate: text, cost: number, winning-cost: number}
  second-look:
    goal: text
    at: [losers, tilts, directions]
  spare-datum: {goal: text, surface: text, among: number}
  load-share-kept: {share: text}
  second-look-adopted: {goal: text}
  dropped: {draft: text, rank: number, surface: text}
  kept: {draft: text, rank: number, surface: text}
  datum-system:
    draft: text
    kind: [complete, partial, simple]
  template:
    draft: text
    name: text
    characteristic: [position, coaxiality, concentricity, symmetry, parallelism, perpendicularity, angularity, profile,
        line-profile, runout, total-runout, flatness, straightness, circularity, cylindricity, size, distance, angle]
    boxed: list
  orientation-type:
    subject: text
    type: [position, coaxiality, concentricity, symmetry, parallelism, perpendicularity, angularity, profile,
        line-profile, runout, total-runout, flatness, straightness, circularity, cylindricity, size, distance, angle]
  held-by-profile: {draft: text}
  spec:
    draft: text
    setup: text
    type: [position, coaxiality, concentricity, symmetry, parallelism, perpendicularity, angularity, profile,
        line-profile, runout, total-runout, flatness, straightness, circularity, cylindricity, size, distance, angle]
    of: text
    template: text
  quality:
    error: text
    type: [position, coaxiality, concentricity, symmetry, parallelism, perpendicularity, angularity, profile,
        line-profile, runout, total-runout, flatness, straightness, circularity, cylindricity, size, distance, angle]
    why: text
  quality-kept: {error: text}
  remedy:
    requirement: text
    change: [locate-on-datums, cut-together, add-stop, finer-process, finer-fixture, several, wider-tolerance]
    on: text
  extra-spec:
    type: [position, coaxiality, concentricity, symmetry, parallelism, perpendicularity, angularity, profile,
        line-profile, runout, total-runout, flatness, straightness, circularity, cylindricity, size, distance, angle]
    of: text
    datums: list
    tolerance: number
    why: text
  warning: {text: text}
