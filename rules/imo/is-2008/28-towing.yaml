# Part B 2.8: towing and escort.
reference: https://imorules.com/GUID-80F30631-0ACA-4AF1-A0C9-DC840E45DB67.html

inputs:
  towing_duty:
    type: boolean
    label:
      en: Tows, and was built or converted for it from 2020
      id: Menunda, dan dibangun atau dirombak untuk itu sejak 2020
    help:
      en: Not needed if the keel was laid from 2020, for a tug or a ship that states a bollard pull
      id: Tidak diperlukan jika lunas diletakkan sejak 2020, untuk kapal tunda atau kapal yang
        mencantumkan gaya tarik bollard
  escort_duty:
    type: boolean
    label: {en: Escort duty, id: Tugas pengawalan}
    default: false
    assumption: {en: The tug does not escort, id: Kapal tunda tidak melakukan pengawalan}
    favours_ship: relied_on
  bollard_pull:
    type: number
    unit: kN
    more_than: 0
    label: {en: Bollard pull, id: Gaya tarik bollard}
    help:
      en: For tonnes of pull, write the unit tf
      id: Untuk gaya tarik dalam ton, tulis satuan tf
  towing_arrangement:
    type: choice
    label: {en: Propulsion and towing arrangement, id: Susunan propulsi dan penundaan}
    choices:
      conventional: {en: Non-azimuth propulsion, id: Propulsi non-azimut}
      asd_over_stern: {en: "Azimuth stern drive, over the stern", id: "ASD, menunda lewat buritan"}
      asd_over_bow: {en: "Azimuth stern drive, over the bow", id: "ASD, menunda lewat haluan"}
      tractor_over_bow: {en: "Tractor tug, over the bow", id: "Traktor, menunda lewat haluan"}
      tractor_over_stern: {en: "Tractor tug, over the stern", id: "Traktor, menunda lewat buritan"}
      other: {en: Another arrangement, id: Susunan lain}
  tow_point_x:
    type: number
    unit: m
    label: {en: Towing point from the aft perpendicular, id: Jarak titik tunda dari AP}
  tow_point_y:
    type: number
    unit: m
    at_least: 0
    label: {en: Towing point from the centreline, id: Jarak titik tunda dari garis tengah}
    default: 0
    assumption: {en: It is on the centreline, id: Berada pada garis tengah}
  tow_point_z:
    type: number
    unit: m
    more_than: 0
    label: {en: Towing point above the baseline, id: Tinggi titik tunda di atas garis dasar}
  propeller_x:
    type: number
    unit: m
    label: {en: Propulsion units from the aft perpendicular, id: Jarak unit propulsi dari AP}
  propeller_z:
    type: number
    unit: m
    label:
      en: Propeller axis above the baseline
      id: Tinggi sumbu baling-baling di atas garis dasar
  conditions:
    fields:
      underwater_lateral_area:
        type: number
        unit: m2
        more_than: 0
        label: {en: Underwater side area, id: Luas bidang samping di bawah air}
      escort_lever:
        type: number
        unit: m
        more_than: 0
        label: {en: Escort heeling lever, id: Lengan kemiringan saat pengawalan}
        spellings: [lengan pengoleng saat pengawalan]
        help:
          en: From trials, model tests or simulation
          id: Dari uji coba, uji model, atau simulasi

functions:
  # One restatement prints this bound as a ceiling. The floor is the more severe reading.
  C2:
    label: {en: Correction of C1 for heel, id: Koreksi C1 terhadap sudut kemiringan}
    clause: B 2.8.2.2
    evidence: unconfirmed
    takes: {phi: deg, phi_deck: deg}
    formula: max(phi / (3 * phi_deck) + 0.5, 1.00)
  C3:
    label: {en: Depth of the centre of pressure, id: Kedalaman pusat tekanan}
    clause: B 2.8.2.2
    evidence: secondary
    takes: {phi: deg, phi_deck: deg}
    formula: clamp(0.26 * phi / phi_deck + 0.30, 0.50, 0.83)

sections:
  - id: ship
    values:
      claims_towing:
        label: {en: Towing duty stated, id: Tugas penundaan dinyatakan}
        first_known: [towing_duty, "false"]
      fitted_for_towing:
        label: {en: Fitted for towing or escort, id: Dilengkapi untuk menunda atau mengawal}
        first_known: [towing_duty, bollard_pull > 0, submitted(escort_duty), tow_point_z > 0]
        assume: "false"
        assumption: {en: She does not tow, id: Kapal tidak menunda}
        favours_ship: relied_on
      escorts:
        label: {en: Judged for escort, id: Dinilai untuk pengawalan}
        first_known:
          - submitted(escort_duty)
          - any_of(conditions, row.escort_lever > 0)
          - escort_duty
      as_towing_ship:
        label: {en: Judged for towing, id: Dinilai untuk penundaan}
        clause: B 2.8.1
        formula: claims_towing
          or ((type == "tug" or fitted_for_towing) and keel_laid >= date(2020, 1, 1))
      denies_towing:
        label:
          en: She has a bollard pull, yet is stated not to tow
          id: Kapal memiliki gaya tarik bollard, tetapi dinyatakan tidak menunda
        first_known:
          - not as_towing_ship and bollard_pull > 0 and keel_laid >= date(2020, 1, 1)
          - "false"
    checks:
      - id: towing-claim
        clause: B 2.8.1
        title: {en: She does not tow, id: Kapal tidak menunda}
        evidence: text
        level: open_point
        applies: denies_towing
        no_formula:
          en: She has a bollard pull. The reviewer must confirm that she will not tow
          id: Kapal memiliki gaya tarik bollard. Pemeriksa harus memastikan bahwa ia tidak menunda

  - id: towing
    title: {en: Towing, id: Penundaan}
    applies: as_towing_ship
    for_each: conditions
    symbols:
      BP: {field: bollard_pull, unit: kN}
      Ls: {field: tow_point_x, unit: m}
      Lpp: {field: lpp, unit: m}
      r_t: {field: tow_point_y, unit: m}
      z_t: {field: tow_point_z, unit: m}
      z_p: {field: propeller_z, unit: m}
      Ap: {field: item.underwater_lateral_area, unit: m2}
      gamma: {field: water_density, unit: t/m3}
      phi_D: {field: tow_deck_angle, unit: deg}
    values:
      azimuth_factor:
        label: {en: Thrust factor of azimuth units, id: Faktor gaya dorong unit azimut}
        clause: B 2.8.2.1
        evidence: text
        formula: 0.90 / (1 + abs(tow_point_x - propeller_x) / L)
      C_T:
        label: {en: Transverse thrust factor, id: Faktor gaya dorong melintang}
        clause: B 2.8.2.1
        evidence: text
        cases:
          - {when: towing_arrangement == "conventional", then: 0.5}
          - when: towing_arrangement in ["asd_over_stern", "tractor_over_bow"]
            then: max(azimuth_factor, 0.7)
          - when: towing_arrangement in ["asd_over_bow", "tractor_over_stern"]
            then: max(azimuth_factor, 0.5)
          - no_formula:
              en: For this arrangement the Administration sets the thrust factor
              id: Untuk susunan ini faktor gaya dorong ditetapkan oleh Pemerintah
      self_tripping_lever:
        label: {en: Self-tripping lever, id: Lengan kemiringan self-tripping}
        clause: B 2.8.2.1
        evidence: secondary
        unit: m
        formula: curve(phi, BP * C_T * ((z_t - z_p) * cos(phi) - r_t * sin(phi)) / (9.81 * Delta),
                       0, last_angle(GZ))
      phi_e:
        label:
          en: "First crossing, or else the curve's end"
          id: Perpotongan pertama atau akhir kurva
        unit: deg
        formula: up_crossing(GZ - self_tripping_lever, 0, theta_end)
      phi_c:
        label: {en: Second crossing or flooding, id: Perpotongan kedua atau air masuk}
        unit: deg
        formula: down_crossing(GZ - self_tripping_lever, phi_e, theta_end)
      heeling_area:
        label: {en: "Area B, before the first crossing", id: "Luas B, sebelum perpotongan pertama"}
        unit: m.rad
        formula: area(self_tripping_lever - GZ, 0, phi_e)
      reserve_area:
        label: {en: "Area A, after the first crossing", id: "Luas A, setelah perpotongan pertama"}
        unit: m.rad
        cases:
          - when: cut_short and phi_c == theta_end
              and area(GZ - self_tripping_lever, phi_e, phi_c) <= heeling_area
            no_formula:
              en: The GZ curve ends before flooding or the second crossing
              id: Kurva GZ berakhir sebelum air masuk atau perpotongan kedua
          - otherwise: area(GZ - self_tripping_lever, phi_e, phi_c)
      C1:
        label: {en: Lateral traction coefficient, id: Koefisien tarikan lateral}
        clause: B 2.8.2.2
        evidence: secondary
        formula: clamp(2.8 * (Ls / Lpp - 0.1), 0.10, 1.00)
      tow_deck_angle:
        label: {en: Angle to the deck edge, id: Sudut sampai tepi geladak}
        clause: B 2.8.2.2
        unit: deg
        formula: atan(2 * (D - d) / B)
      tow_tripping_lever:
        label: {en: Tow-tripping lever, id: Lengan kemiringan tow-tripping}
        clause: B 2.8.2.2
        evidence: secondary
        unit: m
        formula: curve(phi, C1 * C2(phi, phi_D) * gamma * 2.57^2 * Ap
                   * ((z_t - d) * cos(phi) - r_t * sin(phi) + C3(phi, phi_D) * d)
                   / (2 * 9.81 * Delta), 0, last_angle(GZ))
      tow_tripping_heel:
        label: {en: Heel when dragged by the tow, id: Sudut kemiringan saat terseret tundaan}
        unit: deg
        formula: heel_under(GZ - tow_tripping_lever)
    checks:
      - id: self-tripping
        clause: B 2.8.4.2
        title:
          en: "Self-tripping: area A against area B"
          id: "Self-tripping: luas A terhadap luas B"
        evidence: secondary
        actual: reserve_area
        more_than: heeling_area
        unit: m.rad
      - id: tow-tripping
        clause: B 2.8.4.3
        title:
          en: "Tow-tripping: heel against the flooding angle"
          id: "Tow-tripping: sudut kemiringan terhadap sudut air masuk"
        evidence: secondary
        actual: tow_tripping_heel
        less_than: min(theta_end, 90)
        unit: deg
      - id: towing-stern-freeboard
        clause: B 2.8.6.2
        title: {en: Freeboard at the stern, id: Lambung timbul di buritan}
        evidence: secondary
        actual: item.stern_freeboard
        at_least: 0.005 * L
        unit: m
    plot:
      curve: GZ
      marks:
        - {label: {en: Area B, id: Luas B}, from: 0, to: phi_e, against: self_tripping_lever}
        - {label: {en: Area A, id: Luas A}, from: phi_e, to: phi_c, against: self_tripping_lever}
        - {label: {en: Self-tripping, id: Self-tripping}, line: self_tripping_lever}
        - {label: {en: Tow-tripping, id: Tow-tripping}, line: tow_tripping_lever}
        - &flooding {label: {en: Flooding, id: Air masuk}, angle: theta_f, when: theta_f < 180}

  - id: escort
    title: {en: Escort, id: Pengawalan}
    applies: as_towing_ship and escorts
    for_each: conditions
    symbols:
      HL: {field: item.escort_lever, unit: m}
    values:
      escort_heel:
        label: {en: Heel when escorting, id: Sudut kemiringan saat pengawalan}
        unit: deg
        formula: heel_under(GZ - HL)
      phi_d:
        label:
          en: Least of flooding, 40° and the second crossing
          id: Terkecil dari air masuk, 40°, dan perpotongan kedua
        unit: deg
        formula: down_crossing(GZ - HL, min(escort_heel, theta_f, 40), min(theta_f, 40))
    checks:
      - id: escort-area-20
        clause: B 2.8.4.4.1
        title:
          en: Area under GZ from the escort heel to 20°
          id: Luas di bawah kurva GZ dari sudut pengawalan sampai 20°
        evidence: secondary
        applies: escort_heel < 20               # beyond that escort-heel fails, with no area
        actual: area(GZ, escort_heel, min(20, theta_f))
        at_least: 1.25 * HL * radians(20 - escort_heel)
        unit: m.rad
      - id: escort-area
        clause: B 2.8.4.4.2
        title:
          en: Area under GZ against that under the escort lever
          id: Luas di bawah kurva GZ terhadap luas di bawah lengan pengawalan
        evidence: secondary
        actual: area(GZ, 0, phi_d)
        at_least: 1.40 * HL * radians(phi_d)
        unit: m.rad
      - id: escort-heel
        clause: B 2.8.4.4.3
        title: {en: Heel when escorting, id: Sudut kemiringan saat pengawalan}
        evidence: secondary
        actual: escort_heel
        at_most: 15
        unit: deg
    plot:
      curve: GZ
      marks:
        - {label: {en: Area under GZ, id: Luas di bawah GZ}, from: 0, to: phi_d}
        - {label: {en: Escort, id: Pengawalan}, line: HL}
        - *flooding
