# The sections follow a load line form, from the particulars down to the marks. Freeboards are in
# mm. Where the copy of the Convention prints a formula as a picture, it was read in a restatement
# (46 CFR 42.20 and published calculations) and is marked `secondary`.
format: 1
id: icll-freeboard
edition: "2003"
version: 1.1.0
covers: [freeboard]
title: {en: "Load Line Convention: freeboard", id: "Konvensi Garis Muat: lambung timbul"}
source:
  en: International Convention on Load Lines, 1966, as modified by the Protocol of 1988; Annex I
    as revised in 2003, chapter III
  id: Konvensi Internasional tentang Garis Muat, 1966, sebagaimana diubah dengan Protokol 1988;
    Lampiran I hasil revisi tahun 2003, bab III
in_force: {by: keel_laid, from: 2005-01-01}
applies: voyage != "domestic" and type not in ["warship", "yacht", "fishing"] and not itc.under_24_m
scope:
  en: >-
    Ships of 24 m and over on international voyages, except warships, yachts not in trade and
    fishing vessels (articles 4 and 5). It does not of itself bind a domestic ship
  id: >-
    Kapal 24 m atau lebih pada pelayaran internasional, kecuali kapal perang, kapal pesiar
    non-niaga, dan kapal ikan (pasal 4 dan 5). Kapal dalam negeri tidak dengan sendirinya terikat
not_covered:
  - en: Conditions of assignment, such as doors, coamings, air pipes and freeing ports (10 to 26)
    id: Syarat penetapan, seperti pintu, ambang, pipa udara, dan lubang pembebasan (10 sampai 26)
  - id: flooding-calculation
    text:
      en: The flooding calculation for type A over 150 m and for reduced type B freeboards (27)
      id: Perhitungan kebocoran untuk tipe A di atas 150 m dan tipe B yang dikurangi (27)
    when: freeboard_type in ["B-60", "B-100"] or (freeboard_type == "A" and L > 150)
  - en: >-
      Recessed, curved or sloping end bulkheads, the strength and coamings of trunks, and sheer
      credit for a second tier or a raised quarterdeck (34, 36, 38)
    id: >-
      Sekat ujung yang berceruk, lengkung, atau miring, kekuatan dan ambang trunk, serta kredit
      lengkung untuk tingkat kedua atau geladak penggal (34, 36, 38)
  - en: Timber freeboards (41 to 45)
    id: Lambung timbul muatan kayu (41 sampai 45)
  - en: >-
      Which edition binds an Indonesian ship laid down from 2005 until the Protocol took effect
      for Indonesia, on 28 February 2018
    id: >-
      Edisi mana yang mengikat kapal Indonesia yang lunasnya diletakkan sejak 2005 sampai Protokol
      berlaku bagi Indonesia, pada 28 Februari 2018
uses: {itc: itc-1969}               # both conventions define the length alike
