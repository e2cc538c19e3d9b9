# 3.1.2.5 and 3.1.2.6: crowding and turning.
reference: https://imorules.com/GUID-E451298C-6D7E-4FBD-8E47-0B07FCC6F784.html

inputs:
  passenger_mass:
    type: number
    unit: kg
    more_than: 0
    label: {en: Mass of a passenger, id: Massa seorang penumpang}
    default: 75
    assumption: {en: The Code's standard passenger, id: Penumpang standar menurut Kode}
    favours_ship: relied_on
  crowding_distance:
    type: number
    unit: m
    more_than: 0
    label: {en: Crowd's distance from the centreline, id: Jarak kerumunan dari garis tengah}
    help:
      en: To the centre of all the passengers, crowded to one side at four to the square metre
      id: Ke titik berat semua penumpang yang berkumpul di satu sisi, empat orang per meter persegi
  conditions:
    fields:
      crowding_moment:
        type: number
        unit: t.m
        at_least: 0
        label: {en: Passenger crowding moment, id: Momen penumpang berkumpul}

sections:
  - id: passenger
    title: {en: Passenger ships, id: Kapal penumpang}
    applies: as_passenger_ship
    for_each: conditions
    symbols:
      V0: {field: speed, unit: m/s}
      m_p: {field: passenger_mass, unit: t}
    values:
      crowding_moment:
        label: {en: Passenger crowding moment, id: Momen penumpang berkumpul}
        clause: 3.5.2.6
        reference: https://imorules.com/GUID-C609413C-B188-4EBD-BC4C-2349E0F802FD.html
        evidence: text
        unit: t.m
        formula: item.passengers * max(m_p, 0.060) * crowding_distance
        submitted_as: item.crowding_moment
      crowding_lever:
        label: {en: Crowding lever, id: Lengan penumpang berkumpul}
        unit: m
        formula: crowding_moment / Delta
      crowding_heel:
        label: {en: Heel from crowding, id: Sudut kemiringan akibat penumpang berkumpul}
        unit: deg
        formula: heel_under(GZ - crowding_lever)
        tolerance: &heel_tolerance [1 %, 0.15 deg]
      # The 1993 text has 0.02, for a moment in t.m. That gives the same lever.
      turning_moment:
        label: {en: Turning moment, id: Momen saat berbelok}
        symbol: M_R
        clause: 3.1.2.6
        evidence: unconfirmed
        unit: kN.m
        formula: 0.196 * V0^2 / Lwl * Delta * (KG - d / 2)
      turning_lever:
        label: {en: Turning lever, id: Lengan saat berbelok}
        unit: m
        formula: abs(turning_moment) / (9.81 * Delta)
      turning_heel:
        label: {en: Heel in a turn, id: Sudut kemiringan saat berbelok}
        unit: deg
        formula: heel_under(GZ - turning_lever)
        tolerance: *heel_tolerance
    checks:
      - id: crowding
        clause: 3.1.2.5
        title:
          en: Heel with passengers crowded to one side
          id: Sudut kemiringan saat penumpang berkumpul di satu sisi
        evidence: text
        actual: crowding_heel
        at_most: 10
        unit: deg
      - id: turning
        clause: 3.1.2.6
        title: {en: Heel in a turn, id: Sudut kemiringan saat berbelok}
        evidence: text
        actual: turning_heel
        at_most: 10
        unit: deg
    plot:
      curve: GZ
      marks:
        - {label: {en: Crowding, id: Penumpang berkumpul}, line: crowding_lever}
        - {label: {en: Turning, id: Berbelok}, line: turning_lever}
        - {label: {en: Flooding, id: Air masuk}, angle: theta_f, when: theta_f < 180}
