format: 1
kind: rules
parameters:
  least_load_factor:
    title: Least load factor taken without review
    symbol: Φ_min
    value: 0.1
    source: {document: boltcheck, provenance: project}
  load_factor_rounding:
    title: Rounding allowed in a given load factor
    symbol: δ_Φ
    value: 0.0005
    source: {document: boltcheck, provenance: project}
  greatest_moment_factor:
    title: Largest rise in surface stress over the load per bolt, under a moment
    symbol: Φ_s,max
    value: 0.32
    source: {document: boltcheck, provenance: project, note: The largest in 3D finite-element results for the 41 API 6BX flanges.}
  least_spacing:
    title: Least distance between bolts, in diameters
    symbol: s_b,min
    value: 1.8
    source: {document: boltcheck, provenance: project}
  greatest_spacing:
    title: Greatest distance between bolts, in diameters
    symbol: s_b,max
    value: 12
    source: {document: boltcheck, provenance: project}
  cone_slope:
    title: Tangent of the pressure cone's half angle
    symbol: t_c
    value: 0.5774
    source: &theory {document: joint-theory, provenance: secondary}
values:
  bolt.shank_area:
    title: Shank area
    symbol: A_d
    formula: pi * bolt.diameter ** 2 / 4
  joint.bolt_stiffness:
    title: Stiffness of the bolt
    symbol: k_b
    formula: >
      bolt.shank_area * bolt.stress_area * bolt.modulus
      / (bolt.shank_area * joint.thread_length + bolt.stress_area * joint.shank_length)
    source: *theory
  joint.cone_factor:
    title: Stiffness of the flanges for each unit of their modulus
    symbol: c_f
    formula: >
      cone_slope * pi * bolt.diameter
      / (2 * ln(5 * (cone_slope * joint.grip_length + 0.5 * bolt.diameter)
      / (cone_slope * joint.grip_length + 2.5 * bolt.diameter)))
    source: *theory
    tests:
      - name: 90.70 mm over twice the logarithm of 3.3234
        given: {bolt.diameter: 50 mm, joint.grip_length: 300 mm}
        expect: 37.76 mm
  joint.flange_stiffness:
    title: Stiffness of the flanges
    symbol: k_f
    formula: joint.flange_modulus * joint.cone_factor
    source: *theory
  joint.load_factor:
    title: Load factor
    symbol: Φ
    formula: >
      joint.bolt_stiffness / (joint.bolt_stiffness + joint.flange_stiffness)
      if given(joint.grip_length) and not given(joint.given_load_factor) else joint.given_load_factor
  joint.steel_stiffness_ratio:
    title: Stiffness of the flanges over that of the bolt, if both have one modulus
    symbol: r_k
    # With no length of shank or thread, the bolt is taken as threaded throughout, which gives the lowest load factor.
    formula: >
      joint.cone_factor
      * (joint.known_shank / bolt.shank_area + (joint.grip_length - joint.known_shank) / bolt.stress_area)
    source: *theory
  joint.known_shank:
    title: Length of the grip that is known to be unthreaded
    symbol: l_d,0
    formula: >
      joint.shank_length if given(joint.shank_length)
      else joint.grip_length - joint.thread_length if given(joint.thread_length) else 0
  joint.grip_load_factor:
    title: Load factor that the grip gives
    symbol: Φ_grip
    formula: >
      joint.bolt_stiffness / (joint.bolt_stiffness + joint.flange_stiffness)
      if given(joint.bolt_stiffness) and given(joint.flange_stiffness) else 1 / (1 + joint.steel_stiffness_ratio)
  joint.opening_factor:
    title: The lower of the load factor and the grip's, with which the joint opens sooner
    symbol: Φ_open
    formula: min(joint.load_factor, joint.grip_load_factor) if given(joint.grip_length) else joint.load_factor
  joint.spacing:
    title: Distance between neighbouring bolts, in diameters
    symbol: s_b
    formula: joint.bolt_circle * cos(pi / 2 - pi / joint.bolt_count) / bolt.diameter
  joint.series_stiffness:
    title: Stiffness of bolt and flanges in series
    symbol: k_bf
    formula: joint.bolt_stiffness * joint.flange_stiffness / (joint.bolt_stiffness + joint.flange_stiffness)
    source: *theory
  joint.flange_thermal_rate:
    title: Preload gained for each degree that the flanges are warmer than the bolt
    symbol: c_f
    formula: joint.grip_length * joint.flange_expansion * joint.series_stiffness
    source: *theory
  joint.common_thermal_rate:
    title: Preload gained for each degree that both warm up
    symbol: c_bf
    formula: joint.grip_length * (joint.flange_expansion - joint.bolt_expansion) * joint.series_stiffness
    source: *theory
  load.uses_joint_model:
    title: The load goes through the joint model
    negative: The load does not go through the joint model
    formula: load.route == "joint"
  load.is_on_joint:
    title: The load is given on the joint
    negative: The load is given at bolt level
    formula: load.route != "bolt"
  load.lacks_joint:
    title: The load needs fields of the joint that the spec leaves out
    negative: The spec says all that the load needs of the joint
    method: loads.analysis.waits_for
    for_each: load
    with:
      load: load.analysed
      fields: '["joint.load_factor", "joint.bolt_count", "joint.bolt_circle", "joint.seal_diameter"]'
  joint.is_described:
    title: The spec says all that its loads need of the joint
    negative: A load acts on the joint, and the spec does not say enough of the joint to share it among the bolts
    formula: not any(load.lacks_joint for load in loads if given(load.lacks_joint))
  load.tells_of_opening:
    title: The joint is modelled under this load
    negative: The load is make-up, or the joint is not modelled under it
    formula: load.uses_joint_model or given(load.opening_share)
  load.opening_is_by_flange:
    title: The flange model gives the opening load
    negative: The load factor gives the opening load
    formula: not load.uses_joint_model
  load.opens_joint:
    title: The load opens the joint
    negative: The load leaves the joint closed
    formula: >
      load.joint_load > load.clamp_force / (1 - joint.opening_factor) if load.uses_joint_model
      else load.opening_share > flange_opening_factor
  joint.moment_factor:
    title: Rise in surface stress over the load per bolt
    symbol: Φ_s
    formula: joint.load_factor * (1 + joint.bending_ratio) if given(joint.bending_ratio) else joint.load_factor
    tests:
      - {given: {joint.given_load_factor: 0.2, joint.bending_ratio: 0.25}, expect: 0.25}
  joint.moment_raise:
    title: Factor that brings the ranges up to the largest found in 3D
    symbol: f_M
    formula: max(greatest_moment_factor / joint.moment_factor, 1)
    tests:
      - {given: {joint.moment_factor: 0.2}, expect: 1.6}
      - {given: {joint.moment_factor: 0.4}, expect: 1}
  load.cycles_joint_moment:
    title: The load has a cyclic moment that goes through the joint model
    negative: The load has no cyclic moment that goes through the joint model
    formula: load.uses_joint_model and load.moment_varies
  joint.has_moment_cycles:
    title: A cyclic moment goes through the joint model
    negative: No cyclic moment goes through the joint model
    formula: any(load.cycles_joint_moment for load in loads if load.is_cyclic)
  load.damage_with_moment_factor:
    title: Damage of the load with its ranges so raised
    symbol: D_i,M
    for_each: load
    method: loads.damage.with_larger_ranges
    with: {damage: load.on_curve, factor: joint.moment_raise}
    how: Miner's sum with every range {joint.moment_raise} times as large
  joint.damage_with_moment_factor:
    title: Damage with the ranges of the joint model raised
    symbol: D_M,3D
    formula: >
      sum(load.damage_with_moment_factor if load.uses_joint_model else load.damage for load in loads if load.is_cyclic)
      + fatigue.doubtful_damage * (joint.moment_raise ** fatigue.largest_exponent if given(fatigue.largest_exponent) else 1)
    tests:
      - given:
          load.is_cyclic: true
          load.damage: 0.01
          loads: [{load.route: joint, load.damage_with_moment_factor: 0.04}, {load.route: bolt}]
          fatigue.doubtful_damage: 0.001
          joint.moment_raise: 2
          fatigue.largest_exponent: 3
        expect: 0.058
  loads.any_pressure:
    title: The spec has a load with a pressure
    negative: No load has a pressure
    formula: any(load.has_pressure for load in loads)
  loads.any_tension:
    title: The spec has a load with a tension
    negative: No load has a tension
    formula: any(load.has_tension for load in loads)
  joint.transfer_turns:
    title: The transfer curve turns round inside a cycle
    negative: No transfer curve turns round inside a cycle
    formula: any(load.transfer_turns > 0 for load in loads)
  joint.damage_with_turns:
    title: Damage if each turn of the transfer curve added a full cycle
    symbol: D_turn
    formula: sum(load.damage * (1 + load.transfer_turns) for load in loads if load.is_cyclic)
rules:
  - id: joint.described
    family: preload
    title: The joint is named or described
    source: {document: boltcheck, provenance: project}
    applies: not given(joint.flange) and (given(joint.bolt_count) or not joint.is_described)
    require: joint.is_described
    otherwise: incomplete
    remedy: >
      For an API 6BX flange, its name is enough, as in `flange: API 6BX 13-5/8 10K` under `joint`. For any other joint, give
      the fields that the other checks ask for.
    tests:
      - {given: {load.lacks_joint: false, joint.bolt_count: 8}, expect: pass}
      - {given: {load.lacks_joint: false}, expect: not_applicable}
      - {given: {load.lacks_joint: true}, expect: incomplete}
  - id: joint.separation
    family: preload
    title: The joint stays closed at the lowest preload
    source: *theory
    applies: load.tells_of_opening and not load.is_test
    for_each: load
    require: >
      load.opening_share <= flange_opening_factor if load.opening_is_by_flange
      else load.joint_load <= load.clamp_force / (1 - joint.load_factor)
    doubt:
      when: load.opens_joint
      because: The joint opens with the lower load factor that its grip gives; remove joint.load_factor to use that one.
    remedy: Raise the preload, use more or larger bolts, or lower the load.
    tests:
      - {given: {load.route: joint, load.clamp_force: 100 kN, joint.load_factor: 0.2, load.joint_load: 100 kN}, expect: pass}
      - {given: {load.route: joint, load.clamp_force: 100 kN, joint.load_factor: 0.2, load.joint_load: 125 kN}, expect: pass}
      - {given: {load.route: joint, load.clamp_force: 100 kN, joint.load_factor: 0.2, load.joint_load: 150 kN}, expect: fail}
      - given: {load.route: joint, load.clamp_force: 100 kN, joint.load_factor: 0.2, load.joint_load: 125 kN,
          joint.grip_length: 1 m, joint.grip_load_factor: 0.15}
        expect: review
      - {given: {load.route: flange, load.opening_share: 0.99}, expect: pass}
      - {given: {load.route: flange, load.opening_share: 0.995}, expect: fail}
      - {given: {load.route: flange, load.opening_share: 1.3, load.category: test}, expect: not_applicable}
      - {given: {load.route: bolt}, expect: not_applicable}
  - id: loads.combined
    family: stress
    title: Cyclic loads state the pressure and tension that act with them
    source: {document: api-tr-21tr2, clause: "4.2 (3)", provenance: project}
    applies: load.is_cyclic and (loads.any_pressure or loads.any_tension)
    for_each: load
    require: (load.states_pressure or not loads.any_pressure) and (load.states_tension or not loads.any_tension)
    otherwise: review
    remedy: >
      Add the pressure or the tension to this load's `base`, or to each of its states. Write an explicit zero if it does
      not act, or if bolt-level stresses include it already.
    tests:
      - {given: {load.form: cycle, loads.any_pressure: true, loads.any_tension: false, load.states_pressure: true}, expect: pass}
      - {given: {load.form: cycle, loads.any_pressure: true, loads.any_tension: false, load.states_pressure: false}, expect: review}
      - {given: {load.form: static}, expect: not_applicable}
  - id: joint.bending
    family: stress
    title: The bolt's bending is accounted for
    source: {document: api-tr-21tr2, clause: "4.2 (3)", provenance: project}
    applies: load.is_cyclic and load.is_on_joint
    for_each: load
    require: not load.uses_joint_model or given(joint.bending_ratio)
    otherwise: review
    remedy: Name the flange as joint.flange; or give joint.bending_ratio, or a transfer table from an FE model.
    tests:
      - {given: {load.form: cycle, load.route: joint, joint.bending_ratio: 0.5}, expect: pass}
      - {given: {load.form: cycle, load.route: transfer}, expect: pass}
      - {given: {load.form: cycle, load.route: joint}, expect: review}
  - id: joint.load_factor
    family: stress
    title: A given load factor is not unusually low, nor below that of the grip
    source: {document: boltcheck, provenance: project}
    applies: given(joint.given_load_factor)
    require: >
      joint.given_load_factor >= least_load_factor and joint.given_load_factor >= joint.grip_load_factor - load_factor_rounding
      if given(joint.grip_length) else joint.given_load_factor >= least_load_factor
    otherwise: review
    remedy: Remove joint.load_factor and let it be calculated from the grip, or confirm it by FE analysis or test.
    tests:
      - {given: {joint.given_load_factor: 0.2}, expect: pass}
      - {given: {joint.given_load_factor: 0.1}, expect: pass}
      - {given: {joint.given_load_factor: 0.09}, expect: review}
      - {given: {joint.given_load_factor: 0.216, joint.grip_length: 1 m, joint.grip_load_factor: 0.2163}, expect: pass}
      - {given: {joint.given_load_factor: 0.21, joint.grip_length: 1 m, joint.grip_load_factor: 0.2163}, expect: review}
  - id: joint.moment_factor
    family: fatigue
    title: A cyclic moment would also pass with the largest factor found on API flanges
    source: {document: boltcheck, provenance: project}
    applies: is_api_basis and joint.has_moment_cycles and passed("fatigue.damage")
    require: >
      given(joint.source) if given(joint.source)
      else joint.moment_factor >= greatest_moment_factor if joint.moment_factor >= greatest_moment_factor
      else joint.damage_with_moment_factor * fatigue.design_factor <= 1
    otherwise: review
    remedy: >
      Name the flange as joint.flange, in the place of its factors. Or name the analysis behind joint.load_factor and
      joint.bending_ratio as joint.source.
    tests:
      - given: &bent
          design_basis: API 17D
          load.form: cycle
          load.route: joint
          load.moment_varies: true
          joint.moment_factor: 0.2
          load.damage_with_moment_factor: 0.1
          fatigue.doubtful_damage: 0
        expect: pass
      - {given: {<<: *bent, load.damage_with_moment_factor: 0.101}, expect: review}
      - {given: {<<: *bent, load.damage_with_moment_factor: 0.101, joint.source: FE report 12}, expect: pass}
      - {given: {<<: *bent, load.damage_with_moment_factor: 0.101, joint.moment_factor: 0.32}, expect: pass}
      - {given: {<<: *bent, design_basis: general}, expect: not_applicable}
      - {given: {<<: *bent, load.route: flange}, expect: not_applicable}
  - id: joint.spacing
    family: stress
    title: The bolts fit on their circle, and are close enough to share the load
    source: {document: boltcheck, provenance: project}
    applies: given(joint.bolt_circle) and given(joint.bolt_count)
    require: joint.spacing >= least_spacing and joint.spacing <= greatest_spacing
    otherwise: review
    remedy: Check joint.bolt_count, and that joint.bolt_circle is the circle's diameter in the right unit.
    tests:
      # Six bolts are one radius apart.
      - {given: {joint.bolt_count: 6, joint.bolt_circle: 36 mm, bolt.diameter: 10 mm}, expect: pass}
      - {given: {joint.bolt_count: 6, joint.bolt_circle: 35 mm, bolt.diameter: 10 mm}, expect: review}
      - {given: {joint.bolt_count: 6, joint.bolt_circle: 240 mm, bolt.diameter: 10 mm}, expect: pass}
      - {given: {joint.bolt_count: 6, joint.bolt_circle: 241 mm, bolt.diameter: 10 mm}, expect: review}
      - {given: {joint.bolt_count: 6}, expect: not_applicable}
  - id: joint.transfer_turns
    family: fatigue
    title: Turns of the transfer curve inside a cycle cannot use up the life
    source:
      document: boltcheck
      provenance: project
      note: A V-shaped curve gives the bolt two cycles for each cycle of the joint, and a histogram counts one.
    applies: joint.transfer_turns and passed("fatigue.damage")
    require: joint.damage_with_turns * fatigue.design_factor <= 1
    otherwise: review
    remedy: Give this load as a history, which is counted after the transfer table.
    tests:
      - {given: {load.form: cycle, load.transfer_turns: 1, load.damage: 0.04}, expect: pass}
      - {given: {load.form: cycle, load.transfer_turns: 1, load.damage: 0.05}, expect: pass}
      - {given: {load.form: cycle, load.transfer_turns: 1, load.damage: 0.06}, expect: review}
notes:
  - when: any(load.uses_joint_model for load in loads)
    text: >
      The joint model is concentric, without prying. It is evaluated at both ends of the preload range and on both
      sides of the flange, and each check takes the worst.
  - when: any(load.uses_joint_model for load in loads) and not given(joint.bending_ratio)
    text: No bending ratio is given, so the joint model gives the bolt no bending.
  - when: any(load.route == "transfer" for load in loads)
    text: >
      The transfer table is taken to describe the worst bolt at the worst preload, with every steady load in it.
      It is interpolated linearly and never extrapolated. The bolt across the ring takes the opposite moment, as far as
      the table covers it.
  - kind: not_checked
    when: any(load.uses_joint_model for load in loads) and not given(joint.bolt_circle)
    text: Whether the bolts fit on their circle, since joint.bolt_circle is not given.
  - kind: not_checked
    when: any(not load.tells_of_opening and load.form != "make_up" for load in loads)
    text: Opening of the joint, for loads given at bolt level or through a transfer table.
  - when: any(load.opens_joint for load in loads if load.is_test and load.tells_of_opening)
    text: >
      A test load parts the faces at the lowest preload. That is allowed in a test, and its stresses are those of the
      open joint. Whether the seal holds is not checked.
