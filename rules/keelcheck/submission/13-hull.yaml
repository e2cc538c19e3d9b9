# The hull's geometry against the particulars. Another ship's hull would prove nothing of this one.

sections:
  - id: hull
    title: {en: The hull against the particulars, id: Lambung terhadap ukuran utama}
    applies: has_hull
    values:
      longest_hull:
        label: {en: Longest that the hull can be, id: Panjang lambung terbesar yang mungkin}
        unit: m
        first_known: [1.05 * loa, 1.3 * ship_length]
      has_floats:
        label: {en: She has floats beyond her breadth, id: Ada cadik di luar lebar kapal}
        first_known: ['hull_form in ["outrigger", "trimaran"]', "false"]
      full_length_height:
        label: {en: Height of a full-length superstructure, id: Tinggi bangunan atas penuh}
        unit: m
        first_known:
          - sum_of(superstructures, row.height, row.kind == "full_length" and row.enclosed)
          - 0
    checks:
      # A scaled hull meets the checks below whatever ship it was drawn for.
      - id: own-hull
        title:
          en: The hull is her own, and is not scaled or blended
          id: Lambung adalah miliknya sendiri, bukan hasil skala atau paduan
        level: open_point
        require: not any_of(hull, has_answer(row.parent_lpp) or has_answer(row.parent_breadth)
                                  or has_answer(row.parent_depth) or has_answer(row.blend_share))
        comment:
          en: Her stability was worked out from a hull that was scaled or blended from others.
            Submit the hull of her own lines plan.
          id: Stabilitasnya dihitung dari lambung hasil skala atau paduan lambung lain. Ajukan
            lambung menurut rencana garisnya sendiri.
      - id: hull-length
        title:
          en: Length of the hull against the ship's
          id: Panjang lambung terhadap panjang kapal
        actual: hull_length(hull)
        at_least: 0.85 * ship_length
        at_most: longest_hull
        unit: m
        comment: &another_hull
          en: The hull's size is not that of the particulars, yet stability was worked out from it.
            Is it this ship's hull, and in the right unit?
          id: Ukuran lambung berbeda dari ukuran utama, padahal stabilitas dihitung darinya. Apakah
            ini lambung kapal ini, dan satuannya benar?
      - id: hull-breadth
        title: {en: Breadth of the hull against the ship's, id: Lebar lambung terhadap lebar kapal}
        applies: not has_floats
        actual: hull_breadth(hull)
        at_least: 0.9 * breadth
        at_most: 1.02 * breadth + 0.05          # shell plating and a rubbing strake
        unit: m
        comment: *another_hull
      - id: hull-depth
        title: {en: Depth of the hull against the ship's, id: Tinggi lambung terhadap tinggi kapal}
        level: open_point
        subject: intact_stability
        actual: hull_depth(hull)
        at_most: 1.05 * depth + full_length_height
        unit: m
        comment:
          en: All of the hull's deck lies above her depth of {depth}. A bulwark or an open deckhouse
            in the geometry adds buoyancy that she does not have.
          id: Seluruh geladak lambung berada di atas tingginya, {depth}. Kubu-kubu atau rumah
            geladak terbuka dalam geometri menambah daya apung yang tidak dimilikinya.
      - id: hull-displacement
        title:
          en: Displacement against the hull's at her draught
          id: Displasemen terhadap displasemen lambung pada saratnya
        applies: displacement > 0 and draught < hull_depth(hull)
        actual: displacement
        at_least: 0.85 * water_density * hull_volume(hull, draught, 0, ship_length)
        at_most: 1.15 * water_density * hull_volume(hull, draught, 0, ship_length)
        unit: t
        comment: *another_hull
