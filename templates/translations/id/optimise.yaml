"Governed by:": "Ditentukan oleh:"
"Reviewed again as an ordinary ship: {stamp}": "Diperiksa ulang sebagai kapal biasa: {stamp}"
"Open points, which the search does not settle: {count}": "Hal terbuka, yang tidak diselesaikan oleh pencarian: {count}"
"A design found by keelcheck optimise, and not a submission.": "Desain hasil keelcheck optimise, bukan berkas pengajuan."
"none of {count} designs passes. This is the nearest miss.": "dari {count} desain tidak ada yang memenuhi. Berikut yang paling mendekati."
"the best of {count} designs that were tried.": "yang terbaik dari {count} desain yang dicoba."
at its lower bound: pada batas bawahnya
at its upper bound: pada batas atasnya
Held as submitted: Ditahan sesuai pengajuan
"Moved in proportion, and so only estimates": "Diubah secara sebanding, sehingga hanya perkiraan"
"Also read, and unchanged": "Juga dibaca, dan tidak berubah"
"This is not her own hull as drawn, but a blend with {share} of {other}.": "Ini bukan lambung kapal sebagaimana digambar, melainkan paduan dengan {share} dari {other}."
a second table: tabel kedua
"This is not her own hull as drawn. It was scaled by {length} in length, {breadth} in breadth and {height} in height.": "Ini bukan lambung kapal sebagaimana digambar. Panjangnya dikalikan {length}, lebarnya {breadth}, dan tingginya {height}."
