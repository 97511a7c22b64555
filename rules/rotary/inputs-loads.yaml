# The loads of a rotary shouldered connection.
format: 1
kind: rules
applies_to: rotary_shouldered
inputs:
  loads:
    title: Loads
    type: list
    item: load
    named_by: name
    schema_name: RotaryLoad
    required: true
    description: Every cyclic load on the connection. Each is a stress cycle from FE, or forces for the closed form.
  load.name:
    title: Name of the load
    type: text
    required: true
    description: A name of its own, by which checks and waivers refer to the load.
  load.stress_cycle:
    title: Stress cycle from FE
    type: table
    description: One stabilised cycle from your FE model, as a table with the columns sxx, syy, szz, sxy, syz and
      sxz.
  load.tension:
    title: Steady tension
    symbol: T
    type: force
    sign: any
    usual: [-20 MN, 20 MN]
    description: The steady tension on the joint while the bending rotates.
  load.first_tension:
    title: Tension at the start of the cycle
    symbol: T_1
    type: force
    field: tension_cycle.from
    sign: any
    required: true
    usual: [-20 MN, 20 MN]
    description: The tension at one end of the cycle.
  load.second_tension:
    title: Tension at the end of the cycle
    symbol: T_2
    type: force
    field: tension_cycle.to
    sign: any
    required: true
    usual: [-20 MN, 20 MN]
    description: The tension at the other end of the cycle.
  load.rotating_bending:
    title: Rotating bending moment
    symbol: M_r
    type: moment
    usual: [0.02 kN·m, 1000 kN·m]
    description: The bending moment that the joint turns through, as in a dogleg. Each turn is one cycle.
  load.count:
    title: Count
    type: count
    required: true
    usual:
      per_year: [0.001, 1e10]
      total: [0.01, 1e12]
    description: How often the cycle occurs, such as '2e6 / yr' or '5e5 total'.
  load.occurrences: {title: Cycles as the spec counts them, symbol: n_0, part: load.count.number}
  load.is_per_year:
    title: The cycles are counted per year
    negative: The cycles are counted in all
    part: load.count.per_year
constraints:
  - for_each: load
    require: >-
      not (given(load.first_tension) or given(load.rotating_bending) or given(load.tension)) if given(load.stress_cycle)
      else given(load.first_tension) or given(load.rotating_bending)
    message: give stress_cycle; or tension_cycle, rotating_bending or both
  - for_each: load
    require: not (given(load.tension) and given(load.first_tension)) or given(load.stress_cycle)
    field: tension
    message: cannot stand beside tension_cycle; put it into the cycle
values:
  load.is_cyclic: {title: The load is cyclic, formula: given(load.count)}
  load.is_closed_form:
    title: The load takes the closed form
    negative: The load is from FE
    formula: not given(load.stress_cycle)
  load.states_tension:
    title: The load states its tension
    negative: The load states no tension
    formula: given(load.tension) or given(load.first_tension)
  load.low_tension:
    title: Lowest tension
    symbol: T_min
    formula: >-
      min(load.first_tension, load.second_tension) if given(load.first_tension) else load.tension if given(load.tension)
      else 0
    tests:
      - {given: {load.first_tension: 300 kN, load.second_tension: 100 kN}, expect: 100 kN}
  load.high_tension:
    title: Highest tension
    symbol: T_max
    formula: >-
      max(load.first_tension, load.second_tension) if given(load.first_tension) else load.tension if given(load.tension)
      else 0
    tests:
      - {given: {load.first_tension: 300 kN, load.second_tension: 100 kN}, expect: 300 kN}
  load.moment:
    title: Rotating moment
    symbol: M
    formula: load.rotating_bending if given(load.rotating_bending) else 0
    tests:
      - {given: {load.rotating_bending: 5 kN·m}, expect: 5 kN·m}
  load.cycles:
    title: Cycles in the design life
    symbol: n
    formula: load.occurrences * fatigue.design_life / yr if load.is_per_year else load.occurrences
    tests:
      - {given: {load.occurrences: 1000, load.is_per_year: true, fatigue.design_life: 5 yr}, expect: 5000}
