# The names that release 0.1.0 (commit 542d7d7) gave to programs and stored files. Never edit it.
# A field has its type, its unit and then its choices.
flags:
  check: [--comments, --csv, --html, --jobs, --json, --lang, --rules]
  init: [--example, --force, --format, --from, --lang, --material, --output, --rules, --set, --type, -o]
  explain: [--item, --lang, --rules]
  diff: [--json, --lang, --rules]
  solve: [--item, --json, --lang, --rules, --vary]
  hydro: [--cross-curves, --draught, --heel, --json, --lang, --rules, --trim]
  rules list: [--lang]
  rules show: [--html, --lang]
  rules copy: [--check, --force, --to]
  rules lint: []
  rules test: [--mutate, --strict]
  rules diff: [--lang, --ships]
  schema: [--rules]
  serve: [--lang, --open, --port]
routes: [GET /, GET /blank.xlsx, 'GET /editor/<path:name>', GET /rules/, 'GET /rules/book/<path:name>',
  GET /rules/new, 'GET /rules/set/<path:name>', GET /ships/<key>/, GET /ships/<key>/data/, GET /ships/<key>/data/<address>,
  GET /ships/<key>/download/comments.xlsx, GET /ships/<key>/download/files.zip, GET /ships/<key>/download/report.html,
  GET /ships/<key>/download/result.json, GET /ships/<key>/download/ship.xlsx, GET /ships/<key>/download/ship.yaml,
  GET /ships/<key>/files, GET /ships/<key>/missing, GET /ships/<key>/report, GET /ships/<key>/rules, 'GET
    /static/<path:filename>', 'POST /editor/<path:name>', POST /new, POST /open, 'POST /rules/copy/<path:name>',
  POST /rules/withdraw, POST /ships/<key>/again, POST /ships/<key>/close, POST /ships/<key>/data/, POST
    /ships/<key>/data/<address>, POST /ships/<key>/data/<address>/delete, POST /ships/<key>/files, POST
    /ships/<key>/missing, POST /ships/<key>/other, POST /ships/<key>/rules, POST /ships/<key>/undo, POST
    /upload]
json_keys:
  check hospital-ship.yaml: [assumptions, assumptions.item, assumptions.name, assumptions.text, assumptions.unit,
    assumptions.value, checks, checks.actual, checks.at_least, checks.at_least_strict, checks.at_most,
    checks.at_most_strict, checks.basis, checks.clause, checks.comment, checks.evidence, checks.id, checks.item,
    checks.level, checks.margin, checks.missing, checks.reasons, checks.rule_set, checks.title, checks.unit,
    checks.verdict, discrepancies, discrepancies.angle, discrepancies.computed, discrepancies.declared,
    discrepancies.item, discrepancies.name, discrepancies.unit, files, files.name, files.sha256, format,
    keelcheck, left_out, left_out.id, left_out.reason, notes, rule_sets, rule_sets.by_request, rule_sets.changed_locally,
    rule_sets.edition, rule_sets.files, rule_sets.files.name, rule_sets.files.sha256, rule_sets.id, rule_sets.not_covered,
    rule_sets.sha256, rule_sets.title, rule_sets.verdict, rule_sets.version, rule_sets.why, ship, uncovered,
    uncovered.items, uncovered.list, values, values.basis, values.item, values.name, values.rule_set,
    values.unit, values.value, verdict]
  check fishing-vessel.yaml: [assumptions, assumptions.item, assumptions.name, assumptions.text, assumptions.unit,
    assumptions.value, checks, checks.actual, checks.at_least, checks.at_least_strict, checks.at_most,
    checks.at_most_strict, checks.basis, checks.clause, checks.comment, checks.evidence, checks.id, checks.item,
    checks.level, checks.margin, checks.missing, checks.reasons, checks.rule_set, checks.title, checks.unit,
    checks.verdict, discrepancies, files, files.name, files.sha256, format, keelcheck, left_out, left_out.id,
    left_out.reason, notes, rule_sets, rule_sets.by_request, rule_sets.changed_locally, rule_sets.edition,
    rule_sets.files, rule_sets.files.name, rule_sets.files.sha256, rule_sets.id, rule_sets.not_covered,
    rule_sets.sha256, rule_sets.title, rule_sets.verdict, rule_sets.version, rule_sets.why, ship, uncovered,
    values, values.basis, values.item, values.name, values.rule_set, values.unit, values.value, verdict]
  hydro boat-monohull.yaml: [assumptions, assumptions.item, assumptions.name, assumptions.text, assumptions.unit,
    assumptions.value, conditions, cross_curves, discrepancies, format, hydrostatics, hydrostatics.bml,
    hydrostatics.bmt, hydrostatics.bwl, hydrostatics.cb, hydrostatics.cm, hydrostatics.cp, hydrostatics.cwp,
    hydrostatics.displacement, hydrostatics.draught, hydrostatics.kb, hydrostatics.kml, hydrostatics.kmt,
    hydrostatics.lcb, hydrostatics.lcf, hydrostatics.lwl, hydrostatics.mtc, hydrostatics.tcb, hydrostatics.tpc,
    hydrostatics.trim, hydrostatics.volume, hydrostatics.waterplane_area, hydrostatics.wetted_area, keelcheck,
    notes, ship, water_density]
  diff fishing-vessel.yaml hospital-ship.yaml: [closed, discrepancies_closed, discrepancies_opened, discrepancies_opened.item,
    discrepancies_opened.name, dropped, dropped.id, dropped.item, dropped.new, dropped.new.margin, dropped.new.verdict,
    dropped.old, dropped.old.margin, dropped.old.verdict, dropped.rule_set, dropped.unit, format, inputs,
    inputs.new, inputs.old, inputs.path, inputs.unit, moved, new_verdict, old_verdict, opened, opened.id,
    opened.item, opened.new, opened.new.margin, opened.new.verdict, opened.old, opened.old.margin, opened.old.verdict,
    opened.rule_set, opened.unit, ship, still_open]
  solve complete-ship.yaml --vary passengers: [format, ship, solutions, solutions.field, solutions.highest,
    solutions.highest.governed_by, solutions.highest.governed_by.id, solutions.highest.governed_by.item,
    solutions.highest.governed_by.rule_set, solutions.highest.governed_by.verdict, solutions.highest.value,
    solutions.item, solutions.lowest, solutions.now, solutions.tried, solutions.unit, solutions.unmet,
    solutions.verdict]
rule_sets:
  bki-frp@2021:
    checks: [beyond-the-rule, principal-members, glass-content, ply-thickness, member-positions, member-region,
      sandwich-core, keel-thickness, keel-against-bottom, keel-width, bulkhead-deck, side-thickness, bottom-thickness,
      bulkhead-thickness, sandwich-thickness, sandwich-skin, deck-thickness, girder-thickness, girder-flange-thickness,
      girder-flange-width, floor-thickness, floor-height, inner-bottom-thickness, stiffener-modulus, frame-span,
      beam-modulus, bottom-forward-increase, collision-bulkhead, aft-peak-bulkhead, engine-room-bulkheads,
      collision-bulkhead-position, collision-bulkhead-x]
    sections: [application, plies, position, bottom-forward, laminates, keel, bulkhead-height, shell-and-bulkheads,
      side-shell, bottom-forward-shell, bottom-shell, bulkhead-laminates, sandwich, deck-load, decks,
      taper, girders, floors, inner-bottom, more-plies, sections, stiffeners, frame-span, deck-beams,
      bottom-forward-structure, bulkheads, collision-bulkhead]
    values: [A_s, I_s, W_rule, alpha, amidships, b_fl, b_p, b_w, beta, design_load, e_s, f_W, f_end, f_t,
      far_forward, from_fp, h, h_w, implied_glass_content, in_aft_part, in_bottom_forward, in_end_part,
      modulus, more_plies, p_weather, ply_thickness, ply_to_add, required_flange_width, required_modulus,
      required_thickness, rule_span, shortfall, t_1, t_2, t_bottom, t_f, t_fl, t_forward, t_w, thickness,
      thinnest_ply, x_L, z_edge]
    tables: [C, C2, C3, least_glass, region_point]
    symbols: [B, H, L, T, V, sigma_B, sigma_T]
  bki-steel@2006:
    checks: [depth, common-structural-rules, principal-members, member-positions, member-region, deck-level,
      frame-level, tank-boundary, deck-modulus, bottom-modulus, midship-inertia, bottom-thickness, side-thickness,
      keel-thickness, keel-width, bilge-thickness, bilge-width, sheer-strake-thickness, sheer-strake-width,
      deck-thickness, cargo-deck-thickness, centre-girder-height, centre-girder-thickness, side-girder-thickness,
      floor-thickness, floor-web-area, inner-bottom-thickness, single-floor-modulus, single-floor-height,
      single-floor-thickness, single-girder-thickness, single-girder-flange, frame-modulus, web-frame-modulus,
      longitudinal-modulus, beam-modulus, girder-modulus, girder-height, girder-web-area, asymmetric-modulus,
      collision-bulkhead, aft-peak-bulkhead, engine-room-bulkheads, bulkhead-count, collision-bulkhead-position,
      collision-bulkhead-x, bulkhead-deck, bulkhead-thickness, bulkhead-stiffener-modulus]
    sections: [application, coefficients, position, basic-load, shell-distribution, bottom-load, side-load,
      acceleration, exposed-deck-load, inner-deck-load, inner-bottom-load, tanks, hull-girder, midship-rectangles,
      stresses, plating, shell, bottom-plating, bottom-shell, beam-sea-plating, side-plating, side-shell,
      middle-length, keel, bilge, sheer-strake, exposed-deck-plating, cargo-deck-plating, bottom-kind,
      double-bottom, centre-girder-web, centre-girder, side-girder, plate-floors, inner-bottom, single-bottom-floors,
      single-bottom-girder, sections, frames, web-frames, stiffener-load, longitudinals, deck-beams, deck-girders,
      asymmetric-profiles, bulkheads, collision-bulkhead, bulkhead-load, bulkhead-plating, bulkhead-stiffeners,
      equipment]
    values: [A, A_s, C_B, F, I_own, I_s, L_200, L_c, W_min, a_v, amidships, b_fl, b_p, b_w, bottom_modulus,
      bulb_allowance, bulkheads_required, c, c_0, c_D, c_F, c_L, c_p, c_r, c_s, deck_modulus, design_load,
      double_bottom_height, e_s, epsilon, equipment_numeral, f, from_fp, furthest_aft, h_a, h_floor, h_rule,
      h_w, in_double_bottom, in_end_part, in_middle, is_asymmetric, k, k_bottom, k_deck, k_hull, k_sp,
      m, m_0, m_a, midship_inertia, modulus, n, neutral_axis, p_0, p_01, p_D, p_Dmin, p_L, p_flooded,
      p_i, p_max, p_s, p_s1, p_static, required_modulus, section_area, sigma_L, sigma_LB, sigma_Pl, sigma_estimate,
      sigma_perm, sigma_pr, tK_min, t_B, t_B1, t_B2, t_D, t_E1, t_E2, t_Emin, t_FK, t_L, t_S, t_S1, t_S2,
      t_S3, t_W, t_cap, t_deck, t_fl, t_h, t_i, t_m, t_min, t_wear, under_engine, x_L, z_D]
    tables: [bulkheads_engine_aft, bulkheads_engine_elsewhere, c_RS, c_RW, c_beam, c_s_collision, c_s_other,
      k_of_grade, k_sp_of_profile, least_tK, length_to_depth, n_f, region_point]
    functions: [material_factor, side_load, with_tK]
    symbols: [B, H, L, T]
  design-hospital@2016:
    checks: [floor-area]
    values: [least_floor_area]
    tables: [area_per_bed, area_per_room]
  design-proportions@1:
    checks: [length-breadth, draught-breadth, breadth-depth, draught-depth, length-depth, block-coefficient,
      midship-coefficient, prismatic-coefficient, waterplane-coefficient, lcb, displacement]
    values: [Cb, Fn, block_estimate, displacement_estimate, froude_number, lcb_estimate, midship_estimate,
      prismatic_estimate, ratio_class, volume_estimate, waterplane_estimate]
    tables: [usual_B_H, usual_L_B, usual_L_H, usual_T_B, usual_T_H]
    symbols: [B, H, L, Lwl, T, V, rho]
  design-powering@1:
    checks: [holtrop-froude, holtrop-prismatic, holtrop-length-breadth, holtrop-breadth-draught, savitsky-speed,
      savitsky-trim, savitsky-wetted-length, installed-power]
    values: [C_B, C_L0, C_Lbeta, C_M, C_P, C_WP, Cv, D_f, Fn, Fn_i, L_R, T_F, appendage_resistance, brake_power,
      bulb_resistance, c1, c12, c13, c15, c16, c2, c3, c4, c5, c6, c7, class_of_type, correlation_allowance,
      correlation_resistance, delivered_power, displaced_volume, effective_power, form_factor, friction_coefficient,
      friction_resistance, froude_number, g, hull_surface, i_E, lambda_w, lcb, m1, m2, power_to_meet,
      range_class, required_power, running_trim, steepest_trim, total_resistance, transom_resistance,
      wave_resistance, wetted_length_ratio, within_range]
    tables: [C_stern, limit]
    functions: [bottom_speed, friction_drag, friction_line, pitching_moment, pressure_lever, trim_at,
      with_deadrise]
    symbols: [A_BT, A_T, B, Delta, KG, L, LCG, S, S_APP, T, V, Vol, b, beta, epsilon, f, h_B, nu, rho]
  design-seakeeping@1:
    checks: [roll-period]
    values: [C, design_wave_height, roll_period]
  design-weights@1:
    checks: [steel-weight, steel-kg, displacement-margin]
    values: [KG_st, U, W_st, building_cost, corrected_depth, displacement_margin, lightship_kg, lightship_lcg,
      lightship_weight, machinery_cost, outfit_cost, price, price_in_rupiah, steel_class, steel_coefficient,
      steel_cost, steel_weight_estimate]
    tables: [C_KG, Cso]
    symbols: [B, Delta, H, L, V_A]
  imo-a749@1998:
    checks: [supply-claim, standard-conditions, fishing-conditions, area-0-30, area-0-40, area-30-40,
      gz-at-30, angle-of-gz-max, gm, equivalent-area, equivalent-angle, weather, small-ship-weather, wind-heel,
      wind-heel-deck-edge, wind-pressure, crowding, turning, timber-area, timber-gz, timber-gm, fishing-gm,
      supply-stern-freeboard, pontoon-area, pontoon-wind-heel, pontoon-range, pontoon-form]
    sections: [ship, condition, general, equivalent, weather, passenger, timber, fishing, supply, pontoon,
      pontoon-form]
    values: [C, GZ, P, angle_judged, angle_of_gz_max, area_0_30, area_0_40, area_30_40, area_a, area_b,
      area_shown, area_to_peak, as_passenger_ship, as_pontoon, as_supply_vessel, claims_reduced_gm, claims_supply,
      code_pressure, crowding_heel, crowding_lever, crowding_moment, cut_short, displacement, early_angle_judged,
      free_surface_correction, gm, gz_30_to_flooding, gz_judged, gz_max_beyond_30, half_freeboard_angle,
      has_curve, has_windage, k, kg, least_fishing_gm, least_range, low_peak_allowed, lw1, lw2, nearest_length,
      pontoon_area, pontoon_wind_heel, pontoon_wind_lever, r, range_of_stability, range_shown, roll_period,
      s, stability_length, still_rising, theta_0, theta_1, theta_2, theta_area, theta_end, theta_g, theta_max,
      theta_w, timber_gz_max, turning_heel, turning_lever, turning_moment, under_hsc_code, weather_binds,
      with_timber]
    tables: [X1, X2, fishing_wind, keel_factor, steepness]
    functions: [area_needed, heel_under]
    symbols: [A, B, D, Delta, GM, KG, L, Lwl, Z, d, theta_f]
  imo-hsc-2000@2000:
    checks: [area-30-40, gz-at-30, gm, equivalent-area, equivalent-angle, weather, wind-heel, wind-heel-deck-edge,
      crowding, multihull-area, multihull-angle, multihull-residual-area, multihull-wind-heel]
    sections: [ship, condition, general, equivalent, weather, passenger, multihull]
    values: [A1, A2, C, GZ, HL1, HL2, HTL, P, P_i, TL, angle_of_gz_max, area_0_30, area_0_40, area_30_40,
      area_a, area_b, area_to_peak, as_high_speed_craft, crowding_heel, crowding_lever, crowding_moment,
      cut_short, displacement, early_angle_judged, free_surface_correction, gm, gust_heel, gz_30_to_flooding,
      gz_judged, gz_max_beyond_30, has_curve, high_speed, k, kg, least_A1, lw1, lw2, multihull_angle,
      r, roll_period, s, stability_length, still_rising, theta_0, theta_1, theta_2, theta_A1, theta_area,
      theta_end, theta_g, theta_h, theta_max, theta_r, theta_w]
    tables: [X1, X2, keel_factor, steepness]
    functions: [area_needed, heel_under]
    symbols: [A, B, D, Delta, GM, KG, L, Lwl, Vw, Z, d, theta_f]
  imo-is-2008@2008:
    checks: [supply-claim, standard-conditions, fishing-conditions, wide-ship-claim, area-0-30, area-0-40,
      area-30-40, gz-at-30, angle-of-gz-max, gm, equivalent-area, equivalent-angle, weather, small-ship-weather,
      wind-heel, wind-heel-deck-edge, wind-pressure, roll-formula-range, crowding, turning, timber-area,
      timber-gz, timber-gm, fishing-gm, supply-stern-freeboard, pontoon-area, pontoon-wind-heel, pontoon-range,
      pontoon-form, self-tripping, tow-tripping, towing-stern-freeboard, escort-area-20, escort-area,
      escort-heel]
    sections: [ship, condition, general, equivalent, weather, passenger, timber, fishing, supply, pontoon,
      pontoon-form, towing, escort]
    values: [C, C1, C_T, GZ, P, angle_judged, angle_of_gz_max, area_0_30, area_0_40, area_30_40, area_a,
      area_b, area_shown, area_to_peak, as_passenger_ship, as_pontoon, as_supply_vessel, as_towing_ship,
      as_wide_ship, azimuth_factor, claims_reduced_gm, claims_supply, claims_towing, claims_wide_ship,
      code_pressure, crowding_heel, crowding_lever, crowding_moment, cut_short, displacement, early_angle_judged,
      escort_heel, fitted_for_towing, free_surface_correction, gm, gz_30_to_flooding, gz_judged, gz_max_beyond_30,
      half_freeboard_angle, has_curve, has_windage, heeling_area, k, kg, least_fishing_gm, least_range,
      low_peak_allowed, lw1, lw2, nearest_length, phi_c, phi_d, phi_e, pontoon_area, pontoon_wind_heel,
      pontoon_wind_lever, r, range_of_stability, range_shown, reserve_area, roll_period, s, self_tripping_lever,
      stability_length, still_rising, theta_0, theta_1, theta_2, theta_area, theta_end, theta_g, theta_max,
      theta_w, timber_gz_max, tow_deck_angle, tow_tripping_heel, tow_tripping_lever, turning_heel, turning_lever,
      turning_moment, under_hsc_code, weather_binds, with_timber]
    tables: [X1, X2, fishing_wind, keel_factor, steepness]
    functions: [C2, C3, area_needed, heel_under]
    symbols: [A, B, D, Delta, GM, KG, L, Lwl, Z, d, theta_f]
  itc-1969@1969:
    checks: [gross-tonnage, net-tonnage, net-within-gross, cargo-within-total, volume-holds-displacement,
      spaces-add-up, cargo-spaces-add-up, certificate-gross, certificate-net]
    sections: [gross, net, queries]
    values: [cabin_passengers, cargo_term, draught_factor, gt, gt_certified, gt_compared, k1, k2, k3,
      moulded_draught, nt, nt_certified, nt_compared, passenger_term, remaining_passengers, stated_under_24_m,
      tonnage_passengers, total_cargo_volume, total_volume, under_24_m]
    functions: [agrees]
    symbols: [D, N1, N2, V, Vc, d]
  icll-freeboard@1966:
    checks: [material, block-coefficient, type-a, reduced-type-b, flooding, barge-deck-cargo, superstructures-fit,
      one-at-each-end, full-length, freeboard, conditions-within-load-line, declared-freeboard, bow-height]
    sections: [particulars, superstructures, lengths, sheer, summer, best-case, best-case-freeboard, bow,
      marks]
    values: [actual_freeboard, after_sheer_ratio, barge_is_unmanned, barge_reduction, best_case_deduction,
      best_case_freeboard, best_case_sheer, best_case_start, block_corrected_freeboard, block_factor,
      bow_height, bow_sheer, bow_superstructure, cb_at_85, corrected_freeboard, counts, covers_midship_part,
      deck_line_correction, deck_sheer_aft, deck_sheer_forward, deduction_percentage, deficiency_aft,
      deficiency_forward, depth_correction, depth_rate, draught_at_85, effective_length_without_trunks,
      enclosed_length, end_credit, excess_height, forecastle_length, freeboard_depth, freeboard_limit,
      fresh_water_allowance, fresh_water_freeboard, full_deduction, fully_worked, greatest_draught, hatch_cover_increase,
      height_ratio, length_in_effect, local_breadth, midship_cover, minimum_freeboard, own_breadth, required_bow_height,
      required_freeboard, share_of_line_ii, sheer_correction, sheer_credit_aft, sheer_credit_forward,
      sheer_deficiency, sheer_factor, short_at_best, short_forecastle_penalty, short_ship_correction,
      standard_height, standard_sheer_aft, standard_sheer_forward, starts_at, stringer_thickness, summer_draught,
      summer_freeboard, superstructure_deduction, tabular_freeboard, total_effective_length, tropical_freeboard,
      tropical_fresh_water_freeboard, volume_at_85, winter_freeboard, winter_north_atlantic_freeboard]
    tables: [cover_increase, deduction_at_full_length, line_I, line_II, percentage, quarterdeck_height,
      superstructure_height, table_A, table_B]
    functions: [half_sheer, standard_ordinate]
    symbols: [B, Cb, D, E, E1, L, S1, d1]
  icll-freeboard@2003:
    checks: [material, block-coefficient, type-a, reduced-type-b, flooding, barge-deck-cargo, superstructures-fit,
      one-at-each-end, full-length, freeboard, conditions-within-load-line, declared-freeboard, bow-height,
      forward-waterplane, reserve-buoyancy]
    sections: [particulars, superstructures, lengths, sheer, summer, best-case, best-case-freeboard, bow,
      reserve-buoyancy, marks]
    values: [actual_freeboard, after_sheer_ratio, barge_is_unmanned, barge_reduction, best_case_deduction,
      best_case_freeboard, best_case_sheer, best_case_start, block_corrected_freeboard, block_factor,
      bow_height, bow_sheer, bow_superstructure, cb_at_85, corrected_freeboard, counts, covers_midship_part,
      deck_line_correction, deck_sheer_aft, deck_sheer_forward, deduction_percentage, deficiency_aft,
      deficiency_forward, depth_correction, depth_rate, draught_at_85, effective_length_without_trunks,
      enclosed_length, end_credit, excess_height, forecastle_length, forward_waterplane_coefficient, freeboard_depth,
      freeboard_limit, fresh_water_allowance, fresh_water_freeboard, full_deduction, fully_worked, greatest_draught,
      hatch_cover_increase, height_ratio, length_in_effect, local_breadth, midship_cover, minimum_freeboard,
      own_breadth, recess_correction, required_bow_height, required_freeboard, reserve_freeboard, sheer_correction,
      sheer_credit_aft, sheer_credit_forward, sheer_deficiency, sheer_factor, short_at_best, short_ship_correction,
      standard_height, standard_sheer_aft, standard_sheer_forward, starts_at, stringer_thickness, summer_draught,
      summer_freeboard, superstructure_deduction, tabular_freeboard, total_effective_length, tropical_freeboard,
      tropical_fresh_water_freeboard, volume_at_85, winter_freeboard, winter_north_atlantic_freeboard]
    tables: [cover_increase, deduction_at_full_length, percentage, quarterdeck_height, superstructure_height,
      table_A, table_B]
    functions: [half_sheer, standard_ordinate]
    symbols: [B, Cb, D, E, E1, L, S1, d1]
  id-tonnage@2013:
    checks: [gross-tonnage, net-within-gross, cargo-within-total, certificate-gross, certificate-net]
    sections: [tonnage, queries]
    values: [gt, gt_certified, gt_compared, nt, nt_certified, section_factor, single_hull, total_volume,
      volume_above_deck, volume_below_deck]
    symbols: [V, d, l, p]
  solas-fire@2017:
    checks: [fire-pumps, independent-pumps, total-pump-capacity, each-pump-capacity, further-pump-capacity,
      pumps-separated, emergency-pump, emergency-pump-capacity, hydrants, hydrant-pressure, shore-connection,
      passenger-hoses, cargo-hoses, hose-length, extinguishers, co2-in-accommodation, spare-charges, extinguisher-charge,
      extinguisher-volume, extinguisher-mass, fixed-system, foam-applicators, large-extinguishers, engine-room-extinguishers,
      engine-room-fog-applicators, local-application, sprinklers, outfits, personal-equipment, outfit-fog-applicators,
      spare-air-charges, air-recharger, fire-party-radios, eebd-accommodation, eebd-zones, eebd-machinery,
      eebd-spare]
    sections: [ship, pumps, emergency-pump, hydrants-and-hoses, each-hose, extinguishers, each-extinguisher,
      engine-rooms, sprinklers, outfits, escape-sets]
    values: [GT, air_charges_each, bilge_main_diameter, bilge_pump_capacity, bilge_pumps_needed, eligible_pumps,
      emergency_pumps, escape_sets, extinguishers, extinguishers_in_use, fire_pump_capacity_needed, hoses,
      hydrant_pressure_needed, hydrants, least_volume, longest_hose, outfits_for_length, outfits_for_tanker,
      outfits_needed, over_36_passengers, passenger_ship, pumps, pumps_needed, small_cargo_ship, smallest_required_pump]
    functions: [number, number_in, pumps_of_at_least]
    symbols: [B, D, L]
  solas-lsa@2017:
    checks: [lifebuoys, lifebuoy-lines, lifebuoy-lights, lifebuoy-smoke, lifebuoy-lines-each-side, lifebuoy-lights-each-side,
      lifebuoy-smoke-each-side, lifejackets-adult, lifejackets-spare, lifejackets-watch, lifejackets-child,
      lifejackets-infant, lifejacket-lights, liferaft-capacity, lifeboat-type, lifeboat-capacity, long-voyage-lifeboats,
      long-voyage-craft, long-voyage-extra-rafts, long-voyage-launching, short-voyage-lifeboats, short-voyage-craft,
      short-voyage-extra-rafts, short-voyage-launching, cargo-lifeboats, cargo-rafts, free-fall-lifeboats,
      free-fall-rafts, free-fall-launching, rafts-each-side, rafts-not-transferable, rafts-one-lost, bow-raft,
      stern-raft, lifeboats-air-support, lifeboats-fire-protected, rescue-boats, rescue-boats-each-side,
      marshalling, ro-ro-rafts-launched, ro-ro-rafts-float-free, ro-ro-rafts-ramps, ro-ro-rafts-sart,
      fast-rescue-boat, means-of-rescue, ro-ro-rafts-self-righting, ro-ro-additional-rafts, immersion-suits,
      immersion-suits-remote, rescue-party-suits, open-boat-suits, thermal-aids, two-way-vhf, sart, sart-each-side,
      rocket-flares, line-thrower, lifebuoy-outer-diameter, lifebuoy-inner-diameter, lifebuoy-buoyancy,
      lifebuoy-mass, grabline-diameter, grabline-length, lifebuoy-light-intensity, lifebuoy-light-duration,
      lifebuoy-light-flashes, lifebuoy-smoke-duration, lifeline-diameter, lifeline-strength, lifeline-length,
      lifeline-reach, lifejacket-light-intensity, lifejacket-light-duration, lifejacket-light-flashes,
      line-thrower-projectiles, line-thrower-range, line-thrower-strength]
    sections: [ship, lifebuoys, lifebuoy-sides, lifejackets, craft, each-liferaft, each-lifeboat, long-voyage,
      short-voyage, side-lifeboats, free-fall, rafts-alone, long-cargo-ships, tankers, rescue-boats, marshalling,
      ro-ro, self-righting, additional-rafts, cargo-suits, passenger-suits, signals, lifebuoy-data, lifebuoy-light-data,
      lifebuoy-smoke-data, lifebuoy-line-data, lifejacket-light-data, line-thrower-data]
    values: [GT, adult_lifejackets, all_rafts, boats, buoys, buoys_with_line, enclosed_boats, falls_free,
      free_fall_required, half_on_board, immersion_suits, infant_lifejackets_needed, jackets, launched_rafts,
      lifebuoys_needed, lit_buoys, lit_lifebuoys_needed, movable, of_required_type, one_and_a_half_on_board,
      open_boats, passenger_ship, persons, persons_in_rafts, persons_without_lifeboat, places_substituted,
      raft_places_each_side, rafts, rafts_alone_allowed, rafts_alone_chosen, rafts_and_rescue_lifeboats,
      rafts_stated_launched, rafts_to_marshal, rescue_craft, rescue_duty, short_voyage, smoke_buoys, spare_lifejackets_needed]
    tables: [cargo_ship_lifebuoys, passenger_ship_lifebuoys]
    functions: [number, number_at, number_each_side, number_with, places, places_at, places_each_side,
      places_without_largest, usable_after_loss_at, usable_at]
    symbols: [L]
  solas-radio@2017:
    checks: [two-way-vhf, sart]
    sections: [radio]
  ncvs-freeboard@2009:
    checks: [freeboard, sheer, type-a, superstructures-fit, effective-length, conditions-within-load-line,
      trim, trim-short-ship]
    sections: [superstructures, freeboard, not-established, queries, trim]
    values: [actual_freeboard, basic_freeboard, block_factor, cb_for_freeboard, corrected_freeboard, deduction_at_actual_height,
      depth_correction, fresh_water_allowance, hatch_cover_deduction, height_decides, height_does_not_decide,
      height_in_effect, length_in_effect, minimum_freeboard, possible_sheer_addition, required_freeboard,
      standard_height, superstructure_deduction]
    tables: [quarterdeck_height, steel_cover_deduction, superstructure_height]
    functions: [deduction_for]
    symbols: [Cb, D, L]
  submission@1:
    checks: [draught, length-overall, rule-length, load-line-length, displacement, head-count, condition-displacement,
      windage-lever, condition-draught, condition-head-count, weight-of-several, weight-at-keel, kg-too-low,
      kg-too-high, gm-sum, gm-sum-solid, hull-used, stated-displacement, openings-used, flooding-angle,
      gm-slope, heel-column, list-in-curve, heel-steps, heel-steps-30-40, heel-steps-40-50, gz-size]
    sections: [particulars, loading, recomputed, curve]
    values: [bends_early, chord_slope, correction_is_stated, deck_under_early, first_rise, first_step,
      flooding_is_stated, from_hull, fullness, has_hull, height_of_g, least_rule_share, least_slope, longer_length,
      most_slope, shorter_length, single_hull, small_list, stated_correction, stiffness, unstated_correction,
      upright_lever]
    symbols: [B, T]
fields:
  name: [text, '']
  imo_number: [text, '']
  type: [choice, '', passenger, ro_ro_passenger, cargo, container, bulk_carrier, tanker, fishing, special_purpose,
    supply, tug, pontoon, patrol, workboat, yacht, warship]
  material: [choice, '', steel, frp, aluminium, wood]
  hull_form: [choice, '', monohull, catamaran, trimaran, outrigger]
  voyage: [choice, '', domestic, short_international, international]
  voyage_duration: [number, h]
  keel_laid: [date, '']
  loa: [number, m]
  lpp: [number, m]
  lwl: [number, m]
  rule_length: [number, m]
  load_line_length: [number, m]
  deck_length: [number, m]
  breadth: [number, m]
  depth: [number, m]
  draught: [number, m]
  block_coefficient: [number, '']
  displacement: [number, t]
  deadweight: [number, t]
  water_density: [number, t/m3]
  speed: [number, kn]
  gross_tonnage: [number, '']
  crew: [integer, '']
  passengers: [integer, '']
  conditions: [list, '']
  cross_curves: [list, '']
  hydrostatics: [list, '']
  midship_coefficient: [number, '']
  prismatic_coefficient: [number, '']
  waterplane_coefficient: [number, '']
  lcb_from_midship: [number, '%']
  lifesaving: [list, '']
  fire_equipment: [list, '']
  freeboard_type: [choice, '', A, B, B-60, B-100]
  steel_hatch_covers: [boolean, '']
  freeboard_block_coefficient: [number, '']
  deck_thickness: [number, mm]
  tpc: [number, t/cm]
  superstructures: [list, '']
  hull: [list, '']
  openings: [list, '']
  deck_edge: [list, '']
  service_range: [choice, '', unrestricted, P, L, T]
  engine_position: [choice, '', aft, elsewhere, none]
  plies: [list, '']
  members: [list, '']
  bulkheads: [list, '']
  net_tonnage: [number, '']
  enclosed_volume: [number, m3]
  cargo_volume: [number, m3]
  passengers_in_cabins: [integer, '']
  other_passengers: [integer, '']
  spaces: [list, '']
  bending_strength: [number, N/mm2]
  tensile_strength: [number, N/mm2]
  resin_density: [number, t/m3]
  glass_density: [number, t/m3]
  yield_stress: [number, N/mm2]
  bulb_length: [number, m]
  deck_modulus: [number, m3]
  bottom_modulus: [number, m3]
  midship_inertia: [number, m4]
  midship_section: [list, '']
  equipment_tier_height: [number, m]
  equipment_side_area: [number, m2]
  medical_spaces: [list, '']
  resistance_method: [choice, '', holtrop, savitsky, model_test]
  water_viscosity: [number, m2/s]
  model_test_resistance: [number, kN]
  holtrop_class: [choice, '', tanker, coaster, container, cargo_liner, ferry]
  design_trim: [number, m]
  wetted_surface: [number, m2]
  entrance_angle: [number, deg]
  stern_shape: [choice, '', v, normal, u]
  appendage_area: [number, m2]
  appendage_factor: [number, '']
  bulb_area: [number, m2]
  bulb_height: [number, m]
  transom_area: [number, m2]
  chine_breadth: [number, m]
  deadrise: [number, deg]
  lcg_from_transom: [number, m]
  planing_kg: [number, m]
  shaft_angle: [number, deg]
  thrust_lever: [number, m]
  roughness_allowance: [number, '']
  installed_power: [number, kW]
  propulsive_efficiency: [number, '']
  shaft_efficiency: [number, '']
  gearbox_efficiency: [number, '']
  sea_margin: [number, '%']
  engine_margin: [number, '%']
  proportions_class: [choice, '', large_fast, large_cargo_fast, large_cargo_slow, medium, short_range_fast,
    fishing, ocean_tug, harbour_tug, small, small_motor_or_sail]
  steel_weight_class: [choice, '', passenger, cargo_one_deck, cargo_two_decks, cargo_three_decks, bulk_carrier,
    tanker, tug, supply]
  volume_above_deck: [number, m3]
  steel_weight: [number, t]
  outfit_weight: [number, t]
  machinery_weight: [number, t]
  steel_kg: [number, m]
  outfit_kg: [number, m]
  machinery_kg: [number, m]
  steel_lcg: [number, m]
  outfit_lcg: [number, m]
  machinery_lcg: [number, m]
  steel_rate: [number, USD/t]
  outfit_rate: [number, USD/t]
  machinery_rate: [number, USD/t]
  yard_profit: [number, '%']
  inflation: [number, '%']
  tax: [number, '%']
  exchange_rate: [number, IDR/USD]
  high_speed_craft: [boolean, '']
  supply_criteria: [boolean, '']
  reduced_fishing_gm: [boolean, '']
  complete_superstructure: [boolean, '']
  bilge: [choice, '', round, sharp]
  bilge_keel_area: [number, m2]
  wind_pressure: [number, Pa]
  passenger_mass: [number, kg]
  crowding_distance: [number, m]
  worst_wind_speed: [number, m/s]
  turning_radius: [number, m]
  turning_speed: [number, kn]
  freeboard_volume: [number, m3]
  hatch_covers: [choice, '', none, weathertight, pontoon, portable]
  flooding_standard_met: [boolean, '']
  unmanned_barge: [boolean, '']
  carries_deck_cargo: [boolean, '']
  deck_line_offset: [number, mm]
  deck_recess_volume: [number, m3]
  freeboard_waterplane_area: [number, m2]
  forward_waterplane_area: [number, m2]
  bow_profile_area: [number, m2]
  sheer_profile: [choice, '', none, standard]
  sheer_ap: [number, mm]
  sheer_aft_sixth: [number, mm]
  sheer_aft_third: [number, mm]
  sheer_forward_third: [number, mm]
  sheer_forward_sixth: [number, mm]
  sheer_fp: [number, mm]
  wide_ship_criteria: [boolean, '']
  towing_duty: [boolean, '']
  escort_duty: [boolean, '']
  bollard_pull: [number, kN]
  towing_arrangement: [choice, '', conventional, asd_over_stern, asd_over_bow, tractor_over_bow, tractor_over_stern,
    other]
  tow_point_x: [number, m]
  tow_point_y: [number, m]
  tow_point_z: [number, m]
  propeller_x: [number, m]
  propeller_z: [number, m]
  tonnage_draught: [number, m]
  bilge_main_depth: [number, m]
  bilge_pump_numeral: [number, '']
  fire_pumps_separated: [boolean, '']
  hydrant_pressure: [number, N/mm2]
  dangerous_goods: [boolean, '']
  engine_rooms: [integer, '']
  engine_room_volume: [number, m3]
  main_vertical_zones: [integer, '']
  passenger_space_length: [number, m]
  fire_parties: [integer, '']
  other_persons: [integer, '']
  children: [integer, '']
  infants: [integer, '']
  watch_lifejackets_needed: [integer, '']
  remote_suits_needed: [integer, '']
  rescue_party: [integer, '']
  warm_climate_waiver: [boolean, '']
  raft_substitution_permitted: [boolean, '']
  short_domestic_voyage: [boolean, '']
  bow_to_survival_craft: [number, m]
  stern_to_survival_craft: [number, m]
  toxic_cargo: [boolean, '']
  low_flashpoint_cargo: [boolean, '']
  lifesaving_products: [list, '']
  hull_section: [choice, '', flat, rising, other]
  tonnage_breadth: [number, m]
  tonnage_depth: [number, m]
  lifesaving_products.name: [text, '']
  lifesaving_products.kind: [choice, '', lifebuoy, lifebuoy_light, lifebuoy_smoke, lifebuoy_line, lifejacket_light,
    line_thrower]
  lifesaving_products.outer_diameter: [number, mm]
  lifesaving_products.inner_diameter: [number, mm]
  lifesaving_products.mass: [number, kg]
  lifesaving_products.iron_supported: [number, kg]
  lifesaving_products.line_diameter: [number, mm]
  lifesaving_products.line_length: [number, m]
  lifesaving_products.line_strength: [number, kN]
  lifesaving_products.stowage_height: [number, m]
  lifesaving_products.intensity: [number, cd]
  lifesaving_products.duration: [number, h]
  lifesaving_products.flash_rate: [number, '']
  lifesaving_products.projectiles: [integer, '']
  lifesaving_products.range: [number, m]
  medical_spaces.name: [text, '']
  medical_spaces.kind: [choice, '', ward, operating_room, clinic, radiology, laboratory, emergency, other]
  medical_spaces.area: [number, m2]
  medical_spaces.beds: [integer, '']
  midship_section.name: [text, '']
  midship_section.count: [integer, '']
  midship_section.width: [number, mm]
  midship_section.height: [number, mm]
  midship_section.z: [number, m]
  spaces.name: [text, '']
  spaces.volume: [number, m3]
  spaces.length: [number, m]
  spaces.breadth: [number, m]
  spaces.height: [number, m]
  spaces.use: [choice, '', cargo, other, excluded]
  spaces.below_deck: [boolean, '']
  bulkheads.name: [text, '']
  bulkheads.kind: [choice, '', collision, aft_peak, engine_room, hold, other]
  bulkheads.x: [number, m]
  bulkheads.from_fp: [number, m]
  members.name: [text, '']
  members.part: [choice, '', keel, bottom_shell, bilge, side_shell, sheer_strake, deck, inner_bottom,
    centre_girder, side_girder, floor, frame, tween_deck_frame, web_frame, side_stringer, bottom_longitudinal,
    inner_bottom_longitudinal, side_longitudinal, deck_longitudinal, deck_beam, deck_transverse, deck_girder,
    bulkhead, bulkhead_stiffener, collision_bulkhead, collision_bulkhead_stiffener, pillar, cross_deck,
    other]
  members.region: [choice, '', aft, aft_body, midship, fore_body, fore]
  members.x: [number, m]
  members.y: [number, m]
  members.z: [number, m]
  members.deck_kind: [choice, '', weather, forecastle, superstructure, second, lower, accommodation, machinery]
  members.deck_height: [number, m]
  members.double_bottom: [boolean, '']
  members.framing: [choice, '', transverse, longitudinal]
  members.spacing: [number, m]
  members.span: [number, m]
  members.cargo_load: [number, kN/m2]
  members.thickness: [number, mm]
  members.layup: [counts, '']
  members.width: [number, mm]
  members.modulus: [number, cm3]
  members.profile: [choice, '', flat_bar, angle, bulb_flat, tee, top_hat]
  members.height: [number, mm]
  members.flange_width: [number, mm]
  members.flange_thickness: [number, mm]
  members.plate_thickness: [number, mm]
  members.plate_width: [number, mm]
  members.bottom_slope: [number, deg]
  members.core_thickness: [number, mm]
  members.outer_skin: [number, mm]
  members.inner_skin: [number, mm]
  members.shear_strength: [number, N/mm2]
  members.yield_stress: [number, N/mm2]
  members.corrosion_zone: [choice, '', ordinary, ballast_tank_top, oil_tank, under_deckhouse]
  members.hull_girder_stress: [number, N/mm2]
  members.end_fixity: [choice, '', fixed, one_fixed, simply_supported]
  members.lower_bracket: [number, m]
  members.upper_bracket: [number, m]
  members.curve_height: [number, m]
  members.between_hatches: [boolean, '']
  members.cargo_mass: [number, t]
  members.hold_volume: [number, m3]
  members.cargo_height: [number, m]
  members.ceiling: [boolean, '']
  members.may_be_empty: [boolean, '']
  members.tank_pressure: [number, kN/m2]
  members.layup.name: [text, '']
  members.layup.count: [integer, '']
  plies.name: [text, '']
  plies.kind: [choice, '', mat, roving]
  plies.glass_mass: [number, g/m2]
  plies.glass_content: [number, '%']
  plies.thickness: [number, mm]
  deck_edge.name: [text, '']
  deck_edge.x: [number, m]
  deck_edge.y: [number, m]
  deck_edge.z: [number, m]
  openings.name: [text, '']
  openings.x: [number, m]
  openings.y: [number, m]
  openings.z: [number, m]
  hull.name: [text, '']
  hull.file: [text, '']
  hull.unit: [choice, '', m, cm, mm, ft, in]
  hull.x: [number, m]
  hull.y: [number, m]
  hull.z: [number, m]
  hull.mirror: [boolean, '']
  hull.fair: [boolean, '']
  superstructures.name: [text, '']
  superstructures.kind: [choice, '', forecastle, bridge, poop, raised_quarterdeck, full_length, trunk]
  superstructures.enclosed: [boolean, '']
  superstructures.length: [number, m]
  superstructures.height: [number, m]
  superstructures.breadth: [number, m]
  superstructures.ship_breadth: [number, m]
  superstructures.effective_length: [number, m]
  superstructures.aft_end: [number, m]
  superstructures.end_height: [number, m]
  fire_equipment.name: [text, '']
  fire_equipment.kind: [choice, '', fire_pump, emergency_fire_pump, hydrant, hose, shore_connection, portable_extinguisher,
    spare_charge, large_extinguisher, foam_applicator, fog_applicator, fixed_system, local_application_system,
    sprinkler_system, firefighter_outfit, personal_equipment, spare_air_charge, air_recharger, radio,
    eebd]
  fire_equipment.count: [integer, '']
  fire_equipment.location: [choice, '', accommodation, service, machinery, cargo_space, open_deck, spare]
  fire_equipment.capacity: [number, m3/h]
  fire_equipment.independent: [boolean, '']
  fire_equipment.length: [number, m]
  fire_equipment.medium: [choice, '', powder, co2, foam, water]
  fire_equipment.charge: [number, kg]
  fire_equipment.volume: [number, l]
  fire_equipment.mass: [number, kg]
  lifesaving.name: [text, '']
  lifesaving.kind: [choice, '', lifebuoy, lifejacket, immersion_suit, anti_exposure_suit, thermal_protective_aid,
    liferaft, additional_liferaft, lifeboat, rescue_boat, fast_rescue_boat, marine_evacuation_system,
    means_of_rescue, line_thrower, rocket_flare, hand_flare, smoke_signal, two_way_vhf, sart, epirb]
  lifesaving.count: [integer, '']
  lifesaving.with: [choices, '', light, smoke, line, davit, evacuation_system, float_free, boarding_ramp,
    self_righting, sart, rescue_approval, air_support, fire_protection]
  lifesaving.size: [choice, '', adult, child, infant]
  lifesaving.capacity: [integer, '']
  lifesaving.side: [choice, '', port, starboard, centre, stern, bow]
  lifesaving.enclosure: [choice, '', open, partially_enclosed, totally_enclosed, free_fall]
  lifesaving.transferable: [boolean, '']
  lifesaving.mass: [number, kg]
  hydrostatics.name: [text, '']
  hydrostatics.draught: [number, m]
  hydrostatics.displacement: [number, t]
  hydrostatics.km: [number, m]
  cross_curves.name: [text, '']
  cross_curves.displacement: [number, t]
  cross_curves.kn: [curve, m]
  cross_curves.kn.heel: [number, deg]
  cross_curves.kn.lever: [number, m]
  conditions.name: [text, '']
  conditions.displacement: [number, t]
  conditions.draught: [number, m]
  conditions.trim: [number, m]
  conditions.lwl: [number, m]
  conditions.block_coefficient: [number, '']
  conditions.passengers: [integer, '']
  conditions.kg: [number, m]
  conditions.lcg: [number, m]
  conditions.tcg: [number, m]
  conditions.km: [number, m]
  conditions.free_surface_moment: [number, t.m]
  conditions.free_surface_correction: [number, m]
  conditions.kg_fluid: [number, m]
  conditions.gm: [number, m]
  conditions.flooding_angle: [number, deg]
  conditions.deck_edge_angle: [number, deg]
  conditions.windage_area: [number, m2]
  conditions.windage_lever: [number, m]
  conditions.gz: [curve, m]
  conditions.items: [list, '']
  conditions.standard_condition: [choice, '', loaded_departure, loaded_arrival, ballast_departure, ballast_arrival,
    to_grounds, from_grounds, full_catch_arrival, small_catch_arrival, other]
  conditions.timber_criteria: [boolean, '']
  conditions.crowding_moment: [number, t.m]
  conditions.windage_height: [number, m]
  conditions.stern_freeboard: [number, m]
  conditions.underwater_lateral_area: [number, m2]
  conditions.escort_lever: [number, m]
  conditions.items.name: [text, '']
  conditions.items.quantity: [number, '']
  conditions.items.unit_mass: [number, t]
  conditions.items.mass: [number, t]
  conditions.items.lcg: [number, m]
  conditions.items.tcg: [number, m]
  conditions.items.vcg: [number, m]
  conditions.items.free_surface_moment: [number, t.m]
  conditions.gz.heel: [number, deg]
  conditions.gz.lever: [number, m]
