examples:
  - name: A lightship within 1 % of itself
    source: (80 × 2 + 20 × 7) / 100 = 3 m
    ship:
      conditions:
        - &parts
          name: A
          items: [{name: Hull, lightship: true, mass: 80, vcg: 2},
                  {name: House, lightship: true, mass: 20, vcg: 7}, {name: Fuel, mass: 9, vcg: 1}]
        - {name: B, items: [{name: Lightship, mass: 100.9, vcg: 3.027}]}
        - {name: C, displacement: 120}
    expect: {one-lightship: not_applicable}
    figures: {lightship_mass: {A: 100.0}, lightship_height: {A: 3.000}}

  - name: A heavier lightship in one condition
    ship: {conditions: [*parts, {name: B, items: [{name: Lightship, mass: 101.1, vcg: 3}]}]}
    expect: {one-lightship: incomplete}

  - name: A lower lightship in one condition
    ship:
      conditions:
        - {name: A, items: [{name: Lightship, mass: 0.5, vcg: 0.5055}]}
        - {name: B, items: [{name: Lightship, mass: 0.5, vcg: 0.5}]}
    expect: {one-lightship: incomplete}

  - name: A lightship with its centre under 0.4 D
    ship:
      type: tug
      depth: 5
      conditions:
        - {name: Low, items: [{name: Lightship, mass: 200, vcg: 1.99}]}
        - {name: Just, items: [{name: Lightship, mass: 200, vcg: 2}]}
    expect: {low-lightship: {Low: incomplete, Just: not_applicable}}

  - name: Arrival is a copy of departure
    ship:
      speed: 12
      conditions:
        - &out {name: Out, standard_condition: ballast_departure, displacement: 900, gm: 1}
        - &home {name: Home, standard_condition: ballast_arrival, displacement: 900, gm: 1}
    expect: {arrival-differs: incomplete}

  - name: She takes ballast for the fuel that she burns
    ship: {speed: 12, conditions: [*out, {<<: *home, gm: 1.1}]}
    expect: {arrival-differs: not_applicable}

  - name: A barge burns nothing
    ship: {type: pontoon, conditions: [*out, *home]}
    expect: {arrival-differs: not_applicable}

  - name: Loaded only in fresh water
    ship:
      conditions:
        - &fresh {name: River, standard_condition: loaded_departure, load_line_zone: fresh_water}
    expect: {loaded-at-sea: incomplete}

  - name: Loaded at sea as well
    ship: {conditions: [*fresh, {name: Sea, standard_condition: loaded_departure}]}
    expect: {loaded-at-sea: not_applicable}

  - name: A lake ship
    ship: {sailing_area: inland, conditions: [*fresh]}
    expect: {loaded-at-sea: not_applicable}

  - name: The mass of the passengers
    source: 50 × 0.06 = 3 t
    ship:
      passengers: 50
      conditions:
        - &full
          name: Enough
          standard_condition: loaded_departure
          items: [&light {name: Lightship, mass: 20}, {name: Passengers, mass: 3}]
        - {<<: *full, name: Light, items: [*light, {name: Penumpang, mass: 2.99},
                                           {name: Fuel, mass: 2}]}
        - {<<: *full, name: Left out, items: [*light, {name: Fuel, mass: 2}]}
        - {name: Empty, standard_condition: other, items: [*light]}
    expect:
      passenger-mass: {Enough: not_applicable, Light: incomplete, Left out: incomplete,
                       Empty: not_applicable}
    figures: {crowd_in_service: {Empty: 0}}

  - name: Declared areas do not stand for the curve
    ship:
      conditions:
        - {name: None, gm: 1}
        - {name: Stub, gz: {heel: [0, 5, 9.95], lever: [0, 0.1, 0.2]}}
        - {name: Curve, gz: {heel: [0, 5, 10], lever: [0, 0.1, 0.2]}}
    expect: {curve-submitted: {None: incomplete, Stub: fail, Curve: pass}}

  - name: A curve that no ordinary hull has
    source: sin 20° × (1 + 1.5 × (6 − 2) × tan² 20°) + 0.05 = 0.66387 m
    ship:
      conditions:
        - &boxlike {name: Boxlike, gm: 1, km: 6, draught: 4,
                    gz: {heel: [0, 10, 20], lever: [0, 0.185, 0.433]}}
        - {<<: *boxlike, name: Steep, gz: {heel: [0, 10, 20], lever: [0, 0.185, 0.665]}}
        - {<<: *boxlike, name: Flared, gz: {heel: [0, 10, 20], lever: [0, 0.185, 0.663]}}
    expect: {curve-rise: {Boxlike: not_applicable, Steep: incomplete, Flared: not_applicable}}
    figures: {most_lever: 0.66387}
