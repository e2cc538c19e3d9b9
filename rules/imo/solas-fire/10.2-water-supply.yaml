# Regulation II-2/10.2: fire pumps, hydrants and hoses.
reference: Dutch treaty database, BWBV0003264, https://github.com/statengeneraal/laws-markdown

inputs:
  bilge_main_depth:
    type: number
    unit: m
    more_than: 0
    default: depth
    assumption:
      en: The depth is to the bulkhead deck, with no enclosed cargo space on it that drains inboard
      id: Tinggi diukur ke geladak sekat, tanpa ruang muat tertutup di atasnya yang dikuras ke dalam
    favours_ship: relied_on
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
    favours_ship: relied_on
    label: {en: Carries dangerous goods, id: Mengangkut barang berbahaya}

symbols:
  L: {field: load_line_length, unit: m}
  B: {field: breadth, unit: m}
  D: {field: bilge_main_depth, unit: m}

functions:
  pumps_of_at_least:
    label: {en: Pumps of that capacity or more, id: Pompa dengan kapasitas itu atau lebih}
    takes: {Q: m3/h}
    formula: sum_of(eligible_pumps, row.count, row.capacity >= Q)

sections:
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
        evidence: secondary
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
        clause: {en: FSS Code chapter 12, id: Kode FSS bab 12}
        reference: http://marinegyaan.com/what-are-regulations-for-emergency-fire-pump-as-per-solas-or-fss-code/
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
