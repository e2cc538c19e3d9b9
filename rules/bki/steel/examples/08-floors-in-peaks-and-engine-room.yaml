examples:
  - name: Floors along an 80 m ship with her engine aft
    source: 0.035 × 80 + 5 = 7.8 mm; 0.06 × 7 + 0.7 = 1.12 m; 8.35 mm × 1.076
    based_on: coaster
    ship: &floors
      installed_power: 2000
      bulkheads:
        - {name: Aft peak, kind: aft_peak, x: 4}
        - {name: Engine room, kind: engine_room, x: 16}
        - {name: Collision, kind: collision, from_fp: 5}
      members:
        - &floor {name: Aft, part: floor, double_bottom: true, x: 3, height: 935, thickness: 7.7}
        - {<<: *floor, name: Engine, x: 10, thickness: 9}
        - {<<: *floor, name: Hold, x: 74.9}
        - {<<: *floor, name: Low, x: 75.1, thickness: 8}
        - {<<: *floor, name: High, x: 78, height: 1120, thickness: 8}
    expect:
      peak-floor-thickness: {Aft: fail, Hold: not_applicable, Low: pass}
      peak-floor-height: {Aft: not_applicable, Low: fail, High: pass}
      engine-room-floor-thickness: {Aft: not_applicable, Engine: pass, Hold: not_applicable}
    figures:
      peak-floor-thickness.at_least: 7.800
      peak-floor-height.at_least: 1120.0
      engine-room-floor-thickness.at_least: 8.9846

  - name: The increase in the engine room is at most 15 %
    based_on: coaster
    ship: {<<: *floors, installed_power: 9000}
    expect: {engine-room-floor-thickness: fail}
    figures: {engine_room_increase: 15.00}

  - name: It is at least 5 %, and lies between the two bulkheads of an engine room amidships
    ship:
      <<: *floors
      rule_length: 80
      engine_position: elsewhere
      installed_power: 300
      bulkheads:
        - {name: Aft, kind: engine_room, x: 8}
        - {name: Forward, kind: engine_room, from_fp: 60}
    figures:
      at_L: {Forward: 0.2500}
      in_engine_room: {Aft: false, Engine: true, Hold: false}
      engine_room_increase: 5.000
