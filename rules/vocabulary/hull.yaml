# The hull's own geometry, from which stability is worked out again. See docs/reference/hull.md.
hull:
  type: list
  reference: true
  label: {en: Hull geometry, id: Geometri lambung}
  help:
    en: One entry for each hull or float. All of it is taken to be watertight
    id: Satu baris untuk tiap lambung atau cadik. Seluruhnya dianggap kedap air
  spellings: [lambung]
  fields:
    file:
      type: text
      label: {en: File, id: Berkas}
      help:
        en: An offsets table, a mesh in STL or OBJ, or a GHS geometry file
        id: Tabel ordinat, mesh dalam STL atau OBJ, atau berkas geometri GHS
    unit:
      type: choice
      label: {en: Unit of the file, id: Satuan berkas}
      help: {en: Metres if not given, id: Meter jika tidak diisi}
      spellings: [units, satuan]
      choices:
        m: {en: Metres, id: Meter}
        cm: {en: Centimetres, id: Sentimeter}
        mm: {en: Millimetres, id: Milimeter}
        ft: {en: Feet, id: Kaki}
        in: {en: Inches, id: Inci}
    x:
      type: number
      unit: m
      at_least: -600
      at_most: 600
      label: {en: Shift forward, id: Geser ke depan}
    y:
      type: number
      unit: m
      at_least: -150
      at_most: 150
      label: {en: Shift to port, id: Geser ke kiri}
    z:
      type: number
      unit: m
      at_least: -100
      at_most: 100
      label: {en: Shift up, id: Geser ke atas}
    mirror:
      type: boolean
      label: {en: Mirror, id: Cerminkan}
      help:
        en: The mesh holds one side only
        id: Mesh hanya memuat satu sisi
    fair:
      type: boolean
      label: {en: Fair, id: Haluskan}
      help:
        en: Join the offsets by smooth curves, not straight lines
        id: Hubungkan ordinat dengan kurva halus, bukan garis lurus
    station_spacing:
      type: number
      unit: m
      more_than: 0
      label: {en: Station spacing, id: Jarak station}
      help:
        en: For offsets whose stations are numbered from 0 at the aft perpendicular
        id: Untuk ordinat yang station-nya bernomor, mulai 0 pada garis tegak buritan
    waterline_spacing:
      type: number
      unit: m
      more_than: 0
      label: {en: Waterline spacing, id: Jarak garis air}
      help:
        en: For offsets whose waterlines are numbered from 0 at the baseline
        id: Untuk ordinat yang garis airnya bernomor, mulai 0 pada garis dasar
    parent_lpp:
      type: number
      unit: m
      more_than: 0
      at_most: 600
      label: {en: Parent's Lpp, id: Lpp kapal induk}
      help: &scaled
        en: If the file is another ship's, her figure. The hull is then scaled to this ship's
        id: Jika berkas milik kapal lain, ukuran kapal itu. Lambung lalu diskalakan ke kapal ini
    parent_breadth:
      type: number
      unit: m
      more_than: 0
      at_most: 150
      label: {en: Parent's breadth, id: Lebar kapal induk}
      help: *scaled
    parent_depth:
      type: number
      unit: m
      more_than: 0
      at_most: 60
      label: {en: Parent's depth, id: Tinggi kapal induk}
      help: *scaled
    parent_draught:
      type: number
      unit: m
      more_than: 0
      at_most: 40
      label: {en: Parent's draught, id: Sarat kapal induk}
      help:
        en: For offsets whose waterlines are named after the draught. It scales nothing
        id: Untuk ordinat yang garis airnya dinamai menurut sarat. Tidak mengubah skala
    blend_with:
      type: text
      label: {en: Blend with, id: Padukan dengan}
      help: {en: A second offsets table, id: Tabel ordinat kedua}
    blend_share:
      type: number
      unit: "%"
      at_least: 0
      at_most: 100
      label: {en: Share of the second table, id: Bagian tabel kedua}

openings:
  type: list
  reference: true
  label: {en: Flooding openings, id: Bukaan air masuk}
  help:
    en: The lowest point of each opening that cannot be closed weathertight
    id: Titik terendah tiap bukaan yang tidak dapat ditutup kedap cuaca
  spellings: [downflooding points, flooding points, bukaan]
  fields: &point
    x:
      type: number
      unit: m
      axis: x
      label: {en: Forward of AP, id: Jarak dari AP}
      spellings: [long. pos.]
    y:
      type: number
      unit: m
      axis: y
      label: {en: To port of centreline, id: Jarak ke kiri dari garis tengah}
    z:
      type: number
      unit: m
      label: {en: Above baseline, id: Tinggi dari garis dasar}
      spellings: [height, tinggi]

deck_edge:
  type: list
  reference: true
  label: {en: Deck edge, id: Tepi geladak}
  help:
    en: Points along the deck at side. If there are none, it is found from the hull
    id: Titik-titik sepanjang sisi geladak. Jika tidak ada, dicari dari lambung
  fields: *point
