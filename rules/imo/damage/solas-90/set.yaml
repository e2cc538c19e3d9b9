format: 1
id: solas-damage-90
edition: "1990"
version: 1.0.0
title:
  en: Subdivision and damage stability of passenger ships, SOLAS 90
  id: Subdivisi dan stabilitas bocor kapal penumpang, SOLAS 90
source:
  en: SOLAS chapter II-1, regulations 4 to 8-2, as in force from 29 April 1990 until 2008
  id: SOLAS bab II-1, peraturan 4 sampai 8-2, yang berlaku sejak 29 April 1990 sampai 2008
covers: [damage_stability]
uses: {standard: damage-standard}
applies: standard.solas_90
scope:
  en: Passenger ships on international voyages, laid down from 29 April 1990 until 2008, and
    domestic ships for which the reviewer chooses it
  id: Kapal penumpang pelayaran internasional dengan peletakan lunas sejak 29 April 1990 sampai
    2008, dan kapal dalam negeri yang dipilihkan standar ini oleh pemeriksa
shared: [10-spaces.yaml, 15-stages.yaml, 30-flooding.yaml]
not_covered:
  - id: short-voyage
    text:
      en: The stricter subdivision for short voyages with more persons than lifeboat places
      id: Subdivisi yang lebih ketat untuk pelayaran pendek dengan jumlah orang melebihi kapasitas
        sekoci
    when: voyage == "short_international"
  - en: Water on the deck of a ro-ro ship, double bottoms, and the place of the collision bulkhead
    id: Air di geladak kapal ro-ro, alas ganda, dan letak sekat tubrukan
