# Perubahan lokal atas {name}. Yang tidak tertulis di sini diambil dari set bawaan.
# Ubah angka di bawah, sebutkan dasarnya pada `clause`, lalu naikkan `version`.
# Kepastian suatu butir bergantung pada semua dasarnya. Untuk melihat dan mengonfirmasinya:
#   keelcheck rules show {name} --check {first}
#   keelcheck rules confirm {name} --check {first} --by NAMA --source TEKS
# Untuk mengubah nilai yang ditulis sebagai komentar, hapus "# " dari barisnya dan dari "values:".
format: 1
id: {id}
edition: {edition}
version: {version}
extends: {name}

changes:
{checks}
{values}

# `keelcheck rules test` menjalankan contoh ini. Sesuaikan dengan perubahan Anda.
{examples}
