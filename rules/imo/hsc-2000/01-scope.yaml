# Which craft are under the Code, and the wind that they meet.

inputs:
  worst_wind_speed:
    type: number
    unit: m/s
    more_than: 0
    label:
      en: Wind speed in the worst intended conditions
      id: Kecepatan angin pada kondisi terburuk yang direncanakan
    default: 26
    assumption: {en: The Code's reference wind, id: Angin acuan menurut Kode}
    favours_ship: relied_on

symbols:
  Vw: {field: worst_wind_speed, unit: m/s}

sections:
  - id: ship
    values:
      high_speed:
        label: {en: Fast enough to be a high-speed craft, id: Cukup cepat untuk disebut kapal cepat}
        formula: high_speed_ratio >= 1
        assume: "false"
        assumption: {en: The ship is not a high-speed craft, id: Kapal bukan kapal cepat}
        favours_ship: relied_on
      as_high_speed_craft:
        label: {en: Judged as a high-speed craft, id: Dinilai sebagai kapal cepat}
        first_known:
          - high_speed_craft
          - voyage != "domestic" and type not in ["fishing", "yacht", "warship"] and high_speed
      is_unrestricted:
        label: {en: Stated to be unrestricted, id: Dinyatakan berlayar tak terbatas}
        first_known: [not restricted_service, "false"]
      P_i:
        label: {en: Wind pressure, id: Tekanan angin}
        evidence: secondary
        unit: Pa
        formula: 500 * (Vw / 26)^2
    checks:
      # 14 m/s, the start of Beaufort 7, is keelcheck's own mark for asking.
      - id: worst-wind
        title:
          en: Her stated service supports the lighter wind
          id: Daerah pelayaran yang dinyatakan mendukung angin yang lebih lemah
        evidence: secondary
        level: open_point
        applies: Vw < 26
        require: Vw >= 14 and not is_unrestricted
        comment:
          en: She is judged in a wind of {Vw}. Ask for the limits in her permit to operate.
          id: Kapal dinilai pada angin {Vw}. Mintalah batasan dalam izin operasinya.
