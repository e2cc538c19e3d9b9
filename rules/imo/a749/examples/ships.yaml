# The ships on which examples in several files are based.
ships:
  ferry:
    type: passenger
    load_line_length: 20
    lwl: 40
    speed: 14
    passengers: 200
    crowding_distance: 2
    conditions:
      - &crowded {name: Limit, displacement: 300, draught: 2, kg_fluid: 2.5,
                  gz: {heel: [0, 20, 40], lever: [0, 0.2, 0.4]}}
      - {<<: *crowded, name: Short, displacement: 299, kg_fluid: 5}
