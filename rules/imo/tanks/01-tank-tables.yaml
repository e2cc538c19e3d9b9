# Each compartment's figures, and the designer's tank table against its shape.
reference: MSC.1/Circ.1229, section 4, as MSC.1/Circ.1461 reprints it

functions:
  table_fill:
    label: {en: Fill of a line of the table, id: Persentase isi pada baris tabel}
    takes: {volume: m3, capacity: m3}
    unit: "%"
    formula: 100 * volume / capacity

sections:
  - id: ship
    title: {en: Compartments, id: Kompartemen}
    values:
      has_compartments:
        label: {en: Compartments are listed, id: Kompartemen dicantumkan}
        first_known: [count_of(compartments) > 0, "false"]
      total_capacity:
        label: {en: Capacity of all compartments, id: Kapasitas seluruh kompartemen}
        formula: sum_of(compartments, row.capacity)
        unit: m3
        headline: true

  - id: figures
    title: {en: Compartments, id: Kompartemen}
    for_each: compartments
    values:
      moulded_volume: {label: {en: Moulded volume, id: Volume moulded}, formula: item.volume}
      net_capacity: {label: {en: Capacity, id: Kapasitas}, formula: item.capacity}
      full_lcg: {label: LCG, formula: item.lcg}
      full_tcg: {label: TCG, formula: item.tcg}
      full_vcg: {label: VCG, formula: item.vcg}
      surface_inertia:
        label: {en: Greatest free-surface inertia, id: Inersia permukaan bebas terbesar}
        formula: item.inertia
      surface_moment:
        label: {en: Greatest free-surface moment, id: Momen permukaan bebas terbesar}
        formula: item.free_surface_moment
      has_table:
        label: {en: A tank table is submitted, id: Tabel tangki diajukan}
        first_known: [count_of(item.soundings) > 0, "false"]

  - id: tables
    title: {en: Tank tables against the shape, id: Tabel tangki terhadap bentuknya}
    for_each: compartments
    where: item.has_shape and has_table
    checks:
      - id: table-volume
        title: {en: Volume at each level, id: Volume pada tiap tinggi isi}
        clause: Circ.1229 4
        evidence: text
        actual: max_of(item.soundings,
                  abs(row.volume - item.net_share * tank_volume_below(compartments, item.name,
                    row.level)))
        at_most: 0.02 * item.capacity
        unit: m3
        comment:
          en: The table does not fit the tank's bounds. Are its levels measured from the lowest
            point? If it allows for structure, give the deduction.
          id: Tabel tidak sesuai dengan batas tangki. Apakah tingginya diukur dari titik terendah?
            Jika konstruksi diperhitungkan, cantumkan pengurangannya.
      - id: table-vcg
        title: {en: VCG at each level, id: VCG pada tiap tinggi isi}
        clause: Circ.1229 4
        evidence: text
        actual: max_of(item.soundings,
                  abs(row.vcg - tank_vcg(compartments, item.name, table_fill(row.volume,
                    item.capacity))),
                  row.volume > 0)
        at_most: max(0.05, 0.01 * item.vcg)
        unit: m
        comment: &centre
          en: The table's centres do not fit the tank's bounds. Are they in the ship's axes?
          id: Titik berat pada tabel tidak sesuai dengan batas tangki. Apakah memakai sumbu kapal?
      - id: table-lcg
        title: {en: LCG at each level, id: LCG pada tiap tinggi isi}
        clause: Circ.1229 4
        evidence: text
        actual: max_of(item.soundings,
                  abs(row.lcg - tank_lcg(compartments, item.name, table_fill(row.volume,
                    item.capacity))),
                  row.volume > 0)
        at_most: max(0.50, 0.01 * item.lcg)
        unit: m
        comment: *centre
      - id: table-inertia
        title:
          en: The free surface is not understated at any level
          id: Permukaan bebas tidak terlalu kecil pada tinggi isi mana pun
        clause: Circ.1229 4
        evidence: text
        actual: max_of(item.soundings,
                  item.net_share * tank_inertia(compartments, item.name,
                    table_fill(row.volume, item.capacity)) - row.inertia,
                  0 < table_fill(row.volume, item.capacity) < 98)
        at_most: 0.02 * item.inertia
        unit: m4
        comment:
          en: A master who used this table would overstate the ship's GM.
          id: Nakhoda yang memakai tabel ini akan memperoleh GM yang terlalu besar.
    graphs:
      - title: {en: Tank table, id: Tabel tangki}
        x: {label: {en: Level, id: Tinggi isi}, unit: m}
        y: {label: {en: Volume, id: Volume}, unit: m3}
        traces:
          - label: {en: As submitted, id: Sesuai pengajuan}
            style: points
            points: columns(item.soundings, row.level, row.volume)
          - label: {en: "From the shape, moulded", id: "Dari bentuknya, moulded"}
            points: tank_volumes(compartments, item.name)
