# The report, the terminal summary and the comment sheet, by their English wording. Model-written.

# Verdicts
Pass: Memenuhi
Fail: Tidak memenuhi
Incomplete: Belum lengkap
Not applicable: Tidak berlaku
Error: Galat
Query: Klarifikasi
Advice: Saran
Advice only: Hanya saran
Advised: Anjuran
"{name}, for advice only": "{name}, hanya untuk saran"
"Advised: {limit}.": "Dianjurkan: {limit}."
"{actual}, advised {limit}": "{actual}; dianjurkan {limit}"
Not met.: Tidak terpenuhi.
Verdict: Hasil
One mandatory requirement is not met.: Satu persyaratan wajib tidak terpenuhi.
"{count} mandatory requirements are not met.": "{count} persyaratan wajib tidak terpenuhi."
Every mandatory requirement that was checked is met.: Semua persyaratan wajib yang diperiksa terpenuhi.
The requirements checked are met, but some or all on declared figures.: >-
  Persyaratan yang diperiksa terpenuhi, tetapi sebagian atau seluruhnya menurut angka perancang.
No failure was found, but some requirements could not be judged.: >-
  Tidak ditemukan ketidaksesuaian, tetapi sebagian persyaratan belum dapat dinilai.
No failure was found, but the submission contradicts itself.: >-
  Tidak ditemukan ketidaksesuaian, tetapi data yang diajukan saling bertentangan.
No mandatory requirement was checked, so this is not a pass.: >-
  Tidak ada persyaratan wajib yang diperiksa, sehingga kapal belum dapat dinyatakan memenuhi.

# Overview
Design review: Pemeriksaan desain
Basis of the review: Dasar pemeriksaan
Edition: Edisi
changed locally: diubah secara lokal
Findings: Temuan
Failures: Ketidaksesuaian
Queries: Klarifikasi
Missing data: Data yang kurang
Could not be judged: Belum dapat dinilai
Discrepancies: Perbedaan angka
Notes: Catatan
Not covered: Tidak dicakup
applied by request: diterapkan atas permintaan
"Verdicts reached: {count}. Of these, resting on": "Butir yang dinilai: {count}. Di antaranya, yang bersandar pada"
declared values: angka perancang
assumptions: asumsi
unconfirmed clauses: pasal yang belum dikonfirmasi
clauses read in a restatement: pasal dari sumber sekunder
"Verdicts reached: {verdicts}. On declared values: {declared}; on assumptions: {assumed}; on unconfirmed clauses: {unconfirmed}.": >-
  Butir yang dinilai: {verdicts}. Bersandar pada angka perancang: {declared}; asumsi: {assumed};
  pasal yang belum dikonfirmasi: {unconfirmed}.
"... and {count} more": "... dan {count} lainnya"
"{names} and {count} more": "{names} dan {count} lainnya"

# Findings
No.: No.
Check: Butir pemeriksaan
Clause: Pasal
Required: Syarat
Actual: Aktual
Margin: Margin
Queries to the designer: Permintaan klarifikasi kepada perancang
Data still to be supplied: Data yang masih harus dilengkapi
Field: Data
Checks that wait for it: Butir yang tertunda karenanya
Where the designer's figures differ from ours: Angka perancang yang berbeda dari hitungan ulang
Quantity: Besaran
Submitted: Diajukan
Computed: Dihitung
Difference: Selisih
Advice, which does not change the verdict: Saran, yang tidak mengubah hasil
at least: paling sedikit
more than: lebih dari
at most: paling banyak
less than: kurang dari
short by {amount}: kurang {amount}
over by {amount}: lebih {amount}
on a limit that is itself excluded: tepat pada batas, padahal nilai batas itu tidak diizinkan
"{actual}, required {required}": "{actual}; disyaratkan {required}"
"Required: {required}.": "Disyaratkan: {required}."
"{label} at {angle}": "{label} pada {angle}"
submitted {declared}, computed {computed}: diajukan {declared}; dihitung {computed}

# What the verdict rests on
Assumptions: Asumsi
"{least} to {most}": "{least} sampai {most}"
Not covered by this review: Yang tidak dicakup pemeriksaan ini
"Submitted, but no check applies to: {items}": "Diajukan, tetapi tidak ada butir pemeriksaan untuk: {items}"
Rule sets that were not applied: Set aturan yang tidak diterapkan
Particulars, as submitted: Data utama kapal, sebagaimana diajukan
Reviewer: Pemeriksa
Date: Tanggal
Signature: Tanda tangan
Page: Halaman
Record: Rekaman berkas
Submission and rule files: Berkas pengajuan dan berkas aturan
edition {edition}, version {version}: edisi {edition}, versi {version}
Written by keelcheck {version}. It checks the figures that were submitted against the rule files above, and is not an approval.: >-
  Disusun oleh keelcheck {version}. Laporan ini memeriksa angka yang diajukan terhadap berkas aturan
  di atas, dan bukan merupakan pengesahan.
advisory: anjuran
declared: angka perancang
assumed: diasumsikan
unconfirmed: belum dikonfirmasi
Read in the regulation's text: Dibaca dari naskah peraturan
Read in a restatement of the regulation: Dibaca dari sumber sekunder yang mengutip peraturan
Not confirmed against the regulation's text: Belum dikonfirmasi dengan naskah peraturan

# Matrices and working
governs: menentukan
"governs: the least margin in its column": "menentukan: margin terkecil pada kolomnya"
rests on a declared value: bersandar pada angka perancang
Item by item, with the working: Rincian per item, beserta perhitungannya
The others, each with its working and plot: Item lainnya, beserta perhitungan dan grafiknya
Figures worked out for each item: Besaran yang dihitung untuk tiap item
Cross-checks made: Uji silang yang dilakukan
With {arguments}: Dengan {arguments}
Edition in force: Edisi yang berlaku
Checks that do not apply: Butir yang tidak berlaku
Show all the working: Tampilkan semua perhitungan
Print without the working: Cetak tanpa perhitungan
Working: Perhitungan
Working of the figures that no check uses: Perhitungan besaran yang tidak dipakai butir pemeriksaan
Inputs: Masukan
Applies if: Berlaku jika
Applies to items where: Berlaku untuk item dengan
Requirement: Persyaratan
"Required: at least": "Syarat: paling sedikit"
"Required: more than": "Syarat: lebih dari"
"Required: at most": "Syarat: paling banyak"
"Required: less than": "Syarat: kurang dari"
Case: Kasus
Rows used: Baris tabel yang dipakai
see: lihat
submitted: diajukan
not given: tidak diberikan
declared, not recomputed: angka perancang, tidak dihitung ulang
and: dan
or: atau
not: tidak
if: jika
otherwise: selain itu
"Rows: {names}": "Baris: {names}"
"yes": ya
"no": tidak
none: tidak ada
error: galat
not known: tidak diketahui
1 row: 1 baris
"{count} rows": "{count} baris"
curve from {first} to {last}: kurva dari {first} sampai {last}
deg: derajat
h: jam
days: hari

# Plots
Heel: Sudut kemiringan
"{label}, computed": "{label}, hasil hitungan"
"{label}, as submitted": "{label}, yang diajukan"
Body plan, as read from the hull files: Gambar penampang (body plan), menurut berkas lambung
From the centreline: Jarak dari garis tengah
Aft: Buritan
Forward: Haluan
Port: Kiri
Starboard: Kanan
Sections aft: Penampang bagian buritan
Sections forward: Penampang bagian haluan
Draught: Sarat

# Comment sheet
Comments: Catatan
"Comment sheet: {ship}": "Lembar catatan pemeriksaan: {ship}"
"Verdict: {verdict}. Date: {date}.": "Hasil: {verdict}. Tanggal: {date}."
Kind: Jenis
Rule set: Set aturan
Item: Item
Subject: Perihal
Comment: Catatan
Designer's reply: Tanggapan perancang
Discrepancy: Perbedaan angka
Please revise the design.: Mohon desain direvisi.
Please clarify.: Mohon diklarifikasi.
For guidance only.: Hanya sebagai saran.
This could not be judged.: Butir ini belum dapat dinilai.
There are no comments.: Tidak ada catatan.
