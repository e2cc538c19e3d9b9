examples:
  - name: Coasting scantlings on international voyages
    ship: {service_range: L, voyage: international}
    expect: {range-of-service: incomplete}

  - name: Sheltered scantlings in all Indonesian waters
    ship: {service_range: T, voyage: domestic, sailing_area: indonesian_waters}
    expect: {range-of-service: incomplete}

  - name: Coasting scantlings in local service
    ship: {service_range: L, voyage: domestic, sailing_area: local}
    open_points: []

  - name: Four cannot work a ship of 80.5 m
    source: 80.5 / 20 = 4.025
    ship: {lpp: 80.5, installed_power: 900, crew: 4}
    expect: {small-crew: incomplete}

  - {name: At 80 m they can, ship: {lpp: 80, installed_power: 900, crew: 4}, open_points: []}
  - {name: Six are never too few, ship: {lpp: 300, speed: 15, crew: 6}, open_points: []}
  - {name: Five may be, ship: {lpp: 300, speed: 15, crew: 5}, open_points: [small-crew]}
  - {name: One at 24 m, ship: {lpp: 24, speed: 15, crew: 1}, open_points: [small-crew]}
  - {name: One in a boat, ship: {lpp: 23.9, speed: 15, crew: 1}, open_points: []}

  - name: A pull of under 0.07 kN for each kW
    ship: {type: tug, installed_power: 1000, bollard_pull: 69.9}
    expect: {pull-and-power: incomplete}

  - name: A pull of just that
    ship: {type: tug, installed_power: 1000, bollard_pull: 70}
    open_points: []

  - name: A cargo ship with no cargo space
    ship: &empty {type: cargo, spaces: [{volume: 900, use: other}]}
    expect: {cargo-spaces-marked: incomplete}

  - name: One that says that she has none
    ship: {<<: *empty, cargo_volume: 0}
    expect: {cargo-spaces-marked: not_applicable}

  - name: The strongest laminate with mat that is believed
    ship: &strong {material: frp, plies: [{name: CSM, kind: mat}],
                   tensile_strength: 250, bending_strength: 350}
    expect: {laminate-strength: not_applicable}

  - name: Stronger in tension
    ship: {<<: *strong, tensile_strength: 251}
    expect: {laminate-strength: incomplete}

  - name: Stronger in bending
    ship: {<<: *strong, bending_strength: 351}
    expect: {laminate-strength: incomplete}
