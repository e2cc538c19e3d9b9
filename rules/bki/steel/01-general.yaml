# Section 1: the ships that the rules are for, and where each member lies.

symbols:
  L: {field: rule_length, unit: m}
  B: {field: breadth, unit: m}
  H: {field: depth, unit: m}
  v_0: {field: speed, unit: kn}
  T: {field: T_rule, unit: m}       # the draught; of a tug, see Section 27

tables:
  length_to_depth:
    type: keyed
    label: {en: Greatest L/H, id: L/H maksimum}
    clause: 1.A.1
    evidence: text
    outside: incomplete
    rows: {unrestricted: 16, P: 16, L: 18, T: 19}

sections:
  - id: application
    title: {en: Application, id: Penerapan}
    checks:
      - id: depth
        title: {en: Depth for the length and range of service, id: Tinggi terhadap panjang kapal}
        clause: 1.A.1
        evidence: text
        applies: not is_pontoon
        actual: H
        at_least: L / length_to_depth(service_range)
        unit: m
        comment:
          en: BKI may accept less on proof of equal strength, rigidity and safety.
          id: BKI dapat menerima yang lebih kecil jika kekuatan, kekakuan, dan keselamatan setara.
      - id: common-structural-rules
        title: {en: A ship beyond the rule's scope, id: Kapal di luar lingkup peraturan}
        clause: 1.A
        evidence: unconfirmed           # text for bulk carriers, which goes by the contract date
        applies: >-
          ((type == "bulk_carrier" and L >= 90) or (type == "tanker" and L >= 150))
          and keel_laid >= date(2006, 4, 1)
        no_formula:
          en: Bulk carriers and oil tankers of this size come under the Common Structural Rules
          id: Kapal curah dan kapal tangki minyak seukuran ini tunduk pada Common Structural Rules
      - id: principal-members
        title: {en: Principal members not listed, id: Elemen konstruksi utama tidak tercantum}
        clause: keelcheck
        evidence: unconfirmed
        applies: >-
          not any_of(members, row.part == "bottom_shell" and row.amidships)
          or not any_of(members, row.part == "side_shell" and row.amidships)
          or not any_of(members, row.part == "deck" and row.amidships
          and row.deck_kind == "weather" and not row.between_hatches)
          or not any_of(members, row.part in ["floor", "bottom_longitudinal"])
          or not any_of(members, row.part in ["frame", "side_longitudinal"])
          or not any_of(members, row.part in ["deck_beam", "deck_longitudinal"])
        no_formula:
          en: >-
            The members must include at least the bottom shell, side shell and upper deck amidships,
            and the floors, frames and beams (or longitudinals) that stiffen them
          id: >-
            Daftar elemen sekurangnya harus memuat pelat alas, pelat sisi, dan geladak utama di
            tengah kapal, serta wrang, gading, dan balok (atau pembujur) yang menegarkannya

  - id: position
    title: {en: Position and material of each member, id: Letak dan bahan setiap elemen}
    for_each: members
    checks:
      - id: deck-level
        title: {en: The upper deck is at the ship's depth, id: Geladak utama setinggi kapal}
        level: query
        applies: >-
          item.part in ["deck", "deck_beam", "deck_longitudinal", "deck_transverse", "deck_girder"]
          and item.deck_kind == "weather"
        require: item.z >= 0.9 * H      # keelcheck's own allowance of a tenth
        comment:
          en: It was judged as the upper deck, but lies well below it. Correct its
            height above the baseline, or the kind of deck.
          id: Dinilai sebagai geladak utama, tetapi jauh di bawahnya. Perbaiki tingginya
            dari garis dasar, atau jenis geladaknya.
      - id: frame-level
        title: {en: The main frame ends at the deck, id: Gading utama berakhir di geladak}
        level: query
        applies: item.part == "frame"
        require: item.z + item.span / 2 <= 1.2 * item.deck_height   # keelcheck's own room for sheer
        comment:
          en: It would reach well above the deck. Give its height above the baseline at
            mid-span, or give the height of the bulkhead deck.
          id: Ujungnya jauh di atas geladak. Nyatakan tinggi dari garis dasar di tengah
            bentang, atau isi tinggi geladak sekat.
