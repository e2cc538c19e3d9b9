# Frames and longitudinals.
reference: https://ics.org.ir/ICS_Rules/OTHER%20RULES%20AND%20GUIDANCE/RULES%20AND%20GUIDANCES%20FOR%20THE%20CLASSIFICATION%20OF%20FRP%20SHIPS/part40.htm

symbols:
  H: {field: depth, unit: m}

sections:
  - id: stiffeners
    title: {en: Frames and longitudinals, id: Gading dan pembujur}
    for_each: members
    where: item.part in ["frame", "side_longitudinal", "bottom_longitudinal"]
    symbols:
      a: {field: item.spacing, unit: m}
      l: {field: item.span, unit: m}
      z: {field: item.z, unit: m}       # of a frame, its lower end
    values:
      h:
        label: {en: Load height, id: Tinggi beban}
        evidence: secondary
        formula: max(T + 0.026 * L - z, 0.5 * H)
        unit: m
      in_aft_part:                  # the reduction is believed not to hold forward
        label: {en: Within the aft 0.1 L, id: "Dalam 0,1 L belakang"}
        first_known: [item.x / L <= 0.1, item.region == "aft"]
        assume: false
        assumption:
          en: With no position, no reduction for the ends is taken
          id: Tanpa letak, pengurangan di ujung kapal tidak dipakai
      W_rule:
        label: {en: Modulus for the standard laminate, id: Modulus untuk laminasi standar}
        evidence: secondary
        unit: cm3
        cases:
          - when: item.part == "frame" and x_L >= 1 - 0.15
            then: 37.5 * a * h * l^2
            evidence: unconfirmed       # the source reads 37.5 or 38.5
          - {when: item.part == "frame", then: 32 * a * h * l^2}
          - when: item.part == "side_longitudinal" and in_aft_part
            then: 0.85 * 49 * a * h * l^2
          - {when: item.part == "side_longitudinal", then: 49 * a * h * l^2}
          - otherwise: 55.6 * a * h * l^2
            evidence: unconfirmed       # 55.6 is secondary; the meaning of h and l is not
      required_modulus:
        label:
          {en: Required section modulus, id: Modulus penampang yang disyaratkan}
        evidence: secondary
        formula: W_rule * f_W
        unit: cm3
    checks:
      - id: stiffener-modulus
        title: {en: Section modulus, id: Modulus penampang}
        clause: &frames {en: Frames and longitudinals, id: Gading dan pembujur}
        evidence: secondary
        actual: modulus
        at_least: required_modulus
        unit: cm3

  - id: frame-span
    title: {en: Span of frames, id: Panjang tak ditumpu gading}
    for_each: members
    where: item.part == "frame"
    checks:
      - id: frame-span
        title: {en: The frame spans from floor to deck, id: Gading membentang dari wrang ke geladak}
        clause: *frames
        evidence: secondary
        level: query
        actual: item.span
        at_least: 0.9 * (H - item.z)    # keelcheck's own allowance of a tenth
        at_most: 1.2 * item.deck_height - item.z        # and of a fifth, for sheer
        unit: m
        comment:
          en: >-
            The rule measures a frame's span from the top of the floor, which is its z, to the top
            of the deck beam.
          id: >-
            Peraturan mengukur panjang gading dari sisi atas wrang, yaitu z gading, sampai sisi atas
            balok geladak.
