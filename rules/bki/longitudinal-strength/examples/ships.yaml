ships:
  # A box whose section has plates of 20 mm: I = 2 x 0.4 x 5² + 2 x 0.02 x 10³ / 12 = 23.333 m4.
  box:
    type: cargo
    material: steel
    service_range: unrestricted
    lpp: 120
    rule_length: 120
    breadth: 20
    depth: 10
    block_coefficient: 0.7
    hull: [{file: ship.csv}]
    midship_section:
      - {name: Deck, count: 1, width: 20000, height: 20, z: 10}
      - {name: Bottom, count: 1, width: 20000, height: 20, z: 0}
      - {name: Sides, count: 2, width: 20, height: 10000, z: 5}
    strength_limits: [{x: 60, hogging: 200000, sagging: 300000, shear: 10000}]
    conditions: [{name: Light, items: [{mass: 4000, lcg: 60, x_aft: 0, x_fore: 120}]}]
