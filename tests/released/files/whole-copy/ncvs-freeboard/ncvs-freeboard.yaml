# No clause of the standard was read, so nothing finer than its chapter is cited. Freeboards are
# in cm. Each figure stands once, beside its evidence:
#   secondary     read in one design thesis (Wibowo, ITS 2017)
#   unconfirmed   recalled by a language model, and seen in no source
#   no_formula    not established
# If you own the text, docs/freeboard-and-tonnage.md says how to confirm and correct this file.
format: 1
id: ncvs-freeboard
edition: "2009"
version: 1.0.0
title:
  en: "Non-Convention Vessel Standard: freeboard and trim"
  id: "Standar Kapal Non-Konvensi: lambung timbul dan trim"
source: >-
  Non-Convention Vessel Standard (KM 65/2009), chapter VI, as restated by Wibowo (ITS 2017). Not
  verified against the standard's text
uses: {itc: itc-1969, icll: icll-freeboard@2003}
applies: >-
  type not in ["warship", "yacht"] and (voyage == "domestic" or type == "fishing" or itc.under_24_m)
scope:
  en: >-
    Indonesian ships outside the Load Line Convention: those on domestic voyages, those under 24 m
    and fishing vessels, but not warships or yachts not in trade
  id: >-
    Kapal Indonesia di luar Konvensi Garis Muat: kapal pelayaran dalam negeri, kapal di bawah 24 m,
    dan kapal ikan, tetapi bukan kapal perang atau kapal pesiar non-niaga
not_covered:
  - en: Verification against the standard's text. No figure here was read in it
    id: Verifikasi terhadap naskah standar. Tidak ada angka di sini yang dibaca dari naskah itu
  - en: Any change made by PM 39/2016
    id: Perubahan oleh PM 39/2016
  - en: >-
      The sheer correction and the standard height of superstructures. The result is incomplete
      where either could decide it
    id: >-
      Koreksi lengkung memanjang dan tinggi standar bangunan atas. Hasilnya belum lengkap bila
      salah satunya dapat menentukan
  - en: Boats up to 15 m, deck barges, and type A over 50 m
    id: Kapal sampai 15 m, tongkang geladak, dan tipe A di atas 50 m
  - en: Conditions of assignment, bow height and seasonal marks
    id: Syarat penetapan, tinggi haluan, dan marka musim

symbols:
  L: {field: load_line_length, unit: m}
  D: {field: depth, unit: m}
  Cb: {field: cb_for_freeboard}

tables:
  steel_cover_deduction:
    label: {en: Deduction for steel hatch covers, id: Pengurangan untuk tutup palka baja}
    evidence: secondary
    type: interpolated
    key_unit: m
    unit: cm
    outside: hold
    rows: {100: 4, 110: 5, 120: 8, 130: 12}
  # The standard's own heights are not established. These two tables are the Convention's.
  quarterdeck_height:
    label: {en: Standard height of a raised quarterdeck, id: Tinggi standar geladak penggal}
    clause: ICLL 33
    evidence: unconfirmed
    type: interpolated
    key_unit: m
    unit: m
    outside: hold
    rows: {30: 0.9, 75: 1.2, 125: 1.8}
  superstructure_height:
    label: {en: Standard height of other superstructures, id: Tinggi standar bangunan atas lain}
    clause: ICLL 33
    evidence: unconfirmed
    type: interpolated
    key_unit: m
    unit: m
    outside: hold
    rows: {75: 1.8, 125: 2.3}

functions:
  deduction_for:
    label: {en: Deduction for one superstructure, id: Pengurangan untuk satu bangunan atas}
    evidence: secondary
    takes: {ls: m, hs: m}
    unit: cm
    formula: 50 * ls * hs / L

sections:
  - id: superstructures
    title: {en: Superstructures and trunks, id: Bangunan atas dan trunk}
    applies: given(superstructures)
    for_each: superstructures
    values:
      length_in_effect:
        label: {en: Effective length, id: Panjang efektif}
        symbol: l_s
        unit: m
        first_known:
          - item.effective_length
          - item.length * min(item.breadth / item.ship_breadth, 1)
          - item.length * min(item.breadth / breadth, 1)
          - item.length * if(item.kind == "trunk", item.breadth / breadth, 1)
      standard_height:
        label: {en: Standard height, id: Tinggi standar}
        unit: m
        first_known:
          - if(item.kind == "raised_quarterdeck", quarterdeck_height(L), superstructure_height(L))
          - superstructure_height(L)
      height_in_effect:
        label: {en: Lesser of actual and standard height, id: Tinggi terkecil (nyata atau standar)}
        symbol: h_s
        unit: m
        formula: min(item.height, standard_height)

  - id: freeboard
    title: {en: Freeboard, id: Lambung timbul}
    values:
      basic_freeboard:
        label: {en: Basic freeboard, id: Lambung timbul awal}
        symbol: fb
        clause: VI
        unit: cm
        cases:
          - when: type == "pontoon"
            no_formula:
              en: Deck barges have their own regulation under PM 39/2016, which was not read
              id: Tongkang geladak diatur tersendiri menurut PM 39/2016, yang belum dibaca
          - when: L <= 15
            no_formula:
              en: The fixed freeboard of boats up to 15 m is not established
              id: Lambung timbul tetap untuk kapal sampai 15 m belum dipastikan
          - {when: freeboard_type == "A" and L <= 50, then: 0.5 * L, evidence: unconfirmed}
          - when: freeboard_type == "A"
            no_formula:
              en: The basic freeboard of type A over 50 m is not established
              id: Lambung timbul awal tipe A di atas 50 m belum dipastikan
          - {when: L <= 50, then: 0.8 * L, evidence: secondary}
          - {otherwise: (L / 10)^2 + L / 10 + 10, evidence: unconfirmed}
      cb_for_freeboard:
        label: {en: Block coefficient, id: Koefisien blok}
        symbol: C_b
        formula: freeboard_block_coefficient
        assume: block_coefficient
        assumption:
          en: The block coefficient at design draught serves for freeboard
          id: Koefisien blok pada sarat rancangan dipakai untuk lambung timbul
      block_factor:
        label: {en: Factor for block coefficient, id: Faktor koefisien blok}
        clause: VI
        cases:
          - {when: Cb <= 0.68, then: 1, evidence: secondary}
          - {otherwise: (0.68 + Cb) / 1.36, evidence: unconfirmed}
      depth_correction:
        label: {en: Correction for depth, id: Koreksi tinggi}
        clause: VI
        unit: cm
        cases:
          - {when: D <= L / 15, then: 0, evidence: unconfirmed}
          - {when: L <= 50, then: 20 * (D - L / 15), evidence: secondary}
          - {when: L <= 100, then: (0.1 * L + 15) * (D - L / 15), evidence: unconfirmed}
          - {otherwise: 25 * (D - L / 15), evidence: unconfirmed}
      superstructure_deduction:
        label: {en: Deduction for superstructures, id: Pengurangan bangunan atas}
        clause: VI
        unit: cm
        cases:
          - when: given(superstructures)
            then: >-
              sum_of(superstructures, deduction_for(row.length_in_effect, row.height_in_effect),
              row.enclosed)
          - {otherwise: 0, label: {en: None is listed, id: Tidak ada yang dicantumkan}}
      hatch_cover_deduction:
        label: {en: Deduction for steel hatch covers, id: Pengurangan tutup palka baja}
        clause: VI
        unit: cm
        cases:
          - {when: freeboard_type != "A" and steel_hatch_covers, then: steel_cover_deduction(L)}
          - {otherwise: 0}
      corrected_freeboard:
        label: {en: Freeboard after all corrections, id: Lambung timbul setelah semua koreksi}
        clause: VI
        unit: cm
        formula: >-
          basic_freeboard * block_factor + depth_correction
          - superstructure_deduction - hatch_cover_deduction
      minimum_freeboard:
        label: {en: Least freeboard in salt water, id: Lambung timbul terkecil di air laut}
        clause: VI
        unit: cm
        cases:
          - {when: freeboard_type == "A", then: 5, evidence: unconfirmed}
          - {otherwise: 15, evidence: secondary}
      required_freeboard:
        headline: true
        label: {en: Required freeboard, id: Lambung timbul yang disyaratkan}
        clause: VI
        unit: cm
        formula: max(corrected_freeboard, minimum_freeboard)
      actual_freeboard:
        label: {en: Freeboard at the ship's draught, id: Lambung timbul pada sarat kapal}
        unit: cm
        formula: depth - draught
      fresh_water_allowance:
        label: {en: Fresh water allowance, id: Kelonggaran air tawar}
        clause: VI
        evidence: unconfirmed
        unit: cm
        first_known: [displacement / (40 * tpc), 'convert(draught, "m", "cm") / 48']
    checks:
      - id: freeboard
        clause: VI
        title: {en: Freeboard, id: Lambung timbul}
        evidence: secondary
        applies: height_does_not_decide
        actual: actual_freeboard
        at_least: required_freeboard
        unit: cm

  # Delete this section, and `applies` of the check above, once both points are read in the text.
  - id: not-established
    title: {en: What is not established, id: Yang belum dipastikan}
    values:
      deduction_at_actual_height:
        label:
          en: Deduction if the full height of superstructures counts
          id: Pengurangan bila seluruh tinggi bangunan atas dihitung
        unit: cm
        formula: >-
          sum_of(superstructures, deduction_for(row.length_in_effect, row.height), row.enclosed)
      height_decides:
        label: {en: The standard height decides, id: Tinggi standar menentukan hasil}
        first_known:
          - >-
            minimum_freeboard <= actual_freeboard < corrected_freeboard
            <= actual_freeboard + deduction_at_actual_height - superstructure_deduction
          - false
      height_does_not_decide:
        label: {en: The result holds on either height, id: Hasil berlaku pada kedua tinggi itu}
        cases:
          - when: height_decides
            no_formula:
              en: >-
                The standard height is not established. The ship passes if the full height of its
                superstructures counts, and fails on the Load Line Convention's standard height
              id: >-
                Tinggi standar belum dipastikan. Kapal memenuhi bila seluruh tinggi bangunan atas
                dihitung, dan tidak memenuhi dengan tinggi standar Konvensi Garis Muat
          - {otherwise: true}
      possible_sheer_addition:
        label:
          en: The most that the Convention would add for lack of sheer
          id: Penambahan terbesar menurut Konvensi karena kurang lengkung
        clause: ICLL 38
        unit: mm
        first_known:
          - 0.75 * max(icll.sheer_deficiency, 0)
          - 0.75 * (icll.standard_sheer_aft + icll.standard_sheer_forward) / 2
    checks:
      - id: sheer
        clause: VI
        title: {en: Correction for sheer, id: Koreksi lengkung memanjang}
        evidence: unconfirmed
        applies: >-
          required_freeboard <= actual_freeboard
          < corrected_freeboard + convert(possible_sheer_addition, "mm", "cm")
        no_formula:
          en: >-
            The sheer correction is not established, and one as large as the Load Line
            Convention's would use up the ship's margin. State the sheer if the ship has any
          id: >-
            Koreksi lengkung belum dipastikan, dan koreksi sebesar pada Konvensi Garis Muat akan
            menghabiskan margin kapal. Nyatakan lengkung memanjangnya bila ada

  - id: queries
    title: {en: Consistency of the freeboard figures, id: Kesesuaian angka lambung timbul}
    checks:
      - id: type-a
        title: {en: Type A is a tanker, id: Tipe A adalah kapal tangki}
        level: query
        applies: freeboard_type == "A"
        require: type == "tanker"
        comment:
          en: Type A is only for ships designed to carry nothing but liquid in bulk
          id: Tipe A hanya untuk kapal yang dirancang khusus mengangkut muatan cair curah
      - id: superstructures-fit
        title: {en: The superstructures fit within L, id: Bangunan atas muat di dalam L}
        level: query
        actual: sum_of(superstructures, row.length_in_effect)
        at_most: load_line_length
        unit: m
        comment:
          en: List only the first tier, and only the length that lies within L
          id: Cantumkan hanya tingkat pertama, dan hanya panjang yang berada di dalam L
      - id: effective-length
        title:
          en: No effective length exceeds the length
          id: Tidak ada panjang efektif yang melebihi panjangnya
        level: query
        require: not any_of(superstructures, row.effective_length > row.length)
      - id: conditions-within-load-line
        title:
          en: No loading condition is deeper than the freeboard allows
          id: Tidak ada kondisi pemuatan yang melampaui sarat yang diizinkan
        level: query
        require: >-
          not any_of(conditions, convert(depth - row.draught, "m", "cm") < required_freeboard)
        comment:
          en: A condition has less freeboard than {required_freeboard}
          id: Ada kondisi yang lambung timbulnya kurang dari {required_freeboard}

  - id: trim
    title: {en: Trim, id: Trim}
    for_each: conditions
    checks:
      - id: trim
        clause: KM 65/2009          # the thesis names no chapter
        title: {en: Trim, id: Trim}
        evidence: secondary
        actual: abs(item.trim)
        at_most: lpp / 50
        unit: m
      - id: trim-short-ship
        clause: II
        title:
          en: Trim, on the stricter reading for ships up to 45 m
          id: Trim, menurut tafsiran yang lebih ketat untuk kapal sampai 45 m
        level: advisory
        evidence: unconfirmed
        applies: L <= 45
        actual: abs(item.trim)
        at_most: 0.3
        unit: m
        comment:
          en: Chapter II may limit a ship of this length to 0.3 m. Confirm it in the standard
          id: Bab II mungkin membatasi kapal sepanjang ini pada 0,3 m. Pastikan dalam naskah standar

# --------------------------------------------------------------------------------------------------
# Examples, which `keelcheck rules test` runs. They are not part of the regulation.
# --------------------------------------------------------------------------------------------------
examples:
  - name: Hospital ship
    source: Wibowo (ITS 2017) for the first two figures; separate arithmetic, as its sums are wrong
    ship:
      type: passenger
      load_line_length: 38.5
      lpp: 38.5
      depth: 3.0
      draught: 2.2
      block_coefficient: 0.525
      freeboard_type: B
      steel_hatch_covers: false
      superstructures:
        - {name: Navigation deck, effective_length: 23.1, height: 2.4, enclosed: true}
      conditions:
        - {name: Full tanks, trim: 0.417}
      declared: {required_freeboard: 16}
    expect: {freeboard: pass, sheer: not_applicable, trim: pass, trim-short-ship: fail,
             superstructures-fit: pass}
    figures: {superstructure_deduction: 54, required_freeboard: 15, actual_freeboard: 80,
              fresh_water_allowance: 4.5833, basic_freeboard: 30.8, depth_correction: 8.667,
              trim.at_most: 0.77}
    discrepancies: [required_freeboard]
    verdict: pass
  - name: Exactly on the required freeboard
    source: Separate arithmetic
    ship: &coaster {type: cargo, load_line_length: 45, lpp: 45, breadth: 9, depth: 3.5,
           draught: 3.04, freeboard_block_coefficient: 0.68, freeboard_type: B,
           steel_hatch_covers: false, superstructures: [], sheer_profile: standard}
    expect: {freeboard: pass, sheer: not_applicable}
    figures: {block_factor: 1, required_freeboard: 46}
  - name: A millimetre too deep
    source: The wording of the rule
    ship: {<<: *coaster, draught: 3.041}
    expect: {freeboard: fail, sheer: not_applicable}
  - name: With no type, covers or superstructures stated, nothing is deducted
    source: 0.8 x 45 + 20 x (3.5 - 45 / 15) = 46 cm, whatever is declared
    ship: {type: cargo, load_line_length: 45, depth: 3.5, draught: 3.3, block_coefficient: 0.6,
           declared: {required_freeboard: 16}}
    expect: {freeboard: fail}
    figures: {required_freeboard: 46}
  - name: Just under Cb 0.68
    source: Separate arithmetic
    ship: {<<: *coaster, freeboard_block_coefficient: 0.676}
    figures: {block_factor: 1}
  - name: Just over Cb 0.68
    source: Separate arithmetic
    ship: {<<: *coaster, freeboard_block_coefficient: 0.684, displacement: 860, tpc: 3.5}
    figures: {block_factor: 1.0029, required_freeboard: 46.106, fresh_water_allowance: 6.1429}
  - name: A shallow hull earns nothing
    source: Separate arithmetic
    ship: {<<: *coaster, depth: 2.99, draught: 2}
    figures: {depth_correction: 0}
  - name: Just deeper than L/15
    source: Separate arithmetic
    ship: {<<: *coaster, depth: 3.01, draught: 2}
    figures: {depth_correction: 0.2000}

  # Bands of length
  - name: Exactly 15 m
    source: The wording of the rule
    ship: {<<: *coaster, load_line_length: 15}
    expect: {freeboard: incomplete}
  - name: Just over 15 m
    source: Separate arithmetic
    ship: {<<: *coaster, load_line_length: 15.1, depth: 3.5, steel_hatch_covers: true}
    figures: {basic_freeboard: 12.08, depth_correction: 49.867, hatch_cover_deduction: 4}
  - name: Just under 50 m
    source: Separate arithmetic
    ship: {<<: *coaster, load_line_length: 49.7, depth: 5, steel_hatch_covers: true}
    figures: {basic_freeboard: 39.76, depth_correction: 33.733, hatch_cover_deduction: 4}
  - name: Just over 50 m
    source: Separate arithmetic
    ship: {<<: *coaster, load_line_length: 50.2, depth: 5, steel_hatch_covers: true}
    figures: {basic_freeboard: 40.220, depth_correction: 33.100, hatch_cover_deduction: 4}
  - name: Just under 100 m
    source: Separate arithmetic
    ship: {<<: *coaster, load_line_length: 99.5, depth: 8, steel_hatch_covers: true}
    figures: {basic_freeboard: 118.95, depth_correction: 34.098, hatch_cover_deduction: 4}
  - name: Just over 100 m
    source: Separate arithmetic
    ship: {<<: *coaster, load_line_length: 100.5, depth: 8, steel_hatch_covers: true}
    figures: {basic_freeboard: 121.05, depth_correction: 32.50, hatch_cover_deduction: 4.050}
  - name: 115 m
    source: Separate arithmetic
    ship: {<<: *coaster, load_line_length: 115, depth: 9, steel_hatch_covers: true}
    figures: {basic_freeboard: 153.75, depth_correction: 33.333, hatch_cover_deduction: 6.500}
  - name: 125 m
    source: Separate arithmetic
    ship: {<<: *coaster, load_line_length: 125, depth: 10, steel_hatch_covers: true}
    figures: {basic_freeboard: 178.75, depth_correction: 41.667, hatch_cover_deduction: 10}
  - name: 135 m
    source: Separate arithmetic
    ship: {<<: *coaster, load_line_length: 135, depth: 11, steel_hatch_covers: true}
    figures: {basic_freeboard: 205.75, depth_correction: 50, hatch_cover_deduction: 12}
  - name: Type A of 50 m
    source: Separate arithmetic
    ship: &tanker {<<: *coaster, type: tanker, freeboard_type: A, load_line_length: 50,
           steel_hatch_covers: true}
    expect: {type-a: pass}
    figures: {basic_freeboard: 25, required_freeboard: 28.333}
  - name: Type A just over 50 m
    source: The wording of the rule
    ship: {<<: *tanker, load_line_length: 50.1}
    expect: {freeboard: incomplete}
  - name: The minimum for type A
    source: Separate arithmetic
    ship:
      <<: *tanker
      superstructures:
        - {name: Trunk, kind: trunk, length: 40, height: 1.5, enclosed: true, breadth: 6}
    figures: {superstructure_deduction: 40, required_freeboard: 5}
  - name: Type A claimed for a cargo ship
    source: The wording of the rule
    ship: {<<: *coaster, freeboard_type: A}
    expect: {type-a: fail}
  - name: A deck barge
    source: The wording of the rule
    ship: {<<: *coaster, type: pontoon}
    expect: {freeboard: incomplete}

  # Superstructures
  - name: Set in, full width, and open
    source: Separate arithmetic
    ship:
      <<: *coaster
      superstructures:
        - {name: Forecastle, kind: forecastle, length: 4, height: 1.5, enclosed: true, breadth: 5,
           ship_breadth: 5}
        - {name: Poop, kind: poop, length: 9, height: 2.4, enclosed: true, breadth: 8.1,
           ship_breadth: 8.5}
        - {name: Bridge, kind: bridge, length: 5, height: 2, enclosed: false}
        - {name: Trunk, kind: trunk, length: 3, height: 1, enclosed: true, breadth: 9}
    figures: {superstructure_deduction: 27.153, required_freeboard: 18.847}
  - name: Wider than the ship earns no more
    source: Separate arithmetic
    ship:
      <<: *coaster
      superstructures:
        - {name: Forecastle, kind: forecastle, length: 4, height: 1.5, enclosed: true, breadth: 5.5,
           ship_breadth: 5}
        - {name: Poop, kind: poop, length: 9, height: 1.5, enclosed: true, breadth: 9.5}
    figures: {superstructure_deduction: 21.667}
  - name: A trunk needs its breadth
    source: The wording of the rule
    ship:
      <<: *coaster
      superstructures:
        - {name: Trunk, kind: trunk, length: 20, height: 1.5, enclosed: true}
    expect: {freeboard: incomplete}
  - name: Standard heights at 45 m
    source: Separate arithmetic
    ship:
      <<: *coaster
      superstructures:
        - {name: Raised quarterdeck, kind: raised_quarterdeck, length: 10, height: 1.5,
           enclosed: true, aft_end: 0}
    figures: {superstructure_deduction: 11.111}
  - name: Standard heights at 100 m
    source: Separate arithmetic
    ship:
      <<: *coaster
      load_line_length: 100
      superstructures:
        - {name: Raised quarterdeck, kind: raised_quarterdeck, length: 20, height: 2,
           enclosed: true}
        - {name: Forecastle, kind: forecastle, length: 10, height: 2.5, enclosed: true}
    figures: {superstructure_deduction: 25.25}
  - name: More superstructure than ship
    source: The wording of the rule
    ship:
      <<: *coaster
      superstructures:
        - {name: Poop, kind: poop, length: 46, height: 2, enclosed: true}
    expect: {superstructures-fit: fail}
  - name: An effective length equal to the length
    source: The wording of the rule
    ship:
      <<: *coaster
      superstructures:
        - {name: Poop, kind: poop, length: 9, height: 2, enclosed: true, effective_length: 9}
    expect: {effective-length: pass}
  - name: An effective length above the length
    source: The wording of the rule
    ship:
      <<: *coaster
      superstructures:
        - {name: Poop, kind: poop, length: 9, height: 2, enclosed: true, effective_length: 9.1}
    expect: {effective-length: fail}

  # What is not established
  - name: The standard height decides
    source: 46 - 50 x 9 x 1.8 / 45 = 28 cm, or 22 cm at the full 2.4 m; the ship has 22
    ship: &high_poop
      <<: *coaster
      draught: 3.28
      superstructures:
        - {name: Poop, kind: poop, length: 9, height: 2.4, enclosed: true}
    expect: {freeboard: incomplete}
    figures: {freeboard.actual: 22, freeboard.at_least: 28}
  - name: Too deep on either height
    source: The wording of the rule
    ship: {<<: *high_poop, draught: 3.281}
    expect: {freeboard: fail}
  - name: Enough on either height
    source: The wording of the rule
    ship: {<<: *high_poop, draught: 3.22}
    expect: {freeboard: pass}
  - name: With no sheer, a small margin is not enough
    source: Separate arithmetic
    ship: {<<: *coaster, sheer_profile: none, draught: 2.806}
    expect: {freeboard: pass, sheer: incomplete}
    figures: {possible_sheer_addition: 234.49}
  - name: With no sheer, a wide margin is enough
    source: The wording of the rule
    ship: {<<: *coaster, sheer_profile: none, draught: 2.805}
    expect: {freeboard: pass, sheer: not_applicable}
  - name: Sheer that is not stated is taken as none
    source: 0.75 x 12.50625 x (45 / 3 + 10)
    ship: {load_line_length: 45}
    figures: {possible_sheer_addition: 234.49}

  # Loading conditions
  - name: Trim on each side of both limits
    source: The wording of the rule
    ship:
      <<: *coaster
      conditions:
        - {name: A, trim: 0.3, draught: 3.04}
        - {name: B, trim: -0.301, draught: 2}
        - {name: C, trim: 0.9, draught: 2}
        - {name: D, trim: -0.901, draught: 2}
    expect: {trim: {A: pass, B: pass, C: pass, D: fail},
             trim-short-ship: {A: pass, B: fail, C: fail, D: fail},
             conditions-within-load-line: pass}
  - name: Just over 45 m, with a condition too deep
    source: The wording of the rule
    ship:
      <<: *coaster
      load_line_length: 45.1
      conditions:
        - {name: Departure, trim: 0.5, draught: 3.1}
    expect: {trim: pass, trim-short-ship: not_applicable, conditions-within-load-line: fail}

  # Scope
  - name: A domestic ship
    source: The wording of the rule
    ship: {type: cargo, voyage: domestic}
    in_scope: true
  - name: Abroad, just under 24 m
    source: The wording of the rule
    ship: {type: cargo, voyage: international, load_line_length: 23.99}
    in_scope: true
  - name: Abroad, exactly 24 m
    source: The wording of the rule
    ship: {type: cargo, voyage: international, load_line_length: 24}
    in_scope: false
  - name: A fishing vessel abroad
    source: The wording of the rule
    ship: {type: fishing, voyage: international, load_line_length: 40}
    in_scope: true
  - name: A yacht
    source: The wording of the rule
    ship: {type: yacht, voyage: domestic}
    in_scope: false
