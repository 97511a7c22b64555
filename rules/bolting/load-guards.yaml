# When cyclic loads, as they are described, may be believed.
format: 1
kind: rules
parameters:
  least_covered_share:
    title: Least part of the time in service that the shares must cover
    symbol: s_min
    value: 0.95
    source: &ours {document: boltcheck, provenance: project}
  uninspected_design_factor:
    title: Design factor without inspection
    symbol: DFF_sub
    value: 10
    source: {<<: *ours, note: "It follows offshore practice, and was not checked against the text of a standard."}
values:
  load.is_all_zero:
    title: Every value of the load is zero
    negative: The load is not all zero
    for_each: load
    method: loads.guards.is_all_zero
    with: {response: load.response}
    aside: [response]
  load.histogram_action:
    title: How the histogram acts
    for_each: load
    method: loads.guards.histogram_action
    with: {histogram: load.histogram}
    how: Tension and axial stress are direct; a moment bends, about the first or the second axis
  loads.histograms_differ:
    title: Tension and bending have separate histograms
    negative: Tension and bending have no separate histograms
    method: loads.guards.actions_differ
    with: {actions: '[load.histogram_action for load in loads]'}
    aside: [actions]
  fatigue.largest_exponent:
    title: Largest slope exponent of the curve
    symbol: m_max
    formula: >-
      curve.largest_slope if not fatigue.on_tested_curves else tested.phase_1_m if fatigue.phase == "I" else tested.phase_2_m
      if fatigue.phase == "II" else max(tested.phase_1_m, tested.phase_2_m)
    tests:
      - {given: {fatigue.on_tested_curves: true, fatigue.phase: I and II, tested.phase_1_m: 3, tested.phase_2_m: 4},
        expect: 4}
  fatigue.ranked_damage:
    title: Damage of the histograms with their ranges added in rank
    symbol: D_rank
    method: loads.guards.ranked_damage
    with:
      curve: fatigue.design_curve
      direct: '[load.on_curve for load in loads if load.histogram_action == "direct"]'
      bending: '[load.on_curve for load in loads if load.histogram_action == "bending"]'
      bending_2: '[load.on_curve for load in loads if load.histogram_action == "bending_2"]'
    how: Σ n / N, with the largest ranges of each histogram in the same cycles, then the next largest
    aside: [direct, bending, bending_2]
  load.may_be_pressure:
    title: The histogram is in a unit of pressure and does not say what it is of
    negative: The histogram's quantity is clear
    for_each: load
    method: loads.guards.may_be_pressure
    with: {histogram: load.histogram, response: load.response}
  load.lacks_mean_tension:
    title: The histogram of tension has no mean
    negative: The load is no histogram of tension without a mean
    for_each: load
    method: loads.guards.lacks_mean_tension
    with: {histogram: load.histogram, response: load.response}
  load.has_records:
    title: The load has several records
    negative: The load has one record at most
    part: load.sea_states.are_several
  load.damage_with_changes:
    title: Damage of the load with the cycles between its records
    symbol: D_i,rec
    for_each: load
    method: loads.damage.with_record_changes
    with:
      damage: load.on_curve
      changes: load.record_changes
      design_life: fatigue.design_life
    how: The load's damage, plus that of passing between its records in the worst order, at the worst spot
  load.range_over_records:
    title: Stress range over all records
    symbol: Δσ_rec
    for_each: load
    method: loads.damage.range_over_records
    with: {response: load.response}
    how: From the lowest trough of any record to the highest peak, at the worst spot
  loads.has_scatter_shares:
    title: A scatter table gives shares of time
    negative: No scatter table gives shares of time
    method: loads.sea_states.has_scatter_shares
    with: {loads: '[load.sea_states for load in loads]'}
    aside: [loads]
  # Here and below, `if` keeps a default that has no bearing on the design out of its report.
  loads.may_be_in_phase:
    title: Separate histograms of tension and bending may act in phase
    negative: No separate histograms of tension and bending may act in phase
    formula: fatigue.in_phase if loads.histograms_differ else false
  fatigue.direct_damage:
    title: Damage of the histograms of tension or axial stress
    symbol: D_T
    formula: sum(load.damage for load in loads if load.histogram_action == "direct")
  fatigue.bending_damage:
    title: Damage of the histograms of bending about the first axis
    symbol: D_M
    formula: sum(load.damage for load in loads if load.histogram_action == "bending")
  fatigue.bending_2_damage:
    title: Damage of the histograms of bending about the second axis
    symbol: D_M2
    formula: sum(load.damage for load in loads if load.histogram_action == "bending_2")
  fatigue.both_axes_damage:
    title: Damage of the histograms of bending, in phase about both axes
    symbol: D_M,12
    formula: >
      (fatigue.bending_damage ** (2 / fatigue.largest_exponent) + fatigue.bending_2_damage ** (2 / fatigue.largest_exponent))
      ** (fatigue.largest_exponent / 2) if fatigue.bending_2_damage > 0 else fatigue.bending_damage
    source: *ours
  fatigue.histograms_in_phase:
    title: Damage of the histograms in phase
    symbol: D_TM
    # The power sum is blind to ranges that do harm only together, so the sum in rank stands beside it.
    formula: >
      max((fatigue.direct_damage ** (1 / fatigue.largest_exponent)
      + fatigue.both_axes_damage ** (1 / fatigue.largest_exponent)) ** fatigue.largest_exponent, fatigue.ranked_damage)
      if given(fatigue.largest_exponent) else fatigue.ranked_damage
    source: *ours
  fatigue.damage_in_phase:
    title: Damage if the histograms act in phase
    symbol: D_phase
    formula: >
      fatigue.histograms_in_phase + sum(load.damage for load in loads if load.is_cyclic and load.histogram_action == "none")
  loads.total_percent:
    title: Share of the design life that the records cover, in per cent
    formula: 100 * loads.total_share
  loads.any_records:
    title: A load has several records
    negative: No load has several records
    formula: any(load.has_records for load in loads)
  fatigue.damage_with_changes:
    title: Damage with the cycles between records
    symbol: D_rec
    formula: sum(load.damage_with_changes if load.has_records else load.damage for load in loads if load.is_cyclic)
  fatigue.range_over_records:
    title: Largest stress range from one record to another
    symbol: Δσ_rec,max
    formula: max(load.range_over_records for load in loads if load.has_records)
  fatigue.range_limit:
    title: Largest range that the curve's tests cover
    symbol: Δσ_lim
    formula: >
      unbounded * MPa if not passed("scope.stress_range")
      else phase_2_largest_range if fatigue.phase == "II" else phase_1_largest_range
  fatigue.damage_with_doubts:
    title: Damage with all doubtful cycles
    symbol: D_doubt
    formula: >
      (fatigue.damage_in_phase if loads.may_be_in_phase else fatigue.damage)
      + (fatigue.damage_with_changes - fatigue.damage if loads.any_records else 0)
      + (joint.damage_with_turns - fatigue.damage if joint.transfer_turns else 0)
  fatigue.doubtful_damage:
    title: Damage that the doubtful cycles add
    symbol: ΔD_doubt
    formula: max(fatigue.damage_with_doubts - fatigue.damage, 0)
    tests:
      - {given: {fatigue.damage_with_doubts: 0.07, fatigue.damage: 0.05}, expect: 0.02}
  loads.mean_tension:
    title: Highest tension of the loads that state its level
    symbol: T_mean
    formula: max(load.max_tension for load in loads if not load.lacks_mean_tension)
  load.joint_load_at_mean:
    title: Load on the worst bolt with the histogram centred on that tension
    symbol: P_mean
    formula: load.joint_load + loads.mean_tension / joint.bolt_count
  load.axial_at_mean:
    title: Axial stress with the histogram centred on that tension
    symbol: σ_mean
    formula: load.max_axial + joint.load_factor * loads.mean_tension / (joint.bolt_count * bolt.root_area)
  load.flange_at_mean:
    title: The flange with the histogram centred on that tension
    for_each: load
    method: flanges.guards.about_mean_tension
    with: {joint: flange.joint, response: load.response, mean_tension: loads.mean_tension}
  load.flange_axial_at_mean:
    title: Axial stress with the histogram centred on that tension
    symbol: σ_mean,fl
    part: load.flange_at_mean.max_axial
    how: From the flange model with its factors
  load.flange_opening_at_mean:
    title: Fraction of the opening load with the histogram so centred
    symbol: u_mean
    part: load.flange_at_mean.opening_share
    how: By the flange model, at the lowest preload and the worst stud
rules:
  - id: loads.in_phase
    family: fatigue
    title: Histograms of tension and of bending would also pass in phase
    source: *ours
    applies: loads.may_be_in_phase and passed("fatigue.damage")
    require: fatigue.damage_in_phase * fatigue.design_factor <= 1
    otherwise: review
    remedy: >
      Give them as one history with a column for each. If they act at different times, write `in_phase: false`
      under `fatigue`.
    tests:
      # With m = 3, two equal histograms in phase do 2³ = 8 times the damage of one.
      - given: &two
          loads.histograms_differ: true
          load.is_cyclic: false
          fatigue.largest_exponent: 3
          fatigue.direct_damage: 0.0125
          fatigue.bending_damage: 0.0125
          fatigue.bending_2_damage: 0
          fatigue.ranked_damage: 0
        expect: pass
      - {given: {<<: *two, fatigue.bending_damage: 0.013}, expect: review}
      - {given: {<<: *two, fatigue.bending_2_damage: 0.001}, expect: review}
      - {given: {<<: *two, fatigue.ranked_damage: 0.11}, expect: review}
      - {given: {<<: *two, fatigue.bending_damage: 0.05, fatigue.in_phase: false}, expect: not_applicable}
      - {given: {loads.histograms_differ: false}, expect: not_applicable}
  - id: loads.between_records
    family: fatigue
    title: The cycles between a load's records cannot use up the life
    source: *ours
    applies: loads.any_records and passed("fatigue.damage")
    require: fatigue.damage_with_changes * fatigue.design_factor <= 1 and fatigue.range_over_records <= fatigue.range_limit
    otherwise: review
    remedy: >
      Join the records in one file, in their true order. Or say how often service goes from one to another and back,
      like `record_changes: 12 / yr` in the load.
    tests:
      - given: &records
          load.is_cyclic: true
          load.has_records: true
          load.damage_with_changes: 0.1
          load.range_over_records: 20 ksi
          fatigue.phase: I
        expect: pass
      - {given: {<<: *records, load.damage_with_changes: 0.101}, expect: review}
      - {given: {<<: *records, load.range_over_records: 40 ksi}, expect: review}
      - {given: {<<: *records, load.range_over_records: 40 ksi, scope.stress_range: not_applicable}, expect: pass}
      - {given: {load.has_records: false}, expect: not_applicable}
  - id: loads.shares
    family: fatigue
    title: The shares of the sea states cover the time in service
    source: {<<: *ours, note: "The sea states that are missing may be the worst, so no margin makes up for them."}
    applies: loads.has_scatter_shares
    require: loads.total_share >= least_covered_share * fatigue.time_in_service
    otherwise: review
    remedy: >
      Add the missing sea states, and check whether the shares are fractions or percentages. If the bolts are loaded for
      only that part of their life, write `time_in_service: {loads.total_percent} %` under `fatigue`.
    tests:
      - {given: {loads.has_scatter_shares: true, loads.total_share: 95 %}, expect: pass}
      - {given: {loads.has_scatter_shares: true, loads.total_share: 94 %}, expect: review}
      - {given: {loads.has_scatter_shares: true, loads.total_share: 1 %, fatigue.time_in_service: 1 %}, expect: pass}
      - {given: {loads.has_scatter_shares: false}, expect: not_applicable}
  - id: loads.mean_tension
    family: stress
    title: A histogram of tension with no mean would also pass about the tension of the other loads
    source: *ours
    applies: load.lacks_mean_tension and (load.uses_joint_model or load.uses_flange_model) and loads.mean_tension > 0
    for_each: load
    require: >
      load.joint_load_at_mean <= load.clamp_force / (1 - joint.load_factor) and load.axial_at_mean <= stress.allowable_axial
      if load.uses_joint_model
      else load.flange_opening_at_mean <= flange_opening_factor and load.flange_axial_at_mean <= stress.allowable_axial
    otherwise: review
    remedy: Give the tension about which it swings as `tension` in the load's `base`. Write an explicit zero if there is none.
    tests:
      - given: &swinging
          load.lacks_mean_tension: true
          load.route: joint
          loads.mean_tension: 1000 kN
          joint.bolt_count: 10
          joint.load_factor: 0.2
          bolt.root_area: 1000 mm^2
          load.clamp_force: 400 kN
          load.joint_load: 400 kN
          load.max_axial: 580 MPa
          stress.allowable_axial: 600 MPa
        expect: pass
      - {given: {<<: *swinging, load.joint_load: 401 kN}, expect: review}
      - {given: {<<: *swinging, load.max_axial: 581 MPa}, expect: review}
      - given: &on_flange {<<: *swinging, load.route: flange, load.flange_opening_at_mean: 0.99, load.flange_axial_at_mean: 600 MPa}
        expect: pass
      - {given: {<<: *on_flange, load.flange_opening_at_mean: 1}, expect: review}
      - {given: {<<: *on_flange, load.flange_axial_at_mean: 601 MPa}, expect: review}
      - {given: {load.lacks_mean_tension: false}, expect: not_applicable}
  - id: loads.histogram_quantity
    family: fatigue
    title: A histogram in bar or psi on a sealed joint says what it is of
    source: *ours
    applies: given(joint.seal_diameter) and load.form == "histogram"
    for_each: load
    require: not load.may_be_pressure
    otherwise: review
    remedy: "Write `of: pressure` in the histogram, or `of: axial` if these are stresses in the bolt."
    tests:
      - {given: {joint.seal_diameter: 1 m, load.form: histogram, load.may_be_pressure: false}, expect: pass}
      - {given: {joint.seal_diameter: 1 m, load.form: histogram, load.may_be_pressure: true}, expect: review}
      - {given: {load.form: histogram, load.may_be_pressure: true}, expect: not_applicable}
  - id: fatigue.inspection
    title: Riser bolting in water has the full design factor, or can be inspected
    source: *ours
    applies: fatigue.is_assessed and environment != "air" and (riser_loads if given(riser_loads) else is_api_basis)
    # The damage is asked for only where it may be believed, so that a bolt out of scope is given no life.
    require: >
      fatigue.design_factor >= uninspected_design_factor if fatigue.design_factor >= uninspected_design_factor
      else fatigue.inspectable or fatigue.damage_with_doubts * uninspected_design_factor <= 1 if passed("fatigue.damage")
      else fatigue.inspectable
    otherwise: review
    remedy: >
      Write `inspectable: true` under `fatigue` if the bolts will be inspected for cracks in service. If not, raise
      fatigue.design_factor to {uninspected_design_factor}.
    tests:
      - given: &subsea
          load.is_cyclic: true
          environment: seawater_cp
          design_basis: API 17D
          fatigue.design_factor: 3
          fatigue.damage_with_doubts: 0.2
        expect: review
      - {given: {<<: *subsea, fatigue.inspectable: true}, expect: pass}
      - {given: {<<: *subsea, fatigue.design_factor: 10}, expect: pass}
      - {given: {<<: *subsea, fatigue.damage_with_doubts: 0.1}, expect: pass}
      - {given: {<<: *subsea, fatigue.damage_with_doubts: 0.1, fatigue.damage: incomplete}, expect: review}
      - {given: {<<: *subsea, design_basis: general, riser_loads: true}, expect: review}
      - {given: {<<: *subsea, design_basis: general}, expect: not_applicable}
      - {given: {<<: *subsea, riser_loads: false}, expect: not_applicable}
      - {given: {<<: *subsea, environment: air}, expect: not_applicable}
notes:
  - when: loads.histograms_differ and not loads.may_be_in_phase
    text: The spec says that its histograms of tension and of bending act at different times, so their damage is added.
  - when: fatigue.inspectable if fatigue.is_assessed and fatigue.design_factor < uninspected_design_factor else false
    text: The spec says that the bolts can be inspected in service. The inspection plan is not checked.
  - when: fatigue.time_in_service < 1 if loads.has_scatter_shares else false
    text: The spec says that the bolts are in service for only a part of the design life, which the shares of time cover.
