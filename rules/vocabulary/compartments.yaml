# Tanks, holds and other watertight spaces. See docs/reference/tanks.md.
compartments:
  type: list
  reference: true
  label: {en: Tanks and compartments, id: Tangki dan kompartemen}
  help:
    en: Each is a box cut to the hull. A bound that is left out is the shell
    id: Masing-masing berupa kotak yang dipotong oleh lambung. Batas yang tidak diisi adalah kulit
  spellings: [kompartemen]
  fields:
    name:
      type: text
      label: {en: Name, id: Nama}
      spellings: [compartment, tank, kompartemen, tangki]
    kind:
      type: choice
      label: {en: Use, id: Peruntukan}
      spellings: [contents, isi, jenis]
      choices:
        fuel_oil: {label: {en: Fuel oil, id: Bahan bakar}, spellings: [fuel, FO, HFO, BBM]}
        diesel_oil: {label: {en: Diesel oil, id: Minyak diesel}, spellings: [diesel, DO, solar]}
        lubricating_oil: {label: {en: Lubricating oil, id: Minyak lumas}, spellings: [lube oil, LO]}
        fresh_water: {label: {en: Fresh water, id: Air tawar}, spellings: [FW]}
        ballast: {label: {en: Water ballast, id: Air balas}, spellings: [WB, balas]}
        liquid_cargo: {label: {en: Liquid cargo, id: Muatan cair}, spellings: [cargo oil]}
        other_liquid: {label: {en: Other liquid, id: Cairan lain}, spellings: [sewage, sludge]}
        dry_cargo: {label: {en: Dry cargo, id: Muatan kering}, spellings: [hold, palka]}
        ro_ro: {en: Ro-ro space, id: Ruang ro-ro}
        machinery: {label: {en: Machinery, id: Kamar mesin}, spellings: [engine room]}
        accommodation: {en: Accommodation, id: Akomodasi}
        stores: {en: Stores, id: Gudang}
        void: {label: {en: Void space, id: Ruang kosong}, spellings: [cofferdam]}
    x_aft: &x_aft
      {type: number, unit: m, at_least: -600, at_most: 600,
       label: {en: "Aft end, from AP", id: "Ujung belakang, dari AP"}}
    x_fore: &x_fore
      {type: number, unit: m, at_least: -600, at_most: 600,
       label: {en: "Forward end, from AP", id: "Ujung depan, dari AP"}}
    y_starboard: &y_starboard
      type: number
      unit: m
      at_least: -150
      at_most: 150
      label: {en: Starboard side, id: Sisi kanan}
      help: &to_port
        en: From the centreline, positive to port
        id: Dari garis tengah, positif ke kiri
    y_port: &y_port
      {type: number, unit: m, at_least: -150, at_most: 150, help: *to_port,
       label: {en: Port side, id: Sisi kiri}}
    z_bottom: &z_bottom
      {type: number, unit: m, at_least: -100, at_most: 100,
       label: {en: "Bottom, above base", id: "Alas, dari garis dasar"}}
    z_top: &z_top
      {type: number, unit: m, at_least: -100, at_most: 100,
       label: {en: "Top, above base", id: "Puncak, dari garis dasar"}}
    parts:
      type: list
      reference: true
      label: {en: Further boxes, id: Kotak tambahan}
      help:
        en: For a space that is not one box. They may touch, but not overlap
        id: Untuk ruang yang bukan satu kotak. Boleh bersentuhan, tetapi tidak bertumpang tindih
      fields:
        x_aft: *x_aft
        x_fore: *x_fore
        y_starboard: *y_starboard
        y_port: *y_port
        z_bottom: *z_bottom
        z_top: *z_top
    mesh:
      type: text
      label: {en: Mesh file, id: Berkas mesh}
      help:
        en: A closed STL or OBJ mesh in the hull's axes, in place of bounds
        id: Mesh STL atau OBJ tertutup pada sumbu lambung, sebagai ganti batas
    mesh_unit:
      type: choice
      label: {en: Unit of the mesh, id: Satuan mesh}
      help: {en: Metres if not given, id: Meter jika tidak diisi}
      choices:
        m: {en: Metres, id: Meter}
        cm: {en: Centimetres, id: Sentimeter}
        mm: {en: Millimetres, id: Milimeter}
        ft: {en: Feet, id: Kaki}
        in: {en: Inches, id: Inci}
    permeability:
      type: number
      at_least: 0
      at_most: 1
      label: {en: Permeability, id: Permeabilitas}
      help:
        en: The share of the space that the sea can fill after damage
        id: Bagian ruang yang dapat terisi air laut setelah kebocoran
    density:
      type: number
      unit: t/m3
      at_least: 0.3
      at_most: 4
      label: {en: Density of the liquid, id: Massa jenis cairan}
      spellings: [specific gravity, SG, berat jenis]
    volume:
      type: number
      unit: m3
      more_than: 0
      label: {en: Moulded volume, id: Volume moulded}
