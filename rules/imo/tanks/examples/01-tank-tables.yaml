examples:
  - name: A true table passes, and one for a narrower, higher tank further aft does not
    source: >-
      Boxes of 10 x 8 x 3 m: 80 m3 to the metre, and 10 x 8³ / 12 = 426.67 m4. The second table
      is for a breadth of 7 m: 285.83 m4, and 30 m3 short when full.
    ship:
      hull: [{file: barge.csv}]
      compartments:
        - &tank
          name: "True"
          x_aft: 25
          x_fore: 35
          y_starboard: -4
          y_port: 4
          z_top: 3
          density: 0.9
          soundings:
            - {level: 0, volume: 0, lcg: 0, vcg: 0, inertia: 0}
            - {level: 0.01, volume: 0.8, lcg: 30.2, vcg: 0.015, free_surface_moment: 381}
            - {level: 1.5, volume: 120, lcg: 30, vcg: 0.75, inertia: 426.67}
            - {level: 2.94, volume: 235.2, lcg: 30, vcg: 1.47, inertia: 0}
        - <<: *tank
          name: "False"
          x_aft: 50
          x_fore: 60
          capacity: 210
          soundings:
            - {level: 1.5, volume: 105, lcg: 54, vcg: 0.75, inertia: 285.83}
            - {level: 3, volume: 210, lcg: 54, vcg: 1.5, inertia: 285.83}
        - {name: Hold, x_fore: 25}
    figures:
      moulded_volume: {"True": 240.0, Hold: 1200.0}
      net_capacity: {"False": 240.0}
      full_lcg: {"True": 30.000, Hold: 12.500}
      full_tcg: 0.000
      full_vcg: {"True": 1.500, Hold: 2.000}
      surface_inertia: {"True": 426.67}
      surface_moment: {"True": 384.00}
      table-volume.actual: {"True": 0.00, "False": 30.00}
      table-volume.at_most: 4.800
      table-vcg.actual: {"True": 0.0100, "False": 0.1875}
      table-vcg.at_most: 0.0500
      table-lcg.actual: {"True": 0.200, "False": 1.000}
      table-lcg.at_most: {"True": 0.500, "False": 0.550}
      table-inertia.actual: {"True": 3.33, "False": 140.84}
      table-inertia.at_most: 8.533
    expect:
      table-volume: &one_of_each {"True": pass, "False": fail}
      table-vcg: *one_of_each
      table-lcg: *one_of_each
      table-inertia: *one_of_each
    discrepancies: [capacity]
    in_scope: true

  - name: A high tank's VCG may differ by 1 %, and its surface counts up to 98 % full
    source: A box of 10 x 8 x 3 m, with its centre 6.5 m up
    ship:
      hull: [{file: barge.csv, z: 5}]
      compartments:
        - {<<: *tank, z_top: 8, soundings: [{level: 2.93, volume: 234.4, vcg: 6.465, inertia: 400}]}
    figures: {table-vcg.at_most: 0.0650, table-inertia.actual: 26.67}

  - name: A ship that lists no compartments is outside the scope
    ship: {lpp: 60}
    in_scope: false
