examples:
  - name: The Madura ambulance boat
    source: >-
      The published study. It adds 85 % to the shell aft where the rule multiplies by 0.85, and puts
      1.3 for T under the inner bottom's root; those three figures are from separate arithmetic.
    based_on: ambulance
    ship:
      plies:
        - {name: CSM, kind: mat, glass_mass: 450, thickness: 1.06}
        - {name: WR, kind: roving, glass_mass: 1000, thickness: 2.35}
      members:
        - {name: Keel, part: keel, width: 720, layup: {CSM: 5, WR: 4}}
        - {name: Side, part: side_shell, region: midship, spacing: 0.5, layup: {CSM: 3, WR: 3}}
        - {name: Side aft, part: side_shell, region: aft, spacing: 0.5, layup: {CSM: 6, WR: 5}}
        - {name: Bottom, part: bottom_shell, region: midship, spacing: 0.5, layup: {CSM: 3, WR: 3}}
        - {name: Bottom aft, part: bottom_shell, region: aft, spacing: 0.5, layup: {CSM: 7, WR: 5}}
        - {name: Deck, part: deck, region: midship, spacing: 0.5, layup: {CSM: 4, WR: 2}}
        - {name: Deck fore, part: deck, region: fore, spacing: 0.5, layup: {CSM: 3, WR: 2}}
        - {name: Centre girder, part: centre_girder, region: midship, layup: {CSM: 3, WR: 3}}
        - {name: Side girder, part: side_girder, region: midship, layup: {CSM: 3, WR: 2}}
        - {name: Tank top, part: inner_bottom, spacing: 0.5, layup: {CSM: 2, WR: 1}}
        - {name: Floor, part: floor, region: midship, layup: {CSM: 3, WR: 1}}
      bulkheads:
        - {name: Collision, kind: collision, from_fp: 1.5}
        - {name: Aft peak, kind: aft_peak, x: 1}
    expect:
      keel-thickness: pass
      keel-against-bottom: pass
      keel-width: pass
      side-thickness: pass
      bottom-thickness: pass
      deck-thickness: pass
      girder-thickness: pass
      girder-flange-width: incomplete
      floor-thickness: pass
      inner-bottom-thickness: fail
      glass-content: {CSM: pass, WR: fail}
      collision-bulkhead: pass
      aft-peak-bulkhead: pass
      collision-bulkhead-position: pass
      principal-members: incomplete
    figures:
      required_thickness:
        {Keel: 14.200, Side: 9.301, Side aft: 7.906, Bottom: 9.797, Bottom aft: 8.328, Deck: 8.259,
         Deck fore: 6.996 ± 0.001, Centre girder: 10.200, Side girder: 7.400, Tank top: 6.299,
         Floor: 5.200}
      thickness:
        {Keel: 14.70, Side: 10.23, Bottom: 10.23, Deck: 8.94, Deck fore: 7.88, Centre girder: 10.23,
         Side girder: 7.88, Tank top: 4.47, Floor: 5.53}
      design_load: {Deck: 8.11, Deck fore: 11.10}
      keel-width.at_least: 719.8
      more_plies: {Tank top: 2}
      implied_glass_content: {CSM: 29.880, WR: 29.940}
      glass-content.at_least: {CSM: 25, WR: 40}
      collision-bulkhead-position.at_least: 0.650
      collision-bulkhead-position.at_most: 1.690
    verdict: fail
    in_scope: true

  - name: A whole boat passes
    based_on: boat
    expect:
      beyond-the-rule: not_applicable
      principal-members: not_applicable
      girder-flange-thickness: pass
      girder-flange-width: pass
      floor-height: pass
      bulkhead-thickness: pass
      engine-room-bulkheads: pass
      collision-bulkhead-position: pass
      collision-bulkhead-x: pass
    figures:
      required_thickness:
        {Keel: 15.400, Bottom: 9.4007, Side: 8.9247, Deck: 8.6612, Girder: 11.400, Floor: 6.4000,
         Bulkhead: 8.0498}
      keel-width.at_least: 720.0
      floor-height.at_least: 200.0
      collision-bulkhead.at_least: 1
      aft-peak-bulkhead.at_least: 1
      engine-room-bulkheads.at_least: 1
      collision-bulkhead-x.at_most: 0.1000
    verdict: pass

  - name: The same boat, with everything a little short
    based_on: boat
    ship:
      engine_position: elsewhere
      members:
        - {name: Keel, part: keel, thickness: 15.3}
        - {name: Bottom, part: bottom_shell, x: 8, spacing: 0.9, thickness: 16.9}
        - {name: Side, part: side_shell, x: 8, spacing: 0.5, thickness: 8.9}
        - {name: Deck, part: deck, x: 8, spacing: 0.5, thickness: 8.6}
        - {name: Girder, part: centre_girder, x: 8, thickness: 11.3, flange_thickness: 11.3,
           flange_width: 93}
        - {name: Floor, part: floor, x: 8, span: 3.2, height: 199, thickness: 6.3}
        - {name: Bulkhead, part: bulkhead, x: 80, z: 0, spacing: 0.5, thickness: 8}
      bulkheads:
        - {name: Collision, kind: collision, x: 15, from_fp: 0.79}
        - {name: Engine room, kind: engine_room, x: 5}
    expect:
      member-positions: {Bulkhead: fail}
      keel-thickness: fail
      keel-against-bottom: fail
      bottom-thickness: fail
      side-thickness: fail
      deck-thickness: fail
      girder-thickness: fail
      girder-flange-thickness: fail
      girder-flange-width: fail
      floor-thickness: fail
      floor-height: fail
      bulkhead-thickness: fail
      aft-peak-bulkhead: fail
      engine-room-bulkheads: fail
      collision-bulkhead-position: fail
      collision-bulkhead-x: fail
    figures: {engine-room-bulkheads.at_least: 2}

  - name: A boat cannot pass on the thinner shell at its ends
    based_on: boat
    ship:
      members:
        - {name: Bottom, part: bottom_shell, region: aft, spacing: 0.5, thickness: 8}
        - {name: Side, part: side_shell, x: 8, spacing: 0.5, thickness: 9}
        - {name: Deck, part: deck, x: 8, spacing: 0.5, thickness: 9}
        - {name: Floor, part: floor, x: 8, span: 3.2, height: 200, thickness: 6.4}
        - {name: Frame, part: frame, x: 8, z: 0.2, spacing: 0.5, span: 1.6, modulus: 50}
    expect: {bottom-thickness: pass, principal-members: incomplete}
    verdict: incomplete

  - name: Members with no formula are incomplete
    based_on: hull
    ship:
      members:
        - {name: Bridge, part: cross_deck, thickness: 20}
        - {name: Girder, part: deck_girder, x: 12, spacing: 0.5, span: 2, modulus: 500}
        - {name: Cabin, part: deck, deck_kind: accommodation, x: 12, spacing: 0.5, thickness: 20}
    expect: {covered: {Bridge: incomplete, Girder: incomplete}, deck-thickness: incomplete}
    verdict: incomplete
