# What the length of engagement needs to know of a spec of the kind `bolted`, whose bolts are solid.
format: 1
kind: rules
applies_to: [bolted]
families:
  engagement: Engagement
values:
  engagement.tensile_area:
    title: Area on which the bolt breaks
    symbol: A_S
    formula: bolt.stress_area
    tests: [{given: &m12 {bolt.is_metric: true, bolt.diameter: 12 mm, bolt.pitch: 1.75 mm}, expect: 84.3 mm^2}]
  engagement.breaking_area:
    title: Least section of the bolt
    symbol: A_0
    formula: bolt.stress_area
    tests: [{given: *m12, expect: 84.3 mm^2}]
  engagement.hole_strength:
    title: Tensile strength of the tapped part
    symbol: R_m,M
    formula: tapped_hole.tensile_strength
    tests: [{given: {tapped_hole.tensile_strength: 70 ksi}, expect: 70 ksi}]
  engagement.hole_shear_strength:
    title: Shear strength of the tapped part
    symbol: τ_B,M
    formula: >
      tapped_hole.shear_strength if given(tapped_hole.shear_strength)
      else engagement.steel_shear_ratio * tapped_hole.tensile_strength
    tests: [{given: {tapped_hole.tensile_strength: 70 ksi}, expect: 42 ksi}]
