# Guidance, not regulation. The methods and their limits are set out in docs/reference/design-checks.md.
format: 1
id: design-seakeeping
edition: "1"
version: 1.0.0
title: {en: Roll period and design wave, id: Periode oleng dan gelombang rancangan}
source:
  en: Sianturi and Permana (2013), after Bhattacharyya (1978) and the German Navy's design wave
  id: Sianturi dan Permana (2013), mengikuti Bhattacharyya (1978) dan gelombang rancangan
    Angkatan Laut Jerman
run: when_named
level: advisory
scope:
  en: Any ship at the design stage. The comfort band is for fishing vessels
  id: Semua kapal pada tahap desain. Rentang kenyamanan berlaku untuk kapal ikan
not_covered:
  - en: A comfortable roll period for ships other than fishing vessels
    id: Periode oleng yang nyaman untuk kapal selain kapal ikan
  - en: Motions and accelerations in waves, and stability on the design wave
    id: Gerakan dan percepatan di gelombang, serta stabilitas pada gelombang rancangan

inputs:
  deck_length:
    default: loa
    assumption: {en: The deck is as long as the ship, id: Geladak sepanjang kapal}

sections:
  # As in the weather criterion, and under its names, so that one declared period serves both.
  - title: {en: Roll period, id: Periode oleng}
    for_each: conditions
    symbols:
      B: {field: breadth, unit: m}
      d: {field: item.draught, unit: m}
      Lwl: {field: item.lwl, unit: m}
      GM: {field: item.gm, unit: m}
    values:
      C:
        label: {en: Roll period coefficient, id: Koefisien periode oleng}
        clause: A.749(18) 3.2.2.3
        evidence: secondary
        formula: 0.373 + 0.023 * (B / d) - 0.043 * (Lwl / 100)
      roll_period:
        label: {en: Roll period, id: Periode oleng}
        symbol: T
        clause: A.749(18) 3.2.2.3
        evidence: secondary
        unit: s
        cases:
          - when: GM > 0
            then: 2 * C * B / sqrt(GM)
          - no_formula:
              en: A ship without positive GM has no roll period
              id: Kapal tanpa GM positif tidak memiliki periode oleng

  - title: {en: Comfort of a fishing vessel, id: Kenyamanan kapal ikan}
    applies: type == "fishing"
    for_each: conditions
    checks:
      - id: roll-period
        clause: Bhattacharyya 1978
        title: {en: Comfortable roll period, id: Periode oleng yang nyaman}
        evidence: secondary
        actual: roll_period
        at_least: 5.5
        at_most: 7.0
        unit: s
        comment:
          en: A shorter period is a stiff, jerky roll, and a longer one a tender ship. Any change
            to GM must still meet the stability criteria
          id: Periode yang lebih pendek berarti oleng kaku dan menyentak, yang lebih panjang
            berarti kapal langsar. Perubahan GM harus tetap memenuhi kriteria stabilitas

  - title: {en: Design wave, id: Gelombang rancangan}
    symbols:
      lambda: {field: deck_length, unit: m}         # a wave as long as the deck
    values:
      design_wave_height:
        headline: true
        label: {en: Design wave height, id: Tinggi gelombang rancangan}
        clause: Sianturi–Permana 2013
        evidence: secondary
        unit: m
        formula: lambda / (10 + 0.05 * lambda)

# ==== Examples ====================================================================================
examples:
  - name: The Palabuhanratu fishing vessel rolls too quickly
    source: Sianturi and Permana (2013) print 2.47 s and 1.41 m; more digits by separate arithmetic
    ship:
      {type: fishing, deck_length: 15.2, lwl: 13.8, breadth: 3.6,
       conditions: [{name: Lightship, draught: 1.3, gm: 1.572, declared: {roll_period: 2.47}}]}
    expect: {roll-period: fail}
    figures: {C: 0.430758, roll_period: 2.4737, design_wave_height: 1.4126}
    discrepancies: []

  - name: The edges of the band
    ship:
      type: fishing
      conditions:
        - {name: Stiff, declared: {roll_period: 5.49}}
        - {name: Least, declared: {roll_period: 5.5}}
        - {name: Most, declared: {roll_period: 7.0}}
        - {name: Tender, declared: {roll_period: 7.01}}
        - {name: Unstable, gm: 0, declared: {roll_period: 6}}
    expect:
      roll-period: {Stiff: fail, Least: pass, Most: pass, Tender: fail, Unstable: incomplete}

  - name: Another type of ship gets its figures and no advice
    source: 2 x (0.373 + 0.046 - 0.043) x 10 / 1 = 7.52 s; 100 / 15 = 6.667 m
    ship: {type: cargo, loa: 100, breadth: 10, conditions: [{draught: 5, lwl: 100, gm: 1}]}
    expect: {roll-period: not_applicable}
    figures: {roll_period: 7.520, design_wave_height: 6.667}
    assumptions: [deck_length]
