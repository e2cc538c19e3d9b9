# Jobs in the workbench, by their English wording. Model-written.

# The list of jobs
Jobs: Pekerjaan
Closed jobs: Pekerjaan yang ditutup
Revision: Revisi
State: Keadaan
Last change: Perubahan terakhir
Open it to check it: Buka untuk memeriksanya
Checked on {day}: Diperiksa pada {day}
Reopen: Buka kembali
This job is closed. All its files are kept.: Pekerjaan ini sudah ditutup. Semua berkasnya tetap tersimpan.
A job folder was sent. Only its last submission was taken.:
  Yang dikirim adalah folder pekerjaan. Hanya pengajuan terakhirnya yang diambil.
The whole job (zip): Seluruh pekerjaan (zip)
Every revision, answer and decision. To use it, unpack it into a folder of jobs.:
  Semua revisi, jawaban, dan keputusan. Untuk memakainya, ekstrak ke dalam folder pekerjaan.
Take it as a new revision: Ambil sebagai revisi baru

# A long review
The review is under way.: Pemeriksaan sedang berjalan.
Reading the files: Membaca berkas
The job is saved. You can work on other pages meanwhile.:
  Pekerjaan sudah tersimpan. Sementara itu Anda dapat bekerja di halaman lain.

# Saving
Saved, and checked again.: Tersimpan, dan sudah diperiksa ulang.
These answers are not saved yet. Mend them, and save again. All your other answers are saved.:
  Jawaban berikut belum tersimpan. Perbaiki, lalu simpan lagi. Semua jawaban Anda yang lain sudah tersimpan.
"The ship has changed since these were typed, so they were not put back:":
  "Data kapal berubah setelah jawaban berikut diketik, sehingga jawaban ini tidak diisikan kembali:"
Some of your answers could not be saved. Mend them here.: Sebagian jawaban Anda tidak dapat disimpan. Perbaiki di sini.
The job was changed while your form was open. Both changes are kept, since they do not clash.:
  Pekerjaan ini diubah selagi formulir Anda terbuka. Kedua perubahan disimpan, karena tidak saling bertentangan.
The ship has changed since this form was opened.: Data kapal berubah setelah formulir ini dibuka.
Nothing of yours is saved yet. Choose what to keep where the two changes clash; the rest of both is kept.:
  Perubahan Anda belum tersimpan. Pilih yang akan dipakai pada isian yang bertentangan; sisanya dari kedua perubahan tetap disimpan.
Entry: Isian
Saved meanwhile: Yang sudah tersimpan
Yours: Milik Anda
Save with these choices: Simpan dengan pilihan ini
