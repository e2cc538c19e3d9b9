# The conduct of a test is a recommendation, so a miss is a query. A check whose clause is
# `keelcheck` tests the submission, and is no regulation's.
format: 1
id: inclining
edition: "2008"
version: 1.0.0
title:
  en: Inclining test and lightweight survey
  id: Uji kemiringan dan survei berat kapal kosong
source:
  en: "2008 Intact Stability Code, part B chapter 8; SOLAS II-1/5; IACS Recommendation 31"
  id: Kode Stabilitas Utuh 2008, bagian B bab 8; SOLAS II-1/5; IACS Rekomendasi 31
covers: [inclining]
scope: {en: Every ship, id: Setiap kapal}
not_covered:
  - en: Weather, moorings, the readings of the waterline, and the levels of slack tanks
    id: Cuaca, tambatan, pembacaan garis air, dan tinggi isi tangki yang terisi sebagian
  - en: A KM that changes with heel, as where a chine or a flat stern is near the water
    id: KM yang berubah saat miring, misalnya jika chine atau buritan datar dekat permukaan air
  - en: The hog or sag of the hull, and the date on which a survey is due
    id: Hogging atau sagging lambung, dan tanggal jatuh tempo survei
