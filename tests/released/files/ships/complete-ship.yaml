# An invented coaster: no such ship exists. It has no `rules` list, so every set in scope runs,
# and it passes stability, structure, freeboard, tonnage, life-saving and fire.
format: 1
name: KM Contoh Bahari (invented)
type: cargo
material: steel
hull_form: monohull
voyage: international
keel_laid: 2021-03-15

loa: 84.0
lpp: 79.2
lwl: 81.6
rule_length: 79.0
load_line_length: 79.5
breadth: 13.6
depth: 6.8
draught: 5.0
block_coefficient: 0.74
displacement: 4085
speed: 12 kn
crew: 14
passengers: 0

bilge: round
bilge_keel_area: 14.4
conditions:
  - name: Full load, departure
    standard_condition: loaded_departure
    displacement: 4085
    draught: 5.0
    trim: 0.2
    lwl: 81.6
    block_coefficient: 0.74
    km: 5.72
    kg: 4.72
    free_surface_moment: 204
    gm: 0.950
    flooding_angle: 48
    deck_edge_angle: 14.8
    windage_area: 318
    windage_lever: 5.1
    gz:
      heel: [0, 5, 10, 15, 20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70]
      lever: [0.000, 0.084, 0.172, 0.270, 0.380, 0.443, 0.459, 0.448,
              0.419, 0.368, 0.288, 0.188, 0.074, -0.048, -0.176]
  - name: Full load, arrival
    standard_condition: loaded_arrival
    displacement: 3905
    draught: 4.81
    trim: 0.1
    lwl: 81.3
    block_coefficient: 0.735
    km: 5.7
    kg: 4.83
    free_surface_moment: 176
    gm: 0.825
    flooding_angle: 50
    deck_edge_angle: 16.3
    windage_area: 333
    windage_lever: 5.1
    gz:
      heel: [0, 5, 10, 15, 20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70]
      lever: [0.000, 0.073, 0.151, 0.239, 0.344, 0.424, 0.451, 0.445,
              0.418, 0.353, 0.257, 0.141, 0.012, -0.126, -0.269]
  - name: Ballast, departure
    standard_condition: ballast_departure
    displacement: 2480
    draught: 3.22
    trim: 0.9
    lwl: 78.4
    block_coefficient: 0.7
    km: 6.12
    kg: 4.35
    free_surface_moment: 298
    gm: 1.650
    flooding_angle: 64
    deck_edge_angle: 27.8
    windage_area: 461
    windage_lever: 5.0
    gz:
      heel: [0, 5, 10, 15, 20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70]
      lever: [0.000, 0.145, 0.297, 0.465, 0.656, 0.884, 1.097, 1.212,
              1.210, 1.133, 1.005, 0.842, 0.655, 0.450, 0.232]
  - name: Ballast, arrival
    standard_condition: ballast_arrival
    displacement: 2300
    draught: 3.01
    trim: 0.8
    lwl: 78.1
    block_coefficient: 0.69
    km: 6.27
    kg: 4.49
    free_surface_moment: 253
    gm: 1.670
    flooding_angle: 66
    deck_edge_angle: 29.1
    windage_area: 478
    windage_lever: 5.0
    gz:
      heel: [0, 5, 10, 15, 20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70]
      lever: [0.000, 0.147, 0.302, 0.473, 0.670, 0.901, 1.077, 1.176,
              1.168, 1.080, 0.940, 0.764, 0.561, 0.341, 0.109]

service_range: unrestricted
engine_position: aft
yield_stress: 235
bulb_length: 0
equipment_tier_height: 9.8
equipment_side_area: 275

members:
  - {name: Keel, part: keel, x: 39.5, framing: longitudinal, spacing: 0.62,
     thickness: 12.5, width: 1300}
  - {name: Bottom, part: bottom_shell, x: 39.5, framing: longitudinal, spacing: 0.62, thickness: 10}
  - {name: Bilge, part: bilge, x: 39.5, z: 0.5, framing: transverse, spacing: 0.6,
     thickness: 11.5, width: 1600}
  - {name: Side, part: side_shell, x: 39.5, z: 1.3, framing: transverse, spacing: 0.6,
     thickness: 11}
  - {name: Sheer strake, part: sheer_strake, x: 39.5, z: 5.8, framing: transverse, spacing: 0.6,
     thickness: 14, width: 1300}
  - {name: Upper deck, part: deck, deck_kind: weather, x: 39.5, z: 6.8, spacing: 0.6, thickness: 19}
  - {name: Inner bottom, part: inner_bottom, x: 39.5, z: 1.0, spacing: 0.62, cargo_mass: 1400,
     hold_volume: 1850, cargo_height: 5.8, tank_pressure: 68, ceiling: false, thickness: 10}
  - {name: Centre girder, part: centre_girder, double_bottom: true, x: 39.5,
     height: 1000, thickness: 11}
  - {name: Side girder, part: side_girder, double_bottom: true, x: 39.5, height: 1000, thickness: 8}
  - {name: Plate floor, part: floor, double_bottom: true, x: 39.5, spacing: 1.8, span: 13.6,
     height: 1000, thickness: 9}
  - {name: Bottom longitudinal, part: bottom_longitudinal, x: 39.5, spacing: 0.62, span: 1.8,
     profile: angle, height: 130, flange_width: 75, thickness: 9, plate_thickness: 10}
  - {name: Main frame, part: frame, x: 39.5, z: 3.9, spacing: 0.6, span: 5.8, lower_bracket: 0.7,
     upper_bracket: 0.4, profile: angle, height: 300, flange_width: 90, thickness: 11,
     plate_thickness: 11}
  - {name: Deck beam, part: deck_beam, deck_kind: weather, x: 39.5, z: 6.8, spacing: 0.6, span: 2.6,
     profile: angle, height: 100, flange_width: 75, thickness: 8, plate_thickness: 19}
  - {name: Hold bulkhead, part: bulkhead, z: 1.3, deck_height: 6.8, spacing: 0.62, thickness: 7}
  - {name: Hold bulkhead stiffener, part: bulkhead_stiffener, z: 3.9, deck_height: 6.8,
     spacing: 0.62, span: 5.8, end_fixity: fixed, profile: angle, height: 200, flange_width: 90,
     thickness: 10, plate_thickness: 7}

midship_section:
  - {name: Keel, count: 1, width: 1300, height: 12.5, z: 0}
  - {name: Bottom, count: 2, width: 5150, height: 10, z: 0}
  - {name: Bilge, count: 2, width: 18, height: 1000, z: 0.36}
  - {name: Centre girder, count: 1, width: 11, height: 1000, z: 0.5}
  - {name: Side girders, count: 2, width: 8, height: 1000, z: 0.5}
  - {name: Inner bottom, count: 1, width: 13600, height: 10, z: 1.0}
  - {name: Side, count: 2, width: 11, height: 4500, z: 3.25}
  - {name: Sheer strake, count: 2, width: 14, height: 1300, z: 6.15}
  - {name: Upper deck, count: 2, width: 2600, height: 19, z: 6.8}

bulkheads:
  - {name: Aft peak, kind: aft_peak, x: 4.2}
  - {name: Engine room, kind: engine_room, x: 16.2}
  - {name: Holds 1 and 2, kind: hold, x: 45.0}
  - {name: Collision, kind: collision, x: 74.4}

# Freeboard
freeboard_type: B
hatch_covers: weathertight
deck_thickness: 19
freeboard_volume: 4750
forward_waterplane_area: 452
bow_profile_area: 42.0
tpc: 9.4
sheer_profile: none
superstructures:
  - {name: Poop, kind: poop, enclosed: true, length: 17.4, height: 2.5,
     breadth: 13.0, ship_breadth: 13.0}
  - {name: Forecastle, kind: forecastle, enclosed: true, length: 8.5, height: 2.4,
     breadth: 9.2, ship_breadth: 9.2}

# Tonnage
spaces:
  - {name: Hold 1 with its hatchway, volume: 1980, use: cargo}
  - {name: Hold 2 with its hatchway, volume: 2120, use: cargo}
  - {name: Engine room, volume: 880, use: other}
  - {name: Double bottom and peaks, volume: 1150, use: other}
  - {name: Poop, length: 19.6, breadth: 12.2, height: 2.5, use: other}
  - {name: Forecastle, length: 10.4, breadth: 8.0, height: 2.4, use: other}
  - {name: Deckhouse, length: 11.5, breadth: 10.4, height: 7.8, use: other}
  - {name: Funnel, volume: 60, use: other}

# Life-saving appliances. Under 85 m, a cargo ship may carry liferafts in place of lifeboats.
other_persons: 0
children: 0
watch_lifejackets_needed: 4
remote_suits_needed: 4
warm_climate_waiver: false
lifesaving:
  - {name: Port liferaft, kind: liferaft, count: 2, capacity: 15, side: port, transferable: false}
  - {name: Starboard liferaft, kind: liferaft, count: 2, capacity: 15, side: starboard,
     transferable: false}
  - {kind: lifeboat, count: 0}
  - {kind: rescue_boat, count: 1, capacity: 6, side: starboard}
  - {kind: lifebuoy, count: 1, side: port, with: [line]}
  - {kind: lifebuoy, count: 1, side: starboard, with: [line]}
  - {kind: lifebuoy, count: 2, side: port, with: [light]}
  - {kind: lifebuoy, count: 2, side: starboard, with: [light]}
  - {kind: lifebuoy, count: 1, side: port, with: [light, smoke]}
  - {kind: lifebuoy, count: 1, side: starboard, with: [light, smoke]}
  - {kind: lifebuoy, count: 1, side: stern, with: []}
  - {kind: lifejacket, size: adult, count: 20, with: [light]}
  - {kind: immersion_suit, count: 18}
  - {kind: two_way_vhf, count: 3}
  - {kind: sart, count: 1, side: port}
  - {kind: sart, count: 1, side: starboard}
  - {kind: epirb, count: 1}
  - {kind: rocket_flare, count: 12}
  - {kind: line_thrower, count: 1}
lifesaving_products:
  - {name: Lifebuoy, kind: lifebuoy, outer_diameter: 720, inner_diameter: 440, mass: 2.7,
     iron_supported: 15, line_diameter: 10, line_length: 3.0}
  - {name: Lifebuoy line, kind: lifebuoy_line, line_diameter: 8, line_strength: 6, line_length: 30,
     stowage_height: 7.5}
  - {name: Line thrower, kind: line_thrower, projectiles: 4, range: 250, line_strength: 2.2}

# Fire-fighting equipment
bilge_main_depth: 6.8
fire_pumps_separated: false
hydrant_pressure: 3.2 bar
dangerous_goods: false
engine_rooms: 1
engine_room_volume: 460
fire_parties: 1
fire_equipment:
  - {kind: fire_pump, count: 2, capacity: 40, independent: true}
  - {kind: emergency_fire_pump, count: 1, capacity: 30}
  - {kind: hydrant, count: 10}
  - {kind: shore_connection, count: 1}
  - {name: Deck hoses, kind: hose, count: 5, length: 20, location: open_deck}
  - {name: Accommodation hoses, kind: hose, count: 3, length: 15, location: accommodation}
  - {name: Engine room hoses, kind: hose, count: 2, length: 15, location: machinery}
  - {name: Accommodation extinguishers, kind: portable_extinguisher, count: 5,
     location: accommodation, medium: powder, charge: 6, mass: 9.5}
  - {name: Bridge and galley extinguishers, kind: portable_extinguisher, count: 2,
     location: service, medium: co2, charge: 5, mass: 14}
  - {name: Engine room extinguishers, kind: portable_extinguisher, count: 4,
     location: machinery, medium: foam, volume: 9, mass: 14.5}
  - {kind: spare_charge, count: 11}
  - {kind: large_extinguisher, count: 1, location: machinery, medium: foam, volume: 45}
  - {kind: foam_applicator, count: 1, location: machinery}
  - {kind: fixed_system, count: 1, location: machinery, medium: co2}
  - {kind: fixed_system, count: 1, location: cargo_space, medium: co2}
  - {kind: firefighter_outfit, count: 2}
  - {kind: spare_air_charge, count: 4}
  - {kind: radio, count: 2}
  - {kind: eebd, count: 2, location: accommodation}
  - {kind: eebd, count: 2, location: machinery}
  - {kind: eebd, count: 1, location: spare}
