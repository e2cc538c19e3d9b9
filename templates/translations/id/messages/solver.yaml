# The messages of checker/solver, by their English wording. Model-written.
Write it as SET/VALUE, or for one item of a list as VALUE[ITEM].:
  Tulis sebagai SET/NILAI, atau untuk satu item daftar sebagai NILAI[ITEM].
Several figures are named '{written}'.: Beberapa angka bernama '{written}'.
"'{name}' is not a number.": "'{name}' bukan angka."
Name a value that is one.: Sebutkan nilai yang berupa satu angka.
"Give: {lacking}.": "Berikan: {lacking}."
"'keelcheck explain SHIP {name}' says why.":
  "'keelcheck explain KAPAL {name}' menjelaskan sebabnya."
"'{name}' cannot be worked out for any design that was tried.":
  "'{name}' tidak dapat dihitung untuk satu pun rancangan yang dicoba."
Add --also {owners}.: Tambahkan --also {owners}.
No rule set in this review works out '{name}'.:
  Tidak ada set aturan dalam pemeriksaan ini yang menghitung '{name}'.
? "A check or the objective rests on submitted figures that cannot follow the varied ones, so the
  answer could be false: {names}."
: "Suatu butir pemeriksaan atau tujuan optimasi bergantung pada angka pengajuan yang tidak dapat
  mengikuti angka yang divariasikan, sehingga hasilnya bisa keliru: {names}."
"Take out those that the rules can work out. To keep the rest as they are, add: {options}":
  "Hapus angka yang dapat dihitung oleh aturan. Untuk mempertahankan sisanya, tambahkan:
  {options}"
Name a rule set of this review, or SET/CHECK, or 'all'.:
  Sebutkan set aturan dalam pemeriksaan ini, atau SET/BUTIR, atau 'all'.
There is no '{name}' in this review to bind.:
  Tidak ada '{name}' dalam pemeriksaan ini untuk dijadikan batasan.
"'{name}' is not given, so the hull cannot be scaled to another.":
  "'{name}' belum diberikan, sehingga lambung tidak dapat diskalakan."
Give '{name}', or add --hold {hull}.: Berikan '{name}', atau tambahkan --hold {hull}.
"Other figures move with '{factor}', which has no value: {reason}":
  "Angka lain berubah mengikuti '{factor}', yang tidak memiliki nilai: {reason}"
Check the main dimensions against the hull.: Cocokkan ukuran utama dengan lambung.
"'{field}' is varied twice, or moves with a field that is varied.":
  "'{field}' divariasikan dua kali, atau ikut berubah bersama isian yang divariasikan."
Vary one of the two.: Variasikan salah satunya saja.
Name a numeric field.: Sebutkan isian yang berupa angka.
"'{written}' is not a figure that can be varied.":
  "'{written}' bukan angka yang dapat divariasikan."
"Write it as lpp=38.5:43, the lower bound first, in the field's own unit.":
  "Tulis seperti lpp=38.5:43, batas bawah lebih dahulu, dalam satuan isian itu."
"'{written}' is not a field with its bounds.": "'{written}' bukan isian beserta batasnya."
"'{field}' must be {words}.": "'{field}' harus {words}."
Correct '{written}'.: Perbaiki '{written}'.
"'{field}' is a whole number.": "'{field}' harus bilangan bulat."
Write it as {names}.: Tulis sebagai {names}.
There is no field '{name}' to hold.: Tidak ada isian '{name}' untuk ditahan.
"'{path}' is both varied and held.": "'{path}' divariasikan sekaligus ditahan."
" named '{item}'": " bernama '{item}'"
Add the list.: Tambahkan daftarnya.
The ship has no item{which} with '{name}'.: Kapal ini tidak memiliki item{which} dengan '{name}'.
"'{field}' is not known for {record}.": "'{field}' tidak diketahui untuk {record}."
"Give it: other figures are moved from where it stands.":
  "Berikan nilainya: angka lain digeser berdasarkan nilai itu."
