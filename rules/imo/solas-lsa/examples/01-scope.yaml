examples:
  # Scope, and the edges of the bands
  - name: A cargo ship of 499 GT is outside SOLAS, but for two VHF sets and a locating device
    based_on: coaster
    ship: {gross_tonnage: 499}
    in_scope: false
    expect: {sart-each-side: not_applicable}
    figures: {two-way-vhf.at_least: 2, sart.at_least: 1}
  - name: These are needed from 300 GT
    based_on: coaster
    ship: {gross_tonnage: 300}
    expect: {two-way-vhf: pass, sart: pass}
  - name: And not at 299 GT
    based_on: coaster
    ship: {gross_tonnage: 299}
    expect: {two-way-vhf: not_applicable, sart: not_applicable}
  - {name: A fishing vessel, based_on: coaster, ship: {type: fishing}, in_scope: false}
  - {name: A ship from before July 1998, based_on: coaster, ship: {keel_laid: 1998-06-30},
     in_scope: false}
  - name: The scope cannot be told without the number of passengers
    ship: {type: cargo, voyage: international, keel_laid: 2020-01-01, gross_tonnage: 400}
    in_scope: unknown
  - name: Under 24 m, the tonnage is Indonesia's own
    source: 0.25 × 20 × 5 × 2 × 0.85 = 42.5
    ship: {load_line_length: 23.9, deck_length: 20, tonnage_breadth: 5, tonnage_depth: 2,
           hull_section: flat, spaces: []}
    figures: {GT: 42.50}
  - name: A computed tonnage just under 500 is under 500
    source: (0.2 + 0.02 × log 1882) × 1882 = 499.66
    ship: {type: cargo, voyage: international, keel_laid: 2020-01-01, passengers: 0,
           load_line_length: 45, enclosed_volume: 1882}
    in_scope: false
    figures: {GT: 499.66}
  - name: From 24 m, it is the convention's
    source: (0.2 + 0.02 × log 1000) × 1000 = 260
    ship: {load_line_length: 24, enclosed_volume: 1000}
    figures: {GT: 260}
  - name: A craft under the High-Speed Craft Code is deemed to meet this chapter
    ship: {type: passenger, voyage: short_international, keel_laid: 2018-01-01, passengers: 300,
           high_speed_craft: true}
    in_scope: false
  - name: More than 12 special personnel leave their own code open
    ship: {type: special_purpose, other_persons: 13}
    expect: {special-personnel: incomplete}
  - name: Twelve do not
    ship: {type: special_purpose, other_persons: 12}
    expect: {special-personnel: not_applicable}
