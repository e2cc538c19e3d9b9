# What both freeboard rule sets read. Fields for the Load Line Convention alone are in its file.
freeboard_type:
  type: choice
  label: {en: Freeboard type, id: Tipe lambung timbul}
  help:
    en: A carries only liquid in bulk, under small gasketed steel closures. Any other ship is B
    id: >-
      Tipe A hanya mengangkut muatan cair curah, dengan penutup baja kecil berpaking. Kapal lain
      bertipe B
  spellings: [load line type]
  default: B
  assumption:
    en: The ship is type B, which needs the greatest freeboard
    id: Kapal bertipe B, yang lambung timbulnya paling besar
  choices:
    A: {label: {en: Type A, id: Tipe A}}
    B: {label: {en: Type B, id: Tipe B}}
    B-60: {en: Type B with 60 % reduction, id: Tipe B dengan pengurangan 60 %}
    B-100: {en: Type B with full reduction, id: Tipe B dengan pengurangan penuh}
steel_hatch_covers:
  type: boolean
  label: {en: Steel hatch covers, id: Tutup palka baja}
  default: false
  assumption:
    en: Nothing is deducted for steel hatch covers
    id: Tidak ada pengurangan untuk tutup palka baja
freeboard_block_coefficient:
  type: number
  more_than: 0
  at_most: 2        # a bulb or an overhang can take it past 1
  label: {en: Block coefficient at 85 % of depth, id: Koefisien blok pada 85 % tinggi}
deck_thickness:
  type: number
  unit: mm
  at_least: 0
  at_most: 300
  label: {en: Freeboard deck thickness at side, id: Tebal geladak lambung timbul di sisi}
  spellings: [stringer thickness, tebal pelat senta]
tpc:
  type: number
  unit: t/cm
  more_than: 0
  at_most: 500
  label: {en: TPC at the summer waterline, id: TPC pada garis air musim panas}
  spellings: [tonnes per centimetre, ton per sentimeter]

superstructures:
  type: list
  reference: true
  label: {en: Superstructures and trunks, id: Bangunan atas dan trunk}
  help:
    en: "Those on the freeboard deck, without deckhouses. A flush deck has none, which a ship file writes as []"
    id: "Yang berada di geladak lambung timbul, tanpa rumah geladak. Geladak rata tidak memilikinya; dalam berkas kapal ditulis []"
  spellings: [bangunan atas]
  fields:
    kind:
      type: choice
      label: {en: Kind, id: Jenis}
      choices:
        forecastle: {label: {en: Forecastle, id: Akil}, spellings: [focsle]}
        bridge: {en: Detached bridge, id: Anjungan terpisah}
        poop: {en: Poop, id: Kimbul}
        raised_quarterdeck: {en: Raised quarterdeck, id: Geladak penggal}
        full_length: {en: Full-length superstructure, id: Bangunan atas penuh}
        trunk: {en: Trunk, id: Trunk}
    enclosed:
      type: boolean
      label: {en: Enclosed, id: Tertutup}
      help:
        en: It has efficient end bulkheads and weathertight closures; of a trunk, it is efficient
        id: Bersekat ujung yang kuat dan berpenutup kedap cuaca; untuk trunk, memenuhi syarat
    length:
      type: number
      unit: m
      more_than: 0
      at_most: 600
      label: {en: Mean length within L, id: Panjang rata-rata di dalam L}
      spellings: [panjang]
    height:
      type: number
      unit: m
      more_than: 0
      at_most: 30
      label: {en: Least height at side, id: Tinggi terkecil di sisi}
      spellings: [tinggi]
    breadth:
      type: number
      unit: m
      more_than: 0
      at_most: 150
      label: {en: Breadth at mid-length, id: Lebar di tengah panjangnya}
      spellings: [lebar]
    ship_breadth:
      type: number
      unit: m
      more_than: 0
      at_most: 150
      label: {en: Breadth of the ship there, id: Lebar kapal di tempat itu}
    effective_length:
      type: number
      unit: m
      at_least: 0
      at_most: 600
      label: {en: Effective length, id: Panjang efektif}
