# Equipment against the ship's size and complement. Ten times too much would meet every rule.

tables:
  most_carried:
    label: {en: Most in one row that is believed, id: Jumlah terbanyak sebaris yang masuk akal}
    type: keyed
    outside: incomplete
    total: 259.71
    columns:                 [any ship, a metre, a person]
    rows:
      lifejacket:            [30,       0,       3]
      immersion_suit:        [20,       0,       3]
      liferaft:              [6,        0,       0.2]
      lifeboat:              [4,        0,       0.02]
      rescue_boat:           [4,        0,       0.01]
      two_way_vhf:           [12,       0,       0.05]
      sart:                  [6,        0,       0.02]
      epirb:                 [4,        0,       0]
      rocket_flare:          [40,       0,       0.5]
      line_thrower:          [8,        0,       0]
      fire_pump:             [6,        0.02,    0]
      emergency_fire_pump:   [4,        0,       0]
      hydrant:               [10,       0.6,     0.2]
      hose:                  [8,        0.2,     0.2]
      shore_connection:      [4,        0.01,    0]
      portable_extinguisher: [15,       0.6,     0.2]
      spare_charge:          [15,       0.6,     0.2]
      large_extinguisher:    [5,        0.03,    0]
      foam_applicator:       [5,        0.03,    0]
      fixed_system:          [5,        0.03,    0]
      firefighter_outfit:    [8,        0.05,    0.02]
      spare_air_charge:      [16,       0.15,    0.05]
      radio:                 [8,        0.05,    0.02]
      eebd:                  [6,        0.05,    0.6]

functions:
  most_of:
    label: {en: Most that is believed, id: Jumlah terbanyak yang masuk akal}
    takes: {kind: text}
    formula: most_carried(kind, "any ship") + most_carried(kind, "a metre") * L
      + most_carried(kind, "a person") * complement

sections:
  - id: complement
    title: {en: Complement and machinery, id: Jumlah orang dan permesinan}
    values:
      complement:
        label: {en: Persons on board, id: Orang di kapal}
        first_known: [crew + passengers + submitted(other_persons), crew + passengers]
    checks:
      - id: lifebuoy-count
        title: {en: Lifebuoys against length, id: Pelampung penolong terhadap panjang kapal}
        subject: lifesaving
        actual: sum_of(lifesaving, row.count, row.kind == "lifebuoy")
        at_most: 14 + 0.12 * L + 0.5 * passengers
      - id: bilge-main-depth
        title: {en: Depth for the bilge main against depth, id: Tinggi untuk pipa bilga}
        subject: fire
        actual: submitted(bilge_main_depth)
        at_least: 0.5 * D
        at_most: 2.5 * D
        unit: m
      - id: engine-room-volume
        title: {en: Engine room against L·B·D, id: Kamar mesin terhadap L·B·D}
        subject: fire
        actual: engine_room_volume
        at_least: 0.008 * L * B * D
        at_most: 0.6 * L * B * D
        unit: m3

  - id: lifesaving
    title: {en: Life-saving appliances, id: Peralatan keselamatan jiwa}
    subject: lifesaving
    for_each: lifesaving
    checks:
      - id: appliance-count
        title: &count {en: Number against the ship's size, id: Jumlah terhadap ukuran kapal}
        actual: item.count
        at_most: most_of(item.kind)
      - id: fitted-lifebuoys
        title: {en: Lifebuoys with a line or smoke, id: Pelampung bertali atau berasap}
        applies: item.kind == "lifebuoy"
          and ("line" in submitted(item.with) or "smoke" in submitted(item.with))
        actual: item.count
        at_most: 8 + 0.1 * passengers
      - id: craft-capacity
        title: {en: Persons in one craft, id: Jumlah orang dalam satu sekoci atau rakit}
        actual: item.capacity
        at_most: if(item.kind == "rescue_boat", 30, 30 + 3 * complement)

  - id: products
    title: {en: Life-saving product data, id: Data produk keselamatan}
    subject: lifesaving
    for_each: lifesaving_products
    checks:
      - id: ring-diameters
        title: {en: Inner diameter against the outer, id: Diameter dalam terhadap diameter luar}
        actual: item.inner_diameter
        less_than: item.outer_diameter
        unit: mm
      - id: ring-mass
        title: {en: Mass against the iron that it supports, id: Massa terhadap besi yang ditopang}
        actual: item.iron_supported
        at_least: item.mass
        at_most: 20 * item.mass
        unit: kg
      - id: line-diameter
        title: {en: Line diameter, id: Diameter tali}
        actual: item.line_diameter
        at_most: 30
        unit: mm
      - id: line-length
        title: {en: Line length, id: Panjang tali}
        applies: item.kind in ["lifebuoy", "lifebuoy_line"]
        actual: item.line_length
        at_most: if(item.kind == "lifebuoy", 10, 150)
        unit: m
      - id: line-strength
        title: {en: Breaking strength of the line, id: Kekuatan putus tali}
        actual: item.line_strength
        at_most: if(item.kind == "line_thrower", 15, 40)
        unit: kN
      - id: stowage-height
        title: {en: Stowage height against freeboard, id: Tinggi penempatan terhadap lambung timbul}
        actual: item.stowage_height
        at_least: 0.7 * (D - T)
        unit: m
      - id: projectiles
        title: {en: Projectiles with lines, id: Proyektil bertali}
        actual: item.projectiles
        at_most: 16
      - id: throwing-range
        title: {en: Range of the line thrower, id: Jangkauan pelontar tali}
        actual: item.range
        at_most: 1000
        unit: m

  - id: fire-equipment
    title: {en: Fire-fighting equipment, id: Peralatan pemadam kebakaran}
    subject: fire
    for_each: fire_equipment
    symbols:
      litres: {field: item.volume, unit: l}
    checks:
      - id: fire-count
        title: *count
        actual: item.count
        at_most: most_of(item.kind)
      - id: pump-capacity
        title: {en: Pump capacity against length, id: Kapasitas pompa terhadap panjang kapal}
        applies: type not in ["tug", "supply", "patrol", "workboat"]    # these fight others' fires
        actual: item.capacity
        at_most: 80 + 2.5 * L
        unit: m3/h
      - id: charge-and-mass
        title: {en: Charge against the mass when full, id: Isi terhadap massa saat terisi}
        actual: item.charge
        at_most: item.mass
        unit: kg
      - id: volume-and-mass
        title: {en: Volume against the mass when full, id: Volume terhadap massa saat terisi}
        actual: 1.0 * litres                    # a litre weighs a kilogram
        at_most: item.mass
        unit: kg
      - id: large-extinguisher-volume
        title: {en: Volume of a large extinguisher, id: Volume alat pemadam besar}
        applies: item.kind == "large_extinguisher"
        actual: item.volume
        at_most: 250
        unit: l
