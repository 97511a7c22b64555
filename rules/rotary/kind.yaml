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
    described_by: [environment, material.grade]
    headlines: [fatigue.allowable_life, dang_van.worst_point]
    derived: [fatigue.allowable_life, dang_van.worst_point]
sections:
  material:
    title: Material
    description: 'The steel: a grade from the catalogue, or its constants.'
    schema_name: Material
    required: true
  joint:
    title: Tool joint
    description: The tool joint. It is needed to find the stress at the thread roots without FE.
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
