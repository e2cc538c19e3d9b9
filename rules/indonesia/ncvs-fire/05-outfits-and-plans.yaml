# Fire-fighters' outfits, breathing devices, plans and muster lists.
reference: BKI - NCVS Application (2018), https://github.com/wasito/NCVS_Script

sections:
  - id: outfits
    title: {en: Outfits and plans, id: Perlengkapan juru padam dan bagan}
    applies: has_scale
    values:
      outfits_certain:
        label: {en: Outfits on any reading, id: Perlengkapan menurut semua tafsiran}
        evidence: secondary
        cases:
          - {when: L >= 50, then: 2}
          - {when: L >= 25 and (passenger_ship or sailing_area == "indonesian_waters"), then: 1}
          - {otherwise: 0}
      outfits_asked:
        label: {en: Outfits on the stricter reading, id: Perlengkapan menurut tafsiran terketat}
        evidence: secondary
        cases:
          # One more for each 30 m: of the whole length, or only of the part beyond 80 m.
          - {when: passenger_ship and L > 80, then: outfits_certain + floor(L / 30)}
          # The guidance sets nothing here, and the restatement borrows from the area above.
          - {when: 25 <= L < 50 and sailing_area == "local", then: 1}
          - {otherwise: outfits_certain}
    checks:
      - id: outfits
        title: {en: Fire-fighter's outfits, id: Perlengkapan juru padam}
        clause: UM.008/9/20/DJPL-12
        evidence: secondary
        applies: outfits_asked > 0
        actual: carried("firefighter_outfit")
        at_least: >-
          unless_doubtful(carried("firefighter_outfit"), outfits_asked,
          carried("firefighter_outfit") >= outfits_certain)
      - id: spare-cylinders
        title: {en: Spare air cylinders, id: Tabung udara cadangan}
        clause: UM.008/9/20/DJPL-12
        evidence: secondary
        applies: outfits_certain > 0
        actual: carried("spare_air_charge")
        at_least: outfits_certain
      # From 500 GT, three kinds of space are named. The two devices may be meant for each.
      - id: escape-devices
        title: {en: Emergency escape breathing devices, id: Alat pernapasan penyelamatan darurat}
        clause: UM.008/9/20/DJPL-12
        evidence: secondary
        applies: GT >= if(passenger_ship, 500, 175)
        actual: carried("eebd")
        at_least: unless_doubtful(carried("eebd"), if(GT >= 500, 3 * 2, 1), carried("eebd") >= 2)
      - id: fire-control-plan
        title: {en: Fire control plan, id: Bagan pengendali kebakaran}
        clause: UM.008/9/20/DJPL-12
        evidence: secondary
        applies: >-
          if(passenger_ship, passengers >= 36, GT >= if(sailing_area == "indonesian_waters", 175,
          100))
        actual: carried("fire_control_plan")
        at_least: unless_doubtful(carried("fire_control_plan"), 1, not passenger_ship and GT < 175)
      - id: muster-lists
        title: {en: Muster lists, id: Sijil darurat}
        clause: UM.008/9/20/DJPL-12
        evidence: secondary
        applies: GT >= if(passenger_ship, 175, 35)
        actual: carried("muster_list")
        at_least: 1
