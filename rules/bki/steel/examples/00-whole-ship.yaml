examples:

  - name: A whole ship of 80 m passes
    based_on: coaster
    ship:
      deck_modulus: 1
      bottom_modulus: 1.2
      midship_inertia: 4
      members:
        - {name: Keel, part: keel, x: 40, spacing: 0.6, thickness: 13.1, width: 1200}
        - {name: Bottom, part: bottom_shell, x: 40, spacing: 0.6, thickness: 11.1}
        - {name: Bilge, part: bilge, x: 40, z: 0.5, spacing: 0.6, thickness: 11.1, width: 1200}
        - {name: Side, part: side_shell, x: 40, z: 2, spacing: 0.6, thickness: 10.5}
        - {name: Sheer, part: sheer_strake, x: 40, z: 6.5, spacing: 0.6, thickness: 9, width: 1200}
        - {name: Deck, part: deck, x: 40, spacing: 0.6, thickness: 8.5}
        - {name: Tween, part: deck, deck_kind: second, x: 40, spacing: 0.6, cargo_height: 2.5,
           thickness: 7.1}
        - {name: Tank top, part: inner_bottom, x: 40, z: 0.95, spacing: 0.6, cargo_load: 45,
           thickness: 8.5}
        - {name: Centre girder, part: centre_girder, x: 40, height: 935, thickness: 10.35}
        - {name: Side girder, part: side_girder, x: 40, height: 935, thickness: 8}
        - {name: Floor, part: floor, x: 40, spacing: 1.8, span: 13, height: 935, thickness: 8.5}
        - {name: Frame, part: frame, x: 40, z: 3, spacing: 0.6, span: 3.5, modulus: 204}
        - {name: Web, part: web_frame, x: 40, z: 3, spacing: 2.4, span: 3.5, modulus: 642}
        - {name: Longitudinal, part: bottom_longitudinal, x: 40, spacing: 0.6, span: 1.8,
           modulus: 90}
        - {name: Beam, part: deck_beam, x: 40, spacing: 0.6, span: 3, modulus: 80}
        - {name: Girder, part: deck_girder, x: 40, spacing: 3, span: 5, modulus: 900, height: 200,
           thickness: 10}
        - {name: Bulkhead, part: bulkhead, z: 1.3, spacing: 0.6, thickness: 6}
        - {name: Stiffener, part: bulkhead_stiffener, z: 3, spacing: 0.6, span: 3.5, modulus: 200}
      bulkheads:
        - {name: Collision, kind: collision, x: 76, from_fp: 4}
        - {name: Hold, kind: hold, x: 45}
        - {name: Engine room, kind: engine_room, x: 16}
        - {name: Aft peak, kind: aft_peak, x: 4}
    expect:
      {depth: pass, principal-members: not_applicable, deck-modulus: pass, bottom-modulus: pass,
       midship-inertia: pass, bottom-thickness: pass, side-thickness: pass, keel-thickness: pass,
       keel-width: pass, bilge-thickness: pass, bilge-width: pass, sheer-strake-thickness: pass,
       sheer-strake-width: pass, deck-thickness: pass, cargo-deck-thickness: pass,
       centre-girder-height: pass, centre-girder-thickness: pass, side-girder-thickness: pass,
       floor-thickness: pass, floor-web-area: pass, inner-bottom-thickness: pass,
       frame-modulus: pass, web-frame-modulus: pass, longitudinal-modulus: pass, beam-modulus: pass,
       girder-modulus: pass, girder-height: pass, girder-web-area: pass, collision-bulkhead: pass,
       aft-peak-bulkhead: pass, engine-room-bulkheads: pass, bulkhead-count: pass,
       collision-bulkhead-position: pass, collision-bulkhead-x: pass, bulkhead-thickness: pass,
       bulkhead-stiffener-modulus: pass}
    figures:
      t_FK: {Keel: 13.074}
      t_B: {Bottom: 11.074}
      t_S: {Bilge: 10.871, Side: 10.237, Sheer: 8.9443}
      t_D: {Deck: 8.5000}
      bilge-thickness.at_least: {Bilge: 11.074}
      sheer-strake-thickness.at_least: {Sheer: 8.9443}
      keel-width.at_least: 1200
      sheer-strake-width.at_least: 1200
      cargo-deck-thickness.at_least: {Tween: 7.1000}
      inner-bottom-thickness.at_least: {Tank top: 8.2429}
      centre-girder-height.at_least: 935
      centre-girder-thickness.at_least: {Centre girder: 10.350}
      side-girder-thickness.at_least: {Side girder: 7.7917}
      floor-thickness.at_least: {Floor: 8.3500}
      floor-web-area.actual: 79.475
      floor-web-area.at_least: {Floor: 58.500}
      required_modulus: {Frame: 203.37}
      web-frame-modulus.at_least: {Web: 641.99}
      longitudinal-modulus.at_least: {Longitudinal: 87.786}
      beam-modulus.at_least: {Beam: 74.215}
      girder-modulus.at_least: {Girder: 824.61}
      girder-height.at_least: 200
      girder-web-area.actual: 20
      girder-web-area.at_least: {Girder: 10.995}
      bulkhead-thickness.at_least: {Bulkhead: 6}
      bulkhead-stiffener-modulus.at_least: {Stiffener: 191.07}
      W_min: 0.86245
      midship-inertia.at_least: 2.0699
      depth.at_least: 5
      collision-bulkhead.at_least: 1
      aft-peak-bulkhead.at_least: 1
      engine-room-bulkheads.at_least: 1
      collision-bulkhead-position.at_least: 4
      collision-bulkhead-position.at_most: 6.400
      collision-bulkhead-x.at_most: 0.1000
    verdict: pass

  - name: The same ship, with everything a little short
    based_on: coaster
    ship:
      engine_position: elsewhere
      deck_modulus: 0.86
      bottom_modulus: 0.86
      midship_inertia: 2.06
      members:
        - {name: Keel, part: keel, x: 40, spacing: 0.6, thickness: 13, width: 1199}
        - {name: Bottom, part: bottom_shell, x: 40, spacing: 0.6, thickness: 11}
        - {name: Bilge, part: bilge, x: 40, z: 0.5, spacing: 0.6, thickness: 11, width: 1199}
        - {name: Side, part: side_shell, x: 40, z: 2, spacing: 0.6, thickness: 10}
        - {name: Sheer, part: sheer_strake, x: 40, z: 6.5, spacing: 0.6, thickness: 8.9, width: 999}
        - {name: Deck, part: deck, x: 40, spacing: 0.6, thickness: 8.4}
        - {name: Tween, part: deck, deck_kind: second, x: 40, spacing: 0.6, cargo_height: 2.5,
           thickness: 7}
        - {name: Tank top, part: inner_bottom, x: 40, z: 0.95, spacing: 0.6, cargo_load: 45,
           thickness: 8}
        - {name: Centre girder, part: centre_girder, x: 40, height: 934, thickness: 10.35}
        - {name: Side girder, part: side_girder, x: 40, height: 934, thickness: 7.7}
        - {name: Floor, part: floor, x: 40, spacing: 2.4, span: 13, height: 934, thickness: 8.3}
        - {name: Frame, part: frame, x: 40, z: 3, spacing: 0.6, span: 3.5, modulus: 203}
        - {name: Web, part: web_frame, x: 40, z: 3, spacing: 2.4, span: 3.5, modulus: 641}
        - {name: Longitudinal, part: bottom_longitudinal, x: 40, spacing: 0.6, span: 1.8,
           modulus: 80}
        - {name: Beam, part: deck_beam, x: 40, spacing: 0.6, span: 3, modulus: 70}
        - {name: Girder, part: deck_girder, x: 40, spacing: 3, span: 5, modulus: 800, height: 199,
           thickness: 5}
        - {name: Bulkhead, part: bulkhead, x: 400, z: 1.3, spacing: 0.6, thickness: 5.9}
        - {name: Stiffener, part: bulkhead_stiffener, z: 3, spacing: 0.6, span: 3.5, modulus: 190}
      bulkheads:
        - {name: Collision, kind: collision, x: 75, from_fp: 3.9}
        - {name: Engine room, kind: engine_room, x: 16}
    expect:
      {deck-modulus: fail, bottom-modulus: fail, midship-inertia: fail, bottom-thickness: fail,
       side-thickness: fail, keel-thickness: fail, keel-width: fail, bilge-thickness: fail,
       bilge-width: fail, sheer-strake-thickness: fail, sheer-strake-width: fail,
       deck-thickness: fail, cargo-deck-thickness: fail, centre-girder-height: fail,
       centre-girder-thickness: fail, side-girder-thickness: fail, floor-thickness: fail,
       floor-web-area: fail, inner-bottom-thickness: fail, frame-modulus: fail,
       web-frame-modulus: fail, longitudinal-modulus: fail, beam-modulus: fail,
       girder-modulus: fail, girder-height: fail, girder-web-area: fail, aft-peak-bulkhead: fail,
       engine-room-bulkheads: fail, bulkhead-count: fail, collision-bulkhead-position: fail,
       collision-bulkhead-x: fail, bulkhead-thickness: fail, bulkhead-stiffener-modulus: fail,
       member-positions: {Bulkhead: fail}}
    figures: {engine-room-bulkheads.at_least: 2}
    verdict: fail

  - name: Members with no formula are incomplete
    based_on: coaster
    ship:
      members:
        - {name: Ramp, part: other, thickness: 20, tank_pressure: 50}
        - {name: Bulwark, part: bulwark, thickness: 20}
        - {name: Too high, part: bulkhead_stiffener, z: 9, spacing: 0.6, span: 2, modulus: 100}
        - {name: Overstressed, part: side_longitudinal, x: 40, z: 6, spacing: 0.6, span: 2,
           hull_girder_stress: 230, modulus: 9000}
        - {name: Strong steel, part: deck, x: 40, spacing: 0.6, thickness: 20, yield_stress: 462}
        - {name: Cargo not stated, part: inner_bottom, x: 40, z: 1, spacing: 0.6, thickness: 20}
    expect:
      inner-bottom-thickness: incomplete
      covered: {Ramp: incomplete, Bulwark: incomplete}
      bulkhead-stiffener-modulus: incomplete
      longitudinal-modulus: incomplete
      deck-thickness: incomplete
    verdict: incomplete

  - name: What is left out is decisive for a fast catamaran
    ship: {hull_form: catamaran, rule_length: 16, speed: 20}
    expect: {cross-deck: incomplete, planing: incomplete}

  - name: And for a tanker, but not for a monohull just short of planing
    ship: {type: tanker, hull_form: monohull, rule_length: 16, speed: 19.9}
    expect: {cargo-tanks: incomplete, cross-deck: not_applicable, planing: not_applicable}
