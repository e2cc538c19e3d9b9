ships:
  # A box of 60 x 12 x 4 m at 2.4 m: 1771.2 t, KM 6.2 m. The readings were made for a GM of 2.2 m.
  barge:
    lpp: 60
    hull: [{file: barge.csv}]
    inclining_draught_aft: 2.4
    inclining_draught_forward: 2.4
    inclining_water_density: 1.025
    pendulum_1: 5
    pendulum_2: 10
    inclining_readings:
      - {movement: 0, mass: 0, deflection_1: 0, deflection_2: 0}
      - {movement: 1, mass: 6, distance: 10, deflection_1: 77, deflection_2: 154}
      - {movement: 2, mass: 6, distance: 10, deflection_1: 154, deflection_2: 308}
      - {movement: 3, mass: 6, distance: -10, deflection_1: 77, deflection_2: 154}
      - {movement: 4, mass: 6, distance: -10, deflection_1: 0, deflection_2: 0}
      - {movement: 5, mass: 6, distance: -10, deflection_1: -77, deflection_2: -154}
      - {movement: 6, mass: 6, distance: -10, deflection_1: -154, deflection_2: -308}
      - {movement: 7, mass: 6, distance: 10, deflection_1: -77, deflection_2: -154}
      - {movement: 8, mass: 6, distance: 10, deflection_1: 0, deflection_2: 0}
    inclining_weights:
      - {kind: test_gear, mass: 24, lcg: 30, vcg: 4.5}
      - {kind: missing, mass: 10, lcg: 30, vcg: 6}
  surveyed:
    type: cargo
    lpp: 105
    inclining_draught_aft: 2
    inclining_draught_forward: 2
    inclining_displacement: 2020
    inclining_lcb: 50.42
    inclining_weights: none
    lightweight_survey: sister_ship
    reference_lightship_weight: 2000
    reference_lightship_kg: 6
    reference_lightship_lcg: 50
