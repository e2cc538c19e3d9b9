# These are no regulation's limits. Each is set wide enough to leave an honest submission alone,
# and docs/reference/queries.md gives the reasons. A query that lacks its data is not raised.
format: 1
id: submission
edition: "1"
version: 1.1.0
title: {en: Consistency of the submission, id: Konsistensi data yang diajukan}
source:
  en: keelcheck's own cross-checks, from geometry and arithmetic
  id: Pemeriksaan silang keelcheck sendiri, berdasarkan geometri dan aritmetika
run: always
level: query
scope: {en: Every submission, id: Setiap pengajuan}
not_covered:
  - en: Figures that are wrong but agree with each other, and agreement with the drawings
    id: Angka yang salah tetapi saling sesuai, dan kesesuaian dengan gambar
