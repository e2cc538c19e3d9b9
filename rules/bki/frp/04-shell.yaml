# The keel and the shell, as a single skin or as a sandwich.

symbols:
  V: {field: speed, unit: kn}

tables:
  C:
    type: interpolated
    label: {en: Coefficient of the bottom forward, id: Koefisien alas depan}
    evidence: unconfirmed           # the first three rows are secondary
    outside: hold
    rows: {1.0: 5.36, 1.2: 5.98, 1.4: 6.37, 1.6: 6.62, 1.8: 6.75, 2.0: 6.81}
  C2:                               # C2(beta, alpha)
    type: interpolated
    label: {en: Sandwich bending coefficient, id: Koefisien lentur sandwich}
    evidence: secondary
    outside: incomplete
    columns: [0.8, 1.0]
    rows:
      0.2: [1.62, 1.54]
      0.3: [1.42, 1.36]
      0.4: [1.31, 1.25]
      0.5: [1.24, 1.19]
      0.6: [1.20, 1.15]
      0.7: [1.16, 1.12]
      0.8: [1.14, 1.10]
      0.9: [1.12, 1.08]
      1.0: [1.10, 1.07]
  C3:                               # C3(beta)
    type: interpolated
    label: {en: Sandwich shear coefficient, id: Koefisien geser sandwich}
    evidence: secondary
    outside: incomplete
    rows:
      {0.2: 2.18, 0.3: 2.26, 0.4: 2.33, 0.5: 2.40, 0.6: 2.46, 0.7: 2.52, 0.8: 2.57, 0.9: 2.62,
       1.0: 2.67}

sections:
  - id: bottom-forward
    title: {en: Extent of the strengthened bottom forward, id: Daerah alas depan yang diperkuat}
    reference: https://ics.org.ir/ICS_Rules/OTHER%20RULES%20AND%20GUIDANCE/RULES%20AND%20GUIDANCES%20FOR%20THE%20CLASSIFICATION%20OF%20FRP%20SHIPS/part29.htm
    for_each: members
    where: >-
      item.part in ["bottom_shell", "bilge", "bottom_longitudinal", "centre_girder", "side_girder",
      "floor"]
    values:
      far_forward:
        label: {en: Within the length to be strengthened, id: Dalam panjang yang harus diperkuat}
        clause: &bottom_forward {en: Strengthened bottom forward, id: Alas depan yang diperkuat}
        evidence: secondary
        formula: x_L >= 1 - 0.25 or (x_L >= 1 - 0.30 and V / sqrt(L) > 1.5)
      in_bottom_forward:
        label: {en: In the strengthened bottom forward, id: Di alas depan yang diperkuat}
        clause: *bottom_forward
        evidence: secondary
        formula: far_forward and item.bottom_slope <= 15
        assume: far_forward
        assumption:
          en: The bottom forward is flat enough to need strengthening
          id: Alas depan cukup datar sehingga perlu diperkuat

  - id: keel
    title: {en: Keel, id: Lunas}
    for_each: members
    where: item.part == "keel"
    values:
      required_thickness:
        label: &required_thickness {en: Required thickness, id: Tebal yang disyaratkan}
        evidence: secondary
        formula: (9 + 0.4 * L) * f_t
        unit: mm
    checks:
      - id: keel-thickness
        title: {en: Keel thickness, id: Tebal lunas}
        clause: &keel {en: Keel, id: Lunas}
        evidence: secondary
        actual: thickness
        at_least: required_thickness
        unit: mm
        comment: &more_plies
          en: "Plies to add: {more_plies} of {ply_to_add}."
          id: "Lapisan yang perlu ditambah: {more_plies} lapis {ply_to_add}."
      - id: keel-against-bottom
        title: {en: Keel no thinner than the bottom, id: Lunas tidak lebih tipis dari alas}
        clause: *keel
        evidence: unconfirmed
        applies: any_of(members, row.part == "bottom_shell" and row.core_thickness == 0)
        actual: thickness
        at_least: >-
          max_of(members, row.required_thickness,
          row.part == "bottom_shell" and row.core_thickness == 0)
        unit: mm
      - id: keel-width
        title: {en: Keel width, id: Lebar lunas}
        clause: *keel
        evidence: unconfirmed
        actual: item.width
        at_least: min(530 + 14.6 * L, 0.2 * B * 1000)
        unit: mm

  # The bilge is held to the bottom's figure, and the sheer strake to the side's.
  - id: shell-and-bulkheads
    title: {en: Shell and bulkheads as a single skin, id: Kulit dan sekat sebagai kulit tunggal}
    for_each: members
    where: >-
      item.part in ["bottom_shell", "bilge", "side_shell", "sheer_strake", "bulkhead",
      "collision_bulkhead"]
    symbols:
      a: {field: item.spacing, unit: m}
    values:
      h:
        label: {en: Load height, id: Tinggi beban}
        evidence: secondary
        unit: m
        cases:
          - when: item.part not in ["bulkhead", "collision_bulkhead"]
            then: T + 0.026 * L
          - when: z_edge >= item.deck_height
            no_formula:
              en: The lower edge of the bulkhead is not below the deck
              id: Tepi bawah sekat tidak berada di bawah geladak
          - {when: item.part == "collision_bulkhead", then: 1.25 * (item.deck_height - z_edge)}
          - otherwise: item.deck_height - z_edge
      t_f:
        label: {en: Single-skin thickness, id: Tebal kulit tunggal}
        evidence: secondary
        unit: mm
        cases:
          - {when: 'item.part in ["side_shell", "sheer_strake"]', then: 15 * a * sqrt(h)}
          - {when: 'item.part in ["bottom_shell", "bilge"]', then: 15.8 * a * sqrt(h)}
          - otherwise: 12 * a * sqrt(h)

  - id: side-shell
    title: {en: Side shell, id: Kulit sisi}
    reference: https://ics.org.ir/ICS_Rules/OTHER%20RULES%20AND%20GUIDANCE/RULES%20AND%20GUIDANCES%20FOR%20THE%20CLASSIFICATION%20OF%20FRP%20SHIPS/part28.htm
    for_each: members
    where: item.part in ["side_shell", "sheer_strake"] and item.core_thickness == 0
    values:
      required_thickness:
        label: *required_thickness
        evidence: secondary
        unit: mm
        cases:
          - {when: in_end_part, then: 0.85 * t_f * f_t}
          - otherwise: t_f * f_t
    checks:
      - id: side-thickness
        title: {en: Side shell thickness, id: Tebal kulit sisi}
        clause: &shell_laminates {en: Shell laminates, id: Laminasi kulit}
        evidence: secondary
        actual: thickness
        at_least: required_thickness
        unit: mm
        comment: *more_plies

  - id: bottom-forward-shell
    title: {en: Shell of the strengthened bottom forward, id: Kulit alas depan yang diperkuat}
    reference: https://ics.org.ir/ICS_Rules/OTHER%20RULES%20AND%20GUIDANCE/RULES%20AND%20GUIDANCES%20FOR%20THE%20CLASSIFICATION%20OF%20FRP%20SHIPS/part29.htm
    for_each: members
    where: item.part in ["bottom_shell", "bilge"] and item.core_thickness == 0 and in_bottom_forward
    symbols:
      a: {field: item.spacing, unit: m}
      l: {field: item.span, unit: m}
    values:
      t_forward:
        label: {en: Thickness for the bottom forward, id: Tebal untuk alas depan}
        clause: *bottom_forward
        evidence: unconfirmed           # as the table is
        formula: C(max(a, l) / min(a, l)) * min(a, l) * sqrt(L)
        unit: mm
        assume: 6.81 * a * sqrt(L)
        assumption:
          en: A long panel, which needs the thickest laminate
          id: Panel panjang, yang memerlukan laminasi paling tebal

  - id: bottom-shell
    title: {en: Bottom shell, id: Kulit alas}
    reference: https://ics.org.ir/ICS_Rules/OTHER%20RULES%20AND%20GUIDANCE/RULES%20AND%20GUIDANCES%20FOR%20THE%20CLASSIFICATION%20OF%20FRP%20SHIPS/part28.htm
    for_each: members
    where: item.part in ["bottom_shell", "bilge"] and item.core_thickness == 0
    values:
      t_bottom:
        label: {en: Thickness for the water pressure, id: Tebal untuk tekanan air}
        evidence: secondary
        unit: mm
        cases:
          - {when: in_end_part, then: 0.85 * t_f}
          - otherwise: t_f
      required_thickness:
        label: *required_thickness
        evidence: secondary
        unit: mm
        cases:
          - {when: in_bottom_forward, then: "max(t_bottom, t_forward) * f_t"}
          - otherwise: t_bottom * f_t
    checks:
      - id: bottom-thickness
        title: {en: Bottom shell thickness, id: Tebal kulit alas}
        clause: *shell_laminates
        evidence: secondary
        actual: thickness
        at_least: required_thickness
        unit: mm
        comment: *more_plies

  # A sandwich has no reduction at the ends, and none for a stronger laminate.
  - id: sandwich
    title: {en: Sandwich shell and bulkheads, id: Kulit dan sekat sandwich}
    reference: https://ics.org.ir/ICS_Rules/OTHER%20RULES%20AND%20GUIDANCE/RULES%20AND%20GUIDANCES%20FOR%20THE%20CLASSIFICATION%20OF%20FRP%20SHIPS/part28.htm
    for_each: members
    where: >-
      item.part in ["bottom_shell", "bilge", "side_shell", "sheer_strake", "bulkhead",
      "collision_bulkhead"] and item.core_thickness > 0
    symbols:
      a: {field: item.spacing, unit: m}
      tau_a: {field: item.shear_strength, unit: N/mm2}
    values:
      alpha:
        label: {en: Thinner skin over thicker skin, id: Kulit tipis dibagi kulit tebal}
        evidence: secondary
        formula: min(item.outer_skin, item.inner_skin) / max(item.outer_skin, item.inner_skin)
      beta:
        label: {en: Both skins over the core, id: Kedua kulit dibagi inti}
        evidence: unconfirmed
        formula: (item.outer_skin + item.inner_skin) / item.core_thickness
      t_1:
        label: {en: Thickness for shear, id: Tebal untuk geser}
        evidence: secondary
        formula: C3(beta) / tau_a * a * h
        unit: mm
      t_2:
        label: {en: Thickness for bending, id: Tebal untuk lentur}
        evidence: secondary
        formula: C2(beta, alpha) * t_f
        unit: mm
      required_thickness:
        {label: *required_thickness, evidence: secondary, formula: "max(t_1, t_2) * f_t", unit: mm}
    checks:
      - id: sandwich-thickness
        title: {en: Thickness of skins and core, id: Tebal kulit dan inti}
        clause: &sandwich {en: Sandwich construction, id: Konstruksi sandwich}
        evidence: secondary
        actual: thickness
        at_least: required_thickness
        unit: mm
      - id: sandwich-skin
        title: {en: Thickness of the thinner skin, id: Tebal kulit yang lebih tipis}
        clause: *sandwich
        evidence: unconfirmed           # secondary for bulkheads
        actual: min(item.outer_skin, item.inner_skin)
        at_least: 2.4
        unit: mm
