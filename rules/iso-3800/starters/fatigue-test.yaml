# A fatigue test, checked against ISO 3800 and written up as its clause 8 test report.
format: 1
kind: fatigue_test
id: MY-TEST-001
revision: A
notes: The results here are made up, to show the form.

purpose: design                # design | strength | acceptance | quality_control
method: sn
# For acceptance or quality_control, give these two in place of the method:
# required_amplitude: 80 MPa
# required_cycles: 200000

fastener:
  type: Hexagon head bolt
  property_class: "10.9"
  thread: M24x3-6g
  length: 160 mm
  manufacture: Hot forged; thread rolled before heat treatment
  tensile_strength: 1110 MPa
  proof_stress: 1010 MPa
  coating: none
  lubricant: SAE 20 oil
  material: 42CrMo4
nut:
  type: ISO 4032, class 10
  hardness: 300 HV
  material: C45
  coating: none
  lubricant: SAE 20 oil
  distance_to_shank: 15 mm
  protrusion: 8 mm
  reused: false
  torqued: false
washer: false
machine: {type: Resonance, capacity: 400 kN, frequency: 80 Hz, load_accuracy: 1 %, bending: 3 %}
conditions: {temperature: 20 to 23 °C, humidity: 40 to 55 %, temperature_rise: 8 K}

area: tensile_stress
mean: 660 MPa
failure_location: First engaged thread

results:                       # or `results: {file: results.csv}`
  rows:
    - {amplitude: 140 MPa, cycles: 41000, outcome: failure}
    - {amplitude: 140 MPa, cycles: 52000, outcome: failure}
    - {amplitude: 110 MPa, cycles: 88000, outcome: failure}
    - {amplitude: 110 MPa, cycles: 109000, outcome: failure}
    - {amplitude: 80 MPa, cycles: 231000, outcome: failure}
    - {amplitude: 80 MPa, cycles: 298000, outcome: failure}
