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
    # Only a generated case has these two.
    side: &side
      type: choice
      computed_only: true
      label: {en: Side damaged, id: Sisi yang rusak}
      choices:
        starboard: {en: Starboard, id: Kanan}
        port: {en: Port, id: Kiri}
        both: {en: Either side, id: Sisi mana pun}
        bottom: {en: Bottom, id: Alas}
    compartments_opened:
      <<: &whole {type: integer, computed_only: true}
      label: {en: Main compartments opened, id: Kompartemen utama yang terbuka}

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
    number: {<<: *whole, label: {en: "Number, from aft", id: "Nomor, dari belakang"}}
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
