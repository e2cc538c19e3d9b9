# The boats that the rules are for, and where each member lies.

inputs:
  plies:
    fields:
      kind:
        type: choice
        choices: [mat, roving]
        default: roving
        assumption:
          en: A woven roving, which should hold more glass than a mat
          id: Roving anyam, yang kandungan seratnya seharusnya lebih tinggi daripada mat
  members:
    fields:
      double_bottom:
        type: boolean
        default: false
        assumption: {en: A single bottom, id: Alas tunggal}
      bottom_slope:
        type: number
        unit: deg
        at_least: 0
        at_most: 90
        label: {en: Transverse slope of the bottom, id: Kemiringan melintang alas}
        spellings: [deadrise]
      core_thickness:
        type: number
        unit: mm
        at_least: 0
        at_most: 300
        label: {en: Core thickness, id: Tebal inti}
        default: 0
        favours_ship: relied_on
        assumption: {en: Single skin, id: Kulit tunggal}
      outer_skin:
        type: number
        unit: mm
        more_than: 0
        at_most: 100
        label: {en: Outer skin thickness, id: Tebal kulit luar}
      inner_skin:
        type: number
        unit: mm
        more_than: 0
        at_most: 100
        label: {en: Inner skin thickness, id: Tebal kulit dalam}
      shear_strength:
        type: number
        unit: N/mm2
        more_than: 0
        at_most: 50
        label: {en: Tested shear strength of the sandwich, id: Kuat geser sandwich hasil uji}

symbols:
  L: {field: rule_length, unit: m}
  B: {field: breadth, unit: m}
  T: {field: draught, unit: m}

sections:
  - id: application
    title: {en: Application, id: Penerapan}
    checks:
      - id: beyond-the-rule
        title: {en: A ship beyond the rule's scope, id: Kapal di luar lingkup peraturan}
        clause: {en: General, id: Umum}
        evidence: unconfirmed
        applies: L >= 35 or type == "tanker"
        no_formula:
          en: The rule is written for ships under 35 m other than oil tankers
          id: Peraturan ini disusun untuk kapal di bawah 35 m selain kapal tangki minyak
      - id: principal-members
        title: {en: Principal members not listed, id: Elemen konstruksi utama tidak tercantum}
        clause: keelcheck
        evidence: unconfirmed
        applies: >-
          not any_of(members, row.part == "bottom_shell" and row.amidships)
          or not any_of(members, row.part == "side_shell" and row.amidships)
          or not any_of(members, row.part == "deck" and row.amidships
          and row.deck_kind == "weather")
          or not any_of(members, row.part in ["floor", "bottom_longitudinal"])
          or not any_of(members, row.part in ["frame", "side_longitudinal"])
        no_formula:
          en: >-
            The members must include at least the bottom shell, side shell and upper deck amidships,
            floors or bottom longitudinals, and frames or side longitudinals
          id: >-
            Daftar elemen sekurangnya harus memuat kulit alas, kulit sisi, dan geladak utama di
            tengah kapal, wrang atau pembujur alas, serta gading atau pembujur sisi
      - id: speed-stated
        title:
          en: The speed is stated, to tell whether she planes
          id: Kecepatan dinyatakan, untuk mengetahui apakah kapal planing
        clause: keelcheck
        evidence: unconfirmed
        level: open_point
        require: speed >= 0

  - id: position
    title: {en: Position of each member, id: Letak setiap elemen}
    for_each: members
    values:
      in_end_part:
        label: {en: Within 0.1 L of an end, id: "Dalam 0,1 L dari ujung"}
        evidence: secondary
        first_known: [item.x / L <= 0.1 or item.x / L >= 0.9, 'item.region in ["aft", "fore"]']
        assume: false
        assumption:
          en: With no position, no reduction for the ends is taken
          id: Tanpa letak, pengurangan di ujung kapal tidak dipakai
