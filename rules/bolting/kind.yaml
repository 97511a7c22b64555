# The kind `bolted`, and the sections of its spec in their order.
format: 1
kind: rules
kinds:
  bolted:
    title: Design verification of a bolted connection
    schema_name: BoltedSpec
    starters:
      bolted: {title: Studs with stresses from FE, file: starters/bolted.yaml}
      flange: {title: Flange with pressure and bending, file: starters/flange.yaml}
    described_by: [
      design_basis, environment, joint.flange, bolt.thread, bolt.grade, bolt.thread_process, joint.bolt_count,
      service_temperature.max, preload.torque, fatigue.design_life, fatigue.curve]
    main_values: [bolt.smys, bolt.root_area, preload.min, preload.max]
    headlines: [fatigue.allowable_life]
    against: {fatigue.allowable_life: fatigue.design_life}
    derived: [fatigue.allowable_life, scc.allowable_stress]
    conditions: [applicability]
    without_margin: [scc.hardness, scc.sour]
    scales: {bolt.hardness: bolt.hardness_scale}
    in_place_of_ours: [bolt.k_iscc, joint.load_factor, shakedown.required_factor, service_temperature.yield_strength]
    in_words:
      seawater_cp: seawater with cathodic protection
      seawater: seawater without cathodic protection
      low_alloy_steel: low-alloy steel
      hot_dip_galvanized: hot-dip galvanized
      root: root area
      tensile_stress: tensile stress area
      api-21tr2: API TR 21TR2
    schematic:
      shapes:
        - {style: part, path: M35 6H57V22L72 46H165V77H100V80H35z}
        - {style: part, only_without: tapped_hole, path: M35 154H57V138L72 114H165V83H100V80H35z}
        - {style: part, only_with: tapped_hole, path: M35 154H165V83H100V80H35z}
        - {style: solid, path: M60 72h5l3 3v10l-3 3h-5l-3 -3v-10z}
        - {style: void, only_without: tapped_hole, path: M120 46h24v68h-24z}
        - {style: void, only_with: tapped_hole, path: M120 46h24v37h-24zM125 120v12l7 4l7 -4v-12z}
        - {style: fastener, only_without: tapped_hole, path: M125 16h14l2 2v124l-2 2h-14l-2 -2v-124z}
        - {style: fastener, only_with: tapped_hole, path: M125 16h14l2 2v102l-2 2h-14l-2 -2v-102z}
        - {style: line, only_without: tapped_hole, path: M125 144V98M139 144V98M123 98h18}
        - {style: line, only_with: tapped_hole, path: M125 122V80M139 122V80M123 80h18}
        - {style: line, path: M125 16V62M139 16V62M123 62h18M35 6H8M35 80H8M35 154H8}
        - {style: fastener, path: M116 27h32l3 3v16h-38v-16zM122.5 28V46M141.5 28V46}
        - {style: fastener, only_without: tapped_hole, path: M116 133h32l3 -3v-16h-38v16zM122.5 132V114M141.5 132V114}
        - {style: axis, path: M8 1V159M132 8V152}
      callouts:
        - {text: Bolt, at: [180, 8], to: [139, 20], shows: [bolt.thread, bolt.grade]}
        - {text: Grip length, at: [180, 68], to: [160, 65], shows: joint.grip_length}
        - {text: Bolt circle, at: [180, 95], to: [132, 92], shows: joint.bolt_circle}
        - {text: Nut, at: [180, 42], to: [148, 39], shows: nut.grade}
        - {text: Engaged length, at: [180, 122], to: [141, 112], shows: tapped_hole.engagement}
        - {text: Seal, at: [71, 14], to: [62, 74], shows: joint.seal_diameter}
sections:
  bolt: {title: Bolt, description: The bolt or stud., schema_name: Bolt, required: true}
  bolt.crack:
    title: Known crack
    description: A crack that inspection has found, or the largest that it could miss.
    schema_name: Crack
  nut: {title: Nut, description: The nut., schema_name: Nut}
  preload:
    title: Preload
    description: 'The range of preload: give min and max, or a torque with its friction and scatter.'
    schema_name: Preload
  joint:
    title: Joint
    description: >-
      What turns the loads on the whole joint into stresses in one bolt. Loads that state the bolt stress do not need
      it.
    schema_name: Joint
  fatigue:
    title: Fatigue
    description: The design life, its factor and the S-N curve.
    schema_name: Fatigue
  shakedown:
    title: Shakedown
    description: The margin against plastic strain that grows from cycle to cycle.
    schema_name: Shakedown
