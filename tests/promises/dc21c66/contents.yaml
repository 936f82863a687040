project.yaml: ['part Plate in mm to iso, contact', requirement height, requirement flat, requirement bore, requirement
    square, requirement bolt, requirement bolts, requirement upright, requirement tapped, requirement spot, requirement
    keyway, requirement corner, requirement finish, setup 10 on Mill in None, setup 10 locates on pads, setup 10 locates
    on front, setup 10 locates on left, setup 10 cuts base, setup 10 cuts bore, setup 20 on None in plane-and-pins,
    setup 20 locates on base, setup 20 locates on bore, setup 20 locates on front, setup 20 cuts rough, setup 20 cuts
    bolts_1, setup 20 cuts bolts_2, setup 20 cuts tapped, setup 20 cuts spot, setup 20 cuts keyway, setup 30 on None in
    None, setup 30 locates on base, setup 30 cuts top, top is fixed at 0.1]
tight.yaml: ['part Bush in in to asme, least-squares', requirement length, requirement square, setup 10 on Lathe in None,
  setup 10 locates on bar, setup 10 locates on bar_end, setup 10 cuts nose, setup 10 cuts step, setup 10 cuts bore,
    setup 20 on Lathe in None, setup 20 locates on step, setup 20 cuts back]
cards.yaml: ['10: 10.1 position 0.01 of step | nose', '10: bore size 0.002 of bore', '10: 10.3 flatness 0.001 of nose', '20:
    20.1 profile 0.02 of back | step']
cards.json: ['stock: stock.1 perpendicularity 2.82 of blank | front', 'stock: stock.2 perpendicularity 0.81 of front | pads',
  'stock: stock.3 flatness 0.22 of front', 'stock: stock.4 perpendicularity 1.588 of left | front | blank', 'stock: stock.5
    position 3 of sawn | pads', '10: 10.1 position 0.6 of base | pads', '10: 10.2 parallelism 0.41 of base | pads', '10: 10.3
    flatness 0.005 of base', '10: 10.4 position 0.287674 of bore | pads | front | left@10', '10: 10.5 perpendicularity 0.0250008
    of bore | base', '10: 10.6 cylindricity 0.006 of bore', '10: 10.7 size 0.033 of bore', '20: 20.1 position 0.23 of rough
    | base', '20: 20.2 position 0.5 of bolts_1+bolts_2 | base | bore', '20: 20.3 position 0.3 of bolts_1+bolts_2 | base',
  '20: 20.4 perpendicularity 0.2 of bolts_1 | base', '20: 20.5 size 0.2 of bolts_1', '20: 20.6 perpendicularity 0.2 of bolts_2
    | base', '20: 20.7 size 0.2 of bolts_2', '20: 20.8 position 0.434325 of tapped | base | bore | front', '20: 20.9 perpendicularity
    0.0725004 of tapped | base', '20: 20.10 cylindricity 0.027 of tapped', '20: 20.11 profile 0.2 of spot | base', '20: 20.12
    size 0.2 of keyway', '30: 30.1 position 0.1 of top | base', '30: 30.2 flatness 0.004 of top']
assembly.yaml: [assembly Cover in in, requirement height, requirement level, requirement centre, requirement thick,
    joint seat between base.top and cover.face, joint first between base.pin_1 and cover.hole_1, joint second between
    base.pin_2 and cover.hole_2, joint third between base.pin_3 and cover.hole_3, joint rest between bush.nose and
    cover.seat, joint boss between bush.bore and cover.boss]
measured.csv: [serial good, serial bad]
