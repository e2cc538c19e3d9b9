# Deciding, rounds and the letter in the workbench, by the English wording. Model-written.

# What to do next
What to do next: Langkah berikutnya
Open findings: Temuan terbuka
No finding is open.: Tidak ada temuan yang terbuka.
Supply what is missing: Lengkapi data yang kurang
Fill in what you can read from the drawings.: Isi apa yang dapat Anda baca dari gambar.
Decide on the findings: Putuskan temuan
Accept what you have checked by hand, reject, or add findings of your own.:
  Terima yang sudah Anda periksa sendiri, tolak, atau tambahkan temuan Anda.
Ask the designer: Tanyakan kepada perancang
Send the comment sheet, and take in the replies and the next revision.:
  Kirim lembar catatan, lalu masukkan tanggapan dan revisi berikutnya.
Write the letter: Buat surat
It cannot approve the ship while anything is open.: Surat tidak dapat menyetujui kapal selama masih ada yang terbuka.

# Findings
Which findings: Temuan yang ditampilkan
All subjects: Semua bidang
Only the open ones: Hanya yang terbuka
Decide: Putuskan
Supply it: Lengkapi
Accept: Terima
Accept on a condition: Terima dengan syarat
Reject: Tolak
For which item: Untuk item yang mana
Reason, or the condition: Alasan, atau syaratnya
Record the decision: Catat keputusan
"Nothing was recorded: the ship or this finding was changed while your page was open. Read it as it is now, and then record your decision again.":
  "Tidak ada yang dicatat: data kapal atau temuan ini diubah selagi halaman Anda terbuka. Baca keadaannya sekarang, lalu catat kembali keputusan Anda."
Go to finding {number}: Ke temuan {number}
"New replies: {count}. A reply settles nothing until you decide.":
  "Tanggapan baru: {count}. Tanggapan tidak menutup temuan sebelum Anda memutuskannya."
Where you read it: Sumbernya
Give this figure: Berikan nilai ini
Figures that you gave: Nilai yang Anda berikan
Withdraw it: Tarik kembali
Add a finding of your own: Tambahkan temuan Anda sendiri
What you found: Temuan Anda
Rule or drawing: Aturan atau gambar
Subject of the review: Bidang pemeriksaan
Add the finding: Tambahkan temuan
It stays open until you decide on it.: Temuan ini tetap terbuka sampai Anda memutuskannya.
Findings of earlier rounds that are gone: Temuan putaran sebelumnya yang sudah tidak ada

# Rounds
Revisions: Revisi
1. Send the comments: 1. Kirim catatan
2. Read the replies: 2. Baca tanggapan
3. Take the next revision: 3. Terima revisi berikutnya
Drop the comment sheet here when it comes back. Each reply is shown beside its finding.:
  Letakkan lembar catatan di sini setelah kembali. Setiap tanggapan ditampilkan pada temuannya.
Drop the designer's new files here. Findings keep their numbers, and decisions that still hold carry over.:
  Letakkan berkas baru dari perancang di sini. Nomor temuan tetap, dan keputusan yang masih berlaku ikut terbawa.
The findings of revision {number}, against the round before: Temuan revisi {number}, dibandingkan dengan putaran sebelumnya
What the designer changed: Yang diubah perancang
The ship's data is the same.: Data kapal tidak berubah.
Your answers to the revision before: Jawaban Anda pada revisi sebelumnya
The designer has not changed these entries, but your answers to them are not part of this revision.:
  Perancang tidak mengubah isian berikut, tetapi jawaban Anda untuknya belum termasuk dalam revisi ini.
You changed figures in the revision before that this one does not have. Look at them before you sign.:
  Pada revisi sebelumnya Anda mengubah angka yang tidak ada dalam revisi ini. Periksalah sebelum menandatangani.
Carry them over: Bawa ke revisi ini
What you changed in this revision: Yang Anda ubah pada revisi ini
A file of decisions came with the submission. It was not read.: Ada berkas keputusan yang ikut dalam pengajuan. Berkas itu tidak dibaca.
History: Riwayat
A submission was received: Pengajuan diterima
A file was added or put right: Berkas ditambahkan atau diperbaiki
The ship's data was changed: Data kapal diubah
The rule sets or subjects were chosen: Set aturan atau bidang dipilih
A change was undone: Perubahan dibatalkan
The job was closed: Pekerjaan ditutup
The job was reopened: Pekerjaan dibuka kembali

# The letter
Letter: Surat
Letter (HTML): Surat (HTML)
To print and sign. The report is its annex.: Untuk dicetak dan ditandatangani. Laporan menjadi lampirannya.
Print: Cetak
"Your office's letterhead and wording are read from this file, if it is there:":
  "Kop dan kalimat surat kantor Anda dibaca dari berkas ini, jika ada:"
The job's particulars: Keterangan pekerjaan
Approver: Pemberi persetujuan
Drawings: Gambar
Number of the drawing: Nomor gambar
Save the particulars: Simpan keterangan
"Someone else changed these meanwhile. Yours are below: save again to put them in their place.":
  "Sementara itu orang lain mengubah isian berikut. Isian Anda ada di bawah: simpan lagi untuk menggantikannya."
"Nothing was pasted: there are more cells than the grid shows.": "Tidak ada yang ditempel: selnya lebih banyak daripada yang tampil pada tabel."

# A refused file
Correct {file} here: Perbaiki {file} di sini
The file stays as it was received. Your corrections go into a copy, and the report and the letter list them.:
  Berkas tetap tersimpan sebagaimana diterima. Koreksi Anda masuk ke salinannya, dan dicantumkan dalam laporan dan surat.
Formulas are not calculated again, so also correct any cell that depends on one that you change.:
  Rumus tidak dihitung ulang, jadi koreksi juga sel yang bergantung pada sel yang Anda ubah.
Sheets: Lembar kerja
Name of the sheet: Nama lembar
Show all its rows: Tampilkan semua barisnya
