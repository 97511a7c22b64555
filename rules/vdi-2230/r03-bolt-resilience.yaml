# R3: how far the bolt stretches under a unit force, and how easily it bends.
format: 1
kind: rules
applies_to: vdi_2230
values:
  vdi.shank_length:
    title: Length of the listed shanks
    symbol: l_Sch
    formula: sum(shank.length for shank in shanks) if vdi.has_shanks else 0
    tests:
      - given: &b1 {
          bolt.is_metric: true, bolt.diameter: 12 mm, bolt.pitch: 1.75 mm, bolt.head: socket, plate.thickness: 42 mm,
          shank.length: 24 mm, tapped_hole.engagement: 18 mm, tapped_hole.modulus: 205 GPa}
        expect: 24 mm
  vdi.free_thread:
    title: Free loaded thread
    symbol: l_Gew
    # A bolt of which nothing is said has no free thread. That makes it stiffest, which is the safe side.
    formula: bolt.free_thread if given(bolt.free_thread) else max(vdi.grip - vdi.shank_length, 0) if vdi.has_shanks else 0
    tests: [{given: *b1, expect: 18 mm}, {given: {plate.thickness: 42 mm}, expect: 0 mm}]
  vdi.plain_length:
    title: Rest of the grip, at the nominal diameter
    symbol: l_N
    formula: max(vdi.grip - vdi.shank_length - vdi.free_thread, 0)
    tests: [{given: {plate.thickness: 42 mm, bolt.free_thread: 18 mm}, expect: 24 mm}]
  vdi.head_length:
    title: Length that stands for the head
    symbol: l_SK
    formula: (0.4 if bolt.head == "socket" else 0.5) * bolt.diameter
    source: &r3 {document: vdi-2230, clause: R3, provenance: secondary}
    tests: [{given: *b1, expect: 4.8 mm}, {given: {bolt.diameter: 12 mm}, expect: 6 mm}]
  vdi.engaged_length:
    title: Length that stands for the engaged thread
    symbol: l_G
    formula: 0.5 * bolt.diameter
    source: *r3
    tests: [{given: *b1, expect: 6 mm}]
  vdi.nut_length:
    title: Length that stands for a nut
    symbol: l_Mu
    formula: 0.4 * bolt.diameter
    source: *r3
    tests: [{given: *b1, expect: 4.8 mm}]
  vdi.mate_length:
    title: Length of bolt that stands for the nut or the tapped part
    symbol: l_M
    formula: 0.33 * bolt.diameter * vdi.bolt_modulus / tapped_hole.modulus if vdi.is_tapped else vdi.nut_length
    source: *r3
    tests: [{given: {<<: *b1, tapped_hole.modulus: 102.5 GPa}, expect: 7.92 mm}]

  vdi.engaged_resilience:
    title: Resilience of the engaged thread
    symbol: δ_G
    formula: vdi.engaged_length / (vdi.bolt_modulus * vdi.minor_area)
    tests: [{given: *b1, expect: 0.384e-6 mm/N}]
  vdi.mate_resilience:
    title: Resilience of the nut or the tapped part
    symbol: δ_M
    formula: 4 * vdi.mate_length / (vdi.bolt_modulus * pi * bolt.diameter ** 2)
    tests: [{given: *b1, expect: 0.171e-6 mm/N, tolerance: 0.003}]
  vdi.head_resilience:
    title: Resilience of the head, or of a stud's nut and thread
    symbol: δ_SK
    formula: >
      vdi.engaged_resilience + 4 * vdi.nut_length / (vdi.bolt_modulus * pi * bolt.diameter ** 2) if bolt.head == "stud"
      else vdi.head_length / (vdi.bolt_modulus * vdi.nominal_area)
    tests: [{given: *b1, expect: 0.207e-6 mm/N}, {given: {<<: *b1, bolt.head: stud}, expect: 0.591e-6 mm/N}]
  shank.resilience:
    title: Resilience of the shank
    symbol: δ_i
    formula: 4 * shank.length / (vdi.bolt_modulus * pi * (shank.diameter ** 2 - bolt.bore ** 2))
    tests: [{given: {shank.length: 16 mm, shank.diameter: 24 mm, bolt.bore: 16 mm}, expect: 0.3105e-6 mm/N}]
  vdi.shank_resilience:
    title: Resilience of the unthreaded lengths
    symbol: δ_Sch
    formula: >
      (sum(shank.resilience for shank in shanks) if vdi.has_shanks else 0)
      + vdi.plain_length / (vdi.bolt_modulus * vdi.nominal_area)
    tests: [{given: *b1, expect: 1.035e-6 mm/N}, {given: {<<: *b1, shank.length: 12 mm, bolt.free_thread: 18 mm}, expect: 1.035e-6 mm/N}]
  vdi.thread_resilience:
    title: Resilience of the free thread
    symbol: δ_Gew
    formula: vdi.free_thread / (vdi.bolt_modulus * vdi.minor_area)
    tests: [{given: *b1, expect: 1.152e-6 mm/N}]
  vdi.bolt_resilience:
    title: Resilience of the bolt
    symbol: δ_S
    formula: vdi.head_resilience + vdi.shank_resilience + vdi.thread_resilience + vdi.engaged_resilience + vdi.mate_resilience
    source: *r3
    tests: [{given: *b1, expect: 2.95e-6 mm/N}]

  shank.bending_length:
    title: Bending length of the shank
    symbol: l_ers,i
    formula: shank.length * (vdi.minor_diameter / shank.diameter) ** 4
    tests: [{given: {shank.length: 16 mm, shank.diameter: 10 mm, vdi.minor_diameter: 5 mm}, expect: 1 mm}]
  vdi.bending_length:
    title: Length of a plain rod of the minor diameter that bends like the bolt
    symbol: l_ers
    formula: >
      (sum(shank.bending_length for shank in shanks) if vdi.has_shanks else 0) + vdi.free_thread
      + (2 if bolt.head == "stud" else 1) * vdi.engaged_length
      + ((vdi.nut_length if bolt.head == "stud" else vdi.head_length) + vdi.plain_length + vdi.mate_length)
      * (vdi.minor_diameter / bolt.diameter) ** 4
    source: *r3
    tests: [{name: "18 + 6 + (24 + 4.8 + 3.96) × 0.4545", given: *b1, expect: 38.89 mm}]
notes:
  - when: not vdi.has_shanks and not given(bolt.free_thread)
    text: Neither shanks nor free thread are given, so the bolt is taken as plain over the whole grip. That is the stiffest, and the safe side.
