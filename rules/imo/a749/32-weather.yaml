# 3.2: severe wind and rolling.
reference: https://imorules.com/GUID-3F53B871-EA5D-4D06-92C0-6FDBF1C40BB7.html

inputs:
  bilge:
    type: choice
    label: {en: Bilge form, id: Bentuk bilga}
    choices:
      round: {label: {en: Round, id: Bulat}, spellings: [rounded]}
      sharp: {label: {en: Sharp, id: Tajam}, spellings: [hard chine]}
    default: round
    assumption:
      en: A round bilge, which rolls furthest
      id: Bilga bulat, yang olengnya paling besar
  bilge_keel_area:
    type: number
    unit: m2
    at_least: 0
    label: {en: Area of bilge keels and bar keel, id: Luas lunas bilga dan lunas batang}
    default: 0
    assumption: {en: No bilge keels or bar keel, id: Tanpa lunas bilga atau lunas batang}
  wind_pressure:
    type: number
    unit: Pa
    more_than: 0
    label: {en: Wind pressure for restricted service, id: Tekanan angin untuk pelayaran terbatas}
    help:
      en: Only where the Administration has approved a pressure other than the Code's
      id: Hanya jika Pemerintah menyetujui tekanan yang berbeda dari Kode
  conditions:
    fields:
      windage_height:
        type: number
        unit: m
        more_than: 0
        label:
          en: Centre of windage above the waterline
          id: Tinggi pusat bidang tangkap angin di atas garis air
        default: item.windage_lever - item.draught / 2
        assumption:
          en: The windage lever is measured to half the draught
          id: Lengan bidang tangkap angin diukur ke setengah sarat
        favours_ship: relied_on

tables:
  X1:
    label: {en: "Factor X1, by B/d", id: Faktor X1 menurut B/d}
    clause: {en: "3.2.2.3, table 1", id: "3.2.2.3, tabel 1"}
    evidence: secondary
    type: interpolated
    outside: hold
    rows: {2.4: 1.00, 2.5: 0.98, 2.6: 0.96, 2.7: 0.95, 2.8: 0.93, 2.9: 0.91,
           3.0: 0.90, 3.1: 0.88, 3.2: 0.86, 3.3: 0.84, 3.4: 0.82, 3.5: 0.80}
  X2:
    label: {en: "Factor X2, by block coefficient", id: Faktor X2 menurut koefisien blok}
    clause: {en: "3.2.2.3, table 2", id: "3.2.2.3, tabel 2"}
    evidence: secondary
    type: interpolated
    outside: hold
    rows: {0.45: 0.75, 0.50: 0.82, 0.55: 0.89, 0.60: 0.95, 0.65: 0.97, 0.70: 1.00}
  keel_factor:
    label: {en: "Factor k, by 100 Ak / (L B)", id: Faktor k menurut 100 Ak / (L B)}
    clause: {en: "3.2.2.3, table 3", id: "3.2.2.3, tabel 3"}
    evidence: secondary
    type: interpolated
    outside: hold
    rows: {0: 1.00, 1.0: 0.98, 1.5: 0.95, 2.0: 0.88, 2.5: 0.79, 3.0: 0.74, 3.5: 0.72, 4.0: 0.70}
  steepness:
    label: {en: "Factor s, by roll period", id: Faktor s menurut periode oleng}
    clause: {en: "3.2.2.3, table 4", id: "3.2.2.3, tabel 4"}
    evidence: secondary
    type: interpolated
    key_unit: s
    outside: hold
    rows: {6: 0.100, 7: 0.098, 8: 0.093, 12: 0.065, 14: 0.053, 16: 0.044, 18: 0.038, 20: 0.035}
  fishing_wind:
    label:
      en: Wind pressure, by the centre of windage above the waterline
      id: Tekanan angin menurut tinggi pusat bidang tangkap angin di atas garis air
    clause: 4.2.4.2
    evidence: secondary
    type: interpolated
    key_unit: m
    unit: Pa
    outside: hold
    rows: {1: 316, 2: 386, 3: 429, 4: 460, 5: 485, 6: 504}

sections:
  - id: weather
    title: {en: Severe wind and rolling, id: Angin kencang dan oleng}
    applies: (weather_binds or has_windage) and not as_pontoon
    for_each: conditions
    symbols:
      Ak: {field: bilge_keel_area, unit: m2}
    values:
      code_pressure:
        label: {en: The Code's wind pressure, id: Tekanan angin menurut Kode}
        clause: 3.2.2.2
        evidence: secondary
        unit: Pa
        first_known:
          - if(type == "fishing" and L < 45, fishing_wind(item.windage_height), 504)
          - 504
      P:
        label: {en: Wind pressure, id: Tekanan angin}
        unit: Pa
        first_known: [wind_pressure, code_pressure]
      lw1:
        label: {en: Steady wind lever, id: Lengan angin tetap}
        clause: 3.2.2.2
        evidence: secondary
        unit: m
        formula: P * A * Z / (1000 * 9.81 * Delta)
        tolerance: [1 %, 0.5 mm]
      lw2:
        label: {en: Gust lever, id: Lengan hembusan angin}
        clause: 3.2.2.2
        evidence: secondary
        unit: m
        formula: 1.5 * lw1
        tolerance: [1 %, 0.5 mm]
      k:
        label: {en: Roll damping factor, id: Faktor redaman oleng}
        clause: 3.2.2.3
        evidence: secondary
        cases:
          - {when: bilge == "sharp", then: 0.7}
          - otherwise: keel_factor(100 * Ak / (Lwl * B))
      r:
        label: {en: Effective wave slope factor, id: Faktor kemiringan gelombang efektif}
        clause: 3.2.2.3
        evidence: secondary
        formula: 0.73 + 0.6 * (KG - d) / d
      s:
        label: {en: Wave steepness factor, id: Faktor kecuraman gelombang}
        clause: 3.2.2.3
        formula: steepness(roll_period)
      theta_1:
        label: {en: Roll to windward, id: Sudut oleng ke arah datangnya angin}
        clause: 3.2.2.3
        evidence: secondary
        unit: deg
        formula: 109 * k * X1(B / d) * X2(item.block_coefficient) * sqrt(r * s)
      theta_0:
        label: {en: Heel in a steady wind, id: Sudut kemiringan akibat angin tetap}
        unit: deg
        formula: heel_under(GZ - lw1)
        tolerance: &heel_tolerance [1 %, 0.15 deg]
      theta_g:
        label:
          en: Where GZ reaches the gust lever, or else flooding or 50°
          id: Sudut saat GZ mencapai lengan hembusan, atau air masuk atau 50°
        unit: deg
        formula: up_crossing(GZ - lw2, 0, min(theta_f, 50))
        tolerance: *heel_tolerance
      theta_2:
        label:
          en: Least of flooding, 50° and the second crossing
          id: Terkecil dari air masuk, 50°, dan perpotongan kedua
        unit: deg
        formula: down_crossing(GZ - lw2, theta_g, min(theta_f, 50))
      # A ship that rolls past her vanishing angle to windward gains nothing by it.
      theta_w:
        label: {en: End of the roll to windward, id: Akhir olengan ke arah datangnya angin}
        unit: deg
        formula: up_crossing(lw2 - GZ, min(theta_0, theta_g) - theta_1, theta_g)
      area_a:
        label: {en: Area a, id: Luas a}
        evidence: secondary
        unit: m.rad
        formula: area(lw2 - GZ, theta_w, theta_g)
        tolerance: &area_tolerance [1 %, 0.001 m.rad]
      area_b:
        label: {en: Area b, id: Luas b}
        evidence: secondary
        unit: m.rad
        formula: area(GZ - lw2, theta_g, theta_2)
        tolerance: *area_tolerance
    checks:
      - id: weather
        clause: 3.2.2.1.4
        title:
          en: "Weather criterion: area b against area a"
          id: "Kriteria cuaca: luas b terhadap luas a"
        evidence: text
        applies: weather_binds
        actual: area_b
        at_least: area_a
        unit: m.rad
      # Whoever gives a smaller ship's windage wants to see the result.
      - id: small-ship-weather
        clause: 3.2.2.1.4
        title:
          en: Weather criterion, as a guide under 24 m
          id: Kriteria cuaca, sebagai acuan di bawah 24 m
        evidence: text
        level: advisory
        applies: not weather_binds
        actual: area_b
        at_least: area_a
        unit: m.rad
      # The Code leaves this heel to the Administration, and gives these two figures as a guide.
      - id: wind-heel
        clause: 3.2.2.1.2
        title: {en: Heel in a steady wind, id: Sudut kemiringan akibat angin tetap}
        evidence: unconfirmed
        level: advisory
        applies: weather_binds
        actual: theta_0
        at_most: 16
        unit: deg
      - id: wind-heel-deck-edge
        clause: 3.2.2.1.2
        title:
          en: Heel in a steady wind, against the deck edge
          id: Sudut kemiringan akibat angin tetap terhadap tepi geladak
        evidence: unconfirmed
        level: advisory
        applies: weather_binds and not with_timber
        actual: theta_0
        at_most: 0.8 * item.deck_edge_angle
        unit: deg
      - id: wind-pressure
        clause: 3.2.2.2
        title: {en: Wind pressure is the Code's, id: Tekanan angin sesuai Kode}
        evidence: secondary
        level: advisory
        applies: P != code_pressure
        actual: P
        at_least: code_pressure
        unit: Pa
        comment:
          en: A lower pressure needs restricted service and the Administration's approval.
          id: Tekanan yang lebih rendah memerlukan pelayaran terbatas dan persetujuan Pemerintah.
    plot:
      curve: GZ
      marks:
        - {label: {en: Area a, id: Luas a}, from: theta_w, to: theta_g, against: lw2}
        - {label: {en: Area b, id: Luas b}, from: theta_g, to: theta_2, against: lw2}
        - {label: {en: Steady wind, id: Angin tetap}, line: lw1}
        - {label: {en: Gust, id: Hembusan}, line: lw2}
        - {label: {en: Flooding, id: Air masuk}, angle: theta_f, when: theta_f < 180}
