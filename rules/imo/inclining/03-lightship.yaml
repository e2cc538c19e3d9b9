# From the ship as she floated to the lightship, and that against the loading conditions.
inputs:
  inclining_weights:
    type: list
    reference: true
    label: {en: Weights to take off or add, id: Beban yang dikurangi atau ditambahkan}
    help:
      en: All by which the ship in the test differed from the lightship. Write none if nothing did
      id: Semua perbedaan kapal saat uji terhadap kapal kosong. Tulis tidak ada jika tidak ada
    fields:
      kind:
        type: choice
        label: {en: Kind, id: Jenis}
        choices:
          test_gear: {en: "Test weights, gear and people", id: "Beban uji, peralatan, dan orang"}
          liquid: {en: Liquid in a tank, id: Cairan dalam tangki}
          surplus: {en: To be taken off, id: Akan diturunkan}
          missing: {en: Still to come aboard, id: Belum dinaikkan}
          moved_from: {en: "To be moved: where it was", id: "Akan dipindah: tempat asal"}
          moved_to: {en: "To be moved: where it belongs", id: "Akan dipindah: tempat tujuan"}
      mass: {type: number, unit: t, at_least: 0, label: {en: Mass, id: Massa}}
      lcg: {type: number, unit: m, axis: x, label: LCG}
      vcg: {type: number, unit: m, label: VCG}
      free_surface_moment:
        type: number
        unit: t.m
        at_least: 0
        label: {en: Free-surface moment, id: Momen permukaan bebas}
        spellings: [FSM]
        default: 0
        assumption: {en: The tank was pressed full, id: Tangki terisi penuh}

sections:
  - id: corrections
    title: {en: Weights to take off or add, id: Beban yang dikurangi atau ditambahkan}
    applies: count_of(inclining_weights) > 0
    for_each: inclining_weights
    values:
      added:
        label: {en: Mass added, id: Massa yang ditambahkan}
        formula: if(item.kind in ["missing", "moved_to"], item.mass, -item.mass)
        unit: t

  - id: lightship
    title: {en: The lightship, id: Kapal kosong}
    values:
      lightship_weight:
        label: {en: Lightship weight, id: Berat kapal kosong}
        formula: test_displacement + sum_of(inclining_weights, row.added)
        unit: t
        headline: true
      test_kg:
        label: {en: "KG as she floated, solid", id: KG padat saat terapung}
        unit: m
        tolerance: 2 cm
        cases:
          - when: survey_only
            then: (lightship_weight * reference_lightship_kg
                    - sum_of(inclining_weights, row.added * row.vcg)) / test_displacement
          - otherwise: test_km - test_gm
              - sum_of(inclining_weights, row.free_surface_moment, row.kind == "liquid")
                / test_displacement
      test_lcg:
        label: {en: LCG as she floated, id: LCG saat terapung}
        unit: m
        tolerance: 5 cm
        cases:
          - {when: test_trim == 0, then: test_lcb}
          - otherwise: test_lcb + (test_kg - test_kb) * test_trim / lpp
      lightship_kg:
        label: {en: KG of the lightship, id: KG kapal kosong}
        formula: (test_displacement * test_kg + sum_of(inclining_weights, row.added * row.vcg))
                   / lightship_weight
        unit: m
        tolerance: 2 cm
        headline: true
      lightship_lcg:
        label: {en: LCG of the lightship, id: LCG kapal kosong}
        formula: (test_displacement * test_lcg + sum_of(inclining_weights, row.added * row.lcg))
                   / lightship_weight
        unit: m
        tolerance: [5 cm, 0.2 %]
        headline: true
      has_conditions:
        label: {en: Loading conditions are submitted, id: Kondisi pemuatan diajukan}
        first_known: [count_of(conditions) > 0, "false"]
    checks:
      - id: lightship
        title:
          en: The lightship's weight and centre are established
          id: Berat dan titik berat kapal kosong telah ditetapkan
        clause: II-1/5.1
        evidence: text
        require: lightship_weight > 0 and lightship_kg > 0 and 0 < lightship_lcg < lpp
        comment:
          en: The readings give {lightship_weight}, at KG {lightship_kg} and LCG {lightship_lcg},
            which cannot be. Are the deflections in millimetres, and LCG from the aft perpendicular?
          id: Pembacaan memberi {lightship_weight}, pada KG {lightship_kg} dan LCG {lightship_lcg},
            yang tidak mungkin. Apakah simpangan dalam milimeter, dan LCG diukur dari AP?
      - id: missing-weights
        title: {en: Weights still to come aboard, id: Beban yang belum dinaikkan}
        clause: Rec. 31
        evidence: text
        level: query
        actual: sum_of(inclining_weights, row.mass, row.kind == "missing")
        at_most: 0.02 * lightship_weight
        unit: t
        comment: &small_ship
          en: A small ship may be allowed more.
          id: Kapal kecil dapat diizinkan lebih.
      - id: surplus-weights
        title: {en: "Surplus weights, but for liquids", id: "Beban berlebih, selain cairan"}
        clause: Rec. 31
        evidence: text
        level: query
        actual: sum_of(inclining_weights, row.mass, row.kind == "surplus")
        at_most: 0.04 * lightship_weight
        unit: t
        comment: *small_ship
      - id: moved-weights
        title: {en: What is moved arrives whole, id: Beban yang dipindah tiba utuh}
        clause: keelcheck
        evidence: text
        level: query
        require: sum_of(inclining_weights, row.mass, row.kind == "moved_from")
                   == sum_of(inclining_weights, row.mass, row.kind == "moved_to")
        comment:
          en: A weight that is to be moved needs two rows of the same mass.
          id: Beban yang akan dipindah memerlukan dua baris dengan massa yang sama.

  - id: conditions
    title: {en: The lightship of each condition, id: Kapal kosong pada tiap kondisi}
    applies: has_conditions
    for_each: conditions
    level: query
    values:
      used_weight:
        label: {en: Lightship weight used, id: Berat kapal kosong yang dipakai}
        formula: sum_of(listed(item.items, row.lightship), row.mass)
        unit: t
      used_kg:
        label: {en: Its KG, id: KG-nya}
        formula: sum_of(item.items, row.mass * row.vcg, row.lightship) / used_weight
        unit: m
      used_lcg:
        label: {en: Its LCG, id: LCG-nya}
        formula: sum_of(item.items, row.mass * row.lcg, row.lightship) / used_weight
        unit: m
    checks:
      - id: lightship-shown
        title:
          en: The weight list shows the lightship
          id: Daftar berat menunjukkan kapal kosong
        clause: keelcheck
        evidence: text
        level: open_point
        require: used_weight > 0 and used_kg > 0
      - id: same-weight
        title: {en: Lightship weight as measured, id: Berat kapal kosong sesuai pengukuran}
        clause: keelcheck
        evidence: text
        actual: used_weight
        at_least: 0.99 * lightship_weight
        at_most: 1.01 * lightship_weight
        unit: t
        comment: &another
          en: This condition uses a lightship other than the one measured, which is
            {lightship_weight} at KG {lightship_kg} and LCG {lightship_lcg}.
          id: Kondisi ini memakai kapal kosong yang berbeda dari hasil pengukuran, yaitu
            {lightship_weight} pada KG {lightship_kg} dan LCG {lightship_lcg}.
      - id: same-kg
        title: {en: Lightship KG as measured, id: KG kapal kosong sesuai pengukuran}
        clause: keelcheck
        evidence: text
        actual: used_kg
        at_least: lightship_kg - 0.02
        at_most: lightship_kg + 0.02
        unit: m
        comment: *another
      - id: same-lcg
        title: {en: Lightship LCG as measured, id: LCG kapal kosong sesuai pengukuran}
        clause: keelcheck
        evidence: text
        actual: used_lcg
        at_least: lightship_lcg - 0.005 * lpp
        at_most: lightship_lcg + 0.005 * lpp
        unit: m
        comment: *another
