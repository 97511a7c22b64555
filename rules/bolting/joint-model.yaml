# The concentric joint. Every sample of a load goes through these formulas, and the report shows them at the governing one.
format: 1
kind: rules
values:
  state.preload:
    title: Preload in the governing state
    symbol: σ_pre
    part: load.summary.governing.preload
    how: In the load's state with the highest axial stress
  state.tension:
    title: Tension in the governing state
    symbol: T_j
    part: load.summary.governing.tension
    how: In the load's state with the highest axial stress
  state.pressure:
    title: Pressure in the governing state
    symbol: p_j
    part: load.summary.governing.pressure
    how: In the load's state with the highest axial stress
  state.moment:
    title: Moment in the governing state
    symbol: M_j
    part: load.summary.governing.moment
    how: In the load's state with the highest axial stress
  state.temperature_difference:
    title: Flange minus bolt temperature in the governing state
    symbol: ΔT_f
    part: load.summary.governing.temperature_difference
    how: In the load's state with the highest axial stress
  state.bolt_temperature_rise:
    title: Temperature rise of the bolt in the governing state
    symbol: ΔT_b
    part: load.summary.governing.bolt_temperature_rise
    how: In the load's state with the highest axial stress
  joint.seal_area:
    title: Area inside the seal
    symbol: A_G
    formula: pi * joint.seal_diameter ** 2 / 4
    tests: [{given: {joint.seal_diameter: 200 mm}, expect: 31416 mm²}]
  joint.moment_arm:
    title: Moment for each unit of load on the farthest bolt
    symbol: a_M
    formula: joint.bolt_count * joint.bolt_circle / 4
    tests: [{given: {joint.bolt_count: 8, joint.bolt_circle: 500 mm}, expect: 1000 mm}]
  state.end_force:
    title: End force of the pressure
    symbol: F_p
    formula: state.pressure * joint.seal_area
    tests:
      - {given: {state.pressure: 10 MPa, joint.seal_diameter: 200 mm}, expect: 314159 N}
  state.moment_share:
    title: Load of the moment on the farthest bolt
    symbol: P_M
    formula: state.moment / joint.moment_arm
    tests:
      - {given: {state.moment: 100 kN·m, joint.bolt_count: 8, joint.bolt_circle: 500 mm}, expect: 100 kN}
  state.bolt_load:
    title: Load on the bolt
    symbol: P_j
    formula: >-
      ((state.tension if given(state.tension) else 0) + (state.end_force if given(state.pressure) else 0)) / joint.bolt_count
      + (state.moment_share if given(state.moment) else 0)
    tests:
      - {given: {state.tension: 400 kN, joint.bolt_count: 8, state.moment: 1 kN·m, state.moment_share: 100 kN}, expect: 150
          kN}
  state.preload_force:
    title: Preload as a force, with any thermal change
    symbol: F_pre
    formula: >-
      state.preload * bolt.root_area + (state.temperature_difference * joint.flange_thermal_rate if given(state.temperature_difference)
      else 0) + (state.bolt_temperature_rise * joint.common_thermal_rate if given(state.bolt_temperature_rise) else
      0)
    tests:
      - {given: {state.preload: 500 MPa, bolt.root_area: 1000 mm²}, expect: 500 kN}
  state.bolt_force:
    title: Force in the bolt
    symbol: F_b
    formula: max(state.preload_force + joint.load_factor * state.bolt_load, state.bolt_load, 0)
    tests:
      - {given: {state.preload_force: 500 kN, joint.load_factor: 0.2, state.bolt_load: 150 kN}, expect: 530 kN}
      - {given: {state.preload_force: 500 kN, joint.load_factor: 0.2, state.bolt_load: 700 kN}, expect: 700 kN}
  state.axial:
    title: Axial stress in the governing state
    symbol: σ_j
    formula: state.bolt_force / bolt.root_area
    tests:
      - {given: {state.bolt_force: 530 kN, bolt.root_area: 1000 mm²}, expect: 530 MPa}
  state.bending:
    title: Bending stress in the governing state
    symbol: σ_b,j
    formula: (joint.bending_ratio if given(joint.bending_ratio) else 0) * (state.axial - state.preload)
    tests:
      - {given: {joint.bending_ratio: 0.5, state.axial: 530 MPa, state.preload: 500 MPa}, expect: 15 MPa}
  state.opening:
    title: Load beyond that which opens the joint
    symbol: F_open
    formula: (1 - joint.load_factor) * state.bolt_load - state.preload_force
    tests:
      - {given: {state.preload_force: 500 kN, joint.load_factor: 0.2, state.bolt_load: 700 kN}, expect: 60 kN}
  joint.formulas:
    title: The joint model
    method: loads.joint_model.JointFormulas
    with:
      lowest_preload: preload.min
      highest_preload: preload.max
      bolt_load:
        formula: state.bolt_load
        takes: {tension: state.tension, pressure: state.pressure, moment: state.moment}
      preload_force:
        formula: state.preload_force
        takes:
          preload: state.preload
          temperature_difference: state.temperature_difference
          bolt_temperature_rise: state.bolt_temperature_rise
      axial:
        formula: state.axial
        takes: {bolt_load: state.bolt_load, preload_force: state.preload_force}
      bending:
        formula: state.bending
        takes: {axial: state.axial, preload: state.preload}
      opening:
        formula: state.opening
        takes: {bolt_load: state.bolt_load, preload_force: state.preload_force}
