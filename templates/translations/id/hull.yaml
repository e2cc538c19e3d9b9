# Notes on the hull, and the tables of keelcheck hydro, by their English wording. Model-written.

# Notes
"{file}: {note}": "{file}: {note}"
"{condition}: {note}": "{condition}: {note}"
Blank offsets were taken to lie below the keel or above the deck.:
  Ordinat yang kosong dianggap berada di bawah lunas atau di atas geladak.
? The hull reaches {top} above the baseline, where the ship's depth is {depth}. All of it was taken
  to be watertight.
: Lambung mencapai {top} di atas garis dasar, sedangkan tinggi kapal {depth}. Seluruhnya dianggap
  kedap air.
The deck edge is as the ship file lists it, and was not found from the hull.:
  Tepi geladak mengikuti daftar dalam berkas kapal, dan tidak dicari dari lambung.
Not worked out from the hull, for want of its displacement or KG.:
  Tidak dihitung dari lambung, karena displasemen atau KG tidak ada.
Neither side is always the worse, so each lever is the lesser of the two.:
  Tidak ada sisi yang selalu lebih buruk, sehingga tiap lengan diambil yang terkecil dari keduanya.
The levers are for heel to port, which is the worse side.:
  Lengan dihitung untuk kemiringan ke kiri, yaitu sisi yang lebih buruk.
The levers are for heel to starboard, which is the worse side.:
  Lengan dihitung untuk kemiringan ke kanan, yaitu sisi yang lebih buruk.
No equilibrium was found at {heel}, where the hull would stand on end.:
  Keseimbangan tidak ditemukan pada {heel}; di sana lambung akan menungging tegak.
? From {first} to {last} of heel the hull balances in trim only because its ends are alike. The
  least push would pitch it, and its levers would then be smaller.
: Pada kemiringan {first} sampai {last}, trim lambung seimbang hanya karena kedua ujungnya sama.
  Dorongan sekecil apa pun membuatnya menungging, dan lengannya menjadi lebih kecil.
No equilibrium was found once the hull heels: Keseimbangan tidak ditemukan begitu lambung miring
This function needs the ship's whole hull: Fungsi ini memerlukan lambung kapal secara utuh
The waterline is not above the baseline: Garis air tidak berada di atas garis dasar

# Tables
Hydrostatics, in water of {density}: Hidrostatik, dalam air bermassa jenis {density}
Draught amidships: Sarat di tengah kapal
Trim by the stern: Trim buritan
Displaced volume: Volume displasemen
Displaced mass: Berat displasemen
Waterplane area: Luas bidang garis air
Wetted area: Luas permukaan basah
Length of waterline: Panjang garis air
Breadth of waterline: Lebar garis air
"Cross curves: KN in m, at free trim": "Kurva silang: KN dalam m, dengan trim bebas"
"Loading condition: {name}": "Kondisi pemuatan: {name}"
KG, solid: KG padat
Free-surface correction: Koreksi permukaan bebas
GM, corrected: GM terkoreksi
Deck edge goes under at: Tepi geladak terbenam pada
First opening goes under at: Bukaan pertama terbenam pada
Heel (deg): Kemiringan (derajat)
not found: tidak ditemukan
Remarks on these tables: Catatan atas tabel ini
"Left out, for want of this figure: {label}.": "Tidak dihitung, karena angka ini tidak ada: {label}."
"Assumed: {what}": "Diasumsikan: {what}"
"{displacement} at KG {kg}": "{displacement} pada KG {kg}"
"{first} × {second}": "{first} × {second}"
"Its items are": "Butir-butirnya adalah"
