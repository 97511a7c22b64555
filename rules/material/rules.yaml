format: 1
kind: rules
parameters:
  vickers_of_rockwell:
    title: Vickers hardness of steel, by Rockwell C hardness
    symbol: HV
    value: {20: 238, 22: 248, 25: 266, 30: 302, 32: 318, 35: 345, 39: 382, 44: 434, 50: 513, 55: 595, 60: 697, 68: 940}
    source: &recalled {document: astm-e140, provenance: unconfirmed}
  softest_tabled_rockwell: {title: Lowest Rockwell C hardness in the table, symbol: HRC_min, value: 20, source: *recalled}
  hardest_tabled_rockwell: {title: Highest Rockwell C hardness in the table, symbol: HRC_max, value: 68, source: *recalled}
  strength_per_vickers:
    title: Tensile strength of steel for each unit of HV
    symbol: k_HV
    value: 3.2 MPa
    source: &conversion {document: boltcheck, provenance: unconfirmed, note: "A rule of thumb for steel, recalled."}
  strength_per_brinell: {title: Tensile strength of steel for each unit of HBW, symbol: k_HBW, value: 3.38 MPa, source: *conversion}
  hardness_conversion_allowance:
    title: Allowance for the scatter of a conversion from hardness to strength
    symbol: k_H
    value: 1.05
    source: &ours {document: boltcheck, provenance: project}
values:
  material.is_low_alloy:
    title: The bolt is of low-alloy steel
    negative: The bolt is not known to be of low-alloy steel
    formula: given(bolt.family) and bolt.family == "low_alloy_steel"
  material.is_other_alloy:
    title: The bolt is not of low-alloy steel
    negative: The bolt is or may be of low-alloy steel
    formula: given(bolt.family) and bolt.family != "low_alloy_steel"
  material.on_steel_curve:
    title: Fatigue is assessed on a curve for low-alloy steel
    negative: No curve for low-alloy steel is used
    formula: fatigue.uses_tested_curves or (fatigue.uses_other_curve and curve.low_alloy_steel_only)
  # A spec may lower a grade's strengths, but the bolt that is bought is no softer for that.
  material.rated_yield:
    title: Minimum yield strength as bought
    symbol: σ_y,rated
    formula: max(bolt.smys, grade.smys) if given(grade.smys) else bolt.smys
    tests:
      - {given: {bolt.smys: 90 ksi, grade.smys: 105 ksi}, expect: 105 ksi}
      - {given: {bolt.smys: 90 ksi}, expect: 90 ksi}
  material.rated_tensile:
    title: Tensile strength that the grade needs
    symbol: σ_u,rated
    formula: max(bolt.tensile_strength, grade.tensile_strength) if given(grade.tensile_strength) else bolt.tensile_strength
    tests:
      - {given: {bolt.tensile_strength: 110 ksi, grade.tensile_strength: 125 ksi}, expect: 125 ksi}
      - {given: {bolt.tensile_strength: 110 ksi}, expect: 110 ksi}
  material.reachable_tensile:
    title: Highest tensile strength that steel of this hardness reaches
    symbol: σ_u,most
    formula: hardness_conversion_allowance * material.strength_by_hardness
    tests: [{given: {bolt.hardness: 32, bolt.hardness_scale: HRC}, expect: 1068.48 MPa}]
  material.strength_by_hardness:
    title: Tensile strength that the highest hardness gives
    symbol: σ_u,H
    formula: >
      strength_per_brinell * bolt.hardness if bolt.hardness_scale == "HBW"
      else strength_per_vickers * bolt.hardness if bolt.hardness_scale == "HV"
      else strength_per_vickers
      * interpolate(vickers_of_rockwell, min(max(bolt.hardness, softest_tabled_rockwell), hardest_tabled_rockwell))
    tests:
      - {given: {bolt.hardness: 300, bolt.hardness_scale: HBW}, expect: 1014 MPa}
      - {given: {bolt.hardness: 300, bolt.hardness_scale: HV}, expect: 960 MPa}
      - {given: {bolt.hardness: 31, bolt.hardness_scale: HRC}, expect: 992 MPa}
rules:
  - id: material.family
    title: The bolt is of the steel that the tables and curves are for
    source: {<<: *ours, note: Every threshold and curve that boltcheck ships is for low-alloy steel.}
    applies: scc.in_seawater or sour or material.on_steel_curve
    require: material.is_low_alloy
    otherwise: review
    remedy: >
      If it is a low-alloy steel, add `family: low_alloy_steel` under `bolt`. For any other alloy, have its resistance to
      cracking and fatigue accepted by a waiver; in air, a curve file from its own tests will do.
    tests:
      - {given: {environment: seawater_cp, bolt.family: low_alloy_steel}, expect: pass}
      - {given: {environment: seawater_cp, bolt.family: nickel_alloy}, expect: review}
      - {given: {environment: seawater}, expect: review}
      - {given: {environment: air, sour: true, bolt.family: duplex_steel}, expect: review}
      - {given: {environment: air, load.is_cyclic: true, bolt.family: other}, expect: review}
      - given: &curve {environment: air, load.is_cyclic: true, bolt.family: other, fatigue.curve: pnae, curve.low_alloy_steel_only: true}
        expect: review
      - {given: {<<: *curve, fatigue.curve: file own.yaml, curve.low_alloy_steel_only: false}, expect: not_applicable}
      - {given: {environment: air, load.is_cyclic: false, bolt.family: other}, expect: not_applicable}
  - id: material.hardness
    title: Steel of the stated hardness can have this strength
    source: *ours
    applies: given(bolt.stated_hardness) and not material.is_other_alloy
    require: material.rated_tensile <= material.reachable_tensile
    otherwise: review
    remedy: >
      Steel of {bolt.stated_hardness} reaches about {material.reachable_tensile} at most. Set bolt.max_hardness to the
      purchase limit or the certificate's value, or name the softer grade that is bought.
    tests:
      - given: &stated {bolt.stated_hardness: 32 HRC, bolt.hardness: 32, bolt.hardness_scale: HRC, bolt.tensile_strength: 1068.48 MPa}
        expect: pass
      - {given: {<<: *stated, bolt.tensile_strength: 1069 MPa}, expect: review}
      - {given: {<<: *stated, grade.tensile_strength: 1220 MPa}, expect: review}
      - {given: {<<: *stated, bolt.hardness: 318, bolt.hardness_scale: HV}, expect: pass}
      - {given: {<<: *stated, bolt.hardness: 317, bolt.hardness_scale: HV}, expect: review}
      - {given: {<<: *stated, bolt.hardness: 302, bolt.hardness_scale: HBW}, expect: pass}
      - {given: {<<: *stated, bolt.hardness: 301, bolt.hardness_scale: HBW}, expect: review}
      - {given: {<<: *stated, bolt.hardness: 18, bolt.tensile_strength: 690 MPa}, expect: pass}
      - {given: {<<: *stated, bolt.hardness: 53, bolt.tensile_strength: 1800 MPa}, expect: pass}
      - {given: {<<: *stated, bolt.family: nickel_alloy}, expect: not_applicable}
      - {given: {bolt.hardness: 32}, expect: not_applicable}
  - id: material.size
    title: The grade is made in this size
    source: {<<: *ours, note: The sizes are those of the grade catalogue.}
    applies: given(grade.largest_diameter)
    require: bolt.diameter <= grade.largest_diameter
    otherwise: review
    remedy: >
      Set bolt.grade to a grade that is made in this size ({grade.made_in_size}), or to the steel that the stated
      strengths belong to, such as 34CrNiMo6.
    tests:
      - {given: {grade.largest_diameter: 2.5 in, bolt.diameter: 63.5 mm}, expect: pass}
      - {given: {grade.largest_diameter: 2.5 in, bolt.diameter: 3 in}, expect: review}
      - {given: {bolt.diameter: 3 in}, expect: not_applicable}
notes:
  - when: grade.family_is_assumed
    text: The pack that lists the grade {bolt.grade} states no `family`, so it is taken to be a low-alloy steel.
