# Regulations III/21.2, III/21.3 and III/31.2: rescue boats, and the marshalling of liferafts.
reference: Dutch treaty database, BWBV0003264, https://github.com/statengeneraal/laws-markdown

sections:
  - id: rescue-boats
    title: {en: Rescue boats, id: Sekoci penyelamat}
    values:
      rescue_duty:
        label: {en: Boats approved for rescue, id: Sekoci yang disahkan untuk penyelamatan}
        clause: III/21.2.3, 31.2
        formula: >-
          rows(lifesaving, row.kind in ["rescue_boat", "fast_rescue_boat"]
            or (row.kind == "lifeboat" and row.count > 0 and "rescue_approval" in row.with))
      rescue_craft:
        label: {en: Rescue boats, id: Sekoci penyelamat}
        formula: >-
          if(number(rescue_duty) > 0, rescue_duty, listed(lifesaving, row.kind == "rescue_boat"))
    checks:
      - id: rescue-boats
        clause: III/21.2, 31.2
        title: {en: Rescue boats, id: Sekoci penyelamat}
        evidence: text
        actual: number(rescue_craft)
        at_least: if(passenger_ship and GT >= 500, 2, 1)
      - id: rescue-boats-each-side
        clause: III/21.2.1
        title: {en: Rescue boats on each side, id: Sekoci penyelamat di tiap sisi}
        evidence: text
        applies: passenger_ship and GT >= 500
        actual: number_each_side(rescue_craft)
        at_least: 1

  - id: marshalling
    title: {en: Marshalling of liferafts, id: Penggiringan rakit penolong}
    applies: passenger_ship
    values:
      persons_without_lifeboat:
        label: {en: Persons with no lifeboat place, id: Orang yang tidak tertampung sekoci}
        formula: max(0, persons - places(rows(lifesaving, row.kind == "lifeboat")))
      rafts_to_marshal:
        label:
          en: Liferafts needed for them, if all were the smallest
          id: Rakit yang diperlukan, jika semuanya seukuran yang terkecil
        cases:
          - {when: number(rafts) == 0, then: 0}
          - otherwise: >-
              min(number(rafts), ceil(persons_without_lifeboat / min_of(rafts, row.capacity)))
    checks:
      - id: marshalling
        clause: III/21.3
        title: {en: Boats to marshal the liferafts, id: Sekoci untuk menggiring rakit}
        evidence: text
        actual: >-
          number(rows(rescue_craft, row.kind != "lifeboat"))
          + number(rows(lifesaving, row.kind == "lifeboat"))
        at_least: ceil(rafts_to_marshal / if(short_voyage, 9, 6))
