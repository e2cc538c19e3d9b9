# Long sections, and drawings of damage. Model-written.
"Open to the sea": "Terbuka ke laut"
"Waterline at rest": "Garis air seimbang"
"Section from forward": "Penampang dilihat dari depan"
"The worst of {count}, check by check": "Yang terburuk dari {count}, untuk tiap pemeriksaan"
"Each with the check that has the least margin, the worst first":
  "Masing-masing dengan pemeriksaan yang marginnya terkecil, mulai dari yang terburuk"
"The other {count}": "{count} lainnya"
"Every figure of every item": "Semua angka untuk tiap butir"
"The report on screen and the JSON give every figure of all {count}.":
  "Laporan di layar dan JSON memuat semua angka untuk seluruh {count} butir."
