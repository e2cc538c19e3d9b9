# Life-saving and fire equipment. A row is a number of like items.
# A kind that is not listed is unknown; `count: 0` says that there is none.
lifesaving:
  type: list
  label: {en: Life-saving appliances, id: Peralatan keselamatan jiwa}
  spellings: [life-saving equipment, LSA, alat keselamatan, peralatan keselamatan]
  fields:
    kind:
      type: choice
      label: {en: Kind, id: Jenis}
      spellings: [appliance, equipment, jenis alat, nama alat, peralatan]
      choices:
        lifebuoy:
          label: {en: Lifebuoy, id: Pelampung penolong}
          spellings: [ring buoy, pelampung]
        lifejacket:
          label: {en: Lifejacket, id: Baju penolong}
          spellings: [life vest, jaket penolong, baju pelampung]
        immersion_suit: {label: {en: Immersion suit, id: Baju cebur}, spellings: [survival suit]}
        anti_exposure_suit: {en: Anti-exposure suit, id: Baju pelindung cuaca}
        thermal_protective_aid:
          label: {en: Thermal protective aid, id: Sarana pelindung panas}
          spellings: [TPA]
        liferaft:
          label: {en: Liferaft, id: Rakit penolong}
          spellings: [inflatable liferaft, ILR, rakit penolong kembung]
        rigid_raft:
          label: {en: Rigid raft or buoyant apparatus, id: Rakit tegar atau alat apung}
          spellings: [buoyant apparatus, rakit tegar]
        float: {en: Simple buoyant aid, id: Alat apung sederhana}
        motor_boat: {label: {en: Motor boat, id: Sampan bermotor}, spellings: [sampan]}
        additional_liferaft:
          en: Additional self-righting liferaft of a ro-ro passenger ship
          id: Rakit penolong tegak sendiri tambahan pada kapal penumpang ro-ro
        lifeboat: {label: {en: Lifeboat, id: Sekoci penolong}, spellings: [sekoci]}
        rescue_boat:
          label: {en: Rescue boat, id: Sekoci penyelamat}
          spellings: [perahu penyelamat]
        fast_rescue_boat:
          label: {en: Fast rescue boat, id: Sekoci penyelamat cepat}
          spellings: [FRB]
        marine_evacuation_system:
          label: {en: Marine evacuation system, id: Sistem evakuasi laut}
          spellings: [MES]
        means_of_rescue: {en: Means of rescue, id: Sarana penyelamatan}
        line_thrower:
          label: {en: Line-throwing appliance, id: Alat pelontar tali}
          spellings: [pelontar tali, alat pelempar tali]
        heaving_line: {en: Heaving line, id: Tali buangan}
        rocket_flare:
          label: {en: Rocket parachute flare, id: Roket parasut}
          spellings: [parachute flare, parachute signal, cerawat parasut]
        hand_flare: {label: {en: Hand flare, id: Cerawat tangan}, spellings: [red hand flare]}
        smoke_signal: {en: Buoyant smoke signal, id: Isyarat asap apung}
        two_way_vhf:
          label: {en: Two-way VHF radiotelephone, id: Radio VHF dua arah}
          spellings: [two-way radio]
        sart:
          label: {en: Search and rescue locating device, id: Alat penentu lokasi SAR}
          spellings: [radar transponder, AIS-SART]
        epirb: {en: EPIRB, id: EPIRB}
    count:
      type: integer
      at_least: 0
      label: {en: Number, id: Jumlah}
      spellings: [quantity, qty]
    with:
      type: choices
      default: []
      assumption: {en: No fittings, id: Tanpa kelengkapan}
      label: {en: Fitted with, id: Dilengkapi dengan}
      spellings: [fittings, kelengkapan]
      choices:
        light: {en: Light, id: Lampu}
        smoke: {label: {en: Smoke signal, id: Isyarat asap}, spellings: [asap]}
        line: {label: {en: Lifeline, id: Tali penolong}, spellings: [tali]}
        davit:
          label: {en: Launching appliance, id: Alat peluncur}
          spellings: [dewi-dewi]
        evacuation_system:
          label: {en: Marine evacuation system, id: Sistem evakuasi laut}
          spellings: [MES]
        float_free:
          label: {en: Float-free stowage, id: Penempatan apung bebas}
          spellings: [hydrostatic release, HRU]
        boarding_ramp: {en: Boarding ramp, id: Landasan naik}
        self_righting:
          label: {en: Self-righting or reversible build, id: Rancangan tegak sendiri}
          spellings: [reversible]
        sart: {en: Locating device, id: Alat penentu lokasi}
        rescue_approval: {en: Approval as a rescue boat, id: Pengesahan sebagai sekoci penyelamat}
        air_support: {en: Self-contained air support, id: Sistem udara mandiri}
        fire_protection: {en: Fire protection, id: Pelindung api}
    size:
      type: choice
      label: {en: Lifejacket size, id: Ukuran baju penolong}
      spellings: [ukuran]
      choices:
        adult: {en: Adult, id: Dewasa}
        child: {label: {en: Child, id: Anak}, spellings: [anak-anak]}
        infant: {en: Infant, id: Bayi}
    capacity:
      type: integer
      at_least: 1
      label: {en: Persons each, id: Kapasitas orang per unit}
      spellings: [persons, kapasitas]
    side:
      type: choice
      label: {en: Side, id: Sisi}
      help:
        en: A liferaft at the bow or the stern is the extra one of a long cargo ship
        id: Rakit di haluan atau buritan adalah rakit tambahan pada kapal barang yang panjang
      choices:
        port: {label: {en: Port, id: Kiri}, spellings: [PS]}
        starboard: {label: {en: Starboard, id: Kanan}, spellings: [SB, stbd]}
        centre: {label: {en: Centreline, id: Tengah}, spellings: [center, CL]}
        stern: {en: Stern, id: Buritan}
        bow: {en: Bow, id: Haluan}
    enclosure:
      type: choice
      label: {en: Lifeboat type, id: Tipe sekoci}
      choices:
        open: {en: Open, id: Terbuka}
        partially_enclosed: {en: Partially enclosed, id: Tertutup sebagian}
        totally_enclosed: {en: Totally enclosed, id: Tertutup penuh}
        free_fall: {en: Free-fall, id: Jatuh bebas}
    ncvs_category:
      type: choice
      label: {en: NCVS category, id: Kategori NCVS}
      help:
        en: Of a lifeboat, a liferaft or a lifejacket, as its certificate states it
        id: Untuk sekoci, rakit, atau baju penolong, sesuai sertifikatnya
      choices: [A, B, C, D]
    shots:
      type: integer
      at_least: 0
      label: {en: Shots of each line-thrower, id: Jumlah tembakan tiap pelontar tali}
    line_length:
      type: number
      unit: m
      more_than: 0
      label: {en: Length of each heaving line, id: Panjang tiap tali buangan}
    transferable:
      type: boolean
      default: false
      assumption:
        en: The liferaft cannot be moved to the other side
        id: Rakit penolong tidak dapat dipindahkan ke sisi lain
      label: {en: Transferable, id: Dapat dipindahkan}
      help:
        en: The liferaft is easily moved from side to side on one open deck
        id: Rakit mudah dipindahkan dari sisi ke sisi pada satu geladak terbuka
    mass:
      type: number
      unit: kg
      more_than: 0
      label: {en: Mass each, id: Massa per unit}
      spellings: [weight, berat]

fire_equipment:
  type: list
  label: {en: Fire-fighting equipment, id: Peralatan pemadam kebakaran}
  spellings: [firefighting, alat pemadam kebakaran]
  fields:
    kind:
      type: choice
      label: {en: Kind, id: Jenis}
      spellings: [appliance, equipment, jenis alat, nama alat, peralatan]
      choices:
        fire_pump:
          label: {en: Main fire pump, id: Pompa pemadam utama}
          spellings: [pompa pemadam, pompa kebakaran]
        emergency_fire_pump: {en: Emergency fire pump, id: Pompa pemadam darurat}
        portable_fire_pump: {en: Portable power fire pump, id: Pompa pemadam portabel bermesin}
        hand_fire_pump: {en: Hand fire pump, id: Pompa pemadam tangan}
        hydrant: {en: Hydrant, id: Hidran}
        hose:
          label: {en: Fire hose with nozzle, id: Selang pemadam dengan nosel}
          spellings: [fire hose, selang, selang pemadam]
        shore_connection: {en: International shore connection, id: Sambungan darat internasional}
        portable_extinguisher:
          label: {en: Portable extinguisher, id: Alat pemadam api ringan}
          spellings: [APAR]
        spare_charge: {en: Spare charge for an extinguisher, id: Isi cadangan alat pemadam}
        large_extinguisher:
          label:
            en: Foam extinguisher of 45 l or equivalent
            id: Alat pemadam busa 45 l atau yang setara
          spellings: [wheeled extinguisher, APAB]
        foam_applicator: {en: Portable foam applicator, id: Aplikator busa jinjing}
        fog_applicator: {en: Water fog applicator, id: Aplikator kabut air}
        fixed_system: {en: Fixed fire-extinguishing system, id: Sistem pemadam tetap}
        local_application_system: {en: Local application system, id: Sistem pemadam setempat}
        sprinkler_system:
          label: {en: Automatic sprinkler system, id: Sistem sprinkler otomatis}
          spellings: [sprinkler]
        detection_system: {en: Fixed fire detection system, id: Sistem deteksi kebakaran tetap}
        battery_detector: {en: Battery fire detector, id: Detektor kebakaran berbaterai}
        fire_alarm: {en: Fire alarm system, id: Sistem alarm kebakaran}
        call_point: {en: Manual call point, id: Tombol alarm manual}
        sand_box: {en: Sand box with a scoop, id: Kotak pasir dengan sekop}
        fire_blanket: {en: Fire blanket, id: Selimut pemadam}
        sack: {en: Sack for wetting, id: Karung goni siap dibasahi}
        fire_control_plan: {en: Fire control plan, id: Bagan pengendali kebakaran}
        muster_list: {en: Muster list, id: Sijil darurat}
        firefighter_outfit:
          label: {en: Fire-fighter's outfit, id: Perlengkapan juru padam}
          spellings: [fireman's outfit, baju pemadam]
        personal_equipment:
          en: Further set of personal equipment
          id: Set perlengkapan perorangan tambahan
        spare_air_charge:
          en: Spare charge for a breathing apparatus
          id: Tabung udara cadangan alat pernapasan
        air_recharger: {en: Means of recharging air cylinders, id: Sarana pengisian tabung udara}
        radio: {en: Fire party's radio, id: Radio regu pemadam}
        eebd: {en: Emergency escape breathing device, id: Alat pernapasan penyelamatan darurat}
    count:
      type: integer
      at_least: 0
      label: {en: Number, id: Jumlah}
      spellings: [quantity, qty]
    location:
      type: choice
      label: {en: Location, id: Lokasi}
      choices:
        accommodation: {label: {en: Accommodation, id: Ruang akomodasi}, spellings: [akomodasi]}
        service:
          en: Service space or control station
          id: Ruang layanan atau stasiun kendali
        machinery:
          label: {en: Machinery space, id: Ruang mesin}
          spellings: [engine room, kamar mesin]
        cargo_space: {en: Cargo space, id: Ruang muat}
        open_deck: {label: {en: Open deck, id: Geladak terbuka}, spellings: [deck, geladak]}
        spare: {en: Kept as a spare, id: Cadangan}
    capacity:
      type: number
      unit: m3/h
      more_than: 0
      label: {en: Capacity of each pump, id: Kapasitas tiap pompa}
      spellings: [kapasitas]
    hydrant_pressure:
      type: number
      unit: N/mm2
      more_than: 0
      at_most: 3
      label: {en: Pressure that the pump keeps at the hydrants, id: Tekanan pompa pada hidran}
    independent:
      type: boolean
      label: {en: Independently driven, id: Berpenggerak mandiri}
    length:
      type: number
      unit: m
      more_than: 0
      label: {en: Length of each hose, id: Panjang tiap selang}
      spellings: [panjang]
    medium:
      type: choice
      label: {en: Extinguishing medium, id: Media pemadam}
      choices:
        powder: {label: {en: Dry powder, id: Serbuk kering}, spellings: [dry chemical, serbuk]}
        co2: {en: Carbon dioxide, id: Karbon dioksida}
        foam: {en: Foam, id: Busa}
        water: {en: Water, id: Air}
    charge:
      type: number
      unit: kg
      more_than: 0
      label: {en: Charge of powder or CO2, id: Isi serbuk atau CO2}
    volume:
      type: number
      unit: l
      more_than: 0
      label: {en: Volume of foam or water, id: Volume busa atau air}
    mass:
      type: number
      unit: kg
      more_than: 0
      label: {en: Mass when full, id: Massa saat terisi}
      spellings: [weight, berat]
