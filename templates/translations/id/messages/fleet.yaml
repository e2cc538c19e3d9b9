# The messages of checker/fleet, by their English wording. Model-written.
This file lies among the ships, and is not an earlier result.:
  Berkas ini berada di antara berkas kapal, dan bukan hasil terdahulu.
Choose another name, or delete it first.: Pilih nama lain, atau hapus dahulu berkas itu.
A ship file's name ends in {names}.: Nama berkas kapal berakhiran {names}.
This folder has no ship files.: Folder ini tidak berisi berkas kapal.
"This folder cannot be read: {reason}.": "Folder ini tidak dapat dibaca: {reason}."
Get access to it, or move it.: Mintalah hak akses, atau pindahkan folder itu.
This is a fault in keelcheck. Check this ship alone, and report what that prints.:
  Ini kesalahan keelcheck. Periksa kapal ini tersendiri, lalu laporkan pesan yang muncul.
"The review broke: {error}.": "Pemeriksaan terhenti: {error}."
The system stopped this ship's review, perhaps for lack of memory.:
  Sistem menghentikan pemeriksaan kapal ini, mungkin karena kekurangan memori.
Check this ship alone.: Periksa kapal ini tersendiri.
