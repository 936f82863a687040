rows:
  processes: [rough-turning, semi-finish-turning, finish-turning, turning, facing, rough-boring, semi-finish-boring,
      finish-boring, boring, fine-boring, honing, drilling, reaming, broaching, grinding, finish-grinding,
      surface-grinding, cylindrical-grinding, rough-milling, semi-finish-milling, finish-milling, milling, face-milling,
      tapping, threading, thread-turning, sawing, bar, bar-stock, plate, rolling, rolled, drawn-bar, cold-drawing,
      extrusion, die-casting, investment-casting, sand-casting, casting, cast, forging, forged]
  fixtures: [stops, pads, plate, 3-2-1, magnetic-chuck, vice, vise, three-jaw-chuck, chuck, soft-jaws, collet, centres,
      between-centres, centers, v-block, pin, diamond-pin, round-pin, mandrel]
  holders: [three-jaw-chuck, chuck, mandrin, mandrin-trois-mors, soft-jaws, mors-doux, collet, pince, between-centres,
      between-centers, centres, entre-pointes, vice, vise, etau, étau, v-block, vee-block, ve, vé, 3-2-1, plane-and-pins,
    plane-and-two-pins, two-pins, round-and-diamond-pin]
  classes: [complex, prismatic, revolution, helical, cylindrical, planar, spherical]
  characteristics: [position, coaxiality, concentricity, symmetry, parallelism, perpendicularity, angularity, profile,
      line-profile, runout, total-runout, flatness, straightness, circularity, cylindricity, size, distance, angle]
grades: [IT1, IT2, IT3, IT4, IT5, IT6, IT7, IT8, IT9, IT10, IT11, IT12, IT13, IT14, IT15, IT16, IT17, IT18]
aliases:
  types:
    position: [true position, positional, location, localisation, localization, ⊕]
    coaxiality: [coaxialité, ◎]
    concentricity: [concentricité]
    symmetry: [symétrie]
    parallelism: [parallel, parallélisme, //, ⫽, ‖]
    perpendicularity: [perpendicular, squareness, perpendicularité, ⊥, ⏊]
    angularity: [inclination, inclinaison, ∠, ⦟]
    profile: [profile of a surface, profile of surface, profile any surface, surface profile, profil d'une surface,
        profil de surface, forme d'une surface quelconque]
    line-profile: [profile of a line, profile of line, profile any line, profil d'une ligne, profil de ligne, forme
        d'une ligne quelconque]
    runout: [run-out, circular runout, circular run-out, battement, battement simple, battement circulaire]
    total-runout: [total run-out, battement total, ↗↗]
    flatness: [planéité, ▱]
    straightness: [rectitude]
    circularity: [roundness, circularité, ◯]
    cylindricity: [cylindricité]
    size: [diameter, taille, diamètre]
    distance: [length, longueur]
  roles:
    plane: [plane contact, plan, appui plan]
    line: [line contact, appui linéaire, appui linéaire rectiligne, linéaire rectiligne]
    point: [stop, point contact, butée, appui ponctuel, ponctuel]
    long-centring: [long centering, centrage long, centreur long]
    short-centring: [short centering, centrage court, centreur court]
  surfaces:
    plane: [face, flat, plan]
    cylinder: [cylindre]
    sphere: [sphère]
    thread: [screw thread, filetage]
    cone: [taper, cône]
    revolution: [surface of revolution, révolution, surface de révolution]
    torus: [tore]
    prism: [prisme]
    slot: [rainure]
    free-form: [freeform, surface quelconque, forme libre]
  zones:
    diameter: [dia, cylinder, cylindrical, diamètre, cylindrique, ⌀, Ø, ∅]
    sphere: [spherical, spherical diameter, sphère, sphérique, S⌀, SØ, S∅]
  modifiers:
    maximum: [Ⓜ, M, (M), MMC, MMR, maximum material, maximum de matière]
    least: [Ⓛ, L, (L), LMC, LMR, least material, minimum de matière]
