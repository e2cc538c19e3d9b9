# The messages of checker/decisions, by their English wording. Model-written.
Name the reviewer's own file, which 'keelcheck decide' makes.:
  Sebutkan berkas milik pemeriksa, yang dibuat oleh 'keelcheck decide'.
This is not a decisions file.: Ini bukan berkas keputusan.
"Write 'format: {format}', or upgrade keelcheck if the file is from a newer one.":
  "Tulis 'format: {format}', atau perbarui keelcheck jika berkas ini dari versi yang lebih baru."
This format is not known.: Format ini tidak dikenal.
This has the wrong form.: Bentuk penulisannya salah.
"Give: {names}.": "Berikan: {names}."
"'{key}' is not known here.": "'{key}' tidak dikenal di sini."
Put it back, or delete the entry and record it again with keelcheck.:
  Kembalikan, atau hapus entrinya lalu catat ulang dengan keelcheck.
This entry has no '{lacking}'.: Entri ini tidak memiliki '{lacking}'.
"'{key}' is a list.": "'{key}' harus berupa daftar."
Begin each entry with '- '.: Awali setiap entri dengan '- '.
"'{key}' has the wrong form.": Bentuk penulisan '{key}' salah.
"Write name: value.": "Tulis nama: nilai."
This takes one value.: Di sini hanya boleh ada satu nilai.
Put quotes round the text.: Apit teksnya dengan tanda kutip.
This is not a whole number.: Ini bukan bilangan bulat.
Correct it.: Perbaiki.
This is not a date.: Ini bukan tanggal.
Write it as 2024-12-31.: Tulis seperti 2024-12-31.
"'{name}' is not a decision.": "'{name}' bukan keputusan."
"'{written}' is given twice.": "'{written}' tercantum dua kali."
Delete one of them.: Hapus salah satunya.
the verdict: hasil
the actual value: nilai aktual
the lower limit: batas bawah
the upper limit: batas atas
the submitted figure: angka yang diajukan
the computed figure: angka hasil hitungan
the data of other items: data item lain
"yes": ya
"no": tidak
listed: tercantum
"'keelcheck findings' lists them. Choose the rules here as you did for the review.":
  "'keelcheck findings' menampilkan daftarnya. Pilih aturan yang sama seperti saat pemeriksaan."
"'{action}' is not a decision.": "'{action}' bukan keputusan."
a reason: alasan
the reviewer's name: nama pemeriksa
"Supply it. Or judge each rule set by hand, and decide: {names}.":
  "Lengkapi datanya. Atau nilai sendiri setiap set aturan, lalu putuskan: {names}."
Without this, it cannot be told which rules apply.:
  Tanpa data ini, aturan yang berlaku tidak dapat ditentukan.
a text: teks
The record needs {what}.: Catatan ini memerlukan {what}.
Fill it in.: Isilah.
This review has no finding '{finding}'.: Pemeriksaan ini tidak memiliki temuan '{finding}'.
"'{finding}' has no item '{item}'.": "'{finding}' tidak memiliki item '{item}'."
"'{finding}' is decided item by item.": "'{finding}' diputuskan per item."
"Add --item with one of: {names}.": "Tambahkan --item dengan salah satu dari: {names}."
the value: nilai itu
Ask the designer for a new revision, or change it in the workbench.:
  Mintalah revisi baru kepada perancang, atau ubah di meja kerja.
"'{path}' cannot be given here.": "'{path}' tidak dapat diberikan di sini."
No value is given for '{name}'.: "'{name}' belum diberi nilai."
Give one.: Berikan nilainya.
Check the name.: Periksa namanya.
This ship has no field '{field}'.: Kapal ini tidak memiliki isian '{field}'.
It is not clear which '{field}' is meant.: Tidak jelas '{field}' mana yang dimaksud.
"Write one of: {addresses}.": "Tulis salah satu dari: {addresses}."
