# What follows when `solve` or `optimise` varies a field by `change`. A field that is listed with
# its own value is held there, so that it is not worked out afresh from the others.
conditions:
  fields:
    kg:
      moves:
        kg_fluid: item.kg_fluid + change
        gm: item.gm - change
        gz: move_g(item.gz, change)
        free_surface_correction: item.free_surface_correction
    kg_fluid:
      moves:
        kg: item.kg + change
        gm: item.gm - change
        gz: move_g(item.gz, change)
        free_surface_correction: item.free_surface_correction
    gm:
      moves:
        kg: item.kg - change
        kg_fluid: item.kg_fluid - change
        gz: move_g(item.gz, -change)
        free_surface_correction: item.free_surface_correction
