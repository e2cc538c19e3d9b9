# The figures are from a separate calculation of the regulation's formulas.
examples:
  - name: Six equal zones
    based_on: barge
    ship:
      compartments:
        - {name: Z1, x_aft: 0, x_fore: 10}
        - {name: Z2, x_aft: 10, x_fore: 20}
        - {name: Z3, x_aft: 20, x_fore: 30}
        - {name: Z4, x_aft: 30, x_fore: 40}
        - {name: Z5, x_aft: 40, x_fore: 50}
        - {name: Z6, x_aft: 50, x_fore: 60}
      subdivision_draughts: null
    figures:
      Jk: 0.151515
      b11: -65.340
      b12: 11.000
      b21: -7.260
      b22: 2.200
      p: {"1 S, b 6, H 4": 0.134531, "2 S, b 6, H 4": 0.102395, "1-2 S, b 6, H 4": 0.062738,
          "2-3 S, b 6, H 4": 0.061204, "2-4 S, b 6, H 4": 0.003068}

  - name: A wing bulkhead 2.4 m from the shell
    based_on: barge
    ship:
      compartments:
        - {name: W1, x_fore: 10, y_port: -3.6}
        - {name: W3, x_aft: 20, x_fore: 30, y_port: -3.6}
        - {name: W4, x_aft: 30, x_fore: 40, y_port: -3.6}
        - {name: In, x_fore: 10, y_starboard: -3.6}
        - {name: Two, x_aft: 10, x_fore: 20}
        - {name: Mid, x_aft: 20, x_fore: 40, y_starboard: -3.6}
      subdivision_draughts: null
    figures:
      p: {"1 S, b 2.4, H 4": 0.083678810, "3 S, b 2.4, H 4": 0.065985695,
          "3 S, b 6, H 4": 0.036409086, "3-4 S, b 2.4, H 4": 0.033717}

  - name: One zone takes every damage
    based_on: barge
    ship:
      compartments:
        - {name: All, x_aft: 0}
      subdivision_draughts: null
    figures:
      p: {"1 S, b 6, H 4": 1.000000}

  - name: A ship of 230 m
    based_on: barge
    ship:
      hull: box-230.csv
      lpp: 230
      conditions: [{name: A, displacement: 5000, lcg: 115, kg: 3}]
      compartments:
        - {name: D, x_aft: 100, x_fore: 120}
      subdivision_draughts: null
    figures:
      Jk: 0.147082
      p: {"2 S, b 6, H 4": 0.034483}

  - name: A ship of 300 m
    based_on: barge
    ship:
      hull: box-300.csv
      lpp: 300
      conditions: [{name: A, displacement: 5000, lcg: 150, kg: 3}]
      compartments:
        - {name: D, x_aft: 100, x_fore: 160}
      subdivision_draughts: null
    figures:
      Jk: 0.123324
      p: {"2 S, b 6, H 4": 0.144401}
