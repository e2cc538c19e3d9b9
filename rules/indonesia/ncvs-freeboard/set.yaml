# No clause of the standard was read, so nothing finer than its chapter is cited. Freeboards are
# in cm. Each figure stands once, beside its evidence:
#   secondary     read in one design thesis (Wibowo, ITS 2017)
#   unconfirmed   recalled by a language model, and seen in no source
#   no_formula    not established
# If you own the text, docs/reference/freeboard-and-tonnage.md says how to confirm these figures.
format: 1
id: ncvs-freeboard
edition: "2009"
version: 1.1.0
covers: [freeboard]
title:
  en: "Non-Convention Vessel Standard: freeboard and trim"
  id: "Standar Kapal Non-Konvensi: lambung timbul dan trim"
source:
  en: Non-Convention Vessel Standard (KM 65/2009), chapter VI, as restated by Wibowo (ITS 2017).
    Not verified against the standard's text
  id: Standar Kapal Non-Konvensi (KM 65/2009), bab VI, sebagaimana dikutip oleh Wibowo (ITS
    2017). Belum dicocokkan dengan naskah standarnya
uses: {itc: itc-1969, icll: icll-freeboard@2003}
applies: >-
  type not in ["warship", "yacht"] and (voyage == "domestic" or type == "fishing" or itc.under_24_m)
scope:
  en: >-
    Indonesian ships outside the Load Line Convention: those on domestic voyages, those under 24 m
    and fishing vessels, but not warships or yachts not in trade
  id: >-
    Kapal Indonesia di luar Konvensi Garis Muat: kapal pelayaran dalam negeri, kapal di bawah 24 m,
    dan kapal ikan, tetapi bukan kapal perang atau kapal pesiar non-niaga
not_covered:
  - en: Verification against the standard's text. No figure here was read in it
    id: Verifikasi terhadap naskah standar. Tidak ada angka di sini yang dibaca dari naskah itu
  - en: Any change made by PM 39/2016
    id: Perubahan oleh PM 39/2016
  - en: >-
      The sheer correction and the standard height of superstructures. The result is incomplete
      where either could decide it
    id: >-
      Koreksi lengkung memanjang dan tinggi standar bangunan atas. Hasilnya belum lengkap bila
      salah satunya dapat menentukan
  - en: >-
      The formulas for boats under 15 m, deck barges, type A over 50 m, and restricted, harbour and
      inland waters. The reviewer may enter the required freeboard from the text
    id: >-
      Rumus untuk kapal di bawah 15 m, tongkang geladak, tipe A di atas 50 m, serta perairan
      terbatas, pelabuhan, dan daratan. Pemeriksa dapat mengisi lambung timbulnya dari naskah
  - id: wooden-hull
    when: material == "wood" and not entered_by_reviewer
    text:
      en: Any formula of its own for a wooden ship. The kindred rules of other countries have one
      id: Rumus tersendiri untuk kapal kayu, bila ada. Aturan serumpun di negara lain memilikinya
  - en: Any lesser credit for superstructures that hold cargo or have second-class closures
    id: Pengurangan yang lebih kecil untuk bangunan atas berisi muatan atau bertutup kelas dua
  - en: Conditions of assignment, bow height and seasonal marks
    id: Syarat penetapan, tinggi haluan, dan marka musim
