# Regulation 8: what is asked of the ship after damage.
sections:
  - id: damaged
    values:
      opens_several:
        label: {en: Two or more compartments flood, id: Dua kompartemen atau lebih tergenang}
        formula: has_answer(item.compartments_opened) and item.compartments_opened > 1
      residual_area:
        label: {en: Area under GZ, id: Luas di bawah GZ}
        clause: 8.2.3.2
        evidence: secondary
        unit: m.rad
        formula: area(GZ, theta_e, min(theta_v, if(opens_several, 27, 22)))
      least_range:
        label: {en: Required range, id: Rentang yang disyaratkan}
        unit: deg
        cases:
          - when: range < 15 and residual_area * range >= 0.015 * 15
            then: 10
            evidence: unconfirmed
          - otherwise: 15
      Delta:
        label: {en: Displacement, id: Displasemen}
        unit: t
        formula: if(is_declared, item.displacement, damage_displacement(damage))
    checks:
      - id: margin-line
        clause: 8.6.3
        title: {en: Freeboard to the deck, id: Lambung timbul ke geladak}
        evidence: secondary
        applies: floats
        actual: freeboard
        at_least: margin
        unit: m
        comment: {en: The margin line is under water, id: Garis batas terbenam}
      - id: heel
        clause: 8.6.2
        title: {en: Heel at rest, id: Sudut kemiringan seimbang}
        evidence: text
        applies: floats
        actual: theta_e
        at_most: if(opens_several, 12, 7)
        unit: deg
      - id: gm
        clause: 8.6.1
        title: {en: GM in symmetrical flooding, id: GM pada penggenangan simetris}
        evidence: unconfirmed
        applies: floats and abs(value_at(GZ, 0)) < 0.01     # untested: it allows for a slight list
        actual: slope_at(GZ, 0)
        at_least: 0.05
        unit: m
      - id: range
        clause: 8.2.3.1
        title: {en: Range beyond rest, id: Rentang setelah seimbang}
        evidence: secondary
        applies: floats
        actual: range
        at_least: least_range
        unit: deg
      - id: area
        clause: 8.2.3.2
        title: {en: Area under GZ, id: Luas di bawah GZ}
        evidence: secondary
        applies: floats
        actual: residual_area
        at_least: 0.015
        unit: m.rad
      - id: lever
        clause: 8.2.3.3
        title: {en: Largest GZ, id: GZ terbesar}
        evidence: secondary
        applies: floats
        actual: peak(GZ, theta_e, theta_v)
        at_least: max(0.10, heeling_moment / Delta + 0.04)
        unit: m
      - id: openings
        clause: {en: Final stage, id: Tahap akhir}
        title: {en: Openings are above water, id: Bukaan berada di atas air}
        evidence: secondary
        applies: floats
        require: dry
      - id: stage-lever
        clause: 8.2.4
        title: {en: Largest GZ while flooding, id: GZ terbesar selama penggenangan}
        evidence: secondary
        applies: floats and not is_declared
        actual: min(largest_lever(staged(damage, early), item.flooded),
                    largest_lever(staged(damage, late), item.flooded))
        at_least: 0.05
        unit: m
      - id: stage-range
        clause: 8.2.4
        title: {en: Range while flooding, id: Rentang selama penggenangan}
        evidence: secondary
        applies: floats and not is_declared
        actual: min(range_of(staged(damage, early), item.flooded),
                    range_of(staged(damage, late), item.flooded))
        at_least: 7
        unit: deg

  - id: leave
    title: {en: The Administration's leave, id: Izin Administrasi}
    for_each: conditions
    checks:
      - id: heel-allowed
        clause: 8.6.2
        level: open_point
        title:
          en: Heel with two or more compartments flooded needs no leave
          id: Sudut kemiringan dengan dua kompartemen atau lebih tergenang tidak memerlukan izin
        evidence: text
        applies: any_of(paired(judged_cases), row.floats and row.opens_several)
        actual: max_of(paired(judged_cases), row.theta_e, row.floats and row.opens_several)
        at_most: 7
        unit: deg
        comment:
          en: Only the Administration can allow more
          id: Hanya Administrasi yang dapat mengizinkan lebih dari itu
