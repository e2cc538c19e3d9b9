examples:
  - name: Tables for two trims are read between them, and never beyond
    source: KM at 900 t is 5.1 m level and 5.4 m at 2 m of trim, so 5.175 m at 0.5 m. GM is that
      less KG
    ship:
      lpp: 50
      hydrostatics:
        - {trim: 0, displacement: 800, km: 5.3}
        - {trim: 0, displacement: 1000, km: 4.9}
        - {trim: 2, displacement: 800, kb: 1.1, bm: 4.5}
        - {trim: 2, displacement: 1000, kb: 1.3, bm: 3.9}
      cross_curves:
        - {trim: 0, displacement: 800, kn: &kn {heel: [0, 10], lever: [0, 0.9]}}
        - {trim: 0, displacement: 1000, kn: *kn}
        - {trim: 2, displacement: 800, kn: *kn}
        - {trim: 2, displacement: 1000, kn: *kn}
      conditions:
        - {name: Between, displacement: 900, trim: 0.5, kg: 4, free_surface_moment: 0, gm: 1.175}
        - {name: Beyond, displacement: 900, trim: 2.1, kg: 4, free_surface_moment: 0}
        - {name: No trim, displacement: 900, kg: 4, free_surface_moment: 0}
        - {name: No KG, displacement: 900, trim: 2}
    expect:
      hydrostatics-used: {Between: pass, Beyond: fail, No trim: fail, No KG: pass}
      cross-curves-used: {Between: pass, Beyond: fail, No trim: fail, No KG: fail}
      hydrostatics-trim: {Between: pass, Beyond: not_applicable}
      cross-curves-trim: {Between: pass, Beyond: not_applicable}
    figures:
      gm-sum.at_most: {Between: 1.2250}
      hydrostatics_trim: {Between: 0.500}
      cross_curves_trim: {Between: 0.500}

  - name: A level table holds to a trim of 1 % of the length
    ship:
      lpp: 50
      hydrostatics: &level [{displacement: 800, km: 5.3}, {displacement: 1000, km: 4.9}]
      cross_curves: [{displacement: 800, kn: *kn}, {displacement: 1000, kn: *kn}]
      conditions:
        - {name: Little, displacement: 900, trim: 0.5, kg_fluid: 4}
        - {name: Much, displacement: 900, trim: -0.51, kg_fluid: 4}
        - {name: Heavy, displacement: 1100, kg_fluid: 4}
    expect:
      hydrostatics-trim: &little_and_much {Little: pass, Much: fail}
      cross-curves-trim: *little_and_much
      hydrostatics-used: &heavy {Little: pass, Heavy: fail}
      cross-curves-used: *heavy
    figures:
      allowed_trim: {Little: 0.5000}
      hydrostatics_trim: &zero {Little: 0.000}
      cross_curves_trim: *zero

  - name: A table for one trim is queried for a ship that states none
    ship:
      lwl: 40
      hydrostatics: [{trim: 2, displacement: 800, km: 5.6}, {trim: 2, displacement: 1000, km: 5.2}]
      conditions: [{name: Level, displacement: 900}]
    expect: {hydrostatics-trim: fail, cross-curves-used: not_applicable}
    figures: {hydrostatics-trim.actual: 2.000, allowed_trim: 0.4000}

  - name: A table with KB and no KM is of no use
    ship:
      hydrostatics: [{displacement: 800, kb: 1.0}, {displacement: 1000, kb: 1.3}]
      conditions: [{name: Loaded, displacement: 900}]
    expect: {hydrostatics-used: fail}
    figures: {allowed_trim: 0.5000}

  - name: A windage lever that was measured from the waterline
    source: 0.9 × (3 / 2 + 240 / 80) = 4.05 m. A height of 3 m is a lever of 4.5 m
    ship:
      loa: 40
      conditions:
        - {name: Low, draught: 3, windage_area: 240, windage_lever: 3}
        - {name: As a height, draught: 3, windage_area: 240, windage_height: 3}
    expect:
      windage-lever-area: {Low: fail, As a height: pass}
      hydrostatics-used: not_applicable
    figures:
      windage-lever-area.at_least: {Low: 4.0500}
      windage-lever-area.actual: {As a height: 4.500}
      allowed_trim: {Low: 0.4000}

  - name: With no length overall, the profile has overhangs
    source: 1.15 × 40 = 46 m
    ship: {lpp: 40, conditions: [{name: Loaded}]}
    figures: {profile_length: 46.000}
