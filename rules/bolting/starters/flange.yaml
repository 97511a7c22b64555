# A flange described by the loads on the whole joint. boltcheck works out the stress in the worst bolt.
format: 1
id: MY-FLANGE-002
revision: A
title: Riser flange under pressure, tension and bending

design_basis: API 17D
environment: seawater_cp
riser_loads: true

bolt:
  thread: 2-8 UNR-2A
  grade: ASTM A320 L7
  thread_process: cut
  quality: API 20E BSL-3
  coating: none
  max_yield: 825 MPa
  max_hardness: 32 HRC
nut: {grade: ASTM A194 7L}
preload: {min: 850 kN, max: 920 kN}

joint:
  bolt_count: 24
  bolt_circle: 925 mm
  seal_diameter: 560 mm
  load_factor: 0.15            # the share of the external load that a bolt takes while the joint is closed
  bending_ratio: 0.3           # bolt bending over the axial stress above preload

fatigue: {design_life: 25 yr, design_factor: 10}

loads:
  - name: hydrotest
    static: {pressure: 517 bar}
  - name: riser bending
    base: {pressure: 345 bar, tension: 900 kN}     # acts throughout the cycle
    cycle:
      from: {moment: -400 kNm}
      to: {moment: 400 kNm}
    count: 4000 / yr
