# Section 3: corrosion additions, and the sections of stiffeners.

inputs:
  members:
    fields:
      corrosion_zone:
        type: choice
        label: {en: Corrosion zone, id: Daerah korosi}
        default: ordinary
        favours_ship: relied_on
        assumption: {en: No added risk of corrosion, id: Tanpa risiko korosi tambahan}
        choices:
          ordinary: {en: Ordinary, id: Biasa}
          ballast_tank_top:
            en: Topside tank, or ballast tank within 1.5 m of a weather-deck top
            id: Tangki sisi atas, atau tangki balas dalam 1,5 m dari puncak di geladak cuaca
          oil_tank:
            en: That zone of a cargo oil tank, or a horizontal member of an oil tank
            id: Daerah yang sama pada tangki minyak muatan, atau elemen mendatar tangki minyak
          under_deckhouse:
            en: Deck under an elastically mounted deckhouse
            id: Geladak di bawah rumah geladak bertumpuan elastis
      end_fixity:
        type: choice
        label: {en: End fixity, id: Tumpuan ujung}
        default: simply_supported
        assumption: {en: Both ends simply supported, id: Kedua ujung ditumpu sederhana}
        choices:
          fixed: {label: {en: Both ends fixed, id: Kedua ujung dijepit}, spellings: [jepit]}
          one_fixed: {en: One end fixed, id: Satu ujung dijepit}
          simply_supported:
            label: {en: Both ends simply supported, id: Kedua ujung ditumpu sederhana}
            spellings: [sniped]

tables:
  least_tK:
    type: keyed
    label: {en: Least corrosion addition, id: Tambahan korosi minimum}
    clause: 3.K
    evidence: secondary
    unit: mm
    outside: incomplete
    rows: {ordinary: 1.5, ballast_tank_top: 2.5, oil_tank: 2.0, under_deckhouse: 3.0}
  k_sp_of_profile:                  # BKI's text (3.A.2) asks for the increase; 3.L was not seen
    type: keyed
    label: {en: Factor for asymmetric profiles, id: Faktor profil tak simetris}
    clause: 3.L
    evidence: unconfirmed
    outside: incomplete
    rows: {bulb_flat: 1.03, angle: 1.15}

functions:
  with_tK:
    label: {en: Thickness with the corrosion addition, id: Tebal dengan tambahan korosi}
    clause: 3.K.1
    reference: https://www.slideshare.net/slideshow/scantling-of-ship/66633384
    evidence: secondary
    takes: {t: mm, k: "", tK_min: mm}
    unit: mm
    cases:
      - {when: t <= 10, then: t + tK_min}
      - {when: t <= 25 * sqrt(k), then: "t + max(0.1 * t / sqrt(k) + 0.5, tK_min)"}
      - {otherwise: "t + max(3.0, tK_min)", evidence: unconfirmed}      # the addition's cap

sections:
  - id: plating
    title: {en: Corrosion addition, id: Tambahan korosi}
    for_each: members
    where: >-
      item.part in ["keel", "bottom_shell", "bilge", "side_shell", "sheer_strake", "deck",
      "inner_bottom", "bulkhead", "collision_bulkhead"]
    values:
      tK_min:
        label: {en: Least corrosion addition, id: Tambahan korosi minimum}
        symbol: t_Kmin
        formula: least_tK(item.corrosion_zone)
        unit: mm

  # From the 2026 edition, in one transcription only, so it is advice.
  - id: slenderness
    title: {en: Slenderness of plating, id: Kelangsingan pelat}
    reference: https://github.com/jmahiswara1/bki-hull-rag
    level: advisory
    applies: given(keel_laid) and keel_laid >= date(2026, 1, 1)
    for_each: members
    where: >-
      item.part in ["keel", "bottom_shell", "side_shell", "sheer_strake", "deck", "inner_bottom",
      "bulkhead", "collision_bulkhead"]
    symbols:
      b: {field: item.spacing, unit: mm}
    values:
      C_slender:
        label: {en: Slenderness coefficient, id: Koefisien kelangsingan}
        symbol: C
        cases:
          - when: >-
              item.part in ["keel", "bottom_shell", "side_shell", "sheer_strake"]
              or (item.part == "deck" and item.deck_kind == "weather")
            then: 100
          - otherwise: 125
    checks:
      - id: plate-slenderness
        title: {en: Thickness for the breadth of the panel, id: Tebal terhadap lebar panel}
        clause: 3.F.2.2.1
        evidence: unconfirmed
        actual: item.thickness
        at_least: with_tK(b / C_slender / sqrt(k), k, tK_min)
        unit: mm

  - id: sections
    title: {en: Stiffeners as built, id: Penegar terpasang}
    for_each: members
    where: >-
      item.part in ["frame", "tween_deck_frame", "web_frame", "side_stringer",
      "bottom_longitudinal", "inner_bottom_longitudinal", "side_longitudinal", "deck_longitudinal",
      "deck_beam", "deck_transverse", "deck_girder", "bulkhead_stiffener",
      "collision_bulkhead_stiffener", "deckhouse_stiffener"]
      or (item.part == "floor" and not in_double_bottom)
    symbols:
      t_w: {field: item.thickness, unit: mm}
    values:
      b_p:
        label: {en: Width of the attached plating, id: Lebar pelat ikut}
        formula: min(item.plate_width, a)
        unit: mm
        assume: min(40 * t_p, a)
        favours_ship: relied_on
        assumption:
          en: The attached plating is 40 thicknesses wide, or the spacing if that is less
          id: Pelat ikut selebar 40 kali tebalnya, atau sebesar jarak penegar jika lebih kecil
      is_asymmetric:
        label: {en: An asymmetric profile, id: Profil tak simetris}
        formula: item.profile in ["angle", "bulb_flat"]
        assume: false
        favours_ship: open_point
        assumption:
          en: A symmetric profile. An angle or a bulb flat needs more
          id: Profil simetris. Profil siku atau bulb memerlukan modulus lebih besar
