# Incomplete. Nobody has said whether the stud sees riser loads, and its crack is outside the tests and needs review.
format: 1
id: BOP-STUD-031
revision: A
title: Ram bonnet stud after inspection
design_basis: API 16A
environment: seawater_cp

bolt:
  thread: 2 1/2-8 UNR-2A
  grade: ASTM A320 L43
  coating: phosphate
  max_yield: 125 ksi
  max_hardness: 311 HBW
  crack: {shape: one_sided, depth: 0.4 mm, length: 4 mm}
preload: {min: 50 %, max: 55 %, area: tensile_stress}

loads:
  - name: working pressure
    static: {axial: 78 ksi, bending: 9 ksi}
