format: 1
id: itc-1969
edition: "1969"
version: 1.0.0
covers: [tonnage]
title: {en: Tonnage Convention 1969, id: Konvensi Pengukuran Kapal 1969}
source: >-
  International Convention on Tonnage Measurement of Ships, 1969, Annex I. The net tonnage formula
  was read in Hong Kong's Merchant Shipping (Registration) (Tonnage) Regulations
applies: type != "warship" and not under_24_m
scope:
  en: >-
    Ships of 24 m and over, except warships. The Convention binds those on international voyages;
    Indonesia measures its domestic ships of that length by the same method
  id: >-
    Kapal dengan panjang 24 m atau lebih, kecuali kapal perang. Konvensi mengikat kapal pelayaran
    internasional; Indonesia mengukur kapal dalam negeri sepanjang itu dengan metode yang sama
not_covered:
  - en: Measuring the volumes, and deciding which spaces are excluded or are cargo spaces (2, 6, 7)
    id: Pengukuran volume, serta penentuan ruang yang dikecualikan dan ruang muat (2, 6, 7)
  - en: When a changed net tonnage may be certified (5)
    id: Kapan perubahan tonase bersih boleh disahkan (5)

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
  V: {field: total_volume, unit: m3}
  Vc: {field: total_cargo_volume, unit: m3}
  D: {field: depth, unit: m}
  d: {field: moulded_draught, unit: m}
  N1: {field: cabin_passengers}
  N2: {field: remaining_passengers}

functions:
  # Not the Convention's figure. It leaves room for rounding, and for K1 and K2 taken from the
  # table in Appendix 2.
  agrees:
    label: {en: "Within 1 %, or within 1", id: "Selisih paling besar 1 %, atau 1"}
    takes: {stated: "", computed: ""}
    formula: abs(stated - computed) <= max(0.01 * computed, 1)

sections:
  - id: gross
    title: {en: Gross tonnage, id: Tonase kotor}
    values:
      stated_under_24_m:
        label: {en: Convention length is under 24 m, id: Panjang konvensi kurang dari 24 m}
        clause: Art. 2(8)
        formula: load_line_length < 24
      under_24_m:
        label: {en: Length is under 24 m, id: Panjang kurang dari 24 m}
        clause: Art. 4(1)
        # A ship well clear of 24 m need not state its Convention length, which is never above the
        # length overall and never as much as 10 % below Lpp.
        first_known:
          - stated_under_24_m
          - loa < 24 or stated_under_24_m
          - 0.9 * lpp < 24 and stated_under_24_m
      total_volume:
        label: {en: Volume of all enclosed spaces, id: Volume seluruh ruang tertutup}
        symbol: V
        clause: "3"
        unit: m3
        first_known:
          - sum_of(listed(spaces, row.use != "excluded"), row.volume)
          - enclosed_volume
      k1:
        label: {en: Coefficient K1, id: Koefisien K1}
        symbol: K_1
        clause: "3"
        formula: 0.2 + 0.02 * log10(V)
      gt:
        label: {en: Gross tonnage, id: Tonase kotor}
        symbol: GT
        clause: "3"
        formula: k1 * V
      gt_certified:
        headline: true
        label: {en: "Gross tonnage, rounded down", id: "Tonase kotor, dibulatkan ke bawah"}
        evidence: unconfirmed       # IMO's interpretations (TM.5/Circ.6), not the Convention
        formula: floor(gt)
    checks:
      - id: gross-tonnage
        clause: "3"
        title: {en: Gross tonnage is determined, id: Tonase kotor dapat ditentukan}
        evidence: text
        require: gt > 0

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
        evidence: unconfirmed
        formula: floor(nt)
    checks:
      - id: net-tonnage
        clause: 4(1)
        title: {en: Net tonnage is determined, id: Tonase bersih dapat ditentukan}
        evidence: secondary
        require: nt > 0

  - id: queries
    title: {en: Consistency of the tonnage figures, id: Kesesuaian angka tonase}
    values:
      gt_compared:
        label: {en: "GT, computed or else certified", id: "GT, dihitung atau menurut surat ukur"}
        first_known: [gt, gross_tonnage]
      nt_compared:
        label: {en: "NT, computed or else certified", id: "NT, dihitung atau menurut surat ukur"}
        first_known: [nt, net_tonnage]
    checks:
      - id: net-within-gross
        title: {en: Net tonnage is not above gross, id: Tonase bersih tidak melebihi tonase kotor}
        level: query
        evidence: secondary
        actual: nt_compared
        at_most: gt_compared
        comment:
          en: NT exceeds GT. Only spaces for cargo that is to be discharged count as cargo spaces
          id: NT melebihi GT. Hanya ruang untuk muatan yang akan dibongkar yang termasuk ruang muat
      - id: cargo-within-total
        clause: 2(7)
        title:
          en: Cargo volume is not above total volume
          id: Volume ruang muat tidak melebihi volume seluruhnya
        level: query
        evidence: text
        actual: total_cargo_volume
        at_most: total_volume
        unit: m3
      - id: volume-holds-displacement
        title:
          en: The enclosed volume is at least the displaced volume
          id: Volume tertutup paling sedikit sebesar volume displasemen
        level: query
        evidence: text
        actual: total_volume
        at_least: displacement / water_density
        unit: m3
        comment:
          en: The hull below the upper deck seems to be left out
          id: Lambung di bawah geladak atas tampaknya belum dihitung
      - id: spaces-add-up
        title:
          en: The spaces add up to the stated volume
          id: Jumlah ruangan sesuai dengan volume yang dinyatakan
        level: query
        evidence: text
        applies: any_of(spaces, row.use != "excluded")
        require: abs(enclosed_volume - V) <= 0.01 * V
        comment:
          en: The spaces add up to {total_volume}, but {enclosed_volume} is stated
          id: Jumlah ruangan {total_volume}, tetapi dinyatakan {enclosed_volume}
      - id: cargo-spaces-add-up
        title:
          en: The cargo spaces add up to the stated volume
          id: Jumlah ruang muat sesuai dengan volume yang dinyatakan
        level: query
        evidence: text
        applies: any_of(spaces, row.use == "cargo")
        require: abs(cargo_volume - Vc) <= 0.01 * Vc
        comment:
          en: The cargo spaces add up to {total_cargo_volume}, but {cargo_volume} is stated
          id: Jumlah ruang muat {total_cargo_volume}, tetapi dinyatakan {cargo_volume}
      - id: certificate-gross
        title: {en: The certificate's GT agrees, id: GT pada surat ukur sesuai}
        level: query
        evidence: text
        require: agrees(gross_tonnage, gt)
        comment:
          en: The certificate says {gross_tonnage}, the volumes give {gt}
          id: Surat ukur menyebut {gross_tonnage}, volumenya menghasilkan {gt}
      - id: certificate-net
        title: {en: The certificate's NT agrees, id: NT pada surat ukur sesuai}
        level: query
        evidence: secondary
        require: agrees(net_tonnage, nt)
        comment:
          en: The certificate says {net_tonnage}, the volumes give {nt}
          id: Surat ukur menyebut {net_tonnage}, volumenya menghasilkan {nt}

# --------------------------------------------------------------------------------------------------
# Examples, which `keelcheck rules test` runs. They are not part of the regulation.
# --------------------------------------------------------------------------------------------------
examples:
  - name: Hospital ship
    source: Wibowo (ITS 2017) for GT and the cargo term; separate arithmetic for the rest
    ship: &hospital {enclosed_volume: 1192.21, cargo_volume: 1098.776, depth: 3.0, draught: 2.2,
           passengers_in_cabins: 28, other_passengers: 19, displacement: 341.08}
    expect: {gross-tonnage: pass, net-tonnage: pass, net-within-gross: fail,
             cargo-within-total: pass, volume-holds-displacement: pass}
    figures: {k1: 0.26153, k2: 0.26082, k3: 1.2890, draught_factor: 0.95605, gt: 311.795,
              cargo_term: 273.985, nt: 312.526, gt_certified: 311, nt_certified: 312}
    verdict: incomplete
  - name: A whole tonnage is not rounded down further
    source: K1 = 0.28 in Appendix 2; separate arithmetic for NT
    ship: &coaster {enclosed_volume: 10000, cargo_volume: 6000, depth: 8, draught: 5.5,
           passengers: 0}
    expect: {net-within-gross: pass}
    figures: {nt: 1389.3, nt_certified: 1389, gt_certified: 2800}
    verdict: pass
  - name: Just under a whole tonnage
    source: Separate arithmetic
    ship: {enclosed_volume: 5000}
    expect: {net-tonnage: incomplete}
    figures: {gt: 1369.9, gt_certified: 1369}
  - name: The draught factor is at most 1
    source: Separate arithmetic
    ship: {<<: *coaster, draught: 7}
    figures: {draught_factor: 1, nt: 1653.4}
  - name: A draught under regulation 4(2)
    source: Separate arithmetic
    ship: {<<: *coaster, tonnage_draught: 4.8}
    figures: {draught_factor: 0.6400, nt: 1058.2}
  - name: No cargo space, so NT is 0.30 GT
    source: Separate arithmetic
    ship: {<<: *coaster, cargo_volume: 0}
    expect: {net-tonnage: pass}
    figures: {k2: 0, cargo_term: 700, nt: 840}
  - name: Twelve passengers do not count
    source: Separate arithmetic
    ship: {<<: *coaster, passengers_in_cabins: 4, other_passengers: 8}
    figures: {passenger_term: 0}
  - name: Thirteen passengers count
    source: Separate arithmetic
    ship: {<<: *coaster, passengers_in_cabins: 4, other_passengers: 9}
    figures: {passenger_term: 7.840, nt: 1397.1}
  - name: Thirteen passengers must be split by berth
    source: The wording of the rule
    ship: {<<: *coaster, passengers: 13}
    expect: {net-tonnage: incomplete}
  - name: Those who are not in cabins are the others
    source: 1.6 x (4 + 9 / 10)
    ship: {<<: *coaster, passengers: 13, passengers_in_cabins: 4}
    figures: {passenger_term: 7.840}
  - name: And the other way round
    source: 1.6 x (4 + 9 / 10)
    ship: {<<: *coaster, passengers: 13, other_passengers: 9}
    figures: {passenger_term: 7.840}
  - name: A ferry, whose cargo term is 0.25 GT
    source: Separate arithmetic
    ship: {<<: *coaster, cargo_volume: 500, passengers_in_cabins: 100, other_passengers: 400}
    figures: {cargo_term: 700, nt: 924}
  - name: From a list of spaces
    source: Separate arithmetic
    ship: &listed
      depth: 4
      draught: 2.8
      passengers: 0
      spaces:
        - {name: Hull without the hold, volume: 600}
        - {name: Hold, volume: 850, use: cargo}
        - {name: Deckhouse, length: 10, breadth: 2, height: 2.5}
        - {name: Open recess, volume: 40, use: excluded}
    figures: {total_volume: 1500, total_cargo_volume: 850, gt: 395.28, nt: 191.47}
    verdict: pass
  - name: A list in which no space is for cargo
    source: 0.30 x (0.2 + 0.02 x 3) x 1000
    ship: {<<: *listed, spaces: [{name: Hull, volume: 1000, use: other}]}
    figures: {total_cargo_volume: 0, nt: 78.00}
  - name: A list that does not say what its spaces are for
    source: The wording of the rule
    ship: {<<: *listed, spaces: [{name: Hull, volume: 1000}]}
    expect: {net-tonnage: incomplete}
  - name: A cargo space with no volume
    source: The wording of the rule
    ship: {<<: *listed, enclosed_volume: 1000, spaces: [{name: Hold, use: cargo}]}
    expect: {net-tonnage: incomplete}
  - name: Stated volumes 1 % from the list
    source: The wording of the rule
    ship: {<<: *listed, enclosed_volume: 1515, cargo_volume: 841.5}
    expect: {spaces-add-up: pass, cargo-spaces-add-up: pass}
  - name: Stated volumes further from the list
    source: The wording of the rule
    ship: {<<: *listed, enclosed_volume: 1515.1, cargo_volume: 841.45}
    expect: {spaces-add-up: fail, cargo-spaces-add-up: fail}
  - name: Cargo volume above total volume
    source: The wording of the rule
    ship: {<<: *coaster, cargo_volume: 10001}
    expect: {cargo-within-total: fail}
  - name: The hull is left out
    source: Separate arithmetic
    ship: {<<: *hospital, enclosed_volume: 330}
    expect: {volume-holds-displacement: fail}
    figures: {volume-holds-displacement.at_least: 332.76}
  - name: A certificate 1 % away
    source: The wording of the rule
    ship: {<<: *coaster, cargo_volume: 0, gross_tonnage: 2828, net_tonnage: 840}
    expect: {certificate-gross: pass, certificate-net: pass}
  - name: A certificate further away
    source: The wording of the rule
    ship: {<<: *coaster, cargo_volume: 0, gross_tonnage: 2828.2, net_tonnage: 830}
    expect: {certificate-gross: fail, certificate-net: fail}
    verdict: incomplete
  - name: A small certificate 1 away
    source: The wording of the rule
    ship: {enclosed_volume: 100, gross_tonnage: 23}
    expect: {certificate-gross: pass}
  - name: A small certificate further away
    source: The wording of the rule
    ship: {enclosed_volume: 100, gross_tonnage: 22.995}
    expect: {certificate-gross: fail}
  - name: A certificate does not stand in for the volumes
    source: The wording of the rule
    ship: {gross_tonnage: 500, net_tonnage: 150}
    expect: {gross-tonnage: incomplete, net-tonnage: incomplete}
    verdict: incomplete
  - name: A certificate whose NT is above its GT
    source: The wording of the rule
    ship: {gross_tonnage: 500, net_tonnage: 501}
    expect: {net-within-gross: fail}
  - name: A declared tonnage of zero
    source: The wording of the rule
    ship: {declared: {gt: 0, nt: 0}}
    expect: {gross-tonnage: fail, net-tonnage: fail}

  # Scope
  - name: Exactly 24 m
    source: The wording of the rule
    ship: {type: cargo, load_line_length: 24}
    in_scope: true
  - name: Just under 24 m
    source: The wording of the rule
    ship: {type: cargo, load_line_length: 23.99}
    in_scope: false
  - name: Under 24 m overall
    source: The wording of the rule
    ship: {type: cargo, loa: 23.99}
    in_scope: false
  - name: 24 m overall leaves the length open
    source: The wording of the rule
    ship: {type: cargo, loa: 24}
    in_scope: unknown
  - name: Well over 24 m between perpendiculars
    source: 0.9 x 26.7 = 24.03
    ship: {type: cargo, lpp: 26.7}
    in_scope: true
  - name: A little less leaves the length open
    source: 0.9 x 26.6 = 23.94
    ship: {type: cargo, lpp: 26.6}
    in_scope: unknown
  - name: A warship
    source: The wording of the rule
    ship: {type: warship, load_line_length: 60}
    in_scope: false
