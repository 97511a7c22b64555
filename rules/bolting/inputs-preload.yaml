# The preload of a bolted spec.
format: 1
kind: rules
inputs:
  preload.min_given:
    title: Lowest preload
    type: [percentage, stress, force]
    field: preload.min
    sign: not_negative
    usual: [[1 %, 120 %], [5 MPa, 2000 MPa], [0.1 kN, 30 MN]]
    description: >-
      The lowest preload that tightening can leave: a percentage of the minimum yield strength, a stress or a force.
  preload.min_fraction:
    title: Lowest preload, given as a fraction
    symbol: p_min
    part: preload.min_given.fraction
  preload.min_stress:
    title: Lowest preload, given as a stress
    symbol: σ_min
    part: preload.min_given.stress
  preload.min_force:
    title: Lowest preload, given as a force
    symbol: F_min
    part: preload.min_given.force
  preload.max_given:
    title: Highest preload
    type: [percentage, stress, force]
    field: preload.max
    sign: not_negative
    usual: [[1 %, 120 %], [5 MPa, 2000 MPa], [0.1 kN, 30 MN]]
    description: The highest preload that tightening can leave, written in the same way.
  preload.max_fraction:
    title: Highest preload, given as a fraction
    symbol: p_max
    part: preload.max_given.fraction
  preload.max_stress:
    title: Highest preload, given as a stress
    symbol: σ_max
    part: preload.max_given.stress
  preload.max_force:
    title: Highest preload, given as a force
    symbol: F_max
    part: preload.max_given.force
  preload.area:
    title: The preload's area
    type: choice
    choices: [root, tensile_stress]
    default: root
    description: >-
      The area that a percentage or a stress is taken on: the root area, as in API 17D, or the tensile stress area,
      as in API 6A.
  preload.torque:
    title: Make-up torque
    symbol: T
    type: moment
    usual: [0.1 N·m, 500 kN·m]
    description: The torque that each nut is made up to. Give it in the place of min and max.
  preload.friction:
    title: Friction coefficient
    symbol: f
    type: number
    sign: positive
    below: 1
    usual: [0.04, 0.4]
    description: >-
      The coefficient of friction in the thread and under the nut. A torque needs it. Beside min and max,
      it makes the report give the range of torque.
  preload.scatter:
    title: Scatter of the preload
    symbol: s
    type: percentage
    below: 100 %
    usual: [3 %, 60 %]
    description: How far the bolt force can lie above and below its nominal value at that torque.
constraints:
  - require: >-
      not (given(preload.min_given) or given(preload.max_given)) or not (given(preload.torque) or given(preload.scatter))
    field: preload
    message: give min and max, or torque, friction and scatter; not both
  - require: preload.min <= preload.max
    field: preload.min
    message: is above preload.max; swap them or fix one
