# Each curve states what it covers; these rules hold a bolt against that.
format: 1
kind: rules
values:
  fatigue.uses_other_curve:
    title: Cyclic loads are assessed on another curve
    negative: No cyclic load is assessed on a curve other than API TR 21TR2's
    formula: fatigue.is_assessed and not fatigue.on_tested_curves
  curve.area_factor:
    title: Factor from the root area to the curve's area
    symbol: k_A
    formula: bolt.root_area / bolt.stress_area if curve.area == "tensile_stress" else 1
  curve.size_factor:
    title: Size factor
    symbol: k_D
    formula: max(1, bolt.diameter / curve.size_above) ** curve.size_exponent if given(curve.size_above) else 1
  curve.level_factor:
    title: Factor from a root-area range to the curve's level
    symbol: k_S
    formula: >
      (0.5 if curve.measure == "amplitude" else 1) * curve.area_factor * curve.size_factor
      * (fatigue.partial_factor if given(fatigue.partial_factor) else 1)
  fatigue.smallest_range:
    title: Smallest stress range of all loads
    symbol: Δσ_least
    formula: min(load.min_range for load in loads if load.is_cyclic)
  curve.limits_strength:
    title: The curve is for certain strengths
    negative: No other curve with such a limit is used
    formula: fatigue.uses_other_curve and (given(curve.min_tensile_strength) or given(curve.max_tensile_strength))
  curve.limits_mean_stress:
    title: The curve states the mean stress of its tests
    negative: No other curve with such a limit is used
    formula: fatigue.uses_other_curve and given(curve.max_mean_stress)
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
      else meets("curve.uncracked") and (true if curve.any_size else meets("curve.diameter"))
      and (meets("curve.strength") if given(curve.min_tensile_strength) else true)
rules:
  - &curve_rule
    id: curve.environment
    family: applicability
    title: The curve covers the environment
    source: {document: boltcheck, provenance: project, note: The limits are those of the chosen curve.}
    applies: fatigue.uses_other_curve
    require: environment in curve.environments and not sour
    remedy: Change the environment. {fatigue.covering_curves}
    tests:
      - {given: {fatigue.uses_other_curve: true, environment: air, curve.environments: [air]}, expect: pass}
      - {given: {fatigue.uses_other_curve: true, environment: seawater, curve.environments: [air]}, expect: fail}
      - {given: {fatigue.uses_other_curve: true, environment: air, curve.environments: [air], sour: true}, expect: fail}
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
    applies: fatigue.uses_other_curve and not curve.any_size
    require: curve.min_diameter <= bolt.diameter <= curve.max_diameter
    remedy: Use a size that the curve covers. {fatigue.covering_curves}
    tests:
      - given: &sized {fatigue.uses_other_curve: true, curve.any_size: false, curve.min_diameter: 24 mm, curve.max_diameter: 36 mm, bolt.diameter: 36 mm}
        expect: pass
      - {given: {<<: *sized, bolt.diameter: 39 mm}, expect: fail}
      - {given: {<<: *sized, bolt.diameter: 20 mm}, expect: fail}
  - <<: *curve_rule
    id: curve.strength
    title: The curve covers the steel's strength
    applies: curve.limits_strength
    require: curve.min_tensile_strength <= bolt.tensile_strength <= curve.max_tensile_strength
    remedy: Use a grade that the curve covers. {fatigue.covering_curves}
    tests:
      - given: &strong {fatigue.uses_other_curve: true, curve.min_tensile_strength: 700 MPa, curve.max_tensile_strength: 1200 MPa, bolt.tensile_strength: 1200 MPa}
        expect: pass
      - {given: {<<: *strong, bolt.tensile_strength: 1220 MPa}, expect: fail}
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
    title: The preload is no higher than the mean stress of the curve's tests
    applies: curve.limits_mean_stress
    require: curve.area_factor * preload.max <= curve.max_mean_stress
    otherwise: review
    remedy: Test at the mean stress that occurs in service, or have the difference accepted.
    tests:
      - given: &mean {fatigue.uses_other_curve: true, curve.area: root, curve.max_mean_stress: 500 MPa, preload.max: 500 MPa}
        expect: pass
      - {given: {<<: *mean, preload.max: 510 MPa}, expect: review}
  - <<: *curve_rule
    id: curve.partial_factor
    family: fatigue
    title: A partial factor below the curve's own is justified
    applies: curve.has_partial_factor
    require: fatigue.partial_factor >= curve.partial_factor or given(fatigue.partial_factor_source)
    otherwise: review
    remedy: Cite what allows the lower factor in fatigue.partial_factor_source.
    tests:
      - {given: {fatigue.uses_other_curve: true, curve.partial_factor: 1.35}, expect: pass}
      - {given: {fatigue.uses_other_curve: true, curve.partial_factor: 1.35, fatigue.partial_factor: 1.15}, expect: review}
      - given: {fatigue.uses_other_curve: true, curve.partial_factor: 1.35, fatigue.partial_factor: 1.15, fatigue.partial_factor_source: annex}
        expect: pass
notes:
  - when: fatigue.uses_other_curve
    text: Fatigue is assessed on the curve "{fatigue.curve}", not on those of API TR 21TR2.
  - kind: not_checked
    when: fatigue.uses_other_curve and curve.is_file
    text: Whether the bolt's grade, coating and nut are like those of the specimens behind the curve file.
