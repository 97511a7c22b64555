format: 1
kind: rules
sections:
  service_temperature:
    title: Service temperature
    description: The range of the bolt's own temperature in service. Without it, temperature is not checked.
inputs:
  service_temperature.min:
    type: temperature
    required: true
    title: Lowest service temperature
    symbol: T_min
    description: The lowest temperature of the bolt in service, which decides whether its steel is tough enough.
    usual: [-200 °C, 400 °C]
  service_temperature.max:
    type: temperature
    required: true
    title: Highest service temperature
    symbol: T_max
    description: The highest temperature of the bolt in service, at which its yield strength is taken for the service loads.
    usual: [-200 °C, 600 °C]
  service_temperature.yield_strength:
    type: stress
    title: Stated yield strength at the highest temperature
    symbol: σ_y,T,stated
    description: The bolt's minimum yield strength at the highest temperature, for a grade or a temperature that the table lacks.
    usual: [100 MPa, 1500 MPa]
  service_temperature.source:
    type: citation
    title: Source of the yield strength at temperature
    description: The standard or the test report that the stated yield strength at temperature comes from.
constraints:
  - field: service_temperature.min
    require: service_temperature.min <= service_temperature.max
    message: is above max; swap them
  - field: service_temperature.yield_strength
    require: service_temperature.yield_strength <= bolt.smys
    message: is above the bolt's {bolt.smys} at room temperature; check it
parameters:
  hottest_tabled_temperature:
    title: Highest temperature in the table of yield strengths
    symbol: T_tab
    type: temperature
    value: 350 °C
    source: &by_temperature {document: asme-ii-d, provenance: secondary}
  api_rated_temperature:
    title: Temperature up to which the API ratings hold
    symbol: T_API
    type: temperature
    value: 250 °F
    source: {document: api-6a, provenance: secondary}
  tested_curves_temperature:
    title: Highest temperature at which the curves of API TR 21TR2 are used without review
    symbol: T_21TR2
    type: temperature
    value: 250 °F
    source: {document: boltcheck, provenance: project, note: The tests were at room temperature in air and at 4 °C in saltwater.}
  coldest_for_other_grades:
    title: Lowest temperature taken without review for any other grade
    symbol: T_cold,0
    type: temperature
    value: -29 °C
    source: &ours {document: boltcheck, provenance: project}
tables:
  temperature.yield_table:
    title: Yield strength by temperature
    keys: {grade: text, diameter: length, temperature: {type: temperature, match: interpolate}}
    columns: {yield_strength: stress}
    file: yield-by-temperature.csv
    source: {<<: *by_temperature, note: Its sizes of 100 and 200 mm are taken as the 4 and 8 in that they stand for.}
  temperature.recalled_cold_limits:
    title: Lowest service temperatures of further grades
    keys: {grade: text}
    columns: {coldest: temperature}
    rows:
      - [ASTM A193 B7M, -46 °C]
      - [ASTM A320 L7M, -73 °C]
    source:
      document: boltcheck
      provenance: unconfirmed
      note: Recalled. B7M is taken as B7, and L7M at the temperature of its impact test.
values:
  temperature.full_strength_limit:
    title: Temperature up to which the yield strength is not lowered
    symbol: T_full
    formula: api_rated_temperature if is_api_basis else room_temperature
    tests:
      - {given: {design_basis: API 6A}, expect: 121.11 °C}
      - {given: {design_basis: general}, expect: 40 °C}
  temperature.is_hot:
    title: The service is hot enough to lower the yield strength
    negative: No service temperature lowers the yield strength
    formula: given(service_temperature.max) and service_temperature.max > temperature.full_strength_limit
  temperature.tabled_yield:
    title: The table's yield strength at the highest temperature
    symbol: σ_tab,T
    formula: >
      row(temperature.yield_table, bolt.grade, bolt.diameter,
      min(service_temperature.max, hottest_tabled_temperature)).yield_strength
    tests:
      - {given: &hot {design_basis: API 6A, bolt.grade: L7, bolt.diameter: 2 in, bolt.smys: 724 MPa, service_temperature.max: 200 °C}, expect: 632 MPa}
      - {name: between 648 and 640 MPa, given: {<<: *hot, service_temperature.max: 162.5 °C}, expect: 644 MPa}
      - {given: {<<: *hot, bolt.grade: L43, bolt.diameter: 4 in}, expect: 635 MPa}
  temperature.tabled_room_yield:
    title: The table's yield strength at room temperature
    symbol: σ_tab,0
    same_as: temperature.tabled_yield
    with: {service_temperature.max: room_temperature}
    tests: [{given: {<<: *hot, bolt.grade: B7, bolt.diameter: 3 in}, expect: 655 MPa}]
  temperature.derated_yield:
    title: Minimum yield strength, lowered as in the table
    symbol: σ_y,tab
    # A ratio, so that a strength which the spec has lowered is lowered further.
    formula: bolt.smys * temperature.tabled_yield / temperature.tabled_room_yield
    tests: [{given: {<<: *hot, bolt.smys: 362 MPa}, expect: 316 MPa}]
  temperature.known_yield:
    title: Yield strength at the highest temperature, as far as the table tells
    symbol: σ_y,known
    formula: temperature.derated_yield if temperature.is_hot and given(temperature.derated_yield) else bolt.smys
    tests:
      - {given: *hot, expect: 632 MPa}
      - {given: {<<: *hot, service_temperature.max: 250 °F}, expect: 724 MPa}
      - {given: {<<: *hot, design_basis: general, service_temperature.max: 100 °C}, expect: 671 MPa}
  bolt.service_yield:
    title: Yield strength in service
    symbol: σ_y,T
    formula: >
      min(service_temperature.yield_strength, temperature.known_yield) if given(service_temperature.yield_strength)
      else temperature.known_yield
    tests:
      - {given: {bolt.smys: 724 MPa, design_basis: API 6A}, expect: 724 MPa}
      - {given: {<<: *hot, service_temperature.yield_strength: 600 MPa}, expect: 600 MPa}
      - {name: a spec cannot raise the table's, given: {<<: *hot, service_temperature.yield_strength: 700 MPa}, expect: 632 MPa}
  temperature.lowers_yield:
    title: The yield strength is lowered for temperature
    negative: The yield strength is not lowered for temperature
    formula: temperature.is_hot or given(service_temperature.yield_strength)
  load.yield_strength:
    title: Yield strength under the load
    symbol: σ_y,L
    formula: bolt.service_yield if temperature.lowers_yield and load.form != "make_up" and not load.is_test else bolt.smys
    tests:
      - {given: {<<: *hot, load.form: static}, expect: 632 MPa}
      - {given: {<<: *hot, load.form: make_up}, expect: 724 MPa}
      - {given: {<<: *hot, load.form: static, load.category: test}, expect: 724 MPa}
  temperature.yield_is_known:
    title: The yield strength at the highest temperature is known
    negative: The yield strength at the highest temperature is not known
    formula: >
      not temperature.is_hot
      or (given(temperature.derated_yield) and service_temperature.max <= hottest_tabled_temperature)
      or (given(service_temperature.yield_strength) and given(service_temperature.source))
  temperature.suits_curve:
    title: No curve of API TR 21TR2 is used above its temperature
    negative: A curve of API TR 21TR2 is used above its temperature
    formula: not fatigue.uses_tested_curves or service_temperature.max <= tested_curves_temperature
  temperature.recalled_coldest:
    title: Lowest temperature for the grade, as recalled
    symbol: T_cold,grade
    formula: row(temperature.recalled_cold_limits, bolt.grade).coldest
    tests: [{given: {bolt.grade: L7M}, expect: -73 °C}]
  temperature.coldest:
    title: Lowest temperature that the bolt may serve at
    symbol: T_cold
    formula: >
      temperature.listed_coldest if given(temperature.listed_coldest)
      else temperature.recalled_coldest if given(temperature.recalled_coldest)
      else coldest_for_iso_classes if given(bolt.grade) and bolt.grade in ["ISO 898-1 8.8", "ISO 898-1 10.9"]
      else coldest_for_other_grades
    tests:
      - {given: {bolt.grade: "10.9"}, expect: -50 °C}
      - {given: {bolt.grade: L43}, expect: -100 °C}
      - {given: {bolt.grade: B16}, expect: -29 °C}
rules:
  - id: material.temperature
    family: material
    title: The bolt suits the service temperature
    source: {<<: *ours, note: Each limit has its own source.}
    applies: given(service_temperature.max)
    require: >
      service_temperature.min >= temperature.coldest and temperature.yield_is_known and temperature.suits_curve
    otherwise: review
    report: bolt.service_yield
    remedy: >
      Below {temperature.coldest}, use a grade that is impact tested for the cold. If the yield strength is not known, give
      service_temperature.yield_strength with its service_temperature.source. For fatigue above
      {tested_curves_temperature}, use a curve for that temperature.
    replaces_note: temperature
    tests:
      - {given: &warm {<<: *hot, service_temperature.min: -100 °C, load.is_cyclic: false}, expect: pass}
      - {given: {<<: *warm, service_temperature.min: -101 °C}, expect: review}
      - {given: {<<: *warm, bolt.grade: B7, service_temperature.min: -50 °F}, expect: pass}
      - {given: {<<: *warm, bolt.grade: B7, service_temperature.min: -47 °C}, expect: review}
      - {given: {<<: *warm, service_temperature.max: 350 °C}, expect: pass}
      - {given: {<<: *warm, service_temperature.max: 351 °C}, expect: review}
      - {given: {<<: *warm, load.is_cyclic: true, service_temperature.max: 250 °F}, expect: pass}
      - {given: {<<: *warm, load.is_cyclic: true, service_temperature.max: 122 °C}, expect: review}
      - {given: &unlisted {<<: *warm, bolt.grade: "8.8", service_temperature.min: 0 °C}, expect: review}
      - {given: {<<: *unlisted, service_temperature.yield_strength: 540 MPa}, expect: review}
      - {given: {<<: *unlisted, service_temperature.yield_strength: 540 MPa, service_temperature.source: report 7}, expect: pass}
      - {given: {}, expect: not_applicable}
notes:
  - when: temperature.lowers_yield and temperature.yield_is_known
    text: Service loads are judged on a yield strength of {bolt.service_yield}. Make-up and test loads are taken to be cold.
  - when: not temperature.yield_is_known
    text: Service loads are judged on a yield strength of {bolt.service_yield}, which is too high for {service_temperature.max}.
  - kind: not_checked
    when: temperature.is_hot
    text: The effect of heat on the flange's rating, the nut, the coating, the moduli, stress corrosion and the fatigue curve.
