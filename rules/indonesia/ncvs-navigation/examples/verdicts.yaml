examples:
  - name: A large ferry with everything
    based_on: ferry
    ship: {sailing_area: indonesian_waters, gross_tonnage: 10000}
    expect: {gyro-compass: pass, satellite-receiver: pass, radar: pass, second-radar: pass,
             arpa: pass, tracking-aid: pass, plotting-aid: pass, ais: pass, data-recorder: pass,
             autopilot: pass, heading-device: pass, speed-log: pass, deviation-table: pass,
             propeller-indicators: pass, public-address: pass, signal-lamp: pass,
             radar-reflector: pass, magnetic-compass: pass, bearing-device: pass, charts: pass,
             publications: pass, rudder-indicator: pass, echo-sounder: pass, steering-link: pass,
             vhf-dsc: pass, mf-dsc: pass, long-range-radio: pass, navtex: pass}
    figures: {gyro-compass.at_least: 1, satellite-receiver.at_least: 1, radar.at_least: 1,
              second-radar.at_least: 1, arpa.at_least: 1, tracking-aid.at_least: 1,
              plotting-aid.at_least: 1, ais.at_least: 1, data-recorder.at_least: 1,
              autopilot.at_least: 1, heading-device.at_least: 1, speed-log.at_least: 1,
              deviation-table.at_least: 1, propeller-indicators.at_least: 1,
              public-address.at_least: 1, signal-lamp.at_least: 1, radar-reflector.at_least: 1,
              magnetic-compass.at_least: 2, bearing-device.at_least: 1, charts.at_least: 1,
              publications.at_least: 1, rudder-indicator.at_least: 1, echo-sounder.at_least: 1,
              steering-link.at_least: 1, vhf-dsc.at_least: 2, mf-dsc.at_least: 1,
              long-range-radio.at_least: 2, navtex.at_least: 1}
    verdict: pass
    in_scope: true
    open_points: []
  - name: The same with nothing
    based_on: [bare, ferry]
    ship: {sailing_area: indonesian_waters, gross_tonnage: 10000}
    expect: {gyro-compass: fail, satellite-receiver: fail, radar: fail, second-radar: fail,
             arpa: fail, tracking-aid: fail, plotting-aid: fail, ais: fail, data-recorder: fail,
             autopilot: fail, heading-device: fail, speed-log: fail, deviation-table: fail,
             propeller-indicators: fail, public-address: fail, signal-lamp: fail,
             radar-reflector: fail, magnetic-compass: fail, bearing-device: fail, charts: fail,
             publications: fail, rudder-indicator: fail, echo-sounder: fail, steering-link: fail,
             vhf-dsc: fail, mf-dsc: fail, long-range-radio: fail, navtex: fail}
    figures: {long_range_kinds: 0}
  - name: A small boat
    based_on: ferry
    ship: {gross_tonnage: 6, sea_area: A1}
    expect: {hand-compass: pass, hand-lead: pass, megaphone: pass, torch: pass,
             ais-since-2019: pass, vhf-dsc: pass, mf-dsc: not_applicable, radar: not_applicable}
    figures: {hand-compass.at_least: 1, hand-lead.at_least: 1, megaphone.at_least: 1,
              torch.at_least: 1, vhf-dsc.at_least: 1}
  - name: A small boat with nothing
    based_on: [bare, ferry]
    ship: {gross_tonnage: 6, sea_area: A1}
    expect: {hand-compass: fail, hand-lead: fail, megaphone: fail, torch: fail,
             ais-since-2019: fail, vhf-dsc: fail}
    open_points: [ais-since-2019]
  - name: In harbour, a VHF radio alone
    based_on: ferry
    ship: {sailing_area: harbour}
    expect: {mf-dsc: not_applicable, navtex: not_applicable}
    figures: {radio_area: A1}
  - name: A ferry of 35 GT with her books and a link to the steering
    based_on: ferry
    ship: {gross_tonnage: 35}
    expect: {portable-radio: pass, signal-code: pass, iamsar-manual: pass}
    figures: {portable-radio.at_least: 1, signal-code.at_least: 1, iamsar-manual.at_least: 1}
  - name: The same with none of them
    based_on: [bare, ferry]
    ship: {gross_tonnage: 35}
    expect: {portable-radio: fail, signal-code: fail, iamsar-manual: fail}
  - name: A local cargo boat of 34 GT needs none of them
    based_on: [bare, coaster]
    ship: {gross_tonnage: 34}
    expect: {portable-radio: not_applicable, signal-code: not_applicable,
             iamsar-manual: not_applicable}
  - name: An inland passenger boat under 7 GT needs no megaphone
    based_on: [bare, ferry]
    ship: {sailing_area: inland, gross_tonnage: 6}
    expect: {megaphone: not_applicable}
  - name: A passenger ship's radar serves as her plotting aid
    based_on: ferry
    ship: &radar_alone
      navigation_equipment: [{kind: radar, count: 1}, {kind: plotting_aid, count: 0}]
    expect: {plotting-aid: pass}
  - name: A cargo ship's does not
    based_on: coaster
    ship: *radar_alone
    expect: {plotting-aid: fail}

  # Entries that are in doubt never fail a ship
  - name: No tracking aid at 499 GT
    based_on: [bare, ferry]
    ship: {gross_tonnage: 499}
    expect: {tracking-aid: incomplete}
  - name: No tracking aid at 500 GT
    based_on: [bare, ferry]
    ship: {gross_tonnage: 500}
    expect: {tracking-aid: fail}
  - name: Only HF radio
    based_on: ferry
    ship: {navigation_equipment: [{kind: hf_dsc, count: 1}, {kind: inmarsat, count: 0}]}
    expect: {long-range-radio: incomplete}
    figures: {long_range_kinds: 1}
  - name: Only Inmarsat
    based_on: ferry
    ship: {navigation_equipment: [{kind: inmarsat, count: 1}, {kind: hf_dsc, count: 0}]}
    expect: {long-range-radio: incomplete}
    figures: {long_range_kinds: 1}

  # Scope
  - name: A fishing vessel has no scale
    based_on: coaster
    ship: {type: fishing}
    in_scope: true
    open_points: [fishing-scale]
    expect: {fishing-scale: incomplete}
    verdict: not_applicable
  - name: Twelve passengers on a cargo ship
    based_on: coaster
    ship: {passengers: 12}
    figures: {passenger_ship: false}
  - name: Thirteen make her a passenger ship
    based_on: coaster
    ship: {passengers: 13}
    figures: {passenger_ship: true}
  - name: A barge with nobody aboard
    based_on: coaster
    ship: {type: pontoon, crew: 0}
    in_scope: false
  - name: A crew of none does not take a ship out of the scope
    based_on: coaster
    ship: {crew: 0}
    in_scope: true
  - name: A tank barge with nobody aboard, and no word of passengers
    ship: {type: tanker, voyage: domestic, crew: 0, unmanned_barge: true}
    in_scope: false
  - name: A tug is no unmanned barge
    ship: {type: tug, voyage: domestic, unmanned_barge: true}
    in_scope: true
  - name: A barge with a watchman
    based_on: coaster
    ship: {type: pontoon, crew: 1}
    in_scope: true
  - name: A barge with no crew, and no word of passengers
    ship: {type: pontoon, voyage: domestic, crew: 0}
    in_scope: false
  - name: A barge stated to be unmanned
    ship: {type: pontoon, voyage: domestic, unmanned_barge: true}
    in_scope: false
  - name: Her tonnage is worked out where none is certified
    source: (0.2 + 0.02 log10 1000) x 1000
    ship: {type: cargo, load_line_length: 40, enclosed_volume: 1000}
    figures: {GT: 260}
  - name: Under 24 m, by the domestic method
    source: 0.25 x 100
    ship: {type: cargo, loa: 15, enclosed_volume: 100}
    figures: {GT: 25, scale_length: 15}
  - name: Abroad, 499 GT
    based_on: coaster
    ship: {voyage: international, gross_tonnage: 499}
    in_scope: false
