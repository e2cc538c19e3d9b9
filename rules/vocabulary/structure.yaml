# The hull structure: its members, the plies of its laminates, and its bulkheads.
service_range:
  type: choice
  label: {en: Range of service, id: Daerah pelayaran}
  spellings: [service area]
  default: unrestricted
  assumption: {en: Unrestricted service, id: Daerah pelayaran tak terbatas}
  choices:
    unrestricted:
      label: {en: Unrestricted, id: Tak terbatas}
      spellings: [unlimited, samudra]
    P: {en: "P, restricted ocean service", id: "P, pelayaran samudra terbatas"}
    L: {en: "L, coasting service", id: "L, pelayaran pantai"}
    T: {en: "T, sheltered shallow water", id: "T, perairan tenang"}
engine_position:
  type: choice
  label: {en: Position of the engine room, id: Letak kamar mesin}
  choices:
    aft: {label: {en: Aft, id: Di buritan}, spellings: [buritan, belakang]}
    elsewhere: {label: {en: Elsewhere, id: Di tempat lain}, spellings: [amidships, tengah]}
    none:
      label: {en: No engine room, id: Tanpa kamar mesin}
      spellings: [outboard, mesin tempel]

# Frames, so that a position may be given as "Fr. 25"
frame_spacing:
  type: number
  unit: m
  more_than: 0
  at_most: 30           # so that 600, meant as mm, is refused
  label: {en: Standard frame spacing, id: Jarak gading standar}
  help:
    en: Needed where a position is given by its frame, as Fr. 25
    id: Diperlukan jika letak dinyatakan dengan nomor gading, misalnya Fr. 25
  spellings: [jarak gading]
frame_zero:
  type: number
  unit: m
  at_least: -50
  at_most: 600
  label: {en: Frame 0 forward of AP, id: Jarak gading 0 dari AP}
  default: 0
  favours_ship: relied_on
  assumption: {en: Frame 0 is at AP, id: Gading 0 berada di AP}
frame_zones:
  type: list
  reference: true
  label: {en: Frames at another spacing, id: Gading dengan jarak lain}
  default: []
  favours_ship: relied_on
  assumption: {en: One frame spacing throughout, id: Jarak gading sama di sepanjang kapal}
  fields:
    from_frame: {type: number, label: {en: From frame, id: Dari gading}}
    to_frame: {type: number, label: {en: To frame, id: Sampai gading}}
    spacing:
      type: number
      unit: m
      more_than: 0
      at_most: 30
      label: {en: Spacing, id: Jarak gading}

plies:
  type: list
  reference: true
  label: {en: Plies, id: Lapisan serat}
  fields:
    kind:
      type: choice
      label: {en: Kind, id: Jenis}
      choices:
        mat: {label: {en: Chopped strand mat, id: Mat serat cacah}, spellings: [CSM]}
        roving: {label: {en: Woven roving, id: Roving anyam}, spellings: [WR]}
    glass_mass:
      type: number
      unit: g/m2
      more_than: 0
      at_most: 5000
      label: {en: Mass of glass, id: Berat serat kaca}
      spellings: [areal weight, berat serat]
    glass_content:
      type: number
      unit: "%"
      at_least: 5       # so that 0.3, meant as 30 %, is refused
      at_most: 90
      label: {en: Glass content by mass, id: Kandungan serat kaca menurut berat}
      spellings: [glass content, kandungan serat]
    thickness:
      type: number
      unit: mm
      more_than: 0
      at_most: 20
      label: {en: Thickness, id: Tebal}

members:
  type: list
  label: {en: Structural members, id: Elemen konstruksi}
  spellings: [scantlings, konstruksi]
  fields:
    part:
      type: choice
      label: {en: Part, id: Bagian}
      choices:
        keel: {label: {en: Keel plate, id: Pelat lunas}, spellings: [flat keel, lunas]}
        bottom_shell:
          label: {en: Bottom shell, id: Pelat alas}
          spellings: [bottom, bottom plating, alas, kulit alas]
        bilge: {label: {en: Bilge strake, id: Lajur bilga}, spellings: [bilga]}
        side_shell:
          label: {en: Side shell, id: Pelat sisi}
          spellings: [side, side plating, sisi, kulit sisi]
        sheer_strake: {en: Sheer strake, id: Lajur sisi atas}
        deck: {label: {en: Deck plating, id: Pelat geladak}, spellings: [geladak]}
        inner_bottom: {label: {en: Inner bottom, id: Alas dalam}, spellings: [tank top]}
        centre_girder:
          label: {en: Centre girder, id: Penumpu tengah}
          spellings: [center girder]
        side_girder: {en: Side girder, id: Penumpu samping}
        floor: {label: {en: Floor, id: Wrang}, spellings: [plate floor, solid floor, wrang pelat]}
        frame: {label: {en: Main frame, id: Gading utama}, spellings: [gading]}
        tween_deck_frame:
          en: Tween-deck or superstructure frame
          id: Gading geladak antara atau bangunan atas
        web_frame: {en: Web frame, id: Gading besar}
        side_stringer: {en: Side stringer, id: Senta sisi}
        bottom_longitudinal: {en: Bottom longitudinal, id: Pembujur alas}
        inner_bottom_longitudinal: {en: Inner bottom longitudinal, id: Pembujur alas dalam}
        side_longitudinal: {en: Side longitudinal, id: Pembujur sisi}
        deck_longitudinal: {en: Deck longitudinal, id: Pembujur geladak}
        deck_beam: {en: Deck beam, id: Balok geladak}
        deck_transverse:
          label: {en: Deck transverse, id: Balok besar geladak}
          spellings: [strong beam]
        deck_girder: {en: Deck girder, id: Penumpu geladak}
        bulkhead: {label: {en: Bulkhead plating, id: Pelat sekat}, spellings: [sekat]}
        bulkhead_stiffener: {en: Bulkhead stiffener, id: Penegar sekat}
        collision_bulkhead: {en: Collision bulkhead plating, id: Pelat sekat tubrukan}
        collision_bulkhead_stiffener:
          en: Collision bulkhead stiffener
          id: Penegar sekat tubrukan
        pillar: {label: {en: Pillar, id: Pilar}, spellings: [stanchion]}
        deckhouse_wall:
          label: {en: Deckhouse or superstructure wall, id: Dinding rumah geladak}
          spellings: [superstructure wall, casing]
        deckhouse_stiffener: {en: Deckhouse wall stiffener, id: Penegar dinding rumah geladak}
        bulwark: {en: Bulwark plating, id: Pelat kubu-kubu}
        cross_deck: {en: Cross-deck structure, id: Konstruksi penghubung lambung}
        other: {en: Other, id: Lainnya}

    # Where it is
    region:
      type: choice
      label: {en: Region, id: Daerah}
      help: {en: Not needed where x is given, id: Tidak diperlukan jika x diberikan}
      choices:
        aft:
          label: {en: Aftmost 0.1 L, id: "0,1 L paling belakang"}
          spellings: [stern, buritan]
        aft_body: {en: 0.1 L to 0.3 L from aft, id: "0,1 L sampai 0,3 L dari buritan"}
        midship:
          label: {en: Middle 0.4 L, id: "0,4 L tengah kapal"}
          spellings: [amidships, midships, tengah]
        fore_body: {en: 0.7 L to 0.9 L from aft, id: "0,7 L sampai 0,9 L dari buritan"}
        fore:
          label: {en: Foremost 0.1 L, id: "0,1 L paling depan"}
          spellings: [forward, bow, haluan]
    x: &x
      type: number
      unit: m
      at_least: -50
      at_most: 600
      label: {en: Distance forward of AP, id: Jarak dari AP}
      help: {en: "Or the frame, as Fr. 25", id: "Atau nomor gading, misalnya Fr. 25"}
      shorthands:
        - written: Fr. {frame_number}
        - written: Frame {frame_number}
        - written: Gd. {frame_number}
        - written: Gading {frame_number}
      cases:
        - when: given(item.frame_number) and not given(frame_spacing)
          no_formula:
            en: Its position is given by its frame, and the ship has no standard frame
              spacing
            id: Letaknya dinyatakan dengan nomor gading, tetapi jarak gading standar
              belum diisi
        - otherwise: >-
            frame_zero + item.frame_number * frame_spacing
            + sum_of(frame_zones, (row.spacing - frame_spacing)
            * (clamp(item.frame_number, row.from_frame, row.to_frame)
            - clamp(0, row.from_frame, row.to_frame)))
      tolerance: 0.05 m
    frame_number: &frame_number
      type: number
      at_least: -100
      at_most: 1000
      label: {en: Frame number, id: Nomor gading}
    y:
      type: number
      unit: m
      at_least: -75
      at_most: 75
      label: {en: Distance from the centreline, id: Jarak dari garis tengah}
    z:
      type: number
      unit: m
      at_least: 0
      at_most: 100
      label: {en: Height above base, id: Tinggi dari garis dasar}
      help:
        en: Of the load centre; for an FRP frame or bulkhead, of its lower end
        id: Pusat beban; untuk gading atau sekat FRP, ujung bawahnya
    deck_kind:
      type: choice
      label: {en: Kind of deck, id: Jenis geladak}
      default: weather
      favours_ship: relied_on
      assumption: {en: The exposed upper deck, id: Geladak utama yang terbuka}
      choices:
        weather:
          label: {en: Exposed upper deck, id: Geladak cuaca}
          spellings: [main, upper, strength, utama, cuaca]
        forecastle: {label: {en: Forecastle deck, id: Geladak akil}, spellings: [akil]}
        superstructure:
          label: {en: Exposed superstructure deck, id: Geladak bangunan atas yang terbuka}
          spellings: [poop, kimbul]
        second: {en: "Second deck, for cargo", id: "Geladak kedua, untuk muatan"}
        lower: {en: "Lower deck, for cargo", id: "Geladak bawah, untuk muatan"}
        accommodation: {en: Accommodation deck, id: Geladak akomodasi}
        machinery: {en: Machinery deck, id: Geladak kamar mesin}
    deck_height:
      type: number
      unit: m
      more_than: 0
      at_most: 100
      label: {en: Deck above base, id: Tinggi geladak dari garis dasar}
      help: {en: Over a bulkhead or a frame, id: Di atas sekat atau gading}
      default: depth
      favours_ship: relied_on
      assumption: {en: No sheer or camber at the member, id: Tanpa sheer dan camber pada elemen}
    double_bottom:
      type: boolean
      label: {en: Part of a double bottom, id: Bagian dari alas ganda}

    # What it carries
    framing:
      type: choice
      label: {en: Framing system, id: Sistem gading}
      default: transverse
      assumption:
        en: Transverse framing, which needs the thicker plating
        id: Gading melintang, yang memerlukan pelat lebih tebal
      choices:
        transverse: {en: Transverse, id: Melintang}
        longitudinal: {label: {en: Longitudinal, id: Memanjang}, spellings: [membujur]}
    spacing:
      type: number
      unit: m
      more_than: 0
      at_most: 30       # so that 600, meant as mm, is refused
      label: {en: Spacing, id: Jarak penegar}
      help:
        en: Of the stiffeners; for a girder or web frame, the breadth that it carries
        id: Jarak antarpenegar; untuk penumpu atau gading besar, lebar yang ditumpunya
      spellings: [frame spacing, jarak gading]
    span:
      type: number
      unit: m
      more_than: 0
      at_most: 60
      label: {en: Unsupported span, id: Panjang tak ditumpu}
      spellings: [bentang]
    cargo_load:
      type: number
      unit: kN/m2
      at_least: 0
      label: {en: Static cargo load, id: Beban statis muatan}
      default: 0
      favours_ship: relied_on
      assumption: {en: No cargo load is stated, id: Tidak ada beban muatan yang dinyatakan}

    # What is built
    thickness:
      type: number
      unit: mm
      more_than: 0
      at_most: 300
      label: {en: Thickness, id: Tebal}
      help:
        en: Of the plate, or of the web of a stiffener or girder
        id: Tebal pelat, atau tebal bilah penegar atau penumpu
      spellings: [web thickness, tebal bilah]
    layup:
      type: counts
      of: plies
      label: {en: Lay-up, id: Susunan laminasi}
      spellings: [laminate, laminasi]
    width:
      type: number
      unit: mm
      more_than: 0
      label: {en: Width of the strake, id: Lebar lajur}
      spellings: [lebar]
    modulus:
      type: number
      unit: cm3
      more_than: 0
      label: {en: Section modulus, id: Modulus penampang}
      help: {en: With the attached plating, id: Termasuk pelat ikut}
    profile:
      type: choice
      label: {en: Profile, id: Profil}
      help:
        en: "Or with its sizes in mm: L 75x75x7, FB 100x8, T 300x8 + 100x10"
        id: "Atau beserta ukurannya dalam mm: L 75x75x7, FB 100x8, T 300x8 + 100x10"
      shorthands:       # an angle's first leg is its web; a built tee's web excludes its flange
        - {means: angle, written: "L {height} x {flange_width} x {thickness}"}
        - {means: angle, written: "L {height} x {flange_width} x {thickness} x {flange_thickness}"}
        - {means: angle, written: "L {height} x {flange_width} x {thickness} / {flange_thickness}"}
        - {means: flat_bar, written: "FB {height} x {thickness}"}
        - {means: bulb_flat, written: "HP {height} x {thickness}"}
        - means: tee
          written: T {web_height} x {thickness} + {flange_width} x {flange_thickness}
        - means: tee
          written: T {web_height} x {thickness} / {flange_width} x {flange_thickness}
        - {means: tube, written: "Ø {diameter} x {thickness}"}
        - {means: tube, written: "Pipe {diameter} x {thickness}"}
        - {means: tube, written: "Pipa {diameter} x {thickness}"}
      choices:
        flat_bar: {label: {en: Flat bar, id: Bilah rata}, spellings: [FB]}
        angle: {label: {en: Angle, id: Siku}, spellings: [L]}
        bulb_flat: {label: {en: Bulb flat, id: Profil bulb}, spellings: [bulb, HP]}
        tee: {label: {en: T bar, id: Profil T}, spellings: [T]}
        top_hat: {label: {en: Top hat, id: Profil topi}, spellings: [hat]}
        tube: {label: {en: Tube, id: Pipa}, spellings: [pipe]}
    height:
      type: number
      unit: mm
      more_than: 0
      at_most: 10000
      label: {en: Height of the section, id: Tinggi penampang}
      help:
        en: From the plating, with the flange included
        id: Diukur dari pelat, termasuk pelat hadap
      formula: item.web_height + item.flange_thickness
    web_height:
      type: number
      unit: mm
      more_than: 0
      at_most: 10000
      label: {en: Height of the web alone, id: Tinggi bilah saja}
      help:
        en: In place of the section's height
        id: Sebagai ganti tinggi penampang
    flange_width:
      type: number
      unit: mm
      more_than: 0
      at_most: 3000
      label: {en: Flange width, id: Lebar pelat hadap}
      help:
        en: Overall; for a top hat, across the crown
        id: Lebar keseluruhan; untuk profil topi, lebar puncaknya
    flange_thickness:
      type: number
      unit: mm
      more_than: 0
      at_most: 300
      label: {en: Flange thickness, id: Tebal pelat hadap}
    diameter:
      type: number
      unit: mm
      more_than: 0
      at_most: 3000
      label: {en: Outside diameter of a tube, id: Diameter luar pipa}
    plate_thickness:
      type: number
      unit: mm
      more_than: 0
      at_most: 300
      label: {en: Thickness of the attached plating, id: Tebal pelat ikut}
    plate_width:
      type: number
      unit: mm
      more_than: 0
      label: {en: Width of the attached plating, id: Lebar pelat ikut}

bulkheads:
  type: list
  reference: true       # they are judged together: their number, and the place of one
  label: {en: Watertight bulkheads, id: Sekat kedap air}
  spellings: [sekat]
  fields:
    kind:
      type: choice
      label: {en: Kind, id: Jenis}
      choices:
        collision: {label: {en: Collision bulkhead, id: Sekat tubrukan}, spellings: [tubrukan]}
        aft_peak:
          label: {en: Aft peak bulkhead, id: Sekat ceruk buritan}
          spellings: [stern tube, after peak]
        engine_room: {en: Engine room bulkhead, id: Sekat kamar mesin}
        hold: {en: Hold bulkhead, id: Sekat ruang muat}
        other: {en: Other, id: Lainnya}
    x: *x
    frame_number: *frame_number
    from_fp:
      type: number
      unit: m
      at_least: -50
      at_most: 600
      label: {en: Distance aft of FP, id: Jarak dari FP}
