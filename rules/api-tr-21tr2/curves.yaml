# log N = log a - m log(range in ksi on the root area). The design line is the mean less t standard deviations.
# A refit is ours, made from specimens.csv in the report's own way, where the draft lacks the figure's constants.
format: 1
kind: rules
catalogues:
  tested_curves:
    Phase I, 1 in, air:
      {phase: I, diameter: 1 in, environment: air, unit: ksi, failures: 13,
       m: 3.840, mean_log_a: 10.637, std_dev: 0.103, t: 2.201, design_log_a: 10.410,
       source: {document: api-tr-21tr2, clause: Figure 3, provenance: primary}}
    Phase I, 2 in, air:
      {phase: I, diameter: 2 in, environment: air, unit: ksi, failures: 12, incomplete_at_low_ranges: true,
       m: 2.923, mean_log_a: 9.088, std_dev: 0.052, t: 2.228, design_log_a: 8.973,
       source: {document: api-tr-21tr2, clause: Figure 4, provenance: primary}}
    Phase I, 3 in, air:
      {phase: I, diameter: 3 in, environment: air, unit: ksi, failures: 12, incomplete_at_low_ranges: true,
       m: 2.878, mean_log_a: 8.915, std_dev: 0.053, t: 2.228, design_log_a: 8.796,
       source: {document: api-tr-21tr2, clause: Figure 5, provenance: primary}}
    Phase I, 1 in, seawater_cp:
      {phase: I, diameter: 1 in, environment: seawater_cp, unit: ksi, failures: 19,
       m: 2.956, mean_log_a: 8.874, std_dev: 0.101, t: 2.110, design_log_a: 8.662,
       source: {document: api-tr-21tr2, clause: Figure 6, provenance: primary}}
    Phase I, 2 in, seawater_cp:
      {phase: I, diameter: 2 in, environment: seawater_cp, unit: ksi, failures: 7, slope_from_one_specimen: true,
       m: 2.170, mean_log_a: 7.761, std_dev: 0.031, t: 2.571, design_log_a: 7.680,
       source: {document: api-tr-21tr2, clause: Figure 7, provenance: primary}}
    Phase I, 3 in, seawater_cp:
      {phase: I, diameter: 3 in, environment: seawater_cp, unit: ksi, failures: 8, refit: true,
       m: 2.160, mean_log_a: 7.730, std_dev: 0.020, t: 2.447, design_log_a: 7.681,
       source: {document: api-tr-21tr2, clause: Table 18, provenance: project}}
    Phase II, 1 in, air:
      {phase: II, diameter: 1 in, environment: air, unit: ksi, failures: 12, refit: true,
       m: 4.008, mean_log_a: 11.112, std_dev: 0.092, t: 2.228, design_log_a: 10.908,
       source: {document: api-tr-21tr2, clause: Table 26, provenance: project}}
    Phase II, 1 in, seawater_cp:
      {phase: II, diameter: 1 in, environment: seawater_cp, unit: ksi, failures: 17, refit: true,
       m: 3.140, mean_log_a: 9.444, std_dev: 0.158, t: 2.131, design_log_a: 9.108,
       source: {document: api-tr-21tr2, clause: Table 27, provenance: project}}
    Phase II, 3 in, air:
      {phase: II, diameter: 3 in, environment: air, unit: ksi, failures: 14,
       m: 3.270, mean_log_a: 9.629, std_dev: 0.140, t: 2.179, design_log_a: 9.323,
       source: {document: api-tr-21tr2, clause: Figure 16, provenance: primary}}
    Phase II, 3 in, seawater_cp:
      {phase: II, diameter: 3 in, environment: seawater_cp, unit: ksi, failures: 17, refit: true,
       m: 2.458, mean_log_a: 8.248, std_dev: 0.113, t: 2.131, design_log_a: 8.008,
       source: {document: api-tr-21tr2, clause: Table 29, provenance: project}}
values:
  tested.environment:
    title: Environment of the curves of API TR 21TR2
    formula: '"seawater_cp" if environment == "seawater" and not fatigue.on_tested_curves else environment'
    source:
      document: boltcheck
      provenance: project
      note: Free corrosion was not tested. Only to check another curve, it is taken to be no better than cathodic protection.
notes:
  - when: fatigue.uses_tested_curves and tested.uses_large_air_curve
    text: >
      API TR 21TR2 calls its Phase I data for 2 and 3 in bolts in air incomplete at low stress ranges (note under
      Figure 5). The curve used here rests on them.
  - when: fatigue.uses_tested_curves and tested.rests_on_one_specimen
    text: >
      The slope of API TR 21TR2's curve for 2 in bolts in seawater rests on one specimen at 17 ksi; the other six ran at
      35 ksi (Table 16). The curve used here rests on it.
