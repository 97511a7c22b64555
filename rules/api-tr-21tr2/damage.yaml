format: 1
kind: rules
parameters:
  phase_2_greatest_preload:
    title: Greatest preload for the Phase II curves alone, as a share of SMYS
    symbol: p_II,max
    value: 0.55
    source: &ours {document: boltcheck, provenance: project}
  phase_2_greatest_trough:
    title: Highest axial trough for the Phase II curves alone, as a share of SMYS
    symbol: t_II,max
    value: 0.6
    source: *ours
  stand_in_diameter:
    title: Diameter at which the next larger curve stands in if none was tested
    value: 2 in
    source:
      <<: *ours
      note: In Phase I, interpolating from 1 and 3 in overstates the tested 2 in life by up to 2.6 times at 1 ksi.
values:
  fatigue.high_preload:
    title: The preload is that of Phase I
    negative: The preload is below that of Phase I
    formula: preload.min >= phase_1_preload * bolt.smys
  fatigue.highest_trough:
    title: Highest axial trough of all cycles
    symbol: σ_trough,max
    formula: max(load.highest_trough for load in loads if load.is_cyclic)
    tests:
      - name: The higher of the two
        given:
          loads:
            - {is_cyclic: true, highest_trough: 60 ksi}
            - {is_cyclic: true, highest_trough: 70 ksi}
            - {is_cyclic: false}
        expect: 70 ksi
  fatigue.low_mean_stress:
    title: Preload and troughs are as low as in Phase II
    negative: Preload or troughs are above those of Phase II
    formula: >
      preload.max <= phase_2_greatest_preload * bolt.smys
      and fatigue.highest_trough <= phase_2_greatest_trough * bolt.smys
  fatigue.phase:
    title: Phase of the curves
    formula: '"I" if fatigue.high_preload else "II" if fatigue.low_mean_stress else "I and II"'
    source: {<<: *ours, note: "The phases differ in mean stress (7 (7)), so the preload chooses, not the design basis."}
  fatigue.tested_damage:
    title: Damage on the curves of API TR 21TR2
    symbol: D_21TR2
    formula: sum(load.tested_damage for load in loads if load.is_cyclic)
    tests:
      - name: 0.02 + 0.05
        given:
          loads:
            - {is_cyclic: true, tested_damage: 0.02}
            - {is_cyclic: true, tested_damage: 0.05}
            - {is_cyclic: false}
        expect: 0.07
  # Grade, quality level, thread form and corrosion play no part: a worse bolt must not earn a kinder curve.
  fatigue.is_like_tested_stud:
    title: The bolt is a cut-thread steel stud like those of API TR 21TR2
    negative: The bolt is not a cut-thread steel stud like those of API TR 21TR2
    formula: >
      meets("scope.diameter") and meets("scope.thread_process") and not material.is_other_alloy
      and (is_api_basis or (meets("scope.pitch") and meets("preload.minimum")))
  fatigue.fails_tested_curves:
    title: The curves of API TR 21TR2 fail a stud of this size
    negative: The curves of API TR 21TR2 do not both bear on the bolt and fail it
    formula: fatigue.tested_damage * fatigue.design_factor > 1 if fatigue.is_like_tested_stud else false
rules:
  - id: fatigue.damage
    title: Fatigue damage stays within the allowable
    source: {document: api-tr-21tr2, clause: "4.2 (5)", provenance: primary}
    applies: fatigue.is_assessed
    needs: [
      preload.minimum, scope.diameter, scope.thread_form, scope.pitch, scope.thread_process, scope.grade,
      scope.quality, scope.environment, scope.uncracked, curve.environment, curve.thread_process, curve.diameter,
      curve.strength, curve.uncracked, asme.stress]
    require: fatigue.damage * fatigue.design_factor <= 1
    doubt:
      when: curve.leaves_out_cycles
      because: Cycles below the end of the low-cycle curve are not in this sum.
    report: [fatigue.life, fatigue.allowable_life]
    remedy: Reduce the stress ranges with more or larger bolts or stiffer flanges, or shorten the design life.
    tests:
      - {given: {load.is_cyclic: true, load.damage: 0.04}, expect: pass}
      - {given: {load.is_cyclic: true, load.damage: 0.1}, expect: pass}
      - {given: {load.is_cyclic: true, load.damage: 0.101}, expect: fail}
      - {given: {load.is_cyclic: true, load.damage: 0.04, scope.grade: fail}, expect: incomplete}
      - {given: {load.is_cyclic: true, load.damage: 0.04, scope.grade: waived}, expect: pass}
      - {given: {load.is_cyclic: true, load.damage: 0.04, curve.leaves_out_cycles: true}, expect: review}
  - id: fatigue.required
    title: Bolting that carries riser loads is assessed for fatigue
    source: {document: api-tr-21tr2, clause: "4.1", provenance: primary}
    applies: (given(riser_loads) and riser_loads) or (is_api_basis and not fatigue.has_range)
    require: fatigue.has_range or not riser_loads
    otherwise: incomplete
    remedy: "Add the cyclic loads from the riser analysis, with their ranges; or write `riser_loads: false` if there are none."
    tests:
      - {given: {design_basis: API 17D, riser_loads: true, load.is_cyclic: true, load.max_range: 1 ksi}, expect: pass}
      - {given: {design_basis: API 17D, riser_loads: true, load.is_cyclic: true, load.max_range: 0 ksi}, expect: incomplete}
      - {given: {design_basis: API 17D, load.is_cyclic: true, load.max_range: 0 ksi}, expect: incomplete}
      - {given: {design_basis: API 17D, riser_loads: false, load.is_cyclic: false}, expect: pass}
      - {given: {design_basis: API 17D, riser_loads: true, load.is_cyclic: false}, expect: incomplete}
      - {given: {design_basis: API 17D, load.is_cyclic: false}, expect: incomplete}
      - {given: {design_basis: general, load.is_cyclic: false}, expect: not_applicable}
  - id: fatigue.curve_choice
    title: The chosen curve has a source, and API TR 21TR2 would not fail this stud
    source: *ours
    applies: fatigue.uses_other_curve
    require: >
      curve.cites_source
      and (fatigue.tested_damage * fatigue.design_factor <= 1 if fatigue.is_like_tested_stud and passed("fatigue.damage") else true)
    otherwise: review
    report: fatigue.fails_tested_curves
    remedy: >
      If the curve file cites no test report, give it a `source`. If the curves of API TR 21TR2 fail the stud, lower
      its stress ranges, or have the other curve accepted by a waiver.
    tests:
      - given: &stud {
          fatigue.uses_other_curve: true, curve.cites_source: true, design_basis: API 17D, bolt.diameter: 2 in,
          bolt.thread_process: cut, fatigue.tested_damage: 0.1}
        expect: pass
      - {given: {<<: *stud, curve.cites_source: false}, expect: review}
      - {given: &failing {<<: *stud, fatigue.tested_damage: 0.2}, expect: review}
      - {given: {<<: *failing, bolt.grade: ASTM A193 B7, bolt.quality: BSL-1, bolt.thread_form: UN}, expect: review}
      - {given: {<<: *failing, bolt.diameter: 3.25 in}, expect: pass}
      - {given: {<<: *failing, bolt.thread_process: rolled_after_heat_treatment}, expect: pass}
      - {given: {<<: *failing, bolt.family: nickel_alloy}, expect: pass}
      - {given: {<<: *failing, fatigue.damage: fail}, expect: pass}
      - {given: {<<: *failing, design_basis: general, bolt.pitch: 4 mm}, expect: pass}
      - {given: {<<: *failing, design_basis: general, bolt.pitch: 0.125 in, bolt.smys: 105 ksi, preload.min: 70 ksi}, expect: review}
notes:
  - when: fatigue.uses_tested_curves
    text: >
      The curves of API TR 21TR2 are used with no mean-stress correction, no stress concentration factor and no
      endurance limit. Below the lowest range at which specimens failed they are extrapolated as straight lines.
  - when: fatigue.uses_tested_curves and tested.is_refit
    text: >
      A curve used here is boltcheck's refit of the report's specimen table, made in the report's own way.
      Its published constants were not available to check against.
  - when: fatigue.uses_tested_curves and tested.is_interpolated
    text: The curve is interpolated between tested sizes, linearly in log diameter. The report allows this but gives no method.
  - when: fatigue.uses_tested_curves and tested.has_stand_in
    text: Phase II has no 2 in curve, so its 3 in curve stands in at 2 in.
  - when: fatigue.uses_tested_curves and fatigue.phase == "I and II"
    text: The mean stress lies between those of the two phases, so each range takes the shorter of their lives.
  - id: fatigue
    kind: not_checked
    when: not fatigue.is_assessed
    text: Fatigue, since no load is cyclic.
