# Watertight bulkheads. Their single-skin formula stands with the shell's.

sections:
  - id: bulkhead-height
    title: {en: Height of bulkheads, id: Tinggi sekat}
    for_each: members
    where: item.part in ["bulkhead", "collision_bulkhead"]
    values:
      z_edge:
        label: {en: Lower edge above base, id: Tepi bawah dari garis dasar}
        formula: item.z
        unit: m
        assume: 0
        assumption: {en: The bulkhead reaches the base line, id: Sekat mencapai garis dasar}
    checks:
      - id: bulkhead-deck
        title: {en: The bulkhead deck is above water, id: Geladak sekat berada di atas air}
        level: query
        require: item.deck_height > T
        comment:
          en: The deck is not above the waterline. Measure the height of the bulkhead
            deck from the base line.
          id: Geladak tidak berada di atas garis air. Ukur tinggi geladak sekat dari
            garis dasar.

  - id: bulkhead-laminates
    title: {en: Bulkhead laminates, id: Laminasi sekat}
    reference: https://ics.org.ir/ICS_Rules/OTHER%20RULES%20AND%20GUIDANCE/RULES%20AND%20GUIDANCES%20FOR%20THE%20CLASSIFICATION%20OF%20FRP%20SHIPS/part57.htm
    for_each: members
    where: item.part in ["bulkhead", "collision_bulkhead"] and item.core_thickness == 0
    values:
      required_thickness:
        label: {en: Required thickness, id: Tebal yang disyaratkan}
        evidence: secondary
        formula: t_f * f_t
        unit: mm
    checks:
      - id: bulkhead-thickness
        title: {en: Bulkhead thickness, id: Tebal sekat}
        clause: &watertight_bulkheads {en: Watertight bulkheads, id: Sekat kedap air}
        evidence: secondary
        actual: thickness
        at_least: required_thickness
        unit: mm
        comment:
          en: "Plies to add: {more_plies} of {ply_to_add}."
          id: "Lapisan yang perlu ditambah: {more_plies} lapis {ply_to_add}."

  - id: bulkheads
    title: {en: Watertight bulkheads, id: Sekat kedap air}
    checks:
      - id: collision-bulkhead
        title: {en: Collision bulkhead, id: Sekat tubrukan}
        clause: *watertight_bulkheads
        evidence: secondary
        actual: count_of(bulkheads, row.kind == "collision")
        at_least: 1
      - id: aft-peak-bulkhead
        title: {en: Aft peak bulkhead, id: Sekat ceruk buritan}
        clause: *watertight_bulkheads
        evidence: secondary
        actual: count_of(bulkheads, row.kind == "aft_peak")
        at_least: 1
      - id: engine-room-bulkheads
        title: {en: Engine room bulkheads, id: Sekat kamar mesin}
        clause: *watertight_bulkheads
        evidence: unconfirmed
        applies: engine_position != "none"
        actual: count_of(bulkheads, row.kind == "engine_room")
        at_least: if(engine_position == "aft", 1, 2)    # aft, the aft peak bulkhead is the other

  - id: collision-bulkhead
    title: {en: Position of the collision bulkhead, id: Letak sekat tubrukan}
    for_each: bulkheads
    where: item.kind == "collision"
    checks:
      - id: collision-bulkhead-position
        title: {en: Distance of the collision bulkhead from FP, id: Jarak sekat tubrukan dari FP}
        clause: *watertight_bulkheads
        evidence: secondary
        actual: from_fp
        at_least: 0.05 * L
        at_most: 0.13 * L
        unit: m
