# The IS Code binds no ship under 24 m. Indonesian designers and reviewers hold small craft to it
# all the same. `keelcheck rules show small-craft-stability` prints the whole.
format: 1
id: small-craft-stability
edition: "1"
version: 1.0.0
extends: imo-is-2008@2008
shared: [07-multihulls.yaml]
title:
  en: Stability under 24 m, by the 2008 IS Code as a custom
  id: Stabilitas di bawah 24 m, menurut Kode IS 2008 sebagai kebiasaan
source:
  en: "Custom, not law: IMO Resolution MSC.267(85), and annex 7 of MSC.97(73) for multihulls.
    The national texts (PM 44/2021 and NCVS chapter II) were not read"
  id: "Kebiasaan, bukan ketentuan hukum: Resolusi IMO MSC.267(85), dan lampiran 7 MSC.97(73)
    untuk kapal multilambung. Naskah nasional (PM 44/2021 dan NCVS bab II) tidak dibaca"
applies: L < 24 and not under_hsc_code
scope:
  en: Craft under 24 m, of any date, by Indonesian custom. The national text was not read
  id: Kapal di bawah 24 m, tahun berapa pun, menurut kebiasaan di Indonesia. Teks nasional belum
    dibaca
not_covered:
  - en: The national criteria (PM 44/2021 and NCVS chapter II). The IS Code stands in by custom
    id: Kriteria nasional (PM 44/2021 dan NCVS bab II). Kode IS menggantikannya menurut kebiasaan
  - en: Swamping and buoyancy of open boats, stability when planing, and sails
    id: Genangan dan daya apung perahu terbuka, stabilitas saat meluncur, dan layar
  - en: Wind and rolling, towing and escort are given as advice only
    id: Angin dan oleng, penundaan, dan pengawalan hanya diberikan sebagai saran
  - en: Slack tanks that are not given as fillings, water on deck, and the inclining test
    id: Tangki terisi sebagian yang tidak tercantum pada isi tangki, air di geladak, dan uji
      kemiringan

remove:
  sections: [timber]
  checks: [towing-claim]
  values: [denies_towing]

changes:
  sections:
    general: {one_of: criteria}                 # a multihull may meet annex 7 instead
    towing: {level: advisory}
    escort: {level: advisory}
  values:
    with_timber: {formula: "false"}             # the timber criteria begin at 24 m
    carries_cargo:
      formula: type in ["cargo", "container", "bulk_carrier", "tanker", "supply", "ro_ro_passenger"]
