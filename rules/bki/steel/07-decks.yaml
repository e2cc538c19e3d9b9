# Section 7: deck plating.
reference: https://text-id.123dok.com/document/dzx3djnwz-tebal-plat-geladak-bangunan-atas.html

inputs:
  members:
    fields:
      between_hatches:
        type: boolean
        label: {en: Inside the line of hatchways, id: Di antara lubang palka}
        default: false
        assumption: {en: Outside the line of hatchways, id: Di luar garis lubang palka}

sections:
  - id: coefficients
    values:
      L_200:
        label: {en: L for the least deck thickness, id: L untuk tebal geladak minimum}
        evidence: secondary
        unit: m
        cases:
          - {when: L <= 200, then: L}
          - {otherwise: 200, evidence: unconfirmed}

  - id: exposed-deck-plating
    title: {en: Plating of exposed decks, id: Pelat geladak terbuka}
    for_each: members
    where: item.part == "deck" and item.deck_kind in ["weather", "forecastle", "superstructure"]
    symbols:
      a: {field: item.spacing, unit: m}
      p: {field: design_load, unit: kN/m2}
    values:
      in_end_part:
        label: {en: Within 0.1 L of an end, id: "Dalam 0,1 L dari ujung"}
        first_known: [item.x / L <= 0.1 or item.x / L >= 0.9, 'item.region in ["aft", "fore"]']
      t_E1:
        label: {en: Thickness for the sea load, id: Tebal untuk beban laut}
        clause: 7.A.7
        evidence: secondary
        formula: with_tK(1.21 * a * sqrt(p * k), k, tK_min)
        unit: mm
      t_E2:
        label: &for_cargo {en: Thickness for the cargo load, id: Tebal untuk beban muatan}
        clause: 7.A.7
        evidence: secondary
        formula: with_tK(1.1 * a * sqrt(p_L * k), k, tK_min)
        unit: mm
      t_Emin:
        label: {en: Least thickness at the ends, id: Tebal minimum di ujung kapal}
        clause: 7.A.7
        evidence: secondary
        formula: (5.5 + 0.02 * L_200) * sqrt(k)
        unit: mm
      t_min:
        label: {en: Least thickness amidships, id: Tebal minimum di tengah kapal}
        clause: 7.A.6
        evidence: secondary
        formula: (4.5 + 0.05 * L_200) * sqrt(k)
        unit: mm
      t_D:
        label: {en: Required deck thickness, id: Tebal geladak yang disyaratkan}
        evidence: secondary
        unit: mm
        cases:
          - when: item.deck_kind != "weather" or item.between_hatches or in_end_part
            then: max(t_E1, t_E2, t_Emin)
            evidence: unconfirmed       # the formulas are secondary; where they apply is not
          - otherwise: max(f_barge * max(t_E1, t_E2), t_Emin, t_min)
    checks:
      - id: deck-thickness
        title: {en: Deck plating thickness, id: Tebal pelat geladak}
        clause: 7.A
        evidence: secondary
        actual: item.thickness
        at_least: t_D
        unit: mm

  - id: cargo-deck-plating
    title: {en: Plating of enclosed cargo decks, id: Pelat geladak muatan tertutup}
    reference: https://github.com/jmahiswara1/bki-hull-rag
    for_each: members
    where: item.part == "deck" and item.deck_kind in ["second", "lower"]
    symbols:
      a: {field: item.spacing, unit: m}
      p: {field: design_load, unit: kN/m2}
    values:
      t_L:
        label: *for_cargo
        clause: 7.B.1
        evidence: unconfirmed           # the safe reading: the parent rule is remembered with 1.1
        formula: with_tK(1.21 * a * sqrt(p * k), k, tK_min)
        unit: mm
      t_min:
        label: {en: Least thickness, id: Tebal minimum}
        clause: 7.B.1
        evidence: secondary
        unit: mm
        cases:
          - {when: item.deck_kind == "second", then: (5.5 + 0.02 * L_200) * sqrt(k)}
          - {otherwise: 6.0, evidence: unconfirmed}
    checks:
      - id: cargo-deck-thickness
        title: {en: Cargo deck plating thickness, id: Tebal pelat geladak muatan}
        clause: 7.B.1
        evidence: unconfirmed
        actual: item.thickness
        at_least: max(t_L, t_min)
        unit: mm

  - id: other-deck-plating
    title:
      en: Plating of accommodation and machinery decks
      id: Pelat geladak akomodasi dan kamar mesin
    reference: https://github.com/jmahiswara1/bki-hull-rag
    for_each: members
    where: item.part == "deck" and item.deck_kind in ["accommodation", "machinery"]
    symbols:
      a: {field: item.spacing, unit: m}
      p: {field: design_load, unit: kN/m2}
    checks:
      # The cargo deck's formula, with the least thickness of a passenger ship's decks (29.E.2).
      - id: inner-deck-thickness
        title: {en: Deck plating thickness, id: Tebal pelat geladak}
        clause: 7.B.1
        evidence: unconfirmed
        actual: item.thickness
        at_least: max(with_tK(1.21 * a * sqrt(p * k), k, tK_min), 5.0)
        unit: mm
