# The messages of checker/authoring, by their English wording. Model-written.
those before it take every such ship: kasus sebelumnya sudah mencakup semua kapal semacam itu
its condition never holds: syaratnya tidak pernah terpenuhi
Correct the conditions or their order, or delete it.:
  Perbaiki syarat atau urutannya, atau hapus kasus ini.
"No ship can reach this case: {why}.": "Tidak ada kapal yang dapat mencapai kasus ini: {why}."
No case holds when {subject} is {samples}.:
  Tidak ada kasus yang berlaku jika {subject} bernilai {samples}.
Close the gap, or end with 'otherwise' or 'no_formula'.:
  Tutup celahnya, atau akhiri dengan 'otherwise' atau 'no_formula'.
This folder holds several rule sets.: Folder ini berisi beberapa set aturan.
Name one file.: Sebutkan satu berkas.
"{rule_set} neither replaces nor extends another set.":
  "{rule_set} tidak menggantikan dan tidak memperluas set lain."
"Name the set to compare it with: rules diff OLD NEW.":
  "Sebutkan set pembandingnya: rules diff LAMA BARU."
Edit it, or add --force to replace it and lose what it holds.:
  Sunting berkas itu, atau tambahkan --force untuk menimpanya sehingga isinya hilang.
This file exists already.: Berkas ini sudah ada.
Edit this file, or move it out of the folder first.:
  Sunting berkas ini, atau pindahkan dahulu ke luar folder.
This is already your {rule_set}.: Ini sudah merupakan {rule_set} milik Anda.
Add an example whose ship comes this way.: Tambahkan contoh dengan kapal yang melewati bagian ini.
"Add an example with 'expect: {{check}: {lacking}}'.":
  "Tambahkan contoh dengan 'expect: {{check}: {lacking}}'."
No example expects {names} of {part}.: Tidak ada contoh yang mengharapkan {names} dari {part}.
No example reaches {part}.: Tidak ada contoh yang mencapai {part}.
No example reaches this case of {part}.: Tidak ada contoh yang mencapai kasus ini pada {part}.
No example reaches this arm of an if() in {part}.:
  Tidak ada contoh yang mencapai cabang if() ini pada {part}.
End the older edition ('until') on the day before the newer begins ('from').:
  Akhiri edisi lama ('until') sehari sebelum edisi baru mulai berlaku ('from').
Make the dates meet.: Buat tanggalnya bersambung.
"{older} and {newer}": "{older} dan {newer}"
"{both} go by different dates, so both may be in force, or neither.":
  "{both} mengacu pada tanggal yang berbeda, sehingga keduanya dapat berlaku, atau tidak satu
  pun."
" from {first}": " sejak {first}"
" until {last}": " sampai {last}"
"{both} are both in force{span}.": "{both} sama-sama berlaku{span}."
" at all times": " sepanjang waktu"
No edition of {newer} is in force from {first} until {last}.:
  Tidak ada edisi {newer} yang berlaku sejak {first} sampai {last}.
Correct the rule, or the example.: Perbaiki aturannya, atau contohnya.
Add it to 'ships'.: Tambahkan ke 'ships'.
There is no ship '{base}'.: Kapal '{base}' tidak ada.
check: butir pemeriksaan
figure: angka
There is no {kind} '{name}'.: Tidak ada {kind} '{name}'.
This example expects nothing.: Contoh ini tidak menyatakan hasil yang diharapkan.
Add 'expect' or 'figures'.: Tambahkan 'expect' atau 'figures'.
"'{key}' is {names}.": "'{key}' berisi {names}."
empty: kosong
The ship has no item '{item}'.: Kapal ini tidak memiliki item '{item}'.
"{of} is not_applicable.": "{of} berstatus not_applicable."
"{of} is {verdict}{particulars}.": "{of} berstatus {verdict}{particulars}."
Check the name, and that its section and check apply to this ship.:
  Periksa namanya, dan pastikan bagian serta butir pemeriksaannya berlaku untuk kapal ini.
"{of} was not worked out.": "{of} tidak dihitung."
"{of} is {value}, not {figure}.": "{of} bernilai {value}, bukan {figure}."
"'{name}' of {item}": "'{name}' pada {item}"
actual {actual}: aktual {actual}
missing {name}: belum ada {name}
"'{typed}' is not a number.": "'{typed}' bukan angka."
Write one such as 0.25, with no unit.: Tulis angka seperti 0,25, tanpa satuan.
Write {whole} for thousands, or {pointed}0 for a decimal.:
  Tulis {whole} untuk ribuan, atau {pointed}0 untuk desimal.
"'{typed}' could be {pointed} or {whole}.": "'{typed}' dapat berarti {pointed} atau {whole}."
A formula is empty.: Ada rumus yang kosong.
"It was: {formula}": "Semula: {formula}"
Both a formula and one of its figures were changed.:
  Sebuah rumus dan salah satu angkanya diubah bersamaan.
"Change only one of the two. It was: {formula}": "Ubah salah satunya saja. Semula: {formula}"
Two rows are for {key}.: Ada dua baris untuk {key}.
Correct one of them.: Perbaiki salah satunya.
No other section is an alternative called '{one_of}'.:
  Tidak ada bagian lain yang menjadi alternatif bernama '{one_of}'.
Give the alternatives the same 'one_of'.: Beri semua alternatif 'one_of' yang sama.
"Add one with 'expect: {{source}: pass}', and one that fails.":
  "Tambahkan satu contoh dengan 'expect: {{source}: pass}', dan satu yang gagal."
The check '{source}' has no example.: Butir pemeriksaan '{source}' belum memiliki contoh.
"Add 'clause:', to say where the regulation asks this.":
  "Tambahkan 'clause:' untuk menyebut pasal yang mensyaratkannya."
The check '{check}' has no clause.: Butir pemeriksaan '{check}' belum menyebut pasal.
"Add 'evidence:' with text, secondary or unconfirmed.":
  "Tambahkan 'evidence:' dengan text, secondary, atau unconfirmed."
The check '{check}' has no evidence mark.: Butir pemeriksaan '{check}' belum memiliki tanda bukti.
The example {where} has the same name.: Contoh {where} memiliki nama yang sama.
Rename one of them.: Ganti nama salah satunya.
No example notices if {value} becomes {wrong}, in {owner}.:
  Tidak ada contoh yang mendeteksi jika {value} menjadi {wrong}, pada {owner}.
Add examples with 'in_scope', dated on that day and on the day beyond it.:
  Tambahkan contoh dengan 'in_scope', bertanggal hari itu dan sehari di luarnya.
"It changes the working of '{name}': state more figures or digits there.":
  "Angka ini mengubah perhitungan '{name}': cantumkan lebih banyak angka atau desimal di sana."
Add an example in which it decides something; for an edge, one close on each side.:
  Tambahkan contoh yang hasilnya ditentukan angka ini; untuk nilai batas, satu contoh di tiap
  sisinya.
The check has no title.: Butir pemeriksaan ini belum berjudul.
Say in a few words what it is about.: Tuliskan secara singkat apa yang diperiksa.
The new field has no name.: Isian baru ini belum bernama.
Give it one that begins with a letter.: Beri nama yang diawali huruf.
The condition has a figure and no field.: Syarat ini memiliki angka, tetapi isiannya belum dipilih.
Pick one, or clear the figure.: Pilih isian, atau kosongkan angkanya.
"'{field}' is answered yes or no.": "'{field}' dijawab dengan ya atau tidak."
Pick 'is yes' or 'is no'.: Pilih 'dijawab ya' atau 'dijawab tidak'.
"'{field}' is a number.": "'{field}' berupa angka."
Pick a limit, such as 'at least'.: Pilih batas, misalnya 'paling sedikit'.
No field was picked.: Belum ada isian yang dipilih.
Pick the figure that is to be checked.: Pilih angka yang akan diperiksa.
Pick a field of the ship, or of the same list as the one that is checked.:
  Pilih isian kapal, atau isian dari daftar yang sama dengan yang diperiksa.
"'{field}' belongs to another list.": "'{field}' termasuk daftar lain."
"'{check_id}' is an entry of 'not_covered', and no check.":
  "'{check_id}' adalah entri 'not_covered', bukan butir pemeriksaan."
Copy the whole set to change it.: Salin seluruh set untuk mengubahnya.
the scope: lingkup
the default of '{path}': nilai bawaan '{path}'
the section '{section}': bagian '{section}'
the check '{check}': butir pemeriksaan '{check}'
the {kind} '{definition}': "{kind} '{definition}'"
the table '{table}': tabel '{table}'
Use it, or delete it.: Gunakan, atau hapus.
Use it, delete it, or give it a 'label' if it is there to be reported.:
  Gunakan, hapus, atau beri 'label' jika memang hanya untuk dilaporkan.
Nothing uses the {kind} '{key}'.: Tidak ada yang menggunakan {kind} '{key}'.
Nothing uses a value of '{alias}'.: Tidak ada yang menggunakan nilai dari '{alias}'.
Nothing uses the input '{path}'.: Tidak ada yang menggunakan masukan '{path}'.
"'{function}' takes '{name}', but does not use it.":
  "'{function}' menerima '{name}', tetapi tidak menggunakannya."
