# Sebuah awal: ganti isinya dengan peraturan Anda.
# "Coba" menjalankan contoh di bagian akhir.
format: 1
id: new-rule-set
edition: "1"
version: 1.0.0
title: Set aturan saya
source: Sebutkan peraturannya di sini
run: when_named    # hapus baris ini agar setiap kapal diperiksa dengannya

inputs:            # data yang belum ada dalam daftar isian
  rail_height: {type: number, unit: m, at_least: 0, label: Tinggi pagar}

sections:
  - title: Geladak
    values:        # langkah perhitungan
      least_freeboard:
        label: Lambung timbul terkecil
        formula: max(0.3, loa / 50)
        unit: m
    checks:
      - id: freeboard
        clause: "1.1"
        title: Lambung timbul di tengah kapal
        evidence: unconfirmed    # text, setelah angkanya Anda baca dalam peraturan
        actual: depth - draught
        at_least: least_freeboard
        unit: m
      - id: rail
        clause: "1.2"
        title: Tinggi pagar
        evidence: unconfirmed
        actual: rail_height
        at_least: 90 cm

examples:          # kapal yang hasilnya sudah Anda hitung sendiri
  - name: Tepat pada kedua batas
    ship: {loa: 20, depth: 2.0, draught: 1.6, rail_height: 0.9}
    expect: {freeboard: pass, rail: pass}
    figures: {least_freeboard: 0.400}
  - name: Kapal pendek, sedikit di bawah kedua batas
    ship: {loa: 10, depth: 1.0, draught: 0.701, rail_height: 0.899}
    expect: {freeboard: fail, rail: fail}
    figures: {least_freeboard: 0.300}
