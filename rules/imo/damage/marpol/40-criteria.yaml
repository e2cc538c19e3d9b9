# 28.3: what is asked of the ship after damage.
sections:
  - id: damaged
    values:
      theta_20:
        label: {en: End of the range that counts, id: Ujung rentang yang dihitung}
        evidence: secondary
        unit: deg
        formula: theta_e + min(range, least_range)
      least_range:
        label: {en: Required range, id: Rentang yang disyaratkan}
        evidence: secondary
        unit: deg
        formula: 20
    checks:
      - id: openings
        clause: "28.3"
        title: {en: Openings are above water, id: Bukaan berada di atas air}
        evidence: secondary
        applies: floats
        require: dry
      - id: heel
        clause: "28.3"
        title: {en: Heel at rest, id: Sudut kemiringan seimbang}
        evidence: secondary
        applies: floats
        actual: theta_e
        at_most: if(freeboard > 0, 30, 25)
        unit: deg
      - id: range
        clause: "28.3"
        title: {en: Range beyond rest, id: Rentang setelah seimbang}
        evidence: secondary
        applies: floats
        actual: range
        at_least: least_range
        unit: deg
      - id: lever
        clause: "28.3"
        title: {en: Largest GZ, id: GZ terbesar}
        evidence: secondary
        applies: floats
        actual: peak(GZ, theta_e, theta_20)
        at_least: 0.1
        unit: m
      - id: area
        clause: "28.3"
        title: {en: Area under GZ, id: Luas di bawah GZ}
        evidence: secondary
        applies: floats
        actual: area(GZ, theta_e, theta_20)
        at_least: 0.0175
        unit: m.rad
