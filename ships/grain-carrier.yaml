# An invented cargo ship: no such ship exists. From her hull, tanks and weights, keelcheck works out
# her free surfaces, her stability with grain, her shear and bending, and her inclining test.
format: 1
name: KM Contoh Gandum (invented)
rules: [imo-is-2008, imo-grain, longitudinal-strength, inclining]
type: cargo
material: steel
hull_form: monohull
voyage: domestic
service_range: unrestricted
keel_laid: 2022-05-10

loa: 100
lpp: 96
lwl: 99.5
rule_length: 96
load_line_length: 96
breadth: 16
depth: 8
draught: 5.65
block_coefficient: 0.75
speed: 12 kn
crew: 16
passengers: 0
bilge: round
bilge_keel_area: 18

hull: [{file: grain-carrier-hull.csv}]
openings:
  - {name: "Engine room vent, port", x: 10, y: 5, z: 12.5}
  - {name: "Engine room vent, starboard", x: 10, y: -5, z: 12.5}

compartments:
  - {name: Fresh water, kind: fresh_water, density: 1, x_fore: 4, y_starboard: -3, y_port: 3,
     z_bottom: 5}
  - {name: Engine room, kind: machinery, x_aft: 4, x_fore: 16,
     parts: [{x_aft: 16, x_fore: 20, y_starboard: -4, y_port: 4}]}
  - {name: Fuel port, kind: fuel_oil, density: 0.95, x_aft: 16, x_fore: 20, y_starboard: 4}
  - name: Fuel starboard
    kind: fuel_oil
    density: 0.95
    x_aft: 16
    x_fore: 20
    y_port: -4
    soundings:
      - {level: 1, volume: 6.2, lcg: 18.20, vcg: 0.55, inertia: 3.0}
      - {level: 2, volume: 14.8, lcg: 18.17, vcg: 1.11, inertia: 4.1}
      - {level: 4, volume: 35.4, lcg: 18.14, vcg: 2.24, inertia: 9.7}
      - {level: 6, volume: 64.2, lcg: 18.10, vcg: 3.49, inertia: 19.6}
      - {level: 7.5, volume: 88.0, lcg: 18.07, vcg: 4.37, inertia: 21.0}
  - {name: Hold 2, kind: dry_cargo, x_aft: 20, x_fore: 52, z_bottom: 1.2}
  - {name: Hold 1, kind: dry_cargo, x_aft: 52, x_fore: 88, z_bottom: 1.2}
  - {name: DB 2 port, kind: ballast, density: 1.025, x_aft: 20, x_fore: 52, y_starboard: 0,
     z_top: 1.2}
  - {name: DB 2 stbd, kind: ballast, density: 1.025, x_aft: 20, x_fore: 52, y_port: 0, z_top: 1.2}
  - {name: DB 1 port, kind: ballast, density: 1.025, x_aft: 52, x_fore: 88, y_starboard: 0,
     z_top: 1.2}
  - {name: DB 1 stbd, kind: ballast, density: 1.025, x_aft: 52, x_fore: 88, y_port: 0, z_top: 1.2}
  - {name: Fore peak, kind: ballast, density: 1.025, x_aft: 88}

conditions:
  - name: Grain, departure
    standard_condition: loaded_departure
    windage_area: 430
    windage_lever: 5.9
    grain_holds: &holds
      - {name: Hold 2, volumetric_moment: 610, stowage_factor: 1.35, stowage: filled}
      - {name: Hold 1, volumetric_moment: 640, stowage_factor: 1.35, stowage: filled}
    items: &loaded
      - &hull {name: Hull, lightship: true, mass: 1250, lcg: 47.5, vcg: 5.0, x_aft: -2, x_fore: 98}
      - &engine {name: Engines, lightship: true, mass: 230, lcg: 12, vcg: 3.8, x_aft: 4, x_fore: 20}
      - &house {name: Deckhouse, lightship: true, mass: 170, lcg: 10, vcg: 12, x_aft: 2, x_fore: 18}
      - &crew {name: Crew and stores, mass: 15, lcg: 10, vcg: 10}
      - {name: Grain in hold 2, mass: 2450, lcg: 36.1, vcg: 4.6, x_aft: 20, x_fore: 52}
      - {name: Grain in hold 1, mass: 2500, lcg: 68.9, vcg: 4.65, x_aft: 52, x_fore: 88}
    fillings:
      - &water {compartment: Fresh water, fill: 100 %}
      - &fuel_port {compartment: Fuel port, fill: 98 %}
      - &fuel_starboard {compartment: Fuel starboard, fill: 98 %}
  - name: Grain, arrival
    standard_condition: loaded_arrival
    windage_area: 442
    windage_lever: 5.9
    grain_holds: *holds
    items: *loaded
    fillings:
      - {<<: *water, fill: 10 %}
      - {<<: *fuel_port, fill: 10 %}
      - {<<: *fuel_starboard, fill: 10 %}
  - name: Ballast, departure
    standard_condition: ballast_departure
    windage_area: 700
    windage_lever: 5.7
    items: &light [*hull, *engine, *house, *crew]
    fillings:
      - *water
      - *fuel_port
      - *fuel_starboard
      - &db_2_port {compartment: DB 2 port, fill: 100 %}
      - &db_2_stbd {compartment: DB 2 stbd, fill: 100 %}
      - &db_1_port {compartment: DB 1 port, fill: 100 %}
      - &db_1_stbd {compartment: DB 1 stbd, fill: 100 %}
      - {compartment: Fore peak, fill: 70 %}
  - name: Ballast, arrival
    standard_condition: ballast_arrival
    windage_area: 720
    windage_lever: 5.7
    items: *light
    fillings:
      - {<<: *water, fill: 10 %}
      - {<<: *fuel_port, fill: 10 %}
      - {<<: *fuel_starboard, fill: 10 %}
      - *db_2_port
      - *db_2_stbd
      - *db_1_port
      - *db_1_stbd
      - {compartment: Fore peak, fill: 30 %}

strength_limits:
  - {x: 0, hogging: 15000, sagging: 10000, shear: 2500}
  - {x: 20, hogging: 110000, sagging: 60000, shear: 7000}
  - {x: 32, hogging: 150000, sagging: 90000, shear: 7000}
  - {x: 64, hogging: 150000, sagging: 90000, shear: 7000}
  - {x: 96, hogging: 15000, sagging: 10000, shear: 2500}
midship_section:
  - {name: Deck beside the hatches, count: 2, width: 4500, height: 24, z: 8}
  - {name: Sides, count: 2, width: 11, height: 8000, z: 4}
  - {name: Inner bottom, count: 1, width: 16000, height: 10, z: 1.2}
  - {name: Girders, count: 3, width: 10, height: 1200, z: 0.6}
  - {name: Bottom, count: 1, width: 16000, height: 13, z: 0}
members:
  - {name: Deck, part: deck, x: 48, framing: longitudinal, spacing: 0.65, thickness: 24}
  - {name: Bottom, part: bottom_shell, x: 48, framing: longitudinal, spacing: 0.65, thickness: 13}
  - {name: Deck longitudinal, part: deck_longitudinal, x: 48, spacing: 0.65, span: 2.4,
     profile: flat_bar, height: 200, thickness: 16, plate_thickness: 24}
  - {name: Bottom longitudinal, part: bottom_longitudinal, x: 48, spacing: 0.65, span: 2.4,
     profile: angle, height: 200, thickness: 9, flange_width: 90, flange_thickness: 12,
     plate_thickness: 13}

inclining_draught_aft: 2.540
inclining_draught_forward: 1.586
inclining_water_density: 1.018
pendulum_1: 6.5
pendulum_2: 6.0
inclining_readings:
  - {movement: 0, mass: 0, distance: 0, deflection_1: 0, deflection_2: 0}
  - {movement: 1, mass: 20, distance: 12.5, deflection_1: 123, deflection_2: 113}
  - {movement: 2, mass: 20, distance: 12.5, deflection_1: 242, deflection_2: 224}
  - {movement: 3, mass: 20, distance: -12.5, deflection_1: 123, deflection_2: 113}
  - {movement: 4, mass: 20, distance: -12.5, deflection_1: -1, deflection_2: -1}
  - {movement: 5, mass: 20, distance: -12.5, deflection_1: -121, deflection_2: -112}
  - {movement: 6, mass: 20, distance: -12.5, deflection_1: -244, deflection_2: -224}
  - {movement: 7, mass: 20, distance: 12.5, deflection_1: -123, deflection_2: -112}
  - {movement: 8, mass: 20, distance: 12.5, deflection_1: 0, deflection_2: 0}
inclining_weights:
  - {name: Test weights and people, kind: test_gear, mass: 81, lcg: 52, vcg: 8.6}
  - {name: DB 1 pressed full, kind: liquid, mass: 580, lcg: 67.5, vcg: 0.63, free_surface_moment: 0}
  - {name: Staging, kind: surplus, mass: 6, lcg: 30, vcg: 4}
  - {name: Rescue boat, kind: missing, mass: 3, lcg: 8, vcg: 12}
