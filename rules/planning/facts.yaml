# The facts of the plan that `tolcard plan` drafts. No consultation has them.
facts:
  drawing-to-plan:
    means: A drawing that needs a plan. Every length in the facts of a plan is in millimetres.
    given: true
    fields: {units: [mm, in]}
  piece:
    means: >-
      A surface of the file: its `only` state, the `first` of several or a `later` one. It is `named` by a requirement
      or a note, and `outermost` if nothing stands beyond it. For an imported part, it lies `in-model` or outside it.
      It `was` cut or left raw by the plan that the file had.
    given: true
    fields:
      surface: text
      state: [only, first, later]
      named: &yes-no ["yes", "no"]
      outermost: *yes-no
      in-model: ["yes", "no", none]
      was: [cut, raw, none]
  left-raw:
    means: A surface is the blank's, and no setup cuts it.
    fields: {surface: text}
  finish:
    means: >-
      What the drawing asks of a surface: the `grade` of its size (0 for none), its narrowest `form` and `zone`, and its
      `roughness` as Ra in µm (0 for none). It `turns` about a turned part's axis. The file has states for so many `cuts`.
    given: true
    fields: {surface: text, type: text, internal: *yes-no, turns: *yes-no, grade: number, form: number, zone: number,
             roughness: number, cuts: number}
  planned-process:
    means: The process of a surface's last cut. Grinding gets a setup of its own, and a cut before it.
    fields: {surface: text, process: text}
  grinder-takes:
    means: A kind of surface that the shop's grinders can finish.
    fields: {type: text, turns: *yes-no}
  can-be-ground:
    means: A grinder could finish this surface.
    fields: {surface: text}
  before-grinding:
    means: The process of the cut that leaves the stock for grinding.
    fields: {surface: text, process: text}
  part-shape:
    means: >-
      The share of the part's area that is `turned` about one axis, and how `round` it is when seen along that axis:
      1 for a disc, and 0.9 for a square.
    given: true
    fields: {turned: number, round: number}
  blank:
    means: What the draft plan cuts the part from, and on what.
    fields: {shape: [block, bar], machine: text}
  drawing-frame:
    means: >-
      A datum system of the drawing, with the motions that it `leaves` and the number of tolerances that use `others`.
      It is `plain` if a fixture can copy it: its datums are planes, cylinders, slots or targets, and none is
      superfluous. `turn` breaks ties.
    given: true
    fields: {id: text, leaves: number, others: number, plain: *yes-no, turn: number}
  frame-surface:
    means: A surface that has to be cut to make the datum of that rank in a datum system.
    given: true
    fields: {frame: text, rank: number, surface: text}
  main-frame:
    means: The datum system that the draft plan makes first and then locates on.
    fields: {frame: text}
  approach:
    means: >-
      A side from which a tool might cut a surface. `clear` is the share of the surface that nothing hides from there.
      `rank` is 0 for the side that most surfaces face. A side is `principal` if it is square to the blank.
      `depth` is the surface's extent along the tool, and `share` that over the part's size. A `turned` surface is
      recessed if neither end of the part sees it.
    given: true
    fields:
      surface: text
      side: text
      way: [face-on, along-axis, flank, slanting]
      clear: number
      principal: *yes-no
      is-hole: *yes-no
      rank: number
      depth: number
      share: number
      turned: ["no", open, recessed]
  approach-cost:
    means: How much a side is to be avoided for a surface.
    fields: {surface: text, side: text, cost: number, rank: number}
  cut-from:
    means: The side from which the draft plan cuts a surface.
    fields: {surface: text, side: text, cost: number, rank: number}
  possible-side:
    means: A side that will do for a surface. The fewest clampings are sought that give each surface one of these.
    fields: {surface: text, side: text, cost: number}
  tie:
    means: Two surfaces are of one feature or pattern, or a tolerance of that width ties them.
    given: true
    fields: {surface: text, with: text, by: [groove, hole, slot, pattern, tolerance, datum-at-least], tolerance: number}
  kept-together:
    means: >-
      Two surfaces are cut in one clamping, if one reaches both. The lowest `rank` is served first. Under 0, a surface
      that is not cut with its datums gets a setup of its own, located on them.
    fields: {surface: text, with: text, rank: number}
  centre-holes:
    means: A turned part has a cone in each end.
    given: true
    fields: {surfaces: list}
  centred-first:
    means: The ends and the centre holes get the first setup, on this machine.
    fields: {machine: text}
  back-end:
    means: >-
      What the first chucking of a turned part cannot reach: so many `faces` and `bores`, within a `depth` of the back
      end, with this narrowest `zone`. The bar goes on behind the part by its `overhang`.
    given: true
    fields: {faces: number, bores: number, depth: number, zone: number, diameter: number, overhang: number}
  parted-off:
    means: The back end is made by parting off, in the first chucking.
    fields: {diameter: number}
  plan-style:
    means: A plan is drafted for a machine of so many `axes`. With `one-visit`, it clamps the part only once each way up.
    given: true
    fields: {one-visit: *yes-no, axes: number}
  fewest-clampings:
    means: The plan has the fewest clampings that a machine of so many axes allows.
    fields: {axes: number}
  stage:
    means: What a drafted setup does. With a `spindle`, the part turns.
    given: true
    fields: {setup: text, name: [centring, turning, milling, grinding], spindle: *yes-no, axes: number}
  machine-for:
    means: The machine of a drafted setup.
    fields: {setup: text, machine: text}
  out-of-reach:
    means: No straight tool reaches the whole of this surface.
    fields: {surface: text}
  datum-side:
    means: A side from which one of the main datums is cut.
    fields: {side: text}
  split-datums:
    means: The main datums are not all cut from this side.
    fields: {side: text}
  planned-cut:
    means: Cuts of one `phase` and `side` make a setup. Setups go by phase, and then by their least `order`.
    fields: {surface: text, phase: [datums, features], side: text, order: number}
  rest-option:
    means: >-
      A surface that exists by now, and would remove so many more motions as a setup's locator number `place`.
      `rank` is a datum's in the main frame. `smaller` is how many times its area goes into the part's largest side.
      It may lie `on-axis` of a turned part. A diameter is `slender` by its length over its size, and its
      `girth` is that size over the part's. It stands `upright` under a milling spindle. Seen along it, the
      part is so `tall` for its width. It may be `listed` in the file. The setup may `recut` it,
      or cut it away.
    given: true
    fields:
      step: text
      place: number
      surface: text
      origin: [datum, machined, blank]
      rank: number
      removes: number
      smaller: number
      faces: &faces [tool, table, sideways]
      shape: [face, shaft, bore, centres, mixed]
      listed: *yes-no
      girth: number
      upright: *yes-no
      tall: number
      on-axis: *yes-no
      slender: number
      recut: *yes-no
  rest-cost:
    means: How much a locator is to be avoided.
    fields: {step: text, surface: text, cost: number, smaller: number}
  rest-on:
    means: The next locator of a setup in the draft plan.
    fields: {step: text, surface: text}
  poor-seat:
    means: A surface is too small for the part to rest on.
    fields: {step: text, surface: text}
  seating:
    means: >-
      How a drafted setup is located. Its `layout` has the shape of each of the first two locators, with the motions that
      it removes, such as "face3 shaft2". One of them may be `raw`.
    given: true
    fields: {setup: text, layout: text, raw: *yes-no, spindle: *yes-no, turned: *yes-no}
  held-in:
    means: The named fixture of a drafted setup.
    fields: {setup: text, fixture: text}
  zero-option:
    means: A datum of what a drafted setup cuts, which exists by then, and which the part does not rest on.
    given: true
    fields: {setup: text, surface: text, faces: *faces}
  zero-on:
    means: A drafted setup is zeroed on a surface.
    fields: {setup: text, surface: text}
