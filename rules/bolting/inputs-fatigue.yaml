# What a bolted spec says of fatigue, besides the design life and its factor.
format: 1
kind: rules
inputs:
  fatigue.curve_choice:
    title: S-N curve
    type: curve
    field: fatigue.curve
    description: >-
      The S-N curve: a name from the catalogue, or {file: curve.yaml} for your own. Without it, the curves of API
      TR 21TR2 are used.
  fatigue.curve:
    title: S-N curve
    part: fatigue.curve_choice.label
    type: curve_name
    default_from: tested_curves
  fatigue.partial_factor:
    title: Partial factor
    symbol: γ_Mf
    type: number
    sign: positive
    default_from: curve.partial_factor
    usual: [1, 3]
    description: The partial factor on fatigue strength, for a curve that has one.
  fatigue.partial_factor_source:
    title: Source of the partial factor
    type: citation
    description: The document that allows a partial factor below the curve's own.
  fatigue.inspectable:
    title: The bolts can be inspected in service
    negative: The bolts are not said to be inspectable
    type: flag
    default: false
    description: Whether the bolts can be inspected for cracks in service.
  fatigue.time_in_service:
    title: Share of the design life spent in service
    symbol: s_use
    type: percentage
    sign: positive
    at_most: 100 %
    default: 100 %
    usual: [1 %, 100 %]
    description: The part of the design life that is spent in service, which the shares of time of the loads must
      cover.
  fatigue.in_phase:
    title: The histograms may act in phase
    negative: The histograms act at different times
    type: flag
    default: true
    description: Give false if the histograms of tension and of bending act at different times.
constraints:
  - require: fatigue.partial_factor >= 1 or not fatigue.states_partial_factor
    field: fatigue.partial_factor
    message: is below 1, which would raise the curve; check it
values:
  fatigue.states_partial_factor:
    title: The spec states a partial factor
    method: spec.states_any
    with:
      spec: spec
      fields: '["fatigue.partial_factor"]'
