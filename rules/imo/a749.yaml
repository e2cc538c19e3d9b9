# The readings chosen where the Code is silent are set out in docs/reference/stability.md.
format: 1
id: imo-a749
edition: "1998"
version: 1.0.0
covers: [intact_stability]
title:
  en: Code on Intact Stability, Resolution A.749(18)
  id: Kode Stabilitas Utuh, Resolusi A.749(18)
source: IMO Resolution A.749(18), as amended by MSC.75(69)
in_force: {by: keel_laid, until: 2010-06-30}
applies: L >= 24 and type not in ["yacht", "warship"] and not under_hsc_code
scope:
  en: Ships of 24 m and over, other than yachts, warships and craft built to the 2000 HSC Code
  id: Kapal 24 m atau lebih, selain kapal pesiar non-niaga, kapal perang, dan kapal menurut Kode
    HSC 2000
not_covered:
  - en: Which tanks count as slack, and their moments (3.3). They are taken as submitted
    id: Penentuan tangki yang terisi sebagian dan momennya (3.3). Dipakai sesuai pengajuan
  - en: Icing, water absorbed by deck cargo, water trapped on deck, and anti-rolling devices
    id: Pembentukan es, air yang diserap muatan geladak, air di geladak, dan alat peredam oleng
  - en: The extent and securing of a timber deck cargo (4.1)
    id: Cakupan dan pengikatan muatan kayu di geladak (4.1)
  - en: The simplified GM for fishing vessels under 30 m that have no GZ curve (4.2)
    id: GM sederhana untuk kapal ikan di bawah 30 m yang tidak memiliki kurva GZ (4.2)
  - en: Grain, drilling units, dynamically supported craft, and the form-factor criteria for
      container ships over 100 m (chapter 4)
    id: Muatan biji-bijian, unit pengeboran, kapal bertumpuan dinamis, dan kriteria faktor bentuk
      untuk kapal peti kemas di atas 100 m (bab 4)
  - en: The inclining test, watertight integrity, and the contents of the stability booklet
    id: Uji kemiringan, kekedapan air, dan isi buku stabilitas

inputs:
  high_speed_craft:
    type: boolean
    label: {en: Built to the High-Speed Craft Code, id: Dibangun menurut Kode Kapal Cepat (HSC)}
  supply_criteria:
    type: boolean
    label:
      en: Claims the equivalent criteria for supply vessels
      id: Mengajukan kriteria setara untuk kapal suplai
  reduced_fishing_gm:
    type: boolean
    label:
      en: The Administration accepts a reduced fishing-vessel GM
      id: Pemerintah menyetujui pengurangan GM kapal ikan
  complete_superstructure:
    type: boolean
    label: {en: Complete superstructure, id: Bangunan atas penuh}
    default: false
    assumption: {en: A single deck, id: Geladak tunggal}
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
  passenger_mass:
    type: number
    unit: kg
    more_than: 0
    label: {en: Mass of a passenger, id: Massa seorang penumpang}
    default: 75
    assumption: {en: The Code's standard passenger, id: Penumpang standar menurut Kode}
  crowding_distance:
    type: number
    unit: m
    more_than: 0
    label: {en: Crowd's distance from the centreline, id: Jarak kerumunan dari garis tengah}
    help:
      en: To the centre of all the passengers, crowded to one side at four to the square metre
      id: Ke titik berat semua penumpang yang berkumpul di satu sisi, empat orang per meter persegi
  conditions:
    fields:
      standard_condition:
        type: choice
        label: {en: Standard loading condition, id: Kondisi pemuatan standar}
        choices:
          loaded_departure: {en: "Fully loaded, departure", id: "Muatan penuh, berangkat"}
          loaded_arrival: {en: "Fully loaded, arrival", id: "Muatan penuh, tiba"}
          ballast_departure: {en: "No cargo, departure", id: "Tanpa muatan, berangkat"}
          ballast_arrival: {en: "No cargo, arrival", id: "Tanpa muatan, tiba"}
          to_grounds: {en: Leaving for the fishing grounds, id: Berangkat ke daerah penangkapan}
          from_grounds:
            en: Leaving the grounds with a full catch
            id: Meninggalkan daerah penangkapan dengan tangkapan penuh
          full_catch_arrival: {en: Home with a full catch, id: Tiba dengan tangkapan penuh}
          small_catch_arrival: {en: Home with a small catch, id: Tiba dengan sedikit tangkapan}
          other: {en: Another condition, id: Kondisi lain}
      timber_criteria:
        type: boolean
        label:
          en: Claims the criteria for timber deck cargo
          id: Mengajukan kriteria muatan kayu di geladak
      crowding_moment:
        type: number
        unit: t.m
        at_least: 0
        label: {en: Passenger crowding moment, id: Momen penumpang berkumpul}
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
      stern_freeboard:
        type: number
        unit: m
        label: {en: Freeboard at the stern, id: Lambung timbul di buritan}
        default: depth - item.draught - abs(item.trim) / 2
        assumption:
          en: The deck has no sheer, and the trim is by the stern
          id: Geladak tanpa sheer, dan trim ke buritan

symbols:
  L: {field: stability_length, unit: m}
  B: {field: breadth, unit: m}
  D: {field: depth, unit: m}
  Delta: {field: item.displacement, unit: t}
  d: {field: item.draught, unit: m}
  Lwl: {field: item.lwl, unit: m}
  KG: {field: item.kg_fluid, unit: m}
  GM: {field: gm, unit: m}
  A: {field: item.windage_area, unit: m2}
  Z: {field: item.windage_lever, unit: m}
  theta_f: {field: item.flooding_angle, unit: deg}

tables:
  X1:
    label: {en: "Factor X1, by B/d", id: Faktor X1 menurut B/d}
    clause: 3.2.2.3, table 1
    evidence: secondary
    type: interpolated
    outside: hold
    rows: {2.4: 1.00, 2.5: 0.98, 2.6: 0.96, 2.7: 0.95, 2.8: 0.93, 2.9: 0.91,
           3.0: 0.90, 3.1: 0.88, 3.2: 0.86, 3.3: 0.84, 3.4: 0.82, 3.5: 0.80}
  X2:
    label: {en: "Factor X2, by block coefficient", id: Faktor X2 menurut koefisien blok}
    clause: 3.2.2.3, table 2
    evidence: secondary
    type: interpolated
    outside: hold
    rows: {0.45: 0.75, 0.50: 0.82, 0.55: 0.89, 0.60: 0.95, 0.65: 0.97, 0.70: 1.00}
  keel_factor:
    label: {en: "Factor k, by 100 Ak / (L B)", id: Faktor k menurut 100 Ak / (L B)}
    clause: 3.2.2.3, table 3
    evidence: secondary
    type: interpolated
    outside: hold
    rows: {0: 1.00, 1.0: 0.98, 1.5: 0.95, 2.0: 0.88, 2.5: 0.79, 3.0: 0.74, 3.5: 0.72, 4.0: 0.70}
  steepness:
    label: {en: "Factor s, by roll period", id: Faktor s menurut periode oleng}
    clause: 3.2.2.3, table 4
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

functions:
  heel_under:
    label: {en: Heel under a heeling lever, id: Sudut oleng akibat lengan pengoleng}
    takes: {residual: curve}                    # GZ less the heeling lever
    unit: deg
    cases:
      - when: peak(residual, 0, last_angle(residual)) > 0
        then: up_crossing(residual, 0, last_angle(residual))
      - when: angle_of_peak(residual, 0, last_angle(residual)) < last_angle(residual)
        label:
          en: GZ never reaches the heeling lever, so the ship capsizes
          id: GZ tidak pernah mencapai lengan pengoleng, sehingga kapal terbalik
        then: 90
      - no_formula:
          en: The GZ curve ends, still rising, before it reaches the heeling lever
          id: Kurva GZ berakhir saat masih naik, sebelum mencapai lengan pengoleng
  area_needed:
    label: {en: Area needed to an early largest GZ, id: Luas yang diperlukan sampai GZ terbesar}
    evidence: secondary
    takes: {theta: deg}                         # from 15 to 30, which gives 0.070 to 0.055
    unit: m.rad
    formula: 0.055 + 0.001 * (30 - theta)

sections:
  # An alternative to the general criteria counts only where the submission claims it. So in this
  # file, a yes/no value that ends in `false` is "no" unless the submission shows otherwise.
  - id: ship
    title: {en: The ship, id: Kapal}
    values:
      stability_length:
        label: {en: Length, id: Panjang}
        unit: m
        formula: load_line_length
        assume: nearest_length
        assumption:
          en: The nearest length that is given stands for the load line length
          id: Panjang terdekat yang tersedia menggantikan panjang garis muat
      nearest_length:
        label: {en: Nearest length given, id: Panjang terdekat yang tersedia}
        unit: m
        first_known: [load_line_length, "max(lpp, 0.96 * lwl)", lpp, lwl, loa]
      under_hsc_code:
        label: {en: Under the 2000 HSC Code, id: Tunduk pada Kode HSC 2000}
        first_known: ["high_speed_craft and keel_laid >= date(2002, 7, 1)", "false"]
      as_pontoon:
        label: {en: Judged as a pontoon, id: Dinilai sebagai ponton}
        first_known: [type == "pontoon", "false"]
      as_passenger_ship:
        label: {en: Judged as a passenger ship, id: Dinilai sebagai kapal penumpang}
        first_known:
          - type in ["passenger", "ro_ro_passenger"] or passengers > 12
          - type in ["passenger", "ro_ro_passenger"]
      weather_binds:
        label: {en: The weather criterion binds, id: Kriteria cuaca berlaku}
        formula: L >= 24
      has_windage:
        label: {en: A windage area is given, id: Luas bidang tangkap angin tersedia}
        first_known: ["any_of(conditions, row.windage_area > 0)", "false"]
      claims_supply:
        label: {en: Supply-vessel criteria claimed, id: Kriteria kapal suplai diajukan}
        first_known: [supply_criteria, "false"]
      claims_reduced_gm:
        label: {en: Reduced GM claimed, id: Pengurangan GM diajukan}
        first_known: [reduced_fishing_gm, "false"]
      as_supply_vessel:
        label: {en: Judged as a supply vessel, id: Dinilai sebagai kapal suplai}
        clause: 4.5.1
        formula: claims_supply and type in ["supply", "special_purpose", "tug"] and L <= 100
    checks:
      - id: supply-claim
        clause: 4.5.1
        title:
          en: The supply-vessel criteria are open to this ship
          id: Kriteria kapal suplai dapat dipakai untuk kapal ini
        evidence: unconfirmed
        level: advisory
        applies: claims_supply
        require: as_supply_vessel
        comment:
          en: They are for supply vessels, and like ships, of up to 100 m. The claim is set aside.
          id: Kriteria itu untuk kapal suplai dan sejenisnya sampai 100 m. Pengajuan diabaikan.
      - id: standard-conditions
        clause: 3.5.1
        title:
          en: The standard loading conditions are all present
          id: Semua kondisi pemuatan standar tersedia
        evidence: text
        level: advisory
        applies: type not in ["fishing", "pontoon"]
        require: count_of(conditions) >= 4
          and any_of(conditions, row.standard_condition == "loaded_departure")
          and any_of(conditions, row.standard_condition == "loaded_arrival")
          and any_of(conditions, row.standard_condition == "ballast_departure")
          and any_of(conditions, row.standard_condition == "ballast_arrival")
        comment:
          en: The Code asks for departure and arrival, both fully loaded and without cargo.
          id: Kode meminta kondisi berangkat dan tiba, dengan muatan penuh dan tanpa muatan.
      - id: fishing-conditions
        clause: 4.2.5
        title:
          en: The standard fishing conditions are all present
          id: Semua kondisi standar kapal ikan tersedia
        evidence: unconfirmed
        level: advisory
        applies: type == "fishing"
        require: count_of(conditions) >= 4
          and any_of(conditions, row.standard_condition == "to_grounds")
          and any_of(conditions, row.standard_condition == "from_grounds")
          and any_of(conditions, row.standard_condition == "full_catch_arrival")
          and any_of(conditions, row.standard_condition == "small_catch_arrival")
        comment:
          en: The Code asks for leaving port, leaving the grounds, and coming home with a full
            and with a small catch.
          id: Kode meminta kondisi berangkat, meninggalkan daerah penangkapan, serta tiba dengan
            tangkapan penuh dan dengan sedikit tangkapan.

  - id: condition
    title: {en: Loading and righting levers, id: Pemuatan dan lengan penegak}
    for_each: conditions
    values:
      displacement:
        label: {en: Displacement, id: Displasemen}
        unit: t
        formula: item.displacement
      kg: {label: {en: "KG, solid", id: KG padat}, unit: m, formula: item.kg}
      free_surface_correction:
        label: {en: Free-surface correction, id: Koreksi permukaan bebas}
        unit: m
        cases:                                  # shown only where there is a moment behind it
          - {when: item.free_surface_moment >= 0, then: item.free_surface_correction}
      gm: {label: {en: "GM, corrected", id: GM terkoreksi}, unit: m, formula: item.gm}
      GZ:
        label: {en: Righting lever GZ, id: Lengan penegak GZ}
        unit: m
        cases:
          - when: value_at(item.gz, 0) <= 0.002           # upright, but for rounding
            then: both_sides(item.gz)
          # A list of up to 4°, or one that TCG explains. More may be a shifted heel column.
          - when: value_at(both_sides(item.gz), -4) <= 0
              or value_at(item.gz, 0) <= abs(item.tcg) + 0.05
            label:
              en: The ship lists the other way, so that side is judged
              id: Kapal miring ke sisi lain, sehingga sisi itu yang dinilai
            then: other_side(both_sides(item.gz))
          - no_formula:
              en: GZ is well above zero upright. Give TCG, or the curve for the side of the list
              id: GZ jauh di atas nol saat tegak. Berikan TCG, atau kurva untuk sisi miringnya kapal
      has_curve:
        label: {en: There is a GZ curve, id: Kurva GZ tersedia}
        first_known: [first_angle(GZ) <= last_angle(GZ), "false"]
      theta_end:
        label:
          en: The curve counts to here (flooding, vanishing or its last point)
          id: Kurva dihitung sampai sini (air masuk, stabilitas hilang, atau titik terakhir)
        unit: deg
        cases:
          # Levers that turn positive only once the ship is on her beam ends right nothing.
          - when: peak(GZ, 0, min(theta_f, last_angle(GZ), 90)) <= 0
            label: {en: The ship has no righting lever, id: Kapal tidak memiliki lengan penegak}
            then: 0
          - otherwise:
              min(theta_f, down_crossing(GZ, up_crossing(GZ, 0, last_angle(GZ)), last_angle(GZ)))
      cut_short:
        label:
          en: The curve ends before flooding or vanishing
          id: Kurva berakhir sebelum air masuk atau stabilitas hilang
        first_known: ["theta_end < theta_f and value_at(GZ, theta_end) > 0
                       and theta_end == last_angle(GZ)", "false"]
      still_rising:
        label: {en: The curve ends while still rising, id: Kurva berakhir saat masih naik}
        formula: cut_short and theta_max == theta_end
      # These two are of the whole curve, as booklets print them. The checks use the next two.
      gz_max_beyond_30:
        label: {en: Largest GZ at 30° or more, id: GZ terbesar pada 30° atau lebih}
        unit: m
        formula: peak(GZ, 30, last_angle(GZ))
        tolerance: [1 %, 5 mm]
      angle_of_gz_max:
        label: {en: Angle of the largest GZ, id: Sudut GZ terbesar}
        unit: deg
        formula: angle_of_peak(GZ, 0, last_angle(GZ))
        tolerance: 2.5 deg                                # booklets often print the nearest point
      gz_30_to_flooding:
        label: {en: Largest GZ from 30° to flooding, id: GZ terbesar dari 30° sampai air masuk}
        unit: m
        cases:
          - {when: theta_f < 30, then: 0}
          - when: not has_curve and (theta_f == 180 or 30 <= angle_of_gz_max <= theta_f)
            label:
              en: The declared peak comes before flooding
              id: Puncak yang dinyatakan terjadi sebelum air masuk
            then: gz_max_beyond_30
          - otherwise: peak(GZ, 30, max(30, theta_end))
      theta_max:
        label:
          en: Angle of the largest GZ before flooding
          id: Sudut GZ terbesar sebelum air masuk
        unit: deg
        first_known: ["angle_of_peak(GZ, 0, theta_end)", "min(angle_of_gz_max, theta_f)"]
      area_0_30:
        label: {en: Area to 30°, id: Luas sampai 30°}
        unit: m.rad
        formula: area(GZ, 0, min(30, theta_f))
        tolerance: &area_tolerance [1 %, 0.001 m.rad]     # booklets print three decimals
      area_0_40:
        label: {en: Area to 40° or flooding, id: Luas sampai 40° atau air masuk}
        unit: m.rad
        formula: area(GZ, 0, min(40, theta_f))
        tolerance: *area_tolerance
      area_30_40:
        label: {en: Area from 30° to 40° or flooding, id: Luas dari 30° sampai 40° atau air masuk}
        unit: m.rad
        cases:
          - when: theta_f <= 30
            label: {en: The ship floods by 30°, id: Air sudah masuk pada 30°}
            then: 0
          - otherwise: area(GZ, 30, min(40, theta_f))
        tolerance: *area_tolerance
      C:
        label: {en: Roll period coefficient, id: Koefisien periode oleng}
        clause: 3.2.2.3
        evidence: secondary
        formula: 0.373 + 0.023 * (B / d) - 0.043 * (Lwl / 100)
      roll_period:
        label: {en: Roll period, id: Periode oleng}
        symbol: T
        clause: 3.2.2.3
        evidence: secondary
        unit: s
        cases:
          - when: GM > 0
            then: 2 * C * B / sqrt(GM)
          - no_formula:
              en: A ship without positive GM has no roll period
              id: Kapal tanpa GM positif tidak memiliki periode oleng
      with_timber:
        label: {en: Judged with timber deck cargo, id: Dinilai dengan muatan kayu di geladak}
        first_known: ['item.timber_criteria and type in ["cargo", "bulk_carrier"]', "false"]
      low_peak_allowed:
        label: {en: The largest GZ may come before 25°, id: GZ terbesar boleh sebelum 25°}
        formula: as_supply_vessel

  # A supply vessel's equivalent criteria repeat area-30-40, gz-at-30 and gm, and replace the rest.
  - id: general
    title: {en: General criteria, id: Kriteria umum}
    for_each: conditions
    where: not as_pontoon and not with_timber
    values:
      gz_judged:
        label: {en: GZ at 30° or more, id: GZ pada 30° atau lebih}
        unit: m
        cases:
          - when: gz_30_to_flooding < 0.20 and still_rising
            no_formula: &still_rising
              en: The GZ curve ends while still rising, so its largest lever is not known
              id: Kurva GZ berakhir saat masih naik, sehingga lengan terbesarnya tidak diketahui
          - otherwise: gz_30_to_flooding
      angle_judged:
        label: {en: Angle of the largest GZ that counts, id: Sudut GZ terbesar yang dihitung}
        unit: deg
        cases:
          - {when: theta_max < 25 and still_rising, no_formula: *still_rising}
          - otherwise: theta_max
    checks:
      - id: area-0-30
        clause: 3.1.2.1
        title: {en: Area under GZ to 30°, id: Luas di bawah kurva GZ sampai 30°}
        evidence: text
        applies: not as_supply_vessel
        actual: area_0_30
        at_least: 0.055
        unit: m.rad
      - id: area-0-40
        clause: 3.1.2.1
        title: &area_0_40
          en: Area under GZ to 40° or flooding
          id: Luas di bawah kurva GZ sampai 40° atau air masuk
        evidence: text
        applies: not as_supply_vessel
        actual: area_0_40
        at_least: 0.09
        unit: m.rad
      - id: area-30-40
        clause: 3.1.2.1
        title:
          en: Area under GZ from 30° to 40° or flooding
          id: Luas di bawah kurva GZ dari 30° sampai 40° atau air masuk
        evidence: text
        actual: area_30_40
        at_least: 0.03
        unit: m.rad
      - id: gz-at-30
        clause: 3.1.2.2
        title: {en: GZ at 30° or more, id: GZ pada 30° atau lebih}
        evidence: text
        actual: gz_judged
        at_least: 0.20
        unit: m
      - id: angle-of-gz-max
        clause: 3.1.2.3
        title: &angle_of_gz_max {en: Angle of the largest GZ, id: Sudut GZ terbesar}
        evidence: text
        applies: not low_peak_allowed
        actual: angle_judged
        at_least: 25
        unit: deg
      - id: gm
        clause: 3.1.2.4
        title: {en: Initial GM, id: GM awal}
        evidence: text
        actual: GM
        at_least: 0.15
        unit: m
    plot:
      curve: GZ
      marks:
        - {label: {en: Area to 30°, id: Luas sampai 30°}, from: 0, to: "min(30, theta_f)"}
        - label: {en: Area beyond 30°, id: Luas setelah 30°}
          from: 30
          to: min(40, theta_f)
          when: theta_f > 30
        - &flooding {label: {en: Flooding, id: Air masuk}, angle: theta_f, when: theta_f < 180}
        - &largest {label: {en: Largest GZ, id: GZ terbesar}, angle: theta_max}
        - &tangent {label: {en: GM, id: GM}, tangent: GM}

  - id: equivalent
    title:
      en: Equivalent criteria for an early largest GZ
      id: Kriteria setara untuk GZ terbesar pada sudut kecil
    applies: as_supply_vessel
    for_each: conditions
    values:
      theta_area:
        label: {en: The area is taken to, id: Luas dihitung sampai}
        unit: deg
        formula: if(still_rising, 30, clamp(theta_max, 15, 30))
      area_to_peak:
        label: {en: Area to the largest GZ, id: Luas sampai GZ terbesar}
        unit: m.rad
        formula: if(theta_area == 30, area_0_30, area(GZ, 0, min(theta_area, theta_f)))
        tolerance: *area_tolerance
      early_angle_judged:
        label: {en: Angle of the largest GZ that counts, id: Sudut GZ terbesar yang dihitung}
        unit: deg
        cases:
          - {when: theta_max < 15 and still_rising, no_formula: *still_rising}
          - otherwise: theta_max
    checks:
      - id: equivalent-area
        clause: 4.5.6.2.1
        title: &area_to_peak
          en: Area under GZ to its largest lever
          id: Luas di bawah kurva GZ sampai lengan terbesar
        evidence: secondary
        actual: area_to_peak
        at_least: area_needed(theta_area)
        unit: m.rad
      - id: equivalent-angle
        clause: 4.5.6.2.4
        title: *angle_of_gz_max
        evidence: secondary
        actual: early_angle_judged
        at_least: 15
        unit: deg
    plot:
      curve: GZ
      marks:
        - {label: *area_to_peak, from: 0, to: "min(theta_area, theta_f)"}
        - *flooding
        - *largest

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
        label: {en: Heel in a steady wind, id: Sudut oleng akibat angin tetap}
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
        tolerance: *area_tolerance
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
        title: {en: Heel in a steady wind, id: Sudut oleng akibat angin tetap}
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
          id: Sudut oleng akibat angin tetap terhadap tepi geladak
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
        - *flooding

  - id: passenger
    title: {en: Passenger ships, id: Kapal penumpang}
    applies: as_passenger_ship
    for_each: conditions
    symbols:
      V0: {field: speed, unit: m/s}
      m_p: {field: passenger_mass, unit: t}
    values:
      crowding_moment:
        label: {en: Passenger crowding moment, id: Momen penumpang berkumpul}
        clause: 3.5.2.6
        evidence: text
        unit: t.m
        formula: item.passengers * max(m_p, 0.060) * crowding_distance
        submitted_as: item.crowding_moment
      crowding_lever:
        label: {en: Crowding lever, id: Lengan penumpang berkumpul}
        unit: m
        formula: crowding_moment / Delta
      crowding_heel:
        label: {en: Heel from crowding, id: Sudut oleng akibat penumpang berkumpul}
        unit: deg
        formula: heel_under(GZ - crowding_lever)
        tolerance: *heel_tolerance
      # The 1993 text has 0.02, for a moment in t.m. That gives the same lever.
      turning_moment:
        label: {en: Turning moment, id: Momen saat berbelok}
        symbol: M_R
        clause: 3.1.2.6
        evidence: unconfirmed
        unit: kN.m
        formula: 0.196 * V0^2 / Lwl * Delta * (KG - d / 2)
      turning_lever:
        label: {en: Turning lever, id: Lengan saat berbelok}
        unit: m
        formula: abs(turning_moment) / (9.81 * Delta)
      turning_heel:
        label: {en: Heel in a turn, id: Sudut oleng saat berbelok}
        unit: deg
        formula: heel_under(GZ - turning_lever)
        tolerance: *heel_tolerance
    checks:
      - id: crowding
        clause: 3.1.2.5
        title:
          en: Heel with passengers crowded to one side
          id: Sudut oleng saat penumpang berkumpul di satu sisi
        evidence: text
        actual: crowding_heel
        at_most: 10
        unit: deg
      - id: turning
        clause: 3.1.2.6
        title: {en: Heel in a turn, id: Sudut oleng saat berbelok}
        evidence: text
        actual: turning_heel
        at_most: 10
        unit: deg
    plot:
      curve: GZ
      marks:
        - {label: {en: Crowding, id: Penumpang berkumpul}, line: crowding_lever}
        - {label: {en: Turning, id: Berbelok}, line: turning_lever}
        - *flooding

  - id: timber
    title: {en: Timber deck cargo, id: Muatan kayu di geladak}
    for_each: conditions
    where: with_timber
    values:
      timber_gz_max:
        label: {en: Largest GZ before flooding, id: GZ terbesar sebelum air masuk}
        unit: m
        cases:
          - {when: "value_at(GZ, theta_max) < 0.25 and still_rising", no_formula: *still_rising}
          - otherwise: value_at(GZ, theta_max)
    checks:
      - id: timber-area
        clause: 4.1.3
        title: *area_0_40
        evidence: secondary
        actual: area_0_40
        at_least: 0.08
        unit: m.rad
      - id: timber-gz
        clause: 4.1.3
        title: {en: Largest GZ, id: GZ terbesar}
        evidence: secondary
        actual: timber_gz_max
        at_least: 0.25
        unit: m
      # The older wording asks for 0.10 m only at departure, and a positive GM after it.
      - id: timber-gm
        clause: 4.1.3
        title: {en: GM throughout the voyage, id: GM sepanjang pelayaran}
        evidence: unconfirmed
        actual: GM
        at_least: 0.10
        unit: m
    plot:
      curve: GZ
      marks:
        - {label: *area_0_40, from: 0, to: "min(40, theta_f)"}
        - *flooding
        - *largest
        - *tangent

  - id: fishing
    title: {en: Fishing vessels, id: Kapal ikan}
    applies: type == "fishing"
    for_each: conditions
    values:
      least_fishing_gm:
        label: {en: Least GM of a fishing vessel, id: GM minimum kapal ikan}
        unit: m
        cases:
          - when: claims_reduced_gm and (L >= 70 or complete_superstructure)
            evidence: unconfirmed
            then: 0.15
          - otherwise: 0.35
    checks:
      - id: fishing-gm
        clause: 4.2.3.1
        title: {en: Initial GM of a fishing vessel, id: GM awal kapal ikan}
        evidence: secondary
        actual: GM
        at_least: least_fishing_gm
        unit: m

  - id: supply
    title: {en: Offshore supply vessels, id: Kapal suplai lepas pantai}
    applies: type == "supply"
    for_each: conditions
    checks:
      - id: supply-stern-freeboard
        clause: "4.5"
        title: {en: Freeboard at the stern, id: Lambung timbul di buritan}
        evidence: unconfirmed
        level: advisory
        actual: item.stern_freeboard
        at_least: 0.005 * L
        unit: m

  - id: pontoon
    title: {en: Pontoons, id: Ponton}
    applies: as_pontoon
    for_each: conditions
    values:
      area_shown:
        label: {en: Area that the curve shows, id: Luas yang tampak pada kurva}
        unit: m.rad
        formula: area(GZ, 0, theta_max)
      pontoon_area:
        label: {en: Area to the largest GZ, id: Luas sampai GZ terbesar}
        unit: m.rad
        cases:
          - {when: area_shown < 0.08 and still_rising, no_formula: *still_rising}
          - otherwise: area_shown
        tolerance: *area_tolerance
      pontoon_wind_lever:
        label: {en: Wind lever, id: Lengan angin}
        clause: 4.7.3.2
        unit: m
        formula: 540 * A * Z / (1000 * 9.81 * Delta)
      pontoon_wind_heel:
        label: {en: Heel in a steady wind, id: Sudut oleng akibat angin tetap}
        unit: deg
        formula: heel_under(GZ - pontoon_wind_lever)
        tolerance: *heel_tolerance
      half_freeboard_angle:
        label: {en: Heel that uses half the freeboard, id: Sudut pada setengah lambung timbul}
        unit: deg
        formula: atan((D - d) / B)
      least_range:
        label: {en: Least range of stability, id: Rentang stabilitas minimum}
        clause: 4.7.3.3
        unit: deg
        formula: clamp(20 - 0.1 * (L - 100), 15, 20)
      range_shown:
        label: {en: Range that the curve shows, id: Rentang yang tampak pada kurva}
        unit: deg
        formula: theta_end - up_crossing(GZ, 0, theta_end)
      range_of_stability:
        label: {en: Range of stability, id: Rentang stabilitas}
        unit: deg
        cases:
          - when: range_shown < least_range and cut_short
            no_formula:
              en: The GZ curve ends before stability vanishes
              id: Kurva GZ berakhir sebelum stabilitas hilang
          - otherwise: range_shown
    checks:
      - id: pontoon-area
        clause: 4.7.3.1
        title: *area_to_peak
        evidence: secondary
        actual: pontoon_area
        at_least: 0.08
        unit: m.rad
      - id: pontoon-wind-heel
        clause: 4.7.3.2
        title: {en: Heel in a steady wind, id: Sudut oleng akibat angin tetap}
        evidence: secondary
        actual: pontoon_wind_heel
        at_most: min(half_freeboard_angle, theta_f)
        unit: deg
      - id: pontoon-range
        clause: 4.7.3.3
        title: {en: Range of stability, id: Rentang stabilitas}
        evidence: secondary
        actual: range_of_stability
        at_least: least_range
        unit: deg
    plot:
      curve: GZ
      marks:
        - {label: *area_to_peak, from: 0, to: theta_max}
        - {label: {en: Steady wind, id: Angin tetap}, line: pontoon_wind_lever}
        - *flooding
        - {label: {en: End of the range, id: Akhir rentang}, angle: theta_end}

  - id: pontoon-form
    title: {en: Form of a pontoon, id: Bentuk ponton}
    applies: as_pontoon
    checks:
      - id: pontoon-form
        clause: 4.7.1
        title: {en: The hull has a pontoon's form, id: Lambung berbentuk ponton}
        evidence: unconfirmed
        level: advisory
        require: block_coefficient >= 0.9 and B / D > 3.0
        comment:
          en: The pontoon criteria are meant for unmanned, unpropelled deck barges with a block
            coefficient of 0.9 or more and B/D above 3.
          id: Kriteria ponton ditujukan untuk tongkang geladak tanpa awak dan tanpa penggerak,
            dengan koefisien blok 0,9 atau lebih dan B/D di atas 3.

# --------------------------------------------------------------------------------------------------
# Examples. Most use a curve whose measures have closed forms: a straight line, or the "arch"
# GZ = G (1.5 u - 0.5 u^3), with u = heel / M. It peaks at G when the heel is M, and vanishes at
# 1.732 M. Figures with no other source are separate arithmetic on those forms.
# --------------------------------------------------------------------------------------------------
examples:
  - name: A sound ship passes the general criteria
    source: Arch, G 0.4 m, M 40°
    ship:
      <<: &boat {type: cargo, load_line_length: 20}
      conditions:
        - name: A
          gm: 0.86
          gz: &arch {heel: [0, 20, 40, 60, 80], lever: [0, 0.275, 0.4, 0.225, -0.4]}
    expect: {area-0-30: pass, area-0-40: pass, area-30-40: pass, gz-at-30: pass,
             angle-of-gz-max: pass, gm: pass, weather: not_applicable, standard-conditions: fail}
    figures: {area_0_30: 0.10677, area_0_40: 0.17453, area_30_40: 0.067768,
              gz_max_beyond_30: 0.4000, angle_of_gz_max: 40.00, theta_end: 69.282}
    assumptions: [flooding_angle]
    verdict: pass

  - name: Every general criterion on its limit, and just short of it
    ship:
      <<: *boat
      conditions:
        - name: Limit
          gm: 0.15
          declared: {area_0_30: 0.055, area_0_40: 0.09, area_30_40: 0.03, gz_max_beyond_30: 0.20,
                     angle_of_gz_max: 25}
        - name: Short
          gm: 0.1499
          declared: {area_0_30: 0.0549, area_0_40: 0.0899, area_30_40: 0.0299,
                     gz_max_beyond_30: 0.1999, angle_of_gz_max: 24.9}
    expect:
      area-0-30: &limit_and_short {Limit: pass, Short: fail}
      area-0-40: *limit_and_short
      area-30-40: *limit_and_short
      gz-at-30: *limit_and_short
      angle-of-gz-max: *limit_and_short
      gm: *limit_and_short
    figures: {area-0-30.at_least: 0.05500, area-30-40.at_least: 0.03000}

  - name: The curve counts only up to the flooding angle
    source: Arch, G 0.4 m, M 40°
    ship:
      <<: *boat
      conditions:
        - {name: At 35, flooding_angle: 35, gz: *arch}
        - {name: At 30.1, flooding_angle: 30.1, gz: *arch}
        - {name: At 30, flooding_angle: 30, gz: *arch}
        - {name: At 24, flooding_angle: 24, gz: *arch}
    expect:
      area-30-40: {At 35: pass, At 30.1: fail, At 30: fail, At 24: fail}
      gz-at-30: {At 35: pass, At 30: pass, At 24: fail}
      angle-of-gz-max: {At 35: pass, At 24: fail}
    figures:
      area_0_30: {At 35: 0.10677, At 24: 0.070874}
      area_0_40: {At 35: 0.13989}
      area_30_40: {At 35: 0.033125, At 30.1: 0.00063871, At 30: 0, At 24: 0}
      gz-at-30.actual: {At 35: 0.39102, At 30: 0.36563, At 24: 0}
      gz_max_beyond_30: 0.4000
      angle_of_gz_max: 40.00

  - name: Declared results do not outlast the flooding angle
    ship:
      <<: *boat
      conditions:
        - name: Early
          flooding_angle: 29.9
          declared: &results {area_30_40: 0.05, gz_max_beyond_30: 0.5, angle_of_gz_max: 45}
        - {name: Before the peak, flooding_angle: 40, declared: *results}
        - {name: After the peak, flooding_angle: 45, declared: *results}
        - {name: Peak at 30, flooding_angle: 45, declared: {<<: *results, angle_of_gz_max: 30}}
        - {name: Peak before, flooding_angle: 45, declared: {<<: *results, angle_of_gz_max: 29.9}}
    expect:
      area-30-40: {Early: fail, Before the peak: pass}
      gz-at-30: {Early: fail, Before the peak: incomplete, After the peak: pass, Peak at 30: pass,
                 Peak before: incomplete}
    figures: {theta_max: {Early: 29.90, After the peak: 45}}

  - name: A curve that peaks early and vanishes before 40°
    source: Arch, G 0.4 m, M 20°. The area beyond the vanishing angle counts against the ship
    ship:
      <<: *boat
      conditions:
        - {name: A, gz: &early {heel: [0, 10, 20, 30, 40], lever: [0, 0.275, 0.4, 0.225, -0.4]}}
    expect: {area-0-30: pass, area-30-40: fail, gz-at-30: pass, angle-of-gz-max: fail}
    figures: {area_30_40: -0.0076358, gz_max_beyond_30: 0.22500, gz-at-30.actual: 0.22500,
              theta_end: 34.641}

  - name: A second peak counts only if the ship can reach it
    source: Each peak lies midway between equal points
    ship:
      <<: *boat
      conditions:
        - name: Dry
          gz: &two_peaks {heel: [0, 10, 20, 30, 40, 50, 60, 70, 80],
                          lever: [0, 0.15, 0.21, 0.15, 0.1, 0.3, 0.5, 0.3, 0]}
        - {name: Flooded, flooding_angle: 42, gz: *two_peaks}
        - name: Capsized
          gz: {heel: [0, 10, 20, 30, 40, 60, 90, 120, 150, 180],
               lever: [0, 0.15, 0.21, 0.15, -0.05, -0.2, 0.1, 0.5, 0.1, 0]}
    expect:
      gz-at-30: {Dry: pass, Flooded: fail, Capsized: fail}
      angle-of-gz-max: {Dry: pass, Flooded: fail, Capsized: fail}
    figures: {gz_max_beyond_30: 0.50 ± 0.005, theta_max: {Dry: 60 ± 1, Flooded: 20 ± 1}}

  - name: A curve that stops short proves only what it shows
    source: Straight lines
    ship:
      <<: *boat
      conditions:
        - {name: To 24.9, gz: {heel: [0, 10, 24.9], lever: [0, 0.1, 0.249]}}
        - {name: To 25, gz: {heel: [0, 10, 25], lever: [0, 0.1, 0.25]}}
        - {name: Low, gz: {heel: [0, 20, 39.9], lever: [0, 0.1, 0.1995]}}
        - {name: Enough, gz: {heel: [0, 20, 40], lever: [0, 0.1, 0.2]}}
        - {name: Flooded, flooding_angle: 35, gz: {heel: [0, 20, 35], lever: [0, 0.1, 0.175]}}
        - {name: From 10, gz: {heel: [10, 20, 40], lever: [0.1, 0.2, 0.4]}}
    expect:
      area-0-30: {To 25: incomplete, Low: fail, From 10: incomplete}
      area-0-40: {Low: incomplete, Enough: fail, Flooded: fail}
      gz-at-30: {To 25: incomplete, Low: incomplete, Enough: pass, Flooded: fail}
      angle-of-gz-max: {To 24.9: incomplete, To 25: pass}

  - name: Negative GM and an angle of loll
    source: GZ = heel^3 / 100000 - heel / 1000, which lolls at 10°
    ship:
      <<: *boat
      breadth: 6
      lwl: 20
      conditions:
        - {name: A, draught: 2, gm: -0.057,
           gz: {heel: [0, 10, 20, 30, 40], lever: [0, 0, 0.06, 0.24, 0.6]}}
    expect: {gm: fail, area-0-30: fail, gz-at-30: pass}
    figures: {area_0_30: 0.027489, roll_period: unknown}

  - name: The least negative lever is no largest GZ, nor is one with the ship upside down
    source: Straight lines, which cross zero at 90° and at 89.5°
    ship:
      <<: *boat
      conditions:
        - {name: Hump, gz: {heel: [0, 10, 20, 30, 40], lever: [-0.1, -0.08, -0.04, -0.01, -0.05]}}
        - {name: Capsized, gz: {heel: [0, 90, 180], lever: [-0.9, 0, 0.9]}}
        - {name: On her side, gz: {heel: [0, 90, 180], lever: [-0.895, 0.005, 0.905]}}
    expect: {angle-of-gz-max: {Hump: fail, Capsized: fail}, area-0-30: fail}
    figures: {theta_end: {Hump: 0, Capsized: 0, On her side: 180}}

  - name: Curves that vanish before 30°, or never rise
    source: Arch, G 0.4 m, M 15°, and straight lines
    ship:
      <<: *boat
      conditions:
        - {name: Vanishes, gz: {heel: [0, 7.5, 15, 22.5, 30], lever: [0, 0.275, 0.4, 0.225, -0.4]}}
        - {name: Never rises, gz: {heel: [0, 20, 40], lever: [0, -0.2, -0.4]}}
        - {name: Not slack, displacement: 100, free_surface_moment: 0}
    expect: {gz-at-30: {Vanishes: fail, Never rises: fail}, standard-conditions: fail}
    figures:
      angle_of_gz_max: {Never rises: 0}
      theta_max: {Never rises: 0}
      theta_end: {Vanishes: 25.981, Never rises: 0}
      free_surface_correction: {Not slack: 0}

  - name: A list is judged on its worse side
    source: A line of 0.01 m a degree has 0.07854 m.rad to 30°. A lever upright adds 0.5236 times
      itself; seen from the other side, the ship loses twice its sin 30°
    ship:
      <<: *boat
      conditions:
        - {name: Towards, gz: {heel: [-20, 0, 20, 40], lever: [-0.25, -0.05, 0.15, 0.35]}}
        - {name: Rounding, gz: {heel: [0, 20, 40], lever: [0.002, 0.202, 0.402]}}
        - {name: Slight, gz: {heel: [0, 20, 40], lever: [0.00201, 0.20201, 0.40201]}}
        - {name: Away, gz: {heel: [0, 20, 40], lever: [0.05, 0.25, 0.45]}}
        - {name: Far away, gz: {heel: [0, 20, 40], lever: [0.0502, 0.2502, 0.4502]}}
        - {name: Stated, tcg: 0.1, gz: {heel: [0, 20, 40], lever: [0.1, 0.3, 0.5]}}
        - {name: Stiff, gz: {heel: [0, 20, 40], lever: [0.199, 1.199, 2.199]}}
        - {name: Over 4, gz: {heel: [0, 20, 40], lever: [0.202, 1.202, 2.202]}}
    expect:
      area-0-30: {Towards: fail, Rounding: pass, Away: fail, Far away: incomplete, Stated: fail,
                  Stiff: pass, Over 4: incomplete}
    figures:
      area_0_30: {Towards: 0.052360, Rounding: 0.079587, Slight: 0.0776, Away: 0.0547,
                  Stated: 0.0309, Stiff: 0.2979}

  - name: A curve from a weight list, cross curves and a hydrostatic table
    source: 300 t with KG 2.2 m and a correction of 0.1 m. KN is 3 sin(heel) midway between the
      rows, so GZ is 0.7 sin(heel), and the area to 30° is 0.7 (1 - cos 30°)
    ship:
      <<: *boat
      hydrostatics:
        - {draught: 1.5, displacement: 200, km: 3.2}
        - {draught: 2.5, displacement: 400, km: 2.8}
      cross_curves:
        - displacement: 200
          kn: {heel: [10, 20, 30, 40, 50], lever: [0.5557, 1.0945, 1.6, 2.0569, 2.4513]}
        - displacement: 400
          kn: {heel: [10, 20, 30, 40, 50], lever: [0.4862, 0.9577, 1.4, 1.7998, 2.1449]}
      conditions:
        - name: Inside
          items:
            - {name: Lightship, mass: 240, vcg: 2.5}
            - {name: Fuel, mass: 60, vcg: 1.0, free_surface_moment: 30}
        - {name: Beyond, displacement: 401, kg: 2.2}
    expect: {area-0-30: {Inside: pass, Beyond: incomplete}, gm: {Inside: pass, Beyond: incomplete}}
    figures: {area_0_30: {Inside: 0.0938}, gm.actual: {Inside: 0.7000}}

  # Severe wind and rolling
  - name: General cargo ship Sofia, homogeneous cargo, departure
    source: Its approved stability documents, as transcribed in the test report of the loading
      computer a-givertzman/sss. Z is inferred from the published heel
    ship:
      type: cargo
      lpp: 130.5
      lwl: 134.255
      breadth: 15.87
      block_coefficient: 0.81
      conditions:
        - name: A
          displacement: 14194.5
          draught: 7.996
          kg_fluid: 6.605
          gm: 0.309
          flooding_angle: 45.65
          deck_edge_angle: 25.909
          windage_area: 872.728
          windage_lever: 9.354
          gz:
            heel: [0, 5, 10, 15, 20, 25, 30, 35, 40, 45, 50, 55]
            lever: [0, 0.0284, 0.0622, 0.1047, 0.1626, 0.2225, 0.2749, 0.3466, 0.4172, 0.4721,
                    0.5024, 0.4949]
    expect: {weather: pass, wind-heel: pass, wind-heel-deck-edge: pass}
    figures: {area_0_30: 0.062 ± 0.001, area_0_40: 0.123 ± 0.001, area_30_40: 0.060 ± 0.001,
              gz_max_beyond_30: 0.504 ± 0.001, angle_of_gz_max: 51.542 ± 0.2, roll_period: 20.608,
              theta_1: 16.130 ± 0.01, theta_0: 5.171 ± 0.1, theta_g: 7.470 ± 0.15,
              area_a: 0.018 ± 0.001, area_b: 0.135 ± 0.001}
    verdict: pass
    in_scope: unknown

  - name: Area b ends at 50°, at flooding, or at the second crossing
    source: Arches, G 0.4 m, M 40° and 20°
    ship:
      <<: &coaster {type: cargo, load_line_length: 60, lwl: 60, breadth: 10, block_coefficient: 0.7}
      conditions:
        - &windy {name: Fifty, displacement: 1700, draught: 4, kg_fluid: 3.5, gm: 0.86, gz: *arch,
                  windage_area: 300, windage_lever: 5, deck_edge_angle: 15}
        - {<<: *windy, name: Flooding, flooding_angle: 25}
        - {<<: *windy, name: Crossing, gz: *early}
        - {<<: *windy, name: Overpowered, windage_area: 3000}
        - {<<: *windy, name: Short, gz: {heel: [0, 1, 2], lever: [0, 0.015, 0.03]}}
        - {<<: *windy, name: Lolling, gm: 0}
        - {<<: *windy, name: Calm, windage_area: 30}
        - {<<: *windy, name: Falling, windage_area: 30,
           gz: {heel: [0, 0.5, 1], lever: [0, -0.01, -0.02]}}
    expect:
      weather: {Fifty: pass, Flooding: fail, Crossing: fail, Overpowered: fail, Short: incomplete,
                Lolling: incomplete}
      wind-heel: {Fifty: pass, Overpowered: fail, Short: incomplete}
      wind-heel-deck-edge: {Fifty: pass, Overpowered: fail}
    figures:
      lw1: {Fifty: 0.045332}
      roll_period: {Fifty: 8.7280}
      theta_1: {Fifty: 25.632}
      theta_0: {Fifty: 3.0279, Overpowered: 90, Calm: 0.30222, Falling: 90}
      theta_g: {Fifty: 4.5529, Overpowered: 50, Calm: 0.45334}
      theta_2: {Fifty: 50, Flooding: 25, Crossing: 33.447}
      area_a: {Fifty: 0.092843, Crossing: 0.14534}
      area_b: {Fifty: 0.18538, Flooding: 0.049512, Crossing: 0.11801, Overpowered: 0}

  - name: A roll past the vanishing angle to windward does not shrink area a
    source: Arch, G 0.1 m, M 8°, which vanishes at 13.9°
    ship:
      <<: *coaster
      conditions:
        - {<<: *windy, name: A, windage_area: 30,
           gz: {heel: [0, 8, 16, 24, 32], lever: [0, 0.1, -0.1, -0.9, -2.6]}}
    expect: {weather: fail}

  - name: The weather criterion on its limits, from 24 m
    ship:
      type: cargo
      load_line_length: 24
      conditions:
        - {name: Limit, deck_edge_angle: 20, windage_area: 60,
           declared: {area_a: 0.05, area_b: 0.05, theta_0: 16}}
        - {name: Short, deck_edge_angle: 20,
           declared: {area_a: 0.05, area_b: 0.0499, theta_0: 16.1}}
    expect: {weather: *limit_and_short, wind-heel: *limit_and_short,
             wind-heel-deck-edge: *limit_and_short, small-ship-weather: not_applicable}

  - name: Under 24 m the weather criterion is a guide, where the windage is given
    ship:
      <<: *coaster
      load_line_length: 23.9
      conditions:
        - {<<: *windy, name: Sound}
        - {<<: *windy, name: Overpowered, windage_area: 3000}
    expect: {weather: not_applicable, small-ship-weather: {Sound: pass, Overpowered: fail}}
    verdict: pass

  - name: Every row of the four roll tables, and beyond their ends
    source: Linear interpolation between each pair of rows
    ship:
      <<: *coaster
      breadth: 10.5
      bilge_keel_area: 19.5
      conditions:
        - {name: A, draught: 4.3, block_coefficient: 0.475, lwl: 50, kg_fluid: 4,
           declared: {roll_period: 6.5}}
        - {name: B, draught: 3.95, block_coefficient: 0.575, lwl: 70, kg_fluid: 4,
           declared: {roll_period: 10}}
        - {name: C, draught: 3.7, block_coefficient: 0.675, lwl: 110, kg_fluid: 4,
           declared: {roll_period: 15}}
        - {name: D, draught: 3.45, block_coefficient: 0.4, lwl: 400, kg_fluid: 4,
           declared: {roll_period: 19}}
        - {name: E, draught: 3.25, block_coefficient: 0.8, lwl: 40, kg_fluid: 4,
           declared: {roll_period: 5}}
        - {name: F, draught: 3.05, block_coefficient: 0.6, lwl: 60, kg_fluid: 4,
           declared: {roll_period: 21}}
        - {name: G, draught: 2.5, block_coefficient: 0.6, lwl: 60, kg_fluid: 4,
           declared: {roll_period: 9}}
        - {name: H, draught: 5, block_coefficient: 0.6, lwl: 60, kg_fluid: 4,
           declared: {roll_period: 9}}
    figures:
      theta_1: {A: 15.7555, B: 17.8935, C: 17.7762, D: 12.5316,
                E: 19.1990, F: 11.0817, G: 18.6721, H: 17.4604}

  - name: A sharp bilge, and a wind pressure for restricted service
    ship: {<<: *coaster, bilge: sharp, wind_pressure: 252, conditions: [*windy]}
    expect: {wind-pressure: fail}
    figures: {k: 0.7000, lw1: 0.022666, wind-pressure.at_least: 504}

  - name: A higher wind pressure needs no approval, and with no ship type the Code's is in full
    ship: {load_line_length: 30, wind_pressure: 600, conditions: [*windy]}
    expect: {wind-pressure: pass, gm: pass, crowding: incomplete, fishing-gm: incomplete}
    figures: {code_pressure: 504}

  # Passenger ships
  - name: Crowding and turning
    source: A line of 0.01 m a degree, so the heel is 100 times the lever
    ship: &ferry
      type: passenger
      load_line_length: 20
      lwl: 40
      speed: 14
      passengers: 200
      crowding_distance: 2
      conditions:
        - &crowded {name: Limit, displacement: 300, draught: 2, kg_fluid: 2.5,
                    gz: &line {heel: [0, 20, 40], lever: [0, 0.2, 0.4]}}
        - {<<: *crowded, name: Short, displacement: 299, kg_fluid: 5}
    expect: {crowding: *limit_and_short, turning: *limit_and_short}
    figures:
      crowding_moment: 30.000
      crowding_heel: {Limit: 10.000}
      turning_moment: {Limit: 114.38}
      turning_heel: {Limit: 3.8864}

  - name: Turning on its limit, and a submitted crowding moment
    ship:
      type: ro_ro_passenger
      conditions:
        - {name: Limit, displacement: 300, crowding_moment: 15, gz: *line,
           declared: {turning_heel: 10}}
        - {name: Short, declared: {turning_heel: 10.05}}
    expect: {turning: *limit_and_short, crowding: {Limit: pass, Short: incomplete}}
    figures: {crowding_heel: {Limit: 5.000}}

  - name: Thirteen passengers make a passenger ship, and none is taken below 60 kg
    ship: {<<: *ferry, type: workboat, passengers: 13, passenger_mass: 50}
    expect: {crowding: pass}
    figures: {crowding_moment: 1.5600}

  - name: Twelve passengers do not
    ship: {<<: *ferry, type: workboat, passengers: 12}
    expect: {crowding: not_applicable, turning: not_applicable}

  # Timber deck cargo
  - name: The timber criteria stand in for the general ones, where they are claimed
    source: Arches and straight lines
    ship:
      <<: *coaster
      conditions:
        - &timber {name: Limit, timber_criteria: true, gm: 0.10,
                   gz: {heel: [0, 20, 40, 60, 80], lever: [0, 0.171875, 0.25, 0.140625, -0.25]}}
        - {<<: *timber, name: Short, gm: 0.0999,
           gz: {heel: [0, 35, 70, 105, 140], lever: [0, 0.1716, 0.2496, 0.1404, -0.2496]}}
        - {<<: *timber, name: Rising, gz: {heel: [0, 20, 40], lever: [0, 0.1248, 0.2496]}}
        - {<<: *timber, name: Enough, gz: {heel: [0, 20, 40], lever: [0, 0.125, 0.25]}}
        - {name: Area, timber_criteria: true, declared: {area_0_40: 0.08}}
    expect:
      timber-area: {Limit: pass, Short: fail, Area: pass}
      timber-gz: {Limit: pass, Short: fail, Rising: incomplete, Enough: pass}
      timber-gm: *limit_and_short
      wind-heel-deck-edge: not_applicable
    figures: {timber-area.at_least: 0.08000, area_0_40: {Limit: 0.10908}}

  - name: A tanker cannot claim the timber criteria
    ship: {<<: *coaster, type: tanker, conditions: [*timber]}
    expect: {gm: fail}

  # Fishing vessels
  - name: A fishing vessel needs a GM of 0.35 m, and from 24 to 45 m meets a lighter wind
    ship: &trawler
      type: fishing
      load_line_length: 44.9
      conditions:
        - {name: Limit, standard_condition: to_grounds, gm: 0.35, windage_height: 1.5}
        - {name: Short, standard_condition: from_grounds, gm: 0.349, windage_height: 3.5}
        - {name: High, standard_condition: full_catch_arrival, windage_lever: 7, draught: 3}
        - {name: Low, standard_condition: small_catch_arrival, windage_height: 0.5}
    expect: {fishing-gm: *limit_and_short, fishing-conditions: pass}
    figures: {P: {Limit: 351.00, Short: 444.50, High: 494.50, Low: 316.00}}

  - name: From 45 m a fishing vessel meets the full wind
    ship: {<<: *trawler, load_line_length: 45}
    figures: {P: 504}

  - name: From 70 m the Administration may accept less GM
    ship: {<<: *trawler, load_line_length: 70, reduced_fishing_gm: true}
    figures: {least_fishing_gm: 0.1500}

  - name: Below 70 m it may not, on a single deck
    ship: {<<: *trawler, load_line_length: 69.9, reduced_fishing_gm: true}
    figures: {least_fishing_gm: 0.3500}

  - name: With a complete superstructure it may, and three conditions are too few
    ship: {type: fishing, load_line_length: 30, reduced_fishing_gm: true,
           complete_superstructure: true,
           conditions: [{name: A, gm: 0.15}, {name: B, gm: 0.2}, {name: C, gm: 0.3}]}
    expect: {fishing-gm: pass, fishing-conditions: fail}

  # Supply vessels
  - name: A supply vessel that claims the equivalent criteria
    source: Arches, and straight lines. The area needed is 0.070, 0.065 and 0.055 m.rad
    ship: &supplier
      type: supply
      supply_criteria: true
      load_line_length: 100
      depth: 6
      conditions:
        - {name: At 15, stern_freeboard: 0.5,
           gz: {heel: [0, 7.5, 15, 22.5, 30], lever: [0, 0.33, 0.48, 0.27, -0.48]}}
        - {name: At 14.9, draught: 5, trim: 1.01,
           gz: {heel: [0, 7.45, 14.9, 22.35, 29.8], lever: [0, 0.275, 0.4, 0.225, -0.4]}}
        - {name: At 20, gz: *early}
        - {name: At 40, gz: *arch}
        - {name: Rising, gz: {heel: [0, 10, 14.9], lever: [0, 0.1, 0.149]}}
        - {name: Risen, gz: {heel: [0, 10, 15], lever: [0, 0.1, 0.15]}}
        - {name: Line, gz: {heel: [0, 20, 40], lever: [0, 0.2, 0.4]}}
        - {name: Declared, declared: {angle_of_gz_max: 35, area_0_30: 0.055}}
    expect:
      supply-claim: pass
      equivalent-area: {At 15: pass, At 14.9: fail, At 20: pass, Rising: incomplete, Declared: pass}
      equivalent-angle: {At 15: pass, At 14.9: fail, Rising: incomplete, Risen: pass}
      supply-stern-freeboard: {At 15: pass, At 14.9: fail}
      area-0-40: not_applicable
      angle-of-gz-max: not_applicable
    figures:
      equivalent-area.at_least: {At 15: 0.07000, At 14.9: 0.07000, At 20: 0.06500, At 40: 0.05500}
      area_to_peak: {At 15: 0.078540, At 20: 0.087266, At 40: 0.10677, Line: 0.078540}
      supply-stern-freeboard.actual: {At 14.9: 0.4950}

  - name: Over 100 m the claim is set aside
    ship: {<<: *supplier, load_line_length: 100.1}
    expect: {supply-claim: fail, angle-of-gz-max: {At 20: fail}, equivalent-angle: not_applicable}

  - name: Without a claim the general criteria hold
    ship: {type: supply, load_line_length: 60, conditions: [{name: A, gz: *early}]}
    expect: {angle-of-gz-max: fail, equivalent-angle: not_applicable}

  - name: A special purpose ship may make the same claim
    ship: {<<: *supplier, type: special_purpose, passengers: 12}
    expect: {supply-claim: pass, crowding: not_applicable}

  - name: With thirteen passengers it is judged as a passenger ship too
    ship: {<<: *ferry, type: special_purpose, passengers: 13}
    expect: {crowding: pass}

  # Pontoons
  - name: A pontoon
    source: Arches, G 0.4 m, M 20° and 10°, and straight lines
    ship: &barge
      type: pontoon
      load_line_length: 60
      breadth: 18.1
      depth: 6
      block_coefficient: 0.9
      conditions:
        - &loaded {name: Sound, displacement: 4000, draught: 4, windage_area: 400,
                   windage_lever: 6, gz: *early}
        - {<<: *loaded, name: Narrow, draught: 5.95,
           gz: {heel: [0, 5, 10, 15, 20], lever: [0, 0.275, 0.4, 0.225, -0.4]}}
        - {<<: *loaded, name: Flooded, flooding_angle: 20}
        - {<<: *loaded, name: Short, gz: {heel: [0, 10, 19], lever: [0, 0.253, 0.4807]}}
        - {<<: *loaded, name: Enough, gz: {heel: [0, 10, 19], lever: [0, 0.255, 0.4845]}}
        - {name: Limit, draught: 4, flooding_angle: 5,
           declared: {pontoon_area: 0.08, pontoon_wind_heel: 5}}
    expect:
      pontoon-form: pass
      pontoon-area: {Sound: pass, Narrow: fail, Short: incomplete, Enough: pass, Limit: pass}
      pontoon-wind-heel: {Sound: pass, Narrow: fail, Limit: pass}
      pontoon-range: {Sound: pass, Narrow: fail, Flooded: pass, Short: incomplete}
      weather: not_applicable
    figures:
      pontoon_area: {Sound: 0.087266}
      pontoon-area.at_least: 0.08000
      pontoon_wind_heel: {Sound: 1.1020}
      half_freeboard_angle: {Sound: 6.3054}
      range_of_stability: {Sound: 34.641, Narrow: 17.321}
      least_range: 20.00

  - name: A longer pontoon needs less range, and B/D of 3 is not a pontoon's
    ship: {<<: *barge, load_line_length: 130, breadth: 18}
    expect: {pontoon-range: {Narrow: pass}, pontoon-form: fail}
    figures: {least_range: 17.00}

  - name: From 150 m the range is 15°, and a finer hull is not a pontoon's
    ship: {<<: *barge, load_line_length: 160, block_coefficient: 0.899}
    expect: {pontoon-form: fail}
    figures: {least_range: 15.00}

  # Scope
  - name: The four standard conditions, with 96 % of the waterline for the length
    ship:
      type: cargo
      lpp: 23
      lwl: 25
      conditions:
        - {name: A, standard_condition: loaded_departure}
        - {name: B, standard_condition: loaded_arrival}
        - {name: C, standard_condition: ballast_departure}
        - {name: D, standard_condition: ballast_arrival}
    expect: {standard-conditions: pass}
    figures: {stability_length: 24.00}

  - name: Lpp alone stands for the length
    ship: {lpp: 30, loa: 33}
    figures: {stability_length: 30}

  - name: Failing that, the waterline length
    ship: {lwl: 31, loa: 33}
    figures: {stability_length: 31}

  - name: Failing that, the length overall
    ship: {loa: 33}
    figures: {stability_length: 33}

  - name: Under 24 m the Code does not bind, and there is no weather criterion
    ship: {type: cargo, load_line_length: 23.9, keel_laid: 2005-01-01, conditions: [{name: A}]}
    expect: {weather: not_applicable}
    in_scope: false

  - name: A craft under the 2000 HSC Code is left to it
    ship: {type: passenger, load_line_length: 30, keel_laid: 2002-07-01, high_speed_craft: true}
    in_scope: false

  - name: A craft from before the 2000 HSC Code stays in scope
    ship: {type: passenger, load_line_length: 30, keel_laid: 2002-06-30, high_speed_craft: true}
    in_scope: true

  - name: Ships to June 2010 are in scope from 24 m
    ship: {type: cargo, load_line_length: 24, keel_laid: 2010-06-30}
    in_scope: true

  - name: Ships from July 2010 are left to the 2008 Code
    ship: {type: cargo, load_line_length: 30, keel_laid: 2010-07-01}
    in_scope: false

  - name: With no loading conditions nothing passes
    ship: *boat
    verdict: incomplete
