# Each side of every size and power at which the scale changes. The figures were worked out from the
# restatement's tables, apart from the rule file.
examples:
  - name: Passenger ship, local, 19 GT
    based_on: ferry
    ship: {sailing_area: local, gross_tonnage: 19}
    expect: {portable-pump: not_applicable}
  - name: Passenger ship, local, 20 GT
    based_on: ferry
    ship: {sailing_area: local, gross_tonnage: 20}
    figures: {portable-pump.at_least: 1}
  - name: Passenger ship, local, 34 GT
    based_on: ferry
    ship: {sailing_area: local, gross_tonnage: 34}
    expect: {fire-alarm: not_applicable, sacks: not_applicable, shore-connection: not_applicable}
  - name: Passenger ship, local, 35 GT
    based_on: ferry
    ship: {sailing_area: local, gross_tonnage: 35}
    figures: {fire-alarm.at_least: 1, sacks.at_least: 8, shore-connection.at_least: 1}
  - name: Passenger ship, local, 49 GT
    based_on: ferry
    ship: {sailing_area: local, gross_tonnage: 49}
    expect: {fire-pumps: not_applicable, emergency-pump: not_applicable,
             hydrant-pressure: not_applicable, hydrants: not_applicable,
             engine-room-hose: not_applicable}
    figures: {portable-pump.at_least: 1}
  - name: Passenger ship, local, 50 GT
    based_on: ferry
    ship: {sailing_area: local, gross_tonnage: 50}
    expect: {portable-pump: not_applicable}
    figures: {fire-pumps.at_least: 1, emergency-pump.at_least: 1, hydrant-pressure.at_least: 0.200,
              hydrants.at_least: 3, engine-room-hose.at_least: 1}
  - name: Passenger ship, local, 174 GT
    based_on: ferry
    ship: {sailing_area: local, gross_tonnage: 174}
    expect: {sprinklers: not_applicable, battery-detectors: not_applicable,
             fire-blankets: not_applicable, muster-lists: not_applicable}
    figures: {sacks.at_least: 8}
  - name: Passenger ship, local, 175 GT
    based_on: ferry
    ship: {sailing_area: local, gross_tonnage: 175}
    expect: {sacks: not_applicable}
    figures: {sprinklers.at_least: 1, battery-detectors.at_least: 1, fire-blankets.at_least: 2,
              muster-lists.at_least: 1}
  - name: Passenger ship, local, 299 GT
    based_on: ferry
    ship: {sailing_area: local, gross_tonnage: 299}
    expect: {detection: not_applicable}
    figures: {battery-detectors.at_least: 1}
  - name: Passenger ship, local, 300 GT
    based_on: ferry
    ship: {sailing_area: local, gross_tonnage: 300}
    expect: {battery-detectors: not_applicable}
    figures: {detection.at_least: 1}
  - name: Passenger ship, local, 499 GT
    based_on: ferry
    ship: {sailing_area: local, gross_tonnage: 499}
    expect: {cargo-space-system: not_applicable, escape-devices: not_applicable}
    figures: {fire-pumps.at_least: 1}
  - name: Passenger ship, local, 500 GT
    based_on: ferry
    ship: {sailing_area: local, gross_tonnage: 500}
    figures: {fire-pumps.at_least: 2, cargo-space-system.at_least: 1, escape-devices.at_least: 6}
  - name: Passenger ship, local, 999 GT
    based_on: ferry
    ship: {sailing_area: local, gross_tonnage: 999}
    figures: {hydrant-pressure.at_least: 0.200}
  - name: Passenger ship, local, 1000 GT
    based_on: ferry
    ship: {sailing_area: local, gross_tonnage: 1000}
    figures: {hydrant-pressure.at_least: 0.275}
  - name: Passenger ship, local, 3999 GT
    based_on: ferry
    ship: {sailing_area: local, gross_tonnage: 3999}
    figures: {fire-pumps.at_least: 2, hydrant-pressure.at_least: 0.275}
  - name: Passenger ship, local, 4000 GT
    based_on: ferry
    ship: {sailing_area: local, gross_tonnage: 4000}
    figures: {fire-pumps.at_least: 3, hydrant-pressure.at_least: 0.310}
  - name: Cargo ship, local, 34 GT
    based_on: coaster
    ship: {sailing_area: local, gross_tonnage: 34}
    expect: {portable-pump: not_applicable, sacks: not_applicable, muster-lists: not_applicable}
  - name: Cargo ship, local, 35 GT
    based_on: coaster
    ship: {sailing_area: local, gross_tonnage: 35}
    figures: {portable-pump.at_least: 1, sacks.at_least: 8, muster-lists.at_least: 1}
  - name: Cargo ship, local, 49 GT
    based_on: coaster
    ship: {sailing_area: local, gross_tonnage: 49}
    expect: {fire-pumps: not_applicable, emergency-pump: not_applicable,
             hydrant-pressure: not_applicable, hydrants: not_applicable,
             engine-room-hose: not_applicable}
    figures: {portable-pump.at_least: 1}
  - name: Cargo ship, local, 50 GT
    based_on: coaster
    ship: {sailing_area: local, gross_tonnage: 50}
    expect: {portable-pump: not_applicable}
    figures: {fire-pumps.at_least: 1, emergency-pump.at_least: 1, hydrant-pressure.at_least: 0.200,
              hydrants.at_least: 3, engine-room-hose.at_least: 1}
  - name: Cargo ship, local, 99 GT
    based_on: coaster
    ship: {sailing_area: local, gross_tonnage: 99}
    expect: {fire-control-plan: not_applicable}
  - name: Cargo ship, local, 100 GT
    based_on: coaster
    ship: {sailing_area: local, gross_tonnage: 100}
    figures: {fire-control-plan.at_least: 1}
  - name: Cargo ship, local, 174 GT
    based_on: coaster
    ship: {sailing_area: local, gross_tonnage: 174}
    expect: {sprinklers: not_applicable, battery-detectors: not_applicable,
             fire-alarm: not_applicable, fire-blankets: not_applicable,
             shore-connection: not_applicable, escape-devices: not_applicable}
    figures: {sacks.at_least: 8}
  - name: Cargo ship, local, 175 GT
    based_on: coaster
    ship: {sailing_area: local, gross_tonnage: 175}
    expect: {sacks: not_applicable}
    figures: {sprinklers.at_least: 1, battery-detectors.at_least: 1, fire-alarm.at_least: 1,
              fire-blankets.at_least: 2, shore-connection.at_least: 1, escape-devices.at_least: 1}
  - name: Cargo ship, Indonesian waters, 174 GT
    based_on: coaster
    ship: {sailing_area: indonesian_waters, gross_tonnage: 174}
    expect: {sprinklers: not_applicable, battery-detectors: not_applicable,
             fire-alarm: not_applicable, fire-blankets: not_applicable,
             shore-connection: not_applicable, escape-devices: not_applicable,
             fire-control-plan: not_applicable}
    figures: {sacks.at_least: 8}
  - name: Cargo ship, Indonesian waters, 175 GT
    based_on: coaster
    ship: {sailing_area: indonesian_waters, gross_tonnage: 175}
    expect: {sacks: not_applicable}
    figures: {sprinklers.at_least: 1, battery-detectors.at_least: 1, fire-alarm.at_least: 1,
              fire-blankets.at_least: 2, shore-connection.at_least: 1, escape-devices.at_least: 1,
              fire-control-plan.at_least: 1}
  - name: Cargo ship, local, 499 GT
    based_on: coaster
    ship: {sailing_area: local, gross_tonnage: 499}
    expect: {detection: not_applicable}
    figures: {fire-pumps.at_least: 1, battery-detectors.at_least: 1, escape-devices.at_least: 1}
  - name: Cargo ship, local, 500 GT
    based_on: coaster
    ship: {sailing_area: local, gross_tonnage: 500}
    expect: {battery-detectors: not_applicable}
    figures: {fire-pumps.at_least: 2, detection.at_least: 1, escape-devices.at_least: 6}
  - name: Cargo ship, local, 999 GT
    based_on: coaster
    ship: {sailing_area: local, gross_tonnage: 999}
    figures: {hydrant-pressure.at_least: 0.200}
  - name: Cargo ship, local, 1000 GT
    based_on: coaster
    ship: {sailing_area: local, gross_tonnage: 1000}
    figures: {hydrant-pressure.at_least: 0.250}
  - name: Cargo ship, local, 1999 GT
    based_on: coaster
    ship: {sailing_area: local, gross_tonnage: 1999}
    expect: {cargo-space-system: not_applicable}
  - name: Cargo ship, local, 2000 GT
    based_on: coaster
    ship: {sailing_area: local, gross_tonnage: 2000}
    figures: {cargo-space-system.at_least: 1}
  - name: Cargo ship, local, 5999 GT
    based_on: coaster
    ship: {sailing_area: local, gross_tonnage: 5999}
    figures: {hydrant-pressure.at_least: 0.250}
  - name: Cargo ship, local, 6000 GT
    based_on: coaster
    ship: {sailing_area: local, gross_tonnage: 6000}
    figures: {hydrant-pressure.at_least: 0.310}
  - name: Passenger ship, local, 24.9 m
    based_on: ferry
    ship: {sailing_area: local, load_line_length: 24.9}
    expect: {call-points: not_applicable, engine-room-extinguishers: not_applicable,
             outfits: not_applicable, spare-cylinders: not_applicable}
    figures: {hydrants.at_least: 2, engine-powder-extinguisher.at_least: 1}
  - name: Passenger ship, local, 25 m
    based_on: ferry
    ship: {sailing_area: local, load_line_length: 25}
    expect: {engine-powder-extinguisher: not_applicable}
    figures: {hydrants.at_least: 3, call-points.at_least: 1, engine-room-extinguishers.at_least: 1,
              outfits.at_least: 1, spare-cylinders.at_least: 1}
  - name: Passenger ship, local, 49.9 m
    based_on: ferry
    ship: {sailing_area: local, load_line_length: 49.9}
    expect: {bridge-extinguisher: not_applicable}
    figures: {hydrants.at_least: 3, accommodation-extinguishers.at_least: 3, outfits.at_least: 1,
              spare-cylinders.at_least: 1}
  - name: Passenger ship, local, 50 m
    based_on: ferry
    ship: {sailing_area: local, load_line_length: 50}
    figures: {hydrants.at_least: 4, accommodation-extinguishers.at_least: 6,
              bridge-extinguisher.at_least: 1, outfits.at_least: 2, spare-cylinders.at_least: 2}
  - name: Passenger ship, local, 80 m
    based_on: ferry
    ship: {sailing_area: local, load_line_length: 80}
    figures: {outfits.at_least: 2}
  - name: Passenger ship, local, 81 m
    based_on: ferry
    ship: {sailing_area: local, load_line_length: 81}
    figures: {outfits.at_least: 4}
  - name: Passenger ship, local, 89.9 m
    based_on: ferry
    ship: {sailing_area: local, load_line_length: 89.9}
    figures: {outfits.at_least: 4}
  - name: Passenger ship, local, 90 m
    based_on: ferry
    ship: {sailing_area: local, load_line_length: 90}
    figures: {outfits.at_least: 5}
  - name: Cargo ship, local, 24.9 m
    based_on: coaster
    ship: {sailing_area: local, load_line_length: 24.9}
    expect: {call-points: not_applicable, engine-room-extinguishers: not_applicable,
             outfits: not_applicable}
    figures: {hydrants.at_least: 2, engine-powder-extinguisher.at_least: 1}
  - name: Cargo ship, local, 25 m
    based_on: coaster
    ship: {sailing_area: local, load_line_length: 25}
    expect: {engine-powder-extinguisher: not_applicable}
    figures: {hydrants.at_least: 3, call-points.at_least: 1, engine-room-extinguishers.at_least: 1,
              outfits.at_least: 1}
  - name: Cargo ship, Indonesian waters, 24.9 m
    based_on: coaster
    ship: {sailing_area: indonesian_waters, load_line_length: 24.9}
    expect: {call-points: not_applicable, engine-room-extinguishers: not_applicable,
             outfits: not_applicable, spare-cylinders: not_applicable}
    figures: {hydrants.at_least: 2, engine-powder-extinguisher.at_least: 1}
  - name: Cargo ship, Indonesian waters, 25 m
    based_on: coaster
    ship: {sailing_area: indonesian_waters, load_line_length: 25}
    expect: {engine-powder-extinguisher: not_applicable}
    figures: {hydrants.at_least: 3, call-points.at_least: 1, engine-room-extinguishers.at_least: 1,
              outfits.at_least: 1, spare-cylinders.at_least: 1}
  - name: Cargo ship, local, 49.9 m
    based_on: coaster
    ship: {sailing_area: local, load_line_length: 49.9}
    expect: {bridge-extinguisher: not_applicable, spare-cylinders: not_applicable}
    figures: {hydrants.at_least: 3, accommodation-extinguishers.at_least: 3, outfits.at_least: 1}
  - name: Cargo ship, local, 50 m
    based_on: coaster
    ship: {sailing_area: local, load_line_length: 50}
    figures: {hydrants.at_least: 4, accommodation-extinguishers.at_least: 6,
              bridge-extinguisher.at_least: 1, outfits.at_least: 2, spare-cylinders.at_least: 2}
  - name: Cargo ship, restricted, 49.9 m
    based_on: coaster
    ship: {sailing_area: restricted, load_line_length: 49.9}
    expect: {bridge-extinguisher: not_applicable, outfits: not_applicable,
             spare-cylinders: not_applicable}
    figures: {hydrants.at_least: 3, accommodation-extinguishers.at_least: 3}
  - name: Cargo ship, restricted, 50 m
    based_on: coaster
    ship: {sailing_area: restricted, load_line_length: 50}
    figures: {hydrants.at_least: 4, accommodation-extinguishers.at_least: 6,
              bridge-extinguisher.at_least: 1, outfits.at_least: 2, spare-cylinders.at_least: 2}
  - name: Passenger ship, local, 374 kW
    based_on: ferry
    ship: {sailing_area: local, installed_power: 374}
    expect: {engine-room-system: not_applicable, large-extinguishers: not_applicable}
  - name: Passenger ship, local, 375 kW
    based_on: ferry
    ship: {sailing_area: local, installed_power: 375}
    figures: {engine-room-system.at_least: 1, large-extinguishers.at_least: 1}
  - name: Cargo ship, local, 374 kW
    based_on: coaster
    ship: {sailing_area: local, installed_power: 374}
    expect: {engine-room-system: not_applicable, large-extinguishers: not_applicable}
  - name: Cargo ship, local, 375 kW
    based_on: coaster
    ship: {sailing_area: local, installed_power: 375}
    figures: {engine-room-system.at_least: 1, large-extinguishers.at_least: 1}
