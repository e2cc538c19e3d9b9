# Lifebuoys, by length, and lifejackets.
reference: BKI - NCVS Application (2018), https://github.com/wasito/NCVS_Script

tables:
  passenger_lifebuoys:
    label: {en: Lifebuoys of a passenger ship, id: Pelampung kapal penumpang}
    evidence: secondary
    type: banded
    key_unit: m
    outside: incomplete
    columns: [number, light, smoke, line]
    rows:
      - {less_than: 15,                 value: [4, 0, 0, 2]}
      - {at_least: 15, less_than: 45,   value: [6, 3, 0, 2]}
      - {at_least: 45, less_than: 60,   value: [8, 4, 0, 2]}
      - {at_least: 60, less_than: 120,  value: [12, 6, 2, 2]}
      - {at_least: 120, less_than: 180, value: [18, 9, 2, 4]}
      - {at_least: 180, less_than: 240, value: [24, 12, 2, 4]}
      - {at_least: 240,                 value: [30, 15, 2, 4]}
    total: 179
  other_lifebuoys:
    label: {en: Lifebuoys of other ships, id: Pelampung kapal lain}
    evidence: secondary
    type: banded
    key_unit: m
    outside: incomplete
    columns: [number, light, smoke, line]
    rows:
      - {less_than: 30,                 value: [4, 0, 0, 2]}
      - {at_least: 30, less_than: 60,   value: [6, 3, 2, 2]}
      - {at_least: 60, less_than: 100,  value: [8, 4, 2, 4]}
      - {at_least: 100, less_than: 150, value: [10, 5, 2, 4]}
      - {at_least: 150,                 value: [14, 7, 2, 4]}
    total: 85

functions:
  lifebuoys_asked:
    label: {en: Lifebuoys required, id: Pelampung yang disyaratkan}
    evidence: secondary
    takes: {column: text}
    cases:
      - when: column == "smoke" and sheltered
        then: 0
      - when: passenger_ship and column == "light" and L >= 45 and (far_out or area == "local")
        then: max(passenger_lifebuoys(L, column), 6)
      - when: passenger_ship
        then: passenger_lifebuoys(L, column)
      - when: L < 10 and sheltered            # two inflatable floats, which are listed as lifebuoys
        then: if(column == "number", 2, 0)
      - otherwise: other_lifebuoys(L, column)

sections:
  - id: lifebuoys
    title: {en: Lifebuoys, id: Pelampung penolong}
    applies: has_scale
    values:
      lights_unclear:
        label: {en: The number of lights is unclear, id: Jumlah lampu tidak jelas}
        formula: passenger_ship and L < 45 and far_out
      lights_asked:
        label: {en: Lifebuoys that need a light, id: Pelampung yang perlu lampu}
        cases:                      # on the stricter reading, all but those with a line
          - {when: lights_unclear, then: lifebuoys_asked("number") - lifebuoys_asked("line")}
          - otherwise: lifebuoys_asked("light")
    checks:
      - id: lifebuoys
        clause: IV 9.1
        title: {en: Lifebuoys, id: Pelampung penolong}
        evidence: secondary
        actual: carried("lifebuoy")
        at_least: lifebuoys_asked("number")
      - id: lifebuoy-lights
        clause: IV 9.1
        title: {en: Lifebuoys with a light, id: Pelampung berlampu}
        evidence: secondary
        applies: lights_asked > 0
        actual: fitted("lifebuoy", "light")
        at_least: unless_doubtful(fitted("lifebuoy", "light"), lights_asked, lights_unclear)
      - id: lifebuoy-smoke
        clause: IV 9.1
        title: {en: Lit lifebuoys with a smoke signal, id: Pelampung berlampu dengan isyarat asap}
        evidence: secondary
        applies: lifebuoys_asked("smoke") > 0
        actual: >-
          sum_of(listed(lifesaving, row.kind == "lifebuoy"), row.count, "smoke" in row.with and
          "light" in row.with)
        at_least: lifebuoys_asked("smoke")
      - id: lifebuoy-lines
        clause: IV 9.1
        title:
          en: Lifebuoys with a line, besides those that need a light
          id: Pelampung bertali, selain yang harus berlampu
        evidence: secondary
        applies: lifebuoys_asked("line") > 0
        actual: >-
          sum_of(listed(lifesaving, row.kind == "lifebuoy"), row.count, "line" in row.with and
          ("light" not in row.with or lights_asked == 0))
        at_least: lifebuoys_asked("line")

  - id: lifejackets
    title: {en: Lifejackets, id: Baju penolong}
    applies: has_scale
    values:
      adult_lifejackets:
        label: {en: Adult lifejackets, id: Baju penolong dewasa}
        formula: >-
          sum_of(listed(lifesaving, row.kind == "lifejacket"), row.count,
          row.count > 0 and row.size == "adult")
      adult_lifejackets_asked:
        label: {en: "For all aboard, with spares", id: "Untuk semua orang, dengan cadangan"}
        evidence: secondary
        formula: if(passenger_ship, ceil(1.05 * persons), persons)
      lifejacket_category:
        label: {en: Category of lifejackets, id: Kategori baju penolong}
        evidence: secondary
        cases:
          - {when: far_out or passenger_ship and area == "local", then: '"A"'}
          - {when: sheltered, then: '"C"'}
          - {otherwise: '"B"'}
    checks:
      - id: lifejackets
        clause: IV 10
        title: {en: Adult lifejackets, id: Baju penolong dewasa}
        evidence: secondary
        actual: adult_lifejackets
        at_least: adult_lifejackets_asked
      - id: lifejackets-watch
        clause: IV 10
        title:
          en: Adult lifejackets with those for watch and remote stations
          id: Baju penolong dewasa termasuk untuk pos jaga dan pos yang jauh
        evidence: secondary
        actual: adult_lifejackets
        at_least: adult_lifejackets_asked + watch_lifejackets_needed
      - id: lifejackets-child
        clause: IV 10
        title: {en: Child lifejackets, id: Baju penolong anak}
        evidence: secondary
        applies: passenger_ship
        actual: >-
          sum_of(listed(lifesaving, row.kind == "lifejacket" and row.size == "child"), row.count)
        at_least: ceil(0.10 * passengers)
      - id: lifejacket-lights
        clause: IV 10
        title: {en: Lifejackets with a light, id: Baju penolong berlampu}
        evidence: secondary
        actual: fitted("lifejacket", "light")
        at_least: carried("lifejacket")
      - id: lifejacket-category
        clause: {en: IV 10.1 to 10.3, id: IV 10.1 sampai 10.3}
        title:
          en: Lifejackets of the required category
          id: Baju penolong dengan kategori yang disyaratkan
        evidence: secondary
        actual: number_of_category("lifejacket", lifejacket_category)
        at_least: carried("lifejacket")
        comment:
          en: The category required is {lifejacket_category}
          id: Kategori yang disyaratkan adalah {lifejacket_category}
