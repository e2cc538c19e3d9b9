Open point: Butir terbuka
open point: butir terbuka
Left out of this rule set: Tidak tercakup dalam set aturan ini
This rule set leaves it out, and it is decisive for this ship: Set aturan ini tidak mencakupnya, padahal hal itu menentukan bagi kapal ini
Added to the review: Ditambahkan ke pemeriksaan
Its subject is not under review: Bidangnya tidak termasuk dalam pemeriksaan ini
'{label} is assumed, in the ship''s favour': '{label} diasumsikan, dan asumsi itu menguntungkan kapal'
? Your copy of {id} was made from a version before {version}, and lacks its corrections. Make your changes again as an override, or delete the copy
: Salinan {id} Anda dibuat dari versi sebelum {version}, sehingga tidak memuat perbaikannya. Buat ulang perubahan Anda sebagai perubahan lokal, atau hapus salinan itu
The rule set is a copy of an older version: Set aturan ini adalah salinan versi lama
Open points: Butir terbuka
'Open points: {count}': 'Butir terbuka: {count}'
No rule set covers it for this ship: Tidak ada set aturan untuk kapal ini
The rule set ran outside its scope, so the reviewer must decide: Set aturan diterapkan di luar lingkupnya, sehingga pemeriksa harus memutuskan
No rule set covers it. Without '{label}', it is taken to be needed: Tidak ada set aturan yang mencakupnya. Tanpa data '{label}', bidang ini dianggap wajib
The rule sets judge only a part of it: Set aturan hanya menilai sebagiannya
'Also in scope: {names}': 'Juga berlaku: {names}'
'Matters not covered, listed in the report: {count}.': 'Hal yang tidak tercakup, tercantum dalam laporan: {count}.'
Relied on: Asumsi yang diandalkan
Not reviewed: Tidak diperiksa
Not needed: Tidak wajib
Needed, but left out: Wajib, tetapi tidak diperiksa
Full review: Pemeriksaan lengkap
Review by subject: Pemeriksaan per bidang
Partial review: Pemeriksaan sebagian
named subjects only: hanya bidang yang disebut
partial: sebagian
Every subject that this ship needs was judged, and passes.: Semua bidang yang wajib bagi kapal ini telah dinilai dan memenuhi.
No failure was found, but a subject that this ship needs was not judged.: Tidak ada yang gagal, tetapi ada bidang wajib yang belum dinilai.
No failure was found, but some points are still open.: Tidak ada yang gagal, tetapi masih ada butir yang terbuka.
Subjects for the reviewer to judge: Bidang yang dinilai sendiri oleh pemeriksa
'The pass relies on:': 'Hasil memenuhi ini mengandalkan:'
'The result relies on:': 'Hasil ini mengandalkan:'
Judged by: Dinilai dengan
Status: Status
