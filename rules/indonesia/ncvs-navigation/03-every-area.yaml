# Navigation equipment that every sailing area asks for.
reference: BKI - NCVS Application (2018), https://github.com/wasito/NCVS_Script

sections:
  - id: every-area
    title: {en: Navigation equipment in every area, id: Peralatan navigasi di semua daerah}
    applies: has_scale
    values:
      inland_passenger_ship:
        label: {en: Inland passenger ship, id: Kapal penumpang perairan daratan}
        formula: passenger_ship and sailing_area == "inland"
      with_fixed_compass:
        label: {en: A fixed compass is required, id: Kompas tetap disyaratkan}
        evidence: secondary
        formula: GT >= 7 and not inland_passenger_ship
      with_echo_sounder:
        label: {en: An echo sounder is required, id: Perum gema disyaratkan}
        evidence: secondary
        formula: GT >= 300 and not inland_passenger_ship
      with_steering_link:
        label: {en: A fixed link to the steering is required, id: Komunikasi tetap disyaratkan}
        evidence: secondary
        formula: GT >= 300
    checks:
      - id: magnetic-compass
        clause: III 5.7
        title:
          en: Magnetic compasses, with a spare from 35 GT
          id: Kompas magnet, dengan cadangan mulai 35 GT
        evidence: secondary
        applies: with_fixed_compass
        actual: carried("magnetic_compass")
        at_least: if(GT >= 35, 2, 1)
      - id: hand-compass
        clause: III 5.7
        title: {en: Hand compass, id: Kompas tangan}
        evidence: secondary
        applies: not with_fixed_compass
        actual: carried_either("hand_compass", "magnetic_compass")
        at_least: 1
      - id: bearing-device
        clause: III
        title: {en: Bearing device, id: Alat baring}
        evidence: secondary
        actual: carried("bearing_device")
        at_least: 1
      - id: charts
        clause: III
        title: {en: Charts or ECDIS, id: Peta laut atau ECDIS}
        evidence: secondary
        actual: carried("charts")
        at_least: 1
      - id: publications
        clause: III
        title: {en: Nautical publications, id: Publikasi nautika}
        evidence: secondary
        applies: passenger_ship or sailing_area != "inland" or GT >= 35
        actual: carried("publications")
        at_least: 1
      - id: rudder-indicator
        clause: III
        title: {en: Rudder angle indicator, id: Indikator sudut kemudi}
        evidence: secondary
        actual: carried("rudder_indicator")
        at_least: 1
      - id: echo-sounder
        clause: III 17.5
        title: {en: Echo sounder, id: Perum gema}
        evidence: secondary
        applies: with_echo_sounder
        actual: carried("echo_sounder")
        at_least: 1
      - id: hand-lead
        clause: III
        title: {en: Hand lead, id: Perum tangan}
        evidence: secondary
        applies: not with_echo_sounder
        actual: carried_either("hand_lead", "echo_sounder")
        at_least: 1
      - id: steering-link
        clause: III
        title:
          en: Link to the emergency steering position
          id: Komunikasi ke posisi kemudi darurat
        evidence: secondary
        applies: with_steering_link
        actual: carried("steering_link")
        at_least: 1
