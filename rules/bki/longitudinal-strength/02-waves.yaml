# S11.2.2 to S11.5: still water and waves together, against the midship section. The still-water
# value is the greater of the conditions' and the permissible one, which a master may load to.
inputs:
  midship_first_moment:
    type: number
    unit: m3
    more_than: 0
    label:
      en: First moment of the section above its neutral axis
      id: Momen statis penampang di atas sumbu netral
    help: &from_section
      en: Not needed if the midship section is given as rectangles
      id: Tidak diperlukan jika penampang tengah kapal diberikan sebagai persegi panjang
  shear_thickness:
    type: number
    unit: mm
    more_than: 0
    label:
      en: Thickness of both sides together, at the neutral axis
      id: Jumlah tebal kedua sisi, pada sumbu netral
    help: *from_section

symbols:
  L: {field: steel.length, unit: m}
  B: {field: breadth, unit: m}
  C: {field: steel.C_wave}
  C_B: {field: steel.C_B}

functions:
  area_moment_above:                # of a strip 1 m wide, from the neutral axis up to z
    takes: {z: m}
    unit: m2
    formula: max(z - steel.neutral_axis, 0)^2 / 2

sections:
  - id: s11-scope
    title: {en: Scope of S11, id: Cakupan S11}
    values:
      within_s11:
        label: {en: S11 gives her wave loads, id: S11 memberikan beban gelombangnya}
        clause: S11.1
        evidence: text
        first_known:
          - L >= 90 and material == "steel" and service_range == "unrestricted"
          - lpp >= 90 and material == "steel" and service_range == "unrestricted"
      needs_special_consideration:
        label: {en: It asks for special consideration, id: Memerlukan pertimbangan khusus}
        clause: S11.1
        evidence: text
        formula: L / B <= 5 or B / depth >= 2.5 or L >= 500 or block_coefficient < 0.6

  - id: waves
    title: {en: Wave loads, id: Beban gelombang}
    applies: within_s11
    values:
      M_H:
        label: {en: Wave hogging amidships, id: Hogging gelombang di tengah kapal}
        formula: steel.M_hog
        unit: kN.m
      M_S:
        label: {en: Wave sagging amidships, id: Sagging gelombang di tengah kapal}
        formula: steel.M_sag
        unit: kN.m
      middle:                       # a sum of lines runs over the stretch of the first
        label: {en: The middle 0.4 L, id: "0,4 L tengah kapal"}
        clause: S11.3.1.1
        evidence: secondary
        formula: points(0.3 * L, 0, 0.7 * L, 0)
      wave_hogging:
        label: {en: Hogging moment in waves, id: Momen hogging gelombang}
        clause: S11.2.2.1
        evidence: secondary
        formula: line_sum(middle, points(0, 0, 0.4 * L, M_H, 0.65 * L, M_H, L, 0))
      wave_sagging:
        label: {en: Sagging moment in waves, id: Momen sagging gelombang}
        clause: S11.2.2.1
        evidence: secondary
        formula: line_sum(middle, points(0, 0, 0.4 * L, -M_S, 0.65 * L, -M_S, L, 0))
      F_w:
        label: {en: Wave shear force, id: Gaya geser gelombang}
        clause: S11.2.2.2
        evidence: secondary
        formula: 0.30 * C * L * B * (C_B + 0.7)
        unit: kN
      f:
        label: {en: Wave hogging over wave sagging, id: Rasio hogging terhadap sagging gelombang}
        formula: M_H / M_S
      wave_shear:                   # the overhangs have none
        label: {en: Positive wave shear, id: Gaya geser gelombang positif}
        clause: S11.2.2.2
        evidence: secondary
        formula: points(0, 0, 0.2 * L, 0.92 * f * F_w, 0.3 * L, 0.92 * f * F_w, 0.4 * L, 0.7 * F_w,
                        0.6 * L, 0.7 * F_w, 0.7 * L, F_w, 0.85 * L, F_w, L, 0)
      negative_wave_shear:
        label: {en: Negative wave shear, id: Gaya geser gelombang negatif}
        clause: S11.2.2.2
        evidence: secondary
        formula: points(0, 0, 0.2 * L, -0.92 * F_w, 0.3 * L, -0.92 * F_w, 0.4 * L, -0.7 * F_w,
                        0.6 * L, -0.7 * F_w, 0.7 * L, -f * F_w, 0.85 * L, -f * F_w, L, 0)

  - id: totals
    title: {en: Still water and waves, id: Air tenang dan gelombang}
    applies: within_s11
    for_each: conditions
    values:
      total_hogging:
        label: {en: Hogging with waves, id: Hogging dengan gelombang}
        formula: highest(line_sum(wave_hogging, moment_line))
        unit: kN.m
      total_sagging:
        label: {en: Sagging with waves, id: Sagging dengan gelombang}
        formula: -lowest(line_sum(wave_sagging, moment_line))
        unit: kN.m
      positive_shear:
        label: {en: Positive shear with waves, id: Gaya geser positif dengan gelombang}
        formula: highest(line_sum(shear_line, wave_shear))
        unit: kN
      negative_shear:
        label: {en: Negative shear with waves, id: Gaya geser negatif dengan gelombang}
        formula: -lowest(line_sum(shear_line, negative_wave_shear))
        unit: kN

  - id: section
    title: {en: The midship section in waves, id: Penampang tengah kapal di gelombang}
    applies: within_s11
    symbols:
      M_max: {field: design_moment, unit: kN.m}
      F: {field: design_shear, unit: kN}
      S: {field: first_moment, unit: m3}
      I: {field: steel.midship_inertia, unit: m4}
      t: {field: web_thickness, unit: mm}
    values:
      design_hogging:
        label: {en: Design hogging moment, id: Momen hogging rancangan}
        formula: max(max_of(conditions, row.total_hogging),
                     highest(line_sum(wave_hogging, hogging_limit)))
        unit: kN.m
      design_sagging:
        label: {en: Design sagging moment, id: Momen sagging rancangan}
        formula: max(max_of(conditions, row.total_sagging),
                     -lowest(line_sum(wave_sagging, sagging_limit)))
        unit: kN.m
      design_moment:
        label: {en: Design moment, id: Momen rancangan}
        formula: max(design_hogging, design_sagging)
        unit: kN.m
      design_shear:
        label: {en: Design shear force, id: Gaya geser rancangan}
        formula: max(max_of(conditions, max(row.positive_shear, row.negative_shear)),
                     highest(line_sum(wave_shear, shear_limit)),
                     -lowest(line_sum(negative_wave_shear, negative_shear_limit)))
        unit: kN
      required_modulus:
        label: {en: Modulus required in mild steel, id: Modulus yang disyaratkan untuk baja lunak}
        clause: S11.3.1.1
        evidence: secondary
        formula: M_max / (175 * 1000)
        unit: m3
      first_moment:
        label: {en: First moment above the neutral axis, id: Momen statis di atas sumbu netral}
        formula: sum_of(midship_section, row.count * convert(row.width, "mm", "m")
                   * (area_moment_above(row.z + convert(row.height, "mm", "m") / 2)
                      - area_moment_above(row.z - convert(row.height, "mm", "m") / 2)))
        unit: m3
        submitted_as: midship_first_moment
      web_thickness:
        label: {en: Thickness at the neutral axis, id: Tebal pada sumbu netral}
        formula: sum_of(listed(midship_section,
                   -1 < 2 * (steel.neutral_axis - row.z) / convert(row.height, "mm", "m") <= 1),
                   row.count * row.width)
        unit: mm
        submitted_as: shear_thickness
      k_side:
        label: {en: Material factor of the sides, id: Faktor bahan pada sisi}
        formula: steel.material_factor(yield_stress)
        assume: 1
        assumption: {en: Normal-strength hull steel, id: Baja lambung berkekuatan normal}
      tau:
        label: {en: Shear stress, id: Tegangan geser}
        evidence: unconfirmed       # beam theory, with the midship section all along
        formula: F * S / (I * t)
        unit: N/mm2
    checks:
      - id: deck-modulus
        title: {en: Section modulus at the deck, id: Modulus penampang di geladak}
        clause: S11.3.1.1
        evidence: secondary
        actual: steel.deck_modulus
        at_least: steel.k_deck * required_modulus
        unit: m3
      - id: bottom-modulus
        title: {en: Section modulus at the bottom, id: Modulus penampang di alas}
        clause: S11.3.1.1
        evidence: secondary
        actual: steel.bottom_modulus
        at_least: steel.k_bottom * required_modulus
        unit: m3
      - id: shear-stress
        title: {en: Shear stress in the sides, id: Tegangan geser pada sisi}
        clause: S11.4.1
        evidence: secondary
        if_missing: open_point
        actual: tau
        at_most: 110 / k_side
        unit: N/mm2
      - id: buckling-in-sagging
        title: {en: Buckling of plates in sagging, id: Tekuk pelat saat sagging}
        clause: S11.5.5.1
        evidence: secondary
        if_missing: open_point
        actual: design_sagging
        at_most: steel.sagging_capacity
        unit: kN.m
      - id: buckling-in-hogging
        title: {en: Buckling of plates in hogging, id: Tekuk pelat saat hogging}
        clause: S11.5.5.1
        evidence: secondary
        if_missing: open_point
        actual: design_hogging
        at_most: steel.hogging_capacity
        unit: kN.m
      - id: deck-longitudinals
        title: {en: Buckling of the deck longitudinals, id: Tekuk pembujur geladak}
        clause: S11.5.5.1
        evidence: secondary
        if_missing: open_point
        applies: any_of(members, row.part == "deck_longitudinal" and row.deck_kind == "weather")
        actual: design_sagging
        at_most: steel.deck_longitudinal_capacity
        unit: kN.m
      - id: bottom-longitudinals
        title: {en: Buckling of the bottom longitudinals, id: Tekuk pembujur alas}
        clause: S11.5.5.1
        evidence: secondary
        if_missing: open_point
        applies: any_of(members, row.part == "bottom_longitudinal")
        actual: design_hogging
        at_most: steel.bottom_longitudinal_capacity
        unit: kN.m
