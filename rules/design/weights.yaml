# Guidance, not regulation. The methods and their limits are set out in docs/reference/design-checks.md.
format: 1
id: design-weights
edition: "1"
version: 1.1.0
title: {en: Weights and building cost, id: Berat kapal dan biaya pembangunan}
source:
  en: The weight and cost estimates of Wibowo (ITS, 2017)
  id: Perkiraan berat dan biaya dari Wibowo (ITS, 2017)
run: when_named
level: advisory
scope:
  en: Any ship at the design stage. The steel estimates are for steel monohulls
  id: Semua kapal pada tahap desain. Perkiraan baja berlaku untuk kapal baja berlambung tunggal
not_covered:
  - en: Estimates of the outfit and the machinery. Their weights and centres are taken as submitted
    id: Perkiraan perlengkapan dan permesinan. Berat dan titik beratnya dipakai sesuai pengajuan
  - en: The height of the steel's centre in tugs and support vessels
    id: Tinggi titik berat baja kapal tunda dan kapal pendukung
  - en: Whether the rates, the mark-ups and the rate of exchange are realistic
    id: Kewajaran harga satuan, biaya tambahan, dan kurs

inputs:
  hull_form:
    default: monohull
    assumption: {en: A monohull, id: Lambung tunggal}
  steel_weight_class:
    type: choice
    label: {en: Class for the steel estimate, id: Golongan untuk perkiraan berat baja}
    help:
      en: Passenger ships, bulk carriers, tankers, tugs and supply vessels need not state it
      id: Tidak perlu diisi untuk kapal penumpang, curah, tangki, tunda, dan suplai
    choices:
      passenger: {en: Passenger ship, id: Kapal penumpang}
      cargo_one_deck: {en: "Cargo ship, one deck", id: "Kapal barang, satu geladak"}
      cargo_two_decks: {en: "Cargo ship, two decks", id: "Kapal barang, dua geladak"}
      cargo_three_decks: {en: "Cargo ship, three decks", id: "Kapal barang, tiga geladak"}
      bulk_carrier: {en: Bulk carrier, id: Kapal curah}
      tanker: {en: Tanker, id: Kapal tangki}
      tug: {en: Tug, id: Kapal tunda}
      supply: {en: Support vessel, id: Kapal pendukung}
  volume_above_deck:
    type: number
    unit: m3
    at_least: 0
    label:
      en: Volume of superstructures and deckhouses
      id: Volume bangunan atas dan rumah geladak
    moves_with: [lpp, breadth]
  steel_weight:
    <<: &weight {type: number, unit: t, at_least: 0}
    label: {en: Steel weight, id: Berat baja}
    help:
      en: Of a hull in another material, the weight of its structure
      id: Untuk lambung berbahan lain, berat konstruksinya
    moves_with: [lpp, breadth, depth]
  outfit_weight: {<<: *weight, label: {en: Outfit weight, id: Berat perlengkapan}}
  machinery_weight: {<<: *weight, label: {en: Machinery weight, id: Berat permesinan}}
  steel_kg:
    <<: &height {type: number, unit: m, at_least: 0}
    label: {en: KG of the steel, id: KG baja}
    moves_with: [depth]
  outfit_kg: {<<: *height, label: {en: KG of the outfit, id: KG perlengkapan}}
  machinery_kg: {<<: *height, label: {en: KG of the machinery, id: KG permesinan}}
  steel_lcg: {type: number, unit: m, label: {en: LCG of the steel, id: LCG baja}, moves_with: [lpp]}
  outfit_lcg: {type: number, unit: m, label: {en: LCG of the outfit, id: LCG perlengkapan}}
  machinery_lcg: {type: number, unit: m, label: {en: LCG of the machinery, id: LCG permesinan}}
  steel_rate:
    <<: &rate {type: number, unit: USD/t, at_least: 0, moves_with: []}
    label: {en: Cost of steel per tonne, id: Biaya baja per ton}
  outfit_rate: {<<: *rate, label: {en: Cost of outfit per tonne, id: Biaya perlengkapan per ton}}
  machinery_rate:
    <<: *rate
    label: {en: Cost of machinery per tonne, id: Biaya permesinan per ton}
  yard_profit:
    <<: &mark_up {type: number, unit: "%", at_least: 0, moves_with: []}
    label: {en: Yard's profit, id: Keuntungan galangan}
  inflation: {<<: *mark_up, label: {en: Allowance for inflation, id: Cadangan inflasi}}
  tax: {<<: *mark_up, label: {en: Tax, id: Pajak}}
  exchange_rate:
    type: number
    unit: IDR/USD
    more_than: 0
    label: {en: Rate of exchange, id: Kurs}
    moves_with: []

symbols:
  L: {field: lpp, unit: m}
  B: {field: breadth, unit: m}
  H: {field: depth, unit: m}
  V_A: {field: volume_above_deck, unit: m3}
  Delta: {field: displacement, unit: t}

tables:
  Cso:
    label: {en: "Steel coefficient by class, t/m³", id: "Koefisien baja menurut golongan, t/m³"}
    evidence: secondary
    type: keyed
    outside: incomplete
    rows:
      passenger:         0.058
      cargo_one_deck:    0.070
      cargo_two_decks:   0.076
      cargo_three_decks: 0.082
      bulk_carrier:      0.070
      tanker:            0.0752
      tug:               0.0892
      supply:            0.0974
  C_KG:
    label: {en: KG of the steel over corrected depth, id: KG baja dibagi tinggi terkoreksi}
    evidence: secondary
    type: keyed
    outside: incomplete
    columns: [least, most]
    rows:
      passenger:         [0.67, 0.72]
      cargo_one_deck:    &large_cargo_ship [0.58, 0.64]     # the source's only row for cargo ships
      cargo_two_decks:   *large_cargo_ship
      cargo_three_decks: *large_cargo_ship
      bulk_carrier:      [0.55, 0.58]
      tanker:            [0.52, 0.54]

sections:
  - title: {en: Steel, id: Baja}
    applies: material == "steel" and hull_form == "monohull"
    values:
      steel_class:
        label: {en: Class for the steel estimate, id: Golongan untuk perkiraan berat baja}
        first_known:
          - steel_weight_class
          - if(type in ["passenger", "bulk_carrier", "tanker", "tug", "supply"], type,
               steel_weight_class)
      corrected_depth:
        label:
          en: Depth, corrected for superstructures and deckhouses
          id: Tinggi terkoreksi bangunan atas dan rumah geladak
        symbol: D_A
        unit: m
        formula: H + V_A / (L * B)
      U:
        label: {en: Size parameter, id: Parameter ukuran}
        cases:
          - {when: Delta >= 100, then: log10(Delta / 100)}
          - no_formula:
              en: The steel estimate has no value below 100 t of displacement
              id: Perkiraan berat baja tidak berlaku untuk displasemen di bawah 100 t
      # The source prints 0.06. The method's constant is recalled as 0.064, and is not confirmed.
      steel_coefficient:
        label: {en: Steel coefficient, id: Koefisien berat baja}
        symbol: C_S
        evidence: unconfirmed
        unit: t/m3
        formula: Cso(steel_class) + 0.064 * exp(-(0.5 * U + 0.1 * U^2.45))
      steel_weight_estimate:
        label: {en: "Steel weight, estimated", id: Perkiraan berat baja}
        unit: t
        formula: L * B * corrected_depth * steel_coefficient
    checks:
      # The source gives no scatter for the estimate, so the width of the band is keelcheck's own.
      - id: steel-weight
        clause: keelcheck
        title:
          en: Steel weight within 10 % of the estimate
          id: Berat baja dalam 10 % dari perkiraan
        evidence: secondary
        actual: steel_weight
        at_least: 0.90 * steel_weight_estimate
        at_most: 1.10 * steel_weight_estimate
        unit: t
      - id: steel-kg
        clause: Wibowo 2017
        title: {en: Height of the steel's centre of gravity, id: Tinggi titik berat baja}
        evidence: secondary
        applies: steel_class not in ["tug", "supply"]
        actual: steel_kg
        at_least: C_KG(steel_class, "least") * corrected_depth
        at_most: C_KG(steel_class, "most") * corrected_depth
        unit: m
        comment:
          en: The lightship's KG, and so every stability result, rests on this height
          id: KG kapal kosong, dan karenanya semua hasil stabilitas, bergantung pada tinggi ini

  - title: {en: Lightship and displacement, id: Kapal kosong dan displasemen}
    values:
      W_st:
        label: {en: Steel weight, id: Berat baja}
        unit: t
        formula: steel_weight
        assume: steel_weight_estimate
        assumption: {en: The estimate is taken, id: Dipakai nilai perkiraan}
      KG_st:
        label: {en: KG of the steel, id: KG baja}
        unit: m
        formula: steel_kg
        assume: C_KG(steel_class, "most") * corrected_depth
        assumption:
          en: The top of the usual range is taken
          id: Dipakai batas atas rentang yang lazim
      lightship_weight:
        headline: true
        label: {en: Lightship weight, id: Berat kapal kosong}
        unit: t
        formula: W_st + outfit_weight + machinery_weight
      lightship_kg:
        label: {en: KG of the lightship, id: KG kapal kosong}
        unit: m
        formula: (W_st * KG_st + outfit_weight * outfit_kg + machinery_weight * machinery_kg)
          / lightship_weight
      lightship_lcg:
        label: {en: LCG of the lightship, id: LCG kapal kosong}
        unit: m
        formula: (W_st * steel_lcg + outfit_weight * outfit_lcg + machinery_weight * machinery_lcg)
          / lightship_weight
      displacement_margin:
        label:
          en: Share of the displacement beyond lightship and deadweight
          id: Bagian displasemen di atas berat kapal kosong dan bobot mati
        unit: "%"
        formula: 100 * (displacement - lightship_weight - deadweight) / displacement
        tolerance: 2 %
    checks:
      - id: displacement-margin
        clause: Wibowo 2017
        title: {en: Displacement margin, id: Margin displasemen}
        evidence: secondary
        actual: displacement_margin
        at_least: 2
        at_most: 10
        unit: "%"
        comment:
          en: The lightship is {lightship_weight} and the deadweight {deadweight}, for a
            displacement of {displacement}
          id: Berat kapal kosong {lightship_weight} dan bobot mati {deadweight}, untuk displasemen
            {displacement}

  - title: {en: Building cost, id: Biaya pembangunan}
    values:
      steel_cost:
        label: {en: Cost of the steel, id: Biaya baja}
        unit: USD
        formula: W_st * steel_rate
      outfit_cost:
        label: {en: Cost of the outfit, id: Biaya perlengkapan}
        unit: USD
        formula: outfit_weight * outfit_rate
      machinery_cost:
        label: {en: Cost of the machinery, id: Biaya permesinan}
        unit: USD
        formula: machinery_weight * machinery_rate
      building_cost:
        label: {en: Building cost, id: Biaya pembangunan}
        unit: USD
        formula: steel_cost + outfit_cost + machinery_cost
      price:
        headline: true
        label:
          en: Price, with profit, inflation and tax
          id: Harga, termasuk keuntungan, inflasi, dan pajak
        unit: USD
        formula: building_cost * (1 + (yard_profit + inflation + tax) / 100)
      price_in_rupiah:
        headline: true
        label: {en: Price in rupiah, id: Harga dalam rupiah}
        unit: IDR
        formula: price * exchange_rate

# ==== Examples ====================================================================================
# Figures with no published source come from separate arithmetic on the formulas.
examples:
  - name: The Talaud hospital ship puts its steel as low as a tanker's
    source: Wibowo (ITS, 2017) for the depth, the lightship and the price
    ship: {type: passenger, material: steel, lpp: 38.5, breadth: 7.2, depth: 3.0,
           displacement: 341.08, deadweight: 46.92, volume_above_deck: 663.264,
           steel_weight: 161.58, steel_kg: 2.912, outfit_weight: 88.338, outfit_kg: 5.662,
           machinery_weight: 27.742, machinery_kg: 1.488, yard_profit: 20, inflation: 2, tax: 10,
           exchange_rate: 13320,
           declared: {steel_cost: 103287, outfit_cost: 224971, machinery_cost: 84164}}
    expect: {steel-weight: pass, steel-kg: fail, displacement-margin: pass}
    figures: {corrected_depth: 5.393, steel_coefficient: 0.105994, steel-weight.at_least: 142.601,
              steel-weight.at_most: 174.290, steel-kg.at_least: 3.61313, steel-kg.at_most: 3.88276,
              lightship_weight: 277.66, lightship_kg: 3.64, displacement_margin: 4.838,
              displacement-margin.at_least: 2.000, displacement-margin.at_most: 10.00,
              price: 544397.04, price_in_rupiah: 7251000000 ± 500000}

  - name: With no steel figures, the estimates stand in
    ship: &coaster
      {material: steel, steel_weight_class: cargo_one_deck, lpp: 80, breadth: 12.5, depth: 9,
       volume_above_deck: 1000, displacement: 5000, deadweight: 3900, outfit_weight: 200,
       outfit_kg: 9, outfit_lcg: 30, machinery_weight: 100, machinery_kg: 3, machinery_lcg: 10,
       steel_lcg: 39, steel_rate: 700, outfit_rate: 2 USD/kg, machinery_rate: 3000}
    expect: {steel-weight: incomplete, displacement-margin: fail}
    figures: {lightship_weight: 1189.73, lightship_kg: 6.55130, lightship_lcg: 35.0495,
              building_cost: 1322808.6, steel-kg.at_least: 5.800}

  - name: Too little steel, at a usual height
    ship: {<<: *coaster, steel_weight: 700, steel_kg: 6}
    expect: {steel-weight: fail, steel-kg: pass, displacement-margin: pass}
    figures: {displacement_margin: 2.000}

  - name: A fibreglass hull gets no steel estimate
    ship: {<<: *coaster, material: frp}
    expect: {steel-weight: not_applicable, displacement-margin: incomplete}

  - name: Just under 100 t
    ship: {<<: *coaster, displacement: 99.9}
    figures: {steel_coefficient: unknown}

  - name: Exactly 100 t
    ship: {<<: *coaster, displacement: 100}
    figures: {steel_coefficient: 0.13400}

  - name: The decks of a cargo ship are not guessed
    ship: {type: cargo, material: steel, displacement: 100}
    figures: {steel_coefficient: unknown}

  - name: The figures of the class cargo_two_decks
    ship: {<<: *coaster, steel_weight_class: cargo_two_decks}
    figures: {steel_coefficient: 0.0949727, steel-kg.at_least: 5.800, steel-kg.at_most: 6.400}

  - name: The figures of the class cargo_three_decks
    ship: {<<: *coaster, steel_weight_class: cargo_three_decks}
    figures: {steel_coefficient: 0.100973, steel-kg.at_least: 5.800, steel-kg.at_most: 6.400}

  - name: The figures of the class bulk_carrier
    ship: {<<: *coaster, steel_weight_class: bulk_carrier}
    figures: {steel_coefficient: 0.0889727, steel-kg.at_least: 5.500, steel-kg.at_most: 5.800}

  - name: The figures of the class tanker
    ship: {<<: *coaster, steel_weight_class: tanker}
    figures: {steel_coefficient: 0.0941727, steel-kg.at_least: 5.200, steel-kg.at_most: 5.400}

  - name: The figures of the class tug
    ship: {<<: *coaster, steel_weight_class: tug}
    expect: {steel-kg: not_applicable}
    figures: {steel_coefficient: 0.108173}

  - name: The figures of the class supply
    ship: {<<: *coaster, steel_weight_class: supply}
    expect: {steel-kg: not_applicable}
    figures: {steel_coefficient: 0.116373}
