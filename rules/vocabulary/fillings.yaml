# The liquids of a loading condition, and the free surfaces that count. See docs/reference/tanks.md.
# Clauses are those of the 2008 Intact Stability Code, part B; A.749 has the same under 3.3.
# A filling also has the fields of its compartment. Each figure comes from the tank's shape, else
# from the designer's table, else from the designer's figures for the whole tank.
conditions:
  fields:
    fillings:
      type: list
      of: compartments
      label: {en: Tank fillings, id: Isi tangki}
      help:
        en: Added to the weight list. For each, give one of fill, volume, mass and sounding
        id: Ditambahkan ke daftar berat. Untuk tiap tangki, isi salah satu dari persentase,
          volume, massa, dan sounding
      fields:
        compartment:
          type: text
          of: compartments
          label: {en: Compartment, id: Kompartemen}
          spellings: [tank, tangki]
        fill:
          type: number
          unit: "%"
          at_least: 0
          at_most: 100
          label: {en: Fill, id: Persentase isi}
          spellings: [filling, percent full, isi]
          formula: 100 * item.volume / item.capacity
        volume:
          type: number
          unit: m3
          at_least: 0
          label: {en: Volume, id: Volume}
          first_known:
            - item.capacity * submitted(item.fill) / 100
            - submitted(item.volume)
            - submitted(item.mass) / item.density
            - item.net_share * tank_volume_below(compartments, item.compartment, item.sounding)
            - interpolate(item.soundings, row.level, row.volume, item.sounding)
          tolerance: 2 %
        mass:
          type: number
          unit: t
          at_least: 0
          label: {en: Mass, id: Massa}
          spellings: [weight, berat]
          formula: item.density * item.volume
          tolerance: 2 %
        sounding:
          type: number
          unit: m
          at_least: 0
          label: {en: Sounding, id: Sounding}
          help: {en: Above the tank's lowest point, id: Dari titik terendah tangki}
        density:
          type: number
          unit: t/m3
          at_least: 0.3
          at_most: 4
          label: {en: Density, id: Massa jenis}
          help: {en: If not the compartment's, id: Jika berbeda dari massa jenis pada kompartemen}
          spellings: [specific gravity, SG, berat jenis]
          first_known:
            - submitted(item.density)
            - first_of(compartments, row.density, row.name == item.compartment)
        lcg:
          type: number
          unit: m
          computed_only: true
          label: {en: LCG, id: LCG}
          first_known:
            - tank_lcg(compartments, item.compartment, item.fill)
            - interpolate(item.soundings, row.volume, row.lcg, item.table_volume)
            - first_of(compartments, row.lcg, row.name == item.compartment)
        tcg:
          type: number
          unit: m
          computed_only: true
          label: {en: TCG, id: TCG}
          first_known:
            - tank_tcg(compartments, item.compartment, item.fill)
            - interpolate(item.soundings, row.volume, submitted(row.tcg), item.table_volume)
            - first_of(compartments, row.tcg, row.name == item.compartment)
        vcg:
          type: number
          unit: m
          computed_only: true
          label: {en: VCG, id: VCG}
          first_known:
            - tank_vcg(compartments, item.compartment, item.fill)
            - interpolate(item.soundings, row.volume, row.vcg, item.table_volume)
            - first_of(compartments, row.vcg, row.name == item.compartment)
        table_volume:
          type: number
          unit: m3
          computed_only: true
          label: {en: Volume sought in the tank table, id: Volume yang dicari pada tabel tangki}
          formula: max(item.volume, min_of(item.soundings, row.volume))   # its centre is no lower
        surface_inertia:
          type: number
          unit: m4
          computed_only: true
          label: {en: Inertia of the surface, id: Inersia permukaan}
          first_known:
            - item.net_share * tank_inertia(compartments, item.compartment, item.fill)
            # A table gives no surface to an empty or a full tank. That must not thin those near.
            - interpolate(listed(item.soundings, row.inertia > 0), row.volume, row.inertia,
                clamp(item.volume, min_of(item.soundings, row.volume, row.inertia > 0),
                      max_of(item.soundings, row.volume, row.inertia > 0)))
            - item.inertia
        shifting_fill:
          type: number
          unit: "%"
          computed_only: true
          label: {en: Fill at which the liquid shifts, id: Persentase isi saat cairan bergeser}
          cases:                            # 3.1.2
            - {when: item.fill < 98, then: item.fill}
            - {when: item.contents == "liquid_cargo", then: 98}
            - {when: item.is_consumable or item.contents == "ballast", then: 100}
            - otherwise: item.fill
        upright_moment:
          type: number
          unit: t.m
          computed_only: true
          label:
            en: Free-surface moment at this level
            id: Momen permukaan bebas pada tinggi isi ini
          cases:                            # 3.1.2, 3.1.3.1
            - {when: 0 < item.fill < 98, then: item.density * item.surface_inertia}
            - {when: item.fill == 0 or item.contents != "liquid_cargo", then: 0}
            - when: item.has_shape
              then: item.density * item.net_share
                      * tank_heeled_inertia(compartments, item.compartment, 98, 5)
            - otherwise: item.density * item.surface_inertia
        free_surface_moment:
          type: number
          unit: t.m
          computed_only: true
          label: {en: Free-surface moment, id: Momen permukaan bebas}
          cases:                            # 3.1.3.2: the worst level as the tank is drawn down
            - {when: not (item.is_consumable and 0 < item.fill < 98), then: item.upright_moment}
            - when: item.has_shape
              then: item.density * item.net_share
                      * tank_greatest_inertia(compartments, item.compartment, item.fill)
            - otherwise: item.density * item.inertia
        pair_moment:
          type: number
          unit: t.m
          computed_only: true
          label:
            en: Greatest moment, with that of the tank opposite
            id: Momen terbesar, bersama tangki di sisi seberangnya
          formula: if(item.is_consumable and item.fill > 0, item.density * item.pair_inertia, 0)

    # 3.1.4: of each consumable on board, the worst centreline tank or pair is slack, though it may
    # be full. Each field is that moment, and `tank_moment` takes off what is counted already.
    worst_fuel_oil:
      <<: &moment {type: number, unit: t.m, computed_only: true}
      label: {en: Worst tanks of fuel oil, id: Tangki bahan bakar terburuk}
      formula: max_of(item.fillings, if(row.contents == "fuel_oil", row.pair_moment, 0))
    worst_diesel_oil:
      <<: *moment
      label: {en: Worst tanks of diesel oil, id: Tangki minyak diesel terburuk}
      formula: max_of(item.fillings, if(row.contents == "diesel_oil", row.pair_moment, 0))
    worst_lubricating_oil:
      <<: *moment
      label: {en: Worst tanks of lubricating oil, id: Tangki minyak lumas terburuk}
      formula: max_of(item.fillings, if(row.contents == "lubricating_oil", row.pair_moment, 0))
    worst_fresh_water:
      <<: *moment
      label: {en: Worst tanks of fresh water, id: Tangki air tawar terburuk}
      formula: max_of(item.fillings, if(row.contents == "fresh_water", row.pair_moment, 0))
    tank_moment:
      <<: *moment
      label: {en: Free-surface moment of the fillings, id: Momen permukaan bebas isi tangki}
      formula: >-
        sum_of(item.fillings, row.free_surface_moment)
        + max(0, item.worst_fuel_oil - sum_of(item.fillings, row.free_surface_moment,
        row.contents == "fuel_oil" and row.pair_moment == item.worst_fuel_oil))
        + max(0, item.worst_diesel_oil - sum_of(item.fillings, row.free_surface_moment,
        row.contents == "diesel_oil" and row.pair_moment == item.worst_diesel_oil))
        + max(0, item.worst_lubricating_oil - sum_of(item.fillings, row.free_surface_moment,
        row.contents == "lubricating_oil" and row.pair_moment == item.worst_lubricating_oil))
        + max(0, item.worst_fresh_water - sum_of(item.fillings, row.free_surface_moment,
        row.contents == "fresh_water" and row.pair_moment == item.worst_fresh_water))
    counted_moment:
      <<: *moment
      label:
        en: Free-surface moment of the fillings and the weight list
        id: Momen permukaan bebas isi tangki dan daftar berat
      first_known:
        - item.tank_moment + sum_of(item.items, row.free_surface_moment)
        - item.tank_moment

    # A hull's GZ counts the real shift of each liquid that has a shape. Only the rest of the
    # free-surface correction is then taken as a rise of G, so that nothing counts twice.
    liquids:
      type: list
      computed_only: true
      label: {en: Liquids that shift, id: Cairan yang bergeser}
      fields: {}
      formula: liquids_in(compartments, columns(rows(item.fillings, row.has_shape), row.compartment,
                 row.shifting_fill, row.density * row.capacity * row.shifting_fill / 100))
    tank_contents:
      type: list
      computed_only: true
      label: {en: Liquids that a breach lets out, id: Cairan yang keluar jika tangki bocor}
      fields: {}
      formula: liquids_in(compartments,
                 columns(rows(item.fillings, row.has_shape), row.compartment, row.fill, row.mass))
    other_correction:
      type: number
      unit: m
      computed_only: true
      label:
        en: Free-surface correction beyond the liquids that shift
        id: Koreksi permukaan bebas di luar cairan yang bergeser
      cases:
        - when: item.has_fillings
          then: item.free_surface_correction
                  - sum_of(item.fillings, row.upright_moment, row.has_shape) / item.displacement
        - otherwise: item.free_surface_correction
