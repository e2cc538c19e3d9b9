# The A.749(18) file explains the "arch", and tests what this one borrows. The figures are
# separate arithmetic on closed forms; no published case was found.
examples:
  - name: A catamaran ferry
    source: Arches, G 2 m and 0.5 m
    ship: &catamaran
      type: passenger
      hull_form: catamaran
      speed: 25
      passengers: 150
      crowding_distance: 2
      turning_radius: 150
      worst_wind_speed: 20
      conditions:
        - &loaded {name: Sound, displacement: 100, draught: 1.2, kg_fluid: 3, windage_area: 120,
                   windage_lever: 4,
                   gz: {heel: [0, 10, 20, 30, 40], lever: [0, 1.375, 2, 1.125, -2]}}
        - {<<: *loaded, name: Crowded, kg_fluid: 1}
        - {<<: *loaded, name: Flooded, flooding_angle: 8}
        - {<<: *loaded, name: Weak, windage_area: 600,
           gz: {heel: [0, 20, 40, 60, 80], lever: [0, 0.34375, 0.5, 0.28125, -0.5]}}
        - {<<: *loaded, name: Capsized, gz: {heel: [0, 10, 20], lever: [0, -0.1, -0.2]}}
        - {<<: *loaded, name: Rising, gz: {heel: [0, 5, 9.95], lever: [0, 0.1, 0.199]}}
        - {<<: *loaded, name: Risen, gz: {heel: [0, 5, 10], lever: [0, 0.1, 0.2]}}
        - {<<: *loaded, name: Line, gz: {heel: [0, 20, 40], lever: [0, 2, 4]}}
    expect:
      multihull-area: {Sound: pass, Flooded: fail, Capsized: incomplete, Rising: incomplete}
      multihull-angle: {Sound: pass, Flooded: fail, Capsized: fail, Rising: incomplete, Risen: pass}
      multihull-residual-area: {Sound: pass, Flooded: fail, Weak: fail, Rising: incomplete}
      multihull-wind-heel: {Sound: pass, Weak: fail}
      crowding: {Sound: pass, Weak: fail}
      weather: not_applicable
    figures:
      A1: {Sound: 0.43633, Line: 0.78540}
      least_A1: {Sound: 0.08250, Flooded: 0.20625, Weak: 0.05500}
      HL1: {Sound: 0.14491}
      TL: {Sound: 0.26978}
      HTL: {Sound: 0.48714, Crowded: 0.44237}
      theta_h: {Sound: 3.2770}
      A2: {Sound: 0.23488, Weak: 0}
      gust_heel: {Sound: 1.4516}

  - name: Levers that lie past a capsize give no residual area
    ship:
      <<: *catamaran
      conditions:
        - {<<: *loaded, name: Beyond,
           gz: {heel: [0, 10, 20, 30, 40, 50, 60, 70, 80, 90],
                lever: [0, 0.3, 0.4, 0.2, -0.1, 0.2, 0.8, 1.2, 1.3, 1.2]}}
        - {name: Nearly 90, gz: &long {heel: [0, 60, 120], lever: [0, 0.6, 1.2]},
           declared: {HTL: 0.895}}
        - {name: At 90, gz: *long, declared: {HTL: 0.9}}
    expect: {multihull-residual-area: {Beyond: fail, At 90: fail}}
    figures: {A2: {Beyond: 0, Nearly 90: 0.019635, At 90: 0}}

  - name: The multihull criteria on their limits
    ship:
      hull_form: trimaran
      conditions:
        - name: Limit
          declared: {angle_of_gz_max: 10, A1: 0.165, A2: 0.028, gust_heel: 10, crowding_moment: 5,
                     crowding_heel: 10}
        - name: Short
          declared: {angle_of_gz_max: 9.95, A1: 0.165, A2: 0.0279, gust_heel: 10.05,
                     crowding_moment: 5, crowding_heel: 10.05}
        - {name: Late peak, declared: {angle_of_gz_max: 35, area_0_30: 0.055}}
    expect:
      multihull-area: {Limit: pass, Short: fail, Late peak: pass}
      multihull-angle: &limit_and_short {Limit: pass, Short: fail}
      multihull-residual-area: *limit_and_short
      multihull-wind-heel: *limit_and_short
      crowding: *limit_and_short

  - name: No passenger is taken below 75 kg, and the turn may be slower than the service speed
    ship: {<<: *catamaran, passenger_mass: 60, turning_speed: 12.5}
    figures: {crowding_moment: 22.500, TL: {Sound: 0.067445}}

  - name: The windage of the lightest waterline holds in every condition
    source: 500 × 140 × 4.2 / (9800 × 100) = 0.3 m
    ship:
      hull_form: catamaran
      conditions:
        - {name: Loaded, displacement: 100, windage_area: 120, windage_lever: 4}
        - {name: Light, displacement: 75, windage_area: 140, windage_lever: 4.2}
    figures: {HL1: {Loaded: 0.30000, Light: 0.40000}}
