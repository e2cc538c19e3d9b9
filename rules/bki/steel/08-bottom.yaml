# Section 8: single and double bottoms.
reference: https://github.com/fetza23/ship_structure_calculations

inputs:
  members:
    fields:
      ceiling:
        type: boolean
        label: {en: Ceiling is fitted, id: Dipasang papan alas}
        default: false
        assumption: {en: No ceiling in the hold, id: Ruang muat tanpa papan alas}
      may_be_empty:
        type: boolean
        label:
          en: The space may be empty at full draught
          id: Ruangan dapat kosong pada sarat penuh
        default: true
        assumption:
          en: The space may be empty at full draught
          id: Ruangan dapat kosong pada sarat penuh

sections:
  - id: coefficients
    values:
      h_rule:
        label: {en: Rule height of the centre girder, id: Tinggi penumpu tengah menurut peraturan}
        symbol: h
        clause: 8.B.2.2
        evidence: secondary
        formula: max(350 + 45 * B, 600)
        unit: mm

  - id: bottom-kind
    title: {en: Single or double bottom, id: Alas tunggal atau ganda}
    for_each: members
    where: item.part in ["centre_girder", "side_girder", "floor"]
    values:
      in_double_bottom:             # only in a single bottom has it a flange or a section modulus
        label: {en: Part of a double bottom, id: Bagian dari alas ganda}
        first_known: [item.double_bottom, not (item.flange_width > 0 or item.modulus > 0)]
        assume: true
        favours_ship: open_point
        assumption: {en: A double bottom, id: Alas ganda}

  - id: double-bottom
    title: {en: Girders and floors of the double bottom, id: Penumpu dan wrang alas ganda}
    for_each: members
    where: item.part in ["centre_girder", "side_girder", "floor"] and in_double_bottom
    values:
      h_a:
        label: {en: Height as built, id: Tinggi terpasang}
        formula: item.height
        unit: mm
        assume: h_rule
        favours_ship: open_point
        assumption:
          en: The double bottom has the rule's height
          id: Tinggi alas ganda sesuai peraturan

  - id: centre-girder-web
    title: {en: Rule thickness of the centre girder, id: Tebal penumpu tengah menurut peraturan}
    for_each: members
    where: item.part in ["centre_girder", "floor"] and in_double_bottom
    symbols:
      h: {field: h_rule, unit: mm}
    values:
      t_h:
        label: {en: Thickness for the height, id: Tebal menurut tinggi}
        clause: 8.B.2.2
        evidence: secondary
        unit: mm
        cases:
          - {when: h <= 1200, then: h / h_a * (h / 100 + 1) * sqrt(k)}
          - otherwise: h / h_a * (h / 120 + 3) * sqrt(k)
      t_min:
        label: {en: Least thickness, id: Tebal minimum}
        clause: 8.B.2.2
        evidence: secondary
        formula: (5 + 0.03 * L) * sqrt(k)
        unit: mm
      t_m:
        label: {en: Required centre girder thickness, id: Tebal penumpu tengah yang disyaratkan}
        evidence: secondary
        unit: mm
        cases:
          - {when: item.part == "floor" or in_middle, then: "max(t_h, t_min)"}
          - {otherwise: "max(0.9 * t_h, t_min)", evidence: unconfirmed}

  - id: centre-girder
    title: {en: Centre girder, id: Penumpu tengah}
    for_each: members
    where: item.part == "centre_girder" and in_double_bottom
    checks:
      - id: centre-girder-height
        title: {en: Centre girder height, id: Tinggi penumpu tengah}
        clause: 8.B.2.2
        evidence: secondary
        actual: item.height
        at_least: h_rule
        unit: mm
      - id: centre-girder-thickness
        title: {en: Centre girder thickness, id: Tebal penumpu tengah}
        clause: 8.B.2.2
        evidence: secondary
        actual: item.thickness
        at_least: t_m
        unit: mm

  - id: side-girder
    title: {en: Side girders, id: Penumpu samping}
    for_each: members
    where: item.part == "side_girder" and in_double_bottom
    checks:
      - id: side-girder-thickness
        title: {en: Side girder thickness, id: Tebal penumpu samping}
        clause: 8.B.3
        evidence: secondary
        actual: item.thickness
        at_least: h_rule^2 / (120 * h_a) * sqrt(k)
        unit: mm

  - id: plate-floors
    title: {en: Plate floors, id: Wrang pelat}
    for_each: members
    where: item.part == "floor" and in_double_bottom
    symbols:
      e: {field: item.spacing, unit: m}
      l: {field: item.span, unit: m}
    values:
      epsilon:
        label: {en: Loading factor, id: Faktor pembebanan}
        evidence: secondary
        formula: if(item.may_be_empty, 0.5, 0.3)
      t_pf:
        label: {en: Required floor thickness, id: Tebal wrang yang disyaratkan}
        clause: 8.B.6
        evidence: secondary
        formula: min(t_m - 2 * sqrt(k), 16)
        unit: mm
    checks:
      - id: floor-thickness
        title: {en: Plate floor thickness, id: Tebal wrang pelat}
        clause: 8.B.6
        evidence: secondary
        actual: item.thickness
        at_least: t_pf
        unit: mm
      - id: floor-web-area
        title: {en: Web area at the support, id: Luas bilah di tumpuan}
        clause: 8.B.6
        evidence: secondary
        actual: item.height * item.thickness / 100
        at_least: epsilon * T * l * e * k
        unit: cm2

  - id: inner-bottom
    title: {en: Inner bottom, id: Alas dalam}
    for_each: members
    where: item.part == "inner_bottom"
    symbols:
      a: {field: item.spacing, unit: m}
      p: {field: design_load, unit: kN/m2}
    values:
      t_i:
        label: {en: Thickness for pressure, id: Tebal untuk tekanan}
        clause: 8.B.4.1
        evidence: secondary
        formula: with_tK(1.1 * a * sqrt(p * k), k, tK_min)
        unit: mm
      t_wear:
        label: {en: Addition in a hold without ceiling, id: Tambahan di ruang muat tanpa papan alas}
        evidence: unconfirmed
        formula: if(not item.ceiling and p_static > 0, 2, 0)
        unit: mm
    checks:
      - id: inner-bottom-thickness
        title: {en: Inner bottom thickness, id: Tebal pelat alas dalam}
        clause: 8.B.4.1
        evidence: secondary
        actual: item.thickness
        at_least: t_i + t_wear
        unit: mm

  - id: single-bottom-floors
    title: {en: Floors of a single bottom, id: Wrang alas tunggal}
    for_each: members
    where: item.part == "floor" and not in_double_bottom
    symbols:
      e: {field: item.spacing, unit: m}
      l: {field: item.span, unit: m}
    values:
      c:
        label: {en: Loading factor, id: Faktor pembebanan}
        evidence: secondary
        cases:
          - {when: item.may_be_empty, then: 7.5}
          - {otherwise: 4.5, evidence: unconfirmed}
      h_floor:
        label: {en: Rule height of the floor, id: Tinggi wrang menurut peraturan}
        symbol: h
        clause: 8.A.1.2.1
        evidence: secondary
        formula: max(55 * B - 45, 180)
        unit: mm
    checks:
      - id: single-floor-modulus
        title: {en: Section modulus of the floor, id: Modulus penampang wrang}
        clause: 8.A.1.2.1
        evidence: secondary
        actual: modulus
        at_least: c * T * e * max(l, 0.7 * B)^2
        unit: cm3
      - id: single-floor-height
        title: {en: Floor height, id: Tinggi wrang}
        clause: 8.A.1.2.1
        evidence: secondary
        actual: item.height
        at_least: h_floor
        unit: mm
      - id: single-floor-thickness
        title: {en: Floor thickness, id: Tebal wrang}
        clause: 8.A.1.2
        evidence: secondary
        actual: item.thickness
        at_least: h_floor / 100 + 3
        unit: mm

  - id: single-bottom-girder
    title: {en: Centre girder of a single bottom, id: Penumpu tengah alas tunggal}
    reference: https://github.com/jmahiswara1/bki-hull-rag
    for_each: members
    where: item.part == "centre_girder" and not in_double_bottom
    checks:
      - id: single-girder-thickness
        title: {en: Centre girder thickness, id: Tebal penumpu tengah}
        clause: 8.A.2.2.1
        evidence: secondary
        actual: item.thickness
        at_least: 0.07 * L + 5.5
        unit: mm
      - id: single-girder-flange
        title: {en: Flange area, id: Luas pelat hadap}
        clause: 8.A.2.2.1
        evidence: secondary
        actual: item.flange_width * item.flange_thickness / 100
        at_least: 0.7 * L + 12
        unit: cm2
