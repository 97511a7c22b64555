# The design curves for one bolt, and the life that they give.
format: 1
kind: rules
tables:
  tested.specimens:
    title: Specimens of API TR 21TR2
    source:
      document: api-tr-21tr2
      clause: Tables 13 to 18, 26 to 29
      provenance: primary
    file: specimens.csv
    keys: {table: text, specimen: text}
    columns:
      phase: text
      diameter: {type: length, header: diameter_in, unit: in}
      environment: text
      range: {type: stress, header: range_ksi, unit: ksi}
      cycles: number
      outcome: text
values:
  tested.phase_1:
    title: The Phase I design curve for this bolt
    method: tested_curves.phase_curve
    with:
      phase: '"I"'
      diameter: bolt.diameter
      environment: tested.environment
      stand_in_diameter: stand_in_diameter
      curves: catalogues.tested_curves
    aside: [stand_in_diameter]
  tested.phase_1_m: {title: Slope of the Phase I design curve, symbol: m_I, part: tested.phase_1.m}
  tested.phase_1_log_a:
    title: Intercept (range in ksi) of the Phase I design curve
    symbol: log a_I
    part: tested.phase_1.log_a
  tested.phase_2:
    title: The Phase II design curve for this bolt
    method: tested_curves.phase_curve
    with:
      phase: '"II"'
      diameter: bolt.diameter
      environment: tested.environment
      stand_in_diameter: stand_in_diameter
      curves: catalogues.tested_curves
    aside: [stand_in_diameter]
  tested.phase_2_m: {title: Slope of the Phase II design curve, symbol: m_II, part: tested.phase_2.m}
  tested.phase_2_log_a:
    title: Intercept (range in ksi) of the Phase II design curve
    symbol: log a_II
    part: tested.phase_2.log_a
  tested.curves_used:
    title: The tested curves that the design's life rests on
    method: tested_curves.curves_used
    with:
      phase: fatigue.phase
      phase_1: tested.phase_1
      phase_2: tested.phase_2
      specimens: tested.specimens
    aside: [specimens]
  tested.is_refit: {title: A refitted curve is used, part: tested.curves_used.is_refit}
  tested.is_interpolated: {title: The curve is interpolated, part: tested.curves_used.is_interpolated}
  tested.uses_large_air_curve:
    title: The Phase I curve for 2 or 3 in bolts in air is used
    part: tested.curves_used.is_incomplete_at_low_ranges
  tested.rests_on_one_specimen:
    title: The Phase I curve for 2 in bolts in seawater is used
    part: tested.curves_used.rests_on_one_specimen
  tested.has_stand_in: {title: A curve stands in for another size, part: tested.curves_used.has_stand_in}
  tested.lowest_failure:
    title: Lowest range at which the curve's specimens failed
    symbol: Δσ_low
    part: tested.curves_used.lowest_failure
    how: From the specimen tables; the highest of them where several curves are used
    source:
      document: api-tr-21tr2
      clause: Tables 13 to 18, 26 to 29
      provenance: primary
  cycle.phase_1_life:
    title: Life on the Phase I design curve
    symbol: N_I
    formula: 10 ** (tested.phase_1_log_a - tested.phase_1_m * log10(cycle.range / ksi))
    tests:
      - {given: {tested.phase_1_log_a: 9, tested.phase_1_m: 3, cycle.range: 20 ksi}, expect: 125000}
  cycle.phase_2_life:
    title: Life on the Phase II design curve
    symbol: N_II
    same_as: cycle.phase_1_life
    with: {tested.phase_1_log_a: tested.phase_2_log_a, tested.phase_1_m: tested.phase_2_m}
    tests:
      - {given: {tested.phase_2_log_a: 10, tested.phase_2_m: 4, cycle.range: 20 ksi}, expect: 62500}
  cycle.tested_life:
    title: Life on the curves of API TR 21TR2
    symbol: N_21TR2
    formula: >-
      cycle.phase_1_life if fatigue.phase == "I" else cycle.phase_2_life if fatigue.phase == "II" else min(cycle.phase_1_life,
      cycle.phase_2_life)
    tests:
      - {given: {fatigue.phase: I and II, cycle.phase_1_life: 125000, cycle.phase_2_life: 62500}, expect: 62500}
  fatigue.tested_curve:
    title: The curve of API TR 21TR2 for the design's phase
    method: lives.tested_curve
    with:
      life:
        formula: cycle.tested_life
        takes: {ranges: cycle.range, peaks: cycle.peak}
      phase: fatigue.phase
  load.on_tested_curve:
    title: The load's cycles on that curve
    for_each: load
    method: loads.damage.on_curve
    with: {curve: fatigue.tested_curve, response: load.response}
    aside: [response]
  load.tested_damage:
    title: Damage of the load on the 21TR2 curves
    symbol: D_i,21TR2
    part: load.on_tested_curve.damage
    how: Σ n / N
    source: {document: api-tr-21tr2, clause: 4.2 (5), provenance: primary}
