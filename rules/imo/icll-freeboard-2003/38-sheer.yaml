# Regulation 38: sheer.
reference: Dutch treaty database, BWBV0003267, https://github.com/statengeneraal/laws-markdown

inputs:
  sheer_profile:
    type: choice
    label: {en: Sheer, id: Lengkung memanjang}
    help: {en: In place of the six ordinates, id: Sebagai ganti keenam ordinat}
    choices:
      none: {en: No sheer, id: Tanpa lengkung}
      standard: {en: Standard sheer, id: Lengkung standar}
  sheer_ap:
    <<: &ordinate {type: number, unit: mm, at_least: -20000, at_most: 20000}
    label: {en: Sheer at the AP, id: Lengkung di AP}
  sheer_aft_sixth:
    <<: *ordinate
    label: {en: Sheer at L/6 from the AP, id: Lengkung di L/6 dari AP}
  sheer_aft_third:
    <<: *ordinate
    label: {en: Sheer at L/3 from the AP, id: Lengkung di L/3 dari AP}
  sheer_forward_third:
    <<: *ordinate
    label: {en: Sheer at L/3 from the FP, id: Lengkung di L/3 dari FP}
  sheer_forward_sixth:
    <<: *ordinate
    label: {en: Sheer at L/6 from the FP, id: Lengkung di L/6 dari FP}
  sheer_fp:
    <<: *ordinate
    label: {en: Sheer at the FP, id: Lengkung di FP}

symbols:
  S1: {field: enclosed_length, unit: m}

functions:
  half_sheer:
    label: {en: Mean sheer of one half, id: Lengkung rata-rata satu paruh}
    clause: 38(9)
    takes: {end: mm, sixth: mm, third: mm}
    unit: mm
    formula: (end + 3 * sixth + 3 * third) / 8

sections:
  - id: sheer
    title: {en: Sheer, id: Lengkung memanjang}
    symbols:
      Z: {field: excess_height, unit: mm}
    values:
      standard_sheer_aft:
        label: {en: "Standard sheer, after half", id: "Lengkung standar, paruh belakang"}
        clause: 38(8)
        unit: mm
        formula: half_sheer(standard_ordinate(25), standard_ordinate(11.1), standard_ordinate(2.8))
      standard_sheer_forward:
        label: {en: "Standard sheer, forward half", id: "Lengkung standar, paruh depan"}
        clause: 38(8)
        unit: mm
        formula: half_sheer(standard_ordinate(50), standard_ordinate(22.2), standard_ordinate(5.6))
      deck_sheer_aft:
        label: {en: "Actual sheer, after half", id: "Lengkung nyata, paruh belakang"}
        clause: 38(9)
        unit: mm
        first_known:
          - half_sheer(sheer_ap, sheer_aft_sixth, sheer_aft_third)
          - if(sheer_profile == "standard", standard_sheer_aft, 0)
      deck_sheer_forward:
        label: {en: "Actual sheer, forward half", id: "Lengkung nyata, paruh depan"}
        clause: 38(9)
        unit: mm
        first_known:
          - half_sheer(sheer_fp, sheer_forward_sixth, sheer_forward_third)
          - if(sheer_profile == "standard", standard_sheer_forward, 0)
      excess_height:
        label:
          en: Excess height of a full-length superstructure
          id: Kelebihan tinggi bangunan atas penuh
        symbol: Z
        clause: 38(5)
        unit: m
        first_known:
          - >-
            sum_of(superstructures, max(row.height - row.standard_height, 0),
            row.kind == "full_length" and row.counts)
          - 0
      # The credit s is a mean over the whole of L, so it raises the mean of its own half by 2 s.
      sheer_credit_aft:
        label: {en: Credit to the after half, id: Kredit untuk paruh belakang}
        clause: 38(5), 38(12)
        unit: mm
        first_known:
          - >-
            half_sheer(Z, 0.444 * Z, 0.111 * Z)
            + 2 * sum_of(superstructures, row.end_credit, row.kind == "poop")
          - 0
      sheer_credit_forward:
        label: {en: Credit to the forward half, id: Kredit untuk paruh depan}
        clause: 38(5), 38(12)
        unit: mm
        first_known:
          - >-
            half_sheer(Z, 0.444 * Z, 0.111 * Z)
            + 2 * sum_of(superstructures, row.end_credit, row.kind == "forecastle")
          - 0
      deficiency_aft:
        label: {en: Deficiency aft (excess if negative), id: Kekurangan belakang (negatif = lebih)}
        clause: 38(9)
        unit: mm
        formula: standard_sheer_aft - deck_sheer_aft - sheer_credit_aft
      deficiency_forward:
        label: {en: Deficiency forward (excess if negative), id: Kekurangan depan (negatif = lebih)}
        clause: 38(9)
        unit: mm
        formula: standard_sheer_forward - deck_sheer_forward - sheer_credit_forward
      after_sheer_ratio:
        label: {en: After sheer over standard, id: Lengkung belakang per standar}
        clause: 38(11)
        formula: (deck_sheer_aft + sheer_credit_aft) / standard_sheer_aft
      sheer_deficiency:
        label: {en: Deficiency of sheer (excess if negative), id: Kekurangan lengkung}
        clause: 38(9)-(11)
        unit: mm
        cases:
          - label:
              en: Deficient forward, so any excess aft earns nothing
              id: Kurang di depan, sehingga kelebihan di belakang tidak dihitung
            when: deficiency_forward > 0
            then: (max(deficiency_aft, 0) + deficiency_forward) / 2
          - label:
              en: Excess forward counts from 50 % of standard sheer aft, and in full from 75 %
              id: Kelebihan depan dihitung mulai 50 % lengkung standar belakang, penuh mulai 75 %
            otherwise: >-
              (deficiency_aft
              + deficiency_forward * clamp((after_sheer_ratio - 0.50) / (0.75 - 0.50), 0, 1)) / 2
      sheer_factor:
        label: {en: Factor for enclosed length, id: Faktor panjang tertutup}
        clause: 38(14)
        evidence: secondary
        formula: 0.75 - S1 / (2 * L)

  - id: summer
    values:
      sheer_correction:
        label: {en: Correction for sheer, id: Koreksi lengkung memanjang}
        clause: 38(15), 38(16)
        unit: mm
        cases:
          - {when: sheer_deficiency >= 0, then: sheer_deficiency * sheer_factor}
          - label: {en: Excess of sheer, id: Kelebihan lengkung}
            otherwise: >-
              max(sheer_deficiency * sheer_factor * sum_of(superstructures, row.midship_cover),
              -125 * L / 100)
