# Each curve states what it covers; these rules hold a bolt against that.
format: 1
kind: rules
parameters:
  rolled_last_benefit:
    title: Most by which DNV curve F1 gives a longer life than W3
    symbol: k_F1
    value: 16.5
    source: {document: boltcheck, provenance: project, note: "From their second lines, 10^(14.832 − 13.617), rounded up."}
values:
  fatigue.uses_other_curve:
    title: Cyclic loads are assessed on another curve
    negative: No cyclic load is assessed on a curve other than API TR 21TR2's
    formula: fatigue.is_assessed and not fatigue.on_tested_curves
  curve.area_factor:
    title: Factor from the root area to the curve's area
    symbol: k_A
    formula: bolt.root_area / bolt.stress_area if curve.area == "tensile_stress" else 1
    tests:
      - name: 1000 / 1250
        given: {curve.area: tensile_stress, bolt.root_area: 1000 mm2, bolt.stress_area: 1250 mm2}
        expect: 0.8
  curve.size_factor:
    title: Size factor
    symbol: k_D
    formula: max(1, bolt.diameter / curve.size_above) ** curve.size_exponent if given(curve.size_above) else 1
    tests:
      - name: 2^0.25
        given: {bolt.diameter: 60 mm, curve.size_above: 30 mm, curve.size_exponent: 0.25}
        expect: 1.1892
      - name: A small bolt gets no credit
        given: {bolt.diameter: 20 mm, curve.size_above: 30 mm, curve.size_exponent: 0.25}
        expect: 1
  curve.level_factor:
    title: Factor from a root-area range to the curve's level
    symbol: k_S
    formula: >
      (0.5 if curve.measure == "amplitude" else 1) * curve.area_factor * curve.size_factor
      * (fatigue.partial_factor if given(fatigue.partial_factor) else 1)
    tests:
      - name: 0.5 × 0.8 × 1.2 × 1.35
        given: {curve.measure: amplitude, curve.area_factor: 0.8, curve.size_factor: 1.2, fatigue.partial_factor: 1.35}
        expect: 0.648
  fatigue.smallest_range:
    title: Smallest stress range of all loads
    symbol: Δσ_least
    formula: min(load.min_range for load in loads if load.is_cyclic)
    tests:
      - name: The smaller of the two
        given: {loads: [{is_cyclic: true, min_range: 12 ksi}, {is_cyclic: true, min_range: 7 ksi}, {is_cyclic: false}]}
        expect: 7 ksi
  curve.limits_strength:
    title: The curve is for certain strengths
    negative: No other curve with such a limit is used
    formula: fatigue.uses_other_curve and (given(curve.min_tensile_strength) or given(curve.max_tensile_strength))
  curve.limits_mean_stress:
    title: The curve holds up to the mean stress of its tests
    negative: No other curve with such a limit is used
    formula: fatigue.uses_other_curve and (curve.is_file or given(curve.max_mean_stress))
  fatigue.highest_mean:
    title: Highest mean stress in service
    symbol: σ_m
    formula: max(preload.max, max((load.highest_trough + load.max_axial) / 2 for load in loads if load.is_cyclic))
    source: {document: boltcheck, provenance: project, note: Exact for one cycle; for a spectrum it is an upper bound.}
    tests:
      - name: (72 + 84) / 2
        given: {preload.max: 70 ksi, load.is_cyclic: true, load.highest_trough: 72 ksi, load.max_axial: 84 ksi}
        expect: 78 ksi
  curve.states_mean_stress:
    title: The curve gives the mean stress of its tests
    negative: The curve file does not give the mean stress of its tests
    formula: given(curve.max_mean_stress)
  curve.limits_size:
    title: The curve is for certain sizes
    negative: The curve has no limit on size
    formula: not curve.any_size or given(curve.min_diameter) or given(curve.max_diameter)
  bolt.is_rolled_last:
    title: The thread is rolled after heat treatment and not hot-dip galvanized
    negative: The thread is not rolled after heat treatment, or is hot-dip galvanized
    formula: bolt.thread_process == "rolled_after_heat_treatment" and bolt.coating != "hot_dip_galvanized"
  curve.passes_without_rolling:
    title: The design would pass on the curve for cut threads too
    negative: The design may not pass on the curve for cut threads
    formula: rolled_last_benefit * fatigue.damage * fatigue.design_factor <= 1 if passed("fatigue.damage") else false
  curve.confirmed_by_tests:
    title: API TR 21TR2 covers the bolt and passes it too
    negative: API TR 21TR2 does not cover and pass this bolt
    formula: >
      false if not given(fatigue.inside_tested_scope) else false if not fatigue.inside_tested_scope
      else false if not (given(bolt.max_yield) and meets("scope.max_yield") and given(fatigue.tested_damage))
      else fatigue.tested_damage * fatigue.design_factor <= 1
  curve.factor_is_a_margin:
    title: The partial factor does not raise the curve
    negative: The curve's partial factor is below 1, which raises it
    formula: fatigue.partial_factor >= 1
  curve.ignores_partial_factor:
    title: The spec gives a partial factor, and the curve takes none
    negative: No partial factor is given that the curve would leave out
    formula: >
      fatigue.partial_factor > 1 and (fatigue.uses_tested_curves or curve.is_low_cycle)
      if given(fatigue.partial_factor) else given(fatigue.partial_factor)
  curve.passes_with_partial_factor:
    title: The design would pass with the partial factor on its stress ranges
    negative: The design may not pass with the partial factor on its stress ranges
    formula: >
      fatigue.partial_factor ** max(tested.phase_1_m, tested.phase_2_m) * fatigue.damage * fatigue.design_factor <= 1
      if fatigue.uses_tested_curves and passed("fatigue.damage") else false
  curve.has_partial_factor:
    title: The curve has a partial factor
    negative: No other curve with such a limit is used
    formula: fatigue.uses_other_curve and given(curve.partial_factor)
  curve.limits_levels:
    title: The curve is for certain stress levels
    negative: No other curve with such a limit is used
    formula: fatigue.uses_other_curve and (curve.is_file or given(curve.min_level) or given(curve.max_level))
  curve.covers_bolt:
    title: The curve covers the bolt
    formula: >
      false if not meets("curve.environment") else false if not meets("curve.thread_process")
      else meets("curve.uncracked") and (meets("curve.diameter") if curve.limits_size else true)
      and (bolt.is_rolled_last if curve.rolled_last_only else true)
      and not (curve.low_alloy_steel_only and material.is_other_alloy)
      and (meets("curve.strength") if given(curve.min_tensile_strength) else true)
rules:
  - &curve_rule
    id: curve.environment
    family: applicability
    title: The curve covers the environment
    source: {document: boltcheck, provenance: project, note: The limits are those of the chosen curve.}
    applies: fatigue.uses_other_curve
    require: environment in curve.environments and (not sour or curve.sour)
    remedy: This curve is not for this environment. {fatigue.covering_curves}
    tests:
      - {given: {fatigue.uses_other_curve: true, environment: air, curve.environments: [air]}, expect: pass}
      - {given: {fatigue.uses_other_curve: true, environment: seawater, curve.environments: [air]}, expect: fail}
      - {given: {fatigue.uses_other_curve: true, environment: air, curve.environments: [air], sour: true, curve.sour: false}, expect: fail}
      - {given: {fatigue.uses_other_curve: true, environment: air, curve.environments: [air], sour: true, curve.sour: true}, expect: pass}
  - <<: *curve_rule
    id: curve.thread_process
    title: The curve covers the way the thread is made
    require: bolt.thread_process in curve.thread_processes
    remedy: Change the thread process. {fatigue.covering_curves}
    tests:
      - {given: {fatigue.uses_other_curve: true, bolt.thread_process: cut, curve.thread_processes: [cut]}, expect: pass}
      - given: {fatigue.uses_other_curve: true, bolt.thread_process: cut, curve.thread_processes: [rolled_after_heat_treatment]}
        expect: fail
  - <<: *curve_rule
    id: curve.diameter
    title: The curve covers the diameter
    applies: fatigue.uses_other_curve and curve.limits_size
    require: curve.min_diameter <= bolt.diameter <= curve.max_diameter
    remedy: Use a size that the curve covers. {fatigue.covering_curves}
    tests:
      - given: &sized {fatigue.uses_other_curve: true, curve.any_size: false, curve.min_diameter: 24 mm, curve.max_diameter: 36 mm, bolt.diameter: 36 mm}
        expect: pass
      - {given: {<<: *sized, bolt.diameter: 39 mm}, expect: fail}
      - {given: {<<: *sized, bolt.diameter: 20 mm}, expect: fail}
      - {given: {<<: *sized, bolt.diameter: 39 mm, curve.any_size: true}, expect: fail}
      - {given: {fatigue.uses_other_curve: true, curve.any_size: true}, expect: not_applicable}
  - <<: *curve_rule
    id: curve.strength
    title: The curve covers the steel's strength
    applies: curve.limits_strength
    require: curve.min_tensile_strength <= bolt.tensile_strength and material.rated_tensile <= curve.max_tensile_strength
    remedy: Use a grade that the curve covers. {fatigue.covering_curves}
    tests:
      - given: &strong {fatigue.uses_other_curve: true, curve.min_tensile_strength: 700 MPa, curve.max_tensile_strength: 1200 MPa, bolt.tensile_strength: 1200 MPa}
        expect: pass
      - {given: {<<: *strong, bolt.tensile_strength: 1220 MPa}, expect: fail}
      - {given: {<<: *strong, grade.tensile_strength: 1220 MPa}, expect: fail}
  - <<: *curve_rule
    id: curve.strength_in_water
    title: The steel is not too strong for the curve in water
    source: {document: dnv-rp-c203, provenance: secondary, note: From the list of changes in the 2016 edition.}
    applies: fatigue.uses_other_curve and scc.in_seawater and given(curve.max_yield_in_water)
    require: >
      material.rated_yield <= curve.max_yield_in_water
      or (curve.confirmed_by_tests if material.rated_yield > curve.max_yield_in_water else false)
    otherwise: review
    remedy: >
      Set bolt.grade to one with an SMYS of {curve.max_yield_in_water} or less, such as L7M or 8.8; or set fatigue.curve
      to one from tests of this steel in seawater.
    tests:
      - given: &wet {fatigue.uses_other_curve: true, environment: seawater_cp, curve.max_yield_in_water: 690 MPa, bolt.smys: 690 MPa}
        expect: pass
      - {given: {<<: *wet, bolt.smys: 105 ksi}, expect: review}
      - {given: {<<: *wet, grade.smys: 105 ksi}, expect: review}
      - given: &confirmed {<<: *wet, bolt.smys: 105 ksi, fatigue.inside_tested_scope: true, bolt.max_yield: 120 ksi, fatigue.tested_damage: 0.1}
        expect: pass
      - {given: {<<: *confirmed, fatigue.tested_damage: 0.11}, expect: review}
      - {given: {<<: *confirmed, bolt.max_yield: 130 ksi}, expect: review}
      - {given: {<<: *wet, bolt.smys: 105 ksi, environment: air}, expect: not_applicable}
  - <<: *curve_rule
    id: curve.rolled_last
    title: The thread keeps the benefit of rolling that the curve counts on
    source: {document: dnv-rp-c203, provenance: unconfirmed}
    applies: fatigue.uses_other_curve and curve.rolled_last_only
    require: bolt.is_rolled_last or (fatigue.curve == "dnv-rp-c203-f1" and curve.passes_without_rolling)
    otherwise: review
    remedy: Set fatigue.curve to dnv-rp-c203-g, which covers threads that are heat treated or hot-dip galvanized after rolling.
    tests:
      - given: &rolled {
          fatigue.uses_other_curve: true, fatigue.curve: dnv-rp-c203-f1, curve.rolled_last_only: true, fatigue.damage: 0.007,
          bolt.thread_process: rolled_after_heat_treatment, bolt.coating: none}
        expect: pass
      - {given: {<<: *rolled, bolt.coating: hot_dip_galvanized}, expect: review}
      - {given: {<<: *rolled, bolt.thread_process: rolled_before_heat_treatment}, expect: review}
      - {given: {<<: *rolled, bolt.coating: hot_dip_galvanized, fatigue.damage: 0.006}, expect: pass}
      - {given: {<<: *rolled, curve.rolled_last_only: false}, expect: not_applicable}
  - <<: *curve_rule
    id: curve.uncracked
    title: The bolt is sound, as the curve requires
    require: not given(bolt.crack)
    remedy: Replace the bolt, or assess the crack's growth by fracture mechanics. No S-N curve covers a cracked bolt.
    tests:
      - {given: {fatigue.uses_other_curve: true}, expect: pass}
      - {given: {fatigue.uses_other_curve: true, bolt.crack: two_sided}, expect: fail}
  - <<: *curve_rule
    id: curve.stress_range
    title: The stress ranges are within those that the curve was tested at
    applies: curve.limits_levels
    require: >
      curve.min_level <= curve.level_factor * fatigue.smallest_range
      and curve.level_factor * fatigue.largest_range <= curve.max_level
    otherwise: review
    remedy: Test at the levels that occur in service, or have the extrapolation accepted.
    tests:
      - given: &tested {
          fatigue.uses_other_curve: true, curve.is_file: true, curve.min_level: 50 MPa, curve.max_level: 100 MPa,
          curve.level_factor: 0.5, fatigue.smallest_range: 100 MPa, fatigue.largest_range: 200 MPa}
        expect: pass
      - {given: {<<: *tested, fatigue.smallest_range: 99 MPa}, expect: review}
      - {given: {<<: *tested, fatigue.largest_range: 201 MPa}, expect: review}
  - <<: *curve_rule
    id: curve.mean_stress
    title: The mean stress is no higher than in the curve's tests
    applies: curve.limits_mean_stress
    require: curve.area_factor * fatigue.highest_mean <= curve.max_mean_stress if curve.states_mean_stress else curve.states_mean_stress
    otherwise: review
    remedy: >
      Give the tests' mean stress as covers.max_mean_stress in the curve file. If it is below that in service, test at
      the higher one or have the difference accepted.
    tests:
      - given: &mean {fatigue.uses_other_curve: true, curve.area: root, curve.max_mean_stress: 500 MPa, preload.max: 500 MPa,
          load.is_cyclic: true, load.highest_trough: 450 MPa, load.max_axial: 550 MPa}
        expect: pass
      - {given: {<<: *mean, preload.max: 510 MPa}, expect: review}
      - {given: {<<: *mean, load.max_axial: 560 MPa}, expect: review}
      - {given: {fatigue.uses_other_curve: true, curve.is_file: true}, expect: review}
      - {given: {fatigue.uses_other_curve: true, curve.is_file: false}, expect: not_applicable}
  - <<: *curve_rule
    id: curve.partial_factor
    family: fatigue
    title: A partial factor below the curve's own is justified
    applies: curve.has_partial_factor
    require: (fatigue.partial_factor >= curve.partial_factor or given(fatigue.partial_factor_source)) and curve.factor_is_a_margin
    otherwise: review
    remedy: Cite what allows the lower factor in fatigue.partial_factor_source. A curve's own partial_factor must be 1 or more.
    tests:
      - {given: {fatigue.uses_other_curve: true, curve.partial_factor: 1.35}, expect: pass}
      - {given: {fatigue.uses_other_curve: true, curve.partial_factor: 1.35, fatigue.partial_factor: 1.15}, expect: review}
      - given: {fatigue.uses_other_curve: true, curve.partial_factor: 1.35, fatigue.partial_factor: 1.15, fatigue.partial_factor_source: annex}
        expect: pass
      - {given: {fatigue.uses_other_curve: true, curve.partial_factor: 0.74}, expect: review}
  - <<: *curve_rule
    id: curve.unused_partial_factor
    family: fatigue
    title: A partial factor that the curve does not take could not change the verdict
    source: {document: boltcheck, provenance: project}
    applies: curve.ignores_partial_factor
    require: curve.passes_with_partial_factor
    otherwise: review
    remedy: Remove fatigue.partial_factor, and put the margin that you want into fatigue.design_factor.
    tests:
      - given: &factored {load.is_cyclic: true, fatigue.partial_factor: 1.25, tested.phase_1_m: 2, tested.phase_2_m: 3, load.damage: 0.0512}
        expect: pass
      - {given: {<<: *factored, load.damage: 0.052}, expect: review}
      - {given: {<<: *factored, fatigue.curve: pnae, curve.method: pnae}, expect: review}
      - {given: {<<: *factored, fatigue.curve: en-1993-1-9, curve.method: power_law}, expect: not_applicable}
notes:
  - when: fatigue.uses_other_curve
    text: Fatigue is assessed on the curve "{fatigue.curve}", not on those of API TR 21TR2.
  - id: curve_specimens
    kind: not_checked
    when: fatigue.uses_other_curve and curve.is_file
    text: Whether the bolt's grade, coating and nut are like those of the specimens behind the curve file.
