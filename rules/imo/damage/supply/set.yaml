format: 1
id: osv-damage
edition: "2006"
version: 1.0.0
title:
  en: Damage stability of offshore supply vessels
  id: Stabilitas bocor kapal suplai lepas pantai
source:
  en: IMO Resolution MSC.235(82), section 3
  id: Resolusi IMO MSC.235(82), seksi 3
covers: [damage_stability]
uses: {standard: damage-standard}
applies: standard.supply_vessel
scope:
  en: Supply vessels of 24 to 100 m on international voyages, laid down from June 2007, and domestic
    ships for which the reviewer chooses it
  id: Kapal suplai 24 sampai 100 m pelayaran internasional dengan peletakan lunas sejak Juni 2007,
    dan
    kapal dalam negeri yang dipilihkan standar ini oleh pemeriksa
shared: [10-spaces.yaml, 30-flooding.yaml]
not_covered:
  - en: Intermediate stages of flooding, which are left to the Administration
    id: Tahap antara penggenangan, yang diserahkan kepada Administrasi
  - en: Hazardous liquids in bulk, and special personnel
    id: Cairan berbahaya curah, dan personel khusus
