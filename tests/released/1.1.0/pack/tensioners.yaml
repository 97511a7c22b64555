# An input and a table of the company's own. The tools are made up. To try them, add this line to a spec:
#   company: {tensioner: T-2}
format: 1
kind: rules

inputs:
  company.tensioner:
    title: Tensioning tool
    type: choice
    choices_from: company.tensioners.tool
    description: The hydraulic tool that will tension the studs. Leave it out if they are tightened by torque.

tables:
  company.tensioners:
    title: Tensioning tools
    keys: {tool: text}
    columns: {largest_bolt: length, capacity: force}
    file: tensioners.csv
    source: {document: company-standard, provenance: project}

parameters:
  company.load_transfer_factor:
    title: Tool load over the preload that remains
    symbol: k_t
    value: 1.25
    source: {document: company-standard, provenance: project}

values:
  company.tool_load:
    title: Load that the tool must pull
    symbol: F_t
    formula: company.load_transfer_factor * preload.max * bolt.root_area
    tests:
      - {name: 1.25 × 500 × 1600, given: {preload.max: 500 MPa, bolt.root_area: 1600 mm2}, expect: 1000 kN}

rules:
  - id: company.tensioner
    title: The tensioning tool fits the stud and can pull it
    source: {document: company-standard, provenance: project}
    applies: given(company.tensioner)
    require: >
      bolt.diameter <= row(company.tensioners, company.tensioner).largest_bolt
      and company.tool_load <= row(company.tensioners, company.tensioner).capacity
    remedy: Use a larger tool, or lower the preload.
    tests:
      - {given: {company.tensioner: T-2, bolt.diameter: 2 in, company.tool_load: 1400 kN}, expect: pass}
      - {given: {company.tensioner: T-2, bolt.diameter: 2 in, company.tool_load: 1401 kN}, expect: fail}
      - {given: {company.tensioner: T-1, bolt.diameter: 2 in, company.tool_load: 500 kN}, expect: fail}
      - {given: {}, expect: not_applicable}
