format: 1
id: solas-fire
edition: "2017"
version: 1.0.0
covers: [fire]
title: {en: SOLAS fire-fighting equipment, id: Peralatan pemadam kebakaran SOLAS}
source: SOLAS 1974, regulations II-2/10 and 13, as amended to 2017; FSS Code, resolution MSC.98(73)
in_force: {by: keel_laid, from: 2012-07-01}             # II-2/1.1
applies: >-                                             # I/1(a), I/3(a)
  voyage != "domestic"
  and type not in ["warship", "fishing", "yacht", "pontoon"]
  and (passenger_ship or GT >= 500)
scope:
  en: >-
    Ships on international voyages with more than 12 passengers, or of 500 GT and over; not
    warships, fishing vessels, yachts not in trade, or pontoons without propulsion. SOLAS does not
    of itself bind a domestic ship.
  id: >-
    Kapal pelayaran internasional dengan lebih dari 12 penumpang, atau 500 GT ke atas; bukan kapal
    perang, kapal ikan, kapal pesiar non-niaga, atau ponton tanpa penggerak. SOLAS tidak dengan
    sendirinya mengikat kapal dalam negeri.
if_left_out:
  en: >-
    Fire-fighting equipment was not checked: no rule set here covers this ship. To hold it to
    SOLAS, name solas-fire under `rules`.
  id: >-
    Peralatan pemadam kebakaran tidak diperiksa: tidak ada set aturan di sini yang mencakup kapal
    ini. Untuk memeriksanya menurut SOLAS, sebut solas-fire pada `rules`.
not_covered:
  - en: Structural fire protection, detection, alarms and escape routes (II-2/4–9, 11–13)
    id: Perlindungan kebakaran struktural, deteksi, alarm, dan jalur evakuasi (II-2/4–9, 11–13)
  - en: The fire main, nozzle sizes, the reach of the jets, and where each appliance is placed
    id: Pipa utama pemadam, ukuran nosel, jangkauan pancaran, dan letak tiap peralatan
  - en: Numbers left to the Administration; only the least that the text implies is checked
    id: Jumlah yang diserahkan kepada pemerintah; hanya jumlah minimum menurut teks yang diperiksa
  - en: Boiler rooms, oil fuel units and steam machinery (II-2/10.5.1, 10.5.3)
    id: Ruang ketel, unit bahan bakar minyak, dan mesin uap (II-2/10.5.1, 10.5.3)
  - en: Sprinklers with 36 passengers or fewer; paint lockers and galleys (II-2/10.6.1.2–10.6.4)
    id: Sprinkler untuk 36 penumpang atau kurang; gudang cat dan dapur (II-2/10.6.1.2–10.6.4)
  - en: Cargo spaces, deck containers, cargo tanks and pump-rooms (II-2/10.7–10.9)
    id: Ruang muat, peti kemas di geladak, tangki muat, dan ruang pompa (II-2/10.7–10.9)
  - en: Helidecks, ro-ro spaces, and dangerous goods but for their hoses (II-2/18–20)
    id: Geladak helikopter, ruang ro-ro, dan barang berbahaya selain selangnya (II-2/18–20)
  - en: The design of fixed systems, and all of the FSS Code but the figures checked here
    id: Rancangan sistem tetap, dan isi FSS Code selain angka yang diperiksa di sini
  - en: Amendments after 2017; exemptions; the codes for high-speed craft and special purpose ships
    id: Amendemen setelah 2017; pembebasan; koda kapal kecepatan tinggi dan kapal tujuan khusus

uses: {itc: itc-1969, national: id-tonnage}

inputs:
  bilge_main_depth:
    type: number
    unit: m
    more_than: 0
    default: depth
    assumption:
      en: The depth is to the bulkhead deck, with no enclosed cargo space on it that drains inboard
      id: Tinggi diukur ke geladak sekat, tanpa ruang muat tertutup di atasnya yang dikuras ke dalam
    label: {en: Depth for the bilge main, id: Tinggi untuk pipa bilga utama}
    help: {en: D of SOLAS II-1/35-1, id: D menurut SOLAS II-1/35-1}
  bilge_pump_numeral:
    type: number
    at_least: 0
    label: {en: Bilge pump numeral, id: Bilangan pompa bilga}
    help: {en: Of a passenger ship (II-1/35-1.3.2), id: Untuk kapal penumpang (II-1/35-1.3.2)}
  fire_pumps_separated:
    type: boolean
    default: false
    assumption:
      en: A fire in one compartment could stop all the main fire pumps
      id: Kebakaran di satu kompartemen dapat melumpuhkan semua pompa pemadam utama
    label: {en: Fire pumps separated, id: Pompa pemadam terpisah}
    help:
      en: No fire in one compartment can stop all the main pumps, their power or their suctions
      id: Kebakaran di satu kompartemen tidak dapat melumpuhkan semua pompa, daya, atau isapannya
  hydrant_pressure:
    type: number
    unit: N/mm2
    at_least: 0
    at_most: 2          # so that a bare figure in bar is refused
    label: {en: Least pressure at a hydrant, id: Tekanan terendah pada hidran}
    help: {en: With two pumps delivering, id: Saat dua pompa bekerja}
  dangerous_goods:
    type: boolean
    default: false
    assumption: {en: No dangerous goods are carried, id: Tidak mengangkut barang berbahaya}
    label: {en: Carries dangerous goods, id: Mengangkut barang berbahaya}
  engine_rooms:
    type: integer
    at_least: 0
    default: 1
    assumption: {en: There is one engine room, id: Terdapat satu kamar mesin}
    label: {en: Engine rooms, id: Jumlah kamar mesin}
    help:
      en: Machinery spaces of category A with internal combustion engines
      id: Ruang mesin kategori A yang berisi motor bakar
  engine_room_volume:
    type: number
    unit: m3
    more_than: 0
    label: {en: Volume of the largest engine room, id: Volume kamar mesin terbesar}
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
    label: {en: Fire parties, id: Jumlah regu pemadam}

symbols:
  L: {field: load_line_length, unit: m}
  B: {field: breadth, unit: m}
  D: {field: bilge_main_depth, unit: m}

functions:
  number:
    label: {en: Number carried, id: Jumlah yang dibawa}
    takes: {things: fire_equipment}
    formula: sum_of(things, row.count)
  number_in:
    label: {en: Number in that location, id: Jumlah di lokasi itu}
    takes: {things: fire_equipment, place: text}
    formula: sum_of(things, row.count, row.count > 0 and row.location == place)
  pumps_of_at_least:
    label: {en: Pumps of that capacity or more, id: Pompa dengan kapasitas itu atau lebih}
    takes: {Q: m3/h}
    formula: sum_of(eligible_pumps, row.count, row.capacity >= Q)

sections:
  - id: ship
    title: {en: The ship, id: Kapal}
    values:
      passenger_ship:
        label: {en: Passenger ship under SOLAS, id: Kapal penumpang menurut SOLAS}
        clause: I/2(f)
        evidence: text
        formula: passengers > 12
      over_36_passengers:
        label: {en: More than 36 passengers, id: Lebih dari 36 penumpang}
        formula: passengers > 36
      GT:
        label: {en: Gross tonnage, id: Tonase kotor}
        # Every threshold is a whole number, so rounding a computed tonnage down changes nothing.
        first_known: [gross_tonnage, "if(itc.under_24_m, national.gt, itc.gt)"]

  - id: pumps
    title: {en: Fire pumps, id: Pompa pemadam}
    values:
      pumps:
        label: {en: Main fire pumps, id: Pompa pemadam utama}
        formula: rows(listed(fire_equipment, row.kind == "fire_pump"), row.count > 0)
      small_cargo_ship:
        label: {en: Cargo ship under 1000 GT, id: Kapal barang di bawah 1000 GT}
        formula: not passenger_ship and GT < 1000
      eligible_pumps:
        label: {en: Pumps that can be the required ones, id: Pompa yang dapat menjadi pompa wajib}
        formula: rows(pumps, small_cargo_ship or row.independent)
      pumps_needed:
        label: {en: Fire pumps required, id: Pompa pemadam yang disyaratkan}
        clause: II-2/10.2.2.2
        evidence: text
        formula: if(passenger_ship and GT >= 4000, 3, 2)
      smallest_required_pump:
        label: {en: Smallest of the required pumps, id: Pompa wajib terkecil}
        unit: m3/h
        cases:                                          # the largest pumps are the required ones
          - {when: number(eligible_pumps) < pumps_needed, then: 0}
          - otherwise: >-
              max_of(eligible_pumps, row.capacity, pumps_of_at_least(row.capacity) >= pumps_needed)
      bilge_main_diameter:
        label: {en: Diameter of the bilge main, id: Diameter pipa bilga utama}
        symbol: d
        clause: II-1/35-1.3
        evidence: unconfirmed
        formula: 25 + 1.68 * sqrt(L * (B + D))
        unit: mm
      bilge_pump_capacity:
        label: {en: One bilge pump at 2 m/s in the main, id: Satu pompa bilga pada 2 m/s}
        clause: II-1/35-1.3.6
        evidence: text
        formula: 2 * 3600 * pi / 4 * (d / 1000)^2
        unit: m3/h
      bilge_pumps_needed:
        label: {en: Bilge pumps of a passenger ship, id: Pompa bilga kapal penumpang}
        clause: II-1/35-1.3.2
        evidence: text
        formula: if(passenger_ship and bilge_pump_numeral >= 30, 4, 3)
        assume: 4
        assumption: {en: Four bilge pumps are required, id: Disyaratkan empat pompa bilga}
      fire_pump_capacity_needed:
        label: {en: Total capacity required, id: Kapasitas total yang disyaratkan}
        evidence: text
        unit: m3/h
        cases:
          - when: passenger_ship
            then: 2 / 3 * bilge_pumps_needed * bilge_pump_capacity
            clause: II-2/10.2.2.4.1.1
          - otherwise: min(4 / 3 * bilge_pump_capacity, 180)
            clause: II-2/10.2.2.4.1.2
    symbols:
      d: {field: bilge_main_diameter, unit: mm}
    checks:
      - id: fire-pumps
        clause: II-2/10.2.2.2
        title: {en: Main fire pumps, id: Pompa pemadam utama}
        evidence: text
        actual: number(pumps)
        at_least: pumps_needed
      - id: independent-pumps
        clause: II-2/10.2.2.2
        title: {en: Independently driven fire pumps, id: Pompa pemadam berpenggerak mandiri}
        evidence: text
        actual: number(rows(pumps, row.independent))
        at_least: if(small_cargo_ship, 1, pumps_needed)
      - id: total-pump-capacity
        clause: II-2/10.2.2.4.1
        title: {en: Total capacity of the required pumps, id: Kapasitas total pompa wajib}
        evidence: text
        # Each gives as much as the smallest of them, and the larger ones their excess over it.
        actual: >-
          pumps_needed * smallest_required_pump
          + sum_of(eligible_pumps, row.count * max(0, row.capacity - smallest_required_pump))
        at_least: fire_pump_capacity_needed
        unit: m3/h
        comment:
          en: Only the {pumps_needed} largest pumps count, and no emergency pump.
          id: Hanya {pumps_needed} pompa terbesar yang dihitung, tanpa pompa darurat.
      - id: each-pump-capacity
        clause: II-2/10.2.2.4.2
        title: {en: Capacity of the smallest required pump, id: Kapasitas pompa wajib terkecil}
        evidence: text
        actual: smallest_required_pump
        at_least: max(25, 0.80 * fire_pump_capacity_needed / pumps_needed)
        unit: m3/h
      - id: further-pump-capacity
        clause: II-2/10.2.2.4.2
        title: {en: Capacity of the smallest further pump, id: Kapasitas pompa tambahan terkecil}
        evidence: text
        applies: number(pumps) > pumps_needed
        actual: min_of(pumps, row.capacity)
        at_least: 25
        unit: m3/h
      - id: pumps-separated
        clause: II-2/10.2.2.3.1.1
        title:
          en: No one fire can stop all the pumps
          id: Satu kebakaran tidak dapat melumpuhkan semua pompa
        evidence: text
        applies: passenger_ship and GT >= 1000
        require: submitted(fire_pumps_separated)

  - id: emergency-pump
    title: {en: Emergency fire pump, id: Pompa pemadam darurat}
    applies: (not passenger_ship or GT < 1000) and not fire_pumps_separated
    values:
      emergency_pumps:
        label: {en: Emergency fire pumps, id: Pompa pemadam darurat}
        formula: listed(fire_equipment, row.kind == "emergency_fire_pump")
    checks:
      - id: emergency-pump
        clause: II-2/10.2.2.3.1.2
        title: {en: Emergency fire pumps, id: Pompa pemadam darurat}
        evidence: text
        actual: number(emergency_pumps)
        at_least: 1
      - id: emergency-pump-capacity
        clause: FSS Code chapter 12
        title: {en: Capacity of the emergency fire pump, id: Kapasitas pompa pemadam darurat}
        evidence: secondary
        actual: max_of(emergency_pumps, if(row.count > 0, row.capacity, 0))
        at_least: max(0.40 * fire_pump_capacity_needed, if(passenger_ship or GT >= 2000, 25, 15))
        unit: m3/h

  - id: hydrants-and-hoses
    title: {en: Hydrants and hoses, id: Hidran dan selang}
    values:
      hydrants:
        label: {en: Hydrants, id: Hidran}
        formula: number(listed(fire_equipment, row.kind == "hydrant"))
      hoses:
        label: {en: Fire hoses, id: Selang pemadam}
        formula: listed(fire_equipment, row.kind == "hose")
      hydrant_pressure_needed:
        label: {en: Pressure required at a hydrant, id: Tekanan hidran yang disyaratkan}
        clause: II-2/10.2.1.6
        evidence: text
        unit: N/mm2
        cases:
          - {when: passenger_ship and GT >= 4000, then: 0.40}
          - {when: passenger_ship, then: 0.30}
          - {when: GT >= 6000, then: 0.27}
          - {otherwise: 0.25}
    checks:
      - id: hydrants
        clause: II-2/10.2.1.5.1
        title: {en: Hydrants for two separate jets, id: Hidran untuk dua pancaran terpisah}
        evidence: text
        actual: hydrants
        at_least: 2
      - id: hydrant-pressure
        clause: II-2/10.2.1.6
        title: {en: Pressure at the hydrants, id: Tekanan pada hidran}
        evidence: text
        actual: hydrant_pressure
        at_least: hydrant_pressure_needed
        unit: N/mm2
      - id: shore-connection
        clause: II-2/10.2.1.7.1
        title: {en: International shore connections, id: Sambungan darat internasional}
        evidence: text
        applies: GT >= 500
        actual: number(listed(fire_equipment, row.kind == "shore_connection"))
        at_least: 1
      - id: passenger-hoses
        clause: II-2/10.2.3.2.2
        title: {en: A hose for each hydrant, id: Satu selang untuk tiap hidran}
        evidence: text
        applies: passenger_ship
        actual: number(hoses)
        at_least: hydrants
      - id: cargo-hoses
        clause: II-2/10.2.3.2.3
        title: {en: Hoses outside the machinery spaces, id: Selang di luar ruang mesin}
        evidence: text
        applies: not passenger_ship
        actual: number(hoses) - number_in(hoses, "machinery")
        at_least: max(ceil(L / 30) + 1, if(GT >= 1000, 5, 3)) + if(dangerous_goods, 3, 0)

  - id: each-hose
    title: {en: Length of hoses, id: Panjang selang}
    for_each: fire_equipment
    where: item.kind == "hose" and item.count > 0
    values:
      longest_hose:
        label: {en: Longest hose allowed, id: Panjang selang terbesar yang diizinkan}
        clause: II-2/10.2.3.1.1
        evidence: text
        unit: m
        cases:
          - {when: item.location == "machinery", then: 15}
          - {when: 'item.location in ["open_deck", "spare"] and B > 30', then: 25}
          - {otherwise: 20}
    checks:
      - id: hose-length
        clause: II-2/10.2.3.1.1
        title: {en: Hose length, id: Panjang selang}
        evidence: text
        actual: item.length
        at_least: 10
        at_most: longest_hose
        unit: m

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
        title: {en: Charge of powder or CO2, id: Isi serbuk atau CO2}
        evidence: secondary
        applies: item.medium in ["powder", "co2"]
        actual: item.charge
        at_least: 5
        unit: kg
      - id: extinguisher-volume
        clause: FSS Code chapter 4
        title: {en: Volume of foam or water, id: Volume busa atau air}
        evidence: secondary
        applies: item.medium in ["foam", "water"]
        actual: item.volume
        at_least: least_volume
        unit: l
      - id: extinguisher-mass
        clause: FSS Code chapter 4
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
        applies: over_36_passengers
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

# --------------------------------------------------------------------------------------------------
# Examples. All are invented, with figures from separate arithmetic.
# --------------------------------------------------------------------------------------------------
examples:
  # Cargo ships
  - name: A cargo ship with 12 passengers, with every count on its limit
    source: >-
      d = 25 + 1.68 × √(100 × 25) = 109 mm; 2 m/s in it is 67.19 m3/h, and 4/3 of that 89.58, of
      which 40 % is 35.83. Hoses: 100 / 30 makes 4, and a spare
    ship: &freighter
      type: cargo
      voyage: international
      keel_laid: 2012-07-01
      load_line_length: 100
      breadth: 16
      depth: 9
      gross_tonnage: 2000
      passengers: 12
      hydrant_pressure: 0.25
      engine_room_volume: 501
      fire_equipment:
        - {kind: fire_pump, count: 2, capacity: 45, independent: true}
        - {kind: fire_pump, count: 1, capacity: 25, independent: false}
        - {kind: emergency_fire_pump, count: 1, capacity: 36}
        - {kind: hydrant, count: 2}
        - {kind: shore_connection, count: 1}
        - {kind: hose, count: 4, length: 20, location: open_deck}
        - {kind: hose, count: 1, length: 10, location: spare}
        - {kind: hose, count: 2, length: 15, location: machinery}
        - {kind: portable_extinguisher, count: 4, location: accommodation, medium: powder,
           charge: 5, mass: 23}
        - {kind: portable_extinguisher, count: 1, location: service, medium: co2, charge: 5}
        - {kind: portable_extinguisher, count: 2, location: machinery, medium: foam, volume: 9}
        - {kind: portable_extinguisher, count: 1, location: spare, medium: co2, charge: 5}
        - {kind: spare_charge, count: 6}
        - {kind: fixed_system, count: 1, location: machinery}
        - {kind: local_application_system, count: 1}
        - {kind: foam_applicator, count: 1, location: machinery}
        - {kind: large_extinguisher, count: 1, location: machinery, medium: foam, volume: 45}
        - {kind: firefighter_outfit, count: 2}
        - {kind: spare_air_charge, count: 4}
        - {kind: radio, count: 2}
        - {kind: eebd, count: 2, location: accommodation}
        - {kind: eebd, count: 1, location: machinery}
        - {kind: eebd, count: 1, location: spare}
    in_scope: true
    verdict: pass
    expect:
      fire-pumps: pass
      independent-pumps: pass
      total-pump-capacity: pass
      each-pump-capacity: pass
      further-pump-capacity: pass
      emergency-pump: pass
      emergency-pump-capacity: pass
      hydrants: pass
      hydrant-pressure: pass
      shore-connection: pass
      cargo-hoses: pass
      hose-length: pass
      extinguishers: pass
      co2-in-accommodation: pass
      spare-charges: pass
      extinguisher-charge: pass
      extinguisher-volume: pass
      extinguisher-mass: pass
      fixed-system: pass
      foam-applicators: pass
      large-extinguishers: pass
      engine-room-extinguishers: pass
      local-application: pass
      outfits: pass
      spare-air-charges: pass
      fire-party-radios: pass
      eebd-accommodation: pass
      eebd-machinery: pass
      eebd-spare: pass
      sprinklers: not_applicable
    figures:
      bilge_main_diameter: 109.00
      bilge_pump_capacity: 67.185
      fire-pumps.at_least: 2
      total-pump-capacity.actual: 90
      total-pump-capacity.at_least: 89.581
      each-pump-capacity.at_least: 35.832
      further-pump-capacity.at_least: 25
      emergency-pump.at_least: 1
      emergency-pump-capacity.at_least: 35.832
      hydrants.at_least: 2
      hydrant-pressure.at_least: 0.2500
      shore-connection.at_least: 1
      cargo-hoses.at_least: 5
      extinguishers.at_least: 5
      spare-charges.at_least: 7
      engine-room-extinguishers.at_least: 2
      local-application.at_least: 1
      outfits_for_length: 0
      outfits.at_least: 2
      spare-air-charges.at_least: 4
      fire-party-radios.at_least: 2
      eebd-accommodation.at_least: 2
      eebd-spare.at_least: 1

  - name: The same ship, short of everything
    ship:
      <<: *freighter
      hydrant_pressure: 2.49 bar
      fire_equipment:
        - {kind: fire_pump, count: 1, capacity: 89, independent: true}
        - {kind: emergency_fire_pump, count: 0}
        - {kind: hydrant, count: 1}
        - {kind: shore_connection, count: 0}
        - {kind: hose, count: 3, length: 20.1, location: open_deck}
        - {kind: hose, count: 1, length: 9.95, location: spare}
        - {kind: hose, count: 2, length: 15.1, location: machinery}
        - {kind: portable_extinguisher, count: 4, location: accommodation, medium: co2,
           charge: 4.99, mass: 23.1}
        - {kind: portable_extinguisher, count: 1, location: machinery, medium: foam, volume: 8.99}
        - {kind: portable_extinguisher, count: 1, location: machinery, medium: water, volume: 8.99}
        - {kind: spare_charge, count: 5}
        - {kind: fixed_system, count: 1, location: cargo_space}
        - {kind: local_application_system, count: 0}
        - {kind: foam_applicator, count: 0}
        - {kind: large_extinguisher, count: 1, location: machinery, medium: foam, volume: 44.9}
        - {kind: firefighter_outfit, count: 1}
        - {kind: spare_air_charge, count: 3}
        - {kind: radio, count: 1}
        - {kind: eebd, count: 1, location: accommodation}
    expect:
      fire-pumps: fail
      independent-pumps: fail
      total-pump-capacity: fail
      each-pump-capacity: fail
      emergency-pump: fail
      emergency-pump-capacity: fail
      hydrants: fail
      hydrant-pressure: fail
      shore-connection: fail
      cargo-hoses: fail
      hose-length: fail
      extinguishers: fail
      co2-in-accommodation: fail
      spare-charges: fail
      extinguisher-charge: fail
      extinguisher-volume: fail
      extinguisher-mass: fail
      fixed-system: fail
      foam-applicators: fail
      large-extinguishers: fail
      engine-room-extinguishers: fail
      local-application: fail
      outfits: fail
      spare-air-charges: fail
      fire-party-radios: fail
      eebd-accommodation: fail
      eebd-machinery: fail
      eebd-spare: fail
    figures: {total-pump-capacity.actual: 89, emergency-pump-capacity.actual: 0}

  - name: A list that says nothing of a kind never passes it
    ship: {<<: *freighter, fire_equipment: [{kind: radio, count: 2}]}
    verdict: incomplete
    expect: {fire-pumps: incomplete, cargo-hoses: incomplete, co2-in-accommodation: incomplete}

  - name: A water extinguisher of 9 l
    ship: {fire_equipment: [{kind: portable_extinguisher, count: 1, medium: water, volume: 9}]}
    expect: {extinguisher-volume: pass}

  - name: A third pump does not make up for two small ones
    source: 50 + 36 = 86 against 89.58
    ship:
      <<: *freighter
      fire_equipment:
        - {kind: fire_pump, count: 1, capacity: 36, independent: true}
        - {kind: fire_pump, count: 1, capacity: 24.9, independent: true}
        - {kind: fire_pump, count: 1, capacity: 50, independent: true}
    expect: {total-pump-capacity: fail, each-pump-capacity: pass, further-pump-capacity: fail}
    figures: {total-pump-capacity.actual: 86, each-pump-capacity.actual: 36}

  - name: Separated pumps need no emergency pump; an air compressor halves the spare charges
    ship:
      <<: *freighter
      type: tanker
      fire_pumps_separated: true
      fire_equipment: [{kind: air_recharger, count: 1}]
    expect: {emergency-pump: not_applicable}
    figures: {outfits.at_least: 4, spare-air-charges.at_least: 4}

  - name: A large ship with dangerous goods
    source: 4/3 of a bilge pump is over the cap. Hoses 7 + 1 + 3; spare charges 10 + 91 / 2 = 55.5
    ship: &large
      <<: *freighter
      load_line_length: 210
      breadth: 30.1
      depth: 18
      gross_tonnage: 6000
      dangerous_goods: true
      fire_equipment:
        - {kind: hose, count: 11, length: 25, location: open_deck}
        - {kind: hose, count: 0}
        - {kind: portable_extinguisher, count: 101, location: accommodation}
    expect: {hose-length: pass}
    figures:
      total-pump-capacity.at_least: 180
      hydrant-pressure.at_least: 0.2700
      cargo-hoses.at_least: 11
      hose-length.at_most: 25
      spare-charges.at_least: 56

  - name: The same, a little longer, narrower and smaller, with more extinguishers
    source: Hoses 8 + 1 + 3; spare charges 10 + 102 / 2 = 61, capped at 60
    ship:
      <<: *large
      load_line_length: 210.1
      breadth: 30
      gross_tonnage: 5999
      fire_equipment:
        - {kind: hose, count: 11, length: 25, location: open_deck}
        - {kind: portable_extinguisher, count: 112, location: accommodation}
    expect: {hose-length: fail}
    figures:
      hydrant-pressure.at_least: 0.2500
      cargo-hoses.at_least: 12
      spare-charges.at_least: 60

  - name: One hose too short; spare charges for an even number of extinguishers
    source: 10 + 2 / 2 = 11
    ship:
      <<: *freighter
      fire_equipment:
        - {kind: hose, count: 1, length: 9, location: open_deck}
        - {kind: portable_extinguisher, count: 12, location: accommodation}
    expect: {hose-length: fail}
    figures: {spare-charges.at_least: 11}

  - name: A coaster of 999 GT needs one independent pump and three hoses
    source: d = 54.10 mm, so 22.07 m3/h in all; the floors govern
    ship: &coaster
      <<: *freighter
      load_line_length: 30
      breadth: 7
      depth: 3
      gross_tonnage: 999
      fire_equipment:
        - {kind: fire_pump, count: 1, capacity: 25, independent: true}
        - {kind: fire_pump, count: 1, capacity: 25, independent: false}
    expect: {independent-pumps: pass, each-pump-capacity: pass}
    figures:
      independent-pumps.at_least: 1
      each-pump-capacity.at_least: 25
      emergency-pump-capacity.at_least: 15
      cargo-hoses.at_least: 3
      extinguishers.at_least: 1

  - name: At 1000 GT it needs two, and five hoses
    ship: {<<: *coaster, gross_tonnage: 1000}
    expect: {independent-pumps: fail}
    figures: {cargo-hoses.at_least: 5, extinguishers.at_least: 5}

  - name: At 1999 GT it needs no local application system
    ship: {<<: *coaster, gross_tonnage: 1999}
    expect: {local-application: not_applicable}
    figures: {emergency-pump-capacity.at_least: 15}

  - name: At 2000 GT its emergency pump is larger; an engine room of 500 m3 needs no local system
    ship: {<<: *coaster, gross_tonnage: 2000, engine_room_volume: 500}
    expect: {local-application: not_applicable}
    figures: {emergency-pump-capacity.at_least: 25}

  # Passenger ships
  - name: A ship of 4000 GT with 37 passengers, with every count on its limit
    source: >-
      2/3 × 4 × 67.19 = 179.16 m3/h, and 80 % of a third of that is 47.78.
      Outfits: 2, and 2 for 80 m, and 2 for each of 3 zones
    ship: &ferry
      <<: *freighter
      type: passenger
      gross_tonnage: 4000
      passengers: 37
      bilge_pump_numeral: 30
      fire_pumps_separated: true
      main_vertical_zones: 3
      passenger_space_length: 80
      fire_equipment:
        - {kind: fire_pump, count: 3, capacity: 60, independent: true}
        - {kind: hydrant, count: 20}
        - {kind: hose, count: 20}
        - {kind: sprinkler_system, count: 1}
        - {kind: fog_applicator, count: 2, location: machinery}
        - {kind: fog_applicator, count: 4, location: service}
        - {kind: fog_applicator, count: 1, location: open_deck}
        - {kind: fog_applicator, count: 0}
        - {kind: personal_equipment, count: 2}
        - {kind: air_recharger, count: 1}
        - {kind: eebd, count: 12, location: accommodation}
    expect:
      total-pump-capacity: pass
      emergency-pump: not_applicable
      pumps-separated: pass
      passenger-hoses: pass
      engine-room-fog-applicators: pass
      sprinklers: pass
      personal-equipment: pass
      outfit-fog-applicators: pass
      air-recharger: pass
      eebd-zones: pass
    figures:
      fire-pumps.at_least: 3
      total-pump-capacity.actual: 180
      total-pump-capacity.at_least: 179.16
      each-pump-capacity.at_least: 47.776
      hydrant-pressure.at_least: 0.4000
      sprinklers.at_least: 1
      engine-room-fog-applicators.at_least: 2
      outfits.at_least: 10
      outfit-fog-applicators.at_least: 5
      spare-air-charges.at_least: 20
      air-recharger.at_least: 1
      eebd-zones.at_least: 12

  - name: The same ship at 1000 GT, short of everything
    ship:
      <<: *ferry
      gross_tonnage: 1000
      fire_pumps_separated: false
      passenger_space_length: 80.1
      fire_equipment:
        - {kind: hydrant, count: 20}
        - {kind: hose, count: 19}
        - {kind: sprinkler_system, count: 0}
        - {kind: fog_applicator, count: 1, location: machinery}
        - {kind: fog_applicator, count: 5, location: service}
        - {kind: personal_equipment, count: 3}
        - {kind: air_recharger, count: 0}
        - {kind: eebd, count: 11, location: accommodation}
    expect:
      emergency-pump: not_applicable
      pumps-separated: fail
      passenger-hoses: fail
      engine-room-fog-applicators: fail
      sprinklers: fail
      personal-equipment: fail
      outfit-fog-applicators: fail
      air-recharger: fail
      eebd-zones: fail
    figures: {outfits.at_least: 12, personal-equipment.at_least: 4}

  - name: With 36 passengers, 3999 GT and three bilge pumps
    source: 2/3 × 3 × 67.19 = 134.37 m3/h. Two outfits in each of 3 zones are more than 2 + 2
    ship: {<<: *ferry, passengers: 36, gross_tonnage: 3999, bilge_pump_numeral: 29.9}
    expect: {sprinklers: not_applicable}
    figures:
      fire-pumps.at_least: 2
      total-pump-capacity.at_least: 134.37
      hydrant-pressure.at_least: 0.3000
      outfits.at_least: 6
      eebd-zones.at_least: 6

  - name: 13 passengers make a passenger ship, whatever its type
    source: 40 % of 2/3 × 4 × 16.55 is 17.7, under the floor of 25 m3/h
    ship: &launch
      <<: *coaster
      passengers: 13
      main_vertical_zones: 1
      passenger_space_length: 20
    expect: {pumps-separated: not_applicable, independent-pumps: fail}
    figures: {bilge_pumps_needed: 4, emergency-pump-capacity.at_least: 25, outfits.at_least: 4}

  # Scope, and the edge at 500 GT
  - name: A passenger ship of 500 GT
    ship: {<<: *launch, gross_tonnage: 500}
    expect: {shore-connection: incomplete, local-application: incomplete}
  - name: A passenger ship of 499 GT
    ship: {<<: *launch, gross_tonnage: 499}
    in_scope: true
    expect: {shore-connection: not_applicable, local-application: not_applicable}
  - {name: A cargo ship of 500 GT, ship: {<<: *coaster, gross_tonnage: 500}, in_scope: true}
  - {name: A cargo ship of 499 GT, ship: {<<: *coaster, gross_tonnage: 499}, in_scope: false}
  - {name: A domestic ship, ship: {<<: *ferry, voyage: domestic}, in_scope: false}
  - {name: A warship, ship: {<<: *freighter, type: warship}, in_scope: false}
  - {name: An older ship, ship: {<<: *freighter, keel_laid: 2012-06-30}, in_scope: false}
  - name: Under 24 m, the tonnage is Indonesia's own
    source: 0.25 × 20 × 5 × 2 × 0.85 = 42.5
    ship: {load_line_length: 23.9, deck_length: 20, tonnage_breadth: 5, tonnage_depth: 2,
           hull_section: flat, spaces: []}
    figures: {GT: 42.50}
  - name: From 24 m, it is the convention's
    source: (0.2 + 0.02 × log 1000) × 1000 = 260
    ship: {load_line_length: 24, enclosed_volume: 1000}
    figures: {GT: 260}
