# The kind `vdi_2230`: one bolt of a machine joint, by the steps R0 to R13 of VDI 2230 Part 1.
format: 1
kind: rules
applies_to: vdi_2230
kinds:
  vdi_2230:
    title: Design verification of a bolted joint by VDI 2230
    schema_name: Vdi2230Spec
    starters:
      vdi-2230: {title: Machine joint by VDI 2230, file: starters/vdi-2230.yaml}
    described_by: [bolt.thread, bolt.grade, tightening.method]
    headlines: [vdi.torque, vdi.tensioner_pull, vdi.highest_preload, vdi.lowest_preload]
    derived: [vdi.torque]
    symbols: {bolt.diameter: d, bolt.smys: R_p0.2, bolt.tensile_strength: R_m, bolt.modulus: E_S}
    families: [
      applicability, tightening, clamp_load, resilience, losses, preload, working_stress, alternating_stress,
      surface_pressure, engagement, material, slip, torque]
