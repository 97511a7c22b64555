# R12: the clamp load that remains, and the safety against slip and shear.
format: 1
kind: rules
applies_to: vdi_2230
parameters:
  vdi.static_slip_safety:
    title: Least safety against slip under a static load
    symbol: S_G,static
    value: 1.2
    source: &r12 {document: vdi-2230, clause: R12, provenance: secondary}
  vdi.alternating_slip_safety: {title: Least safety against slip under an alternating load, symbol: "S_G,alt", value: 1.8, source: *r12}
  vdi.least_shear_safety:
    title: Least safety against shear
    symbol: S_A,min
    value: 1.1
    source: {document: vdi-2230, clause: R12, provenance: unconfirmed}
values:
  vdi.service_preload:
    title: Lowest preload after all losses
    symbol: F_V,min
    formula: vdi.lowest_preload - vdi.embedding_loss - vdi.thermal_loss
    tests:
      - given: &b4 {vdi.lowest_preload: 23889 N, vdi.embedding_loss: 1103 N, vdi.plate_relief: 4510 N, loads.transverse: 2440 N, friction.interface: 0.15}
        expect: 22786 N
      - {given: {<<: *b4, vdi.thermal_loss: 786 N}, expect: 22000 N}
  vdi.residual_clamp:
    title: Least residual clamp load
    symbol: F_KR,min
    formula: vdi.service_preload - vdi.plate_relief
    source: *r12
    tests: [{given: *b4, expect: 18276 N}]
  vdi.slip_safety:
    title: Safety against slip
    symbol: S_G
    formula: vdi.residual_clamp / vdi.slip_clamp
    tests: [{given: *b4, expect: 1.12, tolerance: 0.005}]
  vdi.least_slip_safety:
    title: Least safety against slip
    symbol: S_G,min
    formula: vdi.alternating_slip_safety if loads.transverse_alternates else vdi.static_slip_safety
    tests: [{given: {}, expect: 1.8}, {given: {loads.transverse_alternates: false}, expect: 1.2}]
  vdi.shear_stress:
    title: Shear stress if the joint slips
    symbol: τ_Q,max
    formula: 4 * loads.transverse / (pi * (bolt.shear_diameter ** 2 - bolt.bore ** 2))
    tests: [{given: &sheared {loads.transverse: 8400 N, bolt.shear_diameter: 16 mm, bolt.shear_strength: 620 MPa}, expect: 41.8 MPa}]
  vdi.shear_safety:
    title: Safety against shear
    symbol: S_A
    formula: bolt.shear_strength / vdi.shear_stress
    source: *r12
    tests: [{given: *sheared, expect: 14.84}]
  vdi.least_bolt_load:
    title: Lowest bolt load
    symbol: F_S,min
    formula: vdi.service_preload + min(vdi.load_factor * loads.axial.min, vdi.load_factor * vdi.axial_max, 0)
    source: &ours {document: boltcheck, provenance: project}
    tests: [{given: &pushed {vdi.service_preload: 20 kN, vdi.load_factor: 0.2, loads.axial.min: -60 kN}, expect: 8 kN}]
  vdi.listed_planes:
    title: Faces between the listed plates, washers apart
    symbol: q_max
    formula: sum(0 if given(plate.washer_diameter) else 1 for plate in plates) - (0 if vdi.is_tapped else 1)
    tests:
      - {given: {plates: [{plate.washer_diameter: 24 mm}, {}, {}, {}]}, expect: 2}
      - {given: {tapped_hole.engagement: 18 mm}, expect: 1}
rules:
  - id: vdi.stays_tight
    family: slip
    title: A pushing load does not slacken the bolt
    source: *ours
    applies: loads.axial.min < 0
    require: vdi.least_bolt_load > 0
    otherwise: review
    remedy: Check the sign and the unit of loads.axial. If they are right, raise the lowest preload or stiffen the plates.
    tests:
      - {given: *pushed, expect: pass}
      - {given: {<<: *pushed, loads.axial.min: -101 kN}, expect: review}
      - {given: {}, expect: not_applicable}
  - id: vdi.residual_clamp
    family: slip
    title: The joint stays closed and tight
    source: *r12
    require: vdi.residual_clamp >= vdi.closing_clamp
    doubt: &gasket
      when: joint.gasket
      because: A gasket carries the clamp load, and the method is for metal faces in contact.
      remedy: Check the joint by a standard for gasketed flanges, and have the result accepted by a waiver.
    remedy: Raise the lowest preload, with a larger or a stronger bolt or a tightening method that scatters less.
    tests:
      - {given: {vdi.residual_clamp: 1 kN, loads.clamp: 1 kN}, expect: pass}
      - {given: {vdi.residual_clamp: 0.9 kN, loads.clamp: 1 kN}, expect: fail}
      - {given: {vdi.residual_clamp: -1 N}, expect: fail}
      - {given: {vdi.residual_clamp: 1 kN, joint.gasket: true}, expect: review}
  - id: vdi.slip
    family: slip
    title: The plates do not slip
    source: *r12
    applies: vdi.is_sheared
    require: vdi.least_slip_safety * vdi.slip_clamp <= vdi.residual_clamp
    doubt:
      - *gasket
      - when: joint.slip_planes > 1 and joint.slip_planes > vdi.listed_planes
        because: The spec counts more slip planes than there are faces between its plates.
        remedy: List every plate, or lower joint.slip_planes.
      - when: loads.torque > 0 and joint.friction_radius > joint.outer_diameter / 2
        because: The friction radius lies outside the contact face round this bolt.
        remedy: Correct joint.friction_radius. A torque on a circle of bolts is a transverse load on each, so give it as that.
    remedy: >
      Raise the lowest preload or the friction between the plates, or add bolts. For a load that does not alternate,
      give `transverse_alternates: false` under `loads`.
    tests:
      - {given: &slipping {loads.transverse: 1 kN, vdi.residual_clamp: 18 kN}, expect: pass}
      - {given: {<<: *slipping, vdi.residual_clamp: 17.9 kN}, expect: fail}
      - {given: {<<: *slipping, vdi.residual_clamp: 12 kN, loads.transverse_alternates: false}, expect: pass}
      - {given: {<<: *slipping, joint.gasket: true}, expect: review}
      - {given: {<<: *slipping, joint.slip_planes: 2, plates: [{}, {}, {}]}, expect: pass}
      - {given: {<<: *slipping, joint.slip_planes: 2, plates: [{}, {}]}, expect: review}
      - given: &twisted {loads.torque: 10 N·m, vdi.residual_clamp: 18 kN, joint.friction_radius: 18 mm, joint.outer_diameter: 36 mm}
        expect: pass
      - {given: {<<: *twisted, joint.friction_radius: 19 mm}, expect: review}
      - {given: {}, expect: not_applicable}
  - id: vdi.shear
    family: slip
    title: The bolt does not shear off if the plates slip
    source: *r12
    applies: loads.transverse > 0
    require: vdi.shear_safety >= vdi.least_shear_safety
    remedy: Use a larger bolt, or bring its shank into the shear plane and give bolt.shear_diameter.
    tests:
      - {given: *sheared, expect: pass}
      - {given: {<<: *sheared, loads.transverse: 114 kN}, expect: fail}
      - {given: {}, expect: not_applicable}
