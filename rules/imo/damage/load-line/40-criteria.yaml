# 27(13): the condition of equilibrium. The curve is examined in every case.
sections:
  - id: damaged
    values:
      theta_20:
        label: {en: End of the range that counts, id: Ujung rentang yang dihitung}
        evidence: text
        unit: deg
        formula: theta_e + min(range, least_range)
      least_range:
        label: {en: Required range, id: Rentang yang disyaratkan}
        evidence: text
        unit: deg
        formula: 20
    checks:
      - id: openings
        clause: 27(13)
        title: {en: Openings are above water, id: Bukaan berada di atas air}
        evidence: text
        applies: floats
        require: dry
      - id: heel
        clause: 27(13)
        title: {en: Heel at rest, id: Sudut kemiringan seimbang}
        evidence: text
        applies: floats
        actual: theta_e
        at_most: if(freeboard > 0, 17, 15)
        unit: deg
      - id: range
        clause: 27(13)
        title: {en: Range beyond rest, id: Rentang setelah seimbang}
        evidence: text
        applies: floats
        actual: range
        at_least: least_range
        unit: deg
      - id: lever
        clause: 27(13)
        title: {en: Largest GZ, id: GZ terbesar}
        evidence: text
        applies: floats
        actual: peak(GZ, theta_e, theta_20)
        at_least: 0.1
        unit: m
      - id: area
        clause: 27(13)
        title: {en: Area under GZ, id: Luas di bawah GZ}
        evidence: text
        applies: floats
        actual: area(GZ, theta_e, theta_20)
        at_least: 0.0175
        unit: m.rad
      - id: gm
        clause: 27(13)
        title: {en: GM at rest, id: GM pada posisi seimbang}
        evidence: text
        applies: floats
        actual: slope_at(GZ, theta_e)
        more_than: 0
        unit: m
