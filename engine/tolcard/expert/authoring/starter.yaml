# A shop's own rules. Use them with `tolcard consult FILE --shop PATH`, or `shop: PATH` in the project file.
#   tolcard rules facts        what rules can speak of
#   tolcard rules check PATH   finds mistakes
#   tolcard rules test PATH    runs the examples
format: 1
source: Our shop practice          # Cited wherever one of these rules is explained.

rules:
  - id: small-hole                 # The name that `why` and `trace` show.
    title: A hole under 8 mm is drilled in pecks
    when:                          # All of these must hold. A $variable has one value throughout.
      - project: {units: mm}
      - surface: {name: $hole, type: cylinder, internal: "yes", diameter: $diameter, setup: $setup}
      - test: $diameter < 8
      - not: {setup-attribute: {setup: $setup, name: coolant, value: through}}
    then:                          # Or: forbidden-datum, preferred-datum, extra-spec, a fact of your own.
      - warning: {text: "setup $setup: drill $hole (diameter $diameter) in pecks"}
    because: Without coolant through the tool, chips pack in the flutes and the drill wanders.
    examples:                      # An example gives only the fields that matter.
      - given:
          - project: {units: mm}
          - surface: {name: vent, type: cylinder, internal: "yes", diameter: 3, setup: 20}
        expect: [warning: {text: "setup 20: drill vent (diameter 3) in pecks"}]
      - given:
          - project: {units: mm}
          - surface: {type: cylinder, internal: "yes", diameter: 20}
        never: [warning: {}]

# Switch shipped rules off by id, or give a rule of yours `replaces: ID`.
# disable: [pair-needs-saving]

# Declare facts of your own, for your rules to conclude and read.
# facts:
#   fragile: {means: A surface that a gauge would mark., fields: {surface: text}}

# Override or add figures, in millimetres.
# fixtures:
#   soft-jaws: {machined: 0.015, source: our own trials}
