# VDI 2230 Part 1 (2015), example B5: the cover of a cylinder under pressure.
kind: vdi_2230
id: B5
bolt:
  thread: M20
  grade: "10.9"
  head: socket
  thread_process: rolled_before_heat_treatment
  shanks: [{length: 7.5 mm}]
tapped_hole: {engagement: 25 mm, material: E295}
plates: [{name: cover, thickness: 35 mm, material: E295}]
joint: {outer_diameter: 39.1 mm, body_diameter: 87.1 mm, roughness: 16 um, load_introduction: 0.28}
eccentricity:
  load: 24 mm
  bolt: -1.7 mm
  face_width: 33 mm
  edge: 13.8 mm
  contact_area: 843 mm^2
  face_second_moment: 109875 mm^4
  sleeve_second_moment: 153930 mm^4
loads: {axial: {min: 6160 N, max: 20530 N}}
friction: {thread: 0.10}
tightening: {method: torque, factor: 1.7}
