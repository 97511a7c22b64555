# A bought nut is rated by its specified strength. The formulas for stripping would fail sound standard nuts.
format: 1
kind: rules
applies_to: [bolted, vdi_2230]
documents:
  astm-a194: {name: ASTM A194, title: "ASTM A194/A194M, carbon steel, alloy steel and stainless steel nuts for bolts"}
  iso-898-2: {name: ISO 898-2, title: "ISO 898-2, mechanical properties of carbon and alloy steel nuts"}
tables:
  nut.astm_grades:
    title: Proof stress of heavy hex nuts
    keys: {grade: text}
    columns: {proof_stress: stress}
    rows:
      - [ASTM A194 2, 130 ksi]
      - [ASTM A194 2H, 175 ksi]
      - [ASTM A194 7, 175 ksi]
      - [ASTM A194 7M, 150 ksi]
    source: {document: astm-a194, provenance: secondary, note: The tables that were seen end at 1 1/2 in.}
  nut.recalled_grades:
    title: Proof stress of further nuts
    keys: {grade: text}
    columns: {proof_stress: stress}
    rows:
      - [ASTM A194 2HM, 150 ksi]
      - [ASTM A194 4, 175 ksi]
      - [ASTM A194 4L, 175 ksi]
      - [ASTM A194 7L, 175 ksi]
      - [ASTM A194 7ML, 150 ksi]
      - [ASTM A194 16, 175 ksi]
      - [ASTM A194 43, 175 ksi]
      - [ASTM A194 8, 80 ksi]
      - [ASTM A194 8A, 80 ksi]
      - [ASTM A194 8C, 80 ksi]
      - [ASTM A194 8M, 80 ksi]
      - [ASTM A194 8MA, 80 ksi]
      - [ASTM A194 8T, 80 ksi]
    source: {document: astm-a194, provenance: unconfirmed}
  nut.iso_classes:
    title: Proof stress of ISO nuts, from each size up
    keys: {grade: text, diameter: {type: length, match: from, unit: mm}}
    columns: {proof_stress: {type: stress, unit: MPa}}
    file: iso-nuts.csv
    source:
      document: iso-898-2
      provenance: secondary
      note: Published proof loads over the stress area, for coarse threads from M5 to M39. Class 12 is of style 2 from M18.
  nut.recalled_classes:
    title: Proof stress of further ISO nuts
    keys: {grade: text}
    columns: {proof_stress: stress}
    rows:
      - [ISO 898-2 04, 380 MPa]
      - [ISO 898-2 05, 500 MPa]
      - [ISO 898-2 9, 900 MPa]
    source: {document: iso-898-2, provenance: unconfirmed, note: "The two thin nuts, and class 9 in its weakest size."}
  nut.iso_pairs:
    title: Classes of nut that pair with each class of bolt
    keys: {bolt: text, nut: text}
    columns: {pairs: flag}
    rows:
      - [ISO 898-1 8.8, ISO 898-2 8, true]
      - [ISO 898-1 8.8, ISO 898-2 9, true]
      - [ISO 898-1 8.8, ISO 898-2 10, true]
      - [ISO 898-1 8.8, ISO 898-2 12, true]
      - [ISO 898-1 10.9, ISO 898-2 10, true]
      - [ISO 898-1 10.9, ISO 898-2 12, true]
      - [ISO 898-1 12.9, ISO 898-2 12, true]
    source: {document: iso-898-2, provenance: secondary}
  nut.bare_classes:
    title: What a bare number means on the nut of an ISO bolt
    keys: {written: text}
    columns: {grade: text}
    rows:
      - ["04", ISO 898-2 04]
      - ["05", ISO 898-2 05]
      - ["5", ISO 898-2 5]
      - ["6", ISO 898-2 6]
      - ["8", ISO 898-2 8]
      - ["9", ISO 898-2 9]
      - ["10", ISO 898-2 10]
      - ["12", ISO 898-2 12]
    source: {document: boltcheck, provenance: project}
values:
  nut.bare_class:
    title: Class that the nut's number stands for
    formula: row(nut.bare_classes, nut.grade).grade
    tests: [{given: {nut.grade: "10"}, expect: ISO 898-2 10}]
  nut.is_on_iso_bolt:
    title: The bolt is of an ISO class
    negative: The bolt is not of an ISO class
    formula: given(bolt.grade) and bolt.grade in ["ISO 898-1 8.8", "ISO 898-1 10.9", "ISO 898-1 12.9"]
  nut.listed_grade:
    title: Nut in the catalogue
    formula: nut.bare_class if given(nut.bare_class) and nut.is_on_iso_bolt else nut.grade
  nut.astm_proof:
    title: Proof stress of the heavy hex nut
    symbol: σ_p,A194
    formula: row(nut.astm_grades, nut.listed_grade).proof_stress
    tests: [{given: {nut.grade: 2H}, expect: 175 ksi}]
  nut.recalled_astm_proof:
    title: Proof stress of the heavy hex nut, as recalled
    symbol: σ_p,A194
    formula: row(nut.recalled_grades, nut.listed_grade).proof_stress
    tests: [{given: {nut.grade: 8M}, expect: 80 ksi}]
  nut.iso_proof:
    title: Proof stress of the ISO nut
    symbol: σ_p,ISO
    formula: row(nut.iso_classes, nut.listed_grade, bolt.diameter).proof_stress
    tests:
      - {given: {nut.grade: class 8, bolt.diameter: 16 mm}, expect: 880 MPa}
      - {given: {nut.grade: class 8, bolt.diameter: 18 mm}, expect: 920 MPa}
  nut.recalled_iso_proof:
    title: Proof stress of the ISO nut, as recalled
    symbol: σ_p,ISO
    formula: row(nut.recalled_classes, nut.listed_grade).proof_stress
    tests: [{given: {nut.grade: ISO 898-2 05}, expect: 500 MPa}]
  nut.is_iso:
    title: The nut is of an ISO class
    negative: The nut is not of an ISO class
    formula: given(nut.iso_proof) or given(nut.recalled_iso_proof)
  nut.proof_stress:
    title: Proof stress of the nut
    symbol: σ_p,nut
    formula: >
      nut.astm_proof if given(nut.astm_proof) else nut.recalled_astm_proof if given(nut.recalled_astm_proof)
      else nut.iso_proof if given(nut.iso_proof) else nut.recalled_iso_proof
    tests:
      - {given: {nut.grade: 7L}, expect: 175 ksi}
      - {given: {nut.grade: "10", bolt.grade: "10.9", bolt.diameter: 12 mm}, expect: 1050 MPa}
      - {name: a bare 8 may be SAE or stainless, given: {nut.grade: "8", bolt.grade: B7, bolt.diameter: 1 in}, expect: unknown}
  nut.proof_load:
    title: Proof load of the nut
    symbol: F_p,nut
    formula: nut.proof_stress * bolt.stress_area
    source: {document: astm-a194, provenance: secondary}
    tests:
      - name: published for a 1-8 heavy hex nut
        given: {nut.grade: 2H, bolt.diameter: 1 in, bolt.pitch: 0.125 in, bolt.is_metric: false}
        expect: 106000 lbf
  nut.listed_pair:
    title: The two classes are listed as a pair
    formula: row(nut.iso_pairs, bolt.grade, nut.listed_grade).pairs
  nut.pairs_with_bolt:
    title: The nut's class pairs with the bolt's
    negative: Nut and bolt are not a pair of ISO classes
    formula: given(nut.listed_pair) and nut.listed_pair
  nut.is_listed:
    title: The spec names a nut of the catalogue
    negative: The spec names no nut of the catalogue
    formula: given(nut.proof_stress) or nut.pairs_with_bolt
rules:
  - id: nut.strength
    family: material
    title: The nut is as strong as the bolt
    source:
      document: boltcheck
      provenance: project
      note: The bolt should break before the nut strips. ISO classes go by their pairing, since class 12 proves below its bolt.
    applies: nut.is_listed
    require: nut.pairs_with_bolt if nut.pairs_with_bolt else bolt.tensile_strength <= nut.proof_stress
    otherwise: review
    doubt:
      when: nut.is_iso and not bolt.is_metric
      because: An ISO class is for metric nuts, and this thread is unified.
    report: nut.proof_load
    remedy: Set nut.grade to a nut that is made for this bolt, or have the weaker one accepted for the highest bolt force.
    replaces_note: nut_strength
    tests:
      - {given: {nut.grade: 2H, bolt.tensile_strength: 175 ksi}, expect: pass}
      - {given: {nut.grade: 2H, bolt.tensile_strength: 176 ksi}, expect: review}
      - {given: {nut.grade: 8M, bolt.tensile_strength: 125 ksi}, expect: review}
      - given: &iso {nut.grade: class 12, bolt.grade: "12.9", bolt.tensile_strength: 1220 MPa, bolt.diameter: 12 mm, bolt.is_metric: true}
        expect: pass
      - {given: {<<: *iso, nut.grade: "12"}, expect: pass}
      - {given: {<<: *iso, nut.grade: "10"}, expect: review}
      - {given: {<<: *iso, nut.grade: class 05}, expect: review}
      - {given: {<<: *iso, bolt.grade: B7, bolt.tensile_strength: 125 ksi}, expect: pass}
      - {given: {<<: *iso, bolt.grade: B7, bolt.tensile_strength: 125 ksi, bolt.is_metric: false}, expect: review}
      - {given: {nut.grade: Inconel 718}, expect: not_applicable}
      - {given: {}, expect: not_applicable}
notes:
  - when: nut.is_listed
    text: The nut is taken to be fully engaged and not tapped oversize. An ASTM nut is taken to be heavy hex.
