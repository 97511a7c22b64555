# R8: tension and the remaining torsion in the bolt under load.
format: 1
kind: rules
applies_to: vdi_2230
parameters:
  vdi.torsion_remaining:
    title: Share of the tightening torsion that remains in service
    symbol: k_τ,B
    value: 0.5
    source: &r8 {document: vdi-2230, clause: R8, provenance: secondary}
  vdi.least_yield_safety: {title: Least safety against yield, symbol: "S_F,min", value: 1, source: *r8}
values:
  vdi.working_load:
    title: Highest bolt load
    symbol: F_S,max
    formula: vdi.highest_preload + vdi.bolt_load + vdi.thermal_gain
    source: *r8
    tests:
      - given: &b1 {
          bolt.is_metric: true, bolt.diameter: 12 mm, bolt.pitch: 1.75 mm, bolt.smys: 940 MPa, tightening.method: torque,
          friction.thread_min: 0.1, vdi.load_factor: 0.056, loads.axial.max: 24900 N}
        expect: 66194 N
      - {given: {<<: *b1, vdi.thermal_gain: 10 kN}, expect: 76194 N}
  vdi.tensile_stress:
    title: Highest tensile stress
    symbol: σ_z,max
    formula: vdi.working_load / engagement.breaking_area
    tests: [{given: *b1, expect: 785.2 MPa, tolerance: 0.002}]
  vdi.torsion_modulus:
    title: Section modulus in torsion
    symbol: W_P
    formula: pi * (vdi.least_diameter ** 4 - bolt.bore ** 4) / (16 * vdi.least_diameter)
    tests: [{given: *b1, expect: 218 mm^3, tolerance: 0.002}]
  vdi.torsional_stress:
    title: Torsional stress from tightening
    symbol: τ_max
    formula: vdi.highest_preload * vdi.thread_lever / vdi.torsion_modulus
    tests: [{given: *b1, expect: 269.3 MPa, tolerance: 0.006}]
  vdi.working_stress:
    title: Equivalent working stress
    symbol: σ_red,B
    formula: sqrt(vdi.tensile_stress ** 2 + 3 * (vdi.torsion_remaining * vdi.torsional_stress) ** 2)
    source: *r8
    tests: [{given: *b1, expect: 819 MPa, tolerance: 0.002}]
  vdi.service_yield:
    title: Yield strength in service
    symbol: R_p0.2,B
    formula: bolt.hot_yield_strength if vdi.has_temperature and service_temperature.max > room_temperature else bolt.smys
    tests:
      - {given: {bolt.grade: "10.9", bolt.smys: 940 MPa, service_temperature.max: 100 °C}, expect: 875 MPa}
      - {given: {bolt.grade: "10.9", bolt.smys: 940 MPa, service_temperature.max: 40 °C}, expect: 940 MPa}
  vdi.yield_safety:
    title: Safety against yield
    symbol: S_F
    formula: vdi.service_yield / vdi.working_stress
    tests: [{given: *b1, expect: 1.15, tolerance: 0.005}]
rules:
  - id: vdi.elastic_tightening
    family: working_stress
    title: The bolt is not tightened past its yield point
    source: *r8
    require: not vdi.is_past_yield
    otherwise: review
    remedy: >
      The working stress of such a bolt is not checked. Show that the preload it loses by yielding again under load
      still leaves the clamp load, and have that accepted by a waiver.
    tests: [{given: {tightening.method: torque}, expect: pass}, {given: {tightening.method: yield_control}, expect: review}]
  - id: vdi.working_stress
    family: working_stress
    title: The bolt does not yield in service
    source: *r8
    applies: not vdi.is_past_yield
    require: vdi.yield_safety >= vdi.least_yield_safety
    doubt:
      - when: joint.gasket
        because: A gasket carries the clamp load, so more of the load may reach the bolt than was worked out.
        remedy: Check the joint by a standard for gasketed flanges, and have the result accepted by a waiver.
      - when: loads.bending_moment > 0
        because: The bending moment counts against opening only. Its steady and alternating stress in the bolt is not worked out.
        remedy: If it comes and goes with the axial load, leave it out and add M_B / F_A to eccentricity.load.
    remedy: Use a larger or a stronger bolt, or tighten it less if the joint allows that.
    tests:
      - {given: *b1, expect: pass}
      - {given: {<<: *b1, vdi.thermal_gain: 12 kN}, expect: fail}
      - {given: {<<: *b1, joint.gasket: true}, expect: review}
      - {given: {<<: *b1, loads.bending_moment: 1 N·m}, expect: review}
      - {given: {<<: *b1, vdi.thermal_gain: 0 N, service_temperature.max: 100 °C}, expect: incomplete}
      - {given: {tightening.method: yield_control}, expect: not_applicable}
