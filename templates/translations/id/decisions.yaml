Reviewer's decision: Keputusan pemeriksa
Earlier replies: Tanggapan sebelumnya
Reference: Acuan
The reviewer's findings: Temuan pemeriksa
The reviewer's decisions: Keputusan pemeriksa
The reviewer's figures: Angka dari pemeriksa
Reviewer's finding: Temuan pemeriksa
This stays open until it is answered, or the reviewer settles it.: Butir ini tetap terbuka sampai dijawab atau diputuskan oleh pemeriksa.
Please submit the drawings and calculations, for the reviewer to judge.: Mohon sampaikan gambar dan perhitungannya untuk dinilai oleh pemeriksa.
The reviewer gives this ({name}).: Data ini ({name}) diisi oleh pemeriksa.
Please supply this ({name}), or answer 'none'.: Mohon lengkapi data ini ({name}), atau jawab 'tidak ada'.
Please supply this ({name}).: Mohon lengkapi data ini ({name}).
'It is needed for: {checks}.': 'Diperlukan untuk: {checks}.'
'Assumed meanwhile: {text}': 'Untuk sementara diasumsikan: {text}'
'The figures differ: {figures}.': 'Angkanya berbeda: {figures}.'
Please explain or correct.: Mohon dijelaskan atau diperbaiki.
General: Umum
Accepted: Diterima
Accepted on a condition: Diterima dengan syarat
Rejected: Ditolak
Remark: Catatan
Lapsed, since {changes}.: Gugur, karena {changes}.
'{label}: {figure} (submitted: {submitted}).': '{label}: {figure} (diajukan: {submitted}).'
For information: Sebagai informasi
New: Baru
Open: Terbuka
'{name} went from {old} to {new}': '{name} berubah dari {old} menjadi {new}'
'It was: {decision}': 'Semula: {decision}'
the rule has changed: aturannya telah berubah
'Reply, round {number}: {text}': 'Tanggapan, putaran {number}: {text}'
Closed: Selesai
The reviewer has rejected a part of the design.: Pemeriksa menolak sebagian dari rancangan.
'The reviewer has settled all that was open. Computed verdict: {verdict}.': 'Semua yang terbuka telah diputuskan oleh pemeriksa. Hasil hitungan: {verdict}.'
on the reviewer's decisions: atas keputusan pemeriksa
with the reviewer's figures: dengan angka dari pemeriksa
'By the reviewer''s decision; computed: {status}': 'Atas keputusan pemeriksa; hasil hitungan: {status}'
Particulars: Data utama
reviewer's figure: angka pemeriksa
replaced by a later one: diganti keputusan berikutnya
'Findings accepted: {count}.': 'Temuan yang diterima: {count}.'
'{count} checks': '{count} pemeriksaan'
The decisions file was begun for '{ship}'.: Berkas keputusan ini dibuat untuk '{ship}'.
the review no longer has this finding: temuan ini tidak ada lagi dalam pemeriksaan
No longer checked: Tidak diperiksa lagi
Still open: Masih terbuka
Round {number}: Putaran {number}
This closes only what no rule set covers. Decide its checks one by one.: Keputusan ini hanya menutup hal yang tidak tercakup oleh set aturan. Putuskan pemeriksaannya satu per satu.
Subject to be judged: Bidang yang perlu dinilai
'{name} is no longer given': '{name} tidak lagi dicantumkan'
'{name} has changed': '{name} telah berubah'
'{name} is now given, as {new}': '{name} kini dicantumkan, yaitu {new}'
