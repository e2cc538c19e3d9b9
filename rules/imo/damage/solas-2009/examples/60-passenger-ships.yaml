examples:
  - name: Under 36 persons nothing more is asked
    based_on: deepest
    ship:
      compartments:
        - {name: D, x_aft: 24, x_fore: 36}
      passengers: 25
    expect: {minor-damage: not_applicable}

  - name: From 36 persons, damage between bulkheads
    based_on: deepest
    ship:
      compartments:
        - {name: D, x_aft: 24, x_fore: 36}
      passengers: 26
    expect:
      minor-damage: {"ds: D": pass, "ds: Unassigned 1": fail}
    figures:
      minor_length: 3.0000
      minor_inboard: 0.7500
      minor_top: 14.900
      minor-damage.at_least: {"ds: D": 0.900}

  - name: The extent grows until 400 persons
    based_on: deepest
    ship:
      hull: box-300.csv
      lpp: 300
      passengers: 389
      compartments:
        - {name: All, x_aft: 0}
    expect: {bow-damage: not_applicable}
    figures:
      minor_length: 8.9876
      minor_inboard: 1.1984
      bow_from: 276.00

  - name: From 400 persons, the bow too
    based_on: deepest
    ship:
      compartments:
        - {name: D, x_aft: 55}
      passengers: 390
    expect:
      bow-damage: {"ds: D": pass}
      minor-damage: {"ds: D + Unassigned 1": fail}
    figures:
      bow-damage.at_least: {"ds: D": 1.000}

  - name: A bow that she cannot bear
    based_on: deepest
    ship:
      compartments:
        - {name: D, x_aft: 30}
      passengers: 600
    expect: {bow-damage: fail}
    figures:
      minor_length: 3.0000
      minor_inboard: 1.2000
