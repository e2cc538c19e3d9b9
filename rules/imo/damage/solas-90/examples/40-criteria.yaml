examples:
  - name: A hold amidships
    source: A separate calculation, exact for boxes
    based_on: barge
    ship:
      compartments:
        - {name: D, x_aft: 24, x_fore: 36}
    expect:
      floats: {"A: D": pass}
      margin-line: {"A: D": pass}
      heel: {"A: D": pass}
      range: {"A: D": pass}
      area: {"A: D": pass}
      lever: {"A: D": pass}
      gm: {"A: D": pass}
      stage-lever: {"A: D": pass}
      stage-range: {"A: D": pass}
    figures:
      freeboard: {"A: D": 1.0370}
      gm.actual: {"A: D": 1.5315 ± 0.002}
      range: {"A: D": 30.94 ± 0.02}
      lever.actual: {"A: D": 0.3237 ± 0.001}
      residual_area: {"A: D": 0.0855 ± 0.0002}
      stage-lever.at_least: {"A: D": 0.0500}
      stage-range.at_least: {"A: D": 7}

  - name: The bow
    source: A separate calculation, exact for boxes
    based_on: barge
    ship:
      compartments:
        - {name: D, x_aft: 55, permeability: 1}
    expect:
      floats: {"A: D": pass}
      margin-line: {"A: D": pass}
      heel: {"A: D": pass}
      range: {"A: D": pass}
      area: {"A: D": pass}
      lever: {"A: D": pass}
    figures:
      freeboard: {"A: D": 0.5140}
      range: {"A: D": 39.90 ± 0.02}
      lever.actual: {"A: D": 0.5099 ± 0.001}

  - name: A wing amidships
    source: A separate calculation, exact for boxes
    based_on: barge
    ship:
      compartments:
        - {name: D, x_aft: 24, x_fore: 36, y_port: -3.6}
    expect:
      floats: {"A: D": pass}
      margin-line: {"A: D": pass}
      heel: {"A: D": pass}
      range: {"A: D": pass}
      area: {"A: D": pass}
      lever: {"A: D": pass}
      gm: {"A: D": not_applicable}
    figures:
      theta_e: {"A: D": 5.747}
      freeboard: {"A: D": 0.8823}
      range: {"A: D": 34.46 ± 0.02}
      lever.actual: {"A: D": 0.4266 ± 0.001}

  - name: A wing at the bow
    source: A separate calculation, exact for boxes
    based_on: barge
    ship:
      compartments:
        - {name: D, x_aft: 40, y_port: -3.6}
    expect:
      floats: {"A: D": pass}
      margin-line: {"A: D": fail}
      heel: {"A: D": fail}
      range: {"A: D": pass}
      area: {"A: D": pass}
      lever: {"A: D": pass}
    figures:
      theta_e: {"A: D": 12.194}
      freeboard: {"A: D": -0.4814}
      range: {"A: D": 19.78 ± 0.02}
      lever.actual: {"A: D": 0.1592 ± 0.001}

  - name: A hold amidships, and she lolls
    source: A separate calculation, exact for boxes
    based_on: barge
    ship:
      compartments:
        - {name: D, x_aft: 24, x_fore: 36}
      conditions: [{name: A, displacement: 1771.2, lcg: 30, kg: 5.55, free_surface_moment: 0,
          windage_area: 100, windage_lever: 3}]
    expect:
      gm: {"A: D": fail}
      range: {"A: D": fail}
      area: {"A: D": fail}
      lever: {"A: D": fail}
      stage-lever: {"A: D": fail}
      stage-range: {"A: D": fail}
    figures:
      theta_e: {"A: D": 5.463}
      freeboard: {"A: D": 0.4633}
      range: {"A: D": 5.90 ± 0.02}
      lever.actual: {"A: D": 0.0075 ± 0.001}

  - name: Declared curves, each a straight line
    source: Triangles. Area times range is 0.2260 at 10.9 deg and 0.2229 at 10.85, against 0.225
    based_on: declared
    ship:
      damage_cases:
        - {name: One, results: [{name: A, flooding_angle: none, least_freeboard: 1,
          openings_dry: true, gz: {heel: [0, 20, 40, 60], lever: [0, 0.12, 0.24, 0.36]}}]}
        - {name: Two, compartments_opened: 2, results: [{name: A, flooding_angle: none,
          least_freeboard: 1, openings_dry: false, gz: {heel: [0, 20, 40, 60], lever: [-0.048,
          0.072, 0.192, 0.312]}}]}
        - {name: Short, results: [{name: A, flooding_angle: 10.9, least_freeboard: 1,
          openings_dry: true, gz: {heel: [0, 20, 40, 60], lever: [0, 0.4, 0.8, 1.2]}}]}
        - {name: Shorter, results: [{name: A, flooding_angle: 10.85, least_freeboard: 1,
          openings_dry: true, gz: {heel: [0, 20, 40, 60], lever: [0, 0.4, 0.8, 1.2]}}]}
        - {name: Long, results: [{name: A, flooding_angle: 15, least_freeboard: 1,
          openings_dry: true, gz: {heel: [0, 20, 40, 60], lever: [0, 0.4, 0.8, 1.2]}}]}
        - {name: Nearly, results: [{name: A, flooding_angle: 14.9, least_freeboard: 1,
          openings_dry: true, gz: {heel: [0, 20, 40, 60], lever: [0, 0.4, 0.8, 1.2]}}]}
        - {name: Other, results: [{name: A, gz: {heel: [0, 10, 20, 30], lever: [0.1, 0.2, 0.3,
          0.4]}}]}
    expect:
      openings: {"A: One": pass, "A: Two": fail}
      heel-allowed: fail
      declared-cases: incomplete
      heel: {"A: Other": incomplete}
    figures:
      residual_area: {"A: One": 0.02534, "A: Two": 0.01890}
      heel.at_most: {"A: One": 7, "A: Two": 12}
      least_range: {"A: Short": 10, "A: Shorter": 15, "A: Long": 15, "A: Nearly": 10}
      area.at_least: {"A: One": 0.01500}
      lever.at_least: {"A: One": 0.1000}
      gm.at_least: {"A: One": 0.0500}
      margin-line.at_least: {"A: One": 0.0760}
      heel-allowed.at_most: 7

  - name: A heeling moment raises the lever that is asked
    source: 177.12 / 1771.2 + 0.04
    based_on: declared
    ship:
      launching_moment: 177.12
      voyage: short_international
      damage_cases:
        - {name: Two, compartments_opened: 2, results: [{name: A, flooding_angle: none,
          least_freeboard: 1, openings_dry: true, gz: {heel: [0, 20, 40, 60], lever: [-0.036, 0.084,
          0.204, 0.324]}}]}
    expect: {heel-allowed: pass, short-voyage: incomplete}
    figures: {lever.at_least: {"A: Two": 0.1400}}
