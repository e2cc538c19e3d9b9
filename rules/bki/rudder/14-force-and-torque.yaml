# Section 14.A and B: the rudder's area, and the force and torque on it, ahead and astern.
reference: IACS UR S10, https://text-id.123dok.com/document/rz3m5ro8y-perhitungan-ukuran-daun-kemudi.html

inputs:
  astern_speed:
    type: number
    unit: kn
    at_least: 0
    at_most: 100
    label: {en: Greatest speed astern, id: Kecepatan mundur maksimum}
  rudders:
    type: list
    label: {en: Rudders, id: Kemudi}
    spellings: [rudder]
    fields:
      count:
        type: integer
        at_least: 1
        at_most: 10
        label: {en: Number, id: Jumlah}
        default: 1
        assumption: {en: One rudder to a row, id: Satu kemudi per baris}
      area:
        type: number
        unit: m2
        more_than: 0
        at_most: 300
        label: {en: Area of the blade, id: Luas daun kemudi}
      area_ahead:
        type: number
        unit: m2
        at_least: 0
        at_most: 300
        label: {en: Area ahead of the stock, id: Luas di depan tongkat kemudi}
      mean_height:
        type: number
        unit: m
        more_than: 0
        at_most: 30
        label: {en: Mean height of the blade, id: Tinggi rata-rata daun kemudi}
      horn_area:
        type: number
        unit: m2
        at_least: 0
        at_most: 300
        label: {en: Area of the horn or post, id: Luas tanduk atau linggi kemudi}
        default: 0
        assumption: {en: No horn or post, id: Tanpa tanduk atau linggi kemudi}
      profile:
        type: choice
        label: {en: Profile of the blade, id: Profil daun kemudi}
        choices:
          naca: {label: {en: NACA-00, id: NACA-00}, spellings: [Göttingen]}
          flat_side: {en: Flat-sided, id: Bersisi datar}
          hollow: {en: Hollow, id: Cekung}
          high_lift: {en: High lift, id: Gaya angkat tinggi}
          fish_tail: {en: Fish tail, id: Ekor ikan}
          single_plate: {en: Single plate, id: Pelat tunggal}
          mixed: {en: Mixed, id: Campuran}
      position:
        type: choice
        label: {en: Position, id: Letak}
        choices:
          in_jet: {en: In the propeller's jet, id: Di dalam arus baling-baling}
          outside_jet: {en: Outside the propeller's jet, id: Di luar arus baling-baling}
          behind_nozzle: {en: Behind a fixed nozzle, id: Di belakang nosel tetap}
      support:
        type: choice
        label: {en: How it is supported, id: Cara ditumpu}
        choices:
          spade: {label: {en: "Spade, on its stock alone", id: Menggantung}, spellings: [gantung]}
          sole_piece: {en: On a sole piece or post, id: Pada sepatu atau linggi kemudi}
          horn: {label: {en: "Semi-spade, on a horn", id: Pada tanduk}, spellings: [semi-spade]}

tables:
  K_2:
    type: keyed
    label: {en: Factor for the profile, id: Faktor profil}
    clause: S10.2.1.1
    evidence: secondary
    outside: incomplete
    columns: [ahead, astern]
    total: 15.46
    rows:
      naca: [1.10, 0.80]
      flat_side: [1.10, 0.90]
      hollow: [1.35, 0.90]
      high_lift: [1.70, 1.30]
      fish_tail: [1.40, 0.80]
      single_plate: [1.00, 1.00]
      mixed: [1.21, 0.90]
  K_3:
    type: keyed
    label: {en: Factor for the position, id: Faktor letak}
    clause: S10.2.1.1
    evidence: secondary
    outside: incomplete
    rows: {in_jet: 1.0, outside_jet: 0.8, behind_nozzle: 1.15}

sections:
  - id: speeds
    title: {en: Speeds for the rudder force, id: Kecepatan untuk gaya kemudi}
    symbols:
      v_0: {field: speed, unit: kn}
    values:
      V_ahead:
        label: {en: Speed ahead, id: Kecepatan maju}
        clause: S10.2.1.1
        evidence: secondary
        unit: kn
        cases:
          - {when: v_0 >= 10, then: v_0}
          - otherwise: (v_0 + 20) / 3
      V_astern:
        label: {en: Speed astern, id: Kecepatan mundur}
        clause: S10.2.1.1
        evidence: secondary
        formula: max(astern_speed, 0.5 * V_ahead)
        unit: kn
        assume: 0.5 * V_ahead
        favours_ship: relied_on
        assumption: {en: Half the speed ahead, id: Setengah kecepatan maju}

  - id: force
    title: {en: Rudder force and torque, id: Gaya dan momen puntir kemudi}
    for_each: rudders
    symbols:
      A: {field: item.area, unit: m2}
      A_f: {field: item.area_ahead, unit: m2}
      A_horn: {field: item.horn_area, unit: m2}
      b: {field: item.mean_height, unit: m}
      V: {field: V_ahead, unit: kn}
      V_a: {field: V_astern, unit: kn}
    values:
      K_1:
        label: {en: Factor for the aspect ratio, id: Faktor rasio aspek}
        clause: S10.2.1.1
        evidence: secondary
        formula: (min(b^2 / (A + A_horn), 2) + 2) / 3
      force_ahead:
        label: {en: Force going ahead, id: Gaya saat maju}
        symbol: C_R
        clause: 14.B.1.1
        evidence: secondary
        formula: 132 * A * V^2 * K_1 * K_2(item.profile, "ahead") * K_3(item.position) / 1000
        unit: kN
      force_astern:
        label: {en: Force going astern, id: Gaya saat mundur}
        symbol: C_Ra
        clause: 14.B.1.1
        evidence: secondary
        formula: 132 * A * V_a^2 * K_1 * K_2(item.profile, "astern") * K_3(item.position) / 1000
        unit: kN
      c:
        label: {en: Mean breadth of the blade, id: Lebar rata-rata daun kemudi}
        formula: A / b
        unit: m
      torque_ahead:
        label: {en: Torque going ahead, id: Momen puntir saat maju}
        symbol: Q_R
        clause: 14.B.1.2
        evidence: secondary
        formula: force_ahead * c * max(0.33 - A_f / A, 0.1)
        unit: kN.m
      torque_astern:
        label: {en: Torque going astern, id: Momen puntir saat mundur}
        symbol: Q_Ra
        clause: 14.B.1.2
        evidence: secondary
        formula: force_astern * c * abs(0.66 - A_f / A)
        unit: kN.m
    checks:
      - id: rudder-balance
        title: {en: The blade's balance is plausible, id: Balansir daun kemudi wajar}
        level: query
        require: A_f / A < 0.5          # keelcheck's own
        comment:
          en: Half the blade or more lies ahead of the stock. Check the two areas.
          id: Setengah daun kemudi atau lebih berada di depan tongkat. Periksa kedua luasnya.

  - id: area-factors
    title: {en: Factors for the rudder's area, id: Faktor luas kemudi}
    for_each: rudders
    values:
      c_2:
        label: {en: Factor for the kind of rudder, id: Faktor jenis kemudi}
        evidence: unconfirmed
        cases:
          - {when: item.profile == "high_lift", then: 0.7}
          - {when: item.support == "horn", then: 0.9}
          - otherwise: 1.0
      c_3:
        label: {en: Factor for the profile, id: Faktor profil}
        evidence: unconfirmed
        formula: if(item.profile == "hollow", 0.8, 1.0)
      c_4:
        label: {en: Factor for the position, id: Faktor letak}
        evidence: secondary
        formula: if(item.position == "outside_jet", 1.5, 1.0)

  - id: area
    title: {en: Rudder area, id: Luas kemudi}
    level: advisory
    symbols:
      L: {field: length, unit: m}
      T: {field: draught, unit: m}
    values:
      length:
        label: {en: Rule length, id: Panjang konstruksi}
        first_known: [rule_length, lpp]
        unit: m
      c_1:
        label: {en: Factor for the ship's type, id: Faktor jenis kapal}
        evidence: secondary
        cases:
          - {when: 'type in ["tug", "fishing"]', then: 1.7}       # the rule names trawlers
          - {when: 'type in ["bulk_carrier", "tanker"] and displacement > 50000', then: 0.9}
          - otherwise: 1.0
    checks:
      - id: rudder-area
        title: {en: Area of all the rudders, id: Luas seluruh kemudi}
        clause: 14.A.3
        evidence: secondary
        actual: sum_of(rudders, row.count * row.area)
        at_least: c_1 * max_of(rudders, row.c_2 * row.c_3 * row.c_4) * 1.75 * L * T / 100
        unit: m2
