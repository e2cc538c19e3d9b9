# The messages of checker/decisions, by their English wording. Model-written.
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
