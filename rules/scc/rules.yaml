format: 1
kind: rules
parameters:
  immune_diameter:
    title: Diameter below which screws are immune
    symbol: D_imm
    value: 1 in
    source: &conclusions {document: hasiuk-1993, clause: Conclusions, provenance: primary}
  immune_least_yield: {title: Lowest yield strength of immune screws, symbol: "σ_y,imm,min", value: 130 ksi, source: *conclusions}
  immune_greatest_yield: {title: Highest yield strength of immune screws, symbol: "σ_y,imm,max", value: 160 ksi, source: *conclusions}
  immune_stress: {title: Highest stress in immune screws, symbol: σ_imm, value: 85 ksi, source: *conclusions}
  immune_hardness:
    title: Highest hardness of immune screws
    symbol: H_imm
    value: {HRC: 39, HV: 382, HBW: 362}
    source: {document: hasiuk-1993, clause: Evaluation of Grade 8 Bolts, provenance: primary, note: 39 HRC is the source's; its equals in HV and HBW are recalled.}
  notch_factors:
    title: Factor of a notched round bar, by root over nominal diameter
    symbol: f
    value: {
      0: 0, 0.1: 0.111, 0.2: 0.155, 0.3: 0.185, 0.4: 0.209, 0.5: 0.227, 0.6: 0.238, 0.65: 0.240, 0.7: 0.240,
      0.75: 0.237, 0.8: 0.233, 0.85: 0.225, 0.9: 0.205, 0.95: 0.162, 0.97: 0.130, 1: 0}
    source: {document: hasiuk-1993, clause: Table II, provenance: primary}
  reference_thresholds:
    title: Reference threshold, by the highest yield strength up to which it holds
    symbol: K_table
    value:
      130 ksi: 59 ksi√in
      160 ksi: 40 ksi√in
      175 ksi: 27 ksi√in
      187 ksi: 22 ksi√in
      209 ksi: 8.5 ksi√in
      above: 5 ksi√in
    source:
      document: hasiuk-1993
      clause: Table III
      provenance: project
      note: Our stepped lower bound of the salt-water rows. Only 40 is the source's own choice; 59 was measured at 150 ksi.
  hard_steel:
    title: Hardness above which the threshold is capped
    symbol: H_1
    value: {HRC: 35, HV: 345, HBW: 327}
    source: &ours {document: boltcheck, provenance: project}
  hard_steel_threshold: {title: Highest threshold of hard steel, symbol: K_1, value: 40 ksi√in, source: *ours}
  very_hard_steel:
    title: Hardness above which the threshold is capped further
    symbol: H_2
    value: {HRC: 39, HV: 382, HBW: 362}
    source: {document: astm-e140, provenance: unconfirmed, note: 39 HRC is our default; its equals in HV and HBW are recalled.}
  very_hard_steel_threshold: {title: Highest threshold of very hard steel, symbol: K_2, value: 22 ksi√in, source: *ours}
  greatest_credible_threshold:
    title: Greatest credible measured threshold
    symbol: K_cred
    value: 120 ksi√in
    source: {<<: *ours, note: The highest in Hasiuk's Table III is 97 ksi√in.}
  subsea_hardness:
    title: Highest hardness in seawater
    symbol: H_sea
    value: {HRC: 35, HV: 345, HBW: 327}
    source: &practice {document: subsea-practice, provenance: secondary}
  sour_hardness: {title: Highest hardness in sour service, symbol: H_sour, value: {HRC: 22, HV: 248, HBW: 235}, source: *practice}
  sour_grades: {title: Grades for sour service, value: [ASTM A320 L7M, ASTM A193 B7M], source: *practice}
  barred_coatings: {title: Coatings that charge the steel with hydrogen, value: [zinc_electroplated], source: *practice}
values:
  scc.in_seawater:
    title: The bolt is in seawater
    negative: The bolt is not in seawater
    formula: environment != "air"
  scc.notch_factor:
    title: Notch factor of the thread
    symbol: f_n
    formula: interpolate(notch_factors, bolt.root_diameter / bolt.diameter)
    tests:
      - name: (0.225 + 0.205) / 2
        given: {bolt.root_diameter: 35 mm, bolt.diameter: 40 mm}
        expect: 0.215
  scc.k_applied:
    title: Stress intensity at the thread root
    symbol: K_I
    formula: stress.max_surface * sqrt(pi * bolt.diameter) * scc.notch_factor
    source: &method {document: hasiuk-1993, clause: Evaluation of Grade 8 Bolts, provenance: primary}
    tests:
      - name: 90 × 0.2 × √(2 × π)
        given: {stress.max_surface: 90 ksi, bolt.diameter: 2 in, scc.notch_factor: 0.2}
        expect: 45.119 ksi√in
  scc.k_by_yield:
    title: Reference threshold for the yield strength
    symbol: K_y
    formula: step(reference_thresholds, bolt.max_yield)
    tests:
      - name: Above 130 ksi and up to 160 ksi
        given: {bolt.max_yield: 150 ksi}
        expect: 40 ksi√in
  scc.k_threshold:
    title: Threshold for stress corrosion cracking
    symbol: K_Iscc
    formula: >
      bolt.k_iscc if given(bolt.k_iscc)
      else scc.k_by_yield if bolt.hardness <= lookup(hard_steel, bolt.hardness_scale)
      else min(scc.k_by_yield, hard_steel_threshold) if bolt.hardness <= lookup(very_hard_steel, bolt.hardness_scale)
      else min(scc.k_by_yield, very_hard_steel_threshold)
    tests:
      - name: By the yield strength
        given: {bolt.max_yield: 120 ksi, bolt.hardness: 32, bolt.hardness_scale: HRC}
        expect: 59 ksi√in
      - name: A hard steel
        given: {bolt.max_yield: 120 ksi, bolt.hardness: 37, bolt.hardness_scale: HRC}
        expect: 40 ksi√in
      - name: A very hard steel
        given: {bolt.max_yield: 120 ksi, bolt.hardness: 41, bolt.hardness_scale: HRC}
        expect: 22 ksi√in
  scc.allowable_stress:
    title: Highest stress that keeps K under the threshold
    symbol: σ_scc
    formula: scc.k_threshold / (sqrt(pi * bolt.diameter) * scc.notch_factor)
    tests:
      - name: 40 / (0.2 × √(2 × π))
        given: {scc.k_threshold: 40 ksi√in, bolt.diameter: 2 in, scc.notch_factor: 0.2}
        expect: 79.788 ksi
rules:
  - id: scc.immunity
    title: Small zinc-plated Grade 8 screws are immune in seawater
    source: *conclusions
    applies: >
      environment == "seawater" and not sour and given(bolt.coating) and bolt.coating == "zinc_electroplated"
      and bolt.diameter < immune_diameter and bolt.smys >= immune_least_yield
      and given(bolt.max_yield) and bolt.max_yield <= immune_greatest_yield and stress.max_surface <= immune_stress
      and given(bolt.hardness) and bolt.hardness <= lookup(immune_hardness, bolt.hardness_scale)
      and not given(bolt.crack) and not given(bolt.k_iscc) and not material.is_other_alloy
    require: stress.max_surface <= immune_stress
    remedy: None is needed; a screw outside these conditions is checked against the threshold.
    tests:
      - given: &screw {
          environment: seawater, bolt.coating: zinc_electroplated, bolt.diameter: 0.5 in, bolt.smys: 130 ksi,
          bolt.max_yield: 160 ksi, stress.max_surface: 85 ksi, bolt.hardness: 39, bolt.hardness_scale: HRC}
        expect: pass
      - {given: {<<: *screw, bolt.diameter: 1 in}, expect: not_applicable}
      - {given: {<<: *screw, stress.max_surface: 86 ksi}, expect: not_applicable}
      - {given: {<<: *screw, environment: seawater_cp}, expect: not_applicable}
      - {given: {<<: *screw, bolt.hardness: 40}, expect: not_applicable}
      - {given: {<<: *screw, bolt.crack: one_sided}, expect: not_applicable}
      - {given: {<<: *screw, bolt.k_iscc: 15 ksi√in}, expect: not_applicable}
      - {given: {<<: *screw, bolt.family: stainless_steel}, expect: not_applicable}
  - id: scc.threshold
    title: The stress intensity stays under the cracking threshold
    source: *method
    applies: scc.in_seawater and not passed("scc.immunity") and (given(bolt.k_iscc) or not material.is_other_alloy)
    require: scc.k_applied <= scc.k_threshold
    report: scc.allowable_stress
    remedy: Use a softer steel, lower the stress, or give a measured bolt.k_iscc with its source.
    tests:
      - given: &wet {environment: seawater, scc.immunity: not_applicable, bolt.max_yield: 120 ksi, bolt.hardness: 35, bolt.hardness_scale: HRC, scc.k_applied: 59 ksi√in}
        expect: pass
      - {given: {<<: *wet, scc.k_applied: 60 ksi√in}, expect: fail}
      - {given: {<<: *wet, scc.k_applied: 41 ksi√in, bolt.max_yield: 131 ksi}, expect: fail}
      - {given: {<<: *wet, scc.k_applied: 41 ksi√in, bolt.hardness: 36}, expect: fail}
      - {given: {<<: *wet, scc.k_applied: 23 ksi√in, bolt.hardness: 40}, expect: fail}
      - {given: {<<: *wet, scc.immunity: pass}, expect: not_applicable}
      - {given: {<<: *wet, bolt.family: nickel_alloy}, expect: not_applicable}
      - {given: {<<: *wet, bolt.family: nickel_alloy, bolt.k_iscc: 50 ksi√in}, expect: fail}
  - id: scc.measured
    title: A measured threshold is credible and cites its test
    source: *ours
    applies: given(bolt.k_iscc)
    require: given(bolt.k_iscc_source) and (bolt.k_iscc <= greatest_credible_threshold or not scc.in_seawater)
    otherwise: review
    remedy: Name the test report in bolt.k_iscc_source ("TBC" is none), and check the figure and unit of bolt.k_iscc against it.
    tests:
      - {given: {bolt.k_iscc: 70 ksi√in, bolt.k_iscc_source: report 12}, expect: pass}
      - {given: {bolt.k_iscc: 70 ksi√in}, expect: review}
      - {given: {environment: seawater, bolt.k_iscc: 120 ksi√in, bolt.k_iscc_source: report 12}, expect: pass}
      - {given: {environment: seawater, bolt.k_iscc: 121 ksi√in, bolt.k_iscc_source: report 12}, expect: review}
      - {given: {environment: air, bolt.k_iscc: 121 ksi√in, bolt.k_iscc_source: report 12}, expect: pass}
  - id: scc.hardness
    title: The steel is soft enough to resist hydrogen embrittlement
    source: *practice
    applies: (environment == "seawater_cp" or (environment == "seawater" and is_api_basis)) and not material.is_other_alloy
    require: bolt.hardness <= lookup(subsea_hardness, bolt.hardness_scale)
    remedy: Limit the hardness in the purchase order, and give that limit as bolt.max_hardness.
    tests:
      - {given: {environment: seawater_cp, bolt.hardness: 35, bolt.hardness_scale: HRC}, expect: pass}
      - {given: {environment: seawater_cp, bolt.hardness: 36, bolt.hardness_scale: HRC}, expect: fail}
      - {given: {environment: seawater_cp, bolt.hardness: 330, bolt.hardness_scale: HV}, expect: pass}
      - {given: {environment: seawater_cp, bolt.hardness: 330, bolt.hardness_scale: HBW}, expect: fail}
      - {given: {environment: seawater, design_basis: general}, expect: not_applicable}
      - {given: {environment: seawater_cp, bolt.family: nickel_alloy}, expect: not_applicable}
  - id: scc.coating
    title: The coating does not charge the steel with hydrogen
    source: *practice
    applies: is_api_basis and (scc.in_seawater or sour)
    require: bolt.coating not in barred_coatings
    remedy: Specify another coating, or none.
    tests:
      - {given: {design_basis: API 17D, environment: seawater_cp, bolt.coating: zinc_nickel}, expect: pass}
      - {given: {design_basis: API 6A, environment: air, sour: true, bolt.coating: zinc_electroplated}, expect: fail}
      - {given: {design_basis: API 17D, environment: seawater_cp}, expect: incomplete}
  - id: scc.sour
    title: Grade and hardness suit sour service
    source: *practice
    applies: sour and not material.is_other_alloy
    require: bolt.grade in sour_grades and bolt.hardness <= lookup(sour_hardness, bolt.hardness_scale)
    remedy: Specify a grade for sour service ({sour_grades}), at that grade's hardness.
    tests:
      - {given: {sour: true, bolt.grade: ASTM A320 L7M, bolt.hardness: 235, bolt.hardness_scale: HBW}, expect: pass}
      - {given: {sour: true, bolt.grade: ASTM A320 L7M, bolt.hardness: 23, bolt.hardness_scale: HRC}, expect: fail}
      - {given: {sour: true, bolt.grade: ASTM A320 L7, bolt.hardness: 22, bolt.hardness_scale: HRC}, expect: fail}
      - {given: {sour: true, bolt.family: nickel_alloy}, expect: not_applicable}
notes:
  - when: >
      scc.k_threshold > hard_steel_threshold
      if environment == "seawater_cp" and not given(bolt.k_iscc) and not material.is_other_alloy else false
    text: >
      The reference threshold for stress corrosion was not measured under cathodic protection, which charges steel with
      hydrogen and can lower it. A measured bolt.k_iscc takes its place.
  - id: plating
    kind: not_checked
    when: given(bolt.coating) and bolt.coating in barred_coatings and not material.is_other_alloy
    text: Hydrogen taken up in plating, and the baking that drives it out.
  - id: alloy_cracking
    kind: not_checked
    when: material.is_other_alloy and (sour or (scc.in_seawater and not given(bolt.k_iscc)))
    text: Stress corrosion and hydrogen cracking of this alloy; the limits for low-alloy steel do not hold for it.
  - when: scc.in_seawater
    text: >
      The stress corrosion check is a screen that treats the thread as a notched round bar. H₂S, temperature and
      potential play no part in it, and a bolt that is immune under steady load can still suffer corrosion fatigue.
  - id: crack_intensity
    kind: not_checked
    when: scc.in_seawater and given(bolt.crack)
    text: The stress intensity at the declared crack; the screen takes the thread alone as the notch.
exhibits:
  - id: scc
    family: scc
    title: Stress intensity against stress
    when: worked_out(scc.k_applied) and worked_out(scc.k_threshold)
    chart:
      x: {title: Surface stress on the root area}
      y: {title: Stress intensity K}
      series:
        - label: K of this thread
          style: line
          points:
            - [0, 0]
            - - 1.15 * max(stress.max_surface, scc.allowable_stress)
              - scc.k_threshold * 1.15 * max(stress.max_surface, scc.allowable_stress) / scc.allowable_stress
        - label: Threshold
          style: dashed
          points: [[0, scc.k_threshold], ['1.15 * max(stress.max_surface, scc.allowable_stress)', scc.k_threshold]]
        - label: Highest stress under the threshold
          style: open
          points: [[scc.allowable_stress, scc.k_threshold]]
        - label: This design
          style: mark
          points: [[stress.max_surface, scc.k_applied]]
