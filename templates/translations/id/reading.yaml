# Notes on how tables and hull files were read, by their English wording. Model-written.
The stations were read as numbers, {spacing} apart, with station 0 at x = {start}.:
  Station dibaca sebagai nomor, berjarak {spacing}, dengan station 0 pada x = {start}.
The waterlines were read as numbers, {spacing} apart.:
  Garis air dibaca sebagai nomor, berjarak {spacing}.
The half-breadths were read in millimetres.: Setengah lebar dibaca dalam milimeter.
"The deck line and contours were not read: the hull ends with its grid.":
  "Garis geladak dan kontur tidak dibaca: lambung berakhir pada batas tabelnya."
The shell thickness that the file states was not added.:
  Tebal kulit yang tercantum dalam berkas tidak ditambahkan.
"{table}: repeated rows were read once.": "{table}: baris yang berulang dibaca sekali."
"{table}: {field} was measured from x = {x}, and is positive {way}.":
  "{table}: {field} diukur dari x = {x}, dan positif {way}."
forward: ke depan
aft: ke belakang
