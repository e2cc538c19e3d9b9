# Each side of every length at which the scale changes. The figures were worked out from the
# restatement's tables, apart from the rule file.
examples:
  - name: Passenger ship, local, 14.9 m
    based_on: ferry
    ship: {sailing_area: local, load_line_length: 14.9}
    expect: {lifebuoy-lights: not_applicable}
    figures: {lifebuoys.at_least: 4}
  - name: Passenger ship, local, 15 m
    based_on: ferry
    ship: {sailing_area: local, load_line_length: 15}
    figures: {lifebuoys.at_least: 6, lifebuoy-lights.at_least: 3}
  - name: Passenger ship, Indonesian waters, 14.9 m
    based_on: ferry
    ship: {sailing_area: indonesian_waters, load_line_length: 14.9}
    figures: {lifebuoys.at_least: 4, lifebuoy-lights.at_least: 2}
  - name: Passenger ship, Indonesian waters, 15 m
    based_on: ferry
    ship: {sailing_area: indonesian_waters, load_line_length: 15}
    figures: {lifebuoys.at_least: 6, lifebuoy-lights.at_least: 4}
  - name: Passenger ship, local, 44.9 m
    based_on: ferry
    ship: {sailing_area: local, load_line_length: 44.9}
    figures: {lifebuoys.at_least: 6, lifebuoy-lights.at_least: 3}
  - name: Passenger ship, local, 45 m
    based_on: ferry
    ship: {sailing_area: local, load_line_length: 45}
    figures: {lifebuoys.at_least: 8, lifebuoy-lights.at_least: 6}
  - name: Passenger ship, restricted, 44.9 m
    based_on: ferry
    ship: {sailing_area: restricted, load_line_length: 44.9}
    figures: {lifebuoys.at_least: 6, lifebuoy-lights.at_least: 3}
  - name: Passenger ship, restricted, 45 m
    based_on: ferry
    ship: {sailing_area: restricted, load_line_length: 45}
    figures: {lifebuoys.at_least: 8, lifebuoy-lights.at_least: 4}
  - name: Passenger ship, local, 59.9 m
    based_on: ferry
    ship: {sailing_area: local, load_line_length: 59.9}
    expect: {lifebuoy-smoke: not_applicable}
    figures: {lifebuoys.at_least: 8}
  - name: Passenger ship, local, 60 m
    based_on: ferry
    ship: {sailing_area: local, load_line_length: 60}
    figures: {lifebuoys.at_least: 12, lifebuoy-smoke.at_least: 2}
  - name: Passenger ship, restricted, 59.9 m
    based_on: ferry
    ship: {sailing_area: restricted, load_line_length: 59.9}
    expect: {lifebuoy-smoke: not_applicable}
    figures: {lifebuoys.at_least: 8, lifebuoy-lights.at_least: 4}
  - name: Passenger ship, restricted, 60 m
    based_on: ferry
    ship: {sailing_area: restricted, load_line_length: 60}
    figures: {lifebuoys.at_least: 12, lifebuoy-lights.at_least: 6, lifebuoy-smoke.at_least: 2}
  - name: Passenger ship, local, 119.9 m
    based_on: ferry
    ship: {sailing_area: local, load_line_length: 119.9}
    figures: {lifebuoys.at_least: 12, lifebuoy-lights.at_least: 6, lifebuoy-lines.at_least: 2}
  - name: Passenger ship, local, 120 m
    based_on: ferry
    ship: {sailing_area: local, load_line_length: 120}
    figures: {lifebuoys.at_least: 18, lifebuoy-lights.at_least: 9, lifebuoy-lines.at_least: 4}
  - name: Passenger ship, local, 179.9 m
    based_on: ferry
    ship: {sailing_area: local, load_line_length: 179.9}
    figures: {lifebuoys.at_least: 18, lifebuoy-lights.at_least: 9}
  - name: Passenger ship, local, 180 m
    based_on: ferry
    ship: {sailing_area: local, load_line_length: 180}
    figures: {lifebuoys.at_least: 24, lifebuoy-lights.at_least: 12}
  - name: Passenger ship, local, 239.9 m
    based_on: ferry
    ship: {sailing_area: local, load_line_length: 239.9}
    figures: {lifebuoys.at_least: 24, lifebuoy-lights.at_least: 12}
  - name: Passenger ship, local, 240 m
    based_on: ferry
    ship: {sailing_area: local, load_line_length: 240}
    figures: {lifebuoys.at_least: 30, lifebuoy-lights.at_least: 15}
  - name: Cargo ship, local, 9.9 m
    based_on: coaster
    ship: {sailing_area: local, load_line_length: 9.9}
    figures: {rafts_asked: float, rafts.at_least: 100}
  - name: Cargo ship, local, 10 m
    based_on: coaster
    ship: {sailing_area: local, load_line_length: 10}
    figures: {rafts_asked: rigid_raft, rafts.at_least: 125}
  - name: Cargo ship, harbour, 9.9 m
    based_on: coaster
    ship: {sailing_area: harbour, load_line_length: 9.9}
    expect: {lifebuoy-lines: not_applicable}
    figures: {rafts_asked: float, lifebuoys.at_least: 2}
  - name: Cargo ship, harbour, 10 m
    based_on: coaster
    ship: {sailing_area: harbour, load_line_length: 10}
    figures: {rafts_asked: rigid_raft, lifebuoys.at_least: 4, lifebuoy-lines.at_least: 2}
  - name: Cargo ship, local, 19.9 m
    based_on: coaster
    ship: {sailing_area: local, load_line_length: 19.9}
    expect: {liferafts: not_applicable}
    figures: {rafts_asked: rigid_raft, rafts.at_least: 125}
  - name: Cargo ship, local, 20 m
    based_on: coaster
    ship: {sailing_area: local, load_line_length: 20}
    expect: {rafts: not_applicable}
    figures: {rafts_asked: liferaft, liferafts.at_least: 100, raft_category: C}
  - name: Cargo ship, restricted, 19.9 m
    based_on: coaster
    ship: {sailing_area: restricted, load_line_length: 19.9}
    expect: {liferafts: not_applicable}
    figures: {rafts_asked: rigid_raft, rafts.at_least: 125}
  - name: Cargo ship, restricted, 20 m
    based_on: coaster
    ship: {sailing_area: restricted, load_line_length: 20}
    expect: {rafts: not_applicable}
    figures: {rafts_asked: liferaft, liferafts.at_least: 100, raft_category: D}
  - name: Cargo ship, harbour, 19.9 m
    based_on: coaster
    ship: {sailing_area: harbour, load_line_length: 19.9}
    figures: {rafts.at_least: 100}
  - name: Cargo ship, harbour, 20 m
    based_on: coaster
    ship: {sailing_area: harbour, load_line_length: 20}
    figures: {rafts.at_least: 125}
  - name: Cargo ship, inland, 19.9 m
    based_on: coaster
    ship: {sailing_area: inland, load_line_length: 19.9}
    figures: {rafts_asked: float, rafts.at_least: 100}
  - name: Cargo ship, inland, 20 m
    based_on: coaster
    ship: {sailing_area: inland, load_line_length: 20}
    figures: {rafts_asked: rigid_raft, rafts.at_least: 125}
  - name: Cargo ship, abroad, 19.9 m
    based_on: coaster
    ship: {voyage: international, load_line_length: 19.9}
    expect: {liferafts: not_applicable}
    figures: {rafts_asked: rigid_raft, rafts.at_least: 125}
  - name: Cargo ship, abroad, 20 m
    based_on: coaster
    ship: {voyage: international, load_line_length: 20}
    expect: {rafts: not_applicable}
    figures: {rafts_asked: liferaft, liferafts.at_least: 100, raft_category: B}
  - name: Cargo ship, local, 29.9 m
    based_on: coaster
    ship: {sailing_area: local, load_line_length: 29.9}
    expect: {lifebuoy-lights: not_applicable, lifebuoy-smoke: not_applicable}
    figures: {lifebuoys.at_least: 4}
  - name: Cargo ship, local, 30 m
    based_on: coaster
    ship: {sailing_area: local, load_line_length: 30}
    figures: {lifebuoys.at_least: 6, lifebuoy-lights.at_least: 3, lifebuoy-smoke.at_least: 2}
  - name: Cargo ship, local, 34.9 m
    based_on: coaster
    ship: {sailing_area: local, load_line_length: 34.9}
    expect: {lifeboats: not_applicable}
  - name: Cargo ship, local, 35 m
    based_on: coaster
    ship: {sailing_area: local, load_line_length: 35}
    figures: {lifeboats.at_least: 100, lifeboat_category: B}
  - name: Cargo ship, restricted, 34.9 m
    based_on: coaster
    ship: {sailing_area: restricted, load_line_length: 34.9}
    expect: {lifeboats: not_applicable}
    figures: {raft_category: D}
  - name: Cargo ship, restricted, 35 m
    based_on: coaster
    ship: {sailing_area: restricted, load_line_length: 35}
    figures: {raft_category: C, lifeboats.at_least: 100, lifeboat_category: D}
  - name: Cargo ship, harbour, 34.9 m
    based_on: coaster
    ship: {sailing_area: harbour, load_line_length: 34.9}
    expect: {motor-boat: not_applicable, liferafts: not_applicable}
    figures: {rafts_asked: rigid_raft, rafts.at_least: 125}
  - name: Cargo ship, harbour, 35 m
    based_on: coaster
    ship: {sailing_area: harbour, load_line_length: 35}
    expect: {rafts: not_applicable}
    figures: {rafts_asked: liferaft, motor-boat.at_least: 1, liferafts.at_least: 100,
              raft_category: D}
  - name: Cargo ship, abroad, 34.9 m
    based_on: coaster
    ship: {voyage: international, load_line_length: 34.9}
    expect: {lifeboats: not_applicable}
    figures: {raft_category: B}
  - name: Cargo ship, abroad, 35 m
    based_on: coaster
    ship: {voyage: international, load_line_length: 35}
    figures: {raft_category: A, lifeboats.at_least: 100, lifeboat_category: A}
  - name: Cargo ship, local, 59.9 m
    based_on: coaster
    ship: {sailing_area: local, load_line_length: 59.9}
    figures: {lifebuoys.at_least: 6, lifebuoy-lights.at_least: 3, lifebuoy-lines.at_least: 2}
  - name: Cargo ship, local, 60 m
    based_on: coaster
    ship: {sailing_area: local, load_line_length: 60}
    figures: {lifebuoys.at_least: 8, lifebuoy-lights.at_least: 4, lifebuoy-lines.at_least: 4}
  - name: Cargo ship, local, 84.9 m
    based_on: coaster
    ship: {sailing_area: local, load_line_length: 84.9}
    figures: {raft_category: C}
  - name: Cargo ship, local, 85 m
    based_on: coaster
    ship: {sailing_area: local, load_line_length: 85}
    figures: {raft_category: B}
  - name: Cargo ship, restricted, 84.9 m
    based_on: coaster
    ship: {sailing_area: restricted, load_line_length: 84.9}
    figures: {lifeboat_category: D}
  - name: Cargo ship, restricted, 85 m
    based_on: coaster
    ship: {sailing_area: restricted, load_line_length: 85}
    figures: {lifeboat_category: C}
  - name: Cargo ship, harbour, 84.9 m
    based_on: coaster
    ship: {sailing_area: harbour, load_line_length: 84.9}
    figures: {raft_category: D}
  - name: Cargo ship, harbour, 85 m
    based_on: coaster
    ship: {sailing_area: harbour, load_line_length: 85}
    figures: {raft_category: C}
  - name: Cargo ship, local, 99.9 m
    based_on: coaster
    ship: {sailing_area: local, load_line_length: 99.9}
    figures: {lifebuoys.at_least: 8, lifebuoy-lights.at_least: 4}
  - name: Cargo ship, local, 100 m
    based_on: coaster
    ship: {sailing_area: local, load_line_length: 100}
    figures: {lifebuoys.at_least: 10, lifebuoy-lights.at_least: 5}
  - name: Cargo ship, local, 149.9 m
    based_on: coaster
    ship: {sailing_area: local, load_line_length: 149.9}
    figures: {lifebuoys.at_least: 10, lifebuoy-lights.at_least: 5}
  - name: Cargo ship, local, 150 m
    based_on: coaster
    ship: {sailing_area: local, load_line_length: 150}
    figures: {lifebuoys.at_least: 14, lifebuoy-lights.at_least: 7}
