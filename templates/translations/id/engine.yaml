# What the readers, the formula language and the engine say, by its English wording. Model-written.

# Which rule sets run
Named as the basis of the review: Ditetapkan sebagai dasar pemeriksaan
Other rule sets were named: Set aturan lain yang ditetapkan sebagai dasar pemeriksaan
It runs only when named: Hanya diterapkan jika diminta
It applies to every ship: Berlaku untuk semua kapal
"Its scope: {scope}": "Lingkupnya: {scope}"
"The ship is within its scope: {scope}": "Kapal termasuk dalam lingkupnya: {scope}"
"The ship is outside its scope: {scope}": "Kapal berada di luar lingkupnya: {scope}"
"Applied by request, outside its scope: {scope}": "Diterapkan atas permintaan, di luar lingkupnya: {scope}"
"Applied by request, perhaps outside its scope: {scope}": "Diterapkan atas permintaan, mungkin di luar lingkupnya: {scope}"
Whether it applies, or in which edition, cannot be told: Belum dapat ditentukan apakah berlaku, atau edisi mana yang berlaku
Whether this rule set applies: Keberlakuan set aturan ini
The ship has no date, so the newest edition is taken: Tanggal kapal tidak diberikan, sehingga dipakai edisi terbaru
"{label} {day}: this edition is in force {span}": "{label} {day}: edisi ini berlaku {span}"
"{label} {day}: it is in force only {span}": "{label} {day}: hanya berlaku {span}"
from {first} until {last}: sejak {first} sampai {last}
from {first}: sejak {first}
until {last}: sampai {last}

# Sections and values
"Another alternative is met: {title}": "Alternatif lain terpenuhi: {title}"
"Another alternative comes nearer: {title}": "Alternatif lain lebih mendekati: {title}"
Items that no formula covers: Item yang tidak tercakup rumus mana pun
Covered by a formula: Tercakup oleh suatu rumus
No formula of this rule set covers it: Tidak ada rumus dalam set aturan ini yang mencakupnya
No case of '{name}' holds: Tidak ada kasus '{name}' yang berlaku
No section that defines '{name}' applies: Tidak ada bagian berlaku yang menetapkan '{name}'
Several sections that apply define '{name}': Lebih dari satu bagian yang berlaku menetapkan '{name}'
"'{name}' is not defined": "'{name}' tidak ditetapkan"
"Could not be recomputed: {reason}": "Tidak dapat dihitung ulang: {reason}"
Not given: Tidak diberikan

# Formulas, tables and curves
"Governed by: {term}": "Yang menentukan: {term}"
"term {number} of the formula": "suku ke-{number} dalam rumus"
"{term} divides by zero": "{term} membagi dengan nol"
"{term} has no real value for these figures": "{term} tidak bernilai riil untuk angka-angka ini"
"{term} is too large to work out": "{term} terlalu besar untuk dihitung"
The equation has no solution from {low} to {high}: Persamaan tidak memiliki penyelesaian antara {low} dan {high}
"'{table}' gives no figure for {key}": "'{table}' tidak memberikan nilai untuk {key}"
"{key} is outside the range of '{table}', {low} to {high}": "{key} berada di luar rentang '{table}', yaitu {low} sampai {high}"
The table has two rows at {key}: Tabel memiliki dua baris pada {key}
A curve cannot run from {low} to {high}: Kurva tidak dapat dibuat dari {low} sampai {high}
There is no range of angles from {start} to {end}: Tidak ada rentang sudut dari {start} sampai {end}
The curve ends at {last}, but is needed to {to}: Kurva berakhir pada {last}, padahal diperlukan sampai {to}
The curve starts at {first}, but is needed from {at}: Kurva dimulai pada {first}, padahal diperlukan mulai {at}

# Reading a submission
"{text} was read as {day}. Read month first, it gives the same result.": "{text} dibaca sebagai {day}. Jika bulan dibaca lebih dahulu, hasilnya sama."
"{table}: {row} adds up the rows above it, and is not counted again.": "{table}: {row} adalah jumlah baris-baris di atasnya, dan tidak dihitung lagi."
"{table}: {row} is given as {stated}, but the rows above it add up to {total}.": "{table}: {row} tertulis {stated}, tetapi jumlah baris-baris di atasnya {total}."
"{sheet}: these hidden rows were read: {rows}.": "{sheet}: baris tersembunyi berikut ikut dibaca: {rows}."
"{table}: the curve has no figure at {angles}.": "{table}: kurva tidak memiliki nilai pada {angles}."
"{table}: the closing total row was not read.": "{table}: baris jumlah di akhir tabel tidak dibaca."
"{table}: these columns were not read: {columns}.": "{table}: kolom berikut tidak dibaca: {columns}."
"These sheets were not read: {sheets}.": "Lembar berikut tidak dibaca: {sheets}."
