format: 1
kind: rules
parameters:
  least_shakedown_factor:
    title: Least safety factor against ratcheting
    symbol: η_min
    value: 1.1
    source:
      document: boltcheck
      provenance: project
      note: The paper calls a factor "close to 1" insufficient, which we work out as 1.03. A bolt at both API stress limits has 1.108.
  one_sided_axial:
    title: Axial coefficient with a one-sided crack, by relative depth
    symbol: a_1
    value: {0: 1, 0.05: 1.014, 0.1: 1.040, 0.15: 1.074, 0.2: 1.117}
    source: &table_1 {document: bazaras-2021, clause: Table 1, provenance: primary}
  one_sided_bending:
    title: Bending coefficient with a one-sided crack, by relative depth
    symbol: b_1
    value: {0: 0.720506, 0.05: 0.735, 0.1: 0.768, 0.15: 0.808, 0.2: 0.852}
    source: *table_1
  two_sided_axial:
    title: Axial coefficient with a two-sided crack, by relative depth
    symbol: a_2
    value: {0: 1, 0.05: 1.013, 0.1: 1.039, 0.15: 1.074, 0.2: 1.116}
    source: &table_2 {document: bazaras-2021, clause: Table 2, provenance: primary}
  two_sided_bending:
    title: Bending coefficient with a two-sided crack, by relative depth
    symbol: b_2
    value: {0: 0.720506, 0.05: 0.745, 0.1: 0.791, 0.15: 0.854, 0.2: 0.932}
    source: *table_2
  deepest_tabled_crack: {title: Deepest relative crack in the tables, symbol: k_max, value: 0.2, source: *table_2}
  alternating_ratio:
    title: Largest elastic range in yield strengths
    symbol: k_alt
    value: 2
    source: &alternating {document: bazaras-2021, clause: Eq. 23, provenance: primary}
  allowed_crack_depth:
    title: Deepest crack allowed in service
    symbol: h_max
    value: 0.5 mm
    source: &cracks {document: bazaras-2021, clause: "6 (1)", provenance: primary}
  allowed_crack_length: {title: Longest crack allowed in service, symbol: l_max, value: 5 mm, source: *cracks}
  least_cracked_diameter:
    title: Smallest stud in which a crack is allowed
    symbol: D_crack
    value: 36 mm
    source: {document: boltcheck, provenance: project, note: Bazaras's allowance is a remark on the static strength of one M52 stud in air.}
  one_sided_factor_low: {title: Tested factor with a one-sided crack at 1 %, value: 1.073, source: &one_sided {document: bazaras-2021, clause: "4.2", provenance: primary}}
  one_sided_factor_high: {title: Tested factor with a one-sided crack at 99 %, value: 1.791, source: *one_sided}
  two_sided_factor_low: {title: Tested factor with a two-sided crack at 1 %, value: 1.084, source: &two_sided {document: bazaras-2021, clause: "4.3", provenance: primary}}
  two_sided_factor_high: {title: Tested factor with a two-sided crack at 99 %, value: 1.685, source: *two_sided}
  tested_factor_low: {title: Factor of the tested joints at 1 %, value: 1.062, source: &tested {document: bazaras-2021, clause: "4.1", provenance: primary}}
  tested_factor_median: {title: Factor of the tested joints at 50 %, value: 1.322, source: *tested}
  tested_factor_high: {title: Factor of the tested joints at 99 %, value: 1.689, source: *tested}
values:
  shakedown.relative_depth:
    title: Crack depth over the root radius
    symbol: k
    formula: bolt.crack.depth / (bolt.root_diameter / 2)
    tests:
      - name: 2 / 20
        given: {bolt.crack.depth: 2 mm, bolt.root_diameter: 40 mm}
        expect: 0.1
  shakedown.axial_coefficient:
    title: Axial coefficient
    symbol: a
    formula: >
      1 if not given(bolt.crack)
      else interpolate(one_sided_axial, shakedown.relative_depth) if bolt.crack == "one_sided"
      else interpolate(two_sided_axial, shakedown.relative_depth)
    source: &condition {document: bazaras-2021, clause: Eq. 22, provenance: primary}
    tests:
      - name: No crack
        expect: 1
      - name: (1.040 + 1.074) / 2
        given: {bolt.crack: one_sided, shakedown.relative_depth: 0.125}
        expect: 1.057
      - name: (1.013 + 1.039) / 2
        given: {bolt.crack: two_sided, shakedown.relative_depth: 0.075}
        expect: 1.026
  shakedown.bending_coefficient:
    title: Bending coefficient
    symbol: b
    formula: >
      64 / (9 * pi ** 2) if not given(bolt.crack)
      else interpolate(one_sided_bending, shakedown.relative_depth) if bolt.crack == "one_sided"
      else interpolate(two_sided_bending, shakedown.relative_depth)
    source: *condition
    tests:
      - name: 64 / (9 × π²)
        expect: 0.72051
      - name: (0.768 + 0.808) / 2
        given: {bolt.crack: one_sided, shakedown.relative_depth: 0.125}
        expect: 0.788
      - name: (0.854 + 0.932) / 2
        given: {bolt.crack: two_sided, shakedown.relative_depth: 0.175}
        expect: 0.893
  load.axial_ratio:
    title: Axial force over the yield force
    symbol: n
    formula: abs(load.max_axial) / load.yield_strength
    source: &ratios {document: bazaras-2021, clause: Eq. 21, provenance: primary}
    tests:
      - name: 84 / 105
        given: {load.max_axial: 84 ksi, bolt.smys: 105 ksi}
        expect: 0.8
  load.moment_ratio:
    title: Moment over the fully plastic moment
    symbol: m
    formula: 3 * pi / 16 * load.max_bending / load.yield_strength
    source: *ratios
    tests:
      - name: 200 × (π / 32) / (800 / 6). The moment over the plastic moment, for a diameter of 1
        given: {load.max_bending: 200 MPa, bolt.smys: 800 MPa}
        expect: 0.14726
  load.shakedown_factor:
    title: Safety factor against ratcheting
    symbol: η
    formula: 1 / (shakedown.axial_coefficient * load.axial_ratio + shakedown.bending_coefficient * load.moment_ratio)
    source: &factor {document: bazaras-2021, clause: Eqs. 22 and 25, provenance: primary}
    tests:
      - name: 1 / (0.7 + 0.7205 × 0.2)
        given: {load.axial_ratio: 0.7, load.moment_ratio: 0.2}
        expect: 1.1847
  load.has_bending:
    title: The load bends the bolt
    negative: The load does not bend the bolt
    formula: load.max_bending > 0
  shakedown.required:
    title: Required safety factor
    symbol: η_req
    formula: max(least_shakedown_factor, shakedown.required_factor) if given(shakedown.required_factor) else least_shakedown_factor
    tests:
      - name: A spec can raise it
        given: {shakedown.required_factor: 1.3}
        expect: 1.3
      - name: A spec cannot lower it
        given: {shakedown.required_factor: 1}
        expect: 1.1
  shakedown.safety_factor:
    title: Lowest safety factor against ratcheting
    symbol: η_low
    formula: min(load.shakedown_factor for load in loads if load.has_bending or given(bolt.crack))
    tests:
      - name: The least among the loads with bending
        given:
          loads:
            - {has_bending: true, shakedown_factor: 1.4}
            - {has_bending: true, shakedown_factor: 1.2}
            - {has_bending: false, shakedown_factor: 1.1}
        expect: 1.2
  shakedown.standing:
    title: Standing among the tested joints
    formula: >
      "below the first" if shakedown.safety_factor < tested_factor_low
      else "between the first two" if shakedown.safety_factor < tested_factor_median
      else "between the last two" if shakedown.safety_factor < tested_factor_high else "above the last"
rules:
  - id: shakedown.ratcheting
    title: The stud shakes down under tension and reversing bending
    source: *factor
    applies: load.has_bending or given(bolt.crack)
    for_each: load
    needs: shakedown.crack_range
    require: load.shakedown_factor >= shakedown.required
    report: shakedown.safety_factor
    remedy: Lower the axial or the bending stress, or use a stronger grade.
    tests:
      - {given: {bolt.smys: 100 ksi, load.max_axial: 83 ksi, load.max_bending: 17 ksi}, expect: pass}
      - {given: {load.max_bending: 1 ksi, load.shakedown_factor: 1.1}, expect: pass}
      - {given: {bolt.smys: 100 ksi, load.max_axial: 80 ksi, load.max_bending: 40 ksi}, expect: fail}
      - {given: {load.max_bending: 1 ksi, load.shakedown_factor: 1.2, shakedown.required_factor: 1.3}, expect: fail}
      - {given: {load.max_bending: 1 ksi, load.shakedown_factor: 1.05, shakedown.required_factor: 1}, expect: fail}
      - {given: {load.max_bending: 0 ksi}, expect: not_applicable}
      - given: &cracked {bolt.crack: two_sided, shakedown.relative_depth: 0.2, bolt.smys: 100 ksi, load.max_axial: 81 ksi, load.max_bending: 0 ksi}
        expect: pass
      - {given: {<<: *cracked, load.max_axial: 82 ksi}, expect: fail}
  - id: shakedown.alternating
    title: No cycle yields the surface in both directions
    source: *alternating
    applies: load.is_cyclic
    for_each: load
    require: load.max_range <= alternating_ratio * load.yield_strength
    remedy: Reduce the stress range.
    tests:
      - {given: {load.form: cycle, bolt.smys: 100 ksi, load.max_range: 200 ksi}, expect: pass}
      - {given: {load.form: cycle, bolt.smys: 100 ksi, load.max_range: 201 ksi}, expect: fail}
  - id: shakedown.crack_size
    title: A crack is small enough to leave in service
    source: *cracks
    applies: given(bolt.crack)
    require: bolt.crack.depth <= allowed_crack_depth and bolt.crack.length <= allowed_crack_length
    remedy: Replace the bolt.
    tests:
      - {given: {bolt.crack: one_sided, bolt.crack.depth: 0.5 mm, bolt.crack.length: 5 mm}, expect: pass}
      - {given: {bolt.crack: one_sided, bolt.crack.depth: 0.6 mm, bolt.crack.length: 5 mm}, expect: fail}
      - {given: {bolt.crack: one_sided, bolt.crack.depth: 0.5 mm, bolt.crack.length: 6 mm}, expect: fail}
  - id: shakedown.crack_range
    title: A crack is within the shakedown tables
    source: {document: bazaras-2021, clause: Tables 1 and 2, provenance: primary}
    applies: given(bolt.crack)
    require: shakedown.relative_depth <= deepest_tabled_crack
    otherwise: review
    remedy: Replace the bolt, or analyse the cracked section by other means.
    tests:
      - {given: {bolt.crack: two_sided, bolt.crack.depth: 2 mm, bolt.root_diameter: 20 mm}, expect: pass}
      - {given: {bolt.crack: two_sided, bolt.crack.depth: 2.1 mm, bolt.root_diameter: 20 mm}, expect: review}
  - id: shakedown.crack_scope
    title: A crack is left only in a large stud in air
    source: {document: boltcheck, provenance: project, note: Bazaras's allowance is a remark on the static strength of one M52 stud in air.}
    applies: given(bolt.crack)
    require: environment == "air" and not sour and bolt.diameter >= least_cracked_diameter and not material.is_other_alloy
    otherwise: review
    remedy: Replace the bolt and remove bolt.crack, or have the crack accepted by fracture mechanics.
    tests:
      - {given: &large {bolt.crack: one_sided, environment: air, bolt.diameter: 36 mm}, expect: pass}
      - {given: {<<: *large, bolt.diameter: 33 mm}, expect: review}
      - {given: {<<: *large, environment: seawater_cp}, expect: review}
      - {given: {<<: *large, sour: true}, expect: review}
      - {given: {<<: *large, bolt.family: other}, expect: review}
      - {given: {environment: seawater}, expect: not_applicable}
notes:
  - when: given(shakedown.safety_factor) and given(bolt.crack)
    text: >
      Shakedown takes each load's highest bending as fully reversing. From 1 to 99 % probability, the joints that Bazaras
      tested had factors of {one_sided_factor_low} to {one_sided_factor_high} with a one-sided crack, and of
      {two_sided_factor_low} to {two_sided_factor_high} with a two-sided one; this design has {shakedown.safety_factor}.
  - when: given(shakedown.safety_factor) and not given(bolt.crack)
    text: >
      Shakedown takes each load's highest bending as fully reversing. The joints that Bazaras tested had factors of
      {tested_factor_low}, {tested_factor_median} and {tested_factor_high} at 1, 50 and 99 % probability;
      this design's {shakedown.safety_factor} is {shakedown.standing}.
  - text: >
      The stated preload is taken to remain after assembly. Bazaras (3.5) measured a loss of up to 16 % after a single
      tightening, and of 3 % after three or four passes (5 % above yield).
exhibits:
  - id: shakedown
    family: shakedown
    title: Shakedown diagram
    when: any(worked_out(load.shakedown_factor) for load in loads)
    caption: n is the axial force over the yield force, and m the moment over the fully plastic moment.
    chart:
      x: {title: Axial ratio n}
      y: {title: Moment ratio m}
      series:
        - label: Ratcheting starts, η = 1
          style: line
          points: [[0, 1 / shakedown.bending_coefficient], [1 / shakedown.axial_coefficient, 0]]
        - label: Required, η = {shakedown.required}
          style: dashed
          points: [[0, 1 / shakedown.bending_coefficient / shakedown.required], [1 / shakedown.axial_coefficient /
                shakedown.required, 0]]
        - for_each: load
          where: worked_out(load.shakedown_factor)
          order_by: -load.shakedown_factor
          points: [[load.axial_ratio, load.moment_ratio]]
