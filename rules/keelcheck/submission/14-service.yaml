# Statements that ease a rule and may well be true. Each is left to the reviewer, and holds up no
# partial review.

sections:
  - id: service
    title: {en: Statements to be confirmed, id: Pernyataan yang perlu dipastikan}
    level: open_point
    values:
      goes_beyond_her_range:
        label:
          en: She trades beyond her range of service
          id: Kapal berlayar di luar daerah pelayarannya
        first_known:
          - submitted(service_range) in ["L", "T"]
            and (voyage == "international" or sailing_area == "indonesian_waters")
          - "false"
      is_shorthanded:
        label: {en: Her crew is very small, id: Awaknya sangat sedikit}
        first_known:
          - self_propelled and L >= 24 and 0 < crew < L / 20 and crew < 6
          - "false"
      pulls_little:
        label: {en: Her pull is small for her power, id: Gaya tariknya kecil terhadap dayanya}
        first_known: [type == "tug" and pull < 0.07 * power, "false"]       # 0.12 or more is usual
      hides_cargo_space:
        label: {en: No space is marked for cargo, id: Tidak ada ruang yang ditandai untuk muatan}
        first_known:
          - type in ["cargo", "container", "bulk_carrier", "tanker"]
            and all_of(spaces, submitted(row.use) != "cargo")
            and not has_answer(submitted(cargo_volume))
          - "false"
      has_strong_laminate:
        label: {en: Her laminate is unusually strong, id: Laminatnya luar biasa kuat}
        first_known:
          - material == "frp" and any_of(plies, row.kind == "mat")
            and (submitted(tensile_strength) > 250 or submitted(bending_strength) > 350)
          - "false"
    symbols:
      pull: {field: bollard_pull, unit: kN}
      power: {field: installed_power, unit: kW}
    checks:
      - id: range-of-service
        title:
          en: Her range of service fits her voyages
          id: Daerah pelayaran sesuai dengan pelayarannya
        subject: structure
        applies: goes_beyond_her_range
        no_formula:
          en: Her scantlings are reduced for coasting or sheltered service, yet she trades abroad or
            in all Indonesian waters. The reviewer must confirm her route
          id: Ukuran konstruksinya dikurangi untuk pelayaran pantai atau perairan tenang, padahal ia
            berlayar ke luar negeri atau di seluruh perairan Indonesia. Pemeriksa harus memastikan
            rutenya
      - id: small-crew
        title: {en: Her crew is large enough to work her, id: Awak cukup untuk mengoperasikan kapal}
        subject: lifesaving
        applies: is_shorthanded
        no_formula:
          en: Her life-saving appliances are counted for this crew. Confirm it from her manning
            document
          id: Peralatan keselamatan dihitung untuk awak sebanyak ini. Pastikan dari dokumen
            pengawakannya
      - id: pull-and-power
        title: {en: Bollard pull against power, id: Gaya tarik bollard terhadap daya}
        subject: intact_stability
        applies: pulls_little
        no_formula:
          en: The towing criteria rest on a pull far below what her engines can give. Confirm it
            from a trial or from the propellers' design
          id: Kriteria penundaan memakai gaya tarik yang jauh di bawah kemampuan mesinnya. Pastikan
            dari uji tarik atau rancangan baling-baling
      - id: cargo-spaces-marked
        title: {en: Her cargo spaces are marked, id: Ruang muatnya ditandai}
        subject: tonnage
        applies: hides_cargo_space
        no_formula:
          en: A cargo ship with no cargo space has the least net tonnage. Mark those
            spaces, or give 0 as the volume of cargo spaces if all her cargo goes on deck
          id: Kapal barang tanpa ruang muat mendapat tonase bersih terkecil. Tandai
            ruang itu, atau isi volume ruang muat dengan 0 jika seluruh muatannya di geladak
      - id: laminate-strength
        title: {en: The laminate's strength is believable, id: Kekuatan laminat masuk akal}
        subject: structure
        applies: has_strong_laminate
        no_formula:
          en: The stated strength is far above that of a laminate with mat in it. Confirm it from the
            test report
          id: Kekuatan yang dinyatakan jauh di atas laminat yang memakai mat. Pastikan dari laporan
            ujinya
