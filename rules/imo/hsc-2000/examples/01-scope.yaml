examples:
  - name: A fast ferry on an international route is in scope
    source: 3.7 × 1000^0.1667 m/s is 22.749 kn
    ship: &fast {type: passenger, voyage: international, keel_laid: 2002-07-01, displacement: 1025,
                 speed: 22.76}
    in_scope: true

  - name: A slightly slower one is not
    ship: {<<: *fast, speed: 22.74}
    in_scope: false

  - name: Nor is a domestic one
    ship: {<<: *fast, voyage: domestic}
    in_scope: false

  - name: Unless it is stated to be built to the Code
    ship: {<<: *fast, voyage: domestic, high_speed_craft: true}
    in_scope: true

  - name: Older craft are under the 1994 Code
    ship: {<<: *fast, keel_laid: 2002-06-30}
    in_scope: false

  - name: A ship with no speed is assumed not to be one
    ship: {type: cargo, voyage: international, keel_laid: 2020-01-01}
    in_scope: false
