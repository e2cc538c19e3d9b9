# The guidance in blank forms. Model-written.
"Fill in what you have, and run: keelcheck check FILE":
  "Isi data yang ada, lalu jalankan: keelcheck check BERKAS --lang id"
"A blank is unknown, and a check that needs it is incomplete.":
  "Isian kosong berarti tidak diketahui, dan pemeriksaan yang memerlukannya belum lengkap."
"Write decimals with a point. A bare number is in the unit shown; or write one: 78 cm.":
  "Tulis desimal dengan titik. Angka mengikuti satuan yang tertera; atau tulis: 78 cm."
"For a list or curve, you may delete the lines under it and name a CSV or .xlsx file.":
  "Untuk daftar atau kurva, baris di bawahnya boleh diganti nama berkas CSV atau .xlsx."
"Fill in what you have, save, and run: keelcheck check FILE.xlsx":
  "Isi data yang ada, simpan, lalu jalankan: keelcheck check BERKAS.xlsx --lang id"
"For another unit, change the unit's cell, or write it after the figure: 78 cm.":
  "Untuk satuan lain, ubah sel satuannya, atau tulis setelah angkanya: 78 cm."
"Each list has a sheet, with one item to a row. If there are no such items, write 'none' beside the list on the first sheet.":
  "Setiap daftar memiliki lembar sendiri, satu butir per baris. Jika butirnya memang tidak ada, tulis 'tidak ada' di samping daftar itu pada lembar pertama."
"A table that belongs to one item, such as a GZ curve, goes on a sheet of its own. Write that sheet's name in the item's row. Copy a sheet if you need more.":
  "Tabel milik satu butir, misalnya kurva GZ, diisi pada lembar tersendiri. Tulis nama lembar itu pada baris butirnya. Salin lembar jika perlu lebih banyak."
"A table from Maxsurf can be pasted as it is, headings included, on an empty sheet.":
  "Tabel dari Maxsurf dapat ditempel apa adanya, beserta judul kolomnya, pada lembar kosong."
"'declared' is for the designer's own results. They are worked out again and compared.":
  "'declared' untuk hasil hitungan perancang. Hasil itu dihitung ulang dan dibandingkan."
"A field, column or sheet whose name begins with # is not read.":
  "Isian, kolom, atau lembar yang namanya diawali # tidak dibaca."
"If blank, every rule set in scope runs":
  "Jika kosong, semua peraturan yang berlaku dijalankan"
"The designer's own results":
  "Hasil hitungan perancang"
"assumed if blank":
  "diasumsikan jika kosong"
"or worked out":
  "atau dihitung"
"or worked out, else assumed":
  "atau dihitung, atau diasumsikan"
"any of":
  "satu atau beberapa dari"
"year-month-day":
  "tahun-bulan-tanggal"
"one item for each, or [] for none":
  "satu butir untuk tiap baris, atau [] jika tidak ada"
"names from":
  "nama dari"
"Fill in the sheet":
  "Isi lembar"
"The name of a sheet or a file":
  "Nama lembar atau berkas"
Other data: Data lain
About this file: Tentang berkas ini
columns: kolom
"A field marked * is required, unless it can be worked out from other data. One marked (*) is required only by some rules, or in some kinds of row. The rest may be left blank.": "Isian bertanda * wajib diisi, kecuali dapat dihitung dari data lain. Isian bertanda (*) hanya wajib menurut sebagian aturan, atau pada jenis baris tertentu. Sisanya boleh dikosongkan."
"For tanks, anchors, the rudder, the inclining test and all else that is not on this form, run: keelcheck init FULL.xlsx --from FILE.xlsx --all": "Untuk tangki, jangkar, kemudi, uji kemiringan, dan hal lain yang tidak ada pada formulir ini, jalankan: keelcheck init LENGKAP.xlsx --from BERKAS.xlsx --all"
