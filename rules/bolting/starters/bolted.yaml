# A bolted connection. Change the values to yours, then run: boltcheck check THIS_FILE --pdf report.pdf
# Every value carries its unit. US and SI units can be mixed.
format: 1
id: MY-FLANGE-001
revision: A
title: Subsea flange studs

design_basis: API 17D          # API 17D | API 6A | API 16A | general
environment: seawater_cp       # air | seawater_cp (with cathodic protection) | seawater
sour: false                    # exposed to H2S?
riser_loads: true              # if true, a cyclic load is required

bolt:
  thread: 2-8 UNR-2A           # or 1 1/2-8 UNR-2A, 1/2-13 UNC-2A, M52x4 ...
  grade: ASTM A320 L7          # or give yield_strength and tensile_strength
  thread_process: cut          # cut | rolled_before_heat_treatment | rolled_after_heat_treatment
  quality: API 20E BSL-3
  coating: none                # none | zinc_electroplated | zinc_nickel | hot_dip_galvanized | phosphate | polymer
  max_yield: 120 ksi           # the purchase limit, or the certificate's value
  max_hardness: 32 HRC         # likewise; HRC, HBW or HV
nut:
  grade: ASTM A194 7L

preload:                       # % of the minimum yield strength, a stress or a force
  min: 67 %
  max: 73 %

fatigue:
  design_life: 20 yr
  design_factor: 10

# `axial` is the bolt's whole stress on the root area (or its whole force), preload included.
# Every load is checked alone, so put into it everything that acts at that time.
loads:
  - name: hydrotest
    static: {axial: 84 ksi, bending: 4 ksi}
  - name: shut-in
    cycle:
      from: {axial: 73 ksi}
      to: {axial: 80 ksi, bending: 2 ksi}
    count: 12 / yr             # or `240 total`
  - name: waves
    histogram:                 # or `histogram: {file: waves.csv}`
      rows:
        - {range: 0.3 ksi, cycles: 400000}
        - {range: 0.8 ksi, cycles: 30000}
        - {range: 2 ksi, cycles: 1500}
        - {range: 5 ksi, cycles: 40}
    count: 1 / yr              # how often the whole table occurs
