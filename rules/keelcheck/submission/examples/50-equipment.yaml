examples:
  - name: Equipment in proportion
    source: With 30 persons, 6 + 0.2 × 30 = 12 liferafts and 6 + 0.02 × 100 = 8 pumps
    based_on: round
    ship:
      bilge_main_depth: 10
      engine_room_volume: 1500
      lifesaving:
        - {name: Rafts, kind: liferaft, count: 2, capacity: 25}
        - {name: Boat, kind: rescue_boat, count: 1, capacity: 6}
        - {name: Buoys, kind: lifebuoy, count: 2, with: [line]}
      lifesaving_products:
        - {name: Buoy, kind: lifebuoy, outer_diameter: 720, inner_diameter: 440, mass: 2.5,
           iron_supported: 15, line_diameter: 10, line_length: 3}
        - {name: Line, kind: lifebuoy_line, line_length: 30, line_strength: 6, stowage_height: 8}
        - {name: Thrower, kind: line_thrower, projectiles: 4, range: 250, line_strength: 2}
      fire_equipment:
        - {name: Pumps, kind: fire_pump, count: 2, capacity: 60}
        - {name: Powder, kind: portable_extinguisher, count: 5, charge: 6, mass: 9}
        - {name: Large, kind: large_extinguisher, count: 1, volume: 45, mass: 80}
    expect: {lifebuoy-count: pass, bilge-main-depth: pass, engine-room-volume: pass,
             appliance-count: pass, fitted-lifebuoys: pass, craft-capacity: pass,
             ring-diameters: pass, ring-mass: pass, line-diameter: pass, line-length: pass,
             line-strength: pass, stowage-height: pass, projectiles: pass, throwing-range: pass,
             fire-count: pass, pump-capacity: pass, charge-and-mass: pass,
             volume-and-mass: pass, large-extinguisher-volume: pass}
    figures:
      lifebuoy-count.at_most: 31
      bilge-main-depth.at_least: 5
      bilge-main-depth.at_most: 25
      engine-room-volume.at_least: 160
      engine-room-volume.at_most: 12000
      appliance-count.at_most: {Rafts: 12}
      fitted-lifebuoys.at_most: {Buoys: 9}
      craft-capacity.at_most: {Rafts: 120, Boat: 30}
      ring-mass.at_most: {Buoy: 50}
      line-diameter.at_most: {Buoy: 30}
      line-length.at_most: {Buoy: 10, Line: 150}
      line-strength.at_most: {Line: 40, Thrower: 15}
      stowage-height.at_least: {Line: 2.800}
      projectiles.at_most: {Thrower: 16}
      throwing-range.at_most: {Thrower: 1000}
      fire-count.at_most: {Pumps: 8}
      pump-capacity.at_most: {Pumps: 330}
      volume-and-mass.actual: {Large: 45}
      large-extinguisher-volume.at_most: {Large: 250}

  - name: Equipment with every figure slipped
    based_on: round
    ship:
      other_persons: 0
      bilge_main_depth: 100
      engine_room_volume: 150
      lifesaving:
        - {name: Rafts, kind: liferaft, count: 20, capacity: 250}
        - {name: Buoys, kind: lifebuoy, count: 40, with: [line]}
      lifesaving_products:
        - {name: Buoy, kind: lifebuoy, outer_diameter: 72, inner_diameter: 440, mass: 25,
           iron_supported: 15, line_diameter: 100, line_length: 30}
        - {name: Line, kind: lifebuoy_line, line_strength: 60, stowage_height: 0.8}
        - {name: Thrower, kind: line_thrower, projectiles: 40, range: 2500}
      fire_equipment:
        - {name: Pumps, kind: fire_pump, count: 20, capacity: 600}
        - {name: Large, kind: large_extinguisher, count: 10, charge: 600, volume: 450, mass: 80}
    expect: {lifebuoy-count: fail, bilge-main-depth: fail, engine-room-volume: fail,
             appliance-count: fail, fitted-lifebuoys: fail, craft-capacity: fail,
             ring-diameters: fail, ring-mass: fail, line-diameter: fail, line-length: fail,
             line-strength: fail, stowage-height: fail, projectiles: fail, throwing-range: fail,
             fire-count: fail, pump-capacity: fail, charge-and-mass: fail,
             volume-and-mass: fail, large-extinguisher-volume: fail}
