# VDI 2230 Part 1 (2015), example B1: a hydraulic piston on its rod.
kind: vdi_2230
id: B1
bolt:
  thread: M12
  grade: "10.9"
  head: socket
  thread_process: rolled_before_heat_treatment
  shanks: [{length: 24 mm}]
tapped_hole: {engagement: 18 mm, material: Cq45}
plates: [{name: piston, thickness: 42 mm, modulus: 205 GPa, bearing_limit: 1300 MPa}]
joint:
  outer_diameter: 80 mm
  roughness: 16 um
  load_introduction: 0.35
  cone: through  # the rod's end is so narrow that the example takes it for a nut
  cone_diameter: 21.11 mm
loads: {axial: {min: 0 N, max: 24900 N}, clamp: 1000 N}
friction: {thread: 0.10}
tightening: {method: torque, factor: 1.8}
