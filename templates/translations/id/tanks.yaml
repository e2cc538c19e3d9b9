# Tanks, shear and bending, and the inclining test. Model-written.
"There is no hull to cut these compartments to, so each was taken as given: {names}.":
  "Tidak ada lambung untuk memotong kompartemen ini, sehingga masing-masing diambil apa adanya: {names}."
"A line needs two columns of numbers": "Sebuah garis memerlukan dua kolom angka"
"The ship, as read from the submission": "Kapal, sebagaimana dibaca dari data yang diajukan"
"Forward of AP": "Jarak dari AP"
"Profile": "Tampak samping"
"Plan, port side up": "Tampak atas, sisi kiri di atas"
"Use not stated": "Peruntukan tidak dinyatakan"
"Hull geometry": "Geometri lambung"
"This function needs the ship's whole list of compartments": "Fungsi ini memerlukan seluruh daftar kompartemen kapal"
"These tanks have no bounds or mesh: {names}": "Tangki ini tidak memiliki batas atau mesh: {names}"
"The LCG of these weights is not between their ends: {names}":
  "LCG beban ini tidak berada di antara kedua ujungnya: {names}"
"Shear and bending were not worked out: {reason}": "Gaya geser dan momen lentur tidak dihitung: {reason}"
"Shear and bending need these figures: {names}.": "Gaya geser dan momen lentur memerlukan data ini: {names}."
"Volume": "Volume"
"Inertia": "Inersia"
"Level (m)": "Tinggi isi (m)"
"Tank table: {name}": "Tabel tangki: {name}"
"Compartments, with the greatest inertia of a free surface":
  "Kompartemen, dengan inersia permukaan bebas terbesar"
"Greatest shear force": "Gaya geser terbesar"
"Greatest bending moment, hogging positive": "Momen lentur terbesar, hogging positif"
