format: 1
id: itc-1969
edition: "1969"
version: 1.1.0
covers: [tonnage]
title: {en: Tonnage Convention 1969, id: Konvensi Pengukuran Kapal 1969}
source:
  en: International Convention on Tonnage Measurement of Ships, 1969, Annex I. The net tonnage
    formula was read in Hong Kong's Merchant Shipping (Registration) (Tonnage) Regulations
  id: Konvensi Internasional tentang Pengukuran Tonase Kapal, 1969, Lampiran I. Rumus tonase
    bersih dibaca dalam Merchant Shipping (Registration) (Tonnage) Regulations Hong Kong
applies: type != "warship" and not under_24_m
scope:
  en: >-
    Ships of 24 m and over, except warships. The Convention binds those on international voyages;
    Indonesia measures its domestic ships of that length by the same method
  id: >-
    Kapal dengan panjang 24 m atau lebih, kecuali kapal perang. Konvensi mengikat kapal pelayaran
    internasional; Indonesia mengukur kapal dalam negeri sepanjang itu dengan metode yang sama
not_covered:
  - en: Measuring the volumes, and deciding which spaces are excluded or are cargo spaces (2, 6, 7)
    id: Pengukuran volume, serta penentuan ruang yang dikecualikan dan ruang muat (2, 6, 7)
  - en: When a changed net tonnage may be certified (5)
    id: Kapan perubahan tonase bersih boleh disahkan (5)
