# The booklet's tables, from which a condition's figures are looked up at its displacement and trim.
cross_curves:
  type: list
  reference: true
  keys: [trim, displacement]
  label: {en: Cross curves, id: Kurva silang}
  help:
    en: KN, measured from the baseline, for each displacement
    id: KN, diukur dari garis dasar, untuk setiap displasemen
  spellings: [pantokarena]
  fields:
    displacement:
      type: number
      unit: t
      more_than: 0
      label: {en: Displacement, id: Displasemen}
      spellings: &displacement [displacement (intact), Δ, ∆, displ., displt, disp., DISPSW,
                                displ. SW, displacement SW, displasmen, berat benaman, mass]
    kn:
      type: curve
      label: {en: KN, id: KN}
      x:
        name: heel
        unit: deg
        axis: heel
        at_least: -180
        at_most: 180
        label: {en: Heel, id: Sudut kemiringan}
        spellings: [angle, sudut, sudut oleng]
      y: {name: lever, unit: m, at_least: -100, at_most: 100, label: {en: KN, id: KN}}
    trim: &trim
      type: number
      unit: m
      axis: trim
      label: {en: Trim, id: Trim}
      help:
        en: Positive by the stern. A table that states none is for level trim
        id: Positif untuk trim buritan. Tabel tanpa trim dianggap untuk lunas rata
      spellings: [fixed trim, initial trim]

hydrostatics:
  type: list
  reference: true
  keys: [trim, displacement]
  label: {en: Hydrostatic table, id: Tabel hidrostatik}
  fields:
    draught:
      type: number
      unit: m
      at_least: 0
      label: {en: Draught, id: Sarat}
      spellings: [T, draft, draft amidships, calado]
    displacement:
      type: number
      unit: t
      at_least: 0
      label: {en: Displacement, id: Displasemen}
      spellings: *displacement
    km:
      type: number
      unit: m
      label: {en: KM, id: KM}
      spellings: [KMt, TKM]
      first_known: [submitted(item.km), item.kb + item.bm]
    kb: {type: number, unit: m, label: {en: KB, id: KB}, spellings: [VCB]}
    bm: {type: number, unit: m, label: {en: BM, id: BM}, spellings: [BMt, TBM]}
    trim: *trim
