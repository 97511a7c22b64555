# Cases for the values of ../envelope.yaml. The name of each gives its arithmetic or its reason.
format: 1
kind: rules
tests:
  envelope.moment_share:
    - name: 4 × 900 / (24 × 0.9)
      given: {envelope.moment: 900 kN*m, joint.bolt_count: 24, joint.bolt_circle: 900 mm}
      expect: 166.67 kN
  envelope.max_end_force:
    - name: 50 × π × 200² / 1000
      given: {envelope.max_pressure: 50 MPa, joint.seal_diameter: 400 mm}
      expect: 6283.2 kN
  envelope.min_end_force:
    - name: −20 × π × 200² / 1000
      given: {envelope.min_pressure: -20 MPa, joint.seal_diameter: 400 mm}
      expect: -2513.3 kN
  envelope.max_joint_load:
    - name: (1000 + 5000) / 24 + 100
      given:
        envelope.max_tension: 1000 kN
        envelope.max_end_force: 5000 kN
        joint.bolt_count: 24
        envelope.moment_share: 100 kN
      expect: 350 kN
  envelope.min_joint_load:
    - name: (400 − 1000) / 24 − 100
      given:
        envelope.min_tension: 400 kN
        envelope.min_end_force: -1000 kN
        joint.bolt_count: 24
        envelope.moment_share: 100 kN
      expect: -125 kN
  envelope.thermal_gain:
    - name: 10 × 3000 + 50 × 400
      given:
        joint.flange_thermal_rate: 3000 N/K
        joint.common_thermal_rate: 400 N/K
        envelope.max_difference: 10 K
        envelope.max_rise: 50 K
        envelope.min_rise: -20 K
      expect: 50000 N
  envelope.thermal_loss:
    - name: 15 × 3000 + 20 × 400
      given:
        joint.flange_thermal_rate: 3000 N/K
        joint.common_thermal_rate: 400 N/K
        envelope.min_difference: -15 K
        envelope.max_rise: 50 K
        envelope.min_rise: -20 K
      expect: 53000 N
  envelope.opening_load:
    - name: (500 − 20) / 0.8
      given: {preload.min: 500 MPa, bolt.root_area: 1000 mm2, envelope.thermal_loss: 20 kN, joint.opening_factor: 0.2}
      expect: 600 kN
  envelope.max_axial:
    - name: 500 + 20 + 0.2 × 300
      given:
        preload.max: 500 MPa
        bolt.root_area: 1000 mm2
        envelope.thermal_gain: 20 kN
        joint.load_factor: 0.2
        envelope.max_joint_load: 300 kN
      expect: 580 MPa
    - name: An open joint puts its whole load on the bolt
      given:
        preload.max: 500 MPa
        bolt.root_area: 1000 mm2
        envelope.thermal_gain: 20 kN
        joint.load_factor: 0.2
        envelope.max_joint_load: 700 kN
      expect: 700 MPa
  envelope.min_axial:
    - name: 450 − 0.2 × 100 − 20
      given:
        preload.min: 450 MPa
        bolt.root_area: 1000 mm2
        envelope.thermal_loss: 20 kN
        joint.load_factor: 0.2
        envelope.min_joint_load: -100 kN
      expect: 410 MPa
  envelope.max_bending:
    - name: 0.5 × (580 − 500)
      given:
        joint.bending_ratio: 0.5
        envelope.max_axial: 580 MPa
        preload.max: 500 MPa
        preload.min: 450 MPa
        envelope.min_axial: 410 MPa
      expect: 40 MPa
    - name: 0.5 × (450 − 410)
      given:
        joint.bending_ratio: 0.5
        envelope.max_axial: 510 MPa
        preload.max: 500 MPa
        preload.min: 450 MPa
        envelope.min_axial: 410 MPa
      expect: 20 MPa
  envelope.max_surface:
    - name: 580 + 0.5 × 80
      given: {joint.bending_ratio: 0.5, envelope.max_axial: 580 MPa, preload.max: 500 MPa}
      expect: 620 MPa
  envelope.shakedown_factor:
    - name: 720 / (580 + 4 / (3 × π) × 40)
      given: {bolt.smys: 720 MPa, envelope.max_axial: 580 MPa, envelope.max_bending: 40 MPa}
      expect: 1.2061
