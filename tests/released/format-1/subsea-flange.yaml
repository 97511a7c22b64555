format: 1
id: WH-FLG-001
revision: B
title: 13⅝ in 10K wellhead connector flange, studs
project: Example field, phase 2
notes: An example. The loads are plausible, but from no real well.

design_basis: API 17D
environment: seawater_cp
riser_loads: true

bolt:
  thread: 1 7/8-8 UNR-2A
  grade: ASTM A320 L7
  thread_process: cut
  quality: API 20E BSL-3
  coating: none
  max_yield: 120 ksi
  max_hardness: 32 HRC
nut: {grade: ASTM A194 7L}
preload: {min: 67 %, max: 73 %}
fatigue: {design_life: 20 yr}

loads:
  - name: hydrotest
    static: {axial: 84 ksi, bending: 4 ksi}
  - name: shut-in
    cycle:
      from: {axial: 73 ksi}
      to: {axial: 80 ksi, bending: 2 ksi}
    count: 12 / yr
  - name: waves
    histogram: {file: data/waves.csv}
    count: 1 / yr
