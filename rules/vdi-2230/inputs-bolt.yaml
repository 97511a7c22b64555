# The shape of the bolt and its nut. Thread, grade and strengths are in common/inputs-fastener.yaml.
format: 1
kind: rules
applies_to: vdi_2230
sections:
  bolt: {title: Bolt, description: "The bolt, screw or stud.", required: true, schema_name: VdiBolt}
  nut: {title: Nut, description: The nut of a through bolt or a stud., schema_name: VdiNut}
inputs:
  bolt.head:
    type: choice
    choices: [hexagon, socket, stud]
    also: {hex: hexagon, hexagonal: hexagon, hexagon socket: socket}
    default: hexagon
    title: Head
    description: The kind of head. A stud has a nut in its place.
  bolt.bearing_diameter:
    type: length
    default_from: vdi.listed_head_face
    title: Outer diameter of the bearing face under the head
    symbol: d_W,K
    description: The outer diameter of the face under the head. Metric sizes default to the least of a standard head.
    usual: &diameter [1.5 mm, 400 mm]
  nut.bearing_diameter:
    type: length
    default_from: vdi.listed_nut_face
    title: Outer diameter of the bearing face under the nut
    symbol: d_W,Mu
    description: The outer diameter of the face under the nut. Metric sizes default to the least of a standard nut.
    usual: *diameter
  bolt.free_thread:
    type: length
    sign: not_negative
    title: Free thread within the grip
    symbol: l_Gew
    description: The length of thread within the grip. For a bolt that is threaded to the head, it is the whole grip.
    usual: [0 mm, 3 m]
  shanks:
    type: list
    item: shank
    field: bolt.shanks
    title: Shanks
    description: The unthreaded lengths within the grip, each with its diameter.
    schema_name: VdiShank
  shank.length:
    type: length
    required: true
    title: Length of the shank
    symbol: l_i
    description: The length of this part of the shank.
    usual: [0.2 mm, 3 m]
  shank.diameter:
    type: length
    default_from: bolt.diameter
    title: Diameter of the shank
    symbol: d_i
    description: The diameter of this part of the shank. It is the nominal diameter unless given.
    usual: [1 mm, 250 mm]
  bolt.bore:
    type: length
    sign: not_negative
    default: 0 mm
    title: Bore of the bolt
    symbol: d_b
    description: The diameter of the bore of a hollow bolt.
    usual: [0 mm, 150 mm]
  bolt.shear_diameter:
    type: length
    default_from: vdi.thinnest_diameter
    title: Diameter in the shear plane
    symbol: d_τ
    description: The bolt's diameter where the plates meet. It is the bolt's thinnest unless given.
    usual: [1 mm, 250 mm]
  bolt.coating:
    type: choice
    choices: [none, zinc_electroplated, zinc_nickel, zinc_flake, hot_dip_galvanized, phosphate, polymer]
    also: {hot dip galvanised: hot_dip_galvanized}
    title: Coating
    description: The coating of the bolt. Give none for bare or blackened steel.
  bolt.expansion:
    type: expansion
    default_from: vdi.listed_bolt_expansion
    title: Thermal expansion of the bolt
    symbol: α_S
    description: The bolt's coefficient of thermal expansion. Low-alloy steel has a default.
    usual: [1e-6 /K, 30e-6 /K]
  bolt.hot_yield_strength:
    type: stress
    default_from: vdi.listed_hot_yield
    title: Yield strength at the highest temperature
    symbol: R_p0.2,T
    description: The bolt's least yield strength at the highest service temperature. Classes 8.8 to 12.9 have a default.
    usual: [100 MPa, 2500 MPa]
  bolt.hot_modulus:
    type: stress
    default_from: vdi.bolt_modulus
    title: Modulus of the bolt at the highest temperature
    symbol: E_S,T
    description: The bolt's modulus at the highest service temperature. It is that at room temperature unless given.
    usual: [40 GPa, 240 GPa]
  tapped_hole.material:
    type: choice
    choices_from: vdi.materials.name
    also: {
      "304": X5CrNi18-10, "1.4301": X5CrNi18-10, "316": X5CrNiMo17-12-2, "1.4401": X5CrNiMo17-12-2,
      S235JR: S235, S355J0: S355, S355J2: S355, S355JR: S355, EN-GJL-250: GJL-250, EN-GJS-400: GJS-400}
    title: Material of the tapped part
    description: A listed material, which gives the strengths and the modulus of the tapped part.
  tapped_hole.modulus:
    type: stress
    default_from: vdi.listed_hole_modulus
    title: Modulus of the tapped part
    symbol: E_M
    description: Young's modulus of the tapped part. It is needed unless a material is named.
    usual: [40 GPa, 240 GPa]
