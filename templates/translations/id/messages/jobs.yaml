# The messages of checker/jobs, by their English wording. Model-written.
Undo your answers first, or send the new files as a new revision.:
  Batalkan dahulu jawaban Anda, atau kirim berkas baru sebagai revisi baru.
This file cannot be replaced now.: Berkas ini tidak dapat diganti sekarang.
"Give it a name of its own, of up to 31 characters, with none of \\ / * ? : [ ].":
  "Beri nama tersendiri, paling panjang 31 karakter, tanpa \\ / * ? : [ ]."
A sheet cannot be called '{new}'.: Lembar tidak boleh diberi nama '{new}'.
"A ship file's name ends in {names}. ": "Nama berkas kapal berakhiran {names}. "
A booklet is read if it is a .pdf, .docx, .rtf or .html file.:
  Buku stabilitas dapat dibaca jika berupa berkas .pdf, .docx, .rtf, atau .html.
There is no ship file among these.: Tidak ada berkas kapal di antara berkas-berkas ini.
Get the right to write there, or choose another folder with --jobs.:
  Mintalah hak tulis di sana, atau pilih folder lain dengan --jobs.
"No job can be kept here: {reason}.": "Pekerjaan tidak dapat disimpan di sini: {reason}."
Name a folder that the workbench or 'keelcheck job new' made.:
  Sebutkan folder yang dibuat oleh meja kerja atau 'keelcheck job new'.
"This is not a job: it has no {record}.": "Ini bukan folder pekerjaan: tidak ada {record}."
Someone else is saving this job.: Orang lain sedang menyimpan pekerjaan ini.
Try again in a moment.: Coba lagi sebentar lagi.
You need the right to write in this folder.: Anda memerlukan hak tulis di folder ini.
This job is in format {written}, and this keelcheck reads format {format}.:
  Pekerjaan ini berformat {written}, sedangkan keelcheck ini membaca format {format}.
Upgrade keelcheck.: Perbarui keelcheck.
Bring {record} back from a backup. The job's other files are not affected.:
  Pulihkan {record} dari cadangan. Berkas lain dalam pekerjaan ini tidak terpengaruh.
The job's record is damaged here.: Catatan pekerjaan rusak di sini.
There is no subject '{subject}'.: Bidang '{subject}' tidak ada.
