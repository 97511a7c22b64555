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
    loads:
      title: Factor on the loads
      scales: [load.stress_cycle, load.tension, load.tension_cycle.from, load.tension_cycle.to, load.rotating_bending]
    material.grade: {weight: material.yield_strength}
  remedies:
    - {vary: joint.make_up_torque, unless: sizing.has_fe_stresses}
    - {vary: material.grade, unless: sizing.has_fe_stresses}
    - {vary: fatigue.design_life, direction: down}
    - {vary: load.count, direction: down, each: true}
    - {vary: loads, direction: down, each: true, unless: sizing.has_fe_stresses}
    - {vary: loads, direction: down, unless: sizing.has_fe_stresses}
  never: [environment, fatigue.design_factor, fatigue.stress_reduction]
  notes:
    - on: [loads, material.grade, joint.make_up_torque]
      when: sizing.has_fe_stresses
      text: >
        The stresses from FE belong to the present design, with its make-up and its yielding. A factor multiplies all
        of them, and no other change moves them. Run the analysis again after a change.
