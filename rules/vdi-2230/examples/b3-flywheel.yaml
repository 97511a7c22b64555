# VDI 2230 Part 1 (2015), example B3: a flywheel on a hollow central screw.
kind: vdi_2230
id: B3
bolt:
  thread: M27x2
  grade: "8.8"
  bore: 16 mm
  bearing_diameter: 36 mm
  shanks: [{length: 16 mm, diameter: 24 mm}]
tapped_hole: {engagement: 18.5 mm, tensile_strength: 1000 MPa, modulus: 205 GPa, outer_diameter: 50 mm}
plates: [{name: flywheel, thickness: 16 mm, modulus: 205 GPa, bearing_limit: 710 MPa}]
joint:
  hole_diameter: 29 mm
  bearing_inner_diameter: 28 mm
  outer_diameter: 48 mm
  body_diameter: 72 mm
  embedding: 12.5 um
  friction_radius: 19.5 mm
loads: {torque: 110 N·m, transverse_alternates: false}
friction: {thread: 0.12, head: 0.10, interface: 0.10}
tightening: {method: torque, factor: 1.6}
