format: 1
kind: rules
applies_to: [bolted, rotary_shouldered]
inputs:
  fatigue.design_life:
    title: Design life
    symbol: L
    type: time
    usual: [1 yr, 200 yr]
    description: How long the connection must last. It is needed when a load is counted per year or as a share of
      time.
  fatigue.design_factor:
    title: Design fatigue factor
    symbol: DFF
    type: number
    sign: positive
    default_from: default_design_factor
    usual: [1, 100]
    description: The factor by which the calculated fatigue life must exceed the design life.
parameters:
  default_design_factor:
    title: Design fatigue factor when none is given
    symbol: DFF_0
    value: 10
    source: {document: boltcheck, provenance: project}
  least_design_factor:
    title: Least design fatigue factor
    symbol: DFF_min
    value: 3
    source: {document: boltcheck, provenance: project}
values:
  fatigue.is_assessed:
    title: A load is cyclic
    negative: No load is cyclic
    formula: any(load.is_cyclic for load in loads)
  fatigue.damage:
    title: Fatigue damage
    symbol: D_sum
    formula: sum(load.damage for load in loads if load.is_cyclic)
    tests:
      - name: 0.01 + 0.03
        given: {loads: [{is_cyclic: true, damage: 0.01}, {is_cyclic: true, damage: 0.03}, {is_cyclic: false}]}
        expect: 0.04
  fatigue.life:
    title: Life without the design factor
    symbol: L_calc
    formula: fatigue.design_life / fatigue.damage
    tests:
      - name: 20 / 0.04
        given: {fatigue.design_life: 20 yr, fatigue.damage: 0.04}
        expect: 500 yr
  fatigue.allowable_life:
    title: Allowable life
    symbol: L_allow
    formula: fatigue.life / fatigue.design_factor
    tests:
      - name: 500 / 4
        given: {fatigue.life: 500 yr, fatigue.design_factor: 4}
        expect: 125 yr
rules:
  - id: fatigue.design_factor
    title: The design fatigue factor is not unusually low
    source: {document: boltcheck, provenance: project}
    applies: fatigue.is_assessed
    require: fatigue.design_factor >= least_design_factor
    otherwise: review
    remedy: Raise fatigue.design_factor to {least_design_factor} or more, or have the lower factor approved.
    tests:
      - {given: {load.is_cyclic: true}, expect: pass}
      - {given: {load.is_cyclic: true, fatigue.design_factor: 3}, expect: pass}
      - {given: {load.is_cyclic: true, fatigue.design_factor: 2.9}, expect: review}
      - {given: {load.is_cyclic: false}, expect: not_applicable}
