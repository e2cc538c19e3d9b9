# The words by which `keelcheck import` finds its way in a booklet. Each is a regular expression,
# and letter case does not matter. Headings of columns and labels of figures are not here: they
# are the fields' own `spellings`, in rules/vocabulary/.

# Titles, at the start of a line.
condition: load ?case|load(ing)? condition|condition|kondisi( (pemuatan|pembebanan|muatan|muat))?
damage_case: damaged? (case|condition|scenario)|(kasus|kondisi|skenario) (ke)?(bocor|rusak)(an)?
intact_chapter: intact stability|stabilitas (kapal )?utuh
tables_chapter: (upright )?hydrostatic|cross curve|KN\b|(tabel|kurva|data) (hidrostati|silang|KN)|hidrostati
# Anywhere in a title.
damaged: \b(damaged?|flooded|bilged|(ke)?bocor(an)?|(ke)?rusak(an)?|tergenang|subdivision)\b
intact: intact|utuh|none|tidak ada|tanpa ke(bocor|rusak)an
cross_curves: \bKN(\b|\d)|cross curve|kurva silang|pantokarena
continued: \(?\b(continued|cont'?d\.?|cont\.|lanjutan)\)?
ship_prefix: KMP?|KN|KT|MV|MT|M/V|TB|BG|LCT|SPOB|AHTS

# What is not understood is queried if it has these words, since it may be what fails the ship.
result: \b(G[0o]?M|MG|GZ)[t0o]?\b|meta[cs]ent|righting|lengan (stabilitas|penegak|pengembali)
corrected: (?=.*\b(G[0o]?M|MG|KG|VCG)[t0o]?\b).*(correct|fluid|free surface|koreksi|permukaan bebas)
degrees: °|deg|derajat

# Settings, each followed by its figure or its word.
density: specific gravity|density( of (sea ?)?water)?|(berat|massa) jenis( air( laut)?)?|densidade de água
length_datum: long(\.|itudinal) datum|datum memanjang|(LCG|longitudinal \w+) .{0,30}(from|dari) (AP|FP|MS|a?midship|tengah)
vertical_datum: vert(\.|ical) datum|datum vertikal
baseline: base ?line|BL|garis dasar
heeled: (starb\w*|stbd)\.? heel|heel    # after an angle, in a heading
forward_arm: long\.? ?arm     # Maxsurf measures it forward from its datum

key_points:
  heading: immersion angle|angle of immersion|sudut (ter)?(benam|celup|rendam)
  deck_edge: deck ?edge|tepi (geladak|dek)
  flooding: down ?flooding|flooding point|air masuk|bukaan
  # Not counted, as Maxsurf does not count them, but queried if they go under first.
  uncounted: potential|weathertight|potensial|kedap cuaca
  ignored: margin ?line|garis batas
  never: not immersed|tidak (ter)?(benam|celup|rendam)

criteria:
  heading: criteri(a|on)|kriteria|persyaratan
  actual: actual|attained|aktual|hasil
  unit: units?|satuan
  outcome: shall (not )?be   # the last row of a criterion that is printed with its working
  failed: fail(ed|s)?|not ok|gagal|tidak memenuhi
  # By the name of the value under which the rule sets work each out. `between` is in degrees.
  results:
    area_0_30: {words: '(area|luas)\D*(0\D+)?30\D*$', between: [0, 30]}
    area_0_40: {words: '(area|luas)\D*(0\D+)?40\D*$', between: [0, 40]}
    area_30_40: {words: '(area|luas)\D*30\D+40\D*$', between: [30, 40]}
    gz_max_beyond_30: {words: '(max\S* GZ|GZ maks\S*) (at|pada) (sudut )?30\D*(greater|more|lebih)'}
    angle_of_gz_max: {words: '(angle of max\S* GZ|sudut GZ maks\S*)$'}
    gm: {words: '(initial GM[t0o]?|GM[t0o]? awal)$'}
