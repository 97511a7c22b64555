# The engaged length at which the bolt breaks before either thread strips: FED-STD-H28 for unified threads, and
# Alexander's method, as in step R11 of VDI 2230, for metric ones. It is not for bought nuts, which have a proof load.
format: 1
kind: rules
applies_to: [bolted, vdi_2230]
parameters:
  engagement.steel_shear_ratio:
    title: Shear strength of steel over its tensile strength
    symbol: k_τ
    value: 0.6
    source: {document: boltcheck, provenance: secondary, note: "As in ISO/TR 16224, and the lowest ratio of VDI 2230 for a bolt."}
  engagement.class_shear_ratios:
    title: Shear strength over tensile strength, by property class
    symbol: k_τ,class
    value: {ISO 898-1 8.8: 0.65, ISO 898-1 10.9: 0.62, ISO 898-1 12.9: 0.6}
    source: {document: vdi-2230, clause: R12, provenance: secondary}
  engagement.overstrength:
    title: Highest tensile strength of a bolt over its least
    symbol: k_Rm
    value: 1.2
    source: &r11 {document: vdi-2230, clause: R11, provenance: secondary}
  engagement.idle_pitches: {title: Pitches at the ends that carry no load, symbol: n_P, value: 2, source: *r11}
  engagement.thinnest_wall: {title: Least width of the tapped part in diameters, symbol: x_min, value: 1.4, source: *r11}
  engagement.solid_wall: {title: Width in diameters from which the tapped part does not dilate, symbol: x_solid, value: 1.9, source: *r11}
  engagement.covered_classes:
    title: Thread classes that are no looser than those worked out
    value: [2A, 3A, 6g, 6h, 4g, 4h, 4g6g, 5g6g, 4h6h, 5h6h, 5h4h, 3h4h]
    source: &ours {document: boltcheck, provenance: project}
values:
  bolt.class_shear_ratio:
    title: Shear strength over tensile strength for this class
    symbol: k_τ,S
    formula: lookup(engagement.class_shear_ratios, bolt.grade)
    tests: [{given: {bolt.grade: "10.9"}, expect: 0.62}]
  bolt.shear_strength:
    title: Shear strength of the bolt
    symbol: τ_B,S
    formula: (bolt.class_shear_ratio if given(bolt.class_shear_ratio) else engagement.steel_shear_ratio) * bolt.tensile_strength
    tests:
      - {given: {bolt.grade: "8.8", bolt.tensile_strength: 830 MPa}, expect: 540 MPa}
      - {given: {bolt.grade: L7, bolt.tensile_strength: 125 ksi}, expect: 75 ksi}
  # A spec may lower a grade's strength, but the bolt that is bought pulls on the thread no less for that.
  engagement.bolt_strength:
    title: Tensile strength of the bolt as bought
    symbol: R_m,S
    formula: max(bolt.tensile_strength, grade.tensile_strength) if given(grade.tensile_strength) else bolt.tensile_strength
    tests: [{given: {bolt.tensile_strength: 100 ksi, grade.tensile_strength: 125 ksi}, expect: 125 ksi}]
  engagement.wall_ratio:
    title: Width of the tapped part in diameters
    symbol: x
    formula: tapped_hole.outer_diameter / bolt.diameter
    tests: [{given: {tapped_hole.outer_diameter: 50 mm, bolt.diameter: 27 mm}, expect: 1.852}]
  engagement.dilation_factor:
    title: Factor for dilation of the tapped part
    symbol: C_1
    formula: >
      3.8 * engagement.wall_ratio - engagement.wall_ratio ** 2 - 2.61
      if given(tapped_hole.outer_diameter) and engagement.wall_ratio < engagement.solid_wall else 1
    source: *r11
    tests:
      - {given: {tapped_hole.outer_diameter: 15 mm, bolt.diameter: 10 mm}, expect: 0.84}
      - {given: {}, expect: 1}

  engagement.like_length:
    title: Length for threads of like strength
    symbol: L_13
    formula: 4 * engagement.tensile_area / (pi * bolt.pitch_diameter)
    source: {document: fed-std-h28, clause: "Table II.B.2, formula 13", provenance: primary}
    tests:
      - given: &stud {bolt.is_metric: false, bolt.diameter: 2 in, bolt.pitch: 1/8 in, bolt.tensile_strength: 125 ksi, tapped_hole.tensile_strength: 70 ksi}
        expect: 1.838 in
  engagement.bolt_thread_length:
    title: Length at which the bolt's thread holds
    symbol: L_14
    formula: 2 * engagement.tensile_area / engagement.bolt_shear_area
    source: {document: fed-std-h28, clause: "Table II.B.2, formula 14", provenance: primary}
    tests: [{given: *stud, expect: 1.591 in}]
  engagement.hole_thread_length:
    title: Length at which the hole's thread holds
    symbol: L_16
    formula: >
      2 * engagement.tensile_area * engagement.bolt_strength
      / (engagement.hole_shear_area * min(engagement.hole_strength, 2 * engagement.hole_shear_strength))
    source:
      document: fed-std-h28
      clause: Table II.B.2, formula 16
      provenance: primary
      note: Its factor 2 takes half the tensile strength in shear. Using a lower shear strength is ours.
    tests:
      - {given: *stud, expect: 2.123 in}
      - {given: {<<: *stud, tapped_hole.tensile_strength: 95 ksi}, expect: 1.564 in}
      - {given: {<<: *stud, tapped_hole.shear_strength: 17.5 ksi}, expect: 4.246 in}

  engagement.strength_ratio:
    title: Strength of the hole's thread over the bolt's
    symbol: R_s
    formula: engagement.hole_strength * 0.875 * bolt.diameter / (engagement.bolt_strength * 0.75 * engagement.basic_minor)
    source: *r11
    tests: [{given: *stud, expect: 0.7007}]
  engagement.held_ratio:
    title: Strength ratio within the range of the bending factors
    symbol: R
    formula: min(max(engagement.strength_ratio, 0.4), 2.2)
    source: *ours
    tests: [{given: {engagement.strength_ratio: 0.2}, expect: 0.4}, {given: {engagement.strength_ratio: 3}, expect: 2.2}]
  engagement.bolt_bending_factor:
    title: Factor for bending of the bolt's thread
    symbol: C_2
    formula: >
      5.594 - 13.682 * engagement.held_ratio + 14.107 * engagement.held_ratio ** 2 - 6.057 * engagement.held_ratio ** 3
      + 0.9353 * engagement.held_ratio ** 4 if engagement.held_ratio > 1 else 0.897
    source: *r11
    tests: [{given: {engagement.strength_ratio: 1.528}, expect: 1.115}, {given: {engagement.strength_ratio: 0.7}, expect: 0.897}]
  engagement.hole_bending_factor:
    title: Factor for bending of the hole's thread
    symbol: C_3
    formula: >
      0.728 + 1.769 * engagement.held_ratio - 2.896 * engagement.held_ratio ** 2 + 1.296 * engagement.held_ratio ** 3
      if engagement.held_ratio < 1 else 0.897
    source: *r11
    tests: [{given: *stud, expect: 0.9915}, {given: {engagement.strength_ratio: 1.5}, expect: 0.897}]
  engagement.stripping_load:
    title: Stripping force for each unit of length
    symbol: q
    formula: >
      engagement.dilation_factor * min(engagement.bolt_bending_factor * bolt.shear_strength * engagement.bolt_shear_area,
      engagement.hole_bending_factor * engagement.hole_shear_strength * engagement.hole_shear_area)
    source: {<<: *r11, note: Taking the weaker thread by its force is ours.}
    tests: [{given: *stud, expect: 194.1 kip/in}]
  engagement.effective_length:
    title: Least effective length of engagement
    symbol: m_eff
    formula: engagement.overstrength * engagement.bolt_strength * engagement.breaking_area / engagement.stripping_load
    source: *r11
    tests: [{given: *stud, expect: 2.141 in}, {given: {<<: *stud, tapped_hole.tensile_strength: 95 ksi}, expect: 1.774 in}]

  engagement.required_length:
    title: Required engaged length
    symbol: m_ges,min
    formula: >
      engagement.effective_length + engagement.idle_pitches * bolt.pitch if bolt.is_metric
      else max(engagement.like_length, engagement.bolt_thread_length, engagement.hole_thread_length) / engagement.dilation_factor
    source: {<<: *ours, note: "FED-STD-H28 draws no sharp border between its three cases, so the longest is required."}
    tests:
      - {given: *stud, expect: 2.123 in}
      - {given: {<<: *stud, tapped_hole.outer_diameter: 3 in}, expect: 2.527 in}
      - {given: {bolt.is_metric: true, bolt.pitch: 1.75 mm, engagement.effective_length: 9.6 mm}, expect: 13.1 mm}
rules:
  - id: thread.wall
    family: engagement
    title: The wall round the tapped hole is thick enough for the method
    source: *r11
    applies: given(tapped_hole.outer_diameter)
    require: engagement.wall_ratio >= engagement.thinnest_wall
    otherwise: review
    remedy: Make the part round the hole at least {engagement.thinnest_wall} bolt diameters wide, or prove its thread by test.
    tests:
      - {given: {tapped_hole.outer_diameter: 14 mm, bolt.diameter: 10 mm}, expect: pass}
      - {given: {tapped_hole.outer_diameter: 13.9 mm, bolt.diameter: 10 mm}, expect: review}
      - {given: {}, expect: not_applicable}
  - id: thread.engagement
    family: engagement
    title: The bolt breaks before a thread strips
    source:
      document: boltcheck
      provenance: secondary
      note: FED-STD-H28/2B, Table II.B.2, for unified threads. Step R11 of VDI 2230 for metric threads.
    applies: given(tapped_hole.engagement)
    needs: thread.wall
    require: tapped_hole.engagement >= engagement.required_length
    doubt:
      - when: >
          given(bolt.thread_class) and bolt.thread_class not in engagement.covered_classes
          and not (given(tapped_hole.limits.bolt_major) and given(tapped_hole.limits.bolt_pitch))
        because: The bolt's thread class may be looser than the 2A or 6g that was worked out.
        remedy: Give bolt_major and bolt_pitch under tapped_hole.limits.
      - when: >
          given(bolt.coating) and bolt.coating == "hot_dip_galvanized" and not given(tapped_hole.oversize)
          and not (given(tapped_hole.limits.hole_minor) and given(tapped_hole.limits.hole_pitch))
        because: A hot-dip galvanized bolt needs an oversize hole or an undersize thread, and either strips sooner.
        remedy: Give tapped_hole.oversize, or 0 mm for it and the bolt's own limits under tapped_hole.limits.
    remedy: Engage more of the thread, or use a stronger tapped part or a weaker bolt.
    replaces_note: stripping
    tests:
      - {given: &long {<<: *stud, tapped_hole.engagement: 2.125 in}, expect: pass}
      - {given: {<<: *stud, tapped_hole.engagement: 2.12 in}, expect: fail}
      - {given: {<<: *long, bolt.thread_class: 1A}, expect: review}
      - {given: {<<: *long, bolt.coating: hot_dip_galvanized}, expect: review}
      - {given: {<<: *long, bolt.coating: hot_dip_galvanized, tapped_hole.oversize: 0.02 in}, expect: fail}
      - {given: {<<: *long, thread.wall: review}, expect: incomplete}
      - {given: {bolt.is_metric: false, bolt.diameter: 2 in, bolt.pitch: 1/8 in, tapped_hole.engagement: 3 in}, expect: incomplete}
      - {given: {}, expect: not_applicable}
notes:
  - when: given(tapped_hole.engagement) and not given(tapped_hole.outer_diameter)
    text: The tapped part is solid, at least {engagement.solid_wall} bolt diameters wide round the hole.
  - when: given(tapped_hole.engagement) and not given(tapped_hole.thread_class)
    text: The tapped hole is of class 2B or 6H, and a bolt whose thread names no class is of class 2A or 6g.
