examples:
  - name: Equipment numeral of a cargo ship
    source: The course report Anchoring calculation, with h = 22.2 m
    ship:
      {displacement: 18976.45, breadth: 22.86, depth: 12, draught: 8, equipment_tier_height: 18.2,
       equipment_side_area: 1299.62}
    figures: {equipment_numeral: 1856.39}

  - name: Equipment numeral of TB Grenada
    source: A course report, with h = 6.99 m
    ship:
      {displacement: 582.98, breadth: 8.5, depth: 4, draught: 3, equipment_tier_height: 5.99,
       equipment_side_area: 60.9}
    figures: {equipment_numeral: 194.7}
