format: 1
kind: rules
applies_to: [bolted, fatigue_test, vdi_2230]
inputs:
  bolt.diameter: {title: Nominal diameter, symbol: D, part: bolt.thread.diameter}
  bolt.pitch: {title: Pitch, symbol: P, part: bolt.thread.pitch}
  bolt.thread_series: {title: Thread series, part: bolt.thread.series}
  bolt.is_metric:
    title: The thread is metric
    negative: The thread is unified
    part: bolt.thread.is_metric
values:
  bolt.thread_form:
    title: Thread form
    part: bolt.thread.form
    how: From the designation
    field: bolt.thread
    absent: {missing: the thread form (such as UNR) in bolt.thread}
  bolt.thread_class:
    title: Thread class
    part: bolt.thread.fit
    how: From the designation
    field: bolt.thread
    absent: {missing: the thread class (such as 2A or 6g) in bolt.thread}
  bolt.pitch_tolerance:
    title: Class 2A pitch diameter tolerance
    symbol: T_d
    formula: >
      (0.0015 * (bolt.diameter / inch) ** (1 / 3) + 0.0015 * sqrt(bolt.diameter / inch)
      + 0.015 * (bolt.pitch / inch) ** (2 / 3)) * inch
    source: {document: asme-b1-1, provenance: secondary}
  bolt.root_diameter:
    title: Root diameter
    symbol: d_r
    report: true
    formula: >
      bolt.diameter - 1.226869 * bolt.pitch if bolt.is_metric
      else bolt.diameter - 0.8 * bolt.pitch_tolerance - 1.24491 * bolt.pitch
    source:
      document: boltcheck
      provenance: project
      note: Unified, the middle of the class 2A UNR range, which gives Table 10 of API TR 21TR2. Metric, d3 of ISO 3800.
  bolt.root_area:
    title: Root area
    symbol: A_r
    report: true
    formula: pi * bolt.root_diameter ** 2 / 4
    source: {document: api-tr-21tr2, clause: "4.2 (4)", provenance: primary}
  bolt.section_modulus:
    title: Section modulus at the root
    symbol: W_r
    formula: pi * bolt.root_diameter ** 3 / 32
  bolt.stress_area:
    title: Tensile stress area
    symbol: A_s
    formula: >
      pi * (bolt.diameter - 0.938194 * bolt.pitch) ** 2 / 4 if bolt.is_metric
      else pi * (bolt.diameter - 0.9743 * bolt.pitch) ** 2 / 4
    source: {document: asme-b1-1, provenance: secondary, note: "For metric threads, Table 1 of ISO 3800."}
catalogues:
  coarse_pitches:
    metric:
      source: {document: iso-261, provenance: unconfirmed}
      pitches: {
        M3: 0.5 mm, M4: 0.7 mm, M5: 0.8 mm, M6: 1 mm, M8: 1.25 mm, M10: 1.5 mm, M12: 1.75 mm, M14: 2 mm,
        M16: 2 mm, M18: 2.5 mm, M20: 2.5 mm, M22: 2.5 mm, M24: 3 mm, M27: 3 mm, M30: 3.5 mm, M33: 3.5 mm,
        M36: 4 mm, M39: 4 mm, M42: 4.5 mm, M45: 4.5 mm, M48: 5 mm, M52: 5 mm, M56: 5.5 mm, M60: 5.5 mm,
        M64: 6 mm, M68: 6 mm}
