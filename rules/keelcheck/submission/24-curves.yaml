# The shape of each GZ curve.

sections:
  - id: curve
    title: {en: GZ curves, id: Kurva GZ}
    for_each: conditions
    values:
      start:                                    # a booklet may start at the heel at rest
        label: {en: Where the curve starts, id: Awal kurva}
        unit: deg
        formula: clamp(first_angle(item.gz), 0, 4)
      upright_lever:
        label: {en: GZ upright, id: GZ saat tegak}
        unit: m
        formula: value_at(item.gz, start)
      first_step:                               # under 5°, rounding would swamp the slope
        label: {en: "First step of heel, at least 5°", id: "Langkah sudut pertama, minimum 5°"}
        unit: deg
        formula: max(5, widest_step(item.gz, 0, 5))
      first_rise:
        label: {en: Rise of GZ over the first step, id: Kenaikan GZ pada langkah pertama}
        unit: m
        formula: value_at(item.gz, first_step) - upright_lever * cos(first_step)
      chord_slope:
        label: {en: GM that the first step implies, id: GM menurut langkah pertama}
        unit: m
        formula: first_rise / sin(first_step - start)
      bends_early:
        label: {en: The curve bends early, id: Kurva membelok dini}
        formula: value_at(item.gz, 2 * first_step) - upright_lever < 1.6 * first_rise
      deck_under_early:
        label:
          en: The deck edge goes under within the first step
          id: Tepi geladak terbenam dalam langkah pertama
        first_known:
          - item.deck_edge_angle < first_step
          - atan(2 * (depth - item.draught) / breadth) < first_step
          - "false"
      least_slope:
        label: {en: Lower reading of the first slope, id: Bacaan rendah gradien awal}
        unit: m
        cases:
          - when: first_rise > 0 and bends_early
            label: &slope_hidden
              en: The curve bends early, as a barge's or a multihull's does, and hides its slope
              id: Kurva membelok dini, seperti pada tongkang atau katamaran, sehingga gradien
                awalnya tersamar
            then: chord_slope / 2
          - otherwise: min(chord_slope, slope_at(item.gz, start))
      most_slope:
        label: {en: Higher reading of the first slope, id: Bacaan tinggi gradien awal}
        unit: m
        cases:
          - when: deck_under_early and bends_early
            no_formula:
              en: The deck edge goes under within the first step, which hides the slope
              id: Tepi geladak terbenam dalam langkah pertama, sehingga gradien awal tersamar
          - {when: first_rise > 0 and bends_early, label: *slope_hidden, then: 3 * chord_slope}
          - otherwise: max(chord_slope, slope_at(item.gz, start))
      stiffness:
        label: {en: "GM, or what the first step implies", id: GM atau nilai menurut langkah pertama}
        unit: m
        first_known: ["max(item.gm, abs(chord_slope))", abs(chord_slope)]
      small_list:
        label: {en: GZ upright for a list of 4°, id: GZ saat tegak untuk kemiringan 4°}
        unit: m
        formula: max(0.02, stiffness * tan(4))
    checks:
      - id: gm-slope
        title: {en: GM against the curve's first slope, id: GM terhadap gradien awal kurva}
        actual: item.gm
        at_least: least_slope - max(0.1, 0.2 * abs(least_slope))
        at_most: most_slope + max(0.1, 0.2 * abs(most_slope))
        unit: m
        comment:
          en: The curve starts as if GM were about {chord_slope}. Are GM and the curve of the same
            condition, and both corrected for free surface?
          id: Awal kurva menunjukkan GM sekitar {chord_slope}. Apakah GM dan kurva berasal dari
            kondisi yang sama, dan keduanya dikoreksi terhadap permukaan bebas?
      - id: heel-column
        title: {en: GZ is near zero upright, id: GZ mendekati nol saat tegak}
        actual: abs(upright_lever)
        at_most: small_list + if(abs(upright_lever) <= small_list, 0, abs(item.tcg))
        unit: m
        comment:
          en: GZ is {upright_lever} at 0°. Is the heel column shifted against the levers? If the
            ship does list, give its TCG.
          id: GZ bernilai {upright_lever} pada 0°. Apakah kolom sudut bergeser terhadap kolom
            lengan? Jika kapal memang miring, cantumkan TCG-nya.
      - id: list-in-curve
        title: {en: The curve allows for the TCG, id: Kurva memperhitungkan TCG}
        applies: not has_hull and abs(item.tcg) > 0
        actual: abs(item.tcg)
        at_most: abs(upright_lever) + max(0.05, small_list)
        unit: m
        comment:
          en: A TCG of {item.tcg} lists the ship, but GZ is {upright_lever} at 0°. Give the curve
            with that list in it.
          id: TCG sebesar {item.tcg} membuat kapal miring, tetapi GZ bernilai {upright_lever} pada
            0°. Berikan kurva yang memperhitungkan kemiringan itu.
      - id: heel-steps
        title: {en: Steps of heel up to 30°, id: Langkah sudut sampai 30°}
        actual: widest_step(item.gz, 0, 30)
        less_than: 15
        unit: deg
        comment: &too_coarse
          en: The points are too far apart to judge areas and peaks. Give GZ every 5° or 10°.
          id: Titik kurva terlalu jarang untuk menilai luas dan puncak. Berikan GZ tiap 5° atau
            10°.
      - id: heel-steps-30-40
        title: {en: Steps of heel from 30° to 40°, id: Langkah sudut dari 30° sampai 40°}
        actual: widest_step(item.gz, 30, 40)
        at_most: 15
        unit: deg
        comment: *too_coarse
      - id: heel-steps-40-50
        title: {en: Steps of heel from 40° to 50°, id: Langkah sudut dari 40° sampai 50°}
        applies: item.flooding_angle > 40
        actual: widest_step(item.gz, 40, 50)
        at_most: 20
        unit: deg
        comment: *too_coarse
      - id: gz-size
        title: {en: GZ fits within the hull, id: GZ sebanding dengan ukuran lambung}
        actual: peak(item.gz, start, last_angle(item.gz))
        at_most: max(breadth, depth)
        unit: m
        comment:
          en: No lever can be longer than the hull is wide. Are the levers in metres?
          id: Lengan tidak mungkin melebihi lebar lambung. Apakah lengan dinyatakan dalam meter?
