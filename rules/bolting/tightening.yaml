# What it takes to reach a stated preload: the pull of a tensioner, or a range of torque.
format: 1
kind: rules
inputs:
  preload.tensioner:
    type: flag
    title: The bolts are tightened with a hydraulic tensioner
    negative: The bolts are not tightened with a tensioner
    description: Whether a hydraulic tensioner gives the preload. Its pull, which is above the preload that remains, is then checked.
  preload.stud_length:
    type: length
    default_from: joint.grip_length
    title: Length of the stud between the nuts
    symbol: L
    description: The length between the nuts' bearing faces, for a tensioner. Without it, the joint's grip is taken.
    usual: [10 mm, 5000 mm]
constraints:
  - field: preload.tensioner
    require: not (preload.tensioner and (given(preload.torque) or given(preload.friction)))
    message: cannot stand beside a torque or a friction; give the preload that remains, as min and max
values:
  preload.uses_tensioner:
    title: A tensioner is used
    negative: The spec names no tensioner
    formula: given(preload.tensioner) and preload.tensioner
  preload.stretched_length:
    title: Length of the stud that the tensioner stretches
    symbol: L_t
    # A modelled flange's grip is that of two flanges, and a stud in a tapped hole goes through one.
    formula: >
      flange.total_thickness
      if flange.is_modelled and given(tapped_hole.engagement) and preload.stud_length == flange.grip_length
      else preload.stud_length
    tests:
      - {given: &gripped {flange.faces_touch: true, flange.total_thickness: 6.62 in}, expect: 13.24 in}
      - {given: {<<: *gripped, tapped_hole.engagement: 3 in}, expect: 6.62 in}
      - {given: {<<: *gripped, tapped_hole.engagement: 3 in, preload.stud_length: 9 in}, expect: 9 in}
  preload.tensioner_factor:
    title: Pull of the tensioner over the preload that remains
    symbol: k_t
    formula: max(tensioner_base_factor + bolt.diameter / preload.stretched_length, least_tensioner_factor)
    source: &tensioning {document: boltcheck, provenance: secondary, note: "The usual allowance for the load that is lost as the nut takes over, as others quote it."}
    tests:
      - {given: {bolt.diameter: 2 in, preload.stud_length: 10 in}, expect: 1.21}
      - {given: {bolt.diameter: 2 in, preload.stud_length: 40 in}, expect: 1.1}
  preload.tensioner_stress:
    title: Stress under the tensioner's pull
    symbol: σ_pull
    formula: preload.tensioner_factor * preload.max
    source: *tensioning
    tests: [{given: {preload.tensioner_factor: 1.2, preload.max: 70 ksi}, expect: 84 ksi}]
  preload.tensioner_pull:
    title: Pull of the tensioner
    symbol: F_pull
    formula: preload.tensioner_stress * bolt.root_area
    tests: [{given: {preload.tensioner_stress: 84 ksi, bolt.root_area: 2.5 in^2}, expect: 210 kip}]
  preload.min_torque:
    title: Torque for the lowest preload
    symbol: T_min
    formula: preload.min * bolt.root_area * preload.lever
    source: &torque {document: api-6a, provenance: secondary}
    tests: [{given: {preload.min: 50 ksi, bolt.root_area: 2 in^2, preload.lever: 0.24 in}, expect: 2000 ft*lbf}]
  preload.max_torque:
    title: Torque for the highest preload
    symbol: T_max
    same_as: preload.min_torque
    with: {preload.min: preload.max}
    source: *torque
    tests: [{given: {preload.max: 55 ksi, bolt.root_area: 2 in^2, preload.lever: 0.24 in}, expect: 2200 ft*lbf}]
rules:
  - id: preload.tensioner
    family: preload
    title: The tensioner's pull does not yield the stud
    source: {document: boltcheck, provenance: secondary, note: "The usual limit of tensioning practice, as others quote it."}
    applies: preload.uses_tensioner
    require: preload.tensioner_stress <= greatest_tensioner_pull * bolt.smys
    report: preload.tensioner_pull
    remedy: Lower the highest preload, or lengthen the stud with spacers, so that it loses less as the nut takes over.
    replaces_note: tensioner
    tests:
      # 1.01 + 2 / 8.333 is 1.25, and 1.25 × 76 ksi is 95 ksi.
      - given: &pulled {preload.tensioner: true, bolt.smys: 100 ksi, bolt.diameter: 2 in, joint.grip_length: 8.334 in, preload.max: 76 ksi}
        expect: pass
      - {given: {<<: *pulled, preload.max: 76.1 ksi}, expect: fail}
      - {given: {preload.tensioner: true, bolt.smys: 100 ksi, bolt.diameter: 2 in, preload.max: 50 ksi}, expect: incomplete}
      - {given: {<<: *pulled, preload.tensioner: false}, expect: not_applicable}
exhibits:
  - id: tensioner_pull
    family: preload
    title: Tightening with a tensioner
    when: preload.uses_tensioner
    caption: The pull is that for the highest preload. Take the pump's pressure from the tool's own area.
    values: [preload.tensioner_factor, preload.tensioner_stress, preload.tensioner_pull]
  - id: torque_range
    family: preload
    title: Tightening by torque
    when: given(preload.friction) and not given(preload.torque)
    caption: >
      These torques give the two ends of the preload at a friction of exactly {preload.friction}, with a heavy hex nut.
      They leave nothing for scatter.
    values: [preload.min_torque, preload.max_torque]
notes:
  - id: tensioner
    kind: not_checked
    when: not given(preload.tensioner) and not given(preload.torque) and not given(preload.friction)
    text: The pull of a tensioner, if one is used; preload.tensioner is not given.
