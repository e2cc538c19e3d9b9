# Extinguishers, sand and blankets.
reference: BKI - NCVS Application (2018), https://github.com/wasito/NCVS_Script

inputs:
  accommodation_spaces:
    type: integer
    at_least: 0
    label: {en: Accommodation spaces, id: Jumlah ruang akomodasi}
    help:
      en: >-
        Count the passenger space and the crew space of each deck. From 50 m, count each deck's
        parts between watertight or fire-zone bulkheads
      id: >-
        Hitung ruang penumpang dan ruang awak di tiap geladak. Mulai 50 m, hitung bagian tiap
        geladak di antara sekat kedap air atau sekat zona kebakaran
  galleys:
    type: integer
    at_least: 0
    label: {en: Galleys, id: Jumlah dapur}
  boiler_power:
    type: number
    unit: kW
    at_least: 0
    label: {en: Boiler power, id: Daya ketel}
    default: 0
    assumption: {en: The ship has no boiler, id: Kapal tidak memiliki ketel}
    favours_ship: relied_on

tables:
  least_charge:
    label: {en: Least charge of a portable extinguisher, id: Isi terkecil alat pemadam ringan}
    evidence: secondary
    type: keyed
    unit: kg
    outside: incomplete
    rows: {powder: 4.5, co2: 6.8}
    total: 11.3

functions:
  extinguishers:
    label: {en: Extinguishers of full size there, id: Alat pemadam berukuran penuh di sana}
    evidence: secondary
    takes: {filled_with: text, place: text}
    formula: >-
      sum_of(listed(fire_equipment, row.kind == "portable_extinguisher"), row.count,
      row.count > 0 and row.location == place and row.medium == filled_with
      and if(filled_with == "foam", row.volume >= 9, row.charge >= least_charge(filled_with)))
  foam_units:
    label: {en: Foam extinguishers of that volume, id: Alat pemadam busa bervolume itu}
    takes: {least: l}
    formula: >-
      sum_of(listed(fire_equipment, row.kind == "large_extinguisher"), row.count,
      row.count > 0 and row.location == "machinery" and row.medium == "foam"
      and row.volume >= least)

sections:
  - id: extinguishers
    title: {en: Extinguishers, id: Alat pemadam}
    applies: has_scale
    values:
      with_large_boiler:
        label: {en: A boiler of 175 kW or more, id: Ketel 175 kW atau lebih}
        evidence: secondary
        formula: boiler_power >= 175
      units_of_45_l:
        label: {en: Foam extinguishers of 45 l, id: Alat pemadam busa 45 l}
        formula: foam_units(45)
      units_of_45_l_asked:          # the boiler's 135 l cannot serve an engine room as well
        label: {en: "Asked, with that of the boiler", id: "Disyaratkan, termasuk untuk ketel"}
        formula: engine_rooms + if(with_large_boiler, 1, 0)
      units_of_135_l:
        label: {en: Foam extinguishers of 135 l, id: Alat pemadam busa 135 l}
        formula: foam_units(135)
      # The standard takes an equivalent of another medium, but what is equivalent was not read.
      equivalent_offered:
        label: {en: A large extinguisher is not of foam, id: Ada pemadam besar yang bukan busa}
        formula: >-
          any_of(fire_equipment, row.kind == "large_extinguisher" and row.count > 0
          and row.medium != "foam")
    checks:
      - id: accommodation-extinguishers
        title: {en: Powder extinguishers in the accommodation, id: Alat pemadam serbuk di akomodasi}
        clause: UM.008/9/20/DJPL-12
        evidence: secondary
        applies: accommodation_spaces > 0
        actual: extinguishers("powder", "accommodation")
        at_least: if(L >= 50, 2, 1) * accommodation_spaces
      - id: galley-extinguishers
        title: {en: Powder extinguishers in galleys, id: Alat pemadam serbuk di dapur}
        clause: UM.008/9/20/DJPL-12
        evidence: secondary
        applies: galleys > 0
        actual: extinguishers("powder", "service")
        at_least: galleys
      - id: bridge-extinguisher
        title: {en: CO2 extinguisher on the bridge, id: Alat pemadam CO2 di anjungan}
        clause: UM.008/9/20/DJPL-12
        evidence: secondary
        applies: L >= 50
        actual: extinguishers("co2", "service")
        at_least: 1
      - id: engine-powder-extinguisher
        title: {en: Powder extinguisher at the engines, id: Alat pemadam serbuk di dekat mesin}
        clause: UM.008/9/20/DJPL-12
        evidence: secondary
        applies: L < 25
        actual: extinguishers("powder", "machinery")
        at_least: 1
        comment:
          en: It may stand just outside the machinery space. List it under that space all the same
          id: Alat boleh berada tepat di luar ruang mesin. Tetap cantumkan pada ruang itu
      - id: engine-room-extinguishers
        title:
          en: Pairs of foam and CO2 extinguishers in the machinery space
          id: Pasangan alat pemadam busa dan CO2 di ruang mesin
        clause: UM.008/9/20/DJPL-12
        evidence: secondary
        applies: L >= 25 and engine_rooms > 0
        actual: min(extinguishers("foam", "machinery"), extinguishers("co2", "machinery"))
        at_least: engine_rooms
      - id: boiler-room-extinguishers
        title:
          en: Portable foam extinguishers for the engines and the boiler room
          id: Alat pemadam busa ringan untuk mesin dan ruang ketel
        clause: UM.008/9/20/DJPL-12
        evidence: secondary
        applies: L >= 50 and boiler_power > 0
        actual: extinguishers("foam", "machinery")
        at_least: engine_rooms + 2
      - id: large-extinguishers
        title:
          en: Foam extinguishers of 45 l in engine rooms
          id: Alat pemadam busa 45 l di kamar mesin
        clause: UM.008/9/20/DJPL-12
        evidence: secondary
        applies: with_large_engines
        actual: units_of_45_l
        at_least: unless_doubtful(units_of_45_l, units_of_45_l_asked, equivalent_offered)
      - id: boiler-extinguisher
        title:
          en: Foam extinguisher of 135 l for the boiler
          id: Alat pemadam busa 135 l untuk ketel
        clause: UM.008/9/20/DJPL-12
        evidence: secondary
        applies: with_large_boiler
        actual: units_of_135_l
        at_least: unless_doubtful(units_of_135_l, 1, equivalent_offered)
      # The restatement does not exempt a ship with no boiler, which looks like an oversight.
      - id: sand
        title: {en: Sand and a scoop, id: Pasir dan sekop}
        clause: UM.008/9/20/DJPL-12
        evidence: secondary
        applies: boiler_power > 0
        actual: carried("sand_box")
        at_least: 1
      - id: sand-without-boiler
        title: {en: "Sand and a scoop, with no boiler", id: "Pasir dan sekop, tanpa ketel"}
        clause: UM.008/9/20/DJPL-12
        evidence: secondary
        applies: boiler_power == 0
        actual: carried("sand_box")
        at_least: 1
        level: advisory
      - id: fire-blankets
        title: {en: Fire blankets in galleys, id: Selimut pemadam di dapur}
        clause: UM.008/9/20/DJPL-12
        evidence: secondary
        applies: GT >= 175 and galleys > 0
        actual: carried("fire_blanket")
        at_least: galleys
      - id: sacks
        title: {en: Sacks for wetting in galleys, id: Karung goni di dapur}
        clause: UM.008/9/20/DJPL-12
        evidence: secondary
        applies: 35 <= GT < 175 and galleys > 0
        actual: carried("sack")
        at_least: 4 * galleys

  # A count of none switches checks off, so a ship that is no open boat is asked about it.
  - id: spaces
    title: {en: The spaces that are stated, id: Ruangan yang dinyatakan}
    level: query
    applies: has_scale and needs_crew
    checks:
      - id: has-engine-room
        title: {en: She has an engine room, id: Kapal memiliki kamar mesin}
        applies: L >= 25 and installed_power > 0
        require: engine_rooms > 0
        comment:
          en: She has engines but no engine room, so nothing was asked for one
          id: Kapal bermesin tetapi tanpa kamar mesin, sehingga tidak ada yang diminta untuknya
      - id: has-accommodation
        title: {en: She has accommodation, id: Kapal memiliki akomodasi}
        applies: L >= 25 or passenger_ship
        require: accommodation_spaces > 0
        comment:
          en: No space for crew or passengers is counted, so no extinguisher was asked for one
          id: Tidak ada ruang awak atau penumpang yang dihitung, sehingga pemadamnya tidak diminta
