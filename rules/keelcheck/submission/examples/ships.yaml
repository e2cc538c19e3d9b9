# The ships on which examples in several files are based.
ships:
  ship: {material: steel, loa: 84, lpp: 80, lwl: 82, rule_length: 79, breadth: 14, depth: 7,
         draught: 5, block_coefficient: 0.75, displacement: 4305, passengers: 12,
         passengers_in_cabins: 8, other_passengers: 4}
  # Round figures, so that each limit can be read off: L·B·D is 20,000 m³ and the freeboard 4 m.
  round: {type: cargo, material: steel, lpp: 100, breadth: 20, depth: 10, draught: 6,
          block_coefficient: 0.7, crew: 20, passengers: 10}
