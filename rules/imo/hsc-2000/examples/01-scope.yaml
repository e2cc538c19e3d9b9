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

  - name: The definition goes by the maximum speed
    ship: {<<: *fast, speed: 20, maximum_speed: 22.76}
    in_scope: true

  - name: A planing craft's stability at speed is an open point
    source: √(9.81 × 20) m/s is 27.228 kn
    ship: {lwl: 20, speed: 27.23}
    expect: {planing: incomplete, worst-wind: not_applicable}

  - name: A slower one's is not, and a wind of 14 m/s is believed
    ship: {lwl: 20, speed: 27.22, worst_wind_speed: 14}
    expect: {planing: not_applicable, worst-wind: pass}

  - name: A lighter wind is for the reviewer
    ship: {worst_wind_speed: 13.95}
    expect: {worst-wind: fail}

  - name: So is any relief in unrestricted service
    ship: {worst_wind_speed: 25.9, service_range: unrestricted}
    expect: {worst-wind: fail}
