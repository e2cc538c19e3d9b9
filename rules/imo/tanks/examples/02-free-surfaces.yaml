examples:
  - name: A free surface that is understated, however it is stated
    source: >-
      T1 has 10 x 8³ / 12 = 426.67 t.m. Day has 0.85 x 2 x 2³ / 12 = 1.133 t.m upright, and
      0.661 at 30°, which is under 0.01 m x 67 t.
    ship:
      compartments: &tanks
        - {name: T1, kind: ballast, density: 1, x_aft: 25, x_fore: 35,
           y_starboard: -4, y_port: 4, z_bottom: 0, z_top: 3}
        - &day {name: Day, kind: other_liquid, density: 0.85, x_aft: 0, x_fore: 2,
                y_starboard: -1, y_port: 1, z_bottom: 0, z_top: 1.5}
      conditions:
        - name: Honest
          displacement: 1000
          free_surface_moment: 426.7
          fillings: &both [{compartment: T1, fill: 50}, {compartment: Day, fill: 50}]
        - {name: Correction, displacement: 1000, free_surface_correction: 0.2, fillings: *both}
        - {name: Fluid KG, displacement: 1000, kg: 4, kg_fluid: 4.1, fillings: *both}
        - {name: Light, displacement: 67}
    figures:
      liquid_mass: 122.55
      counted_moment: 427.80
      small_tanks: 1.133
      understated.at_least: 418.13
      stated_moment: {Honest: 426.70, Correction: 200.500, Fluid KG: 101.00}
    expect:
      understated: {Honest: pass, Correction: fail, Fluid KG: fail}
      overfilled: pass
      contents: pass

  - name: A small tank counts in a lighter ship
    source: The real shift, 0.6611 t.m at 30°, is over 0.01 m x 66 t, and under 0.01 m x 66.2 t
    ship:
      compartments: *tanks
      conditions: [{name: A, displacement: 66, fillings: [{compartment: Day, fill: 50}]}]
    figures: {small_tanks: 0.000}

  - name: A small tank may be left out of a ship a little heavier, but not once it is nominally full
    ship:
      compartments: [*day, {<<: *day, name: Cargo, kind: liquid_cargo, x_aft: 2, x_fore: 4}]
      conditions:
        - name: A
          displacement: 66.2
          fillings: [{compartment: Day, fill: 50}, {compartment: Cargo, fill: 98}]
    figures: {small_tanks: 1.133}

  - name: With no hull, the designer's tank table serves
    source: >-
      Marinegyaan, Stability I, chapter 10: 1200 m4 of fresh water in a ship of 6000 t is a
      correction of 0.200 m. The lesser tanks have 119 and 121 t.m, or 59.5 and 60.5 at 30°.
    ship:
      compartments:
        - name: DB
          kind: ballast
          density: 1
          soundings:
            - {level: 0, volume: 0, lcg: 50, vcg: 0, inertia: 0}
            - {level: 1, volume: 100, lcg: 50, vcg: 0.5, inertia: 1200}
            - {level: 2, volume: 200, lcg: 50, vcg: 1.0, inertia: 0}
        - {name: Less, kind: ballast, density: 1, capacity: 10, lcg: 9, vcg: 1, inertia: 119}
        - {name: More, kind: ballast, density: 1, capacity: 10, lcg: 9, vcg: 1, inertia: 121}
      conditions:
        - {name: A, displacement: 6000, fillings: [{compartment: DB, sounding: 1.5}]}
        - {name: B, displacement: 6000,
           fillings: [{compartment: Less, fill: 97.9}, {compartment: More, fill: 50}]}
    figures:
      liquid_mass: {A: 150.0}
      counted_moment: {A: 1200.0, B: 240.0}
      small_tanks: {A: 0.0, B: 119.0}

  - name: A tank that is overfilled, and does not say what it holds
    source: 6.3 m3 in a box of 2 x 2 x 1.5 m
    ship:
      compartments: [{<<: *day, kind: null}]
      conditions:
        - {name: Over, fillings: [{compartment: Day, volume: 6.3}]}
        - {name: Empty, fillings: [{compartment: Day, fill: 0}]}
    figures: {overfilled.actual: {Over: 105.0}, overfilled.at_most: 102}
    expect: {overfilled: {Over: fail, Empty: pass}, contents: {Over: incomplete, Empty: pass}}
