# What a spec need not state: the sizes of standard heads, nuts and holes, and the figures of common materials.
format: 1
kind: rules
applies_to: vdi_2230
documents:
  iso-fasteners: {name: "ISO 4014, 4762, 4032 and 273", title: "ISO 4014, ISO 4762, ISO 4032 and ISO 273, sizes of heads, nuts and clearance holes"}
tables:
  vdi.sizes:
    title: Standard sizes
    keys: {diameter: {type: length, match: exact}}
    columns: {hexagon: length, socket: length, nut: length, hole: length}
    file: sizes.csv
    source: {document: iso-fasteners, provenance: unconfirmed, note: "The least bearing faces, and the medium series of holes."}
  vdi.materials:
    title: Materials
    keys: {name: text}
    columns: {tensile_strength: stress, shear_strength: stress, bearing_limit: stress, modulus: stress, expansion: expansion}
    file: materials.csv
    source:
      document: vdi-2230
      clause: Table A9
      provenance: secondary
      note: At room temperature. 42CrMo4 and 34CrNiMo6 are given the expansion of 34CrMo4.
  vdi.bolt_steels:
    title: Bolt steels
    keys: {family: text}
    columns: {expansion: expansion}
    rows: [[low_alloy_steel, 11.5e-6 /K], [stainless_steel, 16e-6 /K]]
    source: {document: vdi-2230, clause: Table A9, provenance: secondary, note: Those of 34CrMo4 and X5CrNi18-10.}
  vdi.hot_classes:
    title: Yield strength by temperature
    keys: {grade: text, temperature: {type: temperature, unit: °C, match: interpolate}}
    columns: {yield_strength: {type: stress, unit: MPa}}
    rows: [
      [ISO 898-1 8.8, 20, 640], [ISO 898-1 8.8, 100, 590], [ISO 898-1 8.8, 200, 540], [ISO 898-1 8.8, 250, 510], [ISO 898-1 8.8, 300, 480],
      [ISO 898-1 10.9, 20, 940], [ISO 898-1 10.9, 100, 875], [ISO 898-1 10.9, 200, 790], [ISO 898-1 10.9, 250, 745], [ISO 898-1 10.9, 300, 705],
      [ISO 898-1 12.9, 20, 1100], [ISO 898-1 12.9, 100, 1020], [ISO 898-1 12.9, 200, 925], [ISO 898-1 12.9, 250, 875], [ISO 898-1 12.9, 300, 825]]
    source: {document: iso-898-1, provenance: unconfirmed, note: "Guide values of the 1999 edition, recalled."}
parameters:
  vdi.steel_modulus:
    title: Modulus of a steel bolt
    symbol: E_steel
    value: 205 GPa
    source: {document: vdi-2230, clause: Table A9, provenance: secondary}
values:
  vdi.listed_head_face:
    title: Bearing face of a standard head
    formula: >
      nut.bearing_diameter if bolt.head == "stud"
      else row(vdi.sizes, bolt.diameter).socket if bolt.head == "socket" else row(vdi.sizes, bolt.diameter).hexagon
    tests:
      - {given: {bolt.diameter: 12 mm}, expect: 16.63 mm}
      - {given: {bolt.diameter: 12 mm, bolt.head: socket}, expect: 17.23 mm}
      - {given: {bolt.head: stud, nut.bearing_diameter: 75 mm}, expect: 75 mm}
      - {given: {bolt.diameter: 0.5 in}, expect: unknown}
  vdi.listed_nut_face:
    title: Bearing face of a standard nut
    formula: row(vdi.sizes, bolt.diameter).nut
    tests: [{given: {bolt.diameter: 8 mm}, expect: 11.6 mm}]
  vdi.listed_hole:
    title: Standard clearance hole
    formula: row(vdi.sizes, bolt.diameter).hole
    tests: [{given: {bolt.diameter: 36 mm}, expect: 39 mm}]
  vdi.bolt_modulus:
    title: Modulus of the bolt
    symbol: E_S
    formula: bolt.modulus if given(bolt.modulus) else vdi.steel_modulus
    tests: [{given: {}, expect: 205 GPa}, {given: {bolt.modulus: 210 GPa}, expect: 210 GPa}]
  vdi.listed_bolt_expansion:
    title: Thermal expansion of the bolt's steel
    formula: row(vdi.bolt_steels, bolt.family).expansion
    tests: [{given: {bolt.family: low_alloy_steel}, expect: 11.5e-6 /K}, {given: {bolt.family: nickel_alloy}, expect: unknown}]
  vdi.listed_hot_yield:
    title: Yield strength of the class at the highest temperature
    formula: min(bolt.smys, row(vdi.hot_classes, bolt.grade, service_temperature.max).yield_strength)
    tests:
      - {given: {bolt.grade: "10.9", bolt.smys: 940 MPa, service_temperature.max: 150 °C}, expect: 832.5 MPa}
      - {given: {bolt.grade: "10.9", bolt.smys: 940 MPa, service_temperature.max: 310 °C}, expect: unknown}
  vdi.listed_hole_modulus:
    title: Modulus of the tapped part's material
    formula: row(vdi.materials, tapped_hole.material).modulus
    tests: [{given: {tapped_hole.material: GJL-250}, expect: 110 GPa}]
  plate.listed_modulus:
    title: Modulus of the plate's material
    formula: row(vdi.materials, plate.material).modulus
    tests: [{given: {plate.material: S355}, expect: 205 GPa}]
  plate.listed_expansion:
    title: Thermal expansion of the plate's material
    formula: row(vdi.materials, plate.material).expansion
    tests: [{given: {plate.material: AlMgSi1 F31}, expect: 23.4e-6 /K}]
