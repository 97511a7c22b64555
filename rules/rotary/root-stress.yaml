# The elastic stress at a thread root. The closed form takes these formulas through each load's whole cycle.
# Eqs. 12, 13, 21 and 23 of the paper are one sum when they are written with the shoulder force of Eq. 4.
format: 1
kind: rules
applies_to: rotary_shouldered
values:
  load.closed_share:
    title: Share of the make-up force that stays on the shoulder at the load's peak
    symbol: q
    formula: max(1 - (load.high_stress + load.bending_stress) / rotary.opening_stress, 0)
    source: {document: ferjani-2011, clause: Eq. 4, provenance: primary}
    tests:
      - {given: {load.high_stress: 60 MPa, load.bending_stress: 40 MPa, rotary.opening_stress: 400 MPa}, expect: 0.75}
      - {given: {load.high_stress: 500 MPa, load.bending_stress: 0 MPa, rotary.opening_stress: 400 MPa}, expect: 0}
  pin.shoulder_factor:
    title: Force at the pin's thread for each unit of shoulder force
    symbol: c_pin
    formula: 1 + pin.make_up_share
    tests:
      - {given: {pin.make_up_share: 0.3}, expect: 1.3}
  load.pin_stress:
    title: Elastic stress at the pin's root, at the load's peak and the highest friction
    symbol: σ_e,pin
    formula: >
      pin.kt_tension * (pin.area_ratio * (1 + pin.load_share) * load.high_stress
      + ((pin.bending_factor + pin.area_ratio * pin.load_share) * load.bending_stress if given(load.rotating_bending) else 0)
      + pin.shoulder_factor * pin.make_up_stress * load.closed_share)
    source: {document: ferjani-2011, clause: Eqs. 12 and 21, provenance: primary}
    tests:
      - name: Eq. 12, closed, is 5 × (2 × 1.2 − 1.3) × 100 + 5 × 400 × 1.3
        given: &pin
          pin.kt_tension: 5
          pin.area_ratio: 2
          pin.bending_factor: 1.7
          pin.load_share: 0.2
          pin.make_up_share: 0.3
          pin.make_up_stress: 400 MPa
          load.high_stress: 100 MPa
          load.bending_stress: 0 MPa
        expect: 3150 MPa
      - {name: "Eq. 12, open, is 5 × 1.2 × 2 × 500", given: {<<: *pin, load.high_stress: 500 MPa}, expect: 6000 MPa}
      - name: Eq. 21, closed, is 5 × (1.7 + 0.4 − 1.3) × 100 + 5 × 400 × 1.3
        given: &bent_pin {<<: *pin, load.rotating_bending: 1 kNm, load.high_stress: 0 MPa, load.bending_stress: 100 MPa}
        expect: 3000 MPa
      - {name: "Eq. 21, open, is 5 × 2.1 × 500", given: {<<: *bent_pin, load.bending_stress: 500 MPa}, expect: 5250 MPa}
  load.box_stress:
    title: Elastic stress at the box's root, at the load's peak and the highest friction
    symbol: σ_e,box
    same_as: load.pin_stress
    with:
      pin.kt_tension: box.kt_tension
      pin.area_ratio: box.area_ratio
      pin.load_share: box.load_share
      pin.bending_factor: box.bending_factor
      pin.make_up_stress: box.make_up_stress
      pin.shoulder_factor: box.make_up_share
    source:
      document: ferjani-2011
      clause: Eqs. 13 and 23
      provenance: primary
      note: Eq. 13 is printed with the pin's share of the make-up. With the box's own, as here, it does not jump at opening.
    tests:
      - name: Eq. 13, closed, is 5 × (2 × 1.2 − 0.3) × 100 + 5 × 400 × 0.3
        given: &box
          box.kt_tension: 5
          box.area_ratio: 2
          box.bending_factor: 1.7
          box.load_share: 0.2
          box.make_up_share: 0.3
          box.make_up_stress: 400 MPa
          rotary.opening_stress: 400 MPa
          load.high_stress: 100 MPa
          load.bending_stress: 0 MPa
        expect: 1650 MPa
      - {name: Eq. 13 just before opening, given: {<<: *box, load.high_stress: 399.99 MPa}, expect: 4800 MPa}
      - {name: Eq. 13 just after opening, given: {<<: *box, load.high_stress: 400.01 MPa}, expect: 4800 MPa}
      - name: Eq. 23, closed, is 5 × (1.7 + 0.4 − 0.3) × 100 + 5 × 400 × 0.3
        given: &bent_box {<<: *box, load.rotating_bending: 1 kNm, load.high_stress: 0 MPa, load.bending_stress: 100 MPa}
        expect: 1500 MPa
      - {name: "Eq. 23, open, is 5 × 2.1 × 500", given: {<<: *bent_box, load.bending_stress: 500 MPa}, expect: 5250 MPa}
