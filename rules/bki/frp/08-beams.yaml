# Deck beams and deck longitudinals.

sections:
  - id: deck-beams
    title: {en: Deck beams and longitudinals, id: Balok dan pembujur geladak}
    for_each: members
    where: item.part in ["deck_beam", "deck_longitudinal"]
    symbols:
      a: {field: item.spacing, unit: m}
      l: {field: rule_span, unit: m}
      p: {field: design_load, unit: kN/m2}
    values:
      rule_span:
        label: {en: Span for the formula, id: Panjang tak ditumpu untuk rumus}
        evidence: secondary
        unit: m
        cases:
          - {when: in_end_part, then: "max(item.span, 0.2 * B)"}
          - otherwise: max(item.span, 0.25 * B)
      required_modulus:
        label:
          {en: Required section modulus, id: Modulus penampang yang disyaratkan}
        evidence: secondary
        unit: cm3
        cases:
          - {when: item.part == "deck_longitudinal", then: 3.4 * a * p * l^2 * f_W}
          - otherwise: 2.9 * a * p * l^2 * f_W
    checks:
      - id: beam-modulus
        title: {en: Section modulus of the beam, id: Modulus penampang balok geladak}
        clause: {en: Beams, id: Balok geladak}
        evidence: secondary
        actual: modulus
        at_least: required_modulus
        unit: cm3
