# A load's damage. Every cycle goes through cycle.life, and the report shows it for the cycles that do the most damage.
format: 1
kind: rules
values:
  fatigue.counting_curves:
    title: The curves on which damage is summed while the cycles are counted
    method: lives.counting_curves
    with:
      tested_life:
        formula: cycle.tested_life
        takes: {ranges: cycle.range, peaks: cycle.peak, phase: fatigue.phase}
      other_life:
        formula: cycle.other_life
        takes: {ranges: cycle.range, peaks: cycle.peak, is_lower_stress: asme.is_lower_stress}
      uncut_life:
        formula: cycle.line_life
        takes: {ranges: cycle.range, peaks: cycle.peak}
      is_high_preload: fatigue.high_preload
      depends_on_stress: curve.method == "asme"
      may_hide_damage: curve.is_file and given(curve.cut_off)
  fatigue.design_curve:
    title: The design's S-N curve
    formula: fatigue.tested_curve if fatigue.on_tested_curves else fatigue.other_curve
  load.on_curve:
    title: The load's cycles on the design's curve
    for_each: load
    method: loads.damage.on_curve
    with: {curve: fatigue.design_curve, response: load.response}
    aside: [response]
  load.damage:
    title: Damage of the load
    symbol: D_i
    part: load.on_curve.damage
    how: Σ n / N over the load's cycles in the design life
    source: {document: api-tr-21tr2, clause: 4.2 (5), provenance: primary}
    shows: [fatigue.design_life, load.cycles, cycle.damage]
  load.cycles:
    title: Cycles in the design life
    symbol: n
    part: load.on_curve.cycles
    how: At the spot that takes the most damage
  load.cycles_off_curve:
    title: Cycles below the curve's end
    symbol: n_off
    part: load.on_curve.cycles_off_curve
    how: The cycles whose amplitude is too small for the curve to give a life
  cycle.range:
    title: Stress range of the governing cycle
    symbol: Δσ_c
    part: load.on_curve.governing.range
    how: Of the cycles that do the most damage
  cycle.peak:
    title: Peak stress of the governing cycle
    symbol: σ_c,max
    part: load.on_curve.governing.peak
    how: Of the cycles that do the most damage
  cycle.count:
    title: Number of such cycles in the design life
    symbol: n_c
    part: load.on_curve.governing.count
    how: Of the cycles that do the most damage
  cycle.life:
    title: Life at the governing cycle
    symbol: N_c
    formula: cycle.tested_life if fatigue.on_tested_curves else cycle.other_life
    tests:
      - {given: {fatigue.on_tested_curves: false, cycle.other_life: 2e5}, expect: 2e5}
  cycle.damage:
    title: Damage of the governing cycles
    symbol: D_c
    formula: cycle.count / cycle.life
    source: {document: api-tr-21tr2, clause: 4.2 (5), provenance: primary}
    tests:
      - {given: {cycle.count: 1000, cycle.life: 2e5}, expect: 0.005}
exhibits:
  - id: damage
    when: worked_out(fatigue.damage)
    method: fatigue.damage
    with:
      names: '[load.name for load in loads if load.is_cyclic]'
      loads: '[load.on_curve for load in loads if load.is_cyclic]'
      curve: fatigue.design_curve
      total: fatigue.damage
      tested_down_to: fatigue.tested_down_to
      is_tested_curve: fatigue.on_tested_curves
      tested_curves: tested.curves_used
  - id: other_curves
    when: worked_out(fatigue.damage)
    method: fatigue.on_other_curves
    with:
      loads: '[load.on_curve for load in loads if load.is_cyclic]'
      curves: fatigue.other_curves
      design_life: fatigue.design_life
      factor: fatigue.design_factor
