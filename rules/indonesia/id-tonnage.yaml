# The articles of the regulation were not read, so none is cited. Each figure's `evidence`
# says how well it is supported; docs/reference/freeboard-and-tonnage.md says how to confirm it.
format: 1
id: id-tonnage
edition: "2013"
version: 1.1.0
covers: [tonnage]
title: {en: Indonesian domestic tonnage, id: Pengukuran kapal metode dalam negeri}
source:
  en: Minister of Transportation Regulation PM 8/2013 (Pengukuran Kapal), as restated in studies
    of fishing vessels and in summaries of the 2002 and 2005 rules
  id: Peraturan Menteri Perhubungan PM 8/2013 (Pengukuran Kapal), sebagaimana dikutip dalam
    kajian kapal ikan dan ringkasan peraturan tahun 2002 dan 2005
uses: {itc: itc-1969}
applies: type != "warship" and itc.under_24_m
scope:
  en: Indonesian ships under 24 m, except warships
  id: Kapal Indonesia dengan panjang kurang dari 24 m, kecuali kapal perang
not_covered:
  - en: Any change made by PM 45/2021, whose text was not found
    id: Perubahan oleh PM 45/2021, yang naskahnya tidak ditemukan
  - en: An owner's choice of the international method. For that, add the set itc-1969
    id: Pilihan pemilik atas metode internasional. Untuk itu, tambahkan set itc-1969
  - en: How the hulls of a multihull are measured. Their volumes are taken from the list of
      spaces
    id: Cara mengukur lambung kapal berlambung banyak. Volumenya diambil dari daftar ruang

inputs:
  hull_section:
    type: choice
    label: {en: Hull section for tonnage, id: Bentuk penampang untuk tonase}
    choices:
      flat: {en: "Full, with a flat bottom (barges)", id: "Penuh, dasar rata (tongkang)"}
      rising:
        en: Bottom rising slightly to the sides (motor vessels)
        id: Dasar agak miring ke sisi (kapal motor)
      other: {en: Any other (sailing vessels), id: Bentuk lainnya (kapal layar)}
  tonnage_breadth:
    type: number
    unit: m
    more_than: 0
    at_most: 150
    label: {en: Breadth outside the shell, id: Lebar di luar kulit}
    default: breadth
    assumption:
      en: The ship's breadth is measured outside the shell, without fenders
      id: Lebar kapal diukur di luar kulit, tanpa pisang-pisang
    favours_ship: open_point
  tonnage_depth:
    type: number
    unit: m
    more_than: 0
    at_most: 60
    label: {en: Depth to the underside of the deck, id: Dalam sampai sisi bawah geladak}
    default: depth
    assumption:
      en: The ship's depth is measured from the bottom to the underside of the deck
      id: Tinggi kapal diukur dari dasar sampai sisi bawah geladak
  spaces:
    fields:
      below_deck:
        type: boolean
        label: {en: Below the upper deck, id: Di bawah geladak atas}
        default: false
        assumption: {en: The space is above the upper deck, id: Ruangan itu di atas geladak atas}

symbols:
  p: {field: deck_length, unit: m}
  l: {field: tonnage_breadth, unit: m}
  d: {field: tonnage_depth, unit: m}
  V: {field: total_volume, unit: m3}

sections:
  - id: tonnage
    title: {en: Gross and net tonnage, id: Tonase kotor dan tonase bersih}
    values:
      section_factor:
        label: {en: Factor for the hull section, id: Faktor bentuk penampang}
        symbol: f
        cases:
          - {when: hull_section == "flat", then: 0.85, evidence: unconfirmed}
          - {when: hull_section == "rising", then: 0.70, evidence: secondary}
          - {otherwise: 0.50, evidence: unconfirmed}
      single_hull:
        label: {en: Single hull, id: Lambung tunggal}
        formula: hull_form == "monohull"
        assume: true
        assumption: {en: The ship has one hull, id: Kapal berlambung tunggal}
      volume_below_deck:
        label: {en: Volume below the upper deck, id: Volume di bawah geladak atas}
        unit: m3
        evidence: secondary
        cases:
          - {when: single_hull, then: p * l * d * section_factor}
          - label: {en: The hulls as measured, id: Lambung menurut hasil ukur}
            evidence: unconfirmed
            otherwise: sum_of(listed(spaces, row.below_deck), row.volume)
      volume_above_deck:
        label:
          en: Enclosed spaces of 1 m³ or more above it
          id: Ruang tertutup 1 m³ atau lebih di atasnya
        unit: m3
        evidence: secondary
        formula: >-
          sum_of(spaces, row.volume,
          row.use != "excluded" and not row.below_deck and row.volume >= 1)
      total_volume:
        label: {en: Total volume, id: Volume seluruhnya}
        symbol: V
        unit: m3
        formula: volume_below_deck + volume_above_deck
        submitted_as: enclosed_volume
      gt:
        label: {en: Gross tonnage, id: Tonase kotor}
        symbol: GT
        evidence: secondary         # 0.353 V, still widely quoted, is the rule of 1990
        formula: 0.25 * V
      gt_certified:
        headline: true
        label: {en: "Gross tonnage, rounded down", id: "Tonase kotor, dibulatkan ke bawah"}
        evidence: unconfirmed
        formula: floor(gt)
      nt:
        label: {en: Net tonnage, id: Tonase bersih}
        symbol: NT
        evidence: secondary
        formula: 0.30 * gt
      nt_certified:
        headline: true
        label: {en: "Net tonnage, rounded down", id: "Tonase bersih, dibulatkan ke bawah"}
        evidence: unconfirmed
        formula: floor(nt)
    checks:
      - id: gross-tonnage
        clause: PM 8/2013
        title: {en: Gross tonnage is determined, id: Tonase kotor dapat ditentukan}
        evidence: secondary
        require: gt > 0

  - id: queries
    title: {en: Consistency of the tonnage figures, id: Kesesuaian angka tonase}
    values:
      gt_compared:
        label: {en: "GT, certified or else computed", id: "GT, menurut surat ukur atau dihitung"}
        first_known: [gross_tonnage, gt]
    checks:
      - id: net-within-gross
        title:
          en: The certificate's NT is not above GT
          id: NT pada surat ukur tidak melebihi GT
        level: query
        evidence: secondary
        actual: net_tonnage
        at_most: gt_compared
      - id: cargo-within-total
        title:
          en: Cargo volume is not above total volume
          id: Volume ruang muat tidak melebihi volume seluruhnya
        level: query
        evidence: secondary
        actual: cargo_volume
        at_most: total_volume
        unit: m3
      # The margin of 1 is for rounding, and is not the regulation's.
      - id: certificate-gross
        title: {en: The certificate's GT agrees, id: GT pada surat ukur sesuai}
        level: query
        evidence: secondary
        require: abs(gross_tonnage - gt) <= 1
        comment:
          en: The certificate says {gross_tonnage}, the dimensions give {gt}
          id: Surat ukur menyebut {gross_tonnage}, ukurannya menghasilkan {gt}
      - id: certificate-net
        title: {en: The certificate's NT agrees, id: NT pada surat ukur sesuai}
        level: query
        evidence: secondary
        require: abs(net_tonnage - nt) <= 1
        comment:
          en: The certificate says {net_tonnage}, the dimensions give {nt}
          id: Surat ukur menyebut {net_tonnage}, ukurannya menghasilkan {nt}

# --------------------------------------------------------------------------------------------------
# Examples, which `keelcheck rules test` runs. They are not part of the regulation.
# --------------------------------------------------------------------------------------------------
examples:
  - name: A purse seiner
    source: The exercise "Tugas perhitungan GT" gives V 109.5 and GT 27; separate arithmetic
    ship: &seiner {deck_length: 16.2, breadth: 4.6, depth: 2.1, hull_section: rising, spaces: []}
    expect: {gross-tonnage: pass}
    figures: {total_volume: 109.544, gt: 27.386, gt_certified: 27, nt: 8.216, nt_certified: 8}
    verdict: pass
  - name: A barge, measured outside its shell
    source: 0.25 x 20 x 5 x 2 x 0.85
    ship: &barge {deck_length: 20, tonnage_breadth: 5, tonnage_depth: 2, hull_section: flat,
           spaces: []}
    figures: {gt: 42.50, gt_certified: 42, nt: 12.75, nt_certified: 12}
  - name: A sailing vessel
    source: 0.25 x 20 x 5 x 2 x 0.50
    ship: {<<: *barge, hull_section: other}
    figures: {gt: 25.00}
  - name: Spaces above deck count from 1 m3
    source: 12 + 1 above deck; 0.25 x (170 + 13)
    ship:
      <<: *barge
      spaces:
        - {name: Wheelhouse, length: 3, breadth: 2, height: 2}
        - {name: Hatch, volume: 1}
        - {name: Locker, volume: 0.995}
        - {name: Awning, volume: 20, use: excluded}
        - {name: Hold, volume: 60, below_deck: true}
    figures: {volume_above_deck: 13, gt: 45.75}
  - name: A catamaran
    source: 0.25 x (60 + 30)
    ship:
      <<: *barge
      hull_form: catamaran
      spaces:
        - {name: Both hulls, volume: 60, below_deck: true}
        - {name: Cabin, volume: 30}
    figures: {gt: 22.50}
  - name: The spaces above deck are not stated
    source: The wording of the rule
    ship: {deck_length: 16.2, breadth: 4.6, depth: 2.1, hull_section: rising}
    expect: {gross-tonnage: incomplete}
    verdict: incomplete
  - name: A stated total volume
    source: 0.25 x 100
    ship: {enclosed_volume: 100}
    figures: {gt: 25}
  - name: A certificate 1 away
    source: The wording of the rule
    ship: {<<: *barge, gross_tonnage: 41.5, net_tonnage: 11.75, cargo_volume: 170}
    expect: {certificate-gross: pass, certificate-net: pass, net-within-gross: pass,
             cargo-within-total: pass}
  - name: A certificate further away
    source: The wording of the rule
    ship: {<<: *barge, gross_tonnage: 41.495, net_tonnage: 11.745}
    expect: {certificate-gross: fail, certificate-net: fail}
  - name: NT above GT, and cargo volume above total volume
    source: The wording of the rule
    ship: {<<: *barge, gross_tonnage: 42, net_tonnage: 43, cargo_volume: 171}
    expect: {net-within-gross: fail, cargo-within-total: fail}
  - name: A certified NT above the computed GT
    source: The wording of the rule
    ship: {<<: *barge, net_tonnage: 43}
    expect: {net-within-gross: fail}
  - name: A declared tonnage of zero
    source: The wording of the rule
    ship: {declared: {gt: 0}}
    expect: {gross-tonnage: fail}

  # Scope
  - name: Just under 24 m
    source: The wording of the rule
    ship: {type: fishing, load_line_length: 23.99}
    in_scope: true
  - name: Exactly 24 m
    source: The wording of the rule
    ship: {type: fishing, load_line_length: 24}
    in_scope: false
  - name: A warship
    source: The wording of the rule
    ship: {type: warship, loa: 12}
    in_scope: false

  - name: A purse seiner with a deckhouse
    source: '"Tugas perhitungan GT", question 2, scribd.com/document/537602472, which gives 109.5 m³
      below deck. It miscounts the deckhouse, so the rest is separate arithmetic'
    ship: {type: fishing, voyage: domestic, loa: 19, deck_length: 16.2, breadth: 4.6, depth: 2.1,
           hull_section: rising, spaces: [{name: Deckhouse, length: 4, breadth: 3.1, height: 2.1}]}
    figures: {total_volume: 135.584, gt: 33.896, gt_certified: 33, nt: 10.169}
