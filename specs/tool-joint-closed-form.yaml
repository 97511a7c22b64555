# Asks for review, as the closed form always does. The radii, factors and shares are examples near an NC46.
format: 1
kind: rotary_shouldered
id: TJ-NC46-CF
revision: A
title: NC46 tool joint, for ranking make-up torques
environment: air
material: {grade: 4145H}
fatigue: {design_factor: 3}

joint:
  outer_radius: 80 mm
  inner_radius: 41.3 mm
  thread_radius: 57 mm
  make_up_torque: 24 kNm
  friction: {min: 0.08, max: 0.12}
  lead: 6.35 mm
  thread_angle: 60 deg
  pin: {outer_radius: 63 mm, inner_radius: 41.3 mm, kt_tension: 5.6, kt_bending: 5.2, load_share: 0, make_up_share: 0}
  box: {outer_radius: 80 mm, inner_radius: 52 mm, kt_tension: 4.8, kt_bending: 4.1, load_share: 0, make_up_share: 0}

loads:
  - name: tripping
    tension_cycle: {from: 0 kN, to: 1400 kN}
    count: 2000 total
  - name: dogleg
    tension: 600 kN
    rotating_bending: 11 kNm
    count: 5e4 total
