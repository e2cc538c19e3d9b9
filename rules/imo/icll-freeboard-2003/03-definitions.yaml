# Regulation 3: the particulars on which the freeboard rests.
reference: Dutch treaty database, BWBV0003267, https://github.com/statengeneraal/laws-markdown

inputs:
  freeboard_volume:
    type: number
    unit: m3
    more_than: 0
    at_most: 3000000
    label: {en: Moulded volume at 85 % of depth, id: Volume displasemen pada 85 % tinggi}
  hatch_covers:
    type: choice
    label: {en: Hatch covers in position 1, id: Tutup palka pada posisi 1}
    choices:
      none:
        en: Only small openings with gasketed steel covers
        id: Hanya bukaan kecil bertutup baja berpaking
      weathertight:
        en: Weathertight steel covers with gaskets and clamps
        id: Tutup baja kedap cuaca dengan paking dan penjepit
      pontoon: {en: Steel pontoon covers with tarpaulins, id: Tutup ponton baja dengan terpal}
      portable:
        en: Other portable covers, or other securing accepted by the Administration
        id: Tutup lepas lainnya, atau pengikatan lain yang diterima Pemerintah
  flooding_standard_met:
    type: boolean
    label:
      en: An approved calculation shows that the flooding standard is met
      id: Perhitungan yang disetujui menunjukkan standar kebocoran dipenuhi
  unmanned_barge:
    type: boolean
    label: {en: Unmanned barge without propulsion, id: Tongkang tak berawak tanpa penggerak}
    default: false
    assumption: {en: The ship is not an unmanned barge, id: Kapal bukan tongkang tak berawak}
  carries_deck_cargo:
    type: boolean
    label: {en: The barge carries deck cargo, id: Tongkang mengangkut muatan geladak}

symbols:
  L: {field: load_line_length, unit: m}
  B: {field: breadth, unit: m}
  D: {field: freeboard_depth, unit: m}
  d1: {field: draught_at_85, unit: m}
  Cb: {field: cb_at_85}
  E: {field: total_effective_length, unit: m}

tables:
  percentage:
    label: {en: Percentage of the deduction by E/L, id: Persentase pengurangan menurut E/L}
    clause: 37(2)
    type: interpolated
    outside: hold
    rows: {0: 0, 0.1: 7, 0.2: 14, 0.3: 21, 0.4: 31, 0.5: 41,
           0.6: 52, 0.7: 63, 0.8: 75.3, 0.9: 87.7, 1.0: 100}

functions:
  standard_ordinate:
    label: {en: Ordinate of the standard sheer, id: Ordinat lengkung standar}
    clause: 38(8)
    evidence: secondary
    takes: {k: ""}
    unit: mm
    formula: k * (L / 3 + 10)

sections:
  - id: particulars
    title: {en: Particulars for freeboard, id: Ukuran untuk lambung timbul}
    values:
      stringer_thickness:
        label: {en: Deck thickness at side, id: Tebal geladak di sisi}
        unit: mm
        formula: deck_thickness
        assume: 0
        assumption:
          en: No credit is taken for the thickness of the deck
          id: Tebal geladak tidak diperhitungkan
        favours_ship: relied_on
      freeboard_depth:
        label: {en: Depth for freeboard, id: Tinggi untuk lambung timbul}
        symbol: D
        clause: 3(6)
        unit: m
        formula: depth + convert(stringer_thickness, "mm", "m")
      draught_at_85:
        label: {en: 85 % of the moulded depth, id: 85 % tinggi kapal}
        symbol: d_1
        clause: 3(7)
        unit: m
        formula: 0.85 * depth
      volume_at_85:
        label: {en: Moulded volume at that draught, id: Volume displasemen pada sarat itu}
        clause: 3(7)
        unit: m3
        formula: hull_volume(hull, draught_at_85, 0, load_line_length)
        submitted_as: freeboard_volume
      cb_at_85:
        label: {en: Block coefficient at that draught, id: Koefisien blok pada sarat itu}
        symbol: C_b
        clause: 3(7)
        evidence: secondary
        formula: volume_at_85 / (L * B * d1)
        submitted_as: freeboard_block_coefficient
      barge_is_unmanned:
        label: {en: Unmanned barge, id: Tongkang tak berawak}
        clause: "27"
        formula: crew == 0 and unmanned_barge
    checks:
      - id: material
        clause: 2(4)
        title:
          en: Freeboard of a wooden or composite ship
          id: Lambung timbul kapal kayu atau komposit
        evidence: text
        applies: material in ["wood", "frp"]
        no_formula:
          en: The Administration sets the freeboard of such a ship
          id: Lambung timbul kapal semacam itu ditetapkan oleh Pemerintah
      # A hull fills out upwards. The 5 %, for L and Lpp to differ, is not the Convention's.
      - id: block-coefficient
        clause: 3(7)
        title:
          en: Cb at 85 % of depth is not below Cb at the ship's draught
          id: Cb pada 85 % tinggi tidak kurang dari Cb pada sarat kapal
        level: query
        evidence: text
        applies: draught <= d1
        actual: cb_at_85
        at_least: 0.95 * block_coefficient
        comment:
          en: The volume for freeboard is taken at 85 % of depth, not at the ship's draught
          id: Volume untuk lambung timbul diambil pada 85 % tinggi, bukan pada sarat kapal
      - id: type-a
        clause: 27(2)
        title: {en: Type A is a tanker, id: Tipe A adalah kapal tangki}
        level: query
        evidence: text
        applies: freeboard_type == "A"
        require: type == "tanker"
        comment:
          en: Type A is only for ships designed to carry nothing but liquid in bulk
          id: Tipe A hanya untuk kapal yang dirancang khusus mengangkut muatan cair curah
      - id: reduced-type-b
        clause: 27(8)
        title:
          en: A reduced type B is over 100 m long, with weathertight covers
          id: Tipe B yang dikurangi lebih panjang dari 100 m dan bertutup palka kedap cuaca
        evidence: text
        applies: freeboard_type in ["B-60", "B-100"]
        require: L > 100 and hatch_covers in ["none", "weathertight"]
      - id: flooding
        clause: 27(3), 27(8)
        title:
          en: The flooding standard is stated to be met (not recomputed)
          id: Standar kebocoran dinyatakan dipenuhi (tidak dihitung ulang)
        evidence: text
        applies: freeboard_type in ["B-60", "B-100"] or (freeboard_type == "A" and L > 150)
        require: flooding_standard_met
      - id: barge-deck-cargo
        clause: 27(14)
        title:
          en: A barge with deck cargo has an ordinary type B freeboard
          id: Tongkang bermuatan geladak memakai lambung timbul tipe B biasa
        evidence: text
        applies: barge_is_unmanned and carries_deck_cargo
        require: freeboard_type == "B"
