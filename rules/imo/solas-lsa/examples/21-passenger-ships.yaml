examples:
  # Examples. But for the hospital ship, all are invented, with figures from separate arithmetic.
  - name: The Talaud hospital ship
    source: >-
      Wibowo, ITS 2017. 9 + 28 = 37 persons; 5 % is 1.85, so 2 spares; 10 % of 28 is 2.8, so 3 child
      lifejackets; 150 % is 55.5, so 56 places; the loss of a side's one raft leaves none
    ship:
      type: passenger
      voyage: domestic
      voyage_duration: 48
      load_line_length: 38.5
      enclosed_volume: 1192.21
      crew: 9
      passengers: 28
      lifesaving:
        - {kind: lifebuoy, count: 2}
        - {kind: lifebuoy, count: 2, with: [line]}
        - {kind: lifebuoy, count: 6, with: [light]}
        - {kind: lifebuoy, count: 2, with: [light, smoke]}
        - {kind: lifejacket, size: adult, count: 35, with: [light]}
        - {kind: lifejacket, size: child, count: 2}
        - {kind: liferaft, count: 1, capacity: 20, side: port}
        - {kind: liferaft, count: 1, capacity: 20, side: starboard}
        - {kind: lifeboat, count: 0}
    in_scope: false
    verdict: fail
    expect:
      lifebuoys: pass
      lifebuoy-lights: pass
      lifejackets-adult: fail
      lifejackets-spare: fail
      lifejackets-child: fail
      lifejackets-infant: incomplete
      lifejacket-lights: incomplete
      rafts-each-side: fail
      rafts-not-transferable: fail
      rafts-one-lost: fail
      rescue-boats: incomplete
      rocket-flares: incomplete
    figures:
      GT: 311.795
      lifebuoys.at_least: 8
      lifebuoy-lights.at_least: 6
      lifejackets-spare.at_least: 39
      lifejackets-child.at_least: 3
      rafts-each-side.actual: 20
      rafts-each-side.at_least: 37
      rafts-not-transferable.at_least: 56
      rafts-one-lost.actual: 0
      rescue-boats.at_least: 1

  # Passenger ships
  - name: 13 passengers make a passenger ship at any tonnage, whatever its type
    source: 8 + 13 = 21 persons, and 2 spares; 2.5 % of 13 is 0.325, so 1
    based_on: coaster
    ship: {passengers: 13, gross_tonnage: 100, voyage_duration: 23.9}
    in_scope: true
    figures:
      lifebuoys.at_least: 12
      lifejackets-spare.at_least: 23
      lifejackets-infant.at_least: 1
      two-way-vhf.at_least: 3

  - name: A ferry of 499 GT with 199 persons may carry rafts alone
    source: >-
      150 % of 199 is 298.5, so 299; 199 / 25 is 8 rafts, for which one boat serves on a short
      voyage. On a passenger ship a raft of any mass may be transferable
    ship: &ferry
      type: passenger
      voyage: short_international
      voyage_duration: 24
      keel_laid: 2020-01-01
      load_line_length: 45
      gross_tonnage: 499
      crew: 10
      passengers: 186
      other_persons: 3
      infants: 3
      lifesaving:
        - {kind: liferaft, count: 8, capacity: 25, side: port, transferable: true, mass: 200}
        - {kind: liferaft, count: 8, capacity: 25, side: starboard, transferable: true, mass: 200}
        - {kind: lifeboat, count: 0}
        - {kind: rescue_boat, count: 1}
    expect:
      rafts-each-side: pass
      rafts-one-lost: pass
      rescue-boats: pass
      rescue-boats-each-side: not_applicable
      marshalling: pass
    figures: {one_and_a_half_on_board: 299, rafts_to_marshal: 8, lifejackets-infant.at_least: 3}

  - name: On a long voyage one boat marshals only six of them
    ship: {<<: *ferry, voyage: international}
    expect: {marshalling: fail}
    figures: {marshalling.at_least: 2}

  - name: With 200 persons it needs lifeboats
    ship: {<<: *ferry, crew: 11}
    expect: {short-voyage-lifeboats: fail, rafts-each-side: not_applicable}
    figures: {short-voyage-lifeboats.at_least: 60, short-voyage-extra-rafts.actual: 200}

  - name: At 500 GT it needs lifeboats, and a rescue boat on each side
    ship: {<<: *ferry, gross_tonnage: 500}
    expect: {short-voyage-lifeboats: fail, rescue-boats: fail, rescue-boats-each-side: incomplete}
    figures: {rescue-boats.at_least: 2}

  - name: Boats of no stated type and rafts of no stated fittings are counted, and asked about
    source: Half of 199 is 99.5, so 100 a side; a quarter is 49.75, so 50
    ship:
      <<: *ferry
      gross_tonnage: 500
      voyage: international
      lifesaving:
        - {kind: lifeboat, count: 1, capacity: 100, side: port}
        - {kind: lifeboat, count: 1, capacity: 100, side: starboard}
        - {kind: liferaft, count: 1, capacity: 25, side: port}
        - {kind: liferaft, count: 1, capacity: 25, side: starboard}
    expect:
      long-voyage-lifeboats: pass
      long-voyage-extra-rafts: pass
      lifeboat-type: incomplete
      long-voyage-launching: incomplete
    figures: {long-voyage-lifeboats.actual: 100, long-voyage-extra-rafts.at_least: 50}

  - name: A domestic voyage counts as long
    ship: {<<: *ferry, gross_tonnage: 500, voyage: domestic}
    expect: {long-voyage-lifeboats: fail, short-voyage-lifeboats: not_applicable}

  - name: Unless it is stated to be short
    ship: {<<: *ferry, gross_tonnage: 500, voyage: domestic, short_domestic_voyage: true}
    expect: {long-voyage-lifeboats: not_applicable, short-voyage-lifeboats: fail}

  - name: A liner with every count on its limit
    source: >-
      4200 persons: 2100 a side, 1050 in rafts and 210 spare lifejackets. Of 4000 passengers,
      10 % is 400 and 2.5 % is 100
    based_on: liner
    expect:
      long-voyage-lifeboats: pass
      long-voyage-extra-rafts: pass
      long-voyage-launching: pass
      rescue-boats-each-side: pass
      lifejackets-spare: pass
      lifejackets-infant: pass
      rescue-party-suits: pass
      open-boat-suits: not_applicable
      thermal-aids: not_applicable
    figures:
      long-voyage-lifeboats.at_least: 2100
      long-voyage-extra-rafts.at_least: 1050
      long-voyage-launching.at_least: 1
      rescue-boats-each-side.at_least: 1
      lifejackets-spare.at_least: 4410
      lifejackets-child.at_least: 400
      lifejackets-infant.at_least: 100

  - name: The liner with one passenger more
    based_on: liner
    ship: {passengers: 4001, rescue_party: 7}
    expect:
      long-voyage-lifeboats: fail
      long-voyage-extra-rafts: fail
      lifejackets-spare: fail
      lifejackets-infant: fail
      rescue-party-suits: fail

  - name: The liner, with rafts permitted in place of some lifeboats
    source: 37.5 % of 4200 is 1575; 2100 − 1575 = 525 a side are substituted; 2100 − 1050 are left
    based_on: liner
    ship:
      raft_substitution_permitted: true
      lifesaving:
        - {kind: lifeboat, count: 15, capacity: 105, side: port, enclosure: partially_enclosed}
        - {kind: lifeboat, count: 15, capacity: 105, side: starboard, enclosure: totally_enclosed}
        - {kind: liferaft, count: 21, capacity: 25, side: port, with: [davit]}
        - {kind: liferaft, count: 63, capacity: 25, side: starboard, with: [davit]}
    expect: {long-voyage-lifeboats: pass, long-voyage-craft: pass, long-voyage-extra-rafts: pass}
    figures: {long-voyage-lifeboats.at_least: 1575, long-voyage-extra-rafts.actual: 1050}

  - name: Open lifeboats and rafts with no launching appliance do not count
    source: 3 × 2 = 6 suits and 100 − 6 = 94 aids; 4100 / 25 = 164 rafts, and 164 / 6 = 27.3 boats
    based_on: open_boats
    expect:
      long-voyage-craft: fail
      long-voyage-launching: fail
      rescue-boats-each-side: fail
      open-boat-suits: fail
      thermal-aids: fail
    figures: {open-boat-suits.at_least: 6, thermal-aids.at_least: 94, marshalling.at_least: 28}

  - name: An open lifeboat with its suits and aids, and no raft
    based_on: liner
    ship:
      lifesaving:
        - {kind: lifeboat, count: 1, capacity: 50, side: port, enclosure: open}
        - {kind: lifeboat, count: 0}
        - {kind: liferaft, count: 0}
        - {kind: immersion_suit, count: 3}
        - {kind: thermal_protective_aid, count: 47}
    expect: {open-boat-suits: pass, thermal-aids: pass}
    figures: {rafts_to_marshal: 0, long-voyage-extra-rafts.actual: 0}

  - name: Lifeboats for all on a short voyage still need a launched raft on each side
    ship:
      <<: *ferry
      gross_tonnage: 500
      lifesaving:
        - {kind: lifeboat, count: 2, capacity: 100, side: port, enclosure: partially_enclosed}
        - {kind: liferaft, count: 2, capacity: 25, side: port, with: [davit]}
    expect: {short-voyage-extra-rafts: pass, short-voyage-launching: fail}
    figures: {persons_in_rafts: 0, persons_without_lifeboat: 0, short-voyage-launching.at_least: 1}
