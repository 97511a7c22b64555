format: 1
kind: rules
catalogues:
  curves:
    asme-bolting:
      title: ASME design fatigue curves for high-strength bolting
      source: {document: asme-bpvc, provenance: secondary, note: The range of strengths is that in 3.3 of Bazaras 2021.}
      method: asme
      measure: amplitude
      area: root
      unit: ksi
      coefficients:
        lower_stress: [3.75565644, -75.58638, 403.70774, -830.40346, 772.53426, -267.75105]
        higher_stress: [-9.0006161, 51.928295, -86.121576, 73.1573, -29.945507, 4.7332046]
      covers: &low_cycle
        any_size: true
        low_alloy_steel_only: true
        environments: [air]
        thread_processes: [cut, rolled_before_heat_treatment, rolled_after_heat_treatment]
        min_tensile_strength: 700 MPa
        max_tensile_strength: 1150 MPa
    pnae:
      title: PNAE low-cycle method
      source: {document: bazaras-2021, clause: Eq. 1, provenance: primary, note: The range of strengths is unconfirmed.}
      method: pnae
      measure: amplitude
      area: root
      unit: MPa
      covers: {<<: *low_cycle, max_tensile_strength: 1200 MPa}
parameters:
  low_cycle_end:
    title: Cycles at which the low-cycle curves end
    symbol: N_end
    value: 1e6
    source: &bazaras {document: bazaras-2021, clause: "3.3", provenance: primary}
  asme_concentration:
    title: Fatigue strength reduction factor of a thread
    symbol: K_f
    value: 4
    source: {document: asme-bpvc, provenance: unconfirmed}
  asme_modulus: {title: Modulus of the ASME curves, symbol: E_c, value: 30000 ksi, source: &asme {document: asme-bpvc, provenance: secondary}}
  asme_yield_over_intensity: {title: SMYS over the design stress intensity, symbol: k_Sm, value: 3, source: *asme}
  asme_lower_stress: {title: Highest nominal stress for the upper curve in design stress intensities, symbol: k_1, value: 2.7, source: *asme}
  asme_higher_stress: {title: Highest nominal stress for the lower curve in design stress intensities, symbol: k_2, value: 3, source: *asme}
  pnae_concentration: {title: Strain concentration factor of a thread, symbol: K, value: 4, source: *bazaras}
  pnae_plastic_concentration: {title: Greatest strain concentration factor above yield, symbol: K_pl, value: 5.5, source: *bazaras}
  pnae_stress_margin: {title: Margin on stress, symbol: n_σ, value: 1.5, source: *bazaras}
  pnae_cycle_margin: {title: Margin on cycles, symbol: n_N, value: 3, source: *bazaras}
  pnae_plastic_cycle_margin: {title: Margin on cycles above yield, symbol: "n_N,pl", value: 5, source: *bazaras}
  pnae_membrane_ratio: {title: PNAE allowable axial stress as a share of SMYS, symbol: "k_m,P", value: 0.65, source: *bazaras}
  pnae_surface_ratio: {title: PNAE allowable surface stress as a share of SMYS, symbol: "k_s,P", value: 0.85, source: *bazaras}
  pnae_greatest_reduction:
    title: Greatest reduction of area that counts
    symbol: ψ_max
    value: 0.5
    source: &recalled {document: bazaras-2021, provenance: unconfirmed, note: "A default of the PNAE code, which the paper does not print."}
  pnae_default_modulus:
    title: Modulus when none is given
    symbol: E_0
    value: 207 GPa
    source: {document: bazaras-2021, clause: "3.1", provenance: project, note: "The paper's steel; it prints 2.07 GPa."}
  low_cycle_greatest_modulus:
    title: Greatest modulus of a low-alloy steel
    symbol: E_max
    value: 215 GPa
    source: {document: boltcheck, provenance: project, note: A higher modulus lengthens the life on both low-cycle curves.}
  asme_average_stress:
    title: Highest axial stress of the ASME code in design stress intensities
    symbol: k_avg
    value: 2
    source: {document: asme-bpvc, provenance: unconfirmed}
values:
  asme.intensity:
    title: Design stress intensity
    symbol: S_m
    formula: bolt.service_yield / asme_yield_over_intensity
    tests:
      - name: 105 / 3
        given: {bolt.smys: 105 ksi}
        expect: 35 ksi
  asme.is_lower_stress:
    title: The upper ASME curve holds
    negative: The lower ASME curve holds
    formula: stress.max_surface <= asme_lower_stress * asme.intensity
  asme.amplitude_factor:
    title: Factor from a root-area range to the curve's amplitude
    symbol: k_a
    formula: asme_concentration / 2 * asme_modulus / bolt.modulus if given(bolt.modulus) else asme_concentration / 2
    tests:
      - name: 4 / 2 × 30000 / 25000
        given: {bolt.modulus: 25000 ksi}
        expect: 2.4
  pnae.modulus:
    title: Modulus for the PNAE formula
    symbol: E_P
    formula: bolt.modulus if given(bolt.modulus) else pnae_default_modulus
    tests:
      - name: A stated modulus comes first
        given: {bolt.modulus: 190 GPa}
        expect: 190 GPa
      - name: Steel at room temperature
        expect: 207 GPa
  pnae.exponent:
    title: Exponent of the plastic term
    symbol: m_P
    # A lower strength would lengthen the life here, so the spec's own does not replace the grade's.
    formula: 0.36 + 0.0002 * material.rated_tensile / MPa
    source: *recalled
    tests:
      - name: 0.36 + 0.18
        given: {material.rated_tensile: 900 MPa}
        expect: 0.54
  pnae.endurance:
    title: Endurance limit
    symbol: σ_-1
    formula: (0.54 - 0.0002 * bolt.tensile_strength / MPa) * bolt.tensile_strength
    source: *recalled
    tests:
      - name: (0.54 − 0.18) × 900
        given: {bolt.tensile_strength: 900 MPa}
        expect: 324 MPa
  pnae.ductility:
    title: Ductility
    symbol: e_c
    formula: 1.15 * log10(1 / (1 - min(bolt.reduction_of_area, pnae_greatest_reduction)))
    source: *recalled
    tests:
      - name: 1.15 × log10(100 / 60)
        given: {bolt.reduction_of_area: 0.4}
        expect: 0.25513
      - name: 1.15 × log10(100 / 50)
        given: {bolt.reduction_of_area: 0.6}
        expect: 0.34618
  curve.is_low_cycle:
    title: A low-cycle curve is used
    negative: No low-cycle curve is used
    formula: fatigue.uses_other_curve and curve.method != "power_law"
  curve.is_pnae:
    title: The PNAE method is used
    negative: The PNAE method is not used
    formula: not fatigue.on_tested_curves and curve.method == "pnae"
  curve.has_small_cycles:
    title: Some cycles are below the curve's end
    formula: any(load.cycles_off_curve > 0 for load in loads if load.is_cyclic) if curve.is_low_cycle else false
  fatigue.damage_bound:
    title: Damage if every smaller cycle counted as one at the curve's end
    symbol: D_bound
    formula: sum(load.damage + load.cycles_off_curve / low_cycle_end for load in loads if load.is_cyclic)
    source: {document: boltcheck, provenance: project, note: A smaller cycle cannot do more damage than one at the curve's end.}
    tests:
      - name: 0.02 + 50000 / 1e6
        given: {load.is_cyclic: true, load.damage: 0.02, load.cycles_off_curve: 50000}
        expect: 0.07
  curve.leaves_out_cycles:
    title: The cycles below the curve's end could change the verdict
    formula: fatigue.damage_bound * fatigue.design_factor > 1 if curve.has_small_cycles else false
rules:
  - id: curve.low_cycle_end
    family: applicability
    title: Cycles that are too small for the low-cycle curve cannot change the verdict
    source: *bazaras
    applies: curve.is_low_cycle and load.is_cyclic
    for_each: load
    require: fatigue.damage_bound * fatigue.design_factor <= 1 if load.cycles_off_curve > 0 else load.cycles_off_curve == 0
    otherwise: review
    remedy: >
      Set fatigue.curve to a high-cycle curve that covers this bolt and its environment. Such a curve counts this load's
      small cycles too.
    tests:
      - {given: {curve.is_low_cycle: true, load.is_cyclic: true, load.cycles_off_curve: 0}, expect: pass}
      - {given: &small {curve.is_low_cycle: true, load.is_cyclic: true, load.damage: 0.06, load.cycles_off_curve: 40000}, expect: pass}
      - {given: {<<: *small, load.cycles_off_curve: 40001}, expect: review}
  - id: curve.modulus
    family: applicability
    title: The modulus is that of steel
    source: {document: boltcheck, provenance: project}
    applies: curve.is_low_cycle and given(bolt.modulus)
    require: bolt.modulus <= low_cycle_greatest_modulus
    otherwise: review
    remedy: Set bolt.modulus to the steel's modulus at the service temperature.
    tests:
      - {given: {curve.is_low_cycle: true, bolt.modulus: 215 GPa}, expect: pass}
      - {given: {curve.is_low_cycle: true, bolt.modulus: 229 GPa}, expect: review}
      - {given: {curve.is_low_cycle: true}, expect: not_applicable}
  - id: asme.stress
    family: applicability
    title: The nominal stress is within the ASME curves
    source: *asme
    applies: curve.is_low_cycle and curve.method == "asme"
    require: stress.max_surface <= asme_higher_stress * asme.intensity
    remedy: Lower the highest stress.
    tests:
      - {given: {curve.is_low_cycle: true, curve.method: asme, bolt.smys: 105 ksi, stress.max_surface: 105 ksi}, expect: pass}
      - {given: {curve.is_low_cycle: true, curve.method: asme, bolt.smys: 105 ksi, stress.max_surface: 106 ksi}, expect: fail}
  - id: pnae.membrane
    family: stress
    title: Axial stress stays within the PNAE limit
    source: *bazaras
    applies: curve.is_pnae
    for_each: load
    require: load.max_axial <= pnae_membrane_ratio * load.yield_strength
    remedy: Lower the preload or the load, or use more or larger bolts.
    tests:
      - {given: {curve.is_pnae: true, bolt.smys: 800 MPa, load.max_axial: 520 MPa}, expect: pass}
      - {given: {curve.is_pnae: true, bolt.smys: 800 MPa, load.max_axial: 521 MPa}, expect: fail}
  - id: pnae.membrane_bending
    family: stress
    title: Axial plus bending stress stays within the PNAE limit
    source: *bazaras
    applies: curve.is_pnae
    for_each: load
    require: load.max_surface <= pnae_surface_ratio * load.yield_strength
    remedy: Reduce the bolt's bending, or lower the load.
    tests:
      - {given: {curve.is_pnae: true, bolt.smys: 800 MPa, load.max_surface: 680 MPa}, expect: pass}
      - {given: {curve.is_pnae: true, bolt.smys: 800 MPa, load.max_surface: 681 MPa}, expect: fail}
notes:
  - when: curve.has_small_cycles and not curve.leaves_out_cycles
    text: >
      Some cycles are too small for the low-cycle curve and are not in the damage. Counted as cycles at the curve's end,
      they would raise it to {fatigue.damage_bound} at most, which still passes.
  - when: curve.is_low_cycle and not given(bolt.modulus)
    text: The low-cycle curve takes the modulus of steel at room temperature. For a hot bolt, give bolt.modulus; its life is shorter.
  - id: asme_stress_limits
    kind: not_checked
    when: stress.max_axial > asme_average_stress * asme.intensity if curve.is_low_cycle and curve.method == "asme" else false
    text: >
      The stress limits of the ASME code, of which only the fatigue curve is used. The axial stress here is above the
      {asme_average_stress} S_m that the code allows.
  - when: curve.is_low_cycle
    text: The low-cycle curve has margins of its own. The design fatigue factor is applied on top of them.
  - when: curve.is_low_cycle and curve.is_pnae
    text: >
      The PNAE formula is used as Bazaras prints it, with the margin on stress in both lines, which errs on the safe
      side. Where the local amplitude or the nominal peak passes yield, Neuber's rule raises the strain concentration.
