# The figures are from separate calculations.
examples:
  - name: The required index for 399 persons
    based_on: declared
    ship: {passengers: 389}
    figures: {required_index: 0.72200000}

  - name: The required index for 400 persons
    based_on: declared
    ship: {passengers: 390}
    figures: {required_index: 0.72200045}

  - name: The required index for 1350 persons
    based_on: declared
    ship: {passengers: 1340}
    figures: {required_index: 0.84733026}

  - name: The required index for 1351 persons
    based_on: declared
    ship: {passengers: 1341}
    figures: {required_index: 0.84735273}

  - name: The required index for 6000 persons
    based_on: declared
    ship: {passengers: 5990}
    figures: {required_index: 0.90055572}

  - name: The required index for 6001 persons
    based_on: declared
    ship: {passengers: 5991}
    figures: {required_index: 0.90136908}

  - name: A ro-ro space asks for more lever and range
    based_on: deepest
    ship:
      compartments:
        - {name: D, kind: ro_ro, permeability: 0.95, x_aft: 40, y_port: -3.6}
    figures:
      s_final: {"ds: D": 0.558 ± 0.0006}

  - name: Any other does not
    based_on: deepest
    ship:
      compartments:
        - {name: D, x_aft: 24, x_fore: 36}
      subdivision_draughts: [{name: ds, kind: deepest, least_gm: 0.65}]
    figures:
      s_final: {"ds: D": 0.3901 ± 0.0004}
