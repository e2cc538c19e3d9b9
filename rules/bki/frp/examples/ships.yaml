# Figures with no published source come from separate arithmetic on the rule's formulas.
#
# The ships on which examples in several files are based.
ships:
  ambulance:
    {type: special_purpose, material: frp, rule_length: 13, breadth: 7, depth: 2, draught: 1.2,
     speed: 16}
  hull:
    {type: fishing, material: frp, rule_length: 25, breadth: 6, depth: 3, draught: 2}
  boat:
    type: workboat
    material: frp
    lpp: 16
    rule_length: 16
    breadth: 3.6
    depth: 1.8
    draught: 1
    speed: 10
    engine_position: aft
    members:
      - {name: Keel, part: keel, width: 720, thickness: 15.4}
      - {name: Bottom, part: bottom_shell, x: 8, spacing: 0.5, thickness: 10}
      - {name: Side, part: side_shell, x: 8, spacing: 0.5, thickness: 9}
      - {name: Deck, part: deck, x: 8, spacing: 0.5, thickness: 9}
      - {name: Girder, part: centre_girder, x: 8, thickness: 11.4, flange_thickness: 11.4,
         flange_width: 94}
      - {name: Floor, part: floor, x: 8, span: 3.2, height: 200, thickness: 6.4}
      - {name: Frame, part: frame, x: 8, z: 0.2, spacing: 0.5, span: 1.6, modulus: 50}
      - {name: Bulkhead, part: bulkhead, z: 0, spacing: 0.5, thickness: 8.1}
    bulkheads:
      - {name: Collision, kind: collision, x: 15.2, from_fp: 0.8}
      - {name: Engine room, kind: engine_room, x: 5}
      - {name: Aft peak, kind: aft_peak, x: 1}
