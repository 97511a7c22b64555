# R5 to R7: the preload that the joint needs, and the one that the bolt can be given.
format: 1
kind: rules
applies_to: vdi_2230
parameters:
  vdi.usual_utilization:
    title: Share of the yield strength used in tightening when none is given
    symbol: ν_0
    value: 0.9
    source: &r7 {document: vdi-2230, clause: R7, provenance: secondary}
values:
  vdi.required_min_preload:
    title: Least assembly preload that the joint needs
    symbol: F_M,min
    formula: vdi.required_clamp + vdi.plate_relief + vdi.embedding_loss + vdi.thermal_loss
    source: {document: vdi-2230, clause: R5, provenance: secondary}
    tests:
      - {given: &b4 {vdi.required_clamp: 16267 N, vdi.plate_relief: 4510 N, vdi.embedding_loss: 1103 N}, expect: 21880 N}
      - {given: {<<: *b4, vdi.thermal_loss: 1000 N}, expect: 22880 N}
  vdi.required_max_preload:
    title: Highest assembly preload that this calls for
    symbol: F_M,max
    formula: vdi.tightening_factor * vdi.required_min_preload
    source: {document: vdi-2230, clause: R6, provenance: secondary}
    tests: [{given: {tightening.factor: 1.8, vdi.required_min_preload: 26921 N}, expect: 48458 N}]
  vdi.thread_lever:
    title: Torque in the thread for each unit of preload
    symbol: k
    formula: >
      0 if vdi.is_tensioned
      else bolt.pitch_diameter * (bolt.pitch + pi * bolt.pitch_diameter * friction.thread_min / cos(30 * deg))
      / (2 * (pi * bolt.pitch_diameter - bolt.pitch * friction.thread_min / cos(30 * deg)))
    source: {<<: *r7, note: "The whole formula, which its Table A1 follows. Its text gives a shorter one."}
    tests:
      - given: &b1 {
          bolt.is_metric: true, bolt.diameter: 12 mm, bolt.pitch: 1.75 mm, bolt.smys: 940 MPa, tightening.method: torque,
          friction.thread_min: 0.1, friction.thread_max: 0.2}
        name: 5.4317 mm × (0.05128 + 0.11547) / (1 − 0.05128 × 0.11547)
        expect: 0.9111 mm
      - {given: {tightening.method: tensioner}, expect: 0 mm}
  vdi.highest_thread_lever:
    title: Torque in the thread for each unit of preload at the highest friction
    symbol: k_max
    same_as: vdi.thread_lever
    with: {friction.thread_min: friction.thread_max}
    tests: [{given: *b1, expect: 1.5513 mm}]
  vdi.plastic_modulus:
    title: Plastic section modulus in torsion
    symbol: W_P,pl
    formula: pi * (vdi.least_diameter ** 3 - bolt.bore ** 3) / 12
    tests: [{given: {vdi.least_diameter: 5.8194 mm}, expect: 51.6 mm^3}]
  vdi.permitted_preload:
    title: Permitted assembly preload
    symbol: F_M,zul
    formula: >
      (1 if vdi.is_past_yield else tightening.utilization) * bolt.smys * engagement.breaking_area
      / sqrt(1 + 3 * (vdi.thread_lever * engagement.breaking_area / vdi.plastic_modulus) ** 2)
    source: *r7
    tests:
      - {given: *b1, expect: 64800 N}
      - given: &yielded {
          bolt.is_metric: true, bolt.diameter: 8 mm, bolt.pitch: 1.25 mm, bolt.smys: 1100 MPa, vdi.least_diameter: 5.8198 mm,
          tightening.method: yield_control, friction.thread_min: 0.08, friction.thread_max: 0.14}
        expect: 26444 N
        tolerance: 0.002
  vdi.yield_preload:
    title: Preload at yield with the highest friction
    symbol: F_M,0.2
    same_as: vdi.permitted_preload
    with: {vdi.thread_lever: vdi.highest_thread_lever}
    tests: [{given: *yielded, expect: 23889 N, tolerance: 0.003}]
  vdi.pull_factor:
    title: Pull of a tensioner over the preload that it leaves
    symbol: k_pull
    formula: max(tensioner_base_factor + bolt.diameter / vdi.grip, least_tensioner_factor)
    tests: [{given: {bolt.diameter: 20 mm, vdi.grip: 100 mm}, expect: 1.21}, {given: {bolt.diameter: 20 mm, vdi.grip: 400 mm}, expect: 1.1}]
  vdi.permitted_pull:
    title: Permitted pull of a tensioner
    symbol: F_pull,zul
    formula: greatest_tensioner_pull * bolt.smys * engagement.breaking_area
    tests: [{given: {bolt.smys: 1000 MPa, engagement.breaking_area: 100 mm^2}, expect: 95 kN}]
  vdi.highest_preload:
    title: Highest preload
    symbol: F_M
    formula: >
      tightening.max_preload if given(tightening.max_preload)
      else (tightening.torque - tightening.prevailing_torque) / vdi.lever if given(tightening.torque)
      else min(vdi.permitted_preload, vdi.permitted_pull / vdi.pull_factor) if vdi.is_tensioned
      else vdi.permitted_preload
    tests:
      - {given: *b1, expect: 64800 N}
      - {given: {tightening.torque: 110 N·m, tightening.prevailing_torque: 10 N·m, vdi.lever: 2 mm}, expect: 50 kN}
      - {given: {tightening.method: tensioner, vdi.permitted_preload: 90 kN, vdi.permitted_pull: 95 kN, vdi.pull_factor: 1.25}, expect: 76 kN}
  vdi.lowest_preload:
    title: Lowest preload
    symbol: F_M,low
    formula: (vdi.yield_preload if vdi.is_past_yield else vdi.highest_preload) / vdi.tightening_factor
    tests: [{given: {<<: *b1, tightening.factor: 1.8}, expect: 36000 N}, {given: *yielded, expect: 23889 N, tolerance: 0.003}]
  vdi.tensioner_pull:
    title: Highest pull of the tensioner
    symbol: F_pull
    formula: vdi.pull_factor * vdi.highest_preload
    tests: [{given: {vdi.pull_factor: 1.25, vdi.highest_preload: 76 kN}, expect: 95 kN}]
  vdi.locked_assembly_stress:
    title: Equivalent stress in tightening, with the prevailing torque
    symbol: σ_red,M,Ü
    formula: >
      sqrt((vdi.highest_preload / engagement.breaking_area) ** 2
      + 3 * ((vdi.highest_preload * vdi.thread_lever + tightening.prevailing_torque) / vdi.plastic_modulus) ** 2)
    tests:
      - name: √(500² + 3 × 200²)
        given: &locked {
          vdi.highest_preload: 50 kN, engagement.breaking_area: 100 mm^2, vdi.thread_lever: 1 mm, vdi.plastic_modulus: 300 mm^3,
          tightening.prevailing_torque: 10 N·m, tightening.method: torque, bolt.smys: 640 MPa}
        expect: 608.3 MPa
rules:
  - id: vdi.preload
    family: preload
    title: The bolt can be given the preload that the joint needs
    source: *r7
    require: vdi.required_max_preload <= vdi.highest_preload
    doubt:
      - when: joint.gasket
        because: A gasket carries the clamp load, and the method is for metal faces in contact.
        remedy: Check the joint by a standard for gasketed flanges, and have the result accepted by a waiver.
      - when: bolt.diameter > vdi.largest_size
        because: The method covers sizes up to M39.
        remedy: Have its use for this size accepted by a waiver.
    remedy: >
      Use a larger or a stronger bolt, more bolts,
      a tightening method that scatters less, or more torque if the bolt allows it.
    tests:
      - {given: &enough {vdi.required_max_preload: 50 kN, vdi.highest_preload: 50 kN, bolt.diameter: 39 mm}, expect: pass}
      - {given: {<<: *enough, vdi.highest_preload: 49 kN}, expect: fail}
      - {given: {<<: *enough, joint.gasket: true}, expect: review}
      - {given: {<<: *enough, bolt.diameter: 42 mm}, expect: review}
  - id: vdi.assembly_stress
    family: preload
    title: The stated torque or preload does not overload the bolt
    source: *r7
    applies: given(tightening.torque) or given(tightening.max_preload)
    require: vdi.highest_preload <= vdi.permitted_preload
    remedy: Lower the torque or the preload, or leave it out to have the highest that is permitted worked out.
    tests:
      - {given: {tightening.max_preload: 50 kN, vdi.permitted_preload: 50 kN}, expect: pass}
      - {given: {tightening.max_preload: 51 kN, vdi.permitted_preload: 50 kN}, expect: fail}
      - {given: {}, expect: not_applicable}
  - id: vdi.prevailing_torque
    family: preload
    title: The prevailing torque does not twist the bolt past its yield strength
    source: {document: boltcheck, provenance: project, note: The permitted preload counts only the torque that the preload causes.}
    applies: tightening.prevailing_torque > 0 and not vdi.is_past_yield
    require: vdi.locked_assembly_stress <= bolt.smys
    otherwise: review
    remedy: Check tightening.prevailing_torque. If it is right, tighten less, with a lower tightening.torque or tightening.utilization.
    tests:
      - {given: *locked, expect: pass}
      - {given: {<<: *locked, tightening.prevailing_torque: 20 N·m}, expect: review}
      - {given: {}, expect: not_applicable}
  - id: vdi.tensioner
    family: preload
    title: The tensioner does not pull the bolt past its yield strength
    source: {document: boltcheck, provenance: project, note: The pull before release is above the preload that remains.}
    applies: vdi.is_tensioned
    require: vdi.tensioner_pull <= vdi.permitted_pull
    remedy: Lower tightening.max_preload, or lengthen the grip.
    tests:
      - {given: {tightening.method: tensioner, vdi.tensioner_pull: 95 kN, vdi.permitted_pull: 95 kN}, expect: pass}
      - {given: {tightening.method: tensioner, vdi.tensioner_pull: 96 kN, vdi.permitted_pull: 95 kN}, expect: fail}
      - {given: {tightening.method: torque}, expect: not_applicable}
