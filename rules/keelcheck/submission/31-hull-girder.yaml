# The midship section, the bulkheads and the figures for anchoring, against the ship's size.

sections:
  - id: girder
    title: {en: Hull girder, id: Penumpu lambung}
    subject: structure
    symbols:
      t: {field: thickest_plate, unit: m}
    values:
      stoutest_modulus:
        label:
          en: Modulus of a box of the thickest plate
          id: Modulus sebuah kotak dari pelat tertebal
        unit: m3
        formula: (B + D / 3) * D * t
    checks:
      - id: deck-modulus-size
        title: {en: Deck modulus against size, id: Modulus geladak terhadap ukuran kapal}
        actual: submitted(deck_modulus)
        at_most: stoutest_modulus
        unit: m3
      - id: bottom-modulus-size
        title: {en: Bottom modulus against size, id: Modulus alas terhadap ukuran kapal}
        actual: submitted(bottom_modulus)
        at_most: stoutest_modulus
        unit: m3
      - id: inertia-size
        title: {en: Inertia against the two moduli, id: Momen inersia terhadap kedua modulus}
        actual: submitted(midship_inertia)
        at_most: D * max(submitted(deck_modulus), submitted(bottom_modulus))
        unit: m4
      - id: bottom-width
        title: {en: Bottom plates against breadth, id: Pelat alas terhadap lebar kapal}
        actual: sum_of(midship_section, row.count * row.width, row.z <= 0.05)
        at_most: 1300 * B
        unit: mm
      - id: aft-peak-place
        title: {en: The aft peak bulkhead lies aft, id: Sekat ceruk buritan terletak di belakang}
        actual: min_of(bulkheads, row.x, row.kind == "aft_peak")
        at_most: min(0.35 * L, min_of(bulkheads, row.x, row.kind != "other"))
        unit: m
      - id: deckhouse-height
        title: {en: Height of the tiers against breadth, id: Tinggi tingkat terhadap lebar kapal}
        actual: equipment_tier_height
        at_most: 2.5 * B
        unit: m
      - id: side-area
        title:
          en: Side area against length and freeboard
          id: Luas samping terhadap panjang dan lambung timbul
        actual: equipment_side_area
        at_least: 0.7 * L * (D - T)
        at_most: L * (D - T + 2 * B)
        unit: m2

  - id: section-parts
    title: {en: Parts of the midship section, id: Bagian penampang tengah}
    subject: structure
    for_each: midship_section
    symbols:
      b: {field: item.width, unit: m}
      h: {field: item.height, unit: m}
    checks:
      - id: section-thickness
        title: {en: Thickness against the ship's length, id: Tebal terhadap panjang kapal}
        actual: min(item.width, item.height)
        at_least: 2.5
        at_most: thickest_plate
        unit: mm
      - id: section-width
        title: {en: Total width against breadth, id: Jumlah lebar terhadap lebar kapal}
        actual: item.count * b
        at_most: 1.3 * B
        unit: m
      - id: section-bottom
        title: {en: It does not reach below the keel, id: Tidak menjulur di bawah lunas}
        actual: item.z - h / 2
        at_least: -0.04 * D
        unit: m
      - id: section-top
        title: {en: It does not reach far above the deck, id: Tidak menjulur jauh di atas geladak}
        actual: item.z + h / 2
        at_most: D + max(3, 0.5 * D)
        unit: m
      - id: section-count
        title: {en: Number of deep plates against breadth, id: Jumlah pelat tinggi terhadap lebar}
        applies: h > max(0.5, 0.1 * D)
        actual: item.count
        at_most: 3 + B / 2

  - id: bulkheads
    title: {en: Bulkheads, id: Sekat}
    subject: structure
    for_each: bulkheads
    checks:
      - id: bulkhead-x
        title: {en: It lies within the ship's length, id: Terletak dalam panjang kapal}
        actual: submitted(item.x)
        at_least: -0.2 * L
        at_most: 1.05 * L
        unit: m
      - id: bulkhead-from-fp
        title: {en: It lies within the ship's length, id: Terletak dalam panjang kapal}
        actual: submitted(item.from_fp)
        at_most: 1.2 * L
        unit: m
