# Statements that take a ship out of a rule, held against her other data. The claims that relax
# the stability codes alone are tested in those sets.

sections:
  - id: claims
    title: {en: Claims that relax a rule, id: Pernyataan yang meringankan aturan}
    values:
      has_engine_room:
        label: {en: Her data shows an engine room, id: Datanya menunjukkan kamar mesin}
        first_known:
          - engine_position != "none" or submitted(engine_rooms) > 0 or engine_room_volume > 0
          - "false"
      self_propelled:
        label: {en: Her data shows that she has engines, id: Datanya menunjukkan kapal bermesin}
        first_known:
          - installed_power > 0 or bollard_pull > 0 or speed > 10 or engine_position != "none"
            or type in ["tug", "passenger", "ro_ro_passenger", "supply", "patrol"]
          - "false"
      has_cargo_space:
        label: {en: Her data shows a cargo space, id: Datanya menunjukkan ruang muat}
        first_known:
          - cargo_volume > 0 or any_of(spaces, submitted(row.use) == "cargo")
          - "false"
      trades_as_warship:
        label:
          en: A warship with cargo or passengers
          id: Kapal perang bermuatan atau berpenumpang
        first_known: [type == "warship" and (has_cargo_space or passengers > 0), "false"]
      has_load_line_data:
        label:
          en: A fishing vessel with a cargo ship's load line data
          id: Kapal ikan dengan data garis muat kapal barang
        first_known:
          - type == "fishing" and voyage != "domestic"
            and (freeboard_volume > 0 or bow_profile_area > 0)
          - "false"
    checks:
      - id: pontoon-with-engines
        title: {en: A pontoon has no engines, id: Ponton tidak bermesin}
        applies: type == "pontoon" or submitted(unmanned_barge)
        require: not self_propelled
        comment:
          en: She is stated to be a barge, which frees her from several rules, yet her speed or
            machinery says that she propels herself.
          id: Kapal dinyatakan sebagai tongkang, yang bebas dari beberapa aturan, padahal kecepatan
            atau permesinannya menunjukkan bahwa ia berpenggerak sendiri.
      - id: unmanned
        title: {en: An unmanned ship has nobody aboard, id: Kapal tak berawak tidak membawa orang}
        applies: submitted(unmanned_barge) or crew == 0
        require: not (crew > 0 or passengers > 0 or self_propelled)
        comment:
          en: She is stated to be unmanned, yet she has crew, passengers or engines.
          id: Kapal dinyatakan tak berawak, padahal memiliki awak, penumpang, atau mesin.
      - id: no-engine-room
        title: {en: She has no engine room, id: Kapal tidak memiliki kamar mesin}
        applies: submitted(engine_rooms) == 0 or engine_position == "none"
        require: not (has_engine_room or any_of(bulkheads, row.kind == "engine_room")
                      or (self_propelled and L >= 30))
        comment:
          en: She is stated to have no engine room, yet other data shows one, or she is too large
            for outboard engines.
          id: Kapal dinyatakan tanpa kamar mesin, padahal data lain menunjukkannya, atau kapal
            terlalu besar untuk mesin tempel.
      - id: type-and-trade
        title:
          en: A yacht or a fishing vessel is not in trade
          id: Kapal pesiar non-niaga atau kapal ikan tidak berniaga
        applies: type in ["yacht", "fishing"]
        require: not (passengers > 12 or (type == "yacht" and has_cargo_space))
        comment:
          en: Her type frees her from the conventions, yet she carries cargo or passengers.
          id: Jenisnya membebaskan kapal dari konvensi, padahal ia mengangkut muatan atau penumpang.
      - id: exempt-type
        title:
          en: Her type, which frees her from the conventions, fits her data
          id: Jenis kapal, yang membebaskannya dari konvensi, sesuai dengan datanya
        level: open_point
        applies: trades_as_warship or has_load_line_data
        no_formula:
          en: She has the data of a merchant ship. The reviewer must confirm her type
          id: Datanya adalah data kapal niaga. Pemeriksa harus memastikan jenisnya
      - id: passenger-type
        title: {en: A passenger ship has passengers, id: Kapal penumpang memiliki penumpang}
        applies: type in ["passenger", "ro_ro_passenger"]
        actual: passengers
        more_than: 0
      - id: tanker-type
        title:
          en: A ship with liquid cargo is a tanker
          id: Kapal bermuatan cair ialah kapal tangki
        applies: low_flashpoint_cargo or toxic_cargo or submitted(freeboard_type) == "A"
        require: type in ["tanker", "supply", "pontoon"]
        comment:
          en: Her freeboard type or her cargo is a tanker's, but her type is not.
          id: Tipe lambung timbul atau muatannya milik kapal tangki, tetapi jenis kapalnya bukan.
      - id: crew-size
        title: {en: Crew against the ship's length, id: Awak terhadap panjang kapal}
        applies: type not in ["fishing", "passenger", "ro_ro_passenger", "special_purpose",
                              "warship"]
        actual: crew
        at_most: 15 + L
        comment:
          en: So many cannot all be crew. Passengers bring in further rules.
          id: Orang sebanyak itu tidak mungkin semuanya awak. Penumpang membawa aturan tambahan.
      - id: sailing-area
        title:
          en: A domestic sailing area goes with domestic voyages
          id: Daerah pelayaran dalam negeri sejalan dengan pelayaran dalam negeri
        applies: sailing_area in ["local", "restricted", "harbour", "inland"]
        require: voyage != "international"
      - id: keel-date
        title: {en: The keel date is believable, id: Tanggal peletakan lunas masuk akal}
        require: date(1950, 1, 1) <= keel_laid < date(2040, 1, 1)
        comment:
          en: The keel date chooses the edition of every rule. Is the year right?
          id: Tanggal peletakan lunas menentukan edisi setiap aturan. Apakah tahunnya benar?
      - id: high-speed-date
        title:
          en: A craft under a High-Speed Craft Code dates from 1996 or later
          id: Kapal menurut Kode Kapal Cepat dibangun sejak 1996
        applies: high_speed_craft
        require: keel_laid >= date(1996, 1, 1)

  # These are taken to be absent, unless other data points to them.
  - id: features
    title: {en: Features that other data points to, id: Hal yang ditunjukkan oleh data lain}
    level: open_point
    values:
      is_special_purpose:
        label:
          en: A special purpose ship with her equipment listed
          id: Kapal tujuan khusus yang peralatannya dicantumkan
        first_known: [type == "special_purpose" and count_of(lifesaving) > 0, "false"]
      denies_flooding:
        label: {en: No opening is said to flood, id: Dinyatakan tidak ada bukaan kemasukan air}
        first_known:
          - not has_hull and count_of(openings) > 0
            and any_of(conditions, submitted(row.flooding_angle) == 180)
          - "false"
      engine_room_bulkheads:
        label: {en: Engine room bulkheads, id: Sekat kamar mesin}
        first_known: ['count_of(bulkheads, row.kind == "engine_room")', 0]
    checks:
      - id: personnel-stated
        title:
          en: Her special personnel are stated, as other persons
          id: Personel khususnya dinyatakan, sebagai orang lain di kapal
        subject: lifesaving
        applies: is_special_purpose
        require: submitted(other_persons) + passengers > 0
      - id: second-engine-room
        title:
          en: The engine rooms are as many as their bulkheads show
          id: Jumlah kamar mesin sesuai dengan sekatnya
        subject: fire
        applies: engine_room_bulkheads > 2
        actual: submitted(engine_rooms)
        more_than: 1
      - id: openings-flood
        title: {en: The listed openings stay dry, id: Bukaan yang tercantum tetap kering}
        subject: intact_stability
        applies: denies_flooding
        no_formula:
          en: Openings are listed, yet none is said to flood. Give the angle of the first
          id: Ada bukaan tercantum, tetapi dinyatakan tidak kemasukan air. Isi sudut yang pertama
