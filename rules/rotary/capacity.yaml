# The static capacities of a standard connection, and the rules on its torque and tension.
format: 1
kind: rules
applies_to: rotary_shouldered
families: {capacity: Capacity}
inputs:
  joint.member:
    type: choice
    choices: [tool_joint, drill_collar]
    also: {drill_pipe: tool_joint, collar: drill_collar}
    default: tool_joint
    title: Kind of member
    description: >
      Whether a standard connection is on a tool joint or on a drill collar. They differ in yield strength and in
      recommended torque, and a collar's bending strength ratio is judged.
  joint.yield_strength:
    type: stress
    default_from: connection.usual_yield
    title: Specified minimum yield strength
    symbol: Y
    description: >
      The yield strength that the capacities of a standard connection rest on. Without it, the lower of the material's
      and the usual one for the member is taken.
    usual: [60 ksi, 165 ksi]
  joint.max_torque:
    type: moment
    title: Highest torque in service
    symbol: C_max
    description: The highest torque that a standard connection carries while drilling, with any peaks from stick-slip.
    usual: [0.3 kNm, 250 kNm]
  joint.max_tension:
    type: force
    title: Highest pull
    symbol: T_pull
    description: The highest tension that a standard connection ever carries, with overpull and any design factor in it.
    usual: [10 kN, 20000 kN]
parameters:
  standard_dope_friction:
    title: Friction coefficient of the reference thread compound
    symbol: f_0
    value: 0.08
    source: &rp7g {document: api-rp-7g, provenance: secondary}
  tool_joint_yield:
    title: Minimum yield strength of a tool joint
    symbol: Y_TJ
    value: 120 ksi
    source: *rp7g
  drill_collar_yield:
    title: Minimum yield strength of a drill collar, by its outside diameter
    symbol: Y_DC
    value: {6.875 in: 110 ksi, above: 100 ksi}
    source: {document: api-rp-7g, provenance: unconfirmed}
  tool_joint_make_up_ratio:
    title: Stress from the recommended make-up of a tool joint, as a share of yield
    symbol: k_up
    value: 0.6
    source: *rp7g
  tool_joint_least_make_up_ratio:
    title: Stress from the least make-up of a tool joint, as a share of yield
    symbol: k_up,min
    value: 0.5
    source: *rp7g
  drill_collar_make_up_stress:
    title: Stress from the recommended make-up of a drill collar
    symbol: S_DC
    value: 62.5 ksi
    source: {<<: *rp7g, note: It reproduces published tables of the least make-up torque of collars.}
  make_up_excess:
    title: Highest make-up torque taken without review, over the recommended
    symbol: k_over
    value: 1.1
    source: &ours {document: boltcheck, provenance: project}
  make_up_rounding:
    title: Allowance for the rounding of published torques
    symbol: k_round
    value: 0.98
    source: *ours
tables:
  connection.usual_ratios:
    title: Usual bending strength ratios of drill collars, from each outside diameter up
    keys: {outer_diameter: {type: length, match: from}}
    columns: {least: number, greatest: number}
    rows:
      - [0 in, 1.9, 2.5]
      - [6 in, 2.25, 2.75]
      - [8.001 in, 2.5, 3.2]
    source: *rp7g
values:
  connection.is_collar:
    title: The connection is on a drill collar
    negative: The connection is on a tool joint
    formula: joint.member == "drill_collar"
  connection.member_yield:
    title: Usual minimum yield strength of the member
    symbol: Y_0
    formula: step(drill_collar_yield, 2 * joint.outer_radius) if connection.is_collar else tool_joint_yield
    tests:
      - {given: {}, expect: 120 ksi}
      - {given: {joint.member: drill_collar, joint.outer_diameter: 6.75 in}, expect: 110 ksi}
      - {given: {joint.member: drill_collar, joint.outer_diameter: 7 in}, expect: 100 ksi}
  connection.usual_yield:
    title: Yield strength when none is specified
    symbol: Y_1
    formula: min(material.yield_strength, connection.member_yield)
    tests:
      - {given: {material.yield_strength: 835 MPa}, expect: 120 ksi}
      - {given: {material.yield_strength: 95 ksi}, expect: 95 ksi}
  connection.weaker_area:
    title: Area of the weaker of pin and box
    symbol: A_min
    formula: min(connection.pin_area, connection.box_area)
    source: *rp7g
    tests: [{given: {connection.pin_area: 10 in^2, connection.box_area: 9 in^2}, expect: 9 in^2}]
  connection.standard_lever:
    title: Torque for each unit of shoulder force, with the reference compound
    symbol: r_0
    same_as: rotary.lever
    with: {joint.friction: standard_dope_friction}
    source: *rp7g
    tests:
      - given: &nc50
          connection.name: NC50
          joint.connection: NC50
          joint.outer_diameter: 6.625 in
          joint.inner_diameter: 3.25 in
          joint.yield_strength: 120 ksi
        expect: 0.491775 in
  connection.torsional_yield:
    title: Torsional yield
    symbol: C_y
    formula: joint.yield_strength * connection.weaker_area * connection.standard_lever
    source: *rp7g
    tests:
      - {name: published, given: *nc50, expect: 51200 ft*lbf}
      - name: published in the table of RP 7G, which takes the whole shoulder of (6 + 4.875) / 4 in
        given:
          connection.name: 4-1/2 FH
          joint.outer_diameter: 6 in
          joint.inner_diameter: 3 in
          joint.shoulder_radius: 2.71875 in
          joint.yield_strength: 120 ksi
        expect: 34780 ft*lbf
  connection.make_up_stress:
    title: Stress from the recommended make-up
    symbol: S_up
    formula: drill_collar_make_up_stress if connection.is_collar else tool_joint_make_up_ratio * joint.yield_strength
    source: *rp7g
    tests:
      - {given: *nc50, expect: 72 ksi}
      - {given: {joint.member: drill_collar}, expect: 62.5 ksi}
  connection.recommended_torque:
    title: Recommended make-up torque
    symbol: C_rec
    same_as: connection.torsional_yield
    with: {joint.yield_strength: connection.make_up_stress}
    source: *rp7g
    tests:
      - {name: published, given: *nc50, expect: 30700 ft*lbf}
      - name: published for a collar, to the hundred
        given: {connection.name: NC35, joint.connection: NC35, joint.member: drill_collar, joint.outer_diameter: 5 in, joint.inner_diameter: 2 in}
        expect: 10800 ft*lbf
        tolerance: 0.005
  connection.least_torque:
    title: Least make-up torque
    symbol: C_least
    formula: >
      connection.recommended_torque if connection.is_collar
      else tool_joint_least_make_up_ratio * connection.torsional_yield
    source: *rp7g
    tests: [{name: published, given: *nc50, expect: 25600 ft*lbf}]
  connection.compound_factor:
    title: Factor on the torque for the middle of the stated friction
    symbol: k_f
    formula: (rotary.lever + rotary.least_lever) / (2 * connection.standard_lever)
    source: *ours
    # (0.039789 + 0.1 × 5.64983) / 0.491775, in inches
    tests: [{given: {<<: *nc50, joint.least_friction: 0.08, joint.friction: 0.12}, expect: 1.22977}]
  connection.target_torque:
    title: Recommended make-up torque for the stated friction
    symbol: C_rec,f
    formula: connection.compound_factor * connection.recommended_torque
    tests: [{given: {connection.compound_factor: 1.15, connection.recommended_torque: 40 kNm}, expect: 46 kNm}]
  connection.slippery_yield:
    title: Torsional yield at the least friction
    symbol: C_y,f
    same_as: connection.torsional_yield
    with: {connection.standard_lever: rotary.least_lever}
    source: *rp7g
    # 120 ksi × 10.4146 in² × (0.039789 + 0.05 × 5.64983) in
    tests: [{given: {<<: *nc50, joint.least_friction: 0.05}, expect: 33564 ft*lbf}]
  connection.gauge_area:
    title: Area of the pin at the gauge point
    symbol: A_g
    same_as: rotary.area
    with: {joint.outer_radius: (connection.gauge_diameter - connection.thread_depth) / 2}
    source: *rp7g
    tests: [{given: *nc50, expect: 10.5747 in^2}]
  connection.box_root_area:
    title: Area of the box at the end of the pin
    symbol: A_end
    same_as: rotary.area
    with: {joint.inner_radius: connection.box_radius}
    tests: [{given: *nc50, expect: 18.3127 in^2}]
  connection.tensile_yield:
    title: Tensile yield
    symbol: T_y
    formula: joint.yield_strength * min(connection.gauge_area, connection.box_root_area)
    source: {<<: *rp7g, note: RP 7G takes the pin alone. A box that is thin enough to yield first is our addition.}
    tests:
      - name: published
        given: {connection.name: 4-1/2 FH, joint.outer_diameter: 6 in, joint.inner_diameter: 3 in, joint.yield_strength: 120 ksi}
        expect: 976156 lbf
      - {name: a worn box, given: {<<: *nc50, joint.outer_diameter: 5.5 in}, expect: 911.93 kip}
  connection.pin_modulus:
    title: Section modulus of the pin at its critical section
    symbol: Z_pin
    same_as: rotary.section_modulus
    with: {joint.outer_radius: connection.pin_radius}
    source: *rp7g
    tests: [{given: *nc50, expect: 9.1713 in^3}]
  connection.box_modulus:
    title: Section modulus of the box at the end of the pin
    symbol: Z_box
    same_as: rotary.section_modulus
    with: {joint.inner_radius: connection.box_radius}
    source: *rp7g
    tests: [{given: *nc50, expect: 22.274 in^3}]
  connection.bending_strength_ratio:
    title: Bending strength ratio
    symbol: BSR
    formula: connection.box_modulus / connection.pin_modulus
    source: *rp7g
    tests:
      # Published ratios. Each tolerance is 0.02 over the ratio; that of the 6.5 in NC46, which comes to 3.07005, is rounded up.
      - {given: {connection.name: NC23, joint.outer_diameter: 3.125 in, joint.inner_diameter: 1.25 in}, expect: 2.57, tolerance: 0.0077}
      - {given: {connection.name: NC31, joint.outer_diameter: 4.125 in, joint.inner_diameter: 2 in}, expect: 2.43, tolerance: 0.0082}
      - {given: {connection.name: NC38, joint.outer_diameter: 5 in, joint.inner_diameter: 2.25 in}, expect: 2.38, tolerance: 0.0084}
      - {given: {connection.name: NC44, joint.outer_diameter: 6 in, joint.inner_diameter: 2.8125 in}, expect: 2.84, tolerance: 0.007}
      - {given: {connection.name: NC46, joint.outer_diameter: 6.25 in, joint.inner_diameter: 2.8125 in}, expect: 2.63, tolerance: 0.0076}
      - {given: {connection.name: NC46, joint.outer_diameter: 6.5 in, joint.inner_diameter: 2.8125 in}, expect: 3.05, tolerance: 0.0066}
      - {given: {connection.name: NC50, joint.outer_diameter: 7 in, joint.inner_diameter: 2.25 in}, expect: 2.54, tolerance: 0.0078}
      - {given: {connection.name: NC50, joint.outer_diameter: 7.25 in, joint.inner_diameter: 2.8125 in}, expect: 3.12, tolerance: 0.0064}
      - {given: {connection.name: NC56, joint.outer_diameter: 8 in, joint.inner_diameter: 2.8125 in}, expect: 3.02, tolerance: 0.0066}
      - {given: {connection.name: NC61, joint.outer_diameter: 9 in, joint.inner_diameter: 2.8125 in}, expect: 3.17, tolerance: 0.0063}
      - {given: {connection.name: NC70, joint.outer_diameter: 9.75 in, joint.inner_diameter: 3 in}, expect: 2.57, tolerance: 0.0077}
      - {given: {connection.name: 8-5/8 REG, joint.outer_diameter: 11 in, joint.inner_diameter: 3 in}, expect: 2.84, tolerance: 0.007}
  connection.least_ratio:
    title: Least usual bending strength ratio
    symbol: BSR_min
    formula: row(connection.usual_ratios, 2 * joint.outer_radius).least
    tests:
      - {given: {joint.outer_diameter: 5.75 in}, expect: 1.9}
      - {given: {joint.outer_diameter: 6 in}, expect: 2.25}
  connection.greatest_ratio:
    title: Greatest usual bending strength ratio
    symbol: BSR_max
    formula: row(connection.usual_ratios, 2 * joint.outer_radius).greatest
    tests:
      - {given: {joint.outer_diameter: 8 in}, expect: 2.75}
      - {given: {joint.outer_diameter: 8.25 in}, expect: 3.2}
  connection.has_tension:
    title: The spec states a tension
    negative: The spec states no tension
    formula: given(joint.max_tension) or any(load.states_tension for load in loads)
  connection.load_tension:
    title: Highest tension of the loads
    symbol: T_loads
    formula: max(load.high_tension for load in loads)
    tests: [{given: {loads: [{load.high_tension: 900 kN}, {load.high_tension: 600 kN}]}, expect: 900 kN}]
  connection.highest_tension:
    title: Highest tension on the connection
    symbol: T_high
    formula: max(connection.load_tension, joint.max_tension if given(joint.max_tension) else 0)
    tests:
      - {given: {connection.load_tension: 900 kN, joint.max_tension: 2000 kN}, expect: 2000 kN}
      - {given: {connection.load_tension: 900 kN, joint.max_tension: 500 kN}, expect: 900 kN}
  connection.pin_share:
    title: Share of the tension that the pin takes while the shoulder is closed
    symbol: Φ
    formula: connection.pin_area / (connection.pin_area + connection.box_area)
    source: &shared {<<: *ours, note: "Pin and box share the tension by their areas, until the shoulder opens."}
    tests: [{given: {connection.pin_area: 10 in^2, connection.box_area: 15 in^2}, expect: 0.4}]
  connection.pin_force:
    title: Force in the pin from make-up and tension, at the least friction
    symbol: F_pin
    formula: >
      max(rotary.greatest_shoulder_force + connection.pin_share * connection.highest_tension, connection.highest_tension)
    source: *shared
    tests:
      - given: &pulled {rotary.greatest_shoulder_force: 600 kip, connection.pin_share: 0.4, connection.highest_tension: 500 kip}
        expect: 800 kip
      - {given: {<<: *pulled, connection.highest_tension: 1100 kip}, expect: 1100 kip}
  connection.opening_tension:
    title: Tension at which the shoulder opens, at the highest friction
    symbol: T_open
    formula: rotary.shoulder_force / (1 - connection.pin_share)
    source: *shared
    tests: [{given: {rotary.shoulder_force: 600 kip, connection.pin_share: 0.4}, expect: 1000 kip}]
rules:
  - id: rotary.torsional_yield
    family: capacity
    title: Make-up yields neither the pin nor the box
    source: *rp7g
    applies: connection.is_named
    require: joint.make_up_torque <= connection.slippery_yield
    report: [connection.torsional_yield, connection.recommended_torque, connection.tensile_yield, connection.bending_strength_ratio]
    remedy: Lower joint.make_up_torque. The recommended torque is {connection.target_torque}.
    replaces_note: torsional_capacity
    tests:
      - {given: {<<: *nc50, joint.make_up_torque: 51200 ft*lbf}, expect: pass}
      - {given: {<<: *nc50, joint.make_up_torque: 51300 ft*lbf}, expect: fail}
      - {given: {<<: *nc50, joint.make_up_torque: 34000 ft*lbf, joint.least_friction: 0.05}, expect: fail}
      - {given: {}, expect: not_applicable}
  - id: rotary.make_up_torque
    family: capacity
    title: The make-up torque is near the recommended one
    source: {<<: *ours, note: The least and the recommended torque are those of API RP 7G.}
    applies: connection.is_named
    require: >
      joint.make_up_torque >= make_up_rounding * connection.compound_factor * connection.least_torque
      and joint.make_up_torque <= make_up_excess * connection.target_torque
    otherwise: review
    remedy: Set joint.make_up_torque to {connection.target_torque}, or have the other torque accepted.
    tests:
      - {given: {<<: *nc50, joint.make_up_torque: 25600 ft*lbf}, expect: pass}
      - {given: {<<: *nc50, joint.make_up_torque: 25000 ft*lbf}, expect: review}
      - {given: {<<: *nc50, joint.make_up_torque: 33800 ft*lbf}, expect: pass}
      - {given: {<<: *nc50, joint.make_up_torque: 33900 ft*lbf}, expect: review}
      - {given: {<<: *nc50, joint.make_up_torque: 36000 ft*lbf, connection.compound_factor: 1.15}, expect: pass}
      - {given: {}, expect: not_applicable}
  - id: rotary.service_torque
    family: capacity
    title: The connection does not make up further in the hole
    source: {<<: *ours, note: "A torque above the make-up torque turns the pin further in, with nothing to limit its stress."}
    applies: given(joint.max_torque)
    require: joint.max_torque <= joint.make_up_torque
    remedy: Lower joint.max_torque, or use a connection that takes a higher make-up torque.
    replaces_note: service_torque
    tests:
      - {given: {joint.max_torque: 40 kNm, joint.make_up_torque: 40 kNm}, expect: pass}
      - {given: {joint.max_torque: 41 kNm, joint.make_up_torque: 40 kNm}, expect: fail}
      - {given: {joint.make_up_torque: 40 kNm}, expect: not_applicable}
  - id: rotary.tensile_yield
    family: capacity
    title: The tension stays within the tensile yield
    source: *rp7g
    applies: given(joint.max_tension) or (connection.is_named and connection.has_tension)
    require: connection.highest_tension <= connection.tensile_yield
    remedy: Lower the tension, or use a larger connection or a smaller bore.
    replaces_note: tensile_capacity
    tests:
      - {given: {<<: *nc50, load.states_tension: true, load.high_tension: 1268 kip}, expect: pass}
      - {given: {<<: *nc50, load.states_tension: true, load.high_tension: 1270 kip}, expect: fail}
      - {given: {<<: *nc50, load.states_tension: false, load.high_tension: 0 kip, joint.max_tension: 1270 kip}, expect: fail}
      - {given: {<<: *nc50, load.states_tension: false}, expect: not_applicable}
  - id: rotary.pin_yield
    family: capacity
    title: Make-up and tension together do not yield the pin
    source: *shared
    applies: connection.is_named and connection.has_tension
    require: connection.pin_force <= joint.yield_strength * connection.pin_area
    remedy: Lower the tension or joint.make_up_torque.
    tests:
      # 72 ksi of make-up leaves 48 ksi on the 23.24 in² of pin and box, which is 1115 kip.
      - {given: {<<: *nc50, joint.max_tension: 1115 kip, load.high_tension: 0 kip}, expect: pass}
      - {given: {<<: *nc50, joint.max_tension: 1116 kip, load.high_tension: 0 kip}, expect: fail}
      - {given: {<<: *nc50, load.states_tension: false}, expect: not_applicable}
  - id: rotary.shoulder_at_pull
    family: capacity
    title: The shoulder stays closed at the highest pull
    source: *shared
    applies: connection.is_named and given(joint.max_tension)
    require: joint.max_tension <= connection.opening_tension
    remedy: Lower joint.max_tension, or raise joint.make_up_torque.
    tests:
      - {given: {joint.connection: NC50, joint.max_tension: 1000 kip, connection.opening_tension: 1000 kip}, expect: pass}
      - {given: {joint.connection: NC50, joint.max_tension: 1001 kip, connection.opening_tension: 1000 kip}, expect: fail}
      - {given: {joint.connection: NC50}, expect: not_applicable}
  - id: rotary.bending_strength_ratio
    family: capacity
    title: Pin and box of a drill collar are balanced in bending
    source: *rp7g
    applies: connection.is_named and connection.is_collar
    require: connection.least_ratio <= connection.bending_strength_ratio <= connection.greatest_ratio
    otherwise: review
    remedy: A low ratio cracks the box and a high one the pin. Choose another connection for this outside diameter.
    tests:
      - {given: &collar {<<: *nc50, joint.member: drill_collar, joint.outer_diameter: 7 in, joint.inner_diameter: 2.25 in}, expect: pass}
      - {given: {<<: *collar, joint.outer_diameter: 7.25 in, joint.inner_diameter: 2.8125 in}, expect: review}
      - {given: {<<: *collar, joint.outer_diameter: 6.5 in}, expect: review}
      - {given: *nc50, expect: not_applicable}
  - id: rotary.yield_strength
    family: applicability
    title: The capacities rest on no more strength than the material has
    source: *ours
    applies: connection.is_named and given(material.yield_strength)
    require: joint.yield_strength <= material.yield_strength
    otherwise: review
    remedy: Lower joint.yield_strength, or give material.yield_strength with its material.source.
    tests:
      - {given: {<<: *nc50, material.yield_strength: 120 ksi}, expect: pass}
      - {given: {<<: *nc50, material.yield_strength: 119 ksi}, expect: review}
exhibits:
  - id: connection_capacities
    family: capacity
    title: Capacities of the connection
    when: connection.is_named
    caption: The first three torques are for the reference thread compound, with a friction coefficient of {standard_dope_friction}.
    values:
      - connection.torsional_yield
      - connection.recommended_torque
      - connection.least_torque
      - connection.target_torque
      - connection.tensile_yield
      - connection.opening_tension
      - connection.bending_strength_ratio
      - connection.balanced_diameter
notes:
  - when: connection.is_named and not connection.is_collar
    text: "The connection is taken to be on a tool joint. For a drill collar, give `member: drill_collar` under `joint`."
  - id: torsional_capacity
    kind: not_checked
    text: Torsional capacity, since joint.connection names no standard connection.
  - id: tensile_capacity
    kind: not_checked
    text: Tensile capacity, which needs joint.connection and either a load's tension or joint.max_tension.
  - id: service_torque
    kind: not_checked
    text: Further make-up in the hole, since joint.max_torque is not given.
examples:
  - name: The published NC50 tool joint, by its older name
    spec:
      format: 1
      kind: rotary_shouldered
      id: NC50
      environment: air
      material: {grade: 4145H}
      joint: {connection: 4 1/2 IF, outer_diameter: 6 5/8 in, inner_diameter: 3 1/4 in}
      loads: [{name: tripping, tension_cycle: {from: 0 kip, to: 200 kip}, count: 500 total}]
    expect:
      checks: {rotary.torsional_yield: pass, rotary.make_up_torque: pass, rotary.tensile_yield: pass, rotary.pin_yield: pass}
      values:
        connection.torsional_yield: 51200 ft*lbf
        connection.recommended_torque: 30700 ft*lbf
        connection.least_torque: 25600 ft*lbf
        joint.make_up_torque: 30700 ft*lbf
        joint.lead: 0.25 in
