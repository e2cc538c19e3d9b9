# The messages of checker/hull, by their English wording. Model-written.
The hull is {length} m long, which no ship is.:
  Panjang lambung {length} m, yang tidak mungkin untuk sebuah kapal.
"If {longest} is in millimetres, add `unit: mm` to that part.":
  "Jika {longest} dalam milimeter, tambahkan 'unit: mm' pada bagian itu."
The hull is {length} m long, but the ship's length is {ship_length} m.:
  Panjang lambung {length} m, padahal panjang kapal {ship_length} m.
"If {longest} is in {unit}, give it `unit: {unit}`.":
  "Jika {longest} dalam {unit}, beri 'unit: {unit}'."
? See that x runs along the ship, as a distance and not a station number, and that the hull is
  this ship's.
: Pastikan x searah panjang kapal, berupa jarak dan bukan nomor station, dan lambung ini memang
  milik kapal ini.
The hull is {length} m long, {breadth} m wide and {height} m high.:
  Lambung ini panjangnya {length} m, lebarnya {breadth} m, dan tingginya {height} m.
Use one unit for all three, with x along the ship.:
  Gunakan satu satuan untuk ketiganya, dengan x searah panjang kapal.
? "The hull seems to lie on its side: it is centred on z = 0, and runs from y = {starboard} to
  {port} m."
: "Lambung tampak terbaring pada sisinya: berpusat di z = 0, dan membentang dari y = {starboard}
  sampai {port} m."
Export it with x forward, y to port and z up from the baseline.:
  Ekspor dengan x ke depan, y ke kiri, dan z ke atas dari garis dasar.
The hull lies on one side of the centre plane, from y = {starboard} to {port} m.:
  Lambung berada di satu sisi bidang tengah, dari y = {starboard} sampai {port} m.
? "If it is half a hull, add `mirror: true`. If it is one of two, list the other. If it is whole,
  move it by y = {port}."
: "Jika ini setengah lambung, tambahkan 'mirror: true'. Jika salah satu dari dua lambung,
  cantumkan yang lain. Jika utuh, geser sejauh y = {port}."
"{part} is a hollow shell about {thickness} mm thick, of which only the plating would float.":
  "{part} berupa kulit berongga setebal kira-kira {thickness} mm, sehingga hanya pelatnya yang
  memberi daya apung."
Export the outer surface alone, with no thickness.: Ekspor permukaan luarnya saja, tanpa tebal.
by about {volume} m³, near {place}: sekitar {volume} m³, di dekat {place}
Surfaces within {first} overlap {amount}.: Permukaan di dalam {first} bertumpang tindih {amount}.
Export the outer skin alone, with its solids united into one.:
  Ekspor kulit luarnya saja, dengan semua solid disatukan.
The parts {first} and {second} overlap {amount}, which would be counted twice.:
  Bagian {first} dan {second} bertumpang tindih {amount}, sehingga akan terhitung dua kali.
Move them apart with `x`, `y` or `z`, or unite them into one mesh. They may touch.:
  Geser dengan 'x', 'y', atau 'z', atau satukan menjadi satu mesh. Keduanya boleh bersentuhan.
Without the liquid in her breached tanks, the ship would weigh nothing.:
  Tanpa cairan dalam tangki yang bocor, kapal tidak memiliki berat.
Add the lightship to the condition's weights.:
  Tambahkan berat kapal kosong ke daftar berat kondisi ini.
These compartments give more than the limit of {most_cases} damage cases.:
  Kompartemen ini menghasilkan lebih dari batas {most_cases} kasus kebocoran.
Join small tanks that always flood together into one compartment.:
  Gabungkan tangki kecil yang selalu tergenang bersama menjadi satu kompartemen.
Export the hull again as a mesh of triangles, in STL or OBJ.:
  Ekspor ulang lambung sebagai mesh segitiga, dalam STL atau OBJ.
"The file cannot be read as {file_format}: it is damaged or cut short.":
  "Berkas tidak dapat dibaca sebagai {file_format}: rusak atau terpotong."
The file holds no {file_format} triangles.: Berkas tidak berisi segitiga {file_format}.
The mesh has a coordinate that is huge or not a number.:
  Mesh memuat koordinat yang terlalu besar atau bukan angka.
The mesh has more than the limit of {most_triangles} triangles.:
  Mesh melebihi batas {most_triangles} segitiga.
"Export the hull again with a coarser mesh: 20,000 triangles are ample.":
  "Ekspor ulang lambung dengan mesh yang lebih kasar: 20 000 segitiga sudah cukup."
The file holds free-form (NURBS) surfaces, which are not read.:
  Berkas berisi permukaan bebas bentuk (NURBS), yang tidak dibaca.
Export the hull again with every surface as a polygon mesh.:
  Ekspor ulang lambung dengan semua permukaan sebagai mesh poligon.
The hull could not be balanced under {mass} t at LCG {lcg} m.:
  Keseimbangan lambung tidak ditemukan untuk {mass} t pada LCG {lcg} m.
Check the weights and their centres.: Periksa berat dan titik beratnya.
At a draught of {draught} m the water does not cut the hull, which runs from z = {low} to {high} m.:
  Pada sarat {draught} m, garis air tidak memotong lambung, yang membentang dari z = {low} sampai
  {high} m.
Give a draught between the two, and see that the hull reaches its deck.:
  Berikan sarat di antara keduanya, dan pastikan lambung dimodelkan sampai geladak.
A displacement of {displacement} t in water of {density} t/m³ has no waterline.:
  Displasemen {displacement} t dalam air bermassa jenis {density} t/m³ tidak memiliki garis air.
Both must be above 0.: Keduanya harus lebih dari 0.
"The hull cannot float {displacement} t: wholly under water it displaces {most} t.":
  "Lambung tidak dapat mengapungkan {displacement} t: saat terbenam seluruhnya, displasemennya
  {most} t."
Check the displacement and its unit, and that the hull is whole and reaches its deck.:
  Periksa displasemen dan satuannya, dan pastikan lambung utuh sampai geladak.
The sections have too many points.: Titik pada penampang terlalu banyak.
Export fewer, or an STL mesh.: Ekspor dengan titik lebih sedikit, atau sebagai mesh STL.
The sections enclose no volume.: Penampang-penampang ini tidak membentuk volume.
Export the hull again.: Ekspor ulang lambungnya.
Join the surfaces into one closed solid in the CAD program, and export it again.:
  Gabungkan semua permukaan menjadi satu solid tertutup di program CAD, lalu ekspor ulang.
The mesh has no triangle with any area.: Mesh tidak memuat segitiga yang memiliki luas.
"The mesh is to be mirrored, but is not on one side of y = 0: it runs from y = {min} to {max} m.":
  "Mesh akan dicerminkan, tetapi tidak berada di satu sisi y = 0: membentang dari y = {min} sampai
  {max} m."
"Remove `mirror: true` if the file holds both sides; else cut it at the centre plane.":
  "Hapus 'mirror: true' jika berkas memuat kedua sisi; jika tidak, potong pada bidang tengah."
The surface through {where} has no inside and outside.:
  Permukaan yang melalui {where} tidak memiliki sisi dalam dan sisi luar.
The mesh is in more than {most_surfaces} separate pieces.:
  Mesh terdiri atas lebih dari {most_surfaces} potongan terpisah.
Export the outer skin alone, with its surfaces joined and no fittings.:
  Ekspor kulit luarnya saja, dengan permukaan tersambung dan tanpa perlengkapan.
The surface through {place} is joined to nothing, and encloses no volume.:
  Permukaan yang melalui {place} tidak tersambung ke mana pun, dan tidak membentuk volume.
"The mesh is half a hull: it is open along the centre plane, y = 0.":
  "Mesh ini setengah lambung: terbuka sepanjang bidang tengah, y = 0."
"Add `mirror: true` to this part.": "Tambahkan 'mirror: true' pada bagian ini."
"The mesh is not closed: it has a hole with {count} open edges, between {place} and {other_place}.":
  "Mesh tidak tertutup: ada lubang dengan {count} tepi terbuka, di antara {place} dan
  {other_place}."
station: station
waterline: garis air
The offsets enclose no volume.: Offset ini tidak membentuk volume.
Give half-breadths above 0 on at least two waterlines.:
  Berikan setengah lebar di atas 0 pada sedikitnya dua garis air.
An offsets table needs at least two {name}s, and this one has {count}.:
  Tabel offset memerlukan sedikitnya dua {name}, sedangkan tabel ini memiliki {count}.
Put the stations' x down the first column and the waterlines' z across the first row.:
  Tulis x tiap station pada kolom pertama, dan z tiap garis air pada baris pertama.
"The {name} at {value} is out of order: it follows {before}.":
  "Urutan {name} pada {value} salah: tercantum setelah {before}."
List each {name} once, in order. For a step, put two a millimetre apart.:
  Cantumkan setiap {name} sekali, secara berurutan. Untuk undakan, buat dua yang berjarak satu
  milimeter.
The station at {x} has {count} half-breadths for {other_count} waterlines.:
  Station pada {x} memiliki {count} setengah lebar untuk {other_count} garis air.
Give one cell for each waterline.: Isi satu sel untuk setiap garis air.
The station at {x} has no half-breadths.: Station pada {x} tidak memiliki setengah lebar.
Fill them in, with 0 where the hull comes to a point, or remove the row.:
  Isilah, dengan 0 di tempat lambung meruncing, atau hapus barisnya.
at station {x}, waterline {waterlines}: pada station {x}, garis air {waterlines}
The half-breadth {cell} is blank, between two that are given.:
  Setengah lebar {cell} kosong, padahal diapit dua sel yang terisi.
Fill it in. Only cells below the keel or above the deck may be blank.:
  Isilah. Hanya sel di bawah lunas atau di atas geladak yang boleh kosong.
The half-breadth {cell} is {value}.: Setengah lebar {cell} bernilai {value}.
Give the distance from the centre plane, which is 0 or more.:
  Berikan jarak dari bidang tengah, yaitu 0 atau lebih.
The hull has too many bodies among one another to look for overlaps.:
  Lambung memuat terlalu banyak benda yang berdekatan, sehingga tumpang tindihnya tidak dapat
  diperiksa.
"No equilibrium was found near {heel}° of heel: the hull stands on end.":
  "Keseimbangan tidak ditemukan di sekitar kemiringan {heel}°: lambung menungging tegak."
Check the condition's displacement, LCG and KG.: Periksa displasemen, LCG, dan KG kondisi ini.
? "No upright equilibrium was found for {displacement} t at LCG {lcg} m and KG {kg} m: the hull
  would stand on end."
: "Keseimbangan tegak tidak ditemukan untuk {displacement} t pada LCG {lcg} m dan KG {kg} m:
  lambung akan menungging tegak."
? "Measure LCG forward from the aft perpendicular, as the hull is: it runs from x = {low} to
  {high} m."
: Ukur LCG ke depan dari garis tegak buritan (AP), sama seperti lambung, yang membentang dari x =
  {low} sampai {high} m.
