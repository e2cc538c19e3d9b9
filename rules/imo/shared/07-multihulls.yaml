# Annex 7 of the High-Speed Craft Code: multihulls. The address is that of the 1994 annex.
# A set that takes this chapter adds the wind pressure P_i and the combined lever HTL.
reference: https://imorules.com/GUID-516856A2-EA11-400B-9147-7DD7E40AD946.html

sections:
  - id: ship
    values:
      lightest_displacement:
        label: {en: Displacement of the lightest condition, id: Displasemen kondisi teringan}
        unit: t
        formula: min_of(conditions, row.displacement)
      lightest_windage:
        label: {en: A·Z of the lightest condition, id: A·Z kondisi teringan}
        unit: m3
        formula: first_of(conditions, row.windage_area * row.windage_lever,
                          row.displacement == lightest_displacement)

  - id: multihull
    title: {en: Multihull craft, id: Kapal berlambung banyak}
    applies: hull_form != "monohull"
    for_each: conditions
    symbols:
      theta: {field: theta_A1, unit: deg}
    values:
      theta_A1:
        label:
          en: Least of flooding, the angle of the largest GZ and 30°
          id: Terkecil dari air masuk, sudut GZ terbesar, dan 30°
        clause: {en: "Annex 7, 1.1", id: "Lampiran 7, 1.1"}
        unit: deg
        formula: if(still_rising, min(theta_f, 30), min(theta_max, 30))
      A1:
        label: {en: Area A1, id: Luas A1}
        unit: m.rad
        formula: if(theta == 30, area_0_30, area(GZ, 0, theta))
        tolerance: [1 %, 0.001 m.rad]
      least_A1:
        label: {en: Least area A1, id: Luas A1 minimum}
        unit: m.rad
        cases:
          - {when: theta > 0, then: 0.055 * 30 / theta}
          - no_formula:
              en: The craft has no range of stability
              id: Kapal tidak memiliki rentang stabilitas
      multihull_angle:
        label: {en: Angle of the largest GZ that counts, id: Sudut GZ terbesar yang dihitung}
        unit: deg
        cases:
          - when: theta_max < 10 and still_rising
            no_formula:
              en: The GZ curve ends while still rising, so its largest lever is not known
              id: Kurva GZ berakhir saat masih naik, sehingga lengan terbesarnya tidak diketahui
          - otherwise: theta_max
      AZ:
        label:
          en: A·Z above the lightest service waterline
          id: A·Z di atas garis air dinas teringan
        clause: {en: "Annex 7, 1.3", id: "Lampiran 7, 1.3"}
        unit: m3
        first_known: ["max(A * Z, lightest_windage)", A * Z]
      HL1:
        label: {en: Steady wind lever, id: Lengan angin tetap}
        clause: {en: "Annex 7, 1.3", id: "Lampiran 7, 1.3"}
        evidence: secondary
        unit: m
        formula: P_i * AZ / (9800 * Delta)
      HL2:
        label: {en: Gust lever, id: Lengan hembusan angin}
        clause: {en: "Annex 7, 1.3", id: "Lampiran 7, 1.3"}
        evidence: secondary
        unit: m
        formula: 1.5 * HL1
      theta_h:
        label: {en: Heel under that lever, id: Sudut kemiringan akibat lengan tersebut}
        unit: deg
        formula: heel_under(GZ - HTL)
      theta_r:
        label: {en: End of the roll, id: Akhir olengan}
        clause: {en: "Annex 7, 1.5", id: "Lampiran 7, 1.5"}
        unit: deg
        formula: min(theta_h + 15, theta_f)
      A2:
        label: {en: Residual area A2, id: Luas sisa A2}
        unit: m.rad
        cases:
          - when: theta_h >= min(theta_end, 90)
            label:
              en: The craft floods or capsizes before GZ reaches the lever
              id: Kapal kemasukan air atau terbalik sebelum GZ mencapai lengan tersebut
            then: 0
          - otherwise: area(GZ - HTL, theta_h, theta_r)
        tolerance: [1 %, 0.001 m.rad]
      gust_heel:
        label: {en: Heel in a gust, id: Sudut kemiringan akibat hembusan angin}
        unit: deg
        formula: heel_under(GZ - HL2)
    checks:
      - id: multihull-area
        clause: {en: "Annex 7, 1.1", id: "Lampiran 7, 1.1"}
        title: {en: Area under the GZ curve, id: Luas di bawah kurva GZ}
        evidence: secondary
        actual: A1
        at_least: least_A1
        unit: m.rad
      - id: multihull-angle
        clause: {en: "Annex 7, 1.2", id: "Lampiran 7, 1.2"}
        title: {en: Angle of the largest GZ, id: Sudut GZ terbesar}
        evidence: secondary
        actual: multihull_angle
        at_least: 10
        unit: deg
      - id: multihull-residual-area
        clause: {en: "Annex 7, 1.5", id: "Lampiran 7, 1.5"}
        title: {en: Residual area when rolling in waves, id: Luas sisa saat oleng di gelombang}
        evidence: secondary
        actual: A2
        at_least: 0.028
        unit: m.rad
      - id: multihull-wind-heel
        clause: {en: "Annex 7, 3.2.1", id: "Lampiran 7, 3.2.1"}
        title: {en: Heel in a gust, id: Sudut kemiringan akibat hembusan angin}
        evidence: unconfirmed
        actual: gust_heel
        at_most: 10
        unit: deg
    plot:
      curve: GZ
      marks:
        - {label: {en: Area A1, id: Luas A1}, from: 0, to: theta}
        - {label: {en: Area A2, id: Luas A2}, from: theta_h, to: theta_r, against: HTL}
        - {label: {en: "Gust, HL2", id: "Hembusan, HL2"}, line: HL2}
        - {label: {en: "With crowding or turning, HTL", id: "Gabungan, HTL"}, line: HTL}
        - {label: {en: Flooding, id: Air masuk}, angle: theta_f, when: theta_f < 180}
