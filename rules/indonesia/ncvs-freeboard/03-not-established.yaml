# Points that could decide the result, and for which no source was found.

sections:
  # Delete this section, and `applies` of the check above, once both points are read in the text.
  - id: not-established
    title: {en: What is not established, id: Yang belum dipastikan}
    values:
      deduction_at_actual_height:
        label:
          en: Deduction if the full height of superstructures counts
          id: Pengurangan bila seluruh tinggi bangunan atas dihitung
        unit: cm
        formula: >-
          sum_of(superstructures, deduction_for(row.length_in_effect, row.height), row.enclosed)
      height_decides:
        label: {en: The standard height decides, id: Tinggi standar menentukan hasil}
        first_known:
          - >-
            minimum_freeboard <= actual_freeboard < corrected_freeboard
            <= actual_freeboard + deduction_at_actual_height - superstructure_deduction
          - false
      height_does_not_decide:
        label: {en: The result holds on either height, id: Hasil berlaku pada kedua tinggi itu}
        cases:
          - when: height_decides
            no_formula:
              en: >-
                The standard height is not established. The ship passes if the full height of its
                superstructures counts, and fails on the Load Line Convention's standard height
              id: >-
                Tinggi standar belum dipastikan. Kapal memenuhi bila seluruh tinggi bangunan atas
                dihitung, dan tidak memenuhi dengan tinggi standar Konvensi Garis Muat
          - {otherwise: true}
      possible_sheer_addition:
        label:
          en: The most that the Convention would add for lack of sheer
          id: Penambahan terbesar menurut Konvensi karena kurang lengkung
        clause: ICLL 38
        unit: mm
        first_known:
          - 0.75 * max(icll.sheer_deficiency, 0)
          - 0.75 * (icll.standard_sheer_aft + icll.standard_sheer_forward) / 2
    checks:
      - id: sheer
        clause: VI
        title: {en: Correction for sheer, id: Koreksi lengkung memanjang}
        evidence: unconfirmed
        applies: >-
          required_freeboard <= actual_freeboard
          < corrected_freeboard + convert(possible_sheer_addition, "mm", "cm")
        no_formula:
          en: >-
            The sheer correction is not established, and one as large as the Load Line
            Convention's would use up the ship's margin. State the sheer if the ship has any
          id: >-
            Koreksi lengkung belum dipastikan, dan koreksi sebesar pada Konvensi Garis Muat akan
            menghabiskan margin kapal. Nyatakan lengkung memanjangnya bila ada
