# The ship as she floated: from the hull, else from the hydrostatic table, else as submitted.
inputs:
  inclining_draught_aft:
    type: number
    unit: m
    at_least: -5
    at_most: 40
    label: {en: Draught at AP in the test, id: Sarat di AP saat uji}
    help: &moulded {en: From the baseline, id: Dari garis dasar}
  inclining_draught_forward:
    type: number
    unit: m
    at_least: -5
    at_most: 40
    label: {en: Draught at FP in the test, id: Sarat di FP saat uji}
    help: *moulded
  inclining_water_density:
    type: number
    unit: t/m3
    at_least: 0.9
    at_most: 1.3
    label: {en: Water density measured in the test, id: Massa jenis air yang diukur saat uji}
  inclining_displacement:
    type: number
    unit: t
    more_than: 0
    label: {en: Displacement in the test, id: Displasemen saat uji}
    help: &from_hull
      en: Not needed if the hull is given
      id: Tidak diperlukan jika geometri lambung tersedia
  inclining_km:
    type: number
    unit: m
    more_than: 0
    label: {en: KM in the test, id: KM saat uji}
    help: *from_hull
  inclining_kb:
    type: number
    unit: m
    more_than: 0
    label: {en: KB in the test, id: KB saat uji}
    help: *from_hull
  inclining_lcb:
    type: number
    unit: m
    axis: x
    label: {en: "LCB in the test, at its trim", id: "LCB saat uji, pada trimnya"}
    help: *from_hull

sections:
  - id: waterline
    title: {en: The ship as she floated, id: Kapal saat terapung}
    values:
      test_draught:
        label: {en: Mean draught, id: Sarat rata-rata}
        formula: (inclining_draught_aft + inclining_draught_forward) / 2
        unit: m
      test_trim:
        label: {en: Trim by the stern, id: Trim buritan}
        formula: inclining_draught_aft - inclining_draught_forward
        unit: m
      nearly_level:                     # or else a table for an even keel does not hold
        label: {en: The trim is small, id: Trimnya kecil}
        evidence: secondary
        formula: abs(test_trim) <= 0.01 * lpp
      test_displacement:
        label: {en: Displacement, id: Displasemen}
        unit: t
        first_known:
          - inclining_water_density * hull_volume(hull, test_draught, test_trim, lpp)
          - if(nearly_level, inclining_water_density / water_density
              * interpolate(hydrostatics, row.draught, row.displacement, test_draught,
                  row.trim, test_trim), inclining_displacement)
        submitted_as: inclining_displacement
      test_km:
        label: KM
        unit: m
        first_known:
          - hull_km_at(hull, test_draught, test_trim, lpp)
          - if(nearly_level,
              interpolate(hydrostatics, row.draught, row.km, test_draught, row.trim, test_trim),
              inclining_km)
        submitted_as: inclining_km
        tolerance: 2 cm
      test_kb:
        label: KB
        formula: hull_kb_at(hull, test_draught, test_trim, lpp)
        unit: m
        submitted_as: inclining_kb
        tolerance: 5 cm
      test_lcb:
        label: LCB
        formula: hull_lcb_at(hull, test_draught, test_trim, lpp)
        unit: m
        submitted_as: inclining_lcb
        tolerance: [5 cm, 0.2 %]
