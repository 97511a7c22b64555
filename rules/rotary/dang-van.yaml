format: 1
kind: rules
applies_to: rotary_shouldered
families: {applicability: Applicability, stress: Root stress, fatigue: Fatigue}
catalogues:
  materials:
    42CrMo4:
      also: [4145H, AISI 4145H]
      source: {document: ferjani-2011, clause: Table 1, provenance: primary}
      modulus: 210 GPa
      poisson_ratio: 0.3
      yield_strength: 835 MPa
      hardening_modulus: 8333 MPa
      torsion_limit: 260 MPa
      bending_limit: 400 MPa
      life_coefficient: 678 MPa
      life_exponent: 0.15
parameters:
  least_high_cycle_life:
    title: Shortest life that the high-cycle criterion is taken to cover
    symbol: N_min
    value: 1e4
    source: &ours {document: boltcheck, provenance: project}
  least_stress_factor:
    title: Least factor on stress
    symbol: s_min
    value: 1.1
    source: {<<: *ours, note: Near the fatigue limit 2.5 % more stress can cut the life to a third.}
  longest_tested_life:
    title: Life at which the paper's tests end
    symbol: N_test,0
    value: 2e6
    source: {<<: *ours, note: "The longest life in Tables 2 and 3 of Ferjani 2011 is 1,801,615 cycles."}
  greatest_fe_stress_ratio:
    title: Highest von Mises stress of an elastoplastic analysis, in yield strengths
    symbol: k_vM
    value: 1.25
    source: *ours
  least_fe_stress:
    title: Least von Mises stress at a loaded thread root
    symbol: σ_vM,min
    value: 10 MPa
    source: {<<: *ours, note: "Stresses in MPa that are labelled psi, kPa or Pa fall below it."}
  gradient_reduction:
    title: Reduction of FE stresses that made the paper's tests match
    symbol: r
    value: 0.11
    source: &discussion {document: ferjani-2011, clause: "5", provenance: primary}
values:
  dang_van.slope:
    title: Slope of the Dang Van lines
    symbol: a
    formula: (material.torsion_limit - material.bending_limit / 2) / (material.bending_limit / 3)
    source: {document: ferjani-2011, clause: Eq. 25, provenance: primary}
    tests:
      - {given: {material.torsion_limit: 260 MPa, material.bending_limit: 400 MPa}, expect: 0.45}
  dang_van.listed_slope:
    title: Slope from the catalogue's two fatigue limits
    symbol: a_0
    same_as: dang_van.slope
    with: {material.torsion_limit: listed.torsion_limit, material.bending_limit: listed.bending_limit}
    source: {document: ferjani-2011, clause: Eq. 25, provenance: primary}
    tests:
      - {given: {listed.torsion_limit: 300 MPa, listed.bending_limit: 450 MPa}, expect: 0.5}
  rotary.damaging_cycles:
    title: Cycles above the fatigue limit
    symbol: n_D
    formula: sum(load.cycles for load in loads if load.equivalent_stress > material.torsion_limit)
    tests:
      - given:
          material.torsion_limit: 260 MPa
          loads: [{load.equivalent_stress: 261 MPa, load.cycles: 500}, {load.equivalent_stress: 260 MPa, load.cycles: 9000}]
        expect: 500
  rotary.stress_scale:
    title: Factor on the FE stresses
    symbol: k_r
    formula: 1 - gradient_reduction if fatigue.stress_reduction else 1
    tests:
      - {given: {fatigue.stress_reduction: true}, expect: 0.89}
      - {given: {}, expect: 1}
  load.life:
    title: Life under the load
    symbol: N
    formula: >
      (material.life_coefficient / (load.equivalent_stress - material.torsion_limit)) ** (1 / material.life_exponent)
      if load.equivalent_stress > material.torsion_limit else unbounded
    source: &life {document: ferjani-2011, clause: Eq. 29, provenance: primary}
    tests:
      - given: &steel
          material.life_coefficient: 678 MPa
          material.life_exponent: 0.15
          material.torsion_limit: 260 MPa
          load.equivalent_stress: 400 MPa
        expect: 36927
      - {given: {<<: *steel, load.equivalent_stress: 260 MPa}, expect: unbounded}
  load.damage:
    title: Damage of the load
    symbol: D_i
    formula: load.cycles / load.life
    tests:
      - {given: {load.cycles: 500, load.life: 2000}, expect: 0.25}
  dang_van.equivalent_stress:
    title: Highest equivalent stress of all loads
    symbol: τ_eq,max
    report: true
    formula: max(load.equivalent_stress for load in loads)
    tests:
      - {given: {loads: [{load.equivalent_stress: 300 MPa}, {load.equivalent_stress: 280 MPa}]}, expect: 300 MPa}
  dang_van.life:
    title: Shortest life of all loads
    symbol: N_low
    report: true
    formula: min(load.life for load in loads)
    tests:
      - {given: {loads: [{load.life: 5e4}, {load.life: 2e4}]}, expect: 2e4}
rules:
  - id: rotary.damage
    family: fatigue
    title: Fatigue damage stays within the allowable
    source: *life
    require: fatigue.damage * fatigue.design_factor <= 1
    report: [dang_van.worst_point, fatigue.life, fatigue.allowable_life]
    remedy: Lower the cyclic load or the number of cycles, or relieve the thread root.
    tests:
      - {given: {load.is_cyclic: true, load.damage: 0.05}, expect: pass}
      - {given: {load.is_cyclic: true, load.damage: 0.1}, expect: pass}
      - {given: {load.is_cyclic: true, load.damage: 0.11}, expect: fail}
  - id: rotary.stress_margin
    family: fatigue
    title: There is a margin on stress as well as on life
    source: *ours
    require: rotary.stress_factor >= least_stress_factor
    otherwise: review
    remedy: Lower the stress, or show that it is known more closely than this margin.
    tests:
      - {given: {rotary.stress_factor: 1.1}, expect: pass}
      - {given: {rotary.stress_factor: 1.09}, expect: review}
  - id: rotary.life_range
    family: applicability
    title: The life is within the high-cycle range
    source: *ours
    for_each: load
    require: load.life >= least_high_cycle_life
    otherwise: review
    remedy: Assess this load by a low-cycle method.
    tests:
      - {given: {load.life: 1e4}, expect: pass}
      - {given: {load.life: 9999}, expect: review}
  - id: rotary.tested_lives
    family: applicability
    title: Stresses above the fatigue limit last no longer than the tests did
    source:
      <<: *ours
      note: >
        Just above the fatigue limit the curve gives lives far beyond any test. The cycles of all such loads are added,
        so that dividing a load changes nothing.
    require: rotary.damaging_cycles * fatigue.design_factor <= material.tested_cycles
    otherwise: review
    remedy: >
      Lower the load's count, or bring its equivalent stress down to {material.torsion_limit}. If your own tests of
      this steel ran longer, give material.tested_cycles with its material.source.
    tests:
      - given: &long {material.torsion_limit: 260 MPa, load.equivalent_stress: 261 MPa, load.cycles: 2e5}
        expect: pass
      - {given: {<<: *long, load.cycles: 2.1e5}, expect: review}
      - {given: {<<: *long, load.cycles: 1e6, material.tested_cycles: 1e7}, expect: pass}
      - {given: {<<: *long, load.cycles: 1e9, load.equivalent_stress: 260 MPa}, expect: pass}
  - id: rotary.stress_level
    family: applicability
    title: The FE stresses are those of an elastoplastic analysis
    source:
      <<: *ours
      note: >
        A stress far above yield suggests an elastic analysis, whose mean stress is not that of the stabilised cycle.
        Without a yield strength, a stress within the fatigue limit in bending is accepted.
    applies: not load.is_closed_form
    for_each: load
    require: >
      load.von_mises <= material.bending_limit
      if not given(material.yield_strength) and load.von_mises <= material.bending_limit
      else load.von_mises <= greatest_fe_stress_ratio * material.yield_strength
    otherwise: review
    remedy: Give the load a stress_cycle from an elastoplastic analysis, taken after the cycle has stabilised.
    tests:
      - given: &fe {load.is_closed_form: false, material.yield_strength: 800 MPa, load.von_mises: 1000 MPa}
        expect: pass
      - {given: {<<: *fe, load.von_mises: 1001 MPa}, expect: review}
      - {given: {load.is_closed_form: false, material.bending_limit: 400 MPa, load.von_mises: 400 MPa}, expect: pass}
      - {given: {load.is_closed_form: false, material.bending_limit: 400 MPa, load.von_mises: 401 MPa}, expect: incomplete}
      - {given: {load.is_closed_form: true}, expect: not_applicable}
  - id: rotary.stress_cycle
    family: applicability
    title: The stress file holds a cycle of a loaded root
    source: {<<: *ours, note: "A frame exported twice, or a wrong unit, would otherwise do no damage and pass."}
    applies: not load.is_closed_form
    for_each: load
    require: load.component_range > 0 and load.von_mises >= least_fe_stress
    otherwise: review
    remedy: Check the units of the load's stress_cycle, and that it has both the peak and the trough.
    tests:
      - given: &cycle {load.is_closed_form: false, load.component_range: 1 MPa, load.von_mises: 10 MPa}
        expect: pass
      - {given: {<<: *cycle, load.component_range: 0 MPa}, expect: review}
      - {given: {<<: *cycle, load.von_mises: 9 MPa}, expect: review}
  - id: rotary.environment
    family: applicability
    title: The environment is that of the material's constants
    source: {<<: *ours, note: The constants are from smooth specimens in air.}
    require: environment == "air" and not sour
    otherwise: review
    remedy: Have the effect of the environment on the fatigue limits assessed.
    tests:
      - {given: {environment: air}, expect: pass}
      - {given: {environment: seawater}, expect: review}
      - {given: {environment: air, sour: true}, expect: review}
  - id: rotary.material
    family: applicability
    title: Material constants in the spec cite their source
    source: *ours
    applies: material.is_own
    require: given(material.source)
    otherwise: review
    remedy: Name the tests behind the constants in material.source.
    tests:
      - {given: {material.is_own: true, material.source: report 7}, expect: pass}
      - {given: {material.is_own: true}, expect: review}
  - id: rotary.fatigue_limits
    family: applicability
    title: Replacing one fatigue limit does not weaken the effect of mean stress
    source:
      <<: *ours
      note: >
        The slope comes from the ratio of the two limits. Lowering the torsion limit alone flattens it, which at a
        preloaded root can give a weaker steel a longer life.
    applies: material.has_one_limit
    require: dang_van.slope >= dang_van.listed_slope
    otherwise: review
    remedy: Give both material.torsion_limit and material.bending_limit, from the same tests.
    tests:
      - {given: {material.has_one_limit: true, dang_van.slope: 0.45, dang_van.listed_slope: 0.45}, expect: pass}
      - {given: {material.has_one_limit: true, dang_van.slope: 0.44, dang_van.listed_slope: 0.45}, expect: review}
      - {given: {material.has_one_limit: false}, expect: not_applicable}
  - id: rotary.stress_reduction
    family: applicability
    title: The FE stresses are used in full
    source: *discussion
    require: not fatigue.stress_reduction
    otherwise: review
    remedy: The reduction was fitted to one quarter-scale joint. Have its use accepted, or leave it out.
    tests:
      - {given: {}, expect: pass}
      - {given: {fatigue.stress_reduction: true}, expect: review}
notes:
  - text: Each load's damage is taken at its own worst point, and the loads add by Miner's rule as if those points were one.
  - text: The change from one load to another is not counted as a cycle. Where it recurs, as in tripping, it must be a load of its own.
  - when: any(not load.is_closed_form for load in loads)
    text: Each stress file is taken to hold one whole stabilised cycle, with make-up in it.
  - when: fatigue.stress_reduction
    text: FE stresses are multiplied by {rotary.stress_scale}, as the spec asks. Closed-form stresses are never reduced.
  - kind: not_checked
    text: The strength of the pipe body, sealing, galling, wear, and the growth of a crack once it has started.
