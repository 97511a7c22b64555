# Fails. The storm opens the joint, and the studs then take the whole load.
format: 1
id: RSR-FLG-014
revision: A
title: Workover riser flange in the 100-year storm
project: Example field, phase 2

design_basis: API 17D
environment: seawater_cp
riser_loads: true

bolt:
  thread: 2-8 UNR-2A
  grade: ASTM A320 L7
  thread_process: cut
  quality: API 20E BSL-3
  coating: zinc_nickel
  max_yield: 825 MPa
  max_hardness: 34 HRC
nut: {grade: ASTM A194 2H}
preload: {min: 840 kN, max: 910 kN}
joint: {flange: API 6BX 21-1/4 5K}
fatigue: {design_life: 25 yr, design_factor: 10}

loads:
  - name: operating
    base: {pressure: 345 bar, tension: 900 kN}
    cycle: {from: {moment: -200 kNm}, to: {moment: 200 kNm}}
    count: 4000 / yr
  - name: storm
    base: {pressure: 345 bar, tension: 900 kN}
    cycle: {from: {moment: -2600 kNm}, to: {moment: 2600 kNm}}
    count: 3000 total
