# Annex 7, 1.4: the turn. The rest of the annex is the shared chapter 07-multihulls.yaml.

inputs:
  turning_radius:
    type: number
    unit: m
    more_than: 0
    label: {en: Turning radius, id: Jari-jari putar}
  turning_speed:
    type: number
    unit: kn
    at_least: 0
    label: {en: Speed in the turn, id: Kecepatan saat berbelok}
    default: speed
    assumption: {en: The craft turns at its service speed, id: Kapal berbelok pada kecepatan dinas}
    favours_ship: relied_on

sections:
  - id: multihull
    symbols:
      V_turn: {field: turning_speed, unit: m/s}
      R: {field: turning_radius, unit: m}
    values:
      TL:
        label: {en: Turning lever, id: Lengan saat berbelok}
        clause: {en: "Annex 7, 1.4.2", id: "Lampiran 7, 1.4.2"}
        evidence: secondary
        unit: m
        formula: V_turn^2 * abs(KG - d / 2) / (9.81 * R)
      HTL:
        label:
          en: Gust lever, with crowding or turning
          id: Lengan hembusan, ditambah penumpang berkumpul atau berbelok
        clause: {en: "Annex 7, 1.4", id: "Lampiran 7, 1.4"}
        evidence: secondary
        unit: m
        formula: HL2 + max(crowding_lever, TL)
