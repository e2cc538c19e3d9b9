# Distress signals, by gross tonnage.
reference: BKI - NCVS Application (2018), https://github.com/wasito/NCVS_Script

tables:
  passenger_rockets:
    label: {en: Rockets of a passenger ship, id: Roket kapal penumpang}
    evidence: secondary
    type: banded
    outside: incomplete
    columns: [indonesian_waters, local, restricted, harbour, inland]
    rows:
      - {less_than: 35,                value: [12, 6, 4, 0, 0]}
      - {at_least: 35, less_than: 300, value: [12, 8, 2, 0, 0]}
      - {at_least: 300,                value: [12, 8, 4, 0, 0]}
    total: 68
  passenger_flares:
    label: {en: Hand flares of a passenger ship, id: Cerawat tangan kapal penumpang}
    evidence: secondary
    type: banded
    outside: incomplete
    columns: [indonesian_waters, local, restricted, harbour, inland]
    rows:
      - {less_than: 35,                 value: [0, 0, 0, 2, 2]}
      - {at_least: 35, less_than: 175,  value: [4, 4, 4, 2, 2]}
      - {at_least: 175, less_than: 300, value: [4, 4, 4, 2, 4]}
      - {at_least: 300,                 value: [6, 6, 4, 4, 4]}
    total: 62
  passenger_smoke:
    label: {en: Smoke signals of a passenger ship, id: Isyarat asap kapal penumpang}
    evidence: secondary
    type: banded
    outside: incomplete
    columns: [indonesian_waters, local, restricted, harbour, inland]
    rows:
      - {less_than: 35,                value: [0, 0, 0, 0, 0]}
      - {at_least: 35, less_than: 300, value: [2, 2, 1, 0, 0]}
      - {at_least: 300,                value: [2, 2, 2, 0, 0]}
    total: 11
  other_rockets:
    label: {en: Rockets of other ships, id: Roket kapal lain}
    evidence: secondary
    type: banded
    outside: incomplete
    columns: [international, indonesian_waters, local, restricted, harbour, inland]
    rows:
      - {less_than: 35,                 value: [12, 6, 4, 2, 2, 0]}
      - {at_least: 35, less_than: 175,  value: [12, 12, 4, 2, 0, 0]}
      - {at_least: 175, less_than: 300, value: [12, 12, 4, 4, 0, 0]}
      - {at_least: 300,                 value: [12, 12, 8, 6, 0, 2]}
    total: 128
  other_flares:
    label: {en: Hand flares of other ships, id: Cerawat tangan kapal lain}
    evidence: secondary
    type: banded
    outside: incomplete
    columns: [international, indonesian_waters, local, restricted, harbour, inland]
    rows:
      - {less_than: 35,                 value: [0, 0, 0, 0, 0, 2]}
      - {at_least: 35, less_than: 175,  value: [4, 4, 0, 0, 2, 4]}
      - {at_least: 175, less_than: 300, value: [4, 4, 4, 4, 2, 4]}
      - {at_least: 300,                 value: [6, 6, 4, 4, 4, 2]}
    total: 64
  other_smoke:
    label: {en: Smoke signals of other ships, id: Isyarat asap kapal lain}
    evidence: secondary
    type: banded
    outside: incomplete
    columns: [international, indonesian_waters, local, restricted, harbour, inland]
    rows:
      - {less_than: 35,                value: [0, 0, 0, 0, 0, 0]}
      - {at_least: 35, less_than: 175, value: [2, 2, 0, 0, 0, 0]}
      - {at_least: 175,                value: [2, 2, 2, 2, 0, 0]}
    total: 12

sections:
  - id: signals
    title: {en: Distress signals, id: Isyarat marabahaya}
    applies: has_scale
    values:
      beyond_the_scale:
        label: {en: Larger than the scale goes, id: Melebihi jangkauan skala}
        formula: not passenger_ship and GT >= 500
      signals_in_doubt:
        label: {en: The entry looks like a slip, id: Butir itu tampak keliru}
        cases:
          - {when: passenger_ship, then: area == "restricted" and GT < 35}
          - otherwise: beyond_the_scale or area == "harbour" or area == "inland" and 35 <= GT < 300
      rocket_flares_asked:
        label: {en: Rockets required, id: Roket yang disyaratkan}
        formula: if(passenger_ship, passenger_rockets(GT, sailing_area), other_rockets(GT, area))
      hand_flares_asked:
        label: {en: Hand flares required, id: Cerawat tangan yang disyaratkan}
        formula: if(passenger_ship, passenger_flares(GT, sailing_area), other_flares(GT, area))
      smoke_signals_asked:
        label: {en: Smoke signals required, id: Isyarat asap yang disyaratkan}
        formula: if(passenger_ship, passenger_smoke(GT, sailing_area), other_smoke(GT, area))
    checks:
      - id: rocket-flares
        clause: IV 13
        title: {en: Rocket parachute flares, id: Roket parasut}
        evidence: secondary
        applies: rocket_flares_asked > 0
        actual: carried("rocket_flare")
        at_least: unless_doubtful(carried("rocket_flare"), rocket_flares_asked, signals_in_doubt)
      - id: hand-flares
        clause: IV 14
        title: {en: Hand flares, id: Cerawat tangan}
        evidence: secondary
        applies: hand_flares_asked > 0
        actual: carried("hand_flare")
        at_least: unless_doubtful(carried("hand_flare"), hand_flares_asked, signals_in_doubt)
      - id: smoke-signals
        clause: IV 15
        title: {en: Buoyant smoke signals, id: Isyarat asap apung}
        evidence: secondary
        applies: smoke_signals_asked > 0
        actual: carried("smoke_signal")
        at_least: unless_doubtful(carried("smoke_signal"), smoke_signals_asked, signals_in_doubt)
