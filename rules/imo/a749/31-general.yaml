# 3.1: the general criteria.
reference: https://imorules.com/GUID-E451298C-6D7E-4FBD-8E47-0B07FCC6F784.html

sections:
  # A supply vessel's equivalent criteria repeat area-30-40, gz-at-30 and gm, and replace the rest.
  - id: general
    title: {en: General criteria, id: Kriteria umum}
    for_each: conditions
    where: not as_pontoon and not with_timber
    values:
      gz_judged:
        label: {en: GZ at 30° or more, id: GZ pada 30° atau lebih}
        unit: m
        cases:
          - when: gz_30_to_flooding < 0.20 and still_rising
            no_formula: &still_rising
              en: The GZ curve ends while still rising, so its largest lever is not known
              id: Kurva GZ berakhir saat masih naik, sehingga lengan terbesarnya tidak diketahui
          - otherwise: gz_30_to_flooding
      angle_judged:
        label: {en: Angle of the largest GZ that counts, id: Sudut GZ terbesar yang dihitung}
        unit: deg
        cases:
          - {when: theta_max < 25 and still_rising, no_formula: *still_rising}
          - otherwise: theta_max
    checks:
      - id: area-0-30
        clause: 3.1.2.1
        title: {en: Area under GZ to 30°, id: Luas di bawah kurva GZ sampai 30°}
        evidence: text
        applies: not as_supply_vessel
        actual: area_0_30
        at_least: 0.055
        unit: m.rad
      - id: area-0-40
        clause: 3.1.2.1
        title:
          en: Area under GZ to 40° or flooding
          id: Luas di bawah kurva GZ sampai 40° atau air masuk
        evidence: text
        applies: not as_supply_vessel
        actual: area_0_40
        at_least: 0.09
        unit: m.rad
      - id: area-30-40
        clause: 3.1.2.1
        title:
          en: Area under GZ from 30° to 40° or flooding
          id: Luas di bawah kurva GZ dari 30° sampai 40° atau air masuk
        evidence: text
        actual: area_30_40
        at_least: 0.03
        unit: m.rad
      - id: gz-at-30
        clause: 3.1.2.2
        title: {en: GZ at 30° or more, id: GZ pada 30° atau lebih}
        evidence: text
        actual: gz_judged
        at_least: 0.20
        unit: m
      - id: angle-of-gz-max
        clause: 3.1.2.3
        title: {en: Angle of the largest GZ, id: Sudut GZ terbesar}
        evidence: text
        applies: not low_peak_allowed
        actual: angle_judged
        at_least: 25
        unit: deg
      - id: gm
        clause: 3.1.2.4
        title: {en: Initial GM, id: GM awal}
        evidence: text
        actual: GM
        at_least: 0.15
        unit: m
    plot:
      curve: GZ
      marks:
        - {label: {en: Area to 30°, id: Luas sampai 30°}, from: 0, to: "min(30, theta_f)"}
        - label: {en: Area beyond 30°, id: Luas setelah 30°}
          from: 30
          to: min(40, theta_f)
          when: theta_f > 30
        - {label: {en: Flooding, id: Air masuk}, angle: theta_f, when: theta_f < 180}
        - {label: {en: Largest GZ, id: GZ terbesar}, angle: theta_max}
        - {label: {en: GM, id: GM}, tangent: GM}
