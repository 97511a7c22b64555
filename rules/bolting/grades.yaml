format: 1
kind: rules
applies_to: [bolted, vdi_2230]
catalogues:
  grades:
    ASTM A320 L7:
      family: low_alloy_steel
      source: {document: astm-a320, provenance: secondary}
      hardness_source: {document: astm-a320, provenance: unconfirmed}
      sizes:
        - {up_to: 2.5 in, yield_strength: 105 ksi, tensile_strength: 125 ksi, max_hardness: 35 HRC}
    ASTM A320 L43:
      family: low_alloy_steel
      source: {document: astm-a320, provenance: secondary}
      sizes:
        - {up_to: 4 in, yield_strength: 105 ksi, tensile_strength: 125 ksi, max_hardness: 35 HRC}
    ASTM A320 L7M:
      family: low_alloy_steel
      source: {document: astm-a320, provenance: secondary}
      sizes:
        - {up_to: 2.5 in, yield_strength: 80 ksi, tensile_strength: 100 ksi, max_hardness: 235 HBW}
    ASTM A193 B7:
      family: low_alloy_steel
      source: {document: astm-a193, provenance: secondary}
      sizes:
        - {up_to: 2.5 in, yield_strength: 105 ksi, tensile_strength: 125 ksi, max_hardness: 35 HRC}
        - {up_to: 4 in, yield_strength: 95 ksi, tensile_strength: 115 ksi, max_hardness: 35 HRC}
        - {up_to: 7 in, yield_strength: 75 ksi, tensile_strength: 100 ksi, max_hardness: 35 HRC}
    ASTM A193 B7M:
      family: low_alloy_steel
      source: {document: astm-a193, provenance: secondary}
      sizes:
        - {up_to: 4 in, yield_strength: 80 ksi, tensile_strength: 100 ksi, max_hardness: 235 HBW}
        - {up_to: 7 in, yield_strength: 75 ksi, tensile_strength: 100 ksi, max_hardness: 235 HBW}
    ASTM A193 B16:
      family: low_alloy_steel
      source: {document: astm-a193, provenance: secondary}
      sizes:
        - {up_to: 2.5 in, yield_strength: 105 ksi, tensile_strength: 125 ksi, max_hardness: 35 HRC}
        - {up_to: 4 in, yield_strength: 95 ksi, tensile_strength: 110 ksi, max_hardness: 35 HRC}
        - {up_to: 8 in, yield_strength: 85 ksi, tensile_strength: 100 ksi, max_hardness: 35 HRC}
    SAE J429 Grade 5:
      family: low_alloy_steel
      source: {document: sae-j429, provenance: secondary}
      sizes:
        - {up_to: 1 in, yield_strength: 92 ksi, tensile_strength: 120 ksi, max_hardness: 34 HRC}
        - {up_to: 1.5 in, yield_strength: 81 ksi, tensile_strength: 105 ksi, max_hardness: 30 HRC}
    SAE J429 Grade 8:
      family: low_alloy_steel
      source: {document: sae-j429, provenance: secondary}
      max_yield: 160 ksi
      max_yield_source: {document: hasiuk-1993, clause: Evaluation of Grade 8 Bolts, provenance: primary}
      sizes:
        - {up_to: 1.5 in, yield_strength: 130 ksi, tensile_strength: 150 ksi, max_hardness: 39 HRC}
    ISO 898-1 8.8:
      family: low_alloy_steel
      source: {document: iso-898-1, provenance: secondary}
      sizes:
        - {up_to: 16 mm, yield_strength: 640 MPa, tensile_strength: 800 MPa, max_hardness: 32 HRC}
        - {up_to: 39 mm, yield_strength: 660 MPa, tensile_strength: 830 MPa, max_hardness: 34 HRC}
    ISO 898-1 10.9:
      family: low_alloy_steel
      source: {document: iso-898-1, provenance: secondary}
      sizes:
        - {up_to: 39 mm, yield_strength: 940 MPa, tensile_strength: 1040 MPa, max_hardness: 39 HRC}
    ISO 898-1 12.9:
      family: low_alloy_steel
      source: {document: iso-898-1, provenance: secondary}
      sizes:
        - {up_to: 39 mm, yield_strength: 1100 MPa, tensile_strength: 1220 MPa, max_hardness: 44 HRC}
