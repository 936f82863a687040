# Right: "runout 0.096". A run-out's zone is not a cylinder, so its frame never has ⌀.
source: Our shop
rules:
  - id: runout-on-lathes
    title: On a lathe, write run-out instead of coaxiality
    when:
      - draft: {id: $d, setup: $setup, of: $s, nature: position, drawn: none}
      - setup: {id: $setup, machine: Lathe}
      - template: {draft: $d, name: $t, characteristic: coaxiality}
    then:
      - spec: {draft: $d, setup: $setup, type: runout, of: $s, template: $t}
    because: We check with a dial gauge.
