# Line-throwing appliances, and the radios that go with survival craft, by gross tonnage.
reference: BKI - NCVS Application (2018), https://github.com/wasito/NCVS_Script

tables:
  passenger_shots:
    label: {en: Shots of a passenger ship, id: Tembakan tali kapal penumpang}
    evidence: secondary
    type: banded
    outside: incomplete
    columns: [indonesian_waters, local, restricted, harbour, inland]
    rows:
      - {less_than: 175,                value: [0, 0, 0, 0, 0]}
      - {at_least: 175, less_than: 300, value: [2, 2, 2, 0, 0]}
      - {at_least: 300, less_than: 500, value: [3, 3, 3, 0, 0]}
      - {at_least: 500,                 value: [4, 4, 4, 0, 0]}
    total: 27
  other_shots:
    label: {en: Shots of other ships, id: Tembakan tali kapal lain}
    evidence: secondary
    type: banded
    outside: incomplete
    columns: [international, indonesian_waters, local, restricted, harbour, inland]
    rows:
      - {less_than: 175,                value: [2, 0, 0, 0, 0, 0]}
      - {at_least: 175, less_than: 300, value: [2, 2, 2, 2, 0, 0]}
      - {at_least: 300,                 value: [4, 4, 4, 4, 0, 0]}
    total: 26
  passenger_lines:
    label: {en: Heaving lines of a passenger ship, id: Tali buangan kapal penumpang}
    evidence: secondary
    type: banded
    outside: incomplete
    columns: [indonesian_waters, local, restricted, harbour, inland]
    rows:
      - {less_than: 35,                 value: [4, 4, 4, 1, 1]}
      - {at_least: 35, less_than: 175,  value: [4, 4, 4, 2, 2]}
      - {at_least: 175, less_than: 300, value: [0, 0, 0, 2, 2]}
      - {at_least: 300, less_than: 500, value: [0, 0, 0, 3, 3]}
      - {at_least: 500,                 value: [0, 0, 0, 4, 4]}
    total: 48
  other_lines:
    label: {en: Heaving lines of other ships, id: Tali buangan kapal lain}
    evidence: secondary
    type: banded
    outside: incomplete
    columns: [international, indonesian_waters, local, restricted, harbour, inland]
    rows:
      - {less_than: 35,                 value: [0, 4, 4, 4, 1, 1]}
      - {at_least: 35, less_than: 175,  value: [0, 4, 4, 4, 2, 2]}
      - {at_least: 175, less_than: 300, value: [0, 0, 0, 0, 2, 2]}
      - {at_least: 300,                 value: [0, 0, 0, 0, 4, 4]}
    total: 42
  passenger_sarts:
    label: {en: SARTs of a passenger ship, id: SART kapal penumpang}
    evidence: secondary
    type: banded
    outside: incomplete
    columns: [indonesian_waters, local, restricted, harbour, inland]
    rows:
      - {less_than: 7,               value: [0, 0, 0, 0, 0]}
      - {at_least: 7, less_than: 35, value: [1, 1, 0, 0, 0]}
      - {at_least: 35,               value: [2, 2, 1, 0, 0]}
    total: 7
  other_sarts:
    label: {en: SARTs of other ships, id: SART kapal lain}
    evidence: secondary
    type: banded
    outside: incomplete
    columns: [international, indonesian_waters, local, restricted, harbour, inland]
    rows:
      - {less_than: 300, value: [1, 1, 1, 1, 0, 0]}
      - {at_least: 300,  value: [2, 2, 2, 2, 0, 0]}
    total: 12
  passenger_vhf:
    label: {en: Two-way VHF of a passenger ship, id: VHF dua arah kapal penumpang}
    evidence: secondary
    type: banded
    outside: incomplete
    columns: [indonesian_waters, local, restricted, harbour, inland]
    rows:
      - {less_than: 35, value: [0, 0, 0, 0, 0]}
      - {at_least: 35,  value: [3, 3, 3, 0, 0]}
    total: 9
  other_vhf:
    label: {en: Two-way VHF of other ships, id: VHF dua arah kapal lain}
    evidence: secondary
    type: banded
    outside: incomplete
    columns: [international, indonesian_waters, local, restricted, harbour, inland]
    rows:
      - {less_than: 300, value: [0, 2, 0, 0, 0, 0]}
      - {at_least: 300,  value: [2, 3, 2, 2, 0, 0]}
    total: 11

sections:
  - id: lines-and-radios
    title: {en: Lines and radios, id: Tali dan radio}
    applies: has_scale
    values:
      shots_asked:
        label: {en: Shots required, id: Tembakan yang disyaratkan}
        formula: if(passenger_ship, passenger_shots(GT, sailing_area), other_shots(GT, area))
      heaving_lines_asked:
        label: {en: Heaving lines required, id: Tali buangan yang disyaratkan}
        formula: if(passenger_ship, passenger_lines(GT, sailing_area), other_lines(GT, area))
      sarts_asked:
        label: {en: SARTs required, id: SART yang disyaratkan}
        formula: if(passenger_ship, passenger_sarts(GT, sailing_area), other_sarts(GT, area))
      two_way_vhfs_asked:
        label: {en: Two-way VHF sets required, id: VHF dua arah yang disyaratkan}
        formula: if(passenger_ship, passenger_vhf(GT, sailing_area), other_vhf(GT, area))
      shots_carried:
        label: {en: Shots carried, id: Tembakan yang dibawa}
        formula: >-
          sum_of(listed(lifesaving, row.kind == "line_thrower"), row.count * row.shots,
          row.count > 0)
      heaving_lines_carried:
        label: {en: Heaving lines that are long enough, id: Tali buangan yang cukup panjang}
        evidence: secondary
        formula: >-
          sum_of(listed(lifesaving, row.kind == "heaving_line"), row.count,
          row.count > 0 and row.line_length >= if(sheltered and GT < 35, 20, 30))
      # In the local area, a passenger ship's line-thrower has an alternative that is missing.
      shots_in_doubt:
        label: {en: The entry is unfinished, id: Butir itu tidak lengkap}
        formula: beyond_the_scale or passenger_ship and area == "local"
    checks:
      - id: line-thrower
        clause: IV 16
        title: {en: Shots of line-throwing appliances, id: Tembakan alat pelontar tali}
        evidence: secondary
        applies: shots_asked > 0
        actual: shots_carried
        at_least: unless_doubtful(shots_carried, shots_asked, shots_in_doubt)
      - id: heaving-lines
        clause: IV 16
        title: {en: Heaving lines, id: Tali buangan}
        evidence: secondary
        applies: heaving_lines_asked > 0
        actual: heaving_lines_carried
        at_least: unless_doubtful(heaving_lines_carried, heaving_lines_asked, beyond_the_scale)
      - id: sart
        clause: III 4.2.1.5
        title: {en: Search and rescue locating devices, id: Alat penentu lokasi SAR}
        evidence: secondary
        applies: sarts_asked > 0
        actual: carried("sart")
        at_least: unless_doubtful(carried("sart"), sarts_asked, beyond_the_scale)
      - id: two-way-vhf
        clause: III 4.2.1.6
        title: {en: Two-way VHF radiotelephones, id: Radio VHF dua arah}
        evidence: secondary
        applies: two_way_vhfs_asked > 0
        actual: carried("two_way_vhf")
        at_least: unless_doubtful(carried("two_way_vhf"), two_way_vhfs_asked, beyond_the_scale)
      - id: epirb
        clause: III 4.2.1.3
        title: {en: EPIRB, id: EPIRB}
        evidence: secondary
        applies: voyage == "domestic" and not sheltered
        actual: carried("epirb")
        at_least: 1
