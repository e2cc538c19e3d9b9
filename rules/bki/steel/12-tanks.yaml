# Section 12: tank structures. A tank's wall that is a watertight bulkhead meets Section 11 as well.
reference: https://github.com/jmahiswara1/bki-hull-rag

inputs:
  members:
    fields:
      tank_top:
        type: number
        unit: m
        more_than: 0
        at_most: 100
        label: {en: Top of the tank above base, id: Puncak tangki dari garis dasar}
        help:
          en: For a member that bounds a tank
          id: Untuk elemen yang membatasi tangki
      overflow_height:
        type: number
        unit: m
        more_than: 0
        at_most: 100
        label: {en: Top of the overflow above base, id: Puncak pipa limpah dari garis dasar}
      liquid_density:
        type: number
        unit: t/m3
        more_than: 0
        at_most: 5
        label: {en: Density of the liquid, id: Massa jenis cairan}
        default: 1.025
        favours_ship: relied_on
        assumption: {en: No heavier than sea water, id: Tidak lebih berat daripada air laut}
      valve_pressure:
        type: number
        unit: bar
        at_least: 0
        at_most: 10
        label: {en: Setting of the relief valve, id: Tekanan setel katup pelepas}
        default: 0
        favours_ship: relied_on
        assumption: {en: The tank has an open vent, id: Tangki berpipa udara terbuka}
      tank_pressure:
        type: number
        unit: kN/m2
        at_least: 0
        label: {en: Design tank pressure, id: Tekanan rancangan tangki}
        help:
          en: The greater of the service and test pressures, in place of the tank's heights
          id: Yang terbesar dari tekanan kerja dan tekanan uji, sebagai ganti tinggi tangki
        default: 0
        favours_ship: relied_on
        assumption:
          en: The member bounds no tank, but one whose heights are given
          id: Elemen tidak membatasi tangki, selain yang tingginya diberikan
      tank_contents:
        type: choice
        label: {en: Contents of the tank, id: Isi tangki}
        default: ballast
        assumption:
          en: Water ballast, which needs thicker plating than fuel
          id: Air balas, yang memerlukan pelat lebih tebal daripada bahan bakar
        choices:
          ballast: {label: {en: Water ballast, id: Air balas}, spellings: [balas]}
          oil:
            label: {en: Fuel or lubricating oil, id: Bahan bakar atau pelumas}
            spellings: [fuel]
          fresh_water: {en: Fresh water, id: Air tawar}
          cargo: {en: Liquid cargo, id: Muatan cair}
      dry:
        type: boolean
        label: {en: The double bottom is dry here, id: Alas ganda di sini kering}
        default: false
        assumption: {en: The double bottom is a tank, id: Alas ganda merupakan tangki}

sections:
  - id: tank-members
    title: {en: Members that bound a tank, id: Elemen yang membatasi tangki}
    for_each: members
    values:
      has_tank:
        label: {en: A tank is stated or assumed, id: Ada tangki yang dinyatakan atau dianggap ada}
        first_known:
          - item.tank_top > 0
          - >-
            (item.part in ["inner_bottom", "inner_bottom_longitudinal"] and not item.dry)
            or item.tank_pressure > 0
      bounds_tank:
        label: {en: Bounds a tank, id: Membatasi tangki}
        formula: >-                 # no formula covers these, and a tank's alone must not pass them
          has_tank and item.part not in ["pillar", "bulwark", "cross_deck", "other"]
          and (item.part != "side_girder" or in_double_bottom)

  - id: bottom-tanks
    title: {en: Tanks in the double bottom, id: Tangki alas ganda}
    values:
      has_bottom_tanks:
        label: {en: The double bottom is a tank, id: Alas ganda merupakan tangki}
        formula: any_of(members, row.part == "inner_bottom" and row.bounds_tank)

  - id: tank-structure
    title: {en: Least thickness in tanks, id: Tebal minimum di dalam tangki}
    if_missing: open_point
    for_each: members
    where: >-
      bounds_tank or (item.part in ["centre_girder", "side_girder", "floor"] and in_double_bottom
      and not item.dry)
    values:
      t_tank:
        label: {en: Least thickness, id: Tebal minimum}
        clause: "12"
        evidence: secondary
        unit: mm
        cases:
          - when: 5.5 + 0.02 * L <= 7.5
            then: 5.5 + 0.02 * L
          - when: item.tank_contents in ["oil", "fresh_water"]
            then: 7.5
            evidence: unconfirmed
          - when: 5.5 + 0.02 * L > 9.0 and item.tank_contents == "ballast" and type != "tanker"
            then: 9.0
            evidence: unconfirmed
          - otherwise: 5.5 + 0.02 * L
    checks:
      - id: tank-least-thickness
        title: {en: Least thickness of a tank's structure, id: Tebal minimum konstruksi tangki}
        clause: "12"
        evidence: secondary
        actual: item.thickness
        at_least: t_tank
        unit: mm
        comment:
          en: "A double bottom counts as a tank, unless it is stated to be dry."
          id: "Alas ganda dianggap tangki, kecuali dinyatakan kering."

  - id: tank-loads
    title: {en: Pressure in tanks, id: Tekanan tangki}
    for_each: members
    where: bounds_tank
    symbols:
      rho: {field: item.liquid_density, unit: t/m3}
      p_v: {field: item.valve_pressure, unit: bar}
      z_top: {field: top_of_tank, unit: m}
      z_pipe: {field: item.overflow_height, unit: m}
      z: {field: z_tank, unit: m}
    values:
      z_tank:
        label: {en: Load centre above base, id: Pusat beban dari garis dasar}
        unit: m
        cases:
          - {when: 'item.part in ["keel", "bottom_shell", "bottom_longitudinal"]', then: 0}
          - when: item.part in ["inner_bottom", "inner_bottom_longitudinal"]
            then: double_bottom_height
          - otherwise: item.z
      top_of_tank:
        label: {en: Top of the tank, id: Puncak tangki}
        unit: m
        first_known:
          - item.tank_top
          - if(item.part in ["inner_bottom", "inner_bottom_longitudinal"], z_tank, item.tank_top)
      p_service:
        label: {en: Service pressure from the heights, id: Tekanan kerja menurut tinggi tangki}
        evidence: unconfirmed
        formula: 9.81 * max(z_top - z, 0) * max(rho, 1) * (1 + a_v) + 100 * p_v
        unit: kN/m2
      p_head:
        label: {en: Test pressure with no overflow counted, id: Tekanan uji tanpa pipa limpah}
        evidence: unconfirmed
        formula: 9.81 * (z_top + 2.5 - z)
        unit: kN/m2
      p_test:
        label: {en: Test pressure from the heights, id: Tekanan uji menurut tinggi tangki}
        evidence: unconfirmed
        formula: max(9.81 * (z_pipe - z), p_head)
        unit: kN/m2
      # A stated pressure never lowers one that can be worked out.
      p_1:
        label: {en: Service pressure, id: Tekanan kerja}
        unit: kN/m2
        first_known:
          - max(p_service, item.tank_pressure)
          - if(item.tank_pressure > 0, item.tank_pressure, p_service)
      p_2:
        label: {en: Test pressure, id: Tekanan uji}
        unit: kN/m2
        first_known:
          - p_test
          - if(item.tank_pressure > 0, max(item.tank_pressure, p_head), p_test)
          - if(item.tank_pressure > 0, item.tank_pressure, p_test)
    checks:
      - id: tank-heights
        title: {en: The member is not above its tank, id: Elemen tidak berada di atas tangkinya}
        level: query
        require: z_tank <= item.tank_top
        comment:
          en: Its z is above the top of the tank. Measure both from the base line.
          id: Nilai z berada di atas puncak tangki. Ukur keduanya dari garis dasar.

  - id: tanks
    title: {en: Tank boundaries, id: Dinding tangki}
    for_each: members
    where: >-
      bounds_tank and item.part in ["keel", "bottom_shell", "bilge", "side_shell", "sheer_strake",
      "deck", "inner_bottom", "bulkhead", "collision_bulkhead", "centre_girder", "side_girder",
      "floor", "deckhouse_wall"]
    symbols:
      a: {field: item.spacing, unit: m}
      p1: {field: p_1, unit: kN/m2}
      p2: {field: p_2, unit: kN/m2}
    values:
      t_T:
        label: {en: Thickness for the tank's pressure, id: Tebal untuk tekanan tangki}
        clause: "12"
        evidence: unconfirmed
        formula: >-
          with_tK(max(1.1 * a * sqrt(p1 * k), 0.9 * a * sqrt(p2 * k)), k,
          least_tK(item.corrosion_zone))
        unit: mm
    checks:
      - id: tank-boundary
        title: {en: Strength as a tank boundary, id: Kekuatan sebagai dinding tangki}
        clause: "12"
        evidence: secondary
        if_missing: open_point
        actual: item.thickness
        at_least: t_T
        unit: mm

  - id: tank-stiffeners
    title: {en: Stiffeners of tank boundaries, id: Penegar dinding tangki}
    if_missing: open_point
    for_each: members
    where: >-
      bounds_tank and item.part in ["frame", "tween_deck_frame", "web_frame", "side_stringer",
      "bottom_longitudinal", "inner_bottom_longitudinal", "side_longitudinal", "deck_longitudinal",
      "deck_beam", "deck_transverse", "deck_girder", "bulkhead_stiffener",
      "collision_bulkhead_stiffener", "deckhouse_stiffener"]
    symbols:
      a: {field: item.spacing, unit: m}
      l: {field: item.span, unit: m}
      p1: {field: p_1, unit: kN/m2}
      p2: {field: p_2, unit: kN/m2}
    values:
      W_tank:
        label: {en: Modulus for the tank's pressure, id: Modulus untuk tekanan tangki}
        clause: 12.B.3.1.1
        evidence: unconfirmed           # 0.55 is secondary
        unit: cm3
        cases:
          # A longitudinal runs on through its supports, and has the hull girder's stress as well.
          - when: >-
              item.part in ["bottom_longitudinal", "inner_bottom_longitudinal", "side_longitudinal",
              "deck_longitudinal"]
            then: max(83.3 / sigma_pr * (1 - m_a^2) * p1, 0.44 * p2 * k) * a * l^2
          - {when: item.end_fixity == "fixed", then: "max(0.55 * p1, 0.44 * p2) * a * l^2 * k"}
          - otherwise: 1.5 * max(0.55 * p1, 0.44 * p2) * a * l^2 * k
    checks:
      - id: tank-stiffener-modulus
        title: {en: Section modulus in a tank, id: Modulus penampang di dalam tangki}
        clause: 12.B.3.1.1
        evidence: secondary
        actual: modulus
        at_least: if(is_asymmetric, k_sp, 1) * W_tank
        unit: cm3
