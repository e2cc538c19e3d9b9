# The messages of checker/vocabulary, by their English wording. Model-written.
Use letters, digits and underscores, and begin with a letter.:
  Gunakan huruf, angka, dan garis bawah, dan awali dengan huruf.
"'{name}' cannot be used as a name.": "'{name}' tidak dapat dipakai sebagai nama."
"'{name}' already has a meaning.": "'{name}' sudah memiliki arti lain."
Both '{one}' and '{other}' are given.: "'{one}' dan '{other}' diberikan bersamaan."
Keep one.: Sisakan satu.
"'{name}' is a new field, so it needs a 'type'.":
  "'{name}' adalah isian baru, sehingga memerlukan 'type'."
A {kind} field needs '{lacking}'.: Isian berjenis {kind} memerlukan '{lacking}'.
"Add '{lacking}:'.": "Tambahkan '{lacking}:'."
A curve needs two names.: Kurva memerlukan dua nama.
Give 'x' and 'y' a 'name' each.: Beri 'x' dan 'y' masing-masing sebuah 'name'.
The key '{key}' is not a number field of '{name}'.: Kunci '{key}' bukan isian angka pada '{name}'.
Name one of its 'fields'.: Sebutkan salah satu dari 'fields' miliknya.
"{type} in {unit}": "{type} dalam {unit}"
"'{field}' is already a field of type {known} ({place}).":
  "'{field}' sudah menjadi isian berjenis {known} ({place})."
Give it the same type and unit, or another name.: Beri jenis dan satuan yang sama, atau nama lain.
"'{field}' is not a list.": "'{field}' bukan daftar."
Delete 'fields'.: Hapus 'fields'.
"Begin it with a letter, and name each field once: 'FB {height} x {width}'.":
  "Awali dengan huruf, dan sebut setiap isian sekali: 'FB {height} x {width}'."
This shorthand cannot be read.: Notasi singkat ini tidak dapat dibaca.
"'{unknown}' is not a number field beside '{name}'.":
  "'{unknown}' bukan isian angka di samping '{name}'."
Delete 'means'.: Hapus 'means'.
"'{means}' is not a choice for '{name}'.": "'{means}' bukan pilihan untuk '{name}'."
