# The kind `fatigue_test`, and the sections of its spec in their order.
format: 1
kind: rules
applies_to: fatigue_test
kinds:
  fatigue_test:
    title: Fatigue test report, checked against ISO 3800
    schema_name: CampaignSpec
    starters:
      fatigue-test: {title: Fatigue test, file: starters/fatigue-test.yaml}
    described_by: [
      purpose, method, fastener.type, fastener.thread, fastener.property_class, machine.capacity, machine.frequency,
      required_cycles, required_amplitude]
    main_values: [test.specimens]
    without_margin: [apparatus, procedure, results, report]
    whole_tables: [specimens]
    in_words:
      root: root area
      tensile_stress: tensile stress area
      sn: S-N line
    schematic:
      shapes:
        - {style: part, path: M76 24h28v8h30v36h-32v-10h22v-16h-68v16h22v10h-32v-36h30z}
        - {style: part, path: M76 136h28v-8h30v-36h-32v10h22v16h-68v-16h22v-10h-32v36h30z}
        - {style: fastener, path: M83 58h14v57h-14zM74 48h32v10h-32z}
        - {style: line, path: M85 115V82M95 115V82M83 82h14}
        - {style: fastener, path: M75 102h30v9h-30z}
        - {style: solid, path: M89.5 24V12h-3l3.5 -9l3.5 9h-3V24zM89.5 136V148h-3l3.5 9l3.5 -9h-3V136z}
        - {style: axis, path: M90 28V132}
      callouts:
        - {text: Axial load, at: [160, 16], to: [92, 16]}
        - {text: Fastener, at: [160, 72], to: [95, 75], shows: [fastener.thread, fastener.property_class]}
        - {text: Nut or adapter, at: [160, 122], to: [102, 107]}
    headlines: [curve.m, strength.median]
sections:
  fastener:
    title: Fastener
    description: The fastener that was tested.
    schema_name: Fastener
    required: true
  nut:
    title: Nut
    description: The nut or threaded adapter that it was tested with.
    schema_name: TestNut
  machine: {title: Machine, description: The testing machine., schema_name: Machine}
  conditions:
    title: Conditions
    description: The conditions in the laboratory.
    schema_name: Conditions
