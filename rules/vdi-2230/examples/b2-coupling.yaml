# VDI 2230 Part 1 (2015), example B2: a rigid coupling of cast iron.
kind: vdi_2230
id: B2
bolt:
  thread: M16
  grade: "10.9"
  shanks: [{length: 42 mm}]
  shear_diameter: 16 mm
plates:
  - {thickness: 30 mm, material: GJL-250}
  - {thickness: 30 mm, material: GJL-250}
joint: {hole_diameter: 17 mm, bearing_inner_diameter: 17.7 mm, outer_diameter: 99 mm, embedding: 11 um}
loads: {transverse: 8400 N, transverse_alternates: false}
friction: {thread: 0.12, interface: 0.15}
tightening: {method: torque, factor: 1.6}
