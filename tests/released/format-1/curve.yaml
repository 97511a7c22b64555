format: 1
kind: sn_curve
title: "Design curve fitted to tests.csv"
source: "Made-up results"
measure: amplitude
area: tensile_stress
unit: MPa
lines: [{m: 3.10028721562, log_a: 11.2084046266}]
covers:
  environments: [air]
  thread_processes: [rolled_before_heat_treatment]
  min_diameter: 24 mm
  max_diameter: 24 mm
  min_level: 70 MPa
  max_level: 140 MPa
  max_mean_stress: 700 MPa
data: {file: "tests.csv", method: sn, specimens: 10,
       sha256: "05f3c72b40bc2faa4a2418d24c7bb0a70eda15fdc6f86c52b99d73f90b829227"}
