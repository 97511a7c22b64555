# The report's tables and charts of the bolt's stress.
format: 1
kind: rules
exhibits:
  - id: stresses
    family: stress
    title: Bolt stress in each load
    caption: >-
      On the root area, preload included. Surface is axial + |bending|. Make-up is the bolt at the highest preload.
    table:
      for_each: load
      where: worked_out(load.max_axial)
      order_by: load.max_axial
      columns:
        - {title: Load, value: load.name}
        - title: Form
          value: '"make-up" if load.form == "make_up" else load.form'
        - {title: Lowest axial, value: load.min_axial}
        - {title: Highest axial, value: load.max_axial}
        - {title: Highest bending, value: load.max_bending}
        - {title: Highest surface, value: load.max_surface}
        - {title: Largest range, value: load.max_range, when: load.is_cyclic}
  - id: joint
    when: any(load.route == "joint" for load in loads if worked_out(load.max_axial))
    method: joint.stress_table
    with:
      names: '[load.name for load in loads if worked_out(load.max_axial) and load.route == "joint"]'
      responses: '[load.response for load in loads if worked_out(load.max_axial) and load.route == "joint"]'
  - id: joint_diagram
    when: any(load.route == "joint" for load in loads if worked_out(load.max_axial))
    method: joint.diagram
    with:
      names: '[load.name for load in loads if worked_out(load.max_axial) and load.route == "joint"]'
      responses: '[load.response for load in loads if worked_out(load.max_axial) and load.route == "joint"]'
      formulas: joint.formulas
      root_area: bolt.root_area
      load_factor: joint.load_factor
  - id: transfer
    method: joint.transfer_curve
    with: {transfer: joint.transfer_table}
