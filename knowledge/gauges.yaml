# What a check is made with. The rules take the first gauge, by `rank`, that reads it, reaches it and is fine enough.
# `up_to` and `uncertainty` are in mm; for an angle, the uncertainty is in degrees. Every figure is an estimate.
#
# A shop lists those that it has, `gauges: [caliper, micrometer, dial-gauge]`, or changes a row, or adds one.
gauges:
  depth-gauge:      {rank: 1, uncertainty: 0.03, up_to: 300, by_hand: true, reads: [step, depth]}
  caliper:          {rank: 2, uncertainty: 0.03, up_to: 300, by_hand: true, also_called: [calliper, vernier],
                     reads: [shaft, hole, slot, thickness, gap, step, depth, side, chamfer, mouth]}
  micrometer:       {rank: 3, uncertainty: 0.002, up_to: 300, by_hand: true, reads: [shaft, thickness, side]}
  depth-micrometer: {rank: 4, uncertainty: 0.005, up_to: 150, by_hand: true, reads: [step, depth]}
  plug-gauge:       {rank: 5, uncertainty: 0.002, up_to: 20, by_hand: true, also_called: [pin-gauge], reads: [hole]}
  bore-gauge:       {rank: 6, uncertainty: 0.003, at_least: 6, up_to: 400, by_hand: true, reads: [hole]}
  gauge-blocks:     {rank: 7, uncertainty: 0.002, up_to: 100, by_hand: true, reads: [slot, gap]}
  thread-gauge:     {rank: 8, uncertainty: 0.005, up_to: 150, by_hand: true, reads: [thread]}
  radius-gauge:     {rank: 9, uncertainty: 0.1, up_to: 25, by_hand: true, reads: [radius]}
  protractor:       {rank: 10, uncertainty: 0.1, by_hand: true, reads: [angle]}
  coating-gauge:    {rank: 11, uncertainty: 0.001, by_hand: true, reads: [coat]}
  height-gauge:     {rank: 12, uncertainty: 0.01, up_to: 600, by_hand: true,
                     reads: [height, step, thickness, gap, centre, pitch, side]}
  long-caliper:     {rank: 13, uncertainty: 0.1, up_to: 2000, by_hand: true, reads: [shaft, hole, thickness, gap]}
  steel-rule:       {rank: 14, uncertainty: 0.5, up_to: 3000, by_hand: true, reads: [thickness, gap, step, centre, pitch]}
  dial-gauge:       {rank: 15, uncertainty: 0.002, up_to: 1000,
                     reads: [runout, flatness, parallelism, height, symmetry, straightness]}
  square-and-dial:  {rank: 16, uncertainty: 0.005, up_to: 300, reads: [squareness]}
  sine-bar:         {rank: 17, uncertainty: 0.005, up_to: 200, reads: [angle, slope]}
  projector:        {rank: 18, uncertainty: 0.005, up_to: 100, reads: [radius, chamfer, angle]}
  CMM:              {rank: 19, uncertainty: 0.003, up_to: 1500, also_called: [mmt, coordinate-measuring-machine],
                     reads: [shaft, hole, slot, thickness, gap, step, depth, centre, pitch, side, chamfer, mouth, radius,
                             angle, slope, height, runout, flatness, straightness, roundness, parallelism, squareness,
                             symmetry, coaxiality, location, profile]}
  roundness-tester: {rank: 20, uncertainty: 0.0005, up_to: 400, reads: [roundness, runout, coaxiality]}
  air-gauge:        {rank: 21, uncertainty: 0.0005, up_to: 150, reads: [shaft, hole]}
  plate-and-pins:   {rank: 22, uncertainty: 0.02, up_to: 600, reads: [location]}
  machine-probe:    {rank: 23, uncertainty: 0.005, reads: [setting]}
