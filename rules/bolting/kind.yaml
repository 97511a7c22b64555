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
    described_by: [design_basis, environment, bolt.thread, bolt.grade]
    headlines: [fatigue.allowable_life]
    derived: [fatigue.allowable_life, scc.allowable_stress]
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
