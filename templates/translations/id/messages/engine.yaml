# The messages of checker/engine, by their English wording. Model-written.
"'{key}' is named in two editions.": "'{key}' disebut dalam dua edisi."
Check the ship against one at a time.: Periksa kapal terhadap satu edisi setiap kali.
The rule sets give '{name}' in {names}.: Set-set aturan menyatakan '{name}' dalam {names}.
Write the unit after the number.: Tulis satuannya setelah angka.
Name its compartments under 'flooded'.: Sebutkan kompartemen yang tergenang pada 'flooded'.
The damage case '{case}' floods nothing.: Kasus kebocoran '{case}' tidak menggenangi ruang apa pun.
"'{shapeless}' is flooded in '{case}', but has no shape.":
  "'{shapeless}' tergenang pada '{case}', tetapi bentuknya belum diberikan."
Give its bounds or its mesh.: Berikan batas-batasnya atau mesh-nya.
"Add an offsets table or a mesh to it, as in 'hull: [{file: hull.csv}]'.":
  "Tambahkan tabel offset atau mesh, misalnya 'hull: [{file: hull.csv}]'."
This ship has no 'hull'.: Kapal ini belum memiliki bentuk lambung ('hull').
With '{name}', the rules ask for more than the limit of {most_figures} figures.:
  Dengan '{name}', aturan meminta angka melebihi batas {most_figures}.
List only the items that govern, or check the list in parts.:
  Cantumkan hanya item yang menentukan, atau periksa daftarnya sebagian demi sebagian.
