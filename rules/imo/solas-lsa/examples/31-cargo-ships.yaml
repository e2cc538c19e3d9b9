examples:
  # Cargo ships
  - name: A coaster of 500 GT with 12 passengers, with every count on its limit
    source: 8 + 12 = 20 persons; 10 % of 12 is 1.2, so 2 child lifejackets
    based_on: coaster
    in_scope: true
    verdict: pass
    expect:
      lifebuoys: pass
      lifebuoy-lines: pass
      lifebuoy-lights: pass
      lifebuoy-smoke: pass
      lifebuoy-lines-each-side: pass
      lifebuoy-lights-each-side: pass
      lifebuoy-smoke-each-side: pass
      lifejackets-adult: pass
      lifejackets-spare: not_applicable
      lifejackets-watch: pass
      lifejackets-child: pass
      lifejackets-infant: not_applicable
      lifejacket-lights: pass
      rafts-each-side: pass
      rafts-not-transferable: not_applicable
      rafts-one-lost: pass
      rescue-boats: pass
      immersion-suits: pass
      immersion-suits-remote: pass
      two-way-vhf: pass
      sart: pass
      sart-each-side: pass
      rocket-flares: pass
      line-thrower: pass
    figures:
      lifebuoy-lines.at_least: 2
      lifebuoy-lights.at_least: 4
      lifebuoy-smoke.at_least: 2
      lifebuoy-lines-each-side.at_least: 1
      lifebuoy-lights-each-side.at_least: 2
      lifebuoy-smoke-each-side.at_least: 1
      lifejackets-watch.at_least: 22
      two-way-vhf.at_least: 3
      sart.at_least: 2
      sart-each-side.at_least: 1
      rocket-flares.at_least: 12
      line-thrower.at_least: 1

  - name: The coaster, short of everything
    source: The lit lifebuoy with a line counts only as one with a line
    based_on: coaster
    ship:
      lifesaving:
        - {kind: lifebuoy, count: 3}
        - {kind: lifebuoy, count: 1, with: [line, light, smoke], side: starboard}
        - {kind: lifebuoy, count: 2, with: [light], side: port}
        - {kind: lifebuoy, count: 1, with: [light, smoke], side: starboard}
        - {kind: lifejacket, size: adult, count: 19, with: [light]}
        - {kind: lifejacket, size: child, count: 1, with: []}
        - {kind: immersion_suit, count: 19}
        - {kind: liferaft, count: 1, capacity: 20, side: port}
        - {kind: liferaft, count: 1, capacity: 5, side: starboard}
        - {kind: lifeboat, count: 0}
        - {kind: rescue_boat, count: 0}
        - {kind: two_way_vhf, count: 2}
        - {kind: sart, count: 1, side: port}
        - {kind: rocket_flare, count: 11}
        - {kind: line_thrower, count: 0}
    expect:
      lifebuoys: fail
      lifebuoy-lines: fail
      lifebuoy-lights: fail
      lifebuoy-smoke: fail
      lifebuoy-lines-each-side: fail
      lifebuoy-lights-each-side: fail
      lifebuoy-smoke-each-side: fail
      lifejackets-adult: fail
      lifejackets-watch: fail
      lifejackets-child: fail
      lifejacket-lights: fail
      rafts-each-side: fail
      rescue-boats: fail
      immersion-suits: fail
      immersion-suits-remote: fail
      two-way-vhf: fail
      sart: fail
      sart-each-side: fail
      rocket-flares: fail
      line-thrower: fail
    figures: {lifebuoy-lights.actual: 3, rafts-each-side.actual: 5}

  - name: A list that says nothing of a kind never passes it
    based_on: coaster
    ship: {lifesaving: [{kind: epirb, count: 1}]}
    verdict: incomplete
    expect: {lifebuoys: incomplete, lifejackets-adult: incomplete, rescue-boats: incomplete}

  - name: A ship with no passengers, no lifejackets and one raft
    based_on: coaster
    ship:
      passengers: 0
      lifesaving:
        - {kind: lifejacket, count: 0}
        - {kind: lifeboat, count: 0}
        - {kind: liferaft, count: 1, capacity: 20, side: port}
    expect: {lifejackets-adult: fail, lifejackets-child: not_applicable, rafts-one-lost: fail}
    figures: {lifejacket-lights.actual: 0, rafts-one-lost.actual: 0}

  - name: One passenger needs a child lifejacket
    based_on: coaster
    ship:
      passengers: 1
      lifesaving: [{kind: lifejacket, size: child, count: 1, with: [light]}]
    expect: {lifejackets-child: pass, lifejacket-lights: pass, lifejackets-adult: incomplete}

  - name: More lifebuoys need more lights; more children need more lifejackets
    source: Half of 101 is 50.5, so 51
    based_on: coaster
    ship: {children: 5, lifesaving: [{kind: lifebuoy, count: 101}]}
    figures: {lifebuoy-lights.at_least: 51, lifejackets-child.at_least: 5}

  - name: A raft of 185 kg is not transferable on a cargo ship
    source: 150 % of 20 is 30
    based_on: coaster
    ship:
      lifesaving:
        - {kind: liferaft, count: 1, capacity: 20, side: port, transferable: true, mass: 185}
        - {kind: liferaft, count: 1, capacity: 20, side: starboard, transferable: true, mass: 184}
        - {kind: lifeboat, count: 0}
    expect: {rafts-each-side: pass, rafts-not-transferable: fail, rafts-one-lost: fail}
    figures: {rafts-not-transferable.at_least: 30, rafts-one-lost.actual: 0}

  - name: Fixed rafts for 150 % on each side
    source: 5 × 6 = 30 a side, and 24 with one lost
    based_on: coaster
    ship:
      lifesaving:
        - {kind: liferaft, count: 5, capacity: 6, side: port}
        - {kind: liferaft, count: 5, capacity: 6, side: starboard}
    expect: {rafts-not-transferable: pass, rafts-one-lost: pass, liferaft-capacity: pass}
    figures: {rafts-one-lost.actual: 24, liferaft-capacity.at_least: 6}

  - name: A raft for five is too small
    based_on: coaster
    ship: {lifesaving: [{kind: liferaft, count: 1, capacity: 5, side: port}]}
    expect: {liferaft-capacity: fail}

  - name: A rescue boat that is an enclosed lifeboat counts, once each side has 150 %
    source: Port 10 + 10 + 10 = 30, and 20 with one lost
    based_on: coaster
    ship:
      lifesaving:
        - {kind: liferaft, count: 2, capacity: 10, side: port}
        - {kind: liferaft, count: 3, capacity: 10, side: starboard}
        - {kind: lifeboat, count: 1, capacity: 10, side: port, enclosure: totally_enclosed,
           with: [rescue_approval]}
    expect: {rafts-not-transferable: pass, rafts-one-lost: pass, rescue-boats: pass}
    figures: {raft_places_each_side: 30, rafts-one-lost.actual: 20}

  - name: At 85 m, rafts alone will not do
    based_on: freighter
    expect: {cargo-lifeboats: pass, cargo-rafts: pass, rafts-each-side: not_applicable}
    figures: {rafts_alone_allowed: false}

  - name: A partially enclosed lifeboat does not count on a cargo ship
    based_on: freighter
    ship:
      lifesaving:
        - {kind: lifeboat, count: 1, capacity: 19, side: port, enclosure: totally_enclosed}
        - {kind: lifeboat, count: 1, capacity: 150, side: port, enclosure: partially_enclosed}
        - {kind: lifeboat, count: 1, capacity: 20, side: starboard, enclosure: totally_enclosed}
        - {kind: liferaft, count: 1, capacity: 20, side: port}
        - {kind: liferaft, count: 1, capacity: 16, side: starboard}
    expect: {cargo-lifeboats: fail, cargo-rafts: fail, lifeboat-capacity: pass}
    figures: {cargo-lifeboats.actual: 19, cargo-rafts.actual: 16, lifeboat-capacity.at_most: 150}

  - name: Side lifeboats that are too small fail, whatever their type
    based_on: freighter
    ship:
      lifesaving:
        - {kind: lifeboat, count: 1, capacity: 19, side: port}
        - {kind: lifeboat, count: 1, capacity: 19, side: starboard}
        - {kind: liferaft, count: 1, capacity: 20, side: port}
        - {kind: liferaft, count: 1, capacity: 20, side: starboard}
    expect: {cargo-lifeboats: fail, lifeboat-type: incomplete}
    verdict: fail

  - name: A free-fall lifeboat, and rafts at both ends of a long ship
    based_on: long_ship
    expect:
      free-fall-lifeboats: pass
      free-fall-rafts: pass
      free-fall-launching: pass
      bow-raft: pass
      stern-raft: pass
      sart: pass
      sart-each-side: not_applicable
    figures: {bow-raft.at_least: 1, stern-raft.at_least: 1}

  - name: Survival craft at 100 m from each end need no more
    based_on: long_ship
    ship: {bow_to_survival_craft: 100, stern_to_survival_craft: 100}
    expect: {bow-raft: not_applicable, stern-raft: not_applicable}

  - name: A ship of 100 m is not asked for those distances
    based_on: freighter
    ship: {loa: 100}
    expect: {bow-raft: not_applicable}

  - name: A longer one is
    based_on: freighter
    ship: {loa: 100.5}
    expect: {bow-raft: incomplete}

  - name: A bulk carrier from July 2006 needs a free-fall lifeboat, and suits in any climate
    based_on: long_ship
    ship:
      type: bulk_carrier
      keel_laid: 2006-07-01
      warm_climate_waiver: true
      lifesaving: &side_boats
        - {kind: lifeboat, count: 1, capacity: 151, side: port, enclosure: totally_enclosed}
        - {kind: lifeboat, count: 1, capacity: 151, side: starboard, enclosure: totally_enclosed}
        - {kind: liferaft, count: 1, capacity: 20, side: port, transferable: true, mass: 100,
           with: []}
        - {kind: immersion_suit, count: 0}
    expect:
      free-fall-lifeboats: fail
      free-fall-rafts: fail
      free-fall-launching: fail
      lifeboat-capacity: fail
      bow-raft: fail
      stern-raft: fail
      immersion-suits: fail

  - name: An older bulk carrier may have its lifeboats at the sides
    based_on: long_ship
    ship: {type: bulk_carrier, keel_laid: 2006-06-30, lifesaving: *side_boats}
    expect: {cargo-lifeboats: pass, cargo-rafts: pass}

  - name: Other cargo ships may have their suits waived
    based_on: coaster
    ship: {warm_climate_waiver: true}
    expect: {immersion-suits: not_applicable, warm-climate: incomplete}

  - name: A tanker under 85 m needs lifeboats, fitted for its cargo
    based_on: tanker
    expect: {cargo-lifeboats: fail, lifeboats-air-support: fail, lifeboats-fire-protected: fail}
    figures: {lifeboats-air-support.at_least: 1, lifeboats-fire-protected.at_least: 1}

  - name: The tanker with such a lifeboat
    based_on: tanker
    ship:
      lifesaving:
        - {kind: lifeboat, count: 1, capacity: 20, side: stern, enclosure: free_fall,
           with: [air_support, fire_protection]}
    expect: {lifeboats-air-support: pass, lifeboats-fire-protected: pass}
