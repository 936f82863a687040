source: A shop's manual
disable: [try-a-stop]
facts:
  sealing-face: {means: A gasket sits on it., fields: {surface: text, size: number, seal: [gasket, ring], with: list}}
rules:
  - id: shop-seal
    title: A plane with a gasket is a sealing face
    when:
      - surface-attribute: {surface: $face, name: seal, value: [gasket, paper]}
      - surface: {name: $face, type: plane, size: $size}
      - test: $size * 2 >= 10
      - not: {surface-attribute: {surface: $face, name: masked}}
    then:
      - sealing-face: {surface: $face, size: $size, seal: gasket, with: []}
    because: The planner marks the faces that seal.
    examples:
      - given: [surface-attribute: {surface: lid, name: seal, value: paper}, surface: {name: lid, type: plane, size: 9}]
        expect: [sealing-face: {surface: lid}]
        never: [sealing-face: {seal: ring}]
  - id: shop-flatness
    title: The smallest sealing face is flat, and no datum
    when:
      - sealing-face: {surface: $face, size: $size, seal: $seal}
      - project: {units: mm}
    choose: {least: [$size], per: $seal}
    then:
      - extra-spec: {type: flatness, of: $face, datums: [], tolerance: 0.004, why: $face carries a seal}
      - forbidden-datum: {setup: 30, surface: $face, why: $face scratches}
      - preferred-datum: {setup: 30, surface: base, why: it lies on the table}
    because: A thin gasket fills no hollow.
    source: The gasket's data sheet
  - id: shop-night
    replaces: try-a-finer-fixture
    title: Night work is queried
    when:
      - setup-attribute: {setup: $setup, name: shift, value: night}
    then:
      - warning: {text: setup $setup runs at night}
    because: No inspector is in.
