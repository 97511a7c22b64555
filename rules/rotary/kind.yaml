# The kind `rotary_shouldered`, and the sections of its spec in their order.
format: 1
kind: rules
applies_to: rotary_shouldered
kinds:
  rotary_shouldered:
    title: Design verification of a rotary shouldered connection
    schema_name: RotarySpec
    starters:
      rotary: {title: Drill-string tool joint, file: starters/rotary.yaml}
    described_by: [
      joint.connection, environment, material.grade, joint.outer_diameter, joint.inner_diameter, joint.make_up_torque,
      fatigue.design_life, fatigue.design_factor]
    main_values: [
      material.yield_strength, material.bending_limit, connection.torsional_yield, connection.recommended_torque,
      connection.tensile_yield, connection.bending_strength_ratio]
    against: {fatigue.allowable_life: fatigue.design_life}
    conditions: [applicability]
    margins: [rotary.stress_margin]
    in_words:
      seawater_cp: seawater with cathodic protection
      seawater: seawater without cathodic protection
    schematic:
      shapes:
        - {style: part, path: M80 52H274V116H232L214 100H200L92 90V66H80z}
        - style: fastener
          path: >-
            M6 52H80V72H88l4 -4 l5 8.5l5 -6.5 l5 8.5l5 -6.5 l5 8.5l5 -6.5 l5 8.5l5 -6.5 l5 8.5l5 -6.5 l5 8.5l5 -6.5
            l5 8.5l5 -6.5 l5 8.5l5 -6.5 l5 8.5l5 -6.5 l5 8.5l5 -6.5 l5 8.5l5 -6.5 l6 10V116H6z
        - {style: line, path: M6 116V140M208 116V140M232 116V140M274 116V140}
        - {style: axis, path: M1 140H279}
      callouts:
        - {text: Shoulder, at: [6, 24], to: [80, 58]}
        - {text: Last engaged root of the pin, at: [112, 14], to: [97, 76]}
        - {text: Box root, at: [222, 38], to: [202, 90]}
        - {text: Pin, at: [30, 90]}
        - {text: Box, at: [240, 84]}
    headlines: [fatigue.allowable_life, dang_van.worst_point]
    derived: [fatigue.allowable_life, dang_van.worst_point, connection.bending_strength_ratio]
sections:
  material:
    title: Material
    description: 'The steel: a grade from the catalogue, or its constants.'
    schema_name: Material
    required: true
  joint:
    title: Tool joint
    description: The tool joint. It gives the capacities of a standard connection, and the root stresses without FE.
    schema_name: ToolJoint
  joint.pin:
    title: Pin
    description: The pin at its last engaged thread.
    schema_name: PinRoot
  joint.box:
    title: Box
    description: The box at its first engaged thread.
    schema_name: BoxRoot
  fatigue:
    title: Fatigue
    description: The design life and its factor.
    schema_name: RotaryFatigue
  load.tension_cycle:
    title: Tension cycle
    description: Two tensions between which the load goes back and forth.
    schema_name: TensionCycle
