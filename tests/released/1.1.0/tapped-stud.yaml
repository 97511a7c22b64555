format: 1
id: TAP-1
design_basis: API 6A
environment: air
riser_loads: false
bolt: {thread: 2-8 UN-2A, grade: L7}
tapped_hole: {engagement: 2.5 in, tensile_strength: 95 ksi}
preload: {min: 50 %, max: 55 %}
joint:
  transfer:
    rows:
      - ["pressure [psi]", "tension [kip]", "axial [ksi]", "bending [ksi]"]
      - [0, 0, 58, 0]
      - [0, 500, 60, 2]
      - [15000, 0, 66, 8]
      - [15000, 500, 69, 11]
loads:
  - {name: service, static: {pressure: 10000 psi, tension: 200 kip}}
  - {name: hydrotest, category: test, static: {pressure: 15000 psi, tension: 0 kip}}
