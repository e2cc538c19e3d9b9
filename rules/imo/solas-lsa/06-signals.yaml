# Regulations III/6 and III/18: communications and signals.
reference: Dutch treaty database, BWBV0003264, https://github.com/statengeneraal/laws-markdown

sections:
  - id: signals
    title: {en: Radio and distress signals, id: Radio dan isyarat marabahaya}
    checks:
      - id: two-way-vhf
        clause: III/6.2.1.1
        title: {en: Two-way VHF radiotelephones, id: Radio VHF dua arah}
        evidence: text
        applies: passenger_ship or GT >= 300
        actual: number(listed(lifesaving, row.kind == "two_way_vhf"))
        at_least: if(passenger_ship or GT >= 500, 3, 2)
      - id: sart
        clause: III/6.2.2
        title: {en: Search and rescue locating devices, id: Alat penentu lokasi SAR}
        evidence: text
        applies: passenger_ship or GT >= 300
        actual: number(listed(lifesaving, row.kind == "sart"))
        at_least: if(passenger_ship or GT >= 500, 2, 1)
      - id: sart-each-side
        clause: III/6.2.2
        title: {en: Locating devices on each side, id: Alat penentu lokasi di tiap sisi}
        evidence: text
        # With a free-fall lifeboat, one is stowed in the boat and one by the bridge.
        applies: >-
          passenger_ship or (GT >= 500 and not any_of(lifesaving,
            row.kind == "lifeboat" and row.count > 0 and row.falls_free))
        actual: number_each_side(listed(lifesaving, row.kind == "sart"))
        at_least: 1
      - id: rocket-flares
        clause: III/6.3
        title: {en: Rocket parachute flares, id: Roket parasut}
        evidence: text
        actual: number(listed(lifesaving, row.kind == "rocket_flare"))
        at_least: 12
      - id: line-thrower
        clause: III/18
        title: {en: Line-throwing appliances, id: Alat pelontar tali}
        evidence: text
        actual: number(listed(lifesaving, row.kind == "line_thrower"))
        at_least: 1
