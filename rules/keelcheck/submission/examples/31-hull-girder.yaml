examples:
  - name: A hull girder in proportion
    source: (20 + 10 / 3) × 10 × 0.06 = 14 m³
    based_on: round
    ship:
      deck_modulus: 2
      bottom_modulus: 3
      midship_inertia: 12
      equipment_tier_height: 12
      equipment_side_area: 500
      bulkheads: [{name: A, kind: aft_peak, x: 5, from_fp: 95}, {name: B, kind: hold, x: 50}]
      midship_section:
        - {name: Bottom, count: 2, width: 10000, height: 12, z: 0.05}
        - {name: Longitudinals, count: 30, width: 100, height: 10, z: 0.0501}
        - {name: Side, count: 2, width: 12, height: 1001, z: 5}
        - {name: Girders, count: 20, width: 12, height: 1000, z: 0.5}
    expect: {deck-modulus-size: pass, bottom-modulus-size: pass, inertia-size: pass,
             bottom-width: pass, aft-peak-place: pass, deckhouse-height: pass, side-area: pass,
             bulkhead-x: pass, bulkhead-from-fp: pass, section-thickness: pass, section-width: pass,
             section-bottom: pass, section-top: pass,
             section-count: {Side: pass, Girders: not_applicable}}
    figures: {stoutest_modulus: 14, bottom-width.actual: 20000, bottom-width.at_most: 26000,
              aft-peak-place.at_most: 5, deckhouse-height.at_most: 50, side-area.at_least: 280,
              side-area.at_most: 4400, bulkhead-x.at_least: -20, bulkhead-x.at_most: 105,
              bulkhead-from-fp.at_most: 120, section-thickness.at_least: 2.500,
              section-width.at_most: 26, section-bottom.at_least: -0.4000,
              section-bottom.actual: {Girders: 0}, section-top.actual: {Girders: 1},
              section-top.at_most: 15, section-count.at_most: {Side: 13}}

  - name: A hull girder with every figure slipped
    based_on: round
    ship:
      deck_modulus: 20
      bottom_modulus: 30
      midship_inertia: 1200
      equipment_tier_height: 51
      equipment_side_area: 50
      bulkheads: [{name: A, kind: aft_peak, x: 106, from_fp: 121}]
      midship_section: [{name: Bottom, count: 20, width: 10000, height: 40000, z: 0}]
    expect: {deck-modulus-size: fail, bottom-modulus-size: fail, inertia-size: fail,
             bottom-width: fail, aft-peak-place: fail, deckhouse-height: fail, side-area: fail,
             bulkhead-x: fail, bulkhead-from-fp: fail, section-thickness: fail, section-width: fail,
             section-bottom: fail, section-top: fail, section-count: fail}
    figures: {aft-peak-place.at_most: 35}

  - name: A shallow hull
    based_on: round
    ship:
      depth: 3
      midship_section:
        - {name: Deep, count: 2, width: 8, height: 501, z: 1}
        - {name: Shallow, count: 2, width: 8, height: 500, z: 1}
    expect: {section-count: {Deep: pass, Shallow: not_applicable}}
    figures: {section-top.at_most: 6}
