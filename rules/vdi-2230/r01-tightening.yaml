# R1: how far the preload scatters.
format: 1
kind: rules
applies_to: vdi_2230
tables:
  vdi.tightening_factors:
    title: Tightening factors
    keys: {method: text}
    columns: {least: number, greatest: number}
    rows:
      - [ultrasonic, 1.1, 1.2]
      - [elongation, 1.1, 1.5]
      - [tensioner, 1.1, 1.4]
      - [yield_control, 1, 1]  # it scatters by 1.2 to 1.4, but only upwards from the least yield strength
      - [torque_tested, 1.4, 1.6]
      - [torque, 1.6, 2.0]
      - [torque in friction class A, 1.7, 2.5]
      - [impact_wrench, 2.5, 4]
    source: &r1 {document: vdi-2230, clause: R1, provenance: secondary}
parameters:
  vdi.class_b_friction: {title: Least friction of class B, symbol: μ_B, value: 0.08, source: *r1}
values:
  vdi.is_torqued:
    title: The torque is controlled
    negative: The torque is not controlled
    formula: tightening.method in ["torque", "torque_tested", "impact_wrench"]
  vdi.is_tensioned:
    title: The bolt is pulled by a tensioner
    negative: The bolt is turned
    formula: tightening.method == "tensioner"
  vdi.is_past_yield:
    title: The bolt is tightened to its yield point or past it
    negative: The bolt is tightened elastically
    formula: tightening.method == "yield_control"
  vdi.method_class:
    title: Class of the tightening method
    formula: >
      "torque in friction class A" if tightening.method == "torque" and friction.thread_min < vdi.class_b_friction
      else tightening.method
  vdi.friction_scatter:
    title: Scatter that the range of friction alone gives
    symbol: α_μ
    formula: vdi.highest_lever / vdi.lever if vdi.is_torqued else 1
    source: &ours {document: boltcheck, provenance: project}
    tests:
      - {given: {tightening.method: torque, vdi.lever: 2 mm, vdi.highest_lever: 3 mm}, expect: 1.5}
      - {given: {tightening.method: tensioner}, expect: 1}
  vdi.least_tightening_factor:
    title: Least tightening factor for this method and friction
    symbol: α_A,min
    formula: max(row(vdi.tightening_factors, vdi.method_class).least, vdi.friction_scatter)
    tests:
      - {given: &torque {tightening.method: torque, friction.thread_min: 0.08, vdi.friction_scatter: 1}, expect: 1.6}
      - {given: {<<: *torque, vdi.friction_scatter: 1.9}, expect: 1.9}
  vdi.tightening_factor:
    title: Tightening factor
    symbol: α_A
    formula: >
      tightening.factor if given(tightening.factor)
      else max(row(vdi.tightening_factors, vdi.method_class).greatest, vdi.friction_scatter)
    tests:
      - {given: *torque, expect: 2}
      - {given: {<<: *torque, friction.thread_min: 0.06}, expect: 2.5}
      - {given: {<<: *torque, vdi.friction_scatter: 2.6}, expect: 2.6}
      - {given: {tightening.factor: 1.8}, expect: 1.8}
rules:
  - id: vdi.tightening_factor
    family: applicability
    title: The stated tightening factor is one that the method can reach
    source: *r1
    applies: given(tightening.factor)
    require: tightening.factor >= vdi.least_tightening_factor
    otherwise: review
    remedy: Raise tightening.factor, or leave it out; or have the tests behind it accepted by a waiver.
    tests:
      - {given: {<<: *torque, tightening.factor: 1.6}, expect: pass}
      - {given: {<<: *torque, tightening.factor: 1.5}, expect: review}
      - {given: {}, expect: not_applicable}
  - id: vdi.friction_range
    family: applicability
    title: The highest friction is known for a bolt that is tightened to yield
    source: {<<: *ours, note: "Such a bolt has its lowest preload where the thread friction is highest."}
    applies: vdi.is_past_yield
    require: friction.thread_max != friction.thread_min
    otherwise: review
    remedy: Give friction.thread as min and max.
    tests:
      - {given: {tightening.method: yield_control, friction.thread_min: 0.08, friction.thread_max: 0.14}, expect: pass}
      - {given: {tightening.method: yield_control, friction.thread_min: 0.08, friction.thread_max: 0.08}, expect: review}
      - {given: {tightening.method: torque}, expect: not_applicable}
notes:
  - when: not given(tightening.factor) and not vdi.is_past_yield
    text: No tightening factor is given, so it is {vdi.tightening_factor}, the most that the method and the friction give.
