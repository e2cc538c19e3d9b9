# Detection, alarms, and fixed extinguishing systems.
reference: BKI - NCVS Application (2018), https://github.com/wasito/NCVS_Script

inputs:
  engine_rooms:
    default: if(engine_position == "none", 0, 1)
    assumption:
      en: There is one engine room, unless the ship is stated to have none
      id: Terdapat satu kamar mesin, kecuali kapal dinyatakan tidak memilikinya
    favours_ship: relied_on
  has_cargo_spaces:
    type: boolean
    label: {en: The ship has enclosed cargo spaces, id: Kapal memiliki ruang muat tertutup}

sections:
  - id: fixed-systems
    title: {en: Fixed systems, id: Sistem tetap}
    applies: has_scale
    values:
      with_detection_system:
        label: {en: Fixed detection is required, id: Deteksi tetap disyaratkan}
        evidence: secondary
        formula: GT >= if(passenger_ship, 300, 500)
      with_large_engines:
        label: {en: An engine room of 375 kW or more, id: Kamar mesin 375 kW atau lebih}
        evidence: secondary
        formula: engine_rooms > 0 and installed_power >= 375
    checks:
      # For other ships this is stricter than SOLAS, and so in doubt.
      - id: sprinklers
        title: {en: Sprinkler system, id: Sistem sprinkler}
        clause: UM.008/9/20/DJPL-12
        evidence: secondary
        applies: GT >= 175
        actual: carried("sprinkler_system")
        at_least: unless_doubtful(carried("sprinkler_system"), 1, not passenger_ship)
      - id: battery-detectors
        title: {en: Fire detectors in the accommodation, id: Detektor kebakaran di akomodasi}
        clause: UM.008/9/20/DJPL-12
        evidence: secondary
        applies: GT >= 175 and not with_detection_system
        actual: >-
          sum_of(listed(fire_equipment, row.kind in ["battery_detector", "detection_system"]),
          row.count)
        at_least: 1
      - id: detection
        title: {en: Fixed fire detection, id: Deteksi kebakaran tetap}
        clause: UM.008/9/20/DJPL-12
        evidence: secondary
        applies: with_detection_system
        actual: carried("detection_system")
        at_least: 1
      - id: fire-alarm
        title: {en: Fire alarm, id: Alarm kebakaran}
        clause: UM.008/9/20/DJPL-12
        evidence: secondary
        applies: GT >= if(passenger_ship, 35, 175)
        actual: carried("fire_alarm")
        at_least: 1
      - id: call-points
        title: {en: Manual call points, id: Tombol alarm manual}
        clause: UM.008/9/20/DJPL-12
        evidence: secondary
        applies: L >= 25
        actual: carried("call_point")
        at_least: 1
      - id: engine-room-system
        title: {en: Fixed system in the machinery space, id: Sistem tetap di ruang mesin}
        clause: UM.008/9/20/DJPL-12
        evidence: secondary
        applies: with_large_engines
        actual: carried_in("fixed_system", "machinery")
        at_least: 1
      - id: cargo-space-system
        title: {en: Fixed system in cargo spaces, id: Sistem tetap di ruang muat}
        clause: UM.008/9/20/DJPL-12
        evidence: secondary
        applies: GT >= if(passenger_ship, 500, 2000) and has_cargo_spaces
        actual: carried_in("fixed_system", "cargo_space")
        at_least: 1
