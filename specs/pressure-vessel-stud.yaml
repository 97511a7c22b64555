# Passes. The M52×4 stud of Bazaras et al., on the PNAE low-cycle method and against shakedown. The loads are examples.
format: 1
id: PV-STUD-052
revision: A
title: Pressure vessel lid stud
design_basis: general
environment: air

bolt:
  thread: M52×4-6g
  grade: 38KhN3MA
  yield_strength: 800 MPa
  tensile_strength: 910 MPa
  reduction_of_area: 59 %
  modulus: 207 GPa
  thread_process: cut
preload: {min: 45 %, max: 50 %}
fatigue: {design_life: 40 yr, design_factor: 3, curve: pnae}

loads:
  - name: hydrotest
    static: {axial: 505 MPa, bending: 150 MPa}
  - name: start-up and shutdown
    cycle:
      from: {axial: 380 MPa}
      to: {axial: 440 MPa, bending: 70 MPa}
    count: 6 / yr
