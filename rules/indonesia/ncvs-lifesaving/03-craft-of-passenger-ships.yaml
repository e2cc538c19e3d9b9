# Survival craft of passenger ships, by gross tonnage: articles 79 to 83 of the guidance.
reference: BKI - NCVS Application (2018), https://github.com/wasito/NCVS_Script

sections:
  - id: passenger-craft
    title: {en: Survival craft of a passenger ship, id: Sekoci dan rakit kapal penumpang}
    applies: has_scale and passenger_ship
    values:
      rafts_asked:
        label: {en: Least kind of raft, id: Jenis rakit terendah}
        evidence: secondary
        cases:
          - {when: GT < 7 and not far_out, then: '"float"'}
          - {when: GT < 35 or sheltered and GT < 500, then: '"rigid_raft"'}
          - {otherwise: '"liferaft"'}
      with_lifeboats:
        label: {en: Lifeboats are required, id: Sekoci penolong disyaratkan}
        evidence: secondary
        formula: far_out and GT >= 300 or area == "local" and GT >= 500
      with_rescue_boat:
        label: {en: A rescue boat is required, id: Sekoci penyelamat disyaratkan}
        evidence: secondary
        formula: not sheltered and GT >= if(area == "restricted", 500, 300)
      raft_category:
        label: {en: Category of liferafts, id: Kategori rakit penolong}
        evidence: secondary
        cases:
          - {when: far_out, then: 'if(300 <= GT < 500, "C", "B")'}
          - {when: area == "local", then: 'if(GT >= 500, "B", "C")'}
          - {when: area == "harbour" or GT < 500, then: '"D"'}
          - {otherwise: '"C"'}
      # Each is higher than the category of a larger ship, or of one that goes further.
      raft_category_in_doubt:
        label: {en: That category looks like a slip, id: Kategori itu tampak keliru}
        formula: far_out and GT < 300 or area == "inland"
    checks:
      - id: passenger-craft
        clause: {en: IV 6 to 8, id: IV 6 sampai 8}
        title: {en: Places in survival craft, id: Kapasitas sekoci dan rakit}
        evidence: secondary
        actual: >-
          places(listed(lifesaving, row.kind in [rafts_asked, "liferaft"] or row.kind ==
          "lifeboat" and with_lifeboats or row.kind == "rigid_raft" and rafts_asked == "float"))
        at_least: ceil(if(GT >= 7 and not sheltered, 1.25, 1) * persons)
      - id: passenger-raft-category
        clause: {en: IV 6.1 to 6.4, id: IV 6.1 sampai 6.4}
        title:
          en: Liferafts of the required category
          id: Rakit penolong dengan kategori yang disyaratkan
        evidence: secondary
        applies: rafts_asked == "liferaft"
        actual: number_of_category("liferaft", raft_category)
        at_least: >-
          unless_doubtful(number_of_category("liferaft", raft_category), carried("liferaft"),
          raft_category_in_doubt)
        comment:
          en: The category required is {raft_category}
          id: Kategori yang disyaratkan adalah {raft_category}
      - id: passenger-lifeboats
        clause: IV 2
        title: {en: Places in lifeboats on each side, id: Kapasitas sekoci penolong di tiap sisi}
        evidence: secondary
        applies: with_lifeboats
        actual: places_each_side(listed(lifesaving, row.kind == "lifeboat"))
        at_least: 0.15 * persons
      - id: passenger-craft-each-side
        clause: IV 2
        title:
          en: Places in lifeboats and liferafts on each side
          id: Kapasitas sekoci dan rakit di tiap sisi
        evidence: secondary
        applies: with_lifeboats
        actual: >-
          places_each_side(listed(lifesaving, row.kind in ["lifeboat", "liferaft"] and not
          row.transferable))
        at_least: if(far_out, 0.375, 0.25) * persons
      - id: passenger-additional-rafts
        clause: IV 6
        title: {en: Places in liferafts, id: Kapasitas rakit penolong}
        evidence: secondary
        applies: with_lifeboats
        actual: places(listed(lifesaving, row.kind == "liferaft"))
        at_least: if(far_out, 0.50, 0.75) * persons
      - id: passenger-lifeboat-category
        clause: IV 2.2
        title:
          en: Lifeboats of category B or higher
          id: Sekoci penolong kategori B atau lebih tinggi
        evidence: secondary
        applies: with_lifeboats
        actual: number_of_category("lifeboat", "B")
        at_least: carried("lifeboat")
      - id: passenger-rescue-boats
        clause: IV 4.2
        title: {en: Rescue boats, id: Sekoci penyelamat}
        evidence: secondary
        applies: with_rescue_boat
        actual: rescue_boats
        at_least: if(area == "restricted", 2, 1)      # there, one on each side
      - id: passenger-motor-boat
        clause: IV
        title: {en: Motor boat, id: Sampan bermotor}
        evidence: secondary
        applies: GT >= 35 and not with_rescue_boat
        actual: boats
        at_least: 1
