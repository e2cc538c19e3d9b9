# The persons aboard, the column of the scales, and the ways of counting that all chapters share.
reference: BKI - NCVS Application (2018), https://github.com/wasito/NCVS_Script

tables:
  rank:
    label: {en: Order of the categories, id: Urutan kategori}
    type: keyed
    outside: incomplete
    rows: {A: 1, B: 2, C: 3, D: 4}      # a higher category serves for a lower
    total: 10

functions:
  # A row of `count: 0` need say no more, so each of these passes over it.
  carried:
    label: {en: Number carried, id: Jumlah yang dibawa}
    takes: {thing: text}
    formula: sum_of(listed(lifesaving, row.kind == thing), row.count)
  fitted:
    label: {en: Number with that fitting, id: Jumlah dengan kelengkapan itu}
    takes: {thing: text, fitting: text}
    formula: sum_of(listed(lifesaving, row.kind == thing), row.count, fitting in row.with)
  places:
    label: {en: Persons accommodated, id: Kapasitas orang}
    takes: {craft: lifesaving}
    formula: sum_of(craft, row.count * row.capacity, row.count > 0)
  places_each_side:
    label: {en: Persons on the side with fewer, id: Kapasitas di sisi yang lebih sedikit}
    takes: {craft: lifesaving}
    formula: >-
      min(places(rows(craft, row.count > 0 and row.side == "port")),
      places(rows(craft, row.count > 0 and row.side == "starboard")))
  number_of_category:
    label: {en: Number of that category or higher, id: Jumlah berkategori itu atau lebih tinggi}
    takes: {thing: text, category: text}
    formula: >-
      sum_of(lifesaving, row.count, row.kind == thing and row.count > 0
      and rank(row.ncvs_category) <= rank(category))

sections:
  - id: ship
    values:
      persons:
        label: {en: Persons on board, id: Jumlah orang di kapal}
        symbol: N
        formula: crew + passengers + other_persons
      area:
        label: {en: Sailing area, id: Daerah pelayaran}
        formula: if(voyage == "domestic", sailing_area, "international")
      far_out:
        label: {en: In Indonesian waters or abroad, id: Di kawasan Indonesia atau luar negeri}
        formula: area in ["international", "indonesian_waters"]
      rescue_boats:
        label: {en: Rescue boats, id: Sekoci penyelamat}
        formula: >-
          sum_of(listed(lifesaving, row.kind in ["rescue_boat", "fast_rescue_boat"]
          or row.kind == "lifeboat" and "rescue_approval" in row.with), row.count)
      boats:
        label: {en: Motor boats and rescue boats, id: Sampan bermotor dan sekoci penyelamat}
        formula: >-
          sum_of(listed(lifesaving, row.kind in ["motor_boat", "rescue_boat", "fast_rescue_boat"]),
          row.count)
    checks:
      - id: crew
        title: {en: The crew is counted, id: Awak kapal terhitung}
        level: query
        applies: has_scale and needs_crew
        require: crew > 0
        comment:
          en: She cannot sail without a crew, and the appliances go by the persons on board
          id: Kapal tidak dapat berlayar tanpa awak, dan peralatan mengikuti jumlah orang di kapal
