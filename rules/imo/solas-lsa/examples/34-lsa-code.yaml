examples:
  # Products
  - name: Products on the limits of the LSA Code
    source: 4 × 800 mm = 3.2 m; 2 × 15 m = 30 m
    ship:
      lifesaving_products:
        - {kind: lifebuoy, outer_diameter: 800, inner_diameter: 400, iron_supported: 14.5,
           mass: 2.5, line_diameter: 9.5, line_length: 3.2}
        - {kind: lifebuoy_light, intensity: 2, duration: 2, flash_rate: 50}
        - {kind: lifebuoy_light, flash_rate: 70}
        - {kind: lifebuoy_smoke, duration: 15 min}
        - {kind: lifebuoy_line, line_diameter: 8, line_strength: 5, line_length: 30,
           stowage_height: 15}
        - {kind: lifejacket_light, intensity: 0.75, duration: 8, flash_rate: 50}
        - {kind: lifejacket_light, flash_rate: 70}
        - {kind: line_thrower, projectiles: 4, range: 230, line_strength: 2}
    expect:
      lifebuoy-outer-diameter: pass
      lifebuoy-inner-diameter: pass
      lifebuoy-buoyancy: pass
      lifebuoy-mass: pass
      grabline-diameter: pass
      grabline-length: pass
      lifebuoy-light-intensity: pass
      lifebuoy-light-duration: pass
      lifebuoy-light-flashes: pass
      lifebuoy-smoke-duration: pass
      lifeline-diameter: pass
      lifeline-strength: pass
      lifeline-length: pass
      lifeline-reach: pass
      lifejacket-light-intensity: pass
      lifejacket-light-duration: pass
      lifejacket-light-flashes: pass
      line-thrower-projectiles: pass
      line-thrower-range: pass
      line-thrower-strength: pass
    figures: {line-thrower-projectiles.at_least: 4}

  - name: Products just outside them
    ship:
      lifesaving_products:
        - {kind: lifebuoy, outer_diameter: 801, inner_diameter: 399, iron_supported: 14.4,
           mass: 2.49, line_diameter: 9.49, line_length: 3.2}
        - {kind: lifebuoy_light, intensity: 1.99, duration: 1.99, flash_rate: 49.9}
        - {kind: lifebuoy_light, flash_rate: 70.1}
        - {kind: lifebuoy_smoke, duration: 14.9 min}
        - {kind: lifebuoy_line, line_diameter: 7.99, line_strength: 4.99, line_length: 29.9,
           stowage_height: 15}
        - {kind: lifejacket_light, intensity: 0.749, duration: 7.99, flash_rate: 49.9}
        - {kind: lifejacket_light, flash_rate: 70.1}
        - {kind: line_thrower, projectiles: 3, range: 229, line_strength: 1.99}
    expect:
      lifebuoy-outer-diameter: fail
      lifebuoy-inner-diameter: fail
      lifebuoy-buoyancy: fail
      lifebuoy-mass: fail
      grabline-diameter: fail
      grabline-length: fail
      lifebuoy-light-intensity: fail
      lifebuoy-light-duration: fail
      lifebuoy-light-flashes: fail
      lifebuoy-smoke-duration: fail
      lifeline-diameter: fail
      lifeline-strength: fail
      lifeline-length: fail
      lifeline-reach: fail
      lifejacket-light-intensity: fail
      lifejacket-light-duration: fail
      lifejacket-light-flashes: fail
      line-thrower-projectiles: fail
      line-thrower-range: fail
      line-thrower-strength: fail
