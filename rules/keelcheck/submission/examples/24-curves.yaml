examples:
  - name: GM against the first slope
    source: A line of 0.01 m a degree starts at 0.5730 m a radian, and its 10° chord implies
      0.5759 m. The pontoon is a published Maxsurf case, whose box has a GM of 3.23 m
    ship:
      conditions:
        - {name: Honest, gm: 0.57, gz: &line {heel: [0, 10, 20, 30], lever: [0, 0.1, 0.2, 0.3]}}
        - {name: Doubled, gm: 1.15, gz: *line}
        - {name: Halved, gm: 0.28, gz: *line}
        - {name: Tender, gm: 0.15, gz: {heel: [0, 1, 5, 10], lever: [0, 0.002, 0.01, 0.02]}}
        - name: Pontoon
          gm: 3.23
          gz: {heel: [0, 10, 20, 30, 40], lever: [0, 0.571, 0.869, 0.933, 0.911]}
        - {name: Bent, gm: 1.5, gz: {heel: [0, 10, 20, 30], lever: [0, 0.1, 0.1595, 0.18]}}
        - {name: Less bent, gm: 1.5, gz: {heel: [0, 10, 20, 30], lever: [0, 0.1, 0.16, 0.18]}}
    expect:
      gm-slope: {Honest: pass, Doubled: fail, Halved: fail, Tender: pass, Pontoon: pass, Bent: pass,
                 Less bent: fail}
    figures:
      gm-slope.at_least: {Honest: 0.45837, Tender: 0.014592, Bent: 0.18794}
      gm-slope.at_most: {Honest: 0.69105, Tender: 0.21474, Bent: 2.0732}

  - name: A deck edge that goes under within the first step hides the slope
    ship:
      breadth: 12
      depth: 4
      conditions:
        - &deep {name: Deep, draught: 2.95, gm: 0.95,
                 gz: {heel: [0, 10, 20, 30], lever: [-0.033, -0.005, -0.1, -0.25]}}
        - {<<: *deep, name: Less deep, draught: 2.94}
        - {<<: *deep, name: Stated, draught: 2, deck_edge_angle: 9.9}
        - {<<: *deep, name: Straight, gm: 1.15, gz: *line}
    expect:
      gm-slope: {Deep: not_applicable, Less deep: fail, Stated: not_applicable, Straight: fail}
      heel-column: pass

  - name: A small list is normal, and a shifted heel column is not
    ship:
      conditions:
        - {name: Small list, gz: {heel: [0, 10, 20], lever: [-0.03, 0.07, 0.17]}}
        - {name: Tender, gz: {heel: [0, 10, 20], lever: [-0.02, 0, 0.02]}}
        - {name: Stated list, tcg: 0.1, gz: {heel: [0, 10, 20], lever: [-0.1, 0, 0.1]}}
        - {name: Shifted, gz: {heel: [0, 5, 10], lever: [0.05, 0.1, 0.15]}}
    expect: {heel-column: {Small list: pass, Tender: pass, Stated list: pass, Shifted: fail}}
    figures: {heel-column.at_most: {Small list: 0.040086, Tender: 0.02000}}

  - name: A curve must show the list that its TCG gives
    source: The 10° chord implies a GM of 1.1518 m, so a list of 4° is 0.0805 m
    ship:
      conditions:
        - {name: Shown, tcg: 0.3, gz: {heel: [0, 10, 20], lever: [-0.3, -0.2, -0.1]}}
        - {name: Small, tcg: -0.05, gz: *line}
        - {name: Left out, tcg: -0.1, gz: {heel: [0, 10, 20], lever: [0, 0.2, 0.4]}}
    expect: {list-in-curve: {Shown: pass, Small: pass, Left out: fail}}
    figures: {list-in-curve.at_most: {Small: 0.05000, Left out: 0.080538}}

  - name: Steps beyond 40° matter only if the ship is still dry
    ship:
      conditions:
        - {name: Limit, gz: {heel: [0, 39.9, 40, 60], lever: [0, 0.399, 0.4, 0.6]}}
        - {name: Beyond, gz: &gap {heel: [0, 40, 60.1], lever: [0, 0.4, 0.601]}}
        - {name: Flooded, flooding_angle: 40, gz: *gap}
        - {name: Still dry, flooding_angle: 40.1, gz: *gap}
        - {name: Up to 40, gz: {heel: [0, 40, 50, 90], lever: [0, 0.4, 0.5, 0.9]}}
        - {name: Over 40, gz: {heel: [0, 40.1, 50], lever: [0, 0.401, 0.5]}}
        - {name: Under 50, gz: {heel: [0, 40, 49.9, 90], lever: [0, 0.4, 0.499, 0.9]}}
    expect:
      heel-steps-40-50: {Limit: pass, Beyond: fail, Flooded: not_applicable, Still dry: fail,
                         Up to 40: pass, Over 40: fail, Under 50: fail}

  - name: Only the steps that matter are looked at
    ship:
      conditions:
        - {name: A, gz: {heel: [-30, 0, 5, 15, 25], lever: [-0.3, 0, 0.05, 0.15, 0.25]}}
        - {name: B, gz: {heel: [0, 4.98, 15, 25], lever: [0, 0.0498, 0.15, 0.25]}}
    expect: {heel-steps: pass}
    figures: {first_step: {A: 5, B: 10.02}}

  - name: Coarse steps, and levers in centimetres
    based_on: ship
    ship:
      conditions:
        - {name: Limit, gz: {heel: [0, 14.9, 20, 30, 45], lever: [0, 4, 6, 9, 14]}}
        - {name: Beyond, gz: {heel: [0, 15, 30, 39.9, 55], lever: [0, 15, 30, 40, 50]}}
        - {name: Early gap, gz: {heel: [0, 30, 40, 90], lever: [0, 0.3, 0.4, 0.9]}}
        - {name: Over 30, gz: {heel: [0, 10, 30.1, 40], lever: [0, 0.1, 0.301, 0.4]}}
        - {name: From 29.9, gz: {heel: [0, 10, 20, 29.9, 45], lever: [0, 0.1, 0.2, 0.299, 0.45]}}
    expect:
      heel-steps: {Limit: pass, Beyond: fail, From 29.9: fail}
      heel-steps-30-40: {Limit: pass, Beyond: fail, Early gap: pass, Over 30: fail}
      gz-size: {Limit: pass, Beyond: fail}

  - name: A curve that starts at its heel at rest is held to GM all the same
    source: A line of 0.01 m a degree starts at 0.573 m a radian
    ship:
      conditions:
        - {name: Honest, gm: 0.57, gz: &listed {heel: [4, 14, 24], lever: [0, 0.1, 0.2]}}
        - {name: Doubled, gm: 1.15, gz: *listed}
        - {name: Late, gm: 1.15, gz: {heel: [4.01, 14, 24], lever: [0, 0.1, 0.2]}}
    expect: {gm-slope: {Honest: pass, Doubled: fail, Late: not_applicable}}
