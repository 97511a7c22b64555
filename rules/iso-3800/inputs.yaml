# The spec of a fatigue test.
format: 1
kind: rules
applies_to: fatigue_test
inputs:
  purpose:
    title: Purpose
    type: choice
    choices: [design, quality_control, acceptance, strength]
    required: true
    description: 'What the test is for: a design curve, quality control, acceptance of a lot, or the fatigue strength.'
  method:
    title: Method
    type: choice
    choices: [sn, censored, finite-life, staircase, boundary, arcsine, combined]
    description: How the results are evaluated. Only the purposes design and strength have a method.
  required_cycles:
    title: Required cycles
    symbol: N_req
    type: whole_number
    usual: [1e3, 1e9]
    description: For quality control and acceptance, the cycles that each specimen must survive.
  required_amplitude:
    title: Required amplitude
    type: [stress, force]
    usual: [[5 MPa, 1000 MPa], [0.05 kN, 10 MN]]
    description: >-
      For quality control and acceptance, half the range that each specimen must run at, as a force or a stress.
  test.required_stress_amplitude:
    title: Required stress amplitude
    symbol: σ_a,req
    part: required_amplitude.stress
  test.required_load_amplitude:
    title: Required load amplitude
    symbol: F_a,req
    part: required_amplitude.force
  bolt.thread:
    title: Thread
    type: thread
    field: fastener.thread
    required: true
    usual:
      diameter: [1.6 mm, 200 mm]
      pitch: [0.2 mm, 13 mm]
    description: The thread with its tolerance class, such as M10x1.5-6g or 1-8 UNR-2A.
  fastener.type:
    title: Type of fastener
    type: text
    description: The type of fastener, such as a hexagon head bolt or a stud.
  fastener.property_class:
    title: Property class
    type: text
    description: The property class or grade of the fastener.
  fastener.length:
    title: Length of the fastener
    type: length
    usual: [5 mm, 3 m]
    description: The nominal length of the fastener.
  fastener.manufacture:
    title: Manufacture
    type: text
    description: How the fastener and its thread were made.
  fastener.tensile_strength:
    title: Tensile strength of the fastener
    symbol: R_m
    type: stress
    usual: [200 MPa, 2500 MPa]
    description: The tensile strength as measured on the lot.
  fastener.proof_stress:
    title: Proof stress of the fastener
    type: stress
    usual: [100 MPa, 2300 MPa]
    description: The proof stress as measured on the lot.
  fastener.coating:
    title: Coating of the fastener
    type: text
    description: The coating of the fastener, or none.
  fastener.lubricant:
    title: Lubricant of the fastener
    type: text
    description: The lubricant on the fastener, or none.
  fastener.material:
    title: Material of the fastener
    type: text
    description: The material that the fastener is made of.
  nut.type:
    title: Type of nut
    type: text
    description: The type of nut with its property class, or the adapter's height.
  nut.is_adapter:
    title: A threaded adapter is used
    negative: Nuts are used
    type: flag
    default: false
    description: Whether a threaded adapter stood in for a nut.
  nut.hardness:
    title: Hardness of the nut
    type: text
    description: The hardness of the nut or adapter, as measured.
  nut.material:
    title: Material of the nut
    type: text
    description: The material that the nut or adapter is made of.
  nut.coating:
    title: Coating of the nut
    type: text
    description: The coating of the nut or adapter, or none.
  nut.lubricant:
    title: Lubricant of the nut
    type: text
    description: The lubricant on the nut or adapter, or none.
  nut.distance_to_shank:
    title: Distance from the nut to the shank
    symbol: l_n
    type: length
    sign: not_negative
    usual: [0 mm, 1000 mm]
    description: The distance from the nut's bearing face to the run-out of the thread.
  nut.protrusion:
    title: Length of bolt beyond the nut
    symbol: l_p
    type: length
    sign: not_negative
    usual: [0 mm, 300 mm]
    description: How far the bolt stood out beyond the nut.
  nut.reused:
    title: Nuts were used again
    negative: Each nut was used once
    type: flag
    description: Whether any nut was used for more than one specimen.
  nut.torqued:
    title: The nut was torqued
    negative: The nut was not torqued
    type: flag
    description: Whether the nut was tightened with a torque, which leaves torsion in the specimen.
  washer:
    title: A washer was used
    negative: No washer was used
    type: flag
    description: Whether a test washer was used under the head.
  machine.type: {title: Type of machine, type: text, description: The type of testing machine.}
  machine.capacity:
    title: Capacity of the machine
    symbol: F_cap
    type: force
    usual: [1 kN, 30 MN]
    description: The highest load of the range that the machine was set to.
  machine.frequency:
    title: Test frequency
    symbol: f
    type: frequency
    usual: [0.01 Hz, 500 Hz]
    description: The frequency of the load.
  machine.load_accuracy:
    title: Deviation of the load
    symbol: e_F
    type: percentage
    usual: [0.05 %, 10 %]
    description: The largest deviation of the load from the required one.
  machine.bending:
    title: Bending over axial stress
    symbol: e_b
    type: percentage
    usual: [0.1 %, 30 %]
    description: The bending stress as a percentage of the axial stress, in the check of alignment.
  conditions.temperature:
    title: Temperature of the laboratory
    type: text
    description: The range of temperature in the laboratory.
  conditions.humidity:
    title: Humidity of the laboratory
    type: text
    description: The range of humidity in the laboratory.
  conditions.temperature_rise:
    title: Temperature rise of the specimen
    symbol: ΔT
    type: temperature_difference
    sign: not_negative
    usual: [0 K, 200 K]
    description: How much warmer the specimen became during the test.
  area:
    title: Area that stresses are on
    type: choice
    choices: [root, tensile_stress]
    description: 'The area that stresses are taken on: the root area or the tensile stress area.'
  mean:
    title: Mean
    type: [stress, force]
    usual: [[10 MPa, 2000 MPa], [0.1 kN, 20 MN]]
    description: The mean stress or load of every specimen. Or give stress_ratio, or a column of means in the results.
  test.stated_mean_stress: {title: Mean stress that the spec states, symbol: σ_m, part: mean.stress}
  test.stated_mean_load: {title: Mean load that the spec states, symbol: F_m, part: mean.force}
  stress_ratio:
    title: Stress ratio
    symbol: R
    type: number
    below: 1
    usual: [0, 0.97]
    description: The trough of the load over its peak, if that was held constant in the place of the mean.
  failure_location:
    title: Place of failure
    type: prose
    description: Where the specimens broke, such as in the first engaged thread.
  results:
    title: Results
    type: test_results
    required: true
    description: The table of results, with one row for each specimen in the order of testing.
constraints:
  - require: not (given(mean) and given(stress_ratio))
    field: stress_ratio
    message: give the mean or the stress ratio, not both
  - require: purpose != "design" or method in ["sn", "censored", "finite-life"]
    field: method
    message: does not suit the purpose design; use sn, censored, finite-life
  - require: purpose != "strength" or method in ["staircase", "boundary", "arcsine", "combined"]
    field: method
    message: does not suit the purpose strength; use staircase, boundary, arcsine, combined
  - require: purpose in ["design", "strength"] or not given(method)
    field: method
    message: does not suit the purpose {purpose}; remove it
