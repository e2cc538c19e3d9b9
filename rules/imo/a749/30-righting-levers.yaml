# The measures of a condition's GZ curve, on which all the criteria draw.

sections:
  - id: condition
    title: {en: Loading and righting levers, id: Pemuatan dan lengan penegak}
    for_each: conditions
    values:
      displacement:
        label: {en: Displacement, id: Displasemen}
        unit: t
        formula: item.displacement
      kg: {label: {en: "KG, solid", id: KG padat}, unit: m, formula: item.kg}
      free_surface_correction:
        label: {en: Free-surface correction, id: Koreksi permukaan bebas}
        unit: m
        cases:                                  # shown only where there is a moment behind it
          - {when: item.free_surface_moment >= 0, then: item.free_surface_correction}
      gm: {label: {en: "GM, corrected", id: GM terkoreksi}, unit: m, formula: item.gm}
      from_upright:
        label: {en: The curve from upright, id: Kurva sejak posisi tegak}
        unit: m
        cases:
          - when: 0 < first_angle(item.gz) <= 4
              and abs(value_at(item.gz, first_angle(item.gz))) <= 0.005
            label:
              en: It starts at a small list, so its first slope is carried back to 0°
              id: Kurva berawal pada kemiringan kecil, sehingga gradiennya diteruskan sampai 0°
            then: curve(phi, value_at(item.gz, max(phi, first_angle(item.gz)))
                    - slope_at(item.gz, first_angle(item.gz))
                      * radians(max(first_angle(item.gz) - phi, 0)), 0, last_angle(item.gz))
          - otherwise: item.gz
      GZ:
        label: {en: Righting lever GZ, id: Lengan penegak GZ}
        unit: m
        cases:
          - when: value_at(from_upright, 0) <= 0.002      # upright, but for rounding
            then: both_sides(from_upright)
          # A list of up to 4°, or one that TCG explains. More may be a shifted heel column.
          - when: value_at(both_sides(item.gz), -4) <= 0
              or value_at(item.gz, 0) <= abs(item.tcg) + 0.05
            label:
              en: The ship lists the other way, so that side is judged
              id: Kapal miring ke sisi lain, sehingga sisi itu yang dinilai
            then: other_side(both_sides(item.gz))
          - no_formula:
              en: GZ is well above zero upright. Give TCG, or the curve for the side of the list
              id: GZ jauh di atas nol saat tegak. Berikan TCG, atau kurva untuk sisi miringnya kapal
      has_curve:
        label: {en: There is a GZ curve, id: Kurva GZ tersedia}
        first_known: [first_angle(GZ) <= last_angle(GZ), "false"]
      theta_end:
        label:
          en: The curve counts to here (flooding, vanishing or its last point)
          id: Kurva dihitung sampai sini (air masuk, stabilitas hilang, atau titik terakhir)
        unit: deg
        cases:
          # Levers that turn positive only once the ship is on her beam ends right nothing.
          - when: peak(GZ, 0, min(theta_f, last_angle(GZ), 90)) <= 0
            label: {en: The ship has no righting lever, id: Kapal tidak memiliki lengan penegak}
            then: 0
          - otherwise:
              min(theta_f, down_crossing(GZ, up_crossing(GZ, 0, last_angle(GZ)), last_angle(GZ)))
      cut_short:
        label:
          en: The curve ends before flooding or vanishing
          id: Kurva berakhir sebelum air masuk atau stabilitas hilang
        first_known: ["theta_end < theta_f and value_at(GZ, theta_end) > 0
                       and theta_end == last_angle(GZ)", "false"]
      still_rising:
        label: {en: The curve ends while still rising, id: Kurva berakhir saat masih naik}
        formula: cut_short and theta_max == theta_end
      # These two are of the whole curve, as booklets print them. The checks use the next two.
      gz_max_beyond_30:
        label: {en: Largest GZ at 30° or more, id: GZ terbesar pada 30° atau lebih}
        unit: m
        formula: peak(GZ, 30, last_angle(GZ))
        tolerance: [1 %, 5 mm]
      angle_of_gz_max:
        label: {en: Angle of the largest GZ, id: Sudut GZ terbesar}
        unit: deg
        formula: angle_of_peak(GZ, 0, last_angle(GZ))
        tolerance: 2.5 deg                                # booklets often print the nearest point
      gz_30_to_flooding:
        label: {en: Largest GZ from 30° to flooding, id: GZ terbesar dari 30° sampai air masuk}
        unit: m
        cases:
          - {when: theta_f < 30, then: 0}
          - when: not has_curve and (theta_f == 180 or 30 <= angle_of_gz_max <= theta_f)
            label:
              en: The declared peak comes before flooding
              id: Puncak yang dinyatakan terjadi sebelum air masuk
            then: gz_max_beyond_30
          - otherwise: peak(GZ, 30, max(30, theta_end))
      theta_max:
        label:
          en: Angle of the largest GZ before flooding
          id: Sudut GZ terbesar sebelum air masuk
        unit: deg
        first_known: ["angle_of_peak(GZ, 0, theta_end)", "min(angle_of_gz_max, theta_f)"]
      area_0_30:
        label: {en: Area to 30°, id: Luas sampai 30°}
        unit: m.rad
        formula: area(GZ, 0, min(30, theta_f))
        tolerance: &area_tolerance [1 %, 0.001 m.rad]     # booklets print three decimals
      area_0_40:
        label: {en: Area to 40° or flooding, id: Luas sampai 40° atau air masuk}
        unit: m.rad
        formula: area(GZ, 0, min(40, theta_f))
        tolerance: *area_tolerance
      area_30_40:
        label: {en: Area from 30° to 40° or flooding, id: Luas dari 30° sampai 40° atau air masuk}
        unit: m.rad
        cases:
          - when: theta_f <= 30
            label: {en: The ship floods by 30°, id: Air sudah masuk pada 30°}
            then: 0
          - otherwise: area(GZ, 30, min(40, theta_f))
        tolerance: *area_tolerance
      C:
        label: {en: Roll period coefficient, id: Koefisien periode oleng}
        clause: 3.2.2.3
        evidence: secondary
        formula: 0.373 + 0.023 * (B / d) - 0.043 * (Lwl / 100)
      roll_period:
        label: {en: Roll period, id: Periode oleng}
        symbol: T
        clause: 3.2.2.3
        evidence: secondary
        unit: s
        cases:
          - when: GM > 0
            then: 2 * C * B / sqrt(GM)
          - no_formula:
              en: A ship without positive GM has no roll period
              id: Kapal tanpa GM positif tidak memiliki periode oleng
      with_timber:
        label: {en: Judged with timber deck cargo, id: Dinilai dengan muatan kayu di geladak}
        first_known: ['item.timber_criteria and type in ["cargo", "bulk_carrier"]', "false"]
      low_peak_allowed:
        label: {en: The largest GZ may come before 25°, id: GZ terbesar boleh sebelum 25°}
        formula: as_supply_vessel
