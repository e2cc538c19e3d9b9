examples:
  - name: With a hull, a lower GM or flooding angle is not overruled unasked
    source: A 40 × 10 × 6 m box at 3 m displaces 1230 t. KM is 1.5 + 10² / 36 = 4.2778 m, and the
      vent goes under at atan(2 / 4) = 26.565°
    ship:
      lpp: 40
      breadth: 10
      hull: [{file: submission-example-hull.csv}]
      openings: &vent [{name: Vent, x: 20, y: 4, z: 5}]
      conditions:
        - {name: Close, displacement: 1290, draught: 3, kg: 3.5, gm: 0.73, flooding_angle: 24.6}
        - {name: Apart, displacement: 1295, draught: 3, kg: 3.5, gm: 0.72, flooding_angle: 24.5}
        - {name: No KG, displacement: 1230, gm: 0.78}
    expect:
      gm-sum-solid: &close_and_apart {Close: pass, Apart: fail}
      flooding-angle: *close_and_apart
      stated-displacement: *close_and_apart
      hull-used: {Close: pass, No KG: fail}
      openings-used: {Close: pass, No KG: fail}
    figures:
      gm-sum-solid.at_least: {Close: 0.72778}
      flooding-angle.at_least: {Close: 24.565}
      stated-displacement.at_least: {Close: 1168.5}

  - name: Without a hull, openings need a flooding angle; and a weight is left out of a list
    ship:
      openings: *vent
      conditions:
        - {name: Stated, flooding_angle: 35}
        - {name: Left out, displacement: 120, items: [{name: Lightship, mass: 100}]}
    expect:
      openings-used: {Stated: pass, Left out: fail}
      stated-displacement: {Stated: not_applicable, Left out: fail}
      hull-used: not_applicable

  - name: Openings are listed, yet none is said to flood
    ship:
      openings: *vent
      conditions: [{name: Stated, flooding_angle: 35}, {name: None, flooding_angle: none}]
    expect: {openings-flood: incomplete}

  - name: An empty list of openings agrees with that answer
    ship: {openings: [], conditions: [{name: None, flooding_angle: none}]}
    expect: {openings-flood: not_applicable}

  - name: A ship with no conditions is asked nothing about them here
    ship: {openings: *vent}
    open_points: []
