# A computed figure governs. These keep one that rests on too little from passing a ship.

sections:
  # A computed figure governs. These keep one that rests on too little from passing a ship.
  - id: recomputed
    title: {en: Figures that were worked out again, id: Angka yang dihitung ulang}
    for_each: conditions
    values:
      from_hull:
        label: {en: Worked out from the hull, id: Dihitung dari geometri lambung}
        first_known:
          - has_hull and item.displacement > 0 and abs(item.kg) >= 0 and abs(item.lcg) >= 0
          - "false"
      flooding_is_stated:
        label: {en: The flooding angle is stated, id: Sudut air masuk dinyatakan}
        first_known: [submitted(item.flooding_angle) >= 0, "false"]
    checks:
      - id: hull-used
        title:
          en: The condition can be worked out from the hull
          id: Kondisi dapat dihitung dari geometri lambung
        applies: has_hull
        require: from_hull
        comment:
          en: The submitted GM and curve could not be held against the hull. Give the displacement
            and the solid KG, and in a weight list each weight's LCG.
          id: GM dan kurva yang diajukan tidak dapat dibandingkan dengan geometri lambung. Cantumkan
            displasemen dan KG padat, serta LCG tiap beban pada daftar berat.
      - id: stated-displacement
        title:
          en: Displacement against that of the hull or the weight list
          id: Displasemen terhadap displasemen lambung atau daftar berat
        applies: count_of(item.items) > 0 or (has_hull and submitted(item.draught) > 0)
        actual: submitted(item.displacement)
        at_least: 0.95 * item.displacement
        at_most: 1.05 * item.displacement
        unit: t
        comment:
          en: The weight list, or the hull at the stated draught, gives {item.displacement}, and
            that was judged. Is a weight left out, or the draught wrong?
          id: Daftar berat, atau lambung pada sarat yang dinyatakan, memberi {item.displacement},
            dan itulah yang dinilai. Apakah ada beban yang terlewat, atau saratnya keliru?
      - id: openings-used
        title:
          en: The listed openings have a flooding angle
          id: Bukaan yang tercantum memiliki sudut air masuk
        applies: count_of(openings) > 0
        require: from_hull or flooding_is_stated
        comment:
          en: Openings are listed, yet the curve was judged as if none floods. Give the flooding
            angle, or the hull from which to work it out.
          id: Ada bukaan yang tercantum, tetapi kurva dinilai seolah tidak ada air masuk. Cantumkan
            sudut air masuk, atau geometri lambung untuk menghitungnya.
      - id: flooding-angle
        title:
          en: Flooding angle against that of the listed openings
          id: Sudut air masuk terhadap sudut dari bukaan yang tercantum
        applies: from_hull and count_of(openings) > 0
        actual: submitted(item.flooding_angle)
        at_least: item.flooding_angle - 2
        unit: deg
        comment:
          en: The listed openings stay dry to {item.flooding_angle}, and that was judged. Is a lower
            opening left out?
          id: Bukaan yang tercantum tetap kering sampai {item.flooding_angle}, dan itulah yang
            dinilai. Apakah ada bukaan lebih rendah yang terlewat?
