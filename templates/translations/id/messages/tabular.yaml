# The messages of checker/tabular, by their English wording. Model-written.
This formula has no stored value.: Rumus ini tidak memiliki nilai tersimpan.
Open the workbook in Excel or LibreOffice and save it, or type the value.:
  Buka buku kerja di Excel atau LibreOffice lalu simpan, atau ketik nilainya.
Open it in Excel or LibreOffice, and save it as .xlsx with no password.:
  Buka di Excel atau LibreOffice, lalu simpan sebagai .xlsx tanpa kata sandi.
This workbook cannot be read.: Buku kerja ini tidak dapat dibaca.
"{largest_unpacked} MB, once unpacked": "{largest_unpacked} MB, setelah diekstrak"
Write it as year-month-day, such as 2017-07-20.:
  Tulis sebagai tahun-bulan-tanggal, misalnya 2017-07-20.
has no four-figure year: tidak memiliki tahun empat angka
is not a date: bukan tanggal
"{most_lines} lines": "{most_lines} baris teks"
Close the quotation mark, or write one that is part of the text twice ("").:
  Tutup tanda kutipnya, atau tulis dua kali ("") jika tanda itu bagian dari teks.
The quotation marks in this row do not pair up.: Tanda kutip pada baris ini tidak berpasangan.
It may be damaged or have a password. Open it, and save it again without one.:
  Mungkin rusak atau berkata sandi. Buka, lalu simpan ulang tanpa kata sandi.
This document cannot be read.: Dokumen ini tidak dapat dibaca.
Ask the designer for the Word file or a PDF saved from it, or type the figures in.:
  Mintalah berkas Word atau PDF yang disimpan darinya kepada perancang, atau ketik angkanya.
"This is a scan: it has pictures, and no table as text.":
  "Ini hasil pindaian: hanya berisi gambar, tanpa tabel berupa teks."
Copy its figures into a workbook (.xlsx) or a CSV file, and name that.:
  Salin angkanya ke buku kerja (.xlsx) atau berkas CSV, lalu sebutkan berkas itu.
No table was found in this document.: Tidak ditemukan tabel dalam dokumen ini.
"{largest_unpacked} MB of text, unpacked": "{largest_unpacked} MB teks, setelah diekstrak"
"{most_cells} cells and lines": "{most_cells} sel dan baris"
"{most_cells} words and figures": "{most_cells} kata dan angka"
"{most_pages} pages": "{most_pages} halaman"
"{most_characters} characters on a page": "{most_characters} karakter per halaman"
This is not an RTF file.: Ini bukan berkas RTF.
Open it, and save it as .docx.: Buka, lalu simpan sebagai .docx.
This document is cut short.: Dokumen ini terpotong.
Ask for it again.: Mintalah dikirim ulang.
Copy the table into a workbook (.xlsx) or a CSV file, and name that.:
  Salin tabelnya ke buku kerja (.xlsx) atau berkas CSV, lalu sebutkan berkas itu.
Export the hull as STL or OBJ, or give a table of offsets.:
  Ekspor lambung sebagai STL atau OBJ, atau berikan tabel offset.
Save it as .xlsx.: Simpan sebagai .xlsx.
Save it as .docx or .pdf.: Simpan sebagai .docx atau .pdf.
A picture holds no figures that can be read. Ask for the table, or type it in.:
  Angka dalam gambar tidak dapat dibaca. Mintalah tabelnya, atau ketik sendiri.
Unpack it, and name the file that is inside.: Ekstrak dahulu, lalu sebutkan berkas di dalamnya.
Export the hull as STL or OBJ from Maxsurf, and copy its tables into a workbook.:
  Ekspor lambung dari Maxsurf sebagai STL atau OBJ, dan salin tabelnya ke buku kerja.
a PDF file: berkas PDF
an RTF file: berkas RTF
a web page: halaman web
a workbook, a Word file or an archive: buku kerja, berkas Word, atau arsip
an old Excel or Word file: berkas Excel atau Word versi lama
Files of type {suffix} are not read.: Berkas berjenis {suffix} tidak dibaca.
? "Give its name the ending of its type. If that is not read: copy the table into a workbook
  (.xlsx) or a csv file, and name that."
: Beri namanya akhiran yang sesuai dengan jenisnya. Jika jenis itu tidak dibaca, salin tabelnya ke
  buku kerja (.xlsx) atau berkas CSV, lalu sebutkan berkas itu.
This is {what}, not a table of plain text.: Ini {what}, bukan tabel teks biasa.
"{most_rows} rows": "{most_rows} baris"
"{most_columns} columns": "{most_columns} kolom"
"{most_cells} cells": "{most_cells} sel"
Copy what the review needs to a new file.:
  Salin bagian yang diperlukan untuk pemeriksaan ke berkas baru.
This is larger than the limit of {limit}.: Ukurannya melebihi batas {limit}.
"{text} is not a number.": "{text} bukan angka."
"{text} is too large.": "{text} terlalu besar."
"{text} could be {small} or {large}.": "{text} dapat berarti {small} atau {large}."
Write {unambiguous} or {large}.: Tulis {unambiguous} atau {large}.
? "{text} may be {other_text} that lost its decimal mark in pasting: the figures below 1 in this
  table were left as text."
: "{text} mungkin sebenarnya {other_text} yang kehilangan tanda desimal saat ditempel: angka di
  bawah 1 dalam tabel ini tersimpan sebagai teks."
Format the sheet as text and paste the table again, or retype those figures as numbers.:
  Atur format lembar sebagai teks lalu tempel ulang tabelnya, atau ketik ulang angka-angka itu
  sebagai bilangan.
Write one figure, such as 12.5, with or without its unit.:
  Tulis satu angka, misalnya 12,5, dengan atau tanpa satuan.
"{most_lines} rows, with those that are only formatted":
  "{most_lines} baris, termasuk yang hanya diberi format"
"{most_formatted} cells, with those that are only formatted":
  "{most_formatted} sel, termasuk yang hanya diberi format"
