# The sections of stiffeners, and the proportions of top hats.

sections:
  - id: sections
    title: {en: Stiffeners as built, id: Penegar terpasang}
    for_each: members
    where: >-
      item.part in ["frame", "side_longitudinal", "bottom_longitudinal", "deck_beam",
      "deck_longitudinal"]
    values:
      t_w:
        label: {en: Web thickness, id: Tebal bilah}
        formula: sum_of(item.layup, row.count * row.ply_thickness)
        unit: mm
        submitted_as: item.thickness
      b_p:
        label: {en: Width of the attached plating, id: Lebar pelat ikut}
        formula: min(item.plate_width, a)
        unit: mm
        assume: min(150 + b_w + 150, a)
        favours_ship: relied_on
        assumption:
          en: 150 mm of plating on each side acts with the web, within the spacing
          id: Pelat ikut selebar 150 mm di tiap sisi bilah, sebatas jarak penegar
      f_W:
        label: {en: Factor for tested tensile strength, id: Faktor kuat tarik hasil uji}
        clause: &scantlings {en: Scantlings, id: Ukuran konstruksi}
        evidence: secondary
        cases:
          - when: sigma_B < 150
            no_formula: &weak_laminate
              en: The rule gives no scantlings for a laminate weaker than it assumes
              id: Peraturan tidak memberi ukuran untuk laminasi yang lebih lemah dari asumsinya
          - {when: sigma_T > 98, then: 98 / sigma_T, evidence: unconfirmed}
          - {when: sigma_T == 98, then: 1}
          - no_formula: *weak_laminate

  # Remembered from ClassNK's rules, which BKI's resemble.
  - id: top-hats
    title: {en: Proportions of top-hat stiffeners, id: Proporsi penegar profil topi}
    if_missing: open_point
    for_each: members
    where: >-
      item.part in ["frame", "side_longitudinal", "bottom_longitudinal", "deck_beam",
      "deck_longitudinal"] and item.profile == "top_hat"
    checks:
      - id: hat-web
        title: {en: Web thickness for its depth, id: Tebal bilah terhadap tingginya}
        clause: *scantlings
        evidence: unconfirmed
        actual: t_w
        at_least: 0.034 * item.height
        unit: mm
      - id: hat-crown
        title: {en: Crown thickness for its breadth, id: Tebal puncak terhadap lebarnya}
        clause: *scantlings
        evidence: unconfirmed
        actual: t_fl
        at_least: 0.05 * item.flange_width
        unit: mm
