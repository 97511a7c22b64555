# Limits on tensioning and temperature that hold for a bolt in any kind of joint.
format: 1
kind: rules
applies_to: [bolted, vdi_2230]
documents:
  norsok-m-001: {name: NORSOK M-001, title: "NORSOK M-001, Materials selection"}
  asme-ii-d: {name: ASME II-D, title: "ASME Boiler and Pressure Vessel Code, Section II, Part D, properties of materials"}
parameters:
  tensioner_base_factor:
    title: Pull of a tensioner over the preload, less D / L
    symbol: k_t,0
    value: 1.01
    source: &tensioning {document: boltcheck, provenance: secondary, note: "The usual allowance for the load that is lost as the nut takes over, as others quote it."}
  least_tensioner_factor: {title: Least pull of a tensioner over the preload, symbol: "k_t,min", value: 1.1, source: *tensioning}
  greatest_tensioner_pull:
    title: Greatest pull of a tensioner, as a share of SMYS
    symbol: p_pull
    value: 0.95
    source: {document: boltcheck, provenance: secondary, note: "The usual limit of tensioning practice, as others quote it."}
  room_temperature:
    title: Temperature up to which the specified yield strength holds
    symbol: T_0
    type: temperature
    value: 40 °C
    source: {document: asme-ii-d, provenance: secondary}
  coldest_for_iso_classes:
    title: Lowest temperature for a property class
    symbol: T_cold,ISO
    type: temperature
    value: -50 °C
    source: {document: iso-898-1, provenance: unconfirmed, note: Recalled from its scope.}
tables:
  temperature.cold_limits:
    title: Lowest service temperatures
    keys: {grade: text}
    columns: {coldest: temperature}
    rows:
      - [ASTM A193 B7, -46 °C]
      - [ASTM A320 L7, -100 °C]
      - [ASTM A320 L43, -100 °C]
    source: {document: norsok-m-001, provenance: primary}
values:
  temperature.listed_coldest:
    title: Lowest temperature for the grade
    symbol: T_cold,grade
    formula: row(temperature.cold_limits, bolt.grade).coldest
    tests: [{given: {bolt.grade: B7}, expect: -46 °C}]
