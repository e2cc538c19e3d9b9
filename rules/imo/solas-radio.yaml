# The one part of chapter III that reaches below 500 GT. For larger ships it is in solas-lsa.
format: 1
id: solas-radio
edition: "2017"
version: 1.1.0
adds_to: [lifesaving]
title:
  en: SOLAS radio life-saving appliances of small cargo ships
  id: Peralatan radio keselamatan jiwa SOLAS untuk kapal barang kecil
source:
  en: SOLAS 1974, regulation III/6, as amended to 2017
  id: SOLAS 1974, peraturan III/6, dengan amendemen sampai 2017
uses: {lsa: solas-lsa@2017}
applies: >-                                             # I/1(a), I/3(a), III/6.1
  voyage != "domestic"
  and type not in ["warship", "fishing", "yacht", "pontoon"]
  and not lsa.passenger_ship and 300 <= lsa.GT < 500 and not lsa.under_hsc_code
scope:
  en: Cargo ships of 300 GT and over but under 500 GT, on international voyages
  id: Kapal barang 300 GT ke atas tetapi di bawah 500 GT, pada pelayaran internasional
not_covered:
  - en: All other life-saving appliances, which under 500 GT are left to national rules
    id: Semua peralatan keselamatan jiwa lainnya, yang di bawah 500 GT diatur secara nasional
  - en: EPIRBs and the rest of chapter IV, which has held the VHF and SART rules since 2024
    id: EPIRB dan isi Bab IV lainnya, yang sejak 2024 memuat ketentuan VHF dan SART

sections:
  - id: radio
    title: {en: Radio life-saving appliances, id: Peralatan radio keselamatan jiwa}
    checks:
      - id: two-way-vhf
        clause: III/6.2.1.1
        title: {en: Two-way VHF radiotelephones, id: Radio VHF dua arah}
        evidence: text
        actual: sum_of(listed(lifesaving, row.kind == "two_way_vhf"), row.count)
        at_least: 2
      - id: sart
        clause: III/6.2.2
        title: {en: Search and rescue locating devices, id: Alat penentu lokasi SAR}
        evidence: text
        actual: sum_of(listed(lifesaving, row.kind == "sart"), row.count)
        at_least: 1

# --------------------------------------------------------------------------------------------------
# Examples. All are invented.
# --------------------------------------------------------------------------------------------------
examples:
  - name: A coaster of 300 GT, with each count on its limit
    ship: &coaster
      type: cargo
      voyage: international
      gross_tonnage: 300
      passengers: 12
      lifesaving: [{kind: two_way_vhf, count: 2}, {kind: sart, count: 1}]
    in_scope: true
    expect: {two-way-vhf: pass, sart: pass}
  - name: One short of each
    ship: {<<: *coaster, lifesaving: [{kind: two_way_vhf, count: 1}, {kind: sart, count: 0}]}
    expect: {two-way-vhf: fail, sart: fail}
  - {name: 299 GT, ship: {<<: *coaster, gross_tonnage: 299}, in_scope: false}
  - {name: 499 GT, ship: {<<: *coaster, gross_tonnage: 499}, in_scope: true}
  - {name: 500 GT, ship: {<<: *coaster, gross_tonnage: 500}, in_scope: false}
  - {name: 13 passengers, ship: {<<: *coaster, passengers: 13}, in_scope: false}
  - {name: A domestic ship, ship: {<<: *coaster, voyage: domestic}, in_scope: false}
