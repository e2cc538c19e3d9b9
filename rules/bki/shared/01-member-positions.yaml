# Where each member lies along the rule length. Each set opens the section in its first chapter.

inputs:
  rule_length:
    type: number
    unit: m
    default: clamp(lpp, 0.96 * lwl, 0.97 * lwl)
    favours_ship: relied_on
    assumption:
      en: L is Lpp, held between 96 % and 97 % of the waterline length. With no rudder stock, give L
        as 97 % of it
      id: L adalah Lpp, dibatasi antara 96 % dan 97 % panjang garis air. Tanpa tongkat kemudi, isi L
        sebesar 97 % panjang itu

tables:
  region_point:
    type: keyed
    label: {en: x/L at which a region is judged, id: x/L tempat suatu daerah dinilai}
    outside: incomplete
    rows: {aft: 0, aft_body: 0.1, midship: 0.5, fore_body: 0.9, fore: 1}

sections:
  - id: position
    values:
      x_L:
        label: {en: "Position, x/L", id: "Letak, x/L"}
        first_known: [item.x / L, region_point(item.region)]
      amidships:
        label: {en: Within the middle 0.4 L, id: "Dalam 0,4 L tengah kapal"}
        formula: 0.3 <= x_L <= 0.7
    checks:
      - id: member-positions
        title: {en: The member lies within the ship, id: Elemen berada di dalam kapal}
        level: query
        require: -0.2 <= x_L <= 1.2     # keelcheck's own room for overhangs
        comment:
          en: Its x lies well outside the ship. Give x in metres forward of AP.
          id: Nilai x jauh di luar kapal. Nyatakan x dalam meter di depan AP.
      - id: member-region
        title: {en: Its x and its region agree, id: Nilai x dan daerahnya bersesuaian}
        level: query
        require: >-
          (item.region in ["aft", "aft_body"] and x_L <= 0.3)
          or (item.region == "midship" and amidships)
          or (item.region in ["fore_body", "fore"] and x_L >= 0.7)
        comment:
          en: Its x is at {x_L} L forward of AP, outside its region. It was judged at x.
          id: Nilai x berada {x_L} L di depan AP, di luar daerahnya. Elemen dinilai pada x.

  - id: frame-zones
    title: {en: Frame spacing, id: Jarak gading}
    for_each: frame_zones
    checks:
      - id: frame-zones
        title: {en: The zone runs forward and overlaps no other, id: Daerah tidak tumpang tindih}
        level: query
        require: >-
          item.to_frame > item.from_frame and count_of(frame_zones,
          row.from_frame < item.to_frame and row.to_frame > item.from_frame) == 1
        comment:
          en: Give the lower frame number first, and put each frame space in one zone only.
          id: Tulis nomor gading yang lebih kecil dahulu; tiap jarak gading hanya dalam satu daerah.
