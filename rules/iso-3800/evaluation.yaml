format: 1
kind: rules
applies_to: fatigue_test
parameters:
  least_specimens:
    title: Least number of specimens
    symbol: n_min
    value: 6
    source: &design {document: iso-3800, clause: 7.1.2, provenance: primary}
  least_levels: {title: Least number of levels, symbol: "n_L,min", value: 2, source: *design}
  shortest_design_life: {title: Shortest life in a design test, symbol: N_low, value: 1e4, source: *design}
  longest_design_life: {title: Longest life in a design test, symbol: N_high, value: 5e5, source: *design}
  median_specimens:
    title: Specimens that a median usually takes
    symbol: n_50
    value: 15
    source: &median {document: iso-3800, clause: 7.2.2, provenance: primary}
  limit_specimens: {title: Specimens that the 10 % strength usually takes, symbol: n_10, value: 20, source: *median}
  least_cut_off:
    title: Least cycles of a run-out in a test of fatigue strength
    symbol: N_G,min
    value: 5e6
    source: &evaluation {document: iso-3800, clause: "7", provenance: primary}
  least_level_specimens:
    title: Least specimens at each level of a design test
    symbol: n_l,min
    value: 2
    source: &ours {document: boltcheck, provenance: project}
  level_tolerance:
    title: Difference within which two measured levels are one
    symbol: e_L
    value: 0.02
    source: {<<: *ours, note: It is the accuracy that clause 5.1 of ISO 3800 asks of the machine.}
  greatest_excluded_share: {title: Greatest share of excluded specimens, symbol: x_max, value: 0.2, source: *ours}
  staircase_scale:
    title: Factor in the staircase's standard deviation
    value: 1.62
    source: &staircase {document: iso-3800, clause: 7.2.3.1, provenance: primary}
  staircase_offset: {title: Offset in the staircase's standard deviation, value: 0.029, source: *staircase}
  staircase_least_spread: {title: Spread above which the staircase's standard deviation holds, value: 0.3, source: *staircase}
  boundary_least_width:
    title: Least width B of the transition range
    value: 0.15
    source: &boundary {document: iso-3800, clause: 7.2.3.2, provenance: primary}
  boundary_greatest_width: {title: Greatest width B of the transition range, value: 0.2, source: *boundary}
  combined_levels:
    title: Levels in the inclined part
    symbol: n_I
    value: 4
    source: &combined {document: iso-3800, clause: 7.4.1, provenance: primary}
  combined_repeats: {title: Failures at each of those levels, symbol: n_r, value: 2, source: *combined}
  combined_staircase: {title: Specimens in the short staircase, symbol: n_II, value: 6, source: *combined}
  combined_score:
    title: Standard deviations from the median to 10 and 90 %
    value: 1.28
    source: {document: iso-3800, clause: 7.4.4, provenance: primary}
  confidence:
    title: Two-sided confidence of a design line
    value: 0.95
    source: {<<: *ours, note: "API TR 21TR2 states no confidence; this one gives the values of t under its Figures 3 to 7."}
values:
  test.method:
    title: Method of evaluation
    formula: '"sn" if purpose == "design" and not given(method) else method'
  test.is_pass_or_fail:
    title: The specimens must reach given cycles
    negative: The test is not for acceptance or quality control
    formula: purpose in ["acceptance", "quality_control"]
  test.has_required_amplitude:
    title: An amplitude is required
    negative: No amplitude is required
    formula: given(test.required_stress_amplitude) or given(test.required_load_amplitude)
rules:
  - id: test.specimens
    family: results
    title: There are enough specimens
    source: {document: iso-3800, clause: 7.1 and 7.1.2, provenance: primary}
    applies: purpose in ["design", "quality_control"]
    require: test.specimens >= least_specimens
    otherwise: review
    remedy: Test more specimens.
    tests:
      - {given: {purpose: design, test.specimens: 6}, expect: pass}
      - {given: {purpose: design, test.specimens: 5}, expect: review}
  - id: test.acceptance_specimens
    family: results
    title: There are enough specimens for acceptance
    source: {document: iso-3800, clause: 7.2.1, provenance: primary}
    applies: purpose == "acceptance"
    require: test.specimens >= least_specimens
    remedy: Test more specimens. A smaller number agreed between user and supplier needs a waiver.
    tests:
      - {given: {purpose: acceptance, test.specimens: 6}, expect: pass}
      - {given: {purpose: acceptance, test.specimens: 5}, expect: fail}
  - id: test.required_cycles
    family: results
    title: Every specimen reaches the required cycles
    source:
      document: iso-3800
      clause: 7 a) and 7.2.1
      provenance: project
      note: The standard asks that a minimum number of cycles be reached. That every specimen must reach it is our reading.
    applies: test.is_pass_or_fail
    require: test.fewest_cycles >= required_cycles
    remedy: Reject the lot, or run a specimen that was stopped early to the required cycles.
    tests:
      - {given: {purpose: acceptance, required_cycles: 5e6, test.fewest_cycles: 5e6}, expect: pass}
      - {given: {purpose: acceptance, required_cycles: 5e6, test.fewest_cycles: 4.9e6}, expect: fail}
  - id: test.required_amplitude
    family: results
    title: Every specimen ran at the required amplitude or more
    source: {<<: *evaluation, clause: 7 a)}
    applies: test.is_pass_or_fail
    require: >
      test.least_load_amplitude >= test.required_load_amplitude if given(test.required_load_amplitude)
      else test.least_stress_amplitude >= test.required_stress_amplitude
    remedy: Replace each specimen that ran below required_amplitude by one tested at it.
    tests:
      - given: &stress {purpose: acceptance, test.required_stress_amplitude: 50 MPa, test.least_stress_amplitude: 50 MPa}
        expect: pass
      - {given: {<<: *stress, test.least_stress_amplitude: 49 MPa}, expect: fail}
      - {given: {purpose: quality_control, test.required_load_amplitude: 4 kN, test.least_load_amplitude: 4 kN}, expect: pass}
      - {given: {purpose: quality_control, test.required_load_amplitude: 4 kN, test.least_load_amplitude: 3 kN}, expect: fail}
      - {given: {purpose: acceptance, test.least_stress_amplitude: 1 MPa}, expect: incomplete}
      - {given: {purpose: design}, expect: not_applicable}
  - id: test.purpose
    family: results
    title: A stated requirement is not passed over because of the purpose
    source: {<<: *ours, note: Only acceptance and quality control tests are judged against required cycles and amplitude.}
    applies: not test.is_pass_or_fail and (given(required_cycles) or test.has_required_amplitude)
    require: >
      (not given(required_cycles) or meets("test.required_cycles"))
      and (not test.has_required_amplitude or meets("test.required_amplitude"))
    otherwise: review
    remedy: Set purpose to acceptance or quality_control, or remove required_cycles and required_amplitude.
    tests:
      - {given: {purpose: design, required_cycles: 1e5, test.fewest_cycles: 1e5}, expect: pass}
      - {given: {purpose: design, required_cycles: 1e5, test.fewest_cycles: 9e4}, expect: review}
      - {given: {<<: *stress, purpose: design, test.least_stress_amplitude: 49 MPa}, expect: review}
      - {given: {purpose: design}, expect: not_applicable}
  - id: test.excluded
    family: results
    title: Few specimens are excluded
    source: {<<: *ours, note: Clauses 7.1.1 and 7.2.1 of ISO 3800 add a tenth to the sample for difficulties in testing.}
    require: test.excluded_share <= greatest_excluded_share
    otherwise: review
    remedy: >
      In results, give its true outcome to each specimen that was not spoilt by a fault of the test, or have the
      exclusions accepted. The report lists them.
    tests:
      - {given: {test.excluded_share: 0.2}, expect: pass}
      - {given: {test.excluded_share: 0.21}, expect: review}
  - id: test.distinct_specimens
    family: results
    title: Each specimen is counted once
    source: {<<: *ours, note: "A row pasted twice, or a run-out that was tested again, is not another specimen."}
    require: not test.repeats_a_name
    otherwise: review
    remedy: In results, remove the repeated row, or give each specimen its own name.
    tests:
      - {given: {test.repeats_a_name: false}, expect: pass}
      - {given: {test.repeats_a_name: true}, expect: review}
  - id: test.cut_off
    family: results
    title: The run-outs ran long enough for a fatigue strength
    source: *evaluation
    applies: purpose == "strength" and test.has_run_outs
    require: test.cut_off_cycles >= least_cut_off
    otherwise: review
    remedy: Run each run-out in results on to {least_cut_off} cycles, or use the strength only for the life that was tested.
    tests:
      - {given: {purpose: strength, test.has_run_outs: true, test.cut_off_cycles: 5e6}, expect: pass}
      - {given: {purpose: strength, test.has_run_outs: true, test.cut_off_cycles: 4.9e6}, expect: review}
      - {given: {purpose: strength, test.has_run_outs: true}, expect: incomplete}
      - {given: {purpose: acceptance}, expect: not_applicable}
  - id: test.levels
    family: results
    title: A design test has several levels
    source: *design
    applies: purpose == "design"
    require: test.levels >= least_levels
    remedy: Test at another level.
    tests:
      - {given: {purpose: design, test.levels: 2}, expect: pass}
      - {given: {purpose: design, test.levels: 1}, expect: fail}
  - id: test.replication
    family: results
    title: Each level of a design test is repeated
    source: {<<: *ours, note: One specimen at a level can set the slope alone.}
    applies: purpose == "design"
    require: test.level_specimens >= least_level_specimens
    otherwise: review
    remedy: Add to results another specimen at each level that has only one.
    tests:
      - {given: {purpose: design, test.level_specimens: 2}, expect: pass}
      - {given: {purpose: design, test.level_specimens: 1}, expect: review}
  - id: test.slope
    family: results
    title: The results of a design test establish a slope
    source: *ours
    applies: purpose == "design" and test.method == "sn"
    require: not test.has_doubtful_slope
    otherwise: review
    remedy: Add to results more specimens, at levels further apart.
    tests:
      - {given: {purpose: design, test.has_doubtful_slope: false}, expect: pass}
      - {given: {purpose: design, test.has_doubtful_slope: true}, expect: review}
  - id: test.life_range
    family: results
    title: The lives of a design test are in the finite life range
    source: *design
    applies: purpose == "design"
    require: test.shortest_life >= shortest_design_life and test.longest_life <= longest_design_life
    otherwise: review
    remedy: Choose levels that give lives in this range.
    tests:
      - {given: {purpose: design, test.shortest_life: 1e4, test.longest_life: 5e5}, expect: pass}
      - {given: {purpose: design, test.shortest_life: 9e3, test.longest_life: 5e5}, expect: review}
      - {given: {purpose: design, test.shortest_life: 1e4, test.longest_life: 6e5}, expect: review}
  - id: test.median_specimens
    family: results
    title: There are enough specimens for a median strength
    source: *median
    applies: purpose == "strength" and method != "combined"
    require: test.series_specimens >= median_specimens
    otherwise: review
    remedy: Test more specimens.
    tests:
      - {given: {purpose: strength, method: staircase, test.series_specimens: 15}, expect: pass}
      - {given: {purpose: strength, method: staircase, test.series_specimens: 14}, expect: review}
  - id: test.combined_specimens
    family: results
    title: There are enough specimens for the combined method
    source: *combined
    applies: purpose == "strength" and method == "combined"
    require: test.series_specimens >= combined_levels * combined_repeats + combined_staircase
    remedy: Test more specimens.
    tests:
      - {given: {purpose: strength, method: combined, test.series_specimens: 14}, expect: pass}
      - {given: {purpose: strength, method: combined, test.series_specimens: 13}, expect: fail}
  - id: test.evaluation
    family: results
    title: The results can be evaluated by the method
    source: {document: iso-3800, clause: "7", provenance: primary}
    applies: not test.is_pass_or_fail
    require: test.is_evaluated
    otherwise: incomplete
    doubt:
      when: test.lacks_std_dev
      because: The staircase gives a median, but does not meet the condition for a standard deviation (7.2.3.1).
    remedy: Test more specimens, with a smaller step.
    tests:
      - {given: {purpose: design, test.is_evaluated: true, test.lacks_std_dev: false}, expect: pass}
      - {given: {purpose: strength, test.is_evaluated: true, test.lacks_std_dev: true}, expect: review}
      - {given: {purpose: design}, expect: incomplete}
