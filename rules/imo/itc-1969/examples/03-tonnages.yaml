examples:
  - name: Hospital ship
    source: Wibowo (ITS 2017) for GT and the cargo term; separate arithmetic for the rest
    based_on: hospital
    expect: {gross-tonnage: pass, net-tonnage: pass, net-within-gross: fail,
             cargo-within-total: pass, volume-holds-displacement: pass}
    figures: {k1: 0.26153, k2: 0.26082, k3: 1.2890, draught_factor: 0.95605, gt: 311.795,
              cargo_term: 273.985, nt: 312.526, gt_certified: 311, nt_certified: 312}
    verdict: incomplete
  - name: A whole tonnage is not rounded down further
    source: K1 = 0.28 in Appendix 2; separate arithmetic for NT
    based_on: coaster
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
    based_on: coaster
    ship: {draught: 7}
    figures: {draught_factor: 1, nt: 1653.4}
  - name: A draught under regulation 4(2)
    source: Separate arithmetic
    based_on: coaster
    ship: {tonnage_draught: 4.8}
    figures: {draught_factor: 0.6400, nt: 1058.2}
  - name: No cargo space, so NT is 0.30 GT
    source: Separate arithmetic
    based_on: coaster
    ship: {cargo_volume: 0}
    expect: {net-tonnage: pass}
    figures: {k2: 0, cargo_term: 700, nt: 840}
  - name: Twelve passengers do not count
    source: Separate arithmetic
    based_on: coaster
    ship: {passengers_in_cabins: 4, other_passengers: 8}
    figures: {passenger_term: 0}
  - name: Thirteen passengers count
    source: Separate arithmetic
    based_on: coaster
    ship: {passengers_in_cabins: 4, other_passengers: 9}
    figures: {passenger_term: 7.840, nt: 1397.1}
  - name: Thirteen passengers must be split by berth
    source: The wording of the rule
    based_on: coaster
    ship: {passengers: 13}
    expect: {net-tonnage: incomplete}
  - name: Those who are not in cabins are the others
    source: 1.6 x (4 + 9 / 10)
    based_on: coaster
    ship: {passengers: 13, passengers_in_cabins: 4}
    figures: {passenger_term: 7.840}
  - name: And the other way round
    source: 1.6 x (4 + 9 / 10)
    based_on: coaster
    ship: {passengers: 13, other_passengers: 9}
    figures: {passenger_term: 7.840}
  - name: A ferry, whose cargo term is 0.25 GT
    source: Separate arithmetic
    based_on: coaster
    ship: {cargo_volume: 500, passengers_in_cabins: 100, other_passengers: 400}
    figures: {cargo_term: 700, nt: 924}
  - name: From a list of spaces
    source: Separate arithmetic
    based_on: listed
    figures: {total_volume: 1500, total_cargo_volume: 850, gt: 395.28, nt: 191.47}
    verdict: pass
  - name: A list in which no space is for cargo
    source: 0.30 x (0.2 + 0.02 x 3) x 1000
    based_on: listed
    ship: {spaces: [{name: Hull, volume: 1000, use: other}]}
    figures: {total_cargo_volume: 0, nt: 78.00}
  - name: A list that does not say what its spaces are for
    source: The wording of the rule
    based_on: listed
    ship: {spaces: [{name: Hull, volume: 1000}]}
    expect: {net-tonnage: incomplete}
  - name: A cargo space with no volume
    source: The wording of the rule
    based_on: listed
    ship: {enclosed_volume: 1000, spaces: [{name: Hold, use: cargo}]}
    expect: {net-tonnage: incomplete}

  - name: A ro-ro ferry whose cargo volume exceeds her total
    source: '"TBK 1 Menghitung Tonas", Universitas Pattimura 2022, scribd.com/document/669747382.
      Its NT of 633.49 does not cap the draught factor, so that figure is separate arithmetic'
    ship: {type: passenger, lpp: 57.74, breadth: 11.2, depth: 4.5, draught: 3.57, passengers: 13,
           passengers_in_cabins: 8, other_passengers: 5, enclosed_volume: 2037.067,
           cargo_volume: 2118.55}
    expect: {cargo-within-total: fail, net-within-gross: fail}
    figures: {k1: 0.26618, gt: 542.227, k2: 0.266521, k3: 1.317778, nt: 575.84}
