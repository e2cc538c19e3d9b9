# The workbench, by its English wording. Model-written.

# Finding the way
Workbench: Meja kerja
Rules: Aturan
This ship: Kapal ini
Report: Laporan
Ship's data: Data kapal
Choose rule sets: Pilih set aturan
Download: Unduh
Go back: Kembali
What the form held: Isi formulir tadi
This was refused: Permintaan ini ditolak
Something went wrong: Terjadi kesalahan
There is no such page: Halaman ini tidak ada
This is a fault in keelcheck, not in your files. Please report it, with the text in the window in which the workbench runs.:
  Ini kesalahan keelcheck, bukan kesalahan berkas Anda. Mohon laporkan, beserta teks pada jendela tempat meja kerja dijalankan.

# Opening a ship
Check a ship: Periksa kapal
Drop a submission here: Letakkan berkas pengajuan di sini
A workbook or a YAML file, together with the tables and hull files that it names; or a zip file of them. Nothing leaves this computer.:
  Buku kerja Excel atau berkas YAML, beserta tabel dan berkas lambung yang disebutnya; atau berkas zip berisi semuanya. Tidak ada yang keluar dari komputer ini.
Choose files: Pilih berkas
Choose a folder: Pilih folder
Close: Tutup
In your folder: Di folder Anda
Up one folder: Naik satu folder
There are no ship files here.: Tidak ada berkas kapal di sini.
Examples: Contoh
Start from nothing: Mulai dari awal
The more you say here, the less you are asked.:
  Makin lengkap isian di sini, makin sedikit yang ditanyakan.
Fill it in here: Isi di sini
Blank workbook: Buku kerja kosong

# An open ship
No verdict: Belum ada hasil
Undo the last change: Batalkan perubahan terakhir
"This is {file}. Sent with it, and not read:":
  "Ini {file}. Dikirim bersamanya, tetapi tidak dibaca:"
This submission cannot be checked until these faults are mended.:
  Pengajuan ini belum dapat diperiksa sebelum kesalahan berikut diperbaiki.
Drop the missing or corrected files here:
  Letakkan berkas yang kurang atau yang sudah diperbaiki di sini
A file replaces the one of the same name.: Berkas baru menggantikan berkas yang bernama sama.
Add: Tambahkan
"Changed on disk since this ship was opened: {files}.":
  "Berubah di disk sejak kapal ini dibuka: {files}."
The edition in force at the ship's date: Edisi yang berlaku pada tanggal kapal

# Its forms
No check is waiting for data.: Tidak ada butir yang menunggu data.
Fill in what you know, and leave the rest blank. A figure may carry its own unit, such as 78 cm. One answer may bring up further questions.:
  Isi yang Anda ketahui, dan kosongkan sisanya. Angka boleh disertai satuannya, misalnya 78 cm. Satu jawaban dapat memunculkan pertanyaan lanjutan.
"Needed for:": "Diperlukan untuk:"
The list does not mention this. Write 0 if the ship has none.:
  Daftar belum menyebut ini. Tulis 0 jika kapal tidak memilikinya.
Paste the table from Excel or Maxsurf, with its headings:
  Tempel tabel dari Excel atau Maxsurf, beserta judul kolomnya
"Headings:": "Judul kolom:"
Add these rows to the present ones, not in their place:
  Tambahkan ke baris yang sudah ada, bukan menggantikannya
There are none: Tidak ada
New row: Baris baru
"{count} points": "{count} titik"
Fields that the present rule sets do not read: Isian yang tidak dibaca oleh set aturan saat ini
Delete this row: Hapus baris ini

# Downloads
The review: Hasil pemeriksaan
Report (HTML): Laporan (HTML)
One file, to read, send, or print to PDF.: Satu berkas, untuk dibaca, dikirim, atau dicetak ke PDF.
Comment sheet (Excel): Lembar catatan (Excel)
The findings, with room for the designer's replies.:
  Temuan, dengan tempat untuk tanggapan perancang.
Result (JSON): Hasil (JSON)
For other programs.: Untuk program lain.
The ship, with your changes: Kapal, beserta perubahan Anda
"The ship file needs these beside it: {files}. The zip file has them.":
  "Berkas kapal memerlukan berkas ini di sampingnya: {files}. Semuanya ada dalam berkas zip."
Ship file (YAML): Berkas kapal (YAML)
It has its tables within it, and keeps the designer's own text.:
  Sudah memuat tabel-tabelnya, dan mempertahankan teks asli perancang.
Ship workbook (Excel): Buku kerja kapal (Excel)
The same data, with empty cells for what the rules may still need.:
  Data yang sama, dengan sel kosong untuk yang mungkin masih diperlukan aturan.
All files (zip): Semua berkas (zip)
Add a file to this ship: Tambahkan berkas ke kapal ini
Such as a hull's offsets or mesh. Then name it in the ship's data.:
  Misalnya tabel ordinat atau mesh lambung. Lalu tulis namanya pada data kapal.

# Rules
One of your rule files is broken. No ship is checked until it is mended or taken out of use.:
  Salah satu berkas aturan Anda rusak. Tidak ada kapal yang diperiksa sebelum berkas itu diperbaiki atau dinonaktifkan.
Go to your rule files: Buka berkas aturan Anda
Your rule files: Berkas aturan Anda
has unsaved text: ada teks yang belum disimpan
Take out of use: Nonaktifkan
Take this file out of use? Its text will be kept.: Nonaktifkan berkas ini? Teksnya tetap disimpan.
The file is out of use. Its text is kept in the folder .previous.:
  Berkas sudah dinonaktifkan. Teksnya disimpan di folder .previous.
You have none yet. To change a shipped set, open it below.:
  Belum ada. Untuk mengubah set bawaan, buka set itu di bawah.
Name of the new file: Nama berkas baru
New rule file: Berkas aturan baru
yours: milik Anda
# The editor
Saved: Tersimpan
Not saved, and not in use: Belum disimpan, dan belum dipakai
The file was not saved, and the rules in use have not changed. Your text is below.:
  Berkas tidak disimpan, dan aturan yang dipakai tidak berubah. Teks Anda ada di bawah.
Saved as {path}. The command line reads it too.:
  Disimpan sebagai {path}. Baris perintah juga membacanya.
Try it: Coba
Save: Simpan
Discard: Buang
Discard the text that is not saved?: Buang teks yang belum disimpan?
Go to a check: Ke butir
Go to line {line}: Ke baris {line}
Text of the rule file: Teks berkas aturan
The file on disk has changed since this text was begun.:
  Berkas di disk telah berubah sejak teks ini mulai disunting.
I have compared the two below, and my text is the one to keep:
  Saya sudah membandingkan keduanya di bawah, dan teks sayalah yang dipakai
"Lines that differ: on disk (−), and here (+)": "Baris yang berbeda: di disk (−), dan di sini (+)"
Earlier texts: Teks terdahulu
The text has changed. Try it, to bring these results up to date.:
  Teks telah berubah. Tekan Coba untuk memperbarui hasil ini.
Mistakes and warnings: Kesalahan dan peringatan
The file cannot be saved until its mistakes are mended.:
  Berkas belum dapat disimpan sebelum kesalahannya diperbaiki.
None found.: Tidak ditemukan.
Another of your rule files is broken, so this one cannot be run yet. It can be saved.:
  Berkas aturan Anda yang lain rusak, sehingga berkas ini belum dapat dijalankan. Berkas ini tetap dapat disimpan.
This file has no examples.: Berkas ini tidak memiliki contoh.
"As expected: {passed}. Not as expected: {failed}.":
  "Sesuai harapan: {passed}. Tidak sesuai harapan: {failed}."
