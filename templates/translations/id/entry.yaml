# Entering a ship in the workbench, by the English wording. Model-written.

Overview: Ikhtisar
Data: Data
Main particulars: Data utama
Other rule sets: Set aturan lainnya
All fields: Semua isian
Parts of the data: Bagian data
Not part of this review: Di luar pemeriksaan ini
What else decides which rules apply: Hal lain yang menentukan aturan yang berlaku
Assumed, unless you say otherwise: Diasumsikan, kecuali Anda mengisinya
Other data that these rules can use: Data lain yang dapat dipakai aturan ini
The rules need nothing more on this subject for this ship.: Untuk kapal ini, aturan tidak memerlukan data lain pada bidang ini.
All its data, and other ways to give it: Semua datanya, dan cara lain untuk mengisinya
needed: diperlukan
"If blank: {assumption}": "Jika kosong: {assumption}"
There is none: Tidak ada
"or write: none": "atau tulis: tidak ada"
Save and check again: Simpan dan periksa ulang
Save, and go on to {part}: Simpan, lalu lanjut ke {part}

# Grids
You can paste cells from Excel into any grid.: Sel dari Excel dapat ditempelkan ke tabel mana pun.
Example: Contoh
row {number}: baris {number}
All the fields of this row: Semua isian baris ini
Enter: Isi
after saving: setelah disimpan
two columns: dua kolom
"Paste or type two columns:": "Tempel atau ketik dua kolom:"
Show more columns: Tampilkan kolom lainnya
Paste a whole table: Tempel satu tabel utuh
"Nothing was pasted: there are more cells than the grid shows. Copy the table with its headings, or show more columns.":
  "Tidak ada yang ditempel: selnya lebih banyak daripada yang tampil pada tabel. Salin tabel beserta judul kolomnya, atau tampilkan kolom lainnya."

# The basis of the review
Kind of review: Jenis pemeriksaan
Full: Lengkap
By subject: Per bidang
Partial: Sebagian
Every subject that the ship needs, and any that you tick.: Semua bidang yang diperlukan kapal, ditambah yang Anda centang.
Only the subjects that you tick.: Hanya bidang yang Anda centang.
Only the rule sets that you tick. It cannot lead to an approval.: Hanya set aturan yang Anda centang. Tidak dapat menghasilkan persetujuan.
A set that you tick is added to those that the ship needs. Outside its own scope it can fail the ship, but closes a subject only by your decision.:
  Set yang Anda centang ditambahkan pada set yang diperlukan kapal. Di luar ruang lingkupnya, set itu dapat menggagalkan kapal, tetapi hanya menutup suatu bidang dengan keputusan Anda.
Go back to a plain full review: Kembali ke pemeriksaan lengkap biasa
"The designer asks for a review against: {names}.": "Perancang meminta pemeriksaan berdasarkan: {names}."
That is a request. It changes nothing until you accept it.: Ini hanya permintaan, dan tidak mengubah apa pun sebelum Anda menerimanya.
Add them to the review: Tambahkan ke pemeriksaan
Review these alone (partial): Periksa ini saja (sebagian)
