examples:
  - name: Bottom plating and bilge strake of a 78.8 m ship
    source: Universitas Diponegoro thesis, which omits the minimum of 8.88 mm
    ship:
      rule_length: 78.8
      depth: 7
      members:
        - {name: Bottom, part: bottom_shell, x: 40, spacing: 0.6, framing: longitudinal,
           thickness: 7, declared: {design_load: 23.306}}
        - {name: Bilge, part: bilge, width: 1194}
    expect: {bottom-thickness: fail, bilge-width: pass}
    figures:
      t_B1: {Bottom: 6.06 ± 0.01}
      t_B2: {Bottom: 5.004 ± 0.01}
      bottom-thickness.at_least: 8.88
      bilge-width.at_least: 1194

  - name: Side plating of KM Loroji
    source: Universitas Diponegoro thesis, which uses only one of the three formulas
    ship:
      rule_length: 96.05
      depth: 9
      members:
        - {name: Aft, part: side_shell, spacing: 0.6, declared: {design_load: 97.69}}
        - {name: Midship, part: side_shell, spacing: 0.65, declared: {design_load: 75.72}}
        - {name: Fore, part: side_shell, spacing: 0.6, declared: {design_load: 122.11}}
    figures: {t_S2: {Aft: 8.676, Midship: 8.344, Fore: 9.523}, t_min: 9.802 ± 0.002}

  - name: Side plating of MT Safina Syumadhani
    source: Universitas Diponegoro thesis
    ship:
      rule_length: 99.15
      depth: 9
      yield_stress: 265
      members: [{name: Side, part: side_shell, spacing: 0.6, declared: {design_load: 66.15}}]
    figures: {t_S2: 7.133, t_min: 9.499}

  - name: Shell and keel along the length, under 90 m
    based_on: coaster
    ship:
      members:
        - {name: A, part: bottom_shell, x: 8, spacing: 0.8}
        - {name: B, part: bottom_shell, x: 8.04, spacing: 0.8}
        - {name: C, part: bottom_shell, x: 15.92, spacing: 0.8}
        - {name: D, part: bottom_shell, x: 16.08, spacing: 0.8}
        - {name: E, part: bottom_shell, x: 55.8, spacing: 0.8}
        - {name: F, part: bottom_shell, x: 56.4, spacing: 0.8}
        - {name: G, part: side_shell, x: 75.98, z: 2, spacing: 0.8}
        - {name: H, part: side_shell, x: 76, z: 2, spacing: 0.8}
        - {name: I, part: keel, region: aft, spacing: 0.8}
        - {name: J, part: keel, region: aft_body, spacing: 0.8}
        - {name: K, part: keel, region: midship, spacing: 0.8}
        - {name: L, part: keel, region: fore_body, spacing: 0.8}
        - {name: M, part: keel, region: fore, spacing: 0.8}
        - {name: P, part: keel, x: 68, spacing: 0.8}
        - {name: Q, part: keel, x: 68.1, spacing: 0.8}
        - {name: R, part: keel, x: 11.96, spacing: 0.8}
        - {name: S, part: keel, x: 12, spacing: 0.8}
    figures:
      under_engine: {R: true, S: false}
      t_B: {A: 10.4128, B: 15.8883, C: 14.5554, D: 14.5412, E: 14.5412, F: 14.5426}
      t_S: {G: 17.300, H: 11.226}
      t_FK:
        {I: 12.413, J: 17.895, K: 16.541, L: 18.653, M: 17.277, P: 17.765, Q: 15.784, R: 17.240,
         S: 17.234}
      x_L: {I: 0, J: 0.1000, K: 0.5000, L: 0.9000, M: 1}

  - name: A sheer strake is averaged with the deck within 0.1 L
    based_on: coaster
    ship:
      members:
        - {name: Sheer, part: sheer_strake, x: 20, z: 6.5, spacing: 0.6}
        - {name: Near, part: deck, x: 28, spacing: 0.9, cargo_load: 100}
        - {name: Far, part: deck, x: 28.04, spacing: 0.9, cargo_load: 200}
    figures:
      sheer-strake-thickness.at_least: {Sheer: 10.555}

  - name: Plating from 90 m up
    based_on: cargo
    ship:
      deck_modulus: 4
      bottom_modulus: 3.8
      members:
        - {name: A, part: bottom_shell, x: 60, spacing: 0.7, framing: longitudinal}
        - {name: B, part: bottom_shell, x: 5, spacing: 0.8, hull_girder_stress: 20}
        - {name: C, part: side_shell, x: 60, z: 3, spacing: 0.7}
        - {name: D, part: side_shell, x: 110, z: 10, y: -6, hull_girder_stress: 116.923,
           spacing: 0.7, yield_stress: 315}
        - {name: E, part: deck_longitudinal, x: 60, spacing: 0.7, span: 2.8}
        - {name: F, part: centre_girder, x: 10, height: 1300}
        - {name: G, part: floor, spacing: 2.8, span: 19, may_be_empty: false}
    figures:
      t_B: {A: 11.577, B: 12.906}
      t_S1: {C: 12.197, D: 10.665}
      t_S3: {C: 13.068, D: 6.7783}
      t_S: {C: 13.068, D: 10.665}
      longitudinal-modulus.at_least: {E: 86.889}
      centre-girder-thickness.at_least: {F: 11.242}
      floor-thickness.at_least: {G: 11.229}
      floor-web-area.at_least: {G: 139.97}
      W_min: 3.3479
      depth.at_least: 7.6475

  - name: At 90 m the formulas change
    based_on: ninety
    expect: {common-structural-rules: incomplete}
    figures:
      c_0: 7.7068
      t_B1: {A: 14.183}
      t_B: {A: 14.183}
      t_S: {B: 13.577}
      t_S3: {B: 12.954}
      t_min: {A: 9.1652, B: 9.1652}
      sigma_LB: {A: 120.00}
      longitudinal-modulus.at_least: {C: 218.21}
      centre-girder-thickness.at_least: {D: 12.960}

  - name: Just under 90 m
    based_on: ninety
    ship: {rule_length: 89.6, breadth: 19}
    expect: {common-structural-rules: not_applicable}
    figures:
      c_0: 7.6840
      t_B1: {A: 16.251}
      t_B: {A: 10.619}
      t_S1: {B: 15.846}
      t_S: {B: 10.384}
      longitudinal-modulus.at_least: {C: 216.89}
      centre-girder-thickness.at_least: {D: 13.042}

  - name: Under 90 m, plating needs neither a hull girder stress nor y
    based_on: coaster
    ship:
      rule_length: 89.6
      service_range: P
      members:
        - {name: Side, part: side_shell, x: 45, z: 2, spacing: 0.6, framing: transverse,
           yield_stress: 235, corrosion_zone: ordinary, tank_pressure: 0}
    assumptions: [k_bottom, k_deck, keel_laid, panel_ratio, stiffened_by, yield_stress]

  - name: Plating under a hull girder stress beyond the permissible has no formula
    based_on: ninety
    ship:
      members:
        - {name: A, part: bottom_shell, x: 45, spacing: 0.8, thickness: 40, hull_girder_stress: 300}
    expect: {bottom-thickness: incomplete}

  - name: Just over 90 m
    based_on: ninety
    ship: {rule_length: 90.4}
    figures: {sigma_perm: 230.00}

  - name: Just under 50 m, in coasting service
    based_on: small
    ship: &fifty
      rule_length: 49.8
      depth: 4.2
      service_range: L
      members: [{name: Bottom, part: bottom_shell, x: 25}]
    figures:
      t_min: {Bottom: 7.0710}
      design_load: {Bottom: 37.300}
      W_min: 0.13387
      depth.at_least: 2.7667

  - name: Just over 50 m, in sheltered water
    based_on: small
    ship: {<<: *fifty, rule_length: 50.2, service_range: T}
    figures:
      t_min: {Bottom: 7.0852}
      design_load: {Bottom: 35.489}
      W_min: 0.12034
      depth.at_least: 2.6421

  - name: In the least shell thickness, L is not taken above 12 H
    based_on: small
    ship: {<<: *fifty, rule_length: 50.6}
    figures:
      t_min: {Bottom: 7.0993}

  - name: Upper limits in a very large ship
    ship: &large
      rule_length: 299
      breadth: 45
      depth: 26
      draught: 12
      block_coefficient: 0.65
      bulb_length: 9
      members:
        - {name: Keel, part: keel, x: 150, spacing: 0.8}
        - {name: Sheer, part: sheer_strake, x: 150, z: 25, spacing: 0.8}
        - {name: Deck, part: deck, x: 150}
        - {name: Deck fore, part: deck, x: 280}
        - {name: Floor, part: floor}
      bulkheads: [{name: A, kind: collision, x: 291}]
    figures:
      c_0: 10.7490
      t_min: {Keel: 16}
      keel-width.at_least: 1800
      sheer-strake-width.at_least: 1800
      design_load: {Deck: 21.331, Deck fore: 37.125}
      floor-thickness.at_least: 16
      collision-bulkhead-position.actual: 11
      collision-bulkhead-position.at_least: 10

  - name: The least shell thickness just under its cap
    ship: {<<: *large, rule_length: 254}
    figures:
      t_min: {Keel: 15.937}

  - name: The least shell thickness just over its cap
    ship: {<<: *large, rule_length: 258}
    figures:
      t_min: {Keel: 16}

  - name: Side plating of KM Rockwell
    source: https://text-id.123dok.com/document/oy8poj05z-ketebalan-plat-sisi-kapal-di-atas-garis-air-muat-adalah-sbb-tebal-plat-sisi-geladak-bangunan-atas.html
    # A Universitas Diponegoro thesis, which uses only the 1.21 formula. The formula for beam seas
    # (separate arithmetic) fails its plate amidships.
    ship:
      rule_length: 100
      breadth: 17
      depth: 10.3
      draught: 7
      declared: {p_01: 28.116}
      members:
        - &low {name: A, part: side_shell, region: aft, z: 2.33, spacing: 0.6, thickness: 11,
                declared: {design_load: 97.132}}
        - {<<: *low, name: B, region: midship, thickness: 10, declared: {design_load: 76.946}}
        - {<<: *low, name: C, region: fore, declared: {design_load: 123.374}}
        - {<<: *low, name: D, z: 8.65, declared: {design_load: 64.977}}
        - {<<: *low, name: E, z: 8.65, region: midship, thickness: 10,
           declared: {design_load: 38.986}}
        - {<<: *low, name: F, z: 8.65, region: fore, declared: {design_load: 98.765}}
    expect: {side-thickness: {A: pass, B: fail, C: pass, D: pass, E: pass, F: pass}}
    figures:
      t_S2: {A: 8.655, B: 7.868, C: 9.564, D: 7.352, E: 6.033, F: 8.715}
      t_S3: {B: 10.722}

  - name: The hull girder stress falls towards the ends
    source: 120 N/mm² over the middle 0.4 L, and in proportion to the distance from the end beyond
    ship:
      rule_length: 100
      members:
        - {name: A, part: bottom_shell, x: -2}
        - {name: B, part: bottom_shell, x: 15}
        - {name: C, part: bottom_shell, x: 94}
        - {name: D, part: bottom_shell, region: aft}
        - {name: E, part: bottom_shell, region: aft_body}
        - {name: F, part: bottom_shell, region: midship}
        - {name: G, part: bottom_shell, region: fore_body}
        - {name: H, part: bottom_shell, region: fore}
        - {name: Nowhere, part: bottom_shell}
    figures:
      sigma_L:
        {A: 0, B: 60.00, C: 24.00, D: 40.00, E: 120.0, F: 120.0, G: 120.0, H: 40.00, Nowhere: 120.0}
      x_inner: {F: 0.500}

  - name: A shallow hull's least shell does not thin as she passes 50 m
    source: L is taken as 12 H = 36 m, so (1.5 − 0.36) × 6 = 6.84 mm on both sides of 50 m
    ship: {rule_length: 50.2, depth: 3, members: [{name: Bottom, part: bottom_shell}]}
    figures: {t_min: 6.840}
