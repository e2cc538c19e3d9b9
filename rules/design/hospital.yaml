# Guidance for a ship: the regulation itself binds hospitals ashore. See docs/reference/design-checks.md.
format: 1
id: design-hospital
edition: "2016"
version: 1.0.0
title: {en: Floor areas of medical spaces, id: Luas lantai ruang medis}
source:
  en: Minister of Health Regulation 24/2016, for a class D hospital, as restated by Wibowo (ITS,
    2017)
  id: Peraturan Menteri Kesehatan 24/2016, untuk rumah sakit kelas D, sebagaimana dikutip oleh
    Wibowo (ITS, 2017)
run: when_named
level: advisory
scope: {en: Hospital ships, id: Kapal rumah sakit}
not_covered:
  - en: Which spaces and how many beds a hospital must have. Only the spaces listed are checked
    id: Jenis ruang dan jumlah tempat tidur yang wajib ada. Hanya ruang yang didaftar diperiksa
  - en: Room heights, doors, ventilation, radiation shielding, medical gas and waste
    id: Tinggi ruang, pintu, ventilasi, proteksi radiasi, gas medis, dan limbah
  - en: Later regulations on hospital buildings, such as 40/2022
    id: Peraturan bangunan rumah sakit yang lebih baru, seperti Permenkes 40/2022

inputs:
  medical_spaces:
    type: list
    label: {en: Medical spaces, id: Ruang medis}
    help: {en: One row for each room, id: Satu baris untuk setiap ruang}
    fields:
      kind:
        type: choice
        label: {en: Kind, id: Jenis}
        choices:
          ward: {label: {en: Ward, id: Ruang rawat inap}, spellings: [rawat inap]}
          operating_room:
            label: {en: Operating room, id: Ruang operasi}
            spellings: [operating theatre, kamar operasi]
          clinic: {label: {en: Clinic, id: Klinik}, spellings: [poliklinik]}
          radiology: {en: Radiology, id: Radiologi}
          laboratory: {en: Laboratory, id: Laboratorium}
          emergency: {label: {en: Emergency room, id: Ruang gawat darurat}, spellings: [IGD, UGD]}
          other: {en: Other, id: Lainnya}
      area: {type: number, unit: m2, more_than: 0, label: {en: Floor area, id: Luas lantai}}
      beds:
        type: integer
        at_least: 1
        label: {en: Beds, id: Tempat tidur}
        help: {en: Of a ward or an emergency room, id: Untuk ruang rawat inap atau gawat darurat}

tables:
  area_per_bed:
    label: {en: Least area for each bed, id: Luas minimum per tempat tidur}
    type: keyed
    unit: m2
    outside: incomplete
    rows: {ward: 10, emergency: 12}
  area_per_room:
    label: {en: Least area of the room, id: Luas minimum ruang}
    type: keyed
    unit: m2
    outside: incomplete
    rows: {operating_room: 36, clinic: 9, radiology: 12, laboratory: 12}

sections:
  - title: {en: Medical spaces, id: Ruang medis}
    for_each: medical_spaces
    where: item.kind != "other"
    values:
      least_floor_area:
        label: {en: Least floor area, id: Luas lantai minimum}
        unit: m2
        cases:
          - when: item.kind in ["ward", "emergency"]
            then: item.beds * area_per_bed(item.kind)
          - otherwise: area_per_room(item.kind)
    checks:
      - id: floor-area
        clause: Permenkes 24/2016
        title: {en: Floor area, id: Luas lantai}
        evidence: secondary
        actual: item.area
        at_least: least_floor_area
        unit: m2

# ==== Examples ====================================================================================
examples:
  - name: Every space of the Talaud hospital ship is exactly on its limit
    source: Wibowo (ITS, 2017)
    ship:
      medical_spaces:
        - {name: Ward, kind: ward, beds: 2, area: 20}
        - {name: Theatre, kind: operating_room, area: 36}
        - {name: Clinic, kind: clinic, area: 9}
        - {name: X-ray, kind: radiology, area: 12}
        - {name: Laboratory, kind: laboratory, area: 12}
        - {name: Emergency, kind: emergency, beds: 1, area: 12}
        - {name: Pharmacy, kind: other, area: 4}
    expect: {floor-area: pass}
    figures:
      least_floor_area: {Ward: 20, Theatre: 36, Clinic: 9, X-ray: 12, Laboratory: 12, Emergency: 12}

  - name: A third bed does not fit, and beds that are not stated are not guessed
    ship:
      medical_spaces:
        - {name: Crowded, kind: ward, beds: 3, area: 29.9}
        - {name: Unstated, kind: emergency, area: 50}
    expect: {floor-area: {Crowded: fail, Unstated: incomplete}}
