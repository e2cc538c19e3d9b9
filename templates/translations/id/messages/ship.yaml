# The messages of checker/ship, by their English wording. Model-written.
"'{key}' is not as keelcheck wrote it.": "'{key}' tidak lagi seperti yang ditulis keelcheck."
"Undo the change to it, or delete it: the figures do not need it.":
  "Batalkan perubahannya, atau hapus bagian itu: angka-angkanya tidak memerlukannya."
The compartments '{first}' and '{second}': Kompartemen '{first}' dan '{second}'
"{what} overlap by {volume} m³.": "{what} bertumpang tindih sebesar {volume} m³."
Two parts of {first}: Dua bagian dari {first}
? Correct their bounds; one that is left out is the shell. Give a stepped space as several boxes
  under 'parts'.
: Perbaiki batas-batasnya; batas yang dikosongkan berarti kulit lambung. Ruang berundak ditulis
  sebagai beberapa kotak pada 'parts'.
Give each its own name. Put the boxes of one space under 'parts'.:
  Beri nama yang berbeda. Kotak-kotak dari satu ruang ditulis pada 'parts'.
Two compartments are named '{given}'.: Dua kompartemen bernama '{given}'.
The compartment '{row}' has both a mesh and bounds.:
  Kompartemen '{row}' memiliki mesh sekaligus batas.
"The compartment '{name}' is empty: {least} is {a} m and {most} is {b} m.":
  "Kompartemen '{name}' tidak bervolume: {least} bernilai {a} m dan {most} bernilai {b} m."
"{most} must be the greater: x runs forward, y to port and z up.":
  "{most} harus lebih besar: x ke depan, y ke kiri, dan z ke atas."
"The compartment '{name}' is empty: its box lies outside the hull.":
  "Kompartemen '{name}' tidak bervolume: kotaknya berada di luar lambung."
"'{source}' is not a mesh.": "'{source}' bukan mesh."
Export the compartment as STL or OBJ.: Ekspor kompartemen sebagai STL atau OBJ.
The mesh of the compartment '{row}' stands outside the hull.:
  Mesh kompartemen '{row}' keluar dari lambung.
"{extent} If the mesh is not in metres, give 'mesh_unit'.":
  "{extent} Jika mesh tidak dalam meter, berikan satuannya pada 'mesh_unit'."
The hull lies between {place} and {other_place}. Use the same origin.:
  Lambung berada di antara {place} dan {other_place}. Gunakan titik nol yang sama.
"Write each name with its count, as in {NAME: 3, NAME: 2} or 3 x NAME + 2 x NAME.":
  "Tulis setiap nama dengan jumlahnya, misalnya {NAMA: 3, NAMA: 2} atau 3 x NAMA + 2 x NAMA."
"{part} has no count.": Jumlah untuk {part} belum diberikan.
"'{of}' has {count} items called {name}.": "'{of}' memiliki {count} item bernama {name}."
Give each a name of its own.: Beri masing-masing nama yang berbeda.
Add it to '{of}'.: Tambahkan ke '{of}'.
"{name} is not among the '{of}'.": "{name} tidak tercantum dalam '{of}'."
"'{field}' has {count} figures for '{other_field}' and {other_count} for '{third_field}'.":
  "'{field}' memiliki {count} angka untuk '{other_field}' dan {other_count} untuk
  '{third_field}'."
Give one of each for every point. Inside [...], write decimals with a point.:
  Berikan keduanya untuk setiap titik. Di dalam [...], tulis desimal dengan titik.
A curve takes from 2 to {most_points} points.: Kurva memerlukan 2 sampai {most_points} titik.
"'{field}' has {count} point(s).": "'{field}' memiliki {count} titik."
"'{field}' must rise, but {after} follows {before}.":
  "'{field}' harus naik, tetapi {after} tercantum setelah {before}."
Put the points in order, and give each once.:
  Urutkan titik-titiknya, dan cantumkan masing-masing sekali.
"{key} is not a column of '{field}'.": "{key} bukan kolom dari '{field}'."
"'{name}' is given in two ways.": "'{name}' diberikan dengan dua cara."
"Write {{x}: [0, 10, ...], {y}: [0, 0.12, ...]}, or name a file.":
  "Tulis {{x}: [0, 10, ...], {y}: [0, 0.12, ...]}, atau sebutkan sebuah berkas."
"'{field}' needs both '{x}' and '{y}'.": "'{field}' memerlukan '{x}' dan '{y}'."
"Write it as {name: figure, name: figure}.": "Tulis seperti {nama: angka, nama: angka}."
"'declared' takes named figures.": Hasil dari perancang ('declared') harus berupa angka bernama.
"'{name}' is declared twice.": "'{name}' dinyatakan dua kali."
"'keelcheck rules show ID' lists a rule set's values.":
  "'keelcheck rules show ID' menampilkan nilai-nilai suatu set aturan."
No rule set works out a value {key} here.: Tidak ada set aturan yang menghitung nilai {key} di sini.
The file '{name}' cannot be named here.: Berkas '{name}' tidak dapat disebut di sini.
Paste its table.: Tempelkan tabelnya.
Name a file or sheet here. For a curve on each row, head columns with its angles.:
  Sebutkan berkas atau lembar di sini. Untuk satu kurva per baris, jadikan sudutnya judul kolom.
"'{source}' is one figure, where a table is expected.":
  "'{source}' hanya satu angka, padahal yang diperlukan tabel."
To paste a table, write '|' after the colon and indent its rows below.:
  Untuk menempelkan tabel, tulis '|' setelah titik dua, lalu tulis barisnya menjorok di bawahnya.
This is neither a file's name nor a table.: Ini bukan nama berkas dan bukan tabel.
"Make one from it: keelcheck import {path} --output ship.yaml":
  "Buat berkas kapal darinya: keelcheck import {path} --output ship.yaml"
A file of type {suffix} cannot be a ship file.:
  Berkas berjenis {suffix} tidak dapat menjadi berkas kapal.
There is no sheet '{name}'.: Lembar '{name}' tidak ada.
"'{name}' is empty.": "'{name}' kosong."
Fill it in, or do not name it.: Isilah, atau jangan disebut.
"Name one, as in '{name}#{first}'.": "Sebutkan salah satu, misalnya '{name}#{first}'."
"'{name}' has several sheets: {names}.": "'{name}' memiliki beberapa lembar: {names}."
This filling names no compartment.: Pengisian ini tidak menyebut kompartemen.
Give 'compartment'.: Isi kompartemennya ('compartment').
Add it to 'compartments'.: Tambahkan ke daftar kompartemen ('compartments').
"'{name}' is not among the 'compartments'.":
  "'{name}' tidak tercantum dalam daftar kompartemen ('compartments')."
"'{tank}' is filled twice in '{condition}'.": "'{tank}' diisi dua kali pada '{condition}'."
"'{tank}' is both a filling and a weight of '{condition}', and would be counted twice.":
  "'{tank}' tercantum sebagai pengisian sekaligus sebagai berat pada '{condition}', sehingga akan
  terhitung dua kali."
Keep one of the two. If the weight is something else, give it another name.:
  Sisakan salah satunya. Jika berat itu benda lain, beri nama lain.
Give its 'fill', as in '30 %'; or its 'volume', 'mass' or 'sounding'.:
  Berikan persentase isinya ('fill'), misalnya '30 %'; atau volume ('volume'), massa ('mass'),
  atau sounding ('sounding').
The filling of '{tank}' has no amount.: Jumlah isi '{tank}' belum diberikan.
For {fill} %, write '{fill} %'. Give a residue by its 'volume'.:
  Untuk {fill} %, tulis '{fill} %'. Untuk sisa cairan, berikan volumenya ('volume').
A fill of {fill} % may be meant as a share.: Isi {fill} % mungkin dimaksudkan sebagai pecahan.
Give 'density' on the compartment, or on this filling.:
  Berikan massa jenis ('density') pada kompartemen, atau pada pengisian ini.
The liquid in '{tank}' has no density.: Massa jenis cairan dalam '{tank}' belum diberikan.
The tank '{tank}' is filled, but has no {names}.:
  Tangki '{tank}' diisi, tetapi tidak memiliki {names}.
Give its bounds and the hull, or its tank table under 'soundings'.:
  Berikan batas-batasnya dan bentuk lambung, atau tabel tangkinya ('soundings').
Export the geometry file again, or export the hull as STL.:
  Ekspor ulang berkas geometrinya, atau ekspor lambung sebagai STL.
This record is cut short.: Rekaman ini terpotong.
"{text} is not the {count} number(s) expected here.":
  "{text} bukan {count} angka yang diharapkan di sini."
This is not a GHS geometry file with a buoyant part.:
  Ini bukan berkas geometri GHS yang memiliki bagian berdaya apung.
"The file is cut short: no '****' ends it.": "Berkas ini terpotong: tidak diakhiri '****'."
The file does not define {name}.: Berkas ini tidak mendefinisikan {name}.
? The component {name} counts {effectiveness} times its volume, and only whole, buoyant components
  are read.
: Komponen {name} dihitung {effectiveness} kali volumenya, sedangkan yang dibaca hanya komponen
  utuh yang berdaya apung.
Export the hull as STL, with what is deducted cut out of it.:
  Ekspor lambung sebagai STL, dengan bagian pengurang sudah dipotong.
This section is empty, or is not aft of the one before it.:
  Penampang ini kosong, atau tidak berada di belakang penampang sebelumnya.
A shape needs at least two sections.: Sebuah bentuk memerlukan sedikitnya dua penampang.
"Name an offsets table, or an STL or OBJ mesh: '- {file: hull.csv}'.":
  "Sebutkan tabel offset, atau mesh STL atau OBJ: '- {file: hull.csv}'."
This part of the hull has no 'file'.: Bagian lambung ini belum menyebut berkas ('file').
A GHS file is always in feet, and says itself which sides it holds.:
  Berkas GHS selalu dalam kaki, dan sudah menyatakan sendiri sisi yang dimuatnya.
Remove '{key}'.: Hapus '{key}'.
Only offsets can be faired.: Hanya offset yang dapat dihaluskan (fairing).
Remove 'fair'.: Hapus 'fair'.
Only offsets can be blended.: Hanya offset yang dapat dipadukan.
Only offsets have a spacing.: Hanya offset yang memiliki jarak station atau garis air.
Offsets always give both sides of a hull, so 'mirror' adds nothing here.:
  Offset selalu membentuk kedua sisi lambung, sehingga pencerminan ('mirror') tidak berguna di
  sini.
Remove it. For a second hull, list the file again with the opposite 'y'.:
  Hapus. Untuk lambung kedua, cantumkan berkasnya lagi dengan 'y' yang berlawanan.
The offsets make a hull {width} m wide, but the ship's breadth is {breadth} m.:
  Offset ini membentuk lambung selebar {width} m, padahal lebar kapal {breadth} m.
"Give half-breadths, not whole ones. If they are not in metres, add `unit: mm`.":
  "Berikan setengah lebar, bukan lebar penuh. Jika tidak dalam meter, tambahkan 'unit: mm'."
Give x from the aft perpendicular, y to port and z from the baseline.:
  Berikan x dari garis tegak buritan (AP), y ke kiri, dan z dari garis dasar.
"'{row}' has no {names}.": "'{row}' tidak memiliki {names}."
"'{row}' is not on the ship: the hull lies between {place} and {other_place}.":
  "'{row}' tidak berada di kapal: lambung berada di antara {place} dan {other_place}."
Give its position in metres, from the same origin as the hull's.:
  Berikan posisinya dalam meter, dari titik nol yang sama dengan lambung.
"Begin with 'format: 1' and 'name: ...', or run 'keelcheck init' for a blank form.":
  "Awali dengan 'format: 1' dan 'name: ...', atau jalankan 'keelcheck init' untuk formulir
  kosong."
"This is not a ship: a ship is a set of named fields.":
  "Ini bukan berkas kapal: berkas kapal terdiri atas isian bernama."
This is a rule file, not a ship.: Ini berkas aturan, bukan berkas kapal.
Add it to the review with --also.: Tambahkan ke pemeriksaan dengan --also.
"'format' is missing.": "'format' belum ada."
"Add 'format: 1'.": "Tambahkan 'format: 1'."
"'{name}' is given twice.": "'{name}' tercantum dua kali."
The ship has no name.: Kapal ini belum bernama.
Fill in 'name'.: Isi nama kapal ('name').
This file is in format {number}, and this keelcheck reads format {format}.:
  Berkas ini berformat {number}, sedangkan keelcheck ini membaca format {format}.
"{text} is not a format.": "{text} bukan nomor format."
"Write 'format: 1'.": "Tulis 'format: 1'."
If they are for different trims, give the table a column 'trim'.:
  Jika untuk trim yang berbeda, tambahkan kolom 'trim' pada tabel.
This row and that at {where} give different figures for the same {name}, {value} {unit}.:
  Baris ini dan baris pada {where} memberi angka berbeda untuk {name} yang sama, yaitu {value}
  {unit}.
Keep one of the two. {trims_fix}: Sisakan salah satunya. {trims_fix}
table: tabel
row: baris
This {what} of '{field}' has no {name}, so it could not be used.:
  Sebuah {what} pada '{field}' tidak memiliki {name}, sehingga tidak dapat dipakai.
"Give it, under one of these names: {names}.": "Berikan dengan salah satu nama ini: {names}."
The {name} starts again here, as if a second table began.:
  Nilai {name} dimulai lagi di sini, seolah-olah ada tabel kedua.
Put the rows in order. {trims_fix}: Urutkan barisnya. {trims_fix}
These stations may be numbers in a series, and nothing shows how far apart they are.:
  Station ini mungkin berupa nomor urut, dan jarak antarstation tidak diketahui.
? If they are numbers, give `lpp`, and `station_spacing` for this part of the hull. If they are
  distances from the aft perpendicular, head them 'x'.
: Jika berupa nomor, berikan Lpp ('lpp') dan jarak station ('station_spacing') untuk bagian
  lambung ini. Jika berupa jarak dari AP, beri judul 'x'.
Stations {spacing} m apart put FP at {length} m, but Lpp is {lpp} m.:
  Dengan jarak station {spacing} m, FP berada pada {length} m, padahal Lpp {lpp} m.
Correct the spacing or `lpp`.: Perbaiki jarak station atau Lpp ('lpp').
", and the ship's depth is {depth} m": ", sedangkan tinggi kapal {depth} m"
"{cells} may be a waterline's number or its height{depth}.":
  "{cells} dapat berarti nomor garis air atau tingginya{depth}."
? "If the waterlines are numbered, give `waterline_spacing` for this part of the hull. If these
  are heights in metres, give `waterline_spacing: 1`."
: "Jika berupa nomor, berikan jarak garis air ('waterline_spacing') untuk bagian lambung ini. Jika
  berupa tinggi dalam meter, tulis 'waterline_spacing: 1'."
Give its number, or add a column 'x' with each station's distance from AP.:
  Berikan nomornya, atau tambahkan kolom 'x' berisi jarak setiap station dari AP.
"{text} is not a station.": "{text} bukan station."
Export the offsets without it, or export the hull as STL.:
  Ekspor offset tanpa itu, atau ekspor lambung sebagai STL.
Offsets with a flat of bottom are not read.: Offset dengan alas rata (flat of bottom) tidak dibaca.
This DELFTship table does not match the counts at its top.:
  Tabel DELFTship ini tidak cocok dengan jumlah yang tertulis di awalnya.
Export the offsets again, or export the hull as STL.:
  Ekspor ulang offsetnya, atau ekspor lambung sebagai STL.
"Begin with a row such as 'x, 0, 0.5, 1': a heading, then each waterline's height.":
  "Awali dengan baris seperti 'x, 0, 0.5, 1': sebuah judul, lalu tinggi setiap garis air."
"{most_offsets} offsets": "{most_offsets} offset"
This is not a table of offsets.: Ini bukan tabel offset.
The table has no row of waterline heights.: Tabel ini tidak memiliki baris tinggi garis air.
"{layout} Put '#' before the heading of any other column.":
  "{layout} Beri '#' di depan judul kolom lainnya."
"{text} is not a waterline's height.": "{text} bukan tinggi garis air."
This says {others}, but the table's figures are taken in {unit}.:
  Di sini tertulis {others}, tetapi angka tabel dibaca dalam {unit}.
"If all are in {others}, add `unit: {others}` to that part of the hull.":
  "Jika semuanya dalam {others}, tambahkan 'unit: {others}' pada bagian lambung itu."
This row has {count} half-breadths for {width} headings.:
  Baris ini memiliki {count} setengah lebar untuk {width} judul kolom.
Give one for each, with '-' where the waterline misses the hull.:
  Isi satu untuk setiap kolom, dengan '-' jika garis air tidak mengenai lambung.
The hull is to be scaled to the ship's '{dimension}', which is not given.:
  Lambung akan diskalakan ke '{dimension}' kapal, tetapi nilai itu belum diberikan.
Give '{dimension}'.: Berikan '{dimension}'.
"Give both, as in '{file: a.csv, blend_with: b.csv, blend_share: 30 %}'.":
  "Berikan keduanya, misalnya '{file: a.csv, blend_with: b.csv, blend_share: 30 %}'."
A blend needs 'blend_with' and 'blend_share'.:
  Pemaduan memerlukan lambung kedua ('blend_with') dan porsinya ('blend_share').
"'{name}' is already given, at {cell}.": "'{name}' sudah tercantum, pada {cell}."
"'{field}' is not measured from AP, and the ship has no 'lpp'.":
  "'{field}' tidak diukur dari AP, dan Lpp kapal ('lpp') belum diberikan."
Give 'lpp'.: Berikan Lpp ('lpp').
"{text} could be either of two days, and it matters which.":
  "{text} dapat berarti dua tanggal, dan perbedaannya berpengaruh."
Write {days} or {other_days}.: Tulis {days} atau {other_days}.
The table for '{field}' is empty.: Tabel untuk '{field}' kosong.
"'{field}' is a list.": "'{field}' harus berupa daftar."
Begin each item with '- '.: Awali setiap item dengan '- '.
An item of '{field}' is a set of named fields.:
  Item pada '{field}' harus terdiri atas isian bernama.
"Write it as '- {name: ..., ...}'.": "Tulis seperti '- {name: ..., ...}'."
Write {names}.: Tulis {names}.
"{key} could be more than one field.": "{key} dapat berarti lebih dari satu isian."
of '{path}': pada '{path}'
of a ship: kapal
Correct or delete it, or load the rule file that defines it.:
  Perbaiki atau hapus, atau muat berkas aturan yang mendefinisikannya.
"{key} is not a field {where}.": "{key} bukan isian {where}."
"'{name}' is for the reviewer to give, and cannot stand in a submission.":
  "'{name}' diisi oleh pemeriksa, dan tidak boleh ada dalam pengajuan."
Delete it here. The reviewer gives it with 'keelcheck supply', or in the job.:
  Hapus dari sini. Pemeriksa mengisinya dengan 'keelcheck supply', atau di dalam pekerjaan.
"'{name}' takes one value.": "'{name}' hanya menerima satu nilai."
"Write it as '{name}: VALUE'.": "Tulis seperti '{name}: NILAI'."
Head it '{field} from FP (+ aft)' or '(+ fwd)'.:
  Beri judul '{field} from FP (+ aft)' atau '(+ fwd)'.
Nothing says which way '{field}' runs from FP.: Arah positif '{field}' dari FP tidak dinyatakan.
It must be {words}{unit}.: Nilainya harus {words}{unit}.
finite: terhingga
"{limits} Check the figure{what}.": "{limits} Periksa angka{what} itu."
" and its unit": " dan satuan"
"'{field}' cannot be {value}{unit}.": "'{field}' tidak mungkin bernilai {value}{unit}."
Head it '{name} from midships' or '{name} from AP'.:
  Beri judul '{name} from midships' atau '{name} from AP'.
"'{field}' is marked forward or aft, but not of what.":
  "'{field}' ditandai ke depan atau ke belakang, tetapi titik acuannya tidak disebut."
"{text} has a minus sign and a side that disagree.":
  Tanda minus dan sisi pada {text} saling bertentangan.
Write it with no decimal mark or thousands separator.:
  Tulis tanpa tanda desimal dan tanpa pemisah ribuan.
"'{field}' is a whole number, not {value}.": "'{field}' harus bilangan bulat, bukan {value}."
"'{field}' is yes or no, not {text}.": "'{field}' harus ya atau tidak, bukan {text}."
Write true or false (or yes, no, ya, tidak).: Tulis ya atau tidak (boleh juga true, false, yes, no).
"{text} is not a choice for '{field}'.": "{text} bukan pilihan untuk '{field}'."
"'{field}' takes a list of choices.": "'{field}' harus berupa daftar pilihan."
Write [one, two].: Tulis [satu, dua].
"{text} cannot be read as '{name}'.": "{text} tidak dapat dibaca sebagai '{name}'."
"'{part}' is {text} by {other_text}, and is given here as well.":
  "'{part}' bernilai {text} menurut {other_text}, dan di sini diberikan lagi."
one of its choices: salah satu pilihannya
"Write {plain}, or: {names}.": "Tulis {plain}, atau: {names}."
Give each table a file or sheet of its own.:
  Tempatkan setiap tabel dalam berkas atau lembar tersendiri.
"Did you mean '{name}'? If not, put '#' before the heading to pass it over.":
  "Apakah maksud Anda '{name}'? Jika bukan, beri '#' di depan judul kolom agar dilewati."
"{heading} is not a known column.": Kolom {heading} tidak dikenal.
"{heading} has '{unit_below}' under it.": Di bawah {heading} tertulis '{unit_below}'.
Keep one of the two units.: Sisakan salah satu satuan.
The curve could be {chosen} or {heading}.: Kurvanya dapat berupa {chosen} atau {heading}.
"Head the one to read {chosen}, and put '#' before the other.":
  "Beri judul {chosen} pada kolom yang dibaca, dan '#' di depan kolom lainnya."
"{first} and {second} both give '{name}'.": "{first} dan {second} sama-sama berisi '{name}'."
Keep one curve to a table.: Satu tabel hanya untuk satu kurva.
"Head it with one of these, and any unit: {names}.":
  "Beri judul salah satu dari ini, boleh dengan satuan: {names}."
The table for '{field}' has no '{name}'.: Tabel untuk '{field}' tidak memiliki kolom '{name}'.
A second table begins here.: Tabel kedua dimulai di sini.
A second table begins here, with other headings.:
  Tabel kedua dimulai di sini, dengan judul kolom yang lain.
Put all the rows under one row of headings.: Tempatkan semua baris di bawah satu baris judul kolom.
This row has {count} cells under {other_count} headings.:
  Baris ini memiliki {count} sel di bawah {other_count} judul kolom.
Part the cells with tabs or semicolons.: Pisahkan sel dengan tab atau titik koma.
This row has {count} cells where {other_count} are expected.:
  Baris ini memiliki {count} sel, seharusnya {other_count}.
Part the cells with tabs or semicolons, or write decimals with a point.:
  Pisahkan sel dengan tab atau titik koma, atau tulis desimal dengan titik.
This table has nothing under the headings that '{owner}' knows.:
  Tabel ini tidak berisi apa pun pada kolom yang dikenal oleh '{owner}'.
This table has no headings for '{owner}'.: Tabel ini tidak memiliki judul kolom untuk '{owner}'.
"Head its columns with: {names}.": "Beri judul kolom: {names}."
"{first} and {heading} are the same column.": "{first} dan {heading} adalah kolom yang sama."
"Put '#' before the one to pass over.": "Beri '#' di depan kolom yang hendak dilewati."
"Give it a heading, or '#' to pass it over.": "Beri judul kolom, atau '#' agar dilewati."
This figure's column has no heading.: Kolom angka ini tidak berjudul.
"This table states several units for '{curve}': {names}.":
  "Tabel ini menyebut beberapa satuan untuk '{curve}': {names}."
State one, in the row under the headings.: Sebutkan satu saja, pada baris di bawah judul kolom.
"'{unit}' is not a unit of '{curve}'.": "'{unit}' bukan satuan untuk '{curve}'."
Use {unit}.: Gunakan {unit}.
A caption gives {datum} as the datum, but {text} has none.:
  Keterangan tabel menyebut {datum} sebagai titik acuan, tetapi {text} tidak menyebutnya.
Write '{field} from {datum} (+ fwd)', '(+ aft)' or 'from AP'.:
  Tulis '{field} from {datum} (+ fwd)', '(+ aft)', atau 'from AP'.
"{side} would change the sign of '{field}' in this row.":
  "{side} akan mengubah tanda '{field}' pada baris ini."
"Move this column to the right of the figures, or put '#' before its heading.":
  "Pindahkan kolom ini ke kanan angkanya, atau beri '#' di depan judulnya."
A caption gives {other}, but {text} has no unit of its own.:
  Keterangan tabel menyebut {other}, tetapi {text} tidak memiliki satuan sendiri.
Write '{text} ({other})' or '{text} ({unit})'.: Tulis '{text} ({other})' atau '{text} ({unit})'.
It is not clear whether '{unit}' is the unit of '{field}'.:
  Tidak jelas apakah '{unit}' adalah satuan untuk '{field}'.
Put the unit in the figure's heading, or in the next cell to its right.:
  Tulis satuan pada judul angka itu, atau pada sel tepat di kanannya.
State a trim in a caption such as 'Trim = 0.5 m by the stern', or in a column 'trim'.:
  Nyatakan trim dalam keterangan seperti 'Trim = 0.5 m buritan', atau dalam kolom 'trim'.
This is one of several tables for '{owner}', and states no trim.:
  Ini salah satu dari beberapa tabel untuk '{owner}', dan trimnya tidak dinyatakan.
"{fix} Or name one table: FILE#SHEET.": "{fix} Atau sebutkan satu tabel: BERKAS#LEMBAR."
The rows above this caption have no trim of their own.:
  Baris di atas keterangan ini tidak memiliki trim sendiri.
Put a caption over each table.: Beri keterangan di atas setiap tabel.
The trim in {text} is not understood.: Trim pada {text} tidak dapat dipahami.
is named like a total, but is not the sum of the rows above.:
  bernama seperti baris jumlah, tetapi bukan jumlah baris-baris di atasnya.
Delete it if it is a total; rename it if it is not.:
  Hapus jika memang baris jumlah; ganti namanya jika bukan.
above: atas
below: bawah
"{row} has the sum and centre of the {size} rows {side} it.":
  "{row} sama dengan jumlah dan titik berat {size} baris di {side}nya."
Delete it if it is their total. If it is not, move it in between them.:
  Hapus jika memang jumlahnya. Jika bukan, pindahkan ke tengah baris-baris itu.
Run 'keelcheck init ship.xlsx' for a blank workbook.:
  Jalankan 'keelcheck init ship.xlsx' untuk membuat buku kerja kosong.
This workbook has no sheet of particulars.: Buku kerja ini tidak memiliki lembar data kapal.
This value has no field beside it.: Nilai ini tidak memiliki nama isian di sampingnya.
Name the field.: Tulis nama isiannya.
"If it is not to be read, put '#' before the sheet's name.":
  "Jika tidak perlu dibaca, beri '#' di depan nama lembar."
Write '{title}' under '{field}' on '{path}'. {aside}:
  Tulis '{title}' pada kolom '{field}' di lembar '{path}'. {aside}
No row names the sheet '{title}'.: Tidak ada baris yang menyebut lembar '{title}'.
Did you mean '{lists}'? {aside}: Apakah maksud Anda '{lists}'? {aside}
The sheet '{title}' is not a known list.: Lembar '{title}' bukan daftar yang dikenal.
This row is labelled {label} but names '{field}'.:
  Baris ini berlabel {label}, tetapi menyebut '{field}'.
Correct one of the two.: Perbaiki salah satunya.
"{name} is a second field on this row.": "{name} adalah isian kedua pada baris ini."
Move it to a row of its own, under the others.: Pindahkan ke baris tersendiri, di bawah yang lain.
Move it to the cell beside its name.: Pindahkan ke sel di samping namanya.
This figure is not in the column of values.: Angka ini tidak berada di kolom nilai.
"{name} is already given, at {cell}.": "{name} sudah tercantum, pada {cell}."
