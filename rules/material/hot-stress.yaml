format: 1
kind: rules
rules:
  - id: stress.at_temperature
    title: The stresses stay within the allowables at the service temperature
    source: {document: boltcheck, provenance: project, note: The allowables fall in step with the yield strength.}
    applies: temperature.lowers_yield
    for_each: load
    require: >
      load.max_axial <= (membrane_ratio if is_api_basis else general_membrane_ratio) * load.yield_strength
      and (load.max_surface <= surface_ratio * load.yield_strength if is_api_basis else true)
      and (load.shakedown_factor * load.yield_strength / bolt.smys >= shakedown.required
      if load.has_bending or given(bolt.crack) else true)
    remedy: Use more or larger bolts, or lower the load.
    tests:
      - given: &hot
          temperature.lowers_yield: true
          design_basis: API 6A
          load.yield_strength: 600 MPa
          load.max_axial: 498 MPa
          load.max_surface: 498 MPa
          load.max_bending: 0 MPa
        expect: pass
      - {given: {<<: *hot, load.max_axial: 499 MPa}, expect: fail}
