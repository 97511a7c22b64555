# What `boltcheck size` and `boltcheck capacity` need to know of a bolted spec. No check depends on this file.
format: 1
kind: rules
parameters:
  sizing_friction:
    title: Friction for the torque of a preload window, where the spec states none
    value: 0.13
    source: {document: api-6a, provenance: secondary, note: The higher of the two in its table of make-up torques.}
values:
  sizing.friction:
    title: Friction taken for that torque
    formula: preload.friction if given(preload.friction) else sizing_friction
    tests:
      - {given: {preload.friction: 0.07}, expect: 0.07}
      - {given: {}, expect: 0.13}
  sizing.middle_preload:
    title: Middle of the preload range
    formula: (preload.min + preload.max) / 2
    tests:
      - {given: {preload.min: 60 ksi, preload.max: 70 ksi}, expect: 65 ksi}
  sizing.torque_at_stated_friction:
    title: Torque at the stated friction
    formula: sizing.middle_preload * bolt.root_area * (preload.thread_lever + preload.nut_lever)
    tests:
      - given: {sizing.middle_preload: 50 ksi, bolt.root_area: 2 in^2, preload.thread_lever: 0.1 in, preload.nut_lever: 0.14 in}
        expect: 2000 ft*lbf
  sizing.torque:
    title: Torque for the middle of that range
    same_as: sizing.torque_at_stated_friction
    with: {preload.friction: sizing.friction}
    tests:
      # The table of API 6A has 474 ft·lbf for 31,802 lbf on 1-8 at a friction of 0.13.
      - given: {preload.min_force: 31802 lbf, preload.max_force: 31802 lbf, bolt.diameter: 1 in, bolt.pitch: 1/8 in,
          bolt.root_area: 0.551 in^2}
        expect: 474 ft*lbf
        tolerance: 0.002
  sizing.preload_share:
    title: Lowest preload as a share of SMYS
    formula: preload.min / bolt.smys
    tests:
      - {given: {preload.min: 70 ksi, bolt.smys: 100 ksi}, expect: 0.7}
  sizing.largest_moment: {title: Largest moment of the load in N·mm, part: load.response.resultant_moment}
  sizing.assumes_friction:
    title: The spec states no friction
    formula: not given(preload.friction)
  sizing.has_fixed_stresses:
    title: A load takes the bolt's stress from outside the joint model
    formula: any(load.route in ["bolt", "transfer"] and load.form != "make_up" for load in loads)
  sizing.bolts_are_fixed:
    title: The flange or the stated stresses settle the size and the number of the bolts
    formula: sizing.has_fixed_stresses or given(flange.name)
  sizing.has_whole_stresses:
    title: A load states the bolt's whole stress
    formula: any(load.states_axial and load.route == "bolt" for load in loads)
  sizing.has_given_load_factor:
    title: The spec states the load factor
    formula: given(joint.given_load_factor)
sizing:
  variables:
    preload:
      title: Preload
      moves: [preload.min, preload.max, preload.torque]
      reported_as: preload.min
      shows: &preload [preload.min, preload.max, sizing.torque, sizing.friction]
    preload.min: {reported_as: preload.min, shows: *preload}
    preload.max: {reported_as: preload.max, shows: *preload}
    preload.torque: {shows: [preload.min, preload.max]}
    loads:
      title: Factor on the loads
      scales: [load.static, load.cycle, load.base, load.histogram, load.history]
    bolt.thread: {keeps: &same_share {preload: sizing.preload_share}}
    bolt.grade: {keeps: *same_share}
    nut.grade: {candidates: [ASTM A194 7L, ASTM A194 7, ASTM A194 2H, ASTM A194 7M, ASTM A194 2HM]}
    bolt.quality: {candidates: [API 20E BSL-1, API 20E BSL-2, API 20E BSL-3]}
  # Changes of the hardware come first, and those that give up some of the duty last.
  remedies:
    - {vary: preload}
    - {vary: joint.bolt_count, direction: up, unless: sizing.bolts_are_fixed}
    - {vary: bolt.thread, direction: up, unless: sizing.bolts_are_fixed}
    - {vary: joint.flange, direction: up, unless: sizing.has_fixed_stresses}
    - {vary: bolt.grade}
    - {vary: nut.grade}
    - {vary: bolt.quality}
    - {vary: bolt.coating}
    - {vary: bolt.max_hardness, direction: down}
    - {vary: bolt.max_yield, direction: down}
    - {vary: bolt.thread_process}
    - {vary: tapped_hole.engagement, direction: up}
    - {vary: fatigue.design_life, direction: down}
    - {vary: load.count, direction: down, each: true}
    - {vary: loads, direction: down, each: true, unless: sizing.has_whole_stresses}
    - {vary: loads, direction: down, unless: sizing.has_whole_stresses}
  # These would change the assessment, and leave the design as it is.
  never:
    - design_basis
    - environment
    - fatigue.curve
    - fatigue.design_factor
    - fatigue.partial_factor
    - joint.load_factor
    - joint.bending_ratio
    - shakedown.required_factor
  notes:
    - on: [preload, preload.min, preload.max]
      when: sizing.assumes_friction
      text: The spec states no friction, so the torque is only a guide. With a lower friction it gives more preload.
    - on: [preload, preload.min, preload.max, preload.torque, bolt.thread, bolt.grade, joint.bolt_count, joint.flange]
      when: sizing.has_fixed_stresses
      text: >
        Some loads are stated in the bolt, or come from a transfer table. Those figures belong to the present design,
        so run the analysis behind them again after this change.
    - on: loads
      when: sizing.has_whole_stresses
      text: >
        Where a load states the bolt's whole stress, the factor multiplies all of it, preload included. It is a factor
        on that stress, and not on the outside load that causes it.
    - on: [joint.bolt_count, bolt.thread]
      when: sizing.has_given_load_factor
      text: The stated load factor was kept. More or larger bolts take a larger share of the load, so check it again.
    - on: [fatigue.curve, fatigue.design_factor, fatigue.partial_factor]
      text: This changes the assessment and not the design, so it needs a reason that a reviewer accepts.
  capacity:
    title: Static capacity of the studs
    family: stress
    caption: >
      Inside each line, a static load meets every rule. This is the capacity of the studs at the spec's preload, not
      that of the flange: flange stress and sealing are not checked, and fatigue is no part of it. Each of the design's
      loads is marked at its highest pressure and moment. A pressure test has limits of its own.
    probe: load.static
    x: {title: Bending moment, component: moment, si: kN·m, us: kip·ft, marked_at: sizing.largest_moment}
    y: {title: Pressure, component: pressure, si: MPa, us: psi, marked_at: load.max_pressure}
    level: {title: Tension, component: tension, si: kN, us: kip, marked_at: load.max_tension}
    leaves_out: fatigue.required
