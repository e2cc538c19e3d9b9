# The figures are from the regulation's formulas, worked out separately. V is 60 x 12 x 3.924 m3.
examples:
  - name: Under 79 m the factor is 1
    based_on: declared
    ship: {lwl: 78.9}
    figures: {is_long: false, F: 1.000, compartment_standard: 1}

  - name: 2000 passengers on 79 m
    based_on: barge
    ship: {lwl: 79, passengers: 2000, machinery_volume: 900, passenger_volume_below: 0,
      passenger_volume_above: 0}
    figures: {Cs: 104.793, F: 1.00000, F_pair: 1.0000, compartment_standard: 1}

  - name: 300 passengers on 100 m
    based_on: barge
    ship: {lwl: 100, passengers: 300, machinery_volume: 800, passenger_volume_below: 100,
      passenger_volume_above: 1200}
    figures: {Cs: 60.816, F: 1.00000, F_pair: 1.0000, compartment_standard: 1}

  - name: 200 passengers on 130.5 m
    based_on: barge
    ship: {lwl: 130.5, passengers: 200, machinery_volume: 400, passenger_volume_below: 100,
      passenger_volume_above: 100}
    figures: {Cs: 45.710, F: 0.89511, F_pair: 1.0000, compartment_standard: 1}

  - name: 200 passengers on 131 m
    based_on: barge
    ship: {lwl: 131, passengers: 200, machinery_volume: 400, passenger_volume_below: 100,
      passenger_volume_above: 5000}
    figures: {Cs: 57.264, F: 0.83550, F_pair: 1.0000, compartment_standard: 1}

  - name: 100 passengers on 150 m
    based_on: barge
    ship: {lwl: 150, passengers: 100, machinery_volume: 100, passenger_volume_below: 0,
      passenger_volume_above: 0}
    figures: {Cs: 25.948, F: 0.81588, F_pair: 1.0000, compartment_standard: 1}

  - name: 40 passengers on 161.5 m
    based_on: barge
    ship: {lwl: 161.5, passengers: 40, machinery_volume: 2000, passenger_volume_below: 0,
      passenger_volume_above: 0}
    figures: {Cs: 58.285, F: 1.00000, F_pair: 1.0000, compartment_standard: 1}

  - name: 40 passengers on 161 m
    based_on: barge
    ship: {lwl: 161, passengers: 40, machinery_volume: 2000, passenger_volume_below: 0,
      passenger_volume_above: 0}
    figures: {Cs: 58.264, F: 0.64282, F_pair: 1.0000, compartment_standard: 1}

  - name: 50 passengers on 200 m
    based_on: barge
    ship: {lwl: 200, passengers: 50, machinery_volume: 2000, passenger_volume_below: 0,
      passenger_volume_above: 0}
    figures: {Cs: 61.827, F: 1.00000, F_pair: 1.0000, compartment_standard: 1}

  - name: 51 passengers on 200 m
    based_on: barge
    ship: {lwl: 200, passengers: 51, machinery_volume: 2000, passenger_volume_below: 0,
      passenger_volume_above: 0}
    figures: {Cs: 62.018, F: 0.50834, F_pair: 1.0000, compartment_standard: 1}

  - name: A factor of 0.502
    based_on: barge
    ship: {lwl: 136.1, passengers: 3000, machinery_volume: 900, passenger_volume_below: 0,
      passenger_volume_above: 0}
    figures: {Cs: 125.070, F: 0.50200, F_pair: 1.0000, compartment_standard: 1}

  - name: A factor of 0.498
    based_on: barge
    ship: {lwl: 137.28, passengers: 3000, machinery_volume: 900, passenger_volume_below: 0,
      passenger_volume_above: 0}
    figures: {Cs: 125.207, F: 0.49801, F_pair: 0.9960, compartment_standard: 2}

  - name: A factor of 0.331
    based_on: barge
    ship: {lwl: 242.66, passengers: 3000, machinery_volume: 900, passenger_volume_below: 0,
      passenger_volume_above: 0}
    figures: {Cs: 132.600, F: 0.33100, F_pair: 0.6620, compartment_standard: 2}

  - name: A factor of 0.329
    based_on: barge
    ship: {lwl: 245.36, passengers: 3000, machinery_volume: 900, passenger_volume_below: 0,
      passenger_volume_above: 0}
    figures: {Cs: 132.714, F: 0.32900, F_pair: 0.6580, compartment_standard: 3}

  - name: A ro-ro ship of 400 persons, laid down on 1997-07-01
    based_on: declared
    ship: {type: ro_ro_passenger, keel_laid: 1997-07-01, passengers: 390}
    figures: {compartment_standard: 2}

  - name: A ro-ro ship of 400 persons, laid down on 1997-06-30
    based_on: declared
    ship: {type: ro_ro_passenger, keel_laid: 1997-06-30, passengers: 390}
    figures: {compartment_standard: 1}

  - name: A ro-ro ship of 399 persons, laid down on 1997-07-01
    based_on: declared
    ship: {type: ro_ro_passenger, keel_laid: 1997-07-01, passengers: 389}
    figures: {compartment_standard: 1}
