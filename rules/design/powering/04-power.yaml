# From the resistance, estimated or measured, to the power to be installed.

inputs:
  model_test_resistance:
    type: number
    unit: kN
    more_than: 0
    label: {en: Resistance from a model test, id: Hambatan dari uji model}
    help:
      en: Of the ship, at its service speed in calm water
      id: Untuk kapal sebenarnya, pada kecepatan dinas di air tenang

  # The power chain
  installed_power:
    type: number
    unit: kW
    more_than: 0
    label: {en: Installed power, id: Daya terpasang}
    help:
      en: The maximum continuous rating of all main engines together
      id: Jumlah daya kontinu maksimum (MCR) semua mesin induk
    spellings: [MCR, engine power, daya mesin]
  propulsive_efficiency:
    <<: &efficiency {type: number, more_than: 0, at_most: 1}
    label: {en: Propulsive efficiency, id: Efisiensi propulsi}
    help: {en: Effective over delivered power, id: Daya efektif dibagi daya pada baling-baling}
  shaft_efficiency:
    <<: *efficiency
    label: {en: Shaft efficiency, id: Efisiensi poros}
    default: 0.98
    assumption: &usual {en: The usual figure, id: Nilai yang lazim}
  gearbox_efficiency:
    <<: *efficiency
    label: {en: Gearbox efficiency, id: Efisiensi roda gigi}
    default: 0.98
    assumption: *usual
  sea_margin:
    <<: &margin {type: number, unit: "%", at_least: 0, at_most: 100}
    label: {en: Sea margin, id: Margin laut}
    help: {en: Added to the resistance, id: Ditambahkan pada hambatan}
    default: 15
    assumption: *usual
  engine_margin:
    <<: *margin
    label: {en: Engine margin, id: Margin mesin}
    help:
      en: Added to the brake power in service, to give the rating
      id: Ditambahkan pada daya rem saat dinas untuk memperoleh MCR
    default: 15
    assumption: *usual

sections:
  - title: {en: Model test, id: Uji model}
    applies: resistance_method == "model_test"
    values:
      total_resistance:
        label: {en: Total resistance in calm water, id: Hambatan total di air tenang}
        symbol: R_T
        unit: kN
        formula: model_test_resistance
      within_range:
        label: {en: The ship is within the method's range, id: Kapal dalam rentang metode}
        formula: speed > 0

  - title: {en: Power, id: Daya}
    symbols:
      R_T: {field: total_resistance, unit: kN}
      eta_D: {field: propulsive_efficiency, unit: ""}
      eta_S: {field: shaft_efficiency, unit: ""}
      eta_G: {field: gearbox_efficiency, unit: ""}
    values:
      effective_power:
        label: {en: "Effective power, with the sea margin", id: Daya efektif dengan margin laut}
        symbol: P_E
        unit: kW
        formula: R_T * (1 + sea_margin / 100) * V
      delivered_power:
        label: {en: Delivered power, id: Daya pada baling-baling}
        symbol: P_D
        unit: kW
        formula: effective_power / eta_D
      brake_power:
        label: {en: Brake power in service, id: Daya rem saat dinas}
        symbol: P_B
        unit: kW
        formula: delivered_power / (eta_S * eta_G)
      required_power:
        label: {en: Engine rating needed, id: Daya mesin (MCR) yang diperlukan}
        unit: kW
        formula: brake_power * (1 + engine_margin / 100)
      # An extrapolation is ground for a warning, but never for a pass.
      power_to_meet:
        label: {en: Rating to which the engines are held, id: Daya yang harus dipenuhi mesin}
        unit: kW
        cases:
          - {when: within_range, then: required_power}
          - when: installed_power < required_power
            label: {en: By extrapolation, id: Dengan ekstrapolasi}
            then: required_power
          - no_formula:
              en: The ship is outside the method's range, so the estimate cannot show that the
                engines are large enough
              id: Kapal berada di luar rentang metode, sehingga perkiraan ini tidak dapat
                menunjukkan bahwa daya mesin cukup
    checks:
      - id: installed-power
        clause: Wibowo 2017
        title: {en: Installed power, id: Daya terpasang}
        evidence: secondary
        actual: installed_power
        at_least: power_to_meet
        unit: kW
        comment:
          en: The engines are too small for {speed}, at which the resistance is {total_resistance}
          id: Daya mesin terlalu kecil untuk {speed}, dengan hambatan {total_resistance}
