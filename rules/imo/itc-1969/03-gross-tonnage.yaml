# Article 2 and regulation 3: the length and the gross tonnage.
reference: Dutch treaty database, BWBV0003245, https://github.com/statengeneraal/laws-markdown

symbols:
  V: {field: total_volume, unit: m3}
  Vc: {field: total_cargo_volume, unit: m3}

sections:
  - id: gross
    title: {en: Gross tonnage, id: Tonase kotor}
    values:
      stated_under_24_m:
        label: {en: Convention length is under 24 m, id: Panjang konvensi kurang dari 24 m}
        clause: Art. 2(8)
        formula: load_line_length < 24
      under_24_m:
        label: {en: Length is under 24 m, id: Panjang kurang dari 24 m}
        clause: Art. 4(1)
        # A ship well clear of 24 m need not state its Convention length, which is never above the
        # length overall and never as much as 10 % below Lpp.
        first_known:
          - stated_under_24_m
          - loa < 24 or stated_under_24_m
          - 0.9 * lpp < 24 and stated_under_24_m
      total_volume:
        label: {en: Volume of all enclosed spaces, id: Volume seluruh ruang tertutup}
        symbol: V
        clause: "3"
        unit: m3
        first_known:
          - sum_of(listed(spaces, row.use != "excluded"), row.volume)
          - enclosed_volume
      k1:
        label: {en: Coefficient K1, id: Koefisien K1}
        symbol: K_1
        clause: "3"
        formula: 0.2 + 0.02 * log10(V)
      gt:
        label: {en: Gross tonnage, id: Tonase kotor}
        symbol: GT
        clause: "3"
        formula: k1 * V
      gt_certified:
        headline: true
        label: {en: "Gross tonnage, rounded down", id: "Tonase kotor, dibulatkan ke bawah"}
        evidence: secondary         # IMO's interpretations (TM.5/Circ.6), not the Convention
        formula: floor(gt)
    checks:
      - id: gross-tonnage
        clause: "3"
        title: {en: Gross tonnage is determined, id: Tonase kotor dapat ditentukan}
        evidence: text
        require: gt > 0
