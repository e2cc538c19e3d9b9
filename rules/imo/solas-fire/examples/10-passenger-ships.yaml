examples:
  # Passenger ships
  - name: A ship of 4000 GT with 37 passengers, with every count on its limit
    source: >-
      2/3 × 4 × 67.19 = 179.16 m3/h, and 80 % of a third of that is 47.78.
      Outfits: 2, and 2 for 80 m, and 2 for each of 3 zones
    based_on: ferry
    expect:
      total-pump-capacity: pass
      emergency-pump: not_applicable
      pumps-separated: pass
      passenger-hoses: pass
      engine-room-fog-applicators: pass
      sprinklers: pass
      personal-equipment: pass
      outfit-fog-applicators: pass
      air-recharger: pass
      eebd-zones: pass
    figures:
      fire-pumps.at_least: 3
      total-pump-capacity.actual: 180
      total-pump-capacity.at_least: 179.16
      each-pump-capacity.at_least: 47.776
      hydrant-pressure.at_least: 0.4000
      sprinklers.at_least: 1
      engine-room-fog-applicators.at_least: 2
      outfits.at_least: 10
      outfit-fog-applicators.at_least: 5
      spare-air-charges.at_least: 20
      air-recharger.at_least: 1
      eebd-zones.at_least: 12

  - name: The same ship at 1000 GT, short of everything
    based_on: ferry
    ship:
      gross_tonnage: 1000
      fire_pumps_separated: false
      passenger_space_length: 80.1
      fire_equipment:
        - {kind: hydrant, count: 20}
        - {kind: hose, count: 19}
        - {kind: sprinkler_system, count: 0}
        - {kind: fog_applicator, count: 1, location: machinery}
        - {kind: fog_applicator, count: 5, location: service}
        - {kind: personal_equipment, count: 3}
        - {kind: air_recharger, count: 0}
        - {kind: eebd, count: 11, location: accommodation}
    expect:
      emergency-pump: not_applicable
      pumps-separated: fail
      passenger-hoses: fail
      engine-room-fog-applicators: fail
      sprinklers: fail
      personal-equipment: fail
      outfit-fog-applicators: fail
      air-recharger: fail
      eebd-zones: fail
    figures: {outfits.at_least: 12, personal-equipment.at_least: 4}

  - name: With 36 passengers, 3999 GT and three bilge pumps
    source: 2/3 × 3 × 67.19 = 134.37 m3/h. Two outfits in each of 3 zones are more than 2 + 2
    based_on: ferry
    ship: {passengers: 36, gross_tonnage: 3999, bilge_pump_numeral: 29.9}
    expect: {sprinklers: not_applicable}
    figures:
      fire-pumps.at_least: 2
      total-pump-capacity.at_least: 134.37
      hydrant-pressure.at_least: 0.3000
      outfits.at_least: 6
      eebd-zones.at_least: 6

  - name: 13 passengers make a passenger ship, whatever its type
    source: 40 % of 2/3 × 4 × 16.55 is 17.7, under the floor of 25 m3/h
    based_on: launch
    expect: {pumps-separated: not_applicable, independent-pumps: fail}
    figures: {bilge_pumps_needed: 4, emergency-pump-capacity.at_least: 25, outfits.at_least: 4}

  - name: Air cylinders must be rechargeable from July 2010
    ship: {passengers: 37, keel_laid: 2010-07-01, fire_equipment: [{kind: air_recharger, count: 0}]}
    expect: {air-recharger: fail}

  - name: Not before
    ship: {passengers: 37, keel_laid: 2010-06-30, fire_equipment: [{kind: air_recharger, count: 0}]}
    expect: {air-recharger: not_applicable}
