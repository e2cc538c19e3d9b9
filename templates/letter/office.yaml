# The letterhead and the wording of the letter. To use your own, copy this file, keep the entries
# that you change, and give it with --office. docs/guide/letter.md says where it may lie for good.
# A text is plain, or {en: ..., id: ...}. It may hold {ship}, {number}, {owner}, {yard}, {designer}
# and {date}. For several lines, begin it with |.
format: 1
name:
address:
logo:                               # a .png, .jpg or .svg file beside this one
title: {en: Design review, id: Hasil pemeriksaan rancangan}
opening:
  en: We have reviewed the design of {ship} on the subjects and against the rules listed below.
  id: Kami telah memeriksa rancangan {ship} untuk bidang dan menurut peraturan yang tercantum di bawah ini.

# One of these four stands under the conclusion. keelcheck chooses which.
approved:
  en: The design is approved on the subjects reviewed. The approval does not extend to other subjects, or to any later change.
  id: Rancangan disetujui untuk bidang yang diperiksa. Persetujuan ini tidak berlaku untuk bidang lain atau untuk perubahan sesudahnya.
approved_with_conditions:
  en: The design is approved on the subjects reviewed, provided that the conditions below are met. The approval does not extend to other subjects, or to any later change.
  id: Rancangan disetujui untuk bidang yang diperiksa, sepanjang syarat di bawah ini dipenuhi. Persetujuan ini tidak berlaku untuk bidang lain atau untuk perubahan sesudahnya.
returned:
  en: The design is returned. Please answer each open comment by its number, and submit it again.
  id: Rancangan dikembalikan. Mohon tanggapi setiap komentar terbuka menurut nomornya, lalu ajukan kembali.
partial:
  en: The design meets the rule sets listed below. Other rules that bind this ship were not applied.
  id: Rancangan memenuhi set aturan yang tercantum di bawah ini. Peraturan lain yang berlaku bagi kapal ini tidak diterapkan.

closing:
  en: The report of the same date is the annex to this letter. It gives every finding, the working, and what the rule sets leave out.
  id: Laporan bertanggal sama merupakan lampiran surat ini. Laporan itu memuat semua temuan, perhitungannya, dan hal yang tidak tercakup dalam set aturan.
reviewer: {en: Reviewer, id: Pemeriksa}
approver: {en: Approver, id: Pejabat yang mengesahkan}
