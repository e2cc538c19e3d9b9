# The principal particulars against one another.

symbols:
  B: {field: breadth, unit: m}
  T: {field: draught, unit: m}
  D: {field: depth, unit: m}
  L: {field: ship_length, unit: m}

sections:
  - id: particulars
    title: {en: Principal particulars, id: Ukuran utama}
    values:
      single_hull:
        label: {en: Not stated to be a multihull, id: Tidak dinyatakan berlambung banyak}
        first_known: [hull_form == "monohull", "true"]
      shorter_length:
        label: {en: Shorter of Lpp and Lwl, id: Yang lebih pendek dari Lpp dan Lwl}
        unit: m
        first_known: ["min(lpp, lwl)", lpp, lwl]
      longer_length:
        label: {en: Longer of Lpp and Lwl, id: Yang lebih panjang dari Lpp dan Lwl}
        unit: m
        first_known: ["max(lpp, lwl)", lpp, lwl]
      ship_length:
        label: {en: Length, id: Panjang}
        unit: m
        first_known: [longer_length, load_line_length, loa, rule_length]
      has_hull:
        label: {en: The hull's geometry is given, id: Geometri lambung tersedia}
        first_known: [count_of(hull) > 0, "false"]
      least_rule_share:
        label:
          en: Least rule length, as a share of the waterline length
          id: Panjang konstruksi minimum terhadap panjang garis air
        first_known: ['if(material == "steel", 0.95, 0.85)', 0.85]
    symbols:
      L_short: {field: shorter_length, unit: m}
      L_long: {field: longer_length, unit: m}
    checks:
      - id: draught
        title: {en: Draught against depth, id: Sarat terhadap tinggi}
        actual: draught
        at_most: depth
        unit: m
        comment:
          en: The deck would be under water.
          id: Geladak akan berada di bawah air.
      - id: length-overall
        title:
          en: Lpp and Lwl against the length overall
          id: Lpp dan Lwl terhadap panjang keseluruhan
        actual: longer_length
        at_most: loa
        unit: m
        comment:
          en: No length can exceed the length overall.
          id: Tidak ada panjang yang dapat melebihi panjang keseluruhan.
      - id: rule-length
        title:
          en: Rule length against waterline length
          id: Panjang konstruksi terhadap panjang garis air
        actual: rule_length
        at_least: least_rule_share * lwl
        at_most: lwl
        unit: m
        comment:
          en: The rule length ({rule_length}) is measured on the waterline ({lwl}). It cannot be
            longer, or much shorter.
          id: Panjang konstruksi ({rule_length}) diukur pada garis air ({lwl}). Nilainya tidak
            mungkin lebih panjang, atau jauh lebih pendek.
      - id: load-line-length
        title:
          en: Load line length against the other lengths
          id: Panjang garis muat terhadap panjang lainnya
        actual: load_line_length
        at_least: 0.94 * shorter_length
        at_most: loa
        unit: m
        comment:
          en: The load line length ({load_line_length}) cannot exceed the length overall, or be far
            below Lpp. Freeboard, equipment and the choice of rules rest on it.
          id: Panjang garis muat ({load_line_length}) tidak mungkin melebihi panjang keseluruhan,
            atau jauh di bawah Lpp. Lambung timbul, peralatan, dan pilihan aturan bergantung
            padanya.
      - id: displacement
        title: {en: Displacement against L·B·T·Cb, id: Displasemen terhadap L·B·T·Cb}
        applies: single_hull                    # a multihull's Cb may be that of one hull
        actual: displacement
        at_least: 0.85 * 1.025 * L_short * B * T * block_coefficient
        at_most: 1.10 * 1.025 * L_long * B * T * block_coefficient
        unit: t
        comment:
          en: The displacement does not fit the dimensions and the block coefficient.
          id: Displasemen tidak sesuai dengan ukuran utama dan koefisien blok.
      - id: head-count
        title:
          en: Passengers counted for tonnage against those of the ship
          id: Penumpang pada perhitungan tonase terhadap penumpang kapal
        actual: passengers_in_cabins + other_passengers
        at_least: passengers
        at_most: passengers
        comment:
          en: Tonnage counts {passengers_in_cabins} passengers in cabins and {other_passengers}
            others, but the ship carries {passengers}.
          id: Perhitungan tonase memuat {passengers_in_cabins} penumpang dalam kabin dan
            {other_passengers} lainnya, tetapi kapal mengangkut {passengers}.
