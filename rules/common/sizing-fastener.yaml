# How `boltcheck size` ranks threads and grades. No check depends on this file.
format: 1
kind: rules
applies_to: [bolted, vdi_2230]
values:
  sizing.grade_suits_thread:
    title: The grade is made with this system of thread
    formula: >
      bolt.is_metric if bolt.grade in ["ISO 898-1 8.8", "ISO 898-1 10.9", "ISO 898-1 12.9"]
      else not bolt.is_metric if bolt.grade in ["SAE J429 Grade 5", "SAE J429 Grade 8"]
      else true
sizing:
  variables:
    bolt.thread: {also: thread, weight: bolt.stress_area}
    bolt.grade: {also: grade, weight: bolt.smys, suits: sizing.grade_suits_thread}
