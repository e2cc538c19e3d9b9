# No clause of the standard was read. Every figure comes from one restatement of its technical
# guidance, and so is `secondary`. An entry there that looks like a slip never fails a ship.
format: 1
id: ncvs-lifesaving
edition: "2009"
version: 1.0.0
covers: [lifesaving]
title:
  en: "Non-Convention Vessel Standard: life-saving appliances"
  id: "Standar Kapal Non-Konvensi: peralatan keselamatan jiwa"
source:
  en: Non-Convention Vessel Standard (KM 65/2009), chapter IV, and its guidance
    UM.008/9/20/DJPL-12, as restated in BKI's NCVS Application of January 2018
  id: Standar Kapal Non-Konvensi (KM 65/2009), bab IV, dan petunjuk teknisnya
    UM.008/9/20/DJPL-12, sebagaimana dikutip dalam NCVS Application BKI, Januari 2018
shared: [01-ship.yaml]
uses: {itc: itc-1969, national: id-tonnage}
applies: >-
  type not in ["warship", "yacht"]
  and (voyage == "domestic" or not passenger_ship and GT < 500) and manned
scope:
  en: >-
    Ships with people aboard on domestic voyages, and on international ones if they are under
    500 GT and are not passenger ships; but not warships or yachts not in trade
  id: >-
    Kapal berawak pada pelayaran dalam negeri, dan pada pelayaran internasional bila di bawah
    500 GT dan bukan kapal penumpang; tetapi bukan kapal perang atau pesiar non-niaga
inputs:
  unmanned_barge:
    default: false
    assumption: {en: The ship is not an unmanned barge, id: Kapal bukan tongkang tak berawak}
  other_persons:
    default: 0
    assumption:
      en: All on board are counted as crew or passengers
      id: Semua orang di kapal sudah terhitung sebagai awak atau penumpang
    favours_ship: relied_on
not_covered:
  - id: fishing-scale
    when: not has_scale
    text:
      en: The scale for fishing vessels, which the restatement of NCVS does not give
      id: Skala untuk kapal ikan, yang tidak dimuat dalam saduran NCVS
  - id: from-500-gt
    when: has_scale and not passenger_ship and GT >= 500
    text:
      en: >-
        Rescue boats, signals, lines and radios of a ship of 500 GT and over that is not a
        passenger ship. The restatement says that NCVS sets nothing for them
      id: >-
        Sekoci penyelamat, isyarat, tali, dan radio pada kapal bukan penumpang 500 GT ke atas.
        Saduran menyatakan bahwa NCVS belum mengaturnya
  - en: What each category of appliance must meet; stowage, launching, and which boats have a motor
    id: Syarat tiap kategori alat; penempatan, peluncuran, dan sekoci mana yang bermotor
  - en: Whistles and reflective tape on lifejackets
    id: Peluit dan pita pemantul pada baju penolong
  - en: The category of a rescue boat, and the side on which it stands
    id: Kategori sekoci penyelamat, dan sisi tempatnya berada
  - en: Two rocket pistols, listed for a passenger ship of 175 to 300 GT in Indonesian waters
    id: Dua pistol roket, yang tercantum untuk kapal penumpang 175 sampai 300 GT kawasan Indonesia
  - en: Which length the scales mean. The load line length is taken, or else the length overall
    id: Panjang mana yang dimaksud skala. Dipakai panjang garis muat, atau panjang keseluruhan
  - en: Verification against the standard's text, and any amendment since 2018
    id: Verifikasi terhadap naskah standar, dan perubahan apa pun sejak 2018
