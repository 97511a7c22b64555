# Passes. The stud is tensioned cold, and serves at a temperature that lowers its yield strength.
format: 1
id: STUD-HOT-001
revision: A
title: Tensioned studs of a hot surface flowline
design_basis: API 6A
environment: air
riser_loads: false
service_temperature: {min: -20 °F, max: 350 °F}

bolt: {thread: 2-8 UN-2A, grade: ASTM A320 L7}
nut: {grade: ASTM A194 2H}
preload: {min: 50 %, max: 55 %, tensioner: true, stud_length: 12 in}

loads:
  - name: production
    static: {axial: 66 ksi, bending: 9 ksi}
