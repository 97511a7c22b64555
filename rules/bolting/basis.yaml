# What the verdict on a bolted connection rests on, for page one. The report finds defaults and unconfirmed limits itself.
format: 1
kind: rules
values:
  fatigue.tested_down_to:
    title: Range below which the design's curve is extrapolated
    symbol: Δσ_test
    formula: >-
      tested.lowest_failure if fatigue.on_tested_curves
      else curve.min_level / curve.level_factor if given(curve.min_level) else 0 * MPa
    tests:
      - {given: {fatigue.on_tested_curves: false, curve.min_level: 40 MPa, curve.level_factor: 0.5}, expect: 80 MPa}
  fatigue.extrapolated_percent:
    title: Percent of the damage from the extrapolated part of the curve
    method: extrapolation.percent_of_damage
    with:
      loads: '[load.on_curve for load in loads if load.is_cyclic]'
      tested_down_to: fatigue.tested_down_to
    how: From ranges below the lowest at which specimens failed, rounded up
notes:
  - rests_on: S-N curve
    when: fatigue.extrapolated_percent > 0 if worked_out(fatigue.damage) else false
    text: >-
      {fatigue.extrapolated_percent} % of the fatigue damage comes from the extrapolated part of the curve, below the
      lowest range at which specimens failed.
  - rests_on: S-N curve
    when: fatigue.on_tested_curves and tested.is_refit if worked_out(fatigue.damage) else false
    text: The curve rests on boltcheck's refit of the specimens of API TR 21TR2, not on published constants.
  - rests_on: S-N curve
    when: fatigue.on_tested_curves and tested.rests_on_one_specimen if worked_out(fatigue.damage) else false
    text: The slope of a tested curve behind it rests on one specimen.
  - rests_on: S-N curve
    when: curve.is_file if worked_out(fatigue.damage) and not fatigue.on_tested_curves else false
    text: The curve is from the spec's own file, not from the catalogue.
  - rests_on: Bolt stress
    when: any(load.route == "transfer" for load in loads if worked_out(load.max_axial))
    text: Loads reach the bolt through the spec's own transfer table.
