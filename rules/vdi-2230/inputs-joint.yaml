# The clamped parts.
format: 1
kind: rules
applies_to: vdi_2230
sections:
  joint: {title: Joint, description: The clamped parts round one bolt., required: true, schema_name: VdiJoint}
  eccentricity:
    title: Eccentricity
    description: Where the load and the bolt stand in the contact face. Leave it out if both are on its axis.
    schema_name: VdiEccentricity
inputs:
  plates:
    type: list
    item: plate
    named_by: name
    required: true
    title: Plates
    description: The clamped layers in their order from the head, with any washers. A tapped part is not among them.
    schema_name: VdiPlate
  plate.name: {type: text, title: Name of the plate, description: What the report calls this layer.}
  plate.thickness:
    type: length
    required: true
    title: Thickness of the plate
    symbol: h_i
    description: The thickness of this layer at the bolt.
    usual: [0.2 mm, 2 m]
  plate.material:
    type: choice
    choices_from: vdi.materials.name
    also: {
      "304": X5CrNi18-10, "1.4301": X5CrNi18-10, "316": X5CrNiMo17-12-2, "1.4401": X5CrNiMo17-12-2,
      S235JR: S235, S355J0: S355, S355J2: S355, S355JR: S355, EN-GJL-250: GJL-250, EN-GJS-400: GJS-400}
    title: Material of the plate
    description: A listed material, which gives the modulus, the limiting surface pressure and the expansion.
  plate.modulus:
    type: stress
    default_from: plate.listed_modulus
    title: Modulus of the plate
    symbol: E_i
    description: Young's modulus of this layer. It is needed unless a material is named.
    usual: &modulus [40 GPa, 240 GPa]
  plate.bearing_limit:
    type: stress
    title: Stated limiting surface pressure
    symbol: p_G
    description: The surface pressure that this layer can bear, in the place of the material's.
    usual: [50 MPa, 2500 MPa]
  plate.tensile_strength:
    type: stress
    title: Tensile strength of the plate
    symbol: R_m,i
    description: The least tensile strength of a wrought steel that is not listed, from which its limiting surface pressure follows.
    usual: [200 MPa, 2000 MPa]
  plate.washer_diameter:
    type: length
    title: Outer diameter of the washer
    symbol: D_U
    description: The outer diameter of this layer, if it is a washer under the head or the nut.
    usual: &diameter [1.5 mm, 400 mm]
  plate.expansion:
    type: expansion
    default_from: plate.listed_expansion
    title: Thermal expansion of the plate
    symbol: α_i
    description: The coefficient of thermal expansion of this layer. A service temperature needs it, unless a material is named.
    usual: [1e-6 /K, 30e-6 /K]
  plate.hot_modulus:
    type: stress
    default_from: plate.modulus
    title: Modulus of the plate at the highest temperature
    symbol: E_i,T
    description: The modulus of this layer at the highest service temperature. It is that at room temperature unless given.
    usual: *modulus

  joint.hole_diameter:
    type: length
    default_from: vdi.listed_hole
    title: Hole diameter
    symbol: d_h
    description: The diameter of the clearance hole. Metric sizes default to the medium series.
    usual: *diameter
  joint.outer_diameter:
    type: length
    required: true
    title: Outer diameter of the contact face
    symbol: D_A
    description: The diameter of the face in which the plates touch round this bolt. If it is not round, give its mean diameter.
    usual: &body [3 mm, 2 m]
  joint.body_diameter:
    type: length
    default_from: joint.outer_diameter
    title: Outer diameter of the body
    symbol: D′_A
    description: The diameter of the body round the contact face, if that is larger.
    usual: *body
  joint.bearing_inner_diameter:
    type: length
    default_from: joint.hole_diameter
    title: Inner diameter of the bearing faces
    symbol: D_Ki
    description: The largest of the hole, its chamfer and a washer's bore. It is the hole unless given.
    usual: *diameter
  joint.roughness:
    type: length
    default_from: vdi.default_roughness
    title: Roughness
    symbol: R_z
    description: The mean roughness depth Rz of the faces, which sets the embedding. It is the roughest class unless given.
    usual: [0.1 um, 300 um]
  joint.embedding:
    type: length
    sign: not_negative
    title: Stated embedding
    symbol: f_Z
    description: The embedding of the whole joint, in the place of the one that follows from the roughness.
    usual: [1 um, 500 um]
  joint.load_introduction:
    type: number
    at_most: 1
    title: Load introduction factor
    symbol: n
    description: The factor n of VDI 2230. Without it, each check takes the worse of 0 and 1.
    usual: [0.01, 1]
  joint.cone:
    type: choice
    choices: [through, tapped]
    title: Stated form of the cone
    description: The pressure cone to use. A screw in a tapped hole may be given the double cone of a through bolt.
  joint.cone_diameter:
    type: length
    title: Stated diameter at which the cone starts
    symbol: d_Wm
    description: The diameter at which the pressure cone starts, in the place of the mean of the bearing faces.
    usual: *diameter
  joint.slip_planes:
    type: whole_number
    default: 1
    title: Slip planes
    symbol: q_F
    description: The number of faces that must slip for the load to move the joint.
    usual: [1, 10]
  joint.friction_radius:
    type: length
    title: Friction radius
    symbol: r_a
    description: The radius at which friction carries a torque about the bolt.
    usual: [1 mm, 1 m]
  joint.sealing_area:
    type: area
    default_from: vdi.contact_area
    title: Sealing area
    symbol: A_D
    description: This bolt's share of the face that must stay tight, less the hole. It is the whole contact face unless given.
    usual: &area [3 mm^2, 1 m^2]
  joint.gasket:
    type: flag
    default: false
    title: A gasket carries the clamp load
    negative: Metal faces carry the clamp load
    description: Whether a gasket, or a ring on which the flanges stand apart, carries the clamp load. An O-ring in a groove does not.

  eccentricity.load:
    type: length
    sign: not_negative
    required: true
    title: Offset of the load
    symbol: a
    description: The distance from the axis of the contact face to the line on which the axial load has no moment.
    usual: [0 mm, 2 m]
  eccentricity.bolt:
    type: length
    sign: any
    default: 0 mm
    title: Offset of the bolt
    symbol: s_sym
    description: The distance from that axis to the bolt, positive on the side of the load.
    usual: [-200 mm, 200 mm]
  eccentricity.face_width:
    type: length
    default_from: vdi.width_from_edge
    title: Width of the contact face
    symbol: c_T
    description: The size of the contact face in the direction of the offsets. It is twice the distance to the edge unless given.
    usual: *body
  eccentricity.face_length:
    type: length
    title: Length of the contact face
    symbol: b
    description: This bolt's share of the contact face across that direction.
    usual: *body
  eccentricity.edge:
    type: length
    title: Distance to the edge on the side of the load
    symbol: u
    description: The distance from the axis to the edge on the side of the load. It is half the width unless given.
    usual: [1.5 mm, 1 m]
  eccentricity.contact_area:
    type: area
    default_from: vdi.rectangle_area
    title: Area of the contact face
    symbol: A_D
    description: The area of the contact face less the hole, if it is no rectangle.
    usual: *area
  eccentricity.face_second_moment:
    type: second_moment
    default_from: vdi.rectangle_second_moment
    title: Second moment of area of the contact face
    symbol: I_BT
    description: The second moment of area of the contact face about its axis, if it is no rectangle.
    usual: &second_moment [5 mm^4, 1e11 mm^4]
  eccentricity.sleeve_second_moment:
    type: second_moment
    default_from: eccentricity.face_second_moment
    title: Second moment of area of the sleeve
    symbol: I_H
    description: The second moment of area of the compressed body between its cones. It is that of the contact face unless given.
    usual: *second_moment
