examples:
  - name: A lower wind pressure in unrestricted service
    ship: &sheltered {load_line_length: 24, wind_pressure: 503, service_range: unrestricted}
    expect: {reduced-wind: fail, reduced-wind-shown: fail}

  - name: In restricted service half the pressure is believed
    ship: {<<: *sheltered, wind_pressure: 252, service_range: L}
    expect: {reduced-wind: pass, reduced-wind-shown: pass}

  - name: Less than half is for the reviewer
    ship: {load_line_length: 24, wind_pressure: 251.5, sailing_area: harbour}
    expect: {reduced-wind: pass, reduced-wind-shown: fail}

  - name: With no service stated, it is asked for
    ship: {load_line_length: 24, wind_pressure: 300}
    expect: {reduced-wind: not_applicable, reduced-wind-shown: incomplete}

  - name: The full pressure is no claim
    ship: {<<: *sheltered, wind_pressure: 504}
    expect: {reduced-wind: not_applicable}

  - name: Nor is any pressure where the criterion is only a guide
    ship: {<<: *sheltered, load_line_length: 23.9}
    expect: {reduced-wind: not_applicable}

  - name: A ten-knot ship is no high-speed craft
    source: 3.7 × 1000^0.1667 m/s is 22.749 kn
    ship: &claimed {high_speed_craft: true, displacement: 1025, speed: 10}
    expect: {high-speed-claim: fail, high-speed-shown: fail}
    figures: {high_speed_ratio: 0.43958, high-speed-claim.at_least: 0.8000}

  - name: A service speed a little short asks for the maximum
    ship: {high_speed_craft: true, speed: 20, conditions: [{name: A, displacement: 1025}]}
    expect: {high-speed-claim: pass, high-speed-shown: fail}

  - name: The maximum speed settles it
    ship: {<<: *claimed, speed: 20, maximum_speed: 22.76}
    expect: {high-speed-claim: pass, high-speed-shown: pass}
    figures: {high-speed-claim.at_least: 1.000, high-speed-shown.at_least: 1.000}

  - name: Passengers who are stated only for tonnage still make a passenger ship
    ship: {type: patrol, other_passengers: 13, conditions: [{name: A}]}
    expect: {crowding: incomplete}

  - name: So do those in cabins
    ship: {type: patrol, passengers_in_cabins: 13, conditions: [{name: A}]}
    expect: {crowding: incomplete}

  - name: And those of a condition
    ship: {type: patrol, conditions: [{name: A, passengers: 13}]}
    expect: {crowding: incomplete}

  - name: Twelve of them do not
    ship: {type: patrol, other_passengers: 12, conditions: [{name: A, passengers: 12}]}
    expect: {crowding: not_applicable}

  - name: Nor twelve in cabins
    ship: {type: patrol, passengers_in_cabins: 12, conditions: [{name: A}]}
    expect: {crowding: not_applicable}

  - name: The timber criteria leave the stowage of the timber open
    ship: {type: cargo, conditions: [{name: A, timber_criteria: true}]}
    expect: {timber-stowage: incomplete}

  - name: A ship's hull that is called a pontoon
    ship: &barge {type: pontoon, breadth: 14.98, depth: 6, block_coefficient: 0.749}
    expect: {pontoon-fullness: fail, pontoon-service: fail}

  - name: The least that is believed of a pontoon
    ship: {<<: *barge, breadth: 15, block_coefficient: 0.75, crew: 0, passengers: 0,
           other_persons: 0}
    expect: {pontoon-fullness: pass, pontoon-service: pass}

  - name: A manned pontoon is for the reviewer
    ship: {<<: *barge, breadth: 20, crew: 1}
    expect: {pontoon-service: fail}

  - name: So is one with a passenger
    ship: {<<: *barge, breadth: 20, passengers: 1}
    expect: {pontoon-service: fail}

  - name: Or with a worker
    ship: {<<: *barge, breadth: 20, other_persons: 1}
    expect: {pontoon-service: fail}
