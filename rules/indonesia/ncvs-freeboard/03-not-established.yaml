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
      deduction_at_lowest_height:
        label:
          en: Deduction on the standard height of Japan's coastal rule, from which the method comes
          id: Pengurangan dengan tinggi standar aturan pantai Jepang, asal metode ini
        evidence: secondary
        reference: https://nippon.zaidan.info/seikabutsu/2000/00355/contents/182.htm
        unit: cm
        formula: >-
          sum_of(superstructures,
          deduction_for(row.length_in_effect, min(row.height_in_effect, 1.0 + 0.01 * L)),
          row.enclosed)
      height_decides:
        label: {en: The standard height decides, id: Tinggi standar menentukan hasil}
        first_known:
          - >-
            minimum_freeboard <= actual_freeboard
            and deduction_at_lowest_height
            < corrected_freeboard + superstructure_deduction - actual_freeboard
            <= deduction_at_actual_height
          - false
      height_does_not_decide:
        label: {en: The result holds on either height, id: Hasil berlaku pada kedua tinggi itu}
        cases:
          - when: height_decides
            no_formula:
              en: >-
                The standard height is not established. The ship passes if the full height of its
                superstructures counts, and fails on the lowest standard height of kindred rules
              id: >-
                Tinggi standar belum dipastikan. Kapal memenuhi bila seluruh tinggi bangunan atas
                dihitung, dan tidak memenuhi dengan tinggi standar terendah aturan serumpun
          - {otherwise: true}
      area_decides:
        label: {en: The sailing area decides, id: Daerah pelayaran menentukan hasil}
        # A freeboard that serves further out is taken to serve in more sheltered waters.
        first_known:
          - >-
            sailing_area in ["restricted", "harbour", "inland"]
            and actual_freeboard < required_freeboard
          - false
      area_does_not_decide:
        label: {en: The result holds in her area, id: Hasil berlaku di daerah pelayarannya}
        clause: UM.008/9/20/DJPL-12, 102
        reference: https://pdfcoffee.com/dishubla-chapter-vi-loadline-ncvs-pdf-pdf-free.html
        evidence: text
        cases:
          - when: area_decides
            no_formula:
              en: >-
                She has less freeboard than this formula asks. But restricted, harbour and inland
                waters have their own appendices (VI 5.2 and 5.3), which were not read. The reviewer
                may enter the required freeboard from them
              id: >-
                Lambung timbulnya kurang menurut rumus ini. Tetapi perairan terbatas, pelabuhan, dan
                daratan memiliki lampiran sendiri (VI 5.2 dan 5.3), yang belum dibaca. Pemeriksa
                dapat mengisi lambung timbul yang disyaratkan dari lampiran itu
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
          not entered_by_reviewer and required_freeboard <= actual_freeboard
          < corrected_freeboard + convert(possible_sheer_addition, "mm", "cm")
        no_formula:
          en: >-
            The sheer correction is not established, and one as large as the Load Line
            Convention's would use up the ship's margin. State the sheer if the ship has any
          id: >-
            Koreksi lengkung belum dipastikan, dan koreksi sebesar pada Konvensi Garis Muat akan
            menghabiskan margin kapal. Nyatakan lengkung memanjangnya bila ada
