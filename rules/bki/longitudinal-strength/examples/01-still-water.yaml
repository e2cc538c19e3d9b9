examples:
  - name: A barge of 600 t that sags, hogs and trims
    source: >-
      In t and t.m: 300 and 900 x (60 - 20) / 8 = 4500; 200 and 3000; and, trimmed,
      -109.375 at 35 m, 98.96 at 55 m and -870.87, from a separate calculation.
    ship:
      lpp: 60
      hull: [{file: barge.csv}]
      strength_limits:
        - {x: 0, hogging: 0, sagging: 0, shear: 3000}
        - {x: 20, hogging: 29000, sagging: -40000, shear: 2500}
        - {x: 40, hogging: 29000, sagging: -40000, shear: 1500}
      conditions:
        - name: Sagging
          items:
            - &own {mass: 600, lcg: 30, x_aft: 0, x_fore: 60}
            - {mass: 900, lcg: 30, x_aft: 20, x_fore: 40}
        - name: Hogging
          items:
            - *own
            - {mass: 300, lcg: 5, x_aft: 0, x_fore: 10}
            - {mass: 300, lcg: 55, x_aft: 50, x_fore: 60}
        - {name: Trimmed, items: [*own, {mass: 500, lcg: 45, x_aft: 35, x_fore: 55}]}
        - {name: No extent, items: [*own, {mass: 13, lcg: 45}]}
    figures:
      greatest_shear: {Sagging: 2943.0, Hogging: 1962.0, Trimmed: 1073.0}
      greatest_sagging: {Sagging: 44145, Trimmed: 8543.2}
      greatest_hogging: {Hogging: 29430}
      sagging.actual: {Sagging: 110.36}
      hogging.actual: {Hogging: 101.48}
      shear.actual: {Sagging: 196.20, Trimmed: 64.72}
      shear_place: {Sagging: 40.0, Trimmed: 55.0}
      hogging_place: {Hogging: 30.0}
      hogging.at_most: 100
      sagging.at_most: 100
      shear.at_most: 100
    expect:
      sagging: {Sagging: fail, Hogging: pass, Trimmed: pass, No extent: incomplete}
      hogging: {Sagging: pass, Hogging: fail}
      shear: {Sagging: fail, Trimmed: pass}
      deck-modulus: not_applicable
    open_points: [wave-loads]

  - name: The permissible values are asked for
    ship:
      lpp: 60
      hull: [{file: barge.csv}]
      strength_limits: none
      conditions: [{name: Light, items: [*own]}]
    expect: {hogging: incomplete, sagging: incomplete, shear: incomplete}
