# What `boltcheck size` needs to know of named flanges. No check depends on this file.
format: 1
kind: rules
values:
  sizing.flange_bore:
    title: Bore of the named flange
    formula: row(flange.catalogue, flange.name).bore
    tests:
      - {given: {flange.name: API 6BX 13-5/8 10K}, expect: 13.66 in}
  sizing.flange_volume:
    title: Volume of the flange
    formula: >
      pi / 4 * (row(flange.catalogue, flange.name).outer_diameter ** 2 - sizing.flange_bore ** 2)
      * row(flange.catalogue, flange.name).total_thickness
    tests:
      # π/4 × (30.25² − 13.66²) × 6.62
      - {given: {flange.name: API 6BX 13-5/8 10K}, expect: 3787.5 in^3}
  sizing.stud_inches:
    title: Diameter of the flange's studs in inches
    formula: flange.stud_diameter / inch
    tests:
      - {given: {flange.stud_diameter: 47.625 mm}, expect: 1.875}
sizing:
  variables:
    joint.flange:
      candidates_from: flange.names.name
      # The flanges of one nominal size. Their bores differ a little between ratings.
      within: {sizing.flange_bore: 5 %}
      weight: sizing.flange_volume
      brings: {bolt.thread: "{sizing.stud_inches}-{flange.threads_per_inch} UN"}
      keeps: {preload: sizing.preload_share}
  notes:
    - on: joint.flange
      text: >
        Each flange is checked at its own rating and hydrotest, and under the loads that the spec lists. So list the
        working pressure among the loads, or a flange that is rated too low for it will pass.
