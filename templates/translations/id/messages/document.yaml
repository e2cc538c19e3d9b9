# The messages of checker/document, by their English wording. Model-written.
"'{path}' is a folder.": "'{path}' adalah folder."
Check its name and folder.: Periksa nama dan foldernya.
There is no file '{path}'.: Berkas '{path}' tidak ada.
"'{path}' cannot be read: {reason}.": "'{path}' tidak dapat dibaca: {reason}."
Close it in other programs and try again.: Tutup berkas itu di program lain, lalu coba lagi.
"'{path}' is larger than the limit of {limit} MB.": "'{path}' melebihi batas {limit} MB."
Leave out what the review does not need.: Buang bagian yang tidak diperlukan untuk pemeriksaan.
This is not a text file that can be read.: Ini bukan berkas teks yang dapat dibaca.
Save it as UTF-8.: Simpan sebagai UTF-8.
"'{name}' is outside the folder of the file that names it.":
  "'{name}' berada di luar folder berkas yang menyebutnya."
Copy it into that folder, or a folder below, and name it from there.:
  Salin ke folder itu atau subfoldernya, lalu sebutkan dari sana.
"named entries (name: value)": "entri bernama (nama: nilai)"
a list: daftar
text: teks
a number: angka
true or false: true atau false
This file: Berkas ini
This item of {name}: Item ini pada {name}
"{name} has no '{key}'.": "{name} tidak memiliki '{key}'."
"Add '{key}:'.": "Tambahkan '{key}:'."
"{name} is empty.": "{name} kosong."
Fill it in, or delete it.: Isilah, atau hapus.
"{name} has the wrong form.": "{name} salah bentuk penulisannya."
Write {words}.: Tulis {words}.
"{name} cannot be this.": "{name} tidak boleh berisi ini."
"Write 'format: {wanted}', or upgrade keelcheck if the file is from a newer one.":
  "Tulis 'format: {wanted}', atau perbarui keelcheck jika berkas ini dari versi yang lebih baru."
Use letters, digits and hyphens, with no spaces.:
  Gunakan huruf, angka, dan tanda hubung, tanpa spasi.
In {name}, {message}.: Pada {name}, {message}.
Add it.: Tambahkan.
"Check the indentation and brackets here. Put quotes round text that has ':' or ','.":
  "Periksa indentasi dan tanda kurung di sini. Apit teks yang memuat ':' atau ',' dengan tanda
  kutip."
There is a control character in the text.: Teks ini memuat karakter kendali.
Delete it.: Hapus.
The file is empty.: Berkas ini kosong.
"Start it with 'format: 1'.": "Awali dengan 'format: 1'."
A second document begins here.: Dokumen kedua dimulai di sini.
Delete the '---', or split the file.: Hapus '---', atau pisahkan berkasnya.
Tags are not read.: Tag tidak dibaca.
Delete the word that begins with '!'.: Hapus kata yang diawali '!'.
Mark an earlier entry with '&{anchor}', or put quotes round this text.:
  Tandai entri sebelumnya dengan '&{anchor}', atau apit teks ini dengan tanda kutip.
"'*{anchor}' refers to nothing above it.": "'*{anchor}' tidak merujuk pada apa pun di atasnya."
This is nested more than {deepest} deep.: Susunan ini bertingkat lebih dari {deepest} lapis.
Flatten it.: Kurangi tingkatnya.
The file expands to more than {most_nodes} entries.:
  Berkas ini mengembang menjadi lebih dari {most_nodes} entri.
Use fewer aliases, or move tables to files.:
  Kurangi alias, atau pindahkan tabel ke berkas tersendiri.
A name is expected here.: Di sini seharusnya ada nama.
"Inside {...} a comma ends the entry: put quotes round the whole value.":
  "Di dalam {...}, koma mengakhiri entri: apit seluruh nilainya dengan tanda kutip."
"'{key}' has no value.": "'{key}' belum diberi nilai."
"'{key}' is already given on line {line}.": "'{key}' sudah tercantum pada baris {line}."
Keep one of the two.: Sisakan salah satunya.
"'<<' takes named entries.": "'<<' hanya menerima entri bernama."
"Write '<<: *name'.": "Tulis '<<: *nama'."
"'{a},{b}' could be one number or two.": "'{a},{b}' dapat dibaca sebagai satu atau dua angka."
Write {a}.{b} for one, or put a space after the comma.:
  Tulis {a}.{b} untuk satu angka, atau beri spasi setelah koma.
Indent with spaces, not tabs.: Gunakan spasi untuk indentasi, bukan tab.
"This is not valid YAML: {problem}.": Ini bukan YAML yang sah ({problem}).
this file: berkas ini
this item of {name}: item ini pada {name}
