# Passes. A standard flange by its name: at make-up, at its rating, at its hydrotest, and in service.
format: 1
id: WH-FLG-010
revision: A
title: 13⅝ in 10K riser flange, studs
project: Example field, phase 2
notes: An example. The loads are plausible, but from no real well.

design_basis: API 17D
environment: seawater_cp
riser_loads: true

joint: {flange: API 6BX 13-5/8 10K}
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
  - name: shut-in
    base: {tension: 200 kip}
    cycle: {from: {pressure: 0 psi}, to: {pressure: 10000 psi}}
    count: 12 / yr
  - name: waves
    base: {pressure: 10000 psi, tension: 200 kip}
    cycle: {from: {moment: -100 kip*ft}, to: {moment: 100 kip*ft}}
    count: 4000 / yr
  - name: storm
    static: {pressure: 10000 psi, tension: 200 kip, moment: 250 kip*ft}
company: {tensioner: T-2}
