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
