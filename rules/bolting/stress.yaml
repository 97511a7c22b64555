format: 1
kind: rules
parameters:
  membrane_ratio:
    title: Allowable axial stress on API bases, as a share of SMYS
    symbol: k_m
    value: 0.83
    source: {document: api-6a, provenance: secondary, note: Clause 4.2 (3) of API TR 21TR2 only refers to it.}
  general_membrane_ratio:
    title: Allowable axial stress on the general basis, as a share of SMYS
    symbol: k_m,gen
    value: 1
    source: {document: boltcheck, provenance: project}
  surface_ratio:
    title: Allowable axial plus bending stress, as a share of SMYS
    symbol: k_s
    value: 1
    source: {document: api-16a, provenance: secondary, note: For API 17D and 6A it is our default.}
  included_preload_ratio:
    title: Share of the lowest preload below which a stated stress is suspect
    symbol: k_inc
    value: 0.9
    source: {document: boltcheck, provenance: project}
values:
  load.is_cyclic:
    title: The load is cyclic
    negative: The load is not cyclic
    formula: load.form in ["cycle", "histogram", "history"]
  fatigue.has_range:
    title: A cycle has a stress range above zero
    negative: No load cycles the bolt's stress
    formula: any(load.max_range > 0 for load in loads if load.is_cyclic)
  stress.max_axial:
    title: Highest axial stress of all loads
    symbol: σ_ax,max
    report: true
    formula: max(load.max_axial for load in loads)
  stress.max_surface:
    title: Highest surface stress of all loads
    symbol: σ_s,max
    report: true
    formula: max(load.max_surface for load in loads)
  stress.allowable_axial:
    title: Allowable axial stress
    symbol: σ_ax,allow
    formula: (membrane_ratio if is_api_basis else general_membrane_ratio) * bolt.service_yield
  stress.allowable_surface:
    title: Highest surface stress that the rules on yield and on stress corrosion allow
    symbol: σ_s,allow
    formula: >
      min(surface_ratio * bolt.service_yield if is_api_basis else unbounded * MPa,
      scc.allowable_stress if passed("scc.threshold") else immune_stress if passed("scc.immunity") else unbounded * MPa)
  load.preloaded_axial:
    title: Lowest stated axial stress
    symbol: σ_inc
    # Under load, a table's stress on the relieved side of the ring rightly falls below the preload.
    formula: joint.transfer_at_rest if load.uses_transfer_table else load.min_axial
  loads.has_service_load:
    title: The spec has a load
    negative: The spec has no load other than zero or a test
    formula: any(load.form != "make_up" and not load.is_test and not load.is_all_zero for load in loads)
rules:
  - id: stress.membrane
    title: Axial bolt stress stays within the allowable
    source: {document: api-tr-21tr2, clause: "4.2 (3)", provenance: secondary}
    for_each: load
    require: load.max_axial <= (membrane_ratio if is_api_basis else general_membrane_ratio) * load.yield_strength
    remedy: Use more or larger bolts, or lower the load.
    tests:
      - {given: {design_basis: API 6A, bolt.smys: 105 ksi, load.max_axial: 84 ksi}, expect: pass}
      - {given: {design_basis: API 6A, bolt.smys: 105 ksi, load.max_axial: 87.15 ksi}, expect: pass}
      - {given: {design_basis: API 6A, bolt.smys: 105 ksi, load.max_axial: 87.2 ksi}, expect: fail}
      - {given: {design_basis: general, bolt.smys: 105 ksi, load.max_axial: 105 ksi}, expect: pass}
      - {given: {design_basis: general, bolt.smys: 105 ksi, load.max_axial: 106 ksi}, expect: fail}
  - id: stress.membrane_bending
    title: Axial plus bending stress stays within yield
    source: {document: api-16a, provenance: secondary}
    applies: is_api_basis
    for_each: load
    require: load.max_surface <= surface_ratio * load.yield_strength
    remedy: Reduce the bolt's bending with stiffer flanges or longer bolts, or lower the load.
    tests:
      - {given: {design_basis: API 16A, bolt.smys: 105 ksi, load.max_surface: 90 ksi}, expect: pass}
      - {given: {design_basis: API 16A, bolt.smys: 105 ksi, load.max_surface: 105 ksi}, expect: pass}
      - {given: {design_basis: API 16A, bolt.smys: 105 ksi, load.max_surface: 105.1 ksi}, expect: fail}
      - {given: {design_basis: general}, expect: not_applicable}
  - id: loads.given
    family: stress
    title: The spec states what the connection carries
    source: {document: boltcheck, provenance: project}
    require: loads.has_service_load
    otherwise: incomplete
    remedy: Add the test, operating and cyclic loads under `loads`.
    tests:
      - {given: {load.form: static, load.is_all_zero: false}, expect: pass}
      - {given: {load.form: static, load.is_all_zero: true}, expect: incomplete}
      - {given: {load.form: static, load.is_all_zero: false, load.category: test}, expect: incomplete}
      - {given: {load.form: make_up}, expect: incomplete}
  - id: loads.include_preload
    family: stress
    title: Stated bolt stresses include the preload
    source: {document: boltcheck, provenance: project}
    applies: load.states_axial
    for_each: load
    require: load.preloaded_axial >= included_preload_ratio * preload.min
    otherwise: review
    remedy: >
      That is well below the preload of {preload.min}, which seems to have been left out. Give the whole stress or force
      in the bolt, with the preload in it.
    tests:
      - {given: {load.states_axial: true, load.route: bolt, preload.min: 70 ksi, load.min_axial: 73 ksi}, expect: pass}
      - {given: {load.states_axial: true, load.route: bolt, preload.min: 70 ksi, load.min_axial: 63 ksi}, expect: pass}
      - {given: {load.states_axial: true, load.route: bolt, preload.min: 70 ksi, load.min_axial: 5 ksi}, expect: review}
      - {given: {load.states_axial: true, load.route: transfer, preload.min: 70 ksi, joint.transfer_at_rest: 0 ksi}, expect: review}
      - {given: {load.states_axial: false}, expect: not_applicable}
notes:
  - text: Stresses are nominal and elastic, on the thread's root area. Every load is checked alone, as the complete state of the bolt.
  - when: any(load.form == "histogram" and load.route == "bolt" and not load.states_axial for load in loads)
    text: The cycles of a histogram with no mean rise from the highest preload, as in the fatigue tests.
  - when: any(load.form == "history" for load in loads)
    text: >
      Histories are counted by rainflow (ASTM E1049) without binning, on each side of the bolt. The residue counts
      as half cycles once, and closes into whole cycles in each repeat of the record.
  - {id: flanges, kind: not_checked, text: "The strength of the flanges, the gasket and sealing."}
  - {id: stripping, kind: not_checked, text: Thread stripping.}
  - {id: nut_strength, kind: not_checked, text: "The nut's strength."}
  - {id: shear, kind: not_checked, text: Shear and torsion in the bolt.}
  - {id: temperature, kind: not_checked, text: Loss of strength or toughness with temperature.}
  - {id: relaxation, kind: not_checked, text: "Creep, embedding and self-loosening, and loss of metal by corrosion."}
