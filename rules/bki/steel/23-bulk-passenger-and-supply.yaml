# Sections 23, 29 and 34: least thicknesses in bulk carriers, passenger ships and supply vessels.
reference: https://github.com/jmahiswara1/bki-hull-rag

inputs:
  members:
    fields:
      bounds_hold:
        type: boolean
        label: {en: The bulkhead bounds a cargo hold, id: Sekat membatasi ruang muat}
        default: true
        assumption: {en: The bulkhead bounds a cargo hold, id: Sekat membatasi ruang muat}

sections:
  - id: bulk-carriers
    title: {en: Bulk carriers, id: Kapal curah}
    if_missing: open_point
    applies: type == "bulk_carrier"
    for_each: members
    where: item.part in ["bulkhead", "collision_bulkhead"] and item.bounds_hold
    checks:
      - id: hold-bulkhead-thickness
        title: {en: Least thickness of a hold bulkhead, id: Tebal minimum sekat ruang muat}
        clause: 23.B.8.2
        evidence: secondary
        actual: item.thickness
        at_least: 9.0
        unit: mm

  - id: passenger-ships
    title: {en: Passenger ships, id: Kapal penumpang}
    if_missing: open_point
    applies: type in ["passenger", "ro_ro_passenger"]
    for_each: members
    where: item.part == "deck" and item.deck_kind == "superstructure"
    checks:
      - id: passenger-deck-thickness
        title: {en: Least thickness of an exposed deck, id: Tebal minimum geladak terbuka}
        clause: 29.E.2
        evidence: secondary
        actual: item.thickness
        at_least: 5.5
        unit: mm

  - id: supply-vessels
    title: {en: Supply vessels, id: Kapal suplai}
    if_missing: open_point
    applies: type == "supply"
    for_each: members
    where: item.part == "bulwark" or (item.part == "deck" and item.deck_kind == "weather")
    checks:
      - id: supply-thickness
        title: {en: Least thickness of deck or bulwark, id: Tebal minimum geladak atau kubu-kubu}
        clause: "34"
        evidence: secondary
        actual: item.thickness
        at_least: if(item.part == "deck", 8.0, 7.5)
        unit: mm
