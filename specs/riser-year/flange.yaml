# Passes. A year of riser bending, as six sea states with their shares of the time.
format: 1
id: RSR-FLG-018
revision: A
title: 18¾ in 10K riser flange under a year of wave bending
notes: The bending moments are SYNTHETIC, made from a seed by generate.py. They describe no real riser.

design_basis: API 17D
environment: seawater_cp
riser_loads: true

bolt:
  thread: 2 1/4-8 UNR-2A
  grade: ASTM A320 L43
  thread_process: cut
  quality: API 20E BSL-3
  coating: none
  max_yield: 120 ksi
  max_hardness: 32 HRC
nut: {grade: ASTM A194 7L}
preload: {min: 67 %, max: 73 %}
joint: {flange: API 6BX 18-3/4 10K}
fatigue: {design_life: 20 yr, design_factor: 10}

loads:
  - name: shut-in
    base: {tension: 200 kip}
    cycle: {from: {pressure: 0 psi}, to: {pressure: 8000 psi}}
    count: 12 / yr
  - name: waves
    base: {pressure: 5000 psi, tension: 200 kip}
    history:
      scatter: {file: sea-states.csv}
