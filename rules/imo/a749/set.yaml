# The readings chosen where the Code is silent are set out in docs/reference/stability.md.
format: 1
id: imo-a749
edition: "1998"
version: 1.1.0
covers: [intact_stability]
title:
  en: Code on Intact Stability, Resolution A.749(18)
  id: Kode Stabilitas Utuh, Resolusi A.749(18)
source:
  en: IMO Resolution A.749(18), as amended by MSC.75(69)
  id: Resolusi IMO A.749(18), sebagaimana diubah dengan MSC.75(69)
in_force: {by: keel_laid, until: 2010-06-30}
applies: L >= 24 and type not in ["yacht", "warship"] and not under_hsc_code
scope:
  en: Ships of 24 m and over, other than yachts, warships and craft built to the 2000 HSC Code
  id: Kapal 24 m atau lebih, selain kapal pesiar non-niaga, kapal perang, dan kapal menurut Kode
    HSC 2000
not_covered:
  - en: Which tanks count as slack (3.3), in a condition that gives no tank fillings
    id: Penentuan tangki yang terisi sebagian (3.3), pada kondisi tanpa data isi tangki
  - en: Icing, water absorbed by deck cargo, water trapped on deck, and anti-rolling devices
    id: Pembentukan es, air yang diserap muatan geladak, air di geladak, dan alat peredam oleng
  - id: timber-stowage
    text:
      en: The extent and securing of a timber deck cargo (4.1)
      id: Cakupan dan pengikatan muatan kayu di geladak (4.1)
    when: any_of(conditions, row.timber_criteria)
  - en: The simplified GM for fishing vessels under 30 m that have no GZ curve (4.2)
    id: GM sederhana untuk kapal ikan di bawah 30 m yang tidak memiliki kurva GZ (4.2)
  - en: Grain, drilling units, dynamically supported craft, and the form-factor criteria for
      container ships over 100 m (chapter 4)
    id: Muatan biji-bijian, unit pengeboran, kapal bertumpuan dinamis, dan kriteria faktor bentuk
      untuk kapal peti kemas di atas 100 m (bab 4)
  - en: The inclining test, watertight integrity, and the contents of the stability booklet
    id: Uji kemiringan, kekedapan air, dan isi buku stabilitas
