format: 1
kind: fatigue_test
id: 21TR2-TABLE-18
title: 3 in studs in seawater with cathodic protection, Phase I
purpose: design

fastener:
  type: Stud
  property_class: ASTM A320 L43
  thread: 3-8 UNR-2A
  length: 28 in
  manufacture: Heat-treated bar, cut threads
nut: {type: "Heavy hex, ASTM A194 7L"}
machine: {type: Load frame, capacity: 4000 kN, frequency: 0.3 Hz}
conditions: {temperature: 4 °C}
area: root
failure_location: Root of the first engaged thread

results:
  rows:
    - [specimen, range (ksi), mean (ksi), cycles, outcome]
    - [3-W-H-U-1, 35, 88, 23676, failure]
    - [3-W-M-U-4, 17, 79, 116184, failure]
    - [3-W-M-U-5, 17, 79, 112301, failure]
    - [3-W-H-O-1, 35, 88, 25649, failure]
    - [3-W-H-O-2, 35, 88, 24395, failure]
    - [3-W-H-O-3, 35, 88, 25516, failure]
    - [3-W-M-O-4, 17, 79, 115689, failure]
    - [3-W-M-O-5, 17, 79, 128350, failure]
