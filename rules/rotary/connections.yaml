# The standard connections, and the dimensions that follow from a name and two diameters.
format: 1
kind: rules
applies_to: rotary_shouldered
inputs:
  joint.connection:
    type: rotary_connection
    title: Connection
    description: >
      The name of a standard connection, such as NC50, 4-1/2 IF or 6-5/8 REG. With the two diameters it gives the radii,
      the lead and the capacities.
  joint.outer_diameter:
    type: length
    title: Outside diameter of the box
    symbol: OD
    description: The outside diameter of the box. For a worn joint, give the measured one.
    usual: [2 in, 14 in]
  joint.inner_diameter:
    type: length
    title: Bore of the pin
    symbol: ID
    description: The inside diameter of the pin.
    usual: [0.5 in, 7 in]
tables:
  connection.catalogue:
    title: Thread table
    keys: {name: text}
    columns:
      lead: length
      taper_per_foot: length
      gauge_diameter: length
      pin_length: length
      counterbore: length
      thread_height: length
      root_truncation: length
      provenance: text
    file: connections.csv
    source:
      document: api-rp-7g
      provenance: secondary
      note: The table marks each row. Those of the REG and FH connections are unconfirmed, and a report that uses one says so.
  connection.other_names:
    title: Older names of the numbered connections
    keys: {other_name: text}
    columns: {name: text}
    rows:
      - [2-3/8 IF, NC26]
      - [2-7/8 SH, NC26]
      - [2-7/8 IF, NC31]
      - [3-1/2 SH, NC31]
      - [3-1/2 IF, NC38]
      - [4-1/2 SH, NC38]
      - [4 FH, NC40]
      - [4-1/2 DSL, NC40]
      - [4 IF, NC46]
      - [4-1/2 XH, NC46]
      - [4-1/2 IF, NC50]
      - [5 XH, NC50]
      - [5-1/2 DSL, NC50]
    source: {document: api-rp-7g, provenance: unconfirmed, note: "The connections that interchange, recalled."}
parameters:
  gauge_point_distance:
    title: Distance from the shoulder to the gauge point
    symbol: l_g
    value: 0.625 in
    source: &rp7g {document: api-rp-7g, provenance: secondary}
  pin_section_distance:
    title: Distance from the shoulder to the pin's critical section
    symbol: l_p
    value: 0.75 in
    source: *rp7g
  box_section_distance:
    title: Distance from the shoulder to the box's critical section
    symbol: l_b
    value: 0.375 in
    source: *rp7g
constraints:
  - field: joint.connection
    method: rotary.connections.name_faults
    with: &names {written: joint.connection, listed: connection.catalogue, other_names: connection.other_names}
  - field: joint.outer_diameter
    require: given(joint.outer_radius) or not given(joint.connection)
    message: is missing; give the outside diameter of the box
  - field: joint.inner_diameter
    require: given(joint.inner_radius) or not given(joint.connection)
    message: is missing; give the bore of the pin
  - field: joint.outer_radius
    require: 2 * joint.outer_radius == joint.outer_diameter
    message: is not half of outer_diameter; give one of the two
  - field: joint.inner_radius
    require: 2 * joint.inner_radius == joint.inner_diameter
    message: is not half of inner_diameter; give one of the two
  - field: joint.outer_diameter
    require: connection.has_shoulder
    message: leaves no shoulder, since the counterbore of {connection.name} is {connection.counterbore}; check it
  - field: joint.inner_diameter
    require: connection.has_pin
    message: cuts through the pin, whose thread root is {connection.nose_diameter} across at its end; check it
  - field: joint.lead
    require: joint.lead == connection.lead
    message: is not the {connection.lead} of {connection.name}; leave it out
  - field: joint.thread_radius
    require: joint.thread_radius == connection.thread_radius
    message: follows from the connection; leave it out
  - field: joint.thread_angle
    require: joint.thread_angle == default_thread_angle or not given(joint.connection)
    message: follows from the connection; leave it out
  - field: joint.connection
    require: connection.is_named or not connection.states_member
    message: is missing; member and yield_strength are for a standard connection, so name one or leave them out
values:
  connection.states_member:
    title: The spec gives the member or its yield strength
    method: spec.states_any
    with:
      spec: spec
      fields: '["joint.member", "joint.yield_strength"]'
  connection.has_shoulder:
    title: The box is wider than its counterbore
    formula: 2 * joint.outer_radius > connection.counterbore
  connection.has_pin:
    title: The bore is narrower than the end of the pin
    formula: 2 * joint.inner_radius < connection.nose_diameter
  connection.is_named:
    title: The spec names a standard connection
    negative: The spec names no standard connection
    formula: given(joint.connection)
  connection.listed_name:
    title: Name in the catalogue
    method: rotary.connections.catalogue_name
    with: *names
    how: By any of its names
    aside: [other_names]
    field: joint.connection
  connection.is_unconfirmed:
    title: The connection's dimensions are unconfirmed
    negative: The connection's dimensions are from a published table
    formula: row(connection.catalogue, connection.listed_name).provenance == "unconfirmed"
  # The same name under another source, so that the report lists these dimensions among what is not confirmed.
  connection.unconfirmed_name:
    title: Thread dimensions of the connection
    formula: connection.listed_name
    source: {document: api-rp-7g, provenance: unconfirmed}
  connection.name:
    title: Standard connection
    formula: connection.unconfirmed_name if connection.is_unconfirmed else connection.listed_name
  connection.lead:
    title: Lead of the standard thread
    symbol: p_0
    formula: row(connection.catalogue, connection.name).lead
    tests: [{given: {connection.name: 4-1/2 FH}, expect: 0.2 in}]
  connection.taper:
    title: Taper, on the diameter
    symbol: t
    formula: row(connection.catalogue, connection.name).taper_per_foot / (12 * inch)
    tests: [{given: {connection.name: NC56}, expect: 0.25}]
  connection.gauge_diameter:
    title: Pitch diameter at the gauge point
    symbol: C
    formula: row(connection.catalogue, connection.name).gauge_diameter
    tests: [{given: {connection.name: NC50}, expect: 5.0417 in}]
  connection.pin_length:
    title: Length of the pin
    symbol: L_pin
    formula: row(connection.catalogue, connection.name).pin_length
    tests: [{given: {connection.name: NC50}, expect: 4.5 in}]
  connection.counterbore:
    title: Counterbore of the box
    symbol: Q_c
    formula: row(connection.catalogue, connection.name).counterbore
    tests: [{given: {connection.name: NC50}, expect: 5.3125 in}]
  connection.thread_depth:
    title: Pitch diameter less the pin's root diameter
    symbol: h
    formula: >
      row(connection.catalogue, connection.name).thread_height
      - 2 * row(connection.catalogue, connection.name).root_truncation
    source: *rp7g
    tests: [{given: {connection.name: NC50}, expect: 0.140005 in}]
  connection.end_diameter:
    title: Pitch diameter at the end of the pin
    symbol: C_end
    formula: connection.gauge_diameter - connection.taper * (connection.pin_length - gauge_point_distance)
    source: *rp7g
    tests: [{given: {connection.name: NC50}, expect: 4.39587 in}]
  connection.nose_diameter:
    title: Root diameter at the end of the pin
    symbol: d_end
    formula: connection.end_diameter - connection.thread_depth
    tests: [{given: {connection.name: NC50}, expect: 4.25586 in}]
  connection.thread_radius:
    title: Mean radius of the standard thread
    symbol: R_t
    formula: (connection.gauge_diameter + connection.end_diameter) / 4
    source: *rp7g
    tests: [{given: {connection.name: NC50}, expect: 2.35939 in}]
  connection.pin_radius:
    title: Root radius of the pin at its critical section
    symbol: r_pin
    formula: >
      (connection.gauge_diameter - connection.thread_depth
      - connection.taper * (pin_section_distance - gauge_point_distance)) / 2
    source: *rp7g
    tests: [{given: {connection.name: NC50}, expect: 2.44043 in}]
  connection.box_radius:
    title: Root radius of the box at the end of the pin
    symbol: r_box
    formula: (connection.end_diameter + connection.thread_depth) / 2
    source: *rp7g
    tests: [{given: {connection.name: NC50}, expect: 2.26794 in}]
  connection.counterbore_radius:
    title: Radius of the counterbore at the box's critical section
    symbol: r_c
    formula: (connection.counterbore - connection.taper * box_section_distance) / 2
    source: *rp7g
    tests: [{given: {connection.name: NC50}, expect: 2.625 in}]
  connection.pin_area:
    title: Area of the pin at its critical section
    symbol: A_pin
    same_as: rotary.area
    with: {joint.outer_radius: connection.pin_radius}
    source: *rp7g
    tests: [{given: &nc50 {connection.name: NC50, joint.outer_diameter: 6.625 in, joint.inner_diameter: 3.25 in}, expect: 10.4146 in^2}]
  connection.box_area:
    title: Area of the box at its counterbore
    symbol: A_box
    same_as: rotary.area
    with: {joint.inner_radius: connection.counterbore_radius}
    source: *rp7g
    tests: [{given: *nc50, expect: 12.8241 in^2}]
  connection.balanced_diameter:
    title: Outside diameter at which the box is as strong in torsion as the pin
    symbol: OD_bal
    formula: 2 * sqrt(connection.pin_area / pi + connection.counterbore_radius ** 2)
    source: *rp7g
    tests: [{name: published, given: *nc50, expect: 6.39 in}]
  connection.shoulder_radius:
    title: Mean radius of the standard shoulder
    symbol: R_s,std
    formula: (min(2 * joint.outer_radius, connection.balanced_diameter) + connection.counterbore) / 4
    source: *rp7g
    tests:
      - {given: *nc50, expect: 2.92544 in}
      - {given: {<<: *nc50, joint.outer_diameter: 6 in}, expect: 2.828125 in}
notes:
  - when: connection.is_unconfirmed
    text: The thread dimensions of {connection.name} have not been confirmed against the standard. Check them against the drawing.
  - when: connection.is_named
    text: >
      The connection has one shoulder and its nominal dimensions. Its capacities allow for no stress-relief groove,
      bore-back, bevel or wear, other than in the two diameters.
