# The length and height with which each superstructure counts.

symbols:
  L: {field: load_line_length, unit: m}

tables:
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
