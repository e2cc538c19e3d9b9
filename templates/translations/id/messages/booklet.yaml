# The messages of checker/booklet, by their English wording. Model-written.
the weights that were read give: berat-berat yang terbaca menghasilkan
"{cell} gives": "{cell} menunjukkan"
KG and the free surfaces give: KG dan permukaan bebas menghasilkan
KM less the corrected KG is: KM dikurangi KG terkoreksi adalah
Area from {start}° to {end}°: Luas dari {start}° sampai {end}°
the curve that was read gives: kurva yang terbaca menghasilkan
"Not read:": "Tidak dibaca:"
Import takes .pdf, .docx, .rtf and .html. Name a table in the ship file itself.:
  Impor menerima .pdf, .docx, .rtf, dan .html. Untuk tabel, sebutkan namanya di dalam berkas
  kapal.
This is not a document.: Ini bukan dokumen.
"Copy its tables into a ship file: 'keelcheck init' writes a blank one.":
  "Salin tabelnya ke berkas kapal: 'keelcheck init' membuat berkas kosong."
No figure of a ship could be read here.: Tidak ada data kapal yang dapat dibaca di sini.
A draft that keelcheck read from {names}.: Draf yang dibaca keelcheck dari {names}.
Compare it with the source, and add what a booklet does not give.:
  Bandingkan dengan sumbernya, lalu tambahkan data yang tidak ada dalam buku stabilitas.
Where each figure stands. One that is changed above no longer matches its mark,:
  Letak setiap angka dalam dokumen. Angka yang diubah di atas tidak lagi cocok dengan tandanya,
and is then not cited. This part may be deleted.:
  sehingga sumbernya tidak dicantumkan. Bagian ini boleh dihapus.
"Notes:": "Catatan:"
No table of the condition {condition} was understood.:
  Tidak ada tabel pada kondisi {condition} yang dapat dipahami.
Add it to the ship file.: Tambahkan ke berkas kapal.
A second condition is called {condition}, with other figures.:
  Ada kondisi kedua bernama {condition}, dengan angka yang berbeda.
Check that both are intact, and both in force.:
  Pastikan keduanya kondisi utuh, dan keduanya masih berlaku.
"{condition}: {what} is printed as {printed} {unit}, but {against} {found} {unit}.":
  "{condition}: {what} tercetak {printed} {unit}, tetapi {against} {found} {unit}."
Compare the draft with the source.: Bandingkan draf dengan sumbernya.
" of {section}": " pada {section}"
"A damage case{name} was left out: {damage}.":
  "Sebuah kasus kebocoran{name} tidak disertakan: {damage}."
"This table was not understood: {first_words}.": "Tabel ini tidak dapat dipahami: {first_words}."
"The table {first_words} was not read: {message}": "Tabel {first_words} tidak dibaca: {message}"
Copy it into the ship file, and put that right.: Salin ke berkas kapal, lalu perbaiki di sana.
These figures belong to no condition.: Angka-angka ini tidak termasuk kondisi mana pun.
These tables have no title of a loading condition. They were named {name}.:
  Tabel-tabel ini tidak memiliki judul kondisi pemuatan, sehingga diberi nama {name}.
Check that they are of one intact condition, and that the name is right.:
  Pastikan semuanya milik satu kondisi utuh, dan namanya benar.
"The tables for '{name}' were not read: {message}": "Tabel untuk '{name}' tidak dibaca: {message}"
"This may give an angle of flooding, and was not read: {text}.":
  "Teks ini mungkin menyatakan sudut air masuk, dan tidak dibaca: {text}."
If it does, correct 'flooding_angle'.: Jika benar, perbaiki sudut air masuk ('flooding_angle').
A picture was not read.: Sebuah gambar tidak dibaca.
"These pages are scans or pictures, and were not read: {pages}":
  "Halaman berikut berupa pindaian atau gambar, dan tidak dibaca: {pages}"
Check that no condition or table is on them.:
  Pastikan tidak ada kondisi atau tabel pada halaman itu.
The condition {title} has only a picture, which was not read.:
  Kondisi {title} hanya berupa gambar, dan tidak dibaca.
If it is intact, add it to the ship file.: Jika itu kondisi utuh, tambahkan ke berkas kapal.
"'{name}' was not read: {message}": "'{name}' tidak dibaca: {message}"
"'{name}' was not read: it is given twice, and differently.":
  "'{name}' tidak dibaca: tercantum dua kali dengan nilai berbeda."
Lengths are measured from more than one datum.:
  Jarak memanjang diukur dari lebih dari satu titik acuan.
Check each LCG.: Periksa setiap LCG.
"'{name}' was not read: it is {value} here, but {fields} at {cell}.":
  "'{name}' tidak dibaca: di sini bernilai {value}, tetapi {fields} pada {cell}."
Give the right one in the ship file.: Cantumkan nilai yang benar dalam berkas kapal.
Heights are measured from {said}, not from the baseline.:
  Tinggi diukur dari {said}, bukan dari garis dasar.
Ask for the booklet with heights above the baseline.:
  Mintalah buku stabilitas dengan tinggi yang diukur dari garis dasar.
The ship's name was not found, so she is called after the file.:
  Nama kapal tidak ditemukan, sehingga nama berkas yang dipakai.
"{label} goes under at {angle}°, and was not taken as flooding.":
  "{label} terbenam pada {angle}°, dan tidak dianggap sebagai jalan masuk air."
If water gets in there, correct '{flooding}'.:
  Jika air dapat masuk di sana, perbaiki sudut air masuk ('{flooding}').
The booklet itself shows {label} as not met.:
  Buku stabilitas itu sendiri menyatakan {label} tidak terpenuhi.
The area {text} has no unit that is known.: Satuan luas {text} tidak dikenal.
Its angles were not understood.: Sudut-sudutnya tidak dapat dipahami.
"This figure was not read: {text}.": "Angka ini tidak dibaca: {text}."
"These tables were not understood, and seem to hold results of stability: {places}.":
  "Tabel berikut tidak dapat dipahami, dan tampaknya memuat hasil stabilitas: {places}."
"These tables were left out as damage cases, only for a word in a title above them: {places}.":
  "Tabel berikut dilewati sebagai kasus kebocoran, hanya karena satu kata pada judul di atasnya:
  {places}."
Check that no intact condition or failed criterion is missing from the draft.:
  Pastikan tidak ada kondisi utuh atau kriteria yang tidak terpenuhi yang tertinggal dari draf.
