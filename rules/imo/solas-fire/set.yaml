format: 1
id: solas-fire
edition: "2017"
version: 1.1.0
covers: [fire]
title: {en: SOLAS fire-fighting equipment, id: Peralatan pemadam kebakaran SOLAS}
source:
  en: SOLAS 1974, regulations II-2/10 and 13, as amended to 2017; FSS Code, resolution
    MSC.98(73)
  id: SOLAS 1974, peraturan II-2/10 dan 13, dengan amendemen sampai 2017; Kode FSS, resolusi
    MSC.98(73)
in_force: {by: keel_laid, from: 2002-07-01}             # II-2/1.1, and the footnote to it
applies: >-                                             # I/1(a), I/3(a), X/3.1
  voyage != "domestic"
  and type not in ["warship", "fishing", "yacht", "pontoon"]
  and (passenger_ship or GT >= 500) and not under_hsc_code
scope:
  en: >-
    Ships on international voyages with more than 12 passengers, or of 500 GT and over; not
    warships, fishing vessels, yachts not in trade, pontoons without propulsion, or craft that meet
    a High-Speed Craft Code instead. SOLAS does not of itself bind a domestic ship.
  id: >-
    Kapal pelayaran internasional dengan lebih dari 12 penumpang, atau 500 GT ke atas; bukan kapal
    perang, kapal ikan, kapal pesiar non-niaga, ponton tanpa penggerak, atau kapal yang memenuhi
    Kode Kapal Cepat. SOLAS tidak dengan sendirinya mengikat kapal dalam negeri.
not_covered:
  - id: combustible-hull
    text:
      en: Structural fire protection, detection, alarms and escape routes (II-2/4–9, 11–13)
      id: Perlindungan kebakaran struktural, deteksi, alarm, dan jalur evakuasi (II-2/4–9, 11–13)
    when: material in ["frp", "wood"]
  - en: The fire main, nozzle sizes, the reach of the jets, and where each appliance is placed
    id: Pipa utama pemadam, ukuran nosel, jangkauan pancaran, dan letak tiap peralatan
  - en: Numbers left to the Administration; only the least that the text implies is checked
    id: Jumlah yang diserahkan kepada pemerintah; hanya jumlah minimum menurut teks yang diperiksa
  - en: Boiler rooms, oil fuel units and steam machinery (II-2/10.5.1, 10.5.3)
    id: Ruang ketel, unit bahan bakar minyak, dan mesin uap (II-2/10.5.1, 10.5.3)
  - en: Sprinklers with 36 passengers or fewer; paint lockers and galleys (II-2/10.6.1.2–10.6.4)
    id: Sprinkler untuk 36 penumpang atau kurang; gudang cat dan dapur (II-2/10.6.1.2–10.6.4)
  - en: Cargo spaces and deck containers (II-2/10.7), and helidecks (II-2/18)
    id: Ruang muat dan peti kemas di geladak (II-2/10.7), serta geladak helikopter (II-2/18)
  - id: tanker-foam
    text:
      en: The deck foam system and pump-rooms of a tanker (II-2/10.8, 10.9)
      id: Sistem busa geladak dan ruang pompa kapal tangki (II-2/10.8, 10.9)
    when: type == "tanker"
  - id: dangerous-goods
    text:
      en: Dangerous goods, but for their hoses (II-2/19)
      id: Barang berbahaya, selain selangnya (II-2/19)
    when: submitted(dangerous_goods)
  - id: vehicle-spaces
    text: {en: Vehicle and ro-ro spaces (II-2/20), id: Ruang kendaraan dan ro-ro (II-2/20)}
    when: type == "ro_ro_passenger" or any_of(compartments, row.kind == "ro_ro")
  - en: The design of fixed systems, and all of the FSS Code but the figures checked here
    id: Rancangan sistem tetap, dan isi FSS Code selain angka yang diperiksa di sini
  - en: Amendments after 2017; exemptions; the codes for high-speed craft and special purpose ships
    id: Amendemen setelah 2017; pembebasan; koda kapal kecepatan tinggi dan kapal tujuan khusus

uses: {itc: itc-1969, national: id-tonnage}
