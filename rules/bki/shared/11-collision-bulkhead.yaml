# Where the collision bulkhead lies. Each set opens the section, and gives the limits.

sections:
  - id: collision-bulkhead
    values:
      from_fp:
        label: {en: Distance aft of FP, id: Jarak dari FP}
        first_known: [item.from_fp, lpp - item.x, L - item.x]
        unit: m
    checks:
      - id: collision-bulkhead-x
        title: {en: Its distances from AP and FP agree, id: Jaraknya dari AP dan FP bersesuaian}
        level: query
        actual: abs(lpp - item.x - item.from_fp)
        at_most: 0.1                    # keelcheck's own
        unit: m
