# How each finished spec is written, what it is checked with, and how often.
source: tolcard, docs/cards.md
rules:
  - id: limits-for-a-frame
    title: Limits take the place of a frame that means just the same
    when:
      - card-spec: {id: $spec, setup: $setup, same-as-limits: "yes", drawn-as: [none, limits]}
      - not: {card-style: {setup: $setup, style: frames}}
    then:
      - printed-as: {spec: $spec, style: limits}
    because: An operator reads a length off a gauge, and would otherwise have to work its limits out.
    examples:
      - given: [card-spec: {same-as-limits: "yes", drawn-as: none}]
        expect: [printed-as: {style: limits}]
      - given: [card-spec: {same-as-limits: "yes", drawn-as: frame}]
        never: [printed-as: {}]

  - id: limits-for-the-drawings-frame
    title: Where the shop wants limits, they take the place of the drawing's own frame too
    when:
      - card-spec: {id: $spec, setup: $setup, same-as-limits: "yes", drawn-as: frame}
      - card-style: {setup: $setup, style: limits}
    then:
      - printed-as: {spec: $spec, style: limits}
    because: They mean just the same, and the operator need not work them out.
    examples:
      - given: [card-spec: {same-as-limits: "yes", drawn-as: frame}, card-style: {style: limits}]
        expect: [printed-as: {style: limits}]
  - id: one-line-for-like-specs
    title: Specs that read the same share a line
    when:
      - card-spec: {id: $spec, like: $first}
      - test: $spec != $first
    then:
      - on-line: {spec: $spec, line: $first}
    because: One gauge setting serves them all.
    examples:
      - given: [card-spec: {id: "20.2", like: "20.1"}]
        expect: [on-line: {spec: "20.2", line: "20.1"}]

  - id: measure-before-the-cut
    title: A surface that its setup cuts again is measured before that cut
    when:
      - card-spec: {id: $spec, recut-as: $later, measures: $what, check: measure}
      - test: $later != 'none'
      - test: $what != 'setting'
    then:
      - note: {spec: $spec, text: measure before $later is cut}
    because: Afterwards it is gone.
    examples:
      - given: [card-spec: {recut-as: bore, measures: hole, check: measure}]
        expect: [note: {text: measure before bore is cut}]
  - id: measure-across-the-cut
    title: A check between two states of a surface is read before and after the cut
    when:
      - card-spec: {id: $spec, measures: setting}
    then:
      - note: {spec: $spec, text: "read before and after the cut, still clamped"}
    because: The two are never there at once.
    examples:
      - given: [card-spec: {measures: setting}]
        expect: [note: {}]
  - id: gauge-the-thread
    title: A thread is checked with its gauge
    when:
      - surface: {name: $thread, type: thread, finished: "yes", raw: "no"}
    then:
      - note: {surface: $thread, text: go and no-go thread gauge}
    because: No spec covers its pitch diameter.
    examples:
      - given: [surface: {type: thread, finished: "yes", raw: "no"}]
        expect: [note: {}]
  - id: gauge-within-reach
    title: A gauge can make a check that it reads and reaches
    when:
      - card-spec: {id: $spec, measures: $what, span: $span, width: $tolerance}
      - gauge-reads: {gauge: $gauge, what: $what, at-least: $least, up-to: $most, uncertainty: $uncertainty}
      - gauge: {name: $gauge, rank: $rank}
      - test: $span >= $least
      - test: $span <= $most
    then:
      - can-check: {spec: $spec, gauge: $gauge, rank: $rank, uncertainty: $uncertainty,
                    share: "$uncertainty / max($tolerance, 0.000001)"}
    because: The table of gauges says what each is made for.
    examples:
      - given:
          - card-spec: {measures: shaft, span: 25, width: 0.02}
          - gauge-reads: {gauge: micrometer, what: shaft, up-to: 300, uncertainty: 0.002}
          - gauge: {name: micrometer}
        expect: [can-check: {gauge: micrometer, share: 0.1}]

  - id: gauge-fine-enough
    title: A gauge is fine enough if its uncertainty is a quarter of the tolerance or less
    when:
      - can-check: {spec: $spec, gauge: $gauge, rank: $rank, share: $share}
      - test: $share <= 0.25
    then:
      - fine-enough: {spec: $spec, gauge: $gauge, rank: $rank}
    because: A coarser one passes bad parts and fails good ones.
    source: the usual test uncertainty ratio of 4 to 1
    examples:
      - given: [can-check: {share: 0.2}]
        expect: [fine-enough: {}]

  - id: simplest-gauge
    title: The simplest gauge that is fine enough is used
    when:
      - fine-enough: {spec: $spec, gauge: $gauge, rank: $rank}
    choose: {least: $rank, per: $spec}
    then:
      - gauged-with: {spec: $spec, gauge: $gauge}
    because: It is the quickest one whose uncertainty is within a quarter of the tolerance.
    examples:
      - given: [fine-enough: {gauge: caliper, rank: 2}, fine-enough: {gauge: CMM, rank: 19}]
        expect: [gauged-with: {gauge: caliper}]
        never: [gauged-with: {gauge: CMM}]

  - id: finest-gauge
    title: Where no gauge is fine enough, the finest is used
    when:
      - can-check: {spec: $spec, gauge: $gauge, uncertainty: $uncertainty, rank: $rank}
      - not: {fine-enough: {spec: $spec}}
    choose: {least: [$uncertainty, $rank], per: $spec}
    then:
      - gauged-with: {spec: $spec, gauge: $gauge}
      - note: {spec: $spec, text: "the gauge errs by up to $uncertainty; keep that far inside the limits"}
    because: None is within a quarter of the tolerance, and this one comes nearest.
    examples:
      - given: [can-check: {gauge: CMM, uncertainty: 0.003, share: 0.5}, can-check: {gauge: caliper, uncertainty: 0.03, share: 5}]
        expect: [gauged-with: {gauge: CMM}]

  - id: no-gauge
    title: A check that no gauge of the shop can make is warned of
    when:
      - card-spec: {id: $spec, type: $type, of: $surface, check: measure}
      - not: {can-check: {spec: $spec}}
    then:
      - warning: {text: "no gauge in the shop's list can check spec $spec, the $type of $surface"}
    because: A line that nobody can measure guarantees nothing.
    examples:
      - given: [card-spec: {check: measure}]
        expect: [warning: {}]

  - id: gauge-out-of-reach
    title: A gauge that a rule names is warned of if it cannot make the check
    when:
      - gauged-with: {spec: $spec, gauge: $gauge}
      - not: {can-check: {spec: $spec, gauge: $gauge}}
    then:
      - warning: {text: "by the table of gauges, $gauge cannot make check $spec"}
    because: It is not in the shop's list, or it does not read or reach that feature.
    examples:
      - given: [gauged-with: {spec: "10.1", gauge: caliper}]
        expect: [warning: {}]
  - id: gauge-too-coarse
    title: A gauge that a rule names is warned of if it is too coarse, and another is not
    when:
      - gauged-with: {spec: $spec, gauge: $gauge}
      - can-check: {spec: $spec, gauge: $gauge, uncertainty: $uncertainty}
      - fine-enough: {spec: $spec}
      - not: {fine-enough: {spec: $spec, gauge: $gauge}}
    then:
      - warning: {text: "$gauge errs by up to $uncertainty, which is over a quarter of the tolerance of $spec"}
    because: A coarser one passes bad parts and fails good ones.
    examples:
      - given: [gauged-with: {gauge: caliper}, can-check: {gauge: caliper, share: 0.5}, fine-enough: {gauge: CMM}]
        expect: [warning: {}]
  - id: key-characteristic
    title: A spec that serves a key requirement is a key characteristic
    when:
      - card-spec: {id: $spec, serves-a-key: "yes", check: measure}
    then:
      - starred: {spec: $spec}
    because: The drawing says that the part's function hangs on it.
    examples:
      - given: [card-spec: {serves-a-key: "yes", check: measure}]
        expect: [starred: {}]

  - id: check-every-key
    title: A key characteristic is checked on every part
    when:
      - starred: {spec: $spec}
    then:
      - checked: {spec: $spec, frequency: every part}
    because: One bad part would cost more than all the checks.
    examples:
      - given: [starred: {}]
        expect: [checked: {frequency: every part}]

  - id: key-only-sampled
    title: A key characteristic that a rule has checked less often is warned of
    when:
      - starred: {spec: $spec}
      - checked: {spec: $spec, frequency: $frequency}
      - test: $frequency != 'every part'
    then:
      - warning: {text: "spec $spec is a key characteristic, and a rule has it checked $frequency"}
    because: One bad part would cost more than all the checks.
    examples:
      - given: [starred: {}, checked: {frequency: 1 in 25}]
        expect: [warning: {}]
  - id: check-every-part
    title: A spec with a margin under 1.33 is checked on every part
    when:
      - card-spec: {id: $spec, margin: $margin}
      - test: $margin < 1.33
    then:
      - checked: {spec: $spec, frequency: every part}
    because: The process has too little margin to be trusted between samples.
    examples:
      - given: [card-spec: {margin: 1.1}]
        expect: [checked: {frequency: every part}]

  - id: check-one-in-ten
    title: A spec with a margin under 4 is checked on one part in ten
    when:
      - card-spec: {id: $spec, margin: $margin, check: measure}
      - test: $margin >= 1.33
      - test: $margin < 4
      - not: {starred: {spec: $spec}}
    then:
      - checked: {spec: $spec, frequency: 1 in 10}
    because: The process has margin, but a worn tool could use it up within a batch.
    examples:
      - given: [card-spec: {margin: 2, check: measure}]
        expect: [checked: {frequency: 1 in 10}]

  - id: check-the-first-part
    title: A spec with a margin of 4 or more is checked on the first part
    when:
      - card-spec: {id: $spec, margin: $margin, check: measure}
      - test: $margin >= 4
      - not: {starred: {spec: $spec}}
    then:
      - checked: {spec: $spec, frequency: first part}
    because: Only a wrong setting could miss it.
    examples:
      - given: [card-spec: {margin: 6, check: measure}]
        expect: [checked: {frequency: first part}]

  - id: confirm-the-note
    title: What the general note covers is confirmed on the first part
    when:
      - card-spec: {id: $spec, check: note}
    then:
      - checked: {spec: $spec, frequency: first part}
    because: The machine gives it with a margin of 2 or more.
    examples:
      - given: [card-spec: {check: note, margin: 2}]
        expect: [checked: {frequency: first part}]
