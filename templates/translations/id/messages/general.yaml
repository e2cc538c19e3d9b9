# The messages of checker/*.py, by their English wording. Model-written.
There is no language '{lang}'.: Bahasa '{lang}' tidak tersedia.
Use {names}.: Gunakan {names}.
There is no format '{format}'.: Format '{format}' tidak tersedia.
Use html, json, text or letter.: Gunakan html, json, text, atau letter.
This is a folder.: Ini sebuah folder.
Name a file in it.: Sebutkan berkas di dalamnya.
"This file cannot be written: {reason}.": "Berkas ini tidak dapat ditulis: {reason}."
Close it if another program has it open, or choose another place.:
  Tutup jika sedang dibuka program lain, atau pilih tempat lain.
Permission denied: Akses ditolak
Access is denied: Akses ditolak
Operation not permitted: Tindakan tidak diizinkan
No such file or directory: Berkas atau folder tidak ada
Not a directory: Bukan folder
Is a directory: Ini sebuah folder
File exists: Berkas sudah ada
File name too long: Nama berkas terlalu panjang
No space left on device: Ruang disk habis
Read-only file system: Disk hanya dapat dibaca
There are more problems.: Masih ada masalah lain.
Mend these and run again.: Perbaiki yang ini dahulu, lalu jalankan lagi.
There are {count} more like it, as far as {cell}.: Ada {count} lagi yang serupa, sampai {cell}.
line {line}: baris {line}
Did you mean '{near}'?: Apakah maksud Anda '{near}'?
"Use one of: {names}{more}": "Gunakan salah satu dari: {names}{more}"
Check the row's number, and that the sheet is from this job.:
  Periksa nomor pada baris itu, dan pastikan lembar ini berasal dari pekerjaan ini.
This reply is to no finding of this job.:
  Tanggapan ini tidak merujuk pada temuan dalam pekerjaan ini.
Send back the sheet that keelcheck wrote, with its headings as they were.:
  Kirim kembali lembar yang dibuat keelcheck, tanpa mengubah judul kolomnya.
This is not a comment sheet.: Ini bukan lembar komentar.
"{one} or {other}": "{one} atau {other}"
"{one} and {other}": "{one} dan {other}"
"'{spelling}' is not a known unit.": Satuan '{spelling}' tidak dikenal.
"'{spelling}' is not expected: this is a plain number.":
  "'{spelling}' tidak diperlukan: ini angka tanpa satuan."
a unit of {kind}, not of {other_kind}: satuan {kind}, bukan satuan {other_kind}
not a known unit: satuan yang tidak dikenal
"'{spelling}' is {what}.": "'{spelling}' merupakan {what}."
"Use one of: {fitting}.": "Gunakan salah satu dari: {fitting}."
