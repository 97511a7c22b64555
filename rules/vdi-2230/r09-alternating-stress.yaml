# R9: fatigue of the thread. The limits are for rolled threads in air.
format: 1
kind: rules
applies_to: vdi_2230
parameters:
  vdi.least_fatigue_safety:
    title: Least safety against fatigue
    symbol: S_D,min
    value: 1.2
    source: &r9 {document: vdi-2230, clause: R9, provenance: secondary}
  vdi.endurance_cycles: {title: Cycles from which the endurance limit holds, symbol: N_D, value: 2e6, source: *r9}
  vdi.fewest_cycles:
    title: Fewest cycles that raise the limit
    symbol: N_min
    value: 1e4
    source: &recalled {document: vdi-2230, clause: R9, provenance: unconfirmed}
  vdi.galvanizing_factor: {title: Share of the limit that hot-dip galvanizing leaves, symbol: k_Zn, value: 0.8, source: *recalled}
values:
  vdi.is_alternating:
    title: The axial load alternates
    negative: The axial load does not alternate
    formula: vdi.axial_max > loads.axial.min
  vdi.is_rolled_last:
    title: The thread is rolled after heat treatment
    negative: The thread is not known to be rolled after heat treatment
    formula: given(bolt.thread_process) and bolt.thread_process == "rolled_after_heat_treatment"
  vdi.is_galvanized:
    title: The bolt is hot-dip galvanized
    negative: The bolt is not stated to be hot-dip galvanized
    formula: given(bolt.coating) and bolt.coating == "hot_dip_galvanized"
  vdi.load_amplitude:
    title: Amplitude of the axial load
    symbol: F_A,a
    formula: (vdi.axial_max - loads.axial.min) / 2
    tests: [{given: {loads.axial.max: 5 kN, loads.axial.min: -1 kN}, expect: 3 kN}]
  vdi.bending_amplitude:
    title: Amplitude of the bending stress
    symbol: σ_b,a
    formula: >
      vdi.load_amplitude * abs(eccentricity.load - vdi.load_factor * eccentricity.bolt) * vdi.grip * vdi.bolt_modulus * vdi.stress_diameter
      / (2 * vdi.bending_length * vdi.plate_modulus * vdi.net_second_moment)
    source: *r9
    tests:
      - name: B4, with its printed bending length, less the 6.69 MPa of tension
        given: &b4 {
          bolt.is_metric: true, bolt.diameter: 8 mm, bolt.pitch: 1.25 mm, bolt.modulus: 210 GPa, loads.axial.max: 5000 N,
          eccentricity.load: 9.6 mm, eccentricity.bolt: 0.5 mm, vdi.load_factor: 0.098, vdi.grip: 45 mm,
          vdi.bending_length: 65.98 mm, vdi.plate_modulus: 205 GPa, vdi.net_second_moment: 2837.8 mm^4}
        expect: 20.06 MPa
  vdi.stress_amplitude:
    title: Stress amplitude
    symbol: σ_a
    formula: >
      abs(vdi.load_factor) * vdi.load_amplitude / engagement.tensile_area + vdi.bending_amplitude if vdi.is_eccentric
      else vdi.load_factor * vdi.load_amplitude / engagement.tensile_area
    source: *r9
    tests:
      - {given: *b4, expect: 26.75 MPa}
      - {given: {vdi.load_factor: 0.056, loads.axial.max: 24900 N, engagement.tensile_area: 84.3 mm^2}, expect: 8.3 MPa, tolerance: 0.005}
  vdi.basic_endurance:
    title: Endurance limit of a thread rolled before heat treatment
    symbol: σ_ASV
    formula: 0.85 * (150 * mm / bolt.diameter + 45) * MPa
    source: *r9
    tests: [{given: {bolt.diameter: 12 mm}, expect: 48.9 MPa}]
  vdi.mean_load_ratio:
    title: Mean bolt load over the load at yield
    symbol: r_m
    formula: >
      (vdi.highest_preload + vdi.thermal_gain + vdi.load_factor * (vdi.axial_max + loads.axial.min) / 2)
      / (vdi.service_yield * engagement.tensile_area)
    tests:
      - given: {vdi.highest_preload: 69 kN, vdi.load_factor: 0.1, loads.axial.max: 20 kN, bolt.smys: 1000 MPa, engagement.tensile_area: 100 mm^2}
        expect: 0.7
  vdi.endurance:
    title: Endurance limit
    symbol: σ_AS
    formula: >
      (2 - min(max(vdi.mean_load_ratio, 0.3), 1)) * vdi.basic_endurance if vdi.is_rolled_last and not vdi.is_past_yield
      else vdi.basic_endurance
    source: *r9
    tests:
      - given: &last {bolt.diameter: 12 mm, bolt.thread_process: rolled_after_heat_treatment, tightening.method: torque, vdi.mean_load_ratio: 0.7}
        expect: 63.54 MPa
      - {given: {<<: *last, vdi.mean_load_ratio: 0.1}, expect: 83.09 MPa}
      - {given: {<<: *last, tightening.method: yield_control}, expect: 48.88 MPa}
  vdi.life_factor:
    title: Factor for a finite life
    symbol: k_N
    formula: >
      (vdi.endurance_cycles / max(loads.cycles, vdi.fewest_cycles)) ** (1 / 6 if vdi.is_rolled_last else 1 / 3)
      if given(loads.cycles) and loads.cycles < vdi.endurance_cycles else 1
    source: *r9
    tests: [{given: {loads.cycles: 250000}, expect: 2}, {given: {loads.cycles: 10}, expect: 5.848}, {given: {loads.cycles: 1e7}, expect: 1}]
  vdi.fatigue_strength:
    title: Permitted stress amplitude
    symbol: σ_A
    formula: vdi.galvanizing_factor * vdi.life_factor * vdi.endurance if vdi.is_galvanized else vdi.life_factor * vdi.endurance
    tests:
      - {given: {<<: *last, loads.cycles: 1e5}, expect: 104.68 MPa}
      - {given: {bolt.diameter: 12 mm, loads.cycles: 1e5}, expect: 132.67 MPa}
      - {given: {bolt.diameter: 12 mm, bolt.coating: hot_dip_galvanized}, expect: 39.1 MPa}
  vdi.fatigue_safety:
    title: Safety against fatigue
    symbol: S_D
    formula: vdi.fatigue_strength / vdi.stress_amplitude
    tests: [{given: *b4, expect: 2.02, tolerance: 0.005}]
rules:
  - id: vdi.alternating_stress
    family: alternating_stress
    title: The thread bears the alternating stress
    source: *r9
    applies: vdi.is_alternating
    require: vdi.least_fatigue_safety * vdi.stress_amplitude <= vdi.fatigue_strength
    doubt:
      - when: not given(bolt.thread_process)
        because: The limit is for rolled threads, and the spec does not say how this one is made.
        remedy: Give bolt.thread_process. Standard bolts are rolled_before_heat_treatment.
      - when: given(bolt.thread_process) and bolt.thread_process == "cut"
        because: The limit is for rolled threads, and this one is cut.
        remedy: Specify a rolled thread, or check the fatigue in a spec of the kind `bolted`, on a curve for cut threads.
      - when: environment != "air"
        because: The limit is for air. In water there is no endurance limit.
        remedy: Check the fatigue in a spec of the kind `bolted`, on a curve for water.
      - when: bolt.diameter > vdi.largest_size
        because: The limit is for sizes up to M39.
        remedy: Have its use for this size accepted by a waiver.
      - when: joint.gasket
        because: A gasket carries the clamp load, so more of the load may reach the bolt than was worked out.
        remedy: Check the joint by a standard for gasketed flanges, and have the result accepted by a waiver.
      - when: not given(bolt.coating) and vdi.least_fatigue_safety * vdi.stress_amplitude > vdi.galvanizing_factor * vdi.fatigue_strength
        because: A hot-dip galvanized bolt would not pass, and the spec names no coating.
        remedy: Give bolt.coating.
    remedy: Use a longer or a waisted bolt, a thread rolled after heat treatment, or stiffer plates; or bring the load nearer to the bolt.
    tests:
      - given: &rolled {
          loads.axial.max: 1 kN, bolt.diameter: 12 mm, bolt.thread_process: rolled_before_heat_treatment, bolt.coating: none,
          vdi.stress_amplitude: 40.7 MPa}
        expect: pass
      - {given: {<<: *rolled, vdi.stress_amplitude: 40.8 MPa}, expect: fail}
      - {given: {<<: *rolled, bolt.coating: hot_dip_galvanized}, expect: fail}
      - {given: {<<: *rolled, bolt.thread_process: cut}, expect: review}
      - {given: {<<: *rolled, environment: water}, expect: review}
      - {given: {<<: *rolled, joint.gasket: true}, expect: review}
      - {given: {<<: *rolled, bolt.diameter: 42 mm, vdi.stress_amplitude: 10 MPa}, expect: review}
      - {given: &bare {loads.axial.max: 1 kN, bolt.diameter: 12 mm, vdi.stress_amplitude: 10 MPa}, expect: review}
      - {given: {<<: *bare, bolt.thread_process: rolled_before_heat_treatment}, expect: pass}
      - {given: {<<: *bare, bolt.thread_process: rolled_before_heat_treatment, vdi.stress_amplitude: 35 MPa}, expect: review}
      - {given: {loads.axial.max: 1 kN, loads.axial.min: 1 kN}, expect: not_applicable}
