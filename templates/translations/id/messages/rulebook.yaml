# The messages of checker/rulebook, by their English wording. Model-written.
"'{document}' is also defined in {path}.": "'{document}' juga didefinisikan dalam {path}."
Give one another id or edition.: Beri salah satunya id atau edisi lain.
These rule sets use one another in a circle.:
  Set-set aturan ini saling menggunakan secara melingkar.
Break it.: Putuskan lingkarannya.
"'{key}' needs a base.": "'{key}' memerlukan set dasar."
"Add 'extends:'.": "Tambahkan 'extends:'."
These files extend one another in a circle.: Berkas-berkas ini saling memperluas secara melingkar.
Make it a value with 'submitted_as', or give a 'default'.:
  Jadikan nilai dengan 'submitted_as', atau berikan 'default'.
An input cannot have '{key}'.: Masukan tidak boleh memiliki '{key}'.
"'{name}' is not a {kind} field of the ship.": "'{name}' bukan isian kapal berjenis {kind}."
"'until' is before 'from'.": "'until' lebih awal daripada 'from'."
Correct one of the dates.: Perbaiki salah satu tanggalnya.
"'in_force' has no date.": "'in_force' tidak memiliki tanggal."
Add 'from', 'until' or both.: Tambahkan 'from', 'until', atau keduanya.
"'{name}' has another type or unit {where}.": "'{name}' memiliki jenis atau satuan lain {where}."
Make them agree, or rename one.: Samakan keduanya, atau ganti nama salah satunya.
This is an alternative to the section {where}.: Ini alternatif bagi bagian {where}.
Give both the same 'for_each', or neither.:
  Beri keduanya 'for_each' yang sama, atau hapus dari keduanya.
by keelcheck itself: oleh keelcheck sendiri
The id '{check}' is already used {used}.: Id '{check}' sudah dipakai {used}.
Choose another.: Pilih yang lain.
A confirmation needs a name.: Konfirmasi memerlukan nama.
Say who read the regulation.: Sebutkan siapa yang membaca peraturannya.
A confirmation needs a source.: Konfirmasi memerlukan sumber.
Give the edition and the page.: Sebutkan edisi dan halamannya.
Mend it, or move it out of the folder and confirm the figures again.:
  Perbaiki, atau pindahkan ke luar folder lalu konfirmasikan ulang angkanya.
The confirmations cannot be read.: Berkas konfirmasi tidak dapat dibaca.
Somebody else is writing to the confirmations.: Orang lain sedang menulis ke berkas konfirmasi.
Try again.: Coba lagi.
"'{name}' is not a field.": "'{name}' bukan isian."
This field is not {kind}.: Isian ini bukan {kind}.
Name another.: Sebutkan yang lain.
A figure in '{source}' cannot be given in '{target}'.:
  Angka dalam '{source}' tidak dapat dinyatakan dalam '{target}'.
Correct the unit.: Perbaiki satuannya.
Use it in a section that has it.: Gunakan dalam bagian yang memilikinya.
"'{target}' is not known where '{symbol}' is used.":
  "'{target}' tidak dikenal di tempat '{symbol}' digunakan."
? A rule file has 'id', 'edition' and 'sections'. A chapter stands beside a set.yaml, and its name
  begins with a number. Keep other files out of the folder.
: Berkas aturan memiliki 'id', 'edition', dan 'sections'. Berkas bab terletak di samping set.yaml,
  dan namanya diawali angka. Jangan simpan berkas lain di folder ini.
This is not a rule file.: Ini bukan berkas aturan.
on line {line}: pada baris {line}
at {place}: pada {place}
This file has the wrong form.: Bentuk penulisan berkas ini salah.
"Begin with '{keys}:'.": "Awali dengan '{keys}:'."
"{suggest} What holds for the whole set stands in set.yaml.":
  "{suggest} Ketentuan untuk seluruh set ditulis dalam set.yaml."
"'{key}' does not belong in this file.": "'{key}' tidak pada tempatnya dalam berkas ini."
"'{key}' is already given at {key_places}.": "'{key}' sudah tercantum pada {key_places}."
"'{name}' is not a field here.": "'{name}' bukan isian di sini."
The formula gives {kind}, but the field is {other_kind}.:
  Rumus menghasilkan {kind}, padahal isiannya berupa {other_kind}.
This default does not suit the field.: Nilai bawaan ini tidak sesuai dengan isiannya.
"'{name}' is not one of the choices.": "'{name}' tidak termasuk pilihan yang ada."
"{text} or {other_text}": "{text} atau {other_text}"
"'{text}' could be {readings}.": "'{text}' dapat berarti {readings}."
Write {readings}.: Tulis {readings}.
Give one of 'formula', 'cases' and 'first_known'.:
  Berikan salah satu dari 'formula', 'cases', dan 'first_known'.
This has {what}.: Di sini {what}.
two formulas: ada dua rumus
no formula: tidak ada rumus
Give 'when' with 'then' or 'no_formula', or 'otherwise' alone.:
  Berikan 'when' bersama 'then' atau 'no_formula', atau 'otherwise' saja.
This case is not complete.: Kasus ini belum lengkap.
Give it a 'when', or move it to the end.: Beri 'when', atau pindahkan ke urutan terakhir.
This case hides those after it.: Kasus ini menutupi kasus sesudahnya.
This is not a tolerance.: Ini bukan toleransi.
Write '2 %' or '5 cm'.: Tulis '2 %' atau '5 cm'.
It cannot be told whether this is in {unit}.: Tidak dapat dipastikan apakah ini dalam {unit}.
Add 'unit' with the unit that it is in, or with '' for a plain number.:
  Tambahkan 'unit' dengan satuannya, atau dengan '' untuk angka tanpa satuan.
"Add '{stand_in}:' beside it, or delete it.": "Tambahkan '{stand_in}:' di sampingnya, atau hapus."
Nothing is assumed here.: Tidak ada yang diasumsikan di sini.
the section's condition: syarat bagian ini
"This rests on itself: {chain}.": "Ini bergantung pada dirinya sendiri: {chain}."
Break the circle.: Putuskan lingkarannya.
"'{name}' rests on a chain of more than {longest_chain} values.":
  "'{name}' bergantung pada rantai yang lebih panjang dari {longest_chain} nilai."
Shorten it.: Perpendek rantainya.
There is no rule set '{written}' to extend.: Tidak ada set aturan '{written}' untuk diperluas.
"Write one of: {names}.": "Tulis salah satu dari: {names}."
"'{written}' has several editions.": "'{written}' memiliki beberapa edisi."
Add new ones under 'sections'.: Tambahkan yang baru pada 'sections'.
The base has no '{name}' among its {kind}.: Set dasar tidak memiliki '{name}' di antara {kind}.
Give a rule file with --also, and check its path.:
  Berikan berkas aturan dengan --also, dan periksa lokasinya.
There is no rule set '{named}'.: Set aturan '{named}' tidak ada.
"Use one of: {names}.": "Gunakan salah satu dari: {names}."
"'{wanted}' has no edition '{edition}'.": "'{wanted}' tidak memiliki edisi '{edition}'."
Keep --subject, and add the rule sets with --also.:
  Pertahankan --subject, dan tambahkan set aturan dengan --also.
A review goes either by subject or by the rule sets named.:
  Pemeriksaan dilakukan per bidang atau menurut set aturan yang disebut, tidak keduanya.
This folder has no rule files.: Folder ini tidak berisi berkas aturan.
Their names end in .yaml.: Nama berkas aturan berakhiran .yaml.
"{rule_set} has no check '{check_id}'.": "{rule_set} tidak memiliki butir pemeriksaan '{check_id}'."
Add 'for_each', or write 'applies'.: Tambahkan 'for_each', atau tulis 'applies'.
"'where' filters a list.": "'where' dipakai untuk menyaring daftar."
"'from' gives the rows of a list.": "'from' dipakai untuk memberikan baris suatu daftar."
Add 'for_each'.: Tambahkan 'for_each'.
Make it agree with the last list under 'for_each'.:
  Sesuaikan dengan daftar terakhir pada 'for_each'.
These are not rows of '{wanted}'.: Ini bukan baris dari '{wanted}'.
Name a field, symbol or value.: Sebutkan isian, simbol, atau nilai.
"'{name}' is not known here.": "'{name}' tidak dikenal di sini."
Give 'actual' with 'at_least' or 'at_most'; or 'require' alone; or 'no_formula' alone.:
  Berikan 'actual' bersama 'at_least' atau 'at_most'; atau 'require' saja; atau 'no_formula' saja.
This check does not say what it requires.: Butir pemeriksaan ini tidak menyatakan persyaratannya.
"'no_formula' is empty.": "'no_formula' kosong."
Give the reason.: Berikan alasannya.
Give one of 'from' with 'to', 'angle', 'line' and 'tangent'.:
  Berikan salah satu dari 'from' bersama 'to', 'angle', 'line', dan 'tangent'.
This mark does not say what to draw.: Tanda ini tidak menyatakan apa yang digambar.
There is no subject '{name}'.: Bidang '{name}' tidak ada.
This rule set does not say that it judges '{name}'.:
  Set aturan ini tidak menyatakan bahwa ia menilai '{name}'.
Add it to 'covers' or to 'adds_to'.: Tambahkan ke 'covers' atau 'adds_to'.
"'{name}' is not a field of the ship.": "'{name}' bukan isian kapal."
The table has no headings.: Tabel ini tidak memiliki judul kolom.
Add a first row that names the columns.: Tambahkan baris pertama yang berisi nama kolom.
The table has no rows.: Tabel ini tidak memiliki baris.
Give headings, then the rows.: Berikan judul kolom, lalu baris-barisnya.
This line cannot be read.: Baris ini tidak dapat dibaca.
Save the table as CSV.: Simpan tabelnya sebagai CSV.
Write {whole} for thousands, or {cell}0 for a decimal.:
  Tulis {whole} untuk ribuan, atau {cell}0 untuk desimal.
"'{cell}' could be {with_point} or {whole}.": "'{cell}' dapat berarti {with_point} atau {whole}."
A table needs either 'rows' or 'file'.: Tabel memerlukan 'rows' atau 'file'.
Give one of them.: Berikan salah satunya.
These rows do not suit a {kind} table.: Baris-baris ini tidak sesuai untuk tabel jenis {kind}.
Write each as '{form}'.: Tulis setiap baris seperti '{form}'.
Write {what}incomplete or a number.: Tulis {what}incomplete atau sebuah angka.
"'outside' cannot be this.": "'outside' tidak boleh berisi ini."
This row must have {count} numbers.: Baris ini harus berisi {count} angka.
This row must have 1 number.: Baris ini harus berisi 1 angka.
Give one for each column, with a decimal point. For text, use 'cases'.:
  Berikan satu untuk setiap kolom, dengan titik desimal. Untuk teks, gunakan 'cases'.
This key does not suit a {type} table.: Kunci ini tidak sesuai untuk tabel jenis {type}.
Correct it or 'type'.: Perbaiki kuncinya atau 'type'.
This band ends before it begins.: Rentang ini berakhir sebelum dimulai.
Swap its limits.: Tukar kedua batasnya.
This key is given twice.: Kunci ini tercantum dua kali.
Keep one of the two rows.: Sisakan salah satu dari kedua baris.
Each row must take up where the one before it ends.:
  Setiap baris harus dimulai di tempat baris sebelumnya berakhir.
The columns are out of order.: Urutan kolomnya salah.
Sort them.: Urutkan.
The table's values add up to {total}.: Jumlah nilai dalam tabel adalah {total}.
Find the wrong cell, or correct 'total'.: Cari sel yang salah, atau perbaiki 'total'.
The table is not sorted here.: Tabel tidak berurutan di sini.
This band overlaps the one before it.: Rentang ini bertumpang tindih dengan rentang sebelumnya.
There is a gap before this band.: Ada celah sebelum rentang ini.
