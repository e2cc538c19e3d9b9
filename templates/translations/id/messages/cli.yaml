# The messages of checker/cli, by their English wording. Model-written.
Check the name, your access to it, and the room on the disk.:
  Periksa namanya, hak akses Anda, dan sisa ruang pada disk.
"'-' is for --json and --html alone.": "'-' hanya untuk --json dan --html."
Name a file.: Sebutkan sebuah berkas.
End its name in .html. A browser prints that to paper, or to PDF.:
  Akhiri namanya dengan .html. Peramban dapat mencetaknya ke kertas atau PDF.
The letter is an HTML file.: Surat berupa berkas HTML.
Decisions and a letter are for one ship.: Keputusan dan surat hanya untuk satu kapal.
Check her alone.: Periksa kapal itu tersendiri.
Several ships need a folder.: Hasil beberapa kapal memerlukan folder.
Name a folder.: Sebutkan sebuah folder.
There is no subject '{about}'.: Bidang '{about}' tidak ada.
Recorded as {id}.: Dicatat sebagai {id}.
Two outputs would go here.: Dua keluaran akan ditulis ke sini.
Choose another name.: Pilih nama lain.
This file is an input.: Berkas ini adalah berkas masukan.
Leave it out to list the checks.: Hilangkan nama itu untuk melihat daftar butir pemeriksaan.
This review has no check or value '{name}'.:
  Pemeriksaan ini tidak memiliki butir atau nilai '{name}'.
Leave out --item.: Hilangkan --item.
"'{name}' is not worked out for '{item}'.": "'{name}' tidak dihitung untuk '{item}'."
"give one figure, with a decimal point, or FROM:TO:STEP.":
  "berikan satu angka, dengan titik desimal, atau DARI:SAMPAI:LANGKAH."
figures must lie between {limit} and {other_limit}.:
  angka harus berada di antara {limit} dan {other_limit}.
"FROM:TO:STEP must rise, in at most {most_steps} steps.":
  "DARI:SAMPAI:LANGKAH harus naik, paling banyak dalam {most_steps} langkah."
give a figure in metres.: berikan angka dalam meter.
"End its name in .yaml. For a workbook, then run: keelcheck init {stem}.xlsx --from THAT.yaml":
  "Akhiri namanya dengan .yaml. Untuk buku kerja, jalankan sesudahnya: keelcheck init {stem}.xlsx
  --from DRAF.yaml"
A draft is a YAML file.: Draf berupa berkas YAML.
This file exists.: Berkas ini sudah ada.
Choose another name, or add --force.: Pilih nama lain, atau tambahkan --force.
Two documents have this name.: Dua dokumen memakai nama ini.
"Wrote {path}: {ship}": "Ditulis ke {path}: {ship}"
"Particulars: {names}": "Data kapal: {names}"
none: tidak ada
"1 row": "1 baris"
"{count} rows": "{count} baris"
"{condition}: {weights} weights, {curve}, {declared} declared results":
  "{condition}: {weights} berat, {curve}, {declared} hasil dari perancang"
a GZ curve: ada kurva GZ
no GZ curve: tanpa kurva GZ
Conditions: Kondisi
"Checks against the documents' own totals and areas that agree: {count}":
  "Jumlah dan luas yang cocok dengan angka dalam dokumen: {count}"
In doubt, and queried in the review: Diragukan, dan ditanyakan dalam pemeriksaan
Not read: Tidak dibaca
Notes: Catatan
"Compare it with the source. Then run: keelcheck check {path}":
  "Bandingkan dengan sumbernya. Lalu jalankan: keelcheck check {path}"
"... and {count} more, which the draft lists": "... dan {count} lagi, yang tercantum dalam draf"
Give --example, or --from, or the ship's own fields.:
  Berikan --example, atau --from, atau isian kapal itu sendiri.
Give PATH or --output, not both.: Berikan PATH atau --output, jangan keduanya.
Next: Berikutnya
Fill it in, then run: Isilah, lalu jalankan
"The examples are: {names}.": "Contoh yang tersedia: {names}."
There is no example '{name}'.: Contoh '{name}' tidak ada.
"'{path}' does not end with .{kind}.": "'{path}' tidak berakhiran .{kind}."
End the name with .yaml, .xlsx or .json.: Akhiri namanya dengan .yaml, .xlsx, atau .json.
A submission cannot be written as {suffix}.: Pengajuan tidak dapat ditulis sebagai {suffix}.
the command line: baris perintah
"'{field}' has no value.": "'{field}' belum diberi nilai."
Write --set {field}=VALUE.: Tulis --set {field}=NILAI.
Write a .yaml or .xlsx form, or use --from or --example.:
  Buat formulir .yaml atau .xlsx, atau gunakan --from atau --example.
JSON has no comments, so it cannot be a blank form.:
  JSON tidak mengenal komentar, sehingga tidak dapat menjadi formulir kosong.
Choose another name, or add --force to replace it.:
  Pilih nama lain, atau tambahkan --force untuk menimpanya.
Wrote {path}: Ditulis ke {path}
pass: memenuhi
fail: tidak memenuhi
incomplete: belum lengkap
refused: ditolak
not checked: belum diperiksa
closed: ditutup
Ship: Kapal
Revision: Revisi
State: Status
Open: Terbuka
Folder: Folder
This is revision {revision}.: Ini revisi {revision}.
This file is part of the job.: Berkas ini adalah bagian dari pekerjaan.
"'-' is not for a workbook.": "'-' tidak dapat dipakai untuk buku kerja."
Give one of --minimise and --maximise.: "Berikan salah satu: --minimise atau --maximise."
End the name with .yaml. 'keelcheck init --from' makes a workbook of it.:
  Akhiri namanya dengan .yaml. 'keelcheck init --from' mengubahnya menjadi buku kerja.
The answer is written as YAML.: Hasilnya ditulis sebagai YAML.
Write the answer to another folder.: Tulis hasilnya ke folder lain.
The answer needs another file of this name.: Hasilnya memerlukan berkas lain dengan nama ini.
"New replies: {count}.": "Tanggapan baru: {count}."
Check the name. 'keelcheck decide' begins one, and so does --comments.:
  Periksa namanya. Berkas keputusan dibuat oleh 'keelcheck decide' atau --comments.
There is no such decisions file.: Berkas keputusan itu tidak ada.
Nothing was written. Run the command again.: Tidak ada yang ditulis. Jalankan perintahnya lagi.
Someone changed this file meanwhile.: Berkas ini baru saja diubah orang lain.
"Taking {name}. There is also: {others}.": "Yang dipakai {name}. Tersedia juga: {others}."
"{count} {noun}s": "{count} {noun}"
Give both --by and --source.: Berikan --by dan --source, keduanya.
confirmation: konfirmasi
Withdrew {count}.: "{count} ditarik."
" (was: {mark})": " (semula: {mark})"
provision: ketentuan
Confirmed {count} in {path}: "{count} dikonfirmasi dalam {path}"
"Write the one that you read: {names}.": "Tulis edisi yang Anda baca: {names}."
"'{name}' stands for several editions or sets.": "'{name}' merujuk pada beberapa edisi atau set."
The check does not rest on '{wanted}'.: Butir pemeriksaan ini tidak bergantung pada '{wanted}'.
To use it, give --also "{path}", or move it to {folder}:
  Untuk memakainya, berikan --also "{path}", atau pindahkan ke {folder}
Every review now uses it. Reports will say that the set was changed locally.:
  Semua pemeriksaan kini memakainya. Laporan akan menyebut bahwa set ini diubah secara lokal.
"{name} is built on the shipped set, and will not take your changes.":
  "{name} dibangun di atas set bawaan, sehingga tidak mengikuti perubahan Anda."
"After editing, run: keelcheck rules diff \"{path}\"":
  "Setelah menyunting, jalankan: keelcheck rules diff \"{path}\""
Give one or two rule sets.: Berikan satu atau dua set aturan.
warning: peringatan
"{errors} and {warnings}. The rules cannot be used until the errors, shown last, are mended.":
  "{errors} dan {warnings}. Aturan tidak dapat dipakai sebelum kesalahannya, yang ditampilkan
  terakhir, diperbaiki."
error: kesalahan
No problems: Tidak ada masalah
"{found} in {sets}.": "{found} dalam {sets}."
rule set: set aturan
The rule book would replace a rule file.: Buku aturan akan menimpa sebuah berkas aturan.
The system stopped the test, perhaps for lack of memory.:
  Sistem menghentikan pengujian, mungkin karena kekurangan memori.
Test one set at a time, with --jobs 1.: Uji set satu per satu, dengan --jobs 1.
"{passed} passed, {failed} failed": "{passed} lulus, {failed} gagal"
"{gaps} in what they reach": "{gaps} dalam cakupannya"
gap: celah
number: angka
"{count} of {numbers} unprotected": "{count} dari {numbers} tidak teruji"
"{count} marked untested": "{count} ditandai tidak diuji"
The workbench is at {address}: Meja kerja tersedia di {address}
Press Ctrl+C to stop it.: Tekan Ctrl+C untuk menghentikannya.
Give either VALUE or --withdraw.: "Berikan salah satu: VALUE atau --withdraw."
The reviewer had given no such figure.: Pemeriksa tidak pernah memberikan angka itu.
Withdrawn.: Ditarik.
