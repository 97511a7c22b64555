# Cases for the values of ../threads.yaml. The name of each gives its arithmetic or its reason.
format: 1
kind: rules
tests:
  bolt.pitch_tolerance:
    - name: 0.0015 + 0.0015 + 0.015 × 0.25
      given: {bolt.diameter: 1 in, bolt.pitch: 0.125 in}
      expect: 0.00675 in
  bolt.root_diameter:
    - name: 24 − 17 / 12 × 0.866025 × 3
      given: {bolt.is_metric: true, bolt.diameter: 24 mm, bolt.pitch: 3 mm}
      expect: 20.319 mm
    - name: 1 − 0.8 × 0.00675 − 1.24491 / 8
      given: {bolt.is_metric: false, bolt.diameter: 1 in, bolt.pitch: 0.125 in}
      expect: 0.83899 in
  bolt.root_area:
    - name: π × 10²
      given: {bolt.root_diameter: 20 mm}
      expect: 314.16 mm2
    - name: API TR 21TR2, Table 10
      given: {bolt.thread: 2-8 UNR-2A}
      expect: 2.6538 in2
  bolt.section_modulus:
    - name: π × 10³ / 4
      given: {bolt.root_diameter: 20 mm}
      expect: 785.4 mm3
  bolt.stress_area:
    - name: π / 4 × ((22.051 + 20.319) / 2)²
      given: {bolt.thread: M24x3}
      expect: 352.49 mm2
    - name: 0.7854 × (1 − 0.9743 / 8)²
      given: {bolt.thread: 1-8 UNC-2A}
      expect: 0.60575 in2
