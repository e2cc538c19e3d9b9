# The sections follow a load line form, from the particulars down to the marks. Freeboards are in
# mm. Where the copy of the Convention prints a formula as a picture, it was read in a restatement
# (46 CFR 42.20 and published calculations) and is marked `secondary`.
format: 1
id: icll-freeboard
edition: "2003"
version: 1.0.0
covers: [freeboard]
title: {en: "Load Line Convention: freeboard", id: "Konvensi Garis Muat: lambung timbul"}
source: >-
  International Convention on Load Lines, 1966, as modified by the Protocol of 1988; Annex I as
  revised in 2003, chapter III
in_force: {by: keel_laid, from: 2005-01-01}
applies: voyage != "domestic" and type not in ["warship", "yacht", "fishing"] and not itc.under_24_m
scope:
  en: >-
    Ships of 24 m and over on international voyages, except warships, yachts not in trade and
    fishing vessels (articles 4 and 5). It does not of itself bind a domestic ship
  id: >-
    Kapal 24 m atau lebih pada pelayaran internasional, kecuali kapal perang, kapal pesiar
    non-niaga, dan kapal ikan (pasal 4 dan 5). Kapal dalam negeri tidak dengan sendirinya terikat
not_covered:
  - en: Conditions of assignment, such as doors, coamings, air pipes and freeing ports (10 to 26)
    id: Syarat penetapan, seperti pintu, ambang, pipa udara, dan lubang pembebasan (10 sampai 26)
  - en: The flooding calculation for type A over 150 m and for reduced type B freeboards (27)
    id: Perhitungan kebocoran untuk tipe A di atas 150 m dan tipe B yang dikurangi (27)
  - en: >-
      Recessed, curved or sloping end bulkheads, the strength and coamings of trunks, and sheer
      credit for a second tier or a raised quarterdeck (34, 36, 38)
    id: >-
      Sekat ujung yang berceruk, lengkung, atau miring, kekuatan dan ambang trunk, serta kredit
      lengkung untuk tingkat kedua atau geladak penggal (34, 36, 38)
  - en: Timber freeboards (41 to 45)
    id: Lambung timbul muatan kayu (41 sampai 45)
  - en: >-
      Which edition binds an Indonesian ship laid down from 2005 until the Protocol took effect
      for Indonesia, on 28 February 2018
    id: >-
      Edisi mana yang mengikat kapal Indonesia yang lunasnya diletakkan sejak 2005 sampai Protokol
      berlaku bagi Indonesia, pada 28 Februari 2018
uses: {itc: itc-1969}               # both conventions define the length alike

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
  deck_line_offset:
    type: number
    unit: mm
    at_least: -10000
    at_most: 10000
    label: {en: Top of the deck line above the deck, id: Tepi atas garis geladak di atas geladak}
    default: 0
    assumption: {en: The deck line is level with the deck, id: Garis geladak setinggi geladak}
  deck_recess_volume:
    type: number
    unit: m3
    at_least: 0
    at_most: 3000000
    label: {en: Volume of recesses in the deck, id: Volume ceruk pada geladak}
    default: 0
    assumption: {en: The freeboard deck has no recess, id: Geladak lambung timbul tidak berceruk}
  freeboard_waterplane_area:
    type: number
    unit: m2
    more_than: 0
    at_most: 90000
    label: {en: Waterplane area at 85 % of depth, id: Luas bidang garis air pada 85 % tinggi}
  forward_waterplane_area:
    type: number
    unit: m2
    more_than: 0
    at_most: 45000
    label:
      en: Waterplane area forward of L/2, at 85 % of depth
      id: Luas bidang garis air di depan L/2, pada 85 % tinggi
  bow_profile_area:
    type: number
    unit: m2
    at_least: 0
    at_most: 5000
    label:
      en: Side area above the summer waterline, within 0.15 L of the FP
      id: Luas samping di atas garis air musim panas, dalam 0,15 L dari FP
    help:
      en: Up to the deck at side, with any enclosed superstructure
      id: Sampai geladak di sisi, termasuk bangunan atas tertutup
  design_trim:
    type: number
    unit: m
    at_least: -20
    at_most: 20
    label: {en: Design trim by the stern, id: Trim buritan rancangan}
    default: 0
    assumption: {en: The ship is designed on an even keel, id: Kapal dirancang berlunas rata}
  sheer_profile:
    type: choice
    label: {en: Sheer, id: Lengkung memanjang}
    help: {en: In place of the six ordinates, id: Sebagai ganti keenam ordinat}
    choices:
      none: {en: No sheer, id: Tanpa lengkung}
      standard: {en: Standard sheer, id: Lengkung standar}
  sheer_ap:
    <<: &ordinate {type: number, unit: mm, at_least: -20000, at_most: 20000}
    label: {en: Sheer at the AP, id: Lengkung di AP}
  sheer_aft_sixth:
    <<: *ordinate
    label: {en: Sheer at L/6 from the AP, id: Lengkung di L/6 dari AP}
  sheer_aft_third:
    <<: *ordinate
    label: {en: Sheer at L/3 from the AP, id: Lengkung di L/3 dari AP}
  sheer_forward_third:
    <<: *ordinate
    label: {en: Sheer at L/3 from the FP, id: Lengkung di L/3 dari FP}
  sheer_forward_sixth:
    <<: *ordinate
    label: {en: Sheer at L/6 from the FP, id: Lengkung di L/6 dari FP}
  sheer_fp:
    <<: *ordinate
    label: {en: Sheer at the FP, id: Lengkung di FP}
  superstructures:
    fields:
      aft_end:
        type: number
        unit: m
        at_least: 0
        at_most: 600
        label: {en: After end from the AP, id: Ujung belakang dari AP}
      end_height:
        type: number
        unit: m
        more_than: 0
        at_most: 30
        label: {en: Height at the perpendicular, id: Tinggi di garis tegak}
        help:
          en: Of a poop or forecastle. Without it there is no sheer credit
          id: Untuk kimbul atau akil. Tanpa ini tidak ada kredit lengkung

symbols:
  L: {field: load_line_length, unit: m}
  B: {field: breadth, unit: m}
  D: {field: freeboard_depth, unit: m}
  d1: {field: draught_at_85, unit: m}
  Cb: {field: cb_at_85}
  E: {field: total_effective_length, unit: m}
  E1: {field: effective_length_without_trunks, unit: m}
  S1: {field: enclosed_length, unit: m}

tables:
  table_A:
    label: {en: Freeboard table for type A, id: Tabel lambung timbul tipe A}
    clause: 28(1)
    type: interpolated
    key_unit: m
    unit: mm
    outside: incomplete
    file: icll-table-a.csv
    total: 759123
  table_B:
    label: {en: Freeboard table for type B, id: Tabel lambung timbul tipe B}
    clause: 28(2)
    type: interpolated
    key_unit: m
    unit: mm
    outside: incomplete
    file: icll-table-b.csv
    total: 1004747
  cover_increase:
    label: {en: Increase for portable covers, id: Penambahan untuk tutup palka lepas}
    clause: "27"
    type: interpolated
    key_unit: m
    unit: mm
    outside: {below: hold, above: incomplete}
    file: icll-hatch-cover-increase.csv
    total: 20590
  quarterdeck_height:
    label: {en: Standard height of a raised quarterdeck, id: Tinggi standar geladak penggal}
    clause: "33"
    type: interpolated
    key_unit: m
    unit: m
    outside: hold
    rows: {30: 0.9, 75: 1.2, 125: 1.8}
  superstructure_height:
    label: {en: Standard height of other superstructures, id: Tinggi standar bangunan atas lain}
    clause: "33"
    type: interpolated
    key_unit: m
    unit: m
    outside: hold
    rows: {75: 1.8, 125: 2.3}
  deduction_at_full_length:
    label: {en: Deduction where E = L, id: Pengurangan bila E = L}
    clause: 37(1)
    type: interpolated
    key_unit: m
    unit: mm
    outside: {below: incomplete, above: hold}
    rows: {24: 350, 85: 860, 122: 1070}
  percentage:
    label: {en: Percentage of the deduction by E/L, id: Persentase pengurangan menurut E/L}
    clause: 37(2)
    type: interpolated
    outside: hold
    rows: {0: 0, 0.1: 7, 0.2: 14, 0.3: 21, 0.4: 31, 0.5: 41,
           0.6: 52, 0.7: 63, 0.8: 75.3, 0.9: 87.7, 1.0: 100}

functions:
  half_sheer:
    label: {en: Mean sheer of one half, id: Lengkung rata-rata satu paruh}
    clause: 38(9)
    takes: {end: mm, sixth: mm, third: mm}
    unit: mm
    formula: (end + 3 * sixth + 3 * third) / 8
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

  - id: superstructures
    title: {en: Superstructures and trunks, id: Bangunan atas dan trunk}
    for_each: superstructures
    symbols:
      S: {field: item.length, unit: m}
      b: {field: item.own_breadth, unit: m}
      Bs: {field: item.local_breadth, unit: m}
    values:
      standard_height:
        label: {en: Standard height, id: Tinggi standar}
        clause: "33"
        unit: m
        cases:
          - {when: item.kind == "raised_quarterdeck", then: quarterdeck_height(L)}
          - {otherwise: superstructure_height(L)}
      height_ratio:
        label: {en: "Height over standard, at most 1", id: "Tinggi per standar, paling besar 1"}
        clause: 35(3), 36(4)
        formula: min(item.height / standard_height, 1)
      local_breadth:
        label: {en: Breadth of the ship there, id: Lebar kapal di tempat itu}
        symbol: B_s
        unit: m
        first_known: [item.ship_breadth, breadth]
      own_breadth:
        label: {en: Breadth, id: Lebar}
        symbol: b
        unit: m
        formula: item.breadth
        assume: if(item.kind == "trunk", item.breadth, local_breadth)
        assumption:
          en: The superstructure extends from side to side
          id: Bangunan atas membentang dari sisi ke sisi
      starts_at:
        label: {en: After end from the AP, id: Ujung belakang dari AP}
        unit: m
        cases:
          - {when: item.kind == "forecastle", then: L - S}
          - {when: 'item.kind in ["poop", "full_length"]', then: 0}
          - {otherwise: item.aft_end}
      counts:
        label: {en: It counts for freeboard, id: Diperhitungkan untuk lambung timbul}
        clause: 3(10), 35(5), 36(1)
        cases:
          - {when: not item.enclosed, then: false}
          - {when: item.kind != "trunk", then: (Bs - b) / 2 <= 0.04 * B}
          - otherwise: >-
              b >= 0.6 * B and
              (S >= 0.6 * L or any_of(superstructures, row.kind != "trunk" and row.enclosed))
      length_in_effect:
        label: {en: Effective length, id: Panjang efektif}
        symbol: E
        clause: 35, 36
        unit: m
        submitted_as: item.effective_length
        cases:
          - {when: not counts, then: 0}
          - {when: item.kind == "trunk", then: "S * min(b / B, 1) * height_ratio"}
          - when: item.kind == "raised_quarterdeck"
            then: clamp(0.6 * L - starts_at, 0, S) * min(b / Bs, 1) * height_ratio
          - {otherwise: "S * min(b / Bs, 1) * height_ratio"}
      end_credit:
        label: {en: Sheer credit, id: Kredit lengkung}
        symbol: s
        clause: 38(12)
        evidence: secondary
        unit: mm
        first_known:
          - >-
            if(counts and item.kind in ["poop", "forecastle"] and height_ratio == 1,
            1000 * max(item.end_height - standard_height, 0) * min(S, 0.5 * L) / (3 * L), 0)
          - 0
      midship_cover:
        label:
          en: Share of the midship 0.2 L covered, at standard height
          id: Bagian 0,2 L tengah kapal yang tertutup, pada tinggi standar
        clause: 38(16)
        cases:
          - when: counts and item.kind != "trunk" and starts_at <= L / 2 <= starts_at + S
            then: (min(starts_at + S, 0.6 * L) - max(starts_at, 0.4 * L)) / (0.2 * L) * height_ratio
          - {otherwise: 0}
      covers_midship_part:
        label: {en: It covers 0.6 L amidships, id: "Menutupi 0,6 L di tengah kapal"}
        clause: 31(2)
        formula: >-
          counts and item.kind != "trunk" and starts_at <= 0.2 * L and starts_at + S >= 0.8 * L

  - id: lengths
    title: {en: Total length of superstructures, id: Jumlah panjang bangunan atas}
    values:
      enclosed_length:
        label: {en: "Enclosed length, without trunks", id: "Panjang tertutup, tanpa trunk"}
        symbol: S_1
        clause: "34"
        unit: m
        formula: sum_of(superstructures, row.length, row.counts and row.kind != "trunk")
      effective_length_without_trunks:
        label: {en: "Effective length, without trunks", id: "Panjang efektif, tanpa trunk"}
        symbol: E_1
        clause: "35"
        unit: m
        formula: sum_of(superstructures, row.length_in_effect, row.kind != "trunk")
      total_effective_length:
        label: {en: "Effective length, with trunks", id: "Panjang efektif, dengan trunk"}
        symbol: E
        clause: 35, 36
        unit: m
        formula: sum_of(superstructures, row.length_in_effect)
      forecastle_length:
        label: {en: Effective length of the forecastle, id: Panjang efektif akil}
        clause: "37"
        unit: m
        formula: >-
          sum_of(superstructures, row.length_in_effect, row.kind in ["forecastle", "full_length"])
    checks:
      - id: superstructures-fit
        clause: 34(1)
        title: {en: The superstructures fit within L, id: Bangunan atas muat di dalam L}
        level: query
        evidence: text
        actual: max(sum_of(superstructures, row.length), total_effective_length)
        at_most: load_line_length
        unit: m
        comment:
          en: List only the first tier, and only the length that lies within L
          id: Cantumkan hanya tingkat pertama, dan hanya panjang yang berada di dalam L
      - id: one-at-each-end
        title:
          en: There is at most one forecastle and one poop
          id: Paling banyak ada satu akil dan satu kimbul
        level: query
        evidence: text
        require: >-
          count_of(superstructures, row.kind in ["forecastle", "full_length"]) <= 1
          and count_of(superstructures, row.kind in ["poop", "full_length"]) <= 1
      - id: full-length
        title:
          en: A full-length superstructure is as long as L
          id: Bangunan atas penuh sepanjang L
        level: query
        evidence: text
        require: not any_of(superstructures, row.kind == "full_length" and row.length < L)

  - id: sheer
    title: {en: Sheer, id: Lengkung memanjang}
    symbols:
      Z: {field: excess_height, unit: mm}
    values:
      standard_sheer_aft:
        label: {en: "Standard sheer, after half", id: "Lengkung standar, paruh belakang"}
        clause: 38(8)
        unit: mm
        formula: half_sheer(standard_ordinate(25), standard_ordinate(11.1), standard_ordinate(2.8))
      standard_sheer_forward:
        label: {en: "Standard sheer, forward half", id: "Lengkung standar, paruh depan"}
        clause: 38(8)
        unit: mm
        formula: half_sheer(standard_ordinate(50), standard_ordinate(22.2), standard_ordinate(5.6))
      deck_sheer_aft:
        label: {en: "Actual sheer, after half", id: "Lengkung nyata, paruh belakang"}
        clause: 38(9)
        unit: mm
        first_known:
          - half_sheer(sheer_ap, sheer_aft_sixth, sheer_aft_third)
          - if(sheer_profile == "standard", standard_sheer_aft, 0)
      deck_sheer_forward:
        label: {en: "Actual sheer, forward half", id: "Lengkung nyata, paruh depan"}
        clause: 38(9)
        unit: mm
        first_known:
          - half_sheer(sheer_fp, sheer_forward_sixth, sheer_forward_third)
          - if(sheer_profile == "standard", standard_sheer_forward, 0)
      excess_height:
        label:
          en: Excess height of a full-length superstructure
          id: Kelebihan tinggi bangunan atas penuh
        symbol: Z
        clause: 38(5)
        unit: m
        first_known:
          - >-
            sum_of(superstructures, max(row.height - row.standard_height, 0),
            row.kind == "full_length" and row.counts)
          - 0
      # The credit s is a mean over the whole of L, so it raises the mean of its own half by 2 s.
      sheer_credit_aft:
        label: {en: Credit to the after half, id: Kredit untuk paruh belakang}
        clause: 38(5), 38(12)
        unit: mm
        first_known:
          - >-
            half_sheer(Z, 0.444 * Z, 0.111 * Z)
            + 2 * sum_of(superstructures, row.end_credit, row.kind == "poop")
          - 0
      sheer_credit_forward:
        label: {en: Credit to the forward half, id: Kredit untuk paruh depan}
        clause: 38(5), 38(12)
        unit: mm
        first_known:
          - >-
            half_sheer(Z, 0.444 * Z, 0.111 * Z)
            + 2 * sum_of(superstructures, row.end_credit, row.kind == "forecastle")
          - 0
      deficiency_aft:
        label: {en: Deficiency aft (excess if negative), id: Kekurangan belakang (negatif = lebih)}
        clause: 38(9)
        unit: mm
        formula: standard_sheer_aft - deck_sheer_aft - sheer_credit_aft
      deficiency_forward:
        label: {en: Deficiency forward (excess if negative), id: Kekurangan depan (negatif = lebih)}
        clause: 38(9)
        unit: mm
        formula: standard_sheer_forward - deck_sheer_forward - sheer_credit_forward
      after_sheer_ratio:
        label: {en: After sheer over standard, id: Lengkung belakang per standar}
        clause: 38(11)
        formula: (deck_sheer_aft + sheer_credit_aft) / standard_sheer_aft
      sheer_deficiency:
        label: {en: Deficiency of sheer (excess if negative), id: Kekurangan lengkung}
        clause: 38(9)-(11)
        unit: mm
        cases:
          - label:
              en: Deficient forward, so any excess aft earns nothing
              id: Kurang di depan, sehingga kelebihan di belakang tidak dihitung
            when: deficiency_forward > 0
            then: (max(deficiency_aft, 0) + deficiency_forward) / 2
          - label:
              en: Excess forward counts from 50 % of standard sheer aft, and in full from 75 %
              id: Kelebihan depan dihitung mulai 50 % lengkung standar belakang, penuh mulai 75 %
            otherwise: >-
              (deficiency_aft
              + deficiency_forward * clamp((after_sheer_ratio - 0.50) / (0.75 - 0.50), 0, 1)) / 2
      sheer_factor:
        label: {en: Factor for enclosed length, id: Faktor panjang tertutup}
        clause: 38(14)
        evidence: secondary
        formula: 0.75 - S1 / (2 * L)

  - id: summer
    title: {en: Summer freeboard, id: Lambung timbul musim panas}
    values:
      tabular_freeboard:
        label: {en: Tabular freeboard, id: Lambung timbul tabel}
        symbol: F_0
        clause: 27, 28
        unit: mm
        cases:
          - {when: 'freeboard_type in ["A", "B-100"]', then: table_A(L)}
          - {when: freeboard_type == "B-60", then: table_B(L) - 0.6 * (table_B(L) - table_A(L))}
          - {otherwise: table_B(L)}
      short_ship_correction:
        label: {en: Correction for type B under 100 m, id: Koreksi tipe B di bawah 100 m}
        clause: "29"
        unit: mm
        cases:
          - when: freeboard_type != "A" and L < 100
            then: 7.5 * (100 - L) * max(0.35 - E1 / L, 0)
            evidence: secondary
          - {otherwise: 0}
      block_factor:
        label: {en: Factor for block coefficient, id: Faktor koefisien blok}
        symbol: f_1
        clause: "30"
        evidence: secondary
        formula: (clamp(Cb, 0.68, 1.0) + 0.68) / 1.36
      block_corrected_freeboard:
        label: {en: Freeboard after that factor, id: Lambung timbul setelah faktor itu}
        clause: "30"
        unit: mm
        formula: (tabular_freeboard + short_ship_correction) * block_factor
      # Regulation 30 does not list this increase among the figures that it multiplies.
      hatch_cover_increase:
        label: {en: Increase for portable hatch covers, id: Penambahan untuk tutup palka lepas}
        clause: 27(6)
        unit: mm
        cases:
          - {when: freeboard_type != "A" and hatch_covers == "portable", then: cover_increase(L)}
          - {otherwise: 0}
      depth_rate:
        label: {en: "Rate for depth, in mm per m", id: "Laju koreksi tinggi, mm per m"}
        symbol: R
        clause: 31(1)
        evidence: secondary
        cases:
          - {when: L < 120, then: L / 0.48}
          - {otherwise: 250}
      depth_correction:
        label: {en: Correction for depth, id: Koreksi tinggi}
        symbol: f_2
        clause: "31"
        unit: mm
        cases:
          - {when: D >= L / 15, then: (D - L / 15) * depth_rate}
          - label: {en: Covered over 0.6 L amidships, id: "Tertutup sepanjang 0,6 L di tengah"}
            when: any_of(superstructures, row.covers_midship_part)
            then: >-
              (D - L / 15) * depth_rate
              * min_of(superstructures, row.height_ratio, row.covers_midship_part)
          - label: {en: Covered all fore and aft, id: Tertutup dari haluan sampai buritan}
            when: sum_of(superstructures, row.length, row.counts) >= L
            then: (D - L / 15) * depth_rate * min_of(superstructures, row.height_ratio, row.counts)
          - {otherwise: 0}
      full_deduction:
        label: {en: Deduction for a full-length superstructure, id: Pengurangan bangunan atas penuh}
        clause: 37(1)
        unit: mm
        formula: deduction_at_full_length(L)
      deduction_percentage:
        label: {en: Percentage of it allowed, id: Persentase yang diizinkan}
        clause: 37(2), 37(3)
        cases:
          - label: {en: Type B without a long enough forecastle, id: Tipe B tanpa akil yang cukup}
            when: freeboard_type != "A" and forecastle_length < 0.07 * L
            then: 0
          - {otherwise: percentage(E / L)}
      superstructure_deduction:
        label: {en: Deduction for superstructures, id: Pengurangan bangunan atas}
        clause: "37"
        unit: mm
        formula: full_deduction * deduction_percentage / 100
      sheer_correction:
        label: {en: Correction for sheer, id: Koreksi lengkung memanjang}
        clause: 38(15), 38(16)
        unit: mm
        cases:
          - {when: sheer_deficiency >= 0, then: sheer_deficiency * sheer_factor}
          - label: {en: Excess of sheer, id: Kelebihan lengkung}
            otherwise: >-
              max(sheer_deficiency * sheer_factor * sum_of(superstructures, row.midship_cover),
              -125 * L / 100)
      recess_correction:
        label: {en: Correction for recesses in the deck, id: Koreksi ceruk geladak}
        clause: 32-1
        unit: mm
        cases:
          - when: deck_recess_volume > 0
            then: 1000 * deck_recess_volume / freeboard_waterplane_area
          - {otherwise: 0}
      corrected_freeboard:
        label: {en: Freeboard after all corrections, id: Lambung timbul setelah semua koreksi}
        clause: 40(1)
        unit: mm
        formula: >-
          block_corrected_freeboard + hatch_cover_increase + depth_correction
          - superstructure_deduction + sheer_correction + recess_correction
      barge_reduction:
        label: {en: Reduction for an unmanned barge, id: Pengurangan tongkang tak berawak}
        clause: 27(14)
        unit: mm
        cases:
          - when: barge_is_unmanned and hatch_covers == "none" and not carries_deck_cargo
            then: 0.25 * corrected_freeboard
          - {otherwise: 0}
      minimum_freeboard:
        label: {en: Least freeboard in salt water, id: Lambung timbul terkecil di air laut}
        clause: 40(2)
        unit: mm
        cases:
          - {when: 'freeboard_type != "A" and hatch_covers in ["pontoon", "portable"]', then: 150}
          - {otherwise: 50}
      deck_line_correction:
        label: {en: Correction for the deck line, id: Koreksi letak garis geladak}
        clause: "32"
        unit: mm
        formula: deck_line_offset
      required_freeboard:
        headline: true
        label: {en: Required summer freeboard, id: Lambung timbul musim panas yang disyaratkan}
        clause: 40(1), 40(2)
        unit: mm
        formula: >-
          max(corrected_freeboard - barge_reduction, minimum_freeboard) + deck_line_correction
      greatest_draught:
        label: {en: Greatest draught that it allows, id: Sarat terbesar yang diizinkannya}
        unit: m
        formula: freeboard_depth - convert(required_freeboard - deck_line_correction, "mm", "m")
      actual_freeboard:
        label: {en: Freeboard at the ship's draught, id: Lambung timbul pada sarat kapal}
        clause: 3(8)
        unit: mm
        formula: convert(freeboard_depth - draught, "m", "mm") + deck_line_correction
      freeboard_limit:
        label: {en: Freeboard that the ship is held to, id: Lambung timbul yang harus dipenuhi}
        unit: mm
        cases:
          - label:
              en: Data is missing, but no figures for it could bring the requirement lower
              id: Ada data yang kurang, tetapi angka apa pun tidak dapat menurunkan syarat ini
            when: short_at_best
            then: best_case_freeboard
          - {otherwise: required_freeboard}
    checks:
      - id: freeboard
        clause: 40(1)
        title: {en: Summer freeboard, id: Lambung timbul musim panas}
        evidence: text
        actual: actual_freeboard
        at_least: freeboard_limit
        unit: mm
      - id: conditions-within-load-line
        title:
          en: No loading condition is deeper than the freeboard allows
          id: Tidak ada kondisi pemuatan yang melampaui sarat yang diizinkan
        level: query
        evidence: text
        require: not any_of(conditions, row.draught > greatest_draught)
        comment:
          en: A condition floats deeper than {greatest_draught}
          id: Ada kondisi yang saratnya melebihi {greatest_draught}

  # Not the Convention's. It keeps missing data, or a declared figure, from hiding a sure failure.
  - id: best-case
    title: {en: Where data is missing, id: Bila ada data yang kurang}
    values:
      fully_worked:
        label: {en: Every correction is known, id: Semua koreksi diketahui}
        first_known: [abs(corrected_freeboard) >= 0, false]
      short_at_best:
        label: {en: Too deep even in the best case, id: Terlalu dalam pada keadaan terbaik pun}
        first_known: [not fully_worked and actual_freeboard < best_case_freeboard, false]

  - id: best-case-freeboard
    title: {en: Freeboard in the best case, id: Lambung timbul pada keadaan terbaik}
    applies: not fully_worked and not barge_is_unmanned
    values:
      best_case_start:
        label: {en: Freeboard before the correction for depth, id: Sebelum koreksi tinggi}
        unit: mm
        first_known: [block_corrected_freeboard, tabular_freeboard]
      best_case_deduction:
        label: {en: Most that superstructures could earn, id: Pengurangan bangunan atas terbesar}
        unit: mm
        first_known:
          - superstructure_deduction
          - full_deduction * percentage(E / L) / 100
          - full_deduction
      best_case_sheer:
        label: {en: Least correction for sheer, id: Koreksi lengkung terkecil}
        unit: mm
        first_known: [sheer_correction, -125 * L / 100]
      best_case_freeboard:
        label: {en: Least that could be required, id: Syarat terkecil yang mungkin}
        unit: mm
        formula: >-
          max(best_case_start + (D - L / 15) * depth_rate - best_case_deduction + best_case_sheer,
          50) + deck_line_correction
    checks:
      - id: declared-freeboard
        title:
          en: The declared freeboard is not below the best case
          id: Lambung timbul yang dinyatakan tidak di bawah keadaan terbaik
        level: query
        evidence: secondary
        actual: required_freeboard
        at_least: best_case_freeboard
        unit: mm
        comment:
          en: The Convention cannot require less than {best_case_freeboard} of this ship
          id: Syarat Konvensi untuk kapal ini tidak mungkin kurang dari {best_case_freeboard}

  - id: bow
    title: {en: Bow height, id: Tinggi haluan}
    applies: not barge_is_unmanned
    symbols:
      Awf: {field: forward_waterplane_area, unit: m2}
    values:
      forward_waterplane_coefficient:
        label: {en: Waterplane coefficient forward of L/2, id: Koefisien garis air di depan L/2}
        symbol: C_wf
        clause: 39(1)
        formula: Awf / (L / 2 * B)
      required_bow_height:
        label: {en: Required bow height, id: Tinggi haluan yang disyaratkan}
        symbol: F_b
        clause: 39(1)
        unit: mm
        formula: >-
          (6075 * (L / 100) - 1875 * (L / 100)^2 + 200 * (L / 100)^3)
          * (2.08 + 0.609 * Cb - 1.603 * forward_waterplane_coefficient - 0.0129 * (L / d1))
      # Sheer must extend 0.15 L from the FP. An ordinate above zero at L/6 shows that it does.
      bow_sheer:
        label: {en: Sheer that counts at the FP, id: Lengkung yang dihitung di FP}
        clause: 39(2)
        unit: mm
        first_known:
          - if(sheer_forward_sixth > 0, sheer_fp, min(sheer_fp, 0))
          - if(sheer_profile == "standard", standard_ordinate(50), 0)
      bow_superstructure:
        label: {en: Forecastle height that counts, id: Tinggi akil yang dihitung}
        clause: 39(2)
        unit: m
        formula: >-
          sum_of(superstructures, row.height,
          row.kind in ["forecastle", "full_length"] and row.counts and row.length >= 0.07 * L)
      bow_height:
        label: {en: Bow height at the ship's draught, id: Tinggi haluan pada sarat kapal}
        clause: 39(1)
        unit: mm
        formula: >-
          convert(freeboard_depth + bow_superstructure - (draught - design_trim / 2), "m", "mm")
          + bow_sheer
    checks:
      - id: bow-height
        clause: 39(1)
        title: {en: Bow height, id: Tinggi haluan}
        evidence: text
        actual: bow_height
        at_least: required_bow_height
        unit: mm
      - id: forward-waterplane
        title:
          en: The forward waterplane fits within L/2 by B
          id: Bidang garis air depan muat dalam L/2 kali B
        level: query
        evidence: text
        actual: forward_waterplane_coefficient
        at_most: 1
        comment:
          en: Give the area forward of L/2 only. Too large an area lowers the required bow height
          id: Isi hanya luas di depan L/2. Luas yang terlalu besar menurunkan syarat tinggi haluan

  - id: reserve-buoyancy
    title: {en: Reserve buoyancy, id: Daya apung cadangan}
    applies: freeboard_type != "A" and type != "tanker" and not barge_is_unmanned
    symbols:
      Fmin: {field: reserve_freeboard, unit: mm}
    values:
      reserve_freeboard:
        label: {en: Freeboard for reserve buoyancy, id: Lambung timbul untuk daya apung cadangan}
        symbol: F_min
        clause: 39(5)
        unit: mm
        formula: tabular_freeboard * block_factor + depth_correction
    checks:
      - id: reserve-buoyancy
        clause: 39(5)
        title: {en: Side area at the fore end, id: Luas samping di ujung haluan}
        evidence: text
        actual: bow_profile_area
        at_least: (0.15 * Fmin + 4 * (L / 3 + 10)) * L / 1000
        unit: m2

  - id: marks
    title: {en: Load line marks, id: Marka garis muat}
    symbols:
      Delta: {field: displacement, unit: t}
      T: {field: tpc, unit: t/cm}
    values:
      summer_freeboard:
        label: {en: Summer (S), id: Musim panas (S)}
        clause: 40(1)
        unit: mm
        # A ship designed for less than the greatest draught is marked at its own.
        first_known: ["max(required_freeboard, actual_freeboard)", required_freeboard]
      summer_draught:
        label: {en: Summer draught, id: Sarat musim panas}
        unit: mm
        formula: convert(freeboard_depth, "m", "mm") + deck_line_correction - summer_freeboard
      tropical_freeboard:
        label: {en: Tropical (T), id: Tropis (T)}
        clause: 40(3), 40(4)
        unit: mm
        formula: >-
          max(summer_freeboard - summer_draught / 48, minimum_freeboard + deck_line_correction)
      winter_freeboard:
        label: {en: Winter (W), id: Musim dingin (W)}
        clause: 40(5)
        unit: mm
        formula: summer_freeboard + summer_draught / 48
      winter_north_atlantic_freeboard:
        label: {en: Winter North Atlantic (WNA), id: Musim dingin Atlantik Utara (WNA)}
        clause: 40(6)
        unit: mm
        cases:
          - {when: L <= 100, then: winter_freeboard + 50}
          - {otherwise: winter_freeboard}
      fresh_water_allowance:
        label: {en: Fresh water allowance, id: Kelonggaran air tawar}
        clause: 40(7), 40(8)
        evidence: secondary
        unit: mm
        first_known: ['convert(Delta / (40 * T), "cm", "mm")', summer_draught / 48]
      fresh_water_freeboard:
        label: {en: Fresh water (F), id: Air tawar (F)}
        clause: 40(7)
        unit: mm
        formula: summer_freeboard - fresh_water_allowance
      tropical_fresh_water_freeboard:
        label: {en: Tropical fresh water (TF), id: Air tawar tropis (TF)}
        clause: 40(7)
        unit: mm
        formula: tropical_freeboard - fresh_water_allowance

# --------------------------------------------------------------------------------------------------
# Examples, which `keelcheck rules test` runs. They are not part of the regulation.
# --------------------------------------------------------------------------------------------------
examples:
  - name: A published calculation, on the percentages of 2003
    source: Maram, "Freeboard Computation"; separate arithmetic for the first two figures
    ship:
      load_line_length: 114.623
      breadth: 16.6
      depth: 8.1
      draught: 6.03
      freeboard_volume: 10990.52
      freeboard_type: B
      hatch_covers: weathertight
      sheer_profile: none
      superstructures:
        - {name: Forecastle, kind: forecastle, length: 13.465, height: 2.3, enclosed: true}
        - {name: Bridge, kind: bridge, length: 17.242, height: 2.3, enclosed: true}
    expect: {freeboard: pass}
    figures: {deduction_percentage: 18.753, required_freeboard: 2051.3, tabular_freeboard: 1578.71,
              cb_at_85: 0.839, depth_rate: 238.798, depth_correction: 109.48,
              full_deduction: 1028.131, sheer_deficiency: 602.897, sheer_correction: 371.42}
  - name: A published small ship
    source: The worked example "Calculo de Francobordo"
    ship: {load_line_length: 31.119, depth: 3.698, freeboard_block_coefficient: 0.577,
           freeboard_type: B, declared: {effective_length_without_trunks: 9.7}}
    figures: {tabular_freeboard: 259.071, short_ship_correction: 19.786 ± 0.005, block_factor: 1,
              depth_correction: 105.247}
  - name: A published figure from table A
    source: The worked example "Francobordo"
    ship: {load_line_length: 44.15, freeboard_type: A}
    figures: {tabular_freeboard: 375.65}
  - name: A coaster, from the table to the marks
    source: Separate arithmetic
    ship: &coaster
      type: cargo
      material: steel
      crew: 12
      load_line_length: 80
      breadth: 14
      depth: 7
      draught: 5
      freeboard_block_coefficient: 0.75
      freeboard_type: B
      hatch_covers: weathertight
      sheer_profile: none
      deck_thickness: 10
      forward_waterplane_area: 460
      bow_profile_area: 40
      displacement: 4200
      tpc: 10
      superstructures:
        - {name: Forecastle, kind: forecastle, length: 8, height: 2.3, enclosed: true}
        - {name: Poop, kind: poop, length: 16, height: 2.4, enclosed: true}
    expect: {freeboard: pass, bow-height: pass, reserve-buoyancy: pass, forward-waterplane: pass,
             superstructures-fit: pass, one-at-each-end: pass, full-length: pass}
    figures: {tabular_freeboard: 887, short_ship_correction: 7.500, block_factor: 1.0515,
              depth_correction: 279.44, superstructure_deduction: 171.82, sheer_correction: 275.14,
              required_freeboard: 1323.3, greatest_draught: 5.6867, actual_freeboard: 2010,
              required_bow_height: 3937.6, bow_height: 4310, reserve-buoyancy.at_least: 26.279,
              summer_freeboard: 2010, tropical_freeboard: 1905.8, winter_freeboard: 2114.2,
              winter_north_atlantic_freeboard: 2164.2, fresh_water_freeboard: 1905,
              tropical_fresh_water_freeboard: 1800.8}
    verdict: pass
  - name: Too deep, and marked at the required freeboard
    source: Separate arithmetic
    ship: {<<: *coaster, draught: 6.5, bow_profile_area: 25}
    expect: {freeboard: fail, bow-height: fail, reserve-buoyancy: fail}
    figures: {summer_freeboard: 1323.3}
  - name: Exactly on the required freeboard
    source: 573 + 7.5 x 40 x 0.35 = 678 mm; standard sheer at the FP is 50 x 30 mm
    ship: &flush {type: cargo, crew: 8, load_line_length: 60, breadth: 10, depth: 4, draught: 3.322,
           freeboard_block_coefficient: 0.68, freeboard_type: B, hatch_covers: weathertight,
           sheer_profile: standard, superstructures: []}
    expect: {freeboard: pass}
    figures: {required_freeboard: 678, bow_height: 2178, fresh_water_allowance: 69.208}
  - name: With no draught, the marks are those of the required freeboard
    source: 640 + 3360 / 48
    ship: {load_line_length: 60, depth: 4, declared: {required_freeboard: 640}}
    expect: {freeboard: incomplete}
    figures: {summer_freeboard: 640, winter_freeboard: 710}
  - name: A millimetre too deep
    source: The wording of the rule
    ship: {<<: *flush, draught: 3.323}
    expect: {freeboard: fail}
  - name: Too deep whatever the missing figures are, and whatever is declared
    source: 887 + (7 - 80 / 15) x 80 / 0.48 - 21 % of 818.20 - 100 = 892.96 mm
    ship: &outline {crew: 8, load_line_length: 80, depth: 7, draught: 6.108,
           superstructures: [{name: Poop, effective_length: 24, height: 2.4, enclosed: true}],
           declared: {required_freeboard: 800}}
    expect: {freeboard: fail, declared-freeboard: fail}
    figures: {freeboard.at_least: 892.96}
  - name: A declared freeboard that could be right is used
    source: The wording of the rule
    ship: {<<: *outline, draught: 6.1, declared: {required_freeboard: 893}}
    expect: {freeboard: pass, declared-freeboard: pass}
  - name: A millimetre less deep, the missing figures decide
    source: The wording of the rule
    ship: {<<: *outline, draught: 6.107, declared: {}}
    expect: {freeboard: incomplete}
  - name: Below the minimum, with little else known
    source: 334 + (3 - 40 / 15) x 40 / 0.48 - 483.77 - 50 is less than 50 mm
    ship: {crew: 8, load_line_length: 40, depth: 3, draught: 2.951}
    expect: {freeboard: fail}
    figures: {best_case_deduction: 483.77, freeboard.at_least: 50}
  - name: A condition on the load line
    source: The wording of the rule
    ship: {<<: *flush, conditions: [{name: Departure, draught: 3.322}]}
    expect: {conditions-within-load-line: pass}
  - name: A condition below it
    source: The wording of the rule
    ship: {<<: *flush, conditions: [{name: Departure, draught: 3.323}]}
    expect: {conditions-within-load-line: fail}
  - name: A deck line below the deck, a recess and a design trim
    source: Separate arithmetic
    ship: {<<: *coaster, deck_line_offset: -200, deck_recess_volume: 30,
           freeboard_waterplane_area: 1000, design_trim: 0.6}
    figures: {recess_correction: 30, required_freeboard: 1153.3, actual_freeboard: 1810,
              greatest_draught: 5.6567, tropical_freeboard: 1705.8, bow_height: 4610}
  - name: Cb is a little above that at the draught
    source: Separate arithmetic
    ship: {<<: *coaster, block_coefficient: 0.74}
    expect: {block-coefficient: pass}
    figures: {block-coefficient.at_least: 0.703}
  - name: The volume is given at the draught
    source: Separate arithmetic
    ship: {<<: *coaster, block_coefficient: 0.74, freeboard_volume: 4144}
    expect: {block-coefficient: fail}
    figures: {cb_at_85: 0.62185}
  - name: Cb from a hull
    source: A V-shaped prism, 8.5 m wide at 3.4 m; 60 x 8.5 x 3.4 / 2
    ship: {load_line_length: 60, breadth: 10, depth: 4, hull: [{file: icll-example-hull.csv}]}
    figures: {volume_at_85: 867.0, cb_at_85: 0.4250}
  - name: Cb is taken as 1.0 at most
    source: Separate arithmetic
    ship: {<<: *flush, freeboard_block_coefficient: 1.05}
    figures: {block_factor: 1.2353}
  - name: The whole waterplane is given for its forward half
    source: The wording of the rule
    ship: {<<: *coaster, forward_waterplane_area: 561}
    expect: {forward-waterplane: fail}
  - name: A square bow
    source: The wording of the rule
    ship: {<<: *coaster, forward_waterplane_area: 560}
    expect: {forward-waterplane: pass}
  - name: A wooden ship
    source: The wording of the rule
    ship: {<<: *coaster, material: wood}
    expect: {material: incomplete}

  # Bands of length
  - name: Just under 100 m
    source: Separate arithmetic
    ship: {<<: *flush, load_line_length: 99.5, depth: 9}
    figures: {short_ship_correction: 1.3125}
  - name: Exactly 100 m
    source: Separate arithmetic
    ship: {<<: *flush, load_line_length: 100, depth: 9}
    figures: {winter_freeboard: 5747.2, winter_north_atlantic_freeboard: 5797.2}
  - name: Just over 100 m
    source: Separate arithmetic
    ship: {<<: *flush, load_line_length: 100.5, depth: 9}
    figures: {short_ship_correction: 0, winter_freeboard: 5747.2,
              winter_north_atlantic_freeboard: 5747.2}
  - name: Just under 120 m
    source: Separate arithmetic
    ship: {<<: *flush, load_line_length: 119.5, depth: 9}
    figures: {depth_correction: 257.26, full_deduction: 1055.8}
  - name: Just over 120 m
    source: Separate arithmetic
    ship: {<<: *flush, load_line_length: 120.5, depth: 9}
    figures: {depth_correction: 241.67}
  - name: Exactly 24 m
    source: Separate arithmetic
    ship: {<<: *flush, load_line_length: 24, depth: 4}
    figures: {tabular_freeboard: 200, full_deduction: 350}
  - name: Below the tables
    source: The wording of the rule
    ship: {<<: *flush, load_line_length: 23.99}
    expect: {freeboard: incomplete}
  - name: Above the tables
    source: The wording of the rule
    ship: {<<: *flush, load_line_length: 365.1}
    expect: {freeboard: incomplete}

  # Types of ship and hatch covers
  - name: Type A of 150 m
    source: Separate arithmetic
    ship: &tanker {<<: *flush, type: tanker, freeboard_type: A, load_line_length: 150, depth: 12}
    expect: {type-a: pass, flooding: not_applicable, reserve-buoyancy: not_applicable}
    figures: {required_freeboard: 2468}
  - name: Type A just over 150 m
    source: The wording of the rule
    ship: {<<: *tanker, load_line_length: 150.1, flooding_standard_met: false}
    expect: {flooding: fail}
  - name: Type A claimed for a cargo ship
    source: Separate arithmetic
    ship: {<<: *flush, freeboard_type: A}
    expect: {type-a: fail}
    figures: {short_ship_correction: 0}
  - name: Type B-60
    source: Separate arithmetic
    ship: {<<: *flush, freeboard_type: B-60, load_line_length: 180, depth: 15,
           flooding_standard_met: true}
    expect: {reduced-type-b: pass, flooding: pass}
    figures: {tabular_freeboard: 2601.8, reserve-buoyancy.at_least: 140.90}
  - name: Type B-100 just over 100 m
    source: Separate arithmetic
    ship: {<<: *flush, freeboard_type: B-100, load_line_length: 100.5}
    expect: {reduced-type-b: pass, flooding: incomplete}
    figures: {tabular_freeboard: 1143}
  - name: No reduction at 100 m
    source: The wording of the rule
    ship: {<<: *flush, freeboard_type: B-60, load_line_length: 100}
    expect: {reduced-type-b: fail}
  - name: Portable covers on a short ship
    source: Separate arithmetic
    ship: {<<: *coaster, hatch_covers: portable}
    figures: {hatch_cover_increase: 50, required_freeboard: 1373.3}
  - name: Portable covers on a long ship
    source: Separate arithmetic
    ship: {<<: *flush, hatch_covers: portable, load_line_length: 150.5}
    figures: {hatch_cover_increase: 230}
  - name: Portable covers above 200 m
    source: The wording of the rule
    ship: {<<: *flush, hatch_covers: portable, load_line_length: 200.1}
    expect: {freeboard: incomplete}
  - name: An unmanned barge
    source: Separate arithmetic
    ship: &barge {<<: *flush, type: pontoon, crew: 0, unmanned_barge: true, hatch_covers: none,
           carries_deck_cargo: false}
    expect: {bow-height: not_applicable, reserve-buoyancy: not_applicable}
    figures: {required_freeboard: 508.5}
  - name: Deck cargo forfeits the reduction
    source: Separate arithmetic
    ship: {<<: *barge, carries_deck_cargo: true}
    expect: {barge-deck-cargo: pass}
    figures: {required_freeboard: 678}
  - name: Deck cargo on a type A barge
    source: The wording of the rule
    ship: {<<: *barge, carries_deck_cargo: true, freeboard_type: A}
    expect: {barge-deck-cargo: fail}

  # Superstructures
  - name: Full length and high, down to the minimum
    source: Separate arithmetic
    ship: &shelter
      <<: *flush
      draught: 3.95
      superstructures:
        - {name: Full length, kind: full_length, length: 60, height: 2.4, enclosed: true}
    expect: {freeboard: pass}
    figures: {sheer_credit_aft: 199.875, sheer_credit_forward: 199.875, sheer_correction: -49.969,
              corrected_freeboard: -127.95, required_freeboard: 50, tropical_freeboard: 50}
  - name: The minimum with pontoon covers
    source: Separate arithmetic
    ship: {<<: *shelter, hatch_covers: pontoon}
    expect: {freeboard: fail}
    figures: {required_freeboard: 150}
  - name: Low, set in, and open
    source: Separate arithmetic
    ship:
      <<: *coaster
      superstructures:
        - {name: Forecastle, kind: forecastle, length: 8, height: 1.5, enclosed: true,
           breadth: 8.88, ship_breadth: 10}
        - {name: Poop, kind: poop, length: 16, height: 2.4, enclosed: true, breadth: 12.875}
        - {name: Bridge, kind: bridge, length: 10, height: 2.4, enclosed: false}
    figures: {length_in_effect: {Forecastle: 5.760, Poop: 0, Bridge: 0}, enclosed_length: 8,
              bow_height: 3510}
  - name: A raised quarterdeck counts up to 0.6 L
    source: Separate arithmetic
    ship:
      <<: *flush
      superstructures:
        - {name: Raised quarterdeck, kind: raised_quarterdeck, length: 40, height: 0.8,
           enclosed: true, aft_end: 0}
    figures: {length_in_effect: {Raised quarterdeck: 26.182}}
  - name: Standard heights at 100 m
    source: Separate arithmetic
    ship:
      <<: *flush
      load_line_length: 100
      superstructures:
        - {name: Poop, kind: poop, length: 10, height: 1.5, enclosed: true}
        - {name: Raised quarterdeck, kind: raised_quarterdeck, length: 30, height: 1.0,
           enclosed: true, aft_end: 10, breadth: 9.5}
    figures: {length_in_effect: {Poop: 7.3171, Raised quarterdeck: 19}}
  - name: A lone trunk of 0.6 L by 0.6 B
    source: Separate arithmetic
    ship:
      <<: *flush
      freeboard_type: A
      superstructures:
        - {name: Trunk, kind: trunk, length: 36, height: 1.2, enclosed: true, breadth: 6}
    figures: {total_effective_length: 14.40, deduction_percentage: 16.80}
  - name: A trunk needs its breadth
    source: The wording of the rule
    ship:
      <<: *flush
      freeboard_type: A
      superstructures:
        - {name: Trunk, kind: trunk, length: 36, height: 1.2, enclosed: true}
    expect: {freeboard: incomplete}
  - name: Wider than the ship earns no more
    source: Separate arithmetic
    ship:
      <<: *flush
      superstructures:
        - {name: Raised quarterdeck, kind: raised_quarterdeck, length: 10, height: 1.2,
           enclosed: true, aft_end: 0, breadth: 11}
        - {name: Trunk, kind: trunk, length: 20, height: 2, enclosed: true, breadth: 11}
        - {name: Forecastle, kind: forecastle, length: 10, height: 2, enclosed: true, breadth: 11}
    figures: {length_in_effect: {Raised quarterdeck: 10, Trunk: 20, Forecastle: 10}}
  - name: A raised quarterdeck beyond 0.6 L
    source: Separate arithmetic
    ship:
      <<: *flush
      superstructures:
        - {name: Poop, kind: poop, length: 37, height: 2, enclosed: true}
        - {name: Raised quarterdeck, kind: raised_quarterdeck, length: 10, height: 1.2,
           enclosed: true, aft_end: 37}
    figures: {length_in_effect: {Poop: 37, Raised quarterdeck: 0}, starts_at: {Poop: 0}}
  - name: A lone trunk too short
    source: Separate arithmetic
    ship:
      <<: *flush
      superstructures:
        - {name: Trunk, kind: trunk, length: 35.9, height: 1.2, enclosed: true, breadth: 6}
    figures: {total_effective_length: 0}
  - name: A trunk too narrow
    source: Separate arithmetic
    ship:
      <<: *flush
      superstructures:
        - {name: Trunk, kind: trunk, length: 36, height: 1.2, enclosed: true, breadth: 5.99}
    figures: {total_effective_length: 0}
  - name: A forecastle of exactly 0.07 L
    source: Separate arithmetic
    ship:
      <<: *flush
      superstructures:
        - {name: Forecastle, kind: forecastle, length: 4.2, height: 1.8, enclosed: true}
    figures: {deduction_percentage: 4.900, bow_height: 3978}
  - name: A forecastle just under 0.07 L
    source: Separate arithmetic
    ship:
      <<: *flush
      superstructures:
        - {name: Forecastle, kind: forecastle, length: 4.19, height: 1.8, enclosed: true}
        - {name: Poop, kind: poop, length: 20, height: 1.8, enclosed: true}
    figures: {deduction_percentage: 0, bow_height: 2178}
  - name: More superstructure than ship
    source: The wording of the rule
    ship:
      <<: *flush
      superstructures:
        - {name: Full length, kind: full_length, length: 59, height: 1.8, enclosed: true}
        - {name: Poop, kind: poop, length: 10, height: 1.8, enclosed: true}
    expect: {superstructures-fit: fail, one-at-each-end: fail, full-length: fail}
  - name: Two forecastles
    source: The wording of the rule
    ship: {superstructures: [{name: Lower, kind: forecastle}, {name: Upper, kind: forecastle}]}
    expect: {one-at-each-end: fail}

  # A depth under L/15
  - name: No reduction with a flush deck
    source: Separate arithmetic
    ship: {<<: *flush, depth: 3.99}
    figures: {depth_correction: 0}
  - name: Just deeper than L/15
    source: Separate arithmetic
    ship: {<<: *flush, depth: 4.01}
    figures: {depth_correction: 1.250}
  - name: A low bridge over 0.6 L amidships
    source: Separate arithmetic
    ship:
      <<: *flush
      depth: 3.5
      superstructures:
        - {name: Bridge, kind: bridge, length: 36, height: 1.5, enclosed: true, aft_end: 12}
    figures: {depth_correction: -52.083}
  - name: That bridge a little forward
    source: Separate arithmetic
    ship:
      <<: *flush
      depth: 3.5
      superstructures:
        - {name: Bridge, kind: bridge, length: 36, height: 1.5, enclosed: true, aft_end: 12.05}
    figures: {depth_correction: 0}
  - name: That bridge a little aft
    source: Separate arithmetic
    ship:
      <<: *flush
      depth: 3.5
      superstructures:
        - {name: Bridge, kind: bridge, length: 36, height: 1.5, enclosed: true, aft_end: 11.95}
    figures: {depth_correction: 0}
  - name: Poop, trunk and forecastle all fore and aft
    source: Separate arithmetic
    ship:
      <<: *flush
      depth: 3.5
      superstructures:
        - {name: Poop, kind: poop, length: 15, height: 2, enclosed: true}
        - {name: Trunk, kind: trunk, length: 35, height: 1.2, enclosed: true, breadth: 7}
        - {name: Forecastle, kind: forecastle, length: 10, height: 2, enclosed: true}
    figures: {depth_correction: -41.667, total_effective_length: 41.333, enclosed_length: 25}

  # Sheer. At 60 m the standard is 750, 333, 84 aft and 168, 666, 1500 forward
  - name: Deficient in both halves
    source: Separate arithmetic
    ship: {<<: *flush, sheer_ap: 400, sheer_aft_sixth: 150, sheer_aft_third: 30,
           sheer_forward_third: 60, sheer_forward_sixth: 300, sheer_fp: 900}
    figures: {sheer_deficiency: 192.69, sheer_correction: 144.52, bow_height: 1578}
  - name: Sheer too short to count for bow height
    source: Separate arithmetic
    ship: {<<: *flush, sheer_ap: 0, sheer_aft_sixth: 0, sheer_aft_third: 0, sheer_forward_third: 0,
           sheer_forward_sixth: 0, sheer_fp: 900}
    figures: {bow_height: 678}
  - name: Excess aft, deficient forward
    source: Separate arithmetic
    ship: {<<: *flush, sheer_ap: 1200, sheer_aft_sixth: 500, sheer_aft_third: 120,
           sheer_forward_third: 60, sheer_forward_sixth: 300, sheer_fp: 900}
    figures: {sheer_deficiency: 126.375}
  - name: Excess aft, and a shade deficient forward
    source: Separate arithmetic
    ship: {<<: *flush, sheer_ap: 1200, sheer_aft_sixth: 500, sheer_aft_third: 120,
           sheer_forward_third: 168, sheer_forward_sixth: 666, sheer_fp: 1496}
    figures: {sheer_deficiency: 0.2500, sheer_correction: 0.1875}
  - name: Excess aft, and standard forward
    source: Separate arithmetic
    ship: {<<: *flush, sheer_ap: 754, sheer_aft_sixth: 333, sheer_aft_third: 84,
           sheer_forward_third: 168, sheer_forward_sixth: 666, sheer_fp: 1500}
    figures: {sheer_deficiency: -0.2500, sheer_correction: 0}
  - name: Excess forward, with under 50 % aft
    source: Separate arithmetic
    ship: {<<: *flush, sheer_ap: 300, sheer_aft_sixth: 130, sheer_aft_third: 30,
           sheer_forward_third: 200, sheer_forward_sixth: 800, sheer_fp: 1800}
    figures: {sheer_deficiency: 76.3125}
  - name: Excess forward, with 60 % aft
    source: Separate arithmetic
    ship: {<<: *flush, sheer_ap: 450, sheer_aft_sixth: 200, sheer_aft_third: 50,
           sheer_forward_third: 200, sheer_forward_sixth: 800, sheer_fp: 1800}
    figures: {sheer_deficiency: 30.172}
  - name: Excess, with nothing amidships
    source: Separate arithmetic
    ship: &sheered {<<: *flush, sheer_ap: 1000, sheer_aft_sixth: 450, sheer_aft_third: 110,
           sheer_forward_third: 220, sheer_forward_sixth: 900, sheer_fp: 2000}
    figures: {sheer_deficiency: -127.31, sheer_correction: 0}
  - name: Excess, with a low bridge over part of the midship length
    source: Separate arithmetic
    ship:
      <<: *sheered
      superstructures:
        - {name: Bridge, kind: bridge, length: 12, height: 1.5, enclosed: true, aft_end: 29.9}
    figures: {sheer_correction: -35.055}
  - name: Excess, with a bridge that just reaches amidships
    source: Separate arithmetic
    ship:
      <<: *sheered
      superstructures:
        - {name: Bridge, kind: bridge, length: 12, height: 1.8, enclosed: true, aft_end: 18.1}
    figures: {sheer_correction: -42.066}
  - name: Excess, with a bridge just short of amidships
    source: Separate arithmetic
    ship:
      <<: *sheered
      superstructures:
        - {name: Bridge, kind: bridge, length: 12, height: 1.8, enclosed: true, aft_end: 17.9}
    figures: {sheer_correction: 0}
  - name: Excess, with a bridge just forward of amidships
    source: Separate arithmetic
    ship:
      <<: *sheered
      superstructures:
        - {name: Bridge, kind: bridge, length: 12, height: 1.8, enclosed: true, aft_end: 30.1}
    figures: {sheer_correction: 0}
  - name: The deduction for excess is at most 125 mm per 100 m
    source: Separate arithmetic
    ship:
      <<: *sheered
      superstructures:
        - {name: Bridge, kind: bridge, length: 14, height: 1.8, enclosed: true, aft_end: 23}
    figures: {sheer_correction: -75}
  - name: No credit for a high bridge
    source: Separate arithmetic
    ship:
      <<: *flush
      superstructures:
        - {name: Bridge, kind: bridge, length: 10, height: 3, enclosed: true, end_height: 3}
    figures: {end_credit: {Bridge: 0}}
  - name: No credit without a list of superstructures
    source: Separate arithmetic
    ship: {load_line_length: 60}
    figures: {excess_height: 0, sheer_credit_aft: 0, sheer_credit_forward: 0}
  - name: Credit for a high poop and forecastle
    source: Separate arithmetic
    ship:
      <<: *flush
      sheer_profile: none
      superstructures:
        - {name: Poop, kind: poop, length: 33, height: 2.2, enclosed: true, end_height: 2.4}
        - {name: Forecastle, kind: forecastle, length: 6, height: 2.2, enclosed: true,
           end_height: 2.7}
    figures: {sheer_credit_aft: 200, sheer_credit_forward: 60, sheer_correction: 104.20}

  # Every step of the table of percentages
  - name: E is 0.05 L
    source: Halfway between two columns
    ship: {load_line_length: 100, freeboard_type: A, declared: {total_effective_length: 5}}
    figures: {deduction_percentage: 3.500}
  - name: E is 0.15 L
    source: Halfway between two columns
    ship: {load_line_length: 100, freeboard_type: A, declared: {total_effective_length: 15}}
    figures: {deduction_percentage: 10.50}
  - name: E is 0.25 L
    source: Halfway between two columns
    ship: {load_line_length: 100, freeboard_type: A, declared: {total_effective_length: 25}}
    figures: {deduction_percentage: 17.50}
  - name: E is 0.35 L
    source: Halfway between two columns
    ship: {load_line_length: 100, freeboard_type: A, declared: {total_effective_length: 35}}
    figures: {deduction_percentage: 26}
  - name: E is 0.45 L
    source: Halfway between two columns
    ship: {load_line_length: 100, freeboard_type: A, declared: {total_effective_length: 45}}
    figures: {deduction_percentage: 36}
  - name: E is 0.55 L
    source: Halfway between two columns
    ship: {load_line_length: 100, freeboard_type: A, declared: {total_effective_length: 55}}
    figures: {deduction_percentage: 46.50}
  - name: E is 0.65 L
    source: Halfway between two columns
    ship: {load_line_length: 100, freeboard_type: A, declared: {total_effective_length: 65}}
    figures: {deduction_percentage: 57.50}
  - name: E is 0.75 L
    source: Halfway between two columns
    ship: {load_line_length: 100, freeboard_type: A, declared: {total_effective_length: 75}}
    figures: {deduction_percentage: 69.15}
  - name: E is 0.85 L
    source: Halfway between two columns
    ship: {load_line_length: 100, freeboard_type: A, declared: {total_effective_length: 85}}
    figures: {deduction_percentage: 81.50}
  - name: E is 0.95 L
    source: Halfway between two columns
    ship: {load_line_length: 100, freeboard_type: A, declared: {total_effective_length: 95}}
    figures: {deduction_percentage: 93.85}

  # Scope
  - name: Abroad, exactly 24 m, on the first day
    source: The wording of the rule
    ship: {type: cargo, voyage: international, load_line_length: 24, keel_laid: 2005-01-01}
    in_scope: true
  - name: Abroad, just under 24 m
    source: The wording of the rule
    ship: {type: cargo, voyage: international, load_line_length: 23.99, keel_laid: 2005-01-01}
    in_scope: false
  - name: A domestic ship
    source: The wording of the rule
    ship: {type: cargo, voyage: domestic, load_line_length: 80, keel_laid: 2005-01-01}
    in_scope: false
  - name: A fishing vessel
    source: The wording of the rule
    ship: {type: fishing, voyage: international, load_line_length: 80, keel_laid: 2005-01-01}
    in_scope: false
  - name: Laid down a day earlier
    source: The wording of the rule
    ship: {type: cargo, voyage: international, load_line_length: 80, keel_laid: 2004-12-31}
    in_scope: false
