# R3: how far the plates give. The compressed body is a cone from each bearing face, and a sleeve where the cone is cut off.
format: 1
kind: rules
applies_to: vdi_2230
values:
  vdi.cone_kind:
    title: Joint coefficient
    symbol: w
    source: {document: vdi-2230, clause: R3, provenance: secondary, note: "It is 1 for two cones, and 2 for the one cone of a tapped hole."}
    formula: 2 if vdi.is_tapped and not (given(joint.cone) and joint.cone == "through") else 1
    tests:
      - {given: {tapped_hole.engagement: 18 mm}, expect: 2}
      - {given: {tapped_hole.engagement: 18 mm, joint.cone: through}, expect: 1}
  vdi.cone_start:
    title: Diameter at which the cone starts
    symbol: d_W
    formula: >
      joint.cone_diameter if given(joint.cone_diameter)
      else bolt.bearing_diameter if vdi.is_tapped else (bolt.bearing_diameter + nut.bearing_diameter) / 2
    tests: [{given: {bolt.bearing_diameter: 12.3 mm, nut.bearing_diameter: 11.6 mm}, expect: 11.95 mm}]
  vdi.cone_slope:
    title: Slope of the cone
    symbol: tan φ
    formula: >
      0.362 + 0.032 * ln(vdi.grip / (2 * vdi.cone_start)) + 0.153 * ln(joint.body_diameter / vdi.cone_start) if vdi.cone_kind == 1
      else 0.348 + 0.013 * ln(vdi.grip / vdi.cone_start) + 0.193 * ln(joint.body_diameter / vdi.cone_start)
    source: &r3 {document: vdi-2230, clause: R3, provenance: secondary}
    tests:
      - given: &b1 {plate.thickness: 42 mm, plate.modulus: 205 GPa, joint.cone_diameter: 21.11 mm, joint.hole_diameter: 13.5 mm, joint.outer_diameter: 80 mm}
        expect: 0.566
      - given: &b3 {
          plate.thickness: 16 mm, plate.modulus: 210 GPa, bolt.bearing_diameter: 36 mm, joint.hole_diameter: 29 mm,
          joint.outer_diameter: 48 mm, joint.body_diameter: 72 mm, tapped_hole.engagement: 18.5 mm}
        expect: 0.4712
  vdi.limiting_diameter:
    title: Diameter of the whole cone
    symbol: D_A,Gr
    formula: vdi.cone_start + vdi.cone_kind * vdi.grip * vdi.cone_slope
    source: *r3
    tests: [{given: *b1, expect: 44.9 mm}, {given: *b3, expect: 51.08 mm}]
  vdi.cone_end:
    title: Largest diameter of the compressed body
    symbol: D
    formula: min(joint.outer_diameter, vdi.limiting_diameter)
    tests: [{given: *b1, expect: 44.9 mm}, {given: *b3, expect: 48 mm}]
  vdi.cone_length:
    title: Length of a cone
    symbol: l_V
    formula: max(vdi.cone_end - vdi.cone_start, 0) / (2 * vdi.cone_slope)
    tests:
      - given: &b4 {plate.thickness: 45 mm, plate.modulus: 205 GPa, joint.cone_diameter: 12.3 mm, joint.hole_diameter: 9 mm, joint.outer_diameter: 18.61 mm}
        expect: 7.09 mm
  vdi.sleeve_length:
    title: Length of the sleeve
    symbol: l_H
    formula: vdi.grip - 2 * vdi.cone_length / vdi.cone_kind if joint.outer_diameter < vdi.limiting_diameter else 0
    tests: [{given: *b4, expect: 30.82 mm}, {given: *b1, expect: 0 mm}]

  # Each plate holds a piece of the head's cone, a piece of the nut's, and a piece of the sleeve; any may be empty.
  plate.head_cone_from:
    title: Diameter at which the head's cone enters the plate
    symbol: D_K1
    formula: vdi.cone_start + 2 * vdi.cone_slope * min(plate.head_depth, vdi.cone_length)
    tests:
      - given: &cone {vdi.cone_start: 20 mm, vdi.cone_slope: 0.5, vdi.cone_length: 10 mm, plate.head_depth: 4 mm, plate.nut_depth: 7 mm, plate.thickness: 19 mm}
        expect: 24 mm
  plate.head_cone_to:
    title: Diameter at which the head's cone leaves the plate
    symbol: D_K2
    formula: vdi.cone_start + 2 * vdi.cone_slope * min(plate.head_depth + plate.thickness, vdi.cone_length)
    tests: [{given: *cone, expect: 30 mm}]
  plate.nut_cone_from:
    title: Diameter at which the nut's cone enters the plate
    symbol: D_Mu1
    same_as: plate.head_cone_from
    with: {plate.head_depth: plate.nut_depth}
    tests: [{given: *cone, expect: 27 mm}]
  plate.nut_cone_to:
    title: Diameter at which the nut's cone leaves the plate
    symbol: D_Mu2
    same_as: plate.head_cone_to
    with: {plate.head_depth: plate.nut_depth}
    tests: [{given: *cone, expect: 30 mm}]
  plate.head_cone_resilience:
    title: Resilience of the head's cone in the plate
    symbol: δ_V,K
    formula: >
      ln((plate.head_cone_from + joint.hole_diameter) * (plate.head_cone_to - joint.hole_diameter)
      / ((plate.head_cone_from - joint.hole_diameter) * (plate.head_cone_to + joint.hole_diameter)))
      / (plate.modulus * pi * joint.hole_diameter * vdi.cone_slope) if plate.head_cone_to > plate.head_cone_from else 0
    source: *r3
    tests: [{name: half of the published whole, given: *b1, expect: 0.1815e-6 mm/N, tolerance: 0.002}]
  plate.nut_cone_resilience:
    title: Resilience of the nut's cone in the plate
    symbol: δ_V,Mu
    same_as: plate.head_cone_resilience
    with: {plate.head_cone_from: plate.nut_cone_from, plate.head_cone_to: plate.nut_cone_to}
    tests: [{given: *b1, expect: 0.1815e-6 mm/N, tolerance: 0.002}]
  plate.sleeve_length:
    title: Length of the sleeve in the plate
    symbol: l_H,i
    formula: >
      max(min(plate.head_depth + plate.thickness, vdi.cone_length + vdi.sleeve_length) - max(plate.head_depth, vdi.cone_length), 0)
      if vdi.sleeve_length > 0 else 0
    tests: [{given: {<<: *cone, vdi.sleeve_length: 10 mm}, expect: 10 mm}, {given: *b4, expect: 30.82 mm}]
  plate.sleeve_resilience:
    title: Resilience of the sleeve in the plate
    symbol: δ_H
    formula: 4 * plate.sleeve_length / (plate.modulus * pi * (vdi.cone_end ** 2 - joint.hole_diameter ** 2)) if plate.sleeve_length > 0 else 0
    source: *r3
    tests:
      - given: {plate.thickness: 40 mm, plate.modulus: 205 GPa, joint.cone_diameter: 17 mm, joint.hole_diameter: 13 mm, joint.outer_diameter: 16 mm}
        expect: 2.8556e-6 mm/N
  plate.resilience:
    title: Resilience of the plate
    symbol: δ_P,i
    formula: >
      plate.head_cone_resilience + plate.sleeve_resilience + plate.nut_cone_resilience if vdi.cone_kind == 1
      else plate.head_cone_resilience + plate.sleeve_resilience
    tests: [{given: *b3, expect: 0.1055e-6 mm/N}, {given: *b4, expect: 1.351e-6 mm/N, tolerance: 0.002}]
  vdi.plate_resilience:
    title: Resilience of the plates
    symbol: δ_P
    formula: sum(plate.resilience for plate in plates)
    source: *r3
    tests:
      - name: a soft half has twice the resilience
        given:
          joint.cone_diameter: 21.11 mm
          joint.hole_diameter: 13.5 mm
          joint.outer_diameter: 80 mm
          plates:
            - {plate.thickness: 5 mm, plate.modulus: 205 GPa}
            - {plate.thickness: 16 mm, plate.modulus: 205 GPa}
            - {plate.thickness: 21 mm, plate.modulus: 102.5 GPa}
        expect: 0.545e-6 mm/N
rules:
  - id: vdi.washer
    family: applicability
    title: The washer is wide enough to hold the pressure cone
    source: {document: boltcheck, provenance: project, note: A washer is taken to spread the load as a plate does.}
    for_each: plate
    applies: given(plate.washer_diameter)
    require: plate.washer_diameter >= min(vdi.cone_start + 2 * vdi.cone_slope * plate.thickness, vdi.cone_end)
    otherwise: review
    remedy: This part is a sleeve, and softer than was worked out. Use a wider one, or give its diameter as joint.outer_diameter.
    tests:
      - {given: &washer {vdi.cone_start: 20 mm, vdi.cone_slope: 0.5, vdi.cone_end: 40 mm, plate.thickness: 3 mm, plate.washer_diameter: 23 mm}, expect: pass}
      - {given: {<<: *washer, plate.thickness: 15 mm}, expect: review}
      - {given: {}, expect: not_applicable}
