# The kind `fatigue_test`, and the sections of its spec in their order.
format: 1
kind: rules
applies_to: fatigue_test
kinds:
  fatigue_test:
    title: Fatigue test report, checked against ISO 3800
    schema_name: CampaignSpec
    starters:
      fatigue-test: {title: Fatigue test campaign, file: starters/fatigue-test.yaml}
    described_by: [purpose, fastener.thread, fastener.property_class]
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
