# Annex 7 on its limits. A pontoon on two floats has no general criteria to meet in its place.
examples:
  - name: The multihull criteria on their limits
    source: Straight lines
    ship:
      type: pontoon
      hull_form: catamaran
      conditions:
        - {name: Limit, declared: {angle_of_gz_max: 10, A1: 0.165, A2: 0.028, gust_heel: 10}}
        - {name: Short, declared: {angle_of_gz_max: 9.95, A1: 0.165, A2: 0.0279, gust_heel: 10.05}}
        - {name: Late peak, declared: {angle_of_gz_max: 35, area_0_30: 0.055}}
        - {name: Capsized, gz: {heel: [0, 10, 20], lever: [0, -0.1, -0.2]}}
        - {name: Rising, gz: {heel: [0, 5, 9.95], lever: [0, 0.1, 0.199]}}
        - {name: Risen, gz: {heel: [0, 5, 10], lever: [0, 0.1, 0.2]}}
        - {name: Line, gz: {heel: [0, 20, 40], lever: [0, 2, 4]}}
        - {name: Nearly 90, gz: &long {heel: [0, 60, 120], lever: [0, 0.6, 1.2]},
           declared: {HTL: 0.895}}
        - {name: At 90, gz: *long, declared: {HTL: 0.9}}
    expect:
      multihull-area: {Limit: pass, Short: fail, Late peak: pass, Capsized: incomplete}
      multihull-angle: {Limit: pass, Short: fail, Rising: incomplete, Risen: pass}
      multihull-residual-area: &limit_and_short {Limit: pass, Short: fail}
      multihull-wind-heel: *limit_and_short
    figures:
      A1: {Line: 0.78540}
      least_A1: {Limit: 0.16500, Late peak: 0.05500}
      A2: {Nearly 90: 0.019635, At 90: 0}

  - name: The windage of the lightest waterline holds in every condition
    source: 500 × 140 × 4.2 / (9800 × 100) = 0.3 m
    ship:
      hull_form: outrigger
      conditions:
        - {name: Loaded, displacement: 100, windage_area: 120, windage_lever: 4}
        - {name: Light, displacement: 75, windage_area: 140, windage_lever: 4.2}
    figures: {HL1: {Loaded: 0.30000, Light: 0.40000}}
