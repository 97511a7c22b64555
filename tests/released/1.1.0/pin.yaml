format: 1
kind: acme_pin
id: P-1
pin:
  diameter: 20 mm
  strength: 400 MPa
  force: 100 kN
