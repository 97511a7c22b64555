# Cases for the values of ../stress.yaml. The name of each gives its arithmetic or its reason.
format: 1
kind: rules
tests:
  stress.max_axial:
    - name: The higher of the two
      given: {loads: [{max_axial: 84 ksi}, {max_axial: 80 ksi}]}
      expect: 84 ksi
  stress.max_surface:
    - name: The higher of the two
      given: {loads: [{max_surface: 88 ksi}, {max_surface: 92 ksi}]}
      expect: 92 ksi
  stress.allowable_axial:
    - name: 0.83 × 105
      given: {is_api_basis: true, bolt.smys: 105 ksi}
      expect: 87.15 ksi
    - name: 1 × 105
      given: {is_api_basis: false, bolt.smys: 105 ksi}
      expect: 105 ksi
  stress.allowable_surface:
    - name: Yield governs
      given: {is_api_basis: true, bolt.smys: 105 ksi, scc.allowable_stress: 120 ksi}
      expect: 105 ksi
    - name: Stress corrosion governs
      given: {is_api_basis: true, bolt.smys: 105 ksi, scc.allowable_stress: 90 ksi}
      expect: 90 ksi
  load.preloaded_axial:
    - name: A transfer table is judged at rest
      given: {load.uses_transfer_table: true, joint.transfer_at_rest: 70 ksi, load.min_axial: 60 ksi}
      expect: 70 ksi
