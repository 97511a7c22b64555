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
    source: {document: api-tr-21tr2, clause: 5.2.5, provenance: primary, note: It gives the values of t under Figures 3 to 7.}
values:
  test.method:
    title: Method of evaluation
    formula: '"sn" if purpose == "design" and not given(method) else method'
  test.is_pass_or_fail:
    title: The specimens must reach given cycles
    negative: The test is not for acceptance or quality control
    formula: purpose in ["acceptance", "quality_control"]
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
    source: {document: iso-3800, clause: 7.1.1 and 7.2.1, provenance: primary}
    applies: test.is_pass_or_fail
    require: test.fewest_cycles >= required_cycles
    remedy: Reject the lot, or run a specimen that was stopped early to the required cycles.
    tests:
      - {given: {purpose: acceptance, required_cycles: 5e6, test.fewest_cycles: 5e6}, expect: pass}
      - {given: {purpose: acceptance, required_cycles: 5e6, test.fewest_cycles: 4.9e6}, expect: fail}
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
