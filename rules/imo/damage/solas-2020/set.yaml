# Only what differs from 2009 is here. `keelcheck rules show solas-damage-2020` prints the whole.
format: 1
id: solas-damage-2020
edition: "2020"
version: 1.0.0
extends: solas-damage-2009@2009
title: {en: "Subdivision index, SOLAS 2020", id: "Indeks subdivisi, SOLAS 2020"}
source:
  en: SOLAS chapter II-1, regulations 6 to 8, as amended by Resolution MSC.421(98)
  id: SOLAS bab II-1, peraturan 6 sampai 8, sebagaimana diubah dengan Resolusi MSC.421(98)
applies: standard.solas_2020
scope:
  en: Passenger ships, and cargo ships from 80 m, on international voyages and laid down from 2020;
    and domestic ships for which the reviewer chooses it
  id: Kapal penumpang, dan kapal barang 80 m ke atas, pada pelayaran internasional dengan peletakan
    lunas sejak 2020; serta kapal dalam negeri yang dipilihkan standar ini oleh pemeriksa

changes:
  values:
    s_curve:
      cases:
        - when: standard.passenger_ship and any_of(item.flooded, row.use == "ro_ro")
          then: reserve(GZ_max, 0.20, range, 20)
        - otherwise: reserve(GZ_max, 0.12, range, 16)
    reference_length: {formula: load_line_length}
    passenger_index:
      evidence: text
      cases:
        - {when: persons < 400, then: 0.722}
        - {when: persons <= 1350, then: persons / 7580 + 0.66923}
        - {when: persons <= 6000, then: 0.0369 * ln(persons + 89.048) + 0.579}
        - otherwise: 1 - (852.5 + 0.03875 * persons) / (persons + 5000)
