# Scope
examples:
  - name: The four standard conditions, with 96 % of the waterline for the length
    ship:
      type: cargo
      lpp: 23
      lwl: 25
      conditions:
        - {name: A, standard_condition: loaded_departure}
        - {name: B, standard_condition: loaded_arrival}
        - {name: C, standard_condition: ballast_departure}
        - {name: D, standard_condition: ballast_arrival}
    expect: {standard-conditions: pass}
    figures: {stability_length: 24.00}

  - name: Lpp alone stands for the length
    ship: {lpp: 30, loa: 33}
    figures: {stability_length: 30}

  - name: Failing that, the waterline length
    ship: {lwl: 31, loa: 33}
    figures: {stability_length: 31}

  - name: Failing that, the length overall
    ship: {loa: 33}
    figures: {stability_length: 33}

  - name: Under 24 m the Code does not bind, and there is no weather criterion
    ship: {type: cargo, load_line_length: 23.9, keel_laid: 2005-01-01, conditions: [{name: A}]}
    expect: {weather: not_applicable}
    in_scope: false

  - name: A craft under the 2000 HSC Code is left to it
    ship: {type: passenger, load_line_length: 30, keel_laid: 2002-07-01, high_speed_craft: true}
    in_scope: false

  - name: A craft from before the 2000 HSC Code stays in scope
    ship: {type: passenger, load_line_length: 30, keel_laid: 2002-06-30, high_speed_craft: true}
    in_scope: true

  - name: Ships to June 2010 are in scope from 24 m
    ship: {type: cargo, load_line_length: 24, keel_laid: 2010-06-30}
    in_scope: true

  - name: Ships from July 2010 are left to the 2008 Code
    ship: {type: cargo, load_line_length: 30, keel_laid: 2010-07-01}
    in_scope: false

  - name: With no loading conditions nothing passes
    ship: {type: cargo, load_line_length: 20}
    verdict: incomplete
