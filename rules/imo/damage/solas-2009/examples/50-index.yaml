examples:
  - name: A cargo barge that bears the loss of one zone amidships, and nothing else
    source: J = 0.2 gives p = 0.133983.
    based_on: barge
    ship:
      compartments:
        - {name: D, x_aft: 24, x_fore: 36}
      type: cargo
      passengers: 0
    expect: {index: fail, partial-index: fail}
    figures:
      total_chance: {ds: 1.000000}
      attained_index: 0.133983
      zone_loss: {"2": 0.06646}
      required_index: 0.28251

  - name: Decks 3.9 and 10 m above the water
    source: Half of v for each side
    based_on: deepest
    ship:
      hull: deep-box.csv
      depth: 20
      type: cargo
      passengers: 0
      compartments:
        - {name: Low, z_top: 6.3}
        - {name: Mid, z_bottom: 6.3, z_top: 12.4}
        - {name: Next, z_bottom: 12.4, z_top: 16}
        - {name: Top, z_bottom: 16}
    figures:
      chance: {"ds: 1 S, b 6, H 6.3": 0.20000, "ds: 1 S, b 6, H 12.4": 0.24681,
          "ds: 1 S, b 6, H 16": 0.05319, "ds: 1 S, b 6, H 20": 0.00000}

  - name: A declared index, of a passenger ship
    source: N = 10 + 2 x 1020
    based_on: declared
    ship:
      subdivision_draughts: [{name: ds, kind: deepest, least_gm: 1, declared: {partial_index: 0.7}},
          {name: dp, kind: partial, least_gm: 1, declared: {partial_index: 0.8}}, {name: dl,
          kind: light, least_gm: 1, declared: {partial_index: 0.9}}]
      declared: {subdivision_length: 100}
      persons_in_lifeboats: 10
      other_persons: 1000
    expect: {index: pass, partial-index: pass, declared-index: incomplete}
    figures:
      attained_index: 0.7800
      required_index: 0.75550
      partial-index.at_least: 0.67995

  - name: With no lifeboats, each person counts twice
    based_on: declared
    ship:
      subdivision_draughts: [{name: ds, kind: deepest, least_gm: 1, declared: {partial_index: 0.7}},
          {name: dp, kind: partial, least_gm: 1, declared: {partial_index: 0.8}}, {name: dl,
          kind: light, least_gm: 1, declared: {partial_index: 0.9}}]
      declared: {subdivision_length: 100}
    figures:
      required_index: 0.676898
      persons: 30

  - name: A cargo ship over 100 m
    based_on: declared
    ship:
      subdivision_draughts: [{name: ds, kind: deepest, least_gm: 1, declared: {partial_index: 0.2}},
          {name: dp, kind: partial, least_gm: 1, declared: {partial_index: 0.8}}, {name: dl,
          kind: light, least_gm: 1, declared: {partial_index: 0.9}}]
      declared: {subdivision_length: 150}
      type: cargo
      passengers: 0
    expect: {partial-index: {ds: fail, dp: pass}}
    figures:
      required_index: 0.57616
      partial-index.at_least: 0.28808
