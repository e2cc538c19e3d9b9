# Regulations III/7, III/22 and III/32: lifebuoys, lifejackets and immersion suits.
reference: Dutch treaty database, BWBV0003264, https://github.com/statengeneraal/laws-markdown

inputs:
  children:
    type: integer
    at_least: 0
    default: 0
    assumption:
      en: No more children are carried than the least number of child lifejackets provides for
      id: Jumlah anak tidak melebihi jumlah minimum baju penolong anak
    favours_ship: relied_on
    label: {en: Children on board, id: Jumlah anak di kapal}
  infants:
    type: integer
    at_least: 0
    label: {en: Infants on board, id: Jumlah bayi di kapal}
  watch_lifejackets_needed:
    type: integer
    at_least: 1
    label:
      en: Lifejackets needed at watch and remote stations
      id: Kebutuhan baju penolong di pos jaga dan pos yang jauh
    help:
      en: One for each person on watch, and those for survival craft that are stowed far off
      id: Satu untuk tiap petugas jaga, ditambah untuk sekoci atau rakit yang letaknya jauh
  remote_suits_needed:
    type: integer
    at_least: 0
    label:
      en: Immersion suits needed at remote stations
      id: Kebutuhan baju cebur di pos yang jauh
    help:
      en: One for each person who keeps watch or works far from where the suits are stowed
      id: Satu untuk tiap orang yang berjaga atau bekerja jauh dari tempat baju cebur disimpan
  rescue_party:
    type: integer
    at_least: 1
    label:
      en: Rescue boat crews and evacuation system party
      id: Awak sekoci penyelamat dan regu sistem evakuasi
  warm_climate_waiver:
    type: boolean
    default: false
    assumption:
      en: The Administration has not waived immersion suits
      id: Pemerintah negara bendera tidak membebaskan kewajiban baju cebur
    label: {en: Suits waived for warm climates, id: Pembebasan baju cebur untuk iklim hangat}

tables:
  passenger_ship_lifebuoys:
    type: banded
    label: {en: Lifebuoys of a passenger ship, id: Pelampung penolong kapal penumpang}
    clause: III/22.1.1
    evidence: text
    key_unit: m
    outside: incomplete
    rows:
      - {less_than: 60, value: 8}
      - {at_least: 60, less_than: 120, value: 12}
      - {at_least: 120, less_than: 180, value: 18}
      - {at_least: 180, less_than: 240, value: 24}
      - {at_least: 240, value: 30}
  cargo_ship_lifebuoys:
    type: banded
    label: {en: Lifebuoys of a cargo ship, id: Pelampung penolong kapal barang}
    clause: III/32.1.1
    evidence: text
    key_unit: m
    outside: incomplete
    rows:
      - {less_than: 100, value: 8}
      - {at_least: 100, less_than: 150, value: 10}
      - {at_least: 150, less_than: 200, value: 12}
      - {at_least: 200, value: 14}

sections:
  - id: lifebuoys
    title: {en: Lifebuoys, id: Pelampung penolong}
    values:
      buoys:
        label: {en: Lifebuoys, id: Pelampung penolong}
        formula: listed(lifesaving, row.kind == "lifebuoy")
      buoys_with_line:
        label: {en: Lifebuoys with a line, id: Pelampung bertali}
        formula: rows(buoys, row.count > 0 and "line" in row.with)
      lit_buoys:
        label: {en: Lifebuoys with a light and no line, id: Pelampung berlampu tanpa tali}
        formula: rows(buoys, row.count > 0 and "light" in row.with and "line" not in row.with)
      smoke_buoys:
        label: {en: Lifebuoys with light and smoke, id: Pelampung berlampu dan berasap}
        formula: rows(lit_buoys, "smoke" in row.with)
      lifebuoys_needed:
        label: {en: Lifebuoys required, id: Pelampung penolong yang disyaratkan}
        cases:
          - {when: passenger_ship, then: passenger_ship_lifebuoys(L)}
          - {otherwise: cargo_ship_lifebuoys(L)}
      lit_lifebuoys_needed:
        label: {en: Lifebuoys with lights required, id: Pelampung berlampu yang disyaratkan}
        evidence: text
        cases:
          - when: passenger_ship and L < 60
            then: max(6, ceil(number(buoys) / 2))
            clause: III/22.1.2
          - otherwise: ceil(number(buoys) / 2)
            clause: III/7.1.3
    checks:
      - id: lifebuoys
        clause: III/22.1.1, 32.1.1
        title: {en: Lifebuoys, id: Pelampung penolong}
        evidence: text
        actual: number(buoys)
        at_least: lifebuoys_needed
      - id: lifebuoy-lines
        clause: III/7.1.2
        title: {en: Lifebuoys with a line, id: Pelampung bertali}
        evidence: text
        actual: number(buoys_with_line)
        at_least: 2
      - id: lifebuoy-lights
        clause: III/7.1.3, 22.1.2
        title: {en: Lifebuoys with a light, id: Pelampung berlampu}
        evidence: text
        actual: number(lit_buoys)
        at_least: lit_lifebuoys_needed
        comment:
          en: Half of all the lifebuoys carried need a light. One with a line does not count.
          id: Separuh dari semua pelampung wajib berlampu. Pelampung bertali tidak dihitung.
      - id: lifebuoy-smoke
        clause: III/7.1.3
        title: {en: Lifebuoys with light and smoke, id: Pelampung berlampu dan berasap}
        evidence: text
        actual: number(smoke_buoys)
        at_least: 2

  - id: lifebuoy-sides
    title: {en: Lifebuoys on each side, id: Pelampung penolong di tiap sisi}
    applies: any_of(buoys, given(row.side))
    checks:
      - id: lifebuoy-lines-each-side
        clause: III/7.1.2
        title: {en: Lifebuoys with a line on each side, id: Pelampung bertali di tiap sisi}
        evidence: text
        actual: number_each_side(buoys_with_line)
        at_least: 1
      - id: lifebuoy-lights-each-side
        clause: III/7.1.3
        title: {en: Lifebuoys with a light on each side, id: Pelampung berlampu di tiap sisi}
        evidence: text
        actual: number_each_side(lit_buoys)
        at_least: floor(lit_lifebuoys_needed / 2)
      - id: lifebuoy-smoke-each-side
        clause: III/7.1.3
        title: {en: Lifebuoys with smoke on each side, id: Pelampung berasap di tiap sisi}
        evidence: text
        actual: number_each_side(smoke_buoys)
        at_least: 1

  - id: lifejackets
    title: {en: Lifejackets, id: Baju penolong}
    values:
      jackets:
        label: {en: Lifejackets, id: Baju penolong}
        formula: listed(lifesaving, row.kind == "lifejacket")
      adult_lifejackets:
        label: {en: Adult lifejackets, id: Baju penolong dewasa}
        formula: number(listed(jackets, number(jackets) == 0 or row.size == "adult"))
      spare_lifejackets_needed:
        label: {en: Spare lifejackets required, id: Baju penolong cadangan yang disyaratkan}
        clause: III/22.2.1
        evidence: text
        formula: if(passenger_ship, ceil(0.05 * persons), 0)
      infant_lifejackets_needed:
        label: {en: Infant lifejackets required, id: Baju penolong bayi yang disyaratkan}
        evidence: text
        cases:
          - {when: not passenger_ship, then: 0}
          - {when: voyage_duration < 24, then: ceil(0.025 * passengers), clause: III/7.2.1.1}
          - {otherwise: infants, clause: III/7.2.1.2}
    checks:
      - id: lifejackets-adult
        clause: III/7.2.1
        title: {en: Adult lifejackets for all on board, id: Baju penolong dewasa untuk semua orang}
        evidence: text
        actual: adult_lifejackets
        at_least: persons
        comment:
          en: Child and infant lifejackets are in addition, and do not count here.
          id: Baju penolong anak dan bayi merupakan tambahan, dan tidak dihitung di sini.
      - id: lifejackets-spare
        clause: III/22.2.1
        title: {en: Adult lifejackets with 5 % spare, id: Baju penolong dewasa dengan cadangan 5 %}
        evidence: text
        applies: passenger_ship
        actual: adult_lifejackets
        at_least: persons + spare_lifejackets_needed
      - id: lifejackets-watch
        clause: III/7.2.1.4
        title:
          en: Adult lifejackets with those for watch and remote stations
          id: Baju penolong dewasa termasuk untuk pos jaga dan pos yang jauh
        evidence: text
        actual: adult_lifejackets
        at_least: persons + spare_lifejackets_needed + watch_lifejackets_needed
      - id: lifejackets-child
        clause: III/7.2.1.3
        title: {en: Child lifejackets, id: Baju penolong anak}
        evidence: text
        applies: passengers + children > 0
        actual: number(listed(jackets, row.size == "child"))
        at_least: max(ceil(0.10 * passengers), children)
      - id: lifejackets-infant
        clause: III/7.2.1.1, 7.2.1.2
        title: {en: Infant lifejackets, id: Baju penolong bayi}
        evidence: text
        applies: infant_lifejackets_needed > 0
        actual: number(listed(jackets, row.size == "infant"))
        at_least: infant_lifejackets_needed
      - id: lifejacket-lights
        clause: III/22.3.1, 32.2.2
        title: {en: Lifejackets with a light, id: Baju penolong berlampu}
        evidence: text
        # Lists often leave lights unsaid, so a row with no `with` is asked about, not failed.
        actual: sum_of(jackets, row.count, row.count > 0 and "light" in submitted(row.with))
        at_least: number(jackets)

  - id: cargo-suits
    title: {en: Immersion suits of a cargo ship, id: Baju cebur kapal barang}
    applies: not passenger_ship and (type == "bulk_carrier" or not warm_climate_waiver)
    values:
      immersion_suits:
        label: {en: Immersion suits, id: Baju cebur}
        formula: number(listed(lifesaving, row.kind == "immersion_suit"))
    checks:                                             # these also serve III/7.3 (32.3.5)
      - id: immersion-suits
        clause: III/32.3.2
        title: {en: Immersion suits for all on board, id: Baju cebur untuk semua orang}
        evidence: text
        actual: immersion_suits
        at_least: persons
      - id: immersion-suits-remote
        clause: III/32.3.3
        title:
          en: Immersion suits with those for remote stations
          id: Baju cebur termasuk untuk pos yang jauh
        evidence: text
        actual: immersion_suits
        at_least: persons + remote_suits_needed

  - id: passenger-suits
    title: {en: Immersion suits of a passenger ship, id: Baju cebur kapal penumpang}
    applies: passenger_ship and not warm_climate_waiver
    values:
      open_boats:
        label: {en: Open lifeboats, id: Sekoci terbuka}
        formula: >-
          rows(lifesaving, row.kind == "lifeboat" and row.count > 0 and row.enclosure == "open")
    checks:
      - id: rescue-party-suits
        clause: III/7.3
        title:
          en: Suits for the rescue boat crews and evacuation system party
          id: Baju pelindung untuk awak sekoci penyelamat dan regu sistem evakuasi
        evidence: text
        actual: number(listed(lifesaving, row.kind in ["immersion_suit", "anti_exposure_suit"]))
        at_least: rescue_party
      - id: open-boat-suits
        clause: III/22.4.1
        title: {en: Immersion suits for open lifeboats, id: Baju cebur untuk sekoci terbuka}
        evidence: text
        applies: number(open_boats) > 0
        actual: number(listed(lifesaving, row.kind == "immersion_suit"))
        at_least: 3 * number(open_boats)
      - id: thermal-aids
        clause: III/22.4.1
        title: {en: Thermal protective aids, id: Sarana pelindung panas}
        evidence: text
        applies: number(open_boats) > 0
        actual: number(listed(lifesaving, row.kind == "thermal_protective_aid"))
        at_least: places(open_boats) - 3 * number(open_boats)
