# Passes. A rolled metric bolt is outside API TR 21TR2, so it takes a DNV curve; its stresses come from an FE table.
format: 1
id: CRN-PED-112
revision: A
title: Crane pedestal ring flange
design_basis: general
environment: air

bolt:
  thread: M36-6g
  grade: ISO 898-1 10.9
  thread_process: rolled_after_heat_treatment
  coating: hot_dip_galvanized
preload: {min: 480 kN, max: 530 kN}
joint:
  transfer: {file: data/pedestal-transfer.csv}
fatigue: {design_life: 25 yr, design_factor: 3, curve: dnv-rp-c203-g}

loads:
  - name: overload test
    static: {moment: 5500 kNm}
  - name: lifts
    histogram:
      of: moment
      rows:
        - {range: 1000 kNm, mean: 500 kNm, cycles: 9000}
        - {range: 2500 kNm, mean: 1250 kNm, cycles: 2000}
        - {range: 4000 kNm, mean: 2000 kNm, cycles: 150}
    count: 1 / yr
