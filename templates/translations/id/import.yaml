# Reading a designer's documents, by the English wording. Model-written.
"Pictures were not read: {places}.": "Gambar tidak dibaca: {places}."
page {number}: halaman {number}
table {number}: tabel {number}
text before table {number}: teks sebelum tabel {number}
Read from: Dibaca dari
Figures: Angka
See above.: Lihat di atas.
This ship was read from documents. Compare her with them under “Source”.:
  Kapal ini dibaca dari dokumen. Bandingkan dengan dokumennya di “Sumber”.
A stability booklet in PDF, Word, RTF or HTML is read into a draft.:
  Buku stabilitas dalam PDF, Word, RTF, atau HTML dibaca menjadi draf.
The documents are being read.: Dokumen sedang dibaca.
Compare what was read with the document. Correct a figure under “Ship's data”.:
  Bandingkan hasil bacaan dengan dokumennya. Perbaiki angka di “Data kapal”.
In doubt, and queried in the review: Diragukan, dan menjadi pertanyaan dalam pemeriksaan
Not read: Tidak dibaca
Next: Berikutnya
Show: Tampilkan
The document: Dokumen
What was read: Hasil bacaan
"{file} is not among this job's files. Add it under “Download” to see it here.":
  "{file} tidak ada di antara berkas pekerjaan ini. Tambahkan di “Unduh” agar tampil di sini."
What was read has LCG from the aft perpendicular and TCG positive to port, whatever the document uses.:
  Pada hasil bacaan, LCG diukur dari AP dan TCG positif ke kiri, apa pun acuan dokumennya.
