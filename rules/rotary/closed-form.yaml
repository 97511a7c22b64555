format: 1
kind: rules
applies_to: rotary_shouldered
parameters:
  elastic_shakedown_ratio:
    title: Largest elastic range at the root, in yield strengths
    symbol: k_sd
    value: 2
    source: {document: boltcheck, provenance: project, note: With kinematic hardening a larger range yields in every cycle.}
values:
  rotary.area:
    title: Area of the tool joint
    symbol: S_TJ
    formula: pi * (joint.outer_radius ** 2 - joint.inner_radius ** 2)
    source: {document: ferjani-2011, clause: Eq. 6, provenance: primary}
  rotary.inertia:
    title: Second moment of area of the tool joint
    symbol: I_TJ
    formula: pi * (joint.outer_radius ** 4 - joint.inner_radius ** 4) / 4
    source: {document: ferjani-2011, clause: Eq. 15, provenance: primary}
  rotary.shoulder_force:
    title: Shoulder force from make-up
    symbol: Q_up
    formula: joint.make_up_torque / (joint.friction * joint.thread_radius)
    source: {document: ferjani-2011, clause: Eq. 7, provenance: primary}
  rotary.opening_stress:
    title: Nominal stress at which the shoulder opens
    symbol: Σ_up
    formula: rotary.shoulder_force / pin.area
    source: {document: ferjani-2011, clause: Eq. 8, provenance: primary}
  pin.area:
    title: Area at the pin's thread
    symbol: S_pin
    formula: pi * (pin.outer_radius ** 2 - pin.inner_radius ** 2)
    source: {document: ferjani-2011, clause: Eq. 9, provenance: primary}
  pin.inertia:
    title: Second moment of area at the pin's thread
    symbol: I_pin
    formula: pi * (pin.outer_radius ** 4 - pin.inner_radius ** 4) / 4
    source: {document: ferjani-2011, clause: Eq. 20, provenance: primary}
  pin.area_ratio:
    title: Area of the tool joint over the pin's
    symbol: ρ_pin
    formula: rotary.area / pin.area
  pin.make_up_stress:
    title: Shoulder force over the pin's area
    symbol: Σ_Q,pin
    formula: rotary.shoulder_force / pin.area
  pin.bending_factor:
    title: Bending factor of the pin
    symbol: Γ_pin
    formula: >
      pin.kt_bending / pin.kt_tension * pin.outer_radius * rotary.inertia / (joint.outer_radius * pin.inertia)
    source: {document: ferjani-2011, clause: Eq. 22, provenance: primary}
  box.area:
    title: Area at the box's thread
    symbol: S_box
    formula: pi * (box.outer_radius ** 2 - box.inner_radius ** 2)
    source: {document: ferjani-2011, clause: Eq. 9, provenance: primary}
  box.inertia:
    title: Second moment of area at the box's thread
    symbol: I_box
    formula: pi * (box.outer_radius ** 4 - box.inner_radius ** 4) / 4
    source: {document: ferjani-2011, clause: Eq. 20, provenance: primary}
  box.area_ratio:
    title: Area of the tool joint over the box's
    symbol: ρ_box
    formula: rotary.area / box.area
  box.make_up_stress:
    title: Shoulder force over the box's area
    symbol: Σ_Q,box
    formula: rotary.shoulder_force / box.area
  box.bending_factor:
    title: Bending factor of the box
    symbol: Γ_box
    formula: >
      box.kt_bending / box.kt_tension * box.outer_radius * rotary.inertia / (joint.outer_radius * box.inertia)
    source: {document: ferjani-2011, clause: Eq. 22, provenance: primary}
  load.low_stress:
    title: Lowest nominal stress from tension
    symbol: Σ_o,min
    formula: load.low_tension / rotary.area
    source: {document: ferjani-2011, clause: Eq. 5, provenance: primary}
  load.high_stress:
    title: Highest nominal stress from tension
    symbol: Σ_o,max
    formula: load.high_tension / rotary.area
    source: {document: ferjani-2011, clause: Eq. 5, provenance: primary}
  load.bending_stress:
    title: Nominal stress from bending
    symbol: Σ_o*
    formula: load.moment * joint.outer_radius / rotary.inertia
    source: {document: ferjani-2011, clause: Eq. 14, provenance: primary}
  rotary.uses_closed_form:
    title: A load's root stress is from the closed form
    negative: Every root stress is from FE
    formula: any(load.is_closed_form for load in loads)
rules:
  - id: rotary.model
    family: applicability
    title: The root stresses are from an FE analysis
    source:
      document: boltcheck
      provenance: project
      note: At low make-up torque the closed form predicts several times the life that the paper's specimens had.
    require: not rotary.uses_closed_form
    otherwise: review
    remedy: Use the closed form to rank designs only. To verify one, give a stress_cycle from an elastoplastic FE analysis.
    tests:
      - {given: {load.is_closed_form: false}, expect: pass}
      - {given: {load.is_closed_form: true}, expect: review}
  - id: rotary.shoulder
    family: stress
    title: The shoulder stays closed
    source: {document: ferjani-2011, clause: Eq. 4, provenance: primary}
    applies: load.is_closed_form
    for_each: load
    require: load.high_stress + load.bending_stress <= rotary.opening_stress
    remedy: Raise the make-up torque, or lower the load.
    tests:
      - given: &shut {load.is_closed_form: true, rotary.opening_stress: 300 MPa, load.high_stress: 200 MPa, load.bending_stress: 100 MPa}
        expect: pass
      - {given: {<<: *shut, load.bending_stress: 101 MPa}, expect: fail}
  - id: rotary.shakedown
    family: stress
    title: The root shakes down to an elastic cycle
    source: {document: ferjani-2011, clause: "3.1", provenance: project}
    applies: load.is_closed_form
    for_each: load
    require: load.elastic_range <= elastic_shakedown_ratio * material.yield_strength
    remedy: Lower the cyclic load. The Dang Van criterion does not hold for a root that yields in every cycle.
    tests:
      - {given: {load.is_closed_form: true, material.yield_strength: 835 MPa, load.elastic_range: 1670 MPa}, expect: pass}
      - {given: {load.is_closed_form: true, material.yield_strength: 835 MPa, load.elastic_range: 1671 MPa}, expect: fail}
notes:
  - when: rotary.uses_closed_form
    text: >
      The closed form is elastic. Above yield, Neuber's rule with linear kinematic hardening is applied to the peak and
      to the range, and the hoop stress is ν times the axial. Tension and bending are superposed in their worst phase.
  - kind: not_checked
    when: any(not load.is_closed_form for load in loads)
    text: Opening of the shoulder and elastic shakedown, for loads from FE; the FE analysis must show both.
