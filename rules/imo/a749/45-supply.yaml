# 4.5: offshore supply vessels, and their equivalent criteria.
reference: https://imorules.com/GUID-97449C19-9F9D-4D9A-9A40-F3B79A9D38EA.html

inputs:
  conditions:
    fields:
      stern_freeboard:
        type: number
        unit: m
        label: {en: Freeboard at the stern, id: Lambung timbul di buritan}
        default: depth - item.draught - abs(item.trim) / 2
        assumption:
          en: The deck has no sheer, and the trim is by the stern
          id: Geladak tanpa sheer, dan trim ke buritan
        favours_ship: relied_on

functions:
  area_needed:
    label: {en: Area needed to an early largest GZ, id: Luas yang diperlukan sampai GZ terbesar}
    evidence: secondary
    takes: {theta: deg}                         # from 15 to 30, which gives 0.070 to 0.055
    unit: m.rad
    formula: 0.055 + 0.001 * (30 - theta)

sections:
  - id: equivalent
    title:
      en: Equivalent criteria for an early largest GZ
      id: Kriteria setara untuk GZ terbesar pada sudut kecil
    applies: as_supply_vessel
    for_each: conditions
    values:
      theta_area:
        label: {en: The area is taken to, id: Luas dihitung sampai}
        unit: deg
        formula: if(still_rising, 30, clamp(theta_max, 15, 30))
      area_to_peak:
        label: {en: Area to the largest GZ, id: Luas sampai GZ terbesar}
        unit: m.rad
        formula: if(theta_area == 30, area_0_30, area(GZ, 0, min(theta_area, theta_f)))
        tolerance: [1 %, 0.001 m.rad]
      early_angle_judged:
        label: {en: Angle of the largest GZ that counts, id: Sudut GZ terbesar yang dihitung}
        unit: deg
        cases:
          - when: theta_max < 15 and still_rising
            no_formula:
              en: The GZ curve ends while still rising, so its largest lever is not known
              id: Kurva GZ berakhir saat masih naik, sehingga lengan terbesarnya tidak diketahui
          - otherwise: theta_max
    checks:
      - id: equivalent-area
        clause: 4.5.6.2.1
        title: &area_to_peak
          en: Area under GZ to its largest lever
          id: Luas di bawah kurva GZ sampai lengan terbesar
        evidence: secondary
        actual: area_to_peak
        at_least: area_needed(theta_area)
        unit: m.rad
      - id: equivalent-angle
        clause: 4.5.6.2.4
        title: {en: Angle of the largest GZ, id: Sudut GZ terbesar}
        evidence: secondary
        actual: early_angle_judged
        at_least: 15
        unit: deg
    plot:
      curve: GZ
      marks:
        - {label: *area_to_peak, from: 0, to: "min(theta_area, theta_f)"}
        - {label: {en: Flooding, id: Air masuk}, angle: theta_f, when: theta_f < 180}
        - {label: {en: Largest GZ, id: GZ terbesar}, angle: theta_max}

  - id: supply
    title: {en: Offshore supply vessels, id: Kapal suplai lepas pantai}
    applies: type == "supply"
    for_each: conditions
    checks:
      - id: supply-stern-freeboard
        clause: "4.5"
        title: {en: Freeboard at the stern, id: Lambung timbul di buritan}
        evidence: unconfirmed
        level: advisory
        actual: item.stern_freeboard
        at_least: 0.005 * L
        unit: m
