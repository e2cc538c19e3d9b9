# Damage cases, and the lists that a rule set makes from the hull's subdivision.
# See docs/reference/damage-geometry.md.
damage_cases:
  type: list
  reference: true
  label: {en: Damage cases, id: Kasus kebocoran}
  help:
    en: The designer's. Without them, the cases follow from the rule's extent of damage
    id: Dari perancang. Jika tidak ada, kasus diturunkan dari luas kerusakan menurut peraturan
  spellings: [kasus kebocoran]
  fields:
    name: {type: text, label: {en: Name, id: Nama}, spellings: [case, damage case, kasus]}
    flooded:
      type: counts
      of: compartments
      names_only: true
      label: {en: Flooded compartments, id: Kompartemen yang tergenang}
      spellings: [compartments, kompartemen, tergenang]
    spaces:
      type: text
      computed_only: true
      label: {en: Spaces flooded, id: Ruang yang tergenang}
      formula: names_of(item.flooded)
    x_aft:
      <<: &metres {type: number, unit: m, computed_only: true}
      label: &aft {en: "Aft end, from AP", id: "Ujung belakang, dari AP"}
      formula: aft_end(hull_spaces(hull, compartments), item.flooded)
    x_fore:
      <<: *metres
      label: &fore {en: "Forward end, from AP", id: "Ujung depan, dari AP"}
      formula: fore_end(hull_spaces(hull, compartments), item.flooded)
    compartments_opened:
      type: integer
      at_least: 1
      label: {en: Main compartments opened, id: Kompartemen utama yang terbuka}
      help: {en: One if not given, id: Satu jika tidak diisi}
    results:
      type: list
      reference: true
      label: {en: The designer's results, id: Hasil perancang}
      help:
        en: One for each loading condition, under its name. They serve only if there is no hull
        id: Satu untuk tiap kondisi pemuatan, dengan namanya. Hanya dipakai jika tidak ada lambung
      fields:
        name: {type: text, label: {en: Condition, id: Kondisi}, spellings: [condition, kondisi]}
        gz:
          type: curve
          claim: true
          label: {en: GZ curve after damage, id: Kurva GZ setelah kebocoran}
          help: {en: From upright towards the list, id: Dari posisi tegak ke arah kemiringannya}
          x: {name: heel, unit: deg, at_least: -180, at_most: 180,
              spellings: [angle, sudut, sudut kemiringan], label: {en: Heel, id: Sudut kemiringan}}
          y: {name: lever, unit: m, at_least: -100, at_most: 100, label: {en: GZ, id: GZ}}
        flooding_angle:
          type: number
          unit: deg
          at_least: 0
          at_most: 180
          none_means: 180
          claim: true
          label: {en: Flooding angle after damage, id: Sudut air masuk setelah kebocoran}
          help:
            en: From upright. If no unprotected opening goes under, write "none"
            id: Dari posisi tegak. Jika tidak ada bukaan tak terlindung yang terbenam, tulis
              "tidak ada"
        least_freeboard:
          type: number
          unit: m
          claim: true
          label: {en: Least freeboard after damage, id: Lambung timbul terkecil setelah kebocoran}
          help:
            en: To the bulkhead deck at side. It is negative if the deck is under water
            id: Ke geladak sekat di sisi. Negatif jika geladak terbenam
        openings_dry:
          type: boolean
          claim: true
          label: {en: Every opening is above water, id: Semua bukaan berada di atas air}
    # Only a generated case has this.
    side: &side
      type: choice
      computed_only: true
      label: {en: Side damaged, id: Sisi yang rusak}
      choices:
        starboard: {en: Starboard, id: Kanan}
        port: {en: Port, id: Kiri}
        both: {en: Either side, id: Sisi mana pun}
        bottom: {en: Bottom, id: Alas}

bulkhead_deck_height:
  type: number
  unit: m
  more_than: 0
  at_most: 60
  label: {en: "Bulkhead deck at side, above base", id: "Geladak sekat di sisi, dari garis dasar"}
  help:
    en: The deck to which the watertight bulkheads reach. If not given, the deck edge or the depth
    id: Geladak yang dicapai sekat kedap air. Jika tidak diisi, dipakai tepi geladak atau tinggi
cross_flooding:
  type: boolean
  label: {en: Cross-flooding is fitted, id: Ada sarana penggenangan silang}
  default: false
  assumption: {en: She has no cross-flooding, id: Kapal tidak memiliki penggenangan silang}
  favours_ship: relied_on
launching_moment:
  type: number
  unit: t.m
  at_least: 0
  none_means: 0
  label: {en: Moment of launching survival craft, id: Momen peluncuran sekoci dan rakit}
  help:
    en: With the davit-launched craft of one side swung out, full. If she has none, write "none"
    id: Dengan semua sekoci dan rakit berdewi-dewi di satu sisi terayun keluar dan penuh. Jika tidak
      ada, tulis "tidak ada"
  default: 0
  assumption: {en: No craft is launched by davit, id: Tidak ada yang diluncurkan dengan dewi-dewi}
  favours_ship: open_point

weathertight_openings:
  type: list
  reference: true
  label: {en: Weathertight openings, id: Bukaan kedap cuaca}
  help:
    en: "Air pipes, doors, hatches and escape routes that must stay above water after damage. If
      there are none, write []"
    id: "Pipa udara, pintu, palka, dan jalur evakuasi yang harus tetap di atas air setelah
      kebocoran. Jika tidak ada, tulis []"
  default: []
  assumption: {en: She has no weathertight opening, id: Kapal tidak memiliki bukaan kedap cuaca}
  favours_ship: open_point
  fields:
    x: {type: number, unit: m, axis: x, label: {en: Forward of AP, id: Jarak dari AP}}
    y: {type: number, unit: m, axis: y,
        label: {en: To port of centreline, id: Jarak ke kiri dari garis tengah}}
    z: {type: number, unit: m, label: {en: Above baseline, id: Tinggi dari garis dasar}}
    leads_to:
      type: text
      label: {en: Leads into compartment, id: Menuju kompartemen}
      help:
        en: It is passed over in a damage case that floods this compartment
        id: Diabaikan pada kasus kebocoran yang menggenangi kompartemen ini

compartments:
  fields:
    is_unassigned:
      type: boolean
      computed_only: true
      label: {en: Hull that is in no compartment, id: Lambung di luar kompartemen mana pun}
      formula: not any_of(compartments, row.name == item.name)

zones:
  type: list
  computed_only: true
  label: {en: Zones along the ship, id: Zona sepanjang kapal}
  fields:
    number:
      <<: &whole {type: integer, computed_only: true}
      label: {en: "Number, from aft", id: "Nomor, dari belakang"}
    x_aft: {<<: *metres, label: *aft}
    x_fore: {<<: *metres, label: *fore}
    x:
      <<: *metres
      label: {en: "Middle, from AP", id: "Tengah, dari AP"}
      formula: (item.x_aft + item.x_fore) / 2
    length:
      <<: *metres
      label: {en: Length, id: Panjang}
      formula: item.x_fore - item.x_aft

zone_damages:
  type: list
  computed_only: true
  label: {en: Damages to neighbouring zones, id: Kerusakan pada zona yang bersebelahan}
  fields:
    side: *side
    first_zone: {<<: *whole, label: {en: Aftmost zone, id: Zona paling belakang}}
    last_zone: {<<: *whole, label: {en: Foremost zone, id: Zona paling depan}}
    x_aft: {<<: *metres, label: *aft}
    x_fore: {<<: *metres, label: *fore}
    first_zone_fore:
      <<: *metres
      label: {en: Forward end of the aftmost zone, id: Ujung depan zona paling belakang}
    last_zone_aft:
      <<: *metres
      label: {en: Aft end of the foremost zone, id: Ujung belakang zona paling depan}
    inboard_from:
      <<: *metres
      label: {en: Shell to the last bulkhead breached, id: Kulit ke sekat terakhir yang tembus}
    inboard_to:
      <<: *metres
      label: {en: Shell to the bulkhead that holds, id: Kulit ke sekat yang bertahan}
    deck_from:
      <<: *metres
      label: {en: Height of the last deck breached, id: Tinggi geladak terakhir yang tembus}
    deck_to:
      <<: *metres
      label: {en: Height of the deck that holds, id: Tinggi geladak yang bertahan}
    is_lowest:
      <<: &flag {type: boolean, computed_only: true}
      label: {en: No deck above water is breached, id: Tidak ada geladak di atas air yang tembus}
    is_highest:
      <<: *flag
      label: {en: It reaches the top of the hull, id: Mencapai puncak lambung}
    cases:
      type: list
      of: damage_cases
      computed_only: true
      label: {en: The damage and its lesser ones, id: Kerusakan ini dan yang lebih kecil}
      fields: {}
