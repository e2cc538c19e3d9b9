# 4.2: fishing vessels.
reference: https://imorules.com/GUID-FCB0F8BF-3965-49C1-9656-A568D0AC3882.html

inputs:
  complete_superstructure:
    type: boolean
    label: {en: Complete superstructure, id: Bangunan atas penuh}
    default: false
    assumption: {en: A single deck, id: Geladak tunggal}

sections:
  - id: fishing
    title: {en: Fishing vessels, id: Kapal ikan}
    applies: type == "fishing"
    for_each: conditions
    values:
      least_fishing_gm:
        label: {en: Least GM of a fishing vessel, id: GM minimum kapal ikan}
        unit: m
        cases:
          - when: claims_reduced_gm and (L >= 70 or complete_superstructure)
            evidence: unconfirmed
            then: 0.15
          - otherwise: 0.35
    checks:
      - id: fishing-gm
        clause: 4.2.3.1
        title: {en: Initial GM of a fishing vessel, id: GM awal kapal ikan}
        evidence: secondary
        actual: GM
        at_least: least_fishing_gm
        unit: m
