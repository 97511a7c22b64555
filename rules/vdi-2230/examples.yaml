# Published figures that `boltcheck rules test` holds the pack to. Each is met within 1 %, unless a note says why not.
format: 1
kind: rules
applies_to: vdi_2230
examples:
  - name: VDI 2230, example B1, piston
    file: examples/b1-piston.yaml
    source: {document: vdi-2230, clause: Annex B1, provenance: secondary}
    tolerance: 0.01
    expect:
      verdict: pass
      values:
        vdi.bolt_resilience: 2.95e-6 mm/N
        vdi.cone_slope: 0.566
        vdi.plate_resilience: 0.363e-6 mm/N
        vdi.load_factor: 0.056
        vdi.embedding_loss: 2415 N
        vdi.required_min_preload: 26921 N
        vdi.required_max_preload: 48458 N
        vdi.permitted_preload: 64800 N
        vdi.torsional_stress: 269.3 MPa
        vdi.working_stress: 819 MPa
        vdi.stress_amplitude: 8.3 MPa
        vdi.basic_endurance: 48.9 MPa
        piston/plate.pressure: 720 MPa
        engagement.strength_ratio: 0.93
        engagement.effective_length: 9.6 mm
        vdi.torque: 108 N·m
  - name: VDI 2230, example B2, coupling
    file: examples/b2-coupling.yaml
    source: {document: vdi-2230, clause: Annex B2, provenance: secondary}
    tolerance: 0.01
    expect:
      verdict: pass
      values:
        vdi.required_clamp: 56000 N
        vdi.bolt_resilience: 2.249e-6 mm/N
        vdi.cone_slope: 0.598
        vdi.plate_resilience: 0.781e-6 mm/N
        vdi.embedding_loss: 3630 N
        vdi.required_min_preload: 59630 N
        vdi.required_max_preload: 95408 N
        vdi.permitted_preload: 118800 N
        plate 1/plate.pressure: 784 MPa
        vdi.residual_clamp: 70620 N
        vdi.slip_safety: 1.26
        vdi.shear_stress: 41.8 MPa
        vdi.torque: 302 N·m
  - name: VDI 2230, example B3, flywheel
    file: examples/b3-flywheel.yaml
    source: {document: vdi-2230, clause: Annex B3, provenance: secondary}
    tolerance: 0.01
    expect:
      verdict: pass
      values:
        vdi.slip_clamp: 56400 N
        vdi.bolt_resilience: 0.80566e-6 mm/N
        vdi.cone_slope: 0.4712
        vdi.plate_resilience:
          value: 0.1055e-6 mm/N
          tolerance: 0.03
          note: A modulus of 210 GPa for the flywheel, in the place of the stated 205, gives the published figure.
        vdi.embedding_loss: 13700 N
        vdi.required_min_preload: 70100 N
        vdi.required_max_preload: 112200 N
        vdi.permitted_preload: 140300 N
        flywheel/plate.pressure: 348.9 MPa
        engagement.strength_ratio: 1.52
        vdi.residual_clamp: 74000 N
        vdi.slip_safety: 1.31
        vdi.torque: 520 N·m
  - name: VDI 2230, example B4, connecting rod
    file: examples/b4-connecting-rod.yaml
    source: {document: vdi-2230, clause: Annex B4, provenance: secondary}
    tolerance: 0.01
    expect:
      verdict: fail
      checks: {vdi.preload: pass, vdi.alternating_stress: pass, vdi.surface_pressure: pass, vdi.elastic_tightening: review, vdi.slip: fail}
      values:
        vdi.slip_clamp: 16267 N
        vdi.opening_clamp: 13465 N
        vdi.bolt_resilience: 8.62e-6 mm/N
        vdi.cone_slope: 0.444
        vdi.plate_resilience: 1.351e-6 mm/N
        vdi.body_second_moment: 3157.8 mm^4
        vdi.clamped_resilience: 1.368e-6 mm/N
        vdi.loaded_resilience: 1.685e-6 mm/N
        vdi.load_factor: 0.098
        vdi.embedding_loss: 1103 N
        vdi.required_min_preload: 21880 N
        vdi.permitted_preload: 26444 N
        vdi.bending_length:
          value: 65.98 mm
          tolerance: 0.02
          note: The difference is not explained.
        vdi.stress_amplitude:
          value: 26.8 MPa
          tolerance: 0.02
          note: It follows from the bending length. The published length gives 26.75 MPa.
        vdi.basic_endurance: 54 MPa
        rod/plate.pressure: 603 MPa
        cap/plate.pressure: 791 MPa
        vdi.residual_clamp: 18276 N
        vdi.slip_safety: 1.12
  - name: VDI 2230, example B5, cylinder cover
    file: examples/b5-cylinder-cover.yaml
    source: {document: vdi-2230, clause: Annex B5, provenance: secondary}
    tolerance: 0.01
    expect:
      verdict: pass
      values:
        vdi.required_clamp: 68130 N
        vdi.bolt_resilience: 1.157e-6 mm/N
        vdi.cone_slope: 0.564
        vdi.plate_resilience: 0.2458e-6 mm/N
        vdi.body_second_moment: 112869 mm^4
        vdi.clamped_resilience: 0.25e-6 mm/N
        vdi.loaded_resilience: 0.184e-6 mm/N
        vdi.load_factor: 0.057
        vdi.embedding_loss: 5703 N
        vdi.required_min_preload: 93193 N
        vdi.required_max_preload: 158428 N
        vdi.permitted_preload: 190000 N
        vdi.working_stress: 811.4 MPa
        vdi.bending_length: 48.7 mm
        vdi.stress_amplitude: 12.5 MPa
        vdi.basic_endurance: 44.6 MPa
        cover/plate.pressure: 692.2 MPa
        engagement.strength_ratio: 0.61
        vdi.torque: 517 N·m

  - name: VDI 2230, Table A1, M6 12.9 at a friction of 0.08
    source: &a1 {document: vdi-2230, clause: Table A1, provenance: secondary}
    spec: &row
      kind: vdi_2230
      id: A1
      bolt: {thread: M6, grade: "12.9"}
      friction: {thread: 0.08}
      tightening: {method: torque, turned: head}
      plates: [{thickness: 60 mm, material: 42CrMo4}]
      joint: {outer_diameter: 100 mm}
    tolerance: 0.01
    expect: {values: {vdi.permitted_preload: 18.4 kN, vdi.torque: 13.2 N·m}}
  - name: VDI 2230, Table A1, M10 8.8 at a friction of 0.12
    source: *a1
    spec: {<<: *row, bolt: {thread: M10, grade: "8.8"}, friction: {thread: 0.12}}
    tolerance: 0.01
    expect: {values: {vdi.permitted_preload: 29.6 kN, vdi.torque: 48 N·m}}
  - name: VDI 2230, Table A1, M12 8.8 at a friction of 0.14
    source: *a1
    spec: {<<: *row, bolt: {thread: M12, grade: "8.8"}, friction: {thread: 0.14}}
    tolerance: 0.01
    expect: {values: {vdi.permitted_preload: 41.9 kN, vdi.torque: 93 N·m}}
  - name: VDI 2230, Table A1, M24 8.8 at a friction of 0.20
    source: *a1
    spec: {<<: *row, bolt: {thread: M24, grade: "8.8"}, friction: {thread: 0.20}}
    tolerance: 0.01
    expect: {values: {vdi.permitted_preload: 168 kN, vdi.torque: 1011 N·m}}
  - name: VDI 2230, Table A1, M36 10.9 at a friction of 0.10
    source: *a1
    spec: {<<: *row, bolt: {thread: M36, grade: "10.9"}, friction: {thread: 0.10}}
    tolerance: 0.01
    expect: {values: {vdi.permitted_preload: 638 kN, vdi.torque: 3082 N·m}}

  - name: FED-STD-H28/2B, 90.1, a hollow 1 1/2-8 UN screw
    source: &h28 {document: fed-std-h28, clause: "90.1", provenance: primary}
    spec: &hollow
      <<: *row
      id: H28
      bolt: {thread: 1 1/2-8 UN-2A, grade: B7, bore: 0.792 in, bearing_diameter: 2.25 in}
      joint: {hole_diameter: 1.625 in, outer_diameter: 4 in}
      tapped_hole: &hole {engagement: 1.5 in, material: 34CrNiMo6}
    expect:
      values: {engagement.bolt_pitch: 1.4093 in, engagement.hole_minor: 1.390 in, engagement.bolt_thread_length: 0.777 in}
  - name: FED-STD-H28/2B, 90.1, the same with a smaller minor diameter
    source: *h28
    spec: {<<: *hollow, tapped_hole: {<<: *hole, limits: {hole_minor: 1.3775 in}}}
    expect: {values: {engagement.bolt_thread_length: 0.714 in}}
