# Only what differs from A.749(18) is here. `keelcheck rules show imo-is-2008` prints the whole.
format: 1
id: imo-is-2008
edition: "2008"
version: 1.1.0
extends: imo-a749@1998
title:
  en: International Code on Intact Stability, 2008
  id: Kode Internasional Stabilitas Utuh, 2008
source:
  en: IMO Resolution MSC.267(85), with MSC.415(97) for towing and MSC.1/Circ.1281
  id: Resolusi IMO MSC.267(85), dengan MSC.415(97) untuk penundaan dan MSC.1/Circ.1281
in_force: {by: keel_laid, from: 2010-07-01}
inherit_examples: true
not_covered:
  - en: Which tanks count as slack (B 3.1), in a condition that gives no tank fillings
    id: Penentuan tangki yang terisi sebagian (B 3.1), pada kondisi tanpa data isi tangki
  - en: Icing, water absorbed by deck cargo, water trapped on deck, and anti-rolling devices
    id: Pembentukan es, air yang diserap muatan geladak, air di geladak, dan alat peredam oleng
  - id: timber-stowage
    text:
      en: The extent and securing of a timber deck cargo (A 3.3)
      id: Cakupan dan pengikatan muatan kayu di geladak (A 3.3)
    when: any_of(conditions, row.timber_criteria)
  - en: The simplified GM for fishing vessels under 30 m that have no GZ curve (B 2.1.5)
    id: GM sederhana untuk kapal ikan di bawah 30 m yang tidak memiliki kurva GZ (B 2.1.5)
  - en: Anchor handling (B 2.7), lifting (B 2.9), and the loading conditions for towing
    id: Penanganan jangkar (B 2.7), pengangkatan (B 2.9), dan kondisi pemuatan untuk penundaan
  - en: Oil tankers under MARPOL, grain, drilling units, special purpose ships treated as
      passenger ships, and the form-factor criteria for container ships over 100 m
    id: Kapal tangki minyak menurut MARPOL, muatan biji-bijian, unit pengeboran, kapal tujuan khusus
      yang diperlakukan sebagai kapal penumpang, dan kriteria faktor bentuk untuk kapal peti kemas
      di atas 100 m
  - en: The inclining test, watertight integrity, and the contents of the stability booklet
    id: Uji kemiringan, kekedapan air, dan isi buku stabilitas

remove:
  examples:
    - Ships to June 2010 are in scope from 24 m
    - Ships from July 2010 are left to the 2008 Code
    - A craft from before the 2000 HSC Code stays in scope
    - Thirteen passengers make a passenger ship, and none is taken below 60 kg

changes:
  tables:
    X1: {clause: {en: table 2.3.4-1, id: tabel 2.3.4-1}}
    X2: {clause: {en: table 2.3.4-2, id: tabel 2.3.4-2}}
    keel_factor: {clause: {en: table 2.3.4-3, id: tabel 2.3.4-3}}
    steepness: {clause: {en: table 2.3.4-4, id: tabel 2.3.4-4}}
    fishing_wind: {clause: B 2.1.4.2}
  values:
    as_supply_vessel: {clause: B 2.4.5}
    low_peak_allowed: {formula: as_supply_vessel or as_wide_ship}
    code_pressure: {clause: A 2.3.2}
    lw1: {clause: A 2.3.2}
    lw2: {clause: A 2.3.2}
    C: {clause: A 2.3.4}
    roll_period: {clause: A 2.3.4}
    k: {clause: A 2.3.4}
    r: {clause: A 2.3.4}
    s: {clause: A 2.3.4}
    theta_1: {clause: A 2.3.4}
    crowding_moment:                            # a passenger may no longer be taken below 75 kg
      clause: A 3.1.1.1
      evidence: secondary
      formula: item.passengers * max(m_p, 0.075) * crowding_distance
    turning_moment:
      clause: A 3.1.2
      evidence: secondary
      formula: 0.200 * V0^2 / Lwl * Delta * (KG - d / 2)
    pontoon_wind_lever: {clause: B 2.2.4.2}
    least_range: {clause: B 2.2.4.3}
  sections:
    equivalent: {applies: as_supply_vessel or as_wide_ship}
  checks:
    area-0-30: {clause: A 2.2.1, evidence: secondary}
    area-0-40: {clause: A 2.2.1, evidence: secondary}
    area-30-40: {clause: A 2.2.1, evidence: secondary}
    gz-at-30: {clause: A 2.2.2, evidence: secondary}
    angle-of-gz-max: {clause: A 2.2.3, evidence: secondary}
    gm: {clause: A 2.2.4, evidence: secondary}
    wind-heel: {clause: A 2.3.1.2, evidence: secondary, level: mandatory}
    wind-heel-deck-edge: {clause: A 2.3.1.2, evidence: secondary, level: mandatory}
    weather: {clause: A 2.3.1.4, evidence: secondary}
    small-ship-weather: {clause: A 2.3.1.4, evidence: secondary}
    wind-pressure: {clause: A 2.3.2}
    crowding: {clause: A 3.1.1, evidence: secondary}
    turning: {clause: A 3.1.2, evidence: secondary}
    timber-area: {clause: A 3.3.2}
    timber-gz: {clause: A 3.3.2}
    timber-gm: {clause: A 3.3.2, evidence: secondary}
    fishing-gm: {clause: B 2.1.3.1}
    pontoon-form: {clause: B 2.2.1}
    pontoon-area: {clause: B 2.2.4.1}
    pontoon-wind-heel: {clause: B 2.2.4.2}
    pontoon-range: {clause: B 2.2.4.3}
    supply-claim: {clause: B 2.4.5}
    supply-stern-freeboard: {clause: B 2.4}
    equivalent-area: {clause: B 2.4.5.2.1; Circ.1281}
    equivalent-angle: {clause: B 2.4.5.2.4; Circ.1281}
    pontoon-fullness: {clause: B 2.2.1}
    pontoon-service: {clause: B 2.2.1}
    reduced-wind: {clause: A 2.3.2}
    reduced-wind-shown: {clause: A 2.3.2}
    free-surface:
      clause: B 3.1.1
      reference: https://imorules.com/GUID-1CD30840-FE5A-429E-8C02-925EA466D8F2.html
    standard-conditions:
      clause: A 2.1.1; B 3.4.1
      reference: &b34 https://imorules.com/GUID-3F3D1231-7BC8-48F6-BE03-10547C3EB230.html
    fishing-conditions: {clause: B 3.4.1.6, reference: *b34}
    ballast-is-lighter: {clause: B 3.4.1.2, reference: *b34}
    all-passengers: {clause: B 3.4.1.1, reference: *b34}
    standard-passengers: {clause: B 3.4.1.1, reference: *b34}
    deepest-condition: {clause: B 3.4.2.1, evidence: unconfirmed}
    full-load-at-marks: {clause: B 3.4.2.1, evidence: unconfirmed}
