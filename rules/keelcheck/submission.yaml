# These are no regulation's limits. Each is set wide enough to leave an honest submission alone,
# and docs/reference/stability.md gives the reasons. A query that lacks its data is not raised.
format: 1
id: submission
edition: "1"
version: 1.0.0
title: {en: Consistency of the submission, id: Konsistensi data yang diajukan}
source: keelcheck's own cross-checks, from geometry and arithmetic
run: always
level: query
scope: {en: Every submission, id: Setiap pengajuan}
not_covered:
  - en: Figures that are wrong but agree with each other, and agreement with the drawings
    id: Angka yang salah tetapi saling sesuai, dan kesesuaian dengan gambar

symbols:
  B: {field: breadth, unit: m}
  T: {field: draught, unit: m}

sections:
  - id: particulars
    title: {en: Principal particulars, id: Ukuran utama}
    values:
      single_hull:
        label: {en: Not stated to be a multihull, id: Tidak dinyatakan berlambung banyak}
        first_known: [hull_form == "monohull", "true"]
      shorter_length:
        label: {en: Shorter of Lpp and Lwl, id: Yang lebih pendek dari Lpp dan Lwl}
        unit: m
        first_known: ["min(lpp, lwl)", lpp, lwl]
      longer_length:
        label: {en: Longer of Lpp and Lwl, id: Yang lebih panjang dari Lpp dan Lwl}
        unit: m
        first_known: ["max(lpp, lwl)", lpp, lwl]
      has_hull:
        label: {en: The hull's geometry is given, id: Geometri lambung tersedia}
        first_known: [count_of(hull) > 0, "false"]
      least_rule_share:
        label:
          en: Least rule length, as a share of the waterline length
          id: Panjang konstruksi minimum terhadap panjang garis air
        first_known: ['if(material == "steel", 0.95, 0.85)', 0.85]
    symbols:
      L_short: {field: shorter_length, unit: m}
      L_long: {field: longer_length, unit: m}
    checks:
      - id: draught
        title: {en: Draught against depth, id: Sarat terhadap tinggi}
        actual: draught
        at_most: depth
        unit: m
        comment: &deck_under_water
          en: The deck would be under water.
          id: Geladak akan berada di bawah air.
      - id: length-overall
        title:
          en: Lpp and Lwl against the length overall
          id: Lpp dan Lwl terhadap panjang keseluruhan
        actual: longer_length
        at_most: loa
        unit: m
        comment:
          en: No length can exceed the length overall.
          id: Tidak ada panjang yang dapat melebihi panjang keseluruhan.
      - id: rule-length
        title:
          en: Rule length against waterline length
          id: Panjang konstruksi terhadap panjang garis air
        actual: rule_length
        at_least: least_rule_share * lwl
        at_most: lwl
        unit: m
        comment:
          en: The rule length ({rule_length}) is measured on the waterline ({lwl}). It cannot be
            longer, or much shorter.
          id: Panjang konstruksi ({rule_length}) diukur pada garis air ({lwl}). Nilainya tidak
            mungkin lebih panjang, atau jauh lebih pendek.
      - id: load-line-length
        title:
          en: Load line length against the other lengths
          id: Panjang garis muat terhadap panjang lainnya
        actual: load_line_length
        at_least: 0.9 * shorter_length
        at_most: loa
        unit: m
        comment:
          en: The load line length ({load_line_length}) cannot exceed the length overall, or be far
            below Lpp. Freeboard, equipment and the choice of rules rest on it.
          id: Panjang garis muat ({load_line_length}) tidak mungkin melebihi panjang keseluruhan,
            atau jauh di bawah Lpp. Lambung timbul, peralatan, dan pilihan aturan bergantung
            padanya.
      - id: displacement
        title: {en: Displacement against L·B·T·Cb, id: Displasemen terhadap L·B·T·Cb}
        applies: single_hull                    # a multihull's Cb may be that of one hull
        actual: displacement
        at_least: 0.85 * 1.025 * L_short * B * T * block_coefficient
        at_most: 1.10 * 1.025 * L_long * B * T * block_coefficient
        unit: t
        comment:
          en: The displacement does not fit the dimensions and the block coefficient.
          id: Displasemen tidak sesuai dengan ukuran utama dan koefisien blok.
      - id: head-count
        title:
          en: Passengers counted for tonnage against those of the ship
          id: Penumpang pada perhitungan tonase terhadap penumpang kapal
        actual: passengers_in_cabins + other_passengers
        at_least: passengers
        at_most: passengers
        comment:
          en: Tonnage counts {passengers_in_cabins} passengers in cabins and {other_passengers}
            others, but the ship carries {passengers}.
          id: Perhitungan tonase memuat {passengers_in_cabins} penumpang dalam kabin dan
            {other_passengers} lainnya, tetapi kapal mengangkut {passengers}.

  - id: loading
    title: {en: Loading conditions, id: Kondisi pemuatan}
    for_each: conditions
    values:
      stated_correction:
        label: {en: Free-surface correction as stated, id: Koreksi permukaan bebas yang dinyatakan}
        unit: m
        first_known:
          - item.free_surface_moment / item.displacement
          - submitted(item.free_surface_correction)
          - submitted(item.kg_fluid) - item.kg
      correction_is_stated:
        label: {en: The free surface is stated, id: Permukaan bebas dinyatakan}
        first_known: [abs(stated_correction) >= 0, "false"]
      height_of_g:
        label: {en: Height of the centre of gravity, id: Tinggi titik berat}
        unit: m
        first_known: [item.kg, item.kg_fluid]
      fullness:
        label: {en: Block coefficient, id: Koefisien blok}
        first_known: [submitted(item.block_coefficient), block_coefficient]
      unstated_correction:
        label:
          en: Most free-surface correction that may go unstated
          id: Koreksi permukaan bebas terbesar yang boleh tidak dinyatakan
        unit: m
        cases:
          - {when: has_hull, then: 0.05}        # the computed GM and curve would leave it out
          - otherwise: 0.05 * breadth
    symbols:
      L_short: {field: shorter_length, unit: m}
      L_long: {field: longer_length, unit: m}
      d: {field: item.draught, unit: m}
    checks:
      - id: condition-displacement
        title: {en: Displacement against L·B·T·Cb, id: Displasemen terhadap L·B·T·Cb}
        applies: single_hull and not has_hull
        actual: item.displacement
        at_least: 0.5 * 1.025 * L_short * B * d * fullness
        at_most: 1.25 * 1.025 * L_long * B * d * fullness
        unit: t
        comment:
          en: The displacement does not fit this condition's draught, {d}. Is it in tonnes?
          id: Displasemen tidak sesuai dengan sarat kondisi ini, {d}. Apakah satuannya ton?
      - id: windage-lever
        title: {en: Windage lever against depth, id: Lengan bidang tangkap angin terhadap tinggi}
        actual: item.windage_lever
        at_least: 0.49 * depth
        unit: m
        comment:
          en: Even a bare hull has a lever of half its depth. Was it measured from the waterline? It
            must run down to the centre of the underwater side area, or to half the draught.
          id: Lambung tanpa bangunan atas pun memiliki lengan setengah tingginya. Apakah diukur dari
            garis air? Lengan harus diukur ke pusat bidang samping di bawah air, atau
            setengah sarat.
      - id: condition-draught
        title: {en: Draught against depth, id: Sarat terhadap tinggi}
        actual: item.draught
        at_most: depth
        unit: m
        comment: *deck_under_water
      - id: condition-head-count
        title:
          en: Passengers on board against those of the ship
          id: Penumpang di kapal terhadap jumlah penumpang kapal
        actual: submitted(item.passengers)
        at_most: passengers
        comment:
          en: This condition has more passengers than the ship carries.
          id: Kondisi ini memuat lebih banyak penumpang daripada yang diangkut kapal.
      - id: weight-of-several
        title:
          en: The mass of several like items is their total
          id: Massa beberapa butir sejenis adalah jumlahnya
        require: not any_of(item.items, given(row.quantity) and row.quantity >= 2 and
                   (not given(row.unit_mass) or row.mass < (row.quantity - 0.5) * row.unit_mass))
        comment:
          en: A row of the weight list has a quantity of two or more, and its mass may be that of
            one item alone. Give the unit mass, so that the total can be confirmed.
          id: Sebuah baris daftar berat berjumlah dua atau lebih, dan massanya mungkin massa satu
            butir saja. Berikan massa satuannya, agar jumlahnya dapat dipastikan.
      - id: weight-at-keel
        title: {en: No large weight lies at the keel, id: Tidak ada beban besar pada lunas}
        require: not any_of(item.items, row.mass > 0.1 * item.displacement and row.vcg <= 0)
        comment:
          en: The lightship, or another large weight, has its centre of gravity entered at the
            keel. Every stability result of this condition is void until that is mended.
          id: Titik berat kapal kosong, atau beban besar lain, dimasukkan pada lunas. Semua hasil
            stabilitas kondisi ini tidak berlaku sampai hal itu diperbaiki.
      - id: kg-too-low
        title:
          en: The centre of gravity is not implausibly low
          id: Titik berat tidak terlalu rendah
        actual: height_of_g
        at_least: 0.15 * depth
        unit: m
        comment:
          en: A centre of gravity {height_of_g} above the keel cannot be. Was the lightship's
            entered at the keel? Every stability result of this condition rests on it.
          id: Titik berat {height_of_g} di atas lunas tidak mungkin. Apakah titik berat kapal kosong
            dimasukkan pada lunas? Semua hasil stabilitas kondisi ini bergantung padanya.
      - id: kg-too-high
        title:
          en: The centre of gravity is not far above the ship
          id: Titik berat tidak jauh di atas kapal
        actual: height_of_g
        at_most: depth + 0.75 * breadth
        unit: m
        comment:
          en: KG, or KM less GM, puts the centre of gravity {height_of_g} above the keel, in a hull
            {depth} deep. One of those figures is wrong.
          id: KG, atau KM dikurangi GM, menempatkan titik berat {height_of_g} di atas lunas, pada
            lambung setinggi {depth}. Salah satu angka itu keliru.
      - id: gm-sum
        title:
          en: GM against KM − KG − free surface
          id: GM terhadap KM − KG − permukaan bebas
        actual: submitted(item.gm)
        at_least: item.km - item.kg - stated_correction - 0.05
        at_most: item.km - item.kg - stated_correction + 0.05
        unit: m
        comment:
          en: The submitted GM does not follow from KM ({item.km}), KG ({item.kg}) and the
            free-surface correction ({stated_correction}).
          id: GM yang diajukan tidak sesuai dengan KM ({item.km}), KG ({item.kg}), dan koreksi
            permukaan bebas ({stated_correction}).
      - id: gm-sum-solid
        title:
          en: GM against KM − KG, with no free surface stated
          id: GM terhadap KM − KG, tanpa data permukaan bebas
        applies: not correction_is_stated
        actual: submitted(item.gm)
        at_least: item.km - item.kg - unstated_correction
        at_most: item.km - item.kg + 0.05
        unit: m
        comment:
          en: The submitted GM does not follow from KM ({item.km}) and KG ({item.kg}). If slack
            tanks lower it, give their free-surface moment.
          id: GM yang diajukan tidak sesuai dengan KM ({item.km}) dan KG ({item.kg}). Jika GM turun
            karena tangki terisi sebagian, cantumkan momen permukaan bebasnya.

  # A computed figure governs. These keep one that rests on too little from passing a ship.
  - id: recomputed
    title: {en: Figures that were worked out again, id: Angka yang dihitung ulang}
    for_each: conditions
    values:
      from_hull:
        label: {en: Worked out from the hull, id: Dihitung dari geometri lambung}
        first_known:
          - has_hull and item.displacement > 0 and abs(item.kg) >= 0 and abs(item.lcg) >= 0
          - "false"
      flooding_is_stated:
        label: {en: The flooding angle is stated, id: Sudut air masuk dinyatakan}
        first_known: [submitted(item.flooding_angle) >= 0, "false"]
    checks:
      - id: hull-used
        title:
          en: The condition can be worked out from the hull
          id: Kondisi dapat dihitung dari geometri lambung
        applies: has_hull
        require: from_hull
        comment:
          en: The submitted GM and curve could not be held against the hull. Give the displacement
            and the solid KG, and in a weight list each weight's LCG.
          id: GM dan kurva yang diajukan tidak dapat dibandingkan dengan geometri lambung. Cantumkan
            displasemen dan KG padat, serta LCG tiap beban pada daftar berat.
      - id: stated-displacement
        title:
          en: Displacement against that of the hull or the weight list
          id: Displasemen terhadap displasemen lambung atau daftar berat
        applies: count_of(item.items) > 0 or (has_hull and submitted(item.draught) > 0)
        actual: submitted(item.displacement)
        at_least: 0.95 * item.displacement
        at_most: 1.05 * item.displacement
        unit: t
        comment:
          en: The weight list, or the hull at the stated draught, gives {item.displacement}, and
            that was judged. Is a weight left out, or the draught wrong?
          id: Daftar berat, atau lambung pada sarat yang dinyatakan, memberi {item.displacement},
            dan itulah yang dinilai. Apakah ada beban yang terlewat, atau saratnya keliru?
      - id: openings-used
        title:
          en: The listed openings have a flooding angle
          id: Bukaan yang tercantum memiliki sudut air masuk
        applies: count_of(openings) > 0
        require: from_hull or flooding_is_stated
        comment:
          en: Openings are listed, yet the curve was judged as if none floods. Give the flooding
            angle, or the hull from which to work it out.
          id: Ada bukaan yang tercantum, tetapi kurva dinilai seolah tidak ada air masuk. Cantumkan
            sudut air masuk, atau geometri lambung untuk menghitungnya.
      - id: flooding-angle
        title:
          en: Flooding angle against that of the listed openings
          id: Sudut air masuk terhadap sudut dari bukaan yang tercantum
        applies: from_hull and count_of(openings) > 0
        actual: submitted(item.flooding_angle)
        at_least: item.flooding_angle - 2
        unit: deg
        comment:
          en: The listed openings stay dry to {item.flooding_angle}, and that was judged. Is a lower
            opening left out?
          id: Bukaan yang tercantum tetap kering sampai {item.flooding_angle}, dan itulah yang
            dinilai. Apakah ada bukaan lebih rendah yang terlewat?

  - id: curve
    title: {en: GZ curves, id: Kurva GZ}
    for_each: conditions
    values:
      upright_lever:
        label: {en: GZ upright, id: GZ saat tegak}
        unit: m
        formula: value_at(item.gz, 0)
      first_step:                               # under 5°, rounding would swamp the slope
        label: {en: "First step of heel, at least 5°", id: "Langkah sudut pertama, minimum 5°"}
        unit: deg
        formula: max(5, widest_step(item.gz, 0, 5))
      first_rise:
        label: {en: Rise of GZ over the first step, id: Kenaikan GZ pada langkah pertama}
        unit: m
        formula: value_at(item.gz, first_step) - upright_lever * cos(first_step)
      chord_slope:
        label: {en: GM that the first step implies, id: GM menurut langkah pertama}
        unit: m
        formula: first_rise / sin(first_step)
      bends_early:
        label: {en: The curve bends early, id: Kurva membelok dini}
        formula: value_at(item.gz, 2 * first_step) - upright_lever < 1.6 * first_rise
      deck_under_early:
        label:
          en: The deck edge goes under within the first step
          id: Tepi geladak terbenam dalam langkah pertama
        first_known:
          - item.deck_edge_angle < first_step
          - atan(2 * (depth - item.draught) / breadth) < first_step
          - "false"
      least_slope:
        label: {en: Lower reading of the first slope, id: Bacaan rendah kemiringan awal}
        unit: m
        cases:
          - when: first_rise > 0 and bends_early
            label: &slope_hidden
              en: The curve bends early, as a barge's or a multihull's does, and hides its slope
              id: Kurva membelok dini, seperti pada tongkang atau katamaran, sehingga kemiringan
                awalnya tersamar
            then: chord_slope / 2
          - otherwise: min(chord_slope, slope_at(item.gz, 0))
      most_slope:
        label: {en: Higher reading of the first slope, id: Bacaan tinggi kemiringan awal}
        unit: m
        cases:
          - when: deck_under_early and bends_early
            no_formula:
              en: The deck edge goes under within the first step, which hides the slope
              id: Tepi geladak terbenam dalam langkah pertama, sehingga kemiringan awal tersamar
          - {when: first_rise > 0 and bends_early, label: *slope_hidden, then: 3 * chord_slope}
          - otherwise: max(chord_slope, slope_at(item.gz, 0))
      stiffness:
        label: {en: "GM, or what the first step implies", id: GM atau nilai menurut langkah pertama}
        unit: m
        first_known: ["max(item.gm, abs(chord_slope))", abs(chord_slope)]
      small_list:
        label: {en: GZ upright for a list of 4°, id: GZ saat tegak untuk kemiringan 4°}
        unit: m
        formula: max(0.02, stiffness * tan(4))
    checks:
      - id: gm-slope
        title: {en: GM against the curve's first slope, id: GM terhadap kemiringan awal kurva}
        actual: item.gm
        at_least: least_slope - max(0.1, 0.2 * abs(least_slope))
        at_most: most_slope + max(0.1, 0.2 * abs(most_slope))
        unit: m
        comment:
          en: The curve starts as if GM were about {chord_slope}. Are GM and the curve of the same
            condition, and both corrected for free surface?
          id: Awal kurva menunjukkan GM sekitar {chord_slope}. Apakah GM dan kurva berasal dari
            kondisi yang sama, dan keduanya dikoreksi terhadap permukaan bebas?
      - id: heel-column
        title: {en: GZ is near zero upright, id: GZ mendekati nol saat tegak}
        actual: abs(upright_lever)
        at_most: small_list + if(abs(upright_lever) <= small_list, 0, abs(item.tcg))
        unit: m
        comment:
          en: GZ is {upright_lever} at 0°. Is the heel column shifted against the levers? If the
            ship does list, give its TCG.
          id: GZ bernilai {upright_lever} pada 0°. Apakah kolom sudut bergeser terhadap kolom
            lengan? Jika kapal memang miring, cantumkan TCG-nya.
      - id: list-in-curve
        title: {en: The curve allows for the TCG, id: Kurva memperhitungkan TCG}
        applies: not has_hull and abs(item.tcg) > 0
        actual: abs(item.tcg)
        at_most: abs(upright_lever) + max(0.05, small_list)
        unit: m
        comment:
          en: A TCG of {item.tcg} lists the ship, but GZ is {upright_lever} at 0°. Give the curve
            with that list in it.
          id: TCG sebesar {item.tcg} membuat kapal miring, tetapi GZ bernilai {upright_lever} pada
            0°. Berikan kurva yang memperhitungkan kemiringan itu.
      - id: heel-steps
        title: {en: Steps of heel up to 30°, id: Langkah sudut sampai 30°}
        actual: widest_step(item.gz, 0, 30)
        less_than: 15
        unit: deg
        comment: &too_coarse
          en: The points are too far apart to judge areas and peaks. Give GZ every 5° or 10°.
          id: Titik kurva terlalu jarang untuk menilai luas dan puncak. Berikan GZ tiap 5° atau
            10°.
      - id: heel-steps-30-40
        title: {en: Steps of heel from 30° to 40°, id: Langkah sudut dari 30° sampai 40°}
        actual: widest_step(item.gz, 30, 40)
        at_most: 15
        unit: deg
        comment: *too_coarse
      - id: heel-steps-40-50
        title: {en: Steps of heel from 40° to 50°, id: Langkah sudut dari 40° sampai 50°}
        applies: item.flooding_angle > 40
        actual: widest_step(item.gz, 40, 50)
        at_most: 20
        unit: deg
        comment: *too_coarse
      - id: gz-size
        title: {en: GZ fits within the hull, id: GZ sebanding dengan ukuran lambung}
        actual: peak(item.gz, 0, last_angle(item.gz))
        at_most: max(breadth, depth)
        unit: m
        comment:
          en: No lever can be longer than the hull is wide. Are the levers in metres?
          id: Lengan tidak mungkin melebihi lebar lambung. Apakah lengan dinyatakan dalam meter?

# --------------------------------------------------------------------------------------------------
# Examples. The figures are separate arithmetic.
# --------------------------------------------------------------------------------------------------
examples:
  - name: Particulars that agree
    ship: &ship {material: steel, loa: 84, lpp: 80, lwl: 82, rule_length: 79, breadth: 14, depth: 7,
                 draught: 5, block_coefficient: 0.75, displacement: 4305, passengers: 12,
                 passengers_in_cabins: 8, other_passengers: 4}
    expect: {draught: pass, length-overall: pass, rule-length: pass, displacement: pass,
             head-count: pass}
    figures: {rule-length.at_least: 77.90, displacement.at_least: 3659.2,
              displacement.at_most: 4853.9}

  - name: Particulars that do not
    ship: {<<: *ship, loa: 81, rule_length: 82.1, draught: 7.1, other_passengers: 5}
    expect: {draught: fail, length-overall: fail, rule-length: fail, displacement: fail,
             head-count: fail}

  - name: Particulars on their limits
    ship: {<<: *ship, material: frp, loa: 82, rule_length: 82, depth: 5}
    expect: {draught: pass, length-overall: pass, rule-length: pass}
    figures: {rule-length.at_least: 69.70}

  - name: The shortest load line length that is believed
    ship: {<<: *ship, load_line_length: 72}
    expect: {load-line-length: pass}

  - name: A shorter one
    ship: {<<: *ship, load_line_length: 71.9}
    expect: {load-line-length: fail}

  - name: A catamaran's block coefficient is left alone
    ship: {hull_form: catamaran, lwl: 12.53, rule_length: 10, breadth: 7, draught: 1.2,
           block_coefficient: 0.286, displacement: 21.787}
    expect: {displacement: not_applicable, rule-length: fail, head-count: not_applicable}
    figures: {rule-length.at_least: 10.6505}

  - name: Lpp alone serves for the length
    ship: {lpp: 80, breadth: 14, draught: 5, block_coefficient: 0.75, displacement: 3500}
    expect: {displacement: fail}
    figures: {displacement.at_most: 4735.5}

  - name: Draughts and passengers of the conditions
    ship:
      <<: *ship
      conditions:
        - {name: Limit, draught: 7, passengers: 12}
        - {name: Beyond, draught: 7.1, passengers: 13}
    expect:
      condition-draught: &limit_and_beyond {Limit: pass, Beyond: fail}
      condition-head-count: *limit_and_beyond

  - name: A condition's displacement, and its windage lever
    source: 1.025 × 80 × 14 × 4 × 0.75 = 3444 t, and with 82 m, 3530.1 t
    ship:
      <<: *ship
      conditions:
        - {name: Light, draught: 4, displacement: 1722, windage_lever: 3.43}
        - {name: In kilograms, draught: 4, displacement: 3444000, windage_lever: 3.42}
        - {name: Finer, draught: 4, displacement: 3444, block_coefficient: 0.5}
    expect:
      condition-displacement: {Light: pass, In kilograms: fail, Finer: fail}
      windage-lever: {Light: pass, In kilograms: fail}
    figures:
      condition-displacement.at_least: {Light: 1722.0}
      condition-displacement.at_most: {Light: 4412.6}

  - name: A centre of gravity that cannot be
    ship:
      <<: *ship
      conditions:
        - {name: Low, kg: 1.05}
        - {name: Too low, kg: 1.045}
        - {name: High, km: 18, gm: 0.5}
        - {name: Too high, km: 18, gm: 0.45}
    expect:
      kg-too-low: {Low: pass, Too low: fail}
      kg-too-high: {High: pass, Too high: fail}

  - name: Forty passengers do not weigh 75 kg
    ship:
      <<: *ship
      conditions:
        - {name: Total, items: [{quantity: 40, unit_mass: 0.075, mass: 2.9626}]}
        - {name: Short, items: [{quantity: 40, unit_mass: 0.075, mass: 2.9624}]}
        - {name: Unclear, items: [{quantity: 2, mass: 0.075}]}
        - {name: One, items: [{quantity: 1.99, mass: 100}, {mass: 5}]}
    expect: {weight-of-several: {Total: pass, Short: fail, Unclear: fail, One: pass}}

  - name: A lightship at the keel is found even under a high cargo
    ship:
      <<: *ship
      conditions:
        - name: Limit
          items: [{name: Ballast, mass: 100, vcg: 0}, {name: Rest, mass: 900, vcg: 5}]
        - name: Low
          items: [{name: Ballast, mass: 200, vcg: 0.005}, {name: Rest, mass: 800, vcg: 5}]
        - name: Beyond
          items: [{name: Lightship, mass: 100.5, vcg: 0}, {name: Cargo, mass: 899.5, vcg: 5}]
    expect: {weight-at-keel: {Limit: pass, Low: pass, Beyond: fail}, kg-too-low: pass}

  - name: GM against KM, KG and the free surface
    ship:
      <<: *ship
      conditions:
        - &loaded {name: Limit, displacement: 4000, km: 6, kg: 5, free_surface_moment: 800,
                   gm: 0.85}
        - {<<: *loaded, name: Beyond, gm: 1.0}
        - {name: None, km: 6, kg: 5, free_surface_correction: 0, gm: 0.9}
        - {name: Fluid KG, km: 6, kg: 5, kg_fluid: 5.2, gm: 0.8}
        - {name: Slack, km: 6, kg: 5, gm: 0.3}
        - {name: Too high, km: 6, kg: 5, gm: 1.06}
    expect:
      gm-sum: {Limit: pass, Beyond: fail, None: fail, Fluid KG: pass, Slack: not_applicable}
      gm-sum-solid: {Limit: not_applicable, None: not_applicable, Slack: pass, Too high: fail}
    figures:
      gm-sum.at_least: {Limit: 0.7500}
      gm-sum.at_most: {Limit: 0.8500}
      gm-sum-solid.at_least: {Slack: 0.3000}
      gm-sum-solid.at_most: {Slack: 1.0500}

  - name: With a hull, a lower GM or flooding angle is not overruled unasked
    source: A 40 × 10 × 6 m box at 3 m displaces 1230 t. KM is 1.5 + 10² / 36 = 4.2778 m, and the
      vent goes under at atan(2 / 4) = 26.565°
    ship:
      lpp: 40
      breadth: 10
      hull: [{file: submission-example-hull.csv}]
      openings: &vent [{name: Vent, x: 20, y: 4, z: 5}]
      conditions:
        - {name: Close, displacement: 1290, draught: 3, kg: 3.5, gm: 0.73, flooding_angle: 24.6}
        - {name: Apart, displacement: 1295, draught: 3, kg: 3.5, gm: 0.72, flooding_angle: 24.5}
        - {name: No KG, displacement: 1230, gm: 0.78}
    expect:
      gm-sum-solid: &close_and_apart {Close: pass, Apart: fail}
      flooding-angle: *close_and_apart
      stated-displacement: *close_and_apart
      hull-used: {Close: pass, No KG: fail}
      openings-used: {Close: pass, No KG: fail}
    figures:
      gm-sum-solid.at_least: {Close: 0.72778}
      flooding-angle.at_least: {Close: 24.565}
      stated-displacement.at_least: {Close: 1168.5}

  - name: Without a hull, openings need a flooding angle; and a weight is left out of a list
    ship:
      openings: *vent
      conditions:
        - {name: Stated, flooding_angle: 35}
        - {name: Left out, displacement: 120, items: [{name: Lightship, mass: 100}]}
    expect:
      openings-used: {Stated: pass, Left out: fail}
      stated-displacement: {Stated: not_applicable, Left out: fail}
      hull-used: not_applicable

  - name: GM against the first slope
    source: A line of 0.01 m a degree starts at 0.5730 m a radian, and its 10° chord implies
      0.5759 m. The pontoon is a published Maxsurf case, whose box has a GM of 3.23 m
    ship:
      conditions:
        - {name: Honest, gm: 0.57, gz: &line {heel: [0, 10, 20, 30], lever: [0, 0.1, 0.2, 0.3]}}
        - {name: Doubled, gm: 1.15, gz: *line}
        - {name: Halved, gm: 0.28, gz: *line}
        - {name: Tender, gm: 0.15, gz: {heel: [0, 1, 5, 10], lever: [0, 0.002, 0.01, 0.02]}}
        - name: Pontoon
          gm: 3.23
          gz: {heel: [0, 10, 20, 30, 40], lever: [0, 0.571, 0.869, 0.933, 0.911]}
        - {name: Bent, gm: 1.5, gz: {heel: [0, 10, 20, 30], lever: [0, 0.1, 0.1595, 0.18]}}
        - {name: Less bent, gm: 1.5, gz: {heel: [0, 10, 20, 30], lever: [0, 0.1, 0.16, 0.18]}}
    expect:
      gm-slope: {Honest: pass, Doubled: fail, Halved: fail, Tender: pass, Pontoon: pass, Bent: pass,
                 Less bent: fail}
    figures:
      gm-slope.at_least: {Honest: 0.45837, Tender: 0.014592, Bent: 0.18794}
      gm-slope.at_most: {Honest: 0.69105, Tender: 0.21474, Bent: 2.0732}

  - name: A deck edge that goes under within the first step hides the slope
    ship:
      breadth: 12
      depth: 4
      conditions:
        - &deep {name: Deep, draught: 2.95, gm: 0.95,
                 gz: {heel: [0, 10, 20, 30], lever: [-0.033, -0.005, -0.1, -0.25]}}
        - {<<: *deep, name: Less deep, draught: 2.94}
        - {<<: *deep, name: Stated, draught: 2, deck_edge_angle: 9.9}
        - {<<: *deep, name: Straight, gm: 1.15, gz: *line}
    expect:
      gm-slope: {Deep: not_applicable, Less deep: fail, Stated: not_applicable, Straight: fail}
      heel-column: pass

  - name: A small list is normal, and a shifted heel column is not
    ship:
      conditions:
        - {name: Small list, gz: {heel: [0, 10, 20], lever: [-0.03, 0.07, 0.17]}}
        - {name: Tender, gz: {heel: [0, 10, 20], lever: [-0.02, 0, 0.02]}}
        - {name: Stated list, tcg: 0.1, gz: {heel: [0, 10, 20], lever: [-0.1, 0, 0.1]}}
        - {name: Shifted, gz: {heel: [0, 5, 10], lever: [0.05, 0.1, 0.15]}}
    expect: {heel-column: {Small list: pass, Tender: pass, Stated list: pass, Shifted: fail}}
    figures: {heel-column.at_most: {Small list: 0.040086, Tender: 0.02000}}

  - name: A curve must show the list that its TCG gives
    source: The 10° chord implies a GM of 1.1518 m, so a list of 4° is 0.0805 m
    ship:
      conditions:
        - {name: Shown, tcg: 0.3, gz: {heel: [0, 10, 20], lever: [-0.3, -0.2, -0.1]}}
        - {name: Small, tcg: -0.05, gz: *line}
        - {name: Left out, tcg: -0.1, gz: {heel: [0, 10, 20], lever: [0, 0.2, 0.4]}}
    expect: {list-in-curve: {Shown: pass, Small: pass, Left out: fail}}
    figures: {list-in-curve.at_most: {Small: 0.05000, Left out: 0.080538}}

  - name: Steps beyond 40° matter only if the ship is still dry
    ship:
      conditions:
        - {name: Limit, gz: {heel: [0, 39.9, 40, 60], lever: [0, 0.399, 0.4, 0.6]}}
        - {name: Beyond, gz: &gap {heel: [0, 40, 60.1], lever: [0, 0.4, 0.601]}}
        - {name: Flooded, flooding_angle: 40, gz: *gap}
        - {name: Still dry, flooding_angle: 40.1, gz: *gap}
        - {name: Up to 40, gz: {heel: [0, 40, 50, 90], lever: [0, 0.4, 0.5, 0.9]}}
        - {name: Over 40, gz: {heel: [0, 40.1, 50], lever: [0, 0.401, 0.5]}}
        - {name: Under 50, gz: {heel: [0, 40, 49.9, 90], lever: [0, 0.4, 0.499, 0.9]}}
    expect:
      heel-steps-40-50: {Limit: pass, Beyond: fail, Flooded: not_applicable, Still dry: fail,
                         Up to 40: pass, Over 40: fail, Under 50: fail}

  - name: Only the steps that matter are looked at
    ship:
      conditions:
        - {name: A, gz: {heel: [-30, 0, 5, 15, 25], lever: [-0.3, 0, 0.05, 0.15, 0.25]}}
        - {name: B, gz: {heel: [0, 4.98, 15, 25], lever: [0, 0.0498, 0.15, 0.25]}}
    expect: {heel-steps: pass}
    figures: {first_step: {A: 5, B: 10.02}}

  - name: Coarse steps, and levers in centimetres
    ship:
      <<: *ship
      conditions:
        - {name: Limit, gz: {heel: [0, 14.9, 20, 30, 45], lever: [0, 4, 6, 9, 14]}}
        - {name: Beyond, gz: {heel: [0, 15, 30, 39.9, 55], lever: [0, 15, 30, 40, 50]}}
        - {name: Early gap, gz: {heel: [0, 30, 40, 90], lever: [0, 0.3, 0.4, 0.9]}}
        - {name: Over 30, gz: {heel: [0, 10, 30.1, 40], lever: [0, 0.1, 0.301, 0.4]}}
        - {name: From 29.9, gz: {heel: [0, 10, 20, 29.9, 45], lever: [0, 0.1, 0.2, 0.299, 0.45]}}
    expect:
      heel-steps: {Limit: pass, Beyond: fail, From 29.9: fail}
      heel-steps-30-40: {Limit: pass, Beyond: fail, Early gap: pass, Over 30: fail}
      gz-size: *limit_and_beyond
