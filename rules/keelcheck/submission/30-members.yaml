# Scantlings against the ship and against one another. A plate that is ten times too thick, or
# stiffeners ten times too close, would meet every rule.

sections:
  - id: scantlings
    title: {en: Scale of the structure, id: Skala konstruksi}
    subject: structure
    values:
      thickest_plate:
        label: {en: Thickest plate that is believed, id: Pelat tertebal yang masuk akal}
        unit: mm
        cases:
          - {when: 'material in ["steel", "aluminium"]', then: 30 + 0.3 * L}
          - {when: material == "frp", then: 40 + 2 * L}         # it may be a sandwich

  - id: members
    title: {en: Structural members, id: Elemen konstruksi}
    subject: structure
    for_each: members
    symbols:
      span: {field: item.span, unit: mm}
    values:
      is_stiffener:
        label: {en: It is a stiffener, id: Elemen ini penegar}
        formula: item.part in ["frame", "tween_deck_frame", "deck_beam", "bulkhead_stiffener",
          "collision_bulkhead_stiffener", "bottom_longitudinal", "inner_bottom_longitudinal",
          "side_longitudinal", "deck_longitudinal"]
      is_amidships:
        label: {en: It lies amidships, id: Terletak di tengah kapal}
        first_known: [abs(item.x / L - 0.5) <= 0.2, item.region == "midship", "false"]
      lowest_place:
        label: {en: Lowest that it can lie, id: Letak terendah yang mungkin}
        unit: m
        cases:
          - {when: item.part == "sheer_strake", then: 0.5 * D}
          - when: item.part in ["deck", "deck_beam"] and submitted(item.deck_kind) == "weather"
            then: 0.3 * D
          - {when: item.part == "inner_bottom", then: 0.025 * D}
          - when: item.part in ["frame", "bulkhead_stiffener"] and material == "steel"
            then: 0.25 * item.span              # z is the middle of the span
          - otherwise: 0
      highest_place:
        label: {en: Highest that it can lie, id: Letak tertinggi yang mungkin}
        unit: m
        cases:
          - when: is_amidships and item.part in ["keel", "bottom_shell", "bilge", "inner_bottom",
              "floor", "centre_girder", "side_girder", "bottom_longitudinal"]
            then: 0.7 * D
          - when: item.part in ["keel", "bottom_shell", "bilge", "inner_bottom", "side_shell",
              "sheer_strake", "frame", "bulkhead", "bulkhead_stiffener"]
            then: D + max(5, 0.5 * D)
          - otherwise: D + 1.5 * B
    checks:
      - id: member-thickness
        title: {en: Thickness against the ship's length, id: Tebal terhadap panjang kapal}
        applies: item.part not in ["pillar", "other"]
        actual: submitted(item.thickness)
        at_most: thickest_plate
        unit: mm
      - id: member-plating
        title: {en: Attached plating against the web, id: Pelat ikut terhadap bilah}
        actual: submitted(item.plate_thickness)
        at_least: if(is_stiffener, 0.25 * item.thickness, 0)
        at_most: thickest_plate
        unit: mm
      - id: member-spacing
        title: {en: Spacing against the ship's size, id: Jarak penegar terhadap ukuran kapal}
        actual: item.spacing
        at_least: min(0.2, L / 60)
        at_most: max(B, L / 5)
        unit: m
      - id: member-span
        title: {en: Span against spacing and size, id: Bentang terhadap jarak penegar dan ukuran}
        actual: item.span
        at_least: min(item.spacing, 0.6, L / 30)
        at_most: max(1.1 * B, L / 3)
        unit: m
      - id: member-x
        title: {en: It lies within the ship's length, id: Terletak dalam panjang kapal}
        actual: item.x
        at_least: -0.2 * L
        at_most: 1.2 * L
        unit: m
      - id: member-z
        title: {en: Height above base against depth, id: Tinggi dari garis dasar terhadap tinggi}
        actual: submitted(item.z)
        at_least: lowest_place
        at_most: highest_place
        unit: m
      - id: member-deck
        title: {en: The deck over it against depth, id: Geladak di atasnya terhadap tinggi}
        actual: submitted(item.deck_height)
        at_least: 0.3 * D
        at_most: D + 1.5 * B
        unit: m
      - id: member-width
        title: {en: Width of the strake against breadth, id: Lebar lajur terhadap lebar kapal}
        applies: item.part in ["keel", "bilge", "sheer_strake"]
        actual: item.width
        at_most: 600 * B
        unit: mm
      - id: member-height
        title: {en: Height of the section, id: Tinggi penampang}
        actual: item.height
        at_most: if(is_stiffener, max(span / 3, 300), 1000 * D)
        unit: mm
      - id: member-flange
        title: {en: Flange against the web, id: Pelat hadap terhadap bilah}
        applies: item.profile in ["angle", "tee"]
        actual: item.flange_width
        at_least: 2 * item.thickness
        at_most: 2.5 * item.height
        unit: mm
      - id: member-lower-bracket
        title: {en: Lower bracket against span, id: Braket bawah terhadap bentang}
        actual: submitted(item.lower_bracket)
        at_most: 0.5 * item.span
        unit: m
      - id: member-upper-bracket
        title: {en: Upper bracket against span, id: Braket atas terhadap bentang}
        actual: submitted(item.upper_bracket)
        at_most: 0.5 * item.span
        unit: m
      - id: member-cargo
        title: {en: Cargo mass over hold volume, id: Massa muatan dibagi volume palka}
        actual: item.cargo_mass / item.hold_volume
        at_least: 0.1
        at_most: 5
        unit: t/m3
      - id: member-cargo-height
        title: {en: Height of cargo against size, id: Tinggi muatan terhadap ukuran kapal}
        actual: submitted(item.cargo_height)
        at_most: D + B
        unit: m
      - id: member-tank-pressure
        title: {en: Tank pressure against depth, id: Tekanan tangki terhadap tinggi kapal}
        applies: submitted(item.tank_pressure) > 0
        actual: item.tank_pressure
        at_least: min(2 * D, 10)
        at_most: 100 + 20 * D
        unit: kN/m2
