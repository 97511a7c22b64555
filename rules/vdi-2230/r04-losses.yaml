# R4: the preload that embedding and temperature take away or add.
format: 1
kind: rules
applies_to: vdi_2230
tables:
  vdi.embedding_amounts:
    title: Embedding
    keys: {sheared: flag, roughness: {type: length, unit: um, match: from}}
    columns: {thread: &amount {type: length, unit: um}, bearing_face: *amount, interface: *amount}
    rows:
      - [false, 0, 3, 2.5, 1.5]
      - [false, 10, 3, 3, 2]
      - [false, 40, 3, 4, 3]
      - [true, 0, 3, 3, 2]
      - [true, 10, 3, 4.5, 2.5]
      - [true, 40, 3, 6.5, 3.5]
    source: &r4 {document: vdi-2230, clause: R4, provenance: secondary}
parameters:
  vdi.roughness_limit: {title: Roughness at which the table of embedding ends, value: 160 um, source: *r4}
  vdi.default_roughness:
    title: Roughness when none is given
    value: 100 um
    source: &ours {document: boltcheck, provenance: project}
  vdi.soft_coatings: {title: Coatings whose embedding must be tested, value: [hot_dip_galvanized, polymer], source: *ours}
  vdi.hottest: {title: Highest temperature for a property class, symbol: T_hot, type: temperature, value: 150 °C, source: &range {document: iso-898-1, provenance: unconfirmed}}
values:
  vdi.interfaces:
    title: Interfaces
    symbol: n_T
    formula: sum(1 for plate in plates) if vdi.is_tapped else max(sum(1 for plate in plates) - 1, 1)
    tests:
      - {given: {plates: [{}, {}, {}]}, expect: 2}
      - {given: {plates: [{}, {}], tapped_hole.engagement: 18 mm}, expect: 2}
      - {given: {}, expect: 1}
  vdi.thread_embedding:
    title: Embedding of a thread
    symbol: f_G
    formula: row(vdi.embedding_amounts, vdi.is_sheared, joint.roughness).thread
    tests: [{given: {joint.roughness: 16 um}, expect: 3 um}]
  vdi.face_embedding:
    title: Embedding of a bearing face
    symbol: f_K
    formula: row(vdi.embedding_amounts, vdi.is_sheared, joint.roughness).bearing_face
    tests: [{given: {joint.roughness: 10 um}, expect: 3 um}, {given: {loads.transverse: 1 kN}, expect: 6.5 um}]
  vdi.interface_embedding:
    title: Embedding of an interface
    symbol: f_T
    formula: row(vdi.embedding_amounts, vdi.is_sheared, joint.roughness).interface
    tests: [{given: {joint.roughness: 9.9 um}, expect: 1.5 um}]
  vdi.embedding:
    title: Embedding
    symbol: f_Z
    # Counting both threads of a stud is ours.
    formula: >
      joint.embedding if given(joint.embedding)
      else (2 if bolt.head == "stud" else 1) * vdi.thread_embedding + (1 if vdi.is_tapped else 2) * vdi.face_embedding
      + vdi.interfaces * vdi.interface_embedding
    tests:
      - {name: B1, given: {joint.roughness: 16 um, tapped_hole.engagement: 18 mm}, expect: 8 um}
      - {name: B3, given: {joint.roughness: 16 um, tapped_hole.engagement: 18 mm, loads.torque: 110 N·m, plates: [{}, {}]}, expect: 12.5 um}
      - {name: B4, given: {joint.roughness: 16 um, plates: [{}, {}]}, expect: 11 um}
      - {given: {joint.roughness: 16 um, bolt.head: stud}, expect: 14 um}
  vdi.embedding_loss:
    title: Preload lost by embedding
    symbol: F_Z
    formula: vdi.embedding / (vdi.bolt_resilience + vdi.plate_resilience)
    source: *r4
    tests: [{given: {joint.embedding: 8 um, vdi.bolt_resilience: 2.95e-6 mm/N, vdi.plate_resilience: 0.363e-6 mm/N}, expect: 2415 N}]

  vdi.has_temperature:
    title: A service temperature is given
    negative: No service temperature is given
    formula: given(service_temperature.max)
  plate.growth:
    title: Growth of the plate for each degree
    symbol: αh_i
    formula: plate.expansion * plate.thickness
    tests: [{given: {plate.expansion: 10e-6 /K, plate.thickness: 20 mm}, expect: 2e-4 mm/K}]
  vdi.plate_expansion:
    title: Mean thermal expansion of the plates
    symbol: α_P
    formula: sum(plate.growth for plate in plates) / vdi.grip
    tests:
      - given: {plates: [{plate.expansion: 10e-6 /K, plate.thickness: 30 mm}, {plate.expansion: 22e-6 /K, plate.thickness: 10 mm}]}
        expect: 13e-6 /K
  plate.hot_resilience:
    title: Resilience of the plate at the highest temperature
    symbol: δ_P,i,T
    formula: plate.resilience * plate.modulus / plate.hot_modulus
    tests: [{given: {plate.resilience: 1e-6 mm/N, plate.modulus: 210 GPa, plate.hot_modulus: 200 GPa}, expect: 1.05e-6 mm/N}]
  vdi.hot_resilience:
    title: Resilience of bolt and plates at the highest temperature
    symbol: δ_T
    formula: vdi.bolt_resilience * vdi.bolt_modulus / bolt.hot_modulus + sum(plate.hot_resilience for plate in plates)
    tests:
      - given: &softened
          <<: &aluminium {
            plate.thickness: 42 mm, plate.modulus: 105 GPa, plate.resilience: 0.3634e-6 mm/N, plate.expansion: 23.4e-6 /K,
            vdi.bolt_resilience: 2.948e-6 mm/N, bolt.modulus: 206 GPa, bolt.expansion: 11.5e-6 /K,
            service_temperature.max: 100 °C, vdi.lowest_preload: 50 kN}
          bolt.hot_modulus: 200 GPa
          plate.hot_modulus: 100 GPa
        expect: 3.418e-6 mm/N
  vdi.hot_change:
    title: Preload lost by expansion at the highest temperature
    symbol: ΔF′_Vth,hot
    formula: >
      vdi.grip * (bolt.expansion - vdi.plate_expansion) * (service_temperature.max - service_temperature.assembly) / vdi.hot_resilience
    source: &thermal {<<: *r4, note: No published example checks this formula.}
    tests: [{given: *aluminium, expect: -12075 N}]
  vdi.hot_loss:
    title: Preload lost at the highest temperature, with the fall of the moduli
    symbol: ΔF_Vth,hot
    formula: vdi.lowest_preload * (1 - (vdi.bolt_resilience + vdi.plate_resilience) / vdi.hot_resilience) + vdi.hot_change
    source: *thermal
    tests: [{given: *softened, expect: -10139 N}]
  vdi.cold_change:
    title: Preload lost by expansion at the lowest temperature
    symbol: ΔF′_Vth,cold
    formula: >
      vdi.grip * (bolt.expansion - vdi.plate_expansion) * (service_temperature.min - service_temperature.assembly)
      / (vdi.bolt_resilience + vdi.plate_resilience)
    source: *thermal
    tests: [{given: &cold {<<: *aluminium, service_temperature.min: -20 °C}, expect: 6037 N}]
  vdi.lead_change:
    title: Preload lost while the plates' temperature differs from the bolt's
    symbol: ΔF′_Vth,lead
    formula: 0 - vdi.grip * vdi.plate_expansion * service_temperature.plates_warmer_by / (vdi.bolt_resilience + vdi.plate_resilience)
    source: *thermal
    tests: [{given: {<<: *aluminium, service_temperature.plates_warmer_by: 10 K}, expect: -2968 N}]
  # The joint is also at rest at times, so a gain never offsets a loss.
  vdi.thermal_loss:
    title: Greatest thermal loss of preload
    symbol: ΔF_Vth
    formula: max(vdi.hot_loss, vdi.cold_change, 0) + max(vdi.lead_change, 0) if vdi.has_temperature else 0
    tests:
      - {given: *cold, expect: 6037 N}
      - {given: {<<: *cold, service_temperature.plates_warmer_by: -10 K}, expect: 9005 N}
      - {given: *aluminium, expect: 0 N}
  vdi.thermal_gain:
    title: Greatest thermal gain of preload
    symbol: ΔF_Vth,gain
    formula: max(-vdi.hot_change, -vdi.cold_change, 0) + max(-vdi.lead_change, 0) if vdi.has_temperature else 0
    tests: [{given: *cold, expect: 12075 N}, {given: {<<: *cold, service_temperature.plates_warmer_by: 10 K}, expect: 15043 N}]
rules:
  - id: vdi.coating_embedding
    family: applicability
    title: The embedding of a thick coating is known
    source: {<<: *r4, note: The table of embedding is for uncoated steel.}
    applies: given(bolt.coating) and bolt.coating in vdi.soft_coatings
    require: given(joint.embedding)
    otherwise: review
    remedy: Give joint.embedding from tests on the coated parts.
    tests:
      - {given: {bolt.coating: polymer, joint.embedding: 40 um}, expect: pass}
      - {given: {bolt.coating: hot_dip_galvanized}, expect: review}
      - {given: {bolt.coating: phosphate}, expect: not_applicable}
  - id: vdi.temperature
    family: applicability
    title: The service temperature is one that the bolt's class is made for
    source: *range
    applies: vdi.has_temperature
    require: >
      (temperature.listed_coldest if given(temperature.listed_coldest) else coldest_for_iso_classes)
      <= min(service_temperature.min, service_temperature.max) and service_temperature.max <= vdi.hottest
    otherwise: review
    remedy: Have the bolt's toughness in the cold, or the creep of bolt and plates in the heat, accepted by a waiver.
    tests:
      - {given: {service_temperature.min: -50 °C, service_temperature.max: 150 °C}, expect: pass}
      - {given: {service_temperature.max: 151 °C}, expect: review}
      - {given: {service_temperature.min: -51 °C, service_temperature.max: 20 °C}, expect: review}
      - {given: {bolt.grade: B7, service_temperature.min: -47 °C, service_temperature.max: 20 °C}, expect: review}
      - {given: {bolt.grade: L7, service_temperature.min: -100 °C, service_temperature.max: 20 °C}, expect: pass}
      - {given: {}, expect: not_applicable}
notes:
  - when: not given(joint.embedding)
    text: The embedding is that of bare steel faces. Paint, soft metals and coatings on the plates settle more, and need joint.embedding.
  - kind: not_checked
    when: not vdi.has_temperature
    text: The effect of temperature on preload and strength, since no service_temperature is given.
  - kind: not_checked
    when: vdi.has_temperature
    text: Fatigue from thermal cycles, and the fall with temperature of the limits on surface pressure, fatigue, shear and stripping.
