# The barge is a box of 60 x 12 x 4 m. At 2.4 m she displaces 1771.2 t, and KM is 6.2 m.
ships:
  particulars: &particulars
    type: passenger
    lpp: 60
    load_line_length: 60
    breadth: 12
    depth: 4
    draught: 2.4
    openings: []
    weathertight_openings: []
    keel_laid: 2000-01-01
    crew: 10
    passengers: 100
    crowding_distance: 1
    launching_moment: none
  declared: &declared
    <<: *particulars
    conditions:
      - {name: A, displacement: 1771.2, draught: 2.4, lcg: 30, kg: 4, free_surface_moment: 0,
         windage_area: 100, windage_lever: 3}
  barge:
    <<: *declared
    hull: barge.csv
