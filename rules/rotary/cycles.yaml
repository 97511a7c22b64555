# Each load's stress cycle at its worst point, from FE or from the closed form.
format: 1
kind: rules
applies_to: rotary_shouldered
values:
  load.fe_cycle:
    title: The cycle from FE
    for_each: load
    method: rotary.cycles.from_fe
    with:
      source: load.stress_cycle
      spec: spec
      place: place(load.stress_cycle)
      slope: dang_van.slope
      scale: rotary.stress_scale
    reads_files: true
  load.von_mises:
    title: Highest von Mises stress
    symbol: σ_vM
    part: load.fe_cycle.highest_von_mises
    how: Over every point and step of the stress file, without any reduction
  load.component_range:
    title: Largest range of a stress component
    symbol: Δσ_ij
    part: load.fe_cycle.largest_range
    how: Over every point and step of the stress file, without any reduction
  material.steel:
    title: The steel of the closed form
    method: rotary.cycles.steel
    with:
      modulus: material.modulus
      poisson_ratio: material.poisson_ratio
      yield_strength: material.yield_strength
      hardening_modulus: material.hardening_modulus
  load.root_cycles:
    title: The cycles at the thread roots
    for_each: load
    method: rotary.cycles.closed_form
    with:
      pin:
        formula: load.pin_stress
        takes: &state {tension: load.high_stress, bending: load.bending_stress, shoulder_force: rotary.shoulder_force}
      box: {formula: load.box_stress, takes: *state}
      pin_concentration: pin.kt_tension
      box_concentration: box.kt_tension
      shoulder_force: rotary.shoulder_force
      opening_stress: rotary.opening_stress
      highest_friction: joint.friction
      least_friction: joint.least_friction
      make_up_spread: rotary.make_up_spread
      low: load.low_stress
      high: load.high_stress
      bending: load.bending_stress
      steel: material.steel
      slope: dang_van.slope
  load.elastic_range:
    title: Elastic stress range at the root
    symbol: Δσ_e
    part: load.root_cycles.elastic_range
    how: The larger of the pin's and the box's, at the worse friction
    shows: [load.pin_stress, load.box_stress]
    source:
      document: ferjani-2011
      clause: Eqs. 12, 13, 21 and 23
      provenance: primary
  load.section_stress:
    title: Stress in the section under the thread
    symbol: σ_sec
    part: load.root_cycles.section_stress
    how: The largest elastic root stress over K_t. The larger of the pin's and the box's, at the worse friction
    source:
      document: ferjani-2011
      clause: Eqs. 12, 13, 21 and 23
      provenance: primary
  load.point:
    title: The load's worst point
    for_each: load
    method: rotary.cycles.worst_point
    with: {is_closed_form: load.is_closed_form, fe: load.fe_cycle, roots: load.root_cycles}
    aside: [is_closed_form]
  load.equivalent_stress:
    title: Equivalent stress (Dang Van)
    symbol: τ_eq
    part: load.point.equivalent
    how: >-
      The highest τ + a P over the cycle; τ is the Tresca shear of the deviator about the centre of its smallest hypersphere,
      P the mean normal stress; at the worst point
    source: {document: ferjani-2011, clause: Eq. 27, provenance: primary}
  load.worst_point:
    title: Worst point
    part: load.point.description
    how: The one with the highest equivalent stress
  dang_van.worst_point:
    title: Governing point
    method: rotary.cycles.governing_point
    with: {points: '[load.point for load in loads]', loads: '[load.name for load in loads]'}
    how: That of the load with the highest equivalent stress
    aside: [points, loads]
  rotary.stress_factor:
    title: Factor on stress that would use up the allowed damage
    symbol: s
    method: rotary.cycles.stress_factor
    with:
      stresses: '[load.equivalent_stress for load in loads]'
      cycles: '[load.cycles for load in loads]'
      design_factor: fatigue.design_factor
      limit: material.torsion_limit
      coefficient: material.life_coefficient
      exponent: material.life_exponent
    how: The s for which Σ n ((s τ_eq − t_∞) / δ)^(1/λ) = 1 / DFF
exhibits:
  - id: root_stress
    when: worked_out(fatigue.damage) and any(load.is_closed_form for load in loads)
    method: rotary.root_stress
    with:
      names: '[load.name for load in loads if load.is_closed_form]'
      loads: '[load.root_cycles for load in loads if load.is_closed_form]'
      low_stresses: '[load.low_stress for load in loads if load.is_closed_form]'
      high_stresses: '[load.high_stress for load in loads if load.is_closed_form]'
      area: rotary.area
  - id: damage_by_load
    family: fatigue
    title: Damage by load
    caption: Without the design factor.
    when: worked_out(fatigue.damage)
    table:
      for_each: load
      order_by: load.equivalent_stress
      columns:
        - {title: Load, value: load.name}
        - {title: Worst point, value: load.worst_point}
        - {title: Equivalent stress, value: load.equivalent_stress}
        - {title: Cycles n, value: load.cycles}
        - {title: Life N, value: load.life}
        - {title: Damage, value: load.damage}
        - title: Share
          value: 100 * load.damage / fatigue.damage if 0 < fatigue.damage < unbounded else 0
          unit: '%'
  - id: dang_van
    when: worked_out(fatigue.damage)
    method: rotary.dang_van_chart
    with:
      names: '[load.name for load in loads]'
      points: '[load.point for load in loads]'
      slope: dang_van.slope
      limit: material.torsion_limit
      coefficient: material.life_coefficient
      exponent: material.life_exponent
