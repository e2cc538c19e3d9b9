examples:
  - name: The wave loads fall away along the ship
    source: >-
      Separate arithmetic. Three point loads that balance each other raise a peak of shear or of
      moment at one place, where the wave's own value is then added.
    based_on: box
    ship:
      conditions:
        - name: Shear 12
          items: [&own {mass: 5000, lcg: 60, x_aft: 0, x_fore: 120},
                  {mass: 2000, lcg: 11, x_aft: 11, x_fore: 11},
                  {mass: -4000, lcg: 12, x_aft: 12, x_fore: 12},
                  {mass: 2000, lcg: 13, x_aft: 13, x_fore: 13}]
        - name: Shear 110
          items: [*own, {mass: 2000, lcg: 109, x_aft: 109, x_fore: 109},
                  {mass: -4000, lcg: 110, x_aft: 110, x_fore: 110},
                  {mass: 2000, lcg: 111, x_aft: 111, x_fore: 111}]
        - name: Hog 33
          items: [*own, {mass: 2000, lcg: 23, x_aft: 23, x_fore: 23},
                  {mass: -4000, lcg: 33, x_aft: 33, x_fore: 33},
                  {mass: 2000, lcg: 43, x_aft: 43, x_fore: 43}]
        - name: Sag 33
          items: [*own, {mass: -2000, lcg: 23, x_aft: 23, x_fore: 23},
                  {mass: 4000, lcg: 33, x_aft: 33, x_fore: 33},
                  {mass: -2000, lcg: 43, x_aft: 43, x_fore: 43}]
        - name: Hog 42
          items: [*own, {mass: 2000, lcg: 37, x_aft: 37, x_fore: 37},
                  {mass: -4000, lcg: 42, x_aft: 42, x_fore: 42},
                  {mass: 2000, lcg: 47, x_aft: 47, x_fore: 47}]
        - name: Sag 42
          items: [*own, {mass: -2000, lcg: 37, x_aft: 37, x_fore: 37},
                  {mass: 4000, lcg: 42, x_aft: 42, x_fore: 42},
                  {mass: -2000, lcg: 47, x_aft: 47, x_fore: 47}]
        - name: Hog 81
          items: [*own, {mass: 2000, lcg: 76, x_aft: 76, x_fore: 76},
                  {mass: -4000, lcg: 81, x_aft: 81, x_fore: 81},
                  {mass: 2000, lcg: 86, x_aft: 86, x_fore: 86}]
        - name: Sag 81
          items: [*own, {mass: -2000, lcg: 76, x_aft: 76, x_fore: 76},
                  {mass: 4000, lcg: 81, x_aft: 81, x_fore: 81},
                  {mass: -2000, lcg: 86, x_aft: 86, x_fore: 86}]
        - name: Hog 87
          items: [*own, {mass: 2000, lcg: 77, x_aft: 77, x_fore: 77},
                  {mass: -4000, lcg: 87, x_aft: 87, x_fore: 87},
                  {mass: 2000, lcg: 97, x_aft: 97, x_fore: 97}]
        - name: Sag 87
          items: [*own, {mass: -2000, lcg: 77, x_aft: 77, x_fore: 77},
                  {mass: 4000, lcg: 87, x_aft: 87, x_fore: 87},
                  {mass: -2000, lcg: 97, x_aft: 97, x_fore: 97}]
        - name: Shear 42
          items: [*own, {mass: 2000, lcg: 41, x_aft: 41, x_fore: 41},
                  {mass: -4000, lcg: 42, x_aft: 42, x_fore: 42},
                  {mass: 2000, lcg: 43, x_aft: 43, x_fore: 43}]
        - name: Shear 78
          items: [*own, {mass: 2000, lcg: 77, x_aft: 77, x_fore: 77},
                  {mass: -4000, lcg: 78, x_aft: 78, x_fore: 78},
                  {mass: 2000, lcg: 79, x_aft: 79, x_fore: 79}]
    figures:
      total_hogging: {Hog 33: 376789.2, Hog 42: 377457.4, Hog 81: 394560.9, Hog 87: 410996.2}
      total_sagging: {Sag 33: 414597.0, Sag 42: 421566.5, Sag 81: 441370.6, Sag 87: 454205.1}
      positive_shear: {Shear 12: 22957.8, Shear 110: 24754.4, Shear 42: 25964.6, Shear 78: 26761.5}
      negative_shear: {Shear 12: 23806.9, Shear 110: 23651.1, Shear 42: 26425.4, Shear 78: 26303.2}
