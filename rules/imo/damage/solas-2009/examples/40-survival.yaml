# The flooded figures are from a separate calculation, exact for boxes.
examples:
  - name: A wing at the bow, and a moment that she only partly bears
    source: (0.1592 - 0.04) x 1771.2 / 400 = 0.528
    based_on: deepest
    ship:
      compartments:
        - {name: D, x_aft: 40, y_port: -3.6}
      launching_moment: 400
    figures:
      s_final: {"ds: D": 0.592}
      s_mom: {"ds: D": 0.528 ± 0.001}
      crowd_moment: {ds: 8.100}
      wind_moment: {ds: 3.6712}
      theta_min: 7
      theta_max: 15
      stage_heel: 15
      stage_range: 7
      stage_lever: 0.0500

  - name: A hold amidships costs nothing
    based_on: deepest
    ship:
      compartments:
        - {name: D, x_aft: 24, x_fore: 36}
    figures:
      s_final: {"ds: D": 1.000}
      s_mom: {"ds: D": 1.000}
      s: {"ds: D": 1.000}

  - name: A cargo ship that lolls
    based_on: deepest
    ship:
      compartments:
        - {name: D, x_aft: 24, x_fore: 36}
      subdivision_draughts: [{name: ds, kind: deepest, least_gm: 0.65}]
      type: cargo
      passengers: 0
    figures:
      s: {"ds: D": 0.3901 ± 0.0004}
      theta_min: 25
      theta_max: 30

  - name: An opening under water
    based_on: deepest
    ship:
      compartments:
        - {name: D, x_aft: 24, x_fore: 36}
      weathertight_openings: [{x: 30, y: 6, z: 2.9, leads_to: Hold}]
    figures:
      s: {"ds: D": 0}
