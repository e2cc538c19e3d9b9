examples:
  - name: A sister of 105 m may differ by 1.5 % in weight and 0.525 m in LCG
    source: Halfway from 50 m to 160 m. She differs by 20 of 2000 t, and by 0.42 m
    based_on: surveyed
    figures: {weight_change: 1.000, lcg_change: 0.400, lightship_kg: 6.000,
              survey-weight.at_most: 1.500, survey-lcg.at_most: 0.500}
    expect: {sister-allowed: pass, survey-weight: pass, survey-lcg: pass, pendulums: not_applicable}
    verdict: pass

  - name: A ship with thirteen passengers is inclined herself
    based_on: surveyed
    ship: {passengers: 13}
    expect: {sister-allowed: fail}

  - name: A ship with twelve is a cargo ship
    based_on: surveyed
    ship: {passengers: 12}
    expect: {sister-allowed: pass}

  - name: A coaster that is far from her earlier figures
    source: >-
      Rahayuningsih and others (ITS) give 741.20 t at 23.797 m, and then 831.90 t at 26.331 m.
      The length of 55 m and the test weights are ours.
    based_on: surveyed
    ship:
      load_line_length: 55
      lightweight_survey: earlier_test
      inclining_displacement: 841.9
      inclining_lcb: 26.331
      inclining_weights: [{kind: test_gear, mass: 10, lcg: 26.331, vcg: 9}]
      reference_lightship_weight: 741.2
      reference_lightship_kg: 4.88
      reference_lightship_lcg: 23.797
    figures: {weight_change: 12.24, lcg_change: 4.607, test_kg: 4.929, lightship_kg: 4.880,
              survey-weight.at_most: 2.00, survey-lcg.at_most: 1.00}
    expect: {sister-allowed: not_applicable, survey-weight: fail, survey-lcg: fail}
