# Each loading condition against the particulars.

sections:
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
        comment:
          en: The deck would be under water.
          id: Geladak akan berada di bawah air.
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
