# The report's tables, step by step, and the joint diagram.
format: 1
kind: rules
applies_to: vdi_2230
exhibits:
  - id: vdi_supplied
    family: applicability
    title: Figures that the user supplied
    caption: boltcheck takes these as the spec states them. A reviewer should ask where each comes from.
    values: [
      tightening.factor, friction.thread_min, friction.stated_head_min, friction.interface, joint.load_introduction,
      joint.embedding, joint.cone, joint.cone_diameter, tightening.torque, tightening.max_preload, tapped_hole.shear_strength]
  - id: vdi_geometry
    family: applicability
    title: R0 Geometry
    values: [
      bolt.diameter, bolt.pitch, bolt.pitch_diameter, vdi.minor_diameter, vdi.least_diameter, engagement.tensile_area,
      engagement.breaking_area, vdi.grip, joint.hole_diameter, bolt.bearing_diameter, joint.outer_diameter]
  - {id: vdi_r1, family: tightening, title: Scatter of the preload, values: [vdi.method_class, vdi.tightening_factor]}
  - id: vdi_r2
    family: clamp_load
    title: Clamp loads
    values: [vdi.slip_clamp, vdi.sealing_clamp, vdi.opening_clamp, vdi.required_clamp]
  - id: vdi_r3
    family: resilience
    title: Resilience of the bolt and the plates
    values: [
      vdi.head_resilience, vdi.shank_resilience, vdi.thread_resilience, vdi.engaged_resilience, vdi.mate_resilience,
      vdi.bolt_resilience, vdi.cone_start, vdi.cone_slope, vdi.limiting_diameter, vdi.cone_length, vdi.sleeve_length,
      vdi.plate_resilience]
  - id: vdi_r3_eccentric
    family: resilience
    title: Bending of the eccentric joint
    when: vdi.is_eccentric
    values: [vdi.body_second_moment, vdi.clamped_resilience, vdi.loaded_resilience, vdi.bending_length]
  - id: vdi_r3_shares
    family: resilience
    title: Shares of the axial load
    values: [vdi.head_load_factor, joint.load_introduction, vdi.load_factor, vdi.bolt_load, vdi.plate_relief]
  - {id: vdi_r4, family: losses, title: Embedding, values: [vdi.embedding, vdi.embedding_loss]}
  - id: vdi_r4_thermal
    family: losses
    title: Temperature
    when: vdi.has_temperature
    caption: A negative loss is a gain.
    values: [vdi.hot_change, vdi.hot_loss, vdi.cold_change, vdi.lead_change, vdi.thermal_loss, vdi.thermal_gain]
  - id: vdi_r5
    family: preload
    title: Preloads
    values: [vdi.required_min_preload, vdi.required_max_preload, vdi.permitted_preload, vdi.highest_preload, vdi.lowest_preload]
  - id: vdi_joint_diagram
    family: preload
    title: Joint diagram
    when: vdi.service_preload > 0 and vdi.load_factor < 1
    caption: >
      The bolt's line rises, and the plates' lines fall with the slope that the load factor gives them. The axial load
      stands between the two: its top is the bolt load, and its foot the clamp load that remains. The lowest preload is
      that after all losses.
    chart:
      x: {title: Elongation}
      y: {title: Force}
      series:
        - label: Bolt
          points: [[0, 0], [vdi.bolt_resilience * vdi.working_load, vdi.working_load]]
        - label: Plates, highest preload
          style: thin
          points:
            - [vdi.bolt_resilience * (vdi.working_load - vdi.bolt_load), vdi.working_load - vdi.bolt_load]
            - [vdi.bolt_resilience * (vdi.working_load - vdi.bolt_load) / (1 - vdi.load_factor), 0]
        - label: Plates, lowest preload
          style: dashed
          points:
            - [vdi.bolt_resilience * vdi.service_preload, vdi.service_preload]
            - [vdi.bolt_resilience * vdi.service_preload / (1 - vdi.clamp_load_factor), 0]
        - label: Required clamp load
          style: dotted
          where: vdi.required_clamp > 0
          points: [[0, vdi.required_clamp], [vdi.bolt_resilience * vdi.working_load, vdi.required_clamp]]
        - label: Load, highest preload
          style: path
          where: vdi.axial_max > 0
          points:
            - [vdi.bolt_resilience * vdi.working_load, vdi.working_load]
            - [vdi.bolt_resilience * vdi.working_load, vdi.working_load - vdi.axial_max]
        - label: Load, lowest preload
          style: path
          where: vdi.axial_max > 0
          points:
            - [vdi.bolt_resilience * (vdi.residual_clamp + vdi.axial_max), vdi.residual_clamp + vdi.axial_max]
            - [vdi.bolt_resilience * (vdi.residual_clamp + vdi.axial_max), vdi.residual_clamp]
  - id: vdi_r8
    family: working_stress
    title: Stresses in service
    when: not vdi.is_past_yield
    values: [vdi.working_load, vdi.tensile_stress, vdi.torsional_stress, vdi.working_stress, vdi.service_yield, vdi.yield_safety]
  - id: vdi_r9
    family: alternating_stress
    title: Fatigue
    when: vdi.is_alternating
    values: [vdi.load_amplitude, vdi.stress_amplitude, vdi.basic_endurance, vdi.fatigue_strength, vdi.fatigue_safety]
  - id: vdi_r10
    family: surface_pressure
    title: Pressure on each plate
    table:
      for_each: plate
      columns:
        - {title: Plate, value: plate.name, when: given(plate.name)}
        - {title: Thickness, value: plate.thickness}
        - {title: Bearing area, value: plate.bearing_area}
        - {title: Pressure, value: plate.pressure}
        - {title: Limit, value: plate.permitted_pressure}
        - title: Limit from
          value: >
            "the user" if given(plate.bearing_limit) else plate.material if given(plate.material) else "the tensile strength"
        - {title: Safety, value: plate.pressure_safety}
  - id: vdi_r11_metric
    family: engagement
    title: Stripping, by Alexander's method
    when: vdi.is_tapped and bolt.is_metric
    values: [
      engagement.strength_ratio, engagement.dilation_factor, engagement.bolt_bending_factor, engagement.hole_bending_factor,
      engagement.effective_length, engagement.required_length, tapped_hole.engagement]
  - id: vdi_r11_unified
    family: engagement
    title: Stripping, by FED-STD-H28
    when: vdi.is_tapped and not bolt.is_metric
    values: [
      engagement.like_length, engagement.bolt_thread_length, engagement.hole_thread_length, engagement.required_length,
      tapped_hole.engagement]
  - {id: vdi_r12, family: slip, title: What remains, values: [vdi.service_preload, vdi.residual_clamp]}
  - {id: vdi_r12_slip, family: slip, title: Slip, when: vdi.is_sheared, values: [vdi.slip_safety, vdi.least_slip_safety]}
  - id: vdi_r13
    family: torque
    title: Torque for the drawing
    when: vdi.is_torqued
    values: [friction.thread_min, friction.head_min, vdi.friction_diameter, vdi.torque]
