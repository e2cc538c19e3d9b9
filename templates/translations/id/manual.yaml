# The manual in the workbench. Model-written.
Guide: Panduan
All the pages of the manual: Semua halaman manual
This page is in another language.: Halaman ini berbahasa Inggris.
Show the working: Lihat perhitungannya
"New here? The guide takes you through a first job, from booklet to letter.":
  Baru di sini? Panduan menuntun Anda melalui pekerjaan pertama, dari buklet sampai surat.
"Needed only for advice:": "Diperlukan hanya untuk saran:"
Earlier columns: Kolom sebelumnya
Further columns: Kolom berikutnya
This formula holds no figure of its own. Go back, and correct the value or the table that it names.:
  Rumus ini tidak memuat angka sendiri. Kembalilah, lalu koreksi besaran atau tabel yang disebutnya.
