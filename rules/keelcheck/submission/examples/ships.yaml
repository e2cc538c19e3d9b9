# The ships on which examples in several files are based.
ships:
  ship: {material: steel, loa: 84, lpp: 80, lwl: 82, rule_length: 79, breadth: 14, depth: 7,
         draught: 5, block_coefficient: 0.75, displacement: 4305, passengers: 12,
         passengers_in_cabins: 8, other_passengers: 4}
