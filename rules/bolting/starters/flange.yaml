# An API flange, by its name. boltcheck models it, and checks its studs at make-up, at the rated pressure,
# at the hydrotest of 1.5 times that, and under the loads that you list.
format: 1
id: MY-FLANGE-002
revision: A
title: Riser flange under pressure, tension and bending

design_basis: API 17D
environment: seawater_cp
riser_loads: true

joint:
  flange: API 6BX 13-5/8 10K
  # With pressure cycles, give the hub from the drawing:
  # flange: {name: API 6BX 13-5/8 10K, hub_small_diameter: 19.5 in, hub_length: 4.5 in}

bolt:
  thread: 1 7/8-8 UNR-2A       # the flange's stud size
  grade: ASTM A320 L7
  thread_process: cut
  quality: API 20E BSL-3
  coating: none
  max_yield: 120 ksi
  max_hardness: 32 HRC
nut: {grade: ASTM A194 7L}
preload: {min: 67 %, max: 73 %}  # of the specified yield strength, on the root area

fatigue: {design_life: 25 yr, design_factor: 10}

loads:
  - name: riser bending
    base: {pressure: 10000 psi, tension: 200 kip}  # acts throughout the cycle
    cycle:
      from: {moment: -100 kip*ft}
      to: {moment: 100 kip*ft}
    count: 4000 / yr
