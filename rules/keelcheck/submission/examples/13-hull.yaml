# The hull is a box of 40 × 10 × 6 m, which displaces 1230 t at 3 m.
examples:
  - name: The hull is that of the particulars
    ship: &box
      lpp: 40
      breadth: 10
      depth: 6
      draught: 3
      displacement: 1230
      hull: [{file: submission-example-hull.csv}]
      conditions: [{name: A, displacement: 1230, kg: 3}]
    expect: {hull-length: pass, hull-breadth: pass, hull-depth: pass, hull-displacement: pass,
             own-hull: pass}
    figures: {hull-length.at_least: 34, hull-length.at_most: 52, hull-breadth.at_least: 9,
              hull-breadth.at_most: 10.25000, hull-depth.at_most: 6.3000,
              hull-displacement.at_least: 1045.5, hull-displacement.at_most: 1414.5,
              within-marks.at_most: 3.05000}

  - name: It is longer, wider and deeper than the ship
    ship: {<<: *box, loa: 36, lpp: 35, breadth: 9, depth: 5, displacement: 0.001}
    expect: {hull-length: fail, hull-breadth: fail, hull-depth: fail, hull-displacement: fail}
    figures: {hull-length.at_most: 37.80}

  - name: Floats and a full-length superstructure explain it
    ship:
      <<: *box
      hull_form: outrigger
      breadth: 7
      depth: 4
      superstructures: [{kind: full_length, enclosed: true, height: 2}]
    expect: {hull-breadth: not_applicable, hull-depth: pass}

  - name: It is scaled in length
    ship: {<<: *box, hull: [{file: submission-example-hull.csv, parent_lpp: 41}]}
    expect: {own-hull: fail}

  - name: It is scaled in breadth
    ship: {<<: *box, hull: [{file: submission-example-hull.csv, parent_breadth: 11}]}
    expect: {own-hull: fail}

  - name: It is scaled in depth
    ship: {<<: *box, hull: [{file: submission-example-hull.csv, parent_depth: 7}]}
    expect: {own-hull: fail}

  - name: It is a blend
    ship: {<<: *box, hull: [{file: submission-example-hull.csv, blend_share: 50,
                             blend_with: submission-example-hull.csv}]}
    expect: {own-hull: fail}
