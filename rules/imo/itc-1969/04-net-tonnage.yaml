# Regulation 4: the net tonnage.
reference: Dutch treaty database, BWBV0003245, https://github.com/statengeneraal/laws-markdown

inputs:
  tonnage_draught:
    type: number
    unit: m
    more_than: 0
    at_most: 40
    label: {en: Draught for net tonnage, id: Sarat untuk tonase bersih}
    help:
      en: Only where regulation 4(2) gives a draught other than the ship's, such as 0.75 D
      id: Hanya bila aturan 4(2) menetapkan sarat selain sarat kapal, misalnya 0,75 D

symbols:
  D: {field: depth, unit: m}
  d: {field: moulded_draught, unit: m}
  N1: {field: cabin_passengers}
  N2: {field: remaining_passengers}

sections:
  - id: net
    title: {en: Net tonnage, id: Tonase bersih}
    values:
      total_cargo_volume:
        label: {en: Volume of cargo spaces, id: Volume ruang muat}
        symbol: V_c
        clause: 4(1)
        unit: m3
        first_known:
          - sum_of(listed(spaces, row.use == "cargo"), row.volume)
          - cargo_volume
          # A list that gives every space a use, and none of them cargo, says that there is none.
          - if(all_of(spaces, submitted(row.use) != "cargo"), 0, cargo_volume)
      moulded_draught:
        label: {en: Moulded draught amidships, id: Sarat terbesar di tengah kapal}
        symbol: d
        clause: 4(2)
        unit: m
        first_known: [tonnage_draught, draught]
      draught_factor:
        label: {en: "Draught factor, at most 1", id: "Faktor sarat, paling besar 1"}
        clause: 4(1)
        formula: min((4 * d / (3 * D))^2, 1)
      k2:
        label: {en: Coefficient K2, id: Koefisien K2}
        symbol: K_2
        clause: 4(1)
        cases:
          - {when: Vc > 0, then: 0.2 + 0.02 * log10(Vc)}
          - {otherwise: 0, label: {en: No cargo space, id: Tanpa ruang muat}}
      cargo_term:
        label: {en: "Cargo term, at least 0.25 GT", id: "Suku muatan, paling kecil 0,25 GT"}
        clause: 4(1)
        formula: max(k2 * Vc * draught_factor, 0.25 * gt)
      k3:
        label: {en: Coefficient K3, id: Koefisien K3}
        symbol: K_3
        clause: 4(1)
        formula: 1.25 * (gt + 10000) / 10000
      cabin_passengers:
        label: {en: Passengers in cabins of up to 8 berths, id: Penumpang dalam kabin}
        symbol: N_1
        clause: 4(1)
        first_known: [passengers_in_cabins, "max(passengers - other_passengers, 0)"]
      remaining_passengers:
        label: {en: Other passengers, id: Penumpang lainnya}
        symbol: N_2
        clause: 4(1)
        first_known: [other_passengers, "max(passengers - passengers_in_cabins, 0)"]
      tonnage_passengers:
        label: {en: Passengers counted, id: Penumpang yang dihitung}
        clause: 4(1)
        first_known: [N1 + N2, passengers]
      passenger_term:
        label: {en: Passenger term, id: Suku penumpang}
        clause: 4(1)
        cases:
          - {when: tonnage_passengers < 13, then: 0}
          - {otherwise: k3 * (N1 + N2 / 10)}
      nt:
        label: {en: "Net tonnage, at least 0.30 GT", id: "Tonase bersih, paling kecil 0,30 GT"}
        symbol: NT
        clause: 4(1)
        evidence: secondary
        formula: max(cargo_term + passenger_term, 0.30 * gt)
      nt_certified:
        headline: true
        label: {en: "Net tonnage, rounded down", id: "Tonase bersih, dibulatkan ke bawah"}
        evidence: secondary
        formula: floor(nt)
    checks:
      - id: net-tonnage
        clause: 4(1)
        title: {en: Net tonnage is determined, id: Tonase bersih dapat ditentukan}
        evidence: secondary
        require: nt > 0
