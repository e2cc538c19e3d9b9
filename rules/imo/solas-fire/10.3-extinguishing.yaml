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
          - {when: item.medium == "foam", then: 9, evidence: text}
          - {when: item.medium == "water", then: 9, evidence: text}
    checks:
      - id: extinguisher-charge
        clause: {en: FSS Code chapter 4, id: Kode FSS bab 4}
        reference: https://imorules.com/Chunk90303737.html
        title: {en: Charge of powder or CO2, id: Isi serbuk atau CO2}
        evidence: text
        applies: item.medium in ["powder", "co2"]
        actual: item.charge
        at_least: 5
        unit: kg
      - id: extinguisher-volume
        clause: {en: FSS Code chapter 4, id: Kode FSS bab 4}
        reference: https://imorules.com/Chunk90303737.html
        title: {en: Volume of foam or water, id: Volume busa atau air}
        evidence: text
        applies: item.medium in ["foam", "water"]
        actual: item.volume
        at_least: least_volume
        unit: l
      - id: extinguisher-mass
        clause: {en: FSS Code chapter 4, id: Kode FSS bab 4}
        reference: https://imorules.com/Chunk90303737.html
        title: {en: Mass when full, id: Massa saat terisi}
        evidence: text
        applies: given(item.mass)
        actual: item.mass
        at_most: 23
        unit: kg

  - id: engine-rooms
    title: {en: Engine rooms, id: Kamar mesin}
    applies: engine_rooms > 0
    values:
      fixed_systems:
        label: {en: Fixed systems, id: Sistem pemadam tetap}
        formula: rows(listed(fire_equipment, row.kind == "fixed_system"), row.count > 0)
      large_units:
        label: {en: Large extinguishers, id: Alat pemadam besar}
        formula: rows(listed(fire_equipment, row.kind == "large_extinguisher"), row.count > 0)
      large_foam_units:
        label: {en: Foam units of 45 l in engine rooms, id: Alat pemadam busa 45 l di kamar mesin}
        formula: >-
          number_in(rows(large_units, (not given(row.medium) or row.medium == "foam")
            and row.volume >= 45), "machinery")
      # Five kilograms equal only 9 l. No figure was found for what equals 45 l.
      large_other_units:
        label:
          en: Powder or CO2 units there, larger than a portable one
          id: Alat pemadam serbuk atau CO2 di sana, yang lebih besar dari alat jinjing
        formula: >-
          number_in(rows(large_units, given(row.medium) and row.medium in ["powder", "co2"]
            and (not given(row.charge) or row.charge > 5)), "machinery")
    checks:
      - id: fixed-system
        clause: II-2/10.5.2.1
        title: {en: Engine rooms with a fixed system, id: Kamar mesin dengan sistem pemadam tetap}
        evidence: text
        actual: >-
          number_in(rows(fixed_systems, not given(row.medium) or row.medium != "powder"),
                    "machinery")
        at_least: engine_rooms
        comment:
          en: Only gas, high-expansion foam or pressure water spray counts (10.4.1.1).
          id: Hanya gas, busa ekspansi tinggi, atau semprotan air bertekanan yang dihitung
            (10.4.1.1).
      - id: fixed-system-medium
        clause: II-2/10.4.1.1
        title:
          en: The fixed systems are stated to use gas, foam or water
          id: Sistem pemadam tetap dinyatakan memakai gas, busa, atau air
        evidence: text
        level: open_point
        applies: number_in(fixed_systems, "machinery") >= engine_rooms
        actual: number(rows(fixed_systems, row.location == "machinery" and row.medium != "powder"))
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
        actual: large_foam_units + large_other_units
        at_least: engine_rooms
      - id: large-extinguisher-equivalence
        clause: II-2/10.5.2.2.2
        title:
          en: A powder or CO2 unit equals 45 l of foam
          id: Alat pemadam serbuk atau CO2 setara dengan 45 l busa
        evidence: text
        level: open_point
        applies: large_foam_units < engine_rooms and large_other_units > 0
        no_formula:
          en: The text gives no equivalent charge. State the charge, for the reviewer to judge
          id: Teks tidak menyebut isi yang setara. Cantumkan isinya, untuk dinilai oleh pemeriksa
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
