# Each loading condition in each damage case: worked out from the hull, or else read from the
# designer's results. A set defines `required_cases` and `is_judged`, and adds its criteria to the
# section `damaged`.
not_covered:
  - id: declared-cases
    text:
      en: With no hull and compartments, whether the designer's cases and permeabilities are all
        that the rule asks, and every requirement but those on the final stage of flooding
      id: Tanpa lambung dan kompartemen, apakah kasus dan permeabilitas perancang sudah mencakup
        semua yang diminta peraturan, serta semua persyaratan selain tahap akhir penggenangan
    when: is_declared

functions:
  is_listed:
    label: {en: The designer lists it, id: Dicantumkan perancang}
    takes: {flooded_spaces: text}
    formula: any_of(damage_cases, row.spaces == flooded_spaces)

sections:
  - id: cases
    title: {en: Damage cases, id: Kasus kebocoran}
    values:
      is_declared:
        label: {en: The designer's results are judged, id: Hasil perancang yang dinilai}
        formula: not has_answer(all_spaces) and has_answer(damage_cases)
      judged_cases:
        label: {en: Cases judged, id: Kasus yang dinilai}
        cases:
          - {when: is_declared, then: damage_cases}
          - {when: has_answer(damage_cases), then: "cases_of(required_cases, damage_cases)"}
          - otherwise: required_cases
      case_count:
        label: {en: Damage cases, id: Kasus kebocoran}
        headline: true
        formula: count_of(judged_cases)
      left_out:
        label: {en: Cases left out, id: Kasus yang tidak dicantumkan}
        formula: rows(required_cases, not is_listed(row.spaces))
      left_out_names:
        label: {en: Cases left out, id: Kasus yang tidak dicantumkan}
        formula: names_of(left_out, "; ")
    checks:
      - id: cases-listed
        level: query
        title:
          en: Cases that the rule asks and the designer left out
          id: Kasus yang diminta peraturan tetapi tidak dicantumkan perancang
        actual: count_of(left_out)
        at_most: 0
        comment:
          en: "They were judged all the same: {left_out_names}"
          id: "Kasus ini tetap dinilai: {left_out_names}"

  - id: damaged
    title: {en: After damage, id: Setelah kebocoran}
    for_each: [conditions, damage_cases]
    from: judged_cases
    where: is_judged
    values:
      damage:
        label: {en: The flooded ship, id: Kapal yang tergenang}
        formula: flooded(item.load, all_spaces, columns(item.flooded, row.name, row.mu),
                         item.other_correction)
      floats:
        label: {en: She floats, id: Kapal terapung}
        formula: is_declared or damage_outcome(damage) == "floats"
      result:
        label: {en: The designer's result, id: Hasil perancang}
        formula: listed(item.results, row.name == item.name)
      GZ:
        label: {en: GZ after damage, id: GZ setelah kebocoran}
        unit: m
        cases:
          - {when: is_declared, then: "first_of(result, row.gz)"}
          - otherwise: damage_gz(damage)
      theta_e:
        label: {en: Heel at rest, id: Sudut kemiringan seimbang}
        unit: deg
        cases:
          - {when: not is_declared, then: damage_heel(damage)}
          - when: value_at(GZ, first_angle(GZ)) > 0.005     # untested: it only allows for rounding
            no_formula:
              en: The curve does not pass through the position of rest. Give it towards the list
              id: Kurva tidak melalui posisi seimbang. Berikan kurva ke arah kemiringannya
          - otherwise: up_crossing(GZ, max(first_angle(GZ), 0), last_angle(GZ))
      theta_f:
        label: {en: Flooding angle, id: Sudut air masuk}
        unit: deg
        cases:
          - {when: is_declared, then: "first_of(result, row.flooding_angle)"}
          - otherwise: damage_angle(damage, unprotected(item.flooded))
      theta_v:
        label: {en: End of the range, id: Ujung rentang}
        unit: deg
        cases:
          - {when: not is_declared, then: "end_of_range(damage, item.flooded)"}
          - otherwise: max(theta_e, min(theta_f, down_crossing(GZ, beyond_rest, last_angle(GZ))))
      beyond_rest:                                          # untested: any small step will do
        label: {en: Just beyond rest, id: Sedikit melewati posisi seimbang}
        unit: deg
        formula: min(theta_e + 0.1, last_angle(GZ))
      range:
        label: {en: Range beyond rest, id: Rentang setelah posisi seimbang}
        unit: deg
        formula: theta_v - theta_e
      freeboard:
        label: {en: Least freeboard to the deck, id: Lambung timbul terkecil ke geladak}
        unit: m
        cases:
          - {when: is_declared, then: "first_of(result, row.least_freeboard)"}
          - when: has_answer(deck_edge) and not has_answer(bulkhead_deck_height)
            then: damage_clearance(damage, deck_line(hull, 0))
          # The hull may go on above the bulkhead deck, so its own deck edge is not enough.
          - otherwise: min(damage_clearance(damage, deck_line(hull, 0)),
                           damage_clearance(damage, deck_line(hull, 0, deck_height)))
      dry:
        label: {en: No opening is under water, id: Tidak ada bukaan yang terbenam}
        cases:
          - {when: is_declared, then: "theta_f > theta_e and first_of(result, row.openings_dry)"}
          - otherwise: openings_dry(damage, item.flooded)
    checks:
      - id: floats
        clause: {en: Final stage, id: Tahap akhir}
        title: {en: Stays afloat, id: Tetap terapung}
        comment: {en: She sinks or capsizes, id: Kapal tenggelam atau terbalik}
        evidence: text
        applies: not is_declared
        require: floats
    plot:
      curve: GZ
      damage: damage
      marks:
        - {label: {en: Range, id: Rentang}, from: theta_e, to: theta_v}
        - {label: {en: At rest, id: Seimbang}, angle: theta_e, when: theta_e > 0}
        - {label: {en: Flooding, id: Air masuk}, angle: theta_f, when: theta_f < 90}
