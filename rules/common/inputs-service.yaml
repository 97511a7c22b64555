# Where the connection works.
format: 1
kind: rules
applies_to: [bolted, rotary_shouldered]
inputs:
  environment:
    title: Environment
    type: choice
    choices: [air, seawater_cp, seawater]
    also: {seawater with cp: seawater_cp}
    required: true
    description: >-
      What surrounds the threads in service: air, seawater with cathodic protection (seawater_cp), or seawater without
      it.
  sour:
    title: The service is sour
    negative: The service is not sour
    type: flag
    default: false
    description: Whether the connection is exposed to hydrogen sulphide (H2S).
