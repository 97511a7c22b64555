# "Shall" in the standard fails; "should" asks for review.
format: 1
kind: rules
applies_to: fatigue_test
families: {apparatus: Apparatus, procedure: Procedure, results: Results, report: Test report}
parameters:
  greatest_load_deviation:
    title: Greatest deviation of the load
    symbol: e_F,max
    value: 0.02
    source: &machine {document: iso-3800, clause: "5.1", provenance: primary}
  lowest_frequency: {title: Lowest frequency, symbol: f_min, value: 4.2 Hz, source: *machine}
  highest_frequency: {title: Highest frequency, symbol: f_max, value: 250 Hz, source: *machine}
  greatest_bending:
    title: Greatest bending over axial stress
    symbol: e_b,max
    value: 0.06
    source: &alignment {document: iso-3800, clause: "5.3", provenance: primary}
  least_capacity_use:
    title: Least share of the machine's capacity
    symbol: k_cap
    value: 0.1
    source: &procedure {document: iso-3800, clause: "6", provenance: primary}
  least_free_pitches: {title: Least pitches between nut and shank, symbol: k_n, value: 4, source: *procedure}
  least_protruding_pitches: {title: Least pitches beyond the nut, symbol: k_p, value: 2, source: *procedure}
  greatest_temperature_rise: {title: Greatest temperature rise, symbol: ΔT_max, value: 50 K, source: *procedure}
  greatest_ratio_mismatch:
    title: Greatest difference between two statements of the stress ratio
    symbol: ΔR_max
    value: 0.05
    source: &ours {document: boltcheck, provenance: project, note: It allows for a ratio that is rounded to one decimal.}
  report_items:
    title: Fields that a test report needs
    value: [
      fastener.type, fastener.length, fastener.manufacture, fastener.tensile_strength, fastener.proof_stress,
      fastener.coating, fastener.lubricant, fastener.material, nut.distance_to_shank, nut.type, nut.hardness,
      nut.material, nut.coating, nut.lubricant, washer, machine.type, machine.frequency, area, failure_location,
      conditions.temperature, conditions.humidity]
    source: &report {document: iso-3800, clause: "8", provenance: primary}
values:
  test.area:
    title: Area that stresses are on
    symbol: A
    formula: bolt.root_area if area == "root" else bolt.stress_area
    tests:
      - name: The root area, if it is agreed
        given: {area: root, bolt.root_area: 76 mm2, bolt.stress_area: 84 mm2}
        expect: 76 mm2
  test.breaking_load:
    title: Load at the fastener's tensile strength
    symbol: F_u
    formula: fastener.tensile_strength * bolt.stress_area
    tests:
      - name: 1000 × 84 / 1000
        given: {fastener.tensile_strength: 1000 MPa, bolt.stress_area: 84 mm2}
        expect: 84 kN
rules:
  - id: test.load_accuracy
    family: apparatus
    title: The machine holds the load
    source: *machine
    require: machine.load_accuracy <= greatest_load_deviation
    remedy: Calibrate the machine and repeat the tests.
    tests:
      - {given: {machine.load_accuracy: 2 %}, expect: pass}
      - {given: {machine.load_accuracy: 2.1 %}, expect: fail}
  - id: test.frequency
    family: apparatus
    title: The frequency is within the standard's range
    source: *machine
    require: lowest_frequency <= machine.frequency <= highest_frequency
    remedy: Test within the range, or report the test as a deviation from ISO 3800.
    tests:
      - {given: {machine.frequency: 4.2 Hz}, expect: pass}
      - {given: {machine.frequency: 250 Hz}, expect: pass}
      - {given: {machine.frequency: 0.3 Hz}, expect: fail}
      - {given: {machine.frequency: 251 Hz}, expect: fail}
  - id: test.alignment
    family: apparatus
    title: The set-up is aligned
    source: *alignment
    require: machine.bending <= greatest_bending
    remedy: Align the fixtures and repeat the tests.
    tests:
      - {given: {machine.bending: 6 %}, expect: pass}
      - {given: {machine.bending: 6.1 %}, expect: fail}
  - id: test.capacity
    family: procedure
    title: The machine is not too large for the load
    source: *procedure
    require: test.least_peak_load >= least_capacity_use * machine.capacity
    remedy: Use a smaller machine or load cell.
    tests:
      - {given: {test.least_peak_load: 10 kN, machine.capacity: 100 kN}, expect: pass}
      - {given: {test.least_peak_load: 9.9 kN, machine.capacity: 100 kN}, expect: fail}
  - id: test.load_range
    family: procedure
    title: Every cycle is in tension, and within what the machine and the fastener can carry
    source:
      document: iso-3800
      clause: 1 and 4
      provenance: primary
      note: The clauses ask for fluctuating tension. The limits on the peak are ours; no test can have run beyond them.
    require: >
      test.greatest_peak_load <= machine.capacity and test.greatest_peak_load <= test.breaking_load
      and test.least_trough_load >= 0
    remedy: Check mean, machine.capacity and fastener.tensile_strength, and whether the results give ranges or amplitudes.
    tests:
      - given: &within
          test.greatest_peak_load: 100 kN
          test.least_trough_load: 0 kN
          machine.capacity: 100 kN
          fastener.tensile_strength: 1000 MPa
          bolt.stress_area: 100 mm^2
        expect: pass
      - {given: {<<: *within, machine.capacity: 99 kN}, expect: fail}
      - {given: {<<: *within, fastener.tensile_strength: 999 MPa}, expect: fail}
      - {given: {<<: *within, test.least_trough_load: -1 kN}, expect: fail}
  - id: test.constant_mean
    family: procedure
    title: The mean or the stress ratio is the same for every specimen
    source:
      document: iso-3800
      clause: 4 and 7.1
      provenance: project
      note: >
        The standard holds one of the two constant. Allowing the machine's deviation is our reading, and so is asking
        for review, since the results may hold several sound series.
    applies: purpose != "strength"
    require: test.mean_spread <= greatest_load_deviation
    otherwise: review
    remedy: Keep one mean or one stress ratio in results, and report each other series in a spec of its own.
    tests:
      - {given: {purpose: design, test.mean_spread: 0.02}, expect: pass}
      - {given: {purpose: acceptance, test.mean_spread: 0.03}, expect: review}
      - {given: {purpose: strength}, expect: not_applicable}
  - id: test.stress_ratio
    family: procedure
    title: The stress ratios in the results agree with the stated mean
    source: *ours
    applies: test.has_ratios
    require: test.ratio_mismatch <= greatest_ratio_mismatch
    otherwise: review
    remedy: Correct mean or stress_ratio, or the column of the results that disagrees with it.
    tests:
      - {given: {test.has_ratios: true, test.ratio_mismatch: 0.05}, expect: pass}
      - {given: {test.has_ratios: true, test.ratio_mismatch: 0.06}, expect: review}
  - id: test.nut_position
    family: procedure
    title: The nut is clear of the shank
    source: *procedure
    require: nut.distance_to_shank >= least_free_pitches * bolt.pitch
    remedy: Move the nut away from the shank and repeat the tests.
    tests:
      - {given: {nut.distance_to_shank: 6 mm, bolt.pitch: 1.5 mm}, expect: pass}
      - {given: {nut.distance_to_shank: 5.9 mm, bolt.pitch: 1.5 mm}, expect: fail}
  - id: test.protrusion
    family: procedure
    title: The bolt protrudes beyond the nut
    source: *procedure
    require: nut.protrusion >= least_protruding_pitches * bolt.pitch
    remedy: Run the nut further on and repeat the tests.
    tests:
      - {given: {nut.protrusion: 3 mm, bolt.pitch: 1.5 mm}, expect: pass}
      - {given: {nut.protrusion: 2.9 mm, bolt.pitch: 1.5 mm}, expect: fail}
  - id: test.nut_reuse
    family: procedure
    title: Each nut is used once
    source: *procedure
    applies: not nut.is_adapter
    require: not nut.reused
    remedy: Repeat the tests with new nuts.
    tests:
      - {given: {nut.reused: false}, expect: pass}
      - {given: {nut.reused: true}, expect: fail}
      - {given: {nut.is_adapter: true}, expect: not_applicable}
  - id: test.no_torque
    family: procedure
    title: The load comes from the machine, not from torquing the nut
    source: *procedure
    require: not nut.torqued
    remedy: Assemble the specimens freely and repeat the tests.
    tests:
      - {given: {nut.torqued: false}, expect: pass}
      - {given: {nut.torqued: true}, expect: fail}
  - id: test.temperature_rise
    family: procedure
    title: The specimen stays cool
    source: *procedure
    require: conditions.temperature_rise <= greatest_temperature_rise
    remedy: Lower the frequency and repeat the tests.
    tests:
      - {given: {conditions.temperature_rise: 90 °F}, expect: pass}
      - {given: {conditions.temperature_rise: 51 K}, expect: fail}
  - id: test.report_items
    family: report
    title: The test report has every item that the standard asks for
    source: *report
    require: test.is_described
    otherwise: incomplete
    remedy: Give the missing items.
    tests:
      - {given: {test.is_described: true}, expect: pass}
      - {given: {}, expect: incomplete}
notes:
  - text: The items of clause 8 are listed under Inputs. Each check that is not met is a deviation from ISO 3800.
  - when: area == "root"
    text: Stresses are on the root area, which Table 1 of ISO 3800 allows by agreement between user and supplier.
  - id: test_equipment
    kind: not_checked
    text: The fixtures, the machine's calibration record and wave form, the oiling of the specimens, and how the sample was drawn.
