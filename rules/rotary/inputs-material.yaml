# The steel of a rotary shouldered connection.
format: 1
kind: rules
applies_to: rotary_shouldered
inputs:
  material.grade:
    title: Material
    type: material
    description: A steel from the catalogue. Leave it out to give the constants yourself.
  material.modulus:
    title: Young's modulus
    symbol: E
    type: stress
    default_from: listed.modulus
    usual: [40 GPa, 230 GPa]
    description: Young's modulus of the steel.
  material.poisson_ratio:
    title: Poisson's ratio
    symbol: ν
    type: number
    sign: positive
    below: 0.5
    default_from: listed.poisson_ratio
    usual: [0.2, 0.4]
    description: Poisson's ratio of the steel.
  material.yield_strength:
    title: Yield strength
    symbol: σ_y
    type: stress
    default_from: listed.yield_strength
    usual: [200 MPa, 2000 MPa]
    description: The cyclic yield strength of the steel.
  material.hardening_modulus:
    title: Hardening modulus
    symbol: H
    type: stress
    default_from: listed.hardening_modulus
    usual: [0.2 GPa, 100 GPa]
    description: The slope H of linear kinematic hardening beyond yield.
  material.torsion_limit:
    title: Fatigue limit in reversed torsion
    symbol: t_∞
    type: stress
    default_from: listed.torsion_limit
    usual: [40 MPa, 800 MPa]
    description: The fatigue limit in fully reversed torsion, as a shear stress amplitude.
  material.bending_limit:
    title: Fatigue limit in reversed bending
    symbol: f_∞
    type: stress
    default_from: listed.bending_limit
    usual: [70 MPa, 1200 MPa]
    description: The fatigue limit in fully reversed bending, as a stress amplitude.
  material.life_coefficient:
    title: Coefficient of the life curve
    symbol: δ
    type: stress
    default_from: listed.life_coefficient
    usual: [100 MPa, 50000 MPa]
    description: The coefficient δ of the life curve τ = δ N^-λ + t∞.
  material.life_exponent:
    title: Exponent of the life curve
    symbol: λ
    type: number
    sign: positive
    below: 1
    default_from: listed.life_exponent
    usual: [0.03, 0.8]
    description: The exponent λ of that life curve.
  material.source:
    title: Source of the material's constants
    type: prose
    description: The test report or paper that the constants given here come from.
  material.tested_cycles:
    title: Longest tested life
    symbol: N_test
    type: number
    sign: positive
    default_from: longest_tested_life
    usual: [1e5, 1e10]
    description: The longest life, in cycles, in the tests behind the constants.
  fatigue.stress_reduction:
    title: The stresses are reduced
    negative: The stresses are not reduced
    type: flag
    default: false
    description: >-
      Whether to reduce FE stresses for the stress gradient, as the method's paper does. The check then asks for review.
constraints:
  - require: material.torsion_limit > material.bending_limit / 2 or not material.states_torsion_limit
    field: material.torsion_limit
    message: the criterion needs torsion_limit above half of bending_limit; check both
  - require: material.torsion_limit > material.bending_limit / 2 or material.states_torsion_limit
    field: material.bending_limit
    message: the criterion needs torsion_limit above half of bending_limit; check both
values:
  listed.material:
    title: The catalogue's entry for the steel
    method: rotary.materials.listed
    with: {name: material.grade, catalogue: catalogues.materials}
  listed.modulus:
    title: Young's modulus of the material
    part: listed.material.modulus
    how: From the material catalogue
    absent: {reason: the catalogue has no modulus for this material}
  listed.poisson_ratio:
    title: Poisson's ratio of the material
    part: listed.material.poisson_ratio
    how: From the material catalogue
    absent: {reason: the catalogue has no poisson_ratio for this material}
  listed.yield_strength:
    title: Yield strength of the material
    part: listed.material.yield_strength
    how: From the material catalogue
    absent: {reason: the catalogue has no yield_strength for this material}
  listed.hardening_modulus:
    title: Hardening modulus of the material
    part: listed.material.hardening_modulus
    how: From the material catalogue
    absent: {reason: the catalogue has no hardening_modulus for this material}
  listed.torsion_limit:
    title: Fatigue limit in reversed torsion of the material
    part: listed.material.torsion_limit
    how: From the material catalogue
    absent: {reason: the catalogue has no torsion_limit for this material}
  listed.bending_limit:
    title: Fatigue limit in reversed bending of the material
    part: listed.material.bending_limit
    how: From the material catalogue
    absent: {reason: the catalogue has no bending_limit for this material}
  listed.life_coefficient:
    title: Coefficient of the life curve of the material
    part: listed.material.life_coefficient
    how: From the material catalogue
    absent: {reason: the catalogue has no life_coefficient for this material}
  listed.life_exponent:
    title: Exponent of the life curve of the material
    part: listed.material.life_exponent
    how: From the material catalogue
    absent: {reason: the catalogue has no life_exponent for this material}
  material.is_own:
    title: The spec gives material constants
    negative: The spec gives no material constant
    method: spec.states_any
    with:
      spec: spec
      fields: >-
        ["material.modulus", "material.poisson_ratio", "material.yield_strength", "material.hardening_modulus", "material.torsion_limit",
        "material.bending_limit", "material.life_coefficient", "material.life_exponent", "material.tested_cycles"]
  material.states_torsion_limit:
    title: The spec gives the limit in torsion
    negative: The spec gives no limit in torsion
    method: spec.states_any
    with:
      spec: spec
      fields: '["material.torsion_limit"]'
  material.states_bending_limit:
    title: The spec gives the limit in bending
    negative: The spec gives no limit in bending
    method: spec.states_any
    with:
      spec: spec
      fields: '["material.bending_limit"]'
  material.has_one_limit:
    title: The spec replaces only one of the catalogue's two fatigue limits
    negative: The two fatigue limits come from one place
    formula: given(material.grade) and material.states_torsion_limit != material.states_bending_limit
