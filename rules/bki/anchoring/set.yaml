# Evidence. BKI's Table 18.2 was not read. The figures are those of IACS, which BKI is believed to
# follow, and four rows agree with course reports that cite BKI.
format: 1
id: bki-anchoring
edition: "2006"
version: 1.0.0
title:
  en: "BKI Rules for Hull: anchors, chain and ropes"
  id: "Peraturan Lambung BKI: jangkar, rantai, dan tali"
source:
  en: Biro Klasifikasi Indonesia, Rules for Hull, Section 18; IACS UR A1 and Recommendation 10
  id: Biro Klasifikasi Indonesia, Rules for Hull, Seksi 18; IACS UR A1 dan Rekomendasi 10
covers: [anchoring]
applies: material == "steel"
scope: {en: Seagoing steel ships, id: Kapal laut berbahan baja}
uses: {steel: bki-steel}            # for the equipment numeral
not_covered:
  - en: The reductions for coasting and sheltered service, tugs, fishing vessels and barges
    id: Pengurangan untuk pelayaran pantai dan perairan tenang, kapal tunda, kapal ikan, tongkang
  - en: The funnel's share of the equipment numeral, and a tug's own formula, which gives less
    id: Andil cerobong dalam angka perlengkapan, dan rumus khusus kapal tunda yang hasilnya kurang
  - en: Stream and spare anchors, wire in place of chain, windlasses, chain lockers and bollards
    id: Jangkar arus dan cadangan, tali baja pengganti rantai, mesin jangkar, bak rantai, bolder
  - en: Ropes for an equipment numeral above 500
    id: Tali untuk angka perlengkapan di atas 500
