# Evidence. BKI's own wording (`text`) was read for 1.A.1 and the start of 11.A only. `secondary`
# figures come from theses, papers and course notes that restate BKI, mostly its 2006 edition, or
# from a program for the parent rules of Germanischer Lloyd. Clause numbers move between editions.
# A check whose clause is `keelcheck` tests the submission, and is not BKI's.
format: 1
id: bki-steel
edition: "2006"
version: 1.0.0
covers: [structure]
title: {en: BKI Rules for Hull, id: Peraturan Lambung BKI}
source: Biro Klasifikasi Indonesia, Rules for Classification and Construction, Volume II
applies: material == "steel"
scope: {en: Seagoing steel ships, id: Kapal laut berbahan baja}
must_cover: [members]
not_covered:
  - en: Changes made in later editions
    id: Perubahan pada edisi yang lebih baru
  - en: Strength against still-water and wave bending moments and shear forces (Section 5)
    id: Kekuatan terhadap momen lentur dan gaya geser air tenang dan gelombang (Bab 5)
  - en: Buckling, fatigue, bottom slamming and bow flare loads
    id: Tekuk, kelelahan, hempasan alas, dan beban flare haluan
  - en: Asymmetric profiles other than angles and bulb flats (3.L)
    id: Profil tak simetris selain profil siku dan profil bulb (3.L)
  - en: Tank structures (Section 12), except the inner bottom
    id: Konstruksi tangki (Bab 12), kecuali alas dalam
  - en: The number of side girders, floor spacing, single-bottom side girders, engine seatings
    id: Jumlah penumpu samping, jarak wrang, penumpu samping alas tunggal, pondasi mesin
  - en: Pillars, brackets, welds, cross ties, and the web area of web frames and stringers
    id: Pilar, lutut, pengelasan, palang pengikat, serta luas bilah gading besar dan senta
  - en: Hatchways, superstructure walls, stem, stern frame and rudder
    id: Lubang palka, dinding bangunan atas, linggi haluan, linggi buritan, dan kemudi
  - en: Anchors, chains and lines; the equipment numeral is worked out by the general formula only
    id: Jangkar, rantai, dan tali; angka perlengkapan hanya dihitung dengan rumus umum
  - en: The sections for particular ship types, and the cross-deck structure of multihulls
    id: Bab untuk jenis kapal tertentu, dan konstruksi penghubung lambung kapal multilambung
  - en: The taper between the midship part and the ends, where the midship formula is used here
    id: Penirusan antara bagian tengah dan ujung kapal; di sini dipakai rumus bagian tengah
  - en: Rounding a required thickness down to a whole or half millimetre (1.K)
    id: Pembulatan ke bawah tebal yang disyaratkan ke milimeter penuh atau setengah (1.K)

inputs:
  rule_length:
    type: number
    unit: m
    default: clamp(lpp, 0.96 * lwl, 0.97 * lwl)
    assumption:
      en: L is Lpp, held between 96 % and 97 % of the waterline length
      id: L adalah Lpp, dibatasi antara 96 % dan 97 % panjang garis air
  yield_stress:
    type: number
    unit: N/mm2
    at_least: 100
    at_most: 1000
    label: {en: Yield stress of the hull steel, id: Tegangan luluh baja lambung}
    spellings: [ReH]
    default: 235
    assumption: {en: Normal-strength hull steel, id: Baja lambung berkekuatan normal}
  bulb_length:
    type: number
    unit: m
    at_least: 0
    at_most: 30
    label: {en: Length of the bulb forward of FP, id: Panjang bulbous bow di depan FP}
    default: 0
    assumption: {en: No bulbous bow, id: Tanpa bulbous bow}
  deck_modulus:
    type: number
    unit: m3
    more_than: 0
    at_most: 500
    label: {en: Midship section modulus at the deck, id: Modulus penampang tengah kapal di geladak}
  bottom_modulus:
    type: number
    unit: m3
    more_than: 0
    at_most: 500
    label: {en: Midship section modulus at the bottom, id: Modulus penampang tengah kapal di alas}
  midship_inertia:
    type: number
    unit: m4
    more_than: 0
    at_most: 10000
    label: {en: Midship moment of inertia, id: Momen inersia penampang tengah kapal}
  midship_section:
    type: list
    reference: true
    label: {en: Midship section as rectangles, id: Penampang tengah kapal sebagai persegi panjang}
    help:
      en: The continuous longitudinal material, on both sides of the ship
      id: Bahan memanjang yang menerus, pada kedua sisi kapal
    fields:
      count: {type: integer, at_least: 1, label: {en: Number, id: Jumlah}}
      width: {type: number, unit: mm, more_than: 0, label: {en: Width, id: Lebar}}
      height: {type: number, unit: mm, more_than: 0, label: {en: Height, id: Tinggi}}
      z:
        type: number
        unit: m
        at_least: -2
        at_most: 100
        label: {en: Centre above base, id: Titik berat dari garis dasar}
  equipment_tier_height:
    type: number
    unit: m
    at_least: 0
    at_most: 100
    label:
      en: Summed height of the tiers wider than B/4
      id: Jumlah tinggi tingkat bangunan yang lebih lebar dari B/4
  equipment_side_area:
    type: number
    unit: m2
    more_than: 0
    label:
      en: Side area of the hull and those tiers above the waterline
      id: Luas samping lambung dan tingkat tersebut di atas garis air
  members:
    fields:
      y:
        type: number
        unit: m
        default: breadth / 2
        assumption: {en: The member is at the full breadth, id: Elemen berada pada lebar penuh}
      z:
        type: number
        unit: m
        default: >-                 # any other part must give its z
          if(item.part == "bilge", 0,
          if(item.part == "sheer_strake", depth - item.width / 1000, submitted(item.z)))
        assumption:
          en: The strake is loaded at its lower edge
          id: Pusat beban lajur berada pada tepi bawahnya
      yield_stress:
        type: number
        unit: N/mm2
        at_least: 100
        at_most: 1000
        label: {en: Yield stress, id: Tegangan luluh}
        spellings: [ReH]
        default: yield_stress
        assumption: {en: The same steel as the hull, id: Baja yang sama dengan lambung}
      corrosion_zone:
        type: choice
        label: {en: Corrosion zone, id: Daerah korosi}
        default: ordinary
        assumption: {en: No added risk of corrosion, id: Tanpa risiko korosi tambahan}
        choices:
          ordinary: {en: Ordinary, id: Biasa}
          ballast_tank_top:
            en: Topside tank, or ballast tank within 1.5 m of a weather-deck top
            id: Tangki sisi atas, atau tangki balas dalam 1,5 m dari puncak di geladak cuaca
          oil_tank:
            en: That zone of a cargo oil tank, or a horizontal member of an oil tank
            id: Daerah yang sama pada tangki minyak muatan, atau elemen mendatar tangki minyak
          under_deckhouse:
            en: Deck under an elastically mounted deckhouse
            id: Geladak di bawah rumah geladak bertumpuan elastis
      hull_girder_stress:
        type: number
        unit: N/mm2
        at_least: 0
        at_most: 400
        label: {en: Design hull girder bending stress, id: Tegangan lentur rancangan lambung}
      end_fixity:
        type: choice
        label: {en: End fixity, id: Tumpuan ujung}
        default: simply_supported
        assumption: {en: Both ends simply supported, id: Kedua ujung ditumpu sederhana}
        choices:
          fixed: {label: {en: Both ends fixed, id: Kedua ujung dijepit}, spellings: [jepit]}
          one_fixed: {en: One end fixed, id: Satu ujung dijepit}
          simply_supported:
            label: {en: Both ends simply supported, id: Kedua ujung ditumpu sederhana}
            spellings: [sniped]
      lower_bracket:
        type: number
        unit: m
        at_least: 0
        at_most: 10
        label: {en: Length of the lower bracket, id: Panjang lutut bawah}
        default: 0
        assumption: &no_bracket {en: No bracket, id: Tanpa lutut}
      upper_bracket:
        type: number
        unit: m
        at_least: 0
        at_most: 10
        label: {en: Length of the upper bracket, id: Panjang lutut atas}
        default: 0
        assumption: *no_bracket
      curve_height:
        type: number
        unit: m
        at_least: 0
        at_most: 10
        label: {en: Height of the frame's curve, id: Tinggi lengkungan gading}
        default: 0
        assumption: {en: A straight frame, id: Gading lurus}
      between_hatches:
        type: boolean
        label: {en: Inside the line of hatchways, id: Di antara lubang palka}
        default: false
        assumption: {en: Outside the line of hatchways, id: Di luar garis lubang palka}
      cargo_mass:
        type: number
        unit: t
        at_least: 0
        label: {en: Mass of cargo in the hold, id: Massa muatan di ruang muat}
      hold_volume:
        type: number
        unit: m3
        more_than: 0
        label: {en: Volume of the hold, id: Volume ruang muat}
      cargo_height:
        type: number
        unit: m
        more_than: 0
        at_most: 60
        label: {en: Height of the cargo space, id: Tinggi ruang muat}
      ceiling:
        type: boolean
        label: {en: Ceiling is fitted, id: Dipasang papan alas}
        default: false
        assumption: {en: No ceiling in the hold, id: Ruang muat tanpa papan alas}
      may_be_empty:
        type: boolean
        label:
          en: The space may be empty at full draught
          id: Ruangan dapat kosong pada sarat penuh
        default: true
        assumption:
          en: The space may be empty at full draught
          id: Ruangan dapat kosong pada sarat penuh
      tank_pressure:
        type: number
        unit: kN/m2
        at_least: 0
        label: {en: Design tank pressure, id: Tekanan rancangan tangki}
        default: 0
        assumption: {en: The member bounds no tank, id: Elemen tidak membatasi tangki}

symbols:
  L: {field: rule_length, unit: m}
  B: {field: breadth, unit: m}
  H: {field: depth, unit: m}
  T: {field: draught, unit: m}

tables:
  region_point:
    type: keyed
    label: {en: x/L at which a region is judged, id: x/L tempat suatu daerah dinilai}
    outside: incomplete
    rows: {aft: 0, aft_body: 0.1, midship: 0.5, fore_body: 0.9, fore: 1}
  length_to_depth:
    type: keyed
    label: {en: Greatest L/H, id: L/H maksimum}
    clause: 1.A.1
    evidence: text
    outside: incomplete
    rows: {unrestricted: 16, P: 16, L: 18, T: 19}
  k_of_grade:
    type: keyed
    label: {en: Material factor by yield stress, id: Faktor bahan menurut tegangan luluh}
    clause: 2.B.2
    evidence: secondary
    key_unit: N/mm2
    outside: incomplete
    rows: {265: 0.91, 315: 0.78, 355: 0.72, 390: 0.66}
  least_tK:
    type: keyed
    label: {en: Least corrosion addition, id: Tambahan korosi minimum}
    clause: 3.K
    evidence: secondary
    unit: mm
    outside: incomplete
    rows: {ordinary: 1.5, ballast_tank_top: 2.5, oil_tank: 2.0, under_deckhouse: 3.0}
  k_sp_of_profile:                  # BKI's text (3.A.2) asks for the increase; 3.L was not seen
    type: keyed
    label: {en: Factor for asymmetric profiles, id: Faktor profil tak simetris}
    clause: 3.L
    evidence: unconfirmed
    outside: incomplete
    rows: {bulb_flat: 1.03, angle: 1.15}
  c_RW:
    type: keyed
    label: {en: Service range coefficient, id: Koefisien daerah pelayaran}
    clause: 4.A.2.2
    evidence: secondary
    outside: incomplete
    rows: {unrestricted: 1.00, P: 0.90, L: 0.75, T: 0.60}
  c_RS:
    type: keyed
    label: {en: Service range factor on the modulus, id: Faktor daerah pelayaran untuk modulus}
    clause: 5.C.2
    evidence: unconfirmed
    outside: incomplete
    rows: {unrestricted: 1.00, P: 0.95, L: 0.85, T: 0.75}
  n_f:
    type: keyed
    label: {en: Framing factor, id: Faktor sistem gading}
    clause: 6.A
    evidence: secondary
    outside: incomplete
    rows: {transverse: 1.0, longitudinal: 0.83}
  c_beam:
    type: keyed
    label: {en: End fixity factor, id: Faktor tumpuan ujung}
    clause: 10.A
    evidence: secondary
    outside: incomplete
    rows: {fixed: 0.55, one_fixed: 0.75, simply_supported: 0.75}
  bulkheads_engine_aft:
    type: banded
    label: {en: "Bulkheads, engine aft", id: "Jumlah sekat, mesin di buritan"}
    clause: Table 11.1
    evidence: text
    key_unit: m
    outside: incomplete             # above 185 m the Society decides case by case
    rows:
      - {at_most: 65, value: 3}
      - {more_than: 65, at_most: 85, value: 4}
      - {more_than: 85, at_most: 105, value: 4}
      - {more_than: 105, at_most: 125, value: 5}
      - {more_than: 125, at_most: 145, value: 6}
      - {more_than: 145, at_most: 165, value: 7}
      - {more_than: 165, at_most: 185, value: 8}
  bulkheads_engine_elsewhere:
    type: banded
    label: {en: "Bulkheads, engine elsewhere", id: "Jumlah sekat, mesin di tempat lain"}
    clause: Table 11.1
    evidence: text
    key_unit: m
    outside: incomplete
    rows:
      - {at_most: 65, value: 4}
      - {more_than: 65, at_most: 85, value: 4}
      - {more_than: 85, at_most: 105, value: 5}
      - {more_than: 105, at_most: 125, value: 6}
      - {more_than: 125, at_most: 145, value: 7}
      - {more_than: 145, at_most: 165, value: 8}
      - {more_than: 165, at_most: 185, value: 9}
  c_s_collision:
    type: keyed
    label: {en: "cs/f, collision bulkhead", id: "cs/f, sekat tubrukan"}
    clause: 11.B.3
    evidence: unconfirmed           # 0.33 is secondary
    outside: incomplete
    rows: {fixed: 0.33, one_fixed: 0.45, simply_supported: 0.66}
  c_s_other:
    type: keyed
    label: {en: "cs/f, other bulkheads", id: "cs/f, sekat lain"}
    clause: 11.B.3
    evidence: unconfirmed
    outside: incomplete
    rows: {fixed: 0.265, one_fixed: 0.36, simply_supported: 0.53}

functions:
  material_factor:
    label: {en: Material factor, id: Faktor bahan}
    clause: 2.B.2
    evidence: secondary
    takes: {R_eH: N/mm2}
    cases:
      - when: R_eH == 265 or R_eH == 315 or R_eH == 355 or R_eH == 390
        then: k_of_grade(R_eH)
      - {when: R_eH <= 235, then: 235 / R_eH}
      - {when: R_eH < 390, then: 295 / (R_eH + 60)}
      - no_formula:
          en: No material factor is established above 390 N/mm²
          id: Faktor bahan di atas 390 N/mm² belum dipastikan
  with_tK:
    label: {en: Thickness with the corrosion addition, id: Tebal dengan tambahan korosi}
    clause: 3.K.1
    evidence: secondary
    takes: {t: mm, k: "", tK_min: mm}
    unit: mm
    cases:
      - {when: t <= 10, then: t + tK_min}
      - otherwise: t + max(min(0.1 * t / sqrt(k) + 0.5, 3.0), tK_min)
        evidence: unconfirmed
  side_load:
    label: {en: Side load, id: Beban sisi}
    evidence: secondary
    takes: {z: m, p_0: kN/m2, c_F: ""}
    unit: kN/m2
    cases:
      - {when: z <= T, then: 10 * (T - z) + p_0 * c_F * (1 + z / T), clause: 4.B.2.1.1}
      - {otherwise: p_0 * c_F * 20 / (10 + z - T), clause: 4.B.2.1.2}

sections:
  - id: application
    title: {en: Application, id: Penerapan}
    checks:
      - id: depth
        title: {en: Depth for the length and range of service, id: Tinggi terhadap panjang kapal}
        clause: 1.A.1
        evidence: text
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

  - id: coefficients
    title: {en: Coefficients of the ship, id: Koefisien kapal}
    symbols:
      v_0: {field: speed, unit: kn}
    values:
      C_B:
        label: {en: Block coefficient for loads, id: Koefisien blok untuk beban}
        evidence: secondary
        cases:
          - {when: block_coefficient >= 0.60, then: block_coefficient}
          - {otherwise: 0.60, evidence: unconfirmed}
      c_0:
        label: {en: Wave coefficient, id: Koefisien gelombang}
        clause: 4.A.2.2
        evidence: secondary
        cases:
          - {when: L < 90, then: L / 25 + 4.1}
          - {when: L <= 300, then: 10.75 - ((300 - L) / 100)^1.5}
          - {when: L <= 350, then: 10.75}
          - no_formula:
              en: No wave coefficient is established above 350 m
              id: Koefisien gelombang di atas 350 m belum dipastikan
      c_L:
        label: {en: Length coefficient, id: Koefisien panjang}
        clause: 4.A.2.2
        evidence: secondary
        formula: sqrt(min(L, 90) / 90)
      p_01:
        label: {en: Basic load in beam seas, id: Beban dasar pada gelombang samping}
        clause: 4.A.2.2
        evidence: secondary
        formula: 2.6 * (C_B + 0.7) * c_0 * c_L * c_RW(service_range)
        unit: kN/m2
      L_200:
        label: {en: L for the least deck thickness, id: L untuk tebal geladak minimum}
        evidence: secondary
        unit: m
        cases:
          - {when: L <= 200, then: L}
          - {otherwise: 200, evidence: unconfirmed}
      n:
        label: {en: Length factor of main frames, id: Faktor panjang untuk gading utama}
        clause: 9.A.2.1.1
        evidence: secondary
        cases:
          - {when: L < 100, then: 0.9 - 0.0035 * L}
          - otherwise: 0.55
      h_rule:
        label: {en: Rule height of the centre girder, id: Tinggi penumpu tengah menurut peraturan}
        symbol: h
        clause: 8.B.2.2
        evidence: secondary
        formula: max(350 + 45 * B, 600)
        unit: mm
      F:
        label: {en: Acceleration amidships, id: Percepatan di tengah kapal}
        clause: 4.C.1
        evidence: secondary
        cases:
          - {when: v_0 >= sqrt(L), then: 0.11 * v_0 / sqrt(L)}
          - {otherwise: 0.11, evidence: unconfirmed}    # v0 is not taken below sqrt(L)

  - id: position
    title: {en: Position and material of each member, id: Letak dan bahan setiap elemen}
    for_each: members
    values:
      x_L:
        label: {en: "Position, x/L", id: "Letak, x/L"}
        first_known: [item.x / L, region_point(item.region)]
      amidships:
        label: {en: Within the middle 0.4 L, id: "Dalam 0,4 L tengah kapal"}
        formula: 0.3 <= x_L <= 0.7
      k:
        label: {en: Material factor, id: Faktor bahan}
        formula: material_factor(item.yield_stress)
    checks:
      - id: member-positions
        title: {en: The member lies within the ship, id: Elemen berada di dalam kapal}
        level: query
        require: -0.2 <= x_L <= 1.2     # keelcheck's own room for overhangs
        comment:
          en: Its x lies well outside the ship. Give x in metres forward of AP.
          id: Nilai x jauh di luar kapal. Nyatakan x dalam meter di depan AP.
      - id: member-region
        title: {en: Its x and its region agree, id: Nilai x dan daerahnya bersesuaian}
        level: query
        require: >-
          (item.region in ["aft", "aft_body"] and x_L <= 0.3)
          or (item.region == "midship" and amidships)
          or (item.region in ["fore_body", "fore"] and x_L >= 0.7)
        comment:
          en: Its x is at {x_L} L forward of AP, outside its region. It was judged at x.
          id: Nilai x berada {x_L} L di depan AP, di luar daerahnya. Elemen dinilai pada x.
      - id: deck-level
        title: {en: The upper deck is at the ship's depth, id: Geladak utama setinggi kapal}
        level: query
        applies: >-
          item.part in ["deck", "deck_beam", "deck_longitudinal", "deck_transverse", "deck_girder"]
          and item.deck_kind == "weather"
        require: item.z >= 0.9 * H      # keelcheck's own allowance of a tenth
        comment:
          en: It was judged as the upper deck, but lies well below it. Correct z or deck_kind.
          id: Dinilai sebagai geladak utama, tetapi jauh di bawahnya. Perbaiki z atau deck_kind.
      - id: frame-level
        title: {en: The main frame ends at the deck, id: Gading utama berakhir di geladak}
        level: query
        applies: item.part == "frame"
        require: item.z + item.span / 2 <= 1.2 * item.deck_height   # keelcheck's own room for sheer
        comment:
          en: It would reach well above the deck. Give z at mid-span, or give deck_height.
          id: Ujungnya jauh di atas geladak. Nyatakan z di tengah bentang, atau isi deck_height.

  # ---- Section 4: design loads ------------------------------------------------------------------

  - id: basic-load
    title: {en: Basic load, id: Beban dasar}
    for_each: members
    where: >-
      item.part in ["keel", "bottom_shell", "bilge", "bottom_longitudinal", "side_shell",
      "sheer_strake", "frame", "tween_deck_frame", "side_longitudinal", "web_frame",
      "side_stringer", "deck", "deck_beam", "deck_longitudinal", "deck_transverse", "deck_girder"]
    values:
      f:
        label: {en: Probability factor, id: Faktor peluang}
        clause: 4.A.2.2
        evidence: secondary
        cases:
          - when: >-
              item.part in ["keel", "bottom_shell", "bilge", "side_shell", "sheer_strake", "deck"]
            then: 1.0
          - when: item.part in ["web_frame", "side_stringer", "deck_transverse", "deck_girder"]
            then: 0.60
          - otherwise: 0.75
      p_0:
        label: {en: Basic external dynamic load, id: Beban dinamis luar dasar}
        clause: 4.A.2.2
        evidence: secondary
        formula: 2.1 * (C_B + 0.7) * c_0 * c_L * f * c_RW(service_range)
        unit: kN/m2

  - id: shell-distribution
    title: {en: Distribution of the shell load, id: Distribusi beban kulit}
    for_each: members
    where: >-
      item.part in ["keel", "bottom_shell", "bilge", "bottom_longitudinal", "side_shell",
      "sheer_strake", "frame", "tween_deck_frame", "side_longitudinal", "web_frame",
      "side_stringer"]
    values:
      c_F:
        label: {en: Distribution factor, id: Faktor distribusi}
        clause: Table 4.1
        evidence: secondary
        cases:
          - {when: x_L < 0.2, then: "1 + 5 / C_B * (0.2 - max(x_L, 0.1))"}
          - {when: x_L < 0.7, then: 1.0}
          - otherwise: 1 + 20 / C_B * (min(x_L, 0.93) - 0.7)^2

  - id: bottom-load
    title: {en: Load on the bottom, id: Beban alas}
    for_each: members
    where: item.part in ["keel", "bottom_shell", "bilge", "bottom_longitudinal"]
    values:
      design_load:
        label: &design_load {en: Design load, id: Beban rancangan}
        symbol: p_B
        clause: 4.B.3
        evidence: secondary
        formula: 10 * T + p_0 * c_F
        unit: kN/m2

  - id: side-load
    title: {en: Load on the side, id: Beban sisi}
    for_each: members
    where: >-
      item.part in ["side_shell", "sheer_strake", "frame", "tween_deck_frame", "side_longitudinal",
      "web_frame", "side_stringer"]
    values:
      design_load:
        label: *design_load
        symbol: p_s
        formula: side_load(item.z, p_0, c_F)
        unit: kN/m2

  - id: acceleration
    title: {en: Vertical acceleration, id: Percepatan vertikal}
    for_each: members
    where: >-
      item.part in ["inner_bottom", "inner_bottom_longitudinal"]
      or (item.part in ["deck", "deck_beam", "deck_longitudinal", "deck_transverse", "deck_girder"]
      and (item.deck_kind in ["second", "lower", "accommodation", "machinery"]
      or item.cargo_load > 0))
    values:
      m_0: {label: {en: Factor at the aft end, id: Faktor di ujung belakang}, formula: 1.5 + F}
      m:
        label: {en: Distribution factor, id: Faktor distribusi}
        clause: 4.C.1
        evidence: unconfirmed
        cases:
          - {when: x_L < 0.2, then: m_0 - 5 * (m_0 - 1) * x_L}
          - {when: x_L < 0.7, then: 1.0, evidence: secondary}
          - otherwise: 1 + (m_0 + 1) / 0.3 * (x_L - 0.7)
      a_v:
        label: {en: Acceleration factor, id: Faktor percepatan}
        clause: 4.C.1
        evidence: secondary
        formula: F * m

  - id: exposed-deck-load
    title: {en: Load on exposed decks, id: Beban geladak terbuka}
    for_each: members
    where: >-
      item.part in ["deck", "deck_beam", "deck_longitudinal", "deck_transverse", "deck_girder"]
      and item.deck_kind in ["weather", "forecastle", "superstructure"]
    values:
      c_D:                          # x/L is not limited to 0.1 and 0.93 here: the safe reading
        label: {en: Distribution factor, id: Faktor distribusi}
        clause: Table 4.1
        evidence: secondary
        cases:
          - {when: x_L < 0.2, then: 1.2 - x_L}
          - {when: x_L < 0.7, then: 1.0}
          - otherwise: 1 + (0.15 * clamp(L, 100, 250) - 10) / 3 * (x_L - 0.7)
      z_D:
        label: {en: Height of the weather deck, id: Tinggi geladak cuaca}
        unit: m
        cases:
          - {when: item.deck_kind == "weather", then: item.z}
          - otherwise: H
        assume: H
        assumption: {en: The deck is at the ship's depth, id: Geladak berada pada tinggi kapal}
      p_D:
        label: {en: Weather deck load, id: Beban geladak cuaca}
        clause: 4.B.1.1
        evidence: secondary
        formula: p_0 * 20 * T / ((10 + z_D - T) * H) * c_D
        unit: kN/m2
      p_Dmin:
        label: {en: Least weather deck load, id: Beban geladak cuaca minimum}
        clause: 4.B.1.2
        evidence: secondary
        formula: max(16 * f, 0.7 * p_0)
        unit: kN/m2
      design_load:
        label: *design_load
        evidence: secondary
        unit: kN/m2
        cases:
          - when: item.deck_kind == "superstructure"
            then: max(1 - (item.z - H) / 10, 0.5) * max(p_D, p_Dmin)
            clause: 4.B.5
          - {otherwise: "max(p_D, p_Dmin)", clause: 4.B.1}
      p_L:
        label: &cargo_load {en: Cargo load, id: Beban muatan}
        clause: 4.C.1
        evidence: secondary
        unit: kN/m2
        cases:
          - {when: item.cargo_load > 0, then: item.cargo_load * (1 + a_v)}
          - otherwise: 0

  - id: inner-deck-load
    title: {en: Load on enclosed decks, id: Beban geladak tertutup}
    for_each: members
    where: >-
      item.part in ["deck", "deck_beam", "deck_longitudinal", "deck_transverse", "deck_girder"]
      and item.deck_kind in ["second", "lower", "accommodation", "machinery"]
    symbols:
      h_cargo: {field: item.cargo_height, unit: m}
    values:
      p_static:
        label: &static_load {en: Static load, id: Beban statis}
        clause: 4.C
        evidence: secondary
        unit: kN/m2
        cases:
          - when: item.deck_kind == "accommodation"
            then: max(item.cargo_load, 3.5)
            evidence: unconfirmed
          - when: item.deck_kind == "machinery"
            then: max(item.cargo_load, 8)
            evidence: unconfirmed
          - {when: item.cargo_load > 0, then: item.cargo_load}
          - otherwise: max(7 * h_cargo, 15)
      design_load:
        label: *design_load
        symbol: p_L
        clause: 4.C
        evidence: secondary
        formula: p_static * (1 + a_v)
        unit: kN/m2

  - id: inner-bottom-load
    title: {en: Load on the inner bottom, id: Beban alas dalam}
    for_each: members
    where: item.part in ["inner_bottom", "inner_bottom_longitudinal"]
    symbols:
      G: {field: item.cargo_mass, unit: t}
      V: {field: item.hold_volume, unit: m3}
      h_cargo: {field: item.cargo_height, unit: m}
      h_DB: {field: double_bottom_height, unit: m}
    values:
      double_bottom_height:
        label: {en: Height of the double bottom, id: Tinggi alas ganda}
        formula: item.z
        unit: m
        assume: h_rule
        assumption: &rule_height
          en: The double bottom has the rule's height
          id: Tinggi alas ganda sesuai peraturan
      p_static:
        label: *static_load
        clause: 4.C.2.1
        evidence: secondary
        first_known:
          - max(9.81 * G / V * h_cargo, submitted(item.cargo_load))
          - 9.81 * G / V * h_cargo
          - submitted(item.cargo_load)
        unit: kN/m2
      p_i:
        label: *cargo_load
        clause: 4.C.2.1
        evidence: secondary
        formula: p_static * (1 + a_v)
        unit: kN/m2
      p_flooded:
        label: {en: Load from a holed bottom, id: Beban akibat alas bocor}
        clause: 8.B.4.1
        evidence: secondary
        formula: 10 * (T - h_DB)
        unit: kN/m2
      design_load:
        label: *design_load
        clause: 8.B.4.1
        evidence: secondary
        formula: max(p_i, p_flooded, item.tank_pressure)
        unit: kN/m2

  - id: tanks
    title: {en: Tank boundaries, id: Dinding tangki}
    for_each: members
    where: item.part not in ["inner_bottom", "inner_bottom_longitudinal"] and item.tank_pressure > 0
    checks:
      - id: tank-boundary
        title: {en: Strength as a tank boundary, id: Kekuatan sebagai dinding tangki}
        clause: "12"
        evidence: secondary
        no_formula: {en: Tank structures are not covered, id: Konstruksi tangki tidak dicakup}

  # ---- Section 5: the hull girder ---------------------------------------------------------------

  - id: hull-girder
    title: {en: Midship section, id: Penampang tengah kapal}
    values:
      section_area:
        label: {en: Area, id: Luas}
        formula: sum_of(midship_section, row.A)
        unit: m2
      neutral_axis:
        label: {en: Neutral axis above base, id: Sumbu netral dari garis dasar}
        formula: sum_of(midship_section, row.A * row.z) / section_area
        unit: m
      midship_inertia:
        label: {en: Moment of inertia, id: Momen inersia}
        formula: sum_of(midship_section, row.I_own + row.A * (row.z - neutral_axis)^2)
        unit: m4
        submitted_as: midship_inertia
      deck_modulus:
        label: {en: Section modulus at the deck, id: Modulus penampang di geladak}
        formula: midship_inertia / (H - neutral_axis)
        unit: m3
        submitted_as: deck_modulus
      bottom_modulus:
        label: {en: Section modulus at the bottom, id: Modulus penampang di alas}
        formula: midship_inertia / neutral_axis
        unit: m3
        submitted_as: bottom_modulus
      k_deck:
        label: {en: Material factor at the deck, id: Faktor bahan di geladak}
        formula: >-
          max_of(members, row.k, row.amidships and (row.part == "sheer_strake"
          or (row.part == "deck" and row.deck_kind == "weather" and not row.between_hatches)))
        assume: material_factor(yield_stress)
        assumption: &hull_steel {en: The same steel as the hull, id: Baja yang sama dengan lambung}
      k_bottom:
        label: {en: Material factor at the bottom, id: Faktor bahan di alas}
        formula: >-
          max_of(members, row.k, row.amidships and row.part in ["keel", "bottom_shell", "bilge"])
        assume: material_factor(yield_stress)
        assumption: *hull_steel
      k_hull:
        label: {en: Material factor of deck and bottom, id: Faktor bahan geladak dan alas}
        formula: max(k_deck, k_bottom)
      W_min:
        label: {en: Least section modulus, id: Modulus penampang minimum}
        clause: 5.C.2
        evidence: unconfirmed
        formula: k_hull * c_0 * L^2 * B * (C_B + 0.7) * c_RS(service_range) / 10^6
        unit: m3
    checks:
      - id: deck-modulus
        title: {en: Midship section modulus at the deck, id: Modulus penampang kapal di geladak}
        clause: 5.C.2
        evidence: unconfirmed
        actual: deck_modulus
        at_least: W_min
        unit: m3
      - id: bottom-modulus
        title: {en: Midship section modulus at the bottom, id: Modulus penampang kapal di alas}
        clause: 5.C.2
        evidence: unconfirmed
        actual: bottom_modulus
        at_least: W_min
        unit: m3
      - id: midship-inertia
        title: {en: Midship moment of inertia, id: Momen inersia penampang tengah kapal}
        clause: 5.C.3
        evidence: unconfirmed
        actual: midship_inertia
        at_least: 0.03 * W_min * L / k_hull
        unit: m4

  - id: midship-rectangles
    title: {en: Parts of the midship section, id: Bagian penampang tengah kapal}
    for_each: midship_section
    symbols:
      b: {field: item.width, unit: m}
      h: {field: item.height, unit: m}
    values:
      A: {label: {en: Area, id: Luas}, formula: item.count * b * h, unit: m2}
      I_own: {label: {en: Own inertia, id: Inersia sendiri}, formula: A * h^2 / 12, unit: m4}

  # ---- Sections 6 and 7: shell and decks --------------------------------------------------------

  - id: stresses
    title: {en: Hull girder stresses, id: Tegangan lambung}
    for_each: members
    where: >-
      item.part in ["bottom_longitudinal", "inner_bottom_longitudinal", "side_longitudinal",
      "deck_longitudinal"]
      or (L >= 90 and item.part in ["keel", "bottom_shell", "bilge", "side_shell", "sheer_strake"])
    values:
      sigma_perm:
        label: {en: Permissible stress, id: Tegangan izin}
        clause: 6.B.1.2
        evidence: secondary
        unit: N/mm2
        cases:
          - {when: L < 90, then: (0.8 + L / 450) * 230 / k}
          - otherwise: 230 / k
      sigma_LB:
        label: {en: First estimate at the bottom, id: Perkiraan awal di alas}
        clause: 6.B.1.2
        evidence: secondary
        unit: N/mm2
        cases:
          - {when: L < 90, then: 12.6 * sqrt(L) / k}
          - otherwise: 120 / k
      sigma_estimate:
        label: {en: Estimate at the member, id: Perkiraan pada elemen}
        evidence: secondary
        unit: N/mm2
        cases:
          - {when: 'item.part in ["side_shell", "sheer_strake"]', then: 0.76 * sigma_LB}
          # Beam theory: the stress at the deck is greater as its section modulus is less.
          - when: item.part == "deck_longitudinal" and item.deck_kind == "weather"
            then: sigma_LB * max(bottom_modulus / deck_modulus, 1)
            evidence: unconfirmed
          - otherwise: sigma_LB
      sigma_L:
        label: {en: Hull girder bending stress, id: Tegangan lentur lambung}
        unit: N/mm2
        cases:
          - {when: item.hull_girder_stress < sigma_perm, then: item.hull_girder_stress}
          - no_formula: &overstressed
              en: The hull girder stress alone reaches the permissible stress
              id: Tegangan lambung saja sudah mencapai tegangan izin
        assume: sigma_estimate
        assumption:
          en: Estimated from the rule's first approximation
          id: Diperkirakan dari pendekatan awal peraturan

  - id: plating
    title: {en: Corrosion addition, id: Tambahan korosi}
    for_each: members
    where: >-
      item.part in ["keel", "bottom_shell", "bilge", "side_shell", "sheer_strake", "deck",
      "inner_bottom", "bulkhead", "collision_bulkhead"]
    values:
      tK_min:
        label: {en: Least corrosion addition, id: Tambahan korosi minimum}
        symbol: t_Kmin
        formula: least_tK(item.corrosion_zone)
        unit: mm

  - id: shell
    title: {en: Least shell thickness, id: Tebal kulit minimum}
    for_each: members
    where: item.part in ["keel", "bottom_shell", "bilge", "side_shell", "sheer_strake"]
    values:
      in_end_part:
        label: {en: In an end part, id: Di bagian ujung kapal}
        clause: 6.B.1.1
        evidence: secondary
        first_known: [item.x / L <= 0.1 or item.x / L >= 1 - 0.05, item.region == "aft"]
      t_cap:
        label: {en: Cap on the least thickness, id: Batas atas tebal minimum}
        formula: min(sqrt(12 * H * k), 16)      # L need not be taken above 12 H
        unit: mm
      t_min:
        label: &least_thickness {en: Least thickness, id: Tebal minimum}
        clause: 6.B.3
        evidence: secondary
        unit: mm
        cases:
          - {when: L < 50, then: (1.5 - 0.01 * L) * sqrt(L * k)}
          - {when: sqrt(L * k) <= t_cap, then: sqrt(L * k)}
          - {otherwise: t_cap, evidence: unconfirmed}

  # A keel, bilge or sheer strake is given the spacing and framing of the plating beside it.
  - id: bottom-plating
    title: {en: Thickness as bottom plating, id: Tebal sebagai pelat alas}
    for_each: members
    where: item.part in ["keel", "bottom_shell", "bilge"]
    symbols:
      a: {field: item.spacing, unit: m}
      p_B: {field: design_load, unit: kN/m2}
    values:
      t_B1:
        label: &with_hull_girder
          en: Thickness for pressure and hull girder stress
          id: Tebal untuk tekanan dan tegangan lambung
        evidence: secondary
        unit: mm
        cases:
          - when: L < 90
            then: with_tK(1.9 * n_f(item.framing) * a * sqrt(p_B * k), k, tK_min)
            clause: 6.B.1.1
          - otherwise: >-
              with_tK(18.3 * n_f(item.framing) * a * sqrt(p_B / (sigma_perm - 0.89 * sigma_L)),
              k, tK_min)
            clause: 6.B.1.2
      t_B2:
        label: &for_pressure {en: Thickness for pressure, id: Tebal untuk tekanan}
        clause: 6.B.1
        evidence: secondary
        formula: with_tK(1.21 * a * sqrt(p_B * k), k, tK_min)
        unit: mm
      t_B:
        label: {en: Required bottom thickness, id: Tebal alas yang disyaratkan}
        evidence: secondary
        unit: mm
        cases:
          - {when: L < 90 and in_end_part, then: "max(t_B2, t_min)"}
          - otherwise: max(t_B1, t_B2, t_min)

  - id: bottom-shell
    title: {en: Bottom shell, id: Kulit alas}
    for_each: members
    where: item.part == "bottom_shell"
    checks:
      - id: bottom-thickness
        title: {en: Bottom plating thickness, id: Tebal pelat alas}
        clause: 6.B.1
        evidence: secondary
        actual: item.thickness
        at_least: t_B
        unit: mm

  - id: beam-sea-plating
    title: {en: Side plating in beam seas, id: Pelat sisi pada gelombang samping}
    for_each: members
    where: L >= 90 and item.part in ["bilge", "side_shell", "sheer_strake"]
    symbols:
      a: {field: item.spacing, unit: m}
      y: {field: item.y, unit: m}
      z: {field: item.z, unit: m}
    values:
      p_s1:
        label: {en: Side load in beam seas, id: Beban sisi pada gelombang samping}
        clause: 4.B.2.1
        evidence: secondary
        unit: kN/m2
        cases:
          - when: z <= T
            then: 10 * (T - z) + p_01 * (1 + z / T * (2 - z / T)) * 2 * abs(y) / B
          - {otherwise: p_01 * 20 / (5 + z - T) * abs(y) / B, evidence: unconfirmed}
      sigma_Pl:                     # from 90 m up, this is also the rule's sigma_Plmax
        label: {en: Permissible plate stress, id: Tegangan izin pelat}
        clause: 6.C.1.2
        evidence: secondary
        formula: sqrt(sigma_perm^2 - 3 * (55 / k)^2) - 0.89 * sigma_L
        unit: N/mm2
      t_S3:
        label: {en: Thickness for beam seas, id: Tebal untuk gelombang samping}
        clause: 6.C.1.2
        evidence: secondary
        formula: with_tK(18.3 * n_f(item.framing) * a * sqrt(p_s1 / sigma_Pl), k, tK_min)
        unit: mm

  - id: side-plating
    title: {en: Thickness as side plating, id: Tebal sebagai pelat sisi}
    for_each: members
    where: item.part in ["bilge", "side_shell", "sheer_strake"]
    symbols:
      a: {field: item.spacing, unit: m}
    values:
      p_s:
        label: {en: Side load, id: Beban sisi}
        unit: kN/m2
        cases:
          - {when: item.part == "bilge", then: "side_load(item.z, p_0, c_F)"}
          - otherwise: design_load
      t_S1:
        label: *with_hull_girder
        evidence: secondary
        unit: mm
        cases:
          - when: L < 90
            then: with_tK(1.9 * n_f(item.framing) * a * sqrt(p_s * k), k, tK_min)
            clause: 6.C.1.1
          - otherwise: with_tK(18.3 * n_f(item.framing) * a * sqrt(p_s / sigma_Pl), k, tK_min)
            clause: 6.C.1.2
      t_S2:
        label: *for_pressure
        clause: 6.C.1
        evidence: secondary
        formula: with_tK(1.21 * a * sqrt(p_s * k), k, tK_min)
        unit: mm
      t_S:
        label: {en: Required side thickness, id: Tebal sisi yang disyaratkan}
        evidence: secondary
        unit: mm
        cases:
          - {when: L >= 90, then: "max(t_S1, t_S2, t_S3, t_min)"}
          - {when: in_end_part, then: "max(t_S2, t_min)", evidence: unconfirmed}
          - otherwise: max(t_S1, t_min)

  - id: side-shell
    title: {en: Side shell, id: Kulit sisi}
    for_each: members
    where: item.part == "side_shell"
    checks:
      - id: side-thickness
        title: {en: Side plating thickness, id: Tebal pelat sisi}
        clause: 6.C.1
        evidence: secondary
        actual: item.thickness
        at_least: t_S
        unit: mm

  - id: middle-length
    title: {en: Members of the middle 0.7 L, id: "Elemen pada 0,7 L tengah kapal"}
    for_each: members
    where: item.part in ["keel", "centre_girder", "floor"]
    values:
      in_middle:                    # the extent is unconfirmed, and so is each reduction beyond it
        label: {en: Within the middle 0.7 L, id: "Dalam 0,7 L tengah kapal"}
        first_known: [abs(item.x / L - 0.5) <= 0.7 / 2, 'item.region not in ["aft", "fore"]']

  - id: keel
    title: {en: Keel plate, id: Pelat lunas}
    for_each: members
    where: item.part == "keel"
    values:
      under_engine:
        label: {en: Aft and under the engine, id: Di buritan dan di bawah mesin}
        formula: x_L < 0.15 and engine_position == "aft"
      t_FK:
        label: {en: Required keel thickness, id: Tebal lunas yang disyaratkan}
        evidence: secondary
        unit: mm
        cases:
          - {when: in_middle, then: t_B + 2.0}
          - {when: under_engine, then: t_B + 2.0, evidence: unconfirmed}
          - {otherwise: t_B, evidence: unconfirmed}
    checks:
      - id: keel-thickness
        title: {en: Keel plate thickness, id: Tebal pelat lunas}
        clause: 6.B.5.1
        evidence: secondary
        actual: item.thickness
        at_least: t_FK
        unit: mm
      - id: keel-width
        title: {en: Keel plate width, id: Lebar pelat lunas}
        clause: 6.B.5.1
        evidence: unconfirmed           # 800 + 5 L is secondary; the 1800 is not
        actual: item.width
        at_least: min(800 + 5 * L, 1800)
        unit: mm

  - id: bilge
    title: {en: Bilge strake, id: Lajur bilga}
    for_each: members
    where: item.part == "bilge"
    checks:
      - id: bilge-thickness
        title: {en: Bilge strake thickness, id: Tebal lajur bilga}
        clause: 6.B.4
        evidence: secondary
        actual: item.thickness
        at_least: max(t_B, t_S)
        unit: mm
      - id: bilge-width
        title: {en: Bilge strake width, id: Lebar lajur bilga}
        clause: 6.B.4
        evidence: secondary
        actual: item.width
        at_least: 800 + 5 * L
        unit: mm

  - id: sheer-strake
    title: {en: Sheer strake, id: Lajur sisi atas}
    for_each: members
    where: item.part == "sheer_strake"
    values:
      t_deck:
        label:
          en: Required thickness of the deck beside it
          id: Tebal yang disyaratkan untuk geladak di sebelahnya
        symbol: t_D
        formula: >-
          max_of(members, row.t_D, row.part == "deck" and row.deck_kind == "weather"
          and not row.between_hatches
          and (abs(row.x_L - x_L) <= 0.1 or (row.amidships and amidships)))
        unit: mm
    checks:
      - id: sheer-strake-thickness
        title: {en: Sheer strake thickness, id: Tebal lajur sisi atas}
        clause: 6.C.3.2
        evidence: secondary
        actual: item.thickness
        at_least: max(0.5 * (t_deck + t_S), t_S)
        unit: mm
      - id: sheer-strake-width
        title: {en: Sheer strake width, id: Lebar lajur sisi atas}
        clause: 6.C.3
        evidence: secondary
        actual: item.width
        at_least: min(800 + 5 * L, 1800)
        unit: mm

  - id: exposed-deck-plating
    title: {en: Plating of exposed decks, id: Pelat geladak terbuka}
    for_each: members
    where: item.part == "deck" and item.deck_kind in ["weather", "forecastle", "superstructure"]
    symbols:
      a: {field: item.spacing, unit: m}
      p: {field: design_load, unit: kN/m2}
    values:
      in_end_part:
        label: {en: Within 0.1 L of an end, id: "Dalam 0,1 L dari ujung"}
        first_known: [item.x / L <= 0.1 or item.x / L >= 0.9, 'item.region in ["aft", "fore"]']
      t_E1:
        label: {en: Thickness for the sea load, id: Tebal untuk beban laut}
        clause: 7.A.7
        evidence: secondary
        formula: with_tK(1.21 * a * sqrt(p * k), k, tK_min)
        unit: mm
      t_E2:
        label: &for_cargo {en: Thickness for the cargo load, id: Tebal untuk beban muatan}
        clause: 7.A.7
        evidence: secondary
        formula: with_tK(1.1 * a * sqrt(p_L * k), k, tK_min)
        unit: mm
      t_Emin:
        label: {en: Least thickness at the ends, id: Tebal minimum di ujung kapal}
        clause: 7.A.7
        evidence: secondary
        formula: (5.5 + 0.02 * L_200) * sqrt(k)
        unit: mm
      t_min:
        label: {en: Least thickness amidships, id: Tebal minimum di tengah kapal}
        clause: 7.A.6
        evidence: secondary
        formula: (4.5 + 0.05 * L_200) * sqrt(k)
        unit: mm
      t_D:
        label: &required_deck {en: Required deck thickness, id: Tebal geladak yang disyaratkan}
        evidence: secondary
        unit: mm
        cases:
          - when: item.deck_kind != "weather" or item.between_hatches or in_end_part
            then: max(t_E1, t_E2, t_Emin)
            evidence: unconfirmed       # the formulas are secondary; where they apply is not
          - otherwise: max(t_E1, t_E2, t_Emin, t_min)
    checks:
      - id: deck-thickness
        title: {en: Deck plating thickness, id: Tebal pelat geladak}
        clause: 7.A
        evidence: secondary
        actual: item.thickness
        at_least: t_D
        unit: mm

  - id: cargo-deck-plating
    title: {en: Plating of enclosed cargo decks, id: Pelat geladak muatan tertutup}
    for_each: members
    where: item.part == "deck" and item.deck_kind in ["second", "lower"]
    symbols:
      a: {field: item.spacing, unit: m}
      p: {field: design_load, unit: kN/m2}
    values:
      t_L:
        label: *for_cargo
        clause: 7.B.1
        evidence: unconfirmed
        formula: with_tK(1.1 * a * sqrt(p * k), k, tK_min)
        unit: mm
      t_min:
        label: *least_thickness
        clause: 7.B.1
        evidence: unconfirmed
        unit: mm
        cases:
          - {when: item.deck_kind == "second", then: (5.5 + 0.02 * L) * sqrt(k)}
          - otherwise: 6.0
    checks:
      - id: cargo-deck-thickness
        title: {en: Cargo deck plating thickness, id: Tebal pelat geladak muatan}
        clause: 7.B.1
        evidence: unconfirmed
        actual: item.thickness
        at_least: max(t_L, t_min)
        unit: mm

  # ---- Section 8: bottom structure --------------------------------------------------------------

  - id: bottom-kind
    title: {en: Single or double bottom, id: Alas tunggal atau ganda}
    for_each: members
    where: item.part in ["centre_girder", "side_girder", "floor"]
    values:
      in_double_bottom:             # only in a single bottom has it a flange or a section modulus
        label: {en: Part of a double bottom, id: Bagian dari alas ganda}
        first_known: [item.double_bottom, not (item.flange_width > 0 or item.modulus > 0)]
        assume: true
        assumption: {en: A double bottom, id: Alas ganda}

  - id: double-bottom
    title: {en: Girders and floors of the double bottom, id: Penumpu dan wrang alas ganda}
    for_each: members
    where: item.part in ["centre_girder", "side_girder", "floor"] and in_double_bottom
    values:
      h_a:
        label: {en: Height as built, id: Tinggi terpasang}
        formula: item.height
        unit: mm
        assume: h_rule
        assumption: *rule_height

  - id: centre-girder-web
    title: {en: Rule thickness of the centre girder, id: Tebal penumpu tengah menurut peraturan}
    for_each: members
    where: item.part in ["centre_girder", "floor"] and in_double_bottom
    symbols:
      h: {field: h_rule, unit: mm}
    values:
      t_h:
        label: {en: Thickness for the height, id: Tebal menurut tinggi}
        clause: 8.B.2.2
        evidence: secondary
        unit: mm
        cases:
          - {when: h <= 1200, then: h / h_a * (h / 100 + 1) * sqrt(k)}
          - otherwise: h / h_a * (h / 120 + 3) * sqrt(k)
      t_min:
        label: *least_thickness
        clause: 8.B.2.2
        evidence: secondary
        formula: (5 + 0.03 * L) * sqrt(k)
        unit: mm
      t_m:
        label: {en: Required centre girder thickness, id: Tebal penumpu tengah yang disyaratkan}
        evidence: secondary
        unit: mm
        cases:
          - {when: item.part == "floor" or in_middle, then: "max(t_h, t_min)"}
          - {otherwise: "max(0.9 * t_h, t_min)", evidence: unconfirmed}

  - id: centre-girder
    title: {en: Centre girder, id: Penumpu tengah}
    for_each: members
    where: item.part == "centre_girder" and in_double_bottom
    checks:
      - id: centre-girder-height
        title: {en: Centre girder height, id: Tinggi penumpu tengah}
        clause: 8.B.2.2
        evidence: secondary
        actual: item.height
        at_least: h_rule
        unit: mm
      - id: centre-girder-thickness
        title: {en: Centre girder thickness, id: Tebal penumpu tengah}
        clause: 8.B.2.2
        evidence: secondary
        actual: item.thickness
        at_least: t_m
        unit: mm

  - id: side-girder
    title: {en: Side girders, id: Penumpu samping}
    for_each: members
    where: item.part == "side_girder" and in_double_bottom
    checks:
      - id: side-girder-thickness
        title: {en: Side girder thickness, id: Tebal penumpu samping}
        clause: 8.B.3
        evidence: secondary
        actual: item.thickness
        at_least: h_rule^2 / (120 * h_a) * sqrt(k)
        unit: mm

  - id: plate-floors
    title: {en: Plate floors, id: Wrang pelat}
    for_each: members
    where: item.part == "floor" and in_double_bottom
    symbols:
      e: {field: item.spacing, unit: m}
      l: {field: item.span, unit: m}
    values:
      epsilon:
        label: {en: Loading factor, id: Faktor pembebanan}
        evidence: secondary
        formula: if(item.may_be_empty, 0.5, 0.3)
    checks:
      - id: floor-thickness
        title: {en: Plate floor thickness, id: Tebal wrang pelat}
        clause: 8.B.6
        evidence: secondary
        actual: item.thickness
        at_least: min(t_m - 2 * sqrt(k), 16)
        unit: mm
      - id: floor-web-area
        title: {en: Web area at the support, id: Luas bilah di tumpuan}
        clause: 8.B.6
        evidence: secondary
        actual: item.height * item.thickness / 100
        at_least: epsilon * T * l * e * k
        unit: cm2

  - id: inner-bottom
    title: {en: Inner bottom, id: Alas dalam}
    for_each: members
    where: item.part == "inner_bottom"
    symbols:
      a: {field: item.spacing, unit: m}
      p: {field: design_load, unit: kN/m2}
    values:
      t_i:
        label: *for_pressure
        clause: 8.B.4.1
        evidence: secondary
        formula: with_tK(1.1 * a * sqrt(p * k), k, tK_min)
        unit: mm
      t_wear:
        label: {en: Addition in a hold without ceiling, id: Tambahan di ruang muat tanpa papan alas}
        evidence: unconfirmed
        formula: if(not item.ceiling and p_static > 0, 2, 0)
        unit: mm
    checks:
      - id: inner-bottom-thickness
        title: {en: Inner bottom thickness, id: Tebal pelat alas dalam}
        clause: 8.B.4.1
        evidence: secondary
        actual: item.thickness
        at_least: t_i + t_wear
        unit: mm

  - id: single-bottom-floors
    title: {en: Floors of a single bottom, id: Wrang alas tunggal}
    for_each: members
    where: item.part == "floor" and not in_double_bottom
    symbols:
      e: {field: item.spacing, unit: m}
      l: {field: item.span, unit: m}
    values:
      c:
        label: {en: Loading factor, id: Faktor pembebanan}
        evidence: secondary
        cases:
          - {when: item.may_be_empty, then: 7.5}
          - {otherwise: 4.5, evidence: unconfirmed}
      h_floor:
        label: {en: Rule height of the floor, id: Tinggi wrang menurut peraturan}
        symbol: h
        clause: 8.A.1.2.1
        evidence: secondary
        formula: max(55 * B - 45, 180)
        unit: mm
    checks:
      - id: single-floor-modulus
        title: {en: Section modulus of the floor, id: Modulus penampang wrang}
        clause: 8.A.1.2.1
        evidence: secondary
        actual: modulus
        at_least: c * T * e * max(l, 0.7 * B)^2
        unit: cm3
      - id: single-floor-height
        title: {en: Floor height, id: Tinggi wrang}
        clause: 8.A.1.2.1
        evidence: secondary
        actual: item.height
        at_least: h_floor
        unit: mm
      - id: single-floor-thickness
        title: {en: Floor thickness, id: Tebal wrang}
        clause: 8.A
        evidence: unconfirmed
        actual: item.thickness
        at_least: h_floor / 100 + 3
        unit: mm

  - id: single-bottom-girder
    title: {en: Centre girder of a single bottom, id: Penumpu tengah alas tunggal}
    for_each: members
    where: item.part == "centre_girder" and not in_double_bottom
    checks:
      - id: single-girder-thickness
        title: {en: Centre girder thickness, id: Tebal penumpu tengah}
        clause: 8.A
        evidence: unconfirmed
        actual: item.thickness
        at_least: 0.07 * L + 5.5
        unit: mm
      - id: single-girder-flange
        title: {en: Flange area, id: Luas pelat hadap}
        clause: 8.A
        evidence: unconfirmed
        actual: item.flange_width * item.flange_thickness / 100
        at_least: 0.7 * L + 12
        unit: cm2

  # ---- Sections 9 and 10: frames, longitudinals, beams and girders ------------------------------

  - id: sections
    title: {en: Stiffeners as built, id: Penegar terpasang}
    for_each: members
    where: >-
      item.part in ["frame", "tween_deck_frame", "web_frame", "side_stringer",
      "bottom_longitudinal", "inner_bottom_longitudinal", "side_longitudinal", "deck_longitudinal",
      "deck_beam", "deck_transverse", "deck_girder", "bulkhead_stiffener",
      "collision_bulkhead_stiffener"] or (item.part == "floor" and not in_double_bottom)
    symbols:
      a: {field: item.spacing, unit: mm}
      h_s: {field: item.height, unit: mm}
      t_w: {field: item.thickness, unit: mm}
      t_p: {field: item.plate_thickness, unit: mm}
    values:
      b_w:
        label: {en: Thickness of all webs, id: Tebal seluruh bilah}
        unit: mm
        cases:
          - {when: item.profile == "top_hat", then: 2 * t_w}
          - otherwise: t_w
      b_fl:
        label: {en: Flange width, id: Lebar pelat hadap}
        unit: mm
        cases:
          - {when: item.profile == "flat_bar", then: t_w}
          - otherwise: item.flange_width
      t_fl:
        label: {en: Flange thickness, id: Tebal pelat hadap}
        unit: mm
        cases:
          - {when: item.profile == "flat_bar", then: 0}
          - otherwise: item.flange_thickness
        assume: t_w
        assumption: {en: The flange is as thick as the web, id: Pelat hadap setebal bilah}
      b_p:
        label: {en: Width of the attached plating, id: Lebar pelat ikut}
        formula: min(item.plate_width, a)
        unit: mm
        assume: min(40 * t_p, a)
        assumption:
          en: The attached plating is 40 thicknesses wide, or the spacing if that is less
          id: Pelat ikut selebar 40 kali tebalnya, atau sebesar jarak penegar jika lebih kecil
      h_w:
        label: {en: Web height, id: Tinggi bilah}
        unit: mm
        cases:
          - {when: h_s > t_fl, then: h_s - t_fl}
          - no_formula:
              en: The flange is as thick as the whole section is high
              id: Tebal pelat hadap tidak kurang dari tinggi seluruh penampang
      # Plating, web and flange are three rectangles; heights are from the face of the plating.
      A_s:
        label: {en: Area with the plating, id: Luas termasuk pelat ikut}
        formula: b_p * t_p + b_w * h_w + b_fl * t_fl
        unit: mm2
      e_s:
        label: {en: Height of the neutral axis, id: Tinggi sumbu netral}
        formula: (-b_p * t_p^2 + b_w * h_w^2 + b_fl * (h_s^2 - h_w^2)) / (2 * A_s)
        unit: mm
      I_s:
        label: {en: Moment of inertia, id: Momen inersia}
        formula: >-
          ((b_p * t_p^3 + b_w * h_w^3 + b_fl * (h_s^3 - h_w^3)) / 3 - A_s * e_s^2) / 10000
        unit: cm4
      modulus:
        label: {en: Section modulus as built, id: Modulus penampang terpasang}
        formula: 10 * I_s / max(h_s - e_s, e_s + t_p)
        unit: cm3
        submitted_as: item.modulus
        tolerance: 5 %                  # profile tables count fillets, and other widths of plating
      is_asymmetric:
        label: {en: An asymmetric profile, id: Profil tak simetris}
        formula: item.profile in ["angle", "bulb_flat"]
        assume: false
        assumption:
          en: A symmetric profile. An angle or a bulb flat needs more
          id: Profil simetris. Profil siku atau bulb memerlukan modulus lebih besar

  - id: frames
    title: {en: Frames, id: Gading}
    for_each: members
    where: item.part in ["frame", "tween_deck_frame"]
    symbols:
      a: {field: item.spacing, unit: m}
      l: {field: item.span, unit: m}
      l_Ku: {field: item.lower_bracket, unit: m}
      l_Ko: {field: item.upper_bracket, unit: m}
      s: {field: item.curve_height, unit: m}
      p: {field: design_load, unit: kN/m2}
    values:
      c:
        label: {en: Bracket factor of main frames, id: Faktor lutut gading utama}
        evidence: secondary
        formula: max(1 - (l_Ku + 0.4 * l_Ko) / l, 0.6)
      c_r:
        label: {en: Curvature factor, id: Faktor kelengkungan}
        evidence: secondary
        formula: max(1 - 2 * s / l, 0.75)
      required_modulus:
        label: &required_modulus
          {en: Required section modulus, id: Modulus penampang yang disyaratkan}
        evidence: secondary
        unit: cm3
        cases:
          - {when: item.part == "frame", then: n * c * a * l^2 * p * c_r * k, clause: 9.A.2.1.1}
          - {otherwise: 0.55 * a * l^2 * p * c_r * k, clause: 9.A.3.2}
    checks:
      - id: frame-modulus
        title: {en: Section modulus of the frame, id: Modulus penampang gading}
        clause: 9.A
        evidence: secondary
        actual: modulus
        at_least: required_modulus
        unit: cm3

  - id: web-frames
    title: {en: Web frames and side stringers, id: Gading besar dan senta sisi}
    for_each: members
    where: item.part in ["web_frame", "side_stringer"]
    symbols:
      e: {field: item.spacing, unit: m}
      l: {field: item.span, unit: m}
      p: {field: design_load, unit: kN/m2}
    values:
      required_modulus:
        label: *required_modulus
        evidence: secondary
        formula: 0.55 * e * l^2 * p * k
        unit: cm3
    checks:
      - id: web-frame-modulus
        title: {en: "Section modulus, without cross ties", id: Modulus penampang tanpa pengikat}
        clause: 9.A.5.3
        evidence: unconfirmed           # the formula is secondary; nc = 1 and stringers are not
        actual: modulus
        at_least: required_modulus
        unit: cm3

  - id: stiffener-load
    title: {en: Governing load, id: Beban yang menentukan}
    for_each: members
    where: >-
      item.part in ["bottom_longitudinal", "inner_bottom_longitudinal", "side_longitudinal",
      "deck_longitudinal", "deck_beam", "deck_transverse", "deck_girder"]
    values:
      p_max:
        label: {en: Greater of sea and cargo load, id: Yang terbesar dari beban laut dan muatan}
        symbol: p
        unit: kN/m2
        cases:
          - when: >-
              item.part in ["deck_longitudinal", "deck_beam", "deck_transverse", "deck_girder"]
              and item.deck_kind in ["weather", "forecastle", "superstructure"]
            then: max(design_load, p_L)
          - otherwise: design_load

  - id: longitudinals
    title: {en: Longitudinals, id: Pembujur}
    for_each: members
    where: >-
      item.part in ["bottom_longitudinal", "inner_bottom_longitudinal", "side_longitudinal",
      "deck_longitudinal"]
    symbols:
      a: {field: item.spacing, unit: m}
      l: {field: item.span, unit: m}
      p: {field: p_max, unit: kN/m2}
    values:
      sigma_pr:
        label: {en: Stress left for local bending, id: Tegangan yang tersisa untuk lentur setempat}
        clause: 9.B.3.1
        evidence: secondary
        unit: N/mm2
        cases:
          - {when: sigma_perm - sigma_L > 150 / k, then: 150 / k, evidence: unconfirmed}
          - {when: sigma_perm > sigma_L, then: sigma_perm - sigma_L}
          - no_formula: *overstressed
      m_a:
        label: {en: Aspect ratio factor, id: Faktor rasio panel}
        evidence: secondary
        formula: 0.204 * min(a / l, 1) * (4 - min(a / l, 1)^2)
      required_modulus:
        label: *required_modulus
        evidence: secondary
        formula: 83.3 / sigma_pr * (1 - m_a^2) * a * l^2 * p     # mK = 1: no credit for brackets
        unit: cm3
    checks:
      - id: longitudinal-modulus
        title: {en: Section modulus of the longitudinal, id: Modulus penampang pembujur}
        clause: 9.B.3.1
        evidence: secondary
        actual: modulus
        at_least: required_modulus
        unit: cm3

  - id: deck-beams
    title: {en: Deck beams, id: Balok geladak}
    for_each: members
    where: item.part == "deck_beam"
    symbols:
      a: {field: item.spacing, unit: m}
      l: {field: item.span, unit: m}
      p: {field: p_max, unit: kN/m2}
    values:
      required_modulus:
        label: *required_modulus
        evidence: secondary
        formula: c_beam(item.end_fixity) * a * p * l^2 * k
        unit: cm3
    checks:
      - id: beam-modulus
        title: {en: Section modulus of the beam, id: Modulus penampang balok geladak}
        clause: 10.B.1
        evidence: secondary
        actual: modulus
        at_least: required_modulus
        unit: cm3

  - id: deck-girders
    title: {en: Deck girders and transverses, id: Penumpu dan balok besar geladak}
    for_each: members
    where: item.part in ["deck_girder", "deck_transverse"]
    symbols:
      e: {field: item.spacing, unit: m}
      l: {field: item.span, unit: m}
      p: {field: p_max, unit: kN/m2}
    values:
      required_modulus:
        label: *required_modulus
        evidence: secondary
        formula: c_beam(item.end_fixity) * e * l^2 * p * k
        unit: cm3
    checks:
      - id: girder-modulus
        title: {en: Section modulus of the girder, id: Modulus penampang penumpu}
        clause: 10.B.4.1
        evidence: secondary
        actual: modulus
        at_least: required_modulus
        unit: cm3
      - id: girder-height
        title: {en: Girder height, id: Tinggi penumpu}
        clause: 10.B.4.1
        evidence: secondary
        actual: item.height
        at_least: 1000 * l / 25
        unit: mm
      - id: girder-web-area
        title: {en: Web area of the girder, id: Luas bilah penumpu}
        clause: 10.B.4.1
        evidence: unconfirmed
        actual: item.height * item.thickness / 100
        at_least: 0.05 * p * e * l * k
        unit: cm2

  - id: asymmetric-profiles
    title: {en: Asymmetric profiles, id: Profil tak simetris}
    for_each: members
    where: >-
      item.part in ["frame", "tween_deck_frame", "web_frame", "side_stringer",
      "bottom_longitudinal", "inner_bottom_longitudinal", "side_longitudinal", "deck_longitudinal",
      "deck_beam", "deck_transverse", "deck_girder", "bulkhead_stiffener",
      "collision_bulkhead_stiffener"] and is_asymmetric
    values:
      k_sp:
        label: {en: Factor for an asymmetric profile, id: Faktor profil tak simetris}
        formula: k_sp_of_profile(item.profile)
    checks:
      - id: asymmetric-modulus
        title: {en: Section modulus of an asymmetric profile, id: Modulus profil tak simetris}
        clause: 3.L
        evidence: unconfirmed
        actual: modulus
        at_least: k_sp * required_modulus
        unit: cm3
        comment:
          en: This profile needs {k_sp} times the modulus. Confirm the factor in the rules.
          id: Profil ini memerlukan {k_sp} kali modulusnya. Pastikan faktornya pada peraturan.

  # ---- Section 11: watertight bulkheads ---------------------------------------------------------

  - id: bulkheads
    title: {en: Watertight bulkheads, id: Sekat kedap air}
    values:
      bulkheads_required:
        label: {en: Bulkheads required, id: Jumlah sekat yang disyaratkan}
        clause: Table 11.1
        evidence: text
        cases:
          - {when: engine_position == "aft", then: bulkheads_engine_aft(L)}
          - {when: engine_position == "elsewhere", then: bulkheads_engine_elsewhere(L)}
          - no_formula:
              en: The table has no column for a ship without an engine room
              id: Tabel tidak memuat kolom untuk kapal tanpa kamar mesin
    checks:
      - id: collision-bulkhead
        title: {en: Collision bulkhead, id: Sekat tubrukan}
        clause: 11.A.1.1
        evidence: text
        actual: count_of(bulkheads, row.kind == "collision")
        at_least: 1
      - id: aft-peak-bulkhead
        title: {en: Stern tube bulkhead, id: Sekat tabung poros}
        clause: 11.A.1.1
        evidence: text
        actual: count_of(bulkheads, row.kind == "aft_peak")
        at_least: 1
      - id: engine-room-bulkheads
        title: {en: Engine room bulkheads, id: Sekat kamar mesin}
        clause: 11.A.1.1
        evidence: text
        applies: engine_position != "none"
        actual: count_of(bulkheads, row.kind == "engine_room")
        at_least: if(engine_position == "aft", 1, 2)    # aft, the stern tube bulkhead is the other
      - id: bulkhead-count
        title: {en: Number of watertight bulkheads, id: Jumlah sekat kedap air}
        clause: Table 11.1
        evidence: text
        actual: count_of(bulkheads)
        at_least: bulkheads_required
        comment:
          en: BKI may accept fewer where the transverse strength is adequate (11.A.1.3).
          id: BKI dapat menerima jumlah lebih sedikit jika kekuatan melintang memadai (11.A.1.3).

  - id: collision-bulkhead
    title: {en: Position of the collision bulkhead, id: Letak sekat tubrukan}
    for_each: bulkheads
    where: item.kind == "collision"
    values:
      L_c:
        label: {en: Load line length, id: Panjang garis muat}
        formula: load_line_length
        unit: m
        assume: L
        assumption: {en: The load line length equals L, id: Panjang garis muat sama dengan L}
      from_fp:
        label: {en: Distance aft of FP, id: Jarak dari FP}
        first_known: [item.from_fp, lpp - item.x, L - item.x]
        unit: m
      bulb_allowance:
        label: {en: Allowance for the bulb, id: Koreksi untuk bulbous bow}
        clause: 11.A.2.1
        evidence: secondary
        formula: min(bulb_length / 2, 0.015 * L_c, 3)
        unit: m
      furthest_aft:
        label: {en: Greatest distance, id: Jarak maksimum}
        clause: 11.A.2.1
        evidence: secondary
        unit: m
        cases:
          - {when: "keel_laid < date(2009, 1, 1)", then: 0.08 * L_c}
          # The limit of SOLAS II-1/12, which later editions are believed to follow.
          - {otherwise: "max(0.08 * L_c, 0.05 * L_c + 3)", evidence: unconfirmed}
        assume: 0.08 * L_c
        assumption:
          en: With no keel date, the older and narrower limit holds
          id: Tanpa tanggal peletakan lunas, berlaku batas lama yang lebih sempit
    checks:
      - id: collision-bulkhead-position
        title: {en: Distance of the collision bulkhead from FP, id: Jarak sekat tubrukan dari FP}
        clause: 11.A.2.1.1
        evidence: text
        actual: from_fp + bulb_allowance
        at_least: min(0.05 * L_c, 10)
        at_most: furthest_aft
        unit: m
      - id: collision-bulkhead-x
        title: {en: Its distances from AP and FP agree, id: Jaraknya dari AP dan FP bersesuaian}
        level: query
        actual: abs(lpp - item.x - item.from_fp)
        at_most: 0.1                    # keelcheck's own
        unit: m

  - id: bulkhead-load
    title: {en: Load on bulkheads, id: Beban sekat}
    for_each: members
    where: >-
      item.part in ["bulkhead", "bulkhead_stiffener", "collision_bulkhead",
      "collision_bulkhead_stiffener"]
    symbols:
      R_eH: {field: item.yield_stress, unit: N/mm2}
      z_deck: {field: item.deck_height, unit: m}
      z: {field: item.z, unit: m}
    values:
      f:
        label: {en: Material factor for bulkheads, id: Faktor bahan untuk sekat}
        clause: 11.B
        evidence: secondary
        formula: 235 / R_eH
      design_load:
        label: *design_load
        clause: 11.B
        evidence: unconfirmed           # 9.81 h is secondary; the 1 m above the deck is not
        unit: kN/m2
        cases:
          - {when: z <= z_deck, then: 9.81 * (z_deck + 1 - z)}
          - no_formula:
              en: The load centre is above the bulkhead deck
              id: Pusat beban berada di atas geladak sekat
    checks:
      - id: bulkhead-deck
        title: {en: The bulkhead deck is above water, id: Geladak sekat berada di atas air}
        level: query
        require: item.deck_height > T
        comment:
          en: The deck is not above the waterline. Measure deck_height from the base line.
          id: Geladak tidak berada di atas garis air. Ukur deck_height dari garis dasar.

  - id: bulkhead-plating
    title: {en: Bulkhead plating, id: Pelat sekat}
    for_each: members
    where: item.part in ["bulkhead", "collision_bulkhead"]
    symbols:
      a: {field: item.spacing, unit: m}
      p: {field: design_load, unit: kN/m2}
    values:
      c_p:
        label: {en: Plating coefficient, id: Koefisien pelat}
        evidence: secondary
        formula: if(item.part == "collision_bulkhead", 1.1, 0.9) * sqrt(f)
      t_W:
        label: *for_pressure
        clause: 11.B.2
        evidence: secondary
        formula: with_tK(c_p * a * sqrt(p), k, tK_min)
        unit: mm
      t_min:
        label: *least_thickness
        clause: 11.B.2
        evidence: secondary
        formula: 6.0 * sqrt(f)
        unit: mm
    checks:
      - id: bulkhead-thickness
        title: {en: Bulkhead plating thickness, id: Tebal pelat sekat}
        clause: 11.B.2
        evidence: secondary
        actual: item.thickness
        at_least: max(t_W, t_min)
        unit: mm

  - id: bulkhead-stiffeners
    title: {en: Bulkhead stiffeners, id: Penegar sekat}
    for_each: members
    where: item.part in ["bulkhead_stiffener", "collision_bulkhead_stiffener"]
    symbols:
      a: {field: item.spacing, unit: m}
      l: {field: item.span, unit: m}
      p: {field: design_load, unit: kN/m2}
    values:
      c_s:
        label: {en: Stiffener coefficient, id: Koefisien penegar}
        cases:
          - {when: item.part == "bulkhead_stiffener", then: c_s_other(item.end_fixity) * f}
          - otherwise: c_s_collision(item.end_fixity) * f
      required_modulus:
        label: *required_modulus
        evidence: secondary
        formula: c_s * a * l^2 * p
        unit: cm3
    checks:
      - id: bulkhead-stiffener-modulus
        title: {en: Section modulus of the stiffener, id: Modulus penampang penegar sekat}
        clause: 11.B.3
        evidence: secondary
        actual: modulus
        at_least: required_modulus
        unit: cm3

  # ---- Section 18: equipment --------------------------------------------------------------------

  - id: equipment
    title: {en: Equipment numeral, id: Angka perlengkapan}
    symbols:
      D: {field: displacement, unit: t}
      h_tiers: {field: equipment_tier_height, unit: m}
      A_side: {field: equipment_side_area, unit: m2}
    values:
      equipment_numeral:
        label: {en: Equipment numeral, id: Angka perlengkapan}
        symbol: Z
        clause: 18.B
        evidence: secondary
        formula: D^(2 / 3) + 2 * (H - T + h_tiers) * B + A_side / 10

# ==== Examples ====================================================================================
# Published cases come first. They are papers and student work: they test the arithmetic, and do not
# show that a ship complies. A load that a source gives with no position is entered as declared, and
# a particular that it omits is filled in. All other figures come from separate arithmetic.
examples:
  - name: Loads on a 12,000 dwt general cargo ship
    source: >-
      The published study, to 0.1 %. It takes the deck load at T/3, and its side loads at the ends
      do not follow from its formula; those five figures are from separate arithmetic.
    ship:
      <<: &cargo
        {type: cargo, material: steel, rule_length: 122.36, breadth: 19.5, depth: 11.138,
         draught: 8.77, block_coefficient: 0.74, speed: 13.65, service_range: P}
      members:
        - {name: Deck aft, part: deck, x: 12.236, z: 11.138}
        - {name: Deck, part: deck, x: 61.18, z: 11.138}
        - {name: Deck fore, part: deck, x: 113.795, z: 11.138}
        - {name: Bottom aft, part: bottom_shell, x: 12.236}
        - {name: Bottom, part: bottom_shell, x: 61.18}
        - {name: Bottom fore, part: bottom_shell, x: 113.795}
        - {name: Side aft, part: side_shell, x: 12.236, z: 2.923}
        - {name: Side, part: side_shell, x: 61.18, z: 2.923}
        - {name: Side fore, part: side_shell, x: 113.795, z: 2.923}
    expect: {depth: pass, deck-thickness: incomplete, principal-members: incomplete}
    figures:
      c_0: 8.383 ± 0.001
      p_0: 22.815 ± 0.002
      design_load:
        {Deck aft: 31.953, Deck: 29.048, Deck fore: 47.652, Bottom aft: 125.915 ± 0.02,
         Bottom: 110.515 ± 0.02, Bottom fore: 143.117 ± 0.02, Side aft: 109.44,
         Side: 88.889 ± 0.02, Side fore: 132.374 ± 0.02}
    verdict: incomplete
    in_scope: true

  - name: Deck loads on FV Astrofengia
    source: >-
      The course report's figures × 1.30 / 1.28, since it does not raise CB to 0.60. It also omits
      the minimum of 16 f, which governs.
    ship:
      rule_length: 28.5
      depth: 2.95
      draught: 2.5
      block_coefficient: 0.58
      members:
        - {name: A, part: deck, x: 2.85}
        - {name: B, part: deck, x: 14}
        - {name: C, part: deck, x: 22.8}
        - {name: D, part: deck_beam, x: 2.85}
        - {name: E, part: deck_beam, x: 14}
        - {name: F, part: deck_beam, x: 22.8}
        - {name: G, part: deck_girder, x: 2.85}
        - {name: H, part: deck_girder, x: 14}
        - {name: I, part: deck_girder, x: 22.8}
    figures:
      c_0: 5.240
      c_L: 0.5627
      p_0: {A: 8.050, D: 6.037, G: 4.830}
      p_D:
        {A: 14.362, B: 13.057, C: 15.233, D: 10.772, E: 9.792, F: 11.424, G: 8.617, H: 7.834,
         I: 9.140}
      design_load: {A: 16, B: 16, C: 16, D: 12, E: 12, F: 12, G: 9.600, H: 9.600, I: 9.600}

  - name: Basic loads on MV El-Jallaluddin Rummy
    source: Universitas Diponegoro thesis
    ship:
      rule_length: 116.1
      block_coefficient: 0.69
      members:
        - {name: Plate, part: deck}
        - {name: Frame, part: frame}
        - {name: Web, part: web_frame}
    figures: {c_0: 8.26, p_0: {Plate: 24.10, Frame: 18.07 ± 0.01, Web: 14.46}}

  - name: Deck loads on KM Safara
    source: Universitas Diponegoro thesis, to 0.1 %
    ship:
      rule_length: 98
      depth: 8.6
      draught: 6.52
      members:
        - &safara {name: Aft, part: deck, x: 9.8, declared: {p_0: 21.874}}
        - {<<: *safara, name: Midship, x: 49}
        - {<<: *safara, name: Fore, x: 78.4}
        - {<<: *safara, name: Poop, x: 49, z: 10.8, deck_kind: superstructure}
    figures: {design_load: {Aft: 30.202, Midship: 27.456, Fore: 32.041 ± 0.01, Poop: 21.416}}

  - name: Side loads above the waterline on KM Rockwell
    source: Universitas Diponegoro thesis, to 0.1 %
    ship:
      rule_length: 100
      draught: 7
      members:
        - {name: Aft, part: side_shell, z: 8.65, declared: {p_0: 22.709, c_F: 1.667}}
        - {name: Midship, part: side_shell, z: 8.65, declared: {p_0: 22.709, c_F: 1}}
        - {name: Fore, part: side_shell, z: 8.65, declared: {p_0: 22.709, c_F: 2.533}}
    figures: {design_load: {Aft: 64.997 ± 0.02, Midship: 38.986 ± 0.02, Fore: 98.765 ± 0.02}}

  - name: Bottom and inner bottom loads on a large ship
    source: The spreadsheet Excel Konstruksi Kapal; L and x/L are worked back from its results
    ship:
      rule_length: 218.63
      draught: 14.1
      block_coefficient: 0.819
      speed: 15
      members:
        - {name: A, part: bottom_shell, x: 21.863}
        - {name: B, part: bottom_shell, x: 110}
        - {name: C, part: bottom_shell, x: 203.326}
        - &hold {name: D, part: inner_bottom, x: 21.863, cargo_mass: 73454.561,
                 hold_volume: 54572.482, cargo_height: 12.5}
        - {<<: *hold, name: E, x: 110}
        - {<<: *hold, name: F, x: 203.326}
    figures:
      c_0: 10.016
      p_0: 31.949 ± 0.002
      c_F: {A: 1.611, B: 1, C: 2.292}
      design_load: {A: 192.453 ± 0.01, B: 172.949 ± 0.01, C: 214.221 ± 0.01}
      F: 0.112
      m: {D: 1.306, E: 1, F: 3.002}
      p_i: {D: 189.104 ± 0.01, E: 183.472 ± 0.01, F: 220.349 ± 0.01}

  - name: Bottom plating and bilge strake of a 78.8 m ship
    source: Universitas Diponegoro thesis, which omits the minimum of 8.88 mm
    ship:
      rule_length: 78.8
      depth: 7
      members:
        - {name: Bottom, part: bottom_shell, x: 40, spacing: 0.6, framing: longitudinal,
           thickness: 7, declared: {design_load: 23.306}}
        - {name: Bilge, part: bilge, width: 1194}
    expect: {bottom-thickness: fail, bilge-width: pass}
    figures:
      t_B1: {Bottom: 6.06 ± 0.01}
      t_B2: {Bottom: 5.004 ± 0.01}
      bottom-thickness.at_least: 8.88
      bilge-width.at_least: 1194

  - name: Side plating of KM Loroji
    source: Universitas Diponegoro thesis, which uses only one of the three formulas
    ship:
      rule_length: 96.05
      depth: 9
      members:
        - {name: Aft, part: side_shell, spacing: 0.6, declared: {design_load: 97.69}}
        - {name: Midship, part: side_shell, spacing: 0.65, declared: {design_load: 75.72}}
        - {name: Fore, part: side_shell, spacing: 0.6, declared: {design_load: 122.11}}
    figures: {t_S2: {Aft: 8.676, Midship: 8.344, Fore: 9.523}, t_min: 9.802 ± 0.002}

  - name: Side plating of MT Safina Syumadhani
    source: Universitas Diponegoro thesis
    ship:
      rule_length: 99.15
      depth: 9
      yield_stress: 265
      members: [{name: Side, part: side_shell, spacing: 0.6, declared: {design_load: 66.15}}]
    figures: {t_S2: 7.133, t_min: 9.499}

  - name: Deck plating of KM Gendees
    source: Universitas Diponegoro thesis, which labels the two minima the other way round
    ship:
      rule_length: 114.5
      members: [{name: Deck, part: deck, spacing: 0.6, declared: {design_load: 38.437}}]
    figures: {t_E1: 6.001, t_min: 10.225, t_Emin: 7.790}

  - name: Frames of TB Leviathan and KM Rockwell
    source: >-
      Universitas Diponegoro theses, to 0.1 %. They take c and cr at their lower limits, which needs
      brackets and a curve as large as these.
    ship:
      rule_length: 36.07
      members:
        - &frame {name: Midship, part: frame, spacing: 0.55, span: 3.74, lower_bracket: 1.6,
                  curve_height: 0.5, declared: {design_load: 36.017}}
        - {<<: *frame, name: Aft, declared: {design_load: 45.375}}
        - {name: Poop, part: tween_deck_frame, spacing: 0.6, span: 2.2, curve_height: 0.3,
           declared: {design_load: 39.154}}
    figures:
      n: 0.774
      frame-modulus.at_least: {Midship: 96.509 ± 0.05, Aft: 121.584 ± 0.05, Poop: 46.903}

  - name: Deck beams, and the deck girder of KM Safara
    source: A course report on BKI 2018, and a Universitas Diponegoro thesis
    ship:
      members:
        - {name: Beam, part: deck_beam, spacing: 0.6, span: 3.25, declared: {design_load: 24.954}}
        - {name: Fore, part: deck_beam, spacing: 0.6, span: 3.25, declared: {design_load: 31.992}}
        - {name: Girder, part: deck_girder, spacing: 3, span: 2.4, declared: {design_load: 18.122}}
    figures:
      beam-modulus.at_least: {Beam: 118.609 ± 0.001, Fore: 152.061 ± 0.002}
      girder-modulus.at_least: 234.861

  - name: Collision bulkheads of KM Safara and MT Sadewa
    source: Universitas Diponegoro theses
    ship:
      yield_stress: 265
      members:
        - {name: Plate, part: collision_bulkhead, spacing: 0.6, declared: {design_load: 48.396}}
        - {name: Stiffener, part: collision_bulkhead_stiffener, spacing: 0.625, span: 2.4,
           end_fixity: fixed, declared: {design_load: 44.636}}
    figures:
      bulkhead-thickness.at_least: 5.82
      t_min: 5.651 ± 0.001
      bulkhead-stiffener-modulus.at_least: 47.02

  - name: Equipment numeral of a cargo ship
    source: The course report Anchoring calculation, with h = 22.2 m
    ship:
      {displacement: 18976.45, breadth: 22.86, depth: 12, draught: 8, equipment_tier_height: 18.2,
       equipment_side_area: 1299.62}
    figures: {equipment_numeral: 1856.39}

  - name: Equipment numeral of TB Grenada
    source: A course report, with h = 6.99 m
    ship:
      {displacement: 582.98, breadth: 8.5, depth: 4, draught: 3, equipment_tier_height: 5.99,
       equipment_side_area: 60.9}
    figures: {equipment_numeral: 194.7}

  # ---- Every check, passing and failing ---------------------------------------------------------

  - name: A whole ship of 80 m passes
    ship:
      <<: &coaster
        {type: cargo, material: steel, lpp: 80, rule_length: 80, breadth: 13, depth: 7,
         draught: 5, block_coefficient: 0.72, speed: 12, engine_position: aft}
      deck_modulus: 1
      bottom_modulus: 1.2
      midship_inertia: 4
      members:
        - {name: Keel, part: keel, x: 40, spacing: 0.6, thickness: 13.1, width: 1200}
        - {name: Bottom, part: bottom_shell, x: 40, spacing: 0.6, thickness: 11.1}
        - {name: Bilge, part: bilge, x: 40, z: 0.5, spacing: 0.6, thickness: 11.1, width: 1200}
        - {name: Side, part: side_shell, x: 40, z: 2, spacing: 0.6, thickness: 10.5}
        - {name: Sheer, part: sheer_strake, x: 40, z: 6.5, spacing: 0.6, thickness: 9, width: 1200}
        - {name: Deck, part: deck, x: 40, spacing: 0.6, thickness: 8.5}
        - {name: Tween, part: deck, deck_kind: second, x: 40, spacing: 0.6, cargo_height: 2.5,
           thickness: 7.1}
        - {name: Tank top, part: inner_bottom, x: 40, z: 0.95, spacing: 0.6, cargo_load: 45,
           thickness: 8.5}
        - {name: Centre girder, part: centre_girder, x: 40, height: 935, thickness: 10.35}
        - {name: Side girder, part: side_girder, x: 40, height: 935, thickness: 8}
        - {name: Floor, part: floor, x: 40, spacing: 1.8, span: 13, height: 935, thickness: 8.5}
        - {name: Frame, part: frame, x: 40, z: 3, spacing: 0.6, span: 3.5, modulus: 204}
        - {name: Web, part: web_frame, x: 40, z: 3, spacing: 2.4, span: 3.5, modulus: 642}
        - {name: Longitudinal, part: bottom_longitudinal, x: 40, spacing: 0.6, span: 1.8,
           modulus: 90}
        - {name: Beam, part: deck_beam, x: 40, spacing: 0.6, span: 3, modulus: 80}
        - {name: Girder, part: deck_girder, x: 40, spacing: 3, span: 5, modulus: 900, height: 200,
           thickness: 10}
        - {name: Bulkhead, part: bulkhead, z: 1.3, spacing: 0.6, thickness: 6}
        - {name: Stiffener, part: bulkhead_stiffener, z: 3, spacing: 0.6, span: 3.5, modulus: 200}
      bulkheads:
        - {name: Collision, kind: collision, x: 76, from_fp: 4}
        - {name: Hold, kind: hold, x: 45}
        - {name: Engine room, kind: engine_room, x: 16}
        - {name: Aft peak, kind: aft_peak, x: 4}
    expect:
      {depth: pass, principal-members: not_applicable, deck-modulus: pass, bottom-modulus: pass,
       midship-inertia: pass, bottom-thickness: pass, side-thickness: pass, keel-thickness: pass,
       keel-width: pass, bilge-thickness: pass, bilge-width: pass, sheer-strake-thickness: pass,
       sheer-strake-width: pass, deck-thickness: pass, cargo-deck-thickness: pass,
       centre-girder-height: pass, centre-girder-thickness: pass, side-girder-thickness: pass,
       floor-thickness: pass, floor-web-area: pass, inner-bottom-thickness: pass,
       frame-modulus: pass, web-frame-modulus: pass, longitudinal-modulus: pass, beam-modulus: pass,
       girder-modulus: pass, girder-height: pass, girder-web-area: pass, collision-bulkhead: pass,
       aft-peak-bulkhead: pass, engine-room-bulkheads: pass, bulkhead-count: pass,
       collision-bulkhead-position: pass, collision-bulkhead-x: pass, bulkhead-thickness: pass,
       bulkhead-stiffener-modulus: pass}
    figures:
      t_FK: {Keel: 13.074}
      t_B: {Bottom: 11.074}
      t_S: {Bilge: 10.871, Side: 10.237, Sheer: 8.9443}
      t_D: {Deck: 8.5000}
      bilge-thickness.at_least: {Bilge: 11.074}
      sheer-strake-thickness.at_least: {Sheer: 8.9443}
      keel-width.at_least: 1200
      sheer-strake-width.at_least: 1200
      cargo-deck-thickness.at_least: {Tween: 7.1000}
      inner-bottom-thickness.at_least: {Tank top: 8.2429}
      centre-girder-height.at_least: 935
      centre-girder-thickness.at_least: {Centre girder: 10.350}
      side-girder-thickness.at_least: {Side girder: 7.7917}
      floor-thickness.at_least: {Floor: 8.3500}
      floor-web-area.actual: 79.475
      floor-web-area.at_least: {Floor: 58.500}
      required_modulus: {Frame: 203.37}
      web-frame-modulus.at_least: {Web: 641.99}
      longitudinal-modulus.at_least: {Longitudinal: 87.786}
      beam-modulus.at_least: {Beam: 74.215}
      girder-modulus.at_least: {Girder: 824.61}
      girder-height.at_least: 200
      girder-web-area.actual: 20
      girder-web-area.at_least: {Girder: 10.995}
      bulkhead-thickness.at_least: {Bulkhead: 6}
      bulkhead-stiffener-modulus.at_least: {Stiffener: 191.07}
      W_min: 0.86245
      midship-inertia.at_least: 2.0699
      depth.at_least: 5
      collision-bulkhead.at_least: 1
      aft-peak-bulkhead.at_least: 1
      engine-room-bulkheads.at_least: 1
      collision-bulkhead-position.at_least: 4
      collision-bulkhead-position.at_most: 6.400
      collision-bulkhead-x.at_most: 0.1000
    verdict: pass

  - name: The same ship, with everything a little short
    ship:
      <<: *coaster
      engine_position: elsewhere
      deck_modulus: 0.86
      bottom_modulus: 0.86
      midship_inertia: 2.06
      members:
        - {name: Keel, part: keel, x: 40, spacing: 0.6, thickness: 13, width: 1199}
        - {name: Bottom, part: bottom_shell, x: 40, spacing: 0.6, thickness: 11}
        - {name: Bilge, part: bilge, x: 40, z: 0.5, spacing: 0.6, thickness: 11, width: 1199}
        - {name: Side, part: side_shell, x: 40, z: 2, spacing: 0.6, thickness: 10}
        - {name: Sheer, part: sheer_strake, x: 40, z: 6.5, spacing: 0.6, thickness: 8.9, width: 999}
        - {name: Deck, part: deck, x: 40, spacing: 0.6, thickness: 8.4}
        - {name: Tween, part: deck, deck_kind: second, x: 40, spacing: 0.6, cargo_height: 2.5,
           thickness: 7}
        - {name: Tank top, part: inner_bottom, x: 40, z: 0.95, spacing: 0.6, cargo_load: 45,
           thickness: 8}
        - {name: Centre girder, part: centre_girder, x: 40, height: 934, thickness: 10.35}
        - {name: Side girder, part: side_girder, x: 40, height: 934, thickness: 7.7}
        - {name: Floor, part: floor, x: 40, spacing: 2.4, span: 13, height: 934, thickness: 8.3}
        - {name: Frame, part: frame, x: 40, z: 3, spacing: 0.6, span: 3.5, modulus: 203}
        - {name: Web, part: web_frame, x: 40, z: 3, spacing: 2.4, span: 3.5, modulus: 641}
        - {name: Longitudinal, part: bottom_longitudinal, x: 40, spacing: 0.6, span: 1.8,
           modulus: 80}
        - {name: Beam, part: deck_beam, x: 40, spacing: 0.6, span: 3, modulus: 70}
        - {name: Girder, part: deck_girder, x: 40, spacing: 3, span: 5, modulus: 800, height: 199,
           thickness: 5}
        - {name: Bulkhead, part: bulkhead, x: 400, z: 1.3, spacing: 0.6, thickness: 5.9}
        - {name: Stiffener, part: bulkhead_stiffener, z: 3, spacing: 0.6, span: 3.5, modulus: 190}
      bulkheads:
        - {name: Collision, kind: collision, x: 75, from_fp: 3.9}
        - {name: Engine room, kind: engine_room, x: 16}
    expect:
      {deck-modulus: fail, bottom-modulus: fail, midship-inertia: fail, bottom-thickness: fail,
       side-thickness: fail, keel-thickness: fail, keel-width: fail, bilge-thickness: fail,
       bilge-width: fail, sheer-strake-thickness: fail, sheer-strake-width: fail,
       deck-thickness: fail, cargo-deck-thickness: fail, centre-girder-height: fail,
       centre-girder-thickness: fail, side-girder-thickness: fail, floor-thickness: fail,
       floor-web-area: fail, inner-bottom-thickness: fail, frame-modulus: fail,
       web-frame-modulus: fail, longitudinal-modulus: fail, beam-modulus: fail,
       girder-modulus: fail, girder-height: fail, girder-web-area: fail, aft-peak-bulkhead: fail,
       engine-room-bulkheads: fail, bulkhead-count: fail, collision-bulkhead-position: fail,
       collision-bulkhead-x: fail, bulkhead-thickness: fail, bulkhead-stiffener-modulus: fail,
       member-positions: {Bulkhead: fail}}
    figures: {engine-room-bulkheads.at_least: 2}
    verdict: fail

  - name: A shallow ship with no collision bulkhead and no engine room
    ship:
      {<<: *coaster, depth: 4.99, engine_position: none, bulkheads: [{name: A, kind: aft_peak}]}
    expect:
      depth: fail
      collision-bulkhead: fail
      engine-room-bulkheads: not_applicable
      bulkhead-count: incomplete

  - name: A single bottom
    ship:
      <<: &small
        {type: tug, material: steel, rule_length: 30, breadth: 8, depth: 3.5, draught: 2.8,
         block_coefficient: 0.603, speed: 5.5, engine_position: elsewhere}
      members:
        - &floor {name: A, part: floor, double_bottom: false, spacing: 0.5, span: 7, modulus: 520,
                  height: 395, thickness: 7}
        - {<<: *floor, name: B, span: 5, may_be_empty: false, modulus: 190, height: 394,
           thickness: 6.9}
        - &girder {name: C, part: centre_girder, double_bottom: false, thickness: 7.6,
                   flange_width: 275, flange_thickness: 12}
        - {<<: *girder, name: D, thickness: 7.5, flange_width: 274}
    expect:
      single-floor-modulus: {A: pass, B: fail}
      single-floor-height: {A: pass, B: fail}
      single-floor-thickness: {A: pass, B: fail}
      single-girder-thickness: {C: pass, D: fail}
      single-girder-flange: {C: pass, D: fail}
    figures:
      single-floor-modulus.at_least: {A: 514.50, B: 197.57}
      single-floor-height.at_least: 395
      single-floor-thickness.at_least: 6.950
      single-girder-thickness.at_least: 7.600
      single-girder-flange.at_least: 33
      single-girder-flange.actual: {C: 33}
      C_B: 0.603
      F: 0.11046

  - name: Least heights in a narrow, slow ship
    ship:
      <<: *small
      breadth: 4
      block_coefficient: 0.597
      speed: 5
      members: [*floor, {name: Girder, part: centre_girder, x: 15, height: 800}]
    figures:
      single-floor-height.at_least: 180
      centre-girder-height.at_least: 600
      centre-girder-thickness.at_least: {Girder: 5.9000}
      C_B: 0.600
      F: 0.1100

  - name: A collision bulkhead given by its x is measured from Lpp
    ship: {lpp: 30.5, rule_length: 30, bulkheads: [{name: A, kind: collision, x: 28.5}]}
    figures: {from_fp: 2}

  - name: With no Lpp it is measured from L
    ship: {rule_length: 30, bulkheads: [{name: A, kind: collision, x: 28.5}]}
    figures: {from_fp: 1.500}

  - name: Members in the overhangs, and beyond them
    ship:
      rule_length: 20
      members:
        - {name: A, part: deck, x: -4.02}
        - {name: B, part: deck, x: -4}
        - {name: C, part: deck, x: 24}
        - {name: D, part: deck, x: 24.1}
    expect: {member-positions: {A: fail, B: pass, C: pass, D: fail}}

  - name: An x that contradicts the region is queried
    ship:
      rule_length: 20
      members:
        - {name: A, part: deck, x: 6, region: aft}
        - {name: B, part: deck, x: 6.01, region: aft_body}
        - {name: C, part: deck, x: 5.99, region: midship}
        - {name: D, part: deck, x: 6, region: midship}
        - {name: E, part: deck, x: 14, region: midship}
        - {name: F, part: deck, x: 14.01, region: midship}
        - {name: G, part: deck, x: 13.99, region: fore_body}
        - {name: H, part: deck, x: 14, region: fore}
    expect:
      member-region: {A: pass, B: fail, C: fail, D: pass, E: pass, F: fail, G: fail, H: pass}

  - name: Members with no formula are incomplete
    ship:
      <<: *coaster
      members:
        - {name: Pillar, part: pillar, thickness: 20}
        - {name: Cabin, part: deck, deck_kind: accommodation, x: 10, spacing: 0.6, thickness: 20}
        - {name: Tank, part: bulkhead, z: 1, spacing: 0.6, thickness: 20, tank_pressure: 50}
        - {name: Too high, part: bulkhead_stiffener, z: 9, spacing: 0.6, span: 2, modulus: 100}
        - {name: Overstressed, part: side_longitudinal, x: 40, z: 6, spacing: 0.6, span: 2,
           hull_girder_stress: 230, modulus: 9000}
        - {name: Strong steel, part: deck, x: 40, spacing: 0.6, thickness: 20, yield_stress: 392}
        - {name: Cargo not stated, part: inner_bottom, x: 40, z: 1, spacing: 0.6, thickness: 20}
    expect:
      inner-bottom-thickness: incomplete
      covered: {Pillar: incomplete, Cabin: incomplete}
      tank-boundary: incomplete
      bulkhead-stiffener-modulus: incomplete
      longitudinal-modulus: incomplete
      deck-thickness: incomplete
    verdict: incomplete

  # ---- Formulas, case by case and at their edges ------------------------------------------------

  - name: Material factors
    ship:
      <<: *coaster
      yield_stress: 390
      members:
        - {name: A, part: deck, x: 23.9, yield_stress: 200}
        - {name: B, part: deck, x: 56.1, yield_stress: 234}
        - {name: C, part: deck, x: 24, yield_stress: 236}
        - {name: D, part: deck, x: 40, yield_stress: 315}
        - {name: E, part: deck, x: 40, yield_stress: 355}
        - {name: F, part: deck, x: 40, yield_stress: 389}
        - {name: G, part: deck, x: 40, yield_stress: 390}
    figures:
      k: {A: 1.1750, B: 1.0043, C: 0.99662, D: 0.78000, E: 0.72000, F: 0.65702, G: 0.66000}
      k_hull: 0.99662
      W_min: 0.85954
      midship-inertia.at_least: 2.0699

  - name: The weakest steel of deck and bottom amidships sets the hull's factor
    ship:
      <<: *coaster
      yield_stress: 355
      members: [{name: A, part: bottom_shell, x: 56, yield_stress: 315}]
    figures: {k_hull: 0.780}

  - name: High-tensile steel in the bottom alone earns no lower modulus
    ship: {<<: *coaster, members: [{name: A, part: bottom_shell, x: 40, yield_stress: 355}]}
    figures: {k_bottom: 0.720, k_hull: 1.000, W_min: 0.86245}

  - name: Nor does a high-tensile deck on a sheer strake of normal strength
    ship:
      <<: *coaster
      yield_stress: 355
      members:
        - {name: Deck, part: deck, x: 40}
        - {name: Sheer, part: sheer_strake, x: 40, yield_stress: 235}
    figures: {k_hull: 1.000}

  - name: Heights that contradict the part are queried
    ship:
      <<: *coaster
      members:
        - {name: A, part: deck, z: 6.3}
        - {name: B, part: deck_beam, z: 6.29}
        - {name: C, part: frame, z: 5.4, span: 6}
        - {name: D, part: frame, z: 5.41, span: 6}
        - {name: E, part: bulkhead}
        - {name: F, part: bulkhead, deck_height: 5}
    expect:
      deck-level: {A: pass, B: fail}
      frame-level: {C: pass, D: fail}
      bulkhead-deck: {E: pass, F: fail}

  - name: Strakes and an inner bottom with no z
    source: The loads at z = 0, at 7 − 1.2 m, and under a double bottom of 935 mm
    ship:
      <<: *coaster
      members:
        - {name: Bilge, part: bilge, x: 40, spacing: 0.6, thickness: 11.1}
        - {name: Sheer, part: sheer_strake, x: 25, spacing: 0.6, width: 1200, thickness: 9}
        - {name: Deck, part: deck, x: 55, spacing: 0.6}
        - {name: Side, part: side_shell, x: 40, spacing: 0.6, thickness: 30}
        - {name: Tank top, part: inner_bottom, x: 40, cargo_load: 0}
    expect: {bilge-thickness: pass, sheer-strake-thickness: pass, side-thickness: incomplete}
    figures:
      p_s: {Bilge: 70.524, Sheer: 38.007}
      design_load: {Tank top: 40.650}

  - name: Of two cargo loads on the inner bottom, the greater holds
    source: 9.81 × 1000 / 2000 × 6 = 29.43
    ship:
      members:
        - &two {name: A, part: inner_bottom, cargo_mass: 1000, hold_volume: 2000, cargo_height: 6,
                cargo_load: 80}
        - {<<: *two, name: B, cargo_load: 20}
    figures: {p_static: {A: 80, B: 29.430}}

  - name: A floor with a modulus, or a girder with a flange, is of a single bottom
    ship:
      <<: *small
      members:
        - {name: Floor, part: floor, spacing: 0.5, span: 7, height: 800, thickness: 8, modulus: 400}
        - {name: Girder, part: centre_girder, thickness: 9, flange_width: 100, flange_thickness: 9}
    expect: {single-floor-modulus: fail, single-girder-flange: fail}

  - name: A deck so slender that no stress is left for its longitudinals
    ship:
      <<: *coaster
      deck_modulus: 1
      bottom_modulus: 2
      members: [{name: A, part: deck_longitudinal, x: 40, spacing: 0.6, span: 2, modulus: 9000}]
    expect: {longitudinal-modulus: incomplete}

  - name: Corrosion additions
    ship:
      <<: *coaster
      members:
        - &plate {name: A, part: bottom_shell, x: 40, spacing: 0.6, corrosion_zone: oil_tank}
        - {<<: *plate, name: B, corrosion_zone: ballast_tank_top}
        - {<<: *plate, name: C, corrosion_zone: under_deckhouse}
        - {name: D, part: bottom_shell, x: 40, spacing: 0.707, yield_stress: 315}
        - {name: E, part: bottom_shell, x: 40, spacing: 0.72, yield_stress: 315}
        - {name: F, part: bottom_shell, x: 40, spacing: 2}
    figures:
      t_B1: {A: 11.574, B: 12.074, C: 12.574, D: 11.463, E: 11.795, F: 34.912}

  - name: Shell and keel along the length, under 90 m
    ship:
      <<: *coaster
      members:
        - {name: A, part: bottom_shell, x: 8, spacing: 0.8}
        - {name: B, part: bottom_shell, x: 8.04, spacing: 0.8}
        - {name: C, part: bottom_shell, x: 15.92, spacing: 0.8}
        - {name: D, part: bottom_shell, x: 16.08, spacing: 0.8}
        - {name: E, part: bottom_shell, x: 55.8, spacing: 0.8}
        - {name: F, part: bottom_shell, x: 56.4, spacing: 0.8}
        - {name: G, part: side_shell, x: 75.98, z: 2, spacing: 0.8}
        - {name: H, part: side_shell, x: 76, z: 2, spacing: 0.8}
        - {name: I, part: keel, region: aft, spacing: 0.8}
        - {name: J, part: keel, region: aft_body, spacing: 0.8}
        - {name: K, part: keel, region: midship, spacing: 0.8}
        - {name: L, part: keel, region: fore_body, spacing: 0.8}
        - {name: M, part: keel, region: fore, spacing: 0.8}
        - {name: P, part: keel, x: 68, spacing: 0.8}
        - {name: Q, part: keel, x: 68.1, spacing: 0.8}
        - {name: R, part: keel, x: 11.96, spacing: 0.8}
        - {name: S, part: keel, x: 12, spacing: 0.8}
    figures:
      under_engine: {R: true, S: false}
      t_B: {A: 10.4128, B: 15.8883, C: 14.5554, D: 14.5412, E: 14.5412, F: 14.5426}
      t_S: {G: 17.300, H: 11.226}
      t_FK:
        {I: 12.413, J: 17.895, K: 16.541, L: 18.653, M: 17.277, P: 17.765, Q: 15.784, R: 17.240,
         S: 17.234}
      x_L: {I: 0, J: 0.1000, K: 0.5000, L: 0.9000, M: 1}

  - name: Decks along the length, and of every kind
    ship:
      <<: *coaster
      members:
        - {name: A, part: deck, x: 8, spacing: 0.6}
        - {name: B, part: deck, x: 8.04, spacing: 0.6}
        - {name: C, part: deck, x: 15.92}
        - {name: D, part: deck, x: 16.08}
        - {name: E, part: deck, x: 55.8}
        - {name: F, part: deck, x: 56.2}
        - {name: G, part: deck, x: 71.9, spacing: 0.6}
        - {name: H, part: deck, x: 72, spacing: 0.6}
        - {name: I, part: deck, x: 40, spacing: 0.6, between_hatches: true}
        - {name: J, part: deck, x: 40, spacing: 0.9, cargo_load: 60}
        - {name: K, part: deck, x: 78, z: 9.3, spacing: 0.9, deck_kind: forecastle}
        - {name: L, part: deck, x: 8, z: 14, deck_kind: superstructure}
        - {name: M, part: deck, x: 15.92, spacing: 0.6, deck_kind: lower, cargo_height: 2}
        - {name: P, part: deck, x: 16.08, spacing: 0.9, deck_kind: second, cargo_load: 50}
        - {name: Q, part: deck, x: 55.8, deck_kind: accommodation}
        - {name: R, part: deck, x: 56.2, deck_kind: machinery}
        - {name: S, part: deck, x: 40, deck_kind: second, cargo_height: 3}
        - {name: U, part: deck, region: aft, spacing: 0.6}
    figures:
      design_load:
        {A: 26.876, B: 26.864, C: 24.457, D: 24.433, E: 24.433, F: 24.535, G: 32.526, H: 32.577,
         I: 24.433, J: 24.433, K: 35.631, L: 13.438, M: 17.221, P: 57.379, Q: 4.0165, R: 9.2067,
         S: 24.099, U: 29.319}
      t_D: {A: 7.1000, B: 8.5000, G: 8.5000, H: 7.1000, I: 7.1000, J: 9.7149, K: 8.0005, U: 7.1000}
      cargo-deck-thickness.at_least: {M: 6, P: 8.9991}

  - name: Only a deck with cargo needs the acceleration
    source: 0.11 × 12 / √80
    ship:
      <<: *coaster
      members: [{name: A, part: deck, x: 40, cargo_load: 0.5}, {name: B, part: deck, x: 70}]
    figures: {a_v: 0.14758}

  - name: A sheer strake is averaged with the deck within 0.1 L
    ship:
      <<: *coaster
      members:
        - {name: Sheer, part: sheer_strake, x: 20, z: 6.5, spacing: 0.6}
        - {name: Near, part: deck, x: 28, spacing: 0.9, cargo_load: 100}
        - {name: Far, part: deck, x: 28.04, spacing: 0.9, cargo_load: 200}
    figures:
      sheer-strake-thickness.at_least: {Sheer: 10.555}

  - name: Frames, longitudinals, beams and bulkheads
    ship:
      <<: *coaster
      deck_modulus: 1
      bottom_modulus: 1.3
      members:
        - {name: A, part: frame, x: 40, z: 3, spacing: 0.6, span: 4, lower_bracket: 0.4,
           upper_bracket: 0.3, curve_height: 0.1}
        - {name: B, part: side_stringer, x: 40, z: 6, spacing: 2, span: 3}
        - {name: C, part: deck_longitudinal, x: 40, spacing: 0.6, span: 2.4, cargo_load: 25}
        - &side {name: D, part: side_longitudinal, x: 40, z: 3, spacing: 0.6, span: 0.5,
                 hull_girder_stress: 74.5}
        - {<<: *side, name: E, span: 2, hull_girder_stress: 75.5}
        - {name: F, part: inner_bottom_longitudinal, x: 40, z: 1, spacing: 0.6, span: 2,
           cargo_load: 0}
        - {name: G, part: inner_bottom, x: 40, z: 1, spacing: 0.6, cargo_load: 0, tank_pressure: 70}
        - {name: H, part: inner_bottom, x: 40, z: 1, spacing: 0.6, cargo_load: 45, ceiling: true}
        - {name: I, part: deck_beam, x: 40, spacing: 0.6, span: 3, end_fixity: fixed}
        - {name: J, part: deck_beam, x: 40, spacing: 0.6, span: 3, end_fixity: one_fixed}
        - {name: K, part: bulkhead, z: 1, spacing: 0.8, deck_height: 7.5}
        - &bar {name: L, part: bulkhead_stiffener, z: 4, spacing: 0.6, span: 3, end_fixity: fixed}
        - {<<: *bar, name: M, end_fixity: one_fixed}
        - {<<: *bar, name: P, part: collision_bulkhead_stiffener, end_fixity: one_fixed}
        - {<<: *bar, name: Q, part: collision_bulkhead_stiffener, end_fixity: simply_supported}
    figures:
      required_modulus: {A: 219.54}
      web-frame-modulus.at_least: {B: 221.66}
      longitudinal-modulus.at_least: {C: 101.12, D: 2.3252, E: 56.304, F: 67.197}
      inner-bottom-thickness.at_least: {G: 7.0220, H: 6.2429}
      beam-modulus.at_least: {I: 54.424, J: 74.215}
      bulkhead-thickness.at_least: {K: 7.6759}
      bulkhead-stiffener-modulus.at_least: {L: 56.152, M: 76.283, P: 95.353, Q: 139.85}

  - name: Section moduli from dimensions
    ship:
      <<: *coaster
      members:
        - &flat {name: Flat, part: deck_beam, x: 40, spacing: 0.6, span: 3, plate_thickness: 10,
                 profile: flat_bar, height: 100, thickness: 10}
        - {<<: *flat, name: Angle, profile: angle, height: 130, flange_width: 65, thickness: 8}
        - {<<: *flat, name: Tee, profile: tee, height: 300, flange_width: 100, flange_thickness: 12,
           plate_width: 900}
        - {<<: *flat, name: Hat, profile: top_hat, flange_width: 300, plate_width: 100}
        - {<<: *flat, name: Impossible, profile: tee, flange_width: 80, flange_thickness: 100}
    expect: {beam-modulus: {Flat: fail, Angle: pass, Tee: pass, Impossible: incomplete}}
    figures:
      t_fl: {Flat: 0}
      modulus: {Flat: 34.9645, Angle: 101.238, Tee: 571.353, Hat: 131.839}

  - name: An angle or a bulb flat needs more
    source: 0.75 × 0.5 × 20 × 4² = 120 cm³; 1.15 × 120 = 138 and 1.03 × 120 = 123.6
    ship:
      members:
        - &angle {name: A, part: deck_beam, spacing: 0.5, span: 4, profile: angle, modulus: 138,
                  declared: {design_load: 20}}
        - {<<: *angle, name: B, modulus: 137}
        - {<<: *angle, name: C, modulus: 123, profile: bulb_flat}
    expect: {beam-modulus: pass, asymmetric-modulus: {A: pass, B: fail, C: fail}}
    figures: {asymmetric-modulus.at_least: {A: 138, C: 123.60}}

  - name: The midship section from its rectangles, against the designer's figure
    ship:
      <<: *coaster
      deck_modulus: 1.5
      midship_section:
        - {name: Bottom, count: 1, width: 13000, height: 12, z: 0}
        - {name: Sides, count: 2, width: 10, height: 7000, z: 3.5}
        - {name: Deck, count: 2, width: 3000, height: 12, z: 7}
    expect: {deck-modulus: fail, bottom-modulus: pass}
    figures:
      neutral_axis: 2.7011
      midship_inertia: 3.1298
      deck_modulus: 0.72804
      bottom_modulus: 1.1587
    discrepancies: [deck_modulus]

  - name: Plating from 90 m up
    ship:
      <<: *cargo
      deck_modulus: 4
      bottom_modulus: 3.8
      members:
        - {name: A, part: bottom_shell, x: 60, spacing: 0.7, framing: longitudinal}
        - {name: B, part: bottom_shell, x: 5, spacing: 0.8, hull_girder_stress: 20}
        - {name: C, part: side_shell, x: 60, z: 3, spacing: 0.7}
        - {name: D, part: side_shell, x: 110, z: 10, y: -6, spacing: 0.7, yield_stress: 315}
        - {name: E, part: deck_longitudinal, x: 60, spacing: 0.7, span: 2.8}
        - {name: F, part: centre_girder, x: 10, height: 1300}
        - {name: G, part: floor, spacing: 2.8, span: 19, may_be_empty: false}
    figures:
      t_B: {A: 11.577, B: 12.906}
      t_S1: {C: 12.197, D: 10.665}
      t_S3: {C: 13.068, D: 6.7783}
      t_S: {C: 13.068, D: 10.665}
      longitudinal-modulus.at_least: {E: 86.889}
      centre-girder-thickness.at_least: {F: 11.242}
      floor-thickness.at_least: {G: 11.229}
      floor-web-area.at_least: {G: 139.97}
      W_min: 3.3479
      depth.at_least: 7.6475

  - name: At 90 m the formulas change
    ship: &ninety
      <<: *coaster
      type: bulk_carrier
      keel_laid: 2006-04-01
      rule_length: 90
      breadth: 18.8
      members:
        - {name: A, part: bottom_shell, x: 5, spacing: 0.8}
        - {name: B, part: side_shell, x: 5, z: 2, spacing: 0.8}
        - {name: C, part: bottom_longitudinal, x: 45, spacing: 0.8, span: 2.4}
        - {name: D, part: centre_girder, x: 45}
    expect: {common-structural-rules: incomplete}
    figures:
      c_0: 7.7068
      t_B1: {A: 14.183}
      t_B: {A: 14.183}
      t_S: {B: 13.577}
      t_S3: {B: 12.954}
      t_min: {A: 9.1652, B: 9.1652}
      sigma_L: {A: 120, B: 91.20}
      longitudinal-modulus.at_least: {C: 218.21}
      centre-girder-thickness.at_least: {D: 12.960}

  - name: Just under 90 m
    ship: {<<: *ninety, rule_length: 89.6, breadth: 19}
    expect: {common-structural-rules: not_applicable}
    figures:
      c_0: 7.6840
      t_B1: {A: 16.251}
      t_B: {A: 10.619}
      t_S1: {B: 15.846}
      t_S: {B: 10.384}
      longitudinal-modulus.at_least: {C: 216.89}
      centre-girder-thickness.at_least: {D: 13.042}

  - name: Under 90 m, plating needs neither a hull girder stress nor y
    ship:
      <<: *coaster
      rule_length: 89.6
      service_range: P
      members:
        - {name: Side, part: side_shell, x: 45, z: 2, spacing: 0.6, framing: transverse,
           yield_stress: 235, corrosion_zone: ordinary, tank_pressure: 0}
    assumptions: [k_bottom, k_deck, yield_stress]

  - name: Plating under a hull girder stress beyond the permissible has no formula
    ship:
      <<: *ninety
      members:
        - {name: A, part: bottom_shell, x: 45, spacing: 0.8, thickness: 40, hull_girder_stress: 300}
    expect: {bottom-thickness: incomplete}

  - name: Just over 90 m
    ship: {<<: *ninety, rule_length: 90.4}
    figures: {sigma_perm: 230.00}

  - name: A bulk carrier laid down before the Common Structural Rules
    ship: {<<: *ninety, keel_laid: 2006-03-31}
    expect: {common-structural-rules: not_applicable}

  - name: A tanker of 150 m
    ship: {type: tanker, rule_length: 150, keel_laid: 2020-01-01}
    expect: {common-structural-rules: incomplete}

  - name: A tanker just under 150 m
    ship: {type: tanker, rule_length: 149.5, keel_laid: 2020-01-01}
    expect: {common-structural-rules: not_applicable}

  - name: Just under 50 m, in coasting service
    ship: &fifty
      <<: *small
      rule_length: 49.8
      depth: 4.2
      service_range: L
      members: [{name: Bottom, part: bottom_shell, x: 25}]
    figures:
      t_min: {Bottom: 7.0710}
      design_load: {Bottom: 37.300}
      W_min: 0.13387
      depth.at_least: 2.7667

  - name: Just over 50 m, in sheltered water
    ship: {<<: *fifty, rule_length: 50.2, service_range: T}
    figures:
      t_min: {Bottom: 7.0852}
      design_load: {Bottom: 35.489}
      W_min: 0.12034
      depth.at_least: 2.6421

  - name: In the least shell thickness, L is not taken above 12 H
    ship: {<<: *fifty, rule_length: 50.6}
    figures:
      t_min: {Bottom: 7.0993}

  - name: The frame factor just under 100 m
    ship: {rule_length: 99.5}
    figures: {n: 0.55175}

  - name: The frame factor just over 100 m
    ship: {rule_length: 100.5}
    figures: {n: 0.5500}

  - name: The deck's length just under 200 m
    ship: {rule_length: 199}
    figures: {L_200: 199}

  - name: The deck's length just over 200 m
    ship: {rule_length: 201}
    figures: {L_200: 200}

  - name: Upper limits in a very large ship
    ship: &large
      rule_length: 299
      breadth: 45
      depth: 26
      draught: 12
      block_coefficient: 0.65
      bulb_length: 9
      members:
        - {name: Keel, part: keel, x: 150, spacing: 0.8}
        - {name: Sheer, part: sheer_strake, x: 150, z: 25, spacing: 0.8}
        - {name: Deck, part: deck, x: 150}
        - {name: Deck fore, part: deck, x: 280}
        - {name: Floor, part: floor}
      bulkheads: [{name: A, kind: collision, x: 291}]
    figures:
      c_0: 10.7490
      t_min: {Keel: 16}
      keel-width.at_least: 1800
      sheer-strake-width.at_least: 1800
      design_load: {Deck: 21.331, Deck fore: 37.125}
      floor-thickness.at_least: 16
      collision-bulkhead-position.actual: 11
      collision-bulkhead-position.at_least: 10

  - name: The least shell thickness just under its cap
    ship: {<<: *large, rule_length: 254}
    figures:
      t_min: {Keel: 15.937}

  - name: The least shell thickness just over its cap
    ship: {<<: *large, rule_length: 258}
    figures:
      t_min: {Keel: 16}

  - name: The wave coefficient just over 300 m
    ship: {rule_length: 301}
    figures: {c_0: 10.750}

  - name: The wave coefficient at 350 m
    ship: {rule_length: 350}
    figures: {c_0: 10.750}

  - name: No wave coefficient above 350 m
    ship: {rule_length: 351}
    figures: {c_0: unknown}

  - name: With no rule length, a short Lpp is raised to 96 % of the waterline
    ship: {lpp: 70, lwl: 80}
    figures: {depth.at_least: 4.800}

  - name: With no rule length, a long Lpp is cut to 97 % of the waterline
    ship: {lpp: 80, lwl: 80}
    figures: {depth.at_least: 4.850}

  - name: Before 2009 the collision bulkhead lies within 0.08 Lc
    ship: &forty
      {rule_length: 39, load_line_length: 40, keel_laid: 2008-12-31, bulb_length: 1,
       bulkheads: [{name: A, kind: collision, from_fp: 4}]}
    expect: {collision-bulkhead-position: fail}
    figures: {collision-bulkhead-position.actual: 4.500, collision-bulkhead-position.at_most: 3.200}

  - name: From 2009 it may lie 3 m beyond 0.05 Lc
    ship: {<<: *forty, keel_laid: 2009-01-01, bulb_length: 2}
    expect: {collision-bulkhead-position: pass}
    figures: {collision-bulkhead-position.actual: 4.600, collision-bulkhead-position.at_most: 5}

  - name: In a long ship 0.08 Lc is still the wider limit
    ship: {<<: *forty, keel_laid: 2009-01-01, load_line_length: 150}
    figures: {collision-bulkhead-position.at_most: 12}

  - name: An aluminium ship is out of scope
    ship: {material: aluminium}
    in_scope: false

  # ---- Table 11.1, on each edge and just beyond it ----------------------------------------------

  - name: Engine aft, 65 m
    ship: {engine_position: aft, rule_length: 65}
    figures: {bulkhead-count.at_least: 3}
  - name: Engine aft, 65.5 m
    ship: {engine_position: aft, rule_length: 65.5}
    figures: {bulkhead-count.at_least: 4}
  - name: Engine aft, 85 m
    ship: {engine_position: aft, rule_length: 85}
    figures: {bulkhead-count.at_least: 4}
  - name: Engine aft, 85.5 m
    ship: {engine_position: aft, rule_length: 85.5}
    figures: {bulkhead-count.at_least: 4}
  - name: Engine aft, 105 m
    ship: {engine_position: aft, rule_length: 105}
    figures: {bulkhead-count.at_least: 4}
  - name: Engine aft, 105.5 m
    ship: {engine_position: aft, rule_length: 105.5}
    figures: {bulkhead-count.at_least: 5}
  - name: Engine aft, 125 m
    ship: {engine_position: aft, rule_length: 125}
    figures: {bulkhead-count.at_least: 5}
  - name: Engine aft, 125.5 m
    ship: {engine_position: aft, rule_length: 125.5}
    figures: {bulkhead-count.at_least: 6}
  - name: Engine aft, 145 m
    ship: {engine_position: aft, rule_length: 145}
    figures: {bulkhead-count.at_least: 6}
  - name: Engine aft, 145.5 m
    ship: {engine_position: aft, rule_length: 145.5}
    figures: {bulkhead-count.at_least: 7}
  - name: Engine aft, 165 m
    ship: {engine_position: aft, rule_length: 165}
    figures: {bulkhead-count.at_least: 7}
  - name: Engine aft, 165.5 m
    ship: {engine_position: aft, rule_length: 165.5}
    figures: {bulkhead-count.at_least: 8}
  - name: Engine aft, 185 m
    ship: {engine_position: aft, rule_length: 185}
    figures: {bulkhead-count.at_least: 8}
  - name: Engine aft, 185.5 m
    ship: {engine_position: aft, rule_length: 185.5}
    figures: {bulkhead-count.at_least: unknown}
  - name: Engine elsewhere, 65 m
    ship: {engine_position: elsewhere, rule_length: 65}
    figures: {bulkhead-count.at_least: 4}
  - name: Engine elsewhere, 65.5 m
    ship: {engine_position: elsewhere, rule_length: 65.5}
    figures: {bulkhead-count.at_least: 4}
  - name: Engine elsewhere, 85 m
    ship: {engine_position: elsewhere, rule_length: 85}
    figures: {bulkhead-count.at_least: 4}
  - name: Engine elsewhere, 85.5 m
    ship: {engine_position: elsewhere, rule_length: 85.5}
    figures: {bulkhead-count.at_least: 5}
  - name: Engine elsewhere, 105 m
    ship: {engine_position: elsewhere, rule_length: 105}
    figures: {bulkhead-count.at_least: 5}
  - name: Engine elsewhere, 105.5 m
    ship: {engine_position: elsewhere, rule_length: 105.5}
    figures: {bulkhead-count.at_least: 6}
  - name: Engine elsewhere, 125 m
    ship: {engine_position: elsewhere, rule_length: 125}
    figures: {bulkhead-count.at_least: 6}
  - name: Engine elsewhere, 125.5 m
    ship: {engine_position: elsewhere, rule_length: 125.5}
    figures: {bulkhead-count.at_least: 7}
  - name: Engine elsewhere, 145 m
    ship: {engine_position: elsewhere, rule_length: 145}
    figures: {bulkhead-count.at_least: 7}
  - name: Engine elsewhere, 145.5 m
    ship: {engine_position: elsewhere, rule_length: 145.5}
    figures: {bulkhead-count.at_least: 8}
  - name: Engine elsewhere, 165 m
    ship: {engine_position: elsewhere, rule_length: 165}
    figures: {bulkhead-count.at_least: 8}
  - name: Engine elsewhere, 165.5 m
    ship: {engine_position: elsewhere, rule_length: 165.5}
    figures: {bulkhead-count.at_least: 9}
  - name: Engine elsewhere, 185 m
    ship: {engine_position: elsewhere, rule_length: 185}
    figures: {bulkhead-count.at_least: 9}
  - name: Engine elsewhere, 185.5 m
    ship: {engine_position: elsewhere, rule_length: 185.5}
    figures: {bulkhead-count.at_least: unknown}
