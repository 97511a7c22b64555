# The loads of a bolted spec.
format: 1
kind: rules
inputs:
  loads:
    title: Loads
    type: list
    item: load
    named_by: name
    schema_name: Load
    description: Everything that acts on the connection. Each load is a static state, a cycle, a histogram or a history.
  load.name:
    title: Name of the load
    type: text
    required: true
    description: A name of its own, by which checks and waivers refer to the load.
  load.category:
    title: Category of the load
    type: choice
    choices: [service, test]
    description: >-
      Write test for a static pressure test. It may exceed the flange's rating and part the faces, and is not combined
      with other loads. The stress limits still apply.
  load.static:
    title: Static state
    type: load_state
    usual: &states
      axial: [[-2500 MPa, 2500 MPa], [-30 MN, 30 MN]]
      bending: [[-2500 MPa, 2500 MPa], [-1 MN·m, 1 MN·m]]
      bending_2: [[-2500 MPa, 2500 MPa], [-1 MN·m, 1 MN·m]]
      tension: [-200 MN, 200 MN]
      moment: [-200 MN·m, 200 MN·m]
      moment_2: [-200 MN·m, 200 MN·m]
      pressure: [-60 MPa, 400 MPa]
      temperature_difference: [-200 K, 200 K]
      bolt_temperature_rise: [-200 K, 200 K]
    description: One state that is held, such as a pressure test.
  load.cycle:
    title: Cycle
    type: load_cycle
    usual: *states
    description: Two states between which the load goes back and forth.
  load.histogram:
    title: Histogram
    type: histogram
    description: A table of ranges, each with its number of cycles.
  load.history:
    title: History
    type: history
    description: A record of the load against time, or several records. Its cycles are found by rainflow counting.
  load.base:
    title: Steady part
    type: load_state
    usual: *states
    description: A steady state that is added to every state of this load.
  load.count:
    title: Count
    type: count
    usual:
      per_year: [0.001, 1e10]
      total: [0.01, 1e12]
    description: How often the cycle, the whole table or the record occurs, such as '12 / yr' or '240 total'.
  load.share_of_time:
    title: Share of time
    type: percentage
    usual: [0 %, 100 %]
    description: >-
      The share of the design life that a history stands for. Give it in the place of a count, if the history has
      a time column.
  load.record_changes:
    title: Changes between records
    type: count
    usual:
      per_year: [0.001, 1e10]
      total: [0.01, 1e12]
    description: For a history of several records, how often service goes from one record to another and back.
  load.at_preload:
    title: Preload of the model
    type: [percentage, stress, force]
    usual: [[1 %, 120 %], [5 MPa, 2000 MPa], [0.1 kN, 30 MN]]
    description: For stresses from an FE model, the preload that the model had. Write it like preload.min.
added_items:
  - {to: loads, name: make-up, suffix: (highest preload), at: preload.max}
constraints:
  - for_each: load
    method: loads.stated.faults
    with: {load: load.stated}
  - for_each: load
    require: given(load.history) or not given(load.record_changes)
    field: record_changes
    message: only a history has records; remove this
  - for_each: load
    require: given(load.static) or not load.is_test
    field: category
    message: only a static load can be a test; remove this, since cycles count towards the life in service
