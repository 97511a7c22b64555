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
  rotary.stress_scale:
    title: Factor on the FE stresses
    symbol: k_r
    formula: 1 - gradient_reduction if fatigue.stress_reduction else 1
  load.life:
    title: Life under the load
    symbol: N
    formula: >
      (material.life_coefficient / (load.equivalent_stress - material.torsion_limit)) ** (1 / material.life_exponent)
      if load.equivalent_stress > material.torsion_limit else unbounded
    source: &life {document: ferjani-2011, clause: Eq. 29, provenance: primary}
  load.damage:
    title: Damage of the load
    symbol: D_i
    formula: load.cycles / load.life
  dang_van.equivalent_stress:
    title: Highest equivalent stress of all loads
    symbol: τ_eq,max
    report: true
    formula: max(load.equivalent_stress for load in loads)
  dang_van.life:
    title: Shortest life of all loads
    symbol: N_low
    report: true
    formula: min(load.life for load in loads)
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
  - when: any(not load.is_closed_form for load in loads)
    text: Each stress file is taken to hold one whole stabilised cycle, with make-up in it.
  - when: fatigue.stress_reduction
    text: FE stresses are multiplied by {rotary.stress_scale}, as the spec asks. Closed-form stresses are never reduced.
  - kind: not_checked
    text: Static strength, sealing, torsional capacity, galling, wear, and the growth of a crack once it has started.
