examples:
  - name: Bulkheads with no plating
    ship: {bulkheads: &one [{kind: collision}], members: [{part: side_shell}]}
    expect: {bulkhead-listed: incomplete}

  - name: The collision bulkhead's plating will do
    ship: {bulkheads: *one, members: [{part: collision_bulkhead}]}
    open_points: []

  - name: A longitudinally framed bottom with only floors
    ship: {members: [&bottom {part: bottom_shell, framing: longitudinal}, {part: floor}]}
    expect: {longitudinals-listed: incomplete}

  - name: The same with only longitudinals
    ship: {type: cargo, material: steel, members: [*bottom, {part: bottom_longitudinal}]}
    expect: {floors-listed: incomplete}

  - name: The same with both
    ship: {type: cargo, material: steel, members: [*bottom, {part: bottom_longitudinal}, {part: floor}]}
    open_points: []

  - name: A deck that carries more than it was checked for
    source: 9.81 × 3000 / (50 × 20) = 29.43 kN/m²
    ship: &barge
      type: pontoon
      lpp: 50
      breadth: 20
      depth: 4
      conditions: [{items: [{name: Lightship, mass: 500, vcg: 4.1}, {mass: 3000, vcg: 6}]}]
      members: [{part: deck, cargo_load: 27.42}]
    expect: {deck-load: incomplete, deck-cargo-shown: not_applicable}
    figures: {mean_deck_load: 29.430}

  - name: One that carries it
    ship: {<<: *barge, members: [{part: deck, cargo_load: 27.44}]}
    expect: {deck-load: not_applicable}

  - name: A tenth of the deck's load is shown
    ship: {<<: *barge, members: [{part: deck, cargo_load: 294}]}
    expect: {deck-cargo-shown: not_applicable}

  - name: Less than that
    ship: {<<: *barge, members: [{part: deck, cargo_load: 295}]}
    expect: {deck-cargo-shown: incomplete}
