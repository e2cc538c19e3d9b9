# The spaces of the hull, and what is open to the sea. Each set has its own table `permeabilities`.
inputs:
  openings:
    default: []
    assumption: {en: She has no unprotected opening, id: Kapal tidak memiliki bukaan tak terlindung}
    favours_ship: open_point
    fields:
      leads_to:
        type: text
        label: {en: Leads into compartment, id: Menuju kompartemen}
        help:
          en: It is passed over in a damage case that floods this compartment
          id: Diabaikan pada kasus kebocoran yang menggenangi kompartemen ini

not_covered:
  - id: cross-flooding
    text:
      en: Cross-flooding, and the time that it takes. Spaces flood only where they are breached
      id: Penggenangan silang dan lamanya. Ruang hanya tergenang jika tertembus
    when: cross_flooding
  - en: Pipes, ducts, tunnels and doors through which water could spread
    id: Pipa, saluran, terowongan, dan pintu yang dapat menjadi jalan air

functions:
  floods:
    label: {en: The case floods it, id: Tergenang pada kasus ini}
    takes: {case: damage_cases.flooded, space: text}
    formula: any_of(case, row.name == space)
  # An opening into a space that is flooded already lets in nothing more.
  unprotected:
    label: {en: Unprotected openings, id: Bukaan tak terlindung}
    takes: {case: damage_cases.flooded}
    formula: columns(rows(openings, not (has_answer(row.leads_to) and floods(case, row.leads_to))),
                     row.x, row.y, row.z)
  weathertight:
    label: {en: Weathertight openings, id: Bukaan kedap cuaca}
    takes: {case: damage_cases.flooded}
    formula: columns(rows(weathertight_openings,
                          not (has_answer(row.leads_to) and floods(case, row.leads_to))),
                     row.x, row.y, row.z)
  end_of_range:
    label: {en: End of the range, id: Ujung rentang}
    takes: {state: damage, case: damage_cases.flooded}
    unit: deg
    formula: min(damage_vanishing_angle(state), damage_angle(state, unprotected(case)))
  openings_dry:                                         # untested: 0.01 only allows for rounding
    label: {en: No opening is under water, id: Tidak ada bukaan yang terbenam}
    takes: {state: damage, case: damage_cases.flooded}
    formula: min(damage_angle(state, unprotected(case)), damage_angle(state, weathertight(case)))
             > damage_heel(state) + 0.01

sections:
  - id: spaces
    title: {en: Subdivision, id: Subdivisi}
    values:
      all_spaces:
        label: {en: Spaces of the hull, id: Ruang dalam lambung}
        formula: hull_spaces(hull, compartments)
      main:
        label: {en: Main compartments, id: Kompartemen utama}
        formula: main_compartments(all_spaces, draught, deck_height)
      deck_height:
        label: {en: Height of the bulkhead deck, id: Tinggi geladak sekat}
        unit: m
        first_known: [bulkhead_deck_height, depth]
      deck_allowance:                                   # untested: it only allows for camber
        label: {en: Allowance on that height, id: Toleransi tinggi itu}
        unit: m
        formula: 0.3
      no_limit:                                         # untested: it is beyond any hull
        label: {en: A distance without limit, id: Jarak tanpa batas}
        unit: m
        formula: 1000
      unassigned:
        label: {en: Hull in no compartment, id: Lambung di luar kompartemen}
        formula: names_of(rows(all_spaces, row.is_unassigned), "; ")
      above_deck:
        label: {en: Spaces that cross the bulkhead deck, id: Ruang yang melintasi geladak sekat}
        formula: names_of(rows(all_spaces, row.crosses_deck), "; ")
    checks:
      - id: assigned
        level: open_point
        title: {en: Hull that is in no compartment, id: Lambung di luar kompartemen mana pun}
        applies: has_answer(all_spaces)
        actual: sum_of(all_spaces, row.volume, row.is_unassigned)
        at_most: 0
        unit: m3
        comment:
          en: "Each connected part was flooded as one empty space: {unassigned}. List its
            compartments"
          id: "Tiap bagian yang bersambung digenangi sebagai satu ruang kosong: {unassigned}.
            Cantumkan kompartemennya"
      - id: bulkhead-deck
        level: open_point
        title:
          en: Spaces that go on above the bulkhead deck
          id: Ruang yang berlanjut ke atas geladak sekat
        applies: has_answer(all_spaces) and hull_depth(hull) > deck_height + deck_allowance
        actual: count_of(rows(all_spaces, row.crosses_deck))
        at_most: 0
        comment:
          en: "Their bulkheads were taken as watertight above the deck too:
            {above_deck}. Put their tops at the deck, and list the spaces above it"
          id: "Sekatnya dianggap kedap air juga di atas geladak: {above_deck}. Tempatkan
            puncak ruang ini di geladak, lalu cantumkan ruang di atasnya"

  # A flooding angle cannot be carried over to the damaged ship. Only the opening's place can.
  - id: listed-openings
    title: {en: Unprotected openings, id: Bukaan tak terlindung}
    applies: has_answer(all_spaces)
    for_each: conditions
    checks:
      - id: openings-listed
        level: open_point
        title:
          en: A listed opening goes under at the stated flooding angle
          id: Ada bukaan tercantum yang terbenam pada sudut air masuk yang dinyatakan
        applies: has_answer(submitted(item.flooding_angle))
        actual: load_flooding_angle(item.load, openings)
        at_most: submitted(item.flooding_angle) + 2     # untested: it only allows for rounding
        unit: deg
        comment:
          en: After damage only the listed openings count. Add the one that gives this angle
          id: Setelah kebocoran hanya bukaan tercantum yang dihitung. Tambahkan bukaan yang
            menghasilkan sudut ini

  - id: permeabilities
    title: {en: Permeabilities, id: Permeabilitas}
    applies: has_answer(all_spaces)
    for_each: compartments
    from: all_spaces
    values:
      use:
        label: {en: Use, id: Peruntukan}
        first_known: [item.kind, '"void"']
      crosses_deck:
        label: {en: It crosses the bulkhead deck, id: Melintasi geladak sekat}
        formula: bottom_of(all_spaces, itself) < deck_height - deck_allowance
                 and top_of(all_spaces, itself) > deck_height + deck_allowance
      itself:
        label: {en: The space, id: Ruang}
        formula: rows(all_spaces, row.name == item.name)
      mu:
        label: {en: Permeability taken, id: Permeabilitas yang dipakai}
        first_known: ["max(permeabilities(use), item.permeability)", permeabilities(use)]
    checks:
      - id: permeability
        level: query
        title:
          en: The stated permeability is not below the rule's
          id: Permeabilitas yang dinyatakan tidak kurang dari peraturan
        actual: item.permeability
        at_least: permeabilities(use)
        comment:
          en: The rule's figure was used. A space with no stated use counts as empty
          id: Angka peraturan yang dipakai. Ruang tanpa peruntukan dianggap kosong
