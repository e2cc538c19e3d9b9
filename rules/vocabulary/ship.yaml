# Particulars of the ship as a whole.
# Axes: x forward from the aft perpendicular, y to port, z up from the baseline.
name:
  type: text
  label: {en: Name, id: Nama}
  spellings: [ship name, vessel name, nama kapal]
imo_number:
  type: text
  label: {en: IMO number, id: Nomor IMO}
type:
  type: choice
  label: {en: Ship type, id: Jenis kapal}
  spellings: [tipe kapal, tipe, jenis]
  choices:
    passenger: {label: {en: Passenger ship, id: Kapal penumpang}, spellings: [penumpang, ferry]}
    ro_ro_passenger:
      label: {en: Ro-ro passenger ship, id: Kapal penumpang ro-ro}
      spellings: [ropax]
    cargo:
      label: {en: Cargo ship, id: Kapal barang}
      spellings: [general cargo, barang, kargo]
    container: {en: Container ship, id: Kapal peti kemas}
    bulk_carrier: {en: Bulk carrier, id: Kapal curah}
    tanker:
      label: {en: "Oil, chemical or gas tanker", id: "Kapal tangki minyak, kimia, atau gas"}
      spellings: [oil tanker, chemical tanker, gas carrier, kapal tangki]
    fishing: {label: {en: Fishing vessel, id: Kapal ikan}, spellings: [kapal penangkap ikan]}
    special_purpose: {en: Special purpose ship, id: Kapal tujuan khusus}
    supply:
      label: {en: Offshore supply vessel, id: Kapal suplai lepas pantai}
      spellings: [offshore supply, supply vessel, OSV]
    tug: {label: {en: Tug, id: Kapal tunda}, spellings: [tugboat]}
    pontoon:
      label: {en: Pontoon or deck barge, id: Ponton atau tongkang}
      spellings: [tongkang, ponton, barge, deck barge, tongkang geladak]
    patrol: {en: Patrol boat, id: Kapal patroli}
    workboat: {en: Workboat, id: Kapal kerja}
    yacht: {en: Yacht not in trade, id: Kapal pesiar non-niaga}
    warship: {en: Warship or troopship, id: Kapal perang atau pengangkut pasukan}
material:
  type: choice
  label: {en: Hull material, id: Bahan lambung}
  spellings: [bahan]
  choices:
    steel: {en: Steel, id: Baja}
    frp:
      label: {en: Fibreglass (FRP), id: Serat kaca (FRP)}
      spellings: [grp, fibreglass, fiberglass]
    aluminium: {label: {en: Aluminium, id: Aluminium}, spellings: [aluminum]}
    wood: {en: Wood, id: Kayu}
hull_form:
  type: choice
  label: {en: Hull form, id: Bentuk lambung}
  choices:
    monohull: {en: Monohull, id: Lambung tunggal}
    catamaran: {en: Catamaran, id: Katamaran}
    trimaran: {en: Trimaran, id: Trimaran}
    outrigger: {label: {en: Outrigger, id: Bercadik}, spellings: [cadik]}
voyage:
  type: choice
  label: {en: Voyage, id: Pelayaran}
  choices:
    domestic: {label: {en: Domestic, id: Dalam negeri}, spellings: [domestik]}
    short_international: {en: Short international, id: Internasional jarak pendek}
    international: {en: International, id: Internasional}
sailing_area:
  type: choice
  asked_if: voyage == "domestic"
  label: {en: Sailing area, id: Daerah pelayaran}
  help:
    en: Of a ship on domestic voyages, as her certificate will state it
    id: Untuk kapal pelayaran dalam negeri, sebagaimana akan tercantum pada sertifikatnya
  choices:
    indonesian_waters: {en: Indonesian waters, id: Kawasan Indonesia}
    local: {en: Local, id: Lokal}
    restricted: {en: Restricted, id: Terbatas}
    harbour: {label: {en: Harbour, id: Pelabuhan}, spellings: [harbor]}
    inland: {en: Inland waters, id: Perairan daratan}
voyage_duration:
  type: number
  unit: h
  more_than: 0
  label: {en: Voyage duration, id: Lama pelayaran}
keel_laid:
  type: date
  label: {en: Keel laid, id: Tanggal peletakan lunas}
  spellings: [keel date, peletakan lunas]

loa:
  type: number
  unit: m
  more_than: 0
  at_most: 600
  label: {en: Length overall, id: Panjang keseluruhan}
  spellings: [length over all, panjang seluruh, panjang seluruhnya]
lpp:
  type: number
  unit: m
  more_than: 0
  at_most: 600
  label: {en: Length between perpendiculars, id: Panjang antara garis tegak}
  spellings: [LBP, length BP]
lwl:
  type: number
  unit: m
  more_than: 0
  at_most: 600
  label: {en: Waterline length, id: Panjang garis air}
rule_length:
  type: number
  unit: m
  more_than: 0
  at_most: 600
  label: {en: Rule length, id: Panjang konstruksi}
  help:
    en: The length L of the classification rules
    id: Panjang L menurut peraturan klasifikasi
  spellings: [scantling length]
load_line_length:
  type: number
  unit: m
  more_than: 0
  at_most: 600
  label: {en: Load line length, id: Panjang garis muat}
  help:
    en: The length L of the load line, tonnage and SOLAS conventions
    id: Panjang L menurut konvensi garis muat, tonase, dan SOLAS
  spellings: [convention length, freeboard length]
deck_length:
  type: number
  unit: m
  more_than: 0
  at_most: 600
  label: {en: Deck length, id: Panjang geladak}
breadth:
  type: number
  unit: m
  more_than: 0
  at_most: 150
  label: {en: Breadth, id: Lebar}
  spellings: [B, beam, moulded breadth, breadth moulded, breadth mld, lebar kapal]
depth:
  type: number
  unit: m
  more_than: 0
  at_most: 60
  label: {en: Depth, id: Tinggi}
  spellings: [H, moulded depth, depth moulded, depth mld, tinggi kapal, tinggi geladak]
draught:
  type: number
  unit: m
  more_than: 0
  at_most: 40
  label: {en: Draught, id: Sarat}
  help:
    en: The summer draught, or the deepest to which she is to be loaded
    id: Sarat musim panas, atau sarat terdalam yang direncanakan
  spellings: [T, draft, design draught, design draft, summer draught, summer draft, sarat air,
              sarat kapal, sarat desain]
block_coefficient:
  type: number
  more_than: 0
  at_most: 1
  label: {en: Block coefficient, id: Koefisien blok}
  spellings: [Cb]
displacement:
  type: number
  unit: t
  more_than: 0
  at_most: 1000000
  label: {en: Displacement, id: Displasemen}
  spellings: [displasmen, berat benaman]
deadweight:
  type: number
  unit: t
  at_least: 0
  label: {en: Deadweight, id: Bobot mati}
  spellings: [DWT]
water_density:
  type: number
  unit: t/m3
  at_least: 0.9
  at_most: 1.3
  default: 1.025
  assumption: {en: Sea water, id: Air laut}
  favours_ship: relied_on
  label: {en: Water density, id: Massa jenis air}
speed:
  type: number
  unit: kn
  at_least: 0
  at_most: 150
  label: {en: Service speed, id: Kecepatan dinas}
  spellings: [Vs, kecepatan]
gross_tonnage:
  type: number
  at_least: 0
  label: {en: Certified gross tonnage, id: Tonase kotor menurut surat ukur}
  spellings: [GT, tonase kotor]

crew:
  type: integer
  at_least: 0
  label: {en: Crew, id: Awak kapal}
  spellings: [ABK, awak]
passengers:
  type: integer
  at_least: 0
  label: {en: Passengers, id: Penumpang}
  spellings: [jumlah penumpang]
  default: passengers_in_cabins + other_passengers
  assumption:
    en: They are those counted for tonnage
    id: Sama dengan yang dihitung untuk tonase
