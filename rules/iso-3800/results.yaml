# What rules can ask of the table of results.
format: 1
kind: rules
applies_to: fatigue_test
values:
  test.results:
    title: The specimens
    method: fatigue_tests.results.read
    with:
      source: results
      spec: spec
      place: place(results)
      states_mean: given(mean) or given(stress_ratio)
    aside: [states_mean]
    reads_files: true
  test.counted:
    title: The specimens that count
    method: fatigue_tests.results.Counted
    with: {specimens: test.results}
  test.specimens:
    title: Valid specimens
    symbol: n
    part: test.counted.number
    how: From the results, without the excluded specimens
    field: results
  test.excluded_share:
    title: Share of the specimens that is excluded
    symbol: x
    part: test.counted.excluded_share
    how: From the results
    field: results
  test.has_run_outs:
    title: A specimen ran out
    negative: No specimen ran out
    part: test.counted.has_run_outs
    how: From the results, without the excluded specimens
    field: results
  test.has_ratios:
    title: The results give stress ratios
    negative: The results give no stress ratios
    part: test.counted.has_ratios
    how: From the results, without the excluded specimens
    field: results
  test.repeats_a_name:
    title: Two counted specimens have the same name
    negative: No specimen is named twice
    part: test.counted.repeats_a_name
    how: From the results, without the excluded specimens
    field: results
  test.shortest_life:
    title: Shortest life of a failure
    symbol: N_min
    part: test.counted.shortest_life
    how: From the results, without the excluded specimens
    field: results
  test.fewest_cycles:
    title: Fewest cycles of any specimen
    symbol: N_least
    part: test.counted.fewest_cycles
    how: From the results, without the excluded specimens
    field: results
  test.longest_life:
    title: Most cycles of any specimen
    symbol: N_max
    part: test.counted.most_cycles
    how: From the results, without the excluded specimens
    field: results
  test.cut_off_cycles:
    title: Fewest cycles of any run-out
    symbol: N_G
    part: test.counted.cut_off
    how: From the results, without the excluded specimens
    field: results
    absent: {missing: the cycles of each run-out in results}
  test.level_counts:
    title: The levels that were tested
    method: fatigue_tests.results.levels
    with: {specimens: test.results, tolerance: level_tolerance}
  test.levels:
    title: Levels tested
    symbol: n_L
    part: test.level_counts.number
    how: From the results, without the excluded specimens
    field: results
  test.level_specimens:
    title: Fewest specimens at any level
    symbol: n_l
    part: test.level_counts.fewest_specimens
    how: From the results, without the excluded specimens
    field: results
  test.series_specimens:
    title: Specimens in the smallest series
    symbol: n_s
    method: fatigue_tests.results.smallest_series
    with: {specimens: test.results, by: method}
    how: From the results, without the excluded specimens
    field: results
    aside: [by]
  test.least_load_amplitude:
    title: Lowest load amplitude
    symbol: F_a,min
    method: fatigue_tests.loading.least_load_amplitude
    with: {specimens: test.results, area: test.area}
    how: From the results, without the excluded specimens
    field: results
  test.least_stress_amplitude:
    title: Lowest stress amplitude
    symbol: σ_a,min
    method: fatigue_tests.loading.least_stress_amplitude
    with: {specimens: test.results, area: test.area}
    how: From the results, without the excluded specimens
    field: results
  test.load_cycles:
    title: The load cycle of each specimen
    method: fatigue_tests.loading.cycles
    with:
      specimens: test.results
      area: test.area
      mean_stress: test.stated_mean_stress
      mean_load: test.stated_mean_load
      stress_ratio: stress_ratio
  test.least_peak_load:
    title: Lowest peak load of any specimen
    symbol: F_max
    part: test.load_cycles.least_peak
    how: From the results, without the excluded specimens
    field: results
  test.greatest_peak_load:
    title: Highest peak load of any specimen
    symbol: F_top
    part: test.load_cycles.greatest_peak
    how: From the results, without the excluded specimens
    field: results
  test.least_trough_load:
    title: Lowest trough load of any specimen
    symbol: F_min
    part: test.load_cycles.least_trough
    how: From the results, without the excluded specimens
    field: results
  test.mean_spread:
    title: Variation of the mean, or of the mean over the amplitude
    symbol: e_m
    part: test.load_cycles.mean_spread
    how: From the results, without the excluded specimens
    field: results
  test.ratio_mismatch:
    title: Largest difference from a stated stress ratio
    symbol: ΔR
    part: test.load_cycles.ratio_mismatch
    how: From the results, without the excluded specimens
    field: results
    absent: {reason: the results give no stress ratio}
  test.is_described:
    title: Every item of clause 8 is given
    method: fatigue_tests.results.is_described
    with:
      spec: spec
      fields: report_items
      states_class: given(bolt.thread_class)
      states_mean: given(mean) or given(stress_ratio)
      specimens: test.results
    aside: [states_class, states_mean]
  test.fit_limits:
    title: The figures that the evaluations use
    method: fatigue_tests.limits.FitLimits
    with:
      confidence: confidence
      least_specimens: least_specimens
      least_levels: least_levels
      level_tolerance: level_tolerance
      least_cut_off: least_cut_off
      median_specimens: median_specimens
      limit_specimens: limit_specimens
      greatest_excluded_share: greatest_excluded_share
      staircase_scale: staircase_scale
      staircase_offset: staircase_offset
      staircase_least_spread: staircase_least_spread
      boundary_least_width: boundary_least_width
      boundary_greatest_width: boundary_greatest_width
      combined_levels: combined_levels
      combined_repeats: combined_repeats
      combined_staircase: combined_staircase
      combined_score: combined_score
  test.evaluation:
    title: The evaluation of the results
    method: fatigue_tests.results.evaluate
    with: {specimens: test.results, by: test.method, limits: test.fit_limits}
    aside: [limits]
    report: true
    publishes: values
  test.is_evaluated:
    title: The method could be carried out
    part: test.evaluation.has_values
    field: results
  test.lacks_std_dev:
    title: The evaluation lacks its standard deviation
    negative: The evaluation is complete
    part: test.evaluation.lacks_std_dev
  test.has_doubtful_slope:
    title: The slope's confidence interval reaches zero
    negative: The slope's confidence interval is above zero
    part: test.evaluation.has_doubtful_slope
    how: From the results, without the excluded specimens
    field: results
exhibits:
  - id: specimens
    method: fatigue_tests.specimen_tables
    with: {specimens: test.results}
  - id: evaluation
    method: fatigue_tests.evaluation
    with: {evaluation: test.evaluation, by: test.method}
