# No clause of the standard was read. Every figure comes from one restatement of its technical
# guidance, and so is `secondary`. An entry there that looks like a slip never fails a ship.
format: 1
id: ncvs-fire
edition: "2009"
version: 1.0.0
covers: [fire]
title:
  en: "Non-Convention Vessel Standard: fire-fighting equipment"
  id: "Standar Kapal Non-Konvensi: peralatan pemadam kebakaran"
source:
  en: Non-Convention Vessel Standard (KM 65/2009) and its guidance UM.008/9/20/DJPL-12, as
    restated in BKI's NCVS Application of January 2018
  id: Standar Kapal Non-Konvensi (KM 65/2009) dan petunjuk teknisnya UM.008/9/20/DJPL-12,
    sebagaimana dikutip dalam NCVS Application BKI, Januari 2018
shared: [01-ship.yaml]
uses: {itc: itc-1969, national: id-tonnage}
applies: >-
  voyage == "domestic" and type not in ["warship", "yacht"] and manned
scope:
  en: Ships on domestic voyages with people aboard, but not warships or yachts not in trade
  id: Kapal pelayaran dalam negeri yang berawak, tetapi bukan kapal perang atau pesiar non-niaga
inputs:
  unmanned_barge:
    default: false
    assumption: {en: The ship is not an unmanned barge, id: Kapal bukan tongkang tak berawak}
not_covered:
  - id: fishing-scale
    when: not has_scale
    text:
      en: The scale for fishing vessels, which the restatement of NCVS does not give
      id: Skala untuk kapal ikan, yang tidak dimuat dalam saduran NCVS
  - en: The capacity of fire pumps, which follows from that of the bilge pumps, and their jets
    id: Kapasitas pompa pemadam, yang mengikuti kapasitas pompa bilga, dan pancarannya
  - en: Structural fire protection, escape routes, the crew alarm and the public address system
    id: Perlindungan kebakaran struktural, jalur penyelamatan, alarm awak, dan sistem pengumuman
  - en: The extent of each fixed system, and where each appliance stands within its kind of space
    id: Cakupan tiap sistem tetap, dan letak tiap alat di dalam jenis ruangannya
  - en: The volume of sand, and a second extinguisher in a galley of over 15 m²
    id: Volume pasir, dan alat pemadam kedua di dapur yang lebih dari 15 m²
  - en: The medium of each fixed system; the machinery space's hydrant and dual-purpose nozzle
    id: Media tiap sistem tetap; hidran dan nosel dwifungsi di ruang mesin
  - en: The pressure of an emergency pump that states none
    id: Tekanan pompa darurat yang tidak menyatakannya
  - en: Extinguishers in service spaces other than galleys, and the limit of six at the engines
    id: Alat pemadam di ruang layanan selain dapur, dan batas enam unit di ruang mesin
  - en: What the muster lists and the fire control plan contain, and the plan's copies on deck
    id: Isi sijil dan bagan pengendali kebakaran, serta salinan bagan di geladak
  - en: Which length the scales mean. The load line length is taken, or else the length overall
    id: Panjang mana yang dimaksud skala. Dipakai panjang garis muat, atau panjang keseluruhan
  - en: Verification against the standard's text, and any amendment since 2018
    id: Verifikasi terhadap naskah standar, dan perubahan apa pun sejak 2018
