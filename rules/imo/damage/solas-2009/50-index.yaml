# Regulations 6 and 7: the attained index against the required one.
reference: https://imorules.com/GUID-0877B234-1AB6-4C25-A26A-A0B54C326A7A.html

inputs:
  persons_in_lifeboats:
    type: integer
    at_least: 0
    label: {en: Persons with a lifeboat place, id: Orang yang mendapat tempat di sekoci}
    default: 0
    assumption: {en: Nobody has a lifeboat place, id: Tidak ada yang mendapat tempat di sekoci}

functions:
  v:
    label: {en: Chance that the damage stays below a deck, id: Peluang kerusakan di bawah geladak}
    clause: 7-2
    evidence: secondary
    takes: {height: m}
    unit: ""
    formula: clamp(min(0.8 * height / 7.8, 0.8 + 0.2 * (height - 7.8) / 4.7), 0, 1)
  partial_index_at:
    label: {en: Partial index, id: Indeks parsial}
    takes: {loading: text}
    unit: ""
    formula: draught_weight(loading) * min_of(subdivision_draughts, row.partial_index,
                                              row.kind == loading)

sections:
  - id: contributions
    title: {en: The damages that cost the most, id: Kerusakan yang paling mengurangi indeks}
    for_each: [subdivision_draughts, zone_damages]
    from: damages
    worst_first: -loss
    values:
      chance:
        label: {en: "p times v, for one side", id: "p kali v, untuk satu sisi"}
        unit: ""
        formula: p / 2 * (if(item.is_highest, 1, v(item.deck_to - d))
                          - if(item.is_lowest, 0, v(item.deck_from - d)))
      s_least:
        label:
          en: Least s, of it and its lesser damages
          id: s terkecil, termasuk yang lebih kecil
        unit: ""
        formula: min_of(paired(item.cases), row.s)
      loss:
        label: {en: Index lost, id: Indeks yang hilang}
        unit: ""
        formula: draught_weight(item.kind) * chance * (1 - s_least)
    plot:
      curve: damage_gz(first_of(paired(item.cases), row.damage, row.s == s_least))
      damage: first_of(paired(item.cases), row.damage, row.s == s_least)

  - id: partial
    title: {en: Partial indices, id: Indeks parsial}
    for_each: subdivision_draughts
    values:
      its_damages:
        label: {en: Damages at this draught, id: Kerusakan pada sarat ini}
        formula: paired(damages)
      total_chance:
        label: {en: Sum of the probabilities, id: Jumlah peluang}
        unit: ""
        formula: sum_of(its_damages, row.chance)
      partial_index:
        label: {en: Partial index, id: Indeks parsial}
        clause: "7.1"
        evidence: secondary
        unit: ""
        formula: sum_of(its_damages, row.chance * row.s_least)
    checks:
      - id: partial-index
        clause: "6.1"
        title: {en: Partial index, id: Indeks parsial}
        evidence: text
        actual: partial_index
        at_least: if(standard.passenger_ship, 0.9, 0.5) * required_index

  - id: index
    title: {en: Subdivision index, id: Indeks subdivisi}
    values:
      persons:
        label: {en: Persons on board, id: Jumlah orang di kapal}
        symbol: N
        formula: crew + passengers + if(has_answer(other_persons), other_persons, 0)
      passenger_index:
        label: {en: Required of a passenger ship, id: Disyaratkan untuk kapal penumpang}
        clause: 6.2.3
        evidence: unconfirmed
        unit: ""
        # A person with no place in a lifeboat counts twice.
        formula: 1 - 5000 / (Ls + 2.5 * (2 * persons - min(persons_in_lifeboats, persons)) + 15225)
      R0:
        label:
          en: Required of a cargo ship over 100 m
          id: Disyaratkan untuk kapal barang di atas 100 m
        clause: "6.2"
        evidence: secondary
        unit: ""
        formula: 1 - 128 / (Ls + 152)
      required_index:
        label: {en: Required index, id: Indeks yang disyaratkan}
        symbol: R
        clause: "6.2"
        evidence: secondary
        unit: ""
        headline: true
        cases:
          - {when: standard.passenger_ship, then: passenger_index}
          - {when: Ls > 100, then: R0}                  # untested: both give R0 at 100 m
          - otherwise: 1 - 1 / (1 + Ls / 100 * R0 / (1 - R0))
      attained_index:
        label: {en: Attained index, id: Indeks yang dicapai}
        symbol: A
        clause: "7.1"
        evidence: secondary
        unit: ""
        headline: true
        formula: partial_index_at("deepest") + partial_index_at("partial")
                                  + partial_index_at("light")
    checks:
      - id: index
        clause: "6.1"
        title: {en: Attained index, id: Indeks yang dicapai}
        evidence: text
        actual: attained_index
        at_least: required_index
    graphs:
      - title: {en: Index lost in each zone, id: Indeks yang hilang di tiap zona}
        x: {label: {en: Forward of AP, id: Jarak dari AP}, unit: m}
        y: {label: {en: Index lost, id: Indeks yang hilang}}
        traces:
          - label: {en: At the middle of each zone, id: Di tengah tiap zona}
            style: bars
            points: columns(index_zones, row.x, row.zone_loss)

  - id: zones
    title: {en: The zones that lose the most, id: Zona yang paling banyak kehilangan indeks}
    for_each: zones
    from: index_zones
    worst_first: -zone_loss
    values:
      zone_aft: {label: {en: Aft end, id: Ujung belakang}, unit: m, formula: item.x_aft}
      zone_fore: {label: {en: Forward end, id: Ujung depan}, unit: m, formula: item.x_fore}
      zone_loss:                    # a damage's loss is shared equally among its zones
        label: {en: Index lost, id: Indeks yang hilang}
        unit: ""
        formula: sum_of(subdivision_draughts, sum_of(row.its_damages,
                   row.loss / (row.last_zone - row.first_zone + 1),
                   row.first_zone <= item.number <= row.last_zone))
