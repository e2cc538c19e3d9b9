# A table that is given must be used, and must be for the trim at which the ship floats.
sections:
  - id: tables
    title: {en: Hydrostatic and KN tables, id: Tabel hidrostatik dan KN}
    applies: not has_hull                       # a hull takes the place of both
    for_each: conditions
    values:
      stated_trim:
        label: {en: "Trim, or level if none is stated", id: "Trim, atau rata jika tidak dinyatakan"}
        unit: m
        first_known: [item.trim, 0]
      allowed_trim:
        label: {en: Trim by which a table may differ, id: Selisih trim yang masih dapat diterima}
        unit: m
        first_known: [0.01 * lpp, 0.01 * lwl, 0.01 * loa, 0.5]
      hydrostatics_trim:
        label: {en: Nearest trim of the hydrostatic table, id: Trim terdekat tabel hidrostatik}
        unit: m
        first_known:
          - clamp(stated_trim, min_of(hydrostatics, row.trim), max_of(hydrostatics, row.trim))
          - 0
      cross_curves_trim:
        label: {en: Nearest trim of the cross curves, id: Trim terdekat kurva silang}
        unit: m
        first_known:
          - clamp(stated_trim, min_of(cross_curves, row.trim), max_of(cross_curves, row.trim))
          - 0
      km_from_table:
        label: {en: The hydrostatic table gives KM, id: Tabel hidrostatik memberi KM}
        formula: has_answer(interpolate(hydrostatics, row.displacement, row.km, item.displacement,
                                        row.trim, item.trim))
      gz_from_table:
        label: {en: The cross curves give GZ, id: Kurva silang memberi GZ}
        formula: has_answer(item.kg_fluid) and
                 has_answer(interpolate(cross_curves, row.displacement, row.kn, item.displacement,
                                        row.trim, item.trim))
    checks:
      - id: hydrostatics-used
        title: {en: KM can be read from the table, id: KM dapat dibaca dari tabel}
        applies: count_of(hydrostatics) > 0
        require: km_from_table
        comment:
          en: The hydrostatic table gives no KM for this condition. It needs KM, or both KB and BM,
            and must span the condition's displacement. With several trims, state the condition's,
            which must lie between them.
          id: Tabel hidrostatik tidak memberi KM untuk kondisi ini. Tabel harus memuat KM, atau KB
            dan BM, serta mencakup displasemen kondisi ini. Jika ada beberapa trim, cantumkan trim
            kondisi ini, yang harus berada di antaranya.
      - id: cross-curves-used
        title: {en: GZ can be read from the cross curves, id: GZ dapat dibaca dari kurva silang}
        applies: count_of(cross_curves) > 0
        require: gz_from_table
        comment:
          en: The cross curves give no GZ for this condition. They need its KG, and must span its
            displacement. With several trims, state the condition's, which must lie between them.
          id: Kurva silang tidak memberi GZ untuk kondisi ini. Diperlukan KG, dan kurva harus
            mencakup displasemennya. Jika ada beberapa trim, cantumkan trim kondisi ini, yang harus
            berada di antaranya.
      - id: hydrostatics-trim
        title:
          en: Trim against that of the hydrostatic table
          id: Trim terhadap trim tabel hidrostatik
        applies: km_from_table
        actual: abs(stated_trim - hydrostatics_trim)
        at_most: allowed_trim
        unit: m
        comment:
          en: KM was read from a table for a trim of {hydrostatics_trim}, but the ship's trim is
            {stated_trim}. Give tables for trims on both sides of hers, or the hull.
          id: KM dibaca dari tabel untuk trim {hydrostatics_trim}, sedangkan trim kapal
            {stated_trim}. Berikan tabel untuk trim yang mengapitnya, atau geometri lambung.
      - id: cross-curves-trim
        title: {en: Trim against that of the cross curves, id: Trim terhadap trim kurva silang}
        applies: gz_from_table
        actual: abs(stated_trim - cross_curves_trim)
        at_most: allowed_trim
        unit: m
        comment:
          en: GZ was worked out from cross curves for a trim of {cross_curves_trim}, but the ship's
            trim is {stated_trim}. Give curves for trims on both sides of hers, or the hull.
          id: GZ dihitung dari kurva silang untuk trim {cross_curves_trim}, sedangkan trim kapal
            {stated_trim}. Berikan kurva untuk trim yang mengapitnya, atau geometri lambung.

  - id: windage
    title: {en: Windage, id: Bidang tangkap angin}
    for_each: conditions
    values:
      profile_length:
        label: {en: Greatest length of the profile, id: Panjang terbesar profil kapal}
        unit: m
        first_known: [loa, 1.15 * longer_length]
    checks:
      # The lowest that an area can lie is in an even strip from stem to stern.
      - id: windage-lever-area
        title:
          en: Windage lever against windage area
          id: Lengan bidang tangkap angin terhadap luasnya
        actual: item.windage_lever
        at_least: 0.9 * (item.draught / 2 + item.windage_area / (2 * profile_length))
        unit: m
        comment:
          en: An area of {item.windage_area} cannot lie so low on a ship of this length. Was the
            lever measured from the waterline? It must run down to half the draught; or give the
            figure as the windage height.
          id: Luas {item.windage_area} tidak mungkin serendah itu pada kapal sepanjang ini. Apakah
            lengan diukur dari garis air? Lengan harus diukur sampai setengah sarat; atau
            cantumkan angka itu sebagai tinggi pusat bidang tangkap angin.
