# Passenger ships
examples:
  - name: Crowding and turning
    source: A line of 0.01 m a degree, so the heel is 100 times the lever
    based_on: ferry
    expect: {crowding: &limit_and_short {Limit: pass, Short: fail}, turning: *limit_and_short}
    figures:
      crowding_moment: 30.000
      crowding_heel: {Limit: 10.000}
      turning_moment: {Limit: 114.38}
      turning_heel: {Limit: 3.8864}

  - name: Turning on its limit, and a submitted crowding moment
    ship:
      type: ro_ro_passenger
      conditions:
        - {name: Limit, displacement: 300, crowding_moment: 15,
           gz: {heel: [0, 20, 40], lever: [0, 0.2, 0.4]},
           declared: {turning_heel: 10}}
        - {name: Short, declared: {turning_heel: 10.05}}
    expect: {turning: *limit_and_short, crowding: {Limit: pass, Short: incomplete}}
    figures: {crowding_heel: {Limit: 5.000}}

  - name: Thirteen passengers make a passenger ship, and none is taken below 60 kg
    based_on: ferry
    ship: {type: workboat, passengers: 13, passenger_mass: 50}
    expect: {crowding: pass}
    figures: {crowding_moment: 1.5600}

  - name: Twelve passengers do not
    based_on: ferry
    ship: {type: workboat, passengers: 12}
    expect: {crowding: not_applicable, turning: not_applicable}
