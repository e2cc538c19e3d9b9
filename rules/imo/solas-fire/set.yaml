format: 1
id: solas-fire
edition: "2017"
version: 1.1.0
covers: [fire]
title: {en: SOLAS fire-fighting equipment, id: Peralatan pemadam kebakaran SOLAS}
source: SOLAS 1974, regulations II-2/10 and 13, as amended to 2017; FSS Code, resolution MSC.98(73)
in_force: {by: keel_laid, from: 2012-07-01}             # II-2/1.1
applies: >-                                             # I/1(a), I/3(a)
  voyage != "domestic"
  and type not in ["warship", "fishing", "yacht", "pontoon"]
  and (passenger_ship or GT >= 500)
scope:
  en: >-
    Ships on international voyages with more than 12 passengers, or of 500 GT and over; not
    warships, fishing vessels, yachts not in trade, or pontoons without propulsion. SOLAS does not
    of itself bind a domestic ship.
  id: >-
    Kapal pelayaran internasional dengan lebih dari 12 penumpang, atau 500 GT ke atas; bukan kapal
    perang, kapal ikan, kapal pesiar non-niaga, atau ponton tanpa penggerak. SOLAS tidak dengan
    sendirinya mengikat kapal dalam negeri.
not_covered:
  - en: Structural fire protection, detection, alarms and escape routes (II-2/4–9, 11–13)
    id: Perlindungan kebakaran struktural, deteksi, alarm, dan jalur evakuasi (II-2/4–9, 11–13)
  - en: The fire main, nozzle sizes, the reach of the jets, and where each appliance is placed
    id: Pipa utama pemadam, ukuran nosel, jangkauan pancaran, dan letak tiap peralatan
  - en: Numbers left to the Administration; only the least that the text implies is checked
    id: Jumlah yang diserahkan kepada pemerintah; hanya jumlah minimum menurut teks yang diperiksa
  - en: Boiler rooms, oil fuel units and steam machinery (II-2/10.5.1, 10.5.3)
    id: Ruang ketel, unit bahan bakar minyak, dan mesin uap (II-2/10.5.1, 10.5.3)
  - en: Sprinklers with 36 passengers or fewer; paint lockers and galleys (II-2/10.6.1.2–10.6.4)
    id: Sprinkler untuk 36 penumpang atau kurang; gudang cat dan dapur (II-2/10.6.1.2–10.6.4)
  - en: Cargo spaces, deck containers, cargo tanks and pump-rooms (II-2/10.7–10.9)
    id: Ruang muat, peti kemas di geladak, tangki muat, dan ruang pompa (II-2/10.7–10.9)
  - en: Helidecks, ro-ro spaces, and dangerous goods but for their hoses (II-2/18–20)
    id: Geladak helikopter, ruang ro-ro, dan barang berbahaya selain selangnya (II-2/18–20)
  - en: The design of fixed systems, and all of the FSS Code but the figures checked here
    id: Rancangan sistem tetap, dan isi FSS Code selain angka yang diperiksa di sini
  - en: Amendments after 2017; exemptions; the codes for high-speed craft and special purpose ships
    id: Amendemen setelah 2017; pembebasan; koda kapal kecepatan tinggi dan kapal tujuan khusus

uses: {itc: itc-1969, national: id-tonnage}
