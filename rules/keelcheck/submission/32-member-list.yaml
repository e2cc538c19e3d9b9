# Only the members that are listed are checked. These are those that her other data says she has.

functions:
  lists_part:
    label: {en: Such a member is listed, id: Elemen semacam itu tercantum}
    takes: {part: text}
    formula: any_of(members, row.part == part)
  lacks_longitudinals:
    label:
      en: Plating is framed longitudinally, with no longitudinal listed
      id: Pelat bergading memanjang, tanpa pembujur yang tercantum
    takes: {plating: text, longitudinal: text}
    formula: any_of(members, row.part == plating and submitted(row.framing) == "longitudinal")
             and not lists_part(longitudinal)

sections:
  - id: member-list
    title: {en: Members that she must have, id: Elemen yang pasti ada}
    subject: structure
    level: open_point
    symbols:
      deck_weight: {field: deck_cargo, unit: t}
    values:
      lacks_bulkhead:
        label: {en: No bulkhead is among the members, id: Tidak ada sekat di antara elemen}
        first_known:
          - count_of(bulkheads) > 0
            and not (lists_part("bulkhead") or lists_part("collision_bulkhead"))
          - "false"
      lacks_stiffening:
        label: {en: Longitudinals are not listed, id: Pembujur tidak tercantum}
        first_known:
          - lacks_longitudinals("bottom_shell", "bottom_longitudinal")
            or lacks_longitudinals("side_shell", "side_longitudinal")
            or lacks_longitudinals("deck", "deck_longitudinal")
          - "false"
      lacks_floors:
        label: {en: Floors are not listed, id: Wrang tidak tercantum}
        first_known:                            # a pontoon has trusses, which no floor rule fits
          - material == "steel" and type != "pontoon"
            and lists_part("bottom_longitudinal") and not lists_part("floor")
          - "false"
      deck_cargo:
        label: {en: Greatest weight above the deck, id: Berat terbesar di atas geladak}
        unit: t
        formula: max_of(conditions,
                        sum_of(row.items, row.mass, row.vcg > depth and not row.lightship))
      mean_deck_load:
        label: {en: That weight over L·B, id: Berat itu dibagi L·B}
        unit: kN/m2
        formula: 9.81 * deck_weight / (L * B)
      stated_deck_load:
        label: {en: Greatest cargo load on the deck, id: Beban muatan terbesar pada geladak}
        unit: kN/m2
        formula: max_of(members, row.cargo_load, row.part == "deck")
      deck_is_overloaded:
        label: {en: The deck carries more than it is built for, id: Geladak kelebihan muatan}
        first_known:                            # 2 kN/m² is for her own sideboards and fittings
          - type == "pontoon" and mean_deck_load > stated_deck_load + 2
          - "false"
      deck_is_left_empty:
        label: {en: No condition has cargo on deck, id: Tidak ada kondisi bermuatan geladak}
        first_known:
          - type == "pontoon" and not has_cargo_space and mean_deck_load < 0.1 * stated_deck_load
          - "false"
    checks:
      - id: bulkhead-listed
        title: {en: A bulkhead's plating is listed, id: Pelat sekat tercantum}
        applies: lacks_bulkhead
        no_formula:
          en: She has watertight bulkheads, but none is among the members, so none was checked
          id: Kapal memiliki sekat kedap air, tetapi tidak ada dalam daftar elemen, sehingga tidak
            diperiksa
      - id: longitudinals-listed
        title: {en: The longitudinals are listed, id: Pembujur tercantum}
        applies: lacks_stiffening
        no_formula:
          en: The bottom, side or deck is framed longitudinally, but its longitudinals are not among
            the members
          id: Alas, sisi, atau geladak bergading memanjang, tetapi pembujurnya tidak ada dalam
            daftar elemen
      - id: floors-listed
        title: {en: The floors are listed, id: Wrang tercantum}
        applies: lacks_floors
        no_formula:
          en: The floors that carry her bottom longitudinals are not among the members
          id: Wrang yang menumpu pembujur alasnya tidak ada dalam daftar elemen
      - id: deck-load
        title:
          en: The deck's cargo load against the loading conditions
          id: Beban muatan geladak terhadap kondisi pemuatan
        applies: deck_is_overloaded
        no_formula:
          en: A condition puts more on the deck, even if it is spread over her whole
            length and breadth, than the cargo load for which the deck was checked
          id: Suatu kondisi memuati geladak, sekalipun diratakan pada seluruh panjang
            dan lebarnya, melebihi beban muatan yang dipakai untuk memeriksa geladak
      - id: deck-cargo-shown
        title:
          en: A condition shows her with cargo on deck
          id: Ada kondisi dengan muatan di atas geladak
        subject: intact_stability
        applies: deck_is_left_empty
        no_formula:
          en: Her deck is built for cargo, yet no weight list has its centre above the deck. Is the
            cargo's VCG measured from the baseline?
          id: Geladaknya dirancang untuk muatan, tetapi tidak ada daftar berat dengan muatan di atas
            geladak. Apakah VCG muatan diukur dari garis dasar?
