# One of the screws that hold an aluminium bearing cover on a cast-iron gearbox, by VDI 2230.
format: 1
kind: vdi_2230
id: GB-2210
revision: A
title: Bearing cover on a gearbox

bolt:
  thread: M10
  grade: "8.8"
  head: socket
  thread_process: rolled_before_heat_treatment
  coating: zinc_flake
  free_thread: 12 mm
tapped_hole: {engagement: 18 mm, material: GJS-400}

plates:
  - {name: washer, thickness: 2 mm, washer_diameter: 20 mm, modulus: 205 GPa, tensile_strength: 950 MPa, expansion: 11.5e-6 /K}
  - {name: cover, thickness: 28 mm, material: AlMgSi1 F31}
joint:
  outer_diameter: 26 mm
  body_diameter: 40 mm
  roughness: 6.3 um
  load_introduction: 0.5
# The shaft's thrust acts inside the bolt circle, so it prises the cover off.
eccentricity: {load: 9 mm, face_width: 22 mm, face_length: 32 mm}

loads:
  axial: {min: 0.4 kN, max: 1.6 kN}
service_temperature: {min: -20 °C, max: 80 °C}

friction:
  thread: {min: 0.09, max: 0.14}
tightening: {method: torque, torque: 35 N·m}
