# The flange that a spec names or describes, and what its name settles.
format: 1
kind: rules
tables:
  flange.catalogue:
    title: API 6B and 6BX flanges
    file: api-flanges.csv
    keys: {name: text}
    columns:
      type: text
      rating: stress
      bore: length
      outer_diameter: length
      total_thickness: length
      raised_face_diameter: length
      raised_face_height: length
      bolt_circle: length
      stud_count: number
      stud_diameter: length
      threads_per_inch: number
      hole_diameter: length
      ring: text
      groove_outer_diameter: length
      groove_width: length
      groove_depth: length
      hub_large_diameter: length
      hub_small_diameter: length
      hub_length: length
      provenance: text
      hub_provenance: text
    source: &catalogue
      document: api-6a
      provenance: secondary
      note: >-
        Each row has its own provenance. The 6B rows are unconfirmed, and so are the small diameter and the length
        of every hub but those of the 20K flanges.
  # Every spec's reader needs the names, and only one with a flange needs the figures.
  flange.names:
    title: Names of the flanges
    file: api-flanges.csv
    keys: {name: text}
    columns: {type: text}
    source: *catalogue
inputs:
  joint.flange:
    title: Flange
    type: flange
    choices_from: flange.names.name
    usual:
      bore: [10 mm, 2 m]
      outer_diameter: [80 mm, 3 m]
      total_thickness: [10 mm, 600 mm]
      raised_face_diameter: [30 mm, 3 m]
      raised_face_height: [0.5 mm, 20 mm]
      bolt_circle: [50 mm, 3 m]
      stud_count: [4, 100]
      hole_diameter: [10 mm, 130 mm]
      groove_outer_diameter: [25 mm, 2.5 m]
      groove_width: [4 mm, 60 mm]
      groove_depth: [2 mm, 40 mm]
      hub_large_diameter: [25 mm, 2.5 m]
      hub_small_diameter: [20 mm, 2.5 m]
      hub_length: [15 mm, 600 mm]
      nut_width: [15 mm, 200 mm]
    description: >-
      The name of an API flange, such as API 6BX 13-5/8 10K. Or give `name` with dimensions from the drawing, or every
      dimension of a weld-neck flange of your own. A 6BX flange or your own needs no load factor and no bending ratio.
  flange.name: {title: Flange, part: joint.flange.name}
  flange.nut_width: {title: Stated width across the nuts' flats, symbol: s_nut, part: joint.flange.nut_width}
parameters:
  flange_test_ratio:
    title: Hydrotest pressure of a flange over its rating
    symbol: k_test
    value: 1.5
    source: {document: api-6a, provenance: secondary}
  stud_size_rounding:
    title: Rounding allowed in the diameter of a flange's studs
    symbol: δ_D
    value: 0.05 mm
    source: &ours {document: boltcheck, provenance: project}
  rating_rounding:
    title: Rounding allowed in a pressure at the rating
    symbol: δ_p
    value: 0.001
    source: {<<: *ours, note: "10,000 psi is 68.95 MPa, and is called 69.0 MPa or 690 bar."}
values:
  flange.dimensions:
    title: The flange's dimensions
    method: flanges.dimensions.of_flange
    with: {flange: joint.flange, catalogue: flange.catalogue}
    aside: [catalogue]
  flange.faces_touch:
    title: The flange's faces touch
    negative: The flange stands on its ring
    part: flange.dimensions.is_modelled
  flange.is_modelled:
    title: The joint is a flange whose faces touch
    negative: The joint is no flange whose faces touch
    formula: flange.faces_touch if given(flange.faces_touch) else false
  flange.rating:
    title: Rated working pressure of the flange
    symbol: p_R
    part: flange.dimensions.rating
    how: From the catalogue, for {flange.name}
    field: joint.flange
    source: *catalogue
  flange.stud_diameter:
    title: Diameter of the flange's studs
    symbol: D_fl
    part: flange.dimensions.stud_diameter
    how: From the catalogue, for {flange.name}
    source: *catalogue
  flange.studs_match:
    title: The thread has the diameter of the flange's studs
    negative: The thread does not have the diameter of the flange's studs
    formula: abs(bolt.diameter - flange.stud_diameter) <= stud_size_rounding
  flange.threads_per_inch:
    title: Threads per inch of the flange's studs
    part: flange.dimensions.threads_per_inch
    how: From the catalogue, for {flange.name}
    source: *catalogue
  flange.stud_count: {title: Number of the flange's studs, part: flange.dimensions.stud_count}
  flange.bolt_circle: {title: Bolt circle of the flange, part: flange.dimensions.bolt_circle}
  flange.groove_outer_diameter:
    title: Outer diameter of the flange's ring groove
    part: flange.dimensions.groove_outer_diameter
  flange.total_thickness:
    title: Total thickness of one flange
    symbol: T_fl
    part: flange.dimensions.clamped_thickness
    how: From the flange's dimensions
  flange.grip_length:
    title: Length of a stud between its nuts
    symbol: l_fl
    formula: 2 * flange.total_thickness
    tests:
      - {given: {flange.total_thickness: 6.62 in}, expect: 13.24 in}
  flange.test_pressure:
    title: Hydrotest pressure of the flange
    symbol: p_test
    formula: flange_test_ratio * flange.rating
    tests:
      - {given: {flange.rating: 10000 psi}, expect: 15000 psi}
  flange.provenance: {title: Provenance of the flange's dimensions, part: flange.dimensions.provenance}
  flange.at_rating:
    title: The flange at its rated pressure
    method: loads.stated.under_pressure
    with: {pressure: flange.rating}
  flange.at_hydrotest:
    title: The flange at its hydrotest
    method: loads.stated.under_pressure
    with: {pressure: flange.test_pressure}
added_items:
  - to: loads
    name: rated pressure
    suffix: (of the flange)
    at: joint.flange
    when: &has_own_loads flange.is_modelled and given(flange.name)
    set: {load.static: flange.at_rating}
  - to: loads
    name: hydrotest
    suffix: (of the flange)
    at: joint.flange
    when: *has_own_loads
    set: {load.static: flange.at_hydrotest, load.category: '"test"'}
constraints:
  - require: joint.bolt_count == flange.stud_count
    field: joint.bolt_count
    message: the flange has {flange.stud_count} studs; remove this
  - require: abs(joint.bolt_circle / flange.bolt_circle - 1) <= 0.002
    field: joint.bolt_circle
    message: the flange's bolt circle is {flange.bolt_circle}; remove this
  - require: joint.seal_diameter == flange.groove_outer_diameter or not flange.is_modelled
    field: joint.seal_diameter
    message: pressure acts out to the flange's groove, at {flange.groove_outer_diameter}; remove this
  - require: abs(joint.grip_length / flange.grip_length - 1) <= 0.01
    field: joint.grip_length
    message: the flange model has two flanges face to face, with a grip of {flange.grip_length}; remove this
  - require: not (given(joint.given_load_factor) and flange.is_modelled)
    field: joint.load_factor
    message: the flange model works out the studs' share of each load; remove this
  - require: not (given(joint.bending_ratio) and flange.is_modelled)
    field: joint.bending_ratio
    message: the flange model works out the studs' bending; remove this
rules:
  - id: joint.stud_size
    family: applicability
    title: The studs are the flange's size
    source: {document: api-6a, provenance: secondary}
    applies: given(flange.name)
    # A size is right or wrong, and has no margin. The second branch puts both diameters into the message.
    require: flange.studs_match if flange.studs_match else bolt.diameter == flange.stud_diameter
    report: flange.threads_per_inch
    remedy: Give bolt.thread a diameter of {flange.stud_diameter}, or check the flange's name.
    tests:
      - {given: &named {flange.name: API 6BX 13-5/8 10K, flange.stud_diameter: 1.875 in, bolt.diameter: 47.63 mm}, expect: pass}
      - {given: {<<: *named, bolt.diameter: 2 in}, expect: fail}
      - {given: {<<: *named, bolt.diameter: 1.75 in}, expect: fail}
      - {given: {bolt.diameter: 2 in}, expect: not_applicable}
  - id: joint.rating
    family: applicability
    title: The pressure in service is within the flange's rating
    source: {document: api-6a, provenance: secondary}
    applies: given(flange.name) and load.has_pressure and not load.is_test and not load.is_added
    for_each: load
    require: load.max_pressure <= flange.rating * (1 + rating_rounding)
    doubt:
      when: given(service_temperature.max) and service_temperature.max > api_rated_temperature
      because: The flange is hotter than the temperature up to which its rating holds.
      remedy: >
        The rating holds up to {api_rated_temperature}. Find the flange's rating at its service temperature, and if the
        pressure is within it, have this check waived.
    remedy: "Use a flange of a higher rating. If this load is a pressure test, write `category: test` in it."
    tests:
      - given: &rated {flange.name: API 6BX 13-5/8 10K, flange.rating: 10000 psi, load.has_pressure: true,
          load.is_added: false, load.max_pressure: 690 bar}
        expect: pass
      - {given: {<<: *rated, load.max_pressure: 10020 psi}, expect: fail}
      - {given: {<<: *rated, service_temperature.max: 250 °F}, expect: pass}
      - {given: {<<: *rated, service_temperature.max: 350 °F}, expect: review}
      - {given: {<<: *rated, load.max_pressure: 15000 psi, load.category: test}, expect: not_applicable}
notes:
  - when: *has_own_loads
    text: >
      The flange brings two loads of its own: its rated pressure of {flange.rating}, and a hydrotest at
      {flange.test_pressure}.
  - when: given(flange.name) and not flange.is_modelled
    text: >
      A 6B flange stands on its ring, so its name gives only the studs, the bolt circle, the groove and the rating. It
      brings no loads of its own.
  - when: flange.provenance == "unconfirmed"
    rests_on: Flange
    text: The catalogue's dimensions of this flange are unconfirmed; hold them against the drawing.
