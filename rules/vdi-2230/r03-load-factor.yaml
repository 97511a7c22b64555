# R3: the share of the axial load that reaches the bolt.
format: 1
kind: rules
applies_to: vdi_2230
values:
  plate.shape:
    title: Resilience of the plate times its modulus
    symbol: δE_i
    formula: plate.resilience * plate.modulus
    tests: [{given: {plate.resilience: 1e-6 mm/N, plate.modulus: 200 GPa}, expect: 0.2 /mm}]
  vdi.plate_modulus:
    title: Modulus of one material that gives as the plates do
    symbol: E_P
    formula: sum(plate.shape for plate in plates) / vdi.plate_resilience
    source: &ours {document: boltcheck, provenance: project}
    tests:
      - given: {plates: [{plate.resilience: 1e-6 mm/N, plate.modulus: 200 GPa}, {plate.resilience: 2e-6 mm/N, plate.modulus: 100 GPa}]}
        expect: 133.33 GPa
  vdi.cone_second_moment:
    title: Second moment of area of a cone
    symbol: I_V
    formula: >
      0.147 * (vdi.cone_end - vdi.cone_start) * vdi.cone_start ** 3 * vdi.cone_end ** 3 / (vdi.cone_end ** 3 - vdi.cone_start ** 3)
      + eccentricity.bolt ** 2 * pi * vdi.cone_end ** 2 / 4
    source: &r3 {document: vdi-2230, clause: R3, provenance: secondary}
    tests:
      - given: &b4 {
          plate.thickness: 45 mm, plate.modulus: 205 GPa, joint.cone_diameter: 12.3 mm, joint.hole_diameter: 9 mm,
          joint.outer_diameter: 18.61 mm, eccentricity.load: 9.6 mm, eccentricity.bolt: 0.5 mm,
          eccentricity.face_second_moment: 3600 mm^4, vdi.bolt_resilience: 8.62e-6 mm/N}
        expect: 2492.4 mm^4
        tolerance: 0.002
  vdi.body_second_moment:
    title: Second moment of area of the compressed body
    symbol: I_Bers
    formula: >
      vdi.grip / (2 * vdi.cone_length / (vdi.cone_kind * vdi.cone_second_moment) + vdi.sleeve_length / eccentricity.sleeve_second_moment)
      if vdi.cone_end > vdi.cone_start else eccentricity.sleeve_second_moment
    source: *r3
    tests: [{given: *b4, expect: 3157.8 mm^4}, {given: {<<: *b4, joint.outer_diameter: 12 mm}, expect: 3600 mm^4}]
  vdi.net_second_moment:
    title: Second moment of area of that body less the hole
    symbol: Ī_Bers
    formula: vdi.body_second_moment - pi * joint.hole_diameter ** 4 / 64
    tests: [{given: *b4, expect: 2837.8 mm^4}]
  vdi.clamped_resilience:
    title: Resilience of the plates under the offset bolt
    symbol: δ*_P
    formula: vdi.plate_resilience + eccentricity.bolt ** 2 * vdi.grip / (vdi.plate_modulus * vdi.body_second_moment)
    source: *r3
    tests: [{given: *b4, expect: 1.368e-6 mm/N, tolerance: 0.002}]
  vdi.loaded_resilience:
    title: Resilience of the plates under the offset load
    symbol: δ**_P
    formula: vdi.plate_resilience + eccentricity.load * eccentricity.bolt * vdi.grip / (vdi.plate_modulus * vdi.body_second_moment)
    source: *r3
    tests: [{given: *b4, expect: 1.685e-6 mm/N, tolerance: 0.002}]
  vdi.head_load_factor:
    title: Load factor for a load that enters under the head
    symbol: Φ_K
    formula: >
      ((vdi.loaded_resilience if vdi.is_eccentric else vdi.plate_resilience) + vdi.mate_resilience if vdi.is_tapped
      else vdi.loaded_resilience if vdi.is_eccentric else vdi.plate_resilience)
      / (vdi.bolt_resilience + (vdi.clamped_resilience if vdi.is_eccentric else vdi.plate_resilience))
    source: *r3
    tests:
      - given: {tapped_hole.engagement: 18 mm, vdi.plate_resilience: 0.363e-6 mm/N, vdi.mate_resilience: 0.171e-6 mm/N, vdi.bolt_resilience: 2.95e-6 mm/N}
        expect: 0.161
        tolerance: 0.002
  # A small n is unsafe for the bolt and a large one for the clamp load, so without it each gets its own.
  vdi.load_factor:
    title: Load factor
    symbol: Φ
    formula: joint.load_introduction * vdi.head_load_factor if given(joint.load_introduction) else vdi.head_load_factor
    source: *r3
    tests:
      - {given: {<<: *b4, joint.load_introduction: 0.58}, expect: 0.098, tolerance: 0.005}
      - {given: {vdi.head_load_factor: 0.2}, expect: 0.2}
  vdi.clamp_load_factor:
    title: Load factor for the clamp load
    symbol: Φ_P
    formula: vdi.load_factor if given(joint.load_introduction) else min(vdi.load_factor, 0)
    source: *ours
    tests:
      - {given: {vdi.head_load_factor: 0.2, joint.load_introduction: 0.5}, expect: 0.1}
      - {given: {vdi.head_load_factor: 0.2}, expect: 0}
  vdi.bolt_load:
    title: Greatest additional bolt load
    symbol: F_SA
    formula: max(vdi.load_factor * vdi.axial_max, vdi.load_factor * loads.axial.min, 0)
    tests:
      - {given: {vdi.load_factor: 0.098, loads.axial.max: 5000 N}, expect: 490 N}
      - {given: {vdi.load_factor: 0.1, loads.axial.max: -1 kN, loads.axial.min: -2 kN}, expect: 0 N}
  vdi.plate_relief:
    title: Greatest relief of the plates
    symbol: F_PA
    formula: max((1 - vdi.clamp_load_factor) * vdi.axial_max, (1 - vdi.clamp_load_factor) * loads.axial.min, 0)
    tests:
      - {given: {vdi.clamp_load_factor: 0.098, loads.axial.max: 5000 N}, expect: 4510 N}
      - {given: {vdi.clamp_load_factor: 0.1, loads.axial.max: -1 kN, loads.axial.min: -2 kN}, expect: 0 N}
notes:
  - when: given(loads.axial.max) and not given(joint.load_introduction)
    text: No load introduction factor is given, so the bolt is checked with n = 1 and the clamp load with n = 0. Both are the safe side.
