# The tool joint, for the closed form.
format: 1
kind: rules
applies_to: rotary_shouldered
inputs:
  joint.outer_radius:
    title: Outer radius of the tool joint
    symbol: R_E
    type: length
    default_from: joint.half_outer_diameter
    usual: [10 mm, 250 mm]
    description: Half the outside diameter of the tool joint. Give this or outer_diameter.
  joint.inner_radius:
    title: Inner radius of the tool joint
    symbol: R_I
    type: length
    default_from: joint.half_inner_diameter
    usual: [3 mm, 230 mm]
    description: Half the bore of the tool joint. Give this or inner_diameter.
  joint.thread_radius:
    title: Mean radius of the threads
    symbol: R_up
    type: length
    default_from: connection.thread_radius
    usual: [10 mm, 250 mm]
    description: The pin's mean radius along the engaged threads. A standard connection gives it.
  joint.make_up_torque:
    title: Make-up torque
    symbol: C_up
    type: moment
    default_from: connection.target_torque
    usual: [0.05 kN·m, 400 kN·m]
    description: The torque that the connection is made up to. For a standard connection it is the recommended one unless given.
  joint.friction_range:
    title: Friction coefficient
    type: friction
    field: joint.friction
    usual: [0.04, 0.4]
    description: >-
      The coefficient of friction of the threads and the shoulder: one number, or {min: 0.08, max: 0.12}. For a standard
      connection it is that of the reference compound unless given.
  joint.friction: {title: Highest friction coefficient, symbol: f, part: joint.friction_range.max, default_from: standard_dope_friction}
  joint.least_friction: {title: Least friction coefficient, symbol: f_min, part: joint.friction_range.min, default_from: standard_dope_friction}
  joint.lead:
    title: Lead of the thread
    symbol: p
    type: length
    default_from: connection.lead
    usual: [1 mm, 26 mm]
    description: How far the thread advances in one turn. For a single-start thread it is the pitch.
  joint.thread_angle:
    title: Thread angle, in radians
    symbol: α
    type: angle
    below: 180 deg
    default_from: default_thread_angle
    usual: [40 deg, 100 deg]
    description: The angle between the two flanks of the thread, such as 60 deg.
  joint.shoulder_radius:
    title: Mean radius of the shoulder
    symbol: R_s
    type: length
    default_from: rotary.usual_shoulder_radius
    usual: [10 mm, 250 mm]
    description: >-
      The mean radius of the shoulder. By default it is that of the standard connection, or else midway between the pin's
      and the joint's outside.
  pin.outer_radius:
    title: Outer radius at the pin
    symbol: R_e,pin
    type: length
    field: joint.pin.outer_radius
    default_from: connection.pin_radius
    usual: [10 mm, 250 mm]
    description: The outer radius of the tube that stands for the pin at this thread. A standard connection gives it.
  pin.inner_radius:
    title: Inner radius at the pin
    symbol: R_i,pin
    type: length
    field: joint.pin.inner_radius
    default_from: joint.inner_radius
    usual: [3 mm, 230 mm]
    description: The inner radius of that tube. By default it is the joint's.
  pin.kt_tension:
    title: Stress concentration in tension at the pin
    symbol: K_t,pin
    type: number
    field: joint.pin.kt_tension
    at_least: 1
    required: true
    usual: [1.5, 15]
    description: The stress concentration factor of the thread root in tension.
  pin.kt_bending:
    title: Stress concentration in bending at the pin
    symbol: K_f,pin
    type: number
    field: joint.pin.kt_bending
    at_least: 1
    usual: [1.5, 15]
    description: The stress concentration factor of the thread root in bending. A load with rotating bending needs
      it.
  pin.load_share:
    title: Thread's share of the load at the pin
    symbol: ℱ_T,pin
    type: number
    field: joint.pin.load_share
    sign: any
    at_least: -1
    at_most: 1
    required: true
    usual: [-0.5, 0.6]
    description: This thread's share of the service load, from an elastic FE model.
  pin.make_up_share:
    title: Thread's share of the make-up at the pin
    symbol: ℱ_up,pin
    type: number
    field: joint.pin.make_up_share
    sign: any
    at_least: -1
    at_most: 1
    required: true
    usual: [-0.5, 0.6]
    description: This thread's share of the make-up force, from the same model.
  box.outer_radius:
    title: Outer radius at the box
    symbol: R_e,box
    type: length
    field: joint.box.outer_radius
    default_from: joint.outer_radius
    usual: [10 mm, 250 mm]
    description: The outer radius of the tube that stands for the box at this thread. By default it is the joint's.
  box.inner_radius:
    title: Inner radius at the box
    symbol: R_i,box
    type: length
    field: joint.box.inner_radius
    default_from: connection.box_radius
    usual: [3 mm, 230 mm]
    description: The inner radius of that tube. A standard connection gives it.
  box.kt_tension:
    title: Stress concentration in tension at the box
    symbol: K_t,box
    type: number
    field: joint.box.kt_tension
    at_least: 1
    required: true
    usual: [1.5, 15]
    description: The stress concentration factor of the thread root in tension.
  box.kt_bending:
    title: Stress concentration in bending at the box
    symbol: K_f,box
    type: number
    field: joint.box.kt_bending
    at_least: 1
    usual: [1.5, 15]
    description: The stress concentration factor of the thread root in bending. A load with rotating bending needs
      it.
  box.load_share:
    title: Thread's share of the load at the box
    symbol: ℱ_T,box
    type: number
    field: joint.box.load_share
    sign: any
    at_least: -1
    at_most: 1
    required: true
    usual: [-0.5, 0.6]
    description: This thread's share of the service load, from an elastic FE model.
  box.make_up_share:
    title: Thread's share of the make-up at the box
    symbol: ℱ_up,box
    type: number
    field: joint.box.make_up_share
    sign: any
    at_least: -1
    at_most: 1
    required: true
    usual: [-0.5, 0.6]
    description: This thread's share of the make-up force, from the same model.
constraints:
  - field: joint.outer_radius
    require: given(joint.outer_radius) or joint.needs_no_dimensions
    message: is missing; add it
  - field: joint.inner_radius
    require: given(joint.inner_radius) or joint.needs_no_dimensions
    message: is missing; add it
  - field: joint.thread_radius
    require: given(joint.thread_radius) or joint.needs_no_dimensions
    message: &or_name_it is missing; add it, or name a standard connection in joint.connection
  - field: joint.make_up_torque
    require: given(joint.make_up_torque) or joint.needs_no_dimensions
    message: *or_name_it
  - field: joint.friction
    require: given(joint.friction_range) or joint.needs_no_dimensions
    message: *or_name_it
  - field: joint.pin.outer_radius
    require: given(pin.outer_radius) or not given(pin.kt_tension) or connection.is_named
    message: *or_name_it
  - field: joint.box.inner_radius
    require: given(box.inner_radius) or not given(box.kt_tension) or connection.is_named
    message: *or_name_it
  - field: joint.inner_radius
    require: joint.inner_radius < joint.outer_radius or connection.is_named or given(joint.inner_diameter)
    message: is not below outer_radius; check both
  - field: joint.inner_diameter
    require: joint.inner_diameter < 2 * joint.outer_radius or connection.is_named
    message: is not below the outside diameter; check both
  - field: joint.thread_radius
    require: joint.inner_radius < joint.thread_radius < joint.outer_radius or not joint.has_wall
    message: is not between the joint's inner and outer radius; check it
  - field: joint.shoulder_radius
    require: >-
      joint.thread_radius < joint.shoulder_radius < joint.outer_radius or not joint.states_shoulder_radius
      or not joint.has_wall
    message: is not between thread_radius and outer_radius; check it
  - field: joint.pin.inner_radius
    require: pin.inner_radius < pin.outer_radius or not joint.has_wall
    message: is not below outer_radius; check both
  - field: joint.pin
    require: >-
      (pin.inner_radius >= joint.inner_radius and pin.outer_radius <= joint.outer_radius)
      or pin.inner_radius >= pin.outer_radius or not joint.has_wall
    message: &outside reaches outside the wall of the tool joint; give radii, not diameters
  - field: joint.box.inner_radius
    require: box.inner_radius < box.outer_radius or not joint.has_wall
    message: is not below outer_radius; check both
  - field: joint.box
    require: >-
      (box.inner_radius >= joint.inner_radius and box.outer_radius <= joint.outer_radius)
      or box.inner_radius >= box.outer_radius or not joint.has_wall
    message: *outside
values:
  joint.states_shoulder_radius:
    title: The spec gives the radius of the shoulder
    method: spec.states_any
    with:
      spec: spec
      fields: '["joint.shoulder_radius"]'
  joint.is_stated:
    title: The spec describes the joint
    method: spec.states_any
    with:
      spec: spec
      fields: '["joint"]'
  joint.needs_no_dimensions:
    title: There is no joint, or its dimensions follow from its name
    formula: not joint.is_stated or connection.is_named
  # While this does not hold, one message says so, and the radii that rest on the wall are not judged.
  joint.has_wall:
    title: The outside and the bore leave a wall
    formula: connection.has_shoulder and connection.has_pin if connection.is_named else joint.inner_radius < joint.outer_radius
  joint.half_outer_diameter:
    title: Half the outside diameter
    symbol: R_OD
    formula: joint.outer_diameter / 2
    tests: [{given: {joint.outer_diameter: 7 in}, expect: 3.5 in}]
  joint.half_inner_diameter:
    title: Half the bore
    symbol: R_ID
    formula: joint.inner_diameter / 2
    tests: [{given: {joint.inner_diameter: 3 in}, expect: 1.5 in}]
