# The resistance of a displacement hull, by Holtrop and Mennen.

inputs:
  # Holtrop and Mennen
  holtrop_class:
    type: choice
    label: {en: Class for Holtrop and Mennen's range, id: Golongan untuk rentang Holtrop dan Mennen}
    help:
      en: Taken from the ship type where that tells it
      id: Diambil dari jenis kapal bila dapat ditentukan
    choices:
      tanker: {en: Tanker or bulk carrier, id: Kapal tangki atau kapal curah}
      coaster: {en: "Trawler, coaster or tug", id: "Kapal pukat, kapal pantai, atau kapal tunda"}
      container: {en: Container ship, id: Kapal peti kemas}
      cargo_liner: {en: Cargo liner, id: Kapal barang trayek tetap}
      ferry: {en: Ro-ro ship or ferry, id: Kapal ro-ro atau feri}
  design_trim:
    type: number
    unit: m
    at_least: -20
    at_most: 20
    label: {en: Design trim by the stern, id: Trim buritan rancangan}
    default: 0
    assumption: {en: The ship is designed on an even keel, id: Kapal dirancang berlunas rata}
  wetted_surface:
    type: number
    unit: m2
    more_than: 0
    label: {en: Wetted surface of the bare hull, id: Luas permukaan basah lambung}
    spellings: [WSA]
  entrance_angle:
    type: number
    unit: deg
    more_than: 0
    less_than: 90
    label: {en: Half angle of entrance, id: Setengah sudut masuk garis air}
  stern_shape:
    type: choice
    label: {en: Afterbody sections, id: Bentuk penampang buritan}
    choices:
      v: {en: V-shaped, id: Bentuk V}
      normal: {en: Normal, id: Bentuk normal}
      u: {en: "U-shaped, with a Hogner stern", id: "Bentuk U, dengan buritan Hogner"}
    default: normal
    assumption: {en: Normal sections, id: Penampang normal}
  appendage_area:
    type: number
    unit: m2
    at_least: 0
    label: {en: Wetted surface of the appendages, id: Luas permukaan basah tonjolan}
  appendage_factor:
    type: number
    at_least: 1
    at_most: 10
    label: {en: "Appendage factor, 1 + k2", id: "Faktor tonjolan, 1 + k2"}
    help:
      en: The mean by area. Bilge keels 1.4, rudder behind a skeg 1.5 to 2, shaft brackets 3
      id: Rata-rata menurut luas. Lunas bilga 1,4, kemudi di belakang skeg 1,5–2, braket poros 3
    default: 1.5
    assumption: {en: A single screw with a rudder, id: Baling-baling tunggal dengan kemudi}
  bulb_area:
    type: number
    unit: m2
    at_least: 0
    label: {en: Cross-section of the bulb at the stem, id: Luas penampang bulbous bow di linggi}
    default: 0
    assumption: {en: No bulbous bow, id: Tanpa bulbous bow}
  bulb_height:
    type: number
    unit: m
    at_least: 0
    label: {en: Centre of the bulb above the keel, id: Tinggi pusat bulbous bow di atas lunas}
  transom_area:
    type: number
    unit: m2
    at_least: 0
    label: {en: Immersed area of the transom at rest, id: Luas transom tercelup saat diam}
    default: 0
    assumption: {en: The transom is clear of the water, id: Transom tidak tercelup}

symbols:
  # Holtrop and Mennen
  L: {field: lwl, unit: m}
  B: {field: breadth, unit: m}
  T: {field: draught, unit: m}
  Vol: {field: displaced_volume, unit: m3}
  S: {field: hull_surface, unit: m2}
  S_APP: {field: appendage_area, unit: m2}
  A_BT: {field: bulb_area, unit: m2}
  h_B: {field: bulb_height, unit: m}
  A_T: {field: transom_area, unit: m2}

tables:
  limit:
    label: {en: Range of Holtrop and Mennen's method, id: Rentang metode Holtrop dan Mennen}
    evidence: secondary
    type: keyed
    outside: incomplete
    columns:       [Fn,   Cp from, Cp to, L/B from, L/B to, B/T from, B/T to]
    rows:
      tanker:      [0.24, 0.73,    0.85,  5.1,      7.1,    2.4,      3.2]
      coaster:     [0.38, 0.55,    0.65,  3.9,      6.3,    2.1,      3.0]
      container:   [0.45, 0.55,    0.67,  6.0,      9.5,    3.0,      4.0]
      cargo_liner: [0.30, 0.56,    0.75,  5.3,      8.0,    2.4,      4.0]
      ferry:       [0.35, 0.55,    0.67,  5.3,      8.0,    3.2,      4.0]
  C_stern:
    label: {en: Stern shape parameter, id: Parameter bentuk buritan}
    evidence: secondary
    type: keyed
    outside: incomplete
    rows: {v: -10, normal: 0, u: 10}

sections:
  - title: {en: "Holtrop and Mennen: the hull", id: "Holtrop dan Mennen: lambung"}
    applies: &by_holtrop resistance_method == "holtrop"
    values:
      class_of_type:
        label: {en: Class by ship type, id: Golongan menurut jenis kapal}
        cases:
          - {when: 'type in ["tanker", "bulk_carrier"]', then: '"tanker"'}
          - {when: 'type in ["fishing", "tug"]', then: '"coaster"'}
          - {when: type == "container", then: '"container"'}
          - {when: type == "cargo", then: '"cargo_liner"'}
          - {when: 'type in ["passenger", "ro_ro_passenger"]', then: '"ferry"'}
          - otherwise: holtrop_class
      range_class:
        label: {en: Class for the method's range, id: Golongan untuk rentang metode}
        first_known: [holtrop_class, class_of_type]
      froude_number:
        label: {en: Froude number, id: Bilangan Froude}
        symbol: Fn
        formula: V / sqrt(g * L)
      displaced_volume:
        label: {en: Volume of displacement, id: Volume displasemen}
        unit: m3
        first_known: [Delta / rho, L * B * T * block_coefficient]
      C_B:
        label: {en: Block coefficient on the waterline, id: Koefisien blok pada garis air}
        formula: Vol / (L * B * T)
      C_M:
        label: {en: Midship section coefficient, id: Koefisien penampang tengah}
        first_known: [midship_coefficient, C_B / prismatic_coefficient]
        assume: form.midship_for(C_B)
        assumption: &estimated {en: The estimate is taken, id: Dipakai nilai perkiraan}
      C_P:
        label: {en: Prismatic coefficient, id: Koefisien prismatik}
        formula: C_B / C_M
      C_WP:
        label: {en: Waterplane coefficient, id: Koefisien bidang garis air}
        formula: waterplane_coefficient
        assume: form.waterplane_for(C_B)
        assumption: *estimated
      lcb:
        label: {en: "LCB forward of midship, % of L", id: "LCB di depan tengah kapal, % L"}
        unit: "%"
        formula: lcb_from_midship
        assume: form.lcb_estimate
        assumption: *estimated
      T_F:
        label: {en: Draught forward, id: Sarat haluan}
        unit: m
        formula: draught - design_trim / 2
      L_R:
        label: {en: Length of run, id: Panjang run}
        unit: m
        cases:
          # Beyond these the formulas take roots of negative numbers.
          - when: 0.25 < C_P < 0.95 and 1 - C_P > 0.0225 * abs(lcb)
            then: L * (1 - C_P + 0.06 * C_P * lcb / (4 * C_P - 1))
          - no_formula:
              en: The method has no value for this prismatic coefficient and LCB
              id: Metode ini tidak memberi nilai untuk koefisien prismatik dan LCB ini
      hull_surface:
        label: {en: Wetted surface of the bare hull, id: Luas permukaan basah lambung}
        unit: m2
        first_known:
          - wetted_surface
          - L * (2 * T + B) * sqrt(C_M)
            * (0.453 + 0.4425 * C_B - 0.2862 * C_M - 0.003467 * B / T + 0.3696 * C_WP)
            + 2.38 * A_BT / C_B
      i_E:
        label: {en: Half angle of entrance, id: Setengah sudut masuk garis air}
        unit: deg
        first_known:
          - entrance_angle
          - 1 + 89 * exp(-(L / B)^0.80856 * (1 - C_WP)^0.30484 * (1 - C_P - 0.0225 * lcb)^0.6367
                         * (L_R / B)^0.34574 * (100 * Vol / L^3)^0.16302)
      within_range:
        label: {en: The ship is within the method's range, id: Kapal dalam rentang metode}
        formula: froude_number <= limit(range_class, "Fn")
          and limit(range_class, "Cp from") <= C_P <= limit(range_class, "Cp to")
          and limit(range_class, "L/B from") <= L / B <= limit(range_class, "L/B to")
          and limit(range_class, "B/T from") <= B / T <= limit(range_class, "B/T to")
    checks:
      - id: holtrop-froude
        <<: &holtrop_range
          clause: Holtrop–Mennen 1982
          evidence: secondary
          comment:
            en: Outside this range the resistance is an extrapolation
            id: Di luar rentang ini hambatan merupakan ekstrapolasi
        title: {en: Fn within the method's range, id: Fn dalam rentang metode}
        actual: froude_number
        at_most: limit(range_class, "Fn")
      - id: holtrop-prismatic
        <<: *holtrop_range
        title: {en: Cp within the method's range, id: Cp dalam rentang metode}
        actual: C_P
        at_least: limit(range_class, "Cp from")
        at_most: limit(range_class, "Cp to")
      - id: holtrop-length-breadth
        <<: *holtrop_range
        title: {en: L/B within the method's range, id: L/B dalam rentang metode}
        actual: L / B
        at_least: limit(range_class, "L/B from")
        at_most: limit(range_class, "L/B to")
      - id: holtrop-breadth-draught
        <<: *holtrop_range
        title: {en: B/T within the method's range, id: B/T dalam rentang metode}
        actual: B / T
        at_least: limit(range_class, "B/T from")
        at_most: limit(range_class, "B/T to")

  - title: {en: "Holtrop and Mennen: resistance", id: "Holtrop dan Mennen: hambatan"}
    applies: *by_holtrop
    values:
      Fn:
        label:
          en: Froude number, where the method has a value
          id: Bilangan Froude, bila metode ini memberi nilai
        cases:
          - {when: hull_form == "monohull" and 0 < froude_number <= 0.45, then: froude_number}
          - no_formula:
              en: Holtrop and Mennen's method is for monohulls under way, up to a
                Froude number of 0.45. As the method for the resistance, choose Savitsky or a model
                test
              id: Metode Holtrop dan Mennen berlaku untuk lambung tunggal yang
                melaju, sampai bilangan Froude 0,45. Pilih Savitsky atau uji model sebagai metode
                hambatan

      # Friction
      friction_coefficient:
        label: {en: Friction coefficient, id: Koefisien gesek}
        symbol: C_F
        formula: friction_line(Fn * sqrt(g * L) * L / nu)
      friction_resistance:
        label: {en: Frictional resistance, id: Hambatan gesek}
        symbol: R_F
        unit: kN
        formula: 0.5 * rho * V^2 * S * friction_coefficient
      c12:
        label: {en: Coefficient for T/L, id: Koefisien untuk T/L}
        cases:
          - {when: T / L > 0.05, then: (T / L)^0.2228446}
          - {when: T / L > 0.02, then: 48.20 * (T / L - 0.02)^2.078 + 0.479948}
          - otherwise: 0.479948
      c13:
        label: {en: Coefficient for the afterbody, id: Koefisien untuk bentuk buritan}
        formula: 1 + 0.003 * C_stern(stern_shape)
      form_factor:
        label: {en: "Form factor of the hull, 1 + k1", id: "Faktor bentuk lambung, 1 + k1"}
        formula: c13 * (0.93 + c12 * (B / L_R)^0.92497 * (0.95 - C_P)^-0.521448
                               * (1 - C_P + 0.0225 * lcb)^0.6906)
      appendage_resistance:
        label: {en: Resistance of the appendages, id: Hambatan tonjolan}
        symbol: R_APP
        unit: kN
        formula: 0.5 * rho * V^2 * S_APP * appendage_factor * friction_coefficient

      # Waves
      c7:
        label: {en: Coefficient for B/L, id: Koefisien untuk B/L}
        cases:
          - {when: B / L < 0.11, then: 0.229577 * (B / L)^0.33333}
          - {when: B / L <= 0.25, then: B / L}
          - otherwise: 0.5 - 0.0625 * L / B
      c1:
        label: {en: Wave coefficient of the hull, id: Koefisien gelombang lambung}
        formula: 2223105 * c7^3.78613 * (T / B)^1.07961 * (90 - i_E)^-1.37565
      c3:
        label: {en: Coefficient for the bulb, id: Koefisien untuk bulbous bow}
        cases:
          - {when: A_BT == 0, then: 0}
          - when: h_B < T_F
            then: 0.56 * A_BT^1.5 / (B * T * (0.31 * sqrt(A_BT) + T_F - h_B))
          - no_formula: &bulb_too_high
              en: The method has no value for a bulb that is not immersed
              id: Metode ini tidak memberi nilai untuk bulbous bow yang tidak tercelup
      c2:
        label: {en: Reduction of the waves by the bulb, id: Pengurangan gelombang oleh bulbous bow}
        formula: exp(-1.89 * sqrt(c3))
      c5:
        label: {en: Reduction of the waves by the transom, id: Pengurangan gelombang oleh transom}
        cases:
          - {when: A_T <= B * T * C_M, then: 1 - 0.8 * A_T / (B * T * C_M)}
          - no_formula:
              en: The immersed transom is larger than the midship section
              id: Transom tercelup lebih luas daripada penampang tengah
      c15:
        label: {en: Coefficient for slenderness, id: Koefisien untuk kelangsingan}
        cases:
          - {when: L^3 / Vol < 512, then: -1.69385}
          - {when: L^3 / Vol <= 1727, then: -1.69385 + (L / Vol^(1 / 3) - 8.0) / 2.36}
          - otherwise: 0
      c16:
        label: {en: Coefficient for Cp, id: Koefisien untuk Cp}
        cases:
          - {when: C_P < 0.80, then: 8.07981 * C_P - 13.8673 * C_P^2 + 6.984388 * C_P^3}
          - otherwise: 1.73014 - 0.7067 * C_P
      m1:
        label: {en: Growth of the waves with speed, id: Kenaikan gelombang menurut kecepatan}
        formula: 0.0140407 * L / T - 1.75254 * Vol^(1 / 3) / L - 4.79323 * B / L - c16
      m2:
        label: {en: Size of the humps and hollows, id: Besar puncak dan lembah hambatan}
        formula: c15 * C_P^2 * exp(-0.1 * Fn^-2)
      lambda_w:
        label: {en: Spacing of the humps and hollows, id: Jarak puncak dan lembah hambatan}
        cases:
          - {when: L / B < 12, then: 1.446 * C_P - 0.03 * L / B}
          - otherwise: 1.446 * C_P - 0.36
      wave_resistance:
        label: {en: Wave resistance, id: Hambatan gelombang}
        symbol: R_W
        unit: kN
        # The paper's cosine is of radians.
        formula: c1 * c2 * c5 * Vol * rho * g
          * exp(m1 * Fn^-0.9 + m2 * cos(degrees(lambda_w * Fn^-2)))

      # Bulb, transom and correlation
      Fn_i:
        label: {en: Froude number on the bulb's immersion, id: Bilangan Froude benaman bulbous bow}
        cases:
          - {when: A_BT == 0, then: 0}
          - when: T_F - h_B > 0.25 * sqrt(A_BT)
            then: V / sqrt(g * (T_F - h_B - 0.25 * sqrt(A_BT)) + 0.15 * V^2)
          - no_formula: *bulb_too_high
      bulb_resistance:
        label: {en: Resistance of a bulb near the surface, id: Hambatan bulbous bow dekat permukaan}
        symbol: R_B
        unit: kN
        cases:
          - {when: A_BT == 0, then: 0}
          # The paper's P_B^-2, with P_B = 0.56 sqrt(A_BT) / (T_F - 1.5 h_B), is written out so
          # that it has a value at h_B = T_F / 1.5.
          - otherwise: 0.11 * exp(-3 * ((T_F - 1.5 * h_B) / (0.56 * sqrt(A_BT)))^2)
              * Fn_i^3 * A_BT^1.5 * rho * g / (1 + Fn_i^2)
      c6:
        label: {en: Coefficient for the transom, id: Koefisien untuk transom}
        cases:
          - {when: A_T == 0, then: 0}
          # The quotient is the transom's Froude number. From 5 on, the transom runs dry.
          - otherwise: max(0, 0.2 * (1 - 0.2 * V / sqrt(2 * g * A_T / (B + B * C_WP))))
      transom_resistance:
        label: {en: Resistance of the immersed transom, id: Hambatan transom tercelup}
        symbol: R_TR
        unit: kN
        formula: 0.5 * rho * V^2 * A_T * c6
      c4:
        label: {en: Coefficient for the draught forward, id: Koefisien untuk sarat haluan}
        formula: min(T_F / L, 0.04)
      correlation_allowance:
        label: {en: Correlation allowance, id: Koefisien korelasi model-kapal}
        symbol: C_A
        formula: 0.006 * (L + 100)^-0.16 - 0.00205
          + 0.003 * sqrt(L / 7.5) * C_B^4 * c2 * (0.04 - c4)
      # The paper's example comes out only if the appendages' surface is counted here.
      correlation_resistance:
        label: {en: Correlation resistance, id: Hambatan korelasi model-kapal}
        symbol: R_A
        unit: kN
        formula: 0.5 * rho * V^2 * (S + S_APP) * correlation_allowance

      total_resistance:
        label: {en: Total resistance in calm water, id: Hambatan total di air tenang}
        symbol: R_T
        unit: kN
        clause: Holtrop–Mennen 1982
        evidence: secondary
        formula: friction_resistance * form_factor + appendage_resistance + wave_resistance
          + bulb_resistance + transom_resistance + correlation_resistance
