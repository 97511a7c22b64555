format: 1
id: PRESS-TIE-024
title: Press tie bolt, on a curve from its own tests
design_basis: general
environment: air

bolt: {thread: M24x3-6g, grade: ISO 898-1 10.9, thread_process: rolled_before_heat_treatment}
preload: {min: 60 %, max: 68 %}
fatigue:
  design_life: 10 yr
  design_factor: 3
  curve: {file: curve.yaml}

loads:
  - name: full stroke
    cycle: {from: {axial: 620 MPa}, to: {axial: 800 MPa}}
    count: 3000 / yr
