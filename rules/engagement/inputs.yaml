# A bolt or stud that is screwed into a tapped hole.
# Each kind of spec that uses this pack defines the family `engagement`, and these values: bolt.pitch_diameter,
# engagement.tensile_area, engagement.breaking_area, engagement.hole_strength and engagement.hole_shear_strength.
format: 1
kind: rules
applies_to: [bolted, vdi_2230]
documents:
  fed-std-h28:
    name: FED-STD-H28/2B
    title: FED-STD-H28/2B, Screw-Thread Standards for Federal Services, Section 2, Unified Inch Screw Threads, 1991
  iso-965-1: {name: ISO 965-1, title: "ISO 965-1, tolerances of general purpose metric screw threads"}
  vdi-2230:
    name: VDI 2230
    title: VDI 2230 Part 1, Systematic calculation of highly stressed bolted joints, 2015, as others quote it
sections:
  tapped_hole:
    title: Tapped hole
    description: The threaded hole that the bolt or stud is screwed into. Leave it out for a through bolt.
  tapped_hole.limits:
    title: Limits of size
    description: The limits from the drawing, where they are not those of the thread class.
inputs:
  tapped_hole.engagement:
    type: length
    required: true
    title: Engaged length
    symbol: m_ges
    description: The least length over which the bolt's thread and the hole's thread overlap.
    usual: [1 mm, 500 mm]
  tapped_hole.tensile_strength:
    type: stress
    title: Tensile strength of the tapped part
    symbol: R_m,M
    description: The least tensile strength of the part that has the hole.
    usual: [100 MPa, 2000 MPa]
  tapped_hole.shear_strength:
    type: stress
    title: Shear strength of the tapped part
    symbol: τ_B,M
    description: The least shear strength of that part. Give it for any metal but steel.
    usual: [50 MPa, 1400 MPa]
  tapped_hole.outer_diameter:
    type: length
    title: Outer diameter of the tapped part
    symbol: s_M
    description: The width of a boss or sleeve round the hole, or twice the distance from its axis to a near edge. Leave it out for a solid part.
    usual: [3 mm, 5 m]
  tapped_hole.thread_class:
    type: choice
    choices: [2B, 3B, 6H]
    title: Thread class of the hole
    description: The hole's thread class. It is 2B for a unified thread and 6H for a metric one unless given.
  tapped_hole.oversize:
    type: length
    sign: not_negative
    title: Oversize of the hole
    symbol: Δ_M
    description: How much larger than its class the hole is tapped, on the diameter, as for a coated stud.
    usual: [0 mm, 2 mm]
  tapped_hole.limits.bolt_major:
    type: length
    title: Least major diameter of the bolt
    symbol: d_min
    description: The least major diameter of the bolt's thread, without its coating.
    usual: &diameter [1 mm, 250 mm]
  tapped_hole.limits.bolt_pitch:
    type: length
    title: Least pitch diameter of the bolt
    symbol: d_2,min
    description: The least pitch diameter of the bolt's thread, without its coating.
    usual: *diameter
  tapped_hole.limits.hole_minor:
    type: length
    title: Greatest minor diameter of the hole
    symbol: D_1,max
    description: The greatest minor diameter of the hole's thread, with any oversize.
    usual: *diameter
  tapped_hole.limits.hole_pitch:
    type: length
    title: Greatest pitch diameter of the hole
    symbol: D_2,max
    description: The greatest pitch diameter of the hole's thread, with any oversize.
    usual: *diameter
constraints:
  - field: tapped_hole.thread_class
    require: (tapped_hole.thread_class == "6H") == bolt.is_metric
    message: does not fit the bolt's thread; give 6H for a metric thread, and 2B or 3B for a unified one
  - field: tapped_hole.outer_diameter
    require: tapped_hole.outer_diameter > bolt.diameter
    message: is not above the bolt's diameter of {bolt.diameter}; give the outer diameter of the part round the hole
  - field: tapped_hole.limits.bolt_major
    require: bolt.pitch_diameter < tapped_hole.limits.bolt_major <= bolt.diameter
    message: is not between the pitch diameter of {bolt.pitch_diameter} and the nominal {bolt.diameter}; check it
  - field: tapped_hole.limits.bolt_pitch
    require: engagement.basic_minor < tapped_hole.limits.bolt_pitch <= bolt.pitch_diameter + engagement.rounding
    message: is not between the basic minor diameter of {engagement.basic_minor} and the basic pitch diameter of {bolt.pitch_diameter}; check it
  - field: tapped_hole.limits.hole_minor
    require: engagement.basic_minor - engagement.rounding <= tapped_hole.limits.hole_minor
    message: is below the basic minor diameter of {engagement.basic_minor}; give the greatest, not the drill's least
  - field: tapped_hole.limits.hole_pitch
    require: bolt.pitch_diameter - engagement.rounding <= tapped_hole.limits.hole_pitch
    message: is below the basic pitch diameter of {bolt.pitch_diameter}; check it
  - field: tapped_hole
    require: >
      not given(tapped_hole.engagement) or (engagement.hole_minor < engagement.bolt_major
      and engagement.bolt_shear_area > 0 and engagement.hole_shear_area > 0)
    message: the threads of the bolt and the hole would not hold each other; check the oversize and the limits
