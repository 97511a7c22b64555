# Cases for the values of ../joint.yaml. The name of each gives its arithmetic or its reason.
format: 1
kind: rules
tests:
  bolt.shank_area:
    - name: π × 20²
      given: {bolt.diameter: 40 mm}
      expect: 1256.6 mm2
  joint.bolt_stiffness:
    - name: 200000 / (40 / 1000 + 200 / 1250)
      given:
        bolt.shank_area: 1250 mm2
        bolt.stress_area: 1000 mm2
        bolt.modulus: 200 GPa
        joint.thread_length: 40 mm
        joint.shank_length: 200 mm
      expect: 1000000 N/mm
  joint.flange_stiffness:
    - name: 0.5774 × π × 200000 × 40 / (2 × ln(5 × 135.48 / 215.48))
      given: {joint.flange_modulus: 200 GPa, bolt.diameter: 40 mm, joint.grip_length: 200 mm}
      expect: 6334800 N/mm
  joint.series_stiffness:
    - name: 1 / (1 / 1000 + 1 / 4000)
      given: {joint.bolt_stiffness: 1000 kN/mm, joint.flange_stiffness: 4000 kN/mm}
      expect: 800 kN/mm
  joint.flange_thermal_rate:
    - name: 200 × 12e-6 × 800000
      given: {joint.grip_length: 200 mm, joint.flange_expansion: 12e-6 /K, joint.series_stiffness: 800 kN/mm}
      expect: 1920 N/K
  joint.common_thermal_rate:
    - name: 200 × 4e-6 × 800000
      given:
        joint.grip_length: 200 mm
        joint.flange_expansion: 16e-6 /K
        joint.bolt_expansion: 12e-6 /K
        joint.series_stiffness: 800 kN/mm
      expect: 640 N/K
  joint.load_factor:
    - name: 1000 / (1000 + 4000)
      given: {joint.bolt_stiffness: 1000 kN/mm, joint.flange_stiffness: 4000 kN/mm, joint.grip_length: 200 mm}
      expect: 0.2
    - name: A stated factor comes first
      given:
        joint.bolt_stiffness: 1000 kN/mm
        joint.flange_stiffness: 4000 kN/mm
        joint.grip_length: 200 mm
        joint.given_load_factor: 0.3
      expect: 0.3
  joint.known_shank:
    - name: 200 − 40
      given: {joint.grip_length: 200 mm, joint.thread_length: 40 mm}
      expect: 160 mm
  joint.steel_stiffness_ratio:
    - name: 0.5774 × π × 40 / (2 × ln(5 × 135.48 / 215.48)) × (160 / 1250 + 40 / 1000)
      given:
        bolt.diameter: 40 mm
        joint.grip_length: 200 mm
        joint.known_shank: 160 mm
        bolt.shank_area: 1250 mm2
        bolt.stress_area: 1000 mm2
      expect: 5.3212
  joint.grip_load_factor:
    - name: 1000 / (1000 + 4000)
      given: {joint.bolt_stiffness: 1000 kN/mm, joint.flange_stiffness: 4000 kN/mm}
      expect: 0.2
    - name: 1 / (1 + 3)
      given: {joint.steel_stiffness_ratio: 3}
      expect: 0.25
  joint.opening_factor:
    - name: The smaller factor opens the joint sooner
      given: {joint.load_factor: 0.3, joint.grip_load_factor: 0.2, joint.grip_length: 200 mm}
      expect: 0.2
  joint.spacing:
    - name: 150 / 30. Six bolts stand one radius apart
      given: {joint.bolt_circle: 300 mm, joint.bolt_count: 6, bolt.diameter: 30 mm}
      expect: 5
  joint.damage_with_turns:
    - name: 3 × 0.01 + 0.02
      given:
        loads:
          - {is_cyclic: true, damage: 0.01, transfer_turns: 2}
          - {is_cyclic: true, damage: 0.02, transfer_turns: 0}
      expect: 0.05
