# Guidance, not regulation. The methods and their limits are set out in docs/reference/design-checks.md.
format: 1
id: design-proportions
edition: "1"
version: 1.1.0
title: {en: Proportions and form coefficients, id: Rasio ukuran utama dan koefisien bentuk}
source:
  en: Santoso et al., Teori Bangunan Kapal, as restated; the form estimates of Wibowo (ITS,
    2017)
  id: Santoso dkk., Teori Bangunan Kapal, menurut kutipan; perkiraan bentuk dari Wibowo (ITS,
    2017)
run: when_named
level: advisory
applies: hull_form == "monohull"
scope: {en: Monohulls at the design stage, id: Kapal lambung tunggal pada tahap desain}
not_covered:
  - en: The proportions and form of multihulls
    id: Rasio ukuran utama dan bentuk kapal berlambung banyak
  - en: L/B of large cargo ships of 15 to 18 kn. The printed range, 8.9 to 9.0, looks misprinted
    id: L/B kapal barang besar 15 sampai 18 knot. Rentang tercetak, 8,9 sampai 9,0, diduga salah
      cetak

inputs:
  hull_form:
    default: monohull
    assumption: {en: A monohull, id: Lambung tunggal}
  proportions_class:
    type: choice
    label: {en: Class for usual proportions, id: Golongan untuk rasio ukuran utama}
    help: {en: A fishing vessel need not state it, id: Tidak perlu diisi untuk kapal ikan}
    choices:
      large_fast: {en: "Large fast ship, 22 kn", id: "Kapal cepat besar, 22 knot"}
      large_cargo_fast: {en: "Large cargo ship, 15–18 kn", id: "Kapal barang besar, 15–18 knot"}
      large_cargo_slow: {en: "Large cargo ship, 10–15 kn", id: "Kapal barang besar, 10–15 knot"}
      medium: {en: Medium ship, id: Kapal sedang}
      short_range_fast:
        en: Short-range fast ship, 16–23 kn
        id: Kapal cepat jarak pendek, 16–23 knot
      fishing: {en: Fishing vessel, id: Kapal ikan}
      ocean_tug: {en: Ocean tug, id: Kapal tunda samudra}
      harbour_tug: {en: Harbour tug, id: Kapal tunda pelabuhan}
      small: {en: Small ship, id: Kapal kecil}
      small_motor_or_sail: {en: Small motor or sailing vessel, id: Kapal motor kecil atau layar}

symbols:
  L: {field: lpp, unit: m}
  Lwl: {field: lwl, unit: m}
  B: {field: breadth, unit: m}
  H: {field: depth, unit: m}
  T: {field: draught, unit: m}
  V: {field: speed, unit: m/s}
  rho: {field: water_density, unit: t/m3}

tables:
  usual_L_B:
    <<: &usual
      clause: &ratios Teori Bangunan Kapal
      evidence: secondary
      type: keyed
      outside: incomplete
      columns: [least, most]
    label: {en: Usual L/B, id: L/B yang lazim}
    rows:
      large_fast:          [8.5, 9.9]
      large_cargo_slow:    [7.0, 8.5]
      medium:              [6.0, 8.0]
      short_range_fast:    [7.5, 8.5]
      fishing:             [5.0, 6.0]
      ocean_tug:           [4.5, 6.0]
      harbour_tug:         [3.5, 5.5]
      small:               [6.0, 8.5]
      small_motor_or_sail: [3.2, 6.3]
  usual_T_B:
    <<: *usual
    label: {en: Usual T/B, id: T/B yang lazim}
    rows:
      large_fast:          [0.37, 0.43]
      large_cargo_fast:    [0.40, 0.50]
      large_cargo_slow:    [0.40, 0.50]
      medium:              [0.40, 0.50]
      short_range_fast:    [0.25, 0.35]
      fishing:             [0.45, 0.48]
      ocean_tug:           [0.37, 0.47]
      harbour_tug:         [0.37, 0.46]
      small:               [0.35, 0.45]
      small_motor_or_sail: [0.30, 0.50]
  usual_B_H:
    <<: *usual
    label: {en: Usual B/H, id: B/H yang lazim}
    rows:
      large_fast:          [1.45, 1.55]
      large_cargo_fast:    [1.50, 1.70]
      large_cargo_slow:    [1.50, 1.80]
      medium:              [1.55, 2.20]
      short_range_fast:    [1.60, 1.70]
      fishing:             [1.60, 1.80]
      ocean_tug:           [1.65, 1.85]
      harbour_tug:         [1.73, 2.20]
      small:               [1.50, 1.70]
  usual_T_H:
    <<: *usual
    label: {en: Usual T/H, id: T/H yang lazim}
    rows:
      large_fast:          [0.58, 0.66]
      large_cargo_fast:    [0.64, 0.80]
      large_cargo_slow:    [0.66, 0.82]
      medium:              [0.70, 0.99]
      short_range_fast:    [0.41, 0.58]
      fishing:             [0.74, 0.84]
      ocean_tug:           [0.65, 0.82]
      harbour_tug:         [0.73, 0.90]
      small:               [0.56, 0.72]
      small_motor_or_sail: [0.60, 0.80]
  usual_L_H:
    <<: *usual
    label: {en: Usual L/H, id: L/H yang lazim}
    rows:
      large_fast:          [12.8, 14.9]
      large_cargo_fast:    [13.3, 15.0]
      large_cargo_slow:    [11.6, 14.0]
      medium:              [11.0, 15.4]
      short_range_fast:    [12.4, 14.0]
      fishing:             [8.5, 10.0]
      ocean_tug:           [7.9, 10.5]
      harbour_tug:         [7.8, 10.0]
      small:               [9.6, 13.6]
      small_motor_or_sail: [6.0, 11.0]

functions:
  midship_for:
    label: {en: Midship coefficient for a block coefficient, id: Koefisien tengah menurut Cb}
    takes: {C: ""}
    formula: 0.977 + 0.085 * (C - 0.60)
  waterplane_for:
    label: {en: Waterplane coefficient for a block coefficient, id: Koefisien garis air menurut Cb}
    takes: {C: ""}
    formula: C / (0.471 + 0.551 * C)

sections:
  - title: {en: Ratios of the main dimensions, id: Rasio ukuran utama}
    applies: hull_form == "monohull"
    values:
      ratio_class:
        label: {en: Class for usual proportions, id: Golongan untuk rasio ukuran utama}
        first_known:
          - proportions_class
          - if(type == "fishing", "fishing", proportions_class)
    checks:
      - id: length-breadth
        <<: &ratio {clause: *ratios, evidence: secondary}
        title: {en: Length to breadth, id: Rasio panjang terhadap lebar}
        applies: ratio_class != "large_cargo_fast"
        actual: L / B
        at_least: usual_L_B(ratio_class, "least")
        at_most: usual_L_B(ratio_class, "most")
      - id: draught-breadth
        <<: *ratio
        title: {en: Draught to breadth, id: Rasio sarat terhadap lebar}
        actual: T / B
        at_least: usual_T_B(ratio_class, "least")
        at_most: usual_T_B(ratio_class, "most")
      - id: breadth-depth
        <<: *ratio
        title: {en: Breadth to depth, id: Rasio lebar terhadap tinggi}
        applies: ratio_class != "small_motor_or_sail"       # the table gives it no range
        actual: B / H
        at_least: usual_B_H(ratio_class, "least")
        at_most: usual_B_H(ratio_class, "most")
      - id: draught-depth
        <<: *ratio
        title: {en: Draught to depth, id: Rasio sarat terhadap tinggi}
        actual: T / H
        at_least: usual_T_H(ratio_class, "least")
        at_most: usual_T_H(ratio_class, "most")
      - id: length-depth
        <<: *ratio
        title: {en: Length to depth, id: Rasio panjang terhadap tinggi}
        actual: L / H
        at_least: usual_L_H(ratio_class, "least")
        at_most: usual_L_H(ratio_class, "most")

  - title: {en: Form coefficients, id: Koefisien bentuk}
    applies: hull_form == "monohull"
    values:
      froude_number:
        label: {en: Froude number, id: Bilangan Froude}
        symbol: Fn
        formula: V / sqrt(9.81 * Lwl)
      Fn:
        label:
          en: Froude number, within the range of the estimates
          id: Bilangan Froude, dalam rentang rumus perkiraan
        evidence: secondary
        cases:
          - {when: 0.15 < froude_number < 0.32, then: froude_number}
          - no_formula:
              en: The estimate holds only for Froude numbers between 0.15 and 0.32
              id: Perkiraan ini hanya berlaku untuk bilangan Froude antara 0,15 dan 0,32
      # This formula and its range are also in Ventura, Estimation Methods for Basic Ship Design.
      block_estimate:
        label: {en: "Block coefficient, estimated", id: Perkiraan koefisien blok}
        formula: -4.22 + 27.8 * sqrt(Fn) - 39.1 * Fn + 46.6 * Fn^3
      Cb:
        label: {en: Block coefficient, id: Koefisien blok}
        formula: block_coefficient
        assume: block_estimate
        assumption: {en: Estimated from the Froude number, id: Diperkirakan dari bilangan Froude}
      midship_estimate:
        label: {en: "Midship coefficient, estimated", id: Perkiraan koefisien penampang tengah}
        formula: midship_for(Cb)
      prismatic_estimate:
        label: {en: "Prismatic coefficient, estimated", id: Perkiraan koefisien prismatik}
        formula: Cb / midship_estimate
      waterplane_estimate:
        label: {en: "Waterplane coefficient, estimated", id: Perkiraan koefisien bidang garis air}
        formula: waterplane_for(Cb)
      lcb_estimate:
        label: {en: "LCB forward of midship, estimated", id: Perkiraan LCB di depan tengah kapal}
        unit: "%"
        formula: 8.80 - 38.9 * Fn
      volume_estimate:
        label: {en: Volume of displacement, id: Volume displasemen}
        unit: m3
        formula: Lwl * B * T * Cb
      displacement_estimate:
        label: {en: Displacement from the dimensions, id: Displasemen dari ukuran utama}
        unit: t
        formula: rho * volume_estimate
    # The source gives no scatter for its estimates, so the width of each band is keelcheck's own.
    checks:
      - id: block-coefficient
        <<: &estimate {clause: keelcheck, evidence: unconfirmed}
        title:
          en: Block coefficient within 5 % of the estimate
          id: Koefisien blok dalam 5 % dari perkiraan
        actual: block_coefficient
        at_least: 0.95 * block_estimate
        at_most: 1.05 * block_estimate
      - id: midship-coefficient
        <<: *estimate
        title:
          en: Midship coefficient within 5 % of the estimate
          id: Koefisien penampang tengah dalam 5 % dari perkiraan
        actual: midship_coefficient
        at_least: 0.95 * midship_estimate
        at_most: 1.05 * midship_estimate
      - id: prismatic-coefficient
        <<: *estimate
        title:
          en: Prismatic coefficient within 5 % of the estimate
          id: Koefisien prismatik dalam 5 % dari perkiraan
        actual: prismatic_coefficient
        at_least: 0.95 * prismatic_estimate
        at_most: 1.05 * prismatic_estimate
      - id: waterplane-coefficient
        <<: *estimate
        title:
          en: Waterplane coefficient within 5 % of the estimate
          id: Koefisien bidang garis air dalam 5 % dari perkiraan
        actual: waterplane_coefficient
        at_least: 0.95 * waterplane_estimate
        at_most: 1.05 * waterplane_estimate
      - id: lcb
        <<: *estimate
        title:
          en: LCB within 1 % of the length from the estimate
          id: LCB dalam 1 % panjang kapal dari perkiraan
        actual: lcb_from_midship
        at_least: lcb_estimate - 1
        at_most: lcb_estimate + 1
        unit: "%"
      - id: displacement
        <<: *estimate
        title:
          en: Displacement within 5 % of that from the dimensions
          id: Displasemen dalam 5 % dari hasil ukuran utama
        actual: displacement
        at_least: 0.95 * displacement_estimate
        at_most: 1.05 * displacement_estimate
        unit: t

# ==== Examples ====================================================================================
# Figures with no published source come from separate arithmetic on the formulas.
examples:
  - name: The Talaud hospital ship, from its speed and dimensions alone
    source: Wibowo (ITS, 2017)
    ship: &talaud
      {lwl: 40.04, breadth: 7.2, draught: 2.2, speed: 12}
    expect: {block-coefficient: incomplete}
    figures: {froude_number: 0.311, block_estimate: 0.525, midship_estimate: 0.971,
              prismatic_estimate: 0.541, waterplane_estimate: 0.690, lcb_estimate: -3.316 ± 0.002,
              volume_estimate: 332.77 ± 0.02, displacement_estimate: 341.08 ± 0.02}

  - name: Coefficients near their estimates
    ship: {<<: *talaud, block_coefficient: 0.5247, midship_coefficient: 0.97,
           prismatic_coefficient: 0.54, waterplane_coefficient: 0.69, lcb_from_midship: -3,
           displacement: 341}
    expect: {block-coefficient: pass, midship-coefficient: pass, prismatic-coefficient: pass,
             waterplane-coefficient: pass, lcb: pass, displacement: pass}
    figures: {block-coefficient.at_least: 0.498424, block-coefficient.at_most: 0.550890,
              midship-coefficient.at_least: 0.922070, midship-coefficient.at_most: 1.01913,
              prismatic-coefficient.at_least: 0.513564, prismatic-coefficient.at_most: 0.567623,
              waterplane-coefficient.at_least: 0.655780, waterplane-coefficient.at_most: 0.724810,
              lcb.at_least: -4.31680, lcb.at_most: -2.31680, displacement.at_least: 324.047,
              displacement.at_most: 358.157}

  - name: Coefficients far from them
    ship: {<<: *talaud, block_coefficient: 0.6, midship_coefficient: 0.8,
           prismatic_coefficient: 0.75, waterplane_coefficient: 0.9, lcb_from_midship: 3.3,
           displacement: 341}
    expect: {block-coefficient: fail, midship-coefficient: fail, prismatic-coefficient: fail,
             waterplane-coefficient: fail, lcb: fail, displacement: fail}

  - name: Too slow for the estimate
    ship: {lwl: 100, speed: 9.1}
    figures: {froude_number: 0.1495, block_estimate: unknown}

  - name: Just fast enough
    ship: {lwl: 100, speed: 9.16}
    figures: {froude_number: 0.1505, block_estimate: 0.839131}

  - name: Just slow enough
    ship: {lwl: 100, speed: 19.45}
    figures: {froude_number: 0.3195, block_estimate: 0.521165}

  - name: Too fast for the estimate
    ship: {lwl: 100, speed: 19.51}
    figures: {froude_number: 0.3205, block_estimate: unknown}

  - name: A fishing vessel of usual proportions needs no class
    ship: {type: fishing, lpp: 27, breadth: 5, depth: 3, draught: 2.3}
    expect: {length-breadth: pass, draught-breadth: pass, breadth-depth: pass, draught-depth: pass,
             length-depth: pass}

  - name: A beamy, shallow one
    ship: {type: fishing, lpp: 20, breadth: 6, depth: 2.5, draught: 1.5}
    expect: {length-breadth: fail, draught-breadth: fail, breadth-depth: fail, draught-depth: fail,
             length-depth: fail}

  - name: The class of another type is not guessed
    ship: {type: cargo, lpp: 27, breadth: 5}
    expect: {length-breadth: incomplete}

  - name: A catamaran
    ship: {<<: *talaud, hull_form: catamaran}
    expect: {length-breadth: not_applicable, block-coefficient: not_applicable}
    in_scope: false

  - name: The ranges of the class large_fast
    ship: {proportions_class: large_fast}
    figures: {length-breadth.at_least: 8.50, length-breadth.at_most: 9.90,
              draught-breadth.at_least: 0.370, draught-breadth.at_most: 0.430,
              breadth-depth.at_least: 1.450, breadth-depth.at_most: 1.550,
              draught-depth.at_least: 0.580, draught-depth.at_most: 0.660,
              length-depth.at_least: 12.80, length-depth.at_most: 14.90}

  - name: The ranges of the class large_cargo_fast
    ship: {proportions_class: large_cargo_fast}
    expect: {length-breadth: not_applicable}
    figures: {draught-breadth.at_least: 0.400, draught-breadth.at_most: 0.500,
              breadth-depth.at_least: 1.500, breadth-depth.at_most: 1.700,
              draught-depth.at_least: 0.640, draught-depth.at_most: 0.800,
              length-depth.at_least: 13.30, length-depth.at_most: 15.00}

  - name: The ranges of the class large_cargo_slow
    ship: {proportions_class: large_cargo_slow}
    figures: {length-breadth.at_least: 7.00, length-breadth.at_most: 8.50,
              draught-breadth.at_least: 0.400, draught-breadth.at_most: 0.500,
              breadth-depth.at_least: 1.500, breadth-depth.at_most: 1.800,
              draught-depth.at_least: 0.660, draught-depth.at_most: 0.820,
              length-depth.at_least: 11.60, length-depth.at_most: 14.00}

  - name: The ranges of the class medium
    ship: {proportions_class: medium}
    figures: {length-breadth.at_least: 6.00, length-breadth.at_most: 8.00,
              draught-breadth.at_least: 0.400, draught-breadth.at_most: 0.500,
              breadth-depth.at_least: 1.550, breadth-depth.at_most: 2.200,
              draught-depth.at_least: 0.700, draught-depth.at_most: 0.990,
              length-depth.at_least: 11.00, length-depth.at_most: 15.40}

  - name: The ranges of the class short_range_fast
    ship: {proportions_class: short_range_fast}
    figures: {length-breadth.at_least: 7.50, length-breadth.at_most: 8.50,
              draught-breadth.at_least: 0.250, draught-breadth.at_most: 0.350,
              breadth-depth.at_least: 1.600, breadth-depth.at_most: 1.700,
              draught-depth.at_least: 0.410, draught-depth.at_most: 0.580,
              length-depth.at_least: 12.40, length-depth.at_most: 14.00}

  - name: The ranges of the class fishing
    ship: {proportions_class: fishing}
    figures: {length-breadth.at_least: 5.00, length-breadth.at_most: 6.00,
              draught-breadth.at_least: 0.450, draught-breadth.at_most: 0.480,
              breadth-depth.at_least: 1.600, breadth-depth.at_most: 1.800,
              draught-depth.at_least: 0.740, draught-depth.at_most: 0.840,
              length-depth.at_least: 8.50, length-depth.at_most: 10.00}

  - name: The ranges of the class ocean_tug
    ship: {proportions_class: ocean_tug}
    figures: {length-breadth.at_least: 4.50, length-breadth.at_most: 6.00,
              draught-breadth.at_least: 0.370, draught-breadth.at_most: 0.470,
              breadth-depth.at_least: 1.650, breadth-depth.at_most: 1.850,
              draught-depth.at_least: 0.650, draught-depth.at_most: 0.820,
              length-depth.at_least: 7.90, length-depth.at_most: 10.50}

  - name: The ranges of the class harbour_tug
    ship: {proportions_class: harbour_tug}
    figures: {length-breadth.at_least: 3.50, length-breadth.at_most: 5.50,
              draught-breadth.at_least: 0.370, draught-breadth.at_most: 0.460,
              breadth-depth.at_least: 1.730, breadth-depth.at_most: 2.200,
              draught-depth.at_least: 0.730, draught-depth.at_most: 0.900,
              length-depth.at_least: 7.80, length-depth.at_most: 10.00}

  - name: The ranges of the class small
    ship: {proportions_class: small}
    figures: {length-breadth.at_least: 6.00, length-breadth.at_most: 8.50,
              draught-breadth.at_least: 0.350, draught-breadth.at_most: 0.450,
              breadth-depth.at_least: 1.500, breadth-depth.at_most: 1.700,
              draught-depth.at_least: 0.560, draught-depth.at_most: 0.720,
              length-depth.at_least: 9.60, length-depth.at_most: 13.60}

  - name: The ranges of the class small_motor_or_sail
    ship: {proportions_class: small_motor_or_sail}
    expect: {breadth-depth: not_applicable}
    figures: {length-breadth.at_least: 3.20, length-breadth.at_most: 6.30,
              draught-breadth.at_least: 0.300, draught-breadth.at_most: 0.500,
              draught-depth.at_least: 0.600, draught-depth.at_most: 0.800,
              length-depth.at_least: 6.00, length-depth.at_most: 11.00}
