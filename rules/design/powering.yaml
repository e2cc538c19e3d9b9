# Guidance, not regulation. The methods and their limits are set out in docs/reference/design-checks.md.
format: 1
id: design-powering
edition: "1"
version: 1.0.0
title: {en: Resistance and engine power, id: Hambatan dan daya mesin}
source: Holtrop and Mennen, An Approximate Power Prediction Method (1982); Savitsky, Hydrodynamic
  Design of Planing Hulls (1964); the power chain of Wibowo (ITS, 2017)
run: when_named
level: advisory
scope:
  en: Self-propelled ships at the design stage, at their service speed in calm, deep water
  id: Kapal bermesin pada tahap desain, pada kecepatan dinas di air tenang dan dalam
not_covered:
  - en: The propeller, wake and thrust deduction. The propulsive efficiency is taken as submitted
    id: Baling-baling, arus ikut, dan deduksi gaya dorong. Efisiensi propulsi sesuai pengajuan
  - en: The resistance of multihulls, and of craft between displacement and planing speeds
    id: Hambatan kapal berlambung banyak, dan kapal di antara kecepatan displasemen dan planing
  - en: Thruster openings, towing, and power taken off the main engines
    id: Lubang pendorong samping, penundaan, dan daya yang diambil dari mesin induk
  - en: Of planing craft, the drag of appendages, spray and air, trim tabs, the hump, and porpoising
    id: Untuk kapal planing, hambatan tonjolan, percikan, dan udara, trim tab, puncak hambatan, dan
      porpoising

uses: {form: design-proportions}

inputs:
  hull_form:
    default: monohull
    assumption: {en: A monohull, id: Lambung tunggal}
  resistance_method:
    type: choice
    label: {en: Method for the resistance, id: Metode hambatan}
    choices:
      holtrop:
        label: {en: Holtrop and Mennen, id: Holtrop dan Mennen}
        spellings: [Holtrop-Mennen]
      savitsky: {label: {en: Savitsky, id: Savitsky}, spellings: [planing]}
      model_test: {en: Model test, id: Uji model}
    default: holtrop
    assumption: {en: A displacement hull, id: Lambung displasemen}
  water_viscosity:
    type: number
    unit: m2/s
    at_least: 5.0e-7
    at_most: 2.0e-6
    label: {en: Kinematic viscosity of the water, id: Viskositas kinematik air}
    default: 1.18831e-6
    assumption: {en: Sea water at 15 °C, id: Air laut pada 15 °C}
  model_test_resistance:
    type: number
    unit: kN
    more_than: 0
    label: {en: Resistance from a model test, id: Hambatan dari uji model}
    help:
      en: Of the ship, at its service speed in calm water
      id: Untuk kapal sebenarnya, pada kecepatan dinas di air tenang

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

  # Savitsky
  chine_breadth:
    type: number
    unit: m
    more_than: 0
    label: {en: Breadth between the chines, id: Lebar antara chine}
    spellings: [chine beam]
  deadrise:
    type: number
    unit: deg
    at_least: 0
    at_most: 45
    label: {en: Deadrise, id: Sudut deadrise}
  lcg_from_transom:
    type: number
    unit: m
    more_than: 0
    label: {en: LCG forward of the transom, id: LCG di depan transom}
  planing_kg:
    type: number
    unit: m
    at_least: 0
    label: {en: KG at the planing displacement, id: KG pada displasemen planing}
    default: chine_breadth / 4 * tan(deadrise)
    assumption:
      en: Friction acts through the centre of gravity
      id: Gaya gesek bekerja melalui titik berat
  shaft_angle:
    type: number
    unit: deg
    at_least: -30
    at_most: 30
    label: {en: Angle of the thrust line to the keel, id: Sudut garis gaya dorong terhadap lunas}
    help: {en: Positive if it rises forward, id: Positif jika naik ke arah depan}
    default: 0
    assumption: {en: Thrust is parallel to the keel, id: Gaya dorong sejajar lunas}
  thrust_lever:
    type: number
    unit: m
    label:
      en: Thrust line below the centre of gravity
      id: Jarak garis gaya dorong di bawah titik berat
    help: {en: Measured square to the line, id: Diukur tegak lurus garis tersebut}
    default: 0
    assumption:
      en: Thrust acts through the centre of gravity
      id: Gaya dorong bekerja melalui titik berat
  roughness_allowance:
    type: number
    at_least: 0
    at_most: 0.005
    label: {en: Roughness allowance of a planing hull, id: Koreksi kekasaran lambung planing}
    default: 0.0004
    assumption: {en: The standard allowance, id: Koreksi standar}

  # The power chain
  installed_power:
    type: number
    unit: kW
    more_than: 0
    label: {en: Installed power, id: Daya terpasang}
    help:
      en: The maximum continuous rating of all main engines together
      id: Jumlah daya kontinu maksimum (MCR) semua mesin induk
    spellings: [MCR, engine power, daya mesin]
  propulsive_efficiency:
    <<: &efficiency {type: number, more_than: 0, at_most: 1}
    label: {en: Propulsive efficiency, id: Efisiensi propulsi}
    help: {en: Effective over delivered power, id: Daya efektif dibagi daya pada baling-baling}
  shaft_efficiency:
    <<: *efficiency
    label: {en: Shaft efficiency, id: Efisiensi poros}
    default: 0.98
    assumption: &usual {en: The usual figure, id: Nilai yang lazim}
  gearbox_efficiency:
    <<: *efficiency
    label: {en: Gearbox efficiency, id: Efisiensi roda gigi}
    default: 0.98
    assumption: *usual
  sea_margin:
    <<: &margin {type: number, unit: "%", at_least: 0, at_most: 100}
    label: {en: Sea margin, id: Margin laut}
    help: {en: Added to the resistance, id: Ditambahkan pada hambatan}
    default: 15
    assumption: *usual
  engine_margin:
    <<: *margin
    label: {en: Engine margin, id: Margin mesin}
    help:
      en: Added to the brake power in service, to give the rating
      id: Ditambahkan pada daya rem saat dinas untuk memperoleh MCR
    default: 15
    assumption: *usual

symbols:
  V: {field: speed, unit: m/s}
  rho: {field: water_density, unit: t/m3}           # so that forces come out in kN
  nu: {field: water_viscosity, unit: m2/s}
  Delta: {field: displacement, unit: t}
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
  # Savitsky
  b: {field: chine_breadth, unit: m}
  beta: {field: deadrise, unit: deg}
  LCG: {field: lcg_from_transom, unit: m}
  KG: {field: planing_kg, unit: m}
  epsilon: {field: shaft_angle, unit: deg}
  f: {field: thrust_lever, unit: m}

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

functions:
  friction_line:
    label: {en: ITTC 1957 friction line, id: Garis gesek ITTC 1957}
    takes: {Rn: ""}
    formula: 0.075 / (log10(Rn) - 2)^2

  # Savitsky's quantities at a trial ratio of wetted length to breadth. His lift equation is turned
  # round to give the trim, so that one equation, the balance of moments, is left to solve.
  trim_at:
    label: {en: Trim that carries the weight, id: Trim yang menopang berat kapal}
    takes: {lambda: ""}
    unit: deg
    formula: (C_L0 / (0.0120 * lambda^0.5 + 0.0055 * lambda^2.5 / Cv^2))^(1 / 1.1)
  with_deadrise:
    label: {en: Lift coefficient with deadrise, id: Koefisien angkat dengan deadrise}
    takes: {C: ""}
    formula: C - 0.0065 * beta * C^0.60
  bottom_speed:
    label: {en: Mean speed of the water on the bottom, id: Kecepatan rata-rata air pada alas}
    takes: {lambda: "", tau: deg}
    unit: m/s
    formula: V * sqrt(1 - with_deadrise(0.0120 * lambda^0.5 * tau^1.1) / (lambda * cos(tau)))
  friction_drag:
    label: {en: Friction along the bottom, id: Gaya gesek sepanjang alas}
    takes: {lambda: "", V_1: m/s}
    unit: kN
    formula: rho * V_1^2 * lambda * b^2 / (2 * cos(beta))
      * (friction_line(V_1 * lambda * b / nu) + roughness_allowance)
  pressure_lever:
    label:
      en: Centre of pressure aft of the centre of gravity
      id: Jarak pusat tekanan di belakang titik berat
    takes: {lambda: ""}
    unit: m
    formula: LCG - (0.75 - 1 / (5.21 * Cv^2 / lambda^2 + 2.39)) * lambda * b
  pitching_moment:
    label: {en: Bow-down moment, id: Momen yang menurunkan haluan}
    takes: {lambda: "", tau: deg}
    unit: kN.m
    formula: Delta * g
      * ((1 - sin(tau) * sin(tau + epsilon)) * pressure_lever(lambda) / cos(tau) - f * sin(tau))
      + friction_drag(lambda, bottom_speed(lambda, tau)) * (KG - b / 4 * tan(beta) - f)

sections:
  - title: {en: Constants, id: Konstanta}
    values:
      g: {label: {en: Gravity, id: Percepatan gravitasi}, unit: m/s2, formula: 9.81}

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
        assume: form.midship_estimate
        assumption: &estimated {en: The estimate is taken, id: Dipakai nilai perkiraan}
      C_P:
        label: {en: Prismatic coefficient, id: Koefisien prismatik}
        formula: C_B / C_M
      C_WP:
        label: {en: Waterplane coefficient, id: Koefisien bidang garis air}
        formula: waterplane_coefficient
        assume: form.waterplane_estimate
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
        label: &within {en: The ship is within the method's range, id: Kapal dalam rentang metode}
        formula: froude_number <= limit(range_class, "Fn")
          and limit(range_class, "Cp from") <= C_P <= limit(range_class, "Cp to")
          and limit(range_class, "L/B from") <= L / B <= limit(range_class, "L/B to")
          and limit(range_class, "B/T from") <= B / T <= limit(range_class, "B/T to")
    checks:
      - id: holtrop-froude
        <<: &holtrop_range
          clause: Holtrop–Mennen 1982
          evidence: secondary
          comment: &extrapolated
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
              en: Holtrop and Mennen's method is for monohulls under way, up to a Froude number of
                0.45. Set resistance_method to savitsky or model_test
              id: Metode Holtrop dan Mennen berlaku untuk lambung tunggal yang melaju, sampai
                bilangan Froude 0,45. Isi resistance_method dengan savitsky atau model_test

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
        <<: &total
          label: {en: Total resistance in calm water, id: Hambatan total di air tenang}
          symbol: R_T
          unit: kN
        clause: Holtrop–Mennen 1982
        evidence: secondary
        formula: friction_resistance * form_factor + appendage_resistance + wave_resistance
          + bulb_resistance + transom_resistance + correlation_resistance

  - title: {en: "Savitsky: a planing hull", id: "Savitsky: lambung planing"}
    applies: resistance_method == "savitsky"
    values:
      Cv:
        label: {en: Speed coefficient, id: Koefisien kecepatan}
        formula: V / sqrt(g * b)
      C_Lbeta:
        label: {en: Lift coefficient needed, id: Koefisien angkat yang diperlukan}
        cases:
          - when: hull_form == "monohull" and Cv >= 0.60
            then: Delta * g / (0.5 * rho * V^2 * b^2)
          - no_formula:
              en: Savitsky's method is for monohulls, from a speed coefficient of 0.6
              id: Metode Savitsky berlaku untuk lambung tunggal, mulai koefisien kecepatan 0,6
      C_L0:
        label: {en: Lift coefficient of a flat plate, id: Koefisien angkat pelat datar}
        formula: solve(C, with_deadrise(C) - C_Lbeta, 0, 10)
      # Twice the method's limit. Far beyond it, the speed on the bottom has no real value.
      steepest_trim:
        label: {en: Steepest trim that is tried, id: Trim terbesar yang dicoba}
        unit: deg
        formula: 30
      # The centre of pressure lies between 0.33 and 0.75 of the wetted length, hence the range.
      wetted_length_ratio:
        label: {en: Mean wetted length over breadth, id: Panjang basah rata-rata dibagi lebar}
        symbol: lambda
        formula: solve(lambda, pitching_moment(lambda, min(trim_at(lambda), steepest_trim)),
                       LCG / b, 4 * LCG / b)
      running_trim:
        label: {en: Running trim, id: Trim saat melaju}
        symbol: tau
        unit: deg
        cases:
          - when: trim_at(wetted_length_ratio) <= steepest_trim
            then: trim_at(wetted_length_ratio)
          - no_formula:
              en: The hull cannot carry its weight at any trim that is tried
              id: Lambung tidak dapat menopang beratnya pada trim mana pun yang dicoba
      D_f:
        label: {en: Friction along the bottom, id: Gaya gesek sepanjang alas}
        unit: kN
        formula: friction_drag(wetted_length_ratio, bottom_speed(wetted_length_ratio, running_trim))
      total_resistance:
        <<: *total
        clause: Savitsky 1964
        evidence: secondary
        formula: Delta * g * tan(running_trim) + D_f / cos(running_trim)
      within_range:
        label: *within
        formula: Cv <= 13 and 2 <= running_trim <= 15 and wetted_length_ratio <= 4
    checks:
      - id: savitsky-speed
        <<: &savitsky_range
          {clause: Savitsky 1964, evidence: secondary, comment: *extrapolated}
        title:
          en: Speed coefficient within the method's range
          id: Koefisien kecepatan dalam rentang metode
        actual: Cv
        at_least: 0.60
        at_most: 13
      - id: savitsky-trim
        <<: *savitsky_range
        title: {en: Running trim within the method's range, id: Trim melaju dalam rentang metode}
        actual: running_trim
        at_least: 2
        at_most: 15
        unit: deg
      - id: savitsky-wetted-length
        <<: *savitsky_range
        title: {en: Wetted length within the method's range, id: Panjang basah dalam rentang metode}
        actual: wetted_length_ratio
        at_most: 4

  - title: {en: Model test, id: Uji model}
    applies: resistance_method == "model_test"
    values:
      total_resistance: {<<: *total, formula: model_test_resistance}
      within_range: {label: *within, formula: speed > 0}

  - title: {en: Power, id: Daya}
    symbols:
      R_T: {field: total_resistance, unit: kN}
      eta_D: {field: propulsive_efficiency, unit: ""}
      eta_S: {field: shaft_efficiency, unit: ""}
      eta_G: {field: gearbox_efficiency, unit: ""}
    values:
      effective_power:
        label: {en: "Effective power, with the sea margin", id: Daya efektif dengan margin laut}
        symbol: P_E
        unit: kW
        formula: R_T * (1 + sea_margin / 100) * V
      delivered_power:
        label: {en: Delivered power, id: Daya pada baling-baling}
        symbol: P_D
        unit: kW
        formula: effective_power / eta_D
      brake_power:
        label: {en: Brake power in service, id: Daya rem saat dinas}
        symbol: P_B
        unit: kW
        formula: delivered_power / (eta_S * eta_G)
      required_power:
        label: {en: Engine rating needed, id: Daya mesin (MCR) yang diperlukan}
        unit: kW
        formula: brake_power * (1 + engine_margin / 100)
      # An extrapolation is ground for a warning, but never for a pass.
      power_to_meet:
        label: {en: Rating to which the engines are held, id: Daya yang harus dipenuhi mesin}
        unit: kW
        cases:
          - {when: within_range, then: required_power}
          - when: installed_power < required_power
            label: {en: By extrapolation, id: Dengan ekstrapolasi}
            then: required_power
          - no_formula:
              en: The ship is outside the method's range, so the estimate cannot show that the
                engines are large enough
              id: Kapal berada di luar rentang metode, sehingga perkiraan ini tidak dapat
                menunjukkan bahwa daya mesin cukup
    checks:
      - id: installed-power
        clause: Wibowo 2017
        title: {en: Installed power, id: Daya terpasang}
        evidence: secondary
        actual: installed_power
        at_least: power_to_meet
        unit: kW
        comment:
          en: The engines are too small for {speed}, at which the resistance is {total_resistance}
          id: Daya mesin terlalu kecil untuk {speed}, dengan hambatan {total_resistance}

# ==== Examples ====================================================================================
# Figures with no published source come from separate arithmetic on the formulas.
examples:
  - name: Holtrop and Mennen's own example
    source: Holtrop and Mennen (1982), as quoted in the tests of ydeos_hydrodynamics and, for the
      total, in Gronflad
    ship: &paper
      {type: container, lwl: 205, breadth: 32, draught: 10, displacement: 38437.5, speed: 25,
       midship_coefficient: 0.98, waterplane_coefficient: 0.75, lcb_from_midship: -0.75,
       bulb_area: 20, bulb_height: 4, transom_area: 16, appendage_area: 50, appendage_factor: 1.5,
       stern_shape: u, propulsive_efficiency: 0.7, installed_power: 46000}
    expect: {holtrop-froude: pass, holtrop-prismatic: pass, holtrop-length-breadth: pass,
             holtrop-breadth-draught: pass, installed-power: pass}
    figures: {froude_number: 0.2868, C_P: 0.5833, L_R: 81.385 ± 0.005, hull_surface: 7381.45,
              c12: 0.5102, form_factor: 1.156, c1: 1.398, c2: 0.7595, c3: 0.02119, c5: 0.9592,
              m1: -2.1274, m2: -0.17087 ± 0.00002, lambda_w: 0.6513,
              correlation_allowance: 0.000352 ± 0.000001, friction_resistance: 869.63 ± 0.5,
              appendage_resistance: 8.83 ± 0.01, wave_resistance: 557.11 ± 0.5,
              bulb_resistance: 0.049, transom_resistance: 0, correlation_resistance: 221.98 ± 0.2,
              total_resistance: 1793.26 ± 0.5}

  - name: The same hull, light and trimmed, with the bulb near the surface and a wet transom
    ship: {<<: *paper, draught: 7, design_trim: 1, displacement: 26650, speed: 16, bulb_height: 3,
           stern_shape: v}
    expect: {holtrop-breadth-draught: fail, installed-power: incomplete}
    figures: {hull_surface: 6473.28, form_factor: 1.07860, friction_resistance: 329.539,
              appendage_resistance: 3.81807, wave_resistance: 17.4921, bulb_resistance: 13.8849,
              transom_resistance: 33.8557, correlation_resistance: 81.8635,
              total_resistance: 506.354}

  - name: The Talaud hospital ship is just outside the range, and its engine far too small
    source: Wibowo (ITS, 2017) for the surface and the two coefficients
    ship: {type: passenger, lwl: 40.04, breadth: 7.2, draught: 2.2, block_coefficient: 0.5247,
           speed: 12, appendage_area: 30.435, propulsive_efficiency: 0.5736, installed_power: 287}
    expect: {holtrop-prismatic: fail, installed-power: fail}
    figures: {hull_surface: 297.96 ± 0.03, friction_coefficient: 0.001879,
              correlation_allowance: 0.000671, Fn_i: 0, c6: 0, total_resistance: 26.9120,
              required_power: 398.842}

  - name: The power chain, from a known resistance
    ship: {resistance_method: model_test, model_test_resistance: 28.05, speed: 12,
           propulsive_efficiency: 0.5736, installed_power: 416}
    expect: {installed-power: pass, holtrop-froude: not_applicable}
    figures: {required_power: 415.707}

  - name: A submitted surface and angle of entrance are used
    ship: {<<: *paper, wetted_surface: 7500, entrance_angle: 15}
    figures: {hull_surface: 7500, i_E: 15}

  - name: The midship coefficient follows from the prismatic
    ship: {lwl: 100, breadth: 10, draught: 5, block_coefficient: 0.57, prismatic_coefficient: 0.6}
    figures: {C_M: 0.9500}

  - name: The example's hull is no tanker
    ship: {<<: *paper, holtrop_class: tanker, breadth: 42, midship_coefficient: 0.9}
    expect: {holtrop-froude: fail, holtrop-prismatic: fail, holtrop-length-breadth: fail,
             holtrop-breadth-draught: fail}

  - name: The range for the type tanker
    ship: {type: tanker}
    figures: {holtrop-froude.at_most: 0.240, holtrop-prismatic.at_least: 0.730,
              holtrop-prismatic.at_most: 0.850, holtrop-length-breadth.at_least: 5.10,
              holtrop-length-breadth.at_most: 7.10, holtrop-breadth-draught.at_least: 2.40,
              holtrop-breadth-draught.at_most: 3.20}

  - name: The range for the type tug
    ship: {type: tug}
    figures: {holtrop-froude.at_most: 0.380, holtrop-prismatic.at_least: 0.550,
              holtrop-prismatic.at_most: 0.650, holtrop-length-breadth.at_least: 3.90,
              holtrop-length-breadth.at_most: 6.30, holtrop-breadth-draught.at_least: 2.10,
              holtrop-breadth-draught.at_most: 3.00}

  - name: The range for the type container
    ship: {type: container}
    figures: {holtrop-froude.at_most: 0.450, holtrop-prismatic.at_least: 0.550,
              holtrop-prismatic.at_most: 0.670, holtrop-length-breadth.at_least: 6.00,
              holtrop-length-breadth.at_most: 9.50, holtrop-breadth-draught.at_least: 3.00,
              holtrop-breadth-draught.at_most: 4.00}

  - name: The range for the type cargo
    ship: {type: cargo}
    figures: {holtrop-froude.at_most: 0.300, holtrop-prismatic.at_least: 0.560,
              holtrop-prismatic.at_most: 0.750, holtrop-length-breadth.at_least: 5.30,
              holtrop-length-breadth.at_most: 8.00, holtrop-breadth-draught.at_least: 2.40,
              holtrop-breadth-draught.at_most: 4.00}

  - name: The range for the type ro_ro_passenger
    ship: {type: ro_ro_passenger}
    figures: {holtrop-froude.at_most: 0.350, holtrop-prismatic.at_least: 0.550,
              holtrop-prismatic.at_most: 0.670, holtrop-length-breadth.at_least: 5.30,
              holtrop-length-breadth.at_most: 8.00, holtrop-breadth-draught.at_least: 3.20,
              holtrop-breadth-draught.at_most: 4.00}

  - name: The class of a patrol boat is not guessed
    ship: {<<: *paper, type: patrol}
    expect: {holtrop-froude: incomplete, installed-power: incomplete}

  - name: At a Froude number just under 0.45
    ship: {<<: *paper, speed: 39.2}
    figures: {total_resistance: 9825.98}

  - name: Just over it
    ship: {<<: *paper, speed: 39.3}
    expect: {installed-power: incomplete}
    figures: {total_resistance: unknown}

  - name: At rest
    ship: {<<: *paper, speed: 0}
    expect: {installed-power: incomplete}
    figures: {total_resistance: unknown}

  - name: A catamaran
    ship: {<<: *paper, hull_form: catamaran}
    expect: {installed-power: incomplete}

  - name: Just under T/L 0.05, B/L 0.25 and Cp 0.8
    ship: {lwl: 100, breadth: 24.9, draught: 4.98, block_coefficient: 0.797, midship_coefficient: 1}
    figures: {c12: 0.51249181, c7: 0.2490000, c16: 1.166902}

  - name: Just over T/L 0.05, B/L 0.25 and Cp 0.8
    ship: {lwl: 100, breadth: 25.1, draught: 5.02, block_coefficient: 0.803, midship_coefficient: 1}
    figures: {c12: 0.51340352, c7: 0.2509960, c16: 1.162660}

  - name: Just under T/L 0.02 and B/L 0.11
    ship: {lwl: 100, breadth: 10.95, draught: 1.99, block_coefficient: 0.6, midship_coefficient: 1}
    figures: {c12: 0.47994800, c7: 0.1098339}

  - name: Just over T/L 0.02 and B/L 0.11
    ship: {lwl: 100, breadth: 11.05, draught: 2.015, block_coefficient: 0.6, midship_coefficient: 1}
    figures: {c12: 0.47994855, c7: 0.1105000}

  - name: Just under L/B 12
    ship: {lwl: 100, breadth: 8.37, draught: 3, block_coefficient: 0.6, midship_coefficient: 1}
    figures: {lambda_w: 0.509177}

  - name: Just over L/B 12
    ship: {lwl: 100, breadth: 8.3, draught: 3, block_coefficient: 0.6, midship_coefficient: 1}
    figures: {lambda_w: 0.507600}

  - name: Just under a slenderness of 512
    ship: {lwl: 100, displacement: 1960, water_density: 1}
    figures: {c15: -1.69385}

  - name: Just over a slenderness of 512
    ship: {lwl: 100, displacement: 1945, water_density: 1}
    figures: {c15: -1.68914}

  - name: Just under a slenderness of 1727
    ship: {lwl: 100, displacement: 582, water_density: 1}
    figures: {c15: -0.00855248}

  - name: Just over a slenderness of 1727
    ship: {lwl: 100, displacement: 576, water_density: 1}
    figures: {c15: 0}

  - name: The finest hull with a length of run
    ship: &box
      {lwl: 100, breadth: 10, draught: 5, midship_coefficient: 1, block_coefficient: 0.251,
       lcb_from_midship: 0}
    figures: {L_R: 74.90}

  - name: A finer one
    ship: {<<: *box, block_coefficient: 0.25, lcb_from_midship: 0}
    figures: {L_R: unknown}

  - name: The fullest hull with a length of run
    ship: {<<: *box, block_coefficient: 0.949, lcb_from_midship: 0}
    figures: {L_R: 5.100}

  - name: A fuller one
    ship: {<<: *box, block_coefficient: 0.95, lcb_from_midship: 0}
    figures: {L_R: unknown}

  - name: The farthest LCB with a length of run
    ship: {<<: *box, block_coefficient: 0.8, lcb_from_midship: -8.85}
    figures: {L_R: 0.6909}

  - name: A farther one
    ship: {<<: *box, block_coefficient: 0.8, lcb_from_midship: -8.9}
    figures: {L_R: unknown}

  - name: A bulb that is barely immersed
    ship: {<<: *paper, bulb_area: 16, bulb_height: 8.995}
    figures: {bulb_resistance: 0.108002}

  - name: A bulb that breaks the surface
    ship: {<<: *paper, bulb_area: 16, bulb_height: 9.005}
    expect: {installed-power: incomplete}
    figures: {Fn_i: unknown}

  - name: A bulb above the water, and a transom larger than the midship section
    ship: {<<: *paper, bulb_height: 12, transom_area: 400}
    figures: {c3: unknown, c5: unknown}

  - name: The boat of Savitsky's paper, with a smooth hull
    source: OpenPlaning 0.4.9, an independent implementation; docs/reference/design-checks.md says how it
      differs
    ship: {resistance_method: savitsky, roughness_allowance: 0, speed: 40, displacement: 27.2155,
           chine_breadth: 4.2672, lcg_from_transom: 8.8392, deadrise: 10, planing_kg: 0.6096,
           shaft_angle: 4, thrust_lever: 0.1524}
    expect: {savitsky-speed: pass, savitsky-trim: pass, savitsky-wetted-length: pass}
    figures: {running_trim: 2.198 ± 0.022, wetted_length_ratio: 3.438 ± 0.034,
              total_resistance: 35.36 ± 0.35}

  - name: A patrol boat with an inclined shaft
    ship: {resistance_method: savitsky, speed: 30, displacement: 8, chine_breadth: 2.8,
           lcg_from_transom: 3.8, deadrise: 18, planing_kg: 0.9, shaft_angle: 10, thrust_lever: 0.3,
           propulsive_efficiency: 0.55, installed_power: 500}
    expect: {savitsky-speed: pass, savitsky-trim: pass, savitsky-wetted-length: pass,
             installed-power: pass}
    figures: {running_trim: 4.72633, wetted_length_ratio: 2.00544, total_resistance: 11.5559,
              required_power: 446.523, savitsky-speed.at_least: 0.600,
              savitsky-speed.at_most: 13.00, savitsky-trim.at_least: 2.000,
              savitsky-trim.at_most: 15.00, savitsky-wetted-length.at_most: 4.000}

  - name: With no heights given, every force passes through the centre of gravity
    ship: &short
      {resistance_method: savitsky, speed: 30, displacement: 8, chine_breadth: 2.8,
       lcg_from_transom: 3.8, deadrise: 18}
    figures: {running_trim: 4.72544, wetted_length_ratio: 2.00592, total_resistance: 11.5558}

  - name: With no shaft angle given, thrust is parallel to the keel
    ship: {<<: *short, planing_kg: 1.2}
    figures: {running_trim: 4.650924}

  - name: Trim just under 2°
    ship: {<<: *short, speed: 60.2, displacement: 8, lcg_from_transom: 3.8,
           propulsive_efficiency: 0.55, installed_power: 90000}
    expect: {savitsky-trim: fail, installed-power: incomplete}

  - name: Trim just over 2°
    ship: {<<: *short, speed: 59.7, displacement: 8, lcg_from_transom: 3.8,
           propulsive_efficiency: 0.55, installed_power: 90000}
    expect: {savitsky-trim: pass, installed-power: pass}

  - name: Trim just under 15°
    ship: {<<: *short, speed: 20, displacement: 11.5, lcg_from_transom: 2.5,
           propulsive_efficiency: 0.55, installed_power: 90000}
    expect: {savitsky-trim: pass, installed-power: pass}

  - name: Trim just over 15°
    ship: {<<: *short, speed: 20, displacement: 11.63, lcg_from_transom: 2.5,
           propulsive_efficiency: 0.55, installed_power: 90000}
    expect: {savitsky-trim: fail, installed-power: incomplete}

  - name: Wetted length just under four breadths
    ship: {<<: *short, speed: 30, displacement: 14, lcg_from_transom: 6.23,
           propulsive_efficiency: 0.55, installed_power: 90000}
    expect: {savitsky-wetted-length: pass, installed-power: pass}

  - name: Wetted length just over four breadths
    ship: {<<: *short, speed: 30, displacement: 14, lcg_from_transom: 6.27,
           propulsive_efficiency: 0.55, installed_power: 90000}
    expect: {savitsky-wetted-length: fail, installed-power: incomplete}

  - name: Speed coefficient just under 13
    ship: {<<: *short, speed: 132, displacement: 30, lcg_from_transom: 2.5,
           propulsive_efficiency: 0.55, installed_power: 90000}
    expect: {savitsky-speed: pass, installed-power: pass}

  - name: Speed coefficient just over 13
    ship: {<<: *short, speed: 133, displacement: 30, lcg_from_transom: 2.5,
           propulsive_efficiency: 0.55, installed_power: 90000}
    expect: {savitsky-speed: fail, installed-power: incomplete}

  - name: Speed coefficient just over 0.6
    ship: {<<: *short, speed: 6.14, displacement: 8, lcg_from_transom: 3.8,
           propulsive_efficiency: 0.55, installed_power: 90000}
    expect: {savitsky-speed: pass, installed-power: pass}

  - name: Speed coefficient just under 0.6
    ship: {<<: *short, speed: 6.09}
    expect: {savitsky-speed: fail, savitsky-trim: incomplete}

  - name: A heavy boat that barely planes
    ship: {<<: *short, speed: 7, displacement: 15, lcg_from_transom: 3}
    figures: {running_trim: 13.3627, steepest_trim: 30}

  - name: A boat that no trim carries
    ship: {<<: *short, speed: 20, displacement: 26.35, lcg_from_transom: 2.5}
    figures: {running_trim: unknown}
