# The free surface that each condition states, against that of its fillings.
functions:
  moment_at_30:
    label: {en: Shifting moment at 30°, id: Momen pergeseran pada 30°}
    takes: {tank: text, fill: "%", density: t/m3, upright: t.m}
    unit: t.m
    first_known:
      - density * tank_shifting_moment(compartments, tank, fill, 30)
      - upright * sin(30)

sections:
  - id: fillings
    title: {en: Free surfaces, id: Permukaan bebas}
    for_each: conditions
    where: item.has_fillings
    values:
      liquid_mass:
        label: {en: Mass of the fillings, id: Massa isi tangki}
        formula: sum_of(item.fillings, row.mass)
      counted_moment:
        label: {en: Free-surface moment, id: Momen permukaan bebas}
        clause: B 3.1
        evidence: text
        formula: item.counted_moment
      small_tanks:                      # keelcheck counts them, but a designer need not
        label:
          en: Of that, in small tanks that may be left out
          id: Bagian dari tangki kecil yang boleh diabaikan
        clause: B 3.1.12
        evidence: secondary
        formula: sum_of(item.fillings, row.free_surface_moment, 0 < row.fill < 98 and
                   moment_at_30(row.compartment, row.fill, row.density, row.free_surface_moment)
                   < 0.01 * min_of(conditions, row.displacement))
        unit: t.m
      stated_moment:
        label: {en: Free-surface moment as stated, id: Momen permukaan bebas yang dinyatakan}
        unit: t.m
        first_known:
          - submitted(item.free_surface_moment)
          # A correction is printed to the millimetre, and half of one may be lost.
          - (submitted(item.free_surface_correction) + 0.0005) * item.displacement
          - (submitted(item.kg_fluid) - submitted(item.kg) + 0.001) * item.displacement
    checks:
      - id: understated
        title:
          en: The free surface is not understated
          id: Permukaan bebas tidak dinyatakan terlalu kecil
        clause: B 3.1
        evidence: text
        actual: stated_moment
        at_least: 0.98 * (counted_moment - small_tanks)
        unit: t.m
        comment:
          en: The tanks give {counted_moment}, and that was judged. The worst tank or pair of each
            consumable counts as slack even when it is full.
          id: Tangki memberi {counted_moment}, dan itulah yang dinilai. Tangki atau pasangan tangki
            terburuk tiap cairan habis pakai dihitung terisi sebagian walaupun penuh.
      - id: overfilled
        title: {en: Each filling fits its tank, id: Tiap isi muat dalam tangkinya}
        clause: Circ.1229 4
        evidence: text
        actual: max_of(item.fillings, row.fill)
        at_most: 102
        unit: "%"
        comment:
          en: A tank is given more than it holds, so the excess lies somewhere else.
          id: Sebuah tangki diisi melebihi kapasitasnya, sehingga kelebihannya ada di tempat lain.
      - id: contents
        title: {en: Each filled tank states its use,
                id: Tiap tangki berisi menyatakan peruntukannya}
        clause: B 3.1.4
        evidence: text
        level: open_point
        require: all_of(item.fillings, row.fill == 0 or row.contents == row.kind)
