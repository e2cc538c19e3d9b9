# Which criteria a ship is judged by.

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

symbols:
  L: {field: stability_length, unit: m}
  B: {field: breadth, unit: m}
  Delta: {field: item.displacement, unit: t}
  d: {field: item.draught, unit: m}
  Lwl: {field: item.lwl, unit: m}
  KG: {field: item.kg_fluid, unit: m}
  GM: {field: gm, unit: m}
  A: {field: item.windage_area, unit: m2}
  Z: {field: item.windage_lever, unit: m}
  theta_f: {field: item.flooding_angle, unit: deg}

functions:
  heel_under:
    label: {en: Heel under a heeling lever, id: Sudut kemiringan akibat lengan kemiringan}
    takes: {residual: curve}                    # GZ less the heeling lever
    unit: deg
    cases:
      - when: peak(residual, 0, last_angle(residual)) > 0
        then: up_crossing(residual, 0, last_angle(residual))
      - when: angle_of_peak(residual, 0, last_angle(residual)) < last_angle(residual)
        label:
          en: GZ never reaches the heeling lever, so the ship capsizes
          id: GZ tidak pernah mencapai lengan kemiringan, sehingga kapal terbalik
        then: 90
      - no_formula:
          en: The GZ curve ends, still rising, before it reaches the heeling lever
          id: Kurva GZ berakhir saat masih naik, sebelum mencapai lengan kemiringan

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
        favours_ship: relied_on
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
          - other_passengers > 12 or passengers_in_cabins > 12
            or any_of(conditions, row.passengers > 12)
        assume: type in ["passenger", "ro_ro_passenger"]
        assumption:
          en: She carries no more than 12 passengers
          id: Kapal mengangkut tidak lebih dari 12 penumpang
        favours_ship: relied_on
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
