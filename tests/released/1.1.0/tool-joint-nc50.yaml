# A standard connection by its name. It asks for review, as the closed form always does. K_t and the shares are examples.
format: 1
kind: rotary_shouldered
id: TJ-NC50
revision: A
title: NC50 tool joint on 5 in drill pipe
environment: air
material: {grade: 4145H}
fatigue: {design_factor: 3}

joint:
  connection: NC50             # or 4-1/2 IF
  outer_diameter: 6.625 in
  inner_diameter: 3.25 in
  make_up_torque: 30700 ft*lbf   # the recommended torque is taken if this is left out
  max_torque: 24000 ft*lbf
  max_tension: 600 kip
  pin: {kt_tension: 5.6, kt_bending: 5.2, load_share: 0, make_up_share: 0}
  box: {kt_tension: 4.8, kt_bending: 4.1, load_share: 0, make_up_share: 0}

loads:
  - name: tripping
    tension_cycle: {from: 0 kip, to: 170 kip}
    count: 200 total
  - name: dogleg
    tension: 100 kip
    rotating_bending: 5000 ft*lbf
    count: 1e4 total
