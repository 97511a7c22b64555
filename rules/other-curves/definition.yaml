# The curve that a spec has chosen, from the catalogue or from a file, and what it covers.
format: 1
kind: rules
values:
  curve.file:
    title: Curve file
    method: curves.curve_file
    with: {choice: fatigue.curve_choice, spec: spec, place: place(fatigue.curve_choice)}
    reads_files: true
  curve.shape:
    title: The curve's definition
    method: curves.shape
    with:
      name: fatigue.curve
      is_tested_curve: fatigue.on_tested_curves
      catalogue: catalogues.curves
      file: curve.file
  curve.method:
    title: Kind of curve
    part: curve.shape.kind_of_formula
    how: From the curve's definition
    field: fatigue.curve
  curve.area:
    title: Area that the curve is stated on
    part: curve.shape.area
    how: From the curve's definition
    field: fatigue.curve
  curve.measure:
    title: Measure that the curve is stated in
    part: curve.shape.measure
    how: From the curve's definition
    field: fatigue.curve
  curve.unit:
    title: The unit that the curve's constants are for
    symbol: S_1
    part: curve.shape.unit_stress
    how: From the curve's definition
    shows: [curve.definition]
  curve.partial_factor:
    title: The curve's partial factor
    symbol: γ_Mf,0
    part: curve.shape.partial_factor
    how: From the curve's definition
    field: fatigue.curve
    absent: {missing: covers.partial_factor in the curve file, in_spec: false}
  curve.size_above:
    title: Diameter above which size counts
    symbol: D_ref
    part: curve.shape.size_effect.above
    how: From the curve's definition
    field: fatigue.curve
  curve.size_exponent:
    title: Size exponent
    symbol: q
    part: curve.shape.size_effect.exponent
    how: From the curve's definition
    field: fatigue.curve
  curve.is_file:
    title: The curve is the user's own
    negative: The curve is from the catalogue
    part: curve.shape.is_file
    how: From the curve's definition
    field: fatigue.curve
  curve.cites_source:
    title: The curve cites its source
    negative: The curve file cites no source
    part: curve.shape.cites_source
    how: From the curve's definition
    field: fatigue.curve
  curve.environments:
    title: Environments that the curve covers
    part: curve.shape.covers.environments
    how: From the curve's definition
    field: fatigue.curve
    absent: {missing: covers.environments in the curve file, in_spec: false}
  curve.thread_processes:
    title: Thread processes that the curve covers
    part: curve.shape.covers.thread_processes
    how: From the curve's definition
    field: fatigue.curve
    absent: {missing: covers.thread_processes in the curve file, in_spec: false}
  curve.sour:
    title: The curve covers sour service
    negative: The curve does not cover sour service
    part: curve.shape.covers.sour
    how: From the curve's definition
    field: fatigue.curve
  curve.low_alloy_steel_only:
    title: The curve is for low-alloy steel
    negative: The curve names no alloy
    part: curve.shape.covers.low_alloy_steel_only
    how: From the curve's definition
    field: fatigue.curve
  curve.rolled_last_only:
    title: The curve is for threads that are rolled last
    negative: The curve does not need the thread to be rolled last
    part: curve.shape.covers.rolled_last_only
    how: From the curve's definition
    field: fatigue.curve
  curve.max_yield_in_water:
    title: Highest SMYS that the curve covers in water
    symbol: σ_y,wet
    part: curve.shape.covers.max_yield_in_water
    how: From the curve's definition
    field: fatigue.curve
    absent: {missing: covers.max_yield_in_water in the curve file, in_spec: false}
  curve.any_size:
    title: The curve has no limit on size
    negative: The curve is for certain sizes
    part: curve.shape.covers.any_size
    how: From the curve's definition
    field: fatigue.curve
  curve.min_diameter:
    title: Smallest diameter that the curve covers
    symbol: D_min
    part: curve.shape.covers.min_diameter
    how: From the curve's definition
    field: fatigue.curve
    absent: {missing: covers.min_diameter in the curve file, in_spec: false}
  curve.max_diameter:
    title: Largest diameter that the curve covers
    symbol: D_max
    part: curve.shape.covers.max_diameter
    how: From the curve's definition
    field: fatigue.curve
    absent: {missing: covers.max_diameter in the curve file, in_spec: false}
  curve.min_level:
    title: Lowest level that the curve covers
    symbol: S_min
    part: curve.shape.covers.min_level
    how: From the curve's definition
    field: fatigue.curve
    absent: {missing: covers.min_level in the curve file, in_spec: false}
  curve.max_level:
    title: Highest level that the curve covers
    symbol: S_max
    part: curve.shape.covers.max_level
    how: From the curve's definition
    field: fatigue.curve
    absent: {missing: covers.max_level in the curve file, in_spec: false}
  curve.max_mean_stress:
    title: Highest mean stress that the curve covers
    symbol: σ_m,max
    part: curve.shape.covers.max_mean_stress
    how: From the curve's definition
    field: fatigue.curve
    absent: {missing: covers.max_mean_stress in the curve file, in_spec: false}
  curve.min_tensile_strength:
    title: Lowest tensile strength that the curve covers
    symbol: σ_u,min
    part: curve.shape.covers.min_tensile_strength
    how: From the curve's definition
    field: fatigue.curve
    absent: {missing: covers.min_tensile_strength in the curve file, in_spec: false}
  curve.max_tensile_strength:
    title: Highest tensile strength that the curve covers
    symbol: σ_u,max
    part: curve.shape.covers.max_tensile_strength
    how: From the curve's definition
    field: fatigue.curve
    absent: {missing: covers.max_tensile_strength in the curve file, in_spec: false}
  curve.lines:
    title: The curve's lines in this environment
    method: curves.straight_lines
    with: {shape: curve.shape, environment: environment}
  curve.definition: {title: The curve, part: curve.lines.definition, how: From the curve's definition}
  curve.slopes:
    title: Slope exponent up to each level
    part: curve.lines.slopes
    how: From the curve's lines
    field: fatigue.curve
  curve.intercepts:
    title: Intercept up to each level
    part: curve.lines.intercepts
    how: From the curve's lines
    field: fatigue.curve
  curve.largest_slope:
    title: Largest slope exponent of the lines
    symbol: m_lines
    part: curve.lines.largest_slope
    how: From the curve's lines
    field: fatigue.curve
  curve.cut_off:
    title: Cycles beyond which the curve gives no damage
    symbol: N_cut
    part: curve.lines.cut_off
    how: The `until` of the curve's last line
    field: fatigue.curve
    absent: {reason: the curve has no cut-off}
  curve.cut_off_level:
    title: Level of the cut-off
    symbol: S_cut
    part: curve.lines.cut_off_level
    how: From the curve's lines
    field: fatigue.curve
  curve.has_knee:
    title: The curve has several lines
    negative: The curve is one line
    part: curve.lines.has_knee
  curve.knee_jump:
    title: Largest jump in life from one line to the next
    symbol: k_knee
    part: curve.lines.knee_jump
    how: The next line's life over this one's, at the level where this one ends
    field: fatigue.curve
  curve.reference_level:
    title: Level of the curve at the reference life
    symbol: S_ref
    method: curves.level_at_life
    with: {lines: curve.lines, cycles: curve_reference_life}
    how: From the curve's lines
    field: fatigue.curve
  fatigue.covering_names:
    title: Curves of the catalogue that cover the bolt
    method: lives.covering_names
    with:
      covers:
        formula: curve.covers_bolt
        takes: {curve: fatigue.curve}
      catalogue: catalogues.curves
    how: By their own scope rules
    aside: [covers]
  fatigue.covering_curves:
    title: Other curves that cover the bolt
    method: lives.advice_on_curves
    with: {names: fatigue.covering_names}
    how: By their own scope rules
    aside: [names]
  fatigue.other_curves:
    title: The other curves that cover the bolt
    method: lives.other_curves
    with:
      names: fatigue.covering_names
      chosen: fatigue.curve
      life:
        formula: cycle.other_life
        takes: {ranges: cycle.range, peaks: cycle.peak, curve: fatigue.curve}
      holds:
        formula: meets("asme.stress") if curve.method == "asme" else true
        takes: {curve: fatigue.curve}
      catalogue: catalogues.curves
      tested: fatigue.tested_curve
      is_inside_tested_scope: fatigue.inside_tested_scope
