format: 1
kind: rules
applies_to: rotary_shouldered
parameters:
  default_thread_angle:
    title: Thread angle when none is given
    symbol: α_0
    value: 60 deg
    source: &farr {document: api-rp-7g, provenance: secondary}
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
    tests:
      - {given: {joint.outer_radius: 20 mm, joint.inner_radius: 10 mm}, expect: 942.48 mm^2}
  rotary.inertia:
    title: Second moment of area of the tool joint
    symbol: I_TJ
    formula: pi * (joint.outer_radius ** 4 - joint.inner_radius ** 4) / 4
    source: {document: ferjani-2011, clause: Eq. 15, provenance: primary}
    tests:
      - {given: {joint.outer_radius: 20 mm, joint.inner_radius: 10 mm}, expect: 117810 mm^4}
  rotary.section_modulus:
    title: Section modulus of the tool joint
    symbol: Z_TJ
    formula: rotary.inertia / joint.outer_radius
    tests:
      - {given: {joint.outer_radius: 20 mm, joint.inner_radius: 10 mm}, expect: 5890.5 mm^3}
  rotary.usual_shoulder_radius:
    title: Mean radius of the shoulder when none is given
    symbol: R_s,0
    formula: connection.shoulder_radius if connection.is_named else (pin.outer_radius + joint.outer_radius) / 2
    source: &ours {document: boltcheck, provenance: project}
    tests:
      - {given: {pin.outer_radius: 15.8 mm, joint.outer_radius: 20 mm}, expect: 17.9 mm}
  rotary.friction_radius:
    title: Lever of the friction on the threads and the shoulder together
    symbol: R_f
    formula: joint.thread_radius / cos(joint.thread_angle / 2) + joint.shoulder_radius
    source: *farr
    tests:
      - {given: {joint.thread_radius: 86.603 mm, joint.shoulder_radius: 110 mm}, expect: 210 mm}
  rotary.lever:
    title: Torque for each unit of shoulder force, at the highest friction
    symbol: r_f
    formula: joint.lead / (2 * pi) + joint.friction * rotary.friction_radius
    source: *farr
    tests:
      - {given: {joint.lead: 6.2832 mm, joint.friction: 0.1, rotary.friction_radius: 200 mm}, expect: 21 mm}
  rotary.least_lever:
    title: Torque for each unit of shoulder force, at the least friction
    symbol: r_f,min
    same_as: rotary.lever
    with: {joint.friction: joint.least_friction}
    source: *farr
    tests:
      - {given: {joint.lead: 6.2832 mm, joint.least_friction: 0.05, rotary.friction_radius: 200 mm}, expect: 11 mm}
  rotary.shoulder_force:
    title: Shoulder force from make-up, at the highest friction
    symbol: Q_up
    formula: joint.make_up_torque / rotary.lever
    source:
      <<: *farr
      note: Farr's formula. Eq. 7 of Ferjani 2011 counts one rubbing surface, and gives 2.56 times this for its test joint.
    tests:
      - {given: {joint.make_up_torque: 21 kNm, rotary.lever: 21 mm}, expect: 1000 kN}
  rotary.greatest_shoulder_force:
    title: Shoulder force from make-up, at the least friction
    symbol: Q_up,max
    same_as: rotary.shoulder_force
    with: {rotary.lever: rotary.least_lever}
    source: *farr
    tests:
      - {given: {joint.make_up_torque: 22 kNm, rotary.least_lever: 11 mm}, expect: 2000 kN}
  rotary.make_up_spread:
    title: Greatest shoulder force over the least
    symbol: k_Q
    formula: rotary.greatest_shoulder_force / rotary.shoulder_force
    tests:
      - {given: {rotary.greatest_shoulder_force: 700 kN, rotary.shoulder_force: 500 kN}, expect: 1.4}
  rotary.opening_stress:
    title: Nominal stress at which the shoulder opens, by Eq. 4
    symbol: Σ_up
    formula: pin.make_up_stress
    source: {document: ferjani-2011, clause: Eq. 8, provenance: primary}
    tests:
      - {given: {rotary.shoulder_force: 300 kN, pin.area: 1000 mm^2}, expect: 300 MPa}
  rotary.least_opening_stress:
    title: Least nominal stress at which the shoulder may open
    symbol: Σ_open
    formula: rotary.shoulder_force / max(pin.area, rotary.area - pin.area)
    source:
      <<: *ours
      note: >
        The smaller of Eq. 4 of Ferjani 2011 and the tension Q / (1 − S_pin / S_TJ), at which the shoulder opens if the
        pin and the box share the load by their areas.
    tests:
      - {given: {rotary.shoulder_force: 300 kN, pin.area: 1000 mm^2, rotary.area: 1500 mm^2}, expect: 300 MPa}
      - {given: {rotary.shoulder_force: 300 kN, pin.area: 1000 mm^2, rotary.area: 2500 mm^2}, expect: 200 MPa}
  pin.area:
    title: Area at the pin's thread
    symbol: S_pin
    same_as: rotary.area
    with: {joint.outer_radius: pin.outer_radius, joint.inner_radius: pin.inner_radius}
    source: {document: ferjani-2011, clause: Eq. 9, provenance: primary}
    tests:
      - {given: {pin.outer_radius: 15 mm, pin.inner_radius: 10 mm}, expect: 392.70 mm^2}
  pin.inertia:
    title: Second moment of area at the pin's thread
    symbol: I_pin
    same_as: rotary.inertia
    with: {joint.outer_radius: pin.outer_radius, joint.inner_radius: pin.inner_radius}
    source: {document: ferjani-2011, clause: Eq. 20, provenance: primary}
    tests:
      - {given: {pin.outer_radius: 15 mm, pin.inner_radius: 10 mm}, expect: 31907 mm^4}
  pin.area_ratio:
    title: Area of the tool joint over the pin's
    symbol: ρ_pin
    formula: rotary.area / pin.area
    tests:
      - {given: {rotary.area: 900 mm^2, pin.area: 400 mm^2}, expect: 2.25}
  pin.make_up_stress:
    title: Shoulder force over the pin's area
    symbol: Σ_Q,pin
    formula: rotary.shoulder_force / pin.area
    tests:
      - {given: {rotary.shoulder_force: 300 kN, pin.area: 400 mm^2}, expect: 750 MPa}
  pin.bending_factor:
    title: Bending factor of the pin
    symbol: Γ_pin
    formula: >
      pin.kt_bending / pin.kt_tension * pin.outer_radius * rotary.inertia / (joint.outer_radius * pin.inertia)
    source: {document: ferjani-2011, clause: Eq. 22, provenance: primary}
    tests:
      # 4/5 × 15/20 × 4
      - given:
          pin.kt_bending: 4
          pin.kt_tension: 5
          pin.outer_radius: 15 mm
          joint.outer_radius: 20 mm
          pin.inertia: 30000 mm^4
          rotary.inertia: 120000 mm^4
        expect: 2.4
  box.area:
    title: Area at the box's thread
    symbol: S_box
    same_as: rotary.area
    with: {joint.outer_radius: box.outer_radius, joint.inner_radius: box.inner_radius}
    source: {document: ferjani-2011, clause: Eq. 9, provenance: primary}
    tests:
      - {given: {box.outer_radius: 15 mm, box.inner_radius: 10 mm}, expect: 392.70 mm^2}
  box.inertia:
    title: Second moment of area at the box's thread
    symbol: I_box
    same_as: rotary.inertia
    with: {joint.outer_radius: box.outer_radius, joint.inner_radius: box.inner_radius}
    source: {document: ferjani-2011, clause: Eq. 20, provenance: primary}
    tests:
      - {given: {box.outer_radius: 15 mm, box.inner_radius: 10 mm}, expect: 31907 mm^4}
  box.area_ratio:
    title: Area of the tool joint over the box's
    symbol: ρ_box
    same_as: pin.area_ratio
    with: {pin.area: box.area}
    tests:
      - {given: {rotary.area: 900 mm^2, box.area: 400 mm^2}, expect: 2.25}
  box.make_up_stress:
    title: Shoulder force over the box's area
    symbol: Σ_Q,box
    same_as: pin.make_up_stress
    with: {pin.area: box.area}
    tests:
      - {given: {rotary.shoulder_force: 300 kN, box.area: 400 mm^2}, expect: 750 MPa}
  box.bending_factor:
    title: Bending factor of the box
    symbol: Γ_box
    same_as: pin.bending_factor
    with:
      pin.kt_bending: box.kt_bending
      pin.kt_tension: box.kt_tension
      pin.outer_radius: box.outer_radius
      pin.inertia: box.inertia
    source: {document: ferjani-2011, clause: Eq. 22, provenance: primary}
    tests:
      # 4/5 × 15/20 × 4
      - given:
          box.kt_bending: 4
          box.kt_tension: 5
          box.outer_radius: 15 mm
          joint.outer_radius: 20 mm
          box.inertia: 30000 mm^4
          rotary.inertia: 120000 mm^4
        expect: 2.4
  load.low_stress:
    title: Lowest nominal stress from tension
    symbol: Σ_o,min
    formula: load.low_tension / rotary.area
    source: {document: ferjani-2011, clause: Eq. 5, provenance: primary}
    tests:
      - {given: {load.low_tension: 90 kN, rotary.area: 900 mm^2}, expect: 100 MPa}
  load.high_stress:
    title: Highest nominal stress from tension
    symbol: Σ_o,max
    same_as: load.low_stress
    with: {load.low_tension: load.high_tension}
    source: {document: ferjani-2011, clause: Eq. 5, provenance: primary}
    tests:
      - {given: {load.high_tension: 180 kN, rotary.area: 900 mm^2}, expect: 200 MPa}
  load.bending_stress:
    title: Nominal stress from bending
    symbol: Σ_o*
    formula: load.moment / rotary.section_modulus
    source: {document: ferjani-2011, clause: Eq. 14, provenance: primary}
    tests:
      - {given: {load.moment: 600 Nm, joint.outer_radius: 20 mm, rotary.inertia: 120000 mm^4}, expect: 100 MPa}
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
      note: >
        The closed form has been held against 14 specimens of one small joint, with guessed radii and with their lives
        in view. A friction of 0.08 in place of 0.1 makes it unsafe for one of them.
    require: not rotary.uses_closed_form
    otherwise: review
    remedy: Use the closed form to rank designs only. To verify one, give a stress_cycle from an elastoplastic FE analysis.
    tests:
      - {given: {load.is_closed_form: false}, expect: pass}
      - {given: {load.is_closed_form: true}, expect: review}
  - id: rotary.shoulder
    family: stress
    title: The shoulder stays closed
    source: {document: ferjani-2011, clause: Eq. 4, provenance: project, note: With Farr's make-up force and a second bound on opening.}
    applies: load.is_closed_form
    for_each: load
    require: load.high_stress + load.bending_stress <= rotary.least_opening_stress
    remedy: Raise joint.make_up_torque, or lower the load.
    tests:
      - given: &shut
          load.is_closed_form: true
          rotary.shoulder_force: 300 kN
          rotary.area: 1500 mm^2
          pin.area: 1000 mm^2
          load.high_stress: 200 MPa
          load.bending_stress: 100 MPa
        expect: pass
      - {given: {<<: *shut, load.bending_stress: 101 MPa}, expect: fail}
      - {name: a heavy box unloads the shoulder sooner than Eq. 4 says, given: {<<: *shut, rotary.area: 2100 mm^2}, expect: fail}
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
  - id: rotary.section_yield
    family: stress
    title: The section under the thread stays elastic
    source: {<<: *ours, note: "Neuber's rule holds only while yielding is confined to the root, and would hide an excess of torque."}
    applies: load.is_closed_form
    for_each: load
    require: load.section_stress <= material.yield_strength
    otherwise: review
    remedy: Lower joint.make_up_torque, or the load.
    tests:
      - {given: {load.is_closed_form: true, material.yield_strength: 835 MPa, load.section_stress: 835 MPa}, expect: pass}
      - {given: {load.is_closed_form: true, material.yield_strength: 835 MPa, load.section_stress: 836 MPa}, expect: review}
  - id: rotary.steady_tension
    family: applicability
    title: A bending load states the tension that acts with it
    source: {<<: *ours, note: Tension raises the mean stress at the root and helps to open the shoulder.}
    applies: load.is_closed_form
    for_each: load
    require: load.states_tension
    otherwise: review
    remedy: Give the load a `tension`, which may be 0 kN.
    tests:
      - {given: {load.is_closed_form: true, load.states_tension: true}, expect: pass}
      - {given: {load.is_closed_form: true, load.states_tension: false}, expect: review}
notes:
  - when: rotary.uses_closed_form
    text: >
      The closed form is elastic. Above yield, Neuber's rule with linear kinematic hardening is applied to the von Mises
      stress at the peak, in a groove that allows no hoop strain; the range is elastic. Tension and bending are
      superposed in their worst phase.
  - when: rotary.uses_closed_form and joint.least_friction < joint.friction
    text: Each check and each load takes the end of the friction's range that is worse for it.
  - kind: not_checked
    when: any(not load.is_closed_form for load in loads)
    text: Opening of the shoulder and elastic shakedown, for loads from FE; the FE analysis must show both.
