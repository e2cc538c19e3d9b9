# 4.1: timber deck cargo.
reference: https://imorules.com/GUID-F8C23362-D69D-4F20-A2A5-D7A78D829BC4.html

inputs:
  conditions:
    fields:
      timber_criteria:
        type: boolean
        label:
          en: Claims the criteria for timber deck cargo
          id: Mengajukan kriteria muatan kayu di geladak

sections:
  - id: timber
    title: {en: Timber deck cargo, id: Muatan kayu di geladak}
    for_each: conditions
    where: with_timber
    values:
      timber_gz_max:
        label: {en: Largest GZ before flooding, id: GZ terbesar sebelum air masuk}
        unit: m
        cases:
          - when: value_at(GZ, theta_max) < 0.25 and still_rising
            no_formula:
              en: The GZ curve ends while still rising, so its largest lever is not known
              id: Kurva GZ berakhir saat masih naik, sehingga lengan terbesarnya tidak diketahui
          - otherwise: value_at(GZ, theta_max)
    checks:
      - id: timber-area
        clause: 4.1.3
        title: &area_0_40
          en: Area under GZ to 40° or flooding
          id: Luas di bawah kurva GZ sampai 40° atau air masuk
        evidence: secondary
        actual: area_0_40
        at_least: 0.08
        unit: m.rad
      - id: timber-gz
        clause: 4.1.3
        title: {en: Largest GZ, id: GZ terbesar}
        evidence: secondary
        actual: timber_gz_max
        at_least: 0.25
        unit: m
      # The older wording asks for 0.10 m only at departure, and a positive GM after it.
      - id: timber-gm
        clause: 4.1.3
        title: {en: GM throughout the voyage, id: GM sepanjang pelayaran}
        evidence: unconfirmed
        actual: GM
        at_least: 0.10
        unit: m
    plot:
      curve: GZ
      marks:
        - {label: *area_0_40, from: 0, to: "min(40, theta_f)"}
        - {label: {en: Flooding, id: Air masuk}, angle: theta_f, when: theta_f < 180}
        - {label: {en: Largest GZ, id: GZ terbesar}, angle: theta_max}
        - {label: {en: GM, id: GM}, tangent: GM}
