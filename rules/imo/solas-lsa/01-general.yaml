# The kind of ship, the persons aboard, and the ways of counting that all chapters share.
reference: Dutch treaty database, BWBV0003264, https://github.com/statengeneraal/laws-markdown

inputs:
  other_persons:
    type: integer
    at_least: 0
    default: 0
    assumption:
      en: All on board are counted as crew or passengers
      id: Semua orang di kapal sudah terhitung sebagai awak atau penumpang
    favours_ship: relied_on
    label: {en: Other persons on board, id: Orang lain di kapal}
    help:
      en: Neither crew nor passengers, such as special personnel and children under one year
      id: Bukan awak dan bukan penumpang, misalnya personel khusus dan anak di bawah satu tahun

symbols:
  L: {field: load_line_length, unit: m}                 # III/3.12

functions:
  # A row of `count: 0` need say no more, so each of these passes over it.
  number:
    label: {en: Number carried, id: Jumlah yang dibawa}
    takes: {things: lifesaving}
    formula: sum_of(things, row.count)
  number_with:
    label: {en: Number with that fitting, id: Jumlah dengan kelengkapan itu}
    takes: {things: lifesaving, fitting: text}
    formula: sum_of(things, row.count, row.count > 0 and fitting in row.with)
  number_at:
    label: {en: Number on that side, id: Jumlah di sisi itu}
    takes: {things: lifesaving, place: text}
    formula: sum_of(things, row.count, row.count > 0 and row.side == place)
  number_each_side:
    label: {en: Number on the side with fewer, id: Jumlah di sisi yang lebih sedikit}
    takes: {things: lifesaving}
    formula: min(number_at(things, "port"), number_at(things, "starboard"))
  places:
    label: {en: Persons accommodated, id: Kapasitas orang}
    takes: {craft: lifesaving}
    formula: sum_of(craft, row.count * row.capacity, row.count > 0)

sections:
  - id: ship
    title: {en: The ship and its complement, id: Kapal dan jumlah orang di kapal}
    values:
      passenger_ship:
        label: {en: Passenger ship under SOLAS, id: Kapal penumpang menurut SOLAS}
        clause: I/2(f)
        evidence: text
        formula: passengers > 12
      under_hsc_code:
        label: {en: Under a High-Speed Craft Code, id: Tunduk pada Kode Kapal Cepat}
        clause: X/3.1
        evidence: text
        first_known: [high_speed_craft, "false"]
      GT:
        label: {en: Gross tonnage, id: Tonase kotor}
        # Every threshold is a whole number, so rounding a computed tonnage down changes nothing.
        first_known: [gross_tonnage, "if(itc.under_24_m, national.gt, itc.gt)"]
      persons:
        label: {en: Persons on board, id: Jumlah orang di kapal}
        symbol: N
        formula: crew + passengers + other_persons
