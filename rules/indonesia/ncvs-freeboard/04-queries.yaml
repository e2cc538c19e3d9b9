# Whether the submitted figures agree with one another.

sections:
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
