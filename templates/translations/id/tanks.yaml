# Tanks, shear and bending, and the inclining test. Model-written.
"There is no hull to cut these compartments to, so each was taken as given: {names}.":
  "Tidak ada lambung untuk memotong kompartemen ini, sehingga masing-masing diambil apa adanya: {names}."
"A line needs two columns of numbers": "Sebuah garis memerlukan dua kolom angka"
"The ship, as read from the submission": "Kapal, sebagaimana dibaca dari data yang diajukan"
"Forward of AP": "Jarak dari AP"
"Profile": "Tampak samping"
"Plan, port side up": "Tampak atas, sisi kiri di atas"
"Use not stated": "Peruntukan tidak dinyatakan"
