# Part A, chapter 2: what the 2008 Code adds to the general and weather criteria.

inputs:
  wide_ship_criteria:
    type: boolean
    label:
      en: Claims the alternative criteria for wide, shallow ships
      id: Mengajukan kriteria alternatif untuk kapal lebar dan rendah

sections:
  - id: ship
    values:
      claims_wide_ship:
        label: {en: Wide-ship criteria claimed, id: Kriteria kapal lebar diajukan}
        first_known: [wide_ship_criteria, "false"]
      as_wide_ship:                             # this replaces A 2.2.3 alone
        label: {en: "Judged as a wide, shallow ship", id: Dinilai sebagai kapal lebar dan rendah}
        clause: MSC.1/Circ.1281
        formula: claims_wide_ship and B / D >= 2.5
    checks:
      - id: wide-ship-claim
        clause: MSC.1/Circ.1281
        title:
          en: The wide-ship criteria are open to this ship
          id: Kriteria kapal lebar dapat dipakai untuk kapal ini
        evidence: secondary
        level: advisory
        applies: claims_wide_ship
        require: as_wide_ship
        comment:
          en: They are for ships with B/D of 2.5 or more. The claim is set aside.
          id: Kriteria itu untuk kapal dengan B/D 2,5 atau lebih. Pengajuan diabaikan.

  - id: weather
    checks:
      - id: roll-formula-range
        clause: A 2.3.5
        title:
          en: The ship is like those behind the roll formula
          id: Kapal sesuai dengan data dasar rumus oleng
        evidence: secondary
        level: advisory
        applies: weather_binds
        require: B / d < 3.5 and -0.3 <= KG / d - 1 <= 0.5 and roll_period < 20
        comment:
          en: The formula rests on ships with B/d under 3.5, KG/d − 1 from −0.3 to 0.5, and a roll
            period under 20 s. Model tests may give the roll instead.
          id: Rumus ini didasarkan pada kapal dengan B/d di bawah 3,5, KG/d − 1 dari −0,3 sampai
            0,5, dan periode oleng di bawah 20 s. Sudut oleng boleh ditentukan dengan uji model.
