# Regulation 7-1: the factors p and r, the chance that a damage opens just these zones.
reference: https://imorules.com/GUID-7D8B1F29-33FF-4668-A2A0-35319686A215.html

symbols:
  Ls: {field: subdivision_length, unit: m}
  B: {field: breadth, unit: m}

functions:
  p_inside:
    label: {en: p away from the ends, id: p jauh dari ujung}
    takes: {J: "", Jn: ""}
    unit: ""
    cases:
      - when: J <= Jk
        then: J^2 * (b11 * J + 3 * b12) / 6
      - otherwise: -b11 * Jk^3 / 3 + (b11 * J - b12) * Jk^2 / 2 + b12 * J * Jk
          - b21 * (Jn^3 - Jk^3) / 3 + (b21 * J - b22) * (Jn^2 - Jk^2) / 2 + b22 * J * (Jn - Jk)
  G2:
    label: {en: G away from the ends, id: G jauh dari ujung}
    takes: {J: "", J0: ""}
    unit: ""
    formula: -b11 * J0^3 / 3 + (b11 * J - b12) * J0^2 / 2 + b12 * J * J0
  by_ends:
    label: {en: By the ends that it touches, id: Menurut ujung yang disentuhnya}
    takes: {x1: m, x2: m, inside: "", whole: ""}
    unit: ""
    cases:
      - {when: x1 <= aft_terminal and x2 >= fore_terminal, then: whole}
      - when: x1 <= aft_terminal or x2 >= fore_terminal
        then: (inside + whole * (x2 - x1) / Ls) / 2
      - otherwise: inside
  p_of:
    label: {en: p of a span, id: p suatu bentang}
    takes: {x1: m, x2: m}
    unit: ""
    formula: by_ends(x1, x2, p_inside((x2 - x1) / Ls, min((x2 - x1) / Ls, Jm)), 1)
  G_of:
    label: {en: G of a span, id: G suatu bentang}
    takes: {x1: m, x2: m, Jb: ""}
    unit: ""
    formula: by_ends(x1, x2, G2((x2 - x1) / Ls, min((x2 - x1) / Ls, Jb)), b11 * Jb^2 / 2 + b12 * Jb)
  C:
    label: {en: C, id: C}
    takes: {Jb: ""}
    unit: ""
    formula: 12 * Jb * (4 - 45 * Jb)
  r_of:                             # untested: its first 1 drops out of every difference of r
    label: {en: r of a span, id: r suatu bentang}
    takes: {x1: m, x2: m, Jb: ""}
    unit: ""
    formula: 1 - (1 - C(Jb)) * (1 - G_of(x1, x2, Jb) / p_of(x1, x2))
  Q:
    label: {en: "p times r, between two depths", id: "p kali r, di antara dua kedalaman"}
    clause: 7-1
    evidence: secondary
    takes: {x1: m, x2: m, b1: m, b2: m}
    unit: ""
    cases:
      - {when: x2 <= x1, then: 0}
      - otherwise: p_of(x1, x2) * (r_of(x1, x2, b2 / (15 * B)) - r_of(x1, x2, b1 / (15 * B)))

sections:
  - id: distribution
    title: {en: Distribution of damage lengths, id: Sebaran panjang kerusakan}
    values:
      index_zones:
        label: {en: Zones, id: Zona}
        formula: damage_zones(all_spaces)
      aft_terminal:
        label: {en: Aft terminal, id: Ujung belakang}
        unit: m
        formula: min_of(index_zones, row.x_aft)
      fore_terminal:
        label: {en: Forward terminal, id: Ujung depan}
        unit: m
        formula: max_of(index_zones, row.x_fore)
      subdivision_length:
        label: {en: Subdivision length, id: Panjang subdivisi}
        unit: m
        formula: fore_terminal - aft_terminal
      Jmax: {<<: &ratio {unit: "", clause: 7-1, evidence: secondary}, formula: 10 / 33}
      Jkn: {<<: *ratio, formula: 5 / 33}
      pk: {<<: *ratio, formula: 11 / 12}
      b0: {<<: *ratio, formula: 2 * (pk / Jkn - (1 - pk) / (Jmax - Jkn))}
      # Beyond 260 m, a damage is as long as on a ship of 260 m.
      L_star: {<<: *ratio, unit: m, formula: "min(Ls, 260)"}
      Jm_star: {<<: *ratio, formula: "min(Jmax, 60 / min(Ls, 260))"}
      Jk_star:
        <<: *ratio
        formula: Jm_star / 2
          + (1 - sqrt(1 + (1 - 2 * pk) * b0 * Jm_star + b0^2 * Jm_star^2 / 4)) / b0
      Jm: {<<: *ratio, formula: Jm_star * L_star / Ls}
      Jk: {<<: *ratio, formula: Jk_star * L_star / Ls}
      b11: {<<: *ratio, formula: 4 * (1 - pk) / ((Jm - Jk) * Jk) - 2 * pk / Jk^2}
      b12: {<<: *ratio, formula: 2 * (pk / Jk - (1 - pk) / (Jm - Jk))}      # b0, up to 260 m
      b21: {<<: *ratio, formula: -2 * (1 - pk) / (Jm - Jk)^2}
      b22: {<<: *ratio, formula: -b21 * Jm}
      damages:
        label: {en: Damages, id: Kerusakan}
        formula: zone_damages_of(all_spaces, index_zones, draught, d_l, Jm * Ls, B / 2)

  - id: probabilities
    title: {en: The most likely damages, id: Kerusakan yang paling mungkin}
    for_each: zone_damages
    from: damages
    worst_first: -p
    symbols:
      x1: {field: item.x_aft, unit: m}
      x2: {field: item.x_fore, unit: m}
      x1_inner: {field: item.first_zone_fore, unit: m}
      x2_inner: {field: item.last_zone_aft, unit: m}
      b1: {field: item.inboard_from, unit: m}
      b2: {field: item.inboard_to, unit: m}
    values:
      p:
        label: {en: Probability, id: Peluang}
        clause: 7-1
        evidence: secondary
        unit: ""
        formula: Q(x1, x2, b1, b2) - Q(x1, x2_inner, b1, b2) - Q(x1_inner, x2, b1, b2)
                 + Q(x1_inner, x2_inner, b1, b2)
