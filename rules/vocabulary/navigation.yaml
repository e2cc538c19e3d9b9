# Navigation and radio equipment.
# A kind that is not listed is unknown; `count: 0` says there is none.
navigation_equipment:
  type: list
  label: {en: Navigation and radio equipment, id: Peralatan navigasi dan radio}
  spellings: [peralatan navigasi]
  fields:
    kind:
      type: choice
      label: {en: Kind, id: Jenis}
      spellings: [equipment, jenis alat, nama alat, peralatan]
      choices:
        magnetic_compass: {en: Magnetic compass, id: Kompas magnet}
        hand_compass: {en: Hand compass, id: Kompas tangan}
        gyro_compass: {en: Gyro compass, id: Kompas giro}
        deviation_table: {en: Deviation table, id: Tabel deviasi}
        heading_device: {en: Transmitting heading device, id: Alat pemancar haluan}
        autopilot: {en: Autopilot, id: Kemudi otomatis}
        satellite_receiver: {en: Satellite position receiver, id: Penerima posisi satelit}
        radar: {en: "Radar, 9 GHz", id: Radar 9 GHz}
        second_radar: {en: Second radar, id: Radar kedua}
        arpa: {en: Automatic radar plotting aid, id: Alat plot radar otomatis}
        tracking_aid: {en: Automatic tracking aid, id: Alat pelacak otomatis}
        plotting_aid: {en: Electronic plotting aid, id: Alat plot elektronik}
        ais: {en: Automatic identification system, id: Sistem identifikasi otomatis}
        data_recorder: {en: Voyage data recorder, id: Perekam data pelayaran}
        speed_log: {en: Speed log, id: Pengukur kecepatan}
        propeller_indicators:
          en: Propeller and thrust indicators
          id: Indikator baling-baling dan daya dorong
        public_address: {en: Public address system, id: Sistem pengumuman}
        signal_lamp: {en: Daylight signal lamp, id: Lampu isyarat siang hari}
        radar_reflector: {en: Radar reflector, id: Pemantul radar}
        bearing_device: {en: Bearing device, id: Alat baring}
        charts: {en: Charts or ECDIS, id: Peta laut atau ECDIS}
        publications: {en: Nautical publications, id: Publikasi nautika}
        rudder_indicator: {en: Rudder angle indicator, id: Indikator sudut kemudi}
        echo_sounder: {en: Echo sounder, id: Perum gema}
        hand_lead: {en: Hand lead, id: Perum tangan}
        steering_link:
          en: Link to the emergency steering position
          id: Komunikasi ke posisi kemudi darurat
        portable_radio:
          label: {en: Portable radio, id: Radio jinjing}
          spellings: [handy talkie, HT]
        signal_code: {en: International Code of Signals, id: Kode isyarat internasional}
        iamsar_manual: {en: IAMSAR manual, id: Buku IAMSAR}
        megaphone: {en: Megaphone, id: Megafon}
        torch: {en: Signalling torch, id: Senter isyarat}
        vhf_dsc: {en: VHF radio with DSC, id: Radio VHF dengan DSC}
        mf_dsc: {en: MF radio with DSC, id: Radio MF dengan DSC}
        hf_dsc:
          en: HF radio with DSC and direct printing
          id: Radio HF dengan DSC dan cetak langsung
        inmarsat: {en: Inmarsat station, id: Stasiun Inmarsat}
        navtex: {en: NAVTEX receiver, id: Penerima NAVTEX}
    count:
      type: integer
      at_least: 0
      label: {en: Number, id: Jumlah}
      spellings: [quantity, qty]
