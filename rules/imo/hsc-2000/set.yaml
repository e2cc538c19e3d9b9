# Annex 8 borrows the weather criterion and most measures of the curve from A.749(18), so this file
# builds on that one. `keelcheck rules show imo-hsc-2000` prints the whole.
format: 1
id: imo-hsc-2000
edition: "2000"
version: 1.1.0
extends: imo-a749@1998
title:
  en: High-Speed Craft Code, 2000, intact stability
  id: Kode Kapal Cepat (HSC), 2000, stabilitas utuh
source:
  en: IMO Resolution MSC.97(73), chapter 2 and annexes 7 and 8
  id: Resolusi IMO MSC.97(73), bab 2 dan lampiran 7 dan 8
in_force: {by: keel_laid, from: 2002-07-01}
applies: as_high_speed_craft
shared: [07-multihulls.yaml]
scope:
  en: Craft stated to be built to this Code, and high-speed craft in international trade
  id: Kapal yang dinyatakan dibangun menurut Kode ini, dan kapal cepat niaga pelayaran internasional
not_covered:
  - en: Damage stability, buoyancy, and icing
    id: Stabilitas bocor, daya apung, dan pembentukan es
  - id: planing
    text:
      en: The non-displacement and transient modes (2.12), and hydrofoils (annex 6)
      id: Mode non-displasemen dan transisi (2.12), serta hidrofoil (lampiran 6)
    when: V_max / sqrt(9.81 * L) >= 1           # a Froude number at which she is fully planing
  - en: Judging a hull by the other form's annex (table 2.3.4)
    id: Penilaian lambung dengan lampiran untuk bentuk lain (tabel 2.3.4)
  - en: Non-slip decks and handholds, where a monohull heels more than 10° in a steady wind
    id: Geladak antiselip dan pegangan, jika lambung tunggal miring lebih dari 10° oleh angin tetap
  - en: The Code's own list of loading conditions, and the inclining test
    id: Daftar kondisi pemuatan menurut Kode ini, dan uji kemiringan

remove:
  sections: [timber, fishing, supply, pontoon, pontoon-form]
  checks: [supply-claim, fishing-conditions, area-0-30, area-0-40, angle-of-gz-max,
           small-ship-weather, wind-pressure, reduced-wind, reduced-wind-shown, turning]
  values: [nearest_length, under_hsc_code, as_pontoon, as_passenger_ship, weather_binds,
           has_windage, claims_supply, claims_reduced_gm, as_supply_vessel, with_timber,
           low_peak_allowed, angle_judged, code_pressure, turning_moment, turning_lever,
           turning_heel, claims_reduced_wind]
  tables: [fishing_wind]

changes:
  sections:
    general:
      title: {en: "Monohull craft: GZ and GM", id: "Lambung tunggal: GZ dan GM"}
      applies: hull_form == "monohull"
      where: null
    equivalent:
      title: {en: "Monohull craft: the largest GZ", id: "Lambung tunggal: GZ terbesar"}
      applies: hull_form == "monohull"
    weather:
      title: {en: "Monohull craft: wind and rolling", id: "Lambung tunggal: angin dan oleng"}
      applies: hull_form == "monohull"
    passenger:
      title: {en: Passenger crowding, id: Penumpang berkumpul}
      applies: null
      plot:
        curve: GZ
        marks: [{label: {en: Crowding, id: Penumpang berkumpul}, line: crowding_lever}]
  tables:
    X1: {clause: A.749(18) 3.2.2.3}
    X2: {clause: A.749(18) 3.2.2.3}
    keel_factor: {clause: A.749(18) 3.2.2.3}
    steepness: {clause: A.749(18) 3.2.2.3}
  values:
    stability_length: {formula: lwl, assume: null, assumption: null}
    carries_cargo: {formula: "false"}           # so a departure and an arrival are asked for
    P:
      clause: &weather {en: "Annex 8, 1.1", id: "Lampiran 8, 1.1"}
      evidence: unconfirmed
      formula: P_i
    lw1: {clause: A.749(18) 3.2.2.2}
    lw2: {clause: A.749(18) 3.2.2.2}
    C: {clause: A.749(18) 3.2.2.3}
    roll_period: {clause: A.749(18) 3.2.2.3}
    k: {clause: A.749(18) 3.2.2.3}
    r: {clause: A.749(18) 3.2.2.3}
    s: {clause: A.749(18) 3.2.2.3}
    theta_1: {clause: A.749(18) 3.2.2.3}
    crowding_moment:
      clause: "2.10"
      cases:
        - {when: item.passengers == 0, then: 0}
        - otherwise: item.passengers * max(m_p, 0.075) * crowding_distance
      assume: if(type in ["passenger", "ro_ro_passenger"] or given(passengers)
                   or given(item.passengers), item.crowding_moment, 0)
      assumption: {en: The craft carries no passengers, id: Kapal tidak mengangkut penumpang}
      favours_ship: relied_on
  checks:
    free-surface: {clause: A.749(18) 3.3.1}
    standard-conditions: {clause: A.749(18) 3.5.1}
    deepest-condition: {clause: A.749(18) 3.5.2.1}
    full-load-at-marks: {clause: A.749(18) 3.5.2.1}
    ballast-is-lighter: {clause: A.749(18) 3.5.1.2}
    all-passengers: {clause: A.749(18) 3.5.1.1}
    standard-passengers: {clause: A.749(18) 3.5.1.1}
    crowding: {clause: "2.11", evidence: unconfirmed, applies: crowding_moment > 0}
    weather: {clause: *weather, evidence: unconfirmed, applies: null}
    wind-heel: {clause: *weather, evidence: unconfirmed, level: mandatory, applies: null}
    wind-heel-deck-edge:
      {clause: *weather, evidence: unconfirmed, level: mandatory, applies: null}
    equivalent-area: {clause: {en: "Annex 8, 1.2", id: "Lampiran 8, 1.2"}}
    area-30-40: {clause: {en: "Annex 8, 1.3", id: "Lampiran 8, 1.3"}, evidence: unconfirmed}
    gz-at-30: {clause: {en: "Annex 8, 1.4", id: "Lampiran 8, 1.4"}, evidence: secondary}
    equivalent-angle: {clause: {en: "Annex 8, 1.5", id: "Lampiran 8, 1.5"}}
    gm: {clause: {en: "Annex 8, 1.6", id: "Lampiran 8, 1.6"}, evidence: secondary}
