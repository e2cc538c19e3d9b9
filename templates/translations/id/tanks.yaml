# Tanks, shear and bending, and the inclining test. Model-written.
"There is no hull to cut these compartments to, so each was taken as given: {names}.":
  "Tidak ada lambung untuk memotong kompartemen ini, sehingga masing-masing diambil apa adanya: {names}."
