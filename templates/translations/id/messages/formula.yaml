# The messages of checker/formula, by their English wording. Model-written.
Write '*' for a product, or define it under 'functions'.:
  Tulis '*' untuk perkalian, atau definisikan pada 'functions'.
"'{name}' is not a function or a table.": "'{name}' bukan fungsi atau tabel."
"{least} to {most}": "{least} sampai {most}"
"1 argument": "1 argumen"
"{count} arguments": "{count} argumen"
Check the commas; decimals are written with a point.: Periksa komanya; desimal ditulis dengan titik.
Over a list, write {name}_of(list, row.x).: Untuk daftar, tulis {name}_of(daftar, row.x).
"'{name}' is given {given}, but takes {wanted}.":
  "'{name}' diberi {given}, padahal menerima {wanted}."
This is in radians.: Nilai ini dalam radian.
This is another list.: Ini daftar yang lain.
Use {rows}.: Gunakan {rows}.
The table has '{key}', which '{argument}' can never be.:
  Tabel memuat '{key}', padahal '{argument}' tidak mungkin bernilai itu.
Did you mean '{meant}' there?: Apakah maksud Anda '{meant}' di sana?
Write convert(..., "{source}", "{unit}").: Tulis convert(..., "{source}", "{unit}").
This is in {source}, where {unit} is needed.: Nilai ini dalam {source}, padahal diperlukan {unit}.
Convert it, or bind it as a symbol.: Konversikan, atau ikat sebagai simbol.
The units are not given.: Satuannya belum diberikan.
Write convert(x, "m", "mm").: Tulis convert(x, "m", "mm").
This is not a field of the submission.: Ini bukan isian pengajuan.
Name a field.: Sebutkan sebuah isian.
The first argument names the variable.: Argumen pertama adalah nama variabelnya.
Write a new name.: Tulis nama baru.
Use it in a section with 'for_each', on a list that is not of pairs already.:
  Gunakan dalam bagian yang memiliki 'for_each', pada daftar yang belum berpasangan.
There is no item to pair these rows with.: Tidak ada item untuk dipasangkan dengan baris-baris ini.
The second key has no figure to look up.: Kunci kedua belum memiliki angka yang dicari.
Add it last.: Tambahkan sebagai argumen terakhir.
more than: lebih dari
at least: paling sedikit
less than: kurang dari
at most: paling banyak
Check the brackets and commas, and write '*' for every product.:
  Periksa tanda kurung dan koma, dan tulis '*' untuk setiap perkalian.
Write '==' to compare. A formula has no name or '=' in front of it.:
  Tulis '==' untuk membandingkan. Rumus tidak diawali nama atau '='.
Separate arguments with commas, and write decimals with a point.:
  Pisahkan argumen dengan koma, dan tulis desimal dengan titik.
"Write a percentage as a fraction: 0.05 for 5 %.":
  "Tulis persentase sebagai pecahan: 0.05 untuk 5 %."
Write 'and'.: Tulis 'and'.
Write 'or', or abs(...).: Tulis 'or', atau abs(...).
Write ^2.: Tulis ^2.
Write ^3.: Tulis ^3.
Write sqrt(...).: Tulis sqrt(...).
Write pi.: Tulis pi.
"Leave it out: angles are in degrees.": "Hilangkan saja: sudut sudah dalam derajat."
Write '/' to divide.: Tulis '/' untuk pembagian.
Write a plain minus sign.: Tulis tanda minus biasa.
"Write plain quotes: \"cargo\".": "Tulis tanda kutip biasa: \"cargo\"."
Close the quotes.: Tutup tanda kutipnya.
"Write it between the conditions: a > 1 {word} b > 2.":
  "Tulis di antara kedua syarat: a > 1 {word} b > 2."
Write '*' for a product.: Tulis '*' untuk perkalian.
Write pi, with no brackets.: Tulis pi, tanpa tanda kurung.
Write x^y.: Tulis x^y.
Write log10(x), or ln(x) for the natural logarithm.:
  Tulis log10(x), atau ln(x) untuk logaritma natural.
Write x - y * floor(x / y).: Tulis x - y * floor(x / y).
Write a + b, or over a list sum_of(list, row.x).:
  Tulis a + b, atau untuk daftar sum_of(daftar, row.x).
Write (a + b) / 2, or over a list sum_of(list, row.x) / count_of(list).:
  Tulis (a + b) / 2, atau untuk daftar sum_of(daftar, row.x) / count_of(daftar).
"Compare the date itself: keel_laid >= date(2020, 1, 1).":
  "Bandingkan tanggalnya langsung: keel_laid >= date(2020, 1, 1)."
Write the alternatives as 'cases'.: Tulis alternatifnya sebagai 'cases'.
Write ceil(x), or ceil(x / 0.5) * 0.5 for a step.:
  Tulis ceil(x), atau ceil(x / 0.5) * 0.5 untuk kelipatan.
Write floor(x), or floor(x / 0.5) * 0.5.: Tulis floor(x), atau floor(x / 0.5) * 0.5.
Write sum_of(list, row.x, condition).: Tulis sum_of(daftar, row.x, syarat).
Write count_of(list, condition).: Tulis count_of(daftar, syarat).
Write 'first_known', or given(field).: Tulis 'first_known', atau given(isian).
Write {word}_of(list, condition).: Tulis {word}_of(daftar, syarat).
Define a table, and call it.: Definisikan sebuah tabel, lalu panggil tabel itu.
Write true.: Tulis true.
Write false.: Tulis false.
Write a date as date(2020, 1, 31).: Tulis tanggal seperti date(2020, 1, 31).
"Angles are in degrees here: write sin(30) and atan(x), with no radians() or pi.":
  "Sudut di sini dalam derajat: tulis sin(30) dan atan(x), tanpa radians() atau pi."
a plain number: angka tanpa satuan
a ratio: perbandingan
This formula is longer than {longest} characters.: Rumus ini lebih panjang dari {longest} karakter.
Split it into named values.: Pecah menjadi beberapa nilai bernama.
This formula cannot be read.: Rumus ini tidak dapat dibaca.
"'{odd}' has no meaning here.": "'{odd}' tidak memiliki arti di sini."
"'{token}{fraction}' could be one number or two.":
  "'{token}{fraction}' dapat dibaca sebagai satu atau dua angka."
Write {one} for one, or put a space after the comma.:
  Tulis {one} untuk satu angka, atau beri spasi setelah koma.
This is not part of the formula language.: Ini bukan bagian dari bahasa rumus.
Two texts stand side by side.: Dua teks tertulis berdampingan.
Put a comma between them.: Beri koma di antaranya.
This number is too large.: Angka ini terlalu besar.
Check its exponent.: Periksa pangkatnya.
This formula is nested more than {deepest} deep.: Rumus ini bertingkat lebih dari {deepest} lapis.
yes or no: ya atau tidak
a date: tanggal
a set of choices: kumpulan pilihan
a curve: kurva
columns of figures: kolom angka
a load: pemuatan
a damaged ship: kapal yang bocor
anything: apa saja
The rules nest too deeply to be worked out.: Aturan ini terlalu bertingkat untuk dihitung.
Define each value before those that use it, and shorten their formulas.:
  Definisikan setiap nilai sebelum nilai yang memakainya, dan perpendek rumusnya.
Convert one of them, as in convert(x, "m", "mm"), or bind it as a symbol.:
  Konversikan salah satunya, misalnya convert(x, "m", "mm"), atau ikat sebagai simbol.
Compare it with something.: Bandingkan dengan sesuatu.
"'{node}' is {kind}, not {kinds}.": "'{node}' berupa {kind}, bukan {kinds}."
A [list] can only follow 'in'.: "[Daftar] hanya boleh ditulis setelah 'in'."
Use round brackets.: Gunakan kurung biasa.
Did you mean 'item.{node}'?: Apakah maksud Anda 'item.{node}'?
"'item' needs 'for_each' in its section. To pick among items, write 'where'.":
  "'item' memerlukan 'for_each' pada bagiannya. Untuk memilih item, tulis 'where'."
Define it under 'inputs', 'symbols' or 'values'.:
  Definisikan pada 'inputs', 'symbols', atau 'values'.
"'{node}' is not known here.": "'{node}' tidak dikenal di sini."
This power is beyond the limit of {largest_exponent}.:
  Pangkat ini melebihi batas {largest_exponent}.
Check the exponent and its brackets.: Periksa pangkat dan tanda kurungnya.
This angle is in degrees already.: Sudut ini sudah dalam derajat.
The units of this ratio do not cancel.: Satuan pada perbandingan ini tidak saling meniadakan.
This mixes {one} with {other}.: Rumus ini mencampur {one} dengan {other}.
This mixes {kind} with {what}.: Rumus ini mencampur {kind} dengan {what}.
another list: daftar lain
Make both the same kind of thing.: Samakan jenis keduanya.
A choice needs quotes.: Pilihan harus diapit tanda kutip.
Write "{node}".: Tulis "{node}".
"'{text}' is not one of the choices.": "'{text}' tidak termasuk pilihan yang ada."
This formula works in {found}, but its unit is given as {given}.:
  Rumus ini menghasilkan {found}, tetapi satuannya ditulis {given}.
Correct the unit, use convert(...), or write an empirical formula with symbols.:
  Perbaiki satuannya, gunakan convert(...), atau tulis rumus empiris dengan simbol.
Give its inner sums names of their own, so that each is worked out once.:
  Beri nama tersendiri pada penjumlahan di dalamnya, agar masing-masing dihitung sekali saja.
This formula repeats: Rumus ini mengulang
This formula and those before it repeat: Rumus ini dan rumus sebelumnya mengulang
"{subject} more than the limit of {limit} terms.": "{subject} lebih dari batas {limit} suku."
