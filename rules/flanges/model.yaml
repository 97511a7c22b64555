# The contact model of two like flanges: its constants, its factors, and when it may be believed.
format: 1
kind: rules
documents:
  flange-model:
    name: Flange model
    title: >-
      boltcheck's axisymmetric finite-element model of two like flanges in contact. It was compared with 3D
      finite-element results, and with no measurement
parameters:
  flange_steel_modulus:
    title: Modulus of flanges and studs that the spec gives none for
    symbol: E_fl
    value: 29.7e6 psi
    source: &model {document: flange-model, provenance: project}
  flange_poisson_ratio: {title: Poisson's ratio of the flanges, symbol: ν_fl, value: 0.3, source: *model}
  groove_wall_degrees:
    title: Angle of the ring groove's walls, in degrees
    value: 23
    source: {document: api-6a, provenance: secondary}
  flange_membrane_factor:
    title: Factor on the flange model's membrane stress
    symbol: f_m
    value: 1.01
    source: &factor {<<: *model, note: It keeps the model on the safe side of 3D results for 41 standard and 24 other flanges.}
  flange_surface_factor: {title: Factor on the flange model's surface stress, symbol: f_s, value: 1.06, source: *factor}
  flange_range_factor: {title: Factor on the flange model's stress ranges, symbol: f_Δ, value: 1.25, source: *factor}
  flange_opening_factor: {title: Factor on the flange model's opening load, symbol: f_open, value: 0.99, source: *factor}
  greatest_departure:
    title: Greatest factor by which a proportion may lie outside those of the 6BX flanges
    symbol: k_shape,max
    value: 1.2
    source: &ours {document: boltcheck, provenance: project}
  narrowest_nut:
    title: Least width across the flats of a nut, in stud diameters
    symbol: k_nut,min
    value: 1.4
    source: {<<: *ours, note: Ordinary hex nuts are about 1.5 diameters wide.}
  unconfirmed_hub_factor:
    title: Factor on the ranges of pressure cycles if the hub is unconfirmed
    symbol: f_hub
    value: 1.55
    source: {<<: *ours, note: Another source's hubs give up to 52 % more range under pressure cycles.}
values:
  flange.heavy_hex_width:
    title: Width across the flats of a heavy hex nut
    symbol: H_nut
    formula: 1.5 * bolt.diameter + nut_flats_allowance
    tests:
      - {given: {bolt.diameter: 2 in}, expect: 3.125 in}
  flange.checked_stud:
    title: Stud diameter with which the flange's dimensions are checked
    # A wrong stud in a named flange is a failed rule, and no fault of the flange's dimensions.
    formula: flange.stud_diameter if given(flange.name) else bolt.diameter
    tests:
      - {given: {flange.name: API 6BX 9 10K, flange.stud_diameter: 1.5 in, bolt.diameter: 2 in}, expect: 1.5 in}
  flange.checked_nut:
    title: Nut width with which the flange's dimensions are checked
    same_as: flange.heavy_hex_width
    with: {bolt.diameter: flange.checked_stud}
    tests:
      - {given: {flange.checked_stud: 1.5 in}, expect: 2.375 in}
  flange.shape:
    title: The flange with its studs
    method: flanges.dimensions.Shape
    with:
      dimensions: flange.dimensions
      stud_diameter: bolt.diameter
      stud_root_diameter: bolt.root_diameter
      heavy_hex_width: flange.heavy_hex_width
      groove_wall_angle: groove_wall_degrees * deg
  flange.thermal_shortening:
    title: How much more the flanges grow with temperature than the studs
    symbol: δ_th
    formula: >
      flange.grip_length * (
      (state.temperature_difference * joint.flange_expansion if given(state.temperature_difference) else 0)
      + (state.bolt_temperature_rise * (joint.flange_expansion - joint.bolt_expansion)
      if given(state.bolt_temperature_rise) else 0))
    source: {document: joint-theory, provenance: secondary}
    tests:
      # 300 × (20 × 12e-6 + 100 × (12e-6 − 11e-6))
      - given: {flange.grip_length: 300 mm, state.temperature_difference: 20 K, state.bolt_temperature_rise: 100 K,
          joint.flange_expansion: 12e-6 /K, joint.bolt_expansion: 11e-6 /K}
        expect: 0.102 mm
  flange.joint:
    title: The flanged joint
    method: flanges.joint.FlangedJoint
    with:
      shape: flange.shape
      modulus: joint.flange_modulus if given(joint.flange_modulus) else flange_steel_modulus
      stud_modulus: bolt.modulus if given(bolt.modulus) else flange_steel_modulus
      poisson_ratio: flange_poisson_ratio
      lowest_preload: preload.min
      highest_preload: preload.max
      membrane_factor: flange_membrane_factor
      surface_factor: flange_surface_factor
      range_factor: flange_range_factor
      thermal_shortening:
        formula: flange.thermal_shortening
        takes: {temperature_difference: state.temperature_difference, bolt_temperature_rise: state.bolt_temperature_rise}
  load.uses_flange_model:
    title: The load goes through the flange model
    negative: The load does not go through the flange model
    formula: load.route == "flange"
  state.flange_preload:
    title: Preload in the governing state
    symbol: σ_pre,fl
    part: load.summary.on_flange.preload
    how: In the load's state with the highest membrane stress
  state.flange_pressure:
    title: Pressure in the governing state
    symbol: p_fl
    part: load.summary.on_flange.pressure
    how: In the load's state with the highest membrane stress
  state.flange_tension:
    title: Tension in the governing state
    symbol: F_fl
    part: load.summary.on_flange.tension
    how: In the load's state with the highest membrane stress
  state.flange_moment:
    title: Moment in the governing state
    symbol: M_fl
    part: load.summary.on_flange.moment
    how: In the load's state with the highest membrane stress
  state.flange_membrane:
    title: Membrane stress by the flange model
    symbol: σ_m
    part: load.summary.on_flange.membrane
    how: The highest of the load, without its factor
    source: *model
  state.flange_axial:
    title: Axial stress in the governing state
    symbol: σ_fl
    formula: flange_membrane_factor * state.flange_membrane
    tests:
      - {given: {state.flange_membrane: 500 MPa}, expect: 505 MPa}
  state.flange_bending:
    title: Bending stress by the flange model
    symbol: σ_b,fl
    part: load.summary.on_flange.bending
    how: At the nut in the governing state, without a factor
    source: *model
  state.flange_surface:
    title: Surface stress in the governing state
    symbol: σ_s,fl
    formula: flange_surface_factor * (state.flange_membrane + abs(state.flange_bending))
    tests:
      - {given: {state.flange_membrane: 500 MPa, state.flange_bending: -100 MPa}, expect: 636 MPa}
  load.opening_share:
    title: Load as a fraction of the load that opens the joint
    symbol: u_open
    part: load.summary.opening_share
    how: >-
      By the flange model at the lowest preload. The faces part at a stud when the pressure, tension and moment are all
      divided by this
    source: *model
  flange.has_through_studs:
    title: The studs go through both flanges
    negative: The studs stand in tapped holes, and the flange model is of through studs with a nut at each end
    formula: not given(tapped_hole.engagement)
  flange.likeness:
    title: The flange's proportions beside those of the catalogue
    method: flanges.dimensions.likeness
    with: {shape: flange.shape, catalogue: flange.catalogue}
    aside: [catalogue]
  flange.departure:
    title: Factor by which a proportion lies outside those of the 6BX flanges
    symbol: k_shape
    part: flange.likeness.departure
    how: The greatest of eleven ratios of the flange's dimensions; 1 if all lie among those of the catalogue
    field: joint.flange
  flange.furthest_proportion: {title: The proportion that lies furthest outside, part: flange.likeness.proportion}
  flange.has_stated_dimensions:
    title: The spec gives dimensions of the flange
    negative: The spec gives no dimension of the flange
    part: flange.dimensions.has_stated_dimensions
  flange.is_hub_confirmed:
    title: The hub's dimensions are confirmed
    negative: The hub's small diameter and length are unconfirmed
    part: flange.dimensions.is_hub_confirmed
    field: joint.flange
  load.cycles_flange_pressure:
    title: The load has pressure cycles that go through the flange model
    negative: The load has no pressure cycles that go through the flange model
    formula: load.uses_flange_model and load.pressure_varies
  flange.has_pressure_cycles:
    title: Pressure cycles go through the flange model
    negative: No pressure cycles go through the flange model
    formula: any(load.cycles_flange_pressure for load in loads if load.is_cyclic)
  load.damage_with_other_hub:
    title: Damage of the load with its ranges raised for the hub
    symbol: D_i,hub
    for_each: load
    method: loads.damage.with_larger_ranges
    with: {damage: load.on_curve, factor: unconfirmed_hub_factor}
    how: Miner's sum with every range {unconfirmed_hub_factor} times as large
  flange.damage_with_other_hub:
    title: Damage with the ranges of pressure cycles raised for the hub
    symbol: D_hub
    formula: >
      sum(load.damage_with_other_hub if load.cycles_flange_pressure else load.damage for load in loads if load.is_cyclic)
      + fatigue.doubtful_damage * (unconfirmed_hub_factor ** fatigue.largest_exponent
      if given(fatigue.largest_exponent) and any(load.has_records and load.cycles_flange_pressure for load in loads) else 1)
    tests:
      - given:
          load.is_cyclic: true
          load.damage: 0.01
          loads: [{load.cycles_flange_pressure: true, load.damage_with_other_hub: 0.04}, {load.cycles_flange_pressure: false}]
          load.has_records: true
          fatigue.doubtful_damage: 0.01
          fatigue.largest_exponent: 2
        expect: 0.074025
  flange.range_with_other_hub:
    title: Largest range of a pressure cycle, raised for the hub
    symbol: Δσ_hub
    formula: unconfirmed_hub_factor * max(load.max_range for load in loads if load.is_cyclic and load.cycles_flange_pressure)
    tests:
      - {given: {load.is_cyclic: true, load.cycles_flange_pressure: true, load.max_range: 10 ksi}, expect: 15.5 ksi}
constraints:
  - method: flanges.dimensions.faults
    field: joint.flange
    with:
      dimensions: flange.dimensions
      stud_diameter: flange.checked_stud
      heavy_hex_width: flange.checked_nut
      groove_wall_angle: groove_wall_degrees * deg
rules:
  - id: joint.proportions
    family: stress
    title: The flange is shaped like those on which the model was compared
    source: *ours
    applies: flange.has_stated_dimensions if flange.is_modelled else flange.is_modelled
    require: flange.departure <= greatest_departure
    otherwise: review
    doubt:
      when: given(flange.nut_width) and flange.nut_width < narrowest_nut * bolt.diameter
      because: The nuts are narrower than any standard nut for these studs.
      remedy: Give joint.flange.nut_width as the width across the flats, or leave it out for heavy hex nuts.
    remedy: >
      Check the flange's {flange.furthest_proportion} against the drawing. If it is right, hold `boltcheck transfer`
      against a 3D model of your own.
    tests:
      - {given: &own {flange.faces_touch: true, flange.has_stated_dimensions: true, flange.departure: 1.2}, expect: pass}
      - {given: {<<: *own, flange.departure: 1.21}, expect: review}
      - {given: {<<: *own, flange.nut_width: 2.8 in, bolt.diameter: 2 in}, expect: pass}
      - {given: {<<: *own, flange.nut_width: 2.79 in, bolt.diameter: 2 in}, expect: review}
      - {given: {<<: *own, flange.has_stated_dimensions: false}, expect: not_applicable}
  - id: joint.through_studs
    family: stress
    title: The studs go through both flanges, as in the model
    source: {<<: *ours, note: "A stud in a tapped hole is half as long, so it takes more of each load than the model gives it."}
    applies: flange.is_modelled
    require: flange.has_through_studs
    otherwise: review
    remedy: >
      For a studded connection, give a transfer table from a model of it in the place of joint.flange, or have the
      model's stresses accepted. If the studs have a nut at each end, remove tapped_hole.
    tests:
      - {given: {flange.faces_touch: true, tapped_hole.engagement: 3 in}, expect: review}
      - {given: {flange.faces_touch: true}, expect: pass}
      - {given: {flange.faces_touch: false, tapped_hole.engagement: 3 in}, expect: not_applicable}
  - id: joint.hub
    family: fatigue
    title: Pressure cycles would also pass with another hub
    source: *ours
    applies: >
      not flange.is_hub_confirmed and flange.has_pressure_cycles and passed("fatigue.damage")
      if flange.is_modelled else flange.is_modelled
    require: flange.damage_with_other_hub * fatigue.design_factor <= 1 and flange.range_with_other_hub <= fatigue.range_limit
    otherwise: review
    remedy: Give `hub_small_diameter` and `hub_length` from the drawing under joint.flange, beside its `name`.
    tests:
      - given: &cycled
          flange.faces_touch: true
          flange.is_hub_confirmed: false
          load.form: cycle
          load.route: flange
          load.pressure_varies: true
          load.max_range: 5 ksi
          load.damage_with_other_hub: 0.1
          load.has_records: false
          fatigue.doubtful_damage: 0
          fatigue.phase: I
        expect: pass
      - {given: {<<: *cycled, load.damage_with_other_hub: 0.101}, expect: review}
      - {given: {<<: *cycled, load.max_range: 23 ksi}, expect: review}
      - {given: {<<: *cycled, flange.is_hub_confirmed: true}, expect: not_applicable}
      - {given: {<<: *cycled, load.pressure_varies: false}, expect: not_applicable}
notes:
  - when: flange.is_modelled
    text: >
      The flange model is of two like weld-neck flanges with through studs, whose faces touch. It is elastic, and is
      solved at both ends of the preload range. It does not hold for 6B, swivel, studded or blind flanges.
  - when: flange.is_modelled
    text: >
      To stay on the safe side of 3D results,
      the flange model's membrane stress is multiplied by {flange_membrane_factor}, its surface stress by {flange_surface_factor}, its
      ranges by {flange_range_factor} and its opening load by {flange_opening_factor}.
  - when: flange.is_modelled
    rests_on: Flange
    text: The model of the flange was compared with 3D finite elements, and with no measurement.
  - when: not flange.is_hub_confirmed if flange.is_modelled else false
    rests_on: Flange
    text: The small diameter and the length of the hub are unconfirmed; hold them against the drawing.
  - kind: not_checked
    when: flange.is_modelled
    text: >
      The ring gasket, which the flange model leaves out. A ring that carries a tenth of the preload adds 10 to 13 % to
      the stress ranges.
