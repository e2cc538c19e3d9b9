# What the three NCVS equipment scales go by. Each band includes its lower limit.
reference: BKI - NCVS Application (2018), https://github.com/wasito/NCVS_Script

symbols:
  L: {field: scale_length, unit: m}

functions:
  unless_doubtful:
    label: {en: Required, id: Disyaratkan}
    takes: {provided: "", asked: "", doubtful: boolean}
    cases:
      - when: provided < asked and doubtful
        no_formula:
          en: >-
            The ship has less than the restatement of NCVS asks, but that entry looks like a slip
            or is unclear. Decide it from the standard's own text
          id: >-
            Kapal memiliki kurang dari yang diminta saduran NCVS, tetapi butir itu tampak keliru
            atau tidak jelas. Putuskan berdasarkan naskah standar
      - otherwise: asked

sections:
  - id: ship
    title: {en: The ship, id: Kapal}
    values:
      GT:
        label: {en: Gross tonnage, id: Tonase kotor}
        first_known: [gross_tonnage, "if(itc.under_24_m, national.gt, itc.gt)"]
      scale_length:
        label: {en: Length, id: Panjang}
        unit: m
        first_known: [load_line_length, loa]      # which length the scales mean is not established
      passenger_ship:
        label: {en: Passenger ship, id: Kapal penumpang}
        # The standard's own definition was not seen. The number is that of SOLAS.
        formula: type in ["passenger", "ro_ro_passenger"] or passengers > 12
      needs_crew:
        label: {en: She cannot sail without a crew, id: Tidak dapat berlayar tanpa awak}
        formula: >-
          type in ["tug", "fishing", "passenger", "ro_ro_passenger"]
          or type != "pontoon" and not unmanned_barge
      manned:
        label: {en: People are aboard, id: Ada orang di kapal}
        first_known:
          - crew > 0 or passengers > 0 or needs_crew
          - crew > 0 or needs_crew
          - not unmanned_barge
      has_scale:
        label: {en: The source has a scale for her type, id: Sumber memuat skala untuk jenisnya}
        formula: type != "fishing"
      sheltered:
        label: {en: In harbour or inland waters, id: Di perairan pelabuhan atau daratan}
        formula: voyage == "domestic" and sailing_area in ["harbour", "inland"]
