examples:
  - name: A sound test of a box
    source: 60 x 5000 / (1771.2 x 77) = 2.1997 m; atan(154 / 5000) = 1.764°
    based_on: barge
    figures: {test_gm: 2.1997, least-heel.actual: 1.764, deflection.actual: 0.1540,
              straight.actual: 0.00, movements.actual: 8, movements.at_least: 6,
              least-heel.at_least: 1.00, greatest-heel.at_most: 4.00, deflection.at_least: 0.150,
              straight.at_most: 5.00, pendulums-agree.at_most: 3.00, test-gm.at_least: 0.200}
    expect: {pendulums: pass, movements: pass, least-heel: pass, greatest-heel: pass,
             deflection: pass, straight: pass, pendulums-agree: pass, test-gm: pass}
    verdict: pass

  - name: A published test with one pendulum, five movements and too little swing
    source: >-
      kochimmdclass4.blogspot.com, August 2022, question 7b, gives 0.427 m from the mean step. Least
      squares gives 1.6 mm per t.m and 2.667 mm at no moment: 0.4297 m, and 3.73 of 115.67 mm off.
    ship:
      inclining_displacement: 8000
      pendulum_1: 5.5
      inclining_readings:
        - {moment: 0, deflection_1: 0}
        - {moment: 36, deflection_1: 64}
        - {moment: 72, deflection_1: 116}
        - {moment: 0, deflection_1: 3}
        - {moment: -36, deflection_1: -54}
        - {moment: -72, deflection_1: -113}
    figures: {test_gm: 0.4297, heel_one_way: 1.1805, heel_other_way: 1.2048, straight.actual: 3.228,
              deflection.actual: 0.1133}
    expect: {pendulums: fail, movements: fail, deflection: fail, least-heel: pass, straight: pass,
             pendulums-agree: not_applicable}

  - name: A tender ship heeled one way, with a bend in the plot and pendulums that differ
    source: >-
      The mean tangents are 0, 0.06 and 0.09, so the slope is 0.0045 and the intercept 0.005.
      GM is 1 / (2000 x 0.0045). The middle point is 0.01 off, and a pendulum 0.009, of 0.085.
    ship:
      inclining_displacement: 2000
      pendulum_1: 4
      pendulum_2: 5
      pendulum_3: 2
      inclining_readings:
        - {moment: 0, deflection_1: 0, deflection_2: 0, deflection_3: 0}
        - {moment: 10, deflection_1: 240, deflection_2: 300, deflection_3: 120}
        - {moment: 20, deflection_1: 348, deflection_2: 495, deflection_3: 168}
    figures: {mean_moment: 10.00, test_gm: 0.1111, straight.actual: 11.76, shortest_pendulum: 2.00,
              pendulums-agree.actual: 10.59, greatest-heel.actual: 4.858, least-heel.actual: 0.286}
    expect: {least-heel: fail, greatest-heel: fail, straight: fail, pendulums-agree: fail,
             test-gm: fail}

  - name: The third pendulum alone differs
    source: The tangents are 0.049, 0.049 and 0.052. The third is 0.002 from their mean of 0.05.
    ship:
      pendulum_1: 1
      pendulum_2: 1
      pendulum_3: 1
      inclining_readings:
        - {moment: 0, deflection_1: 0, deflection_2: 0, deflection_3: 0}
        - {moment: 10, deflection_1: 49, deflection_2: 49, deflection_3: 52}
    figures: {pendulums-agree.actual: 4.00}
    expect: {pendulums-agree: fail}
