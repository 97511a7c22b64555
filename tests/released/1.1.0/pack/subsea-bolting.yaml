# A company pack: it tightens one limit and adds one rule. The company standard that it cites is made up.
#   boltcheck rules test examples/company-pack
#   boltcheck check specs/subsea-flange.yaml --rules examples/company-pack
format: 1
kind: rules

documents:
  company-standard: {name: Example standard, title: "An example company's standard for subsea bolting"}

parameters:
  # A parameter with the name of a shipped one overrides it. The report shows both values.
  membrane_ratio:
    value: 0.8
    source: {document: company-standard, provenance: project}
  least_subsea_diameter:
    title: Smallest subsea bolt
    symbol: D_sub
    value: 1 1/4 in
    source: {document: company-standard, provenance: project}

rules:
  - id: company.subsea_diameter
    title: Subsea bolts are large enough for remote tensioning tools
    source: {document: company-standard, provenance: project}
    applies: environment != "air"
    require: bolt.diameter >= least_subsea_diameter
    otherwise: fail
    remedy: Use bolts of 1¼ in or more.
    tests:
      - {given: {environment: seawater_cp, bolt.diameter: 2 in}, expect: pass}
      - {given: {environment: seawater_cp, bolt.diameter: 31.75 mm}, expect: pass}
      - {given: {environment: seawater_cp, bolt.diameter: 1 in}, expect: fail}
      - {given: {environment: air}, expect: not_applicable}
