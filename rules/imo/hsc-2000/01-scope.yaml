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

symbols:
  Vw: {field: worst_wind_speed, unit: m/s}

sections:
  - id: ship
    symbols:
      V: {field: speed, unit: m/s}
      Delta_design: {field: displacement, unit: t}
      rho: {field: water_density, unit: t/m3}
    values:
      high_speed:
        label: {en: Fast enough to be a high-speed craft, id: Cukup cepat untuk disebut kapal cepat}
        evidence: unconfirmed
        formula: V >= 3.7 * (Delta_design / rho)^0.1667
        assume: "false"
        assumption: {en: The ship is not a high-speed craft, id: Kapal bukan kapal cepat}
      as_high_speed_craft:
        label: {en: Judged as a high-speed craft, id: Dinilai sebagai kapal cepat}
        first_known:
          - high_speed_craft
          - voyage != "domestic" and type not in ["fishing", "yacht", "warship"] and high_speed
      P_i:
        label: {en: Wind pressure, id: Tekanan angin}
        evidence: secondary
        unit: Pa
        formula: 500 * (Vw / 26)^2
