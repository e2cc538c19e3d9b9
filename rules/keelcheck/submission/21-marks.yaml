# What no loading condition may do, whichever rules are chosen.

sections:
  - id: unstable
    title: {en: Initial stability, id: Stabilitas awal}
    subject: intact_stability
    applies: has_unstable_condition             # so that this alone can never pass a ship
    for_each: conditions
    checks:
      - id: positive-gm
        title: {en: She floats upright, id: Kapal terapung tegak}
        clause: keelcheck
        evidence: text                          # it rests on no regulation's figure
        level: mandatory
        actual: item.gm
        more_than: 0
        unit: m

  - id: load-line
    title: {en: Load line, id: Garis muat}
    values:
      has_unstable_condition:
        label: {en: A condition has no positive GM, id: Ada kondisi tanpa GM positif}
        first_known: ["any_of(conditions, row.gm <= 0)", "false"]
      fresh_water_rise:
        label: {en: Sinkage in fresh water, id: Pertambahan sarat di air tawar}
        unit: m
        first_known: [Delta / (40 * TPC) / 100, T / 40]         # the last is that of a box
      draught_slack:
        label: {en: Allowed for rounding and the keel, id: Kelonggaran pembulatan dan tebal lunas}
        unit: m
        formula: 0.02 + if(has_hull, 0.01, 0.002) * T
    symbols:
      Delta: {field: displacement, unit: t}
      TPC: {field: tpc, unit: t/cm}

  - id: marks
    title: {en: Conditions against the load line, id: Kondisi terhadap garis muat}
    for_each: conditions
    values:
      zone:
        label: {en: Load line that applies, id: Garis muat yang berlaku}
        first_known: [submitted(item.load_line_zone), '"summer"']
      mark:
        label: {en: Draught at that mark, id: Sarat pada marka itu}
        clause: {en: "Load Lines, 40", id: "Garis Muat, 40"}
        evidence: text
        unit: m
        cases:
          - {when: zone == "tropical", then: T + T / 48}
          - {when: zone == "fresh_water", then: draught + fresh_water_rise}
          - {when: zone == "tropical_fresh_water", then: draught * (1 + 1 / 48) + fresh_water_rise}
          - {when: zone == "winter", then: T - T / 48}
          - otherwise: draught
    checks:
      - id: within-marks
        title: {en: Draught against the load line, id: Sarat terhadap garis muat}
        actual: item.draught
        at_most: mark + draught_slack
        unit: m
        comment:
          en: She floats at {item.draught}, beyond her mark at {mark}. Freeboard and
            strength are judged at the ship's draught. Correct that, or state the load line that
            applies to this condition.
          id: Kapal terapung pada {item.draught}, melewati markanya pada {mark}. Lambung
            timbul dan kekuatan dinilai pada sarat kapal. Perbaiki itu, atau isi garis muat yang
            berlaku untuk kondisi ini.
