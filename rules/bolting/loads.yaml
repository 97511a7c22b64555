# Each load's way to the stresses in the bolt, and the figures that rules take from it.
format: 1
kind: rules
values:
  load.stated:
    title: The load as the spec states it
    for_each: load
    method: loads.stated.StatedLoad
    with:
      name: load.name
      place: place(load)
      static: load.static
      cycle: load.cycle
      histogram: load.histogram
      history: load.history
      base: load.base
      count: load.count
      share_of_time: load.share_of_time
      states_model_preload: given(load.at_preload)
    aside: [name, share_of_time, states_model_preload]
  load.form: {title: Form of the load, part: load.stated.form}
  load.is_added:
    title: The load is one that boltcheck adds
    negative: The load is the spec's own
    part: load.stated.is_added
  load.is_test:
    title: The load is a test
    negative: The load is not a test
    formula: load.category == "test" if given(load.category) else false
  load.at_preload_fraction:
    title: Preload of the load's model, given as a fraction
    symbol: p_FE
    part: load.at_preload.fraction
    how: From the load's at_preload
    absent: {reason: the load gives no at_preload as a fraction}
  load.at_preload_stress:
    title: Preload of the load's model, given as a stress
    symbol: σ_FE,0
    part: load.at_preload.stress
    how: From the load's at_preload
    absent: {reason: the load gives no at_preload as a stress}
  load.at_preload_force:
    title: Preload of the load's model, given as a force
    symbol: F_FE
    part: load.at_preload.force
    how: From the load's at_preload
    absent: {reason: the load gives no at_preload as a force}
  joint.transfer_table:
    title: The transfer table, in stresses
    method: loads.transfer.read_transfer
    with:
      source: joint.transfer
      spec: spec
      place: place(joint.transfer)
      root_area: bolt.root_area
      section_modulus: bolt.section_modulus
    absent: {reason: the joint has no transfer table}
    reads_files: true
  load.sea_states:
    title: The records of a history
    for_each: load
    method: loads.sea_states.of_load
    with: {load: load.stated, spec: spec}
    reads_files: true
  loads.total_share:
    title: Share of the design life that the records cover
    symbol: s_sum
    method: loads.sea_states.total_share
    with: {loads: '[load.sea_states for load in loads]'}
    how: The sum of the shares of all loads
    reads_files: true
  joint.connection:
    title: What the analysis of a load may need of the connection
    method: loads.analysis.Connection
    with:
      root_area: bolt.root_area
      section_modulus: bolt.section_modulus
      lowest_preload: preload.min
      highest_preload: preload.max
      is_high_preload: fatigue.high_preload
      design_life: fatigue.design_life
      curves: fatigue.counting_curves
      joint: joint.formulas
      transfer: joint.transfer_table
      describes_joint: given(joint.bolt_count)
      flange: flange.joint
      has_flange_model: flange.is_modelled
    aside: [is_high_preload, design_life, curves, describes_joint, has_flange_model]
  load.analysed:
    title: The load, taken as far towards the bolt's stresses as the spec allows
    for_each: load
    method: loads.analysis.analysed
    with:
      load: load.stated
      connection: joint.connection
      sea_states: load.sea_states
      model_preload: load.model_preload
      spec: spec
    reads_files: true
  load.response: {title: What the load does to the bolt, part: load.analysed.response}
  load.summary:
    title: The extremes of the load
    for_each: load
    method: loads.summary.summary
    with:
      response: load.response
      is_make_up: load.form == "make_up"
    aside: [is_make_up]
  load.route_words: {title: Where the stresses come from, part: load.summary.route_words}
  load.route: {title: Route to the bolt's stress, part: load.summary.route}
  load.max_axial:
    title: Highest axial stress
    symbol: σ_ax
    part: load.summary.max_axial
    how: The highest, {load.route_words}
    shows: [state.axial, state.bending, state.flange_preload, state.flange_pressure, state.flange_tension, state.flange_moment,
      state.flange_axial, state.flange_surface]
  load.min_axial:
    title: Lowest axial stress
    symbol: σ_ax,min
    part: load.summary.min_axial
    how: The lowest, {load.route_words}
  load.max_bending:
    title: Highest bending stress
    symbol: σ_b
    part: load.summary.max_bending
    how: The highest magnitude, {load.route_words}
  load.max_surface:
    title: Highest surface stress
    symbol: σ_s
    part: load.summary.max_surface
    how: The highest axial + |bending|, {load.route_words}
  load.max_range:
    title: Largest stress range
    symbol: Δσ
    part: load.summary.max_range
    how: >-
      |Δaxial| + |Δbending|, or for a history the largest rainflow range of axial ± bending, {load.route_words}
  load.min_range:
    title: Smallest stress range
    symbol: Δσ_min
    part: load.summary.min_range
    how: The smallest above zero, {load.route_words}
  load.highest_trough:
    title: Highest axial trough
    symbol: σ_trough
    part: load.summary.highest_trough
    how: The highest of any cycle, {load.route_words}
  load.joint_load:
    title: Load on the worst bolt
    symbol: P_b
    part: load.summary.joint_load
    how: In the state nearest to opening, {load.route_words}
  load.clamp_force:
    title: Lowest preload in that state
    symbol: F_i
    part: load.summary.clamp_force
    how: With any thermal change, {load.route_words}
  load.transfer_turns:
    title: Turns of the transfer curve inside one cycle
    symbol: n_turn
    part: load.summary.transfer_turns
    how: The most, {load.route_words}
  load.states_axial:
    title: The load states the bolt's whole stress
    negative: The load does not state the bolt's whole stress
    part: load.summary.states_axial
  load.has_pressure:
    title: The load has a pressure
    negative: The load has no pressure
    part: load.analysed.has_pressure
  load.states_pressure:
    title: The load states its pressure
    negative: This load does not say what pressure acts with it
    part: load.summary.states_pressure
  load.has_tension:
    title: The load has a tension
    negative: The load has no tension
    part: load.summary.has_tension
  load.states_tension:
    title: The load states its tension
    negative: This load does not say what tension acts with it
    part: load.summary.states_tension
  load.max_tension:
    title: Highest tension
    symbol: T_max
    part: load.summary.max_tension
    how: Of the load's states
  load.max_pressure: {title: Highest pressure, symbol: p_max, part: load.analysed.max_pressure}
  load.pressure_varies:
    title: The pressure changes within the load's cycles
    negative: The pressure does not change within the load's cycles
    part: load.summary.pressure_varies
  load.moment_varies:
    title: The moment changes within the load's cycles
    negative: The moment does not change within the load's cycles
    part: load.summary.moment_varies
