# A drill-string tool joint, from one stabilised stress cycle of an FE analysis.
format: 1
kind: rotary_shouldered
id: MY-TOOL-JOINT-001
revision: A

environment: air
material: {grade: 42CrMo4}
fatigue: {design_factor: 3}

loads:
  - name: drilling
    count: 200000 total
    stress_cycle:              # or `stress_cycle: {file: root.csv}`, which may have a node column
      units: {sxx: MPa, syy: MPa, szz: MPa, sxy: MPa, syz: MPa, sxz: MPa}
      rows:
        - [sxx, syy, szz, sxy, syz, sxz]
        - [0, 45, 150, 0, 60, 0]
        - [0, 225, 750, 0, 60, 0]
