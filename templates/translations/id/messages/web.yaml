# The messages of checker/web, by their English wording. Model-written.
This table has headings and no rows.: Tabel ini hanya berisi judul kolom, tanpa baris.
Paste its rows too.: Tempelkan juga baris-barisnya.
This ship has no '{address}'.: Kapal ini tidak memiliki '{address}'.
Open the page again.: Buka lagi halamannya.
"Give it a short, plain name, with no '..' and none of < > : \" | ? *.":
  "Beri nama yang pendek dan sederhana, tanpa '..' dan tanpa < > : \" | ? *."
"{name} cannot be the name of a file.": "{name} tidak dapat dipakai sebagai nama berkas."
Rename them, so that they can be told apart.: Ganti namanya agar dapat dibedakan.
Several files have a name that shows as '{name}'.:
  Beberapa berkas memiliki nama yang tampil sebagai '{name}'.
Nothing is ticked.: Belum ada yang dicentang.
Go back, and tick what is to be reviewed.: Kembali, lalu centang yang akan diperiksa.
The job was changed by {by} after this page was opened.:
  Pekerjaan ini diubah oleh {by} setelah halaman ini dibuka.
Nothing was done. Load the page again, and look at the change.:
  Tidak ada yang dikerjakan. Muat ulang halaman, lalu lihat perubahannya.
Tick each provision that you have read.: Centang setiap ketentuan yang sudah Anda baca.
Read it again as it is shown now.: Baca lagi ketentuan yang tampil sekarang.
A provision has changed since this page was opened.:
  Sebuah ketentuan berubah sejak halaman ini dibuka.
Make your correction again in the provision as it is now.:
  Ulangi koreksi Anda pada ketentuan yang sekarang.
This provision has changed since the page was opened.: Ketentuan ini berubah sejak halaman dibuka.
Nothing was changed.: Tidak ada yang diubah.
Type the right figure over the wrong one.: Ganti angka yang salah dengan angka yang benar.
Give your name, and the document and page on which the change rests.:
  Isi nama Anda, serta dokumen dan halaman yang menjadi dasar perubahan.
It is not said who makes this change, and why.: Nama pengubah dan dasar perubahan belum diisi.
Save or discard that text first.: Simpan atau buang dahulu teks itu.
"'{name}' has unsaved text in the editor.":
  "'{name}' memiliki teks yang belum disimpan di penyunting."
Missing data is decided item by item.: Data yang belum ada diputuskan per item.
Choose the item.: Pilih itemnya.
Go back, and give it one.: Kembali, lalu beri nama.
"The folder '{folder}' cannot be read: {reason}.": "Folder '{folder}' tidak dapat dibaca: {reason}."
There is no such cell.: Sel itu tidak ada.
Send the comment sheet that the designer filled in.:
  Kirim lembar komentar yang telah diisi perancang.
This is not a workbook.: Ini bukan buku kerja.
Load the page again. What the form held is below, for you to copy.:
  Muat ulang halaman. Isi formulir tadi tercantum di bawah untuk Anda salin.
The ship has changed since this form was opened.: Data kapal berubah sejak formulir ini dibuka.
Choose a name such as yard-standard.yaml.: Pilih nama seperti standar-galangan.yaml.
A file called '{name}' would not be loaded as a rule set.:
  Berkas bernama '{name}' tidak akan dimuat sebagai set aturan.
Compare the two texts, and bring that change into yours.:
  Bandingkan kedua teks, lalu masukkan perubahan itu ke teks Anda.
This file has changed on disk since you opened it.:
  Berkas ini berubah di disk sejak Anda membukanya.
Close it if another program has it open.: Tutup jika sedang dibuka program lain.
"It cannot be moved: {reason}.": "Berkas tidak dapat dipindahkan: {reason}."
Set KEELCHECK_RULES to a folder of your own.: Arahkan KEELCHECK_RULES ke folder milik Anda.
The shipped rule sets are never written to.: Set aturan bawaan tidak pernah ditimpa.
Port {port} is in use, or is not open to you.:
  Port {port} sedang dipakai, atau tidak terbuka bagi Anda.
Close the workbench that has it, or give another --port. 0 picks a free one.:
  Tutup meja kerja yang memakainya, atau berikan --port lain. Angka 0 memilih port yang bebas.
"{largest_upload} MB or {most_files} files": "{largest_upload} MB atau {most_files} berkas"
Send only the ship file and the files that it names.:
  Kirim hanya berkas kapal dan berkas yang disebut di dalamnya.
"This is more than the workbench takes at once: {limit}.":
  "Ini melebihi batas sekali kirim ke meja kerja: {limit}."
Two files are called '{name}'.: Dua berkas bernama '{name}'.
Send only one of them.: Kirim salah satunya saja.
No file was sent.: Tidak ada berkas yang dikirim.
Choose the ship file and the files that it names.:
  Pilih berkas kapal dan berkas yang disebut di dalamnya.
Unpack it, and send the files themselves.: Ekstrak dahulu, lalu kirim berkas-berkasnya.
This zip file cannot be opened.: Berkas zip ini tidak dapat dibuka.
