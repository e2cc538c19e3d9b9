examples:
  - name: A trimmed box in fresh water
    source: >-
      With a trim of 1.2 m, B is 1.2 x 60 / (12 x 2.4) = 2.5 m aft, and KB is 1.2 + 1.2² / (24 x
      2.4).
      GM is 2.1997 x 1.025, KG is 6.225 - 2.2547, and LCG is 27.5 + (3.9703 - 1.225) x 0.02.
    based_on: barge
    ship: {inclining_draught_aft: 3, inclining_draught_forward: 1.8, inclining_water_density: 1}
    figures: {test_draught: 2.400, test_trim: 1.200, test_displacement: 1728.0, test_lcb: 27.500,
              test_kb: 1.2250, test_km: 6.2250, test_kg: 3.9703, test_lcg: 27.5549}

  - name: With no hull, the hydrostatic table serves at a small trim
    source: Halfway between the rows, and 1845 t x 1.000 / 1.025
    ship: &tabled
      lpp: 60
      inclining_draught_aft: 2.8
      inclining_draught_forward: 2.2
      inclining_water_density: 1
      inclining_displacement: 1700
      inclining_km: 7
      hydrostatics:
        - {draught: 2, displacement: 1476, km: 7}
        - {draught: 3, displacement: 2214, km: 5.5}
    figures: {test_displacement: 1800.0, test_km: 6.250}
    discrepancies: [test_displacement, test_km]

  - name: At a greater trim the designer's own figures stand
    ship: {<<: *tabled, inclining_draught_aft: 2.197, inclining_draught_forward: 2.8}
    figures: {test_displacement: 1700.0, test_km: 7.000}
