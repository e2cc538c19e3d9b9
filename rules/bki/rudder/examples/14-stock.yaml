examples:
  - name: A spade rudder's stock bends
    source: 132 × 2 × 12² × 4/3 × 1.1 = 55.757 kN, on levers of 0.13 m and 1.2 m
    ship:
      speed: 12
      rudders:
        - &spade {name: A, area: 2, area_ahead: 0.4, mean_height: 2, profile: naca,
                  position: in_jet, support: spade, lever: 1.2, stock_diameter: 90}
        - {<<: *spade, name: Thin, stock_diameter: 80}
        - {<<: *spade, name: No lever, lever: null, stock_diameter: 300}
    expect:
      stock-diameter: {A: pass, Thin: fail}
      neck-diameter: {A: fail, No lever: incomplete}
    figures:
      stock-diameter.at_least: 81.282
      neck-diameter.at_least: {A: 179.14}

  - name: A lever or a moment that would spare the neck is queried
    ship:
      rudders:
        - {name: A, support: spade, mean_height: 3, lever: 1}
        - {name: Short, support: spade, mean_height: 3, lever: 0.999}
        - {name: B, support: sole_piece, bending_moment: 0.1}
        - {name: Zero, support: sole_piece, bending_moment: 0}
    expect: {stock-bends: {A: pass, Short: fail, B: pass, Zero: fail}}

  - name: Material factors
    ship:
      rudders:
        - {name: A, yield_stress: 199}
        - {name: B, yield_stress: 200}
        - {name: C, yield_stress: 234}
        - {name: D, yield_stress: 236, tensile_strength: 400}
        - {name: E, yield_stress: 400, tensile_strength: 500}
        - {name: F, yield_stress: 600, tensile_strength: 800}
        - {name: No tensile strength, yield_stress: 300}
    expect: {stock-material: {A: fail, B: pass}}
    figures:
      k_r: {B: 1.1750, C: 1.0043, D: 0.99682, E: 0.74174, F: 0.61432, No tensile strength: unknown}
