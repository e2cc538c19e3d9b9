# Where each weight lies along the ship, and the shear and bending that follow in still water.
# See docs/reference/longitudinal-strength.md.
conditions:
  fields:
    items:
      fields:
        x_aft:
          type: number
          unit: m
          axis: x
          at_least: -100
          at_most: 700
          label: {en: "Aft end, from AP", id: "Ujung belakang, dari AP"}
          help: &extent
            en: For shear and bending. Give both ends the same figure for a point load
            id: Untuk gaya geser dan momen lentur. Untuk beban titik, isi kedua ujung sama
          spellings: [aft limit]
          default: item.lcg
          assumption: &small
            en: A small weight acts at its LCG
            id: Beban kecil bekerja pada LCG-nya
        x_fore:
          type: number
          unit: m
          axis: x
          at_least: -100
          at_most: 700
          label: {en: "Forward end, from AP", id: "Ujung depan, dari AP"}
          help: *extent
          spellings: [fwd limit, fwd. limit, forward limit]
          default: item.lcg
          assumption: *small
    has_fillings:
      type: boolean
      computed_only: true
      label: {en: It has tank fillings, id: Ada isi tangki}
      first_known: [count_of(item.fillings) > 0, "false"]
    large_weight:
      type: number
      unit: t
      computed_only: true
      label: {en: Most mass that needs no extent, id: Massa terbesar yang tidak memerlukan rentang}
      formula: 0.02 * item.displacement     # keelcheck's own limit
    stations:
      type: list
      computed_only: true
      label: {en: Shear and bending in still water, id: Gaya geser dan momen lentur air tenang}
      fields:
        x: {type: number, unit: m, label: {en: Forward of AP, id: Jarak dari AP}}
        shear: {type: number, unit: kN, label: {en: Shear force, id: Gaya geser}}
        moment:
          type: number
          unit: kN.m
          label: {en: Bending moment, id: Momen lentur}
          help: {en: Hogging is positive, id: Hogging bertanda positif}
      cases:
        - when: item.has_fillings
          then: hull_stations(hull, water_density,
                  columns(item.items, row.name, row.mass, row.lcg,
                  if(abs(row.mass) > item.large_weight, submitted(row.x_aft), row.x_aft),
                  if(abs(row.mass) > item.large_weight, submitted(row.x_fore), row.x_fore)),
                  liquids_in(compartments,
                    columns(item.fillings, row.compartment, row.fill, row.mass)))
        - otherwise: hull_stations(hull, water_density,
                  columns(item.items, row.name, row.mass, row.lcg,
                  if(abs(row.mass) > item.large_weight, submitted(row.x_aft), row.x_aft),
                  if(abs(row.mass) > item.large_weight, submitted(row.x_fore), row.x_fore)))
