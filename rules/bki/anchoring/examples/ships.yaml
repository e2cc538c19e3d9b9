ships:
  # Z = 1000^(2/3) + 2 × 4 × 10 + 200 / 10 = 200
  coaster:
    {type: cargo, material: steel, engine_position: aft, displacement: 1000, breadth: 10, depth: 4,
     draught: 3, equipment_tier_height: 3, equipment_side_area: 200}
