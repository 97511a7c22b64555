format: 1
kind: rules
catalogues:
  curves:
    dnv-rp-c203-f1: &dnv
      title: DNV-RP-C203 curve F1
      source: {document: dnv-rp-c203, provenance: secondary}
      measure: range
      area: tensile_stress
      unit: MPa
      size_effect: {above: 25 mm, exponent: 0.25}
      lines_in:
        air: [{m: 3, log_a: 11.699, until: 1e7}, &f1 {m: 5, log_a: 14.832}]
        seawater_cp: [{m: 3, log_a: 11.299, until: 1e6}, *f1]
        seawater: [{m: 3, log_a: 11.222}]
      covers: &rolled
        any_size: true
        environments: [air, seawater_cp, seawater]
        thread_processes: [rolled_before_heat_treatment, rolled_after_heat_treatment]
        low_alloy_steel_only: true
        rolled_last_only: true
        max_yield_in_water: 690 MPa
    dnv-rp-c203-g:
      <<: *dnv
      title: DNV-RP-C203 curve G
      source:
        document: dnv-rp-c203
        provenance: secondary
        note: It lies below F1, so it is taken to cover every rolled thread, galvanized or not. Its use for cut threads is not established.
      lines_in:
        air: [{m: 3, log_a: 11.398, until: 1e7}, &g {m: 5, log_a: 14.330}]
        seawater_cp: [{m: 3, log_a: 10.998, until: 1e6}, *g]
        seawater: [{m: 3, log_a: 10.921}]
      covers: {<<: *rolled, rolled_last_only: false}
    dnv-rp-c203-w3:
      <<: *dnv
      title: DNV-RP-C203 curve W3
      source:
        document: dnv-rp-c203
        provenance: unconfirmed
        note: The constants are secondary; that it is the curve for cut threads is unconfirmed. It lies below F1.
      lines_in:
        air: [{m: 3, log_a: 10.970, until: 1e7}, &w3 {m: 5, log_a: 13.617}]
        seawater_cp: [{m: 3, log_a: 10.570, until: 1e6}, *w3]
        seawater: [{m: 3, log_a: 10.493}]
      covers:
        <<: *rolled
        rolled_last_only: false
        thread_processes: &any [cut, rolled_before_heat_treatment, rolled_after_heat_treatment]
    en-1993-1-9:
      title: EN 1993-1-9 detail category 50
      source: {document: en-1993-1-9, provenance: secondary}
      measure: range
      area: tensile_stress
      unit: MPa
      size_effect: {above: 30 mm, exponent: 0.25}
      partial_factor: 1.35
      lines: [{m: 3, level: 50 MPa, at: 2e6, until: 5e6}, {m: 5, until: 1e8}]
      covers: {any_size: true, environments: [air], thread_processes: *any, low_alloy_steel_only: true}
