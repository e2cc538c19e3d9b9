# Section 16: end walls of superstructures, and walls of deckhouses. BKI's text was not read;
# these are IACS's formulas, converted to kN/m². BKI is remembered to put c0 cL for IACS's f.
reference: IACS UR S3 Rev.2

inputs:
  members:
    fields:
      wall:
        type: choice
        label: {en: Which wall, id: Letak dinding}
        default: front
        assumption:
          en: An unprotected front, which is loaded most
          id: Dinding depan tak terlindung, yang bebannya terbesar
        choices:
          front: {label: {en: Unprotected front, id: Depan tak terlindung}, spellings: [depan]}
          protected_front: {en: Protected front, id: Depan terlindung}
          side: {label: {en: Side, id: Samping}, spellings: [sisi]}
          aft: {label: {en: Aft end, id: Belakang}, spellings: [buritan]}
      tier:
        type: integer
        at_least: 1
        at_most: 20
        label: {en: Tier of the deckhouse, id: Tingkat rumah geladak}
        help: {en: The lowest is 1, id: Tingkat terbawah adalah 1}
        default: 1
        assumption: {en: The lowest tier, id: Tingkat terbawah}
      house_breadth:
        type: number
        unit: m
        more_than: 0
        at_most: 150
        label: {en: Breadth of the deckhouse, id: Lebar rumah geladak}
        help:
          en: Leave it out for an exposed machinery casing
          id: Kosongkan untuk selubung kamar mesin yang terbuka
        default: breadth
        assumption: {en: As wide as the ship, id: Selebar kapal}

sections:
  - id: deckhouse-load
    title: {en: Load on deckhouse walls, id: Beban dinding rumah geladak}
    for_each: members
    where: item.part in ["deckhouse_wall", "deckhouse_stiffener"]
    symbols:
      z: {field: item.z, unit: m}
      b_house: {field: item.house_breadth, unit: m}
    values:
      is_lowest_front:
        label: {en: The lowest unprotected front, id: Dinding depan terbawah tak terlindung}
        formula: item.wall == "front" and item.tier == 1
      a_wall:
        label: {en: Factor for the wall, id: Faktor dinding}
        clause: S3.2
        evidence: secondary
        cases:
          - {when: is_lowest_front, then: 2 + L / 120}
          - {when: item.wall == "front" and item.tier == 2, then: 1 + L / 120}
          - {when: item.wall != "aft", then: 0.5 + L / 150}
          - {when: x_L < 0.5, then: 0.7 + L / 1000 - 0.8 * x_L}
          - otherwise: 0.5 + L / 1000 - 0.4 * x_L
      b_wall:
        label: {en: Factor for the position, id: Faktor letak}
        clause: S3.2
        evidence: secondary
        formula: 1 + if(x_L <= 0.45, 1, 1.5) * ((x_L - 0.45) / (min(C_B, 0.8) + 0.2))^2
      f_wall:
        label: {en: Wave height factor, id: Faktor tinggi gelombang}
        clause: S3.2
        evidence: secondary
        cases:
          - {when: L < 150, then: 0.1 * L * exp(-L / 300) - (1 - (L / 150)^2)}
          - {otherwise: "0.1 * min(L, 300) * exp(-min(L, 300) / 300)", evidence: unconfirmed}
      c_wall:
        label: {en: Factor for the breadth, id: Faktor lebar}
        clause: S3.2
        evidence: secondary
        formula: 0.3 + 0.7 * min(b_house / B, 1)
      p_Amin:
        label: {en: Least load, id: Beban minimum}
        clause: S3.2
        evidence: secondary
        formula: max(25 + L / 10, 30) * if(is_lowest_front, 1, 0.5)
        unit: kN/m2
      design_load:
        label: {en: Design load, id: Beban rancangan}
        symbol: p_A
        clause: S3.2
        evidence: secondary
        formula: max(10 * a_wall * (b_wall * f_wall - (z - T)) * c_wall, p_Amin)
        unit: kN/m2
    checks:
      - id: deckhouse-level
        title: {en: The wall is above the deck, id: Dinding berada di atas geladak}
        level: query
        require: item.z >= H
        comment:
          en: It lies below the upper deck. Measure z from the base line.
          id: Dinding berada di bawah geladak utama. Ukur z dari garis dasar.

  - id: deckhouse-plating
    title: {en: Plating of deckhouse walls, id: Pelat dinding rumah geladak}
    for_each: members
    where: item.part == "deckhouse_wall"
    symbols:
      s: {field: item.spacing, unit: m}
      p: {field: design_load, unit: kN/m2}
    values:
      # The safe reading. Under 65 m, IACS's revision of 2023 asks only 5 mm of the lowest front and
      # 4 mm elsewhere. This also covers the 5.0 mm of a tug's casing (Section 27).
      t_min:
        label: {en: Least thickness, id: Tebal minimum}
        clause: S3.4
        evidence: secondary
        formula: if(item.tier == 1, 5 + L / 100, max(4 + L / 100, 5))
        unit: mm
    checks:
      - id: deckhouse-thickness
        title: {en: Wall thickness, id: Tebal dinding}
        clause: S3.4
        evidence: secondary
        actual: item.thickness
        at_least: max(0.95 * s * sqrt(p), t_min)
        unit: mm

  - id: deckhouse-stiffeners
    title: {en: Stiffeners of deckhouse walls, id: Penegar dinding rumah geladak}
    for_each: members
    where: item.part == "deckhouse_stiffener"
    symbols:
      s: {field: item.spacing, unit: m}
      l: {field: item.span, unit: m}
      p: {field: design_load, unit: kN/m2}
    values:
      required_modulus:
        label: {en: Required section modulus, id: Modulus penampang yang disyaratkan}
        evidence: secondary
        formula: 0.35 * s * max(l, 2)^2 * p
        unit: cm3
    checks:
      - id: deckhouse-stiffener-modulus
        title: {en: Section modulus of the stiffener, id: Modulus penampang penegar dinding}
        clause: S3.3
        evidence: secondary
        actual: modulus
        at_least: required_modulus
        unit: cm3
