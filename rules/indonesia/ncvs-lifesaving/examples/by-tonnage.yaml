# Each side of every tonnage at which the scale changes. The figures were worked out from the
# restatement's tables, apart from the rule file.
examples:
  - name: Passenger ship, Indonesian waters, 6 GT
    based_on: ferry
    ship: {sailing_area: indonesian_waters, gross_tonnage: 6}
    expect: {sart: not_applicable}
    figures: {passenger-craft.at_least: 1000}
  - name: Passenger ship, Indonesian waters, 7 GT
    based_on: ferry
    ship: {sailing_area: indonesian_waters, gross_tonnage: 7}
    figures: {passenger-craft.at_least: 1250, sart.at_least: 1}
  - name: Passenger ship, local, 6 GT
    based_on: ferry
    ship: {sailing_area: local, gross_tonnage: 6}
    expect: {sart: not_applicable}
    figures: {passenger-craft.at_least: 1000, rafts_asked: float}
  - name: Passenger ship, local, 7 GT
    based_on: ferry
    ship: {sailing_area: local, gross_tonnage: 7}
    figures: {passenger-craft.at_least: 1250, rafts_asked: rigid_raft, sart.at_least: 1}
  - name: Passenger ship, Indonesian waters, 34 GT
    based_on: ferry
    ship: {sailing_area: indonesian_waters, gross_tonnage: 34}
    expect: {passenger-motor-boat: not_applicable, two-way-vhf: not_applicable,
             hand-flares: not_applicable, smoke-signals: not_applicable}
    figures: {rafts_asked: rigid_raft, sart.at_least: 1}
  - name: Passenger ship, Indonesian waters, 35 GT
    based_on: ferry
    ship: {sailing_area: indonesian_waters, gross_tonnage: 35}
    figures: {rafts_asked: liferaft, passenger-motor-boat.at_least: 1, sart.at_least: 2,
              two-way-vhf.at_least: 3, hand-flares.at_least: 4, smoke-signals.at_least: 2,
              raft_category: B}
  - name: Passenger ship, local, 34 GT
    based_on: ferry
    ship: {sailing_area: local, gross_tonnage: 34}
    expect: {passenger-motor-boat: not_applicable, two-way-vhf: not_applicable,
             hand-flares: not_applicable, smoke-signals: not_applicable}
    figures: {rafts_asked: rigid_raft, sart.at_least: 1, rocket-flares.at_least: 6}
  - name: Passenger ship, local, 35 GT
    based_on: ferry
    ship: {sailing_area: local, gross_tonnage: 35}
    figures: {rafts_asked: liferaft, passenger-motor-boat.at_least: 1, sart.at_least: 2,
              two-way-vhf.at_least: 3, rocket-flares.at_least: 8, hand-flares.at_least: 4,
              smoke-signals.at_least: 2, raft_category: C}
  - name: Passenger ship, restricted, 34 GT
    based_on: ferry
    ship: {sailing_area: restricted, gross_tonnage: 34}
    expect: {passenger-motor-boat: not_applicable, sart: not_applicable,
             two-way-vhf: not_applicable, hand-flares: not_applicable,
             smoke-signals: not_applicable}
    figures: {rafts_asked: rigid_raft, rocket-flares.at_least: 4}
  - name: Passenger ship, restricted, 35 GT
    based_on: ferry
    ship: {sailing_area: restricted, gross_tonnage: 35}
    figures: {rafts_asked: liferaft, passenger-motor-boat.at_least: 1, sart.at_least: 1,
              two-way-vhf.at_least: 3, rocket-flares.at_least: 2, hand-flares.at_least: 4,
              smoke-signals.at_least: 1, raft_category: D}
  - name: Passenger ship, harbour, 34 GT
    based_on: ferry
    ship: {sailing_area: harbour, gross_tonnage: 34}
    expect: {passenger-motor-boat: not_applicable}
    figures: {heaving-lines.at_least: 1}
  - name: Passenger ship, harbour, 35 GT
    based_on: ferry
    ship: {sailing_area: harbour, gross_tonnage: 35}
    figures: {passenger-motor-boat.at_least: 1, heaving-lines.at_least: 2}
  - name: Passenger ship, Indonesian waters, 174 GT
    based_on: ferry
    ship: {sailing_area: indonesian_waters, gross_tonnage: 174}
    expect: {line-thrower: not_applicable}
    figures: {heaving-lines.at_least: 4}
  - name: Passenger ship, Indonesian waters, 175 GT
    based_on: ferry
    ship: {sailing_area: indonesian_waters, gross_tonnage: 175}
    expect: {heaving-lines: not_applicable}
    figures: {line-thrower.at_least: 2}
  - name: Passenger ship, inland, 174 GT
    based_on: ferry
    ship: {sailing_area: inland, gross_tonnage: 174}
    figures: {hand-flares.at_least: 2}
  - name: Passenger ship, inland, 175 GT
    based_on: ferry
    ship: {sailing_area: inland, gross_tonnage: 175}
    figures: {hand-flares.at_least: 4}
  - name: Passenger ship, Indonesian waters, 299 GT
    based_on: ferry
    ship: {sailing_area: indonesian_waters, gross_tonnage: 299}
    expect: {passenger-rescue-boats: not_applicable, passenger-lifeboats: not_applicable,
             passenger-craft-each-side: not_applicable, passenger-additional-rafts: not_applicable}
    figures: {raft_category: B, passenger-motor-boat.at_least: 1, line-thrower.at_least: 2,
              hand-flares.at_least: 4}
  - name: Passenger ship, Indonesian waters, 300 GT
    based_on: ferry
    ship: {sailing_area: indonesian_waters, gross_tonnage: 300}
    expect: {passenger-motor-boat: not_applicable}
    figures: {raft_category: C, passenger-rescue-boats.at_least: 1, line-thrower.at_least: 3,
              hand-flares.at_least: 6, passenger-lifeboats.at_least: 150,
              passenger-craft-each-side.at_least: 375, passenger-additional-rafts.at_least: 500}
  - name: Passenger ship, restricted, 299 GT
    based_on: ferry
    ship: {sailing_area: restricted, gross_tonnage: 299}
    figures: {line-thrower.at_least: 2, rocket-flares.at_least: 2, smoke-signals.at_least: 1}
  - name: Passenger ship, restricted, 300 GT
    based_on: ferry
    ship: {sailing_area: restricted, gross_tonnage: 300}
    figures: {line-thrower.at_least: 3, rocket-flares.at_least: 4, smoke-signals.at_least: 2}
  - name: Passenger ship, harbour, 299 GT
    based_on: ferry
    ship: {sailing_area: harbour, gross_tonnage: 299}
    figures: {heaving-lines.at_least: 2, hand-flares.at_least: 2}
  - name: Passenger ship, harbour, 300 GT
    based_on: ferry
    ship: {sailing_area: harbour, gross_tonnage: 300}
    figures: {heaving-lines.at_least: 3, hand-flares.at_least: 4}
  - name: Passenger ship, Indonesian waters, 499 GT
    based_on: ferry
    ship: {sailing_area: indonesian_waters, gross_tonnage: 499}
    figures: {raft_category: C, line-thrower.at_least: 3}
  - name: Passenger ship, Indonesian waters, 500 GT
    based_on: ferry
    ship: {sailing_area: indonesian_waters, gross_tonnage: 500}
    figures: {raft_category: B, line-thrower.at_least: 4}
  - name: Passenger ship, local, 499 GT
    based_on: ferry
    ship: {sailing_area: local, gross_tonnage: 499}
    expect: {passenger-lifeboats: not_applicable, passenger-craft-each-side: not_applicable,
             passenger-additional-rafts: not_applicable}
    figures: {raft_category: C, line-thrower.at_least: 3}
  - name: Passenger ship, local, 500 GT
    based_on: ferry
    ship: {sailing_area: local, gross_tonnage: 500}
    figures: {raft_category: B, line-thrower.at_least: 4, passenger-lifeboats.at_least: 150,
              passenger-craft-each-side.at_least: 250, passenger-additional-rafts.at_least: 750}
  - name: Passenger ship, restricted, 499 GT
    based_on: ferry
    ship: {sailing_area: restricted, gross_tonnage: 499}
    expect: {passenger-rescue-boats: not_applicable}
    figures: {raft_category: D, passenger-motor-boat.at_least: 1, line-thrower.at_least: 3}
  - name: Passenger ship, restricted, 500 GT
    based_on: ferry
    ship: {sailing_area: restricted, gross_tonnage: 500}
    expect: {passenger-motor-boat: not_applicable}
    figures: {raft_category: C, passenger-rescue-boats.at_least: 2, line-thrower.at_least: 4}
  - name: Passenger ship, harbour, 499 GT
    based_on: ferry
    ship: {sailing_area: harbour, gross_tonnage: 499}
    figures: {rafts_asked: rigid_raft, heaving-lines.at_least: 3}
  - name: Passenger ship, harbour, 500 GT
    based_on: ferry
    ship: {sailing_area: harbour, gross_tonnage: 500}
    figures: {rafts_asked: liferaft, heaving-lines.at_least: 4, raft_category: D}
  - name: Passenger ship, inland, 499 GT
    based_on: ferry
    ship: {sailing_area: inland, gross_tonnage: 499}
    figures: {rafts_asked: rigid_raft, heaving-lines.at_least: 3}
  - name: Passenger ship, inland, 500 GT
    based_on: ferry
    ship: {sailing_area: inland, gross_tonnage: 500}
    figures: {rafts_asked: liferaft, heaving-lines.at_least: 4, raft_category: C}
  - name: Cargo ship, Indonesian waters, 34 GT
    based_on: coaster
    ship: {sailing_area: indonesian_waters, gross_tonnage: 34}
    expect: {hand-flares: not_applicable, smoke-signals: not_applicable}
    figures: {rocket-flares.at_least: 6}
  - name: Cargo ship, Indonesian waters, 35 GT
    based_on: coaster
    ship: {sailing_area: indonesian_waters, gross_tonnage: 35}
    figures: {rocket-flares.at_least: 12, hand-flares.at_least: 4, smoke-signals.at_least: 2}
  - name: Cargo ship, harbour, 34 GT
    based_on: coaster
    ship: {sailing_area: harbour, gross_tonnage: 34}
    expect: {hand-flares: not_applicable}
    figures: {heaving-lines.at_least: 1, rocket-flares.at_least: 2}
  - name: Cargo ship, harbour, 35 GT
    based_on: coaster
    ship: {sailing_area: harbour, gross_tonnage: 35}
    expect: {rocket-flares: not_applicable}
    figures: {heaving-lines.at_least: 2, hand-flares.at_least: 2}
  - name: Cargo ship, Indonesian waters, 174 GT
    based_on: coaster
    ship: {sailing_area: indonesian_waters, gross_tonnage: 174}
    expect: {line-thrower: not_applicable}
    figures: {heaving-lines.at_least: 4}
  - name: Cargo ship, Indonesian waters, 175 GT
    based_on: coaster
    ship: {sailing_area: indonesian_waters, gross_tonnage: 175}
    expect: {heaving-lines: not_applicable}
    figures: {line-thrower.at_least: 2}
  - name: Cargo ship, local, 174 GT
    based_on: coaster
    ship: {sailing_area: local, gross_tonnage: 174}
    expect: {line-thrower: not_applicable, hand-flares: not_applicable,
             smoke-signals: not_applicable}
    figures: {heaving-lines.at_least: 4}
  - name: Cargo ship, local, 175 GT
    based_on: coaster
    ship: {sailing_area: local, gross_tonnage: 175}
    expect: {heaving-lines: not_applicable}
    figures: {line-thrower.at_least: 2, hand-flares.at_least: 4, smoke-signals.at_least: 2}
  - name: Cargo ship, restricted, 174 GT
    based_on: coaster
    ship: {sailing_area: restricted, gross_tonnage: 174}
    expect: {line-thrower: not_applicable, hand-flares: not_applicable,
             smoke-signals: not_applicable}
    figures: {heaving-lines.at_least: 4, rocket-flares.at_least: 2}
  - name: Cargo ship, restricted, 175 GT
    based_on: coaster
    ship: {sailing_area: restricted, gross_tonnage: 175}
    expect: {heaving-lines: not_applicable}
    figures: {line-thrower.at_least: 2, rocket-flares.at_least: 4, hand-flares.at_least: 4,
              smoke-signals.at_least: 2}
  - name: Cargo ship, Indonesian waters, 299 GT
    based_on: coaster
    ship: {sailing_area: indonesian_waters, gross_tonnage: 299}
    expect: {rescue-boat: not_applicable}
    figures: {sart.at_least: 1, two-way-vhf.at_least: 2, line-thrower.at_least: 2,
              hand-flares.at_least: 4}
  - name: Cargo ship, Indonesian waters, 300 GT
    based_on: coaster
    ship: {sailing_area: indonesian_waters, gross_tonnage: 300}
    figures: {rescue-boat.at_least: 1, sart.at_least: 2, two-way-vhf.at_least: 3,
              line-thrower.at_least: 4, hand-flares.at_least: 6}
  - name: Cargo ship, local, 299 GT
    based_on: coaster
    ship: {sailing_area: local, gross_tonnage: 299}
    expect: {rescue-boat: not_applicable, two-way-vhf: not_applicable}
    figures: {sart.at_least: 1, line-thrower.at_least: 2, rocket-flares.at_least: 4}
  - name: Cargo ship, local, 300 GT
    based_on: coaster
    ship: {sailing_area: local, gross_tonnage: 300}
    figures: {rescue-boat.at_least: 1, sart.at_least: 2, two-way-vhf.at_least: 2,
              line-thrower.at_least: 4, rocket-flares.at_least: 8}
  - name: Cargo ship, harbour, 299 GT
    based_on: coaster
    ship: {sailing_area: harbour, gross_tonnage: 299}
    figures: {heaving-lines.at_least: 2, hand-flares.at_least: 2}
  - name: Cargo ship, harbour, 300 GT
    based_on: coaster
    ship: {sailing_area: harbour, gross_tonnage: 300}
    figures: {heaving-lines.at_least: 4, hand-flares.at_least: 4}
  - name: Cargo ship, Indonesian waters, 499 GT
    based_on: coaster
    ship: {sailing_area: indonesian_waters, gross_tonnage: 499}
    figures: {rescue-boat.at_least: 1}
  - name: Cargo ship, Indonesian waters, 500 GT
    based_on: coaster
    ship: {sailing_area: indonesian_waters, gross_tonnage: 500}
    expect: {rescue-boat: not_applicable}
