# The least bolt and the largest hole that the thread classes allow, and the areas in which their threads shear.
format: 1
kind: rules
applies_to: [bolted, vdi_2230]
parameters:
  engagement.rounding:
    title: Rounding of a printed limit of size
    value: 0.002 mm
    source: {document: boltcheck, provenance: project}
  engagement.size_steps:
    title: Geometric mean of each step of metric sizes
    symbol: d_m
    value: {2.8 mm: 1.98 mm, 5.6 mm: 3.96 mm, 11.2 mm: 7.92 mm, 22.4 mm: 15.84 mm, 45 mm: 31.75 mm, 90 mm: 63.64 mm, 180 mm: 127.28 mm}
    source: &iso {document: iso-965-1, provenance: secondary}
values:
  engagement.basic_minor:
    title: Basic minor diameter of the hole
    symbol: D_1
    formula: bolt.diameter - 1.082532 * bolt.pitch
    tests: [{given: {bolt.diameter: 12 mm, bolt.pitch: 1.75 mm}, expect: 10.106 mm}]
  engagement.inch_pitch:
    title: Pitch in inches
    symbol: p
    formula: bolt.pitch / inch
    tests: [{given: {bolt.pitch: 3.175 mm}, expect: 0.125}]
  engagement.is_standard_series:
    title: The thread is UNC, UNF, 4UN, 6UN or 8UN
    negative: The thread is not UNC, UNF, 4UN, 6UN or 8UN
    # Above 5/8 in, the coarse and fine series have only the sizes in whole eighths.
    formula: >
      bolt.pitch == inch / 4 or bolt.pitch == inch / 6 or bolt.pitch == inch / 8
      or ((bolt.diameter <= 0.625 * inch or floor(8 * bolt.diameter / inch) == 8 * bolt.diameter / inch)
      and ((bolt.diameter <= lookup(largest_series_sizes, "UNC") and bolt.pitch == inch / step(coarse_series, bolt.diameter))
      or (bolt.diameter <= lookup(largest_series_sizes, "UNF") and bolt.pitch == inch / step(fine_series, bolt.diameter))))
    tests:
      - {given: {bolt.diameter: 0.5 in, bolt.pitch: 1/13 in}, expect: true}
      - {given: {bolt.diameter: 5 in, bolt.pitch: 1/8 in}, expect: true}
      - {given: {bolt.diameter: 15/16 in, bolt.pitch: 1/12 in}, expect: false}
      - {given: {bolt.diameter: 5 in, bolt.pitch: 1/12 in}, expect: false}
  engagement.class_2_tolerance:
    title: Pitch diameter tolerance of class 2A
    symbol: T
    formula: >
      bolt.pitch_tolerance if engagement.is_standard_series
      else (0.0015 * (bolt.diameter / inch) ** (1 / 3) + 0.0015 * sqrt(9 * engagement.inch_pitch)
      + 0.015 * engagement.inch_pitch ** (2 / 3)) * inch
    source: &asme {document: asme-b1-1, provenance: secondary}
    tests:
      - {given: {bolt.diameter: 1 in, bolt.pitch: 1/8 in}, expect: 0.00675 in}
      - {given: {bolt.diameter: 15/16 in, bolt.pitch: 1/12 in}, expect: 0.005629 in}
  engagement.grade_6_tolerance:
    title: Pitch diameter tolerance of grade 6
    symbol: T_d2
    formula: 0.09 * (bolt.pitch / mm) ** 0.4 * (step(engagement.size_steps, bolt.diameter) / mm) ** 0.1 * mm
    source: *iso
    tests: [{given: {bolt.diameter: 12 mm, bolt.pitch: 1.75 mm}, expect: 0.150 mm, tolerance: 0.015}]
  engagement.is_class_3a:
    title: The bolt's thread is of class 3A
    negative: The bolt's thread is taken as class 2A
    formula: given(bolt.thread_class) and bolt.thread_class == "3A"
  engagement.is_class_3b:
    title: The hole's thread is of class 3B
    negative: The hole's thread is taken as class 2B
    formula: given(tapped_hole.thread_class) and tapped_hole.thread_class == "3B"
  engagement.allowance:
    title: Allowance of the bolt's thread
    symbol: es
    formula: >
      0.015 * mm + 0.011 * bolt.pitch if bolt.is_metric
      else 0 if engagement.is_class_3a else 0.3 * engagement.class_2_tolerance
    tests:
      - {given: {bolt.is_metric: true, bolt.pitch: 1.75 mm}, expect: 0.034 mm, tolerance: 0.01}
      - {given: {bolt.is_metric: false, engagement.class_2_tolerance: 0.01 in}, expect: 0.003 in}
  engagement.fine_minor_tolerance:
    title: Minor diameter tolerance of small and class 3B holes
    symbol: T_G
    formula: >
      min((0.05 * engagement.inch_pitch ** (2 / 3) + 0.03 * bolt.pitch / bolt.diameter - 0.002) * inch, 0.394 * bolt.pitch)
    source: *asme
    tests: [{given: {bolt.diameter: 1 in, bolt.pitch: 1/8 in}, expect: 0.01425 in}]
  engagement.class_2b_minor_tolerance:
    title: Minor diameter tolerance of class 2B
    symbol: T_2B
    formula: 0.15 * bolt.pitch if bolt.pitch > inch / 4 else (0.25 - 0.4 * engagement.inch_pitch) * bolt.pitch
    source: *asme
    tests:
      - {given: {bolt.pitch: 1/8 in}, expect: 0.025 in}
      - {given: {bolt.pitch: 0.5 in}, expect: 0.075 in}
  engagement.minor_tolerance:
    title: Minor diameter tolerance of the hole
    symbol: T_D1
    formula: >
      (0.23 * (bolt.pitch / mm) ** 0.7 * mm if bolt.pitch >= mm else 0.433 * bolt.pitch - 0.19 * (bolt.pitch / mm) ** 1.22 * mm)
      if bolt.is_metric
      else max(engagement.fine_minor_tolerance,
      (0.23 - 1.5 * engagement.inch_pitch if bolt.pitch <= inch / 13 else 0.12) * bolt.pitch) if engagement.is_class_3b
      else max(engagement.class_2b_minor_tolerance, engagement.fine_minor_tolerance) if bolt.diameter < inch / 4
      else engagement.class_2b_minor_tolerance
    tests:
      - {given: {bolt.is_metric: true, bolt.pitch: 1.75 mm}, expect: 0.335 mm, tolerance: 0.02}
      - {given: {bolt.is_metric: true, bolt.pitch: 0.8 mm}, expect: 0.2 mm, tolerance: 0.02}
      - {given: {bolt.is_metric: false, bolt.diameter: 0.19 in, bolt.pitch: 1/32 in}, expect: 0.007895 in}
      - {given: {bolt.is_metric: false, bolt.diameter: 1 in, bolt.pitch: 1/8 in, tapped_hole.thread_class: 3B}, expect: 0.015 in}
  engagement.oversize:
    title: Oversize of the hole
    symbol: Δ_M
    formula: tapped_hole.oversize if given(tapped_hole.oversize) else 0 * mm
    tests: [{given: {tapped_hole.oversize: 0.33 mm}, expect: 0.33 mm}]
  engagement.bolt_major:
    title: Least major diameter of the bolt
    symbol: d_min
    formula: >
      tapped_hole.limits.bolt_major if given(tapped_hole.limits.bolt_major)
      else bolt.diameter - engagement.allowance - (0.18 * (bolt.pitch / mm) ** (2 / 3) - 0.00315 / sqrt(bolt.pitch / mm)) * mm
      if bolt.is_metric
      else bolt.diameter - engagement.allowance - 0.06 * engagement.inch_pitch ** (2 / 3) * inch
    tests:
      - {given: &m12 {bolt.is_metric: true, bolt.diameter: 12 mm, bolt.pitch: 1.75 mm}, expect: 11.701 mm}
      - {given: &quarter {bolt.is_metric: false, bolt.diameter: 1/4 in, bolt.pitch: 1/20 in}, expect: 0.2408 in, tolerance: 0.0008}
      - {given: &half {bolt.is_metric: false, bolt.diameter: 1/2 in, bolt.pitch: 1/13 in}, expect: 0.4876 in, tolerance: 0.0004}
      - {given: &one {bolt.is_metric: false, bolt.diameter: 1 in, bolt.pitch: 1/8 in}, expect: 0.9830 in, tolerance: 0.0002}
      - given: &class_3 {bolt.is_metric: false, bolt.diameter: 15/16 in, bolt.pitch: 1/12 in, bolt.thread_class: 3A, tapped_hole.thread_class: 3B}
        expect: 0.9261 in
        tolerance: 0.0002
  engagement.bolt_pitch:
    title: Least pitch diameter of the bolt
    symbol: d_2,min
    formula: >
      tapped_hole.limits.bolt_pitch if given(tapped_hole.limits.bolt_pitch)
      else bolt.pitch_diameter - engagement.allowance - (engagement.grade_6_tolerance if bolt.is_metric
      else 0.75 * engagement.class_2_tolerance if engagement.is_class_3a else engagement.class_2_tolerance)
    tests:
      - {given: *m12, expect: 10.679 mm, tolerance: 0.0005}
      - {given: *quarter, expect: 0.2127 in, tolerance: 0.0008}
      - {given: *half, expect: 0.4435 in, tolerance: 0.0004}
      - {given: *one, expect: 0.9101 in, tolerance: 0.0002}
      - {given: *class_3, expect: 0.8793 in, tolerance: 0.0002}
  engagement.hole_minor:
    title: Greatest minor diameter of the hole
    symbol: D_1,max
    # Class 2B is rounded to thousandths of an inch, from size 6 up.
    formula: >
      tapped_hole.limits.hole_minor if given(tapped_hole.limits.hole_minor)
      else engagement.basic_minor + engagement.minor_tolerance + engagement.oversize
      if bolt.is_metric or engagement.is_class_3b or bolt.diameter < 0.138 * inch
      else floor(1000 * (engagement.basic_minor + engagement.minor_tolerance) / inch + 0.5) * inch / 1000 + engagement.oversize
    tests:
      - {given: *m12, expect: 10.441 mm}
      - {given: *quarter, expect: 0.207 in, tolerance: 0.0001}
      - {given: *half, expect: 0.434 in, tolerance: 0.0001}
      - {given: *one, expect: 0.890 in, tolerance: 0.0001}
      - {given: {<<: *one, tapped_hole.oversize: 0.02 in}, expect: 0.910 in, tolerance: 0.0001}
      - {given: *class_3, expect: 0.8575 in, tolerance: 0.0002}
  engagement.hole_pitch:
    title: Greatest pitch diameter of the hole
    symbol: D_2,max
    formula: >
      tapped_hole.limits.hole_pitch if given(tapped_hole.limits.hole_pitch)
      else bolt.pitch_diameter + (1.32 * engagement.grade_6_tolerance if bolt.is_metric
      else 0.975 * engagement.class_2_tolerance if engagement.is_class_3b else 1.3 * engagement.class_2_tolerance)
      + engagement.oversize
    tests:
      - {given: *m12, expect: 11.063 mm, tolerance: 0.0005}
      - {given: *quarter, expect: 0.2224 in, tolerance: 0.0008}
      - {given: *half, expect: 0.4565 in, tolerance: 0.0004}
      - {given: *one, expect: 0.9276 in, tolerance: 0.0002}
      - {given: {<<: *one, tapped_hole.oversize: 0.02 in}, expect: 0.9476 in, tolerance: 0.0002}
      - {given: *class_3, expect: 0.8889 in, tolerance: 0.0002}
  engagement.bolt_shear_area:
    title: Shear area of the bolt's thread for each unit of length
    symbol: a_s
    formula: pi * engagement.hole_minor * (1 / 2 + (engagement.bolt_pitch - engagement.hole_minor) / (sqrt(3) * bolt.pitch))
    source: &areas {document: fed-std-h28, clause: Table II.B.1, provenance: primary}
    tests: [{given: *one, expect: 1.657 in}, {given: *class_3, expect: 1.751 in}]
  engagement.hole_shear_area:
    title: Shear area of the hole's thread for each unit of length
    symbol: a_n
    formula: pi * engagement.bolt_major * (1 / 2 + (engagement.bolt_major - engagement.hole_pitch) / (sqrt(3) * bolt.pitch))
    source: *areas
    tests: [{given: *one, expect: 2.334 in}, {given: *class_3, expect: 2.204 in}]
