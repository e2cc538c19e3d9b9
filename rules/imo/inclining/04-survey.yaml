# A lightweight survey in place of an inclining test. KG is then the reference ship's.
inputs:
  lightweight_survey:
    type: choice
    label: {en: Lightweight survey only, id: Hanya survei berat kapal kosong}
    help:
      en: What the ship is compared with, if she was not inclined
      id: Pembanding kapal, jika uji kemiringan tidak dilakukan
    choices:
      sister_ship: {en: A sister ship that was inclined, id: Kapal seri yang telah diuji}
      earlier_test: {en: Her own earlier test, id: Uji sebelumnya pada kapal ini}
  reference_lightship_weight:
    type: number
    unit: t
    more_than: 0
    label: {en: Lightship weight of that test, id: Berat kapal kosong pada uji tersebut}
  reference_lightship_kg:
    type: number
    unit: m
    more_than: 0
    label: {en: Lightship KG of that test, id: KG kapal kosong pada uji tersebut}
  reference_lightship_lcg:
    type: number
    unit: m
    axis: x
    label: {en: Lightship LCG of that test, id: LCG kapal kosong pada uji tersebut}

tables:
  sister_tolerance:
    type: interpolated
    label: {en: Difference allowed from a sister, id: Selisih yang diizinkan dari kapal seri}
    clause: II-1/5.2
    evidence: text
    key_unit: m
    unit: "%"
    outside: hold
    rows: {50: 2, 160: 1}

sections:
  - id: kind-of-test
    title: {en: Kind of test, id: Jenis uji}
    values:
      survey_only:
        label: {en: She was not inclined, id: Uji kemiringan tidak dilakukan}
        first_known: ['lightweight_survey in ["sister_ship", "earlier_test"]', "false"]

  - id: survey
    title: {en: Lightweight survey, id: Survei berat kapal kosong}
    applies: survey_only
    values:
      L:
        label: {en: Length, id: Panjang}
        first_known: [load_line_length, lpp]
        unit: m
      weight_change:
        label: {en: Difference in weight, id: Selisih berat}
        formula: 100 * abs(lightship_weight / reference_lightship_weight - 1)
        unit: "%"
      lcg_change:
        label: {en: "Difference in LCG, as a share of L", id: "Selisih LCG, terhadap L"}
        formula: 100 * abs(lightship_lcg - reference_lightship_lcg) / L
        unit: "%"
      is_sister:
        label: {en: She is compared with a sister, id: Dibandingkan dengan kapal seri}
        formula: lightweight_survey == "sister_ship"
      passenger_ship:
        label: {en: Passenger ship, id: Kapal penumpang}
        first_known: ['type in ["passenger", "ro_ro_passenger"] or passengers > 12',
                      'type in ["passenger", "ro_ro_passenger"]']
    checks:
      - id: sister-allowed
        title:
          en: Only a cargo ship may rest on her sister's test
          id: Hanya kapal barang yang boleh memakai hasil uji kapal seri
        clause: II-1/5.2
        evidence: text
        applies: is_sister
        require: not passenger_ship
        comment: &incline {en: She must be inclined., id: Uji kemiringan harus dilakukan.}
      - id: survey-weight
        title: {en: Difference in lightship weight, id: Selisih berat kapal kosong}
        clause: II-1/5.2; A.749 7.1.3
        evidence: text
        actual: weight_change
        at_most: if(is_sister, sister_tolerance(L), 2)
        unit: "%"
        comment: *incline
      - id: survey-lcg
        title: {en: Difference in lightship LCG, id: Selisih LCG kapal kosong}
        clause: II-1/5.2; A.749 7.1.3
        evidence: text
        actual: lcg_change
        at_most: if(is_sister, 0.5, 1)
        unit: "%"
        comment: *incline
