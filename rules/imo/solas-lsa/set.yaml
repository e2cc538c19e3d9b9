format: 1
id: solas-lsa
edition: "2017"
version: 1.1.0
covers: [lifesaving]
title: {en: SOLAS life-saving appliances, id: Peralatan keselamatan jiwa SOLAS}
source:
  en: SOLAS 1974, chapter III, as amended to 2017; LSA Code, resolution MSC.48(66)
  id: SOLAS 1974, bab III, dengan amendemen sampai 2017; Kode LSA, resolusi MSC.48(66)
in_force: {by: keel_laid, from: 1998-07-01}             # III/1.1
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
  - en: Type approval, and all of the LSA Code but the figures checked here (III/4, 34)
    id: Persetujuan tipe, dan isi LSA Code selain angka yang diperiksa di sini (III/4, 34)
  - en: Stowage, muster, embarkation, launching and launching times (III/11–17, 21.1.3, 31.1.5)
    id: Penempatan, pos kumpul, embarkasi, peluncuran dan waktunya (III/11–17, 21.1.3, 31.1.5)
  - en: Where lifebuoys are placed, but for their sides if listed; lights on tankers (III/7.1, 32.1)
    id: Letak pelampung, selain sisinya jika dicantumkan; lampu kapal tangki (III/7.1, 32.1)
  - en: Lifejacket stowage, and accessories for large persons (III/7.2.1.5, 22.2, 26.5)
    id: Penempatan baju penolong, dan aksesori untuk orang bertubuh besar (III/7.2.1.5, 22.2, 26.5)
  - en: Alarms, manning, drills, maintenance and helicopter areas (III/6.4, 6.5, 10, 19, 20, 28)
    id: Alarm, pengawakan, latihan, perawatan, dan area helikopter (III/6.4, 6.5, 10, 19, 20, 28)
  - en: EPIRBs and the rest of chapter IV, which has held the VHF and SART rules since 2024
    id: EPIRB dan isi Bab IV lainnya, yang sejak 2024 memuat ketentuan VHF dan SART
  - en: Amendments after 2017; exemptions; the codes for high-speed craft
    id: Amendemen setelah 2017; pembebasan; koda kapal kecepatan tinggi
  - id: warm-climate
    text:
      en: Whether the Administration has agreed that she sails only in warm climates
      id: Apakah pemerintah negara bendera menyetujui bahwa kapal hanya berlayar di iklim hangat
    when: submitted(warm_climate_waiver)
  - id: special-personnel
    text: {en: The code for special purpose ships, id: Koda kapal tujuan khusus}
    when: type == "special_purpose" and other_persons > 12
  - en: Indonesia's own scales of equipment for non-convention ships (NCVS chapter IV)
    id: Ketentuan peralatan kapal non-konvensi berbendera Indonesia (NCVS Bab IV)

uses: {itc: itc-1969, national: id-tonnage}
