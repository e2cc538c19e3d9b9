# Invented ships with ample equipment. The round numbers of persons make percentages plain.
ships:
  ferry:
    <<: &shared
      voyage: domestic
      sailing_area: local
      gross_tonnage: 400
      load_line_length: 40
      sea_area: A3
      navigation_equipment:
        - {kind: magnetic_compass, count: 2}
        - {kind: hand_compass, count: 2}
        - {kind: gyro_compass, count: 2}
        - {kind: deviation_table, count: 2}
        - {kind: heading_device, count: 2}
        - {kind: autopilot, count: 2}
        - {kind: satellite_receiver, count: 2}
        - {kind: radar, count: 2}
        - {kind: second_radar, count: 2}
        - {kind: arpa, count: 2}
        - {kind: tracking_aid, count: 2}
        - {kind: plotting_aid, count: 2}
        - {kind: ais, count: 2}
        - {kind: data_recorder, count: 2}
        - {kind: speed_log, count: 2}
        - {kind: propeller_indicators, count: 2}
        - {kind: public_address, count: 2}
        - {kind: signal_lamp, count: 2}
        - {kind: radar_reflector, count: 2}
        - {kind: bearing_device, count: 2}
        - {kind: charts, count: 2}
        - {kind: publications, count: 2}
        - {kind: rudder_indicator, count: 2}
        - {kind: echo_sounder, count: 2}
        - {kind: hand_lead, count: 2}
        - {kind: steering_link, count: 2}
        - {kind: signal_code, count: 2}
        - {kind: iamsar_manual, count: 2}
        - {kind: megaphone, count: 2}
        - {kind: torch, count: 2}
        - {kind: vhf_dsc, count: 2}
        - {kind: mf_dsc, count: 2}
        - {kind: hf_dsc, count: 2}
        - {kind: inmarsat, count: 2}
        - {kind: navtex, count: 2}
    type: passenger
    passengers: 900
    crew: 100
  coaster: {<<: *shared, type: cargo, passengers: 0, crew: 100}
  bare:
    navigation_equipment: [{kind: magnetic_compass, count: 0}, {kind: hand_compass, count: 0},
      {kind: gyro_compass, count: 0}, {kind: deviation_table, count: 0},
      {kind: heading_device, count: 0}, {kind: autopilot, count: 0},
      {kind: satellite_receiver, count: 0}, {kind: radar, count: 0}, {kind: second_radar, count: 0},
      {kind: arpa, count: 0}, {kind: tracking_aid, count: 0}, {kind: plotting_aid, count: 0},
      {kind: ais, count: 0}, {kind: data_recorder, count: 0}, {kind: speed_log, count: 0},
      {kind: propeller_indicators, count: 0}, {kind: public_address, count: 0},
      {kind: signal_lamp, count: 0}, {kind: radar_reflector, count: 0},
      {kind: bearing_device, count: 0}, {kind: charts, count: 0}, {kind: publications, count: 0},
      {kind: rudder_indicator, count: 0}, {kind: echo_sounder, count: 0},
      {kind: hand_lead, count: 0}, {kind: steering_link, count: 0}, {kind: megaphone, count: 0},
      {kind: torch, count: 0}, {kind: vhf_dsc, count: 0}, {kind: mf_dsc, count: 0},
      {kind: hf_dsc, count: 0}, {kind: inmarsat, count: 0}, {kind: navtex, count: 0},
      {kind: signal_code, count: 0}, {kind: iamsar_manual, count: 0}]
