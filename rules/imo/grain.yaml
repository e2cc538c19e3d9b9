# The Code's own text was not read. The figures agree in three restatements of it.
format: 1
id: imo-grain
edition: "1991"
version: 1.0.0
title:
  en: International Grain Code, stability
  id: Kode Internasional Muatan Biji-bijian, stabilitas
source:
  en: IMO Resolution MSC.23(59), part A
  id: Resolusi IMO MSC.23(59), bagian A
reference: Russian Maritime Register of Shipping, Rules for the Carriage of Grain, 2006
adds_to: [intact_stability]
applies: has_grain
scope:
  en: Ships with a condition that states a grain heeling moment
  id: Kapal dengan kondisi yang menyatakan momen kemiringan muatan biji-bijian
not_covered:
  - en: The heeling moment of each hold, with its voids and untrimmed ends. It is taken as submitted
    id: Momen kemiringan tiap palka, dengan rongga dan ujung yang tidak diratakan. Dipakai sesuai
      pengajuan
  - en: That the ship is upright when she sails (A 7.3)
    id: Bahwa kapal tegak saat berangkat (A 7.3)
  - en: Stowage, securing and fittings, and whether the conditions cover the whole voyage
    id: Pemadatan, pengikatan, dan perlengkapan, serta apakah kondisi mencakup seluruh pelayaran

inputs:
  conditions:
    fields:
      grain_heeling_moment:
        type: number
        unit: t.m
        at_least: 0
        label: {en: Grain heeling moment, id: Momen kemiringan muatan biji-bijian}
        help:
          en: Of all holds, with the Code's factors. Leave it out if there is no grain in bulk
          id: Semua palka, termasuk faktor dari Kode. Kosongkan jika tidak ada biji-bijian curah
      grain_holds:
        type: list
        label: {en: Holds with grain, id: Palka berisi biji-bijian}
        fields:
          volumetric_moment:
            type: number
            unit: m4
            at_least: 0
            label: {en: Volumetric heeling moment, id: Momen kemiringan volumetrik}
          stowage_factor:
            type: number
            unit: m3/t
            at_least: 0.5
            at_most: 4
            label: {en: Stowage factor, id: Faktor pemadatan}
          stowage:
            type: choice
            label: {en: Stowage, id: Cara pemuatan}
            choices:
              filled:
                en: Filled, with the centre of the whole space
                id: Penuh, dengan titik berat seluruh ruang
              filled_less_voids:
                en: Filled, with the centre lowered for voids
                id: Penuh, dengan titik berat dikoreksi rongga
              partly_filled: {en: Partly filled, id: Terisi sebagian}
              factor_included:
                en: The moment includes its factor
                id: Momen sudah termasuk faktornya

tables:
  vertical_shift:
    type: keyed
    label: {en: Factor for the vertical shift, id: Faktor pergeseran vertikal}
    evidence: secondary
    outside: incomplete
    rows: {filled: 1.00, filled_less_voids: 1.06, partly_filled: 1.12, factor_included: 1.00}

sections:
  - id: ship
    title: {en: Grain in bulk, id: Biji-bijian curah}
    values:
      has_grain:
        label: {en: Some condition has grain, id: Ada kondisi dengan biji-bijian}
        first_known: ["any_of(conditions, row.carries_grain)", "false"]

  - id: cargo
    title: {en: Conditions with grain, id: Kondisi dengan muatan biji-bijian}
    for_each: conditions
    values:
      carries_grain:
        label: {en: It carries grain in bulk, id: Memuat biji-bijian curah}
        first_known: [item.grain_heeling_moment >= 0 or count_of(item.grain_holds) > 0, "false"]

  - id: shift
    title: {en: Stability after a shift of grain, id: Stabilitas setelah biji-bijian bergeser}
    for_each: conditions
    where: carries_grain
    values:
      heeling_moment:
        label: {en: Grain heeling moment, id: Momen kemiringan muatan biji-bijian}
        formula: sum_of(item.grain_holds,
                   vertical_shift(row.stowage) * row.volumetric_moment / row.stowage_factor)
        unit: t.m
        submitted_as: item.grain_heeling_moment
      lambda_0:
        label: {en: Heeling lever upright, id: Lengan kemiringan saat tegak}
        evidence: secondary
        formula: heeling_moment / item.displacement
        unit: m
      heeling_lever:
        label: {en: Grain heeling lever, id: Lengan kemiringan muatan biji-bijian}
        evidence: secondary
        formula: curve(phi, lambda_0 * (1 - 0.2 * phi / 40), 0, last_angle(item.gz))
        unit: m
      residual_lever:
        label: {en: GZ less the heeling lever, id: GZ dikurangi lengan kemiringan}
        formula: from_origin(item.gz) - heeling_lever
        unit: m
      grain_heel:
        label: {en: Heel from the shift, id: Sudut kemiringan akibat pergeseran}
        formula: up_crossing(residual_lever, 0, 40)
        unit: deg
        tolerance: 1 deg
      end_angle:
        label: {en: End of the residual area, id: Batas akhir luas sisa}
        clause: A 7.1.2
        evidence: secondary
        formula: min(40, item.flooding_angle,
                   angle_of_peak(residual_lever, 0, max(40, last_angle(item.gz))))
        unit: deg
      residual_area:
        label: {en: Residual area, id: Luas sisa}
        formula: area(residual_lever, grain_heel, end_angle)
        unit: m.rad
        tolerance: [5 %, 0.0012 m.rad]
    checks:
      - id: grain-shifts
        title: {en: The grain has a heeling moment, id: Muatan memiliki momen kemiringan}
        level: query
        require: heeling_moment > 0
        comment:
          en: Grain shifts even in a filled hold. If there is none aboard, leave the moment out.
          id: Biji-bijian bergeser walaupun palka penuh. Jika tidak dimuat, kosongkan momennya.
      - id: heel
        title:
          en: Heel from the shift of grain
          id: Sudut kemiringan akibat pergeseran biji-bijian
        clause: A 7.1.1
        evidence: secondary
        actual: grain_heel
        at_most: 12
        unit: deg
      - id: deck-edge                   # the sources differ on which ships it binds; here, all
        title: {en: The deck edge stays dry, id: Tepi geladak tidak terbenam}
        clause: A 7.1.1
        evidence: secondary
        if_missing: open_point
        actual: grain_heel
        at_most: item.deck_edge_angle
        unit: deg
      - id: residual-area
        title: {en: Residual area, id: Luas sisa}
        clause: A 7.1.2
        evidence: secondary
        actual: residual_area
        at_least: 0.075
        unit: m.rad
      - id: gm
        title: {en: GM with grain, id: GM dengan muatan biji-bijian}
        clause: A 7.1.3
        evidence: secondary
        actual: item.gm
        at_least: 0.30
        unit: m
    plot:
      curve: item.gz
      marks:
        - label: {en: Residual area, id: Luas sisa}
          from: grain_heel
          to: end_angle
          against: heeling_lever
        - {label: {en: Grain heeling lever, id: Lengan kemiringan biji-bijian}, line: heeling_lever}
        - {label: {en: Heel from the shift, id: Kemiringan akibat pergeseran}, angle: grain_heel}

examples:
  - name: The cargo ship Sofia on arrival with grain
    source: Her loading computer's test report (GitHub a-givertzman/sss), condition B
    ship:
      conditions:
        - {name: Ballast, gm: 0.2}
        - name: B
          displacement: 13163.9
          gm: 0.571
          flooding_angle: 49.144
          deck_edge_angle: 28.058
          grain_heeling_moment: 565.296
          gz:
            heel: [0, 5, 10, 15, 20, 25, 30, 35, 40, 45, 50]
            lever: [0, 0.0516, 0.1085, 0.1766, 0.2616, 0.3689, 0.4723, 0.5810, 0.7203, 0.8367,
                    0.9031]
    figures: {lambda_0: 0.04294, grain_heel: 4.091 ± 0.03, residual_area: 0.182 ± 0.001,
              end_angle: 40, heel.at_most: 12, residual-area.at_least: 0.0750, gm.at_least: 0.300}
    expect: {heel: pass, deck-edge: pass, residual-area: pass, gm: pass}
    verdict: pass
    in_scope: true

  - name: Holds with their factors heel a tender ship too far
    source: >-
      (100 + 1.06 x 200 + 1.12 x 1000 + 68) / 1.25 = 1200 t.m, so the lever is 0.12 - 0.0006 φ.
      GZ is 0.0069 φ, which meets it at 16°. The triangle to 30° is 14 x 0.105 / 2 = 0.735 m.deg.
    ship:
      conditions:
        - name: A
          displacement: 10000
          gm: 0.29
          flooding_angle: 30
          deck_edge_angle: 15
          gz: {heel: [10, 20, 30, 40], lever: [0.069, 0.138, 0.207, 0.276]}
          grain_holds:
            - {volumetric_moment: 100, stowage_factor: 1.25, stowage: filled}
            - {volumetric_moment: 200, stowage_factor: 1.25, stowage: filled_less_voids}
            - {volumetric_moment: 1000, stowage_factor: 1.25, stowage: partly_filled}
            - {volumetric_moment: 68, stowage_factor: 1.25, stowage: factor_included}
    figures: {heeling_moment: 1200.0, grain_heel: 16.000, residual_area: 0.01283}
    expect: {heel: fail, deck-edge: fail, residual-area: fail, gm: fail}

  - name: The area ends where the curves are furthest apart, which is past the peak of GZ
    source: GZ is φ (60 - φ) / 1000, and the lever falls by 0.002 a degree, so 60 - 2 φ = -2
    ship:
      conditions:
        - name: A
          displacement: 1000
          grain_heeling_moment: 400
          gz: {heel: [0, 10, 20, 30, 40, 50], lever: [0, 0.5, 0.8, 0.9, 0.8, 0.5]}
    figures: {end_angle: 31.0 ± 0.1}

  - name: A ship that the shift capsizes fails, and a curve that stops short of 40° is not judged
    ship:
      conditions:
        - {name: Capsizes, displacement: 1000, grain_heeling_moment: 400,
           gz: {heel: [0, 20, 40], lever: [0, 0.1, 0.2]}}
        - {name: Short, displacement: 1000, grain_heeling_moment: 10,
           gz: {heel: [0, 20, 39.8], lever: [0, 0.1, 0.2]}}
    figures: {grain_heel: {Capsizes: 40.0}, residual_area: {Capsizes: 0.0000},
              end_angle: {Short: unknown}}
    expect: {heel: {Capsizes: fail}, residual-area: {Capsizes: fail, Short: incomplete}}

  - name: A heeling moment of zero is queried
    ship: {conditions: [{name: A, grain_heeling_moment: 0}, {name: B, grain_heeling_moment: 0.1}]}
    expect: {grain-shifts: {A: fail, B: pass}}

  - name: A ship with no grain is outside the scope
    ship: {conditions: [{name: A, gm: 1}]}
    in_scope: false

  - name: So is a ship with no conditions
    ship: {lpp: 60}
    in_scope: false
