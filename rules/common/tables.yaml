format: 1
kind: rules
applies_to: [bolted, rotary_shouldered]
values:
  loads.table_account:
    title: What the reading of the tables left over
    method: spec.table_account
    with: {spec: spec}
  loads.tables_read: {title: Tables read, symbol: n_tables, part: loads.table_account.tables_read}
  loads.have_unused_columns:
    title: A column that could be a load is not used
    negative: Every column that could be a load is used or ignored by the spec
    part: loads.table_account.has_unused_columns
  loads.unused_column_names: {title: Columns that are not used, part: loads.table_account.unused_columns}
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
