# Regulations II-2/10.10 and II-2/13: fire-fighter's outfits and escape breathing devices.
reference: Dutch treaty database, BWBV0003264, https://github.com/statengeneraal/laws-markdown

inputs:
  main_vertical_zones:
    type: integer
    at_least: 1
    label: {en: Main vertical zones, id: Jumlah zona vertikal utama}
    help:
      en: Leave out the stairway and end zones that II-2/10.10.2.2.1 excepts
      id: Tanpa zona tangga dan zona ujung yang dikecualikan II-2/10.10.2.2.1
  passenger_space_length:
    type: number
    unit: m
    more_than: 0
    label: {en: Length of passenger and service spaces, id: Panjang ruang penumpang dan layanan}
    help:
      en: Their lengths added up, on the deck where the sum is greatest
      id: Jumlah panjangnya, pada geladak dengan jumlah terbesar
  fire_parties:
    type: integer
    at_least: 1
    default: 1
    assumption: {en: There is one fire party, id: Terdapat satu regu pemadam}
    favours_ship: relied_on
    label: {en: Fire parties, id: Jumlah regu pemadam}

sections:
  - id: outfits
    title: {en: Fire-fighters' outfits, id: Perlengkapan juru padam}
    values:
      outfits_for_length:
        label:
          en: Outfits for the length of passenger spaces
          id: Perlengkapan menurut panjang ruang penumpang
        clause: II-2/10.10.2.2.1
        evidence: text
        formula: if(passenger_ship, 2 * ceil(passenger_space_length / 80), 0)
      outfits_for_tanker:
        label: {en: Outfits for a tanker, id: Perlengkapan untuk kapal tangki}
        clause: II-2/10.10.2.3
        evidence: text
        formula: if(type == "tanker", 2, 0)
      outfits_needed:
        label: {en: Outfits required, id: Perlengkapan juru padam yang disyaratkan}
        evidence: text
        cases:
          - when: over_36_passengers
            then: 2 + outfits_for_length + 2 * main_vertical_zones + outfits_for_tanker
            clause: II-2/10.10.2.2.1
          - when: passenger_ship
            then: max(2 + outfits_for_length + outfits_for_tanker, 2 * main_vertical_zones)
            clause: II-2/10.10.2.2.1, 10.10.3.2
          - otherwise: 2 + outfits_for_tanker
            clause: II-2/10.10.2.1
      air_charges_each:
        label: {en: Spare charges for each outfit, id: Tabung cadangan untuk tiap perlengkapan}
        clause: II-2/10.10.2.5
        evidence: text
        cases:
          - when: over_36_passengers
            then: 2
          - when: number(rows(fire_equipment, row.kind == "air_recharger")) > 0
            then: 1
          - otherwise: 2
    checks:
      - id: outfits
        clause: II-2/10.10.2
        title: {en: Fire-fighters' outfits, id: Perlengkapan juru padam}
        evidence: text
        actual: number(listed(fire_equipment, row.kind == "firefighter_outfit"))
        at_least: outfits_needed
      - id: personal-equipment
        clause: II-2/10.10.2.2.1
        title: {en: Further sets of personal equipment, id: Set perlengkapan perorangan tambahan}
        evidence: text
        applies: passenger_ship
        actual: number(listed(fire_equipment, row.kind == "personal_equipment"))
        at_least: outfits_for_length
      - id: outfit-fog-applicators
        clause: II-2/10.10.2.2.2
        title:
          en: Water fog applicators kept with the outfits
          id: Aplikator kabut air yang disimpan bersama perlengkapan
        evidence: text
        applies: over_36_passengers
        actual: >-
          sum_of(listed(fire_equipment, row.kind == "fog_applicator"), row.count,
                 row.count > 0 and row.location != "machinery")
        at_least: outfits_needed / 2
      - id: spare-air-charges
        clause: II-2/10.10.2.5
        title: {en: Spare charges for breathing apparatus, id: Tabung udara cadangan}
        evidence: text
        actual: number(listed(fire_equipment, row.kind == "spare_air_charge"))
        at_least: air_charges_each * outfits_needed
      - id: air-recharger
        clause: II-2/10.10.2.6
        title: {en: Means of recharging air cylinders, id: Sarana pengisian tabung udara}
        evidence: text
        applies: over_36_passengers and keel_laid >= date(2010, 7, 1)
        actual: number(listed(fire_equipment, row.kind == "air_recharger"))
        at_least: 1
      - id: fire-party-radios
        clause: II-2/10.10.4
        title: {en: Radios for the fire parties, id: Radio regu pemadam}
        evidence: text
        actual: number(listed(fire_equipment, row.kind == "radio"))
        at_least: 2 * fire_parties

  - id: escape-sets
    title: {en: Emergency escape breathing devices, id: Alat pernapasan penyelamatan darurat}
    values:
      escape_sets:
        label: {en: Escape sets (EEBDs), id: Alat pernapasan darurat (EEBD)}
        formula: listed(fire_equipment, row.kind == "eebd")
    checks:
      - id: eebd-accommodation
        clause: II-2/13.3.4.2
        title: {en: Escape sets in accommodation, id: EEBD di ruang akomodasi}
        evidence: text
        actual: number_in(escape_sets, "accommodation")
        at_least: 2
      - id: eebd-zones
        clause: II-2/13.3.4.3, 13.3.4.4
        title: {en: Escape sets for the main vertical zones, id: EEBD untuk zona vertikal utama}
        evidence: text
        applies: passenger_ship
        actual: number_in(escape_sets, "accommodation") + number_in(escape_sets, "service")
        at_least: if(over_36_passengers, 4, 2) * main_vertical_zones
      - id: eebd-machinery
        clause: II-2/13.4.3.1
        title: {en: Escape sets in machinery spaces, id: EEBD di ruang mesin}
        evidence: text
        applies: engine_rooms > 0
        actual: number_in(escape_sets, "machinery")
        at_least: engine_rooms
      - id: eebd-spare
        clause: II-2/13.3.4.1
        title: {en: Spare escape sets, id: EEBD cadangan}
        evidence: text
        actual: number_in(escape_sets, "spare")
        at_least: 1
