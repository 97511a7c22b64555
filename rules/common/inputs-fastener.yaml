# The thread, the grade and the strengths of a bolt.
format: 1
kind: rules
applies_to: [bolted, vdi_2230]
inputs:
  bolt.thread:
    title: Thread
    type: thread
    required: true
    usual:
      diameter: [1.6 mm, 200 mm]
      pitch: [0.2 mm, 13 mm]
    description: The thread as the drawing gives it, with its form and class, such as 1 1/2-8 UNR-2A or M52x4.
  bolt.grade:
    title: Bolt grade
    type: bolt_grade
    description: >-
      The grade or property class, such as ASTM A320 L7 or 10.9. For one that is not in the catalogue, give both strengths
      too.
  bolt.family:
    title: Family of the alloy
    type: choice
    choices: [low_alloy_steel, stainless_steel, duplex_steel, nickel_alloy, other]
    default_from: grade.family
    description: The family of the alloy. It is needed only if the grade's name does not tell it.
  bolt.smys:
    title: Specified minimum yield strength
    symbol: SMYS
    type: stress
    field: bolt.yield_strength
    default_from: grade.smys
    usual: [100 MPa, 2500 MPa]
    description: >-
      The specified minimum yield strength. The catalogue has it for a listed grade, and a spec may only lower that.
  bolt.tensile_strength:
    title: Minimum tensile strength
    symbol: σ_u
    type: stress
    default_from: grade.tensile_strength
    usual: [100 MPa, 2500 MPa]
    description: >-
      The specified minimum tensile strength. The catalogue has it for a listed grade, and a spec may only lower that.
  bolt.thread_process:
    title: Thread process
    type: choice
    choices: [cut, rolled_before_heat_treatment, rolled_after_heat_treatment]
    also: {machined: cut}
    description: 'How the thread was made: cut, or rolled before or after heat treatment.'
  bolt.max_yield:
    title: Highest yield strength
    symbol: σ_y,max
    type: stress
    default_from: grade.max_yield
    usual: [100 MPa, 2500 MPa]
    description: >-
      The highest yield strength that the bolts can have: the limit in the purchase order, or the certificate's value.
  bolt.modulus:
    title: Modulus of the bolt
    symbol: E
    type: stress
    usual: [40 GPa, 230 GPa]
    description: >-
      Young's modulus of the bolt. It is needed for the stiffness of the joint, and used by the low-cycle curves.
  nut.grade:
    title: Nut grade
    type: nut_grade
    description: The grade or property class of the nut, such as ASTM A194 2H.
constraints:
  - field: bolt
    method: grades.strength_faults
    with:
      name: bolt.grade
      thread: bolt.thread
      yield_strength: bolt.smys
      tensile_strength: bolt.tensile_strength
      max_yield: bolt.max_yield
      grades: catalogues.grades
  - field: bolt
    method: grades.family_faults
    with:
      name: bolt.grade
      grades: catalogues.grades
      alloys: catalogues.alloys
      stated: bolt.family
values:
  grade.listed:
    title: The catalogue's figures for this grade and size
    method: grades.listed_grade
    with: {name: bolt.grade, grades: catalogues.grades, diameter: bolt.diameter}
  grade.smys:
    title: Minimum yield strength of the grade
    part: grade.listed.yield_strength
    how: From the grade catalogue
  grade.tensile_strength:
    title: Minimum tensile strength of the grade
    part: grade.listed.tensile_strength
    how: From the grade catalogue
  grade.max_yield:
    title: Highest yield strength of the grade
    part: grade.listed.max_yield
    how: From the grade catalogue
    absent: {reason: the catalogue has no highest yield strength for this grade and size}
  grade.hardness:
    title: Highest hardness of the grade
    part: grade.listed.hardness
    how: From the grade catalogue
  grade.hardness_scale:
    title: Hardness scale of the grade
    part: grade.listed.hardness_scale
    how: From the grade catalogue
  grade.family:
    title: Family of the grade
    method: grades.family
    with: {name: bolt.grade, grades: catalogues.grades, alloys: catalogues.alloys}
    how: From the catalogue, or from its name
    absent: {reason: the grade's name does not tell its family}
  bolt.states_family:
    title: The spec states the family of the alloy
    negative: The spec does not state the family of the alloy
    method: spec.states_any
    with:
      spec: spec
      fields: '["bolt.family"]'
  grade.family_is_assumed:
    title: The grade is only taken to be a low-alloy steel
    method: grades.family_is_assumed
    with:
      name: bolt.grade
      grades: catalogues.grades
      alloys: catalogues.alloys
      is_stated: bolt.states_family
    aside: [is_stated]
  grade.largest_diameter:
    title: Largest size of the grade
    symbol: D_grade
    method: grades.largest_diameter
    with: {name: bolt.grade, grades: catalogues.grades}
    how: From the grade catalogue
  grade.made_in_size:
    title: Grades that are made in this size
    method: grades.made_in_size
    with:
      diameter: bolt.diameter
      grades: catalogues.grades
      otherwise: '"the catalogue has none"'
    how: From the grade catalogue
