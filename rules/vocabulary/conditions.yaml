# Loading conditions, and the tables from which their figures can be worked out.
# A figure that can be worked out governs, and the submitted one is compared with it.
# `if(count_of(hull) > 0, ...)` marks a way that needs a hull. With none that test is unknown, so
# the next way is tried, and nothing is asked for that only a hull would need.
conditions:
  type: list
  label: {en: Loading conditions, id: Kondisi pemuatan}
  spellings: [load cases, kondisi]
  fields:
    name:
      type: text
      label: {en: Name, id: Nama}
      spellings: [condition, load case, kondisi, item, uraian]
    displacement:
      type: number
      unit: t
      more_than: 0
      label: {en: Displacement, id: Displasemen}
      spellings: [displasmen, berat benaman, Δ, ∆, displ., displt]
      first_known:
        - sum_of(item.items, row.mass) + sum_of(item.fillings, row.mass)
        - sum_of(item.items, row.mass)
        - water_density * hull_volume(hull, submitted(item.draught), submitted(item.trim), lpp)
        - water_density * hull_volume(hull, submitted(item.draught), 0, lpp)
      tolerance: 2 %
    draught:
      type: number
      unit: m
      more_than: 0
      label: {en: Mean draught, id: Sarat rata-rata}
      spellings: [T, draft, draft amidships, draught amidships, mean draft, sarat, sarat tengah]
      first_known:
        - if(count_of(hull) > 0, load_draught(item.load, lpp / 2), 0)
        - interpolate(hydrostatics, row.displacement, row.draught, item.displacement,
            row.trim, item.trim)
      tolerance: [2 %, 2 cm]
    load_line_zone:
      type: choice
      label: {en: Load line that applies, id: Garis muat yang berlaku}
      help:
        en: Only a tropical or fresh-water condition may lie deeper than the summer draught
        id: Hanya kondisi tropis atau air tawar yang boleh lebih dalam daripada sarat musim panas
      spellings: [zone, zona]
      choices:
        summer: {en: Summer, id: Musim panas}
        tropical: {en: Tropical, id: Tropis}
        fresh_water: {label: {en: Fresh water, id: Air tawar}, spellings: [fresh]}
        tropical_fresh_water:
          label: {en: Tropical fresh water, id: Air tawar tropis}
          spellings: [tropical fresh]
        winter: {en: Winter, id: Musim dingin}
      default: summer
      assumption: {en: The summer load line applies, id: Garis muat musim panas berlaku}
    trim:
      type: number
      unit: m
      axis: trim
      label: {en: Trim, id: Trim}
      help: {en: Positive by the stern, id: Positif untuk trim buritan}
      # With no LCG she is assumed to float level, which says nothing of her trim.
      cases:
        - when: count_of(hull) > 0
            and (has_answer(submitted(item.lcg)) or has_answer(sum_of(item.items, row.lcg)))
          then: load_draught(item.load, 0) - load_draught(item.load, lpp)
        - when: count_of(hull) > 0
          then: submitted(item.trim)
      tolerance: [5 %, 5 cm]
    lwl:
      type: number
      unit: m
      more_than: 0
      at_most: 600
      label: {en: Waterline length, id: Panjang garis air}
      spellings: [WL length]
      formula: load_waterline_length(item.load)
      tolerance: 2 %
      default: lwl
      assumption:
        en: The ship's waterline length holds in this condition
        id: Panjang garis air kapal berlaku pada kondisi ini
      favours_ship: relied_on
    block_coefficient:
      type: number
      more_than: 0
      at_most: 1
      label: {en: Block coefficient, id: Koefisien blok}
      spellings: [Cb, block coeff.]
      formula: load_block_coefficient(item.load)
      tolerance: 5 %
      default: block_coefficient
      assumption:
        en: The ship's block coefficient holds in this condition
        id: Koefisien blok kapal berlaku pada kondisi ini
      favours_ship: relied_on
    passengers:
      type: integer
      at_least: 0
      label: {en: Passengers on board, id: Penumpang di kapal}
      spellings: [penumpang]
      default: passengers
      assumption: {en: Every passenger is on board, id: Semua penumpang berada di kapal}

    kg:
      type: number
      unit: m
      at_least: -50
      at_most: 200
      label: {en: "KG, solid", id: KG padat}
      help:
        en: Before the free-surface correction
        id: Sebelum koreksi permukaan bebas
      spellings: [VCG, VCG solid]
      first_known:
        - (sum_of(item.items, row.mass * row.vcg) + sum_of(item.fillings, row.mass * row.vcg))
            / (sum_of(item.items, row.mass) + sum_of(item.fillings, row.mass))
        - sum_of(item.items, row.mass * row.vcg) / sum_of(item.items, row.mass)
      tolerance: 2 cm
      default: submitted(item.kg_fluid) - item.free_surface_moment / item.displacement
      assumption:
        en: It is the corrected KG, less the correction for the stated free-surface moment
        id: Diambil dari KG terkoreksi, dikurangi koreksi untuk momen permukaan bebas yang
          dinyatakan
    lcg:
      type: number
      unit: m
      axis: x
      label: {en: LCG, id: LCG}
      first_known:
        - (sum_of(item.items, row.mass * row.lcg) + sum_of(item.fillings, row.mass * row.lcg))
            / (sum_of(item.items, row.mass) + sum_of(item.fillings, row.mass))
        - sum_of(item.items, row.mass * row.lcg) / sum_of(item.items, row.mass)
      tolerance: [5 cm, 0.2 %]
      default: hull_lcb(hull, item.displacement, water_density)
      assumption: {en: The ship floats on an even keel, id: Kapal terapung tanpa trim}
      favours_ship: relied_on
    tcg:
      type: number
      unit: m
      axis: y
      label: {en: TCG, id: TCG}
      help: {en: Positive to port, id: Positif ke kiri}
      first_known:
        - (sum_of(item.items, row.mass * row.tcg) + sum_of(item.fillings, row.mass * row.tcg))
            / (sum_of(item.items, row.mass) + sum_of(item.fillings, row.mass))
        - sum_of(item.items, row.mass * row.tcg) / sum_of(item.items, row.mass)
      tolerance: 1 cm
      default: 0
      assumption:
        en: The centre of gravity is on the centreline
        id: Titik berat berada pada garis tengah
      favours_ship: relied_on
    load:
      type: load
      computed_only: true
      label: {en: The hull under this load, id: Lambung dengan muatan ini}
      cases:
        - when: count_of(hull) > 0 and item.has_fillings
          then: load_on(hull, item.displacement, water_density, item.lcg, item.tcg, item.kg,
                  item.liquids, item.tank_contents)
        - when: count_of(hull) > 0
          then: load_on(hull, item.displacement, water_density, item.lcg, item.tcg, item.kg)
    km:
      type: number
      unit: m
      more_than: 0
      less_than: 1000
      label: {en: KM, id: KM}
      spellings: [KMt]
      first_known:
        - load_km(item.load)
        - interpolate(hydrostatics, row.displacement, row.km, item.displacement,
            row.trim, item.trim)
      tolerance: 5 cm

    free_surface_moment:
      type: number
      unit: t.m
      at_least: 0
      label: {en: Free-surface moment, id: Momen permukaan bebas}
      spellings: [FSM, total FSM]
      first_known:
        - max(item.counted_moment, submitted(item.free_surface_moment))
        - max(item.counted_moment, submitted(item.free_surface_correction) * item.displacement)
        - item.counted_moment
        - max(sum_of(item.items, row.free_surface_moment), submitted(item.free_surface_moment))
        # A weight list with no moment in it says nothing of free surfaces.
        - if(sum_of(item.items, row.free_surface_moment) > 0,
             sum_of(item.items, row.free_surface_moment), submitted(item.free_surface_moment))
      tolerance: [2 %, 0.05 t.m]
    free_surface_correction:
      type: number
      unit: m
      at_least: 0
      label: {en: Free-surface correction, id: Koreksi permukaan bebas}
      spellings: [FSC, FS correction, FS corr.]
      first_known:
        - item.free_surface_moment / item.displacement
        - submitted(item.free_surface_correction)
        - max(0, submitted(item.kg_fluid) - item.kg)
        # A hull's GM owes nothing to the submitted one. If that is lower, a query is raised.
        - if(count_of(hull) > 0 and not given(item.free_surface_moment), 0,
             item.free_surface_moment / item.displacement)
      tolerance: 1 cm
      default: max(0, item.km - item.kg - submitted(item.gm))
      assumption:
        en: None is stated, so it is taken as the excess of KM − KG over the submitted GM
        id: Tidak dinyatakan, sehingga diambil sebesar kelebihan KM − KG terhadap GM yang diajukan
      favours_ship: relied_on
    kg_fluid:
      type: number
      unit: m
      at_least: -50
      at_most: 200
      label: {en: "KG, corrected", id: KG terkoreksi}
      help: {en: With the free-surface correction, id: Termasuk koreksi permukaan bebas}
      spellings: [VCG fluid, KGf]
      first_known:
        - item.kg + item.free_surface_correction
        - submitted(item.kg_fluid)
        - item.km - submitted(item.gm)
      tolerance: 2 cm
      default: item.kg + if(given(item.free_surface_moment), item.free_surface_correction, 0)
      assumption:
        en: No free surface is stated, so the solid KG stands for it
        id: Permukaan bebas tidak dinyatakan, sehingga KG padat dipakai
      favours_ship: relied_on
    gm:
      type: number
      unit: m
      at_least: -100
      less_than: 1000
      claim: true
      label: {en: "GM, corrected", id: GM terkoreksi}
      help: {en: With the free-surface correction, id: Termasuk koreksi permukaan bebas}
      spellings: [GMt, GM0, GMt corrected, GM fluid, MG]
      first_known:
        - item.km - item.kg - item.free_surface_correction
        - item.km - submitted(item.kg_fluid)
        - item.km - max(item.kg, item.kg_fluid)   # needs KG: a submitted GM cannot prove itself
      tolerance: 5 cm

    flooding_angle:
      type: number
      unit: deg
      at_least: 0
      at_most: 180
      label: {en: Flooding angle, id: Sudut air masuk}
      help:
        en: At which an opening that cannot be closed weathertight goes under. If she has no such
          opening, write "none"
        id: Sudut saat bukaan yang tidak dapat ditutup kedap cuaca mulai terbenam. Jika tidak ada
          bukaan seperti itu, tulis "tidak ada"
      none_means: 180
      spellings: [downflooding angle, angle of flooding, DF angle]
      first_known:
        - if(count_of(hull) > 0, load_flooding_angle(item.load, openings), 0)
      tolerance: 2 deg
      default: 180
      assumption: {en: No opening floods, id: Tidak ada bukaan yang kemasukan air}
      favours_ship: open_point
    deck_edge_angle:
      type: number
      unit: deg
      at_least: 0
      at_most: 180
      label: {en: Deck-edge immersion angle, id: Sudut terbenamnya tepi geladak}
      formula: load_deck_edge_angle(item.load)
      tolerance: 2 deg
    windage_area:
      type: number
      unit: m2
      more_than: 0
      label: {en: Windage area, id: Luas bidang tangkap angin}
      help:
        en: Side area of ship and deck cargo above the waterline
        id: Luas proyeksi samping kapal dan muatan geladak di atas garis air
    windage_lever:
      type: number
      unit: m
      more_than: 0
      label: {en: Windage lever, id: Lengan bidang tangkap angin}
      help:
        en: Z, from the centre of the windage area down to that of the underwater side area, or
          to half the draught
        id: Z, dari titik pusat bidang tangkap angin ke titik pusat bidang samping di bawah air,
          atau ke setengah sarat
      default: submitted(item.windage_height) + item.draught / 2
      assumption:
        en: The windage lever is measured to half the draught
        id: Lengan bidang tangkap angin diukur ke setengah sarat
    windage_height:
      type: number
      unit: m
      more_than: 0
      label:
        en: Centre of windage above the waterline
        id: Tinggi pusat bidang tangkap angin di atas garis air
    gz:
      type: curve
      label: {en: GZ curve, id: Kurva GZ}
      help: {en: With the free-surface correction, id: Termasuk koreksi permukaan bebas}
      x:
        name: heel
        unit: deg
        axis: heel
        at_least: -180
        at_most: 180
        label: {en: Heel, id: Sudut kemiringan}
        spellings: [angle, heel angle, heel to starboard, heel to port, sudut,
                    sudut oleng, oleng, angle of heel, φ, θ]
      y:
        name: lever
        unit: m
        at_least: -100
        at_most: 100
        label: {en: GZ, id: GZ}
        spellings: [righting lever, righting arm, lengan, lengan stabilitas, lengan statis]
      first_known:
        - if(count_of(hull) > 0, load_gz(item.load, item.other_correction), submitted(item.gz))
        - move_g(interpolate(cross_curves, row.displacement, from_origin(row.kn),
                             item.displacement, row.trim, item.trim),
                 item.kg_fluid, abs(item.tcg))
      tolerance: [5 %, 5 cm]

    items:
      type: list
      label: {en: Weight list, id: Daftar berat}
      total_rows: [total, total loadcase, subtotal, sub total, grand total, displacement,
                   FS correction, VCG fluid, jumlah, Σ]
      fields:
        name: {type: text, label: {en: Name, id: Nama}, spellings: [item name, item, uraian]}
        quantity: {type: number, at_least: 0, label: {en: Quantity, id: Jumlah}}
        unit_mass: {type: number, unit: t, label: {en: Unit mass, id: Massa satuan}}
        mass:
          type: number
          unit: t
          label: {en: Mass, id: Massa}
          spellings: [total mass, weight, berat]
          first_known: [submitted(item.mass), item.quantity * item.unit_mass]
        lcg: {type: number, unit: m, axis: x, label: {en: LCG, id: LCG}, spellings: [long. arm]}
        tcg:
          type: number
          unit: m
          axis: y
          label: {en: TCG, id: TCG}
          reversed_spellings: [trans. arm]    # Maxsurf measures it to starboard
          default: 0
          assumption: {en: On the centreline, id: Pada garis tengah}
          favours_ship: relied_on
        vcg:
          type: number
          unit: m
          at_least: -50
          at_most: 300
          label: {en: VCG, id: VCG}
          spellings: [vert. arm, KG]
        free_surface_moment:
          type: number
          unit: t.m
          at_least: 0
          label: {en: Free-surface moment, id: Momen permukaan bebas}
          spellings: [FSM, total FSM, FS moment, FS mom.]
          default: 0
          assumption: {en: A solid weight or a full tank, id: Beban padat atau tangki penuh}
          favours_ship: relied_on
