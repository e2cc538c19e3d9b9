# Girders, floors and the inner bottom.

sections:
  - id: taper
    title: {en: Taper of girders and floors, id: Penirusan penumpu dan wrang}
    for_each: members
    where: item.part in ["centre_girder", "side_girder", "floor"]
    values:
      f_end:
        label: {en: Factor at the ends, id: Faktor di ujung kapal}
        evidence: secondary
        cases:
          - {when: in_end_part, then: 0.85, evidence: unconfirmed}
          - otherwise: 1

  - id: girders
    title: {en: Centre and side girders, id: Penumpu tengah dan samping}
    for_each: members
    where: item.part in ["centre_girder", "side_girder"]
    values:
      required_thickness:
        label: &required_thickness {en: Required thickness, id: Tebal yang disyaratkan}
        evidence: secondary
        unit: mm
        cases:
          - {when: item.part == "centre_girder", then: (0.4 * L + 5) * f_end * f_t}
          - otherwise: (0.3 * L + 3.5) * f_end * f_t
      required_flange_width:
        label: {en: Required flange width, id: Lebar pelat hadap yang disyaratkan}
        evidence: unconfirmed
        unit: mm
        cases:
          - {when: item.part == "centre_girder", then: (4 * L + 30) * f_end}
          - otherwise: (3.2 * L + 24) * f_end
    checks:
      - id: girder-thickness
        title: {en: Girder web thickness, id: Tebal bilah penumpu}
        clause: &bottom {en: Bottom construction, id: Konstruksi alas}
        evidence: secondary
        actual: thickness
        at_least: required_thickness
        unit: mm
        comment: &more_plies
          en: "Plies to add: {more_plies} of {ply_to_add}."
          id: "Lapisan yang perlu ditambah: {more_plies} lapis {ply_to_add}."
      - id: girder-flange-thickness
        title: {en: Girder flange thickness, id: Tebal pelat hadap penumpu}
        clause: *bottom
        evidence: unconfirmed
        applies: not item.double_bottom
        actual: item.flange_thickness
        at_least: required_thickness
        unit: mm
      - id: girder-flange-width
        title: {en: Girder flange width, id: Lebar pelat hadap penumpu}
        clause: *bottom
        evidence: unconfirmed
        applies: not item.double_bottom
        actual: item.flange_width
        at_least: required_flange_width
        unit: mm

  - id: floors
    title: {en: Floors, id: Wrang}
    for_each: members
    where: item.part == "floor"
    symbols:
      b: {field: item.span, unit: m}    # the breadth over the shell at the top of the floor
    values:
      required_thickness:
        label: *required_thickness
        evidence: secondary
        unit: mm
        cases:
          - {when: 0.4 * L * f_end * f_t >= 4, then: 0.4 * L * f_end * f_t}
          - {otherwise: 4, evidence: unconfirmed}
    checks:
      - id: floor-thickness
        title: {en: Floor thickness, id: Tebal wrang}
        clause: *bottom
        evidence: secondary
        actual: thickness
        at_least: required_thickness
        unit: mm
        comment: *more_plies
      - id: floor-height
        title: {en: Floor height at the centreline, id: Tinggi wrang di garis tengah}
        clause: *bottom
        evidence: unconfirmed
        actual: item.height
        at_least: 62.5 * b
        unit: mm

  - id: inner-bottom
    title: {en: Inner bottom, id: Alas dalam}
    for_each: members
    where: item.part == "inner_bottom"
    symbols:
      a: {field: item.spacing, unit: m}
    values:
      required_thickness:
        label: *required_thickness
        evidence: unconfirmed           # 11.5 is secondary; T under the root is not
        formula: 11.5 * a * sqrt(T) * f_t
        unit: mm
    checks:
      - id: inner-bottom-thickness
        title: {en: Inner bottom thickness, id: Tebal alas dalam}
        clause: *bottom
        evidence: secondary
        actual: thickness
        at_least: required_thickness
        unit: mm
        comment: *more_plies

  - id: bottom-forward-structure
    title: {en: Structure of the bottom forward, id: Konstruksi alas depan}
    reference: https://ics.org.ir/ICS_Rules/OTHER%20RULES%20AND%20GUIDANCE/RULES%20AND%20GUIDANCES%20FOR%20THE%20CLASSIFICATION%20OF%20FRP%20SHIPS/part48.htm
    for_each: members
    where: >-
      (item.part in ["bottom_longitudinal", "centre_girder", "side_girder", "floor"]
      or (item.part in ["bottom_shell", "bilge"] and item.core_thickness > 0))
      and in_bottom_forward
    checks:
      - id: bottom-forward-increase
        title: {en: Increase in the bottom forward, id: Penambahan di alas depan}
        clause: {en: Strengthened bottom forward, id: Alas depan yang diperkuat}
        evidence: secondary
        no_formula:
          en: This member must be strengthened, and no figure for the increase is established
          id: Elemen ini harus diperkuat, dan besar penambahannya belum dipastikan
