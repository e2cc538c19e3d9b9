# Fire pumps, hydrants and hoses.
# The guidance's articles 54 to 58 hold the scale of other ships; that of passenger ships is not
# numbered in the restatement. So the checks cite the guidance alone.
reference: BKI - NCVS Application (2018), https://github.com/wasito/NCVS_Script

inputs:
  fire_pumps_apart:
    type: boolean
    label:
      en: No one fire can stop all the main fire pumps
      id: Tidak ada satu kebakaran yang dapat menghentikan semua pompa pemadam utama
    help:
      en: Yes if a main pump, its power and its suction are outside the engine room
      id: Ya bila satu pompa utama, sumber daya, dan isapannya berada di luar kamar mesin
    default: false
    assumption:
      en: One fire could stop all the main fire pumps
      id: Satu kebakaran dapat menghentikan semua pompa pemadam utama

tables:
  main_pumps:
    label: {en: Main fire pumps, id: Pompa pemadam utama}
    evidence: secondary
    type: banded
    outside: incomplete
    columns: [passenger, other]
    rows:
      - {less_than: 50,                  value: [0, 0]}
      - {at_least: 50, less_than: 500,   value: [1, 1]}
      - {at_least: 500, less_than: 4000, value: [2, 2]}
      - {at_least: 4000,                 value: [3, 2]}
    total: 11
  hydrant_pressures:
    label: {en: Pressure at the hydrants, id: Tekanan pada hidran}
    evidence: secondary
    type: banded
    unit: N/mm2
    outside: incomplete
    columns: [passenger, other]
    rows:
      - {less_than: 1000,                 value: [0.2, 0.2]}
      - {at_least: 1000, less_than: 4000, value: [0.275, 0.25]}
      - {at_least: 4000, less_than: 6000, value: [0.31, 0.25]}
      - {at_least: 6000,                  value: [0.31, 0.31]}
    total: 2.105

functions:
  carried:
    label: {en: Number carried, id: Jumlah yang dibawa}
    takes: {thing: text}
    formula: sum_of(listed(fire_equipment, row.kind == thing), row.count)
  carried_in:
    label: {en: Number in that location, id: Jumlah di lokasi itu}
    takes: {thing: text, place: text}
    formula: >-
      sum_of(listed(fire_equipment, row.kind == thing), row.count,
      row.count > 0 and row.location == place)

sections:
  - id: water-supply
    title: {en: Water supply, id: Pasokan air pemadam}
    applies: has_scale
    values:
      scale:
        label: {en: Scale, id: Skala}
        formula: if(passenger_ship, "passenger", "other")
      with_fire_main:
        label: {en: A main fire pump is required, id: Pompa pemadam utama disyaratkan}
        formula: main_pumps(GT, scale) > 0
      emergency_pumps:
        label: {en: Pumps that serve in an emergency, id: Pompa yang berlaku sebagai pompa darurat}
        evidence: secondary
        formula: >-
          sum_of(listed(fire_equipment, row.kind == "emergency_fire_pump"
          or not passenger_ship and (row.kind == "portable_fire_pump" and GT < 1000
          or row.kind == "hand_fire_pump" and GT < 500)), row.count)
      # One fire can always stop a single pump. Only a small cargo ship is excused for its place.
      pumps_survive_a_fire:
        label: {en: No emergency pump is needed, id: Pompa darurat tidak diperlukan}
        evidence: secondary
        formula: fire_pumps_apart and (carried("fire_pump") > 1 or not passenger_ship and GT < 500)
      emergency_pressure:
        label: {en: Pressure of the emergency pump, id: Tekanan pompa darurat}
        unit: N/mm2
        formula: >-
          max_of(fire_equipment, row.hydrant_pressure,
          row.kind in ["emergency_fire_pump", "portable_fire_pump"] and row.count > 0)
      hydrants_asked:
        label: {en: Hydrants on the stricter reading, id: Hidran menurut tafsiran yang lebih ketat}
        evidence: secondary
        formula: 2 + floor(L / 25)        # the restatement does not say where the count starts
    checks:
      - id: fire-pumps
        title: {en: Main fire pumps, id: Pompa pemadam utama}
        clause: UM.008/9/20/DJPL-12
        evidence: secondary
        applies: with_fire_main
        actual: carried("fire_pump")
        at_least: main_pumps(GT, scale)
      - id: hydrant-pressure
        title: {en: Pressure at the hydrants, id: Tekanan pada hidran}
        clause: UM.008/9/20/DJPL-12
        evidence: secondary
        applies: with_fire_main and carried("fire_pump") > 0
        actual: >-
          min_of(fire_equipment, row.hydrant_pressure, row.kind == "fire_pump" and row.count > 0)
        at_least: hydrant_pressures(GT, scale)
        unit: N/mm2
      - id: portable-pump
        title:
          en: Portable power-driven pump, or a fixed one
          id: Pompa portabel bermesin, atau pompa tetap
        clause: UM.008/9/20/DJPL-12
        evidence: secondary
        applies: GT >= if(passenger_ship, 20, 35) and not with_fire_main
        actual: >-
          sum_of(listed(fire_equipment, row.kind in ["portable_fire_pump", "fire_pump"]),
          row.count)
        at_least: 1
      - id: emergency-pump
        title: {en: Emergency fire pump, id: Pompa pemadam darurat}
        clause: UM.008/9/20/DJPL-12
        evidence: secondary
        applies: with_fire_main and not pumps_survive_a_fire
        actual: emergency_pumps
        at_least: 1
      - id: emergency-pump-pressure
        title: {en: Pressure of the emergency pump, id: Tekanan pompa darurat}
        clause: UM.008/9/20/DJPL-12
        evidence: secondary
        applies: >-
          with_fire_main and not pumps_survive_a_fire and (passenger_ship or GT >= 500)
          and has_answer(emergency_pressure)
        actual: emergency_pressure
        at_least: 0.20
        unit: N/mm2
      - id: emergency-pump-place
        title:
          en: The emergency pump is outside the engine room
          id: Pompa darurat berada di luar kamar mesin
        level: query
        applies: with_fire_main and not pumps_survive_a_fire
        require: >-
          not any_of(fire_equipment, row.kind in ["emergency_fire_pump", "hand_fire_pump"]
          and row.count > 0 and row.location == "machinery")
        comment:
          en: It is listed in a machinery space. It must not share a space with the main pumps
          id: Pompa tercantum di ruang mesin. Pompa itu tidak boleh seruang dengan pompa utama
      - id: hydrants
        title: {en: Hydrants, id: Hidran}
        clause: UM.008/9/20/DJPL-12
        evidence: secondary
        applies: with_fire_main
        actual: carried("hydrant")
        at_least: unless_doubtful(carried("hydrant"), hydrants_asked, carried("hydrant") >= 2)
      - id: hoses
        title: {en: Hoses with nozzles, id: Selang dengan nosel}
        clause: UM.008/9/20/DJPL-12
        evidence: secondary
        applies: with_fire_main
        actual: carried("hose")
        at_least: unless_doubtful(carried("hose"), hydrants_asked, carried("hose") >= 2)
      - id: engine-room-hose
        title: {en: Hose in the machinery space, id: Selang di ruang mesin}
        clause: UM.008/9/20/DJPL-12
        evidence: secondary
        applies: with_fire_main and engine_rooms > 0
        actual: carried_in("hose", "machinery")
        at_least: 1
      - id: shore-connection
        title: {en: International shore connection, id: Sambungan darat internasional}
        clause: UM.008/9/20/DJPL-12
        evidence: secondary
        applies: GT >= if(passenger_ship, 35, 175)
        actual: carried("shore_connection")
        at_least: 1
