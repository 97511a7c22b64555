format: 1
kind: rules
parameters:
  phase_1_preload:
    title: Least preload for API 17D and Phase I, as a share of SMYS
    symbol: p_I
    value: 2/3
    source: {document: api-tr-21tr2, clause: Introduction, provenance: primary, note: Clause 4.2 (2) says 67 %.}
  phase_2_preload:
    title: Least preload for API 6A, 16A and Phase II, as a share of SMYS
    symbol: p_II
    value: 0.5
    source: {document: api-tr-21tr2, clause: "4.2 (2)", provenance: primary}
  greatest_preload:
    title: Greatest preload on the tensile stress area, as a share of SMYS
    symbol: p_allow
    value: 0.73
    source: {document: api-17d, provenance: secondary}
  retained_preload_ratio:
    title: Share of the lowest preload that a bolt must keep under load
    symbol: k_ret
    value: 0.5
    source: {document: boltcheck, provenance: project}
  nut_flats_allowance:
    title: Width across the flats of a heavy hex nut, less 1.5 D
    symbol: H_0
    value: 0.125 in
    source: &torque {document: api-6a, provenance: secondary, note: Reproduces the published make-up torque table.}
  nut_chamfer:
    title: Chamfer of the nut
    symbol: K_n
    value: 0.125 in
    source: *torque
values:
  is_api_basis:
    title: The design basis is an API standard
    negative: The design basis is general
    formula: design_basis != "general"
  bolt.pitch_diameter:
    title: Pitch diameter
    symbol: d_p
    formula: bolt.diameter - 0.6495 * bolt.pitch
    source: *torque
    tests:
      - {given: {bolt.diameter: 2 in, bolt.pitch: 0.125 in}, expect: 1.9188 in}
  preload.thread_lever:
    title: Torque in the thread for each unit of bolt force
    symbol: r_t
    formula: >
      bolt.pitch_diameter * (bolt.pitch + pi * preload.friction * bolt.pitch_diameter / cos(pi / 6))
      / (2 * (pi * bolt.pitch_diameter - bolt.pitch * preload.friction / cos(pi / 6)))
    source: *torque
    tests:
      - {given: {bolt.pitch_diameter: 1.9188 in, bolt.pitch: 0.125 in, preload.friction: 0.13}, expect: 0.16442 in}
  preload.nut_lever:
    title: Torque under the nut for each unit of bolt force
    symbol: r_n
    formula: preload.friction * (1.5 * bolt.diameter + nut_flats_allowance + bolt.diameter + nut_chamfer) / 4
    source: *torque
    tests:
      - {given: {bolt.diameter: 2 in, preload.friction: 0.13}, expect: 0.170625 in}
  preload.lever:
    title: Torque for each unit of bolt force
    symbol: r
    formula: preload.thread_lever + preload.nut_lever
    source: *torque
    tests:
      - {given: {preload.thread_lever: 0.16 in, preload.nut_lever: 0.17 in}, expect: 0.33 in}
  preload.force_from_torque:
    title: Bolt force from the torque
    symbol: F_T
    formula: preload.torque / preload.lever
    source: *torque
    tests:
      - {given: {preload.torque: 2000 ft*lbf, preload.lever: 0.24 in}, expect: 100 kip}
  preload.nominal:
    title: Preload from the torque, without scatter
    symbol: σ_T
    formula: preload.force_from_torque / bolt.root_area
    tests:
      - {given: {preload.force_from_torque: 100 kip, bolt.root_area: 2 in^2}, expect: 50 ksi}
  preload.min_stated:
    title: Lowest preload on the area it is stated on
    symbol: σ_0,min
    formula: preload.min_stress if given(preload.min_stress) else preload.min_fraction * bolt.smys
    tests:
      - {given: {preload.min_fraction: 0.6, bolt.smys: 105 ksi}, expect: 63 ksi}
      - {given: {preload.min_stress: 60 ksi}, expect: 60 ksi}
  preload.max_stated:
    title: Highest preload on the area it is stated on
    symbol: σ_0,max
    formula: preload.max_stress if given(preload.max_stress) else preload.max_fraction * bolt.smys
    tests:
      - {given: {preload.max_fraction: 0.6, bolt.smys: 105 ksi}, expect: 63 ksi}
      - {given: {preload.max_stress: 60 ksi}, expect: 60 ksi}
  preload.min:
    title: Lowest preload
    symbol: σ_pre,min
    report: true
    formula: >
      preload.nominal * (1 - preload.scatter) if given(preload.torque)
      else preload.min_force / bolt.root_area if given(preload.min_force)
      else preload.min_stated if preload.area == "root"
      else preload.min_stated * bolt.stress_area / bolt.root_area
    tests:
      - {given: {preload.torque: 1 Nm, preload.nominal: 50 ksi, preload.scatter: 10 %}, expect: 45 ksi}
      - {given: {preload.min_force: 120 kip, bolt.root_area: 2 in^2}, expect: 60 ksi}
      - {given: {preload.min_stated: 60 ksi}, expect: 60 ksi}
      - {given: {preload.min_stated: 60 ksi, preload.area: tensile_stress, bolt.stress_area: 2.1 in^2, bolt.root_area: 2 in^2}, expect: 63 ksi}
  preload.max:
    title: Highest preload
    symbol: σ_pre,max
    report: true
    formula: >
      preload.nominal * (1 + preload.scatter) if given(preload.torque)
      else preload.max_force / bolt.root_area if given(preload.max_force)
      else preload.max_stated if preload.area == "root"
      else preload.max_stated * bolt.stress_area / bolt.root_area
    tests:
      - {given: {preload.torque: 1 Nm, preload.nominal: 50 ksi, preload.scatter: 10 %}, expect: 55 ksi}
      - {given: {preload.max_force: 120 kip, bolt.root_area: 2 in^2}, expect: 60 ksi}
      - {given: {preload.max_stated: 60 ksi}, expect: 60 ksi}
      - {given: {preload.max_stated: 60 ksi, preload.area: tensile_stress, bolt.stress_area: 2.1 in^2, bolt.root_area: 2 in^2}, expect: 63 ksi}
  preload.max_on_stress_area:
    title: Highest preload on the tensile stress area
    symbol: σ_pre,s
    formula: preload.max * bolt.root_area / bolt.stress_area
    tests:
      - {given: {preload.max: 63 ksi, bolt.stress_area: 2.1 in^2, bolt.root_area: 2 in^2}, expect: 60 ksi}
  preload.required:
    title: Least preload
    symbol: σ_pre,req
    formula: phase_1_preload * bolt.smys if design_basis == "API 17D" else phase_2_preload * bolt.smys
    tests:
      - {given: {design_basis: API 17D, bolt.smys: 105 ksi}, expect: 70 ksi}
      - {given: {design_basis: API 6A, bolt.smys: 105 ksi}, expect: 52.5 ksi}
rules:
  - id: preload.minimum
    title: The lowest preload is high enough
    source: {document: api-tr-21tr2, clause: "4.2 (2)", provenance: primary}
    applies: is_api_basis or fatigue.uses_tested_curves
    require: preload.min >= preload.required
    near_miss:
      when: given(preload.torque) and preload.nominal >= preload.required
      because: The torque itself gives enough preload; only its scatter falls short.
    remedy: Raise the lowest preload, or tighten in a way that scatters less.
    tests:
      - {given: {design_basis: API 17D, bolt.smys: 105 ksi, preload.min: 72 ksi}, expect: pass}
      - {given: {design_basis: API 17D, bolt.smys: 105 ksi, preload.min: 70 ksi}, expect: pass}
      - {given: {design_basis: API 17D, bolt.smys: 105 ksi, preload.min: 69.9 ksi}, expect: fail}
      - {given: {design_basis: API 6A, bolt.smys: 105 ksi, preload.min: 52.5 ksi}, expect: pass}
      - {given: {design_basis: general, load.is_cyclic: true, bolt.smys: 105 ksi, preload.min: 52 ksi}, expect: fail}
      - {given: {design_basis: general, load.is_cyclic: false}, expect: not_applicable}
      - given: {design_basis: API 6A, bolt.smys: 105 ksi, preload.torque: 1 Nm, preload.nominal: 53 ksi, preload.scatter: 4 %}
        expect: review
  - id: preload.maximum
    title: The highest preload is not too high
    source: {document: api-17d, provenance: secondary}
    applies: design_basis == "API 17D"
    require: preload.max_on_stress_area <= greatest_preload * bolt.smys
    near_miss:
      when: given(preload.torque) and preload.nominal * bolt.root_area / bolt.stress_area <= greatest_preload * bolt.smys
      because: The torque itself stays within the limit; only its scatter goes over.
    remedy: Lower the highest preload, or tighten in a way that scatters less.
    tests:
      - {given: {design_basis: API 17D, bolt.smys: 100 ksi, preload.max_on_stress_area: 70 ksi}, expect: pass}
      - {given: {design_basis: API 17D, bolt.smys: 100 ksi, preload.max_on_stress_area: 73 ksi}, expect: pass}
      - {given: {design_basis: API 17D, bolt.smys: 100 ksi, preload.max_on_stress_area: 73.1 ksi}, expect: fail}
      - {given: {design_basis: API 6A}, expect: not_applicable}
  - id: preload.retained
    title: No bolt goes slack under load
    source: {document: boltcheck, provenance: project}
    applies: load.is_on_joint
    for_each: load
    require: load.min_axial >= retained_preload_ratio * preload.min
    otherwise: review
    remedy: Check the sign and the unit of this load's compression, moment and temperature. If they are right, raise preload.min.
    tests:
      - {given: {load.route: joint, preload.min: 70 ksi, load.min_axial: 35 ksi}, expect: pass}
      - {given: {load.route: joint, preload.min: 70 ksi, load.min_axial: 34.9 ksi}, expect: review}
      - {given: {load.route: transfer, preload.min: 70 ksi, load.min_axial: 0 ksi}, expect: review}
      - {given: {load.route: bolt}, expect: not_applicable}
notes:
  - when: given(preload.torque)
    text: Preload from torque takes a heavy hex nut, and the same friction in the thread and under the nut.
  - when: not given(bolt.grade) or not given(grade.smys)
    text: The bolt's strengths are the spec's own; the grade catalogue does not cover this bolt.
