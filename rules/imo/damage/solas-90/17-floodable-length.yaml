# Regulations 4, 5 and 7: no main compartment is longer than the permissible length at its centre.
functions:
  passenger_share:
    label: {en: Accommodation in the region, id: Bagian akomodasi di daerah itu}
    takes: {region: compartments}
    unit: ""
    formula: sum_of(region, row.volume, row.use == "accommodation") / sum_of(region, row.volume)
  mean_permeability:
    label: {en: Mean permeability of the region, id: Permeabilitas rata-rata daerah itu}
    takes: {x: m}
    unit: ""
    first_known:
      - if(x < machinery_aft, mu_aft, if(x > machinery_fore, mu_fore, mu_machinery))
      - 0.95                        # where no machinery space is named, or a region is unassigned
  floodable:
    label: {en: Floodable length, id: Panjang genangan}
    clause: "4"
    evidence: secondary
    takes: {x: m}
    unit: m
    formula: floodable_length(deepest_load, x, mean_permeability(x), margin_line)
  fits:
    label: {en: It is within the permissible length, id: Tidak melebihi panjang yang diizinkan}
    takes: {aft: m, fore: m}
    formula: fore - aft <= F * floodable(middle(aft, fore))
  middle:
    label: {en: Middle, id: Tengah}
    takes: {aft: m, fore: m}
    unit: m
    formula: (aft + fore) / 2
  pair_fits:
    label: {en: The pair is short enough, id: Pasangan itu cukup pendek}
    takes: {aft: m, fore: m}
    formula: fore - aft <= F_pair * floodable(middle(aft, fore))

sections:
  - id: floodable
    title: {en: Floodable length, id: Panjang genangan}
    applies: not is_declared
    values:
      margin_line:
        label: {en: Margin line, id: Garis batas}
        cases:
          - when: has_answer(deck_edge) and not has_answer(bulkhead_deck_height)
            then: deck_line(hull, margin)
          - otherwise: deck_line(hull, margin, deck_height)
      deepest_load:
        label: {en: "Level at the deepest draught, with G at the deck",
                id: "Rata pada sarat terdalam, dengan G di geladak"}
        formula: load_on(hull, water_density * hull_volume(hull, draught, 0, lpp), water_density,
                         hull_lcb_at(hull, draught, 0, lpp), 0, deck_height)
      below:
        label: {en: Compartments below the deck, id: Kompartemen di bawah geladak}
        formula: rows(compartments, row.vcg < deck_height)
      machinery_aft:
        label: {en: Aft end of the machinery space, id: Ujung belakang kamar mesin}
        unit: m
        formula: aft_end(all_spaces, listed(below, row.use == "machinery"))
      machinery_fore:
        label: {en: Forward end of the machinery space, id: Ujung depan kamar mesin}
        unit: m
        formula: fore_end(all_spaces, listed(below, row.use == "machinery"))
      mu_aft:
        <<: &mean {clause: "5", evidence: secondary, unit: ""}
        label: {en: Mean permeability aft, id: Permeabilitas rata-rata di belakang}
        formula: 0.63 + 0.35 * passenger_share(listed(below, row.lcg < machinery_aft))
      mu_machinery:                 # cargo and stores there would lower it, and are not counted
        <<: *mean
        label: {en: Mean permeability of machinery, id: Permeabilitas rata-rata kamar mesin}
        formula: 0.85
          + 0.1 * passenger_share(listed(below, machinery_aft <= row.lcg <= machinery_fore))
      mu_fore:
        <<: *mean
        label: {en: Mean permeability forward, id: Permeabilitas rata-rata di depan}
        formula: 0.63 + 0.35 * passenger_share(listed(below, row.lcg > machinery_fore))
    graphs:
      - title: {en: Floodable length, id: Panjang genangan}
        x: {label: {en: Forward of AP, id: Jarak dari AP}, unit: m}
        y: {label: {en: Length, id: Panjang}, unit: m}
        traces:
          - label: {en: Floodable length, id: Panjang genangan}
            points: columns(even_zones(first_of(main, row.x), max_of(main, row.x), 24),
                            row.x, floodable(row.x))
          - label: {en: Permissible length, id: Panjang yang diizinkan}
            style: limit
            points: columns(rows(even_zones(first_of(main, row.x), max_of(main, row.x), 24), F < 1),
                            row.x, F * floodable(row.x))
          - label: {en: "Compartments, on their bulkheads", id: "Kompartemen, di atas sekatnya"}
            style: triangles
            points: columns(main, row.x, row.length)

  - id: lengths
    title: {en: "Main compartments, from aft", id: "Kompartemen utama, dari belakang"}
    applies: not is_declared
    for_each: zones
    from: main
    values:
      permissible_length:
        label: {en: Permissible length, id: Panjang yang diizinkan}
        unit: m
        # The factor holds abaft the forepeak.
        formula: if(item.number == count_of(main), 1, F)
                 * floodable(middle(item.x_aft, item.x_fore))
      pair_aft:
        label: {en: Aft end of its neighbour aft, id: Ujung belakang kompartemen di belakangnya}
        unit: m
        formula: min_of(main, row.x_aft, row.x_fore >= item.x_aft)
      pair_fore:
        label: {en: Forward end of its neighbour forward, id: Ujung depan kompartemen di depannya}
        unit: m
        formula: max_of(main, row.x_fore, row.x_aft <= item.x_fore)
      may_be_longer:
        label: {en: Each pair with a neighbour is short enough, id: Tiap pasangannya cukup pendek}
        clause: "7"
        evidence: secondary
        formula: item.length > permissible_length
                 and pair_fits(pair_aft, item.x_fore) and pair_fits(item.x_aft, pair_fore)
    checks:
      - id: permissible-length
        clause: "6"
        title: {en: Length of the compartment, id: Panjang kompartemen}
        evidence: secondary
        applies: not may_be_longer
        actual: item.length
        at_most: permissible_length
        unit: m
      - id: close-bulkheads
        clause: "7"
        title:
          en: Length with a neighbour, where two bulkheads count as one
          id: Panjang bersama kompartemen sebelahnya, jika dua sekat dihitung satu
        evidence: secondary
        applies: item.length < damage_length and pair_aft < item.x_aft and item.x_fore < pair_fore
        require: fits(pair_aft, item.x_fore) or fits(item.x_aft, pair_fore)
