# What `boltcheck size` needs to know of a rotary shouldered connection. No check depends on this file.
format: 1
kind: rules
applies_to: rotary_shouldered
values:
  sizing.has_fe_stresses:
    title: A load states stresses from an FE model
    formula: any(not load.is_closed_form for load in loads)
sizing:
  variables:
    preload: {title: Make-up torque, moves: joint.make_up_torque}
    loads:
      title: Factor on the loads
      scales: [load.stress_cycle, load.tension, load.tension_cycle.from, load.tension_cycle.to, load.rotating_bending]
    material.grade: {weight: material.yield_strength}
    joint.connection: {candidates_from: connection.catalogue.name, weight: connection.gauge_diameter}
  remedies:
    - {vary: joint.make_up_torque}
    - {vary: joint.outer_diameter, unless: sizing.has_fe_stresses}
    - {vary: joint.inner_diameter, unless: sizing.has_fe_stresses}
    - {vary: joint.connection, unless: sizing.has_fe_stresses}
    - {vary: material.grade, unless: sizing.has_fe_stresses}
    - {vary: joint.max_torque, direction: down}
    - {vary: joint.max_tension, direction: down}
    - {vary: fatigue.design_life, direction: down}
    - {vary: load.count, direction: down, each: true}
    - {vary: loads, direction: down, each: true, unless: sizing.has_fe_stresses}
    - {vary: loads, direction: down, unless: sizing.has_fe_stresses}
  never: [environment, fatigue.design_factor, fatigue.stress_reduction]
  notes:
    - on: [loads, preload, material.grade, joint.make_up_torque, joint.connection, joint.outer_diameter, joint.inner_diameter]
      when: sizing.has_fe_stresses
      text: >
        The stresses from FE belong to the present design, with its make-up and its yielding. A factor multiplies all
        of them, and no other change moves them. Run the analysis again after a change.
