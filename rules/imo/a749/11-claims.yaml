# Claims that relax the Code, held against the ship's other data.

inputs:
  maximum_speed:
    type: number
    unit: kn
    at_least: 0
    at_most: 150
    label: {en: Maximum speed, id: Kecepatan maksimum}
    spellings: [top speed, max speed]

symbols:
  V_max: {field: top_speed, unit: m/s}
  Vol: {field: design_volume, unit: m3}

sections:
  - id: claims
    title: {en: Relaxations claimed, id: Keringanan yang diajukan}
    values:
      claims_reduced_wind:
        label: {en: A lower wind pressure is claimed, id: Tekanan angin lebih rendah diajukan}
        first_known: [wind_pressure < 504 and L >= 24, "false"]
      restricted_service:
        label: {en: Her service is restricted, id: Daerah pelayarannya terbatas}
        first_known:
          - submitted(service_range) != "unrestricted"
          - sailing_area != "indonesian_waters"
      claims_high_speed:
        label: {en: Claims to be a high-speed craft, id: Diajukan sebagai kapal cepat}
        first_known: [high_speed_craft, "false"]
      top_speed:
        label: {en: "Maximum speed, or else service speed", id: Kecepatan maksimum atau dinas}
        unit: kn
        first_known: [maximum_speed, speed]
      design_volume:
        label: {en: Volume at the design waterline, id: Volume pada garis air rancangan}
        unit: m3
        first_known:
          - displacement / water_density
          - max_of(conditions, row.displacement) / water_density
      high_speed_ratio:
        label:
          en: Speed over that of a high-speed craft
          id: Kecepatan dibagi kecepatan minimum kapal cepat
        clause: SOLAS X/1.3
        evidence: text
        formula: V_max / (3.7 * Vol^0.1667)
    checks:
      - id: reduced-wind
        clause: 3.2.2.2
        title:
          en: A lower wind pressure is for restricted service
          id: Tekanan angin lebih rendah hanya untuk pelayaran terbatas
        evidence: secondary
        level: query
        applies: claims_reduced_wind
        require: restricted_service
        comment:
          en: She is judged at {wind_pressure}, yet her service is not restricted.
            Remove that wind pressure, or correct her range of service.
          id: Kapal dinilai pada {wind_pressure}, padahal pelayarannya tidak terbatas.
            Hapus tekanan angin itu, atau perbaiki daerah pelayarannya.
      # Half the Code's pressure is keelcheck's own mark for asking.
      - id: reduced-wind-shown
        clause: 3.2.2.2
        title:
          en: Her stated service supports the lower wind pressure
          id: Daerah pelayaran yang dinyatakan mendukung tekanan angin lebih rendah
        evidence: secondary
        level: open_point
        applies: claims_reduced_wind
        require: restricted_service and wind_pressure >= 252
        comment:
          en: Ask for the Administration's approval of {wind_pressure}.
          id: Mintalah persetujuan Pemerintah atas {wind_pressure}.
      # A service speed is taken to be no less than 80 % of the maximum.
      - id: high-speed-claim
        clause: SOLAS X/1.3
        title:
          en: Her speed fits a high-speed craft
          id: Kecepatannya sesuai untuk kapal cepat
        evidence: text
        level: query
        applies: claims_high_speed
        actual: high_speed_ratio
        at_least: if(given(maximum_speed), 1, 0.8)
        comment:
          en: At {top_speed} she is no high-speed craft, and that Code is not open to her.
          id: Pada {top_speed} kapal ini bukan kapal cepat, dan Kode itu tidak berlaku baginya.
      - id: high-speed-shown
        clause: SOLAS X/1.3
        title:
          en: She is shown to reach the speed of a high-speed craft
          id: Kapal terbukti mencapai kecepatan kapal cepat
        evidence: text
        level: open_point
        applies: claims_high_speed
        actual: high_speed_ratio
        at_least: 1
        comment:
          en: The definition goes by the greatest speed. Give the maximum speed.
          id: Definisinya memakai kecepatan tertinggi. Isi kecepatan maksimum.
