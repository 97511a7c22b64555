# R10: the pressure on each plate from the head and the nut. A soft plate under a washer or a thin hard plate is checked too.
format: 1
kind: rules
applies_to: vdi_2230
parameters:
  vdi.bearing_ratio:
    title: Limiting surface pressure of a wrought steel over its tensile strength
    symbol: k_p
    value: 1.1
    source: {document: boltcheck, provenance: project, note: The lowest ratio among the steels of Table A9 of VDI 2230.}
  vdi.load_spread:
    title: Growth of the bearing diameter for each unit of depth
    symbol: k_h
    value: 1.6
    source: {document: vdi-2230, clause: R10, provenance: unconfirmed}
  vdi.yield_overshoot:
    title: Highest preload past yield over the permitted elastic one
    symbol: k_y
    value: 1.4
    source: &r10 {document: vdi-2230, clause: R10, provenance: secondary}
values:
  vdi.least_face:
    title: Smaller bearing face
    formula: bolt.bearing_diameter if vdi.is_tapped else min(bolt.bearing_diameter, nut.bearing_diameter)
    tests: [{given: {bolt.bearing_diameter: 12.3 mm, nut.bearing_diameter: 11.6 mm}, expect: 11.6 mm}]
  vdi.bearing_load:
    title: Highest load on the bearing faces
    symbol: F_p
    formula: >
      max(vdi.yield_overshoot * vdi.usual_utilization * vdi.permitted_preload if vdi.is_past_yield
      else vdi.tensioner_pull if vdi.is_tensioned else vdi.highest_preload, vdi.working_load - vdi.embedding_loss)
    source: *r10
    tests:
      - {given: &loaded {tightening.method: torque, vdi.highest_preload: 50 kN, vdi.working_load: 55 kN, vdi.embedding_loss: 2 kN}, expect: 53 kN}
      - {given: {<<: *loaded, vdi.working_load: 51 kN}, expect: 50 kN}
      - {given: {<<: *loaded, tightening.method: yield_control, vdi.permitted_preload: 50 kN}, expect: 63 kN}
  vdi.has_washers:
    title: A washer is listed
    negative: No washer is listed
    formula: any(given(plate.washer_diameter) for plate in plates)
  plate.washer_shortfall:
    title: Spread that the washer's edge cuts off
    symbol: Δ_U
    formula: >
      max((bolt.bearing_diameter if plate.head_depth == 0 else nut.bearing_diameter) + vdi.load_spread * plate.thickness
      - plate.washer_diameter, 0)
    tests: [{given: {bolt.bearing_diameter: 17 mm, plate.thickness: 2.5 mm, plate.washer_diameter: 20 mm}, expect: 1 mm}]
  vdi.head_shortfall:
    title: Spread that a washer under the head cuts off
    symbol: Δ_U,K
    formula: >
      sum(plate.washer_shortfall for plate in plates if given(plate.washer_diameter) and plate.head_depth == 0)
      if vdi.has_washers else 0
    tests:
      - given: &washers
          bolt.bearing_diameter: 17 mm
          nut.bearing_diameter: 16 mm
          joint.outer_diameter: 60 mm
          plates:
            - {plate.thickness: 2.5 mm, plate.washer_diameter: 20 mm}
            - {plate.thickness: 10 mm}
            - {plate.thickness: 5 mm, plate.washer_diameter: 22 mm}
        expect: 1 mm
  vdi.nut_shortfall:
    title: Spread that a washer under the nut cuts off
    symbol: Δ_U,Mu
    formula: >
      sum(plate.washer_shortfall for plate in plates if given(plate.washer_diameter) and plate.head_depth > 0)
      if vdi.has_washers else 0
    tests: [{given: *washers, expect: 2 mm}]
  plate.outer_diameter:
    title: Outer diameter of the plate
    symbol: D_i
    formula: plate.washer_diameter if given(plate.washer_diameter) else joint.body_diameter
    tests: [{given: *washers, expect: 22 mm}]
  plate.head_face:
    title: Diameter on which the head's load meets the plate
    symbol: d_Wa,K
    formula: >
      min(bolt.bearing_diameter, plate.outer_diameter) if plate.head_depth == 0
      else min(bolt.bearing_diameter + vdi.load_spread * plate.head_depth - vdi.head_shortfall, plate.outer_diameter, joint.outer_diameter)
    tests:
      - given: {bolt.bearing_diameter: 17 mm, joint.outer_diameter: 60 mm, plates: [{plate.thickness: 2.5 mm, plate.washer_diameter: 24 mm}, {plate.thickness: 9 mm}]}
        expect: 21 mm
      - given: {bolt.bearing_diameter: 17 mm, joint.outer_diameter: 60 mm, plates: [{plate.thickness: 2.5 mm, plate.washer_diameter: 20 mm}, {plate.thickness: 9 mm}]}
        expect: 20 mm
      - {given: {bolt.bearing_diameter: 17 mm, joint.outer_diameter: 16 mm}, expect: 16 mm}
  plate.nut_face:
    title: Diameter on which the nut's load meets the plate
    symbol: d_Wa,Mu
    same_as: plate.head_face
    with: {bolt.bearing_diameter: nut.bearing_diameter, plate.head_depth: plate.nut_depth, vdi.head_shortfall: vdi.nut_shortfall}
    tests: [{given: *washers, expect: 16 mm}]
  plate.bearing_face:
    title: Outer diameter of the plate's smaller loaded face
    symbol: d_Wa
    formula: plate.head_face if vdi.is_tapped else min(plate.head_face, plate.nut_face)
    tests:
      - given: &b4 {
          bolt.bearing_diameter: 12.3 mm, nut.bearing_diameter: 11.6 mm, joint.hole_diameter: 9 mm, joint.outer_diameter: 18.61 mm,
          plate.thickness: 45 mm, vdi.bearing_load: 33.3 kN}
        expect: 11.6 mm
  plate.bearing_area:
    title: Bearing area
    symbol: A_p,min
    formula: pi * (plate.bearing_face ** 2 - joint.bearing_inner_diameter ** 2) / 4
    tests: [{given: *b4, expect: 42.1 mm^2}]
  plate.pressure:
    title: Surface pressure
    symbol: p_max
    formula: vdi.bearing_load / plate.bearing_area
    source: *r10
    tests: [{given: *b4, expect: 791 MPa}]
  plate.permitted_pressure:
    title: Limiting surface pressure
    symbol: p_G
    formula: >
      row(vdi.materials, plate.material).bearing_limit if given(plate.material) and not given(plate.bearing_limit)
      else vdi.bearing_ratio * plate.tensile_strength if given(plate.tensile_strength) else plate.bearing_limit
    tests:
      - {given: {plate.material: 42CrMo4}, expect: 1300 MPa}
      - {given: {plate.material: 42CrMo4, plate.bearing_limit: 850 MPa}, expect: 850 MPa}
      - {given: {plate.tensile_strength: 900 MPa}, expect: 990 MPa}
  plate.pressure_safety:
    title: Safety against surface pressure
    symbol: S_P
    formula: plate.permitted_pressure / plate.pressure
    tests: [{given: {<<: *b4, plate.bearing_limit: 990 MPa}, expect: 1.25, tolerance: 0.002}]
  vdi.tapped_pressure:
    title: Surface pressure on the tapped part
    symbol: p_M
    formula: >
      4 * vdi.bearing_load
      / (pi * (min(bolt.bearing_diameter + vdi.load_spread * vdi.grip - vdi.head_shortfall, joint.outer_diameter) ** 2
      - joint.hole_diameter ** 2))
    tests:
      - name: 40 kN on π/4 × (17² − 13.5²) mm²
        given: &spacer {
          tapped_hole.engagement: 24 mm, vdi.bearing_load: 40 kN, bolt.bearing_diameter: 16.6 mm, plate.thickness: 40 mm,
          joint.outer_diameter: 17 mm, joint.hole_diameter: 13.5 mm}
        expect: 477.1 MPa
  vdi.tapped_bearing_limit:
    title: Limiting surface pressure of the tapped part
    symbol: p_G,M
    # No listed material bears less than its tensile strength.
    formula: row(vdi.materials, tapped_hole.material).bearing_limit if given(tapped_hole.material) else tapped_hole.tensile_strength
    tests:
      - {given: {tapped_hole.material: S235}, expect: 490 MPa}
      - {given: {tapped_hole.tensile_strength: 300 MPa}, expect: 300 MPa}
notes:
  - rests_on: Surface pressure
    when: any(given(plate.bearing_limit) for plate in plates)
    text: The user supplied the limiting surface pressure of a plate.
rules:
  - id: vdi.surface_pressure
    family: surface_pressure
    title: The plate bears the pressure of the head or nut
    source: *r10
    for_each: plate
    require: plate.pressure <= plate.permitted_pressure
    doubt:
      - when: >
          joint.bearing_inner_diameter < joint.hole_diameter
          and vdi.bearing_load > plate.permitted_pressure * pi * (plate.bearing_face ** 2 - joint.hole_diameter ** 2) / 4
        because: The bearing face is stated to reach inside the hole, and the plate would not bear the load without that part.
        remedy: Give joint.bearing_inner_diameter as no less than the hole.
      - when: given(plate.tensile_strength) and given(plate.modulus) and plate.modulus < vdi.least_steel_modulus
        because: The limit is taken from the tensile strength as for a wrought steel, but the modulus is not that of a steel.
        remedy: Give this plate's material or its bearing_limit, in the place of its tensile_strength.
    remedy: Add a hardened washer or use a flanged head, choose a harder plate, or tighten less, with a lower tightening.torque or tightening.utilization.
    report: plate.pressure_safety
    tests:
      - {given: {<<: *b4, plate.bearing_limit: 792 MPa}, expect: pass}
      - {given: {<<: *b4, plate.bearing_limit: 790 MPa}, expect: fail}
      - {given: {<<: *b4, plate.bearing_limit: 790 MPa, joint.bearing_inner_diameter: 8.5 mm}, expect: review}
      - {given: *b4, expect: incomplete}
      - {given: {<<: *b4, plate.tensile_strength: 800 MPa, plate.modulus: 205 GPa}, expect: pass}
      - {given: {<<: *b4, plate.tensile_strength: 800 MPa, plate.modulus: 110 GPa}, expect: review}
  - id: vdi.tapped_pressure
    family: surface_pressure
    title: The tapped part bears the pressure of the last plate
    source: {document: boltcheck, provenance: project, note: A thin plate or a narrow spacer hands the head's pressure on.}
    applies: vdi.is_tapped
    require: vdi.tapped_pressure <= vdi.tapped_bearing_limit
    otherwise: review
    remedy: Use a thicker or a wider plate, a harder tapped part, or less preload.
    tests:
      - {given: {<<: *spacer, tapped_hole.material: S235}, expect: pass}
      - {given: {<<: *spacer, tapped_hole.material: AlMgSi1 F31}, expect: review}
      - {given: {}, expect: not_applicable}
