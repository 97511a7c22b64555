# What the report shows of the flange model.
format: 1
kind: rules
exhibits:
  - id: flange_dimensions
    when: &solved any(load.uses_flange_model for load in loads if worked_out(load.max_axial)) if flange.is_modelled else false
    method: flange.dimension_table
    with: {joint: flange.joint}
  - id: flange_factors
    family: stress
    title: Factors on the flange model
    caption: Each keeps the model on the safe side of 3D finite-element results. No measurement stands behind them.
    when: *solved
    values: [flange_membrane_factor, flange_surface_factor, flange_range_factor, flange_opening_factor]
  - id: flange_states
    when: *solved
    method: flange.state_table
    with: &loads
      names: "[load.name for load in loads if worked_out(load.max_axial) and load.uses_flange_model]"
      responses: "[load.response for load in loads if worked_out(load.max_axial) and load.uses_flange_model]"
  - {id: flange_free_body, when: *solved, method: flange.free_body_tables, with: &both {<<: *loads, joint: flange.joint}}
  - {id: flange_section, when: *solved, method: flange.section_drawing, with: {joint: flange.joint}}
  - {id: flange_contact, when: *solved, method: flange.contact_chart, with: *both}
  - {id: flange_stress, when: *solved, method: flange.stress_charts, with: *both}
