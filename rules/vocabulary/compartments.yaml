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
      spellings: [isi, jenis]
      choices: &kinds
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
      {type: number, unit: m, axis: x, at_least: -600, at_most: 600,
       label: {en: "Aft end, from AP", id: "Ujung belakang, dari AP"}}
    x_fore: &x_fore
      {type: number, unit: m, axis: x, at_least: -600, at_most: 600,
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
    structure_deduction:
      type: number
      unit: "%"
      at_least: 0
      at_most: 20
      label: {en: Deduction for structure, id: Pengurangan untuk konstruksi}
      help:
        en: The share of a tank that holds no liquid. None if not given
        id: Bagian tangki yang tidak terisi cairan. Nol jika tidak diisi

    # The designer's figures, which serve where there is no shape. The tolerances are those of
    # MSC.1/Circ.1229, and of two the wider holds.
    volume:
      type: number
      unit: m3
      more_than: 0
      label: {en: Moulded volume, id: Volume moulded}
      formula: tank_volume(compartments, item.name)
      tolerance: 2 %
    capacity:
      type: number
      unit: m3
      more_than: 0
      label: {en: Capacity, id: Kapasitas}
      help: {en: Less the structure, id: Setelah dikurangi konstruksi}
      spellings: [net volume]
      first_known:
        - item.net_share * tank_volume(compartments, item.name)
        - submitted(item.capacity)
        - max_of(item.soundings, row.volume)
        - item.net_share * submitted(item.volume)
      tolerance: 2 %
    lcg:
      type: number
      unit: m
      axis: x
      label: {en: LCG, id: LCG}
      formula: tank_lcg(compartments, item.name, 100)
      tolerance: [1 %, 50 cm]
    tcg:
      type: number
      unit: m
      axis: y
      label: {en: TCG, id: TCG}
      first_known:
        - tank_tcg(compartments, item.name, 100)
        - submitted(item.tcg)
        - interpolate(item.soundings, row.volume, row.tcg, max_of(item.soundings, row.volume))
      tolerance: 5 cm
      <<: &on_centreline
        default: 0
        assumption: {en: The tank is on the centreline, id: Tangki berada pada garis tengah}
    vcg:
      type: number
      unit: m
      label: {en: VCG, id: VCG}
      formula: tank_vcg(compartments, item.name, 100)
      tolerance: [1 %, 5 cm]
    inertia:
      type: number
      unit: m4
      at_least: 0
      label: {en: Greatest free-surface inertia, id: Inersia permukaan bebas terbesar}
      first_known:
        - item.net_share * tank_greatest_inertia(compartments, item.name, 100)
        - submitted(item.inertia)
        - submitted(item.free_surface_moment) / item.density
        - max_of(item.soundings, row.inertia)
      tolerance: 2 %
    free_surface_moment:
      type: number
      unit: t.m
      at_least: 0
      label: {en: Greatest free-surface moment, id: Momen permukaan bebas terbesar}
      spellings: [FSM, max FSM]
      formula: item.density * item.inertia
      tolerance: [2 %, 0.05 t.m]
    soundings:
      type: list
      of: compartments
      reference: true
      label: {en: Tank table, id: Tabel tangki}
      help:
        en: The designer's, upright and with no trim
        id: Dari perancang, saat tegak dan tanpa trim
      fields:
        level:
          type: number
          unit: m
          at_least: 0
          label: {en: Level above the lowest point, id: Tinggi dari titik terendah}
          spellings: [sounding, tinggi]
        volume:
          type: number
          unit: m3
          at_least: 0
          label: {en: Volume, id: Volume}
          spellings: [capacity, kapasitas]
        lcg: {type: number, unit: m, axis: x, label: {en: LCG, id: LCG}}
        tcg: {type: number, unit: m, axis: y, label: {en: TCG, id: TCG}, <<: *on_centreline}
        vcg: {type: number, unit: m, label: {en: VCG, id: VCG}}
        inertia:
          type: number
          unit: m4
          at_least: 0
          label: {en: Free-surface inertia, id: Inersia permukaan bebas}
          first_known: [submitted(item.inertia), submitted(item.free_surface_moment) / item.density]
        free_surface_moment:
          type: number
          unit: t.m
          at_least: 0
          label: {en: Free-surface moment, id: Momen permukaan bebas}
          spellings: [FSM]

    # What fillings.yaml needs to know of each tank.
    has_shape:
      type: boolean
      computed_only: true
      label: {en: Its shape is known, id: Bentuknya diketahui}
      first_known: ["tank_volume(compartments, item.name) > 0", "false"]
    net_share:
      type: number
      computed_only: true
      label: {en: Share that holds liquid, id: Bagian yang dapat terisi cairan}
      first_known: [1 - item.structure_deduction / 100, 1]
    contents:
      type: choice
      computed_only: true
      label: {en: Contents, id: Isi}
      choices: *kinds
      first_known: [item.kind, '"other_liquid"']
    is_consumable:
      type: boolean
      computed_only: true
      label: {en: It is used up on the voyage, id: Habis terpakai selama pelayaran}
      formula: item.contents in ["fuel_oil", "diesel_oil", "lubricating_oil", "fresh_water"]
    place:
      type: number
      unit: m
      computed_only: true
      label: {en: Place along the ship, id: Letak memanjang}
      first_known: [item.lcg, "max_of(item.soundings, row.lcg)"]
    pair_inertia:
      type: number
      unit: m4
      computed_only: true
      label:
        en: Greatest inertia, with that of the tank opposite
        id: Inersia terbesar, bersama tangki di sisi seberangnya
      first_known:
        - item.inertia + max_of(compartments, row.inertia, row.contents == item.contents
            and row.tcg * item.tcg < -0.01 and abs(row.place - item.place) < 1)
        - item.inertia
