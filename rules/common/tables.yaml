format: 1
kind: rules
applies_to: [bolted, rotary_shouldered]
rules:
  - id: loads.unused_columns
    family: stress
    title: No column of a load table is left out unnoticed
    source:
      document: boltcheck
      provenance: project
      note: An index, a time, a length, a frequency, a percentage and a histogram's damage are plainly no load.
    applies: loads.tables_read > 0
    require: not loads.have_unused_columns
    otherwise: review
    remedy: >
      These columns hold numbers and were not used: {loads.unused_column_names}. Name each that is a load in the
      table's `columns`. If none is, give `ignore_others: true`.
    tests:
      - {given: {loads.tables_read: 1, loads.have_unused_columns: false}, expect: pass}
      - {given: {loads.tables_read: 1, loads.have_unused_columns: true}, expect: review}
      - {given: {loads.tables_read: 0}, expect: not_applicable}
