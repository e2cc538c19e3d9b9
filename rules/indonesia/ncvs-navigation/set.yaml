# No clause of the standard was read. Every figure comes from one restatement of its technical
# guidance, and so is `secondary`. An entry there that looks like a slip never fails a ship.
format: 1
id: ncvs-navigation
edition: "2009"
version: 1.0.0
covers: [navigation_radio]
title:
  en: "Non-Convention Vessel Standard: navigation and radio"
  id: "Standar Kapal Non-Konvensi: navigasi dan radio"
source:
  en: Non-Convention Vessel Standard (KM 65/2009), chapter III, and its guidance
    UM.008/9/20/DJPL-12, as restated in BKI's NCVS Application of January 2018
  id: Standar Kapal Non-Konvensi (KM 65/2009), bab III, dan petunjuk teknisnya
    UM.008/9/20/DJPL-12, sebagaimana dikutip dalam NCVS Application BKI, Januari 2018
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
  - en: Lights, shapes and sound signals; performance standards; radio operators and power supply
    id: Lampu, sosok benda, dan isyarat bunyi; standar kinerja; operator radio dan catu dayanya
  - en: EPIRBs, SARTs and two-way radios, which are reviewed with the life-saving appliances
    id: EPIRB, SART, dan radio dua arah, yang ditinjau bersama peralatan keselamatan jiwa
  - en: The indicators of a controllable-pitch propeller, at any size; the back-up of an ECDIS
    id: Indikator baling-baling berkisar kendali (CPP), pada semua ukuran; cadangan ECDIS
  - en: Verification against the standard's text, and any amendment since 2018
    id: Verifikasi terhadap naskah standar, dan perubahan apa pun sejak 2018
