# Well-known names, for a grade that is not in the catalogue. They tell its family, never its strengths.
# A name counts where it is a whole word of bolt.grade. `also` lists other families that a spec may state for it.
format: 1
kind: rules
applies_to: [bolted, vdi_2230]
catalogues:
  alloys:
    Low-alloy steels:
      family: low_alloy_steel
      names: [
        4140, 4140H, 4142, 4145, 4145H, 4340, 42CrMo4, 42CrMoS4, 34CrNiMo6, 30CrNiMo8,
        38KhN3MA, 38ХН3МА, 25Kh1MF, 25Х1МФ, A540, SA540]
      source: &common {document: boltcheck, provenance: project, note: The family that these names commonly stand for.}
    Duplex steels:
      family: duplex_steel
      also: [stainless_steel]
      names: [duplex, superduplex, 2205, 2507, S31803, S32205, S32750, S32760]
      source: *common
    Nickel alloys:
      family: nickel_alloy
      names: [718, 625, 725, 925, K-500, N07718, N06625, N07725, N09925, N05500, Inconel, Incoloy, Monel, Hastelloy]
      source: *common
    Alloy 660:
      family: stainless_steel
      also: [nickel_alloy, other]
      names: [660, 660A, 660B, 660C, 660D, A-286, S66286]
      source: *common
    Stainless steels:
      family: stainless_steel
      names: [17-4PH, S17400, B8, B8A, B8C, B8M, B8M2, B8MA, B8T, A2, A4, A4L, 304, 304L, 316, 316L, 316Ti]
      source: *common
    Stainless steels of any kind:
      family: stainless_steel
      also: [duplex_steel]
      names: [stainless]
      source: *common
    Other metals:
      family: other
      names: [titanium, Ti-6Al-4V, aluminium, aluminum, bronze, brass, MP35N]
      source: *common
