# The formulas were read in a classification society's restatement of the 2020 text. Where the
# 2009 text is known to differ, it is followed here, and ../solas-2020 has the change.
format: 1
id: solas-damage-2009
edition: "2009"
version: 1.0.0
title: {en: "Subdivision index, SOLAS 2009", id: "Indeks subdivisi, SOLAS 2009"}
source:
  en: SOLAS chapter II-1, regulations 6 to 8, as amended by Resolution MSC.216(82)
  id: SOLAS bab II-1, peraturan 6 sampai 8, sebagaimana diubah dengan Resolusi MSC.216(82)
covers: [damage_stability]
uses: {standard: damage-standard}
applies: standard.solas_2009
scope:
  en: Passenger ships, and cargo ships from 80 m, on international voyages and laid down from 2009
    until 2019; and domestic ships for which the reviewer chooses it
  id: Kapal penumpang, dan kapal barang 80 m ke atas, pada pelayaran internasional dengan peletakan
    lunas 2009 sampai 2019; serta kapal dalam negeri yang dipilihkan standar ini oleh pemeriksa
shared: [10-spaces.yaml, 15-stages.yaml]
not_covered:
  - id: declared-index
    text:
      en: With no hull and compartments, whether the designer's index is right, and regulation 8
      id: Tanpa lambung dan kompartemen, apakah indeks perancang benar, dan peraturan 8
    when: not has_answer(all_spaces)
  - en: Tanks that are full, and so do not flood. Every tank is taken as empty
    id: Tangki yang penuh sehingga tidak tergenang. Semua tangki dianggap kosong
  - en: Escape hatches and door controls that go under while she floods, safe return to port (8-1),
      and double bottoms (9)
    id: Palka darurat dan kendali pintu yang terbenam selama penggenangan, kembali ke pelabuhan
      dengan selamat (8-1), dan alas ganda (9)
