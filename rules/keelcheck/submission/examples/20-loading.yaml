examples:
  - name: Draughts and passengers of the conditions
    based_on: ship
    ship:
      conditions:
        - {name: Limit, draught: 7, passengers: 12}
        - {name: Beyond, draught: 7.1, passengers: 13}
    expect:
      condition-draught: &limit_and_beyond {Limit: pass, Beyond: fail}
      condition-head-count: *limit_and_beyond

  - name: A condition's displacement, and its windage lever
    source: 1.025 × 80 × 14 × 4 × 0.75 = 3444 t, and with 82 m, 3530.1 t
    based_on: ship
    ship:
      conditions:
        - {name: Light, draught: 4, displacement: 1722, windage_lever: 3.43}
        - {name: In kilograms, draught: 4, displacement: 3444000, windage_lever: 3.42}
        - {name: Finer, draught: 4, displacement: 3444, block_coefficient: 0.5}
    expect:
      condition-displacement: {Light: pass, In kilograms: fail, Finer: fail}
      windage-lever: {Light: pass, In kilograms: fail}
    figures:
      condition-displacement.at_least: {Light: 1722.0}
      condition-displacement.at_most: {Light: 4412.6}

  - name: A centre of gravity that cannot be
    based_on: ship
    ship:
      conditions:
        - {name: Low, kg: 1.05}
        - {name: Too low, kg: 1.045}
        - {name: High, km: 18, gm: 0.5}
        - {name: Too high, km: 18, gm: 0.45}
    expect:
      kg-too-low: {Low: pass, Too low: fail}
      kg-too-high: {High: pass, Too high: fail}

  - name: Forty passengers do not weigh 75 kg
    based_on: ship
    ship:
      conditions:
        - {name: Total, items: [{quantity: 40, unit_mass: 0.075, mass: 2.9626}]}
        - {name: Short, items: [{quantity: 40, unit_mass: 0.075, mass: 2.9624}]}
        - {name: Unclear, items: [{quantity: 2, mass: 0.075}]}
        - {name: One, items: [{quantity: 1.99, mass: 100}, {mass: 5}]}
    expect: {weight-of-several: {Total: pass, Short: fail, Unclear: fail, One: pass}}

  - name: A lightship at the keel is found even under a high cargo
    based_on: ship
    ship:
      conditions:
        - name: Limit
          items: [{name: Ballast, mass: 100, vcg: 0}, {name: Rest, mass: 900, vcg: 5}]
        - name: Low
          items: [{name: Ballast, mass: 200, vcg: 0.005}, {name: Rest, mass: 800, vcg: 5}]
        - name: Beyond
          items: [{name: Lightship, mass: 100.5, vcg: 0}, {name: Cargo, mass: 899.5, vcg: 5}]
    expect: {weight-at-keel: {Limit: pass, Low: pass, Beyond: fail}, kg-too-low: pass}

  - name: GM against KM, KG and the free surface
    based_on: ship
    ship:
      conditions:
        - &loaded {name: Limit, displacement: 4000, km: 6, kg: 5, free_surface_moment: 800,
                   gm: 0.85}
        - {<<: *loaded, name: Beyond, gm: 1.0}
        - {name: None, km: 6, kg: 5, free_surface_correction: 0, gm: 0.9}
        - {name: Fluid KG, km: 6, kg: 5, kg_fluid: 5.2, gm: 0.8}
        - {name: Slack, km: 6, kg: 5, gm: 0.3}
        - {name: Too high, km: 6, kg: 5, gm: 1.06}
    expect:
      gm-sum: {Limit: pass, Beyond: fail, None: fail, Fluid KG: pass, Slack: not_applicable}
      gm-sum-solid: {Limit: not_applicable, None: not_applicable, Slack: pass, Too high: fail}
    figures:
      gm-sum.at_least: {Limit: 0.7500}
      gm-sum.at_most: {Limit: 0.8500}
      gm-sum-solid.at_least: {Slack: 0.3000}
      gm-sum-solid.at_most: {Slack: 1.0500}
