# R2: the clamp load that the joint needs so as not to slip, leak or open.
format: 1
kind: rules
applies_to: vdi_2230
parameters:
  vdi.default_interface_friction:
    title: Friction between the plates when none is given
    symbol: μ_T,0
    value: 0.1
    source: {document: boltcheck, provenance: project, note: The least for dry steel on steel.}
values:
  vdi.axial_max:
    title: Highest axial load
    symbol: F_A,max
    formula: loads.axial.max if given(loads.axial.max) else 0 * N
    tests: [{given: {loads.axial.max: 5 kN}, expect: 5 kN}, {given: {}, expect: 0 N}]
  vdi.is_sheared:
    title: A transverse load or a torque acts
    negative: No transverse load or torque acts
    formula: loads.transverse > 0 or loads.torque > 0
  vdi.interface_friction:
    title: Friction between the plates
    symbol: μ_T
    formula: friction.interface if given(friction.interface) else vdi.default_interface_friction
    tests: [{given: {}, expect: 0.1}]
  vdi.slip_clamp:
    title: Clamp load against slip
    symbol: F_KQ
    formula: >
      0 if not vdi.is_sheared
      else (loads.transverse + loads.torque / joint.friction_radius) / (joint.slip_planes * vdi.interface_friction) if loads.torque > 0
      else loads.transverse / (joint.slip_planes * vdi.interface_friction)
    source: &r2 {document: vdi-2230, clause: R2, provenance: secondary}
    tests:
      - {given: {loads.transverse: 2440 N, friction.interface: 0.15}, expect: 16267 N}
      - {given: {loads.torque: 110 N·m, joint.friction_radius: 19.5 mm}, expect: 56400 N}
      - {given: {loads.transverse: 1 kN, loads.torque: 20 N·m, joint.friction_radius: 10 mm, joint.slip_planes: 2}, expect: 15 kN}
  vdi.sealing_clamp:
    title: Clamp load for sealing
    symbol: F_KP
    formula: joint.sealing_area * loads.pressure if loads.pressure > 0 else 0
    source: *r2
    tests: [{given: {joint.sealing_area: 843 mm^2, loads.pressure: 20 MPa}, expect: 16860 N}]

  # Either edge can open: the far one if the load lies inside the bolt, or if it pushes.
  vdi.far_edge:
    title: Position of the far edge
    symbol: v
    formula: vdi.edge - eccentricity.face_width
    tests:
      - given: &b4 {
          eccentricity.load: 9.6 mm, eccentricity.bolt: 0.5 mm, eccentricity.edge: 6 mm, loads.axial.max: 5000 N,
          eccentricity.contact_area: 208.4 mm^2, eccentricity.face_second_moment: 3600 mm^4}
        expect: -6 mm
  vdi.near_resistance:
    title: Resistance of the near edge to opening
    symbol: I_u
    formula: eccentricity.face_second_moment + eccentricity.bolt * vdi.edge * eccentricity.contact_area
    tests: [{given: *b4, expect: 4225.2 mm^4}]
  vdi.far_resistance:
    title: Resistance of the far edge to opening
    symbol: I_v
    formula: eccentricity.face_second_moment + eccentricity.bolt * vdi.far_edge * eccentricity.contact_area
    tests: [{given: *b4, expect: 2974.8 mm^4}]
  vdi.prising_arm:
    title: Distance from the bolt to the load
    symbol: e_A
    formula: eccentricity.load - eccentricity.bolt
    tests: [{given: *b4, expect: 9.1 mm}]
  vdi.near_moment:
    title: Moment that opens the near edge
    symbol: M_u
    formula: max(vdi.axial_max * vdi.prising_arm, loads.axial.min * vdi.prising_arm) + loads.bending_moment
    tests: [{given: {<<: *b4, loads.bending_moment: 10 N·m}, expect: 55.5 N·m}]
  vdi.far_moment:
    title: Moment that opens the far edge, if negative
    symbol: M_v
    formula: min(vdi.axial_max * vdi.prising_arm, loads.axial.min * vdi.prising_arm) - loads.bending_moment
    tests: [{given: {<<: *b4, loads.axial.min: -1 kN, loads.bending_moment: 10 N·m}, expect: -19.1 N·m}]
  vdi.opening_clamp:
    title: Clamp load against opening
    symbol: F_KA
    formula: >
      max(vdi.near_moment * vdi.edge * eccentricity.contact_area / vdi.near_resistance,
      vdi.far_moment * vdi.far_edge * eccentricity.contact_area / vdi.far_resistance, 0) if vdi.is_eccentric else 0
    source: {<<: *r2, note: "The term for a bending moment is recalled, and the check of the far edge is ours."}
    tests:
      - {given: *b4, expect: 13465 N}
      - {name: 5000 N × 0.5 mm × 6 mm × 208.4 mm² / 2974.8 mm⁴, given: {<<: *b4, eccentricity.load: 0 mm}, expect: 1050.8 N}
      - {given: {}, expect: 0 N}
  vdi.closing_clamp:
    title: Clamp load that keeps the joint closed and tight
    symbol: F_KZ
    formula: max(vdi.sealing_clamp + vdi.opening_clamp, loads.clamp)
    tests:
      - {given: {vdi.sealing_clamp: 1 kN, vdi.opening_clamp: 2 kN}, expect: 3 kN}
      - {given: {loads.clamp: 1 kN}, expect: 1 kN}
  vdi.required_clamp:
    title: Required clamp load
    symbol: F_Kerf
    formula: max(vdi.slip_clamp, vdi.closing_clamp)
    source: *r2
    tests: [{given: {<<: *b4, loads.transverse: 2440 N, friction.interface: 0.15}, expect: 16267 N}, {given: *b4, expect: 13465 N}]
notes:
  - when: vdi.is_sheared and not given(friction.interface)
    text: No friction between the plates is given, so it is {vdi.default_interface_friction}. That is too high for oiled or PTFE-coated faces.
