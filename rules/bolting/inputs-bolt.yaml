# The design basis, and what a bolted spec says of the bolt besides its thread and strengths.
format: 1
kind: rules
inputs:
  design_basis:
    title: Design basis
    type: choice
    choices: [API 17D, API 6A, API 16A, general]
    also: {17D: API 17D, 6A: API 6A, 16A: API 16A}
    required: true
    description: The standard whose preload and stress limits apply. Use general for a joint outside the API standards.
  riser_loads:
    title: The connection carries riser loads
    negative: The connection carries no riser loads
    type: flag
    description: Whether the connection carries loads from a riser. It is needed when no load is cyclic.
  bolt.quality:
    title: Quality level
    type: quality_level
    description: The quality level that the bolts are bought to, such as API 20E BSL-3.
  bolt.coating:
    title: Coating
    type: choice
    choices: [none, zinc_electroplated, zinc_nickel, hot_dip_galvanized, phosphate, polymer]
    also: {hot dip galvanised: hot_dip_galvanized}
    description: The coating of the bolt. Give none for bare steel.
  bolt.max_hardness:
    title: Highest hardness
    type: hardness
    usual:
      HRC: [15, 60]
      HBW: [100, 650]
      HV: [100, 700]
    description: >-
      The highest hardness that the bolts can have, in HRC, HBW or HV: the limit in the purchase order, or the certificate's
      value.
  bolt.hardness:
    title: Highest hardness
    symbol: H
    part: bolt.max_hardness.value
    default_from: grade.hardness
  bolt.hardness_scale:
    title: Hardness scale
    part: bolt.max_hardness.scale
    type: choice
    choices: [HRC, HBW, HV]
    default_from: grade.hardness_scale
  bolt.stated_hardness: {title: Hardness that the spec states, part: bolt.max_hardness.text}
  bolt.k_iscc:
    title: Measured threshold
    symbol: K_measured
    type: stress_intensity
    usual: [5 MPa√m, 250 MPa√m]
    description: The threshold of stress-corrosion cracking, as measured on this material in this environment.
  bolt.k_iscc_source:
    title: Source of the measured threshold
    type: citation
    description: The test report behind the measured threshold.
  bolt.reduction_of_area:
    title: Reduction of area
    symbol: ψ
    type: percentage
    sign: positive
    below: 100 %
    usual: [5 %, 90 %]
    description: The reduction of area in the tensile test. Only the PNAE curve needs it.
  bolt.crack:
    title: Crack shape
    type: choice
    field: bolt.crack.shape
    reported_as: bolt.crack
    choices: [one_sided, two_sided]
    required: true
    description: Whether the crack grows from one side of the bolt, or from two opposite sides.
  bolt.crack.depth:
    title: Crack depth
    symbol: h
    type: length
    required: true
    usual: [0.01 mm, 100 mm]
    description: How deep the crack is, measured from the root of the thread.
  bolt.crack.length:
    title: Crack length
    symbol: l_crack
    type: length
    usual: [0.01 mm, 600 mm]
    description: How long the crack is along the root of the thread.
  shakedown.required_factor:
    title: Shakedown factor asked for in the spec
    symbol: η_spec
    type: number
    sign: positive
    usual: [1, 10]
    description: >-
      The margin that you require against ratcheting. It can raise the rule pack's factor, and never lowers it.
