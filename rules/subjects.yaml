# The subjects of a review, and which ships need each. A rule set states those that it `covers`.
#
#   needed        A formula. Where it cannot be told, the subject is needed.
#   reviewed_if   In place of `needed`: the subject is reviewed when it is named, or when this is true.
#   data          The fields on which a reviewer's decision on the subject rests, with `particulars`
#                 and the fields that the subject's shipped sets define. It lapses when one changes.

particulars: [type, material, hull_form, voyage, sailing_area, voyage_duration, keel_laid,
              loa, lpp, lwl, rule_length, load_line_length, breadth, depth, draught,
              block_coefficient, displacement, deadweight, speed, gross_tonnage, crew, passengers]

subjects:
  intact_stability:
    title: {en: Intact stability, id: Stabilitas utuh}
    needed: true
    data: [conditions, cross_curves, hydrostatics, hull, openings, deck_edge, compartments]

  damage_stability:
    title: {en: Damage stability, id: Stabilitas bocor}
    needed: passenger_ship_bound or cargo_ship_bound or tanker_bound
    data: [conditions, hull, openings, weathertight_openings, deck_edge, bulkhead_deck_height,
           compartments, bulkheads, damage_cases, cross_flooding, launching_moment, freeboard_type,
           subdivision_draughts]

  structure:
    title: {en: Structure, id: Konstruksi}
    needed: true
    data: [service_range, members, plies, bulkheads, yield_stress, midship_section, deck_modulus,
           bottom_modulus, midship_inertia, towing_gear, pushed_length]

  freeboard:
    title: {en: Freeboard, id: Lambung timbul}
    needed: type not in ["warship", "yacht"]      # Load Line Convention, article 5
    data: [freeboard_type, superstructures, deck_thickness, hatch_covers, sheer_profile,
           sheer_ap, sheer_fp, hull]

  tonnage:
    title: {en: Tonnage, id: Tonase}
    needed: type != "warship"                     # Tonnage Convention, article 4
    data: [spaces, enclosed_volume, cargo_volume, net_tonnage, deck_length, hull]

  lifesaving:
    title: {en: Life-saving appliances, id: Peralatan keselamatan}
    needed: people_aboard
    data: [lifesaving, other_persons, children, infants]

  fire:
    title: {en: Fire-fighting equipment, id: Peralatan pemadam kebakaran}
    needed: people_aboard
    data: [fire_equipment, engine_rooms, engine_room_volume, installed_power, dangerous_goods,
           boiler_power, galleys, accommodation_spaces, fire_pumps_apart, has_cargo_spaces]

  navigation_radio:
    title: {en: Navigation and radio, id: Navigasi dan radio}
    reviewed_if: count_of(navigation_equipment) > 0
    data: [navigation_equipment, sea_area]

  anchoring:
    title: {en: Anchoring, id: Perlengkapan jangkar}
    reviewed_if: count_of(anchors) > 0
    data: [service_range, equipment_tier_height, equipment_side_area, anchors, ropes]

  rudder:
    title: {en: Rudder, id: Kemudi}
    reviewed_if: count_of(rudders) > 0
    data: [rudders, astern_speed]

  longitudinal_strength:
    title: {en: Longitudinal strength, id: Kekuatan memanjang}
    reviewed_if: count_of(strength_limits) > 0 or any_of(conditions,
                   any_of(row.items, submitted(row.x_aft) < submitted(row.x_fore)))
    data: [conditions, hull, compartments, strength_limits, service_range, midship_section,
           deck_modulus, bottom_modulus]

  inclining:
    title: {en: Inclining test, id: Uji kemiringan}
    reviewed_if: count_of(inclining_readings) > 0
                 or lightweight_survey in ["sister_ship", "earlier_test"]
    data: [inclining_readings, inclining_weights, inclining_draught_aft, inclining_draught_forward,
           inclining_water_density, pendulum_1, pendulum_2, pendulum_3, lightweight_survey, hull]

functions:
  length_from:
    label: {en: Load line length is at least this, id: Panjang garis muat sekurang-kurangnya sekian}
    takes: {least: m}
    # That length is never above the length overall, and never as much as 10 % below Lpp.
    first_known:
      - load_line_length >= least
      - loa >= least and load_line_length >= least
      - 0.9 * lpp >= least or load_line_length >= least

values:
  passengers_carried:
    label: {en: Passengers, id: Penumpang}
    first_known: [passengers, passengers_in_cabins + other_passengers]
    assume: 0
    assumption: {en: She carries no passengers, id: Kapal tidak mengangkut penumpang}
    favours_ship: relied_on
  passenger_ship:
    formula: type in ["passenger", "ro_ro_passenger"] or passengers_carried > 12
  others_aboard:
    label: {en: Other persons aboard, id: Orang lain di kapal}
    formula: other_persons
    assume: 0
    assumption: {en: Nobody else is aboard, id: Tidak ada orang lain di kapal}
    favours_ship: relied_on
  has_crew:
    first_known: [crew > 0, not unmanned_barge]
  people_aboard:
    # A barge that is towed may be of any of the types that are not listed here.
    formula: type not in ["pontoon", "cargo", "container", "bulk_carrier", "tanker", "workboat"]
             or has_crew or passengers_carried > 0 or others_aboard > 0

  passenger_ship_bound:
    formula: passenger_ship and (voyage != "domestic" or length_from(24))
  cargo_ship_bound:                               # SOLAS II-1, part B-1
    formula: voyage != "domestic" and type not in ["warship", "yacht", "fishing", "pontoon"]
             and length_from(80)
  tanker_bound:                                   # MARPOL I/28, and the codes for chemicals and gas
    formula: type == "tanker" and gross_tonnage >= 150
