# BKI's own section on longitudinal strength was not read, so the clauses are those of IACS. The
# midship section, the wave moments amidships and the buckling of each plate stand in bki-steel.
format: 1
id: longitudinal-strength
edition: "1"
version: 1.0.0
title: {en: Longitudinal strength, id: Kekuatan memanjang}
source:
  en: IACS Unified Requirement S11, and Recommendation 48 on loading instruments
  id: IACS Unified Requirement S11, dan Rekomendasi 48 tentang instrumen pemuatan
covers: [longitudinal_strength]
scope: {en: Every ship, id: Setiap kapal}
uses: {steel: bki-steel}
not_covered:
  - id: wave-loads
    when: not within_s11
    clause: S11.1
    text:
      en: Strength in waves, which S11 gives only for steel ships from 90 m in unrestricted
        service. The permissible still-water values are taken as submitted
      id: Kekuatan di gelombang, yang dalam S11 hanya berlaku untuk kapal baja mulai 90 m dengan
        daerah pelayaran tak terbatas. Nilai air tenang yang diizinkan dipakai sesuai pengajuan
  - id: special-consideration
    when: within_s11 and needs_special_consideration
    clause: S11.1
    text:
      en: The special consideration that S11 asks for this ship's proportions or block coefficient
      id: Pertimbangan khusus yang diminta S11 untuk perbandingan ukuran atau koefisien blok kapal
        ini
  - id: other-rules
    when: within_s11 and type in ["container", "bulk_carrier", "tanker"]
    clause: S11.1
    text:
      en: S11A and the Common Structural Rules, which may bind this ship in place of S11
      id: S11A dan Common Structural Rules, yang mungkin berlaku bagi kapal ini sebagai ganti S11
  - en: Harbour, docking and flooded conditions, and the stages of loading
    id: Kondisi di pelabuhan, di dok, dan saat bocor, serta tahapan pemuatan
  - en: Torsion, large deck openings, bow flare, and the modulus outside the middle 0.4 L
    id: Puntiran, bukaan geladak besar, flare haluan, dan modulus di luar 0,4 L tengah kapal
  - en: Buckling in shear, and the torsional buckling of longitudinals
    id: Tekuk akibat geser, dan tekuk puntir pembujur
