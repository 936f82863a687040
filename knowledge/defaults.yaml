# What is assumed when a plan names no process or fixture. A `face` has corners, a `disc` is round.
defaults:
  source: estimate
  stock: bar
  finishing: {face: finish-milling, disc: finish-turning, shaft: finish-turning, hole: finish-boring}
  # For a surface that is cut again later.
  roughing: {face: rough-milling, disc: rough-turning, shaft: rough-turning, hole: rough-boring}
  fixtures: {face: stops, disc: stops, shaft: soft-jaws, hole: pin}
  # What advice tries, in this order, when a surface needs a finer process.
  finer:
    face: [semi-finish-milling, finish-milling, grinding]
    disc: [semi-finish-turning, finish-turning, grinding]
    shaft: [semi-finish-turning, finish-turning, grinding]
    hole: [reaming, finish-boring, fine-boring, grinding]
  # ... and when a located surface needs a fixture that repeats better.
  finer_fixtures:
    shaft: [soft-jaws, collet]
    hole: [mandrel]
  # Form accuracy, as a share of an accuracy given in the project file.
  form_share: 0.25
  min_stock: 0.1
