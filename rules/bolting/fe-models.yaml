# Stresses that come from the user's FE model: a transfer table, or loads at bolt level.
format: 1
kind: rules
values:
  joint.transfer_at_rest:
    title: Axial stress of the transfer table at no load
    symbol: σ_tab,0
    part: joint.transfer_table.at_rest
    how: At zero, or in the row nearest to it
  joint.has_transfer_table:
    title: The joint has a transfer table
    negative: The joint has no transfer table
    formula: given(joint.transfer_at_rest)
  joint.transfer_has_bending:
    title: The transfer table has bending
    negative: The transfer table has no bending
    part: joint.transfer_table.has_bending
  load.table_reach:
    title: What the transfer table gives for the load
    for_each: load
    method: loads.guards.table_reach
    with: {transfer: joint.transfer_table, response: load.response}
  load.has_table_input:
    title: The load has what the transfer table takes
    negative: The load has nothing that a transfer table takes
    part: load.table_reach.has_input
  load.is_one_sided:
    title: The transfer table does not reach the opposite of the load's moment
    negative: No transfer table stops short of the opposite moment
    part: load.table_reach.is_one_sided
  load.one_sided_axial:
    title: Axial stress at that moment
    symbol: σ_tab,M
    part: load.table_reach.one_sided_axial
    how: From the transfer table, at the largest moment whose opposite it does not reach
    absent: {reason: the transfer table covers both sides}
  load.table_axial:
    title: Highest axial stress by the transfer table
    symbol: σ_tab
    part: load.table_reach.max_axial
    how: From the transfer table, for the part of the load that it takes
  load.table_range:
    title: Largest stress range by the transfer table
    symbol: Δσ_tab
    part: load.table_reach.max_range
    how: From the transfer table, for the part of the load that it takes
  load.uses_transfer_table:
    title: The load goes through the transfer table
    negative: The load does not go through a transfer table
    formula: load.route == "transfer"
  load.states_model_preload:
    title: The load gives the preload of its model
    negative: The load does not give the preload of its model
    formula: given(load.at_preload_fraction) or given(load.at_preload_stress) or given(load.at_preload_force)
  load.model_preload_stated:
    title: Preload of the load's model on the area it is stated on
    symbol: σ_FE,1
    formula: load.at_preload_stress if given(load.at_preload_stress) else load.at_preload_fraction * bolt.smys
  load.model_preload:
    title: Preload of the load's model
    symbol: σ_FE
    formula: >
      load.at_preload_force / bolt.root_area if given(load.at_preload_force)
      else load.model_preload_stated if preload.area == "root"
      else load.model_preload_stated * bolt.stress_area / bolt.root_area
  load.unshifted_axial:
    title: Highest axial stress as the model gives it
    symbol: σ_ax,FE
    formula: load.max_axial + load.model_preload - preload.max
  joint.transfer_shortfall:
    title: Highest preload, less that of the transfer table
    symbol: Δσ_tab,0
    formula: preload.max - joint.transfer_at_rest
  load.raised_axial:
    title: Axial stress with the table raised to the highest preload
    symbol: σ_ax,up
    formula: load.max_axial + joint.transfer_shortfall
  load.raised_surface:
    title: Surface stress with the table raised to the highest preload
    symbol: σ_s,up
    formula: load.max_surface + joint.transfer_shortfall
  load.damage_by_table:
    title: Damage with this load's ranges raised to those of the transfer table
    symbol: D_tab
    formula: fatigue.damage + load.damage * ((load.table_range / load.max_range) ** fatigue.largest_exponent - 1)
  load.table_damage_is_allowed:
    title: The ranges of the transfer table would not use up the life
    negative: The ranges of the transfer table are larger, and may use up the life
    formula: >
      load.table_range <= load.max_range
      or (given(load.damage_by_table) and load.damage_by_table * fatigue.design_factor <= 1)
rules:
  - id: joint.transfer_sides
    family: stress
    title: A transfer table that covers one sign of the moment is of the governing side
    source: &ours {document: boltcheck, provenance: project}
    applies: load.uses_transfer_table and load.is_one_sided
    for_each: load
    require: load.one_sided_axial > joint.transfer_at_rest
    otherwise: review
    remedy: Extend joint.transfer to the opposite moment, which is what the bolt across the ring sees.
    tests:
      - given: &one_sided {load.route: transfer, load.is_one_sided: true, joint.transfer_at_rest: 76 ksi, load.one_sided_axial: 80 ksi}
        expect: pass
      - {given: {<<: *one_sided, load.one_sided_axial: 76 ksi}, expect: review}
      - {given: {<<: *one_sided, load.one_sided_axial: 70 ksi}, expect: review}
      - {given: {load.route: transfer, load.is_one_sided: false}, expect: not_applicable}
  - id: joint.transfer_preload
    family: stress
    title: A transfer table from a lower preload would also pass at the highest
    source: *ours
    applies: joint.has_transfer_table and load.uses_transfer_table and joint.transfer_at_rest < preload.max
    for_each: load
    require: load.raised_axial <= stress.allowable_axial and load.raised_surface <= stress.allowable_surface
    otherwise: review
    remedy: Give joint.transfer from a model at the highest preload, {preload.max}.
    tests:
      - given: &low
          load.route: transfer
          joint.transfer_at_rest: 70 ksi
          preload.max: 76 ksi
          load.max_axial: 81 ksi
          load.max_surface: 90 ksi
          stress.allowable_axial: 87 ksi
          stress.allowable_surface: 105 ksi
        expect: pass
      - {given: {<<: *low, load.max_axial: 82 ksi}, expect: review}
      - {given: {<<: *low, load.max_surface: 100 ksi}, expect: review}
      - {given: {<<: *low, joint.transfer_at_rest: 76 ksi}, expect: not_applicable}
  - id: joint.transfer_bypassed
    family: stress
    title: The joint model does not pass what the spec's own transfer table would not
    source: {<<: *ours, note: A load with more than the table's inputs goes through the joint or flange model instead.}
    applies: (load.uses_joint_model or load.uses_flange_model) and load.has_table_input
    for_each: load
    require: >
      load.table_axial <= stress.allowable_axial and load.table_damage_is_allowed
      if load.is_cyclic and passed("fatigue.damage") else load.table_axial <= stress.allowable_axial
    otherwise: review
    remedy: >
      Put the steady loads into the FE model and write them as explicit zeros in this load, so that it goes through the
      table; or give the table a column for each. Or raise joint.load_factor until the joint model is no kinder than the table.
    tests:
      - given: &bypassed
          load.route: joint
          load.form: cycle
          load.has_table_input: true
          load.table_axial: 80 ksi
          load.table_range: 4 ksi
          load.max_range: 4 ksi
          load.damage: 0.02
          fatigue.largest_exponent: 3
          stress.allowable_axial: 87 ksi
        expect: pass
      - {given: {<<: *bypassed, load.table_axial: 88 ksi}, expect: review}
      - {given: {<<: *bypassed, load.table_range: 6 ksi}, expect: pass}
      - {given: {<<: *bypassed, load.table_range: 8 ksi}, expect: review}
      - {given: {load.route: joint, load.has_table_input: false}, expect: not_applicable}
  - id: loads.at_preload
    family: stress
    title: Stresses from a model above the highest preload would also pass without being lowered
    source: {<<: *ours, note: "Once a joint has opened, less preload no longer means less stress."}
    applies: load.states_model_preload and load.states_axial and load.model_preload > preload.max
    for_each: load
    require: load.unshifted_axial <= stress.allowable_axial
    otherwise: review
    remedy: Check the load's `at_preload`, or give stresses from a model within the preload range.
    tests:
      - given: &above
          load.states_axial: true
          load.at_preload_stress: 80 ksi
          preload.max: 76 ksi
          load.max_axial: 83 ksi
          stress.allowable_axial: 87 ksi
        expect: pass
      - {given: {<<: *above, load.max_axial: 84 ksi}, expect: review}
      - {given: {<<: *above, load.at_preload_stress: 76 ksi}, expect: not_applicable}
notes:
  - when: any(load.route == "bolt" and load.states_axial and not load.states_model_preload for load in loads)
    text: Bolt-level stresses with no `at_preload` are taken to hold at the highest preload.
  - when: any(load.states_axial and load.states_model_preload for load in loads)
    text: Bolt-level stresses with an `at_preload` are shifted to both ends of the preload range. Their ranges stay as given.
  - kind: not_checked
    when: any(load.uses_transfer_table for load in loads) and not joint.transfer_has_bending
    text: The bolt's bending, for loads through the transfer table, which has none.
