# 3.5: the loading conditions that must be shown. The criteria prove nothing of one left out.

inputs:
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

sections:
  - id: loading
    title: {en: Loading conditions shown, id: Kondisi pemuatan yang ditunjukkan}
    level: open_point
    values:
      carries_cargo:
        label:
          en: She sails both with cargo and without
          id: Kapal berlayar dengan muatan maupun tanpa muatan
        first_known:
          - type not in ["tug", "patrol", "workboat", "yacht", "warship"]
            or (type == "workboat"
                and (cargo_volume > 0 or any_of(spaces, submitted(row.use) == "cargo")))
          - type != "workboat"
      is_freighter:
        label: {en: A cargo ship of 24 m or more, id: Kapal barang 24 m atau lebih}
        first_known:
          - carries_cargo and L >= 24 and type in ["cargo", "container", "bulk_carrier", "tanker"]
          - "false"
      has_standard_conditions:
        label: {en: The standard conditions are shown, id: Kondisi standar ditunjukkan}
        cases:
          - when: carries_cargo
            then: count_of(conditions) >= 4
              and any_of(conditions, row.standard_condition == "loaded_departure")
              and any_of(conditions, row.standard_condition == "loaded_arrival")
              and any_of(conditions, row.standard_condition == "ballast_departure")
              and any_of(conditions, row.standard_condition == "ballast_arrival")
          - label:
              en: With no cargo to load, one departure and one arrival serve for all four
              id: Tanpa muatan, satu kondisi berangkat dan satu kondisi tiba mewakili keempatnya
            otherwise: count_of(conditions) >= 2
              and any_of(conditions,
                         row.standard_condition in ["loaded_departure", "ballast_departure"])
              and any_of(conditions,
                         row.standard_condition in ["loaded_arrival", "ballast_arrival"])
    checks:
      - id: standard-conditions
        clause: 3.5.1
        reference: &text https://imorules.com/GUID-C609413C-B188-4EBD-BC4C-2349E0F802FD.html
        title:
          en: The standard loading conditions are all present
          id: Semua kondisi pemuatan standar tersedia
        evidence: text
        applies: type not in ["fishing", "pontoon"]
        require: has_standard_conditions
        comment:
          en: Show departure and arrival, and for a ship that carries cargo show both
            with it and without. Say which standard loading condition each is.
          id: Tunjukkan kondisi berangkat dan tiba; untuk kapal bermuatan, keduanya
            dengan dan tanpa muatan. Isi kondisi pemuatan standar pada masing-masing.
      - id: fishing-conditions
        clause: 4.2.5
        title:
          en: The standard fishing conditions are all present
          id: Semua kondisi standar kapal ikan tersedia
        evidence: unconfirmed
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
      # The 2 % and the 5 % are keelcheck's own, for a draught that is rounded or worked out.
      - id: deepest-condition
        clause: 3.5.2.1
        reference: *text
        title:
          en: The deepest condition reaches the ship's draught
          id: Kondisi terdalam mencapai sarat kapal
        evidence: text
        applies: type != "fishing"
        require: any_of(conditions, row.draught >= 0.98 * draught - 0.02)
        comment:
          en: Her stability is not shown at {draught}, to which she may be loaded.
          id: Stabilitas tidak ditunjukkan pada {draught}, padahal kapal boleh dimuati sedalam itu.
      - id: full-load-at-marks
        clause: 3.5.2.1
        reference: *text
        title:
          en: The full-load departure is at the load line
          id: Kondisi berangkat bermuatan penuh berada pada garis muat
        evidence: text
        level: query
        actual: max_of(conditions, row.draught, row.is_loaded_departure)
        at_least: 0.95 * draught - 0.02
        unit: m
        comment:
          en: Full load is taken at the summer draught, {draught}. Either that draught or the
            condition is wrong.
          id: Muatan penuh diambil pada sarat musim panas, {draught}. Sarat itu atau kondisinya
            keliru.
      - id: all-passengers
        clause: 3.5.1.1
        reference: *text
        title:
          en: Some condition has all the passengers aboard
          id: Ada kondisi dengan semua penumpang di kapal
        evidence: text
        applies: any_of(conditions, row.is_short_of_passengers)
        actual: max_of(conditions, row.passengers)
        at_least: passengers

  - id: each-loading
    title: {en: What each condition states, id: Yang dinyatakan tiap kondisi}
    for_each: conditions
    values:
      is_loaded_departure:
        label: {en: It is the full-load departure, id: Ini kondisi berangkat bermuatan penuh}
        first_known: [item.standard_condition == "loaded_departure", "false"]
      is_short_of_passengers:
        label: {en: Some passengers are left out, id: Sebagian penumpang tidak diikutkan}
        first_known: [passengers > 12 and submitted(item.passengers) < passengers, "false"]
      is_in_ballast:
        label: {en: It is a cargo ship in ballast, id: Ini kapal barang dalam balas}
        first_known:
          - is_freighter and item.standard_condition in ["ballast_departure", "ballast_arrival"]
          - "false"
    checks:
      - id: ballast-is-lighter
        clause: 3.5.1.2
        reference: *text
        title:
          en: A condition without cargo is lighter than the full load
          id: Kondisi tanpa muatan lebih ringan daripada muatan penuh
        evidence: text
        level: open_point
        applies: is_in_ballast and count_of(conditions) > 1
        actual: item.displacement
        at_most: 0.95 * max_of(conditions, row.displacement)
        unit: t
      - id: standard-passengers
        clause: 3.5.1.1
        reference: *text
        title:
          en: A standard condition has all the passengers aboard
          id: Kondisi standar memuat semua penumpang
        evidence: text
        level: query
        applies: passengers > 12 and item.standard_condition != "other"
        actual: submitted(item.passengers)
        at_least: passengers
        comment:
          en: Every standard condition carries the full number, with luggage, even with no cargo.
          id: Setiap kondisi standar memuat semua penumpang beserta bagasi, juga saat tanpa muatan.
