Approved: Disetujui
Approved with conditions: Disetujui dengan syarat
Returned: Dikembalikan
'Partial review: no approval is given': 'Pemeriksaan sebagian: tidak ada persetujuan yang diberikan'
The annex lists {count} more, which count equally.: Lampiran memuat {count} butir lainnya, yang sama berlakunya.
Job number: Nomor pekerjaan
Owner: Pemilik
Review: Pemeriksaan
Yard: Galangan
Designer: Perancang
Conclusion: Kesimpulan
Drawings and documents: Gambar dan dokumen
revision {name}: revisi {name}
Subjects: Bidang pemeriksaan
Since the last revision: Sejak revisi sebelumnya
'Changed:': 'Yang berubah:'
Open comments: Komentar terbuka
Conditions: Syarat
What was reviewed: Yang diperiksa
? 'Verdicts on figures that were not recomputed: {declared}; on clauses not confirmed against the regulation''s text: {unconfirmed}. Findings for information only: {count}.'
: 'Penilaian atas angka yang tidak dihitung ulang: {declared}; atas pasal yang belum dicocokkan dengan naskah peraturan: {unconfirmed}. Temuan yang hanya bersifat informasi: {count}.'
Name: Nama
