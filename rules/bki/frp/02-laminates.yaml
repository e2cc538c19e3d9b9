# Plies and laminates as built, and the factor for their tested strength.

inputs:
  bending_strength:
    type: number
    unit: N/mm2
    more_than: 0
    at_most: 2000
    label: {en: Tested bending strength of the laminate, id: Kuat lentur laminasi hasil uji}
    default: 150
    favours_ship: open_point
    assumption: &standard_laminate
      en: The laminate is as strong as the rule assumes
      id: Laminasi sekuat yang diasumsikan peraturan
  tensile_strength:
    type: number
    unit: N/mm2
    more_than: 0
    at_most: 2000
    label: {en: Tested tensile strength of the laminate, id: Kuat tarik laminasi hasil uji}
    default: 98
    favours_ship: open_point
    assumption: *standard_laminate
  resin_density:
    type: number
    unit: t/m3
    at_least: 0.8
    at_most: 2
    label: {en: Density of the cured resin, id: Massa jenis resin setelah mengeras}
    default: 1.2
    favours_ship: relied_on
    assumption: {en: Ordinary polyester resin, id: Resin poliester biasa}
  glass_density:
    type: number
    unit: t/m3
    at_least: 2
    at_most: 3
    label: {en: Density of the glass, id: Massa jenis serat kaca}
    default: 2.5
    favours_ship: relied_on
    assumption: {en: Ordinary glass fibre, id: Serat kaca biasa}

symbols:
  sigma_B: {field: bending_strength, unit: N/mm2}
  sigma_T: {field: tensile_strength, unit: N/mm2}

tables:
  least_glass:
    type: keyed
    label: {en: Least plausible glass content, id: Kandungan serat terendah yang wajar}
    unit: "%"
    outside: incomplete
    rows: {mat: 25, roving: 40}     # keelcheck's own; about 30 and 50 are usual

sections:
  - id: plies
    title: {en: Plies, id: Lapisan serat}
    for_each: plies
    symbols:
      W_G: {field: item.glass_mass, unit: g/m2}
      G: {field: item.glass_content, unit: "%"}
      gamma_R: {field: resin_density, unit: t/m3}
      gamma_G: {field: glass_density, unit: t/m3}
    values:
      ply_thickness:
        label: {en: Thickness of one ply, id: Tebal satu lapis}
        evidence: unconfirmed
        formula: W_G / (10 * gamma_R * G) + W_G / (1000 * gamma_G) - W_G / (1000 * gamma_R)
        unit: mm
        submitted_as: item.thickness
        tolerance: [1 %, 0.01 mm]
      implied_glass_content:        # the same formula, solved for G
        label: {en: Glass content that it implies, id: Kandungan serat yang tersirat}
        evidence: unconfirmed
        formula: >-
          W_G / (10 * gamma_R * (ply_thickness - W_G / (1000 * gamma_G) + W_G / (1000 * gamma_R)))
        unit: "%"
    checks:
      - id: glass-content
        title: {en: The ply thickness is plausible, id: Tebal lapisan wajar}
        level: query
        actual: implied_glass_content
        at_least: least_glass(item.kind)
        unit: "%"
        comment:
          en: >-
            A ply of {ply_thickness} would hold only {implied_glass_content} glass. Laminates with
            this ply are probably thinner than stated.
          id: >-
            Lapisan setebal {ply_thickness} hanya mengandung {implied_glass_content} serat kaca.
            Laminasi dengan lapisan ini kemungkinan lebih tipis daripada yang dinyatakan.
      - id: ply-thickness
        title: {en: The ply is not a core, id: Lapisan bukan inti}
        level: query
        require: ply_thickness <= 4     # keelcheck's own
        comment:
          en: "{ply_thickness} is too thick for a ply of glass. Give a core as the core
            thickness."
          id: "{ply_thickness} terlalu tebal untuk satu lapis serat. Isikan inti sebagai
            tebal inti."

  - id: laminates
    title: {en: Laminates as built, id: Laminasi terpasang}
    for_each: members
    where: >-
      item.part in ["keel", "bottom_shell", "bilge", "side_shell", "sheer_strake", "deck",
      "inner_bottom", "centre_girder", "side_girder", "floor", "bulkhead", "collision_bulkhead"]
    values:
      thickness:
        label: {en: Thickness as built, id: Tebal terpasang}
        unit: mm
        submitted_as: item.thickness
        cases:
          - when: item.core_thickness > 0
            then: item.outer_skin + item.core_thickness + item.inner_skin
          - otherwise: sum_of(item.layup, row.count * row.ply_thickness)
      f_t:
        label: {en: Factor for tested bending strength, id: Faktor kuat lentur hasil uji}
        clause: {en: Scantlings, id: Ukuran konstruksi}
        evidence: secondary
        cases:
          - when: sigma_B < 150
            no_formula: &weak_laminate
              en: The rule gives no scantlings for a laminate weaker than it assumes
              id: Peraturan tidak memberi ukuran untuk laminasi yang lebih lemah dari asumsinya
          - {when: sigma_T < 98, no_formula: *weak_laminate}
          - {when: item.core_thickness == 0, then: sqrt(150 / sigma_B)}
          - when: >-
              item.part in ["bottom_shell", "bilge", "side_shell", "sheer_strake", "bulkhead",
              "collision_bulkhead"]
            then: 1
          - no_formula:
              en: Sandwich construction is covered for the shell and bulkheads only
              id: Konstruksi sandwich hanya dicakup untuk kulit dan sekat
    checks:
      - id: sandwich-core
        title: {en: A member with skins has a core, id: Elemen berkulit ganda memiliki inti}
        level: query
        applies: item.outer_skin > 0 or item.inner_skin > 0
        require: item.core_thickness > 0
        comment:
          en: It has skins and no core thickness, and was judged as a single skin.
          id: Tebal kulit diisi tanpa tebal inti, sehingga dinilai sebagai kulit
            tunggal.

  - id: more-plies
    title: {en: Plies that would make up a shortfall, id: Lapisan untuk menutup kekurangan}
    for_each: members
    where: >-
      item.part in ["keel", "bottom_shell", "bilge", "side_shell", "sheer_strake", "deck",
      "inner_bottom", "centre_girder", "side_girder", "floor", "bulkhead", "collision_bulkhead"]
      and item.core_thickness == 0 and thickness < required_thickness
    values:
      shortfall:
        label: {en: Shortfall, id: Kekurangan}
        formula: required_thickness - thickness
        unit: mm
      thinnest_ply:
        label: {en: Thinnest ply of the lay-up, id: Lapisan tertipis dalam susunan}
        first_known: ["min_of(item.layup, row.ply_thickness)", "min_of(plies, row.ply_thickness)"]
        unit: mm
      ply_to_add:
        label: {en: Ply to add, id: Lapisan yang ditambahkan}
        formula: first_of(plies, row.name, row.ply_thickness == thinnest_ply)
      more_plies:
        label: {en: Plies to add, id: Jumlah lapisan tambahan}
        formula: ceil(shortfall / thinnest_ply)
