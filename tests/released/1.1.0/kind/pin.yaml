format: 1
kind: rules
kinds:
  acme_pin: {title: Check of a shear pin, starter: starter.yaml, headlines: [pin.capacity]}
inputs:
  pin.diameter: {type: length, title: Pin diameter, symbol: d, required: true, usual: [3 mm, 200 mm]}
  pin.strength: {type: stress, title: Shear strength, symbol: τ_y, usual: [100 MPa, 1500 MPa]}
  pin.force: {type: force, title: Shear force, symbol: F, usual: [100 N, 5000 kN]}
values:
  pin.capacity:
    title: Shear capacity
    formula: pi / 4 * pin.diameter ** 2 * pin.strength
    tests:
      - {given: {pin.diameter: 10 mm, pin.strength: 100 MPa}, expect: 7.854 kN}
rules:
  - id: pin.shear
    title: The pin carries the force
    source: {document: acme-9, clause: '2', provenance: primary}
    require: pin.force <= pin.capacity
    remedy: Use a thicker pin.
    tests:
      - {given: {pin.force: 1 kN, pin.capacity: 1 kN}, expect: pass}
      - {given: {pin.force: 2 kN, pin.capacity: 1 kN}, expect: fail}
