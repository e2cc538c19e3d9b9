# Fleets, resubmissions and limits. Model-written.
Refused: Ditolak
Fleet review: Pemeriksaan armada
"Ships: {count} ({parts})": "Kapal: {count} ({parts})"
Rule sets changed: Set aturan yang berubah
Inputs changed: Masukan yang berubah
Findings closed: Temuan yang ditutup
Findings no longer checked: Temuan yang tidak lagi diperiksa
Findings new: Temuan baru
Margins moved: Margin yang berubah
Nothing changed.: Tidak ada perubahan.
"Findings still open: {count}.": "Temuan yang masih terbuka: {count}."
Not checked: Tidak diperiksa
"{subject}, now {now}": "{subject}, saat ini {now}"
"No value passes; those from {low} to {high} were tried.": "Tidak ada nilai yang memenuhi; yang dicoba dari {low} sampai {high}."
"Every value tried passes, from {low} to {high}.": "Semua nilai yang dicoba memenuhi, dari {low} sampai {high}."
"Of the checks that vary with it and can be judged:": "Dari pemeriksaan yang bergantung padanya dan dapat dinilai:"
Highest: Tertinggi
Lowest: Terendah
"{which}: {value}, governed by {checks}": "{which}: {value}, ditentukan oleh {checks}"
"Still not met:": "Masih belum terpenuhi:"
Ship: Kapal
Rule sets: Set aturan
"No check judged '{label}' of {items}. Add a rule set that does.": "Tidak ada pemeriksaan yang menilai '{label}' pada {items}. Tambahkan set aturan yang menilainya."
the scope of the rules: cakupan aturan
This edition states no dates, so it is taken to hold: Edisi ini tidak menyebut tanggal berlaku, sehingga dianggap berlaku
"Some rules were left out on the declared '{label}', which was not recomputed.": "Sebagian aturan tidak diterapkan berdasarkan '{label}' yang dinyatakan, yang tidak dihitung ulang."
