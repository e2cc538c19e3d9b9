examples:
  - name: The lightship, and conditions that do and do not use it
    source: 1771.2 - 24 + 10 t, at (1771.2 x 4.0003 - 24 x 4.5 + 10 x 6) / 1757.2 m
    based_on: barge
    ship:
      conditions:
        - name: Measured
          items:
            - {name: Hull, lightship: true, mass: 1000, lcg: 30, vcg: 3.25}
            - {name: Outfit, lightship: true, mass: 757, lcg: 30.1, vcg: 5}
            - {name: Cargo, mass: 500, lcg: 10, vcg: 9}
        - {name: Estimated, items: [{name: Lightship, mass: 1700, lcg: 29, vcg: 3.8}]}
        - {name: At the keel, items: [{name: Lightship, mass: 1757, lcg: 30, vcg: 0}]}
        - {name: Not shown, items: [{name: All, mass: 2000, lcg: 30, vcg: 3}]}
    figures:
      test_kg: 4.0003
      lightship_weight: 1757.2
      lightship_kg: 4.0049
      lightship_lcg: 30.000
      used_kg: {Measured: 4.0040}
      used_lcg: {Measured: 30.043}
      same-weight.at_least: {Measured: 1739.63}
      same-weight.at_most: {Measured: 1774.77}
      same-kg.at_least: {Measured: 3.9849}
      same-kg.at_most: {Measured: 4.0249}
      same-lcg.at_least: {Measured: 29.700}
      same-lcg.at_most: {Measured: 30.300}
      missing-weights.at_most: 35.144
      surplus-weights.at_most: 70.288
    expect:
      lightship: pass
      missing-weights: pass
      surplus-weights: pass
      moved-weights: pass
      lightship-shown: {Measured: pass, At the keel: fail, Not shown: incomplete}
      same-weight: &only_measured {Measured: pass, Estimated: fail}
      same-kg: *only_measured
      same-lcg: *only_measured

  - name: A slack tank, and a ship far from finished
    source: >-
      KG is 6.2 - 2.1997 - 426.67 / 1771.2. Then 1771.2 - 120 - 80 + 40 - 5 + 4 = 1610.2 t, with
      moments of 6658.65 - 90 - 320 + 200 - 10 + 24 and 53136 - 3600 - 800 + 2000 - 25 + 200 t.m.
    based_on: barge
    ship:
      inclining_weights:
        - {kind: liquid, mass: 20, lcg: 30, vcg: 0.75}
        - {kind: liquid, mass: 100, lcg: 30, vcg: 0.75, free_surface_moment: 426.67}
        - {kind: surplus, mass: 80, lcg: 10, vcg: 4}
        - {kind: missing, mass: 40, lcg: 50, vcg: 5}
        - {kind: moved_from, mass: 5, lcg: 5, vcg: 2}
        - {kind: moved_to, mass: 4, lcg: 50, vcg: 6}
    figures: {test_kg: 3.7594, lightship_weight: 1610.2, lightship_kg: 4.0136,
              lightship_lcg: 31.618}
    expect: {missing-weights: fail, surplus-weights: fail, moved-weights: fail}

  - name: Deflections in centimetres put G under the keel
    based_on: barge
    ship:
      inclining_readings: [{moment: 0, deflection_1: 0}, {moment: 60, deflection_1: 7.7}]
    expect: {lightship: fail}

  - name: The weights to take off are asked for
    based_on: barge
    ship: {inclining_weights: null}
    expect: {lightship: incomplete}
