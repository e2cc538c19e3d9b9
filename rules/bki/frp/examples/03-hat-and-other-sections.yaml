examples:
  - name: Top hats with thin and with stout walls
    source: 0.034 × 150 = 5.1 mm, and 0.05 × 120 = 6 mm
    ship:
      members:
        - &hat {name: Thin, part: frame, profile: top_hat, height: 150, flange_width: 120,
                thickness: 1.6}
        - {<<: *hat, name: Stout, thickness: 5.1, flange_thickness: 6}
        - {name: Solid, part: frame, profile: flat_bar}
        - {name: By its modulus, part: frame, modulus: 50}
    expect:
      hat-web: {Thin: fail, Stout: pass, Solid: not_applicable, By its modulus: incomplete}
      hat-crown: {Thin: fail, Stout: pass}
    figures: {hat-web.at_least: {Thin: 5.100}, hat-crown.at_least: {Thin: 6.000}}
