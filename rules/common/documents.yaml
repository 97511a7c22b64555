format: 1
kind: rules
applies_to: all
documents:
  boltcheck:
    name: boltcheck
    title: A default of this product, where the source documents give none
  api-tr-21tr2:
    name: API TR 21TR2
    title: API Technical Report 21TR2, S-N Fatigue Design Guidelines and Test Data for Low Alloy Steel Bolts, second edition (draft)
  api-6a: {name: API 6A, title: "API Specification 6A, Wellhead and Christmas Tree Equipment"}
  api-16a: {name: API 16A, title: "API Specification 16A, Drill-through Equipment"}
  api-17d: {name: API 17D, title: "API Specification 17D, Subsea Wellhead and Tree Equipment"}
  asme-b1-1: {name: ASME B1.1, title: "ASME B1.1, Unified Screw Threads (UN and UNR Thread Form)"}
  asme-bpvc: {name: ASME BPVC, title: "ASME Boiler and Pressure Vessel Code, design fatigue curves for high-strength bolting"}
  astm-a193: {name: ASTM A193, title: "ASTM A193/A193M, alloy-steel bolting for high temperature or high pressure"}
  astm-a320: {name: ASTM A320, title: "ASTM A320/A320M, Alloy-Steel and Stainless Steel Bolting for Low-Temperature Service"}
  astm-e140: {name: ASTM E140, title: "ASTM E140, hardness conversion tables for metals"}
  astm-e739: {name: ASTM E739, title: "ASTM E739, statistical analysis of linear or linearized stress-life fatigue data"}
  sae-j429: {name: SAE J429, title: "SAE J429, mechanical and material requirements for externally threaded fasteners"}
  iso-261: {name: ISO 261, title: "ISO 261, general purpose metric screw threads"}
  iso-898-1: {name: ISO 898-1, title: "ISO 898-1, mechanical properties of carbon and alloy steel bolts, screws and studs"}
  iso-3800:
    name: ISO 3800
    title: ISO 3800:1993, Threaded fasteners, Axial load fatigue testing, Test methods and evaluation of results
  dnv-rp-c203: {name: DNV-RP-C203, title: "DNV-RP-C203, fatigue design of offshore steel structures"}
  en-1993-1-9: {name: EN 1993-1-9, title: "EN 1993-1-9, Eurocode 3, fatigue"}
  subsea-practice:
    name: Subsea practice
    title: Limits on hardness, coating and sour service for oilfield bolting, as others quote them from the API standards
  joint-theory:
    name: Joint theory
    title: The textbook model of a concentric bolted joint, with pressure cones of 30° in the flanges
  hasiuk-1993:
    name: Hasiuk 1993
    title: B. Hasiuk, Susceptibility of Grade 8 Fasteners to Stress Corrosion Cracking, Defense Industrial Supply Center, AD-A277 883, 1993
  bazaras-2021:
    name: Bazaras 2021
    title: Ž. Bazaras, M. Leonavičius, V. Lukoševičius and L. Raslavičius, Assessment of the Durability of Threaded Joints, Applied Sciences 11, 12162, 2021
  ferjani-2011:
    name: Ferjani 2011
    title: M. Ferjani, D. Averbuch and A. Constantinescu, A computational approach for the fatigue design of threaded connections, International Journal of Fatigue 33, 610-623, 2011
  api-rp-7g: {name: API RP 7G, title: "API Recommended Practice 7G, Drill Stem Design and Operating Limits"}
