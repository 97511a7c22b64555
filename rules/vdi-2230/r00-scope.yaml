# R0: the sections of the bolt, the grip and the contact face, and whether the method holds for them.
format: 1
kind: rules
applies_to: vdi_2230
families:
  tightening: R1 Tightening factor
  clamp_load: R2 Required clamp load
  resilience: R3 Resilience and load factor
  losses: R4 Embedding and temperature
  preload: R5 to R7 Preload
  working_stress: R8 Working stress
  alternating_stress: R9 Fatigue
  surface_pressure: R10 Pressure
  engagement: R11 Engagement
  material: R11 Nut
  slip: R12 Slip, shear
  torque: R13 Tightening torque
tables:
  vdi.stainless_classes:
    title: Strengths of stainless bolts
    keys: {grade: text}
    columns: {yield_strength: &strength {type: stress, unit: MPa}, tensile_strength: *strength}
    rows: [
      [A1-50, 210, 500], [A2-50, 210, 500], [A3-50, 210, 500], [A4-50, 210, 500], [A5-50, 210, 500],
      [A1-70, 450, 700], [A2-70, 450, 700], [A3-70, 450, 700], [A4-70, 450, 700], [A5-70, 450, 700],
      [A1-80, 600, 800], [A2-80, 600, 800], [A3-80, 600, 800], [A4-80, 600, 800], [A5-80, 600, 800]]
    source: {document: boltcheck, provenance: unconfirmed, note: Recalled from ISO 3506-1. They only cap what a spec states.}
parameters:
  vdi.least_steel_modulus:
    title: Least modulus of a steel at room temperature
    symbol: E_min
    value: 180 GPa
    source: {document: boltcheck, provenance: project}
  vdi.largest_size: {title: Largest size that the method covers, symbol: d_max, value: 39 mm, source: &r0 {document: vdi-2230, clause: R0, provenance: secondary}}
  vdi.weakest_class: {title: Tensile strength of class 8.8, symbol: "R_m,8.8", value: 800 MPa, source: *r0}
  vdi.strongest_class: {title: Tensile strength of class 12.9, symbol: "R_m,12.9", value: 1220 MPa, source: *r0}
  vdi.weakest_stainless: {title: Tensile strength of stainless class 70, symbol: "R_m,70", value: 700 MPa, source: *r0}
  vdi.strongest_stainless: {title: Tensile strength of stainless class 80, symbol: "R_m,80", value: 800 MPa, source: *r0}
  vdi.tapped_face_ratio:
    title: Widest eccentric face of a tapped joint, in bearing diameters
    symbol: k_G
    value: 1.5
    source: {<<: *r0, note: The lower end of 1.5 to 2.}
values:
  vdi.exceeds_stainless_class:
    title: The stated strengths are above those of the stainless class
    negative: The stated strengths are within those of the stainless class
    formula: >
      bolt.smys > row(vdi.stainless_classes, bolt.grade).yield_strength
      or bolt.tensile_strength > row(vdi.stainless_classes, bolt.grade).tensile_strength
  vdi.is_tapped:
    title: The bolt is screwed into a tapped hole
    negative: The bolt goes through to a nut
    formula: given(tapped_hole.engagement)
  vdi.is_eccentric:
    title: The joint is eccentric
    negative: The joint is concentric
    formula: given(eccentricity.load)
  bolt.pitch_diameter:
    title: Pitch diameter
    symbol: d_2
    formula: bolt.diameter - 0.649519 * bolt.pitch
    tests: [{given: &m12 {bolt.is_metric: true, bolt.diameter: 12 mm, bolt.pitch: 1.75 mm}, expect: 10.863 mm}]
  vdi.minor_diameter:
    title: Minor diameter
    symbol: d_3
    formula: bolt.diameter - (1.226869 if bolt.is_metric else 1.299038) * bolt.pitch
    tests:
      - {given: *m12, expect: 9.853 mm}
      - {given: &inch {bolt.is_metric: false, bolt.diameter: 1 in, bolt.pitch: 1/8 in}, expect: 0.8376 in}
  vdi.stress_diameter:
    title: Diameter of the stress area
    symbol: d_S
    formula: (bolt.pitch_diameter + vdi.minor_diameter) / 2
    tests: [{given: *m12, expect: 10.358 mm}]
  vdi.has_shanks:
    title: Shanks are listed
    negative: No shank is listed
    formula: any(given(shank.length) for shank in shanks)
  vdi.least_diameter:
    title: Diameter of the least section
    symbol: d_0
    formula: min(vdi.stress_diameter, min(shank.diameter for shank in shanks)) if vdi.has_shanks else vdi.stress_diameter
    tests:
      - {given: *m12, expect: 10.358 mm}
      - given: &b3 {bolt.is_metric: true, bolt.diameter: 27 mm, bolt.pitch: 2 mm, bolt.bore: 16 mm, shank.length: 16 mm, shank.diameter: 24 mm}
        expect: 24 mm
  vdi.thinnest_diameter:
    title: Thinnest diameter of the bolt
    formula: min(vdi.minor_diameter, vdi.least_diameter)
    tests: [{given: *m12, expect: 9.853 mm}, {given: *b3, expect: 24 mm}]
  vdi.nominal_area:
    title: Nominal section
    symbol: A_N
    formula: pi * (bolt.diameter ** 2 - bolt.bore ** 2) / 4
    tests: [{given: *m12, expect: 113.1 mm^2}]
  vdi.minor_area:
    title: Section at the minor diameter
    symbol: A_d3
    formula: pi * (vdi.minor_diameter ** 2 - bolt.bore ** 2) / 4
    tests: [{given: *m12, expect: 76.25 mm^2}]
  engagement.tensile_area:
    title: Stress area
    symbol: A_S
    formula: pi * (vdi.stress_diameter ** 2 - bolt.bore ** 2) / 4
    tests: [{given: *m12, expect: 84.3 mm^2}, {given: *inch, expect: 0.606 in^2}]
  engagement.breaking_area:
    title: Least section
    symbol: A_0
    formula: pi * (vdi.least_diameter ** 2 - bolt.bore ** 2) / 4
    tests: [{given: *b3, expect: 251.3 mm^2}]
  vdi.grip:
    title: Clamp length
    symbol: l_K
    formula: sum(plate.thickness for plate in plates)
    tests: [{given: &two {plates: [{plate.thickness: 20 mm}, {plate.thickness: 25 mm}]}, expect: 45 mm}]
  plate.head_depth:
    title: Depth of the plate below the head
    symbol: z_K
    formula: sum_before(plate.thickness)
    tests: [{given: *two, expect: 20 mm}]
  plate.nut_depth:
    title: Depth of the plate below the far end of the grip
    symbol: z_Mu
    formula: vdi.grip - (plate.head_depth + plate.thickness) if plate.head_depth + plate.thickness < vdi.grip else 0
    tests: [{given: {vdi.grip: 45 mm, plate.thickness: 20 mm}, expect: 25 mm}, {given: *two, expect: 0 mm}]
  vdi.edge:
    title: Distance to the edge on the side of the load
    symbol: u
    formula: eccentricity.edge if given(eccentricity.edge) else eccentricity.face_width / 2
    tests: [{given: &b4 {eccentricity.face_width: 12 mm, eccentricity.face_length: 25 mm, joint.hole_diameter: 9 mm}, expect: 6 mm}]
  vdi.width_from_edge:
    title: Width of a symmetric contact face
    formula: 2 * eccentricity.edge
    tests: [{given: {eccentricity.edge: 6 mm}, expect: 12 mm}]
  vdi.rectangle_area:
    title: Area of a rectangular contact face
    formula: eccentricity.face_length * eccentricity.face_width - pi * joint.hole_diameter ** 2 / 4
    tests: [{given: *b4, expect: 236.4 mm^2}]
  vdi.rectangle_second_moment:
    title: Second moment of area of a rectangular contact face
    formula: eccentricity.face_length * eccentricity.face_width ** 3 / 12
    tests: [{given: *b4, expect: 3600 mm^4}]
  vdi.contact_area:
    title: Area of the contact face
    formula: eccentricity.contact_area if vdi.is_eccentric else pi * (joint.outer_diameter ** 2 - joint.hole_diameter ** 2) / 4
    tests: [{given: {joint.outer_diameter: 30 mm, joint.hole_diameter: 10 mm}, expect: 628.3 mm^2}]
  vdi.widest_face:
    title: Widest face for which the eccentric formulas hold
    symbol: G
    # One listed plate stands for two, of which the thinner is half the grip at most.
    formula: >
      vdi.tapped_face_ratio * vdi.cone_start if vdi.is_tapped
      else vdi.cone_start + min(vdi.grip / 2, min(plate.thickness for plate in plates if not given(plate.washer_diameter)))
    source: *r0
    tests:
      - {given: {<<: *two, vdi.cone_start: 12.3 mm}, expect: 32.3 mm}
      - {given: {tapped_hole.engagement: 25 mm, vdi.cone_start: 30 mm}, expect: 45 mm}
  vdi.is_loaded:
    title: The spec gives a load
    negative: The spec gives no load
    formula: >
      given(loads.axial.max) or loads.transverse > 0 or loads.torque > 0 or loads.bending_moment > 0
      or loads.pressure > 0 or loads.clamp > 0
rules:
  - id: vdi.loads
    family: applicability
    title: The joint's loads are given
    source: &ours {document: boltcheck, provenance: project}
    require: vdi.is_loaded
    otherwise: incomplete
    doubt:
      when: loads.pressure > 0 and not given(loads.axial.max)
      because: A pressure is to be sealed, but no axial load is given for its thrust.
      remedy: Give this bolt's share of the thrust as loads.axial.max, or 0 N if there is none.
    remedy: Give the axial or the transverse load on one bolt under `loads`.
    tests:
      - {given: {loads.axial.max: 1 kN}, expect: pass}
      - {given: {loads.transverse: 1 kN}, expect: pass}
      - {given: {loads.pressure: 1 MPa}, expect: review}
      - {given: {}, expect: incomplete}
  - id: vdi.bolt_material
    family: applicability
    title: The bolt is of a steel that the method covers
    source: *r0
    require: >
      false if not given(bolt.family)
      else vdi.weakest_stainless <= bolt.tensile_strength <= vdi.strongest_stainless if bolt.family == "stainless_steel"
      else bolt.family == "low_alloy_steel" and (given(grade.smys) or vdi.weakest_class <= bolt.tensile_strength <= vdi.strongest_class)
    otherwise: review
    doubt:
      - when: given(vdi.exceeds_stainless_class) and vdi.exceeds_stainless_class
        because: The stated strengths are above those of the stainless class that the grade names.
        remedy: Give the least strengths of that class, or name the class that the bolt has.
      - when: given(bolt.modulus) and bolt.modulus < vdi.least_steel_modulus
        because: The stated modulus is too low for a steel, and a softer bolt takes less of the load.
        remedy: Correct bolt.modulus, or leave it out.
    remedy: >
      The method is for steel of class 8.8 to 12.9, and stainless steel of class 70 or 80. Name the grade, or give
      bolt.family; for any other bolt, have the method accepted by a waiver.
    tests:
      - {given: {bolt.family: low_alloy_steel, bolt.tensile_strength: 800 MPa}, expect: pass}
      - {given: {bolt.family: low_alloy_steel, bolt.tensile_strength: 100 ksi, grade.smys: 80 ksi}, expect: pass}
      - {given: {bolt.family: low_alloy_steel, bolt.tensile_strength: 400 MPa}, expect: review}
      - {given: {bolt.family: low_alloy_steel, bolt.tensile_strength: 1400 MPa}, expect: review}
      - {given: {bolt.family: stainless_steel, bolt.tensile_strength: 700 MPa}, expect: pass}
      - {given: {bolt.family: stainless_steel, bolt.tensile_strength: 500 MPa}, expect: review}
      - {given: {bolt.family: stainless_steel, bolt.tensile_strength: 800 MPa, vdi.exceeds_stainless_class: true}, expect: review}
      - {given: {bolt.family: low_alloy_steel, bolt.tensile_strength: 800 MPa, bolt.modulus: 179 GPa}, expect: review}
      - {given: {bolt.family: other, bolt.tensile_strength: 900 MPa}, expect: review}
      - {given: {bolt.tensile_strength: 900 MPa}, expect: review}
  - id: vdi.environment
    family: applicability
    title: The joint works in air
    source: *ours
    require: environment == "air"
    otherwise: review
    remedy: >
      The method covers neither corrosion nor hydrogen cracking. Check the bolt for both, as a spec of the kind
      `bolted` does for seawater, and have the result accepted by a waiver.
    tests: [{given: {}, expect: pass}, {given: {environment: seawater_cp}, expect: review}]
  - id: vdi.face_width
    family: applicability
    title: The eccentric contact face is narrow enough for the method
    source: *r0
    applies: vdi.is_eccentric
    require: eccentricity.face_width <= vdi.widest_face
    otherwise: review
    remedy: Relieve the contact face so that it is narrower, or analyse the joint by finite elements.
    tests:
      - {given: {eccentricity.load: 5 mm, eccentricity.face_width: 32 mm, vdi.widest_face: 32 mm}, expect: pass}
      - {given: {eccentricity.load: 5 mm, eccentricity.face_width: 33 mm, vdi.widest_face: 32 mm}, expect: review}
      - {given: {}, expect: not_applicable}
notes:
  - rests_on: The standard
    text: >
      The text of VDI 2230 itself was not at hand. Its formulas and limits are taken from others who quote it, or
      recalled, so none of them is marked primary. They are held against its published examples.
  - rests_on: The standard
    when: not bolt.is_metric or bolt.diameter > vdi.largest_size or (given(grade.smys) and not given(bolt.class_shear_ratio))
    text: Inch threads, grades other than ISO classes and sizes above M39 are boltcheck's extension of VDI 2230.
  - when: not vdi.is_eccentric
    text: The load and the bolt lie on the axis of the contact face. A load beside the bolt prises the joint, and must be given as an eccentricity.
  - kind: not_checked
    text: >
      How the loads are shared among several bolts; the strength of the plates; a joint that has partly opened;
      self-loosening, creep, corrosion and impact.
