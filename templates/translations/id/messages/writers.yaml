# The messages of checker/writers, by their English wording. Model-written.
This is not an office file.: Ini bukan berkas kantor.
"Begin it with 'format: 1'.": "Awali dengan 'format: 1'."
"Write a text, or {en: ..., id: ...}. For several lines, begin with |.":
  "Tulis teks, atau {en: ..., id: ...}. Untuk beberapa baris, awali dengan |."
"'{{name}}' is not known.": "'{{name}}' tidak dikenal."
This is not a picture.: Ini bukan gambar.
Name a .png, .jpg or .svg file.: Sebutkan berkas .png, .jpg, atau .svg.
