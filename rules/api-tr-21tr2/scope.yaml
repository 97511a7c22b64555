# The curves hold for bolts like those that were tested (4.2, last paragraph).
format: 1
kind: rules
parameters:
  tested_curves:
    title: Curve of a spec that names none
    value: api-21tr2
    source: {document: boltcheck, provenance: project}
  smallest_tested_diameter:
    title: Smallest tested diameter
    symbol: D_min
    value: 1 in
    source: &same {document: api-tr-21tr2, clause: "4.2", provenance: primary}
  largest_tested_diameter: {title: Largest tested diameter, symbol: D_max, value: 3 in, source: *same}
  tested_thread_forms: {title: Tested thread form, value: [UNR], source: &scope {document: api-tr-21tr2, clause: "1", provenance: primary}}
  tested_threads_per_inch: {title: Tested threads per inch, symbol: TPI_test, value: 8, source: *same}
  tested_thread_classes: {title: Tested thread class, value: [2A], source: *scope}
  tested_thread_processes:
    title: Tested thread process
    value: [cut]
    source: &process {document: api-tr-21tr2, clause: 5.1.2, provenance: primary}
  tested_grades:
    title: Tested bolt grades
    value: [ASTM A320 L7, ASTM A320 L43]
    source: &materials {document: api-tr-21tr2, clause: 5.1.1, provenance: primary}
  tested_qualities: {title: Tested quality level, value: [API 20E BSL-3], source: *materials}
  tested_nuts: {title: Tested nut grade, value: [ASTM A194 7L], source: *materials}
  tested_max_yield:
    title: Highest yield strength of the tested bolts
    symbol: σ_y,test
    value: 120 ksi
    source: &strength {document: api-tr-21tr2, clause: 5.1.5, provenance: primary}
  tested_max_hardness:
    title: Highest hardness for the curves of API TR 21TR2
    symbol: H_test
    value: {HRC: 35, HV: 345, HBW: 327}
    source: {document: boltcheck, provenance: project, note: "The limit of the tested grades. The tested bolts had 28 to 31 HRC (Tables 6 and 7)."}
  tested_greatest_preload:
    title: Greatest preload for the curves of API TR 21TR2, as a share of SMYS
    symbol: p_test,max
    value: 0.83
    source: {document: boltcheck, provenance: project, note: "The tests started from 67 %, and no mean-stress correction is made."}
  tested_environments: {title: Tested environments, value: [air, seawater_cp], source: *scope}
  phase_1_largest_range:
    title: Largest range tested in Phase I
    symbol: Δσ_I
    value: 35 ksi
    source: {document: api-tr-21tr2, clause: Table 11, provenance: primary}
  phase_2_largest_range:
    title: Largest range tested in Phase II
    symbol: Δσ_II
    value: 52.6 ksi
    source: {document: api-tr-21tr2, clause: Tables 26 to 29, provenance: primary}
values:
  fatigue.on_tested_curves:
    title: The curve is that of API TR 21TR2
    negative: The curve is not that of API TR 21TR2
    formula: fatigue.curve == "api-21tr2"
  fatigue.uses_tested_curves:
    title: Cyclic loads are assessed on the curves of API TR 21TR2
    negative: No cyclic load is assessed on the curves of API TR 21TR2
    formula: fatigue.is_assessed and fatigue.on_tested_curves
  bolt.threads_per_inch:
    title: Threads per inch
    symbol: TPI
    formula: inch / bolt.pitch
    tests:
      - name: 25.4 / 3.175
        given: {bolt.pitch: 3.175 mm}
        expect: 8
  fatigue.largest_range:
    title: Largest stress range of all loads
    symbol: Δσ_max
    formula: max(load.max_range for load in loads if load.is_cyclic)
    tests:
      - name: The larger of the two
        given: {loads: [{is_cyclic: true, max_range: 12 ksi}, {is_cyclic: true, max_range: 7 ksi}, {is_cyclic: false}]}
        expect: 12 ksi
  fatigue.inside_tested_scope:
    title: API TR 21TR2 covers the bolt
    negative: API TR 21TR2 does not cover the bolt
    formula: >
      meets("scope.diameter") and meets("scope.thread_form") and meets("scope.pitch")
      and meets("scope.thread_process") and meets("scope.grade") and meets("scope.quality")
      and meets("scope.environment") and meets("scope.uncracked") and meets("preload.minimum")
rules:
  - &scope_rule
    id: scope.diameter
    family: applicability
    title: The diameter is within the tested sizes
    source: *same
    applies: fatigue.uses_tested_curves
    require: smallest_tested_diameter <= bolt.diameter <= largest_tested_diameter
    remedy: Use a bolt of a tested size. {fatigue.covering_curves}
    tests:
      - {given: {load.is_cyclic: true, bolt.diameter: 2 in}, expect: pass}
      - {given: {load.is_cyclic: true, bolt.diameter: 25.4 mm}, expect: pass}
      - {given: {load.is_cyclic: true, bolt.diameter: 3 in}, expect: pass}
      - {given: {load.is_cyclic: true, bolt.diameter: 0.875 in}, expect: fail}
      - {given: {load.is_cyclic: true, bolt.diameter: 3.25 in}, expect: fail}
      - {given: {load.is_cyclic: false}, expect: not_applicable}
  - <<: *scope_rule
    id: scope.thread_form
    title: The thread has the tested form
    source: *scope
    require: bolt.thread_form in tested_thread_forms
    remedy: Specify a UNR thread. {fatigue.covering_curves}
    tests:
      - {given: {load.is_cyclic: true, bolt.thread_form: UNR}, expect: pass}
      - {given: {load.is_cyclic: true, bolt.thread_form: UN}, expect: fail}
      - {given: {load.is_cyclic: true}, expect: incomplete}
  - <<: *scope_rule
    id: scope.pitch
    title: The thread has the tested pitch
    require: bolt.threads_per_inch == tested_threads_per_inch
    remedy: Specify {tested_threads_per_inch} threads per inch. {fatigue.covering_curves}
    tests:
      - {given: {load.is_cyclic: true, bolt.pitch: 3.175 mm}, expect: pass}
      - {given: {load.is_cyclic: true, bolt.pitch: 3 mm}, expect: fail}
  - <<: *scope_rule
    id: scope.thread_class
    title: The thread has the tested class
    source: {<<: *scope, note: Clause 5.2.1 also mentions class 3.}
    require: bolt.thread_class in tested_thread_classes
    otherwise: review
    remedy: Specify class 2A, or have the other class accepted.
    tests:
      - {given: {load.is_cyclic: true, bolt.thread_class: 2A}, expect: pass}
      - {given: {load.is_cyclic: true, bolt.thread_class: 3A}, expect: review}
  - <<: *scope_rule
    id: scope.thread_process
    title: The thread is made as in the tests
    source: *process
    require: bolt.thread_process in tested_thread_processes
    remedy: Specify cut threads. {fatigue.covering_curves}
    tests:
      - {given: {load.is_cyclic: true, bolt.thread_process: cut}, expect: pass}
      - {given: {load.is_cyclic: true, bolt.thread_process: rolled_after_heat_treatment}, expect: fail}
  - <<: *scope_rule
    id: scope.grade
    title: The bolt is of a tested grade
    source: *materials
    require: bolt.grade in tested_grades
    remedy: Specify a tested grade ({tested_grades}). {fatigue.covering_curves}
    tests:
      - {given: {load.is_cyclic: true, bolt.grade: ASTM A320 L43}, expect: pass}
      - {given: {load.is_cyclic: true, bolt.grade: ASTM A193 B7}, expect: fail}
  - <<: *scope_rule
    id: scope.quality
    title: The bolt is of the tested quality level
    source: *materials
    require: bolt.quality in tested_qualities
    remedy: Specify {tested_qualities}. {fatigue.covering_curves}
    tests:
      - {given: {load.is_cyclic: true, bolt.quality: API 20E BSL-3}, expect: pass}
      - {given: {load.is_cyclic: true, bolt.quality: API 20E BSL-2}, expect: fail}
      - {given: {load.is_cyclic: true}, expect: incomplete}
  - <<: *scope_rule
    id: scope.nut
    title: The nut is of the tested grade
    source: *materials
    require: given(nut.grade) if given(tapped_hole.engagement) and not given(nut.grade) else nut.grade in tested_nuts
    otherwise: review
    remedy: Specify {tested_nuts} nuts, or have the other grade or the tapped hole accepted.
    tests:
      - {given: {load.is_cyclic: true, tapped_hole.engagement: 2 in}, expect: review}
      - {given: {load.is_cyclic: true}, expect: incomplete}
      - {given: {load.is_cyclic: true, nut.grade: ASTM A194 7L}, expect: pass}
      - {given: {load.is_cyclic: true, nut.grade: ASTM A194 2H}, expect: review}
  - <<: *scope_rule
    id: scope.max_yield
    title: The steel is no stronger than in the tests
    source: {<<: *strength, note: One tested heat had 120.9 ksi.}
    require: bolt.max_yield <= tested_max_yield
    otherwise: review
    remedy: Limit the yield strength in the purchase order, or have the stronger heat accepted.
    tests:
      - {given: {load.is_cyclic: true, bolt.max_yield: 115 ksi}, expect: pass}
      - {given: {load.is_cyclic: true, bolt.max_yield: 120 ksi}, expect: pass}
      - {given: {load.is_cyclic: true, bolt.max_yield: 121 ksi}, expect: review}
  - <<: *scope_rule
    id: scope.hardness
    title: The steel is no harder than the tested grades may be
    source: {document: boltcheck, provenance: project}
    applies: fatigue.uses_tested_curves and given(bolt.stated_hardness)
    require: bolt.hardness <= lookup(tested_max_hardness, bolt.hardness_scale)
    otherwise: review
    remedy: Limit the hardness in the purchase order, and give that limit as bolt.max_hardness.
    tests:
      - {given: &hard {load.is_cyclic: true, bolt.stated_hardness: 35 HRC, bolt.hardness: 35, bolt.hardness_scale: HRC}, expect: pass}
      - {given: {<<: *hard, bolt.hardness: 36}, expect: review}
      - {given: {load.is_cyclic: true}, expect: not_applicable}
  - <<: *scope_rule
    id: scope.preload
    title: The preload is not far above that of the tests
    source: {document: boltcheck, provenance: project}
    require: preload.max <= tested_greatest_preload * bolt.smys
    otherwise: review
    remedy: Lower preload.max, or have the curves' use at this mean stress accepted.
    tests:
      - {given: {load.is_cyclic: true, bolt.smys: 100 ksi, preload.max: 83 ksi}, expect: pass}
      - {given: {load.is_cyclic: true, bolt.smys: 100 ksi, preload.max: 83.1 ksi}, expect: review}
      - {given: {load.is_cyclic: false}, expect: not_applicable}
  - <<: *scope_rule
    id: scope.environment
    title: The environment is a tested one
    source: *scope
    require: environment in tested_environments and not sour
    remedy: Give the bolts cathodic protection, and keep H2S away from them. {fatigue.covering_curves}
    tests:
      - {given: {load.is_cyclic: true, environment: seawater_cp}, expect: pass}
      - {given: {load.is_cyclic: true, environment: seawater}, expect: fail}
      - {given: {load.is_cyclic: true, environment: air, sour: true}, expect: fail}
  - <<: *scope_rule
    id: scope.uncracked
    title: The bolt is sound, as in the tests
    source: {document: boltcheck, provenance: project, note: API TR 21TR2 tested sound bolts and does not speak of cracked ones.}
    require: not given(bolt.crack)
    remedy: Replace the bolt, or assess the crack's growth by fracture mechanics. No S-N curve covers a cracked bolt.
    tests:
      - {given: {load.is_cyclic: true}, expect: pass}
      - {given: {load.is_cyclic: true, bolt.crack: one_sided}, expect: fail}
  - <<: *scope_rule
    id: scope.stress_range
    title: No stress range is larger than those tested
    source: {document: boltcheck, provenance: project, note: API TR 21TR2 gives the ranges that it tested (5.2.1) and sets no limit.}
    require: fatigue.largest_range <= (phase_2_largest_range if fatigue.phase == "II" else phase_1_largest_range)
    otherwise: review
    remedy: Reduce the largest range, or have the curve's use above its tests accepted.
    tests:
      - {given: {load.is_cyclic: true, fatigue.phase: I, load.max_range: 35 ksi}, expect: pass}
      - {given: {load.is_cyclic: true, fatigue.phase: I and II, load.max_range: 36 ksi}, expect: review}
      - {given: {load.is_cyclic: true, fatigue.phase: II, load.max_range: 52.6 ksi}, expect: pass}
      - {given: {load.is_cyclic: true, fatigue.phase: II, load.max_range: 53 ksi}, expect: review}
