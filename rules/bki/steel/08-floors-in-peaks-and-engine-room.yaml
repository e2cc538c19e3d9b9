# Section 8: floors in the peaks and in the engine room. The bulkheads show where those are.
reference: https://github.com/jmahiswara1/bki-hull-rag

inputs:
  installed_power: {type: number, unit: kW, more_than: 0}

sections:
  - id: bulkhead-positions
    title: {en: Positions of the bulkheads, id: Letak sekat}
    for_each: bulkheads
    values:
      at_L:
        label: {en: "Position, x/L", id: "Letak, x/L"}
        first_known: [item.x / L, (lpp - item.from_fp) / L, 1 - item.from_fp / L]

  - id: floor-positions
    title: {en: The space that each floor is in, id: Ruang tempat setiap wrang}
    for_each: members
    where: item.part == "floor"
    values:
      in_fore_peak:
        label: {en: In the fore peak, id: Di ceruk haluan}
        formula: not amidships and x_L > max_of(bulkheads, row.at_L, row.kind == "collision")
        assume: false
        favours_ship: relied_on
        assumption: &not_in_peak {en: The floor is not in a peak, id: Wrang tidak berada di ceruk}
      in_aft_peak:
        label: {en: In the aft peak, id: Di ceruk buritan}
        formula: >-
          not amidships and any_of(bulkheads, row.kind == "aft_peak" and x_L < row.at_L)
        assume: false
        favours_ship: relied_on
        assumption: *not_in_peak
      in_engine_room:
        label: {en: In the engine room, id: Di kamar mesin}
        formula: >-
          any_of(bulkheads, row.kind == "engine_room" and x_L < row.at_L) and not in_aft_peak
          and (engine_position == "aft"
          or any_of(bulkheads, row.kind == "engine_room" and x_L > row.at_L))
        assume: false
        favours_ship: relied_on
        assumption: {en: The floor is not in the engine room, id: Wrang tidak di kamar mesin}

  - id: peak-floors
    title: {en: Floors in the peaks, id: Wrang ceruk}
    if_missing: open_point
    for_each: members
    where: item.part == "floor" and (in_fore_peak or in_aft_peak)
    checks:
      - id: peak-floor-thickness
        title: {en: Thickness of a peak floor, id: Tebal wrang ceruk}
        clause: 8.A.1.2.3
        evidence: secondary
        actual: item.thickness
        at_least: 0.035 * L + 5.0
        unit: mm
      - id: peak-floor-height
        title: {en: Height of a fore peak floor, id: Tinggi wrang ceruk haluan}
        clause: 8.A.1.2.3
        evidence: secondary
        applies: in_fore_peak
        actual: item.height
        at_least: 1000 * (0.06 * H + 0.7)
        unit: mm

  - id: engine-room-floors
    title: {en: Plate floors in the engine room, id: Wrang pelat di kamar mesin}
    if_missing: open_point
    for_each: members
    where: item.part == "floor" and in_double_bottom and in_engine_room
    symbols:
      P: {field: installed_power, unit: kW}
    values:
      engine_room_increase:
        label: {en: "Increase, per cent", id: "Penambahan, persen"}
        clause: 8.C.2.2
        evidence: unconfirmed           # the formula is secondary; its two limits are not
        formula: clamp(3.6 + P / 500, 5, 15)
    checks:
      - id: engine-room-floor-thickness
        title: {en: Thickness of an engine room floor, id: Tebal wrang kamar mesin}
        clause: 8.C.2.2
        evidence: secondary
        actual: item.thickness
        at_least: t_pf * (1 + engine_room_increase / 100)
        unit: mm
