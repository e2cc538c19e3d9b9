# The kind of ship, and the ways of counting that all chapters share.
reference: Dutch treaty database, BWBV0003264, https://github.com/statengeneraal/laws-markdown

inputs:
  engine_rooms:
    type: integer
    at_least: 0
    default: 1
    assumption: {en: There is one engine room, id: Terdapat satu kamar mesin}
    favours_ship: relied_on
    label: {en: Engine rooms, id: Jumlah kamar mesin}
    help:
      en: Machinery spaces of category A with internal combustion engines
      id: Ruang mesin kategori A yang berisi motor bakar

functions:
  number:
    label: {en: Number carried, id: Jumlah yang dibawa}
    takes: {things: fire_equipment}
    formula: sum_of(things, row.count)
  number_in:
    label: {en: Number in that location, id: Jumlah di lokasi itu}
    takes: {things: fire_equipment, place: text}
    formula: sum_of(things, row.count, row.count > 0 and row.location == place)

sections:
  - id: ship
    title: {en: The ship, id: Kapal}
    values:
      passenger_ship:
        label: {en: Passenger ship under SOLAS, id: Kapal penumpang menurut SOLAS}
        clause: I/2(f)
        evidence: text
        formula: passengers > 12
      over_36_passengers:
        label: {en: More than 36 passengers, id: Lebih dari 36 penumpang}
        formula: passengers > 36
      under_hsc_code:
        label: {en: Under a High-Speed Craft Code, id: Tunduk pada Kode Kapal Cepat}
        clause: X/3.1
        evidence: text
        first_known: [high_speed_craft, "false"]
      GT:
        label: {en: Gross tonnage, id: Tonase kotor}
        # Every threshold is a whole number, so rounding a computed tonnage down changes nothing.
        first_known: [gross_tonnage, "if(itc.under_24_m, national.gt, itc.gt)"]
