# Evidence. BKI's Section 14 was not read. The formulas were read in IACS UR S10, whose clauses
# begin with S, and the force, torque and stock agree with course reports that cite BKI.
format: 1
id: bki-rudder
edition: "2006"
version: 1.0.0
title: {en: "BKI Rules for Hull: the rudder", id: "Peraturan Lambung BKI: kemudi"}
source:
  en: Biro Klasifikasi Indonesia, Rules for Hull, Section 14; IACS UR S10
  id: Biro Klasifikasi Indonesia, Rules for Hull, Seksi 14; IACS UR S10
covers: [rudder]
applies: material == "steel"
scope: {en: Seagoing steel ships, id: Kapal laut berbahan baja}
must_cover: [rudders]
not_covered:
  - en: The blade's plating and webs, couplings, bearings, pintles, sole pieces and horns
    id: Pelat dan bilah daun kemudi, kopling, bantalan, pena kemudi, sepatu kemudi, dan tanduk
  - en: The steering gear, ice strengthening, nozzles and azimuth drives
    id: Mesin kemudi, penguatan es, nosel, dan penggerak azimut
  - id: cut-out
    when: any_of(rudders, row.support == "horn")
    text:
      en: The torque of a blade with a cut-out, which is worked out here as if it had none
      id: Momen puntir daun kemudi bertakik, yang di sini dihitung seolah tanpa takik
