# R11: the strength of the tapped part. The length itself is in rules/engagement, and nuts are in rules/fasteners.
format: 1
kind: rules
applies_to: vdi_2230
values:
  engagement.hole_strength:
    title: Tensile strength of the tapped part
    symbol: R_m,M
    formula: >
      row(vdi.materials, tapped_hole.material).tensile_strength
      if given(tapped_hole.material) and not given(tapped_hole.tensile_strength) else tapped_hole.tensile_strength
    tests:
      - {given: {tapped_hole.material: Cq45}, expect: 700 MPa}
      - {given: {tapped_hole.material: Cq45, tapped_hole.tensile_strength: 630 MPa}, expect: 630 MPa}
  engagement.hole_shear_strength:
    title: Shear strength of the tapped part
    symbol: τ_B,M
    formula: >
      tapped_hole.shear_strength if given(tapped_hole.shear_strength)
      else engagement.hole_strength * row(vdi.materials, tapped_hole.material).shear_strength
      / row(vdi.materials, tapped_hole.material).tensile_strength if given(tapped_hole.material)
      else engagement.steel_shear_ratio * engagement.hole_strength
    tests:
      - {given: {tapped_hole.material: Cq45}, expect: 460 MPa}
      - {given: {tapped_hole.material: Cq45, tapped_hole.tensile_strength: 630 MPa}, expect: 414 MPa}
      - {given: {tapped_hole.tensile_strength: 500 MPa}, expect: 300 MPa}
notes:
  - {id: stripping, kind: not_checked, when: vdi.is_tapped, text: Stripping of the tapped thread.}
  - id: nut_strength
    kind: not_checked
    when: not vdi.is_tapped or bolt.head == "stud"
    text: The strength of the nut. It must be a full-height nut of the bolt's class, and fully engaged.
