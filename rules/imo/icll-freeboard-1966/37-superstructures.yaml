# Regulation 37: the two lines of percentages for type B ships.
reference: 46 CFR 42.20, https://github.com/AlextheYounga/ecfr

tables:
  line_I:
    label:
      en: Type B with a forecastle and no detached bridge
      id: Tipe B dengan akil, tanpa anjungan terpisah
    clause: "37"
    evidence: secondary
    type: interpolated
    outside: hold
    rows: {0: 0, 0.1: 5, 0.2: 10, 0.3: 15, 0.4: 23.5, 0.5: 32,
           0.6: 46, 0.7: 63, 0.8: 75.3, 0.9: 87.7, 1.0: 100}
  line_II:
    label:
      en: Type B with a forecastle and a detached bridge
      id: Tipe B dengan akil dan anjungan terpisah
    clause: "37"
    evidence: secondary
    type: interpolated
    outside: hold
    rows: {0: 0, 0.1: 6.3, 0.2: 12.7, 0.3: 19, 0.4: 27.5, 0.5: 36,
           0.6: 46, 0.7: 63, 0.8: 75.3, 0.9: 87.7, 1.0: 100}

sections:
  - id: lengths
    values:
      share_of_line_ii:
        label: {en: Share of the way from line I to line II, id: Bagian dari baris I ke baris II}
        clause: "37"
        evidence: secondary
        cases:
          - {when: forecastle_length > 0.4 * L, then: 1}
          - otherwise: >-
              min(sum_of(superstructures, row.length_in_effect, row.kind == "bridge")
              / (0.2 * L), 1)
      short_forecastle_penalty:
        label: {en: Percentage lost for a short forecastle, id: Potongan persentase akil pendek}
        clause: "37"
        evidence: secondary
        formula: 5 * max(0.07 * L - forecastle_length, 0) / (0.07 * L)
