examples:
  # Scope, and the edge at 500 GT
  - name: A passenger ship of 500 GT
    based_on: launch
    ship: {gross_tonnage: 500}
    expect: {shore-connection: incomplete, local-application: incomplete}
  - name: A passenger ship of 499 GT
    based_on: launch
    ship: {gross_tonnage: 499}
    in_scope: true
    expect: {shore-connection: not_applicable, local-application: not_applicable}
  - {name: A cargo ship of 500 GT, based_on: coaster, ship: {gross_tonnage: 500}, in_scope: true}
  - {name: A cargo ship of 499 GT, based_on: coaster, ship: {gross_tonnage: 499}, in_scope: false}
  - {name: A domestic ship, based_on: ferry, ship: {voyage: domestic}, in_scope: false}
  - {name: A warship, based_on: freighter, ship: {type: warship}, in_scope: false}
  - {name: An older ship, based_on: freighter, ship: {keel_laid: 2002-06-30}, in_scope: false}
  - {name: A keel of July 2002, based_on: freighter, ship: {keel_laid: 2002-07-01}, in_scope: true}
  - name: Under 24 m, the tonnage is Indonesia's own
    source: 0.25 × 20 × 5 × 2 × 0.85 = 42.5
    ship: {load_line_length: 23.9, deck_length: 20, tonnage_breadth: 5, tonnage_depth: 2,
           hull_section: flat, spaces: []}
    figures: {GT: 42.50}
  - name: From 24 m, it is the convention's
    source: (0.2 + 0.02 × log 1000) × 1000 = 260
    ship: {load_line_length: 24, enclosed_volume: 1000}
    figures: {GT: 260}
  - name: A craft under the High-Speed Craft Code is deemed to meet this chapter
    ship: {type: passenger, voyage: short_international, keel_laid: 2018-01-01, passengers: 300,
           high_speed_craft: true}
    in_scope: false
  - name: What is left out is an open point where it is decisive
    ship: {type: tanker, material: frp, dangerous_goods: true}
    expect: {tanker-foam: incomplete, combustible-hull: incomplete, dangerous-goods: incomplete,
             vehicle-spaces: not_applicable}
  - name: A ro-ro ferry's vehicle deck
    ship: {type: ro_ro_passenger, material: steel}
    expect: {vehicle-spaces: incomplete, tanker-foam: not_applicable}
