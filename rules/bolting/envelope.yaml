# Loads are checked alone. Where the spec does not say whether two act together, the worst of each is tried as one state.
format: 1
kind: rules
values:
  load.on_joint:
    title: What the load puts on the joint
    for_each: load
    method: loads.guards.on_joint
    with: {load: load.stated, response: load.response}
    aside: [load, response]
  envelope.worst:
    title: The worst of each component, over the loads that may act together
    method: loads.guards.envelope
    with:
      loads: '[load.on_joint for load in loads if load.form != "make_up" and not load.is_test]'
    aside: [loads]
  envelope.is_open:
    title: The spec leaves open whether some loads act together
    negative: The spec leaves no combination of loads open
    part: envelope.worst.is_open
    how: From the components that each load states
  envelope.silent_load:
    title: A load that leaves it open
    part: envelope.worst.silent_load
    how: From the components that each load states
  envelope.unstated:
    title: What that load says nothing of
    part: envelope.worst.unstated
    how: From the components that each load states
  envelope.moment:
    title: Largest moment
    symbol: M_env
    part: envelope.worst.moment
    how: Over the loads that may act together
  envelope.max_pressure:
    title: Highest pressure
    symbol: p_env,max
    part: envelope.worst.max_pressure
    how: Over the loads that may act together
  envelope.min_pressure:
    title: Lowest pressure
    symbol: p_env,min
    part: envelope.worst.min_pressure
    how: Over the loads that may act together
  envelope.max_tension:
    title: Highest tension
    symbol: T_env,max
    part: envelope.worst.max_tension
    how: Over the loads that may act together
  envelope.min_tension:
    title: Lowest tension
    symbol: T_env,min
    part: envelope.worst.min_tension
    how: Over the loads that may act together
  envelope.max_difference:
    title: Warmest flanges
    symbol: ΔT_f,max
    part: envelope.worst.max_difference
    how: Over the loads that may act together
  envelope.min_difference:
    title: Coldest flanges
    symbol: ΔT_f,min
    part: envelope.worst.min_difference
    how: Over the loads that may act together
  envelope.max_rise:
    title: Warmest bolt
    symbol: ΔT_b,max
    part: envelope.worst.max_rise
    how: Over the loads that may act together
  envelope.min_rise:
    title: Coldest bolt
    symbol: ΔT_b,min
    part: envelope.worst.min_rise
    how: Over the loads that may act together
  envelope.on_flange:
    title: The flange if all act together
    method: flanges.guards.in_envelope
    with: {joint: flange.joint, envelope: envelope.worst}
  envelope.flange_max_axial:
    title: Axial stress in the flange if all act together
    symbol: σ_env,fl
    part: envelope.on_flange.max_axial
    how: The worst over both ends of each component, from the flange model with its factors
  envelope.flange_min_axial:
    title: Lowest axial stress in the flange if all act together
    symbol: σ_env,fl,min
    part: envelope.on_flange.min_axial
    how: The worst over both ends of each component, from the flange model with its factors
  envelope.flange_max_bending:
    title: Bending stress in the flange if all act together
    symbol: σ_env,fl,b
    part: envelope.on_flange.max_bending
    how: The worst over both ends of each component, from the flange model with its factors
  envelope.flange_max_surface:
    title: Surface stress in the flange if all act together
    symbol: σ_env,fl,s
    part: envelope.on_flange.max_surface
    how: The worst over both ends of each component, from the flange model with its factors
  envelope.flange_opening_share:
    title: Fraction of the opening load if all act together
    symbol: u_env
    part: envelope.on_flange.opening_share
    how: By the flange model, at the lowest preload and the worst stud
  envelope.moment_share:
    title: Load on the worst bolt from the largest moment
    symbol: P_env,M
    formula: envelope.moment / joint.moment_arm if envelope.moment > 0 else 0
    source: &theory {document: joint-theory, provenance: secondary}
  envelope.max_end_force:
    title: End force of the highest pressure
    symbol: F_p,max
    formula: envelope.max_pressure * joint.seal_area if envelope.max_pressure > 0 else 0
    source: *theory
  envelope.min_end_force:
    title: End force of the lowest pressure
    symbol: F_p,min
    formula: envelope.min_pressure * joint.seal_area if envelope.min_pressure < 0 else 0
    source: *theory
  envelope.max_joint_load:
    title: Load on the worst bolt if all act together
    symbol: P_env
    formula: (envelope.max_tension + envelope.max_end_force) / joint.bolt_count + envelope.moment_share
    source: *theory
  envelope.min_joint_load:
    title: Load on the slackest bolt if all act together
    symbol: P_env,min
    formula: (envelope.min_tension + envelope.min_end_force) / joint.bolt_count - envelope.moment_share
    source: *theory
  envelope.thermal_gain:
    title: Most preload gained by temperature
    symbol: F_th,max
    formula: >
      (envelope.max_difference * joint.flange_thermal_rate if envelope.max_difference > 0 else 0)
      + (max(envelope.max_rise * joint.common_thermal_rate, envelope.min_rise * joint.common_thermal_rate)
      if envelope.max_rise > envelope.min_rise else 0)
    source: *theory
  envelope.thermal_loss:
    title: Most preload lost by temperature
    symbol: F_th,loss
    formula: >
      (abs(envelope.min_difference) * joint.flange_thermal_rate if envelope.min_difference < 0 else 0)
      + (abs(min(envelope.max_rise * joint.common_thermal_rate, envelope.min_rise * joint.common_thermal_rate))
      if envelope.max_rise > envelope.min_rise else 0)
    source: *theory
  envelope.opening_load:
    title: Load at which the joint opens
    symbol: P_env,open
    formula: (preload.min * bolt.root_area - envelope.thermal_loss) / (1 - joint.opening_factor)
    source: *theory
  envelope.max_axial:
    title: Axial stress if all act together
    symbol: σ_env
    formula: >
      envelope.flange_max_axial if flange.is_modelled
      else max(preload.max * bolt.root_area + envelope.thermal_gain + joint.load_factor * envelope.max_joint_load,
      envelope.max_joint_load) / bolt.root_area
    source: *theory
  envelope.min_axial:
    title: Lowest axial stress if all act together
    symbol: σ_env,min
    formula: >
      envelope.flange_min_axial if flange.is_modelled
      else preload.min + (joint.load_factor * envelope.min_joint_load - envelope.thermal_loss) / bolt.root_area
    source: *theory
  envelope.max_bending:
    title: Bending stress if all act together
    symbol: σ_env,b
    formula: >
      envelope.flange_max_bending if flange.is_modelled
      else joint.bending_ratio * max(envelope.max_axial - preload.max, preload.min - envelope.min_axial)
      if given(joint.bending_ratio) else 0
  envelope.max_surface:
    title: Surface stress if all act together
    symbol: σ_env,s
    formula: >
      envelope.flange_max_surface if flange.is_modelled
      else envelope.max_axial + joint.bending_ratio * (envelope.max_axial - preload.max)
      if given(joint.bending_ratio) else envelope.max_axial
  envelope.shakedown_factor:
    title: Safety factor against ratcheting if all act together
    symbol: η_env
    formula: >
      bolt.service_yield / (shakedown.axial_coefficient * envelope.max_axial
      + shakedown.bending_coefficient * 3 * pi / 16 * envelope.max_bending)
      if envelope.max_bending > 0 or given(bolt.crack) else unbounded
    source: {document: bazaras-2021, clause: Eqs. 22 and 25, provenance: primary}
rules:
  - id: loads.envelope
    family: stress
    title: Loads that are given apart would also pass together
    source: {document: boltcheck, provenance: project}
    applies: envelope.is_open
    require: >
      (envelope.flange_opening_share <= flange_opening_factor if flange.is_modelled
      else envelope.max_joint_load <= envelope.opening_load)
      and envelope.max_axial <= stress.allowable_axial and envelope.max_surface <= stress.allowable_surface
      and envelope.min_axial >= retained_preload_ratio * preload.min and envelope.shakedown_factor >= shakedown.required
    otherwise: review
    remedy: >
      In the load "{envelope.silent_load}", state the `{envelope.unstated}` that acts with it, in each state or in its
      `base`. Write an explicit zero if none does.
    tests:
      # 10 bolts of 1000 mm² with Φ = 0.2 open at 500 kN / 0.8 = 625 kN each; the moment gives 4 M / (10 × 1 m).
      - given: &light
          envelope.is_open: true
          design_basis: API 6A
          bolt.smys: 800 MPa
          bolt.root_area: 1000 mm^2
          preload.min: 500 MPa
          preload.max: 520 MPa
          joint.bolt_count: 10
          joint.bolt_circle: 1 m
          joint.given_load_factor: 0.2
          scc.threshold: not_applicable
          scc.immunity: not_applicable
          envelope.max_tension: 2250 kN
          envelope.min_tension: 0 kN
          envelope.moment: 500 kNm
          envelope.max_pressure: 0 bar
          envelope.min_pressure: 0 bar
          envelope.thermal_gain: 0 kN
          envelope.thermal_loss: 0 kN
        expect: pass
      - {given: {<<: *light, envelope.moment: 1000 kNm}, expect: pass}
      - {given: {<<: *light, envelope.moment: 1010 kNm}, expect: review}
      - {given: {<<: *light, envelope.thermal_loss: 170 kN}, expect: review}
      - {given: {<<: *light, envelope.thermal_gain: 59 kN}, expect: pass}
      - {given: {<<: *light, envelope.thermal_gain: 60 kN}, expect: review}
      - {given: {<<: *light, envelope.min_tension: -11000 kN}, expect: review}
      - {given: {<<: *light, scc.threshold: pass, scc.allowable_stress: 600 MPa}, expect: review}
      - given: &flanged
          <<: *light
          flange.faces_touch: true
          envelope.flange_opening_share: 0.99
          envelope.flange_max_axial: 600 MPa
          envelope.flange_min_axial: 480 MPa
          envelope.flange_max_bending: 100 MPa
          envelope.flange_max_surface: 700 MPa
        expect: pass
      - {given: {<<: *flanged, envelope.flange_opening_share: 1}, expect: review}
      - {given: {<<: *flanged, envelope.flange_max_surface: 801 MPa}, expect: review}
      - {given: {envelope.is_open: false}, expect: not_applicable}
