# R13: the torque that gives the highest preload at the least friction.
format: 1
kind: rules
applies_to: vdi_2230
values:
  friction.head_min:
    title: Least friction under the head or nut
    symbol: μ_K,min
    formula: friction.stated_head_min if given(friction.stated_head_min) else friction.thread_min
    tests: [{given: {friction.thread_min: 0.1}, expect: 0.1}, {given: {friction.stated_head_min: 0.12}, expect: 0.12}]
  friction.head_max:
    title: Highest friction under the head or nut
    symbol: μ_K,max
    formula: friction.stated_head_max if given(friction.stated_head_max) else friction.thread_max
    tests: [{given: {friction.thread_max: 0.2}, expect: 0.2}, {given: {friction.stated_head_max: 0.16}, expect: 0.16}]
  vdi.friction_diameter:
    title: Mean diameter of the face that is turned
    symbol: D_Km
    formula: >
      ((bolt.bearing_diameter if vdi.is_tapped or tightening.turned == "head" else nut.bearing_diameter)
      + joint.bearing_inner_diameter) / 2
    tests:
      - given: &b3 {
          bolt.is_metric: true, bolt.diameter: 27 mm, bolt.pitch: 2 mm, bolt.bearing_diameter: 36 mm, joint.bearing_inner_diameter: 28 mm,
          tapped_hole.engagement: 18.5 mm, tightening.method: torque, friction.thread_min: 0.12, friction.head_min: 0.1,
          vdi.highest_preload: 140300 N}
        expect: 32 mm
      - {given: {nut.bearing_diameter: 11.6 mm, joint.hole_diameter: 9 mm}, expect: 10.3 mm}
  vdi.lever:
    title: Torque for each unit of preload at the least friction
    symbol: k_A
    formula: vdi.thread_lever + friction.head_min * vdi.friction_diameter / 2
    tests: [{name: 520 N·m over 140.3 kN, given: *b3, expect: 3.706 mm}]
  vdi.highest_lever:
    title: Torque for each unit of preload at the highest friction
    symbol: k_A,max
    formula: vdi.highest_thread_lever + friction.head_max * vdi.friction_diameter / 2
    tests: [{given: {vdi.highest_thread_lever: 1 mm, friction.head_max: 0.2, vdi.friction_diameter: 15 mm}, expect: 2.5 mm}]
  vdi.torque:
    title: Tightening torque
    symbol: M_A
    formula: vdi.highest_preload * vdi.lever + tightening.prevailing_torque
    source: {document: vdi-2230, clause: R13, provenance: secondary}
    tests: [{given: *b3, expect: 520 N·m}, {given: {<<: *b3, tightening.prevailing_torque: 20 N·m}, expect: 540 N·m}]
notes:
  - when: vdi.is_torqued and not given(friction.stated_head_min)
    text: The friction under the head or nut is taken to be that in the thread.
  - when: vdi.is_torqued
    text: The tightening torque of {vdi.torque} is the highest for the drawing. The tool's tolerance must lie below it.
