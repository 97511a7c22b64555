# Cases for the values of ../load-guards.yaml. The name of each gives its arithmetic or its reason.
format: 1
kind: rules
tests:
  fatigue.direct_damage:
    - name: 0.01 + 0.02
      given:
        loads:
          - {histogram_action: direct, damage: 0.01}
          - {histogram_action: direct, damage: 0.02}
          - {histogram_action: bending, damage: 0.04}
          - {histogram_action: bending_2, damage: 0.08}
      expect: 0.03
  fatigue.bending_damage:
    - name: The one histogram of bending
      given:
        loads:
          - {histogram_action: direct, damage: 0.01}
          - {histogram_action: direct, damage: 0.02}
          - {histogram_action: bending, damage: 0.04}
          - {histogram_action: bending_2, damage: 0.08}
      expect: 0.04
  fatigue.bending_2_damage:
    - name: The one histogram about the second axis
      given:
        loads:
          - {histogram_action: direct, damage: 0.01}
          - {histogram_action: direct, damage: 0.02}
          - {histogram_action: bending, damage: 0.04}
          - {histogram_action: bending_2, damage: 0.08}
      expect: 0.08
  fatigue.both_axes_damage:
    - name: 0.5³. Ranges of 0.3 and 0.4 at right angles make 0.5
      given: {fatigue.bending_damage: 0.027, fatigue.bending_2_damage: 0.064, fatigue.largest_exponent: 3}
      expect: 0.125
  fatigue.histograms_in_phase:
    - name: (0.2 + 0.3)³
      given:
        fatigue.direct_damage: 0.008
        fatigue.both_axes_damage: 0.027
        fatigue.largest_exponent: 3
        fatigue.ranked_damage: 0.1
      expect: 0.125
  fatigue.damage_in_phase:
    - name: 0.125 + 0.01
      given:
        fatigue.histograms_in_phase: 0.125
        loads:
          - {is_cyclic: true, histogram_action: none, damage: 0.01}
          - {is_cyclic: true, histogram_action: direct, damage: 0.02}
      expect: 0.135
  loads.total_percent:
    - name: 100 × 0.85
      given: {loads.total_share: 0.85}
      expect: 85
  fatigue.damage_with_changes:
    - name: 0.03 + 0.02
      given:
        loads:
          - {is_cyclic: true, has_records: true, damage: 0.01, damage_with_changes: 0.03}
          - {is_cyclic: true, has_records: false, damage: 0.02}
      expect: 0.05
  fatigue.range_over_records:
    - name: The larger of the two
      given:
        loads:
          - {has_records: true, range_over_records: 9 ksi}
          - {has_records: true, range_over_records: 14 ksi}
          - {has_records: false}
      expect: 14 ksi
  fatigue.range_limit:
    - name: The largest range tested in Phase I
      given: {fatigue.phase: I}
      expect: 35 ksi
    - name: The largest range tested in Phase II
      given: {fatigue.phase: II}
      expect: 52.6 ksi
  fatigue.damage_with_doubts:
    - name: 0.02 + 0.04 + 0.02
      given:
        fatigue.damage: 0.01
        loads.may_be_in_phase: true
        fatigue.damage_in_phase: 0.02
        loads.any_records: true
        fatigue.damage_with_changes: 0.05
        joint.transfer_turns: true
        joint.damage_with_turns: 0.03
      expect: 0.08
  loads.mean_tension:
    - name: The highest among the loads that state it
      given:
        loads:
          - {lacks_mean_tension: false, max_tension: 800 kN}
          - {lacks_mean_tension: false, max_tension: 1200 kN}
          - {lacks_mean_tension: true, max_tension: 2000 kN}
      expect: 1200 kN
  load.joint_load_at_mean:
    - name: 100 + 1200 / 24
      given: {load.joint_load: 100 kN, loads.mean_tension: 1200 kN, joint.bolt_count: 24}
      expect: 150 kN
  load.axial_at_mean:
    - name: 550 + 0.2 × 50000 / 1000
      given:
        load.max_axial: 550 MPa
        joint.load_factor: 0.2
        loads.mean_tension: 1200 kN
        joint.bolt_count: 24
        bolt.root_area: 1000 mm2
      expect: 560 MPa
