# Cases for the values of ../fe-models.yaml. The name of each gives its arithmetic or its reason.
format: 1
kind: rules
tests:
  load.model_preload_stated:
    - name: 0.7 × 105
      given: {load.at_preload_fraction: 0.7, bolt.smys: 105 ksi}
      expect: 73.5 ksi
  load.model_preload:
    - name: 500000 / 1000
      given: {load.at_preload_force: 500 kN, bolt.root_area: 1000 mm2}
      expect: 500 MPa
    - name: 500 × 1100 / 1000
      given:
        load.model_preload_stated: 500 MPa
        preload.area: tensile_stress
        bolt.stress_area: 1100 mm2
        bolt.root_area: 1000 mm2
      expect: 550 MPa
  load.unshifted_axial:
    - name: 85 − (76 − 70)
      given: {load.max_axial: 85 ksi, load.model_preload: 70 ksi, preload.max: 76 ksi}
      expect: 79 ksi
  joint.transfer_shortfall:
    - name: 76 − 70
      given: {preload.max: 76 ksi, joint.transfer_at_rest: 70 ksi}
      expect: 6 ksi
  load.raised_axial:
    - name: 80 + 6
      given: {load.max_axial: 80 ksi, joint.transfer_shortfall: 6 ksi}
      expect: 86 ksi
  load.raised_surface:
    - name: 90 + 6
      given: {load.max_surface: 90 ksi, joint.transfer_shortfall: 6 ksi}
      expect: 96 ksi
  load.damage_by_table:
    - name: 0.04 + 0.01 × 2³
      given:
        fatigue.damage: 0.05
        load.damage: 0.01
        load.table_range: 20 ksi
        load.max_range: 10 ksi
        fatigue.largest_exponent: 3
      expect: 0.12
