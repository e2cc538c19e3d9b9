# Survival craft of ships other than passenger ships, by length.
reference: BKI - NCVS Application (2018), https://github.com/wasito/NCVS_Script

sections:
  - id: other-craft
    title: {en: Survival craft, id: Sekoci dan rakit}
    applies: has_scale and not passenger_ship
    values:
      rafts_asked:
        label: {en: Least kind of raft, id: Jenis rakit terendah}
        evidence: secondary
        cases:
          - {when: L < 10 or L < 20 and area == "inland", then: '"float"'}
          - {when: L < 20 or L < 35 and sheltered, then: '"rigid_raft"'}
          - {otherwise: '"liferaft"'}
      raft_category:
        label: {en: Category of liferafts, id: Kategori rakit penolong}
        evidence: secondary
        cases:
          - {when: area == "international", then: 'if(L >= 35, "A", "B")'}
          - {when: 'area in ["indonesian_waters", "local"]', then: 'if(L >= 85, "B", "C")'}
          - {when: L >= 85 or L >= 35 and area == "restricted", then: '"C"'}
          - {otherwise: '"D"'}
      lifeboat_category:
        label: {en: Category of lifeboats, id: Kategori sekoci penolong}
        evidence: secondary
        cases:
          - {when: area == "international", then: '"A"'}
          - {when: area == "restricted", then: 'if(L >= 85, "C", "D")'}
          - {otherwise: '"B"'}
      under_85_m:
        label: {en: Under 85 m, id: Kurang dari 85 m}
        formula: L < 85
      free_fall_places:
        label: {en: Places in a free-fall lifeboat, id: Kapasitas sekoci jatuh bebas}
        first_known:
          - >-
            max_of(lifesaving, row.capacity,
            row.kind == "lifeboat" and row.count > 0 and row.enclosure == "free_fall")
          - 0
      lifeboat_places:
        label: {en: Places in lifeboats on each side, id: Kapasitas sekoci di tiap sisi}
        cases:
          - {when: far_out and not under_85_m and free_fall_places > 0, then: free_fall_places}
          - otherwise: places_each_side(listed(lifesaving, row.kind == "lifeboat"))
    checks:
      - id: rafts
        clause: IV 6.5, 8
        title: {en: Places in rafts and buoyant aids, id: Kapasitas rakit dan alat apung}
        evidence: secondary
        applies: rafts_asked != "liferaft"
        actual: places(listed(lifesaving, row.kind in [rafts_asked, "rigid_raft", "liferaft"]))
        at_least: ceil(if(L >= if(sheltered, 20, 10), 1.25, 1) * persons)
      - id: liferafts
        clause: {en: IV 6.1 to 6.4, id: IV 6.1 sampai 6.4}
        title:
          en: Places in liferafts that serve each side
          id: Kapasitas rakit penolong untuk tiap sisi
        evidence: secondary
        applies: rafts_asked == "liferaft"
        actual: >-
          places(rows(listed(lifesaving, row.kind == "liferaft"), row.transferable)) +
          places_each_side(rows(lifesaving, row.kind == "liferaft" and not row.transferable))
        at_least: persons
      - id: raft-category
        clause: {en: IV 6.1 to 6.4, id: IV 6.1 sampai 6.4}
        title:
          en: Liferafts of the required category
          id: Rakit penolong dengan kategori yang disyaratkan
        evidence: secondary
        applies: rafts_asked == "liferaft"
        actual: number_of_category("liferaft", raft_category)
        at_least: >-
          unless_doubtful(number_of_category("liferaft", raft_category), carried("liferaft"), area
          == "restricted" and under_85_m and raft_category == "C")
        comment:
          en: The category required is {raft_category}
          id: Kategori yang disyaratkan adalah {raft_category}
      # Under 85 m the restatement lists lifeboats beside rafts, where SOLAS asks for rafts alone.
      - id: lifeboats
        clause: IV 2
        title: {en: Places in lifeboats, id: Kapasitas sekoci penolong}
        evidence: secondary
        applies: L >= 35 and not sheltered
        actual: lifeboat_places
        at_least: unless_doubtful(lifeboat_places, persons, under_85_m)
      - id: lifeboat-category
        clause: {en: IV 2.1 to 2.4, id: IV 2.1 sampai 2.4}
        title:
          en: Lifeboats of the required category
          id: Sekoci penolong dengan kategori yang disyaratkan
        evidence: secondary
        applies: L >= 35 and not sheltered
        actual: number_of_category("lifeboat", lifeboat_category)
        at_least: >-
          unless_doubtful(number_of_category("lifeboat", lifeboat_category), carried("lifeboat"),
          under_85_m)
        comment:
          en: The category required is {lifeboat_category}
          id: Kategori yang disyaratkan adalah {lifeboat_category}
      - id: rescue-boat
        clause: IV 4.2
        title: {en: Rescue boat, id: Sekoci penyelamat}
        evidence: secondary
        applies: 300 <= GT < 500 and not sheltered
        actual: rescue_boats
        at_least: 1
      - id: motor-boat
        clause: IV
        title: {en: Boat, id: Sampan}
        evidence: secondary
        applies: L >= 35 and sheltered
        actual: boats
        at_least: 1
