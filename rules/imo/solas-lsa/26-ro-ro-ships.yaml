# Regulation III/26: what a ro-ro passenger ship needs besides.
reference: Dutch treaty database, BWBV0003264, https://github.com/statengeneraal/laws-markdown

sections:
  - id: ro-ro
    title: {en: Ro-ro passenger ships, id: Kapal penumpang ro-ro}
    applies: passenger_ship and type == "ro_ro_passenger"
    values:
      all_rafts:
        label: {en: All liferafts, id: Semua rakit penolong}
        formula: listed(lifesaving, row.kind in ["liferaft", "additional_liferaft"])
    checks:
      - id: ro-ro-rafts-launched
        clause: III/26.2.1
        title:
          en: Liferafts served by a launching appliance or evacuation system
          id: Rakit yang dilayani alat peluncur atau sistem evakuasi
        evidence: text
        actual: number(rafts_stated_launched)
        at_least: number(rows(all_rafts, row.kind == "liferaft"))
      - id: ro-ro-rafts-float-free
        clause: III/26.2.2
        title: {en: Liferafts stowed to float free, id: Rakit yang dapat terapung bebas}
        evidence: text
        actual: number_with(all_rafts, "float_free")
        at_least: number(all_rafts)
      - id: ro-ro-rafts-ramps
        clause: III/26.2.3
        title: {en: Liferafts with a boarding ramp, id: Rakit dengan landasan naik}
        evidence: text
        actual: number_with(all_rafts, "boarding_ramp")
        at_least: number(all_rafts)
      - id: ro-ro-rafts-sart
        clause: III/26.2.5
        title: {en: Liferafts with a locating device, id: Rakit dengan alat penentu lokasi}
        evidence: text
        actual: number_with(all_rafts, "sart")
        at_least: ceil(number(all_rafts) / 4)
      - id: fast-rescue-boat
        clause: III/26.3.1
        title: {en: Fast rescue boats, id: Sekoci penyelamat cepat}
        evidence: text
        actual: number(listed(lifesaving, row.kind == "fast_rescue_boat"))
        at_least: 1
      - id: means-of-rescue
        clause: III/26.4.1
        title: {en: Means of rescue, id: Sarana penyelamatan}
        evidence: text
        actual: number(listed(lifesaving, row.kind == "means_of_rescue"))
        at_least: 1

  - id: self-righting
    title: {en: Self-righting liferafts, id: Rakit penolong tegak sendiri}
    one_of: self-righting
    applies: passenger_ship and type == "ro_ro_passenger"
    checks:
      - id: ro-ro-rafts-self-righting
        clause: III/26.2.4
        title: {en: Self-righting or reversible liferafts, id: Rakit tegak sendiri atau bolak-balik}
        evidence: text
        actual: number_with(all_rafts, "self_righting")
        at_least: number(all_rafts)

  - id: additional-rafts
    title: {en: Additional self-righting liferafts, id: Rakit tegak sendiri tambahan}
    one_of: self-righting
    applies: passenger_ship and type == "ro_ro_passenger"
    checks:
      - id: ro-ro-additional-rafts
        clause: III/26.2.4
        title:
          en: Places in additional self-righting liferafts
          id: Kapasitas rakit tegak sendiri tambahan
        evidence: text
        actual: places(rows(all_rafts, row.kind == "additional_liferaft"))
        at_least: ceil(0.50 * persons_without_lifeboat)
