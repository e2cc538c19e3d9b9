# Confirming and correcting the figures of a rule set. Model-written.
"confirmed by {name}": dikonfirmasi oleh {name}
"The confirmation of '{name}' in {rule_set} has lapsed: it has changed since {by} read it on {date} ({source}).": "Konfirmasi atas '{name}' dalam {rule_set} gugur: isinya berubah sejak dibaca oleh {by} pada {date} ({source})."
The check: Butir ini
What it rests on: Dasar-dasarnya
From {title}: Dari {title}
Confirmed by {by} on {date} ({source}).: Dikonfirmasi oleh {by} pada {date} ({source}).
Formula: Rumus
The first that is known: Yang pertama diketahui
If: Jika
Then: Maka
Examples that no longer come out as expected: Contoh yang hasilnya tidak lagi sesuai harapan
"{edition}, page {page}": "{edition}, halaman {page}"
Add a check: Tambah butir pemeriksaan
Type to shorten the list: Ketik untuk menyaring daftar
A field that is not in this list: Data yang belum ada dalam daftar ini
is at least: paling sedikit
is more than: lebih dari
is at most: paling banyak
is less than: kurang dari
is yes: dijawab ya
is no: dijawab tidak
It will be made whenever this rule set runs.:
  Butir ini diperiksa setiap kali set aturan ini dijalankan.
It will be one of this office's own checks, which every full review makes. To add a check to a regulation, begin from that rule set's page.:
  Butir ini menjadi milik kantor ini dan diperiksa pada setiap pemeriksaan lengkap. Untuk menambah butir pada suatu peraturan, mulailah dari halaman set aturannya.
If it is not met: Jika tidak dipenuhi
The ship fails: Kapal tidak memenuhi
The report only advises: Laporan hanya memberi saran
The field to check: Data yang diperiksa
Passes if it: Memenuhi jika nilainya
Name of the new field: Nama data baru
Its unit: Satuannya
Limit, in the field's unit: Batas, dalam satuan data itu
Limit multiplied by: Batas dikalikan dengan
nothing: tidak ada
When it applies: Kapan berlaku
With nothing picked here, it always applies.:
  Jika tidak ada yang dipilih di sini, butir ini selalu berlaku.
Only if: Hanya jika
Comparison: Perbandingan
This figure: Angka ini
Show the effect: Tampilkan dampaknya
"Provisions under this check: {all}. Not yet read in the regulation: {count}.":
  "Ketentuan yang mendasari butir ini: {all}. Belum dibaca dalam peraturan: {count}."
All that this check rests on has been read in the regulation.:
  Semua dasar butir ini sudah dibaca dalam peraturan.
Hold each against your book. Tick it if it agrees, and correct it if it does not.:
  Bandingkan satu per satu dengan buku Anda. Centang jika sesuai, dan koreksi jika tidak.
Change this check in the text editor: Ubah butir ini di penyunting teks
"Correct: {title}": "Koreksi: {title}"
Its figures: Angka-angkanya
Type the regulation's figure over any that differs.:
  Ganti setiap angka yang berbeda dengan angka dari peraturan.
"{label}: figure {number}": "{label}: angka ke-{number}"
Rewrite this formula: Tulis ulang rumus ini
Instead, take back this office's change: Atau, batalkan perubahan kantor ini
Back: Kembali
The files of this set: Berkas-berkas set ini
Fields that a formula can read: Data yang dapat dibaca rumus
Find a field: Cari data
Nothing was saved. What you typed is still below.:
  Tidak ada yang disimpan. Isian Anda masih ada di bawah.
Confirmed. Reports now say that these figures were read in the regulation.:
  Dikonfirmasi. Laporan kini menyatakan bahwa angka-angka ini sudah dibaca dalam peraturan.
The confirmation is withdrawn.: Konfirmasi telah dicabut.
Saved in your rules folder. Every review now uses it.:
  Tersimpan dalam folder aturan Anda. Setiap pemeriksaan kini memakainya.
Your name: Nama Anda
The edition that you are reading: Edisi yang Anda baca
The regulation says this: Sesuai dengan peraturan
Correct it: Koreksi
Withdraw the confirmation: Cabut konfirmasi
Confirm what is ticked: Konfirmasi yang dicentang
Page, where none is given above: Halaman, jika tidak diisi di atas
Tick all: Centang semua
On what this rests: Dasar perubahan ini
Document and edition: Dokumen dan edisi
I have read all of it there, so record it as confirmed:
  Saya sudah membaca seluruhnya di sana; catat sebagai dikonfirmasi
Before: Sebelum
After: Sesudah
Effect on the open jobs, under this rule set:
  Dampak pada pekerjaan yang terbuka, menurut set aturan ini
"Jobs in which no figure or verdict changes: {count}.":
  "Pekerjaan yang angka dan hasilnya tidak berubah: {count}."
could not be tried: tidak dapat dicoba
"Older jobs that there was no time to try: {count}. This command tries them all once the change is saved:":
  "Pekerjaan lama yang belum sempat dicoba: {count}. Perintah ini mencoba semuanya setelah perubahan disimpan:"
There are no open jobs.: Tidak ada pekerjaan yang terbuka.
What changes: Yang berubah
The form has changed. Show the effect again before you save.:
  Formulir telah berubah. Tampilkan lagi dampaknya sebelum menyimpan.
As it would read: Bunyinya nanti
Effect on the set's examples: Dampak pada contoh set ini
"Examples that no longer come out as expected: {count}. They were worked out with the old figure, and will be set aside.":
  "Contoh yang hasilnya tidak lagi sesuai harapan: {count}. Contoh itu dihitung dengan angka lama dan akan disisihkan."
None of them changes.: Tidak ada yang berubah.
The file that will be saved: Berkas yang akan disimpan
Save, and use it in every review: Simpan dan pakai pada setiap pemeriksaan
The effect on the examples and on the open jobs is shown here before anything is saved.:
  Dampak pada contoh dan pada pekerjaan yang terbuka ditampilkan di sini sebelum ada yang disimpan.
"This job's verdicts rest on provisions that nobody has read in the regulation: {count}. The thinnest margin comes first, since a wrong figure would matter most there.":
  "Ketentuan yang mendasari hasil pekerjaan ini dan belum dibaca dalam peraturan: {count}. Margin tertipis didahulukan, karena di sanalah angka yang salah paling berpengaruh."
"{share} from the limit.": "{share} dari batas."
"It also rests on provisions above: {count}.":
  "Ketentuan di atas yang juga mendasarinya: {count}."
No mandatory check of this job passes or fails on a figure that has not been read in the regulation.:
  Tidak ada butir wajib dalam pekerjaan ini yang hasilnya bergantung pada angka yang belum dibaca dalam peraturan.
Rule book, to print: Buku aturan, untuk dicetak
Edit a copy of the whole set as text: Sunting salinan seluruh set sebagai teks
Checks: Butir pemeriksaan
Open a check to confirm or correct its figures. Its mark is the weakest among all that it can rest on.:
  Buka suatu butir untuk mengonfirmasi atau mengoreksi angkanya. Tandanya adalah yang terlemah di antara semua dasarnya.
Find a check: Cari butir
Figures to confirm: Angka untuk dikonfirmasi
"Your edition of: {title}": "Edisi Anda untuk: {title}"
All rule sets: Semua set aturan
"Checks that come up when these are confirmed: {count}.":
  "Butir yang muncul setelah semua ini dikonfirmasi: {count}."
This job is a partial review that does not name this set.:
  Pekerjaan ini adalah pemeriksaan sebagian yang tidak menyebut set ini.
