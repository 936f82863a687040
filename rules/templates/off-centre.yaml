# Where limits put a zone off its nominal place, its card needs a dimension that shows this.
source: tolcard, docs/values.md
rules:
  - id: box-lengths-off-centre
    title: In a frame that cannot turn, a zone that is off centre gets its lengths
    when:
      - off-centre: {spec: $spec, free-turns: 0}
    then:
      - also-boxed: {spec: $spec, kind: lengths}
    because: Each direction is fixed, so a length along it says where the zone lies.
    examples:
      - given: [off-centre: {free-turns: 0}]
        expect: [also-boxed: {kind: lengths}]

  - id: box-height-off-centre
    title: A zone that is moved along the datum axis gets its height
    when:
      - off-centre: {spec: $spec, free-turns: 1, along: "yes"}
    then:
      - also-boxed: {spec: $spec, kind: height}
    because: A length along the axis is the same however the frame is turned.
    examples:
      - given: [off-centre: {free-turns: 1, along: "yes"}]
        expect: [also-boxed: {kind: height}]

  - id: box-radius-off-centre
    title: A zone that is moved across the datum axis, or from a datum centre, gets its radius
    when:
      - off-centre: {spec: $spec, free-turns: $turns, across: "yes"}
      - test: $turns >= 1
    then:
      - also-boxed: {spec: $spec, kind: radius}
    because: In a frame that can turn, only the distance from the axis or centre is fixed.
    examples:
      - given: [off-centre: {free-turns: 1, across: "yes"}]
        expect: [also-boxed: {kind: radius}]
