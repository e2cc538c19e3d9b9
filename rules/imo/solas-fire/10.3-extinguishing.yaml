# Regulations II-2/10.3 to 10.6: portable extinguishers and fixed systems.
reference: Dutch treaty database, BWBV0003264, https://github.com/statengeneraal/laws-markdown

inputs:
  engine_room_volume:
    type: number
    unit: m3
    more_than: 0
    label: {en: Volume of the largest engine room, id: Volume kamar mesin terbesar}

sections:
  - id: extinguishers
    title: {en: Portable extinguishers, id: Alat pemadam api ringan}
    values:
      extinguishers:
        label: {en: Portable extinguishers, id: Alat pemadam api ringan}
        formula: rows(listed(fire_equipment, row.kind == "portable_extinguisher"), row.count > 0)
      extinguishers_in_use:
        label: {en: Extinguishers that are not spares, id: Alat pemadam selain cadangan}
        symbol: n
        formula: number(extinguishers) - number_in(extinguishers, "spare")
    checks:
      - id: extinguishers
        clause: II-2/10.3.2.1
        title:
          en: Extinguishers in accommodation, service spaces and control stations
          id: Alat pemadam di ruang akomodasi, ruang layanan, dan stasiun kendali
        evidence: text
        actual: number_in(extinguishers, "accommodation") + number_in(extinguishers, "service")
        at_least: if(GT >= 1000, 5, 1)
      - id: co2-in-accommodation
        clause: II-2/10.3.2.3
        title: {en: CO2 extinguishers in accommodation, id: Alat pemadam CO2 di ruang akomodasi}
        evidence: text
        actual: >-
          number(rows(extinguishers, row.location == "accommodation" and row.medium == "co2"))
        at_most: 0
      - id: spare-charges
        clause: II-2/10.3.3
        title: {en: Spare charges or spare extinguishers, id: Isi cadangan atau pemadam cadangan}
        evidence: text
        actual: >-
          number(listed(fire_equipment, row.kind == "spare_charge"
            or (row.kind == "portable_extinguisher" and row.count > 0 and row.location == "spare")))
        at_least: >-
          min(60, min(extinguishers_in_use, 10) + ceil(max(0, extinguishers_in_use - 10) / 2))

  - id: each-extinguisher
    title: {en: Size of portable extinguishers, id: Ukuran alat pemadam api ringan}
    for_each: fire_equipment
    where: item.kind == "portable_extinguisher" and item.count > 0
    values:
      least_volume:
        label: {en: Least volume of foam or water, id: Volume busa atau air minimum}
        unit: l
        cases:
          - {when: item.medium == "foam", then: 9, evidence: secondary}
          - {when: item.medium == "water", then: 9, evidence: unconfirmed}
    checks:
      - id: extinguisher-charge
        clause: FSS Code chapter 4
        reference: https://imorules.com/Chunk90303737.html
        title: {en: Charge of powder or CO2, id: Isi serbuk atau CO2}
        evidence: secondary
        applies: item.medium in ["powder", "co2"]
        actual: item.charge
        at_least: 5
        unit: kg
      - id: extinguisher-volume
        clause: FSS Code chapter 4
        reference: https://imorules.com/Chunk90303737.html
        title: {en: Volume of foam or water, id: Volume busa atau air}
        evidence: secondary
        applies: item.medium in ["foam", "water"]
        actual: item.volume
        at_least: least_volume
        unit: l
      - id: extinguisher-mass
        clause: FSS Code chapter 4
        reference: https://imorules.com/Chunk90303737.html
        title: {en: Mass when full, id: Massa saat terisi}
        evidence: secondary
        applies: given(item.mass)
        actual: item.mass
        at_most: 23
        unit: kg

  - id: engine-rooms
    title: {en: Engine rooms, id: Kamar mesin}
    applies: engine_rooms > 0
    checks:
      - id: fixed-system
        clause: II-2/10.5.2.1
        title: {en: Engine rooms with a fixed system, id: Kamar mesin dengan sistem pemadam tetap}
        evidence: text
        actual: number_in(listed(fire_equipment, row.kind == "fixed_system"), "machinery")
        at_least: engine_rooms
      - id: foam-applicators
        clause: II-2/10.5.2.2.1
        title: {en: Portable foam applicators, id: Aplikator busa jinjing}
        evidence: text
        actual: number_in(listed(fire_equipment, row.kind == "foam_applicator"), "machinery")
        at_least: engine_rooms
      - id: large-extinguishers
        clause: II-2/10.5.2.2.2
        title: {en: Foam extinguishers of 45 l, id: Alat pemadam busa 45 l}
        evidence: text
        actual: >-
          number_in(rows(listed(fire_equipment, row.kind == "large_extinguisher"),
            row.count > 0 and (row.medium in ["powder", "co2"] or row.volume >= 45)), "machinery")
        at_least: engine_rooms
      - id: engine-room-extinguishers
        clause: II-2/10.5.2.2.2
        title:
          en: Portable foam or equivalent extinguishers in engine rooms
          id: Alat pemadam ringan busa atau yang setara di kamar mesin
        evidence: text
        actual: number_in(rows(extinguishers, row.medium != "water"), "machinery")
        at_least: 2 * engine_rooms
      - id: engine-room-fog-applicators
        clause: II-2/10.5.5
        title: {en: Water fog applicators in engine rooms, id: Aplikator kabut air di kamar mesin}
        evidence: text
        applies: over_36_passengers
        actual: number_in(listed(fire_equipment, row.kind == "fog_applicator"), "machinery")
        at_least: 2 * engine_rooms
      - id: local-application
        clause: II-2/10.5.6
        title: {en: Local application systems, id: Sistem pemadam setempat}
        evidence: text
        applies: GT >= if(passenger_ship, 500, 2000) and engine_room_volume > 500
        actual: number(listed(fire_equipment, row.kind == "local_application_system"))
        at_least: 1

  - id: sprinklers
    title: {en: Sprinklers, id: Sprinkler}
    applies: over_36_passengers
    checks:
      - id: sprinklers
        clause: II-2/10.6.1.1
        title: {en: Automatic sprinkler systems, id: Sistem sprinkler otomatis}
        evidence: text
        actual: number(listed(fire_equipment, row.kind == "sprinkler_system"))
        at_least: 1
