# Section 10: what carries the decks.
reference: https://id.scribd.com/document/496367167/BAB-IV-5-DCK-BEAM-STRG-BEAM-Rektor

tables:
  c_beam:
    type: keyed
    label: {en: End fixity factor, id: Faktor tumpuan ujung}
    clause: 10.A
    evidence: secondary
    outside: incomplete
    rows: {fixed: 0.55, one_fixed: 0.75, simply_supported: 0.75}

sections:
  - id: deck-beams
    title: {en: Deck beams, id: Balok geladak}
    for_each: members
    where: item.part == "deck_beam"
    symbols:
      a: {field: item.spacing, unit: m}
      l: {field: item.span, unit: m}
      p: {field: p_max, unit: kN/m2}
    values:
      required_modulus:
        label: &required_modulus
          {en: Required section modulus, id: Modulus penampang yang disyaratkan}
        evidence: secondary
        formula: c_beam(item.end_fixity) * a * p * l^2 * k
        unit: cm3
    checks:
      - id: beam-modulus
        title: {en: Section modulus of the beam, id: Modulus penampang balok geladak}
        clause: 10.B.1
        evidence: secondary
        actual: modulus
        at_least: required_modulus
        unit: cm3

  - id: deck-girders
    title: {en: Deck girders and transverses, id: Penumpu dan balok besar geladak}
    reference: https://text-id.123dok.com/document/7qv1wo51q-penumpu-geladak-deck-girder.html
    for_each: members
    where: item.part in ["deck_girder", "deck_transverse"]
    symbols:
      e: {field: item.spacing, unit: m}
      l: {field: item.span, unit: m}
      p: {field: p_max, unit: kN/m2}
    values:
      required_modulus:
        label: *required_modulus
        evidence: secondary
        formula: c_beam(item.end_fixity) * e * l^2 * p * k
        unit: cm3
    checks:
      - id: girder-modulus
        title: {en: Section modulus of the girder, id: Modulus penampang penumpu}
        clause: 10.B.4.1
        evidence: secondary
        actual: modulus
        at_least: required_modulus
        unit: cm3
      - id: girder-height
        title: {en: Girder height, id: Tinggi penumpu}
        clause: 10.B.4.1
        evidence: secondary
        actual: item.height
        at_least: 1000 * l / 25
        unit: mm
      - id: girder-web-area
        title: {en: Web area of the girder, id: Luas bilah penumpu}
        clause: 10.B.4.1
        evidence: unconfirmed
        actual: item.height * item.thickness / 100
        at_least: 0.05 * p * e * l * k
        unit: cm2
