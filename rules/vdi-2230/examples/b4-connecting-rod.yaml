# VDI 2230 Part 1 (2015), example B4: the cap of a connecting rod, tightened by angle.
kind: vdi_2230
id: B4
bolt:
  thread: M8
  grade: "12.9"
  modulus: 210 GPa
  thread_process: rolled_before_heat_treatment
  bearing_diameter: 12.3 mm
  shanks:
    - {length: 22 mm, diameter: 5.82 mm}
    - {length: 6 mm, diameter: 9 mm}
    - {length: 15 mm, diameter: 5.82 mm}
nut: {bearing_diameter: 11.6 mm}
plates:
  - {name: rod, thickness: 25 mm, modulus: 205 GPa, bearing_limit: 990 MPa}
  - {name: cap, thickness: 20 mm, modulus: 205 GPa, bearing_limit: 990 MPa}
joint: {hole_diameter: 9 mm, outer_diameter: 18.61 mm, cone_diameter: 12.3 mm, embedding: 11 um, load_introduction: 0.58}
eccentricity: {load: 9.6 mm, bolt: 0.5 mm, face_width: 12 mm, face_length: 25 mm, contact_area: 208.4 mm^2}
loads: {axial: {min: 0 N, max: 5000 N}, transverse: 2440 N}
friction: {thread: {min: 0.08, max: 0.14}, interface: 0.15}
tightening: {method: yield_control}
