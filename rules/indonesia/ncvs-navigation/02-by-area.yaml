# Navigation equipment that depends on the sailing area. Each figure is the gross tonnage from which
# the item is required: 0 stands for every size, and -1 for an item that is not required.
reference: BKI - NCVS Application (2018), https://github.com/wasito/NCVS_Script

tables:
  passenger_from:
    label: {en: GT from which a passenger ship needs it, id: GT mulai wajib bagi kapal penumpang}
    evidence: secondary
    type: keyed
    outside: incomplete
    columns: [indonesian_waters, local, restricted, harbour, inland]
    rows:
      gyro_compass:         [  500,   500,   500,    -1,    -1]
      deviation_table:      [    0,     0,     0,     0,     0]
      heading_device:       [   35,    35,    -1,    -1,    -1]
      autopilot:            [10000, 10000,    -1,    -1,    -1]
      satellite_receiver:   [    7,     7,     7,    -1,    -1]
      radar:                [   35,    35,    35,    35,    35]
      second_radar:         [ 3000,  3000,  3000,    -1,    -1]
      arpa:                 [10000, 10000,    -1,    -1,    -1]
      tracking_aid:         [   35,    35,    -1,    -1,    -1]
      plotting_aid:         [   35,    35,    -1,    -1,    -1]
      ais:                  [   35,    35,    -1,    -1,    -1]
      data_recorder:        [  500,    -1,    -1,    -1,    -1]
      speed_log:            [   35,    35,     7,    -1,    -1]
      propeller_indicators: [  500,   500,    -1,    -1,    -1]
      public_address:       [   35,    35,    35,    35,    35]
      signal_lamp:          [   35,    35,    35,    -1,    35]
      radar_reflector:      [    0,     0,    35,    -1,    -1]
      megaphone:            [    0,     0,     0,     0,     7]
      portable_radio:       [   35,     7,     0,     0,    35]
      signal_code:          [   35,    35,    35,    35,    35]
      iamsar_manual:        [   35,    35,    -1,    -1,    -1]
    total: 53193
  other_from:
    label: {en: GT from which another ship needs it, id: GT mulai wajib bagi kapal lain}
    evidence: secondary
    type: keyed
    outside: incomplete
    columns: [indonesian_waters, local, restricted, harbour, inland]
    rows:
      gyro_compass:         [  500,   500,    -1,    -1,    -1]
      deviation_table:      [   35,    35,    35,    -1,     0]
      heading_device:       [  500,   500,    -1,    -1,    -1]
      autopilot:            [10000, 10000,    -1,    -1,    -1]
      satellite_receiver:   [    0,     0,     0,    -1,    -1]
      radar:                [  300,   300,   300,   175,    -1]
      second_radar:         [ 3000,  3000,  3000,    -1,    -1]
      arpa:                 [10000, 10000, 10000,    -1,    -1]
      tracking_aid:         [  500,   500,   500,    -1,    -1]
      plotting_aid:         [  300,   300,   500,    -1,    -1]
      ais:                  [  300,   300,   300,    -1,    -1]
      data_recorder:        [ 3000,  3000,  3000,    -1,    -1]
      speed_log:            [    7,     0,     7,    35,    35]
      propeller_indicators: [  500,   500,   500,    -1,   500]
      public_address:       [   35,    35,    35,   500,    35]
      signal_lamp:          [   35,    35,   300,    35,   175]
      radar_reflector:      [    0,     0,     0,    -1,     0]
      megaphone:            [    0,     0,     0,     0,     0]
      portable_radio:       [    0,    35,     0,     0,     0]
      signal_code:          [   35,    35,    35,    35,    35]
      iamsar_manual:        [   -1,    -1,    -1,    -1,    -1]
    total: 78162

functions:
  required_from:
    label: {en: GT from which it is required, id: GT mulai diwajibkan}
    takes: {thing: text}
    formula: >-
      if(passenger_ship, passenger_from(thing, sailing_area), other_from(thing, sailing_area))
  required:
    label: {en: Required of this ship, id: Diwajibkan bagi kapal ini}
    takes: {thing: text}
    formula: 0 <= required_from(thing) <= GT
  carried:
    label: {en: Number carried, id: Jumlah yang dibawa}
    takes: {thing: text}
    formula: sum_of(listed(navigation_equipment, row.kind == thing), row.count)
  carried_either:
    label: {en: Number of either kind, id: Jumlah dari kedua jenis itu}
    takes: {thing: text, better: text}
    formula: sum_of(listed(navigation_equipment, row.kind in [thing, better]), row.count)

sections:
  - id: by-area
    title: {en: Navigation equipment by area, id: Peralatan navigasi menurut daerah}
    applies: has_scale
    checks:
      - id: gyro-compass
        clause: III 5.8
        title: {en: Gyro compass, id: Kompas giro}
        evidence: secondary
        applies: required("gyro_compass")
        actual: carried("gyro_compass")
        at_least: 1
      - id: deviation-table
        clause: III
        title: {en: Deviation table, id: Tabel deviasi}
        evidence: secondary
        applies: required("deviation_table")
        actual: carried("deviation_table")
        at_least: 1
      - id: heading-device
        clause: III
        title: {en: Transmitting heading device, id: Alat pemancar haluan}
        evidence: secondary
        applies: required("heading_device")
        actual: carried("heading_device")
        at_least: 1
      - id: autopilot
        clause: III
        title: {en: Autopilot, id: Kemudi otomatis}
        evidence: secondary
        applies: required("autopilot")
        actual: carried("autopilot")
        at_least: 1
      - id: satellite-receiver
        clause: III
        title: {en: Satellite position receiver, id: Penerima posisi satelit}
        evidence: secondary
        applies: required("satellite_receiver")
        actual: carried("satellite_receiver")
        at_least: 1
      - id: radar
        clause: III 5.9.1
        title: {en: "Radar, 9 GHz", id: Radar 9 GHz}
        evidence: secondary
        applies: required("radar")
        actual: carried("radar")
        at_least: 1
      - id: second-radar
        clause: III 5.9.1
        title: {en: Second radar, id: Radar kedua}
        evidence: secondary
        applies: required("second_radar")
        actual: carried("second_radar")
        at_least: 1
      - id: arpa
        clause: III 5.9.2
        title: {en: Automatic radar plotting aid, id: Alat plot radar otomatis}
        evidence: secondary
        applies: required("arpa")
        actual: carried("arpa")
        at_least: 1
      # For a passenger ship under 500 GT, the restatement contradicts itself.
      - id: tracking-aid
        clause: III
        title: {en: Automatic tracking aid, id: Alat pelacak otomatis}
        evidence: secondary
        applies: required("tracking_aid")
        actual: carried("tracking_aid")
        at_least: unless_doubtful(carried("tracking_aid"), 1, passenger_ship and GT < 500)
      - id: plotting-aid
        clause: III
        title: {en: Electronic plotting aid, id: Alat plot elektronik}
        evidence: secondary
        applies: required("plotting_aid")
        # For a passenger ship, the entry asks only for the 9 GHz radar.
        actual: if(passenger_ship, carried_either("plotting_aid", "radar"), carried("plotting_aid"))
        at_least: 1
      - id: ais
        clause: III 5.11
        title: {en: Automatic identification system, id: Sistem identifikasi otomatis}
        evidence: secondary
        applies: required("ais")
        actual: carried("ais")
        at_least: 1
      - id: data-recorder
        clause: III 5.10
        title: {en: Voyage data recorder, id: Perekam data pelayaran}
        evidence: secondary
        applies: required("data_recorder")
        actual: carried("data_recorder")
        at_least: 1
      - id: speed-log
        clause: III
        title: {en: Speed log, id: Pengukur kecepatan}
        evidence: secondary
        applies: required("speed_log")
        actual: carried("speed_log")
        at_least: 1
      - id: propeller-indicators
        clause: III
        title: {en: Propeller and thrust indicators, id: Indikator baling-baling dan daya dorong}
        evidence: secondary
        applies: required("propeller_indicators")
        actual: carried("propeller_indicators")
        at_least: 1
      - id: public-address
        clause: IV 12
        title: {en: Public address system, id: Sistem pengumuman}
        evidence: secondary
        applies: required("public_address")
        actual: carried("public_address")
        at_least: 1
      - id: signal-lamp
        clause: III
        title: {en: Daylight signal lamp, id: Lampu isyarat siang hari}
        evidence: secondary
        applies: required("signal_lamp")
        actual: carried("signal_lamp")
        at_least: 1
      - id: radar-reflector
        clause: III
        title: {en: Radar reflector, id: Pemantul radar}
        evidence: secondary
        applies: required("radar_reflector")
        actual: carried("radar_reflector")
        at_least: 1
      - id: megaphone
        clause: IV 12
        title: {en: Megaphone, id: Megafon}
        evidence: secondary
        applies: required("megaphone") and not required("public_address")
        actual: carried_either("megaphone", "public_address")
        at_least: 1
      - id: torch
        clause: III
        title: {en: Signalling torch, id: Senter isyarat}
        evidence: secondary
        applies: GT < required_from("signal_lamp")
        actual: carried_either("torch", "signal_lamp")
        at_least: 1
      - id: portable-radio
        clause: III
        title: {en: Portable radio for emergency steering, id: Radio jinjing untuk kemudi darurat}
        evidence: secondary
        applies: required("portable_radio") and not with_steering_link
        actual: carried_either("portable_radio", "steering_link")
        at_least: 1
      - id: signal-code
        clause: III
        title: {en: International Code of Signals, id: Kode isyarat internasional}
        evidence: secondary
        applies: required("signal_code")
        actual: carried("signal_code")
        at_least: 1
      - id: iamsar-manual
        clause: III
        title: {en: IAMSAR manual, id: Buku IAMSAR}
        evidence: secondary
        applies: required("iamsar_manual")
        actual: carried("iamsar_manual")
        at_least: 1
      - id: ais-since-2019
        title: {en: AIS under later regulations, id: AIS menurut peraturan yang lebih baru}
        level: open_point
        evidence: unconfirmed
        applies: not required("ais")
        require: carried("ais") > 0
        comment:
          en: PM 7/2019, which was not read, asks more ships to carry AIS. Decide it from that text
          id: PM 7/2019, yang belum dibaca, mewajibkan AIS pada lebih banyak kapal. Putuskan darinya
