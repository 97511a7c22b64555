# What `boltcheck size` needs to know of a VDI 2230 joint. No check depends on this file.
format: 1
kind: rules
applies_to: vdi_2230
values:
  sizing.preload_share:
    title: Highest preload as a share of the permitted one
    formula: vdi.highest_preload / vdi.permitted_preload
    tests:
      - {given: {vdi.highest_preload: 40 kN, vdi.permitted_preload: 50 kN}, expect: 0.8}
  sizing.states_no_preload:
    title: The spec states neither a torque nor a preload
    formula: not (given(tightening.torque) or given(tightening.max_preload))
  sizing.matching_nut:
    title: The spec's nut, or the class of the bolt if that is higher
    formula: >
      "ISO 898-2 12" if bolt.grade == "ISO 898-1 12.9" and nut.grade in ["ISO 898-2 8", "ISO 898-2 10"]
      else "ISO 898-2 10" if bolt.grade == "ISO 898-1 10.9" and nut.grade == "ISO 898-2 8"
      else nut.grade
sizing:
  variables:
    preload:
      title: Preload
      moves: [tightening.torque, tightening.max_preload, tightening.utilization]
      reported_as: vdi.highest_preload
      shows: &preload [vdi.lowest_preload, vdi.highest_preload, vdi.torque]
    tightening.torque: {also: torque, shows: [vdi.lowest_preload, vdi.highest_preload]}
    tightening.utilization: {shows: *preload}
    loads:
      title: Factor on the loads
      scales: [loads.axial.min, loads.axial.max, loads.transverse, loads.torque, loads.bending_moment, loads.pressure]
    loads.axial: {title: Factor on the axial load, scales: [loads.axial.min, loads.axial.max]}
    bolt.thread: {keeps: &same_share {preload: sizing.preload_share}, shows: vdi.torque}
    bolt.grade: {keeps: *same_share, shows: vdi.torque, brings: {nut.grade: "{sizing.matching_nut}"}}
    nut.grade: {candidates: [ISO 898-2 8, ISO 898-2 10, ISO 898-2 12, ASTM A194 2H]}
  remedies:
    - {vary: tightening.torque}
    - {vary: tightening.max_preload}
    - {vary: tightening.utilization, direction: down}
    - {vary: bolt.grade}
    - {vary: bolt.thread, direction: up}
    - {vary: nut.grade}
    - {vary: tapped_hole.engagement, direction: up}
    - {vary: bolt.thread_process}
    - {vary: tightening.method}
    - {vary: loads, direction: down}
  # These would change the assessment, and leave the design as it is.
  never: [environment, friction.interface, friction.thread, friction.head, tightening.factor, joint.load_introduction]
  notes:
    - on: [preload, tightening.utilization]
      when: sizing.states_no_preload
      text: >
        The spec states no torque, so this varies the share of the yield strength that tightening may use. A share above
        the usual one leaves less margin, and needs a reason that a reviewer accepts.
    - on: bolt.thread
      text: Dimensions that the spec states, such as a hole or a bearing face, were kept. Check that they suit the size.
