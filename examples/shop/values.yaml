# What this shop asks of the values on its cards.
source: Example shop, quality manual
rules:
  - id: ground-roundness
    title: A ground diameter is round within 30 % of its size tolerance
    when:
      - cut: {surface: $diameter, process: grinding}
      - surface: {name: $diameter, type: cylinder}
      - size: {surface: $diameter, tolerance: $tolerance}
    then:
      - extra-spec: {type: circularity, of: $diameter, tolerance: 0.3 * $tolerance, why: $diameter is ground}
    because: A micrometer does not see the three lobes that a grinder can leave.
    examples:
      - given: [cut: {process: grinding}, surface: {type: cylinder}, size: {tolerance: 0.02}]
        expect: [extra-spec: {type: circularity, tolerance: 0.006}]

  - id: old-lathe-limit
    title: Nothing tighter than 0.01 mm on the old lathe
    when:
      - project: {units: mm}
      - setup: {id: $setup, machine: Old lathe}
      - planned-spec: {id: $spec, setup: $setup}
    then:
      - tightest: {spec: $spec, value: 0.01}
    because: Its slides are worn.
    examples:
      - given: [project: {units: mm}, setup: {machine: Old lathe}, planned-spec: {}]
        expect: [tightest: {value: 0.01}]

  - id: measurement-reserve
    title: A fifth of every drawing tolerance is kept for measurement
    when:
      - requirement: {id: $requirement}
    then:
      - reserve: {requirement: $requirement, share: 0.2, why: gauges err too}
    because: A part at the very limit may be read as outside it by the customer.
    examples:
      - given: [requirement: {id: R1}]
        expect: [reserve: {requirement: R1, share: 0.2}]
