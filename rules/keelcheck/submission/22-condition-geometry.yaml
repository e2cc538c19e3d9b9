# Each condition's windage, angles and moments against the hull that it belongs to.

sections:
  - id: condition-geometry
    title: {en: Geometry of each condition, id: Geometri tiap kondisi}
    subject: intact_stability
    for_each: conditions
    symbols:
      d: {field: item.draught, unit: m}
      f: {field: freeboard, unit: m}
    values:
      freeboard:
        label: {en: Freeboard amidships, id: Lambung timbul di tengah kapal}
        unit: m
        formula: max(depth - item.draught, 0)
      box_deck_edge:
        label: {en: Deck-edge angle of a box, id: Sudut tepi geladak sebuah kotak}
        unit: deg
        cases:
          - {when: f <= d, then: atan(2 * f / B)}
          - label: {en: The bilge comes out first, id: Bilga muncul lebih dahulu}
            otherwise: atan(D^2 / (2 * B * d))
      crowd:
        label: {en: Passengers on board, id: Penumpang di kapal}
        first_known: [submitted(item.passengers), passengers]
    checks:
      - id: trim-and-draught
        title: {en: Trim against draught, id: Trim terhadap sarat}
        actual: abs(item.trim)
        at_most: 2 * item.draught               # beyond that, one end is out of the water
        unit: m
      - id: condition-waterline
        title: {en: Waterline length against the ship's, id: Panjang garis air terhadap kapal}
        actual: submitted(item.lwl)
        at_least: 0.6 * ship_length
        at_most: 1.3 * ship_length
        unit: m
      - id: deck-edge-angle
        title:
          en: Deck-edge angle against freeboard and breadth
          id: Sudut tepi geladak terhadap lambung timbul dan lebar
        applies: single_hull and not has_hull
        actual: item.deck_edge_angle
        at_least: 0.25 * box_deck_edge
        at_most: 1.3 * box_deck_edge + 5
        unit: deg
        comment:
          en: With a freeboard of {freeboard}, the deck edge goes under near {box_deck_edge}.
          id: Dengan lambung timbul {freeboard}, tepi geladak terbenam pada sekitar {box_deck_edge}.
      - id: windage-area
        title:
          en: Windage area against length and freeboard
          id: Luas bidang tangkap angin terhadap panjang dan lambung timbul
        actual: item.windage_area
        at_least: 0.7 * L * f
        at_most: L * (f + 2 * B)
        unit: m2
        comment:
          en: An area of {item.windage_area} does not fit a side {ship_length} long and {freeboard}
            high, with what can stand on it.
          id: Luas {item.windage_area} tidak sesuai dengan sisi sepanjang {ship_length} dan setinggi
            {freeboard}, beserta yang dapat berdiri di atasnya.
      - id: windage-lever-size
        title: {en: Windage lever against size, id: Lengan bidang tangkap angin terhadap ukuran}
        actual: item.windage_lever
        at_most: depth + 2 * breadth
        unit: m
      - id: underwater-area
        title: {en: Underwater side area against L·T, id: Luas samping di bawah air terhadap L·T}
        actual: item.underwater_lateral_area
        at_least: 0.4 * L * d
        at_most: 1.5 * L * d
        unit: m2
      - id: stern-freeboard
        title:
          en: Freeboard at the stern against depth
          id: Lambung timbul buritan terhadap tinggi
        actual: submitted(item.stern_freeboard)
        at_most: freeboard + depth
        unit: m
      - id: crowding-moment
        title:
          en: Crowding moment against passengers and breadth
          id: Momen berkumpul terhadap penumpang dan lebar
        actual: item.crowding_moment
        at_least: crowd * 0.075 * 0.1 * B
        at_most: (crowd + 12) * 0.1 * 0.55 * B  # with luggage, and some of the crew
        unit: t.m
        comment:
          en: A moment of {item.crowding_moment} does not fit {crowd} passengers at one side of a
            ship {breadth} wide.
          id: Momen {item.crowding_moment} tidak sesuai dengan {crowd} penumpang di satu sisi kapal
            selebar {breadth}.
