# Volumes and persons for tonnage measurement. The certificate's gross tonnage is in ship.yaml.
net_tonnage:
  type: number
  at_least: 0
  label: {en: Certified net tonnage, id: Tonase bersih menurut surat ukur}
  spellings: [NT, tonase bersih]
enclosed_volume:
  type: number
  unit: m3
  more_than: 0
  at_most: 3000000
  label: {en: Volume of all enclosed spaces, id: Volume seluruh ruang tertutup}
cargo_volume:
  type: number
  unit: m3
  at_least: 0
  at_most: 3000000
  label: {en: Volume of cargo spaces, id: Volume ruang muat}
passengers_in_cabins:
  type: integer
  asked_if: passengers > 0
  at_least: 0
  label:
    en: Passengers in cabins of up to 8 berths
    id: Penumpang dalam kabin sampai 8 tempat tidur
other_passengers:
  type: integer
  asked_if: passengers > 0
  at_least: 0
  label: {en: Other passengers, id: Penumpang lainnya}

spaces:
  type: list
  reference: true
  label: {en: Spaces for tonnage, id: Ruangan untuk tonase}
  help:
    en: Each space once. Give its volume, or its mean length, breadth and height
    id: Setiap ruangan satu kali. Isi volumenya, atau panjang, lebar, dan tinggi rata-ratanya
  spellings: [ruangan]
  total_rows: [total, subtotal, jumlah]
  fields:
    volume:
      type: number
      unit: m3
      more_than: 0
      at_most: 3000000
      label: {en: Volume, id: Volume}
      spellings: [isi]
      formula: item.length * item.breadth * item.height
    length:
      type: number
      unit: m
      more_than: 0
      at_most: 600
      label: {en: Mean length, id: Panjang rata-rata}
      spellings: [panjang]
    breadth:
      type: number
      unit: m
      more_than: 0
      at_most: 150
      label: {en: Mean breadth, id: Lebar rata-rata}
      spellings: [lebar]
    height:
      type: number
      unit: m
      more_than: 0
      at_most: 100
      label: {en: Mean height, id: Tinggi rata-rata}
      spellings: [tinggi]
    use:
      type: choice
      label: {en: Use, id: Kegunaan}
      choices:
        cargo: {label: {en: Cargo space, id: Ruang muat}, spellings: [muatan]}
        other: {label: {en: Other enclosed space, id: Ruang tertutup lainnya}, spellings: [lainnya]}
        excluded:
          label: {en: Open or excluded space, id: Ruang terbuka atau dikecualikan}
          spellings: [dikecualikan]
      default: other
      assumption:
        en: The space is enclosed and holds no cargo
        id: Ruangan itu tertutup dan bukan ruang muat
      favours_ship: relied_on
