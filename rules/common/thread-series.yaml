format: 1
kind: rules
applies_to: [bolted, fatigue_test, vdi_2230]
families:
  applicability: Applicability
parameters:
  coarse_series:
    title: Threads per inch of the UNC series, up to each diameter
    value: {
      0.073 in: 64, 0.086 in: 56, 0.099 in: 48, 0.125 in: 40, 0.164 in: 32, 0.216 in: 24, 0.25 in: 20,
      0.3125 in: 18, 0.375 in: 16, 0.4375 in: 14, 0.5 in: 13, 0.5625 in: 12, 0.625 in: 11, 0.75 in: 10,
      0.875 in: 9, 1 in: 8, 1.25 in: 7, 1.5 in: 6, 1.75 in: 5, 2.25 in: 4.5, 4 in: 4}
    source: {document: asme-b1-1, provenance: unconfirmed}
  fine_series:
    title: Threads per inch of the UNF series, up to each diameter
    value: {
      0.06 in: 80, 0.073 in: 72, 0.086 in: 64, 0.099 in: 56, 0.112 in: 48, 0.125 in: 44, 0.138 in: 40,
      0.164 in: 36, 0.19 in: 32, 0.25 in: 28, 0.375 in: 24, 0.5 in: 20, 0.625 in: 18, 0.75 in: 16,
      0.875 in: 14, 1.5 in: 12}
    source: {document: asme-b1-1, provenance: unconfirmed}
  extra_fine_series:
    title: Threads per inch of the UNEF series, up to each diameter
    value: {
      0.375 in: 32, 0.5 in: 28, 0.6875 in: 24, 1 in: 20, 1.6875 in: 18}
    source: {document: asme-b1-1, provenance: unconfirmed}
  largest_series_sizes:
    title: Largest diameter of each thread series
    value: {UNC: 4 in, UNF: 1.5 in, UNEF: 1.6875 in}
    source: {document: asme-b1-1, provenance: unconfirmed}
values:
  bolt.series_threads_per_inch:
    title: Threads per inch of the named series
    symbol: TPI_series
    formula: >
      step(coarse_series, bolt.diameter) if bolt.thread_series == "UNC"
      else step(fine_series, bolt.diameter) if bolt.thread_series == "UNF"
      else step(extra_fine_series, bolt.diameter)
    tests:
      - name: 3/4-10 UNC
        given: {bolt.thread_series: UNC, bolt.diameter: 0.75 in}
        expect: 10
      - name: 3/4-16 UNF
        given: {bolt.thread_series: UNF, bolt.diameter: 0.75 in}
        expect: 16
      - name: 3/4-20 UNEF
        given: {bolt.thread_series: UNEF, bolt.diameter: 0.75 in}
        expect: 20
  bolt.names_a_series:
    title: The thread is named as UNC, UNF or UNEF
    negative: The thread is not named as UNC, UNF or UNEF
    formula: given(bolt.thread_series)
rules:
  - id: thread.series
    family: applicability
    title: The pitch is that of the named thread series
    source: {document: asme-b1-1, provenance: unconfirmed}
    applies: bolt.names_a_series
    require: >
      bolt.diameter <= lookup(largest_series_sizes, bolt.thread_series)
      and bolt.pitch == inch / bolt.series_threads_per_inch
    otherwise: review
    remedy: >
      The designation contradicts itself, since {bolt.thread_series} has another pitch at this size. Fix the pitch or
      the series; for a pitch that is in no series, write UN or UNR.
    tests:
      - {given: {bolt.thread_series: UNC, bolt.diameter: 0.5 in, bolt.pitch: 1/13 in}, expect: pass}
      - {given: {bolt.thread_series: UNF, bolt.diameter: 0.5 in, bolt.pitch: 1/20 in}, expect: pass}
      - {given: {bolt.thread_series: UNEF, bolt.diameter: 0.5 in, bolt.pitch: 1/28 in}, expect: pass}
      - {given: {bolt.thread_series: UNF, bolt.diameter: 0.5 in, bolt.pitch: 1/13 in}, expect: review}
      - {given: {bolt.thread_series: UNF, bolt.diameter: 2 in, bolt.pitch: 1/12 in}, expect: review}
      - {given: {}, expect: not_applicable}
