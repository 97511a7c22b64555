# The joint of a bolted spec.
format: 1
kind: rules
inputs:
  joint.bolt_count:
    title: Number of bolts
    symbol: n_b
    type: whole_number
    usual: [1, 200]
    default_from: flange.stud_count
    description: How many bolts share the loads on the joint.
  joint.bolt_circle:
    title: Bolt circle diameter
    symbol: D_bc
    type: length
    usual: [20 mm, 10 m]
    default_from: flange.bolt_circle
    description: The diameter of the circle through the centres of the bolts. A moment needs it.
  joint.seal_diameter:
    title: Seal diameter
    symbol: G
    type: length
    usual: [5 mm, 10 m]
    default_from: flange.groove_outer_diameter
    description: The diameter inside which the pressure acts. A pressure needs it.
  joint.given_load_factor:
    title: Given load factor
    symbol: Φ_given
    type: number
    field: joint.load_factor
    sign: positive
    below: 1
    usual: [0.01, 0.95]
    description: >-
      The share of the load on a bolt that adds to its force while the joint is closed. Or give the grip, and it is
      calculated.
  joint.bending_ratio:
    title: Bending ratio
    symbol: β
    type: number
    usual: [0, 20]
    description: The bolt's bending stress as a multiple of its axial stress above the preload.
  joint.grip_length:
    title: Grip length
    symbol: l
    type: length
    usual: [1 mm, 3 m]
    default_from: flange.grip_length
    description: The thickness of all that the bolt clamps, from nut face to nut face.
  joint.shank_length:
    title: Shank length in the grip
    symbol: l_d
    type: length
    sign: not_negative
    usual: [0 mm, 3 m]
    description: The length of the unthreaded shank inside the grip. It is zero for a stud that is threaded throughout.
  joint.thread_length:
    title: Thread length in the grip
    symbol: l_t
    type: length
    sign: not_negative
    usual: [0 mm, 3 m]
    description: The length of thread inside the grip.
  joint.flange_modulus:
    title: Modulus of the flanges
    symbol: E_m
    type: stress
    usual: [40 GPa, 230 GPa]
    description: Young's modulus of the clamped parts.
  joint.flange_expansion:
    title: Thermal expansion of the flanges
    symbol: α_m
    type: expansion
    usual: [1e-6 /K, 30e-6 /K]
    description: The coefficient of thermal expansion of the clamped parts. A load with a temperature needs it.
  joint.bolt_expansion:
    title: Thermal expansion of the bolt
    symbol: α_b
    type: expansion
    usual: [1e-6 /K, 30e-6 /K]
    description: The coefficient of thermal expansion of the bolt.
  joint.transfer:
    title: Transfer table
    type: table
    description: >-
      A table from your FE model that gives the bolt's axial and bending stress against pressure, tension or moment,
      or against two or all three of them on a grid.
  joint.source:
    title: Source of the joint's factors
    type: citation
    description: The analysis or the test behind load_factor and bending_ratio.
constraints:
  - require: joint.seal_diameter < joint.bolt_circle or flange.is_modelled
    field: joint.seal_diameter
    message: is not inside the bolt circle; check both diameters
  - require: joint.bolt_count >= 3 or not given(joint.bolt_circle) or flange.is_modelled
    field: joint.bolt_count
    message: a bolt circle needs three bolts or more; give bolt-level loads
  - require: >-
      abs((joint.shank_length + joint.thread_length) / joint.grip_length - 1) <= 0.001 if given(joint.shank_length)
      and given(joint.thread_length) else (joint.shank_length if given(joint.shank_length) else joint.thread_length)
      <= 1.001 * joint.grip_length
    field: joint.grip_length
    message: is not shank_length plus thread_length; check the three
