# The life at one cycle, on each kind of curve other than those of API TR 21TR2.
format: 1
kind: rules
values:
  cycle.level:
    title: The cycle in the curve's own measure and unit
    symbol: S_c
    formula: curve.level_factor * cycle.range / curve.unit
    tests:
      - {given: {curve.level_factor: 0.45, cycle.range: 100 MPa, curve.unit: 1 MPa}, expect: 45}
  cycle.slope:
    title: Slope exponent at that level
    symbol: m_c
    formula: step(curve.slopes, cycle.level)
    tests:
      - {given: {curve.slopes: {30: 5, 1000: 3}, cycle.level: 45}, expect: 3}
  cycle.intercept:
    title: Intercept at that level
    symbol: log a_c
    formula: step(curve.intercepts, cycle.level)
    tests:
      - {given: {curve.intercepts: {30: 14, 1000: 11}, cycle.level: 20}, expect: 14}
  cycle.line_life:
    title: Life on the curve's lines
    symbol: N_line
    formula: 10 ** (cycle.intercept - cycle.slope * log10(cycle.level))
    tests:
      - {given: {cycle.intercept: 11, cycle.slope: 3, cycle.level: 50}, expect: 800000}
  cycle.power_law_life:
    title: Life on the lines, down to any cut-off
    symbol: N_cut,c
    formula: >-
      (cycle.line_life if cycle.level >= curve.cut_off_level else unbounded) if given(curve.cut_off) else cycle.line_life
    tests:
      - {given: {cycle.line_life: 800000}, expect: 800000}
      - {given: {cycle.line_life: 8e8, curve.cut_off: 1e8, cycle.level: 10, curve.cut_off_level: 20}, expect: unbounded}
  asme.coefficients:
    title: Coefficient of each power of 1 / Y
    method: curves.coefficients
    with:
      shape: curve.shape
      variant: '"lower_stress" if asme.is_lower_stress else "higher_stress"'
    how: From the curve's definition
  cycle.asme_level:
    title: Logarithm of the local amplitude
    symbol: Y
    formula: log10(asme.amplitude_factor * cycle.range / curve.unit)
    tests:
      - {given: {asme.amplitude_factor: 2, cycle.range: 50 ksi, curve.unit: 1 ksi}, expect: 2}
  cycle.asme_log_life:
    title: Logarithm of the life on the ASME curve
    symbol: log N
    formula: polynomial(asme.coefficients, 1 / cycle.asme_level)
    source: {document: asme-bpvc, provenance: secondary}
    tests:
      - {given: {asme.coefficients: {0: 1, 1: 4, 2: 8}, cycle.asme_level: 2}, expect: 5}
  asme.lowest_level:
    title: Y at the end of the ASME curve
    symbol: Y_end
    method: curves.end_of_polynomial
    with:
      log_life:
        formula: cycle.asme_log_life
        takes: {y: cycle.asme_level}
      cycles: low_cycle_end
    how: Where the polynomial reaches the last cycle of the curve
  cycle.asme_life:
    title: Life on the ASME curve
    symbol: N_ASME
    formula: 10 ** cycle.asme_log_life if cycle.asme_level >= asme.lowest_level else unbounded
    tests:
      - {given: {cycle.asme_log_life: 3, cycle.asme_level: 2, asme.lowest_level: 1.1}, expect: 1000}
  cycle.strain_factor:
    title: Strain concentration by Neuber's rule on an ideally plastic root
    symbol: K_ε
    formula: >-
      pnae_plastic_concentration if cycle.peak > bolt.service_yield else min(max(pnae_concentration ** 2 * cycle.range / (2
      * bolt.service_yield), pnae_concentration), pnae_plastic_concentration)
    source: {document: boltcheck, provenance: project}
    tests:
      - {given: {cycle.peak: 700 MPa, cycle.range: 500 MPa, bolt.smys: 800 MPa}, expect: 5}
  cycle.local_amplitude:
    title: Local amplitude
    symbol: σ_aF
    formula: cycle.strain_factor * cycle.range / 2
    tests:
      - {given: {cycle.strain_factor: 5, cycle.range: 500 MPa}, expect: 1250 MPa}
  cycle.elastic_term:
    title: Endurance limit at the mean stress of the cycle
    symbol: B
    formula: pnae.endurance / (1 + pnae.endurance / bolt.tensile_strength * max(2 * cycle.peak / cycle.range - 1,
      0))
    source: {document: bazaras-2021, clause: Eq. 1, provenance: primary}
    tests:
      - {given: {pnae.endurance: 400 MPa, bolt.tensile_strength: 800 MPa, cycle.peak: 600 MPa, cycle.range: 400 MPa},
        expect: 200 MPa}
  cycle.life_by_stress:
    title: Life with the margin on stress
    symbol: N_σ
    formula: >-
      (pnae.modulus * pnae.ductility / max(pnae_stress_margin * cycle.local_amplitude - cycle.elastic_term, 0)) **
      (1 / pnae.exponent) / 4
    source: {document: bazaras-2021, clause: Eq. 1, provenance: primary}
    tests:
      - {given: {pnae.modulus: 200 GPa, pnae.ductility: 0.3, pnae.exponent: 0.5, cycle.local_amplitude: 500 MPa, cycle.elastic_term: 100
            MPa}, expect: 2130.2}
  cycle.life_by_cycles:
    title: Life with the margin on cycles
    symbol: N_N
    formula: >-
      (pnae.modulus * pnae.ductility / max(pnae_stress_margin * (cycle.local_amplitude - cycle.elastic_term), 0))
      ** (1 / pnae.exponent) / (4 * (pnae_plastic_cycle_margin if cycle.strain_factor > pnae_concentration else pnae_cycle_margin))
    source: {document: bazaras-2021, clause: Eq. 1, provenance: primary}
    tests:
      - {given: {pnae.modulus: 200 GPa, pnae.ductility: 0.3, pnae.exponent: 0.5, cycle.local_amplitude: 500 MPa, cycle.elastic_term: 100
            MPa, cycle.strain_factor: 4}, expect: 833.33}
  cycle.shorter_life:
    title: The shorter of the two lives
    symbol: N_min,c
    formula: min(cycle.life_by_stress, cycle.life_by_cycles)
    source: {document: bazaras-2021, clause: Eq. 1, provenance: primary}
    tests:
      - {given: {cycle.life_by_stress: 2000, cycle.life_by_cycles: 800}, expect: 800}
  cycle.pnae_life:
    title: Life by the PNAE method
    symbol: N_PNAE
    formula: cycle.shorter_life if cycle.shorter_life <= low_cycle_end else unbounded
    tests:
      - {given: {cycle.shorter_life: 800}, expect: 800}
      - {given: {cycle.shorter_life: 2e6}, expect: unbounded}
  cycle.other_life:
    title: Life on the chosen curve
    symbol: N_chosen
    formula: >-
      cycle.power_law_life if curve.method == "power_law" else cycle.asme_life if curve.method == "asme" else cycle.pnae_life
    tests:
      - {given: {curve.method: pnae, cycle.pnae_life: 800}, expect: 800}
  fatigue.other_curve:
    title: The chosen curve
    method: lives.other_curve
    with:
      life:
        formula: cycle.other_life
        takes: {ranges: cycle.range, peaks: cycle.peak}
      depends_on_stress: curve.method == "asme"
      is_lower_stress: asme.is_lower_stress
  load.uncut_damage:
    title: Damage of the load without the curve's cut-off
    symbol: D_i,uncut
    for_each: load
    method: loads.damage.without_cut_off
    with: {damage: load.on_curve}
    how: Σ n / N, with the curve's last line continued
