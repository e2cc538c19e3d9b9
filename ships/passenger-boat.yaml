# An invented 15 m FRP passenger boat with outboard engines, for restricted waters.
# passenger-boat.decisions.yaml gives her freeboard, whose formula under 15 m was not read.
format: 1
name: KM Contoh Nusa (invented)
type: passenger
material: frp
hull_form: monohull
voyage: domestic
sailing_area: restricted
voyage_duration: 1.5
keel_laid: 2025-02-10
loa: 14.9
lpp: 13.4
rule_length: 13.4
load_line_length: 13.8
breadth: 3.4
depth: 1.5
draught: 0.6
speed: 16
maximum_speed: 18
installed_power: 295
enclosed_passenger_space: true
crew: 2
passengers: 24

# Stability
hull: passenger-boat-hull.csv
openings:
  - {name: Cabin door, x: 2.5, y: 0.4, z: 1.8}
  - {name: Its other edge, x: 2.5, y: -0.4, z: 1.8}
bilge: sharp
conditions:
  - name: Full load, departure
    standard_condition: loaded_departure
    passengers: 24
    crowding_moment: 1.6
    windage_area: 24
    windage_lever: 1.25
    items:
      - {name: Lightship, mass: 13.7, lcg: 5.8, vcg: 0.82}
      - {name: Crew, mass: 0.15, lcg: 9.5, vcg: 1.5}
      - {name: Passengers, mass: 1.8, lcg: 6, vcg: 1.25}
      - {name: Luggage, mass: 0.7, lcg: 7, vcg: 0.8}
      - {name: Fuel and water, mass: 1.0, lcg: 4, vcg: 0.35, free_surface_moment: 0.1}
  - name: Full load, arrival
    standard_condition: loaded_arrival
    passengers: 24
    crowding_moment: 1.6
    windage_area: 24.4
    windage_lever: 1.25
    items:
      - {name: Lightship, mass: 13.7, lcg: 5.8, vcg: 0.82}
      - {name: Crew, mass: 0.15, lcg: 9.5, vcg: 1.5}
      - {name: Passengers, mass: 1.8, lcg: 6, vcg: 1.25}
      - {name: Luggage, mass: 0.7, lcg: 7, vcg: 0.8}
      - {name: Fuel and water, mass: 0.1, lcg: 4, vcg: 0.2, free_surface_moment: 0.1}

# Freeboard and tonnage
freeboard_block_coefficient: 0.72
superstructures: []
deck_length: 14.9
tonnage_breadth: 3.42
hull_section: rising
spaces:
  - {name: Cabin above the deck, length: 8.5, breadth: 2.9, height: 1.1}

# Equipment
watch_lifejackets_needed: 1
lifesaving:
  - {kind: rigid_raft, count: 3, capacity: 12}
  - {name: Lifebuoys, kind: lifebuoy, count: 2}
  - {name: Lifebuoys with a line, kind: lifebuoy, count: 2, with: [line]}
  - {name: Adults, kind: lifejacket, size: adult, count: 30, with: [light], ncvs_category: B}
  - {name: Children, kind: lifejacket, size: child, count: 3, with: [light], ncvs_category: B}
  - {kind: heaving_line, count: 4, line_length: 30}
  - {kind: rocket_flare, count: 4}
  - {kind: epirb, count: 1}
accommodation_spaces: 1
galleys: 0
fire_equipment:
  - {kind: portable_fire_pump, count: 1}
  - {kind: sand_box, count: 1}
  - {name: Cabin, kind: portable_extinguisher, count: 1, location: accommodation, medium: powder,
     charge: 4.5}
  - {name: Engines, kind: portable_extinguisher, count: 1, location: machinery, medium: powder,
     charge: 4.5}

# Structure
engine_position: none
bending_strength: 160
tensile_strength: 100
plies:
  - {name: CSM 450, kind: mat, glass_mass: 450, glass_content: 30}
  - {name: WR 800, kind: roving, glass_mass: 800, glass_content: 50}
members:
  - {name: Keel, part: keel, layup: {CSM 450: 9, WR 800: 6}, width: 700}
  - {name: Bottom, part: bottom_shell, region: midship, spacing: 0.5, layup: {CSM 450: 6,
     WR 800: 4}}
  - {name: Side, part: side_shell, region: midship, spacing: 0.5, layup: {CSM 450: 6, WR 800: 4}}
  - {name: Deck, part: deck, region: midship, spacing: 0.5, layup: {CSM 450: 5, WR 800: 4}}
  - {name: Frame, part: frame, region: midship, z: 0.3, spacing: 0.5, span: 1.2, profile: top_hat,
     height: 70, flange_width: 60, layup: {CSM 450: 3, WR 800: 1}, plate_thickness: 10}
  - {name: Longitudinal, part: bottom_longitudinal, region: midship, z: 0.1, spacing: 0.4, span: 1,
     profile: top_hat, height: 70, flange_width: 60, layup: {CSM 450: 3, WR 800: 1},
     plate_thickness: 10}
  - {name: Bulkhead, part: bulkhead, x: 1.2, z: 0, spacing: 0.4, layup: {CSM 450: 5, WR 800: 4}}
bulkheads:
  - {name: Aft peak, kind: aft_peak, x: 1.2}
  - {name: Collision, kind: collision, x: 12.4}
