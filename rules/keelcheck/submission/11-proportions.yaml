# The ship's main figures against her size. These find a slipped decimal point or a wrong unit.

sections:
  - id: proportions
    title: {en: Proportions, id: Proporsi}
    values:
      is_full_ship:
        label: {en: A full hull of 24 m or more, id: Lambung gemuk 24 m atau lebih}
        first_known: [L >= 24 and block_coefficient >= 0.7, "false"]
    checks:
      - id: length-to-breadth
        title: {en: Length over breadth, id: Panjang dibagi lebar}
        actual: L / B
        at_least: 0.9
        at_most: 25
      - id: length-to-depth
        title: {en: Length over depth, id: Panjang dibagi tinggi}
        actual: L / D
        at_least: 1.5
        at_most: 60
      - id: least-draught
        title: {en: Draught against depth, id: Sarat terhadap tinggi}
        actual: draught
        at_least: 0.08 * depth
        unit: m
      - id: lpp-and-lwl
        title: {en: Lpp and Lwl against each other, id: Lpp dan Lwl satu terhadap yang lain}
        actual: min(lpp, lwl)
        at_least: 0.7 * longer_length
        unit: m
      - id: overhang
        title:
          en: Length overall against Lpp and Lwl
          id: Panjang keseluruhan terhadap Lpp dan Lwl
        actual: loa
        at_most: 1.6 * longer_length
        unit: m
      - id: deck-length
        title: {en: Deck length against the ship's, id: Panjang geladak terhadap panjang kapal}
        actual: deck_length
        at_least: 0.5 * ship_length
        at_most: 1.6 * ship_length
        unit: m
      - id: rule-length-and-lpp
        title: {en: Rule length against Lpp, id: Panjang konstruksi terhadap Lpp}
        actual: rule_length
        at_least: 0.8 * lpp
        at_most: 1.3 * lpp
        unit: m
      - id: speed-and-size
        title: {en: Speed against the hull, id: Kecepatan terhadap lambung}
        actual: speed
        at_least: if(self_propelled, 3, 0)
        at_most: if(is_full_ship, 3.7 * sqrt(L), 80)    # a Froude number of 0.6
        unit: kn
      - id: maximum-speed
        title:
          en: Maximum speed against service speed
          id: Kecepatan maksimum terhadap kecepatan dinas
        actual: maximum_speed
        at_least: speed
        at_most: 4 * speed
        unit: kn
      - id: displacement-and-size
        title: {en: Displacement against L·B·T, id: Displasemen terhadap L·B·T}
        applies: hull_form != "outrigger"
        actual: displacement
        at_least: 0.05 * L * B * T
        at_most: 1.2 * L * B * T
        unit: t
      - id: deadweight
        title: {en: Deadweight against displacement, id: Bobot mati terhadap displasemen}
        actual: deadweight
        less_than: displacement
        unit: t
      - id: tonnage-and-size
        title: {en: Gross tonnage against L·B·D, id: Tonase kotor terhadap L·B·D}
        actual: gross_tonnage
        at_least: floor(if(single_hull, 0.08, 0.02) * L * B * D)
        at_most: 1.6 * L * B * D
      - id: bilge-keels
        title: {en: Bilge keel area against L·B, id: Luas lunas bilga terhadap L·B}
        actual: submitted(bilge_keel_area)
        at_most: if(L < 24, 0.3, 0.1) * L * B           # a boat may have a deep bar keel
        unit: m2
      - id: crowding-distance
        title: {en: The crowd's distance against breadth, id: Jarak kerumunan terhadap lebar}
        actual: crowding_distance
        at_least: 0.1 * breadth
        at_most: 0.55 * breadth
        unit: m

  - id: towing
    title: {en: Towing, id: Penundaan}
    subject: intact_stability
    checks:
      - id: bollard-pull
        title: {en: Bollard pull against L·B·D, id: Gaya tarik bollard terhadap L·B·D}
        actual: bollard_pull
        at_least: if(type == "tug", 0.07 * L * B * D, 0)
        at_most: 1.2 * L * B * D
        unit: kN
        comment:
          en: A pull of {bollard_pull} does not fit her size. For tonnes of pull, write the unit tf.
          id: Gaya tarik {bollard_pull} tidak sesuai dengan ukurannya. Untuk ton, tulis satuan tf.
      - id: tow-point-height
        title: {en: Towing point against the deck, id: Titik tunda terhadap geladak}
        actual: tow_point_z
        at_least: 0.8 * depth
        at_most: depth + breadth
        unit: m
      - id: tow-point-place
        title: {en: The towing point is on the ship, id: Titik tunda berada di atas kapal}
        actual: tow_point_x
        at_least: -0.2 * ship_length
        at_most: 1.2 * ship_length
        unit: m
      - id: propeller-height
        title: {en: The propeller is under water, id: Baling-baling berada di bawah air}
        actual: propeller_z
        at_most: draught
        unit: m
