# Specs that describe no joint. Each is refused, with the line at fault.
format: 1
kind: rules
applies_to: vdi_2230
constraints:
  - field: joint.hole_diameter
    require: joint.hole_diameter >= bolt.diameter
    message: is below the bolt's diameter of {bolt.diameter}; give the clearance hole
  - field: joint.hole_diameter
    require: joint.hole_diameter < vdi.least_face
    message: the hole of {joint.hole_diameter} is not smaller than the bearing face of {vdi.least_face}; check both
  - field: joint.bearing_inner_diameter
    require: joint.bearing_inner_diameter < vdi.least_face or joint.bearing_inner_diameter == joint.hole_diameter
    message: is not smaller than the bearing face of {vdi.least_face}; check both
  - field: joint.bearing_inner_diameter
    require: joint.bearing_inner_diameter >= bolt.diameter or joint.bearing_inner_diameter == joint.hole_diameter
    message: is below the bolt's diameter of {bolt.diameter}; check it
  - field: joint.outer_diameter
    require: joint.outer_diameter > max(joint.hole_diameter, joint.bearing_inner_diameter)
    message: leaves no face round the hole of {joint.hole_diameter}; give the outer diameter of the contact face
  - field: joint.body_diameter
    require: joint.body_diameter >= joint.outer_diameter
    message: is below the contact face's {joint.outer_diameter}; check both
  - field: joint.cone_diameter
    require: joint.cone_diameter > joint.hole_diameter
    message: is not above the hole of {joint.hole_diameter}; check it
  - field: joint.cone
    require: joint.cone == "through" or vdi.is_tapped
    message: a single cone needs a tapped hole; add `tapped_hole`, or remove this
  - field: joint.roughness
    require: joint.roughness < vdi.roughness_limit or given(joint.embedding)
    message: is not below the {vdi.roughness_limit} at which the table of embedding ends; write it in um, or give joint.embedding
  - field: plates
    require: not vdi.cone_slope <= 0
    message: a grip of {vdi.grip} is too short for a pressure cone; check the thicknesses and their unit

  - field: bolt.shanks
    require: vdi.shank_length <= vdi.grip
    message: the shanks are {vdi.shank_length} long, more than the grip of {vdi.grip}; give only what lies within the plates
  - field: bolt.free_thread
    require: vdi.shank_length + bolt.free_thread <= vdi.grip or vdi.shank_length > vdi.grip
    message: with the shanks it is longer than the grip of {vdi.grip}; give only what lies within the plates
  - for_each: shank
    field: diameter
    require: shank.diameter <= max(joint.hole_diameter, bolt.diameter)
    message: does not go through the hole of {joint.hole_diameter}; check both
  - field: bolt.bore
    require: bolt.bore < vdi.thinnest_diameter
    message: is not below the bolt's thinnest diameter of {vdi.thinnest_diameter}; check it
  - field: bolt.shear_diameter
    require: vdi.thinnest_diameter <= bolt.shear_diameter <= max(joint.hole_diameter, bolt.diameter)
    message: is not between the bolt's thinnest {vdi.thinnest_diameter} and the hole's {joint.hole_diameter}; check it
  - field: bolt.shear_diameter
    require: not given(bolt.free_thread) or bolt.free_thread < vdi.grip or bolt.shear_diameter <= vdi.stress_diameter
    message: is that of a shank, but the thread runs through the whole grip; remove it, or shorten free_thread
  - field: bolt.hot_yield_strength
    require: bolt.hot_yield_strength <= bolt.smys
    message: is above the {bolt.smys} at room temperature; check it
  - field: bolt.hot_modulus
    require: bolt.hot_modulus <= vdi.bolt_modulus
    message: is above the {vdi.bolt_modulus} at room temperature; check it
  - field: nut
    require: not (vdi.is_tapped and bolt.head != "stud" and given(nut.grade))
    message: "a screw in a tapped hole has no nut; remove one of them, or give `head: stud` under `bolt`"

  - field: plates
    require: vdi.is_tapped or any(not given(plate.washer_diameter) for plate in plates)
    message: lists only washers; add the plates that they clamp
  - for_each: plate
    field: hot_modulus
    require: plate.hot_modulus <= plate.modulus
    message: is above the {plate.modulus} at room temperature; check it
  - for_each: plate
    field: tensile_strength
    require: not (given(plate.tensile_strength) and (given(plate.material) or given(plate.bearing_limit)))
    message: is only for a steel that has neither `material` nor `bearing_limit`; remove one
  - for_each: plate
    field: washer_diameter
    require: plate.washer_diameter > max(joint.hole_diameter, joint.bearing_inner_diameter)
    message: leaves no face round the hole of {joint.hole_diameter}; give the washer's outer diameter
  - for_each: plate
    field: washer_diameter
    require: not given(plate.washer_diameter) or plate.head_depth == 0 or (plate.nut_depth == 0 and not vdi.is_tapped)
    message: a washer lies under the head or the nut; list it first or last, and give two stacked washers as one

  - field: eccentricity
    require: not vdi.is_eccentric or given(eccentricity.face_width)
    message: give face_width, the size of the contact face in the direction of the load's offset
  - field: eccentricity
    require: >
      not given(eccentricity.face_width) or given(eccentricity.face_length)
      or (given(eccentricity.contact_area) and given(eccentricity.face_second_moment))
    message: give face_length, the size of the contact face across the offset; or its contact_area and face_second_moment
  - field: eccentricity.edge
    require: eccentricity.edge < eccentricity.face_width
    message: is not below the face's width of {eccentricity.face_width}; measure it from the axis of the face
  - field: eccentricity.bolt
    require: vdi.far_edge < eccentricity.bolt < vdi.edge
    message: puts the bolt outside the contact face; measure it from the axis of the face
  - field: eccentricity.bolt
    require: not (vdi.far_edge < eccentricity.bolt < vdi.edge) or (vdi.near_resistance > 0 and vdi.far_resistance > 0)
    message: the bolt is so far off the axis that its preload alone lifts an edge; move it inwards, or widen the face
  - field: eccentricity.face_second_moment
    require: >
      not eccentricity.contact_area > 0 or eccentricity.face_second_moment
      <= (eccentricity.contact_area + pi * joint.hole_diameter ** 2 / 4) * max(vdi.edge, -vdi.far_edge) ** 2
    message: no face of this width and an area of {eccentricity.contact_area} has {eccentricity.face_second_moment}; check both
  - field: eccentricity
    require: eccentricity.contact_area > 0 and vdi.net_second_moment > 0
    message: the hole of {joint.hole_diameter} takes away the whole contact face; check the face's size

  - field: tightening.max_preload
    require: not (given(tightening.torque) and given(tightening.max_preload))
    message: give torque or max_preload, not both
  - field: tightening.max_preload
    require: not (given(tightening.max_preload) and vdi.is_past_yield)
    message: the bolt's yield strength sets the preload of this method; remove it
  - field: tightening.torque
    require: not given(tightening.torque) or vdi.is_torqued
    message: this method does not control the torque; remove it, or give max_preload
  - field: tightening.torque
    require: tightening.torque > tightening.prevailing_torque
    message: is not above the prevailing torque; check both
  - field: loads.axial.min
    require: loads.axial.min <= loads.axial.max
    message: the lowest load of {loads.axial.min} is above the highest; give both, with tension positive
  - field: loads.bending_moment
    require: loads.bending_moment == 0 or vdi.is_eccentric
    message: needs the size of the contact face; add `eccentricity`
  - field: service_temperature.min
    require: service_temperature.min <= service_temperature.max or service_temperature.min == service_temperature.assembly
    message: is above max; swap them
