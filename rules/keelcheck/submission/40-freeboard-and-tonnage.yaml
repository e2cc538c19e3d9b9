# The figures for freeboard and tonnage against the ship's size.

sections:
  - id: freeboard
    title: {en: Figures for freeboard, id: Data lambung timbul}
    subject: freeboard
    values:
      tallest_superstructure:
        label: {en: Tallest superstructure, id: Bangunan atas tertinggi}
        unit: m
        first_known: ["max_of(superstructures, row.height)", 0]
    checks:
      - id: freeboard-deck-thickness
        title: {en: Deck thickness against length, id: Tebal geladak terhadap panjang kapal}
        applies: deck_thickness > 0
        actual: deck_thickness
        at_least: 2.5
        at_most: thickest_plate
        unit: mm
      - id: tpc
        title: {en: TPC against L·B, id: TPC terhadap L·B}
        actual: tpc
        at_least: if(single_hull, 0.5, 0.1) * L * B / 100
        at_most: 1.2 * L * B / 100
        unit: t/cm
      - id: bow-area
        title:
          en: Side area at the bow against freeboard
          id: Luas samping haluan terhadap lambung timbul
        actual: bow_profile_area
        at_most: 0.15 * L * (D - T + tallest_superstructure + 1 + 0.03 * L)     # the last is sheer
        unit: m2

  - id: superstructures
    title: {en: Superstructures, id: Bangunan atas}
    subject: freeboard
    for_each: superstructures
    checks:
      - id: superstructure-length
        title: {en: Length against the ship's, id: Panjang terhadap panjang kapal}
        actual: item.length
        at_least: 0.03 * L
        at_most: 1.3 * L
        unit: m
      - id: superstructure-height
        title: {en: Height against the ship's length, id: Tinggi terhadap panjang kapal}
        actual: item.height
        at_least: min(0.005 * L, 0.5)
        at_most: 3 + 0.1 * L
        unit: m
      - id: superstructure-breadth
        title: {en: Breadth against the ship's, id: Lebar terhadap lebar kapal}
        actual: item.breadth
        at_least: 0.15 * B
        at_most: 1.3 * B
        unit: m
      - id: superstructure-ship-breadth
        title: {en: Breadth of the ship there, id: Lebar kapal di tempat itu}
        actual: item.ship_breadth
        at_least: 0.15 * B
        at_most: 1.3 * B
        unit: m

  - id: volumes
    title: {en: Volumes for tonnage, id: Volume untuk tonase}
    subject: tonnage
    values:
      whole_volume:
        label: {en: Volume of all enclosed spaces, id: Volume seluruh ruang tertutup}
        unit: m3
        first_known: [enclosed_volume, "sum_of(spaces, row.volume, row.is_counted)"]
      hull_is_listed:                           # under 24 m it is measured, and is no listed space
        label: {en: The volume includes the hull, id: Volume sudah mencakup lambung}
        first_known: [enclosed_volume > 0, load_line_length >= 24, "false"]
    checks:
      - id: enclosed-volume
        title: {en: Enclosed volume against L·B·D, id: Volume tertutup terhadap L·B·D}
        actual: whole_volume
        at_least: if(hull_is_listed and single_hull, 0.85 * block_coefficient * L * B * D, 0)
        at_most: if(type in ["cargo", "container", "bulk_carrier", "tanker"], 2, 6) * L * B * D
        unit: m3

  - id: spaces
    title: {en: Spaces for tonnage, id: Ruangan untuk tonase}
    subject: tonnage
    for_each: spaces
    values:
      is_counted:
        label: {en: It is enclosed, id: Ruangan ini tertutup}
        first_known: [submitted(item.use) != "excluded", "true"]
    checks:
      - id: space-length
        title: {en: Length against the ship's, id: Panjang terhadap panjang kapal}
        actual: item.length
        at_most: 1.25 * L
        unit: m
      - id: space-breadth
        title: {en: Breadth against the ship's, id: Lebar terhadap lebar kapal}
        actual: item.breadth
        at_most: 1.5 * B
        unit: m
      - id: space-height
        title: {en: Height against the ship's size, id: Tinggi terhadap ukuran kapal}
        actual: item.height
        at_most: D + B
        unit: m
