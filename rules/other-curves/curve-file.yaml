# A curve file replaces our figures with the user's. These rules catch the slips that would flatter a design.
format: 1
kind: rules
parameters:
  curve_reference_life:
    title: Life at which a curve file's strength is judged
    symbol: N_ref
    value: 2e6
    source: &ours {document: boltcheck, provenance: project}
  greatest_credible_range:
    title: Greatest credible stress range of a thread at that life
    symbol: Δσ_cred
    value: 400 MPa
    source: {<<: *ours, note: "About three times the strongest curve of API TR 21TR2, and below a usual curve whose MPa are read as ksi."}
  greatest_knee_jump:
    title: Greatest jump in life from one line of a curve to the next
    symbol: k_knee,max
    value: 1.1
    source: {<<: *ours, note: It allows for rounded constants.}
  earliest_cut_off:
    title: Earliest cut-off that a curve file may have without question
    symbol: N_cut,min
    value: 1e8
    source: {<<: *ours, note: It is the cut-off of EN 1993-1-9.}
values:
  curve.uses_file:
    title: Cyclic loads are assessed on a curve file
    negative: No cyclic load is assessed on a curve file
    formula: fatigue.uses_other_curve and curve.is_file
  curve.reference_range:
    title: Range that the curve allows at the reference life
    symbol: Δσ_ref
    formula: 2 * curve.reference_level if curve.measure == "amplitude" else curve.reference_level
    tests:
      - name: 2 × 25
        given: {curve.measure: amplitude, curve.reference_level: 25 MPa}
        expect: 50 MPa
  curve.cuts_off_early:
    title: The curve file has an early cut-off
    negative: No curve file with an early cut-off is used
    formula: given(curve.cut_off) and curve.cut_off < earliest_cut_off if curve.uses_file else false
  fatigue.uncut_damage:
    title: Damage without the curve's cut-off
    symbol: D_uncut
    formula: sum(load.uncut_damage for load in loads if load.is_cyclic)
    tests:
      - name: 0.02 + 0.07
        given:
          loads:
            - {is_cyclic: true, uncut_damage: 0.02}
            - {is_cyclic: true, uncut_damage: 0.07}
            - {is_cyclic: false}
        expect: 0.09
rules:
  - id: curve.credible
    family: applicability
    title: The curve file's strength is one that a thread can have
    source: *ours
    applies: curve.uses_file
    require: curve.reference_range <= greatest_credible_range
    otherwise: review
    remedy: Check `unit` and `log_a` in the curve file; the constants must be those for that unit.
    tests:
      - {given: {curve.uses_file: true, curve.measure: range, curve.reference_level: 400 MPa}, expect: pass}
      - {given: {curve.uses_file: true, curve.measure: range, curve.reference_level: 79 ksi}, expect: review}
      - {given: {curve.uses_file: true, curve.measure: amplitude, curve.reference_level: 201 MPa}, expect: review}
      - {given: {curve.uses_file: false}, expect: not_applicable}
  - id: curve.knees
    family: applicability
    title: Each line of the curve file starts where the one before it ends
    source: *ours
    applies: curve.has_knee if curve.uses_file else curve.uses_file
    require: curve.knee_jump <= greatest_knee_jump
    otherwise: review
    remedy: Give each later line in the curve file only its `m` and `until`, so that it continues the one before it.
    tests:
      - {given: {curve.uses_file: true, curve.has_knee: true, curve.knee_jump: 1.1}, expect: pass}
      - {given: {curve.uses_file: true, curve.has_knee: true, curve.knee_jump: 10}, expect: review}
      - {given: {curve.uses_file: true, curve.has_knee: false}, expect: not_applicable}
  - id: curve.early_cut_off
    family: fatigue
    title: The design does not rest on an early cut-off in the curve file
    source: *ours
    applies: curve.cuts_off_early and passed("fatigue.damage")
    require: fatigue.uncut_damage * fatigue.design_factor <= 1
    otherwise: review
    remedy: >
      Remove `until` from the curve file's last line, or have the cut-off accepted. Larger cycles start cracks that
      the smaller ones then grow.
    tests:
      - given: &cut {curve.uses_file: true, curve.cut_off: 2e6, load.is_cyclic: true, load.uncut_damage: 0.1}
        expect: pass
      - {given: {<<: *cut, load.uncut_damage: 0.101}, expect: review}
      - {given: {<<: *cut, load.uncut_damage: 0.101, curve.cut_off: 1e8}, expect: not_applicable}
