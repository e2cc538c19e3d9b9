examples:
  - name: A ro-ro ferry on a short voyage, with every count on its limit
    source: >-
      2000 persons: 600 in lifeboats, 1400 in rafts and 500 more. 76 rafts need 19 locating devices;
      1400 / 25 = 56 are marshalled, by 7 boats
    based_on: ro_ro
    expect:
      short-voyage-lifeboats: pass
      short-voyage-craft: pass
      short-voyage-extra-rafts: pass
      short-voyage-launching: pass
      marshalling: pass
      ro-ro-rafts-launched: pass
      ro-ro-rafts-float-free: pass
      ro-ro-rafts-ramps: pass
      ro-ro-rafts-sart: pass
      ro-ro-rafts-self-righting: pass
      fast-rescue-boat: pass
      means-of-rescue: pass
    figures:
      short-voyage-lifeboats.at_least: 600
      short-voyage-extra-rafts.at_least: 500
      short-voyage-launching.at_least: 700
      marshalling.at_least: 7
      ro-ro-rafts-sart.at_least: 19
      fast-rescue-boat.at_least: 1
      means-of-rescue.at_least: 1

  - name: The ro-ro ferry with plain rafts
    source: 53 / 4 is 13.25, so 14 locating devices; 53 rafts in 9s need 6 boats
    based_on: ro_ro
    ship:
      lifesaving:
        - {kind: lifeboat, count: 6, capacity: 100, side: port, enclosure: partially_enclosed}
        - {kind: liferaft, count: 52, capacity: 25, side: port, with: [davit, self_righting]}
        - {kind: liferaft, count: 1, capacity: 25, side: starboard}
        - {kind: fast_rescue_boat, count: 0}
        - {kind: means_of_rescue, count: 0}
    expect:
      short-voyage-craft: fail
      short-voyage-extra-rafts: fail
      short-voyage-launching: fail
      ro-ro-rafts-launched: fail
      ro-ro-rafts-float-free: fail
      ro-ro-rafts-ramps: fail
      ro-ro-rafts-sart: fail
      ro-ro-rafts-self-righting: fail
      fast-rescue-boat: fail
      means-of-rescue: fail
    figures: {ro-ro-rafts-sart.at_least: 14, marshalling.at_least: 6}

  - name: Additional self-righting rafts serve instead
    source: Half of 2000 − 600 is 700
    based_on: additional
    expect: {ro-ro-additional-rafts: pass, ro-ro-rafts-self-righting: not_applicable}
    figures: {ro-ro-additional-rafts.at_least: 700}

  - name: But not with one passenger more
    based_on: additional
    ship: {passengers: 1801}
    expect: {ro-ro-additional-rafts: fail}
