format: 1
id: marpol-damage
edition: "1983"
version: 1.0.0
title:
  en: Subdivision and damage stability of oil tankers
  id: Subdivisi dan stabilitas bocor kapal tangki minyak
source:
  en: MARPOL Annex I, regulation 28
  id: MARPOL Lampiran I, peraturan 28
covers: [damage_stability]
in_force: {by: keel_laid, from: 1980-01-01}     # so she was surely delivered after 1979
applies: type == "tanker" and gross_tonnage >= 150
scope:
  en: Oil tankers of 150 GT and over
  id: Kapal tangki minyak 150 GT ke atas
shared: [10-spaces.yaml, 20-engine-room.yaml, 30-flooding.yaml]
not_covered:
  - id: other-cargo
    text:
      en: The codes for chemical tankers and gas carriers, which ask more
      id: Kode untuk kapal tangki kimia dan kapal gas, yang mensyaratkan lebih
    when: tanker_cargo != "oil"
  - en: Intermediate stages of flooding, which are left to the Administration
    id: Tahap antara penggenangan, yang diserahkan kepada Administrasi
  - en: The relaxations that may be granted up to 100 m, and the stability instrument
    id: Keringanan yang dapat diberikan sampai 100 m, dan instrumen stabilitas
