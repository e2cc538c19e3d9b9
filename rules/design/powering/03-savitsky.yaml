# The resistance of a planing hull, by Savitsky.

inputs:
  # Savitsky
  chine_breadth:
    type: number
    unit: m
    more_than: 0
    label: {en: Breadth between the chines, id: Lebar antara chine}
    spellings: [chine beam]
  deadrise:
    type: number
    unit: deg
    at_least: 0
    at_most: 45
    label: {en: Deadrise, id: Sudut deadrise}
  lcg_from_transom:
    type: number
    unit: m
    more_than: 0
    label: {en: LCG forward of the transom, id: LCG di depan transom}
  planing_kg:
    type: number
    unit: m
    at_least: 0
    label: {en: KG at the planing displacement, id: KG pada displasemen planing}
    default: chine_breadth / 4 * tan(deadrise)
    assumption:
      en: Friction acts through the centre of gravity
      id: Gaya gesek bekerja melalui titik berat
  shaft_angle:
    type: number
    unit: deg
    at_least: -30
    at_most: 30
    label: {en: Angle of the thrust line to the keel, id: Sudut garis gaya dorong terhadap lunas}
    help: {en: Positive if it rises forward, id: Positif jika naik ke arah depan}
    default: 0
    assumption: {en: Thrust is parallel to the keel, id: Gaya dorong sejajar lunas}
  thrust_lever:
    type: number
    unit: m
    label:
      en: Thrust line below the centre of gravity
      id: Jarak garis gaya dorong di bawah titik berat
    help: {en: Measured square to the line, id: Diukur tegak lurus garis tersebut}
    default: 0
    assumption:
      en: Thrust acts through the centre of gravity
      id: Gaya dorong bekerja melalui titik berat
  roughness_allowance:
    type: number
    at_least: 0
    at_most: 0.005
    label: {en: Roughness allowance of a planing hull, id: Koreksi kekasaran lambung planing}
    default: 0.0004
    assumption: {en: The standard allowance, id: Koreksi standar}

symbols:
  # Savitsky
  b: {field: chine_breadth, unit: m}
  beta: {field: deadrise, unit: deg}
  LCG: {field: lcg_from_transom, unit: m}
  KG: {field: planing_kg, unit: m}
  epsilon: {field: shaft_angle, unit: deg}
  f: {field: thrust_lever, unit: m}

functions:
  # Savitsky's quantities at a trial ratio of wetted length to breadth. His lift equation is turned
  # round to give the trim, so that one equation, the balance of moments, is left to solve.
  trim_at:
    label: {en: Trim that carries the weight, id: Trim yang menopang berat kapal}
    takes: {lambda: ""}
    unit: deg
    formula: (C_L0 / (0.0120 * lambda^0.5 + 0.0055 * lambda^2.5 / Cv^2))^(1 / 1.1)
  with_deadrise:
    label: {en: Lift coefficient with deadrise, id: Koefisien angkat dengan deadrise}
    takes: {C: ""}
    formula: C - 0.0065 * beta * C^0.60
  bottom_speed:
    label: {en: Mean speed of the water on the bottom, id: Kecepatan rata-rata air pada alas}
    takes: {lambda: "", tau: deg}
    unit: m/s
    formula: V * sqrt(1 - with_deadrise(0.0120 * lambda^0.5 * tau^1.1) / (lambda * cos(tau)))
  friction_drag:
    label: {en: Friction along the bottom, id: Gaya gesek sepanjang alas}
    takes: {lambda: "", V_1: m/s}
    unit: kN
    formula: rho * V_1^2 * lambda * b^2 / (2 * cos(beta))
      * (friction_line(V_1 * lambda * b / nu) + roughness_allowance)
  pressure_lever:
    label:
      en: Centre of pressure aft of the centre of gravity
      id: Jarak pusat tekanan di belakang titik berat
    takes: {lambda: ""}
    unit: m
    formula: LCG - (0.75 - 1 / (5.21 * Cv^2 / lambda^2 + 2.39)) * lambda * b
  pitching_moment:
    label: {en: Bow-down moment, id: Momen yang menurunkan haluan}
    takes: {lambda: "", tau: deg}
    unit: kN.m
    formula: Delta * g
      * ((1 - sin(tau) * sin(tau + epsilon)) * pressure_lever(lambda) / cos(tau) - f * sin(tau))
      + friction_drag(lambda, bottom_speed(lambda, tau)) * (KG - b / 4 * tan(beta) - f)

sections:
  - title: {en: "Savitsky: a planing hull", id: "Savitsky: lambung planing"}
    applies: resistance_method == "savitsky"
    values:
      Cv:
        label: {en: Speed coefficient, id: Koefisien kecepatan}
        formula: V / sqrt(g * b)
      C_Lbeta:
        label: {en: Lift coefficient needed, id: Koefisien angkat yang diperlukan}
        cases:
          - when: hull_form == "monohull" and Cv >= 0.60
            then: Delta * g / (0.5 * rho * V^2 * b^2)
          - no_formula:
              en: Savitsky's method is for monohulls, from a speed coefficient of 0.6
              id: Metode Savitsky berlaku untuk lambung tunggal, mulai koefisien kecepatan 0,6
      C_L0:
        label: {en: Lift coefficient of a flat plate, id: Koefisien angkat pelat datar}
        formula: solve(C, with_deadrise(C) - C_Lbeta, 0, 10)
      # Twice the method's limit. Far beyond it, the speed on the bottom has no real value.
      steepest_trim:
        label: {en: Steepest trim that is tried, id: Trim terbesar yang dicoba}
        unit: deg
        formula: 30
      # The centre of pressure lies between 0.33 and 0.75 of the wetted length, hence the range.
      wetted_length_ratio:
        label: {en: Mean wetted length over breadth, id: Panjang basah rata-rata dibagi lebar}
        symbol: lambda
        formula: solve(lambda, pitching_moment(lambda, min(trim_at(lambda), steepest_trim)),
                       LCG / b, 4 * LCG / b)
      running_trim:
        label: {en: Running trim, id: Trim saat melaju}
        symbol: tau
        unit: deg
        cases:
          - when: trim_at(wetted_length_ratio) <= steepest_trim
            then: trim_at(wetted_length_ratio)
          - no_formula:
              en: The hull cannot carry its weight at any trim that is tried
              id: Lambung tidak dapat menopang beratnya pada trim mana pun yang dicoba
      D_f:
        label: {en: Friction along the bottom, id: Gaya gesek sepanjang alas}
        unit: kN
        formula: friction_drag(wetted_length_ratio, bottom_speed(wetted_length_ratio, running_trim))
      total_resistance:
        label: {en: Total resistance in calm water, id: Hambatan total di air tenang}
        symbol: R_T
        unit: kN
        clause: Savitsky 1964
        evidence: secondary
        formula: Delta * g * tan(running_trim) + D_f / cos(running_trim)
      within_range:
        label: {en: The ship is within the method's range, id: Kapal dalam rentang metode}
        formula: Cv <= 13 and 2 <= running_trim <= 15 and wetted_length_ratio <= 4
    checks:
      - id: savitsky-speed
        <<: &savitsky_range
          clause: Savitsky 1964
          evidence: secondary
          comment:
            en: Outside this range the resistance is an extrapolation
            id: Di luar rentang ini hambatan merupakan ekstrapolasi
        title:
          en: Speed coefficient within the method's range
          id: Koefisien kecepatan dalam rentang metode
        actual: Cv
        at_least: 0.60
        at_most: 13
      - id: savitsky-trim
        <<: *savitsky_range
        title: {en: Running trim within the method's range, id: Trim melaju dalam rentang metode}
        actual: running_trim
        at_least: 2
        at_most: 15
        unit: deg
      - id: savitsky-wetted-length
        <<: *savitsky_range
        title: {en: Wetted length within the method's range, id: Panjang basah dalam rentang metode}
        actual: wetted_length_ratio
        at_most: 4
