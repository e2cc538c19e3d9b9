examples:
  - name: Declared curves, each a straight line
    source: A triangle of 0.006 m a degree over 20 deg has 0.12 m and 0.02094 m.rad
    based_on: declared
    ship:
      damage_cases:
        - {name: Good, results: [{name: A, flooding_angle: none, least_freeboard: 0.01,
          openings_dry: true, gz: {heel: [0, 20, 40, 60], lever: [-0.03, 0.09, 0.21, 0.33]}}]}
        - {name: Wet, results: [{name: A, flooding_angle: 35, least_freeboard: -0.01,
          openings_dry: false, gz: {heel: [0, 20, 40, 60], lever: [-0.064, 0.016, 0.096, 0.176]}}]}
        - {name: Other, results: [{name: A, gz: {heel: [0, 10, 20, 30], lever: [0.1, 0.2, 0.3,
          0.4]}}]}
        - {name: Flat, results: [{name: A, flooding_angle: none, least_freeboard: 1,
          openings_dry: true, gz: {heel: [0, 20, 40, 60], lever: [0, -0.02, -0.04, -0.06]}}]}
    expect:
      openings: {"A: Good": pass, "A: Wet": fail}
      heel: {"A: Good": pass, "A: Wet": fail, "A: Other": incomplete}
      range: {"A: Good": pass, "A: Wet": fail}
      lever: {"A: Good": pass, "A: Wet": fail}
      area: {"A: Good": pass, "A: Wet": fail}
      declared-cases: incomplete
      gm: {"A: Good": pass, "A: Flat": fail}
    figures:
      heel.at_most: {"A: Good": 17, "A: Wet": 15}
      range.actual: {"A: Good": 55.00, "A: Wet": 19.00}
      range.at_least: {"A: Good": 20}
      lever.actual: {"A: Good": 0.1200}
      lever.at_least: {"A: Good": 0.1000}
      area.actual: {"A: Good": 0.02094}
      area.at_least: {"A: Good": 0.01750}
      gm.at_least: {"A: Good": 0}
