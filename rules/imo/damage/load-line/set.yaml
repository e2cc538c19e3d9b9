format: 1
id: icll-damage
edition: "2003"
version: 1.0.0
title:
  en: Flooding of ships with a reduced freeboard
  id: Penggenangan kapal dengan lambung timbul yang dikurangi
source:
  en: Load Line Convention, regulation 27, as amended in 2003
  id: Konvensi Garis Muat, peraturan 27, sebagaimana diubah tahun 2003
covers: [damage_stability]
applies: voyage != "domestic"
  and ((freeboard_type == "A" and load_line_length > 150)
       or (freeboard_type in ["B-60", "B-100"] and load_line_length > 100))
scope:
  en: Type A ships over 150 m, and type B ships over 100 m with a reduced freeboard, on
    international voyages
  id: Kapal tipe A di atas 150 m, dan tipe B di atas 100 m dengan lambung timbul yang dikurangi,
    pada
    pelayaran internasional
shared: [10-spaces.yaml, 20-engine-room.yaml, 30-flooding.yaml]
not_covered:
  - en: Whether the initial condition has homogeneous cargo, half its consumables and no ballast
    id: Apakah kondisi awal bermuatan homogen, dengan separuh bahan habis pakai, dan tanpa balas
  - en: Intermediate stages of flooding, which are left to the Administration
    id: Tahap antara penggenangan, yang diserahkan kepada Administrasi
