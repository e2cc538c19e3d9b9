# Section 31: barges and pontoons. Its opening was read in the parent rules of Germanischer Lloyd.
reference: http://www.docstoc.com/docs/35203773/_I-1-1_-Section-31-Barges-and-Pontoons

inputs:
  unmanned_barge:
    type: boolean
    default: false
    assumption: {en: The ship is not an unmanned barge, id: Kapal bukan tongkang tak berawak}
  pushed_length:
    type: number
    unit: m
    at_least: 0
    at_most: 600
    none_means: 0
    label: {en: Length of the pushed unit, id: Panjang rangkaian yang didorong}
    help:
      en: The barge and her pusher together; 0 for a towed barge
      id: Tongkang beserta kapal pendorongnya; 0 untuk tongkang yang ditarik
    default: 0
    favours_ship: relied_on
    assumption: {en: "The barge is towed, not pushed", id: "Tongkang ditarik, bukan didorong"}

sections:
  - id: barge-kind
    title: {en: Barge or ship, id: Tongkang atau kapal}
    values:
      is_barge:                     # with an engine room she is judged as a ship, whatever her type
        label: {en: A barge or pontoon, id: Tongkang atau ponton}
        clause: 31.A.1
        formula: engine_position == "none" and (type == "pontoon" or unmanned_barge)
        assume: false
        assumption: {en: The rules for ships hold, id: Berlaku peraturan untuk kapal}
      is_pontoon:
        label: {en: "A pontoon, with her cargo on deck", id: "Ponton, dengan muatan di geladak"}
        clause: 31.A.1.2
        formula: is_barge and type == "pontoon"
      is_pushed:
        label: {en: A pushed barge, id: Tongkang dorong}
        formula: is_barge and pushed_length > 0
      # On the midship modulus, shell, strength deck and longitudinals; not on least thicknesses.
      f_barge:
        label: {en: Factor for a barge, id: Faktor untuk tongkang}
        cases:
          - {when: is_barge, then: 0.95, clause: "31", evidence: secondary}
          - otherwise: 1

  - id: barges
    title: {en: Barges and pontoons, id: Tongkang dan ponton}
    applies: is_barge
    checks:
      - id: pontoon-depth
        title: {en: Depth of a pontoon for her length, id: Tinggi ponton terhadap panjangnya}
        clause: 31.A.1.2
        evidence: unconfirmed
        level: open_point
        applies: is_pontoon
        actual: H
        at_least: L / length_to_depth(service_range)
        unit: m
        comment:
          en: A pontoon may be shallower than a ship, if her longitudinal strength is shown.
          id: Ponton boleh lebih rendah daripada kapal, jika kekuatan memanjangnya dibuktikan.
      # A barge has no stern tube, and Table 11.1 does not count her bulkheads.
      - id: barge-aft-bulkhead
        title: {en: Bulkhead aft of the hold area, id: Sekat di belakang daerah ruang muat}
        clause: "31"
        evidence: unconfirmed
        actual: count_of(bulkheads, row.kind == "aft_peak" or row.at_L <= 0.3)  # aft of the middle
        at_least: 1

  - id: pushed-barge
    title: {en: Collision bulkhead of a pushed barge, id: Sekat tubrukan tongkang dorong}
    reference: https://github.com/jmahiswara1/bki-hull-rag
    applies: is_pushed
    for_each: bulkheads
    where: item.kind == "collision"
    symbols:
      L_con: {field: pushed_length, unit: m}
    checks:
      - id: pushed-collision-bulkhead
        title: {en: Distance of the collision bulkhead from FP, id: Jarak sekat tubrukan dari FP}
        clause: 31.C.3
        evidence: secondary
        actual: from_fp
        at_least: 0.05 * L_con
        at_most: if(L_con < 90, 0.13, 0.08) * L_con
        unit: m
