# One bolt of a machine joint, by VDI 2230. Every value needs its unit.
# Check it with: boltcheck check THIS-FILE --pdf report.pdf
format: 1
kind: vdi_2230
id: BRACKET-001
title: Bracket on a frame

bolt:
  thread: M12                   # or M12x1.25, 1/2-13 UNC-2A
  grade: "8.8"                  # or 10.9, 12.9, ASTM A193 B7
  head: hexagon                 # or socket, stud
  thread_process: rolled_before_heat_treatment   # as standard bolts are; or rolled_after_heat_treatment, cut
  free_thread: 10 mm            # thread within the plates; the rest is plain shank
nut: {grade: ISO 898-2 8}
# For a screw, remove the nut and give the hole:
# tapped_hole: {engagement: 18 mm, material: S355}

plates:                         # from the head down; give modulus and bearing_limit for a material that is not listed
  - {name: bracket, thickness: 20 mm, material: S355}
  - {name: frame, thickness: 20 mm, material: S355}
joint:
  outer_diameter: 36 mm         # of the face in which the plates touch round this bolt
  roughness: 16 um              # Rz; the roughest class if left out
  # hole_diameter: 13.5 mm      # the medium series if left out

loads:                          # on this one bolt
  axial: {min: 0 kN, max: 6 kN}
  transverse: 0.8 kN
  # transverse_alternates: false   # a static load needs less safety against slip

friction:
  thread: {min: 0.10, max: 0.16}   # also under the nut, unless `head` is given
  interface: 0.15               # the least between the plates
tightening:
  method: torque                # or torque_tested, impact_wrench, elongation, ultrasonic, tensioner
  # torque: 70 N·m              # to check a torque; if left out, the report gives the highest for the drawing

# A load beside the bolt prises the joint open. Give its offset and the size of the contact face:
# eccentricity: {load: 10 mm, face_width: 30 mm, face_length: 36 mm}
# service_temperature: {min: -20 °C, max: 80 °C}
