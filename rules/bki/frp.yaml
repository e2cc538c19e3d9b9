# Evidence. BKI's own text was not available, so no figure here is marked `text`, and clauses are
# cited by subject. `secondary` figures were read in one or more of:
#   - Iranian Classification Society, Rules for the Classification of FRP Ships (2014), a sister
#     rule that agrees with BKI in every coefficient that could be compared;
#   - a design study of an FRP ambulance catamaran for Madura, which cites BKI 2021;
#   - Perhitungan Konstruksi, the scantlings of a 14 m passenger boat, which cites BKI 2016.
# A check whose clause is `keelcheck` tests the submission, and is not BKI's.
format: 1
id: bki-frp
edition: "2021"
version: 1.0.0
covers: [structure]
title:
  en: BKI Rules for Fibreglass Reinforced Plastic Ships
  id: Peraturan BKI untuk Kapal Plastik Berpenguat Serat Kaca
source: Biro Klasifikasi Indonesia, Rules for Fibreglass Reinforced Plastic Ships
applies: material == "frp"
scope: {en: Ships of FRP, id: Kapal berbahan FRP}
must_cover: [members]
not_covered:
  - en: The cross-deck structure of multihulls
    id: Konstruksi penghubung lambung (cross-deck) pada kapal multilambung
  - en: Slamming of planing craft, and local strengthening as at propellers and engines
    id: Hempasan pada kapal planing, dan penguatan setempat seperti di baling-baling dan mesin
  - {en: Longitudinal strength, id: Kekuatan memanjang}
  - en: Deck girders and transverses, web frames, pillars, bulkhead stiffeners, plywood bulkheads
    id: Penumpu dan balok besar geladak, gading besar, pilar, penegar sekat, sekat kayu lapis
  - en: Decks other than the exposed upper deck, superstructures and tanks
    id: Geladak selain geladak cuaca, bangunan atas, dan tangki
  - en: The section modulus of floors, and the number of side girders
    id: Modulus penampang wrang, dan jumlah penumpu samping
  - en: Sandwich decks, and the skin thickness that depends on the core
    id: Geladak sandwich, dan tebal kulit yang bergantung pada inti
  - en: The taper of the shell towards the ends, where the midship figure is required here
    id: Penirusan kulit ke arah ujung kapal; di sini dipakai nilai bagian tengah
  - en: Reductions for restricted service
    id: Pengurangan untuk daerah pelayaran terbatas
  - en: Materials, moulding, bonding and equipment
    id: Bahan, pencetakan, penyambungan, dan perlengkapan

inputs:
  rule_length:
    type: number
    unit: m
    default: clamp(lpp, 0.96 * lwl, 0.97 * lwl)
    assumption:
      en: L is Lpp, held between 96 % and 97 % of the waterline length
      id: L adalah Lpp, dibatasi antara 96 % dan 97 % panjang garis air
  bending_strength:
    type: number
    unit: N/mm2
    more_than: 0
    at_most: 2000
    label: {en: Tested bending strength of the laminate, id: Kuat lentur laminasi hasil uji}
    default: 150
    assumption: &standard_laminate
      en: The laminate is as strong as the rule assumes
      id: Laminasi sekuat yang diasumsikan peraturan
  tensile_strength:
    type: number
    unit: N/mm2
    more_than: 0
    at_most: 2000
    label: {en: Tested tensile strength of the laminate, id: Kuat tarik laminasi hasil uji}
    default: 98
    assumption: *standard_laminate
  resin_density:
    type: number
    unit: t/m3
    at_least: 0.8
    at_most: 2
    label: {en: Density of the cured resin, id: Massa jenis resin setelah mengeras}
    default: 1.2
    assumption: {en: Ordinary polyester resin, id: Resin poliester biasa}
  glass_density:
    type: number
    unit: t/m3
    at_least: 2
    at_most: 3
    label: {en: Density of the glass, id: Massa jenis serat kaca}
    default: 2.5
    assumption: {en: Ordinary glass fibre, id: Serat kaca biasa}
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
  H: {field: depth, unit: m}
  T: {field: draught, unit: m}
  V: {field: speed, unit: kn}
  sigma_B: {field: bending_strength, unit: N/mm2}
  sigma_T: {field: tensile_strength, unit: N/mm2}

tables:
  region_point:
    type: keyed
    label: {en: x/L at which a region is judged, id: x/L tempat suatu daerah dinilai}
    outside: incomplete
    rows: {aft: 0, aft_body: 0.1, midship: 0.5, fore_body: 0.9, fore: 1}
  least_glass:
    type: keyed
    label: {en: Least plausible glass content, id: Kandungan serat terendah yang wajar}
    unit: "%"
    outside: incomplete
    rows: {mat: 25, roving: 40}     # keelcheck's own; about 30 and 50 are usual
  C:
    type: interpolated
    label: {en: Coefficient of the bottom forward, id: Koefisien alas depan}
    evidence: unconfirmed           # the first three rows are secondary
    outside: hold
    rows: {1.0: 5.36, 1.2: 5.98, 1.4: 6.37, 1.6: 6.62, 1.8: 6.75, 2.0: 6.81}
  C2:                               # C2(beta, alpha)
    type: interpolated
    label: {en: Sandwich bending coefficient, id: Koefisien lentur sandwich}
    evidence: secondary
    outside: incomplete
    columns: [0.8, 1.0]
    rows:
      0.2: [1.62, 1.54]
      0.3: [1.42, 1.36]
      0.4: [1.31, 1.25]
      0.5: [1.24, 1.19]
      0.6: [1.20, 1.15]
      0.7: [1.16, 1.12]
      0.8: [1.14, 1.10]
      0.9: [1.12, 1.08]
      1.0: [1.10, 1.07]
  C3:                               # C3(beta)
    type: interpolated
    label: {en: Sandwich shear coefficient, id: Koefisien geser sandwich}
    evidence: secondary
    outside: incomplete
    rows:
      {0.2: 2.18, 0.3: 2.26, 0.4: 2.33, 0.5: 2.40, 0.6: 2.46, 0.7: 2.52, 0.8: 2.57, 0.9: 2.62,
       1.0: 2.67}

sections:
  - id: application
    title: {en: Application, id: Penerapan}
    checks:
      - id: beyond-the-rule
        title: {en: A ship beyond the rule's scope, id: Kapal di luar lingkup peraturan}
        clause: General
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

  - id: plies
    title: {en: Plies, id: Lapisan serat}
    for_each: plies
    symbols:
      W_G: {field: item.glass_mass, unit: g/m2}
      G: {field: item.glass_content, unit: "%"}
      gamma_R: {field: resin_density, unit: t/m3}
      gamma_G: {field: glass_density, unit: t/m3}
    values:
      ply_thickness:
        label: {en: Thickness of one ply, id: Tebal satu lapis}
        evidence: unconfirmed
        formula: W_G / (10 * gamma_R * G) + W_G / (1000 * gamma_G) - W_G / (1000 * gamma_R)
        unit: mm
        submitted_as: item.thickness
        tolerance: [1 %, 0.01 mm]
      implied_glass_content:        # the same formula, solved for G
        label: {en: Glass content that it implies, id: Kandungan serat yang tersirat}
        evidence: unconfirmed
        formula: >-
          W_G / (10 * gamma_R * (ply_thickness - W_G / (1000 * gamma_G) + W_G / (1000 * gamma_R)))
        unit: "%"
    checks:
      - id: glass-content
        title: {en: The ply thickness is plausible, id: Tebal lapisan wajar}
        level: query
        actual: implied_glass_content
        at_least: least_glass(item.kind)
        unit: "%"
        comment:
          en: >-
            A ply of {ply_thickness} would hold only {implied_glass_content} glass. Laminates with
            this ply are probably thinner than stated.
          id: >-
            Lapisan setebal {ply_thickness} hanya mengandung {implied_glass_content} serat kaca.
            Laminasi dengan lapisan ini kemungkinan lebih tipis daripada yang dinyatakan.
      - id: ply-thickness
        title: {en: The ply is not a core, id: Lapisan bukan inti}
        level: query
        require: ply_thickness <= 4     # keelcheck's own
        comment:
          en: "{ply_thickness} is too thick for a ply of glass. Give a core as core_thickness."
          id: "{ply_thickness} terlalu tebal untuk satu lapis serat. Isikan inti di core_thickness."

  - id: position
    title: {en: Position of each member, id: Letak setiap elemen}
    for_each: members
    values:
      x_L:
        label: {en: "Position, x/L", id: "Letak, x/L"}
        first_known: [item.x / L, region_point(item.region)]
      amidships:
        label: {en: Within the middle 0.4 L, id: "Dalam 0,4 L tengah kapal"}
        formula: 0.3 <= x_L <= 0.7
      in_end_part:
        label: {en: Within 0.1 L of an end, id: "Dalam 0,1 L dari ujung"}
        evidence: secondary
        first_known: [item.x / L <= 0.1 or item.x / L >= 0.9, 'item.region in ["aft", "fore"]']
        assume: false
        assumption: &no_reduction
          en: With no position, no reduction for the ends is taken
          id: Tanpa letak, pengurangan di ujung kapal tidak dipakai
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

  - id: bottom-forward
    title: {en: Extent of the strengthened bottom forward, id: Daerah alas depan yang diperkuat}
    for_each: members
    where: >-
      item.part in ["bottom_shell", "bilge", "bottom_longitudinal", "centre_girder", "side_girder",
      "floor"]
    values:
      far_forward:
        label: {en: Within the length to be strengthened, id: Dalam panjang yang harus diperkuat}
        clause: Strengthened bottom forward
        evidence: secondary
        formula: x_L >= 1 - 0.25 or (x_L >= 1 - 0.30 and V / sqrt(L) > 1.5)
      in_bottom_forward:
        label: {en: In the strengthened bottom forward, id: Di alas depan yang diperkuat}
        clause: Strengthened bottom forward
        evidence: secondary
        formula: far_forward and item.bottom_slope <= 15
        assume: far_forward
        assumption:
          en: The bottom forward is flat enough to need strengthening
          id: Alas depan cukup datar sehingga perlu diperkuat

  - id: laminates
    title: {en: Laminates as built, id: Laminasi terpasang}
    for_each: members
    where: >-
      item.part in ["keel", "bottom_shell", "bilge", "side_shell", "sheer_strake", "deck",
      "inner_bottom", "centre_girder", "side_girder", "floor", "bulkhead", "collision_bulkhead"]
    values:
      thickness:
        label: {en: Thickness as built, id: Tebal terpasang}
        unit: mm
        submitted_as: item.thickness
        cases:
          - when: item.core_thickness > 0
            then: item.outer_skin + item.core_thickness + item.inner_skin
          - otherwise: sum_of(item.layup, row.count * row.ply_thickness)
      f_t:
        label: {en: Factor for tested bending strength, id: Faktor kuat lentur hasil uji}
        clause: Scantlings
        evidence: secondary
        cases:
          - when: sigma_B < 150
            no_formula: &weak_laminate
              en: The rule gives no scantlings for a laminate weaker than it assumes
              id: Peraturan tidak memberi ukuran untuk laminasi yang lebih lemah dari asumsinya
          - {when: sigma_T < 98, no_formula: *weak_laminate}
          - {when: item.core_thickness == 0, then: sqrt(150 / sigma_B)}
          - when: >-
              item.part in ["bottom_shell", "bilge", "side_shell", "sheer_strake", "bulkhead",
              "collision_bulkhead"]
            then: 1
          - no_formula:
              en: Sandwich construction is covered for the shell and bulkheads only
              id: Konstruksi sandwich hanya dicakup untuk kulit dan sekat
    checks:
      - id: sandwich-core
        title: {en: A member with skins has a core, id: Elemen berkulit ganda memiliki inti}
        level: query
        applies: item.outer_skin > 0 or item.inner_skin > 0
        require: item.core_thickness > 0
        comment:
          en: It has skins and no core_thickness, and was judged as a single skin.
          id: Tebal kulit diisi tanpa core_thickness, sehingga dinilai sebagai kulit tunggal.

  - id: keel
    title: {en: Keel, id: Lunas}
    for_each: members
    where: item.part == "keel"
    values:
      required_thickness:
        label: &required_thickness {en: Required thickness, id: Tebal yang disyaratkan}
        evidence: secondary
        formula: (9 + 0.4 * L) * f_t
        unit: mm
    checks:
      - id: keel-thickness
        title: {en: Keel thickness, id: Tebal lunas}
        clause: Keel
        evidence: secondary
        actual: thickness
        at_least: required_thickness
        unit: mm
        comment: &more_plies
          en: "Plies to add: {more_plies} of {ply_to_add}."
          id: "Lapisan yang perlu ditambah: {more_plies} lapis {ply_to_add}."
      - id: keel-against-bottom
        title: {en: Keel no thinner than the bottom, id: Lunas tidak lebih tipis dari alas}
        clause: Keel
        evidence: unconfirmed
        applies: any_of(members, row.part == "bottom_shell" and row.core_thickness == 0)
        actual: thickness
        at_least: >-
          max_of(members, row.required_thickness,
          row.part == "bottom_shell" and row.core_thickness == 0)
        unit: mm
      - id: keel-width
        title: {en: Keel width, id: Lebar lunas}
        clause: Keel
        evidence: unconfirmed
        actual: item.width
        at_least: min(530 + 14.6 * L, 0.2 * B * 1000)
        unit: mm

  - id: bulkhead-height
    title: {en: Height of bulkheads, id: Tinggi sekat}
    for_each: members
    where: item.part in ["bulkhead", "collision_bulkhead"]
    values:
      z_edge:
        label: {en: Lower edge above base, id: Tepi bawah dari garis dasar}
        formula: item.z
        unit: m
        assume: 0
        assumption: {en: The bulkhead reaches the base line, id: Sekat mencapai garis dasar}
    checks:
      - id: bulkhead-deck
        title: {en: The bulkhead deck is above water, id: Geladak sekat berada di atas air}
        level: query
        require: item.deck_height > T
        comment:
          en: The deck is not above the waterline. Measure deck_height from the base line.
          id: Geladak tidak berada di atas garis air. Ukur deck_height dari garis dasar.

  # The bilge is held to the bottom's figure, and the sheer strake to the side's.
  - id: shell-and-bulkheads
    title: {en: Shell and bulkheads as a single skin, id: Kulit dan sekat sebagai kulit tunggal}
    for_each: members
    where: >-
      item.part in ["bottom_shell", "bilge", "side_shell", "sheer_strake", "bulkhead",
      "collision_bulkhead"]
    symbols:
      a: {field: item.spacing, unit: m}
    values:
      h:
        label: &load_height {en: Load height, id: Tinggi beban}
        evidence: secondary
        unit: m
        cases:
          - when: item.part not in ["bulkhead", "collision_bulkhead"]
            then: T + 0.026 * L
          - when: z_edge >= item.deck_height
            no_formula:
              en: The lower edge of the bulkhead is not below the deck
              id: Tepi bawah sekat tidak berada di bawah geladak
          - {when: item.part == "collision_bulkhead", then: 1.25 * (item.deck_height - z_edge)}
          - otherwise: item.deck_height - z_edge
      t_f:
        label: {en: Single-skin thickness, id: Tebal kulit tunggal}
        evidence: secondary
        unit: mm
        cases:
          - {when: 'item.part in ["side_shell", "sheer_strake"]', then: 15 * a * sqrt(h)}
          - {when: 'item.part in ["bottom_shell", "bilge"]', then: 15.8 * a * sqrt(h)}
          - otherwise: 12 * a * sqrt(h)

  - id: side-shell
    title: {en: Side shell, id: Kulit sisi}
    for_each: members
    where: item.part in ["side_shell", "sheer_strake"] and item.core_thickness == 0
    values:
      required_thickness:
        label: *required_thickness
        evidence: secondary
        unit: mm
        cases:
          - {when: in_end_part, then: 0.85 * t_f * f_t}
          - otherwise: t_f * f_t
    checks:
      - id: side-thickness
        title: {en: Side shell thickness, id: Tebal kulit sisi}
        clause: Shell laminates
        evidence: secondary
        actual: thickness
        at_least: required_thickness
        unit: mm
        comment: *more_plies

  - id: bottom-forward-shell
    title: {en: Shell of the strengthened bottom forward, id: Kulit alas depan yang diperkuat}
    for_each: members
    where: item.part in ["bottom_shell", "bilge"] and item.core_thickness == 0 and in_bottom_forward
    symbols:
      a: {field: item.spacing, unit: m}
      l: {field: item.span, unit: m}
    values:
      t_forward:
        label: {en: Thickness for the bottom forward, id: Tebal untuk alas depan}
        clause: Strengthened bottom forward
        evidence: unconfirmed           # as the table is
        formula: C(max(a, l) / min(a, l)) * min(a, l) * sqrt(L)
        unit: mm
        assume: 6.81 * a * sqrt(L)
        assumption:
          en: A long panel, which needs the thickest laminate
          id: Panel panjang, yang memerlukan laminasi paling tebal

  - id: bottom-shell
    title: {en: Bottom shell, id: Kulit alas}
    for_each: members
    where: item.part in ["bottom_shell", "bilge"] and item.core_thickness == 0
    values:
      t_bottom:
        label: {en: Thickness for the water pressure, id: Tebal untuk tekanan air}
        evidence: secondary
        unit: mm
        cases:
          - {when: in_end_part, then: 0.85 * t_f}
          - otherwise: t_f
      required_thickness:
        label: *required_thickness
        evidence: secondary
        unit: mm
        cases:
          - {when: in_bottom_forward, then: "max(t_bottom, t_forward) * f_t"}
          - otherwise: t_bottom * f_t
    checks:
      - id: bottom-thickness
        title: {en: Bottom shell thickness, id: Tebal kulit alas}
        clause: Shell laminates
        evidence: secondary
        actual: thickness
        at_least: required_thickness
        unit: mm
        comment: *more_plies

  - id: bulkhead-laminates
    title: {en: Bulkhead laminates, id: Laminasi sekat}
    for_each: members
    where: item.part in ["bulkhead", "collision_bulkhead"] and item.core_thickness == 0
    values:
      required_thickness:
        {label: *required_thickness, evidence: secondary, formula: t_f * f_t, unit: mm}
    checks:
      - id: bulkhead-thickness
        title: {en: Bulkhead thickness, id: Tebal sekat}
        clause: Watertight bulkheads
        evidence: secondary
        actual: thickness
        at_least: required_thickness
        unit: mm
        comment: *more_plies

  # A sandwich has no reduction at the ends, and none for a stronger laminate.
  - id: sandwich
    title: {en: Sandwich shell and bulkheads, id: Kulit dan sekat sandwich}
    for_each: members
    where: >-
      item.part in ["bottom_shell", "bilge", "side_shell", "sheer_strake", "bulkhead",
      "collision_bulkhead"] and item.core_thickness > 0
    symbols:
      a: {field: item.spacing, unit: m}
      tau_a: {field: item.shear_strength, unit: N/mm2}
    values:
      alpha:
        label: {en: Thinner skin over thicker skin, id: Kulit tipis dibagi kulit tebal}
        evidence: secondary
        formula: min(item.outer_skin, item.inner_skin) / max(item.outer_skin, item.inner_skin)
      beta:
        label: {en: Both skins over the core, id: Kedua kulit dibagi inti}
        evidence: unconfirmed
        formula: (item.outer_skin + item.inner_skin) / item.core_thickness
      t_1:
        label: {en: Thickness for shear, id: Tebal untuk geser}
        evidence: secondary
        formula: C3(beta) / tau_a * a * h
        unit: mm
      t_2:
        label: {en: Thickness for bending, id: Tebal untuk lentur}
        evidence: secondary
        formula: C2(beta, alpha) * t_f
        unit: mm
      required_thickness:
        {label: *required_thickness, evidence: secondary, formula: "max(t_1, t_2) * f_t", unit: mm}
    checks:
      - id: sandwich-thickness
        title: {en: Thickness of skins and core, id: Tebal kulit dan inti}
        clause: Sandwich construction
        evidence: secondary
        actual: thickness
        at_least: required_thickness
        unit: mm
      - id: sandwich-skin
        title: {en: Thickness of the thinner skin, id: Tebal kulit yang lebih tipis}
        clause: Sandwich construction
        evidence: unconfirmed           # secondary for bulkheads
        actual: min(item.outer_skin, item.inner_skin)
        at_least: 2.4
        unit: mm

  - id: deck-load
    title: {en: Load on decks, id: Beban geladak}
    for_each: members
    where: item.part in ["deck", "deck_beam", "deck_longitudinal"]
    values:
      p_weather:
        label: {en: Weather deck load, id: Beban geladak cuaca}
        evidence: secondary
        unit: kN/m2
        cases:
          - when: item.deck_kind != "weather"
            no_formula:
              en: The rule's load for this kind of deck is not established
              id: Beban menurut peraturan untuk geladak jenis ini belum dipastikan
          - {when: x_L >= 1 - 0.3, then: 0.50 * L + 4.6}
          - otherwise: 0.27 * L + 4.6
            evidence: unconfirmed       # fitted to one published figure, at L = 13 m
      design_load:
        label: {en: Design load, id: Beban rancangan}
        evidence: secondary
        formula: max(p_weather, item.cargo_load)
        unit: kN/m2

  - id: decks
    title: {en: Decks, id: Geladak}
    for_each: members
    where: item.part == "deck"
    symbols:
      a: {field: item.spacing, unit: m}
      p: {field: design_load, unit: kN/m2}
    values:
      required_thickness:
        label: *required_thickness
        evidence: secondary
        unit: mm
        cases:
          - {when: not amidships, then: 4.2 * a * sqrt(p) * f_t}
          - {when: item.framing == "transverse", then: 5.8 * a * sqrt(p) * f_t}
          - {otherwise: 4.8 * a * sqrt(p) * f_t, evidence: unconfirmed}
    checks:
      - id: deck-thickness
        title: {en: Deck thickness, id: Tebal geladak}
        clause: Decks
        evidence: secondary
        actual: thickness
        at_least: required_thickness
        unit: mm
        comment: *more_plies

  - id: taper
    title: {en: Taper of girders and floors, id: Penirusan penumpu dan wrang}
    for_each: members
    where: item.part in ["centre_girder", "side_girder", "floor"]
    values:
      f_end:
        label: {en: Factor at the ends, id: Faktor di ujung kapal}
        evidence: secondary
        cases:
          - {when: in_end_part, then: 0.85, evidence: unconfirmed}
          - otherwise: 1

  - id: girders
    title: {en: Centre and side girders, id: Penumpu tengah dan samping}
    for_each: members
    where: item.part in ["centre_girder", "side_girder"]
    values:
      required_thickness:
        label: *required_thickness
        evidence: secondary
        unit: mm
        cases:
          - {when: item.part == "centre_girder", then: (0.4 * L + 5) * f_end * f_t}
          - otherwise: (0.3 * L + 3.5) * f_end * f_t
      required_flange_width:
        label: {en: Required flange width, id: Lebar pelat hadap yang disyaratkan}
        evidence: unconfirmed
        unit: mm
        cases:
          - {when: item.part == "centre_girder", then: (4 * L + 30) * f_end}
          - otherwise: (3.2 * L + 24) * f_end
    checks:
      - id: girder-thickness
        title: {en: Girder web thickness, id: Tebal bilah penumpu}
        clause: Bottom construction
        evidence: secondary
        actual: thickness
        at_least: required_thickness
        unit: mm
        comment: *more_plies
      - id: girder-flange-thickness
        title: {en: Girder flange thickness, id: Tebal pelat hadap penumpu}
        clause: Bottom construction
        evidence: unconfirmed
        applies: not item.double_bottom
        actual: item.flange_thickness
        at_least: required_thickness
        unit: mm
      - id: girder-flange-width
        title: {en: Girder flange width, id: Lebar pelat hadap penumpu}
        clause: Bottom construction
        evidence: unconfirmed
        applies: not item.double_bottom
        actual: item.flange_width
        at_least: required_flange_width
        unit: mm

  - id: floors
    title: {en: Floors, id: Wrang}
    for_each: members
    where: item.part == "floor"
    symbols:
      b: {field: item.span, unit: m}    # the breadth over the shell at the top of the floor
    values:
      required_thickness:
        label: *required_thickness
        evidence: secondary
        unit: mm
        cases:
          - {when: 0.4 * L * f_end * f_t >= 4, then: 0.4 * L * f_end * f_t}
          - {otherwise: 4, evidence: unconfirmed}
    checks:
      - id: floor-thickness
        title: {en: Floor thickness, id: Tebal wrang}
        clause: Bottom construction
        evidence: secondary
        actual: thickness
        at_least: required_thickness
        unit: mm
        comment: *more_plies
      - id: floor-height
        title: {en: Floor height at the centreline, id: Tinggi wrang di garis tengah}
        clause: Bottom construction
        evidence: unconfirmed
        actual: item.height
        at_least: 62.5 * b
        unit: mm

  - id: inner-bottom
    title: {en: Inner bottom, id: Alas dalam}
    for_each: members
    where: item.part == "inner_bottom"
    symbols:
      a: {field: item.spacing, unit: m}
    values:
      required_thickness:
        label: *required_thickness
        evidence: unconfirmed           # 11.5 is secondary; T under the root is not
        formula: 11.5 * a * sqrt(T) * f_t
        unit: mm
    checks:
      - id: inner-bottom-thickness
        title: {en: Inner bottom thickness, id: Tebal alas dalam}
        clause: Bottom construction
        evidence: secondary
        actual: thickness
        at_least: required_thickness
        unit: mm
        comment: *more_plies

  - id: more-plies
    title: {en: Plies that would make up a shortfall, id: Lapisan untuk menutup kekurangan}
    for_each: members
    where: >-
      item.part in ["keel", "bottom_shell", "bilge", "side_shell", "sheer_strake", "deck",
      "inner_bottom", "centre_girder", "side_girder", "floor", "bulkhead", "collision_bulkhead"]
      and item.core_thickness == 0 and thickness < required_thickness
    values:
      shortfall:
        label: {en: Shortfall, id: Kekurangan}
        formula: required_thickness - thickness
        unit: mm
      thinnest_ply:
        label: {en: Thinnest ply of the lay-up, id: Lapisan tertipis dalam susunan}
        first_known: ["min_of(item.layup, row.ply_thickness)", "min_of(plies, row.ply_thickness)"]
        unit: mm
      ply_to_add:
        label: {en: Ply to add, id: Lapisan yang ditambahkan}
        formula: first_of(plies, row.name, row.ply_thickness == thinnest_ply)
      more_plies:
        label: {en: Plies to add, id: Jumlah lapisan tambahan}
        formula: ceil(shortfall / thinnest_ply)

  - id: sections
    title: {en: Stiffeners as built, id: Penegar terpasang}
    for_each: members
    where: >-
      item.part in ["frame", "side_longitudinal", "bottom_longitudinal", "deck_beam",
      "deck_longitudinal"]
    symbols:
      a: {field: item.spacing, unit: mm}
      h_s: {field: item.height, unit: mm}
      t_p: {field: item.plate_thickness, unit: mm}
    values:
      t_w:
        label: {en: Web thickness, id: Tebal bilah}
        formula: sum_of(item.layup, row.count * row.ply_thickness)
        unit: mm
        submitted_as: item.thickness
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
        assume: min(150 + b_w + 150, a)
        assumption:
          en: 150 mm of plating on each side acts with the web, within the spacing
          id: Pelat ikut selebar 150 mm di tiap sisi bilah, sebatas jarak penegar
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
      f_W:
        label: {en: Factor for tested tensile strength, id: Faktor kuat tarik hasil uji}
        clause: Scantlings
        evidence: secondary
        cases:
          - {when: sigma_B < 150, no_formula: *weak_laminate}
          - {when: sigma_T > 98, then: 98 / sigma_T, evidence: unconfirmed}
          - {when: sigma_T == 98, then: 1}
          - no_formula: *weak_laminate

  - id: stiffeners
    title: {en: Frames and longitudinals, id: Gading dan pembujur}
    for_each: members
    where: item.part in ["frame", "side_longitudinal", "bottom_longitudinal"]
    symbols:
      a: {field: item.spacing, unit: m}
      l: {field: item.span, unit: m}
      z: {field: item.z, unit: m}       # of a frame, its lower end
    values:
      h:
        label: *load_height
        evidence: secondary
        formula: max(T + 0.026 * L - z, 0.5 * H)
        unit: m
      in_aft_part:                  # the reduction is believed not to hold forward
        label: {en: Within the aft 0.1 L, id: "Dalam 0,1 L belakang"}
        first_known: [item.x / L <= 0.1, item.region == "aft"]
        assume: false
        assumption: *no_reduction
      W_rule:
        label: {en: Modulus for the standard laminate, id: Modulus untuk laminasi standar}
        evidence: secondary
        unit: cm3
        cases:
          - when: item.part == "frame" and x_L >= 1 - 0.15
            then: 37.5 * a * h * l^2
            evidence: unconfirmed       # the source reads 37.5 or 38.5
          - {when: item.part == "frame", then: 32 * a * h * l^2}
          - when: item.part == "side_longitudinal" and in_aft_part
            then: 0.85 * 49 * a * h * l^2
          - {when: item.part == "side_longitudinal", then: 49 * a * h * l^2}
          - otherwise: 55.6 * a * h * l^2
            evidence: unconfirmed       # 55.6 is secondary; the meaning of h and l is not
      required_modulus:
        label: &required_modulus
          {en: Required section modulus, id: Modulus penampang yang disyaratkan}
        evidence: secondary
        formula: W_rule * f_W
        unit: cm3
    checks:
      - id: stiffener-modulus
        title: {en: Section modulus, id: Modulus penampang}
        clause: Frames and longitudinals
        evidence: secondary
        actual: modulus
        at_least: required_modulus
        unit: cm3

  - id: frame-span
    title: {en: Span of frames, id: Panjang tak ditumpu gading}
    for_each: members
    where: item.part == "frame"
    checks:
      - id: frame-span
        title: {en: The frame spans from floor to deck, id: Gading membentang dari wrang ke geladak}
        clause: Frames and longitudinals
        evidence: secondary
        level: query
        actual: item.span
        at_least: 0.9 * (H - item.z)    # keelcheck's own allowance of a tenth
        at_most: 1.2 * item.deck_height - item.z        # and of a fifth, for sheer
        unit: m
        comment:
          en: >-
            The rule measures a frame's span from the top of the floor, which is its z, to the top
            of the deck beam.
          id: >-
            Peraturan mengukur panjang gading dari sisi atas wrang, yaitu z gading, sampai sisi atas
            balok geladak.

  - id: deck-beams
    title: {en: Deck beams and longitudinals, id: Balok dan pembujur geladak}
    for_each: members
    where: item.part in ["deck_beam", "deck_longitudinal"]
    symbols:
      a: {field: item.spacing, unit: m}
      l: {field: rule_span, unit: m}
      p: {field: design_load, unit: kN/m2}
    values:
      rule_span:
        label: {en: Span for the formula, id: Panjang tak ditumpu untuk rumus}
        evidence: secondary
        unit: m
        cases:
          - {when: in_end_part, then: "max(item.span, 0.2 * B)"}
          - otherwise: max(item.span, 0.25 * B)
      required_modulus:
        label: *required_modulus
        evidence: secondary
        unit: cm3
        cases:
          - {when: item.part == "deck_longitudinal", then: 3.4 * a * p * l^2 * f_W}
          - otherwise: 2.9 * a * p * l^2 * f_W
    checks:
      - id: beam-modulus
        title: {en: Section modulus of the beam, id: Modulus penampang balok geladak}
        clause: Beams
        evidence: secondary
        actual: modulus
        at_least: required_modulus
        unit: cm3

  - id: bottom-forward-structure
    title: {en: Structure of the bottom forward, id: Konstruksi alas depan}
    for_each: members
    where: >-
      (item.part in ["bottom_longitudinal", "centre_girder", "side_girder", "floor"]
      or (item.part in ["bottom_shell", "bilge"] and item.core_thickness > 0))
      and in_bottom_forward
    checks:
      - id: bottom-forward-increase
        title: {en: Increase in the bottom forward, id: Penambahan di alas depan}
        clause: Strengthened bottom forward
        evidence: secondary
        no_formula:
          en: This member must be strengthened, and no figure for the increase is established
          id: Elemen ini harus diperkuat, dan besar penambahannya belum dipastikan

  - id: bulkheads
    title: {en: Watertight bulkheads, id: Sekat kedap air}
    checks:
      - id: collision-bulkhead
        title: {en: Collision bulkhead, id: Sekat tubrukan}
        clause: Watertight bulkheads
        evidence: secondary
        actual: count_of(bulkheads, row.kind == "collision")
        at_least: 1
      - id: aft-peak-bulkhead
        title: {en: Aft peak bulkhead, id: Sekat ceruk buritan}
        clause: Watertight bulkheads
        evidence: secondary
        actual: count_of(bulkheads, row.kind == "aft_peak")
        at_least: 1
      - id: engine-room-bulkheads
        title: {en: Engine room bulkheads, id: Sekat kamar mesin}
        clause: Watertight bulkheads
        evidence: unconfirmed
        applies: engine_position != "none"
        actual: count_of(bulkheads, row.kind == "engine_room")
        at_least: if(engine_position == "aft", 1, 2)    # aft, the aft peak bulkhead is the other

  - id: collision-bulkhead
    title: {en: Position of the collision bulkhead, id: Letak sekat tubrukan}
    for_each: bulkheads
    where: item.kind == "collision"
    values:
      from_fp:
        label: {en: Distance aft of FP, id: Jarak dari FP}
        first_known: [item.from_fp, lpp - item.x, L - item.x]
        unit: m
    checks:
      - id: collision-bulkhead-position
        title: {en: Distance of the collision bulkhead from FP, id: Jarak sekat tubrukan dari FP}
        clause: Watertight bulkheads
        evidence: secondary
        actual: from_fp
        at_least: 0.05 * L
        at_most: 0.13 * L
        unit: m
      - id: collision-bulkhead-x
        title: {en: Its distances from AP and FP agree, id: Jaraknya dari AP dan FP bersesuaian}
        level: query
        actual: abs(lpp - item.x - item.from_fp)
        at_most: 0.1                    # keelcheck's own
        unit: m

# ==== Examples ====================================================================================
# Figures with no published source come from separate arithmetic on the rule's formulas.
examples:
  - name: The Madura ambulance boat
    source: >-
      The published study. It adds 85 % to the shell aft where the rule multiplies by 0.85, and puts
      1.3 for T under the inner bottom's root; those three figures are from separate arithmetic.
    ship:
      <<: &ambulance
        {type: special_purpose, material: frp, rule_length: 13, breadth: 7, depth: 2, draught: 1.2,
         speed: 16}
      plies: &published_plies
        - {name: CSM, kind: mat, glass_mass: 450, thickness: 1.06}
        - {name: WR, kind: roving, glass_mass: 1000, thickness: 2.35}
      members:
        - {name: Keel, part: keel, width: 720, layup: {CSM: 5, WR: 4}}
        - {name: Side, part: side_shell, region: midship, spacing: 0.5, layup: {CSM: 3, WR: 3}}
        - {name: Side aft, part: side_shell, region: aft, spacing: 0.5, layup: {CSM: 6, WR: 5}}
        - {name: Bottom, part: bottom_shell, region: midship, spacing: 0.5, layup: {CSM: 3, WR: 3}}
        - {name: Bottom aft, part: bottom_shell, region: aft, spacing: 0.5, layup: {CSM: 7, WR: 5}}
        - {name: Deck, part: deck, region: midship, spacing: 0.5, layup: {CSM: 4, WR: 2}}
        - {name: Deck fore, part: deck, region: fore, spacing: 0.5, layup: {CSM: 3, WR: 2}}
        - {name: Centre girder, part: centre_girder, region: midship, layup: {CSM: 3, WR: 3}}
        - {name: Side girder, part: side_girder, region: midship, layup: {CSM: 3, WR: 2}}
        - {name: Tank top, part: inner_bottom, spacing: 0.5, layup: {CSM: 2, WR: 1}}
        - {name: Floor, part: floor, region: midship, layup: {CSM: 3, WR: 1}}
      bulkheads:
        - {name: Collision, kind: collision, from_fp: 1.5}
        - {name: Aft peak, kind: aft_peak, x: 1}
    expect:
      keel-thickness: pass
      keel-against-bottom: pass
      keel-width: pass
      side-thickness: pass
      bottom-thickness: pass
      deck-thickness: pass
      girder-thickness: pass
      girder-flange-width: incomplete
      floor-thickness: pass
      inner-bottom-thickness: fail
      glass-content: {CSM: pass, WR: fail}
      collision-bulkhead: pass
      aft-peak-bulkhead: pass
      collision-bulkhead-position: pass
      principal-members: incomplete
    figures:
      required_thickness:
        {Keel: 14.200, Side: 9.301, Side aft: 7.906, Bottom: 9.797, Bottom aft: 8.328, Deck: 8.259,
         Deck fore: 6.996 ± 0.001, Centre girder: 10.200, Side girder: 7.400, Tank top: 6.299,
         Floor: 5.200}
      thickness:
        {Keel: 14.70, Side: 10.23, Bottom: 10.23, Deck: 8.94, Deck fore: 7.88, Centre girder: 10.23,
         Side girder: 7.88, Tank top: 4.47, Floor: 5.53}
      design_load: {Deck: 8.11, Deck fore: 11.10}
      keel-width.at_least: 719.8
      more_plies: {Tank top: 2}
      implied_glass_content: {CSM: 29.880, WR: 29.940}
      glass-content.at_least: {CSM: 25, WR: 40}
      collision-bulkhead-position.at_least: 0.650
      collision-bulkhead-position.at_most: 1.690
    verdict: fail
    in_scope: true

  - name: The ambulance boat's stiffeners, and its inner bottom with 1.3 under the root
    source: >-
      The study's 6.95, 4, 6.125 and 6.55 rest on h = 1, which holds at z = 1 m. At the keel, and
      for a frame of its true span, the figures are from separate arithmetic.
    ship:
      <<: *ambulance
      members:
        - {name: High, part: bottom_longitudinal, x: 6, z: 1, spacing: 0.5, span: 0.5}
        - {name: Low, part: bottom_longitudinal, x: 6, z: 0, spacing: 0.5, span: 0.5, modulus: 6.95}
        - {name: Side, part: side_longitudinal, x: 6, z: 1, spacing: 0.5, span: 0.5, modulus: 6.125}
        - {name: Short, part: frame, x: 6, z: 1, spacing: 0.5, span: 0.5, modulus: 4}
        - {name: Whole, part: frame, x: 6, z: 0.2, spacing: 0.5, span: 1.8, modulus: 4}
        - {name: No z, part: frame, x: 6, spacing: 0.5, span: 0.5, modulus: 4}
    expect:
      stiffener-modulus:
        {High: incomplete, Low: fail, Side: pass, Short: pass, Whole: fail, No z: incomplete}
      frame-span: {Short: fail, Whole: pass}
    figures:
      stiffener-modulus.at_least:
        {High: 6.950, Low: 10.689, Side: 6.125, Short: 4.000, Whole: 69.36, No z: unknown}
      frame-span.at_least: {Whole: 1.620}

  - name: The study's inner bottom figure
    source: 11.5 × 0.5 × √1.3 = 6.556, which the study prints as 6.55
    ship:
      <<: *ambulance
      draught: 1.3
      members: [{name: Tank top, part: inner_bottom, spacing: 0.5, thickness: 7}]
    expect: {inner-bottom-thickness: pass}
    figures: {inner-bottom-thickness.at_least: 6.556}

  - name: Deck beams of a 14 m passenger boat
    source: >-
      Perhitungan Konstruksi prints 11.125, 37.563 and 11.259, the last with the least span of the
      end parts. The beam amidships is from separate arithmetic.
    ship:
      rule_length: 13.049
      breadth: 3.15
      members:
        - {name: Beam, part: deck_beam, region: fore, spacing: 0.5, span: 1.526, modulus: 37.6}
        - {name: Long, part: deck_longitudinal, region: fore, spacing: 0.75, span: 0.5, modulus: 11}
        - {name: Midship, part: deck_beam, region: midship, spacing: 0.5, span: 0.5, modulus: 7}
    expect: {beam-modulus: {Beam: pass, Long: fail, Midship: fail}}
    figures:
      design_load: {Beam: 11.125 ± 0.001}
      beam-modulus.at_least: {Beam: 37.563, Long: 11.259, Midship: 7.3046}

  - name: Ply thickness from the glass content
    source: The study prints 1.06 and 2.35 for the first two
    ship:
      <<: *ambulance
      plies:
        - {name: CSM 450, kind: mat, glass_mass: 450, glass_content: 30, thickness: 1.06}
        - {name: Wet WR, kind: roving, glass_mass: 1000, glass_content: 30, thickness: 2.35}
        - {name: WR 1000, kind: roving, glass_mass: 1000, glass_content: 50, thickness: 2.35}
        - {name: On the limit, kind: roving, glass_mass: 800, glass_content: 40}
      members: [{name: Keel, part: keel, layup: {CSM 450: 5, WR 1000: 4}, width: 719}]
    expect:
      glass-content: {CSM 450: pass, Wet WR: fail, WR 1000: pass, On the limit: pass}
      keel-thickness: fail
      keel-width: fail
      keel-against-bottom: not_applicable
    figures:
      ply_thickness: {CSM 450: 1.0550, Wet WR: 2.3444, WR 1000: 1.2333, On the limit: 1.3200}
      more_plies: 4
    discrepancies: [ply_thickness]

  - name: Leaving a field out hides neither a thick roving nor a core
    ship:
      <<: *ambulance
      plies:
        - {name: No kind, glass_mass: 1000, thickness: 2.35}
        - {name: Heavy, thickness: 4}
        - {name: Core mat, thickness: 4.02}
      members:
        - {name: A, part: side_shell, outer_skin: 3, inner_skin: 3, thickness: 21}
        - {name: B, part: side_shell, outer_skin: 3, inner_skin: 3, core_thickness: 15}
    expect:
      glass-content: {No kind: fail}
      ply-thickness: {Heavy: pass, Core mat: fail}
      sandwich-core: {A: fail, B: pass}

  - name: With no position there is no reduction, and a bulkhead has its whole height
    source: 12 × 0.5 × √2 = 8.485; the others are the study's figures amidships
    ship:
      <<: *ambulance
      members:
        - {name: Side, part: side_shell, spacing: 0.5}
        - {name: Floor, part: floor, thickness: 6}
        - {name: Long, part: side_longitudinal, z: 1, spacing: 0.5, span: 0.5}
        - {name: Bulkhead, part: bulkhead, spacing: 0.5}
        - {name: Low, part: bulkhead, deck_height: 1.2}
    expect:
      bottom-forward-increase: incomplete
      bulkhead-deck: {Bulkhead: pass, Low: fail}
    figures:
      required_thickness: {Side: 9.301, Floor: 5.200, Bulkhead: 8.485}
      required_modulus: 6.125

  - name: A frame whose z is given at mid-span is queried
    source: 1.2 × 2 − 1.1 = 1.3 m
    ship: {<<: *ambulance, members: [{name: A, part: frame, x: 6, z: 1.1, span: 1.8}]}
    expect: {frame-span: fail}
    figures: {frame-span.at_most: 1.300}

  - name: With no lay-up, the ply to add is the thinnest listed
    source: (14.2 − 11) / 1.06 = 3.02
    ship:
      {<<: *ambulance, plies: *published_plies, members: [{name: Keel, part: keel, thickness: 11}]}
    expect: {keel-thickness: fail}
    figures: {more_plies: 4}

  - name: A whole boat passes
    ship: &boat
      type: workboat
      material: frp
      lpp: 16
      rule_length: 16
      breadth: 3.6
      depth: 1.8
      draught: 1
      speed: 10
      engine_position: aft
      members:
        - {name: Keel, part: keel, width: 720, thickness: 15.4}
        - {name: Bottom, part: bottom_shell, x: 8, spacing: 0.5, thickness: 10}
        - {name: Side, part: side_shell, x: 8, spacing: 0.5, thickness: 9}
        - {name: Deck, part: deck, x: 8, spacing: 0.5, thickness: 9}
        - {name: Girder, part: centre_girder, x: 8, thickness: 11.4, flange_thickness: 11.4,
           flange_width: 94}
        - {name: Floor, part: floor, x: 8, span: 3.2, height: 200, thickness: 6.4}
        - {name: Frame, part: frame, x: 8, z: 0.2, spacing: 0.5, span: 1.6, modulus: 50}
        - {name: Bulkhead, part: bulkhead, z: 0, spacing: 0.5, thickness: 8.1}
      bulkheads:
        - {name: Collision, kind: collision, x: 15.2, from_fp: 0.8}
        - {name: Engine room, kind: engine_room, x: 5}
        - {name: Aft peak, kind: aft_peak, x: 1}
    expect:
      beyond-the-rule: not_applicable
      principal-members: not_applicable
      girder-flange-thickness: pass
      girder-flange-width: pass
      floor-height: pass
      bulkhead-thickness: pass
      engine-room-bulkheads: pass
      collision-bulkhead-position: pass
      collision-bulkhead-x: pass
    figures:
      required_thickness:
        {Keel: 15.400, Bottom: 9.4007, Side: 8.9247, Deck: 8.6612, Girder: 11.400, Floor: 6.4000,
         Bulkhead: 8.0498}
      keel-width.at_least: 720.0
      floor-height.at_least: 200.0
      collision-bulkhead.at_least: 1
      aft-peak-bulkhead.at_least: 1
      engine-room-bulkheads.at_least: 1
      collision-bulkhead-x.at_most: 0.1000
    verdict: pass

  - name: The same boat, with everything a little short
    ship:
      <<: *boat
      engine_position: elsewhere
      members:
        - {name: Keel, part: keel, thickness: 15.3}
        - {name: Bottom, part: bottom_shell, x: 8, spacing: 0.9, thickness: 16.9}
        - {name: Side, part: side_shell, x: 8, spacing: 0.5, thickness: 8.9}
        - {name: Deck, part: deck, x: 8, spacing: 0.5, thickness: 8.6}
        - {name: Girder, part: centre_girder, x: 8, thickness: 11.3, flange_thickness: 11.3,
           flange_width: 93}
        - {name: Floor, part: floor, x: 8, span: 3.2, height: 199, thickness: 6.3}
        - {name: Bulkhead, part: bulkhead, x: 80, z: 0, spacing: 0.5, thickness: 8}
      bulkheads:
        - {name: Collision, kind: collision, x: 15, from_fp: 0.79}
        - {name: Engine room, kind: engine_room, x: 5}
    expect:
      member-positions: {Bulkhead: fail}
      keel-thickness: fail
      keel-against-bottom: fail
      bottom-thickness: fail
      side-thickness: fail
      deck-thickness: fail
      girder-thickness: fail
      girder-flange-thickness: fail
      girder-flange-width: fail
      floor-thickness: fail
      floor-height: fail
      bulkhead-thickness: fail
      aft-peak-bulkhead: fail
      engine-room-bulkheads: fail
      collision-bulkhead-position: fail
      collision-bulkhead-x: fail
    figures: {engine-room-bulkheads.at_least: 2}

  - name: A boat cannot pass on the thinner shell at its ends
    ship:
      <<: *boat
      members:
        - {name: Bottom, part: bottom_shell, region: aft, spacing: 0.5, thickness: 8}
        - {name: Side, part: side_shell, x: 8, spacing: 0.5, thickness: 9}
        - {name: Deck, part: deck, x: 8, spacing: 0.5, thickness: 9}
        - {name: Floor, part: floor, x: 8, span: 3.2, height: 200, thickness: 6.4}
        - {name: Frame, part: frame, x: 8, z: 0.2, spacing: 0.5, span: 1.6, modulus: 50}
    expect: {bottom-thickness: pass, principal-members: incomplete}
    verdict: incomplete

  - name: An outboard boat needs no engine room bulkhead, but a collision bulkhead
    ship: {<<: *boat, engine_position: none, bulkheads: [{name: Aft peak, kind: aft_peak, x: 1}]}
    expect: {collision-bulkhead: fail, engine-room-bulkheads: not_applicable}

  - name: With no rule length, a short Lpp is raised to 96 % of the waterline
    ship: {material: frp, lpp: 10, lwl: 20, members: [{name: Keel, part: keel}]}
    figures: {keel-thickness.at_least: 16.680}
    expect: {keel-thickness: incomplete}

  - name: With no rule length, a long Lpp is cut to 97 % of the waterline
    ship: {material: frp, lpp: 20, lwl: 20, members: [{name: Keel, part: keel}]}
    figures: {keel-thickness.at_least: 16.760}
    expect: {keel-thickness: incomplete}

  - name: Shell and decks along the length
    ship:
      <<: &hull {type: fishing, material: frp, rule_length: 25, breadth: 6, depth: 3, draught: 2}
      members:
        - {name: A, part: side_shell, x: 2.5, spacing: 0.5}
        - {name: B, part: side_shell, x: 2.51, spacing: 0.5}
        - {name: C, part: side_shell, x: 22.49, spacing: 0.5}
        - {name: D, part: sheer_strake, x: 22.5, spacing: 0.5}
        - {name: E, part: side_shell, region: aft_body, spacing: 0.5}
        - {name: F, part: side_shell, region: fore_body, spacing: 0.5}
        - {name: G, part: deck, x: 7.49, spacing: 0.5}
        - {name: H, part: deck, x: 7.5, spacing: 0.5, framing: longitudinal}
        - {name: I, part: deck, x: 17.49, spacing: 0.5}
        - {name: J, part: deck, x: 17.5, spacing: 0.5}
        - {name: K, part: deck, x: 17.51, spacing: 0.5}
        - {name: L, part: deck, region: midship, spacing: 0.5, cargo_load: 15}
        - {name: M, part: deck, region: fore, spacing: 0.5}
        - {name: P, part: deck, region: aft, spacing: 0.5}
    expect: {side-thickness: incomplete, deck-thickness: incomplete}
    figures:
      required_thickness:
        {A: 10.378, B: 12.209, C: 12.209, D: 10.378, E: 12.209, F: 12.209, G: 7.0748, H: 8.0855,
         I: 9.7700, J: 11.992, K: 8.6840, L: 11.232, M: 8.6840, P: 7.0748}
      x_L: {E: 0.1000, F: 0.9000, L: 0.5000, M: 1, P: 0}

  - name: At V/√L = 1.5 the bottom is strengthened over the forward 0.25 L
    ship:
      <<: *hull
      speed: 7.5
      members:
        - {name: A, part: bottom_shell, x: 18.74, spacing: 0.5}
        - {name: B, part: bottom_shell, x: 18.75, spacing: 0.5, bottom_slope: 15}
        - {name: C, part: bottom_shell, x: 18.75, spacing: 0.5, bottom_slope: 15.1}
        - {name: D, part: bottom_shell, x: 24, spacing: 0.5, span: 0.5}
        - {name: E, part: bottom_shell, x: 24, spacing: 0.6, span: 0.5}
        - {name: F, part: bottom_shell, x: 24, spacing: 0.5, span: 0.7}
        - {name: G, part: bottom_shell, x: 24, spacing: 0.5, span: 0.8}
        - {name: H, part: bottom_shell, x: 24, spacing: 0.5, span: 0.9}
        - {name: I, part: bottom_shell, x: 24, spacing: 0.5, span: 0.95}
        - {name: J, part: bilge, x: 24, spacing: 0.5, span: 2}
    expect: {bottom-thickness: incomplete, bottom-forward-increase: not_applicable}
    figures:
      t_forward: {D: 13.400}
      required_thickness:
        {A: 12.860, B: 17.025, C: 12.860, D: 13.400, E: 14.950, F: 15.925, G: 16.550, H: 16.875,
         I: 16.950, J: 17.025}

  - name: A little faster, it is strengthened over the forward 0.3 L
    ship:
      <<: *hull
      speed: 7.51
      members:
        - {name: A, part: bottom_shell, x: 17.49, spacing: 0.5}
        - {name: B, part: bottom_shell, x: 17.5, spacing: 0.5}
        - {name: C, part: floor, x: 17.5, thickness: 20}
        - {name: D, part: bottom_shell, x: 17.5, core_thickness: 1}
    expect: {bottom-forward-increase: {C: incomplete, D: incomplete}}
    figures:
      required_thickness: {A: 12.860, B: 17.025, C: 10}

  - name: Girders, floors and bulkheads
    ship:
      <<: *hull
      rule_length: 10.05
      members:
        - {name: A, part: centre_girder, region: aft}
        - {name: B, part: side_girder, region: aft, double_bottom: true}
        - {name: C, part: floor, region: midship}
        - {name: D, part: floor, x: 0}
        - {name: E, part: collision_bulkhead, z: 0.4, deck_height: 3.3, spacing: 0.5}
        - {name: F, part: bulkhead, z: 3, spacing: 0.5, thickness: 10}
    expect:
      girder-flange-width: {A: incomplete, B: not_applicable}
      bulkhead-thickness: incomplete
    figures:
      required_thickness: {A: 7.6670, B: 5.5377, C: 4.0200, D: 4, E: 11.424}
      required_flange_width: {A: 59.670, B: 47.736}

  - name: A floor is never thinner than 4 mm
    ship: {<<: *hull, rule_length: 9.95, members: [{name: A, part: floor, x: 5, thickness: 4}]}
    expect: {floor-thickness: pass}
    figures: {required_thickness: 4.000}

  - name: Stiffeners along the length, and from their dimensions
    ship:
      <<: *hull
      plies: *published_plies
      members:
        - {name: A, part: frame, x: 21.24, z: 0.3, spacing: 0.5, span: 2.7}
        - {name: B, part: frame, x: 21.25, z: 0.3, spacing: 0.5, span: 2.7}
        - {name: C, part: side_longitudinal, region: aft, z: 1, spacing: 0.5, span: 2}
        - {name: E, part: side_longitudinal, x: 2.5, z: 1, spacing: 0.5, span: 2}
        - {name: F, part: side_longitudinal, x: 2.51, z: 1, spacing: 0.5, span: 2}
        - {name: D, part: side_longitudinal, region: fore, z: 1, spacing: 0.5, span: 1}
        - {name: Hat, part: side_longitudinal, x: 9, z: 1, spacing: 0.5, span: 1, profile: top_hat,
           height: 80, flange_width: 60, layup: {CSM: 3, WR: 1}, plate_thickness: 12}
        - {name: Bar, part: side_longitudinal, x: 9, z: 1, spacing: 0.5, span: 1, profile: flat_bar,
           height: 80, thickness: 12, plate_thickness: 12, plate_width: 200}
        - {name: Tee, part: side_longitudinal, x: 9, z: 1, spacing: 0.5, span: 1, profile: tee,
           height: 80, thickness: 8, flange_width: 60, flange_thickness: 80, plate_thickness: 12}
    expect: {stiffener-modulus: {Hat: pass, Bar: fail, Tee: incomplete}}
    figures:
      required_modulus:
        {A: 274.10, B: 321.22, C: 137.44, E: 137.44, F: 161.70, D: 40.425, Hat: 40.425}
      t_fl: {Bar: 0}
      modulus: {Hat: 47.1740, Bar: 27.3380}

  - name: A stronger laminate may be thinner, but not as a sandwich
    ship:
      <<: *hull
      bending_strength: 200
      tensile_strength: 98.5
      members:
        - {name: Side, part: side_shell, x: 12, spacing: 0.5}
        - {name: Frame, part: frame, x: 12, z: 0.3, spacing: 0.5, span: 2.7}
        - {name: Sandwich, part: side_shell, x: 1, spacing: 0.5, outer_skin: 2.4, inner_skin: 2.4,
           core_thickness: 20, shear_strength: 1}
    expect: {sandwich-thickness: pass, sandwich-skin: pass}
    figures:
      required_thickness: {Side: 10.573, Sandwich: 17.923}
      required_modulus: {Frame: 272.71}
      sandwich-skin.at_least: 2.400

  - name: A laminate weaker in bending has no formula
    ship: {<<: *boat, bending_strength: 149.5}
    expect: {side-thickness: incomplete, stiffener-modulus: incomplete}

  - name: A laminate weaker in tension has no formula
    ship: {<<: *boat, tensile_strength: 97.5}
    expect: {side-thickness: incomplete, stiffener-modulus: incomplete}

  - name: Every row of the sandwich tables, between the two columns
    ship:
      <<: *hull
      members:
        - &panel {name: A, part: side_shell, x: 12, spacing: 1, shear_strength: 0.2,
                  outer_skin: 13.2, inner_skin: 12, core_thickness: 126}
        - {<<: *panel, name: B, core_thickness: 84}
        - {<<: *panel, name: C, core_thickness: 63}
        - {<<: *panel, name: D, core_thickness: 50.4}
        - {<<: *panel, name: E, core_thickness: 42}
        - {<<: *panel, name: F, core_thickness: 36}
        - {<<: *panel, name: G, core_thickness: 31.5}
        - {<<: *panel, name: H, core_thickness: 28}
        - {<<: *panel, name: I, core_thickness: 25.2}
    expect: {sandwich-thickness: pass}
    figures:
      t_1:
        {A: 28.885, B: 29.945, C: 30.872, D: 31.800, E: 32.595, F: 33.390, G: 34.052, H: 34.715,
         I: 35.377}
      t_2:
        {A: 38.492, B: 33.875, C: 31.189, D: 29.613, E: 28.636, F: 27.792, G: 27.304, H: 26.816,
         I: 26.460}

  - name: Sandwiches that fail, or that the rule does not cover
    ship:
      <<: *hull
      members:
        - &thin {name: Thin, part: bulkhead, z: 0, spacing: 1, shear_strength: 0.2, outer_skin: 2.5,
                 inner_skin: 2.3, core_thickness: 20}
        - {<<: *thin, name: Unequal, outer_skin: 3}
        - {<<: *thin, name: Deep core, core_thickness: 25}
        - {<<: *thin, name: Deck, part: deck, x: 12}
    expect:
      sandwich-thickness: {Thin: fail, Unequal: incomplete, Deep core: incomplete}
      sandwich-skin: fail
      deck-thickness: incomplete
    figures:
      required_thickness: {Thin: 33.180}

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
      <<: *hull
      members:
        - {name: Bridge, part: cross_deck, thickness: 20}
        - {name: Girder, part: deck_girder, x: 12, spacing: 0.5, span: 2, modulus: 500}
        - {name: Cabin, part: deck, deck_kind: accommodation, x: 12, spacing: 0.5, thickness: 20}
    expect: {covered: {Bridge: incomplete, Girder: incomplete}, deck-thickness: incomplete}
    verdict: incomplete

  - name: A ship of 35 m is beyond the rule
    ship: {<<: *hull, rule_length: 35}
    expect: {beyond-the-rule: incomplete}

  - name: A ship just under 35 m is within it
    ship: {<<: *hull, rule_length: 34.9}
    expect: {beyond-the-rule: not_applicable}

  - name: A steel ship is out of scope
    ship: {material: steel}
    in_scope: false
