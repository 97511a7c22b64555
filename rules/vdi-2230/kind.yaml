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
    described_by: [bolt.thread, bolt.grade, bolt.head, tightening.method, loads.axial.max, loads.transverse]
    main_values: [vdi.tightening_factor, vdi.load_factor, vdi.required_min_preload, vdi.lowest_preload]
    headlines: [vdi.torque, vdi.tensioner_pull, vdi.highest_preload]
    derived: [vdi.torque]
    conditions: [applicability]
    in_place_of_ours: [
      tightening.factor, friction.interface, joint.load_introduction, joint.embedding, joint.cone, joint.cone_diameter,
      tapped_hole.shear_strength]
    in_words: {low_alloy_steel: low-alloy steel, hot_dip_galvanized: hot-dip galvanized, torque_tested: torque set by tests}
    symbols: {bolt.diameter: d, bolt.smys: R_p0.2, bolt.tensile_strength: R_m, bolt.modulus: E_S}
    families: [
      applicability, tightening, clamp_load, resilience, losses, preload, working_stress, alternating_stress,
      surface_pressure, engagement, material, slip, torque]
    schematic:
      shapes:
        - {style: part, path: M20 36H160V72H20zM20 72H160V108H20z}
        - {style: void, path: M77 36h26v72h-26z}
        - {style: line, path: M70 36L52 72L70 108M110 36L128 72L110 108}
        - {style: fastener, path: M70 36V21l3 -3h34l3 3V36H100V140l-2 2H82l-2 -2V36z}
        - {style: solid, only_without: tapped_hole, path: M66 108H80V130H66zM100 108H114V130H100z}
        - {style: line, path: M82 96V142M98 96V142M80 96H100}
        - {style: axis, path: M90 8V152}
      callouts:
        - {text: Bolt, at: [175, 16], to: [110, 26], shows: [bolt.thread, bolt.grade]}
        - {text: Clamp length, at: [175, 58], to: [150, 54], shows: vdi.grip}
        - {text: Contact face, at: [175, 92], to: [145, 72], shows: joint.outer_diameter}
        - {text: Nut or tapped part, at: [175, 126], to: [114, 120], shows: [nut.grade, tapped_hole.engagement]}
