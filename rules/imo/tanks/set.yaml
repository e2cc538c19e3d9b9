# Which tanks count as slack is worked out in rules/vocabulary/fillings.yaml, since every stability
# criterion rests on it. This set holds the designer's figures against the result.
format: 1
id: tanks
edition: "1"
version: 1.0.0
title: {en: Tanks and free surfaces, id: Tangki dan permukaan bebas}
source:
  en: "2008 Intact Stability Code, part B 3.1, with the tolerances of MSC.1/Circ.1229"
  id: Kode Stabilitas Utuh 2008, bagian B 3.1, dengan toleransi dari MSC.1/Circ.1229
adds_to: [intact_stability]
run: always
level: query
applies: has_compartments
scope: {en: Ships that list their compartments, id: Kapal yang mencantumkan kompartemennya}
not_covered:
  - en: Ballast, anti-roll and anti-heel tanks that change level at sea (B 3.1.5). Submit the worst
      stage as a condition
    id: Tangki balas, peredam oleng, dan penyeimbang yang berubah isi di laut (B 3.1.5). Ajukan
      tahap terburuknya sebagai kondisi
  - en: Tanks that are joined by an open line. Give them as parts of one compartment
    id: Tangki yang terhubung pipa terbuka. Cantumkan sebagai bagian dari satu kompartemen
